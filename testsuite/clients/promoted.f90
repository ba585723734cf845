! Source in double precision, which is compiled with -freal-8-real-16.
program promoted
    implicit none
    double precision, parameter :: tiny_step = 2d0**(-100)
    double precision :: a(2, 2), x(2), w(2), wi(2), work(20), rwork(4), none(1, 1)
    complex(kind(1d0)) :: z(2, 2), y(2), zwork(20)
    integer :: pivots(2), info
    character(6) :: heard
    integer :: position
    common /listener/ position, heard
    double precision, external :: ddot, dznrm2, dasum
    complex(kind(1d0)), external :: zdotc
    integer, external :: izamax

    a = reshape([1d0, 1d0, 1d0, 1 + tiny_step], [2, 2])
    call dgemm('N', 'N', 2, 1, 2, 1d0, a, 2, [-1d0, 1d0], 2, 0d0, x, 2)
    call expect(x(2), tiny_step, 'dgemm')
    call dgesv(2, 1, a, 2, pivots, x, 2, info)
    call expect(x(1), -1d0, 'dgesv')
    call dtrmv('U', 'N', 'U', 2, a, 2, x, 1)
    call expect(ddot(2, x, 1, x, 1) + dasum(2, x, 1), 2d0, 'dtrmv, ddot and dasum')
    a = reshape([0d0, -2d0, 1d0, 0d0], [2, 2])
    call dgeev('N', 'N', 2, a, 2, w, wi, none, 1, none, 1, work, 20, info)
    call expect(wi(1), sqrt(2d0), 'dgeev')

    z = reshape([(1d0, 0d0), (0d0, 1d0), (0d0, -1d0), (-1d0, 0d0)], [2, 2])
    call zheev('N', 'L', 2, z, 2, w, zwork, 20, rwork, info)
    call expect(w(2), sqrt(2d0), 'zheev')
    y = [(1d0, 0d0), (1d0, 1d0)]
    call zdscal(2, 1/3d0, y, 1)
    call expect(dznrm2(2, y, 1), 1/sqrt(3d0), 'zdscal and dznrm2')
    call expect(real(zdotc(2, y, 1, y, 1))*izamax(2, y, 1), 2/3d0, 'zdotc and izamax')

    call dgemm('N', 'N', 2, 1, 2, 1d0, a, 1, x, 2, 0d0, w, 2)
    if (heard /= 'DGEMM' .or. position /= 8) error stop 'xerbla has another name or position'
contains
    subroutine expect(got, wanted, what)
        double precision, intent(in) :: got, wanted
        character(*), intent(in) :: what
        if (abs(got - wanted) < 1d-32*abs(wanted)) return
        print *, what, got, wanted
        error stop
    end subroutine expect
end program promoted

subroutine xerbla(name, info)
    implicit none
    character(*), intent(in) :: name
    integer, intent(in) :: info
    character(6) :: heard
    integer :: position
    common /listener/ position, heard
    heard = name
    position = info
end subroutine xerbla
