! A w(z) for fadbench to grade as lib: with abi=fortran. It is Laplace's continued fraction, which
! is good only well above the real axis.
subroutine wofz(x, y, re, im)
    use, intrinsic :: iso_fortran_env, only: dp => real64
    implicit none
    real(dp), intent(in) :: x, y
    real(dp), intent(out) :: re, im
    complex(dp) :: z, denominator, w
    integer :: level

    z = cmplx(x, y, dp)
    denominator = z
    do level = 20, 1, -1
        denominator = z - 0.5_dp * level / denominator
    end do
    w = cmplx(0, 1 / sqrt(acos(-1.0_dp)), dp) / denominator
    re = real(w)
    im = aimag(w)
end subroutine wofz
