// What a program gets from MPLAPACK's headers: the functions, and a complex class that, like
// MPLAPACK's, is not trivial to copy. The tests are for dd_real, or with -DTEST_QD or
// -DTEST_BINARY128 for that type.
#ifndef MPLAPACK_CALLS_HPP
#define MPLAPACK_CALLS_HPP

#include <qd/qd_real.h>

#include <cstdint>

class dd_complex
{
  public:
    dd_complex(const dd_real& re, const dd_real& im) : re_(re), im_(im)
    {
    }
    // "= default" would change how it is passed.
    dd_complex(const dd_complex& other) : re_(other.re_), im_(other.im_)
    {
    }
    dd_real real() const
    {
        return re_;
    }
    dd_real imag() const
    {
        return im_;
    }

  private:
    dd_real re_, im_;
};

// BITS gives the unit of the library's error bound.
#if defined(TEST_QD)
using Real = qd_real;
constexpr int BITS = 208;
#define MXERBLA Mxerbla_qd
#elif defined(TEST_BINARY128)
#if __LDBL_MANT_DIG__ == 113
using Real = long double;
#else
using Real = __float128;
#endif
constexpr int BITS = 113;
#define MXERBLA Mxerbla__Float128
#else
#define TEST_DD 1
using Real = dd_real;
constexpr int BITS = 106;
#define MXERBLA Mxerbla_dd
#endif

using Int = std::int64_t;
using Word = const char*;

Real Rdot(Int n, Real* x, Int incx, Real* y, Int incy);
Real Rnrm2(Int n, Real* x, Int incx);
Real Rasum(Int n, Real* x, Int incx);
Int iRamax(Int n, Real* x, Int incx);
void Raxpy(Int n, Real alpha, Real* x, Int incx, Real* y, Int incy);
void Rscal(Int n, Real alpha, Real* x, Int incx);
void Rcopy(Int n, Real* x, Int incx, Real* y, Int incy);
void Rswap(Int n, Real* x, Int incx, Real* y, Int incy);

void Rgemv(Word trans, Int m, Int n, Real alpha, Real* a, Int lda, Real* x, Int incx, Real beta,
           Real* y, Int incy);
void Rger(Int m, Int n, Real alpha, Real* x, Int incx, Real* y, Int incy, Real* a, Int lda);
void Rsymv(Word uplo, Int n, Real alpha, Real* a, Int lda, Real* x, Int incx, Real beta, Real* y,
           Int incy);
void Rsyr(Word uplo, Int n, Real alpha, Real* x, Int incx, Real* a, Int lda);
void Rsyr2(Word uplo, Int n, Real alpha, Real* x, Int incx, Real* y, Int incy, Real* a, Int lda);
void Rtrmv(Word uplo, Word trans, Word diag, Int n, Real* a, Int lda, Real* x, Int incx);
void Rtrsv(Word uplo, Word trans, Word diag, Int n, Real* a, Int lda, Real* x, Int incx);

void Rgemm(Word transa, Word transb, Int m, Int n, Int k, Real alpha, Real* a, Int lda, Real* b,
           Int ldb, Real beta, Real* c, Int ldc);
void Rgemmtr(Word uplo, Word transa, Word transb, Int n, Int k, Real alpha, Real* a, Int lda,
             Real* b, Int ldb, Real beta, Real* c, Int ldc);
void Cgemm(Word transa, Word transb, Int m, Int n, Int k, dd_complex alpha, dd_complex* a, Int lda,
           dd_complex* b, Int ldb, dd_complex beta, dd_complex* c, Int ldc);
void Rsymm(Word side, Word uplo, Int m, Int n, Real alpha, Real* a, Int lda, Real* b, Int ldb,
           Real beta, Real* c, Int ldc);
void Rsyrk(Word uplo, Word trans, Int n, Int k, Real alpha, Real* a, Int lda, Real beta, Real* c,
           Int ldc);
void Rsyr2k(Word uplo, Word trans, Int n, Int k, Real alpha, Real* a, Int lda, Real* b, Int ldb,
            Real beta, Real* c, Int ldc);
void Rtrmm(Word side, Word uplo, Word transa, Word diag, Int m, Int n, Real alpha, Real* a, Int lda,
           Real* b, Int ldb);
void Rtrsm(Word side, Word uplo, Word transa, Word diag, Int m, Int n, Real alpha, Real* a, Int lda,
           Real* b, Int ldb);

void Rpotrf(Word uplo, Int n, Real* a, Int lda, Int& info);
void Rpotrs(Word uplo, Int n, Int nrhs, Real* a, Int lda, Real* b, Int ldb, Int& info);
void Rposv(Word uplo, Int n, Int nrhs, Real* a, Int lda, Real* b, Int ldb, Int& info);
void Rgetrf(Int m, Int n, Real* a, Int lda, Int* ipiv, Int& info);
void Rgetrs(Word trans, Int n, Int nrhs, Real* a, Int lda, Int* ipiv, Real* b, Int ldb, Int& info);
void Rgesv(Int n, Int nrhs, Real* a, Int lda, Int* ipiv, Real* b, Int ldb, Int& info);
void Rgeqrf(Int m, Int n, Real* a, Int lda, Real* tau, Real* work, Int lwork, Int& info);
void Rorgqr(Int m, Int n, Int k, Real* a, Int lda, Real* tau, Real* work, Int lwork, Int& info);
void Rormqr(Word side, Word trans, Int m, Int n, Int k, Real* a, Int lda, Real* tau, Real* c,
            Int ldc, Real* work, Int lwork, Int& info);
void Rgels(Word trans, Int m, Int n, Int nrhs, Real* a, Int lda, Real* b, Int ldb, Real* work,
           Int lwork, Int& info);
void Rsyev(Word jobz, Word uplo, Int n, Real* a, Int lda, Real* w, Real* work, Int lwork,
           Int& info);
void Rsyevd(Word jobz, Word uplo, Int n, Real* a, Int lda, Real* w, Real* work, Int lwork,
            Int* iwork, Int liwork, Int& info);
void Rgesvd(Word jobu, Word jobvt, Int m, Int n, Real* a, Int lda, Real* s, Real* u, Int ldu,
            Real* vt, Int ldvt, Real* work, Int lwork, Int& info);
void Rgesdd(Word jobz, Int m, Int n, Real* a, Int lda, Real* s, Real* u, Int ldu, Real* vt,
            Int ldvt, Real* work, Int lwork, Int* iwork, Int& info);

#endif
