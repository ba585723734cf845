! The intrinsic matmul on real(16) and complex(16), in every way that a program can ask for it, against loops.
program test_matmul
    use, intrinsic :: iso_fortran_env, only: qp => real128
    use, intrinsic :: ieee_arithmetic
    implicit none
    ! Above 30^3, so that an optimised build calls the library too.
    integer, parameter :: m = 37, n = 41, k = 43, ld = 130
    real(qp), parameter :: untouched = 7
    real(qp), target :: a(ld, ld), b(-4:ld - 5, 0:ld - 1), c(ld, ld)
    integer :: failures = 0

    call random_number(a)
    call random_number(b)
    a = 2*a - 1
    b = 2*b - 1

    call test_sections
    call test_vectors
    call test_results
    call test_empty
    call test_edge_values
    call test_complex
    if (failures > 0) error stop 1

contains

    subroutine expect(holds, what)
        logical, intent(in) :: holds
        character(*), intent(in) :: what
        if (holds) return
        print *, 'wrong: ', what
        failures = failures + 1
    end subroutine expect

    ! No entry of x or y exceeds 1. So in units of 2^-113, the library is within (k + 4)*k of the
    ! product and the loop within k*k.
    subroutine expect_product(z, x, y, what)
        real(qp), intent(in) :: z(:, :), x(:, :), y(:, :)
        character(*), intent(in) :: what
        integer :: i, j, depth
        logical :: close

        depth = size(x, 2)
        close = size(z, 1) == size(x, 1) .and. size(z, 2) == size(y, 2)
        do j = 1, size(y, 2)
            do i = 1, size(x, 1)
                if (close) close = abs(z(i, j) - sum(x(i, :)*y(:, j))) <= (2*depth + 4)*depth*epsilon(z)/2
            end do
        end do
        call expect(close, what)
    end subroutine expect_product

    ! z is a section of c, and the rest of c must stay as it was.
    subroutine multiply(z, x, y, what)
        real(qp), intent(inout), target :: z(:, :)
        real(qp), intent(in) :: x(:, :), y(:, :)
        character(*), intent(in) :: what
        c = untouched
        call assign_product(z, x, y)
        call expect_product(z, x, y, what)
        z = untouched
        call expect(all(abs(c - untouched) <= 0), what//', outside the result')
    end subroutine multiply

    ! These dummies cannot overlap, so the library writes to z itself and not to a temporary.
    subroutine assign_product(z, x, y)
        real(qp), intent(inout) :: z(:, :)
        real(qp), intent(in) :: x(:, :), y(:, :)
        z = matmul(x, y)
    end subroutine assign_product

    subroutine test_sections
        call multiply(c(:m, :n), a(:m, :k), b(1:k, 1:n), 'corners')
        call multiply(c(2:2*m:2, 3:3*n:3), a(3:3*m:3, 2:2*k:2), b(-2:2*k - 4:2, 1:n), 'strides')
        call multiply(c(m:1:-1, :n), a(:m, k:1:-1), b(2*k:2:-2, n:1:-1), 'negative strides')
        call multiply(c(2*m:2:-2, 3*n:3:-3), a(m:1:-1, k:1:-1), b(1:k, 1:n), 'a reversed result')
        ! The rows' stride times their number exceeds the columns' stride.
        call multiply(c(1:ld:43, :), a(:4, :), b, 'interleaved strides')
        call multiply(c(5:5, :), a(7:7, :), b, 'one row')
        call multiply(c(:, 5:5), a, b(:, 7:7), 'one column')

        c(:m, :n) = matmul(transpose(a(:k, :m)), b(1:k, 1:n))
        call expect_product(c(:m, :n), transpose(a(:k, :m)), b(1:k, 1:n), 'a transposed')
        c(:m, :n) = matmul(a(:m, :k), transpose(b(n:1:-1, 1:k)))
        call expect_product(c(:m, :n), a(:m, :k), transpose(b(n:1:-1, 1:k)), 'b transposed')
        c(:n, :m) = transpose(matmul(transpose(a(:k, :m)), transpose(b(1:n, 1:k))))
        call expect_product(c(:n, :m), b(1:n, 1:k), a(:k, :m), 'all transposed')
    end subroutine test_sections

    subroutine test_vectors
        real(qp), allocatable :: v(:)

        c(ld:1:-1, 1) = matmul(a(:, :k), b(3, 2*k:2:-2))
        call expect_product(c(ld:1:-1, 1:1), a(:, :k), transpose(b(3:3, 2*k:2:-2)), 'matrix times vector')
        c(2, :) = matmul(a(5, k:1:-1), b(1:k, :))
        call expect_product(c(2:2, :), a(5:5, k:1:-1), b(1:k, :), 'vector times matrix')

        v = matmul(a(:m, :), b(:, 0))
        call expect_product(reshape(v, [size(v), 1]), a(:m, :), b(:, 0:0), 'a new column')
        v = matmul(a(:, 1), b(:, 1:n))
        call expect_product(reshape(v, [1, size(v)]), transpose(a(:, 1:1)), b(:, 1:n), 'a new row')
        call expect(lbound(v, 1) == 1, 'the bounds of a new row')
    end subroutine test_vectors

    subroutine test_results
        real(qp), allocatable :: z(:, :), before(:, :)
        real(qp), pointer :: p(:, :)

        z = matmul(a(:m, :k), b(1:k, 1:n))
        call expect_product(z, a(:m, :k), b(1:k, 1:n), 'an unallocated result')
        call expect(all(lbound(z) == 1), 'the bounds of a new result')
        z = matmul(a(:k, :m), b(1:m, 1:k))
        call expect_product(z, a(:k, :m), b(1:m, 1:k), 'a result that changes its shape')

        z = a(:k, :k)
        allocate (before, source=z)
        z = matmul(z, z)
        call expect_product(z, before, before, 'a result that is an operand')
        p => c(:k, :k)
        p = before
        p = matmul(c(:k, :k), before)
        call expect_product(p, before, before, 'a result that points to an operand')

        call expect_product(matmul(a(:m, :k), b(1:k, 1:n)), a(:m, :k), b(1:k, 1:n), 'an argument')
        call expect_product(matmul(a(:m, :k), real(before)), a(:m, :k), real(real(before), qp), 'mixed kinds')
    end subroutine test_results

    subroutine test_empty
        real(qp), allocatable :: z(:, :), v(:)
        ! Not a constant, or the compiler would know the answers. Sections that end here have an
        ! upper bound far below their lower one.
        integer, volatile :: last

        last = -3
        call multiply(c(:m, :n), a(:m, 1:last), b(1:last, 1:n), 'no terms')
        call multiply(c(1:last, :n), a(1:last, :k), b(1:k, 1:n), 'no rows')
        call multiply(c(:m, 1:last), a(:m, :k), b(1:k, 1:last), 'no columns')
        z = matmul(a(:m, 1:last), b(1:last, 1:n))
        call expect_product(z, a(:m, 1:last), b(1:last, 1:n), 'a new result of no terms')
        deallocate (z)
        z = matmul(a(1:last, :k), b(1:k, 1:n))
        call expect(allocated(z) .and. all(shape(z) == [0, n]), 'a new result of no rows')
        v = matmul(a(1, 1:last), b(1:last, 1:n))
        call expect(size(v) == n .and. all(abs(v) <= 0), 'an empty vector times a matrix')
        v = matmul(a(1, :k), b(1:k, 1:last))
        call expect(allocated(v) .and. size(v) == 0, 'a new empty vector')
    end subroutine test_empty

    subroutine test_edge_values
        real(qp) :: x(m, k), y(k, n), z(m, n)

        ! Far outside the range of double precision; powers of two change no digit.
        x = scale(a(:m, :k), 9000)
        y = scale(b(1:k, 1:n), -14000)
        z = ieee_value(z(1, 1), ieee_quiet_nan)
        z = matmul(x, y)
        call expect_product(scale(z, 5000), a(:m, :k), b(1:k, 1:n), 'large and small values')

        x = a(:m, :k)
        y = abs(b(1:k, 1:n))
        x(1, 5) = ieee_value(x(1, 1), ieee_negative_inf)
        x(2, 6) = ieee_value(x(1, 1), ieee_quiet_nan)
        z = matmul(x, y)
        call expect(all(z(1, :) < -huge(z)) .and. all(ieee_is_nan(z(2, :))), 'Inf and NaN')
        call expect_product(z(3:, :), x(3:, :), y, 'the rows beside Inf and NaN')
    end subroutine test_edge_values

    ! No modulus exceeds 2, and a complex product's bound is four times a real one's.
    subroutine expect_complex(z, x, y, what)
        complex(qp), intent(in) :: z(:, :), x(:, :), y(:, :)
        character(*), intent(in) :: what
        integer :: i, j
        call expect(all(shape(z) == [size(x, 1), size(y, 2)]), what//', its shape')
        call expect(all([((abs(z(i, j) - sum(x(i, :)*y(:, j))), i=1, size(z, 1)), j=1, size(z, 2))] &
                        <= 8*(2*k + 4)*k*epsilon(a)/2), what)
    end subroutine expect_complex

    subroutine test_complex
        complex(qp), save :: x(m, k), y(k, n), z(2*m, n)
        complex(qp), allocatable :: v(:)

        x = cmplx(a(:m, :k), a(m + 1:2*m, :k), qp)
        y = cmplx(b(1:k, 1:n), b(k + 1:2*k, 1:n), qp)
        call expect_complex(matmul(x, y), x, y, 'a new complex result')
        z(2*m:2:-2, :) = matmul(x(:, k:1:-1), y)
        call expect_complex(z(2*m:2:-2, :), x(:, k:1:-1), y, 'complex sections')
        call expect_complex(matmul(conjg(transpose(y)), y), conjg(transpose(y)), y, 'an adjoint')
        call expect_complex(matmul(a(:m, :k), y), cmplx(a(:m, :k), kind=qp), y, 'real times complex')
        call expect_complex(matmul(x, a(:k, :n)), x, cmplx(a(:k, :n), kind=qp), 'complex times real')
        v = matmul(x(3, :), y)
        call expect_complex(reshape(v, [1, size(v)]), x(3:3, :), y, 'a complex row')
    end subroutine test_complex

end program test_matmul
