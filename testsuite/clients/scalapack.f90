! A ScaLAPACK program whose elements have become pairs, and whose routines have gained a d.
! A = [4 2; 2 2] has the factor [2 0; 1 1], and x = (1 + 2^-80, 1) is exact.
program client
    use blis_cascade, only: ddouble
    implicit none
    integer :: rank, ranks, context, rows, columns, row, column, info, desca(9), descb(9)
    type(ddouble) :: a(2), b(2)

    call blacs_pinfo(rank, ranks)
    call blacs_get(0, 0, context)
    call blacs_gridinit(context, 'Row', 1, 2)
    call blacs_gridinfo(context, rows, columns, row, column)
    call descinit(desca, 2, 2, 1, 1, 0, 0, context, 2, info)
    call descinit(descb, 2, 1, 1, 1, 0, 0, context, 2, info)
    a = [ddouble(4 - 2 * column, 0), ddouble(2, 0)]
    b = [ddouble(6, 2d0**(-78)), ddouble(4, 2d0**(-79))]

    call pddpotrf('Lower', 2, a, 1, 1, desca, info)
    if (info /= 0) error stop 'pddpotrf'
    call pddpotrs('Lower', 2, 1, a, 1, 1, desca, b, 1, 1, descb, info)
    if (info /= 0) error stop 'pddpotrs'
    if (column == 0 .and. any(abs(b%hi - 1) + abs(b%lo - [2d0**(-80), 0d0]) > 0)) error stop 'x'

    call pddpotrf('Lower', -2, a, 1, 1, desca, info)
    if (info /= -2) error stop 'a bad order'
    call blacs_exit(0)
end program
