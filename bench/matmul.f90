! Prints m, n, k and the best time in seconds of the intrinsic matmul on real(16), for some shapes.
program bench_matmul
    use, intrinsic :: iso_fortran_env, only: int64, real64, real128
    implicit none
    integer, parameter :: shapes(3, 5) = reshape([32, 32, 32, 100, 100, 100, 400, 400, 400, &
                                                  400, 1, 400, 1, 400, 400], [3, 5])
    integer :: s

    do s = 1, size(shapes, 2)
        print '(3i6, es12.4)', shapes(:, s), best_time(shapes(1, s), shapes(2, s), shapes(3, s))
    end do

contains

    real(real64) function best_time(m, n, k)
        integer, intent(in) :: m, n, k
        real(real128), allocatable :: a(:, :), b(:, :), c(:, :)
        integer(int64) :: first, start, finish, rate

        allocate (a(m, k), b(k, n), c(m, n))
        call random_number(a)
        call random_number(b)
        a = 2*a - 1
        b = 2*b - 1
        best_time = huge(best_time)
        call system_clock(first, rate)
        do
            call system_clock(start)
            c(:, :) = matmul(a, b)
            call system_clock(finish)
            best_time = min(best_time, real(finish - start, real64)/rate)
            if (finish - first > rate/4) exit
        end do
        if (maxval(abs(c)) > k) error stop 'the product is wrong'
    end function best_time

end program bench_matmul
