// MPLAPACK's Rgemm, Rsyrk, Rtrmm and Rtrsm for mpreal and for GMP's mpf_class. They are part of
// libblis-mpfr, and need nothing from the C++ library.
#include "operands.hpp"

__attribute__((weak)) void Mxerbla_mpfr(const char* routine, int position);
__attribute__((weak)) void Mxerbla_gmp(const char* routine, int position);

namespace
{

using namespace blis_mplapack;

Handler handler(const mpfr::mpreal&)
{
    return Mxerbla_mpfr;
}

Handler handler(const mpf_class&)
{
    return Mxerbla_gmp;
}

// The stored X of an op(X) that is m x n. It is not read if alpha is zero.
Region factor(bool read, trans_t op, Int m, Int n, Int ld)
{
    if (!read) m = n = 0;
    return op == BLIS_NO_TRANSPOSE ? Region{m, n, ld, BLIS_DENSE} : Region{n, m, ld, BLIS_DENSE};
}

template <typename T>
void gemm(const char* transa, const char* transb, Int m, Int n, Int k, const T& alpha, T* a,
          Int lda, T* b, Int ldb, const T& beta, T* c, Int ldc)
{
    Arguments arguments("Rgemm ", handler(alpha));
    const Transposes op = check_gemm(arguments, transa, transb, m, n, k, lda, ldb, ldc);
    if (!arguments.accepted() || m == 0 || n == 0) return;
    const Range<T> range;
    const Operand<T> times(alpha), keep(beta);
    const bool read = !mpfr_zero_p(times.at);
    const Operand<T> x(a, factor(read, op.a, m, k, lda)), y(b, factor(read, op.b, k, n, ldb)),
        z(c, {m, n, ldc, BLIS_DENSE}, mpfr_zero_p(keep.at) ? Use::written : Use::updated);
    must_succeed(bli_mpfr_gemm(op.a, op.b, m, n, k, times.at, x.at, 1, x.ld, y.at, 1, y.ld, keep.at,
                               z.at, 1, z.ld));
    z.write_back();
}

template <typename T>
void syrk(const char* uplo, const char* trans, Int n, Int k, const T& alpha, T* a, Int lda,
          const T& beta, T* c, Int ldc)
{
    Arguments arguments("Rsyrk ", handler(alpha));
    const RankK form = check_syrk(arguments, uplo, trans, n, k, lda, ldc);
    if (!arguments.accepted() || n == 0) return;
    const Range<T> range;
    const Operand<T> times(alpha), keep(beta);
    const Operand<T> x(a, factor(!mpfr_zero_p(times.at), form.trans, n, k, lda)),
        z(c, {n, n, ldc, form.uplo}, mpfr_zero_p(keep.at) ? Use::written : Use::updated);
    must_succeed(bli_mpfr_syrk(form.uplo, form.trans, n, k, times.at, x.at, 1, x.ld, keep.at, z.at,
                               1, z.ld));
    z.write_back();
}

template <typename T>
void triangular(const char* routine, decltype(bli_mpfr_trmm) operation, const char* side,
                const char* uplo, const char* trans, const char* diag, Int m, Int n, const T& alpha,
                T* a, Int lda, T* b, Int ldb)
{
    Arguments arguments(routine, handler(alpha));
    const Triangle form = check_triangular(arguments, side, uplo, trans, diag, m, n, lda, ldb);
    if (!arguments.accepted() || m == 0 || n == 0) return;
    const Range<T> range;
    const Operand<T> times(alpha);
    const Int order = mpfr_zero_p(times.at) ? 0 : form.side == BLIS_LEFT ? m : n;
    const Operand<T> x(a, {order, order, lda, form.uplo}),
        z(b, {m, n, ldb, BLIS_DENSE}, Use::updated);
    must_succeed(operation(form.side, form.uplo, form.trans, form.diag, m, n, times.at, x.at, 1,
                           x.ld, z.at, 1, z.ld));
    z.write_back();
}

} // namespace

#define REAL mpfr::mpreal
#include "signatures.hpp"

#define REAL mpf_class
#include "signatures.hpp"
