! Calls libfaddeyeva from Fortran, at one point and on an array, and prints V and L of w(1 + 2i).
program call_w
    use, intrinsic :: iso_c_binding, only: dp => c_double, c_size_t
    use faddeyeva, only: faddeyeva_w, faddeyeva_w_array
    implicit none
    complex(dp) :: z(3), w(3)

    z = cmplx([0, 1, 2], 2, dp)
    call faddeyeva_w_array(size(z, kind=c_size_t), z, w) ! as w = faddeyeva_w(z), but faster
    print '(f14.12, 1x, f14.12)', real(w(2)), aimag(faddeyeva_w(z(2)))
end program call_w
