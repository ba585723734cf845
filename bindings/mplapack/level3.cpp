// MPLAPACK's level-3 functions for QD's dd_real. The linker matches them by their mangled names, so
// the names of the types matter as much as their layout. They share one object file so that a
// static link takes all of them or none.
#include <qd/dd_real.h>

#include "arguments.hpp"

using blis_mplapack::Arguments;
using mplapackint = std::int64_t;

// As much of MPLAPACK's class as the calling convention sees. Its copy constructor is not trivial,
// so an argument is passed as the address of the caller's copy, and the constructor is not called
// from here.
class dd_complex
{
  public:
    dd_complex(const dd_complex& other);

  private:
    ddcomplex_t value_;
};

static_assert(sizeof(dd_real) == sizeof(ddouble_t), "dd_real is not a pair of doubles");
static_assert(sizeof(dd_complex) == 2 * sizeof(dd_real), "dd_complex is not a pair of dd_reals");
static_assert(sizeof(dim_t) == sizeof(mplapackint), "this client needs a BLIS with 64-bit dim_t");

namespace
{

ddouble_t* dd(dd_real* x)
{
    return reinterpret_cast<ddouble_t*>(x);
}

ddcomplex_t* zz(dd_complex* x)
{
    return reinterpret_cast<ddcomplex_t*>(x);
}

// What the BLAS's checks let through, such as a null matrix, has no way to be reported. The library
// has printed the reason, and the caller must not go on with an output that was never computed.
void must_succeed(err_t error)
{
    if (error != BLIS_SUCCESS) std::abort();
}

// The rows of X as it is stored, if op(X) is rows x columns.
mplapackint stored_rows(trans_t trans, mplapackint rows, mplapackint columns)
{
    return trans == BLIS_NO_TRANSPOSE ? rows : columns;
}

// Rgemm and Cgemm.
struct General {
    const char *transa, *transb;
    mplapackint m, n, k, lda, ldb, ldc;
};

template <typename Call, typename Element>
void general(const char* routine, Call call, General x, const Element* alpha, const Element* a,
             const Element* b, const Element* beta, Element* c)
{
    Arguments arguments(routine);
    const trans_t transa = arguments.trans(1, x.transa);
    const trans_t transb = arguments.trans(2, x.transb);
    arguments.dimension(3, x.m);
    arguments.dimension(4, x.n);
    arguments.dimension(5, x.k);
    arguments.leading_dimension(8, x.lda, stored_rows(transa, x.m, x.k));
    arguments.leading_dimension(10, x.ldb, stored_rows(transb, x.k, x.n));
    arguments.leading_dimension(13, x.ldc, x.m);
    if (arguments.accepted())
        must_succeed(call(transa, transb, x.m, x.n, x.k, alpha, a, 1, x.lda, b, 1, x.ldb, beta, c,
                          1, x.ldc));
}

// Rtrmm and Rtrsm.
struct Triangular {
    const char *side, *uplo, *transa, *diag;
    mplapackint m, n, lda, ldb;
};

void triangular(const char* routine, decltype(bli_ddtrsm) call, Triangular x, dd_real alpha,
                dd_real* a, dd_real* b)
{
    Arguments arguments(routine);
    const side_t side = arguments.side(1, x.side);
    const uplo_t uplo = arguments.uplo(2, x.uplo);
    const trans_t transa = arguments.trans(3, x.transa);
    const diag_t diag = arguments.diag(4, x.diag);
    arguments.dimension(5, x.m);
    arguments.dimension(6, x.n);
    arguments.leading_dimension(9, x.lda, side == BLIS_LEFT ? x.m : x.n);
    arguments.leading_dimension(11, x.ldb, x.m);
    if (arguments.accepted())
        must_succeed(
            call(side, uplo, transa, diag, x.m, x.n, dd(&alpha), dd(a), 1, x.lda, dd(b), 1, x.ldb));
}

} // namespace

// The routines' names are padded to six characters, as MPLAPACK's tests of error exits expect.

void Rgemm(const char* transa, const char* transb, mplapackint m, mplapackint n, mplapackint k,
           dd_real alpha, dd_real* a, mplapackint lda, dd_real* b, mplapackint ldb, dd_real beta,
           dd_real* c, mplapackint ldc)
{
    general("Rgemm ", bli_ddgemm, {transa, transb, m, n, k, lda, ldb, ldc}, dd(&alpha), dd(a),
            dd(b), dd(&beta), dd(c));
}

