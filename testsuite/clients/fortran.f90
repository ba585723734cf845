! ddgemm and qgemm through their module: values against matmul in real(16), and xerbla.
module reports
    implicit none
    character(6) :: routine = ''
    integer :: position = 0
end module reports

subroutine xerbla(name, info)
    use reports, only: routine, position
    implicit none
    character(*), intent(in) :: name
    integer, intent(in) :: info
    routine = name
    position = info
end subroutine xerbla

program client
    use, intrinsic :: iso_fortran_env, only: real64, real128
    use blis_cascade, only: ddgemm, ddouble, qgemm
    implicit none
    integer, parameter :: m = 37, n = 29, k = 41, ld = 45
    character(*), parameter :: options = 'NnTtCc'
    integer :: i, j

    do i = 1, len(options)
        do j = 1, len(options)
            call test_values(options(i:i), options(j:j))
        end do
    end do

    call test_error(1, 'X', 'N', [1, 1, 1], [1, 1, 1])
    call test_error(2, 'N', ' ', [1, 1, 1], [1, 1, 1])
    call test_error(3, 'N', 'N', [-1, 1, 1], [1, 1, 1])
    call test_error(4, 'N', 'N', [1, -1, 1], [1, 1, 1])
    call test_error(5, 'N', 'N', [1, 1, -1], [1, 1, 1])
    call test_error(8, 'N', 'N', [2, 1, 1], [1, 1, 2])
    call test_error(8, 'T', 'N', [1, 1, 2], [1, 2, 1])
    call test_error(10, 'N', 'N', [1, 1, 2], [1, 1, 1])
    call test_error(10, 'N', 'T', [1, 2, 1], [1, 1, 1])
    call test_error(13, 'N', 'N', [2, 1, 1], [2, 1, 1])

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

    function op(trans, x)
        character, intent(in) :: trans
        real(real128), intent(in) :: x(ld, ld)
        real(real128) :: op(ld, ld)
        op = merge(x, transpose(x), trans == 'N' .or. trans == 'n')
    end function op

    ! Entries in (-1, 1) that both types hold exactly.
    function random_matrix() result(x)
        real(real128) :: x(ld, ld)
        call random_number(x)
        x = to_quad(to_dd(2*x - 1))
    end function random_matrix

    subroutine test_values(transa, transb)
        character, intent(in) :: transa, transb
        ! Nothing exceeds 1, so |alpha||A||B| + |beta||C| <= k + 1. matmul has qgemm's bound.
        real(real128), parameter :: quad_bound = (k + 4)*(k + 1)*2.0_real128**(-113)
        real(real128), parameter :: dd_bound = (4*k + 16)*(k + 1)*2.0_real128**(-106)
        real(real128), dimension(ld, ld) :: a, b, c, opa, opb, right
        real(real128) :: alpha, beta
        type(ddouble) :: pairs(ld, ld)

        a = random_matrix()
        b = random_matrix()
        c = random_matrix()
        alpha = a(ld, ld)
        beta = b(ld, ld)
        opa = op(transa, a)
        opb = op(transb, b)
        right = c
        right(:m, :n) = alpha*matmul(opa(:m, :k), opb(:k, :n)) + beta*c(:m, :n)

        pairs = to_dd(c)
        call ddgemm(transa, transb, m, n, k, to_dd(alpha), to_dd(a), ld, to_dd(b), ld, &
                    to_dd(beta), pairs, ld)
        if (.not. all(abs(to_quad(pairs) - right) <= dd_bound + quad_bound)) error stop 'ddgemm'

        call qgemm(transa, transb, m, n, k, alpha, a, ld, b, ld, beta, c, ld)
        if (.not. all(abs(c - right) <= 2*quad_bound)) error stop 'qgemm'
    end subroutine test_values

    subroutine test_error(bad, transa, transb, sizes, lds)
        use reports, only: routine, position
        integer, intent(in) :: bad, sizes(3), lds(3)
        character, intent(in) :: transa, transb
        real(real128), parameter :: two = 2, a(2, 2) = 1
        real(real128) :: c(2, 2)
        type(ddouble) :: pairs(2, 2)

        c = 7
        pairs = to_dd(c)
        call ddgemm(transa, transb, sizes(1), sizes(2), sizes(3), to_dd(two), to_dd(a), lds(1), &
                    to_dd(a), lds(2), to_dd(two), pairs, lds(3))
        if (routine /= 'DDGEMM' .or. position /= bad) error stop 'the report of ddgemm'

        position = 0
        call qgemm(transa, transb, sizes(1), sizes(2), sizes(3), two, a, lds(1), a, lds(2), two, &
                   c, lds(3))
        if (routine /= 'QGEMM' .or. position /= bad) error stop 'the report of qgemm'
        if (any(abs(c - 7) + abs(to_quad(pairs) - 7) > 0)) error stop 'a rejected call wrote to C'
    end subroutine test_error
end program client
