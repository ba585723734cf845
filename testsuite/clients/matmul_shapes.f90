! Usage: matmul_shapes M K K2 N ROWS COLUMNS
! Assigns the product of M x K and K2 x N ones to ROWS x COLUMNS zeros, and prints those. If M or N
! is v, that operand and the result are vectors.
program matmul_shapes
    use, intrinsic :: iso_fortran_env, only: qp => real128
    implicit none
    character(8) :: words(6)
    integer :: sizes(6), i
    real(qp), allocatable :: a(:, :), b(:, :), c(:, :)

    sizes = 1
    do i = 1, 6
        call get_command_argument(i, words(i))
        if (words(i) /= 'v') read (words(i), *) sizes(i)
    end do
    allocate (a(sizes(1), sizes(2)), b(sizes(3), sizes(4)), source=1.0_qp)
    allocate (c(sizes(5), sizes(6)), source=0.0_qp)
    if (words(1) == 'v') then
        c(1, :) = matmul(a(1, :), b)
    else if (words(4) == 'v') then
        c(:, 1) = matmul(a, b(:, 1))
    else
        c(:, :) = matmul(a, b)
    end if
    print '(*(i2))', nint(c)
end program matmul_shapes
