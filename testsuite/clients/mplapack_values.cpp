// Every option of MPLAPACK's BLAS, against loops in the type's own arithmetic.
#include "mplapack_matrices.hpp"

namespace
{

const T zero = number(0.0), one = number(1.0);

// ---- Matrices ----

void test_gemm(Word transa, Word transb)
{
    const T alpha = random_number(), beta = random_number();
    Matrix a = random_matrix(), b = random_matrix(), c = random_matrix();
    const Matrix right = update(M, N, K, alpha, op(transa, a), op(transb, b), beta, c);
    CALL(gemm)(transa, transb, M, N, K, alpha, a.data(), LD, b.data(), LD, beta, c.data(), LD);
    expect_close(c, right, bound(K), {"gemm", transa, transb});
}

void test_gemmtr(Word uplo, Word transa, Word transb)
{
    const T alpha = random_number(), beta = random_number();
    Matrix a = random_matrix(), b = random_matrix(), c = random_matrix();
    const Matrix right = update(N, N, K, alpha, op(transa, a), op(transb, b), beta, c);
    const Matrix before = c;
    CALL(gemmtr)(uplo, transa, transb, N, K, alpha, a.data(), LD, b.data(), LD, beta, c.data(), LD);
    expect_close(c, merge(uplo, right, before), bound(K), {"gemmtr", uplo, transa, transb});
}

void test_symm(Word side, Word uplo)
{
    const T alpha = random_number(), beta = random_number();
    Matrix a = random_matrix(), b = random_matrix(), c = random_matrix();
    const Matrix right = update(side, alpha, merge(uplo, a, op("T", a)), b, beta, c);
    CALL(symm)(side, uplo, M, N, alpha, a.data(), LD, b.data(), LD, beta, c.data(), LD);
    expect_close(c, right, bound(M), {"symm", side, uplo});
}

#ifdef TEST_COMPLEX
void test_hermitian_level3(Word side, Word uplo, Word trans)
{
    const T alpha = random_number();
    const Real r = random_real(), beta = random_real();
    Matrix a = random_matrix(), b = random_matrix();
    const Matrix x = op(trans, a), y = op(trans, b), c0 = hermitian(uplo, random_matrix());
    Matrix c = c0;
    Chemm(side, uplo, M, N, alpha, a.data(), LD, b.data(), LD, number(beta), c.data(), LD);
    expect_close(c, update(side, alpha, hermitian(uplo, a), b, number(beta), c0), bound(M),
                 {"hemm", side, uplo});

    c = c0;
    Cherk(uplo, trans, N, K, r, a.data(), LD, beta, c.data(), LD);
    expect_close(c, merge(uplo, update(N, N, K, number(r), x, op("C", x), number(beta), c0), c0),
                 bound(K), {"herk", uplo, trans});

    c = c0;
    Cher2k(uplo, trans, N, K, alpha, a.data(), LD, b.data(), LD, beta, c.data(), LD);
    const Matrix half = update(N, N, K, alpha, x, op("C", y), number(beta), c0);
    expect_close(c, merge(uplo, update(N, N, K, conjugate(alpha), y, op("C", x), one, half), c0),
                 bound(2 * K), {"her2k", uplo, trans});

    c = b;
    Cherk(uplo, trans, N, K, 0.0, a.data(), LD, 1.0, c.data(), LD);
    Cher2k(uplo, trans, N, K, zero, a.data(), LD, a.data(), LD, 1.0, c.data(), LD);
    expect(are_same(c, b), "an update that adds nothing leaves the diagonal's imaginary parts");
}
#endif

void test_rank_k(Word uplo, Word trans)
{
    IF_COMPLEX(if (is(trans, 'C')) return;)
    const T alpha = random_number(), beta = random_number();
    Matrix a = random_matrix(), b = random_matrix(), c = random_matrix();
    const Matrix x = op(trans, a), y = op(trans, b);

    Matrix right = merge(uplo, update(N, N, K, alpha, x, op("T", x), beta, c), c);
    CALL(syrk)(uplo, trans, N, K, alpha, a.data(), LD, beta, c.data(), LD);
    expect_close(c, right, bound(K), {"syrk", uplo, trans});

    c = random_matrix();
    const Matrix half = update(N, N, K, alpha, x, op("T", y), beta, c);
    right = merge(uplo, update(N, N, K, alpha, y, op("T", x), one, half), c);
    CALL(syr2k)(uplo, trans, N, K, alpha, a.data(), LD, b.data(), LD, beta, c.data(), LD);
    expect_close(c, right, bound(2 * K), {"syr2k", uplo, trans});
}

void test_triangular(Word side, Word uplo, Word trans, Word diag)
{
    Matrix a = dominant_matrix();
    const Matrix t = op(trans, triangle(uplo, diag, a));
    const T alpha = random_number();
    const Matrix b = random_matrix();

    Matrix x = b;
    CALL(trmm)(side, uplo, trans, diag, M, N, alpha, a.data(), LD, x.data(), LD);
    expect_close(x, update(side, alpha, t, b, zero, b), bound(M),
                 {"trmm", side, uplo, trans, diag});

    // The bound on the residual is twice that of a product.
    x = b;
    CALL(trsm)(side, uplo, trans, diag, M, N, alpha, a.data(), LD, x.data(), LD);
    expect_close(update(side, one, t, x, zero, x), update(M, N, 0, zero, b, b, alpha, b),
                 4 * bound(M), {"trsm", side, uplo, trans, diag});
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
    return tabulate([&](Int i, Int j) { return j == 0 && i < n ? x[place(i, n, inc)] : zero; });
}

// x, with that column stored in it.
Matrix stored(Int n, const Matrix& from, Matrix x, Int inc)
{
    for (Int i = 0; i < n; i++)
        x[place(i, n, inc)] = from[i];
    return x;
}

void expect_near(const T& x, const T& y, double limit, Word routine)
{
    expect_close({x}, {y}, limit, {routine});
}

// An increment may be zero.
void test_sums(Int n, Int incx, Int incy)
{
    Matrix x = random_matrix(), y = random_matrix();
    T dot = zero, conjugated = zero, squares = zero;
    Real sum = 0.0;
    Int largest = 0;
    for (Int i = 0; i < n; i++) {
        const T &xi = x[place(i, n, incx)], &yi = y[place(i, n, incy)];
        dot = dot + xi * yi;
        conjugated = conjugated + conjugate(xi) * yi;
        squares = squares + conjugate(xi) * xi;
        if (incx < 1) continue;
        sum = sum + magnitude(xi);
        if (largest == 0 || magnitude(x[place(largest - 1, n, incx)]) < magnitude(xi))
            largest = i + 1;
    }
    expect_near(BY_KIND(Rdot, Cdotu)(n, x.data(), incx, y.data(), incy), dot, bound(n), "dot");
    expect_near(BY_KIND(Rdot, Cdotc)(n, x.data(), incx, y.data(), incy), conjugated, bound(n),
                "dotc");
    const T norm = number(BY_KIND(Rnrm2, RCnrm2)(n, x.data(), incx));
    expect_near(norm * number(magnitude(norm)), squares, 2 * bound(n), "nrm2");
    expect_near(number(BY_KIND(Rasum, RCasum)(n, x.data(), incx)), number(sum), bound(n), "asum");
    expect(BY_KIND(iRamax, iCamax)(n, x.data(), incx) == largest, "amax");
}

void test_updates(Int n, Int incx, Int incy)
{
    const T alpha = random_number();
    const Matrix x0 = random_matrix(), y0 = random_matrix();
    Matrix x = x0, y = y0, added = y0, scaled = x0, by_real = x0, copied = y0, swapped_x = x0,
           swapped_y = y0;
    for (Int i = 0; i < n; i++) {
        const Int ix = place(i, n, incx), iy = place(i, n, incy);
        added[iy] = added[iy] + alpha * x0[ix];
        copied[iy] = x0[ix];
        std::swap(swapped_x[ix], swapped_y[iy]);
        if (incx < 1) continue;
        scaled[ix] = alpha * x0[ix];
        by_real[ix] = number(real_part(alpha)) * x0[ix];
    }
    CALL(axpy)(n, alpha, x.data(), incx, y.data(), incy);
    expect_close(y, added, bound(incy == 0 ? n : 1), {"axpy"});
    CALL(scal)(n, alpha, x.data(), incx);
    expect_close(x, scaled, bound(1), {"scal"});
    x = x0;
    BY_KIND(Rscal, CRscal)(n, real_part(alpha), x.data(), incx);
    expect_close(x, by_real, bound(1), {"scal by a real number"});
    x = x0, y = y0;
    CALL(copy)(n, x.data(), incx, y.data(), incy);
    expect(are_same(y, copied), "copy");
    y = y0;
    CALL(swap)(n, x.data(), incx, y.data(), incy);
    expect(are_same(x, swapped_x) && are_same(y, swapped_y), "swap");
}

void test_special_vectors()
{
    T* const none = nullptr;
    const T two = number(2.0);
    for (const Int n : {0, -2}) {
        expect(are_same({BY_KIND(Rdot, Cdotu)(n, none, -1, none, 1),
                         number(BY_KIND(Rnrm2, RCnrm2)(n, none, 1)),
                         number(BY_KIND(Rasum, RCasum)(n, none, 1))},
                        zeros()) &&
                   BY_KIND(iRamax, iCamax)(n, none, 1) == 0,
               "empty vectors");
        CALL(axpy)(n, two, none, -1, none, 1);
        CALL(scal)(n, two, none, 1);
        CALL(copy)(n, none, 1, none, -1);
        CALL(swap)(n, none, 1, none, -1);
    }
    T x[] = {one, number(-3.0), number(3.0), two};
    expect(BY_KIND(iRamax, iCamax)(4, x, 1) == 2, "amax takes the first of equals");
    CALL(axpy)(4, two, x, 1, x, 1);
    expect(are_same({x[0], x[1], x[3]}, {number(3.0), number(-9.0), number(6.0)}),
           "axpy of a vector to itself");
    CALL(axpy)(1, one, x + 1, 1, x + 3, 1);
    expect_near(x[3], number(-3.0), 0, "axpy by 1");
    CALL(gemv)("N", 2, 0, one, none, 2, none, 1, two, x, 1);
    expect_near(x[0], number(3.0), 0, "gemv with no columns leaves y alone");

#ifndef TEST_GMP
    T nan = number(std::nan("")), y = nan;
    CALL(gemv)("N", 1, 1, two, x, 1, x, 1, zero, &y, 1);
    expect_near(y, number(18.0), 0, "gemv does not read y if beta is zero");
    CALL(gemv)("N", 1, 1, zero, &nan, 1, &nan, 1, two, &y, 1);
    CALL(axpy)(1, zero, &nan, 1, &y, 1);
    BY_KIND(Rger, Cgeru)(1, 1, zero, &nan, 1, &nan, 1, &y, 1);
    expect_near(y, number(36.0), 0, "what a zero alpha multiplies is not read");
#endif
}

void test_general_level2(Word trans, Int rows, Int columns, Int incx, Int incy)
{
    const T alpha = random_number(), beta = random_number();
    Matrix a = random_matrix(), x = random_matrix(), y = random_matrix();
    const Int m = is(trans, 'N') ? rows : columns, n = rows + columns - m;
    Matrix right =
        update(m, 1, n, alpha, op(trans, a), column(n, x, incx), beta, column(m, y, incy));
    right = stored(m, right, y, incy);
    CALL(gemv)(trans, rows, columns, alpha, a.data(), LD, x.data(), incx, beta, y.data(), incy);
    expect_close(y, right, bound(n), {"gemv", trans});

    y = random_matrix();
    right = update(m, n, 1, alpha, column(m, x, incx), op("T", column(n, y, incy)), one, a);
    BY_KIND(Rger, Cgeru)(m, n, alpha, x.data(), incx, y.data(), incy, a.data(), LD);
    expect_close(a, right, bound(1), {"ger"});

    right = update(m, n, 1, alpha, column(m, x, incx), op("C", column(n, y, incy)), one, a);
    BY_KIND(Rger, Cgerc)(m, n, alpha, x.data(), incx, y.data(), incy, a.data(), LD);
    expect_close(a, right, bound(2), {"gerc"});
}

void test_symmetric_level2(Word uplo, Int n, Int incx, Int incy)
{
    const T alpha = random_number(), beta = random_number();
    const Matrix a0 = hermitian(uplo, random_matrix());
    Matrix a = a0, x = random_matrix(), y = random_matrix();
    const Matrix u = column(n, x, incx), v = column(n, y, incy);

    BY_KIND(Rsyr, Cher)(uplo, n, real_part(alpha), x.data(), incx, a.data(), LD);
    expect_close(a,
                 merge(uplo, update(n, n, 1, number(real_part(alpha)), u, op("C", u), one, a0), a0),
                 bound(1), {"syr", uplo});

    a = a0;
    const Matrix half = update(n, n, 1, alpha, u, op("C", v), one, a0);
    BY_KIND(Rsyr2, Cher2)(uplo, n, alpha, x.data(), incx, y.data(), incy, a.data(), LD);
    expect_close(a, merge(uplo, update(n, n, 1, conjugate(alpha), v, op("C", u), one, half), a0),
                 bound(2), {"syr2", uplo});

    a = merge(uplo, a0, random_matrix());
    const Matrix right = stored(n, update(n, 1, n, alpha, a0, u, beta, v), y, incy);
    BY_KIND(Rsymv, Chemv)(uplo, n, alpha, a.data(), LD, x.data(), incx, beta, y.data(), incy);
    expect_close(y, right, bound(n), {"symv", uplo});
}

void test_triangular_level2(Word uplo, Word trans, Word diag, Int n, Int inc)
{
    Matrix a = dominant_matrix();
    const Matrix t = op(trans, triangle(uplo, diag, a)), b = random_matrix();
    const auto times_t = [&](const Matrix& x) {
        return stored(n, update(n, 1, n, one, t, column(n, x, inc), zero, x), x, inc);
    };
    Matrix x = b;
    CALL(trmv)(uplo, trans, diag, n, a.data(), LD, x.data(), inc);
    expect_close(x, times_t(b), bound(n), {"trmv", uplo, trans, diag});
    x = b;
    CALL(trsv)(uplo, trans, diag, n, a.data(), LD, x.data(), inc);
    expect_close(times_t(x), b, 4 * bound(n), {"trsv", uplo, trans, diag});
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
#ifdef TEST_COMPLEX
    test_hermitian_level3("Left", "u", "N");
    test_hermitian_level3("r", "Lower", "c");
#endif
    // The small sizes take the loops for short calls, and 150 is more than a block of asum's.
    const Int increments[][2] = {{1, 1}, {2, -3}, {-1, 2}, {0, 1}, {-2, 0}};
    for (const auto& inc : increments) {
        for (const Int n : {150, 3, 1}) {
            test_sums(n, inc[0], inc[1]);
            test_updates(n, inc[0], inc[1]);
        }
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