void Cgemm(const char* transa, const char* transb, mplapackint m, mplapackint n, mplapackint k,
           dd_complex alpha, dd_complex* a, mplapackint lda, dd_complex* b, mplapackint ldb,
           dd_complex beta, dd_complex* c, mplapackint ldc)
{
    general("Cgemm ", bli_zzgemm, {transa, transb, m, n, k, lda, ldb, ldc}, zz(&alpha), zz(a),
            zz(b), zz(&beta), zz(c));
}

void Rsymm(const char* side, const char* uplo, mplapackint m, mplapackint n, dd_real alpha,
           dd_real* a, mplapackint lda, dd_real* b, mplapackint ldb, dd_real beta, dd_real* c,
           mplapackint ldc)
{
    Arguments arguments("Rsymm ");
    const side_t sidea = arguments.side(1, side);
    const uplo_t uploa = arguments.uplo(2, uplo);
    arguments.dimension(3, m);
    arguments.dimension(4, n);
    arguments.leading_dimension(7, lda, sidea == BLIS_LEFT ? m : n);
    arguments.leading_dimension(9, ldb, m);
    arguments.leading_dimension(12, ldc, m);
    if (arguments.accepted())
        must_succeed(bli_ddsymm(sidea, uploa, BLIS_NO_CONJUGATE, BLIS_NO_TRANSPOSE, m, n,
                                dd(&alpha), dd(a), 1, lda, dd(b), 1, ldb, dd(&beta), dd(c), 1,
                                ldc));
}

void Rsyrk(const char* uplo, const char* trans, mplapackint n, mplapackint k, dd_real alpha,
           dd_real* a, mplapackint lda, dd_real beta, dd_real* c, mplapackint ldc)
{
    Arguments arguments("Rsyrk ");
    const uplo_t uploc = arguments.uplo(1, uplo);
    const trans_t op = arguments.trans(2, trans);
    arguments.dimension(3, n);
    arguments.dimension(4, k);
    arguments.leading_dimension(7, lda, stored_rows(op, n, k));
    arguments.leading_dimension(10, ldc, n);
    if (arguments.accepted())
        must_succeed(
            bli_ddsyrk(uploc, op, n, k, dd(&alpha), dd(a), 1, lda, dd(&beta), dd(c), 1, ldc));
}

void Rsyr2k(const char* uplo, const char* trans, mplapackint n, mplapackint k, dd_real alpha,
            dd_real* a, mplapackint lda, dd_real* b, mplapackint ldb, dd_real beta, dd_real* c,
            mplapackint ldc)
{
    Arguments arguments("Rsyr2k");
    const uplo_t uploc = arguments.uplo(1, uplo);
    const trans_t op = arguments.trans(2, trans);
    arguments.dimension(3, n);
    arguments.dimension(4, k);
    arguments.leading_dimension(7, lda, stored_rows(op, n, k));
    arguments.leading_dimension(9, ldb, stored_rows(op, n, k));
    arguments.leading_dimension(12, ldc, n);
    if (arguments.accepted())
        must_succeed(bli_ddsyr2k(uploc, op, op, n, k, dd(&alpha), dd(a), 1, lda, dd(b), 1, ldb,
                                 dd(&beta), dd(c), 1, ldc));
}

void Rtrmm(const char* side, const char* uplo, const char* transa, const char* diag, mplapackint m,
           mplapackint n, dd_real alpha, dd_real* a, mplapackint lda, dd_real* b, mplapackint ldb)
{
    triangular("Rtrmm ", bli_ddtrmm, {side, uplo, transa, diag, m, n, lda, ldb}, alpha, a, b);
}

void Rtrsm(const char* side, const char* uplo, const char* transa, const char* diag, mplapackint m,
           mplapackint n, dd_real alpha, dd_real* a, mplapackint lda, dd_real* b, mplapackint ldb)
{
    triangular("Rtrsm ", bli_ddtrsm, {side, uplo, transa, diag, m, n, lda, ldb}, alpha, a, b);
}
