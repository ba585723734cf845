! The routines that only real types have, or have in this form.
include 'fortran_shared.inc'

a = put(a0)
b = put(b0)
x = put(x0)
y = put(y0)
c = put(c0)
call ger(n, n, alpha, x, 1, y, 1, c, n)
call expect('ger', [got(c) - (alpha0*outer(x0, y0) + c0)])
c = put(c0)
call syr2('L', n, alpha, x, 1, y, 1, c, n)
call expect('syr2', [got(c) - merge(alpha0*twice(outer(x0, y0)) + c0, c0, lower)])

call expect('dot', [got(dot(n, x, 1, a(2, 1), n)) - dot_product(x0, a0(2, :))])
call expect('nrm2', [got(nrm2(n, x, 1)) - norm2(x0)])
call expect('asum', [got(asum(n, x, 1)) - sum(abs(x0))])
if (iamax(n, x, 1) /= maxloc(abs(x0), 1)) error stop 'iamax'

! A's lower triangle is that of a positive definite matrix.
a = put(a0)
b = put(b0)
call potrf('L', n, a, n, info)
call potrs('L', n, n, a, n, b, n, info)
call expect_solved('potrs', info, [matmul(symmetric, got(b)) - b0])
a = put(a0)
b = put(b0)
call posv('L', n, n, a, n, b, n, info)
call expect_solved('posv', info, [matmul(symmetric, got(b)) - b0])

a = put(a0)
b = put(b0)
call geqrf(n, n, a, n, x, work, -1, info)
call geqrf(n, n, a, n, x, work, int(got(work(1))), info)
call ormqr('L', 'T', n, n, n, a, n, x, b, n, work, size(work), info)
c = a
call orgqr(n, n, n, c, n, x, work, size(work), info)
call expect_solved('geqrf', info, [matmul(got(c), merge(got(a), 0*a0, transpose(lower))) - a0])
call expect_solved('ormqr', info, [matmul(got(c), got(b)) - b0])

a = put(a0)
call syev('V', 'L', n, a, n, x, work, size(work), info)
call expect_solved('syev', info, [matmul(symmetric, got(a)) - got(a)*spread(got(x), 1, n)])
a = put(a0)
call syevd('V', 'L', n, a, n, x, work, size(work), integers, size(integers), info)
call expect_solved('syevd', info, [matmul(symmetric, got(a)) - got(a)*spread(got(x), 1, n)])
a = put(a0)
call gesvd('A', 'A', n, n, a, n, x, b, n, c, n, work, size(work), info)
call expect_solved('gesvd', info, [matmul(got(b)*spread(got(x), 1, n), got(c)) - a0])
a = put(a0)
call gesdd('S', n, n, a, n, x, b, n, c, n, work, size(work), integers, info)
call expect_solved('gesdd', info, [matmul(got(b)*spread(got(x), 1, n), got(c)) - a0])

a = put(a0)
b = put(b0)
call gelss(n, n, n, a, n, b, n, x, put(-1.0_real128), found, work, size(work), info)
call expect_solved('gelss', info + n - found, [matmul(a0, got(b)) - b0])
a = put(a0)
call getrf(n, n, a, n, integers, info)
call getri(n, a, n, integers, work, size(work), info)
call expect_solved('getri', info, [matmul(got(a), a0) - merge(1, 0, lower .and. transpose(lower))])
a = put(a0)
call potrf('L', n, a, n, info)
call potri('L', n, a, n, info)
call expect_solved('potri', info, [matmul(symmetric, got(a(:, 1))) - merge(1, 0, lower(1, :))])

do found = 1, 2
    a = put(twice(b0/8))
    b = put(a0)
    c = a
    if (found == 1) call sygv(1, 'V', 'L', n, a, n, b, n, x, work, size(work), info)
    if (found == 2) call sygvd(1, 'V', 'L', n, a, n, b, n, x, work, size(work), integers, &
        size(integers), info)
    call expect_solved('sygv', info, &
        [matmul(got(c), got(a)) - matmul(symmetric, got(a))*spread(got(x), 1, n)])
end do
a = put(a0)
call gees('V', 'S', is_large, n, a, n, found, x, y, b, n, work, size(work), flags, info)
call expect_solved('gees', info, [matmul(got(b), got(a)) - matmul(a0, got(b))])
if (found /= count(hypot(got(x), got(y)) > 1.25_real128) .or. .not. is_large(x(1), y(1))) error stop 'sort'
a = put(triangular)
call geev('N', 'V', n, a, n, x, y, b, 1, c, n, work, size(work), info)
call expect_solved('geev', info, [matmul(triangular, got(c)) - got(c)*spread(got(x), 1, n)])
