! libfaddeyeva for Fortran 2008. Compile this file with your program, and link with -lfaddeyeva.
! The names are those of faddeyeva.h, which says what each computes, and how accurately.
module faddeyeva
    use, intrinsic :: iso_c_binding, only: c_double, c_double_complex, c_float, c_float_complex, &
                                           c_int, c_size_t
    implicit none
    private

    ! Elemental functions.
    public :: faddeyeva_w, faddeyeva_w_prime, faddeyeva_erf, faddeyeva_erfc, faddeyeva_erfcx
    public :: faddeyeva_erfi, faddeyeva_dawson, faddeyeva_plasma_z, faddeyeva_plasma_z_prime
    public :: faddeyeva_real_erfcx, faddeyeva_real_erfi, faddeyeva_real_dawson, faddeyeva_voigt
    public :: faddeyeva_voigt_fwhm, faddeyeva_wf, faddeyeva_voigtf

    ! Elemental subroutines, for several results.
    public :: faddeyeva_voigt_gradient, faddeyeva_alg916, faddeyeva_alg916_partials

    ! The C functions themselves. The array forms are the fast ones, and take arrays of any rank.
    ! Unlike C, Fortran does not allow one array to be both argument and result.
    public :: faddeyeva_w_array, faddeyeva_w_array_tol, faddeyeva_w_prime_array
    public :: faddeyeva_erf_array, faddeyeva_erfc_array, faddeyeva_erfcx_array
    public :: faddeyeva_erfi_array, faddeyeva_dawson_array, faddeyeva_plasma_z_array
    public :: faddeyeva_plasma_z_prime_array, faddeyeva_real_erfcx_array
    public :: faddeyeva_real_erfi_array, faddeyeva_real_dawson_array, faddeyeva_voigt_array
    public :: faddeyeva_voigt_array_tol, faddeyeva_voigt_each, faddeyeva_voigt_gradient_array
    public :: faddeyeva_wf_array, faddeyeva_voigtf_array, faddeyeva_alg916_plan
    public :: faddeyeva_alg916_array, faddeyeva_alg916_partials_array

    real(c_double), parameter, public :: faddeyeva_alg916_tiny_min = 1.43e-17_c_double
    real(c_double), parameter, public :: faddeyeva_alg916_tiny_max = 1e-4_c_double
    integer(c_int), parameter, public :: faddeyeva_alg916_ok = 0
    integer(c_int), parameter, public :: faddeyeva_alg916_tiny_raised = 1
    integer(c_int), parameter, public :: faddeyeva_alg916_tiny_lowered = 2
    integer(c_int), parameter, public :: faddeyeva_alg916_overflow = 4
    integer(c_int), parameter, public :: faddeyeva_alg916_phase_lost = 8
    integer(c_int), parameter, public :: faddeyeva_alg916_max_steps = 16

    type, bind(c), public :: faddeyeva_alg916_plan_type
        real(c_double) :: tiny, a, tolerance, gaussian(0:faddeyeva_alg916_max_steps)
    end type

    type, bind(c), public :: faddeyeva_alg916_partials_type
        real(c_double) :: dV_dx, dV_dy, dL_dx, dL_dy
    end type

    interface
        pure subroutine faddeyeva_w_array(n, z, w) bind(c)
            import
            integer(c_size_t), value :: n
            complex(c_double_complex), intent(in) :: z(n)
            complex(c_double_complex), intent(out) :: w(n)
        end subroutine

        pure subroutine faddeyeva_w_array_tol(n, z, w, tol) bind(c)
            import
            integer(c_size_t), value :: n
            complex(c_double_complex), intent(in) :: z(n)
            complex(c_double_complex), intent(out) :: w(n)
            real(c_double), value :: tol
        end subroutine

        pure subroutine faddeyeva_w_prime_array(n, z, out) bind(c)
            import
            integer(c_size_t), value :: n
            complex(c_double_complex), intent(in) :: z(n)
            complex(c_double_complex), intent(out) :: out(n)
        end subroutine

        pure subroutine faddeyeva_erf_array(n, z, out) bind(c)
            import
            integer(c_size_t), value :: n
            complex(c_double_complex), intent(in) :: z(n)
            complex(c_double_complex), intent(out) :: out(n)
        end subroutine

        pure subroutine faddeyeva_erfc_array(n, z, out) bind(c)
            import
            integer(c_size_t), value :: n
            complex(c_double_complex), intent(in) :: z(n)
            complex(c_double_complex), intent(out) :: out(n)
        end subroutine

        pure subroutine faddeyeva_erfcx_array(n, z, out) bind(c)
            import
            integer(c_size_t), value :: n
            complex(c_double_complex), intent(in) :: z(n)
            complex(c_double_complex), intent(out) :: out(n)
        end subroutine

        pure subroutine faddeyeva_erfi_array(n, z, out) bind(c)
            import
            integer(c_size_t), value :: n
            complex(c_double_complex), intent(in) :: z(n)
            complex(c_double_complex), intent(out) :: out(n)
        end subroutine

        pure subroutine faddeyeva_dawson_array(n, z, out) bind(c)
            import
            integer(c_size_t), value :: n
            complex(c_double_complex), intent(in) :: z(n)
            complex(c_double_complex), intent(out) :: out(n)
        end subroutine

        pure subroutine faddeyeva_plasma_z_array(n, z, out) bind(c)
            import
            integer(c_size_t), value :: n
            complex(c_double_complex), intent(in) :: z(n)
            complex(c_double_complex), intent(out) :: out(n)
        end subroutine

        pure subroutine faddeyeva_plasma_z_prime_array(n, z, out) bind(c)
            import
            integer(c_size_t), value :: n
            complex(c_double_complex), intent(in) :: z(n)
            complex(c_double_complex), intent(out) :: out(n)
        end subroutine

        pure subroutine faddeyeva_real_erfcx_array(n, x, out) bind(c)
            import
            integer(c_size_t), value :: n
            real(c_double), intent(in) :: x(n)
            real(c_double), intent(out) :: out(n)
        end subroutine

        pure subroutine faddeyeva_real_erfi_array(n, x, out) bind(c)
            import
            integer(c_size_t), value :: n
            real(c_double), intent(in) :: x(n)
            real(c_double), intent(out) :: out(n)
        end subroutine

        pure subroutine faddeyeva_real_dawson_array(n, x, out) bind(c)
            import
            integer(c_size_t), value :: n
            real(c_double), intent(in) :: x(n)
            real(c_double), intent(out) :: out(n)
        end subroutine

        pure subroutine faddeyeva_voigt_array(n, x, sigma, gamma, out) bind(c)
            import
            integer(c_size_t), value :: n
            real(c_double), intent(in) :: x(n)
            real(c_double), value :: sigma, gamma
            real(c_double), intent(out) :: out(n)
        end subroutine

        pure subroutine faddeyeva_voigt_array_tol(n, x, sigma, gamma, out, tol) bind(c)
            import
            integer(c_size_t), value :: n
            real(c_double), intent(in) :: x(n)
            real(c_double), value :: sigma, gamma, tol
            real(c_double), intent(out) :: out(n)
        end subroutine

        pure subroutine faddeyeva_voigt_each(n, x, sigma, gamma, out) bind(c)
            import
            integer(c_size_t), value :: n
            real(c_double), intent(in) :: x(n), sigma(n), gamma(n)
            real(c_double), intent(out) :: out(n)
        end subroutine

        pure subroutine faddeyeva_voigt_gradient_array(n, x, sigma, gamma, &
                                                       out, d_x, d_sigma, d_gamma) bind(c)
            import
            integer(c_size_t), value :: n
            real(c_double), intent(in) :: x(n)
            real(c_double), value :: sigma, gamma
            real(c_double), intent(out) :: out(n), d_x(n), d_sigma(n), d_gamma(n)
        end subroutine

        pure subroutine faddeyeva_wf_array(n, z, w) bind(c)
            import
            integer(c_size_t), value :: n
            complex(c_float_complex), intent(in) :: z(n)
            complex(c_float_complex), intent(out) :: w(n)
        end subroutine

        pure subroutine faddeyeva_voigtf_array(n, x, sigma, gamma, out) bind(c)
            import
            integer(c_size_t), value :: n
            real(c_float), intent(in) :: x(n)
            real(c_float), value :: sigma, gamma
            real(c_float), intent(out) :: out(n)
        end subroutine

        integer(c_int) function faddeyeva_alg916_plan(plan, tiny) bind(c)
            import
            type(faddeyeva_alg916_plan_type), intent(out) :: plan
            real(c_double), value :: tiny
        end function

        integer(c_int) function faddeyeva_alg916_array(plan, n, z, w) bind(c)
            import
            type(faddeyeva_alg916_plan_type), intent(in) :: plan
            integer(c_size_t), value :: n
            complex(c_double_complex), intent(in) :: z(n)
            complex(c_double_complex), intent(out) :: w(n)
        end function

        integer(c_int) function faddeyeva_alg916_partials_array(plan, n, z, w, partials) bind(c)
            import
            type(faddeyeva_alg916_plan_type), intent(in) :: plan
            integer(c_size_t), value :: n
            complex(c_double_complex), intent(in) :: z(n)
            complex(c_double_complex), intent(out) :: w(n)
            type(faddeyeva_alg916_partials_type), intent(out) :: partials(n)
        end function
    end interface

    ! A C function cannot be elemental, so each of these is called by one that is.
    interface
        pure complex(c_double_complex) function c_w(z) bind(c, name='faddeyeva_w')
            import
            complex(c_double_complex), value :: z
        end function

        pure complex(c_double_complex) function c_w_prime(z) bind(c, name='faddeyeva_w_prime')
            import
            complex(c_double_complex), value :: z
        end function

        pure complex(c_double_complex) function c_erf(z) bind(c, name='faddeyeva_erf')
            import
            complex(c_double_complex), value :: z
        end function

        pure complex(c_double_complex) function c_erfc(z) bind(c, name='faddeyeva_erfc')
            import
            complex(c_double_complex), value :: z
        end function

        pure complex(c_double_complex) function c_erfcx(z) bind(c, name='faddeyeva_erfcx')
            import
            complex(c_double_complex), value :: z
        end function

        pure complex(c_double_complex) function c_erfi(z) bind(c, name='faddeyeva_erfi')
            import
            complex(c_double_complex), value :: z
        end function

        pure complex(c_double_complex) function c_dawson(z) bind(c, name='faddeyeva_dawson')
            import
            complex(c_double_complex), value :: z
        end function

        pure complex(c_double_complex) function c_plasma_z(z) bind(c, name='faddeyeva_plasma_z')
            import
            complex(c_double_complex), value :: z
        end function

        pure complex(c_double_complex) function c_plasma_z_prime(z) &
            bind(c, name='faddeyeva_plasma_z_prime')
            import
            complex(c_double_complex), value :: z
        end function

        pure real(c_double) function c_real_erfcx(x) bind(c, name='faddeyeva_real_erfcx')
            import
            real(c_double), value :: x
        end function

        pure real(c_double) function c_real_erfi(x) bind(c, name='faddeyeva_real_erfi')
            import
            real(c_double), value :: x
        end function

        pure real(c_double) function c_real_dawson(x) bind(c, name='faddeyeva_real_dawson')
            import
            real(c_double), value :: x
        end function

        pure real(c_double) function c_voigt(x, sigma, gamma) bind(c, name='faddeyeva_voigt')
            import
            real(c_double), value :: x, sigma, gamma
        end function

        pure real(c_double) function c_voigt_fwhm(sigma, gamma) bind(c, name='faddeyeva_voigt_fwhm')
            import
            real(c_double), value :: sigma, gamma
        end function

        pure complex(c_float_complex) function c_wf(z) bind(c, name='faddeyeva_wf')
            import
            complex(c_float_complex), value :: z
        end function

        pure real(c_float) function c_voigtf(x, sigma, gamma) bind(c, name='faddeyeva_voigtf')
            import
            real(c_float), value :: x, sigma, gamma
        end function
    end interface

