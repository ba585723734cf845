! Prints the kinds, m, n, k and the best time in seconds of the intrinsic matmul in binary128, for
! some shapes. A mixed product is real times complex.
program bench_matmul
    use, intrinsic :: iso_fortran_env, only: int64, real64, real128
    implicit none

    call measure('real', 32, 32, 32)
    call measure('real', 100, 100, 100)
    call measure('real', 400, 400, 400)
    call measure('real', 400, 1, 400)
    call measure('real', 1, 400, 400)
    call measure('complex', 200, 200, 200)
    call measure('mixed', 200, 200, 200)

contains

    impure elemental real(real128) function drawn(x)
        real(real128), value :: x
        call random_number(x)
        drawn = 2*x - 1
    end function drawn

    subroutine measure(kinds, m, n, k)
        character(*), intent(in) :: kinds
        integer, intent(in) :: m, n, k
        real(real128), allocatable :: a(:, :), b(:, :), c(:, :)
        complex(real128), allocatable :: x(:, :), y(:, :), z(:, :)
        integer(int64) :: first, start, finish, rate, best

        allocate (a(m, k), b(k, n), c(m, n), source=0.0_real128)
        a = drawn(a)
        b = drawn(b)
        allocate (x, source=cmplx(a, drawn(a), real128))
        allocate (y, source=cmplx(b, drawn(b), real128))
        allocate (z, source=cmplx(c, c, real128))
        best = huge(best)
        call system_clock(first, rate)
        do
            call system_clock(start)
            if (kinds == 'real') c(:, :) = matmul(a, b)
            if (kinds == 'complex') z(:, :) = matmul(x, y)
            if (kinds == 'mixed') z(:, :) = matmul(a, y)
            call system_clock(finish)
            best = min(best, finish - start)
            if (finish - first > rate/4) exit
        end do
        if (maxval(abs(c) + abs(z)) > 2*k) error stop 'the product is wrong'
        print '(a, 3i6, es12.4)', kinds, m, n, k, real(best, real64)/rate
    end subroutine measure

end program bench_matmul
