// MPLAPACK's solvers with every job option: their factors must multiply back to the matrix.
#include <algorithm>

#include "mplapack_matrices.hpp"

namespace
{

// The matrices here have norms of at most 5/4, and solutions of at most 2M. Then this is a test
// ratio of 30, and the error of two products in the test.
double limit()
{
    return std::ldexp(30 * M * 1.25 * 2 * M, -BITS) + 2 * bound(M);
}

Int info;
std::string reported;

Matrix product(Int m, Int n, Int k, const Matrix& a, const Matrix& b)
{
    return update(m, n, k, 1, a, b, 0, Matrix(LD * LD));
}

Matrix diagonal(Int n, const Matrix& values)
{
    return tabulate([&](Int i, Int j) { return i == j && i < n ? values[i] : Real(0); });
}

// Also that the last call has succeeded.
void expect_corner(Int m, Int n, const Matrix& x, const Matrix& y, std::initializer_list<Word> call)
{
    expect(info == 0, std::string("info of ") + *call.begin());
    expect_close(x, tabulate([&](Int i, Int j) { return at(i < m && j < n ? y : x, i, j); }),
                 limit(), call);
}

void expect_orthonormal(Int m, Int n, const Matrix& q, std::initializer_list<Word> call)
{
    expect_corner(n, n, product(n, n, m, op("T", q), q), diagonal(n, Matrix(LD, 1)), call);
}

// Makes a call first as a query, and then with the workspace that that asks for.
template <typename Call> void with_work(Call call)
{
    Real size = 0;
    call(&size, -1);
    expect(info == 0 && size >= 1, "a query of the workspace");
    Matrix work;
    while (static_cast<double>(work.size()) < size)
        work.emplace_back(0);
    call(work.data(), static_cast<Int>(work.size()));
}

void test_cholesky(Word uplo)
{
    const Matrix stored = dominant_matrix(), full = merge(uplo, stored, op("T", stored)),
                 b = random_matrix();
    Matrix a = stored, x = b;
    Rpotrf(uplo, M, a.data(), LD, info);
    const Matrix l = op(is(uplo, 'L') ? "N" : "T", triangle(uplo, "N", a));
    expect_corner(M, M, product(M, M, M, l, op("T", l)), full, {"Rpotrf", uplo});
    expect(a == merge(uplo, a, stored), "Rpotrf keeps to its triangle");
    Rpotrs(uplo, M, N, a.data(), LD, x.data(), LD, info);
    expect_corner(M, N, product(M, N, M, full, x), b, {"Rpotrs", uplo});

    a = stored, x = b;
    Rposv(uplo, M, N, a.data(), LD, x.data(), LD, info);
    expect_corner(M, N, product(M, N, M, full, x), b, {"Rposv", uplo});

    a = stored;
    a[4 + 4 * LD] = -1;
    Rpotrf(uplo, M, a.data(), LD, info);
    expect(info == 5, "Rpotrf names the pivot that is not positive");
}

void test_lu()
{
    // Reversed, so that the first half of the rows are exchanged with the second.
    const Matrix dominant = dominant_matrix(), b = random_matrix(),
                 a0 =
                     tabulate([&](Int i, Int j) { return at(dominant, i < M ? M - 1 - i : i, j); });
    Matrix a = a0, x;
    Int pivots[M];
    Rgetrf(M, N, a.data(), LD, pivots, info);
    expect_corner(N, N, product(M, N, N, triangle("L", "U", a), triangle("U", "N", a)), dominant,
                  {"Rgetrf"});
    expect(pivots[0] == M && pivots[N - 1] == M + 1 - N, "pivots count from 1");

    a = a0, x = b;
    Rgesv(M, N, a.data(), LD, pivots, x.data(), LD, info);
    expect_corner(M, N, product(M, N, M, a0, x), b, {"Rgesv"});
    for (Word trans : {"N", "t", "Conjugate"}) {
        x = b;
        Rgetrs(trans, M, N, a.data(), LD, pivots, x.data(), LD, info);
        expect_corner(M, N, product(M, N, M, op(trans, a0), x), b, {"Rgetrs", trans});
    }

    a = tabulate([&](Int i, Int j) { return j == 2 ? Real(0) : at(a0, i, j); }), x = b;
    Rgesv(M, N, a.data(), LD, pivots, x.data(), LD, info);
    expect(info == 3 && x == b, "Rgesv names the zero pivot, and leaves B alone");
}

void test_qr()
{
    const Matrix a0 = dominant_matrix(), c0 = random_matrix();
    Matrix a = a0, tau(N);
    with_work(
        [&](Real* work, Int size) { Rgeqrf(M, N, a.data(), LD, tau.data(), work, size, info); });
    Matrix q = a;
    with_work(
        [&](Real* work, Int size) { Rorgqr(M, M, N, q.data(), LD, tau.data(), work, size, info); });
    expect_orthonormal(M, M, q, {"Rorgqr"});
    expect_corner(M, N, product(M, N, N, q, triangle("U", "N", a)), a0, {"Rgeqrf"});
    for (Word side : {"Left", "r"}) {
        for (Word trans : {"n", "Transpose"}) {
            const Int m = is(side, 'L') ? M : 2, n = M + 2 - m;
            Matrix c = c0;
            with_work([&](Real* work, Int size) {
                Rormqr(side, trans, m, n, N, a.data(), LD, tau.data(), c.data(), LD, work, size,
                       info);
            });
            const Matrix p = op(trans, q);
            expect_corner(m, n, c, m == M ? product(m, n, M, p, c0) : product(m, n, M, c0, p),
                          {"Rormqr", side, trans});
        }
    }
}

// A system that has a solution.
void test_least_squares(Word trans, Int m, Int n)
{
    Matrix a = dominant_matrix();
    const Int rows = is(trans, 'N') ? m : n, columns = m + n - rows;
    const Matrix system = op(trans, a), b = product(rows, 2, columns, system, random_matrix());
    Matrix x = b;
    with_work([&](Real* work, Int size) {
        Rgels(trans, m, n, 2, a.data(), LD, x.data(), LD, work, size, info);
    });
    expect_corner(rows, 2, product(rows, 2, columns, system, x), b, {"Rgels", trans});
}

void eigen(bool divides, Word job, Word uplo, Matrix& a, Matrix& w)
{
    std::vector<Int> integers(1);
    with_work([&](Real* work, Int size) {
        if (!divides) return Rsyev(job, uplo, M, a.data(), LD, w.data(), work, size, info);
        const Int count = size == -1 ? -1 : integers[0];
        integers.resize(std::max(count, Int{1}));
        Rsyevd(job, uplo, M, a.data(), LD, w.data(), work, size, integers.data(), count, info);
    });
}

void test_eigen(bool divides, Word uplo)
{
    Word name = divides ? "Rsyevd" : "Rsyev";
    const Matrix stored = dominant_matrix();
    Matrix v = stored, a = stored, w(M), alone(M);
    eigen(divides, "Vectors", uplo, v, w);
    expect_orthonormal(M, M, v, {name, uplo});
    expect_corner(M, M, product(M, M, M, product(M, M, M, v, diagonal(M, w)), op("T", v)),
                  merge(uplo, stored, op("T", stored)), {name, uplo});
    expect(std::is_sorted(w.begin(), w.end()), "eigenvalues ascend");
    eigen(divides, "n", uplo, a, alone);
    expect_close(alone, w, 2 * limit(), {name, "N", uplo});
}

// Each job is what the call does with that factor: A, S, O or N.
template <typename Call>
void test_singular(Word name, Word left, Word right, Int m, Int n, Call call)
{
    const Int k = std::min(m, n);
    const Matrix a0 = dominant_matrix(), untouched(LD * LD, 7);
    Matrix a = a0, s(k), u = untouched, vt = untouched;
    with_work(
        [&](Real* work, Int size) { call(a.data(), s.data(), u.data(), vt.data(), work, size); });
    expect(info == 0 && std::is_sorted(s.rbegin(), s.rend()) && s[k - 1] > 0,
           "singular values descend");
    expect((u == untouched) == (is(left, 'N') || is(left, 'O')) &&
               (vt == untouched) == (is(right, 'N') || is(right, 'O')),
           "only the factors that are asked for are written");

    // Either factor alone diagonalises A^T A or A A^T.
    const Matrix& left_vectors = is(left, 'O') ? a : u;
    const Matrix right_vectors = op("T", is(right, 'O') ? a : vt), sigma = diagonal(k, s),
                 squares = product(k, k, k, sigma, sigma);
    if (!is(left, 'N')) {
        expect_orthonormal(m, is(left, 'A') ? m : k, left_vectors, {name, left, right});
        const Matrix rows = product(k, n, m, op("T", left_vectors), a0);
        expect_corner(k, k, product(k, k, n, rows, op("T", rows)), squares, {name, left, right});
    }
    if (is(right, 'N')) return;
    expect_orthonormal(n, is(right, 'A') ? n : k, right_vectors, {name, left, right});
    const Matrix columns = product(m, k, n, a0, right_vectors);
    if (is(left, 'N'))
        expect_corner(k, k, product(k, k, m, op("T", columns), columns), squares,
                      {name, left, right});
    else
        expect_corner(m, k, columns, product(m, k, k, left_vectors, sigma), {name, left, right});
}

void test_singular(Int m, Int n)
{
    for (Word left : {"All", "s", "O", "none"}) {
        for (Word right : {"a", "Some", "o", "N"}) {
            if (is(left, 'O') && is(right, 'O')) continue;
            test_singular("Rgesvd", left, right, m, n,
                          [&](Real* a, Real* s, Real* u, Real* vt, Real* work, Int size) {
                              Rgesvd(left, right, m, n, a, LD, s, u, LD, vt, LD, work, size, info);
                          });
        }
        // Only the longer vectors go over A.
        Word job = left, shorter = is(job, 'O') ? "A" : job;
        test_singular("Rgesdd", m >= n ? job : shorter, m >= n ? shorter : job, m, n,
                      [&](Real* a, Real* s, Real* u, Real* vt, Real* work, Int size) {
                          Int integers[8 * M];
                          Rgesdd(job, m, n, a, LD, s, u, LD, vt, LD, work, size, integers, info);
                      });
    }
}

} // namespace

void MXERBLA(const char* routine, int position)
{
    reported += routine + std::to_string(position);
}

int main()
{
    for (Word uplo : {"Lower", "u"}) {
        test_cholesky(uplo);
        test_eigen(false, uplo);
        test_eigen(true, uplo);
    }
    test_lu();
    test_qr();
    for (Word trans : {"N", "t"}) {
        test_least_squares(trans, M, N);
        test_least_squares(trans, N, M);
    }
    test_singular(N, 4);
    test_singular(4, N);

    Rpotrf("L", 2, nullptr, 1, info);
    expect(info == -4 && reported == "Rpotrf4", "the type's own Mxerbla is called");
    return failures() != 0;
}
