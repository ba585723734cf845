! Every real interface of the module, in both types, on data that needs all of their bits.
module problem
    use, intrinsic :: iso_fortran_env, only: real64, real128
    use blis_cascade, only: ddouble
    implicit none
    integer, parameter :: n = 7
    real(real128) :: alpha0, beta0, x0(n), y0(n)
    real(real128), dimension(n, n) :: a0, b0, c0, symmetric, triangular
    logical :: lower(n, n)

contains

    elemental type(ddouble) function to_dd(x)
        real(real128), intent(in) :: x
        to_dd%hi = real(x, real64)
        to_dd%lo = real(x - to_dd%hi, real64)
    end function to_dd

    elemental real(real128) function to_quad(x)
        type(ddouble), intent(in) :: x
        to_quad = real(x%hi, real128) + x%lo
    end function to_quad

    elemental real(real128) function same(x)
        real(real128), intent(in) :: x
        same = x
    end function same

    logical function is_large_q(re, im)
        real(real128), intent(in) :: re, im
        is_large_q = hypot(re, im) > 1.25_real128
    end function is_large_q

    logical function is_large_dd(re, im)
        type(ddouble), intent(in) :: re, im
        is_large_dd = is_large_q(to_quad(re), to_quad(im))
    end function is_large_dd

    ! In (-1, 1), and exact in both types.
    impure elemental subroutine draw(x)
        real(real128), intent(out) :: x
        call random_number(x)
        x = to_quad(to_dd(2*x - 1))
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
        end do
        lower = reshape([((i >= j, i=1, n), j=1, n)], [n, n])
        symmetric = merge(a0, transpose(a0), lower)
        triangular = merge(a0, 0*a0, lower)
    end subroutine draw_problem

    function outer(x, y)
        real(real128), intent(in) :: x(n), y(n)
        real(real128) :: outer(n, n)
        outer = spread(x, 2, n)*spread(y, 1, n)
    end function outer

    function twice(x)
        real(real128), intent(in) :: x(n, n)
        real(real128) :: twice(n, n)
        twice = x + transpose(x)
    end function twice

    ! The bound of a solve in dd is the widest. A's rows and columns sum to less than 2.2 in
    ! magnitude, and off the diagonal to less than 3/4, so no solution exceeds 4 and no sum of
    ! magnitudes 9. That leaves room for the roundings here, which are 128 times smaller.
    subroutine expect(routine, errors)
        character(*), intent(in) :: routine
        real(real128), intent(in) :: errors(:)
        if (all(abs(errors) <= (8*n + 32)*10*2.0_real128**(-106))) return
        print *, routine, errors
        error stop
    end subroutine expect

    ! The solvers' bound is 30 n u times the 1-norms of A and of the solution, 2.2 and 4n at most.
    subroutine expect_solved(routine, info, errors)
        character(*), intent(in) :: routine
        integer, intent(in) :: info
        real(real128), intent(in) :: errors(:)
        if (info == 0 .and. all(abs(errors) <= 30*n*9*n*2.0_real128**(-106))) return
        print *, routine, info, errors
        error stop
    end subroutine expect_solved
end module problem

program client
    use problem
    implicit none
    call draw_problem()
    call test_dd()
    call test_q()

contains

    subroutine test_dd()
        use problem, only: put => to_dd, got => to_quad, is_large => is_large_dd
        use blis_cascade, only: gemm => ddgemm, gemmt => ddgemmt, symm => ddsymm, syrk => ddsyrk, &
            syr2k => ddsyr2k, trmm => ddtrmm, trsm => ddtrsm, gemv => ddgemv, ger => ddger, &
            symv => ddsymv, syr => ddsyr, syr2 => ddsyr2, trmv => ddtrmv, trsv => ddtrsv, &
            dot => dddot, axpy => ddaxpy, scal => ddscal, nrm2 => ddnrm2, asum => ddasum, &
            iamax => iddamax, copy => ddcopy, swap => ddswap, &
            potrf => ddpotrf, potrs => ddpotrs, posv => ddposv, getrf => ddgetrf, &
            getrs => ddgetrs, gesv => ddgesv, geqrf => ddgeqrf, orgqr => ddorgqr, &
            ormqr => ddormqr, gels => ddgels, syev => ddsyev, syevd => ddsyevd, &
            gesvd => ddgesvd, gesdd => ddgesdd, getri => ddgetri, potri => ddpotri, &
            gelss => ddgelss, sygv => ddsygv, sygvd => ddsygvd, gees => ddgees, geev => ddgeev
        type(ddouble) :: alpha, beta, a(n, n), b(n, n), c(n, n), x(n), y(n), work(4*n*n)
        integer :: integers(8*n), info, found
        logical :: flags(n)
        include 'fortran_routines.inc'
    end subroutine test_dd

    subroutine test_q()
        use problem, only: put => same, got => same, is_large => is_large_q
        use blis_cascade, only: gemm => qgemm, gemmt => qgemmt, symm => qsymm, syrk => qsyrk, &
            syr2k => qsyr2k, trmm => qtrmm, trsm => qtrsm, gemv => qgemv, ger => qger, &
            symv => qsymv, syr => qsyr, syr2 => qsyr2, trmv => qtrmv, trsv => qtrsv, &
            dot => qdot, axpy => qaxpy, scal => qscal, nrm2 => qnrm2, asum => qasum, &
            iamax => iqamax, copy => qcopy, swap => qswap, &
            potrf => qpotrf, potrs => qpotrs, posv => qposv, getrf => qgetrf, &
            getrs => qgetrs, gesv => qgesv, geqrf => qgeqrf, orgqr => qorgqr, &
            ormqr => qormqr, gels => qgels, syev => qsyev, syevd => qsyevd, &
            gesvd => qgesvd, gesdd => qgesdd, getri => qgetri, potri => qpotri, &
            gelss => qgelss, sygv => qsygv, sygvd => qsygvd, gees => qgees, geev => qgeev
        real(real128) :: alpha, beta, a(n, n), b(n, n), c(n, n), x(n), y(n), work(4*n*n)
        integer :: integers(8*n), info, found
        logical :: flags(n)
        include 'fortran_routines.inc'
    end subroutine test_q
end program client
