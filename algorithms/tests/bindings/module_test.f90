! Calls all of the Fortran module. The true values follow by identities from Arb's w(1 + 2i), or
! come from a power series or the compiler's own functions.
program module_test
    use, intrinsic :: iso_c_binding, only: dp => c_double, sp => c_float, c_size_t
    use faddeyeva
    implicit none
    real(dp), parameter :: pi = acos(-1.0_dp), root_pi = sqrt(pi)
    complex(dp), parameter :: i = (0, 1), z0 = (1, 2), u0 = -i * z0
    complex(dp), parameter :: w0 = (0.218492615274890696822_dp, 0.092997809392601866048_dp)
    complex(dp), parameter :: w0_prime = 2 * i / root_pi - 2 * z0 * w0
    complex(dp), parameter :: erfc_u0 = exp(-u0**2) * w0, erfi_z0 = i * (1 - erfc_u0)
    ! Each array holds a point and its mirror image, so that a wrong length or stride shows.
    integer(c_size_t), parameter :: n = 2
    complex(dp), parameter :: z(n) = [z0, -conjg(z0)], w(n) = [w0, conjg(w0)]
    complex(dp), parameter :: w_prime(n) = [w0_prime, -conjg(w0_prime)]
    logical :: failed = .false.

    call test_complex()
    call test_real()
    call test_voigt()
    call test_alg916()
    if (failed) error stop 1

