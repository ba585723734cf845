// MPLAPACK's solvers with every job option: their factors must multiply back to the matrix.
#include <algorithm>

#include "mplapack_matrices.hpp"

namespace
{

// The matrices here have norms of at most 5/4, and solutions of at most 2M. Then this is a test
// ratio of 30, and the error of two products in the test. A magnitude is below 1.5 times a modulus.
double limit()
{
    return std::ldexp(30 * M * 1.25 * 2 * M, -BITS) * BY_KIND(1, 1.5) + 2 * bound(M);
}

Int info;
Reals rwork(5 * M * M + 7 * M);
std::string reported;

Matrix product(Int m, Int n, Int k, const Matrix& a, const Matrix& b)
{
    return update(m, n, k, number(1.0), a, b, number(0.0), zeros());
}

Matrix diagonal(Int n, const Reals& values)
{
    return tabulate([&](Int i, Int j) { return number(i == j && i < n ? values[i] : Real(0.0)); });
}

Matrix identity()
{
    return diagonal(LD, Reals(LD, 1.0));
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
    expect_corner(n, n, product(n, n, m, op("C", q), q), identity(), call);
}

// Makes a call first as a query, and then with the workspace that that asks for.
template <typename Call> void with_work(Call call)
{
    T size = number(0.0);
    call(&size, -1);
    expect(info == 0 && Real(1.0) <= real_part(size), "a query of the workspace");
    Matrix work;
    while (Real(static_cast<double>(work.size())) < real_part(size))
        work.push_back(size);
    call(work.data(), static_cast<Int>(work.size()));
}

void test_cholesky(Word uplo)
{
    const Matrix stored = dominant_matrix(), full = hermitian(uplo, stored), b = random_matrix();
    Matrix a = stored, x = b;
    CALL(potrf)(uplo, M, a.data(), LD, info);
    const Matrix l = op(is(uplo, 'L') ? "N" : "C", triangle(uplo, "N", a));
    expect_corner(M, M, product(M, M, M, l, op("C", l)), full, {"potrf", uplo});
    expect(are_same(a, merge(uplo, a, stored)), "potrf keeps to its triangle");
    CALL(potrs)(uplo, M, N, a.data(), LD, x.data(), LD, info);
    expect_corner(M, N, product(M, N, M, full, x), b, {"potrs", uplo});
    CALL(potri)(uplo, M, a.data(), LD, info);
    expect_corner(M, M, product(M, M, M, full, hermitian(uplo, a)), identity(), {"potri", uplo});

    a = stored, x = b;
    CALL(posv)(uplo, M, N, a.data(), LD, x.data(), LD, info);
    expect_corner(M, N, product(M, N, M, full, x), b, {"posv", uplo});

    a = stored;
    a[4 + 4 * LD] = number(-1.0);
    CALL(potrf)(uplo, M, a.data(), LD, info);
    expect(info == 5, "potrf names the pivot that is not positive");
}

void test_lu()
{
    // Reversed, so that the first half of the rows are exchanged with the second.
    const Matrix dominant = dominant_matrix(), b = random_matrix(),
                 a0 =
                     tabulate([&](Int i, Int j) { return at(dominant, i < M ? M - 1 - i : i, j); });
    Matrix a = a0, x;
    Int pivots[M];
    CALL(getrf)(M, N, a.data(), LD, pivots, info);
    expect_corner(N, N, product(M, N, N, triangle("L", "U", a), triangle("U", "N", a)), dominant,
                  {"getrf"});
    expect(pivots[0] == M && pivots[N - 1] == M + 1 - N, "pivots count from 1");

    a = a0, x = b;
    CALL(gesv)(M, N, a.data(), LD, pivots, x.data(), LD, info);
    expect_corner(M, N, product(M, N, M, a0, x), b, {"gesv"});
    for (Word trans : {"N", "t", "Conjugate"}) {
        x = b;
        CALL(getrs)(trans, M, N, a.data(), LD, pivots, x.data(), LD, info);
        expect_corner(M, N, product(M, N, M, op(trans, a0), x), b, {"getrs", trans});
    }
    with_work([&](T* work, Int size) { CALL(getri)(M, a.data(), LD, pivots, work, size, info); });
    expect_corner(M, M, product(M, M, M, a0, a), identity(), {"getri"});

    a = tabulate([&](Int i, Int j) { return j == 2 ? number(0.0) : at(a0, i, j); }), x = b;
    CALL(gesv)(M, N, a.data(), LD, pivots, x.data(), LD, info);
    expect(info == 3 && are_same(x, b), "gesv names the zero pivot, and leaves B alone");
}

void test_qr()
{
    const Matrix a0 = dominant_matrix(), c0 = random_matrix();
    Matrix a = a0, tau(N);
    with_work([&](T* work, Int size) {
        CALL(geqrf)(M, N, a.data(), LD, tau.data(), work, size, info);
    });
    Matrix q = a;
    with_work([&](T* work, Int size) {
        BY_KIND(Rorgqr, Cungqr)(M, M, N, q.data(), LD, tau.data(), work, size, info);
    });
    expect_orthonormal(M, M, q, {"orgqr"});
    expect_corner(M, N, product(M, N, N, q, triangle("U", "N", a)), a0, {"geqrf"});
    for (Word side : {"Left", "r"}) {
        for (Word trans : {"n", BY_KIND("Transpose", "Conjugate")}) {
            const Int m = is(side, 'L') ? M : 2, n = M + 2 - m;
            Matrix c = c0;
            with_work([&](T* work, Int size) {
                BY_KIND(Rormqr, Cunmqr)
                (side, trans, m, n, N, a.data(), LD, tau.data(), c.data(), LD, work, size, info);
            });
            const Matrix p = op(trans, q);
            expect_corner(m, n, c, m == M ? product(m, n, M, p, c0) : product(m, n, M, c0, p),
                          {"ormqr", side, trans});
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
    with_work([&](T* work, Int size) {
        CALL(gels)(trans, m, n, 2, a.data(), LD, x.data(), LD, work, size, info);
    });
    expect_corner(rows, 2, product(rows, 2, columns, system, x), b, {"gels", trans});
}

// The third column repeats the first.
void test_least_squares_of_lower_rank()
{
    const Matrix full = dominant_matrix(),
                 a0 = tabulate([&](Int i, Int j) { return at(full, i, j == 2 ? 0 : j); }),
                 b = product(M, 2, N, a0, random_matrix());
    Matrix a = a0, x = b;
    Reals s(N);
    Int rank = 0;
    with_work([&](T* work, Int size) {
        CALL(gelss)
        (M, N, 2, a.data(), LD, x.data(), LD, s.data(), 1e-10, rank, work, size,
         IF_COMPLEX(rwork.data(), ) info);
    });
    expect(rank == N - 1 && s[N - 1] < Real(limit()), "gelss finds the rank");
    expect_corner(M, 2, product(M, 2, N, a0, x), b, {"gelss"});
}

// Without B it calls the routine for one matrix.
void eigen(bool divides, Word job, Word uplo, Matrix& a, Matrix b, Reals& w)
{
    std::vector<Int> integers(1);
    const Int reals = static_cast<Int>(rwork.size());
    with_work([&](T* work, Int size) {
        const Int count = size == -1 ? -1 : integers[0];
        integers.resize(std::max(count, Int{1}));
        if (b.empty() && !divides) BY_KIND(Rsyev, Cheev)
        (job, uplo, M, a.data(), LD, w.data(), work, size, IF_COMPLEX(rwork.data(), ) info);
        else if (b.empty())
            BY_KIND(Rsyevd, Cheevd)(job, uplo, M, a.data(), LD, w.data(), work, size,
                                    IF_COMPLEX(rwork.data(), reals, ) integers.data(), count, info);
        else if (!divides)
            BY_KIND(Rsygv, Chegv)(1, job, uplo, M, a.data(), LD, b.data(), LD, w.data(), work, size,
                                  IF_COMPLEX(rwork.data(), ) info);
        else BY_KIND(Rsygvd, Chegvd)(1, job, uplo, M, a.data(), LD, b.data(), LD, w.data(), work,
                                     size, IF_COMPLEX(rwork.data(), reals, ) integers.data(), count,
                                     info);
        static_cast<void>(reals);
    });
}

// V^H B V is the identity, and V^H A V has the eigenvalues.
void test_eigen(bool divides, Word uplo, const Matrix& b)
{
    Word name = divides ? "syevd" : "syev", kind = b.empty() ? "" : "of a pair";
    const Matrix stored = dominant_matrix();
    Matrix v = stored, a = stored;
    Reals w(M), alone(M);
    eigen(divides, "Vectors", uplo, v, b, w);
    const auto in_basis = [&](const Matrix& x) {
        return product(M, M, M, op("C", v), product(M, M, M, x, v));
    };
    expect_corner(M, M, in_basis(b.empty() ? identity() : hermitian(uplo, b)), identity(),
                  {name, kind, uplo});
    expect_corner(M, M, in_basis(hermitian(uplo, stored)), diagonal(M, w), {name, kind, uplo});
    expect(std::is_sorted(w.begin(), w.end()), "eigenvalues ascend");
    eigen(divides, "n", uplo, a, b, alone);
    expect_close(diagonal(M, alone), diagonal(M, w), 2 * limit(), {name, kind, "N", uplo});
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the signature is MPLAPACK's
bool is_positive(T w IF_REAL(, T))
{
    return Real(0.0) < real_part(w);
}

// Every other row is negated, which leaves 4 of the N eigenvalues near 1.
void test_any_eigenvalues()
{
    const Matrix dominant = dominant_matrix(),
                 a0 = tabulate([&](Int i, Int j) -> T {
                     return number(i % 2 ? -1.0 : 1.0) * at(dominant, i, j);
                 });
    Matrix t = a0, z = zeros(), w(N), wi(N, number(0.0));
    Int chosen = 0;
    bool logicals[N];
    with_work([&](T* work, Int size) {
        CALL(gees)
        ("V", "Sort", is_positive, N, t.data(), LD, chosen, w.data(), IF_REAL(wi.data(), ) z.data(),
         LD, work, size, IF_COMPLEX(rwork.data(), ) logicals, info);
    });
    expect_orthonormal(N, N, z, {"gees"});
    expect_corner(N, N, product(N, N, N, a0, z), product(N, N, N, z, t), {"gees"});
    for (Int i = 0; i < N; i++)
        expect(chosen == 4 && is_positive(w[i] IF_REAL(, wi[i])) == (i < 4) &&
                   are_within({w[i]}, {at(t, i, i)}, limit()),
               "gees sorts");

    // In a real type, a pair's vector has its two parts in two columns, and the pair is a block.
    Matrix a = a0, left = zeros(), right = zeros();
    with_work([&](T* work, Int size) {
        CALL(geev)
        ("V", "v", N, a.data(), LD, w.data(), IF_REAL(wi.data(), ) left.data(), LD, right.data(),
         LD, work, size, IF_COMPLEX(rwork.data(), ) info);
    });
    const Matrix values = tabulate([&](Int i, Int j) {
        if (i >= N || j >= N) return number(0.0);
        return i == j                                                ? w[i]
               : j == (Real(0.0) < real_part(wi[i]) ? i + 1 : i - 1) ? wi[i]
                                                                     : number(0.0);
    });
    expect_corner(N, N, product(N, N, N, a0, right), product(N, N, N, right, values),
                  {"geev, right"});
    expect_corner(N, N, product(N, N, N, op("C", a0), left),
                  product(N, N, N, left, op("C", values)), {"geev, left"});
    expect(!are_within(left, zeros(), 0.1) && !are_within(right, zeros(), 0.1),
           "geev's vectors are not zero");
}

#if defined(TEST_QD) && !defined(TEST_COMPLEX)
void test_as_sdpa_calls_them()
{
    const Matrix a0 = dominant_matrix();
    Matrix a = a0, b = a0, w(M), v(M), work(3 * M);
    Int size = 3 * M, other = 1;
    Rpotrf("L", M, a.data(), LD, info);
    Rpotrf("L", M, b.data(), LD, &other);
    Rsyev("V", "L", M, a.data(), LD, w.data(), work.data(), size, info);
    Rsyev("V", "L", M, b.data(), LD, v.data(), work.data(), &size, &other);
    Rorgqr(M, N, N, a.data(), LD, w.data(), work.data(), size, info);
    Rorgqr(M, N, N, b.data(), LD, v.data(), work.data(), size, &other);
    expect(other == 0 && are_same(a, b) && are_same(w, v), "info by pointer");
}
#endif

// Each job is what the call does with that factor: A, S, O or N.
template <typename Call>
void test_singular(Word name, Word left, Word right, Int m, Int n, Call call)
{
    const Int k = std::min(m, n);
    const Matrix a0 = dominant_matrix(), untouched(LD * LD, number(7.0));
    Matrix a = a0, u = untouched, vt = untouched;
    Reals s(k);
    with_work(
        [&](T* work, Int size) { call(a.data(), s.data(), u.data(), vt.data(), work, size); });
    expect(info == 0 && std::is_sorted(s.rbegin(), s.rend()) && Real(0.0) < s[k - 1],
           "singular values descend");
    expect(are_same(u, untouched) == (is(left, 'N') || is(left, 'O')) &&
               are_same(vt, untouched) == (is(right, 'N') || is(right, 'O')),
           "only the factors that are asked for are written");

    // Either factor alone diagonalises A^T A or A A^T.
    const Matrix& left_vectors = is(left, 'O') ? a : u;
    const Matrix right_vectors = op("C", is(right, 'O') ? a : vt), sigma = diagonal(k, s),
                 squares = product(k, k, k, sigma, sigma);
    if (!is(left, 'N')) {
        expect_orthonormal(m, is(left, 'A') ? m : k, left_vectors, {name, left, right});
        const Matrix rows = product(k, n, m, op("C", left_vectors), a0);
        expect_corner(k, k, product(k, k, n, rows, op("C", rows)), squares, {name, left, right});
    }
    if (is(right, 'N')) return;
    expect_orthonormal(n, is(right, 'A') ? n : k, right_vectors, {name, left, right});
    const Matrix columns = product(m, k, n, a0, right_vectors);
    if (is(left, 'N'))
        expect_corner(k, k, product(k, k, m, op("C", columns), columns), squares,
                      {name, left, right});
    else
        expect_corner(m, k, columns, product(m, k, k, left_vectors, sigma), {name, left, right});
}

void test_singular(Int m, Int n)
{
    for (Word left : {"All", "s", "O", "none"}) {
        for (Word right : {"a", "Some", "o", "N"}) {
            if (is(left, 'O') && is(right, 'O')) continue;
            test_singular("gesvd", left, right, m, n,
                          [&](T* a, Real* s, T* u, T* vt, T* work, Int size) {
                              CALL(gesvd)
                              (left, right, m, n, a, LD, s, u, LD, vt, LD, work, size,
                               IF_COMPLEX(rwork.data(), ) info);
                          });
        }
        // Only the longer vectors go over A.
        Word job = left, shorter = is(job, 'O') ? "A" : job;
        test_singular("gesdd", m >= n ? job : shorter, m >= n ? shorter : job, m, n,
                      [&](T* a, Real* s, T* u, T* vt, T* work, Int size) {
                          Int integers[8 * M];
                          CALL(gesdd)
                          (job, m, n, a, LD, s, u, LD, vt, LD, work, size,
                           IF_COMPLEX(rwork.data(), ) integers, info);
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
        for (const bool divides : {false, true}) {
            test_eigen(divides, uplo, {});
            test_eigen(divides, uplo, dominant_matrix());
        }
    }
    test_lu();
    test_qr();
    for (Word trans : {"N", BY_KIND("t", "c")}) {
        test_least_squares(trans, M, N);
        test_least_squares(trans, N, M);
    }
    test_least_squares_of_lower_rank();
    test_any_eigenvalues();
#if defined(TEST_QD) && !defined(TEST_COMPLEX)
    test_as_sdpa_calls_them();
#endif
    test_singular(N, 4);
    test_singular(4, N);

    CALL(potrf)("L", 2, static_cast<T*>(nullptr), 1, info);
    expect(info == -4 && reported == BY_KIND("Rpotrf4", "Cpotrf4"),
           "the type's own Mxerbla is called");
    return failures() != 0;
}
