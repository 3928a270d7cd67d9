! Calls libfaddeyeva from Fortran on an array, and prints V and L of w(1 + 2i).
program call_w
    use, intrinsic :: iso_c_binding, only: c_double_complex, c_size_t
    implicit none

    interface
        subroutine faddeyeva_w_array(n, z, w) bind(c)
            import :: c_double_complex, c_size_t
            integer(c_size_t), value :: n
            complex(c_double_complex), intent(in) :: z(n)
            complex(c_double_complex), intent(out) :: w(n)
        end subroutine faddeyeva_w_array
    end interface

    complex(c_double_complex) :: z(3), w(3)

    z = cmplx([0, 1, 2], 2, c_double_complex)
    call faddeyeva_w_array(size(z, kind=c_size_t), z, w)
    print '(f14.12, 1x, f14.12)', w(2)
end program call_w
