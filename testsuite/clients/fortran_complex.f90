! Every complex interface of the module, in both types, on data that needs all of their bits.
module complex_problem
    use, intrinsic :: iso_fortran_env, only: real64, real128
    use blis_cascade, only: ddouble, ddcomplex
    implicit none
    integer, parameter :: n = 7
    complex(real128) :: alpha0, beta0, x0(n), y0(n)
    complex(real128), dimension(n, n) :: a0, b0, c0, symmetric, hermitian, triangular
    logical :: lower(n, n)

    interface to_dd
        module procedure real_to_dd, complex_to_dd
    end interface
    interface to_quad
        module procedure real_to_quad, complex_to_quad
    end interface
    interface same
        module procedure same_real, same_complex
    end interface

contains

    elemental type(ddouble) function real_to_dd(x)
        real(real128), intent(in) :: x
        real_to_dd = ddouble(real(x, real64), real(x - real(x, real64), real64))
    end function real_to_dd

    elemental type(ddcomplex) function complex_to_dd(z)
        complex(real128), intent(in) :: z
        complex_to_dd = ddcomplex(real_to_dd(real(z)), real_to_dd(aimag(z)))
    end function complex_to_dd

    elemental complex(real128) function real_to_quad(x)
        type(ddouble), intent(in) :: x
        real_to_quad = real(x%hi, real128) + x%lo
    end function real_to_quad

    elemental complex(real128) function complex_to_quad(z)
        type(ddcomplex), intent(in) :: z
        complex_to_quad = real_to_quad(z%re) + (0, 1)*real_to_quad(z%im)
    end function complex_to_quad

    elemental real(real128) function same_real(x)
        real(real128), intent(in) :: x
        same_real = x
    end function same_real

    elemental complex(real128) function same_complex(z)
        complex(real128), intent(in) :: z
        same_complex = z
    end function same_complex

    ! Within the unit circle, and exact in both types.
    impure elemental subroutine draw(z)
        complex(real128), intent(out) :: z
        real(real128) :: parts(2)
        call random_number(parts)
        z = to_quad(to_dd(cmplx(parts(1) - 0.5, parts(2) - 0.5, real128)))
    end subroutine draw

    subroutine draw_problem()
        integer :: i, j
        call draw(alpha0)
        call draw(beta0)
        call draw(x0)
        call draw(y0)
        call draw(a0)
        call draw(b0)
        call draw(c0)
        a0 = a0/8
        do i = 1, n
            a0(i, i) = 1 + i/16.0_real128
            c0(i, i) = real(c0(i, i))
        end do
        lower = reshape([((i >= j, i=1, n), j=1, n)], [n, n])
        symmetric = merge(a0, transpose(a0), lower)
        hermitian = merge(a0, adjoint(a0), lower)
        triangular = merge(a0, 0*a0, lower)
    end subroutine draw_problem

    function outer(x, y)
        complex(real128), intent(in) :: x(n), y(n)
        complex(real128) :: outer(n, n)
        outer = spread(x, 2, n)*spread(y, 1, n)
    end function outer

    function adjoint(x)
        complex(real128), intent(in) :: x(n, n)
        complex(real128) :: adjoint(n, n)
        adjoint = conjg(transpose(x))
    end function adjoint

    function twice(x)
        complex(real128), intent(in) :: x(n, n)
        complex(real128) :: twice(n, n)
        twice = x + transpose(x)
    end function twice

    ! The bounds of fortran_routines.f90 hold here, times the 4 of complex arithmetic.
    subroutine expect(routine, errors)
        character(*), intent(in) :: routine
        complex(real128), intent(in) :: errors(:)
        if (all(abs(errors) <= 4*(8*n + 32)*10*2.0_real128**(-106))) return
        print *, routine, errors
        error stop
    end subroutine expect

    subroutine expect_solved(routine, info, errors)
        character(*), intent(in) :: routine
        integer, intent(in) :: info
        complex(real128), intent(in) :: errors(:)
        if (info == 0 .and. all(abs(errors) <= 30*n*9*n*2.0_real128**(-106))) return
        print *, routine, info, errors
        error stop
    end subroutine expect_solved
end module complex_problem

program client
    use complex_problem
    implicit none
    call draw_problem()
    call test_zz()
    call test_w()

contains

    subroutine test_zz()
        use complex_problem, only: put => to_dd, got => to_quad
        use blis_cascade, only: gemm => zzgemm, gemmt => zzgemmt, symm => zzsymm, &
            hemm => zzhemm, syrk => zzsyrk, herk => zzherk, syr2k => zzsyr2k, her2k => zzher2k, &
            trmm => zztrmm, trsm => zztrsm, gemv => zzgemv, geru => zzgeru, gerc => zzgerc, &
            symv => zzsymv, hemv => zzhemv, syr => zzsyr, her => zzher, her2 => zzher2, &
            trmv => zztrmv, trsv => zztrsv, dotu => zzdotu, dotc => zzdotc, axpy => zzaxpy, &
            scal => zzscal, copy => zzcopy, swap => zzswap, potrf => zzpotrf, potrs => zzpotrs, &
            posv => zzposv, getrf => zzgetrf, getrs => zzgetrs, gesv => zzgesv, geqrf => zzgeqrf, &
            ungqr => zzungqr, unmqr => zzunmqr, gels => zzgels, heev => zzheev, heevd => zzheevd, &
            gesvd => zzgesvd, gesdd => zzgesdd, nrm2 => ddzznrm2, asum => ddzzasum, &
            iamax => izzamax, real_scal => zzddscal
        type(ddcomplex) :: alpha, beta, a(n, n), b(n, n), c(n, n), x(n), y(n), work(4*n*n)
        type(ddouble) :: values(n), reals(8*n*n)
        integer :: integers(8*n), info
        include 'fortran_complex.inc'
    end subroutine test_zz

    subroutine test_w()
        use complex_problem, only: put => same, got => same
        use blis_cascade, only: gemm => wgemm, gemmt => wgemmt, symm => wsymm, hemm => whemm, &
            syrk => wsyrk, herk => wherk, syr2k => wsyr2k, her2k => wher2k, trmm => wtrmm, &
            trsm => wtrsm, gemv => wgemv, geru => wgeru, gerc => wgerc, symv => wsymv, &
            hemv => whemv, syr => wsyr, her => wher, her2 => wher2, trmv => wtrmv, trsv => wtrsv, &
            dotu => wdotu, dotc => wdotc, axpy => waxpy, scal => wscal, copy => wcopy, &
            swap => wswap, potrf => wpotrf, potrs => wpotrs, posv => wposv, getrf => wgetrf, &
            getrs => wgetrs, gesv => wgesv, geqrf => wgeqrf, ungqr => wungqr, unmqr => wunmqr, &
            gels => wgels, heev => wheev, heevd => wheevd, gesvd => wgesvd, gesdd => wgesdd, &
            nrm2 => qwnrm2, asum => qwasum, iamax => iwamax, real_scal => wqscal
        complex(real128) :: alpha, beta, a(n, n), b(n, n), c(n, n), x(n), y(n), work(4*n*n)
        real(real128) :: values(n), reals(8*n*n)
        integer :: integers(8*n), info
        include 'fortran_complex.inc'
    end subroutine test_w
end program client
