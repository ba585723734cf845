// Every option of MPLAPACK's BLAS, against loops in the type's own arithmetic.
#include "mplapack_matrices.hpp"

namespace
{

// ---- Matrices ----

void test_gemm(Word transa, Word transb)
{
    const Real alpha = random_real(), beta = random_real();
    Matrix a = random_matrix(), b = random_matrix(), c = random_matrix();
    const Matrix right = update(M, N, K, alpha, op(transa, a), op(transb, b), beta, c);
    Rgemm(transa, transb, M, N, K, alpha, a.data(), LD, b.data(), LD, beta, c.data(), LD);
    expect_close(c, right, bound(K), {"Rgemm", transa, transb});
}

void test_gemmtr(Word uplo, Word transa, Word transb)
{
    const Real alpha = random_real(), beta = random_real();
    Matrix a = random_matrix(), b = random_matrix(), c = random_matrix();
    const Matrix right = update(N, N, K, alpha, op(transa, a), op(transb, b), beta, c);
    const Matrix before = c;
    Rgemmtr(uplo, transa, transb, N, K, alpha, a.data(), LD, b.data(), LD, beta, c.data(), LD);
    expect_close(c, merge(uplo, right, before), bound(K), {"Rgemmtr", uplo, transa, transb});
}

#ifdef TEST_DD
std::vector<dd_complex> join(const Matrix& re, const Matrix& im)
{
    std::vector<dd_complex> z;
    for (std::size_t i = 0; i < re.size(); i++)
        z.emplace_back(re[i], im[i]);
    return z;
}

void test_complex_gemm(Word transa, Word transb)
{
    const dd_complex alpha(random_real(), random_real()), beta(random_real(), random_real());
    const Matrix ar = random_matrix(), ai = random_matrix(), br = random_matrix(),
                 bi = random_matrix(), cr = random_matrix(), ci = random_matrix();
    auto a = join(ar, ai), b = join(br, bi), c = join(cr, ci);
    Cgemm(transa, transb, M, N, K, alpha, a.data(), LD, b.data(), LD, beta, c.data(), LD);

    const auto product = [&](const Matrix& x, const Matrix& y, double sign, const Matrix& sum) {
        return update(M, N, K, sign, op(transa, x), op(transb, y), 1, sum);
    };
    const double sa = is(transa, 'C') ? -1 : 1, sb = is(transb, 'C') ? -1 : 1;
    const Matrix zero(LD * LD);
    const Matrix pr = product(ar, br, 1, product(ai, bi, -sa * sb, zero));
    const Matrix pi = product(ar, bi, sb, product(ai, br, sa, zero));

    // The library's complex bound is 4 times the real one, on moduli whose product is below 3.
    bool close = true;
    for (Int i = 0; i < LD * LD; i++) {
        Real re = cr[i], im = ci[i];
        if (i % LD < M && i / LD < N) {
            re = alpha.real() * pr[i] - alpha.imag() * pi[i] + beta.real() * cr[i] -
                 beta.imag() * ci[i];
            im = alpha.real() * pi[i] + alpha.imag() * pr[i] + beta.real() * ci[i] +
                 beta.imag() * cr[i];
        }
        close = close && abs(c[i].real() - re) <= 12 * bound(K) &&
                abs(c[i].imag() - im) <= 12 * bound(K);
    }
    expect(close, std::string("Cgemm ") + transa + " " + transb);
}
#endif

void test_symm(Word side, Word uplo)
{
    const Real alpha = random_real(), beta = random_real();
    Matrix a = random_matrix(), b = random_matrix(), c = random_matrix();
    const Matrix right = update(side, alpha, merge(uplo, a, op("T", a)), b, beta, c);
    Rsymm(side, uplo, M, N, alpha, a.data(), LD, b.data(), LD, beta, c.data(), LD);
    expect_close(c, right, bound(M), {"Rsymm", side, uplo});
}

void test_rank_k(Word uplo, Word trans)
{
    const Real alpha = random_real(), beta = random_real();
    Matrix a = random_matrix(), b = random_matrix(), c = random_matrix();
    const Matrix x = op(trans, a), y = op(trans, b);

    Matrix right = merge(uplo, update(N, N, K, alpha, x, op("T", x), beta, c), c);
    Rsyrk(uplo, trans, N, K, alpha, a.data(), LD, beta, c.data(), LD);
    expect_close(c, right, bound(K), {"Rsyrk", uplo, trans});

    c = random_matrix();
    const Matrix half = update(N, N, K, alpha, x, op("T", y), beta, c);
    right = merge(uplo, update(N, N, K, alpha, y, op("T", x), 1, half), c);
    Rsyr2k(uplo, trans, N, K, alpha, a.data(), LD, b.data(), LD, beta, c.data(), LD);
    expect_close(c, right, bound(2 * K), {"Rsyr2k", uplo, trans});
}

void test_triangular(Word side, Word uplo, Word trans, Word diag)
{
    Matrix a = dominant_matrix();
    const Matrix t = op(trans, triangle(uplo, diag, a));
    const Real alpha = random_real();
    const Matrix b = random_matrix();

    Matrix x = b;
    Rtrmm(side, uplo, trans, diag, M, N, alpha, a.data(), LD, x.data(), LD);
    expect_close(x, update(side, alpha, t, b, 0, b), bound(M), {"Rtrmm", side, uplo, trans, diag});

    // The bound on the residual is twice that of a product.
    x = b;
    Rtrsm(side, uplo, trans, diag, M, N, alpha, a.data(), LD, x.data(), LD);
    expect_close(update(side, 1, t, x, 0, x), update(M, N, 0, 0, b, b, alpha, b), 4 * bound(M),
                 {"Rtrsm", side, uplo, trans, diag});
}

// ---- Vectors ----

// The place of element i of n, in the BLAS's storage.
Int place(Int i, Int n, Int inc)
{
    return inc < 0 ? (n - 1 - i) * -inc : i * inc;
}

// The vector that x stores, as the first column of a matrix.
Matrix column(Int n, const Matrix& x, Int inc)
{
    return tabulate([&](Int i, Int j) { return j == 0 && i < n ? x[place(i, n, inc)] : Real(0); });
}

// x, with that column stored in it.
Matrix stored(Int n, const Matrix& from, Matrix x, Int inc)
{
    for (Int i = 0; i < n; i++)
        x[place(i, n, inc)] = from[i];
    return x;
}

void expect_near(Real x, Real y, double limit, Word routine)
{
    expect(magnitude(x - y) <= limit, routine);
}

// An increment may be zero.
void test_level1(Int n, Int incx, Int incy)
{
    const Real alpha = random_real();
    const Matrix x0 = random_matrix(), y0 = random_matrix();
    Matrix x = x0, y = y0, added = y0, scaled = x0, copied = y0, swapped_x = x0, swapped_y = y0;
    Real dot = 0, squares = 0, sum = 0;
    Int largest = 0;
    for (Int i = 0; i < n; i++) {
        const Int ix = place(i, n, incx), iy = place(i, n, incy);
        dot += x0[ix] * y0[iy];
        squares += x0[ix] * x0[ix];
        added[iy] += alpha * x0[ix];
        copied[iy] = x0[ix];
        std::swap(swapped_x[ix], swapped_y[iy]);
        if (incx < 1) continue;
        sum += magnitude(x0[ix]);
        scaled[ix] *= alpha;
        if (largest == 0 || magnitude(x0[ix]) > magnitude(x0[(largest - 1) * incx]))
            largest = i + 1;
    }
    expect_near(Rdot(n, x.data(), incx, y.data(), incy), dot, bound(n), "Rdot");
    const Real norm = Rnrm2(n, x.data(), incx);
    expect_near(norm * magnitude(norm), squares, 2 * bound(n), "Rnrm2");
    expect_near(Rasum(n, x.data(), incx), sum, bound(n), "Rasum");
    expect(iRamax(n, x.data(), incx) == largest, "iRamax");

    Raxpy(n, alpha, x.data(), incx, y.data(), incy);
    expect_close(y, added, bound(incy == 0 ? n : 1), {"Raxpy"});
    Rscal(n, alpha, x.data(), incx);
    expect_close(x, scaled, bound(1), {"Rscal"});
    x = x0, y = y0;
    Rcopy(n, x.data(), incx, y.data(), incy);
    expect(y == copied, "Rcopy");
    y = y0;
    Rswap(n, x.data(), incx, y.data(), incy);
    expect(x == swapped_x && y == swapped_y, "Rswap");
}

void test_special_vectors()
{
    for (const Int n : {0, -2}) {
        expect(Rdot(n, nullptr, -1, nullptr, 1) == 0 && Rnrm2(n, nullptr, 1) == 0 &&
                   Rasum(n, nullptr, 1) == 0 && iRamax(n, nullptr, 1) == 0,
               "empty vectors");
        Raxpy(n, 2, nullptr, -1, nullptr, 1);
        Rscal(n, 2, nullptr, 1);
        Rcopy(n, nullptr, 1, nullptr, -1);
        Rswap(n, nullptr, 1, nullptr, -1);
    }
    Real x[] = {1, -3, 3, 2};
    expect(iRamax(4, x, 1) == 2, "iRamax takes the first of equals");
    Raxpy(4, 2, x, 1, x, 1);
    expect(x[0] == 3 && x[1] == -9 && x[3] == 6, "Raxpy of a vector to itself");
    Rgemv("N", 2, 0, 1, nullptr, 2, nullptr, 1, 5, x, 1);
    expect(x[0] == 3, "Rgemv with no columns leaves y alone");

    Real nan = std::nan(""), y = nan;
    Rgemv("N", 1, 1, 2, x, 1, x, 1, 0, &y, 1);
    expect(y == 18, "Rgemv does not read y if beta is zero");
    Rgemv("N", 1, 1, 0, &nan, 1, &nan, 1, 2, &y, 1);
    Raxpy(1, 0, &nan, 1, &y, 1);
    Rger(1, 1, 0, &nan, 1, &nan, 1, &y, 1);
    expect(y == 36, "what a zero alpha multiplies is not read");
}

void test_general_level2(Word trans, Int rows, Int columns, Int incx, Int incy)
{
    const Real alpha = random_real(), beta = random_real();
    Matrix a = random_matrix(), x = random_matrix(), y = random_matrix();
    const Int m = is(trans, 'N') ? rows : columns, n = rows + columns - m;
    Matrix right =
        update(m, 1, n, alpha, op(trans, a), column(n, x, incx), beta, column(m, y, incy));
    right = stored(m, right, y, incy);
    Rgemv(trans, rows, columns, alpha, a.data(), LD, x.data(), incx, beta, y.data(), incy);
    expect_close(y, right, bound(n), {"Rgemv", trans});

    y = random_matrix();
    right = update(m, n, 1, alpha, column(m, x, incx), op("T", column(n, y, incy)), 1, a);
    Rger(m, n, alpha, x.data(), incx, y.data(), incy, a.data(), LD);
    expect_close(a, right, bound(1), {"Rger"});
}

void test_symmetric_level2(Word uplo, Int n, Int incx, Int incy)
{
    const Real alpha = random_real(), beta = random_real();
    const Matrix a0 = random_matrix();
    Matrix a = a0, x = random_matrix(), y = random_matrix();
    const Matrix u = column(n, x, incx), v = column(n, y, incy);

    Rsyr(uplo, n, alpha, x.data(), incx, a.data(), LD);
    expect_close(a, merge(uplo, update(n, n, 1, alpha, u, op("T", u), 1, a0), a0), bound(1),
                 {"Rsyr", uplo});

    a = a0;
    const Matrix half = update(n, n, 1, alpha, u, op("T", v), 1, a0);
    Rsyr2(uplo, n, alpha, x.data(), incx, y.data(), incy, a.data(), LD);
    expect_close(a, merge(uplo, update(n, n, 1, alpha, v, op("T", u), 1, half), a0), bound(2),
                 {"Rsyr2", uplo});

    a = a0;
    const Matrix right =
        stored(n, update(n, 1, n, alpha, merge(uplo, a, op("T", a)), u, beta, v), y, incy);
    Rsymv(uplo, n, alpha, a.data(), LD, x.data(), incx, beta, y.data(), incy);
    expect_close(y, right, bound(n), {"Rsymv", uplo});
}

void test_triangular_level2(Word uplo, Word trans, Word diag, Int n, Int inc)
{
    Matrix a = dominant_matrix();
    const Matrix t = op(trans, triangle(uplo, diag, a)), b = random_matrix();
    const auto times_t = [&](const Matrix& x) {
        return stored(n, update(n, 1, n, 1, t, column(n, x, inc), 0, x), x, inc);
    };
    Matrix x = b;
    Rtrmv(uplo, trans, diag, n, a.data(), LD, x.data(), inc);
    expect_close(x, times_t(b), bound(n), {"Rtrmv", uplo, trans, diag});
    x = b;
    Rtrsv(uplo, trans, diag, n, a.data(), LD, x.data(), inc);
    expect_close(times_t(x), b, 4 * bound(n), {"Rtrsv", uplo, trans, diag});
}

} // namespace

