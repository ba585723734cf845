// Each bad argument reaches the program's Mxerbla_dd with the routine's name and the position that
// the BLAS or LAPACK gives it, and leaves the output alone.
#include "dd_checks.hpp"
#include "mplapack_calls.hpp"

void Cgemm(Word transa, Word transb, Int m, Int n, Int k, dd_complex alpha, dd_complex* a, Int lda,
           dd_complex* b, Int ldb, dd_complex beta, dd_complex* c, Int ldc);

namespace
{

std::string reported;
Real a[4] = {1, 1, 1, 1}, c[4] = {7, 7, 7, 7};

void expect_report(const std::string& routine, Int position)
{
    const std::string right = routine + std::to_string(position);
    expect(reported == right && c[0] == 7, right + ", not " + reported);
    reported.clear();
}

// In each table, a row has one bad argument, whose position ends the row.

void test_general()
{
    const struct {
        Word transa, transb;
        Int m, n, k, lda, ldb, ldc, bad;
    } rows[] = {{"x", "N", 1, 1, 1, 1, 1, 1, 1},  {"N", "", 1, 1, 1, 1, 1, 1, 2},
                {"N", "N", -1, 1, 1, 1, 1, 1, 3}, {"N", "N", 1, -1, 1, 1, 1, 1, 4},
                {"N", "N", 1, 1, -1, 1, 1, 1, 5}, {"N", "N", 2, 1, 1, 1, 1, 2, 8},
                {"T", "N", 1, 1, 2, 1, 2, 1, 8},  {"N", "N", 0, 0, 0, 0, 1, 1, 8},
                {"N", "N", 1, 1, 2, 1, 1, 1, 10}, {"N", "C", 1, 2, 1, 1, 1, 1, 10},
                {"N", "N", 2, 1, 1, 2, 1, 1, 13}};
    for (const auto& x : rows) {
        Rgemm(x.transa, x.transb, x.m, x.n, x.k, 1, a, x.lda, a, x.ldb, 0, c, x.ldc);
        expect_report("Rgemm ", x.bad);
        const dd_complex one(1, 0);
        Cgemm(x.transa, x.transb, x.m, x.n, x.k, one, nullptr, x.lda, nullptr, x.ldb, one, nullptr,
              x.ldc);
        expect_report("Cgemm ", x.bad);
    }
}

void test_gemmtr()
{
    const struct {
        Word uplo, transa, transb;
        Int n, k, lda, ldb, ldc, bad;
    } rows[] = {{"N", "N", "N", 1, 1, 1, 1, 1, 1},  {"L", "L", "N", 1, 1, 1, 1, 1, 2},
                {"L", "N", "L", 1, 1, 1, 1, 1, 3},  {"L", "N", "N", -1, 1, 1, 1, 1, 4},
                {"L", "N", "N", 1, -1, 1, 1, 1, 5}, {"L", "T", "N", 1, 2, 1, 2, 1, 8},
                {"L", "N", "T", 2, 1, 2, 1, 2, 10}, {"L", "N", "N", 2, 1, 2, 1, 1, 13}};
    for (const auto& x : rows) {
        Rgemmtr(x.uplo, x.transa, x.transb, x.n, x.k, 1, a, x.lda, a, x.ldb, 0, c, x.ldc);
        expect_report("Rgemmtr", x.bad);
    }
}

void test_symm()
{
    const struct {
        Word side, uplo;
        Int m, n, lda, ldb, ldc, bad;
    } rows[] = {{"U", "U", 1, 1, 1, 1, 1, 1},  {"L", "R", 1, 1, 1, 1, 1, 2},
                {"L", "U", -1, 1, 1, 1, 1, 3}, {"L", "U", 1, -1, 1, 1, 1, 4},
                {"L", "U", 2, 1, 1, 2, 2, 7},  {"R", "U", 1, 2, 1, 1, 1, 7},
                {"R", "U", 2, 1, 1, 1, 2, 9},  {"R", "U", 2, 1, 1, 2, 1, 12}};
    for (const auto& x : rows) {
        Rsymm(x.side, x.uplo, x.m, x.n, 1, a, x.lda, a, x.ldb, 0, c, x.ldc);
        expect_report("Rsymm ", x.bad);
    }
}

void test_rank_k()
{
    const struct {
        Word uplo, trans;
        Int n, k, lda, bad;
    } rows[] = {{"N", "N", 1, 1, 1, 1},  {"U", "U", 1, 1, 1, 2}, {"U", "N", -1, 1, 1, 3},
                {"U", "N", 1, -1, 1, 4}, {"U", "N", 2, 1, 1, 7}, {"U", "T", 1, 2, 1, 7}};
    for (const auto& x : rows) {
        Rsyrk(x.uplo, x.trans, x.n, x.k, 1, a, x.lda, 0, c, 2);
        expect_report("Rsyrk ", x.bad);
        Rsyr2k(x.uplo, x.trans, x.n, x.k, 1, a, x.lda, a, 2, 0, c, 2);
        expect_report("Rsyr2k", x.bad);
    }
    Rsyrk("U", "N", 2, 1, 1, a, 2, 0, c, 1);
    expect_report("Rsyrk ", 10);
    Rsyr2k("U", "T", 1, 2, 1, a, 2, a, 1, 0, c, 1);
    expect_report("Rsyr2k", 9);
    Rsyr2k("U", "N", 2, 1, 1, a, 2, a, 2, 0, c, 1);
    expect_report("Rsyr2k", 12);
}

void test_triangular()
{
    const struct {
        Word side, uplo, trans, diag;
        Int m, n, lda, ldb, bad;
    } rows[] = {{"N", "U", "N", "N", 1, 1, 1, 1, 1},  {"L", "N", "N", "N", 1, 1, 1, 1, 2},
                {"L", "U", "U", "N", 1, 1, 1, 1, 3},  {"L", "U", "N", "T", 1, 1, 1, 1, 4},
                {"L", "U", "N", "N", -1, 1, 1, 1, 5}, {"L", "U", "N", "N", 1, -1, 1, 1, 6},
                {"L", "U", "N", "N", 2, 1, 1, 2, 9},  {"R", "U", "N", "N", 1, 2, 1, 1, 9},
                {"R", "U", "N", "N", 2, 1, 1, 1, 11}};
    for (const auto& x : rows) {
        Rtrmm(x.side, x.uplo, x.trans, x.diag, x.m, x.n, 2, a, x.lda, c, x.ldb);
        expect_report("Rtrmm ", x.bad);
        Rtrsm(x.side, x.uplo, x.trans, x.diag, x.m, x.n, 2, a, x.lda, c, x.ldb);
        expect_report("Rtrsm ", x.bad);
    }
}

// From here on, a row has the position for each routine in turn, or 0 if that lacks the argument.

void test_general_level2()
{
    const struct {
        Word trans;
        Int m, n, lda, incx, incy, gemv, ger;
    } rows[] = {{"L", 1, 1, 1, 1, 1, 1, 0},  {"N", -1, 1, 1, 1, 1, 2, 1},
                {"N", 1, -1, 1, 1, 1, 3, 2}, {"T", 2, 1, 1, 1, 1, 6, 9},
                {"N", 1, 1, 1, 0, 1, 8, 5},  {"N", 1, 1, 1, 1, 0, 11, 7}};
    for (const auto& x : rows) {
        Rgemv(x.trans, x.m, x.n, 1, a, x.lda, a, x.incx, 0, c, x.incy);
        expect_report("Rgemv ", x.gemv);
        if (x.ger == 0) continue;
        Rger(x.m, x.n, 1, a, x.incx, a, x.incy, c, x.lda);
        expect_report("Rger  ", x.ger);
    }
}

void test_symmetric_level2()
{
    const struct {
        Word uplo;
        Int n, lda, incx, incy, symv, syr2, syr;
    } rows[] = {{"N", 1, 1, 1, 1, 1, 1, 1},
                {"L", -1, 1, 1, 1, 2, 2, 2},
                {"L", 2, 1, 1, 1, 5, 9, 7},
                {"L", 1, 1, 0, 1, 7, 5, 5},
                {"L", 1, 1, 1, 0, 10, 7, 0}};
    for (const auto& x : rows) {
        Rsymv(x.uplo, x.n, 1, a, x.lda, a, x.incx, 0, c, x.incy);
        expect_report("Rsymv ", x.symv);
        Rsyr2(x.uplo, x.n, 1, a, x.incx, a, x.incy, c, x.lda);
        expect_report("Rsyr2 ", x.syr2);
        if (x.syr == 0) continue;
        Rsyr(x.uplo, x.n, 1, a, x.incx, c, x.lda);
        expect_report("Rsyr  ", x.syr);
    }
}

void test_triangular_level2()
{
    const struct {
        Word uplo, trans, diag;
        Int n, lda, inc, bad;
    } rows[] = {{"N", "N", "N", 1, 1, 1, 1}, {"L", "L", "N", 1, 1, 1, 2},
                {"L", "N", "L", 1, 1, 1, 3}, {"L", "N", "N", -1, 1, 1, 4},
                {"L", "N", "N", 2, 1, 1, 6}, {"L", "N", "N", 1, 1, 0, 8}};
    for (const auto& x : rows) {
        Rtrmv(x.uplo, x.trans, x.diag, x.n, a, x.lda, c, x.inc);
        expect_report("Rtrmv ", x.bad);
        Rtrsv(x.uplo, x.trans, x.diag, x.n, a, x.lda, c, x.inc);
        expect_report("Rtrsv ", x.bad);
    }
}

// A late argument of each, so that those before it have reached their places.
void test_solvers()
{
    Int info, integers[2] = {1, 1};
    const auto expect_info = [&](Word routine, Int position) {
        expect(info == -position, std::string("info of ") + routine);
        expect_report(routine, position);
    };
    Rpotrf("L", 2, c, 1, info);
    expect_info("Rpotrf", 4);
    Rpotrs("L", 2, 1, a, 2, c, 1, info);
    expect_info("Rpotrs", 7);
    Rposv("L", 2, 1, a, 2, c, 1, info);
    expect_info("Rposv", 7);
    Rgetrf(2, 1, c, 1, integers, info);
    expect_info("Rgetrf", 4);
    Rgetrs("N", 2, 1, a, 2, integers, c, 1, info);
    expect_info("Rgetrs", 8);
    Rgesv(2, 1, a, 2, integers, c, 1, info);
    expect_info("Rgesv", 7);

    Real work[8];
    Rgeqrf(1, 2, c, 1, a, work, 1, info);
    expect_info("Rgeqrf", 7);
    Rorgqr(2, 2, 1, c, 2, a, work, 1, info);
    expect_info("Rorgqr", 8);
    Rormqr("L", "N", 1, 2, 1, a, 1, a, c, 1, work, 1, info);
    expect_info("Rormqr", 12);
    Rgels("N", 1, 1, 1, a, 1, c, 1, work, 1, info);
    expect_info("Rgels", 10);
    Rsyev("N", "L", 2, c, 2, a, work, 4, info);
    expect_info("Rsyev", 8);
    Rsyevd("N", "L", 2, c, 2, a, work, 5, integers, 0, info);
    expect_info("Rsyevd", 10);
    Rgesvd("A", "A", 1, 2, c, 1, a, a, 1, a, 1, work, 8, info);
    expect_info("Rgesvd", 11);
    Rgesdd("A", 1, 2, c, 1, a, a, 1, a, 1, work, 8, integers, info);
    expect_info("Rgesdd", 10);
}

// Rorgqr makes Q in a copy, here of 2^60 bytes.
void test_no_memory()
{
    constexpr Int n = Int{1} << 28;
    Int info;
    Real size;
    try {
        Rorgqr(n, n, 0, c, n, a, &size, n, info);
        expect(false, "a solver without memory returns");
    } catch (const std::bad_alloc&) {
        expect(c[0] == 7, "a solver without memory leaves its output alone");
    }
}

} // namespace

void Mxerbla_dd(const char* routine, int position)
{
    reported += routine + std::to_string(position);
}

int main()
{
    test_general();
    test_gemmtr();
    test_symm();
    test_rank_k();
    test_triangular();
    test_general_level2();
    test_symmetric_level2();
    test_triangular_level2();
    test_solvers();
    test_no_memory();

    Rgemm("x", "x", -1, -1, -1, 1, a, 0, a, 0, 0, c, 0);
    expect_report("Rgemm ", 1);
    Rgemm("N", "N", 0, 0, 0, 1, nullptr, 1, nullptr, 1, 0, nullptr, 1);
    expect(reported.empty(), "an empty product is no error");
    return failures() != 0;
}