contains

    elemental complex(c_double_complex) function faddeyeva_w(z)
        complex(c_double_complex), intent(in) :: z
        faddeyeva_w = c_w(z)
    end function

    elemental complex(c_double_complex) function faddeyeva_w_prime(z)
        complex(c_double_complex), intent(in) :: z
        faddeyeva_w_prime = c_w_prime(z)
    end function

    elemental complex(c_double_complex) function faddeyeva_erf(z)
        complex(c_double_complex), intent(in) :: z
        faddeyeva_erf = c_erf(z)
    end function

    elemental complex(c_double_complex) function faddeyeva_erfc(z)
        complex(c_double_complex), intent(in) :: z
        faddeyeva_erfc = c_erfc(z)
    end function

    elemental complex(c_double_complex) function faddeyeva_erfcx(z)
        complex(c_double_complex), intent(in) :: z
        faddeyeva_erfcx = c_erfcx(z)
    end function

    elemental complex(c_double_complex) function faddeyeva_erfi(z)
        complex(c_double_complex), intent(in) :: z
        faddeyeva_erfi = c_erfi(z)
    end function

    elemental complex(c_double_complex) function faddeyeva_dawson(z)
        complex(c_double_complex), intent(in) :: z
        faddeyeva_dawson = c_dawson(z)
    end function

    elemental complex(c_double_complex) function faddeyeva_plasma_z(z)
        complex(c_double_complex), intent(in) :: z
        faddeyeva_plasma_z = c_plasma_z(z)
    end function

    elemental complex(c_double_complex) function faddeyeva_plasma_z_prime(z)
        complex(c_double_complex), intent(in) :: z
        faddeyeva_plasma_z_prime = c_plasma_z_prime(z)
    end function

    elemental real(c_double) function faddeyeva_real_erfcx(x)
        real(c_double), intent(in) :: x
        faddeyeva_real_erfcx = c_real_erfcx(x)
    end function

    elemental real(c_double) function faddeyeva_real_erfi(x)
        real(c_double), intent(in) :: x
        faddeyeva_real_erfi = c_real_erfi(x)
    end function

    elemental real(c_double) function faddeyeva_real_dawson(x)
        real(c_double), intent(in) :: x
        faddeyeva_real_dawson = c_real_dawson(x)
    end function

    elemental real(c_double) function faddeyeva_voigt(x, sigma, gamma)
        real(c_double), intent(in) :: x, sigma, gamma
        faddeyeva_voigt = c_voigt(x, sigma, gamma)
    end function

    elemental real(c_double) function faddeyeva_voigt_fwhm(sigma, gamma)
        real(c_double), intent(in) :: sigma, gamma
        faddeyeva_voigt_fwhm = c_voigt_fwhm(sigma, gamma)
    end function

    elemental complex(c_float_complex) function faddeyeva_wf(z)
        complex(c_float_complex), intent(in) :: z
        faddeyeva_wf = c_wf(z)
    end function

    elemental real(c_float) function faddeyeva_voigtf(x, sigma, gamma)
        real(c_float), intent(in) :: x, sigma, gamma
        faddeyeva_voigtf = c_voigtf(x, sigma, gamma)
    end function

    ! A pure function may not store into its arguments, so this goes through the array form.
    elemental subroutine faddeyeva_voigt_gradient(x, sigma, gamma, out, d_x, d_sigma, d_gamma)
        real(c_double), intent(in) :: x, sigma, gamma
        real(c_double), intent(out) :: out, d_x, d_sigma, d_gamma
        real(c_double) :: results(4)
        call faddeyeva_voigt_gradient_array(1_c_size_t, [x], sigma, gamma, &
                                            results(1:1), results(2:2), results(3:3), results(4:4))
        out = results(1)
        d_x = results(2)
        d_sigma = results(3)
        d_gamma = results(4)
    end subroutine

    impure elemental subroutine faddeyeva_alg916(plan, z, w, status)
        type(faddeyeva_alg916_plan_type), intent(in) :: plan
        complex(c_double_complex), intent(in) :: z
        complex(c_double_complex), intent(out) :: w
        integer(c_int), intent(out) :: status
        complex(c_double_complex) :: one_w(1)
        status = faddeyeva_alg916_array(plan, 1_c_size_t, [z], one_w)
        w = one_w(1)
    end subroutine

    impure elemental subroutine faddeyeva_alg916_partials(plan, z, w, partials, status)
        type(faddeyeva_alg916_plan_type), intent(in) :: plan
        complex(c_double_complex), intent(in) :: z
        complex(c_double_complex), intent(out) :: w
        type(faddeyeva_alg916_partials_type), intent(out) :: partials
        integer(c_int), intent(out) :: status
        complex(c_double_complex) :: one_w(1)
        type(faddeyeva_alg916_partials_type) :: one_partials(1)
        status = faddeyeva_alg916_partials_array(plan, 1_c_size_t, [z], one_w, one_partials)
        w = one_w(1)
        partials = one_partials(1)
    end subroutine
end module faddeyeva