contains

    subroutine check(name, holds)
        character(*), intent(in) :: name
        logical, intent(in) :: holds
        if (holds) return
        print '(2a)', 'wrong: ', name
        failed = .true.
    end subroutine

    ! The elemental form and the array form must both be within tol, by default 1e-13.
    subroutine check_complex(name, truth, elemental_form, array_form, tol)
        character(*), intent(in) :: name
        complex(dp), intent(in) :: truth(n), elemental_form(n), array_form(n)
        real(dp), intent(in), optional :: tol
        real(dp) :: bound(n)
        bound = 1e-13_dp * abs(truth)
        if (present(tol)) bound = tol * abs(truth)
        call check(name, all(abs(elemental_form - truth) <= bound))
        call check(name // ', array form', all(abs(array_form - truth) <= bound))
    end subroutine

    subroutine check_real(name, truth, elemental_form, array_form, tol)
        character(*), intent(in) :: name
        real(dp), intent(in) :: truth(n), elemental_form(n), array_form(n)
        real(dp), intent(in), optional :: tol
        call check_complex(name, cmplx(truth, kind=dp), cmplx(elemental_form, kind=dp), &
                           cmplx(array_form, kind=dp), tol)
    end subroutine

    subroutine test_complex()
        complex(dp), parameter :: u(n) = -i * z, erfc_u(n) = [erfc_u0, conjg(erfc_u0)]
        complex(dp), parameter :: erfi_z(n) = [erfi_z0, -conjg(erfi_z0)]
        complex(dp) :: out(n), table(n, 3)
        complex(sp) :: single(n)

        call faddeyeva_w_array(n, z, out)
        call check_complex('w', w, faddeyeva_w(z), out, 1e-15_dp)
        call faddeyeva_w_array(3 * n, spread(z, 2, 3), table)
        call check_complex('w of rank 2', w, table(:, 1), table(:, 3))
        call faddeyeva_w_array(n, z, table(1, 1:3:2))
        call check_complex('w into a section', w, faddeyeva_w(z), table(1, 1:3:2))
        call faddeyeva_w_array_tol(n, z, out, 1e-9_dp)
        call check_complex('w with tol', w, faddeyeva_w(z), out, 1e-9_dp)
        call faddeyeva_wf_array(n, cmplx(z, kind=sp), single)
        call check_complex('wf', w, cmplx(faddeyeva_wf(cmplx(z, kind=sp)), kind=dp), &
                           cmplx(single, kind=dp), 5e-7_dp)
        call faddeyeva_w_prime_array(n, z, out)
        call check_complex('w_prime', w_prime, faddeyeva_w_prime(z), out)
        call faddeyeva_erf_array(n, u, out)
        call check_complex('erf', 1 - erfc_u, faddeyeva_erf(u), out)
        call faddeyeva_erfc_array(n, u, out)
        call check_complex('erfc', erfc_u, faddeyeva_erfc(u), out)
        call faddeyeva_erfcx_array(n, u, out)
        call check_complex('erfcx', w, faddeyeva_erfcx(u), out)
        call faddeyeva_erfi_array(n, z, out)
        call check_complex('erfi', erfi_z, faddeyeva_erfi(z), out)
        call faddeyeva_dawson_array(n, z, out)
        call check_complex('dawson', root_pi / 2 * exp(-z**2) * erfi_z, faddeyeva_dawson(z), out)
        call faddeyeva_plasma_z_array(n, z, out)
        call check_complex('plasma_z', i * root_pi * w, faddeyeva_plasma_z(z), out)
        call faddeyeva_plasma_z_prime_array(n, z, out)
        call check_complex('Z prime', i * root_pi * w_prime, faddeyeva_plasma_z_prime(z), out)
    end subroutine

    subroutine test_real()
        real(dp), parameter :: x(n) = [0.75_dp, -1.5_dp]
        real(dp) :: out(n), erfi(n)
        integer :: k

        erfi = 0
        do k = 40, 0, -1
            erfi = erfi + 2 / root_pi * x**(2 * k + 1) / (gamma(k + 1.0_dp) * (2 * k + 1))
        end do
        call faddeyeva_real_erfcx_array(n, x, out)
        call check_real('real_erfcx', erfc_scaled(x), faddeyeva_real_erfcx(x), out)
        call faddeyeva_real_erfi_array(n, x, out)
        call check_real('real_erfi', erfi, faddeyeva_real_erfi(x), out)
        call faddeyeva_real_dawson_array(n, x, out)
        call check_real('real_dawson', root_pi / 2 * exp(-x**2) * erfi, &
                        faddeyeva_real_dawson(x), out)
    end subroutine

    ! The profile is Re w((x + i g) / scale) / (scale sqrt(pi)), where scale = s sqrt(2).
    subroutine test_voigt()
        real(dp), parameter :: scale = 3, s = scale / sqrt(2.0_dp), g = scale * aimag(z0)
        real(dp), parameter :: x(n) = scale * real(z), profile(n) = real(w) / (scale * root_pi)
        complex(dp), parameter :: slope(n) = w_prime / (scale**2 * root_pi)
        real(dp) :: out(n), each(n, 4), array(n, 4)
        real(sp) :: single(n)

        call faddeyeva_voigt_array(n, x, s, g, out)
        call check_real('voigt', profile, faddeyeva_voigt(x, s, g), out)
        call faddeyeva_voigt_array_tol(n, x, s, g, out, 1e-9_dp)
        call check_real('voigt with tol', profile, faddeyeva_voigt(x, s, g), out, 1e-9_dp)
        call faddeyeva_voigt_each(n, x * [1, 2], s * [1, 2], g * [1, 2], out)
        call check_real('voigt_each', profile / [1, 2], &
                        faddeyeva_voigt(x * [1, 2], s * [1, 2], g * [1, 2]), out)
        call faddeyeva_voigtf_array(n, real(x, sp), real(s, sp), real(g, sp), single)
        call check_real('voigtf', profile, &
                        real(faddeyeva_voigtf(real(x, sp), real(s, sp), real(g, sp)), dp), &
                        real(single, dp), 1e-6_dp)

        call faddeyeva_voigt_gradient(x, s, g, each(:, 1), each(:, 2), each(:, 3), each(:, 4))
        call faddeyeva_voigt_gradient_array(n, x, s, g, array(:, 1), array(:, 2), array(:, 3), &
                                            array(:, 4))
        call check_real('profile of the gradient', profile, each(:, 1), array(:, 1))
        call check_real('d_x', real(slope), each(:, 2), array(:, 2))
        call check_real('d_sigma', -(profile + scale * real(z * slope)) / s, &
                        each(:, 3), array(:, 3))
        call check_real('d_gamma', -aimag(slope), each(:, 4), array(:, 4))

        out = faddeyeva_voigt_fwhm([s, 0.0_dp], [0.0_dp, g])
        call check('fwhm', all(abs(out / [s * sqrt(8 * log(2.0_dp)), 2 * g] - 1) < 1e-14_dp))
    end subroutine

    subroutine test_alg916()
        type(faddeyeva_alg916_plan_type) :: plan
        type(faddeyeva_alg916_partials_type) :: each(n), array(n)
        complex(dp) :: each_w(n), array_w(n)
        integer :: status(n)

        call check('tiny lowered', &
                   faddeyeva_alg916_plan(plan, 1.0_dp) == faddeyeva_alg916_tiny_lowered)
        call check('tiny_max', abs(plan%tiny - faddeyeva_alg916_tiny_max) <= 0)
        call check('tiny raised', &
                   faddeyeva_alg916_plan(plan, 0.0_dp) == faddeyeva_alg916_tiny_raised)
        call check('tiny_min', abs(plan%tiny - faddeyeva_alg916_tiny_min) <= 0)
        call check('the plan', abs(plan%gaussian(2) / exp(-4 * plan%a**2) - 1) < 1e-14_dp)

        call faddeyeva_alg916(plan, z, each_w, status)
        call check('status', all(status == faddeyeva_alg916_ok))
        call check('array status', faddeyeva_alg916_array(plan, n, z, array_w) == 0)
        call check_complex('alg916', w, each_w, array_w)

        call faddeyeva_alg916_partials(plan, z, each_w, each, status)
        call check('status of partials', all(status == faddeyeva_alg916_ok))
        call check('array status of partials', &
                   faddeyeva_alg916_partials_array(plan, n, z, array_w, array) == 0)
        call check_complex('w of partials', w, each_w, array_w)
        call check_complex('d/dx', w_prime, cmplx(each%dV_dx, each%dL_dx, dp), &
                           cmplx(array%dV_dx, array%dL_dx, dp))
        call check_complex('d/dy', i * w_prime, cmplx(each%dV_dy, each%dL_dy, dp), &
                           cmplx(array%dV_dy, array%dL_dy, dp))

        call faddeyeva_alg916(plan, [(1.0_dp, -30.0_dp), (1e200_dp, -1e200_dp)], each_w, status)
        call check('flags', all(status == [faddeyeva_alg916_overflow, faddeyeva_alg916_phase_lost]))
    end subroutine
end program module_test