// Each option comes in either case, as a word or a letter.
int main()
{
    const auto transposes = {"NoTranspose", "t", "C"};
    for (Word transa : transposes) {
        for (Word transb : {"n", "Transpose", "conj"}) {
            test_gemm(transa, transb);
            test_gemmtr("Lower", transa, transb);
            test_gemmtr("u", transa, transb);
#ifdef TEST_DD
            test_complex_gemm(transa, transb);
#endif
        }
    }
    for (Word uplo : {"l", "UPPER"}) {
        for (Word side : {"Left", "r"})
            test_symm(side, uplo);
        for (Word trans : transposes) {
            test_rank_k(uplo, trans);
            for (Word diag : {"Unit", "n"}) {
                test_triangular("l", uplo, trans, diag);
                test_triangular("Right", uplo, trans, diag);
                test_triangular_level2(uplo, trans, diag, M, 1);
                for (const Int n : {M, Int{4}, Int{2}})
                    test_triangular_level2(uplo, trans, diag, n, -2);
            }
        }
    }
    // The small sizes take the loops for short calls, and 150 is more than a block of Rasum's.
    const Int increments[][2] = {{1, 1}, {2, -3}, {-1, 2}, {0, 1}, {-2, 0}};
    for (const auto& inc : increments) {
        for (const Int n : {150, 3, 1})
            test_level1(n, inc[0], inc[1]);
        if (inc[0] == 0 || inc[1] == 0) continue;
        for (const Int n : {M, Int{3}, Int{2}}) {
            for (Word trans : transposes)
                test_general_level2(trans, n, n / 2 + n % 2, inc[0], inc[1]);
            test_symmetric_level2("Lower", n, inc[0], inc[1]);
            test_symmetric_level2("u", n, inc[0], inc[1]);
        }
    }
    test_special_vectors();
    return failures() != 0;
}
