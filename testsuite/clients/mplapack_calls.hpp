// The routines as MPLAPACK's headers declare them, for elements T. Their integers have 64 bits, or
// with -DTEST_INT32 32.
#ifndef MPLAPACK_CALLS_HPP
#define MPLAPACK_CALLS_HPP

#include <cstdint>

#include "mplapack_classes.hpp"

#ifdef TEST_INT32
using Int = std::int32_t;
#else
using Int = std::int64_t;
#endif
using Word = const char*;

T BY_KIND(Rdot, Cdotu)(Int n, T* x, Int incx, T* y, Int incy);
Real BY_KIND(Rnrm2, RCnrm2)(Int n, T* x, Int incx);
Real BY_KIND(Rasum, RCasum)(Int n, T* x, Int incx);
Int BY_KIND(iRamax, iCamax)(Int n, T* x, Int incx);
void CALL(axpy)(Int n, T alpha, T* x, Int incx, T* y, Int incy);
void CALL(scal)(Int n, T alpha, T* x, Int incx);
void CALL(copy)(Int n, T* x, Int incx, T* y, Int incy);
void CALL(swap)(Int n, T* x, Int incx, T* y, Int incy);

void CALL(gemv)(Word trans, Int m, Int n, T alpha, T* a, Int lda, T* x, Int incx, T beta, T* y,
                Int incy);
void BY_KIND(Rger, Cgeru)(Int m, Int n, T alpha, T* x, Int incx, T* y, Int incy, T* a, Int lda);
void BY_KIND(Rsymv, Chemv)(Word uplo, Int n, T alpha, T* a, Int lda, T* x, Int incx, T beta, T* y,
                           Int incy);
void BY_KIND(Rsyr, Cher)(Word uplo, Int n, Real alpha, T* x, Int incx, T* a, Int lda);
void BY_KIND(Rsyr2, Cher2)(Word uplo, Int n, T alpha, T* x, Int incx, T* y, Int incy, T* a,
                           Int lda);
void CALL(trmv)(Word uplo, Word trans, Word diag, Int n, T* a, Int lda, T* x, Int incx);
void CALL(trsv)(Word uplo, Word trans, Word diag, Int n, T* a, Int lda, T* x, Int incx);

void CALL(gemm)(Word transa, Word transb, Int m, Int n, Int k, T alpha, T* a, Int lda, T* b,
                Int ldb, T beta, T* c, Int ldc);
void CALL(gemmtr)(Word uplo, Word transa, Word transb, Int n, Int k, T alpha, T* a, Int lda, T* b,
                  Int ldb, T beta, T* c, Int ldc);
void CALL(symm)(Word side, Word uplo, Int m, Int n, T alpha, T* a, Int lda, T* b, Int ldb, T beta,
                T* c, Int ldc);
void CALL(syrk)(Word uplo, Word trans, Int n, Int k, T alpha, T* a, Int lda, T beta, T* c, Int ldc);
void CALL(syr2k)(Word uplo, Word trans, Int n, Int k, T alpha, T* a, Int lda, T* b, Int ldb, T beta,
                 T* c, Int ldc);
void CALL(trmm)(Word side, Word uplo, Word transa, Word diag, Int m, Int n, T alpha, T* a, Int lda,
                T* b, Int ldb);
void CALL(trsm)(Word side, Word uplo, Word transa, Word diag, Int m, Int n, T alpha, T* a, Int lda,
                T* b, Int ldb);

void CALL(potrf)(Word uplo, Int n, T* a, Int lda, Int& info);
void CALL(potrs)(Word uplo, Int n, Int nrhs, T* a, Int lda, T* b, Int ldb, Int& info);
void CALL(posv)(Word uplo, Int n, Int nrhs, T* a, Int lda, T* b, Int ldb, Int& info);
void CALL(getrf)(Int m, Int n, T* a, Int lda, Int* ipiv, Int& info);
void CALL(getrs)(Word trans, Int n, Int nrhs, T* a, Int lda, Int* ipiv, T* b, Int ldb, Int& info);
void CALL(gesv)(Int n, Int nrhs, T* a, Int lda, Int* ipiv, T* b, Int ldb, Int& info);
void CALL(geqrf)(Int m, Int n, T* a, Int lda, T* tau, T* work, Int lwork, Int& info);
void BY_KIND(Rorgqr, Cungqr)(Int m, Int n, Int k, T* a, Int lda, T* tau, T* work, Int lwork,
                             Int& info);
void BY_KIND(Rormqr, Cunmqr)(Word side, Word trans, Int m, Int n, Int k, T* a, Int lda, T* tau,
                             T* c, Int ldc, T* work, Int lwork, Int& info);
void CALL(gels)(Word trans, Int m, Int n, Int nrhs, T* a, Int lda, T* b, Int ldb, T* work,
                Int lwork, Int& info);
void BY_KIND(Rsyev, Cheev)(Word jobz, Word uplo, Int n, T* a, Int lda, Real* w, T* work, Int lwork,
                           IF_COMPLEX(Real* rwork, ) Int& info);
void BY_KIND(Rsyevd, Cheevd)(Word jobz, Word uplo, Int n, T* a, Int lda, Real* w, T* work,
                             Int lwork, IF_COMPLEX(Real* rwork, Int lrwork, ) Int* iwork,
                             Int liwork, Int& info);
void CALL(gesvd)(Word jobu, Word jobvt, Int m, Int n, T* a, Int lda, Real* s, T* u, Int ldu, T* vt,
                 Int ldvt, T* work, Int lwork, IF_COMPLEX(Real* rwork, ) Int& info);
void CALL(gesdd)(Word jobz, Int m, Int n, T* a, Int lda, Real* s, T* u, Int ldu, T* vt, Int ldvt,
                 T* work, Int lwork, IF_COMPLEX(Real* rwork, ) Int* iwork, Int& info);
void CALL(getri)(Int n, T* a, Int lda, Int* ipiv, T* work, Int lwork, Int& info);
void CALL(potri)(Word uplo, Int n, T* a, Int lda, Int& info);
void CALL(gelss)(Int m, Int n, Int nrhs, T* a, Int lda, T* b, Int ldb, Real* s, Real rcond,
                 Int& rank, T* work, Int lwork, IF_COMPLEX(Real* rwork, ) Int& info);
void BY_KIND(Rsygv, Chegv)(Int itype, Word jobz, Word uplo, Int n, T* a, Int lda, T* b, Int ldb,
                           Real* w, T* work, Int lwork, IF_COMPLEX(Real* rwork, ) Int& info);
void BY_KIND(Rsygvd, Chegvd)(Int itype, Word jobz, Word uplo, Int n, T* a, Int lda, T* b, Int ldb,
                             Real* w, T* work, Int lwork,
                             IF_COMPLEX(Real* rwork, Int lrwork, ) Int* iwork, Int liwork,
                             Int& info);
void CALL(gees)(Word jobvs, Word sort, bool (*select)(T IF_REAL(, T)), Int n, T* a, Int lda,
                Int& sdim, T* w, IF_REAL(T* wi, ) T* vs, Int ldvs, T* work, Int lwork,
                IF_COMPLEX(Real* rwork, ) bool* bwork, Int& info);
void CALL(geev)(Word jobvl, Word jobvr, Int n, T* a, Int lda, T* w, IF_REAL(T* wi, ) T* vl,
                Int ldvl, T* vr, Int ldvr, T* work, Int lwork, IF_COMPLEX(Real* rwork, ) Int& info);

#ifdef TEST_COMPLEX
T Cdotc(Int n, T* x, Int incx, T* y, Int incy);
void CRscal(Int n, Real alpha, T* x, Int incx);
void Cgerc(Int m, Int n, T alpha, T* x, Int incx, T* y, Int incy, T* a, Int lda);
void Chemm(Word side, Word uplo, Int m, Int n, T alpha, T* a, Int lda, T* b, Int ldb, T beta, T* c,
           Int ldc);
void Cherk(Word uplo, Word trans, Int n, Int k, Real alpha, T* a, Int lda, Real beta, T* c,
           Int ldc);
void Cher2k(Word uplo, Word trans, Int n, Int k, T alpha, T* a, Int lda, T* b, Int ldb, Real beta,
            T* c, Int ldc);
#elif defined(TEST_QD)
// SDPA-QD's.
void Rpotrf(Word uplo, Int n, T* a, Int lda, Int* info);
void Rorgqr(Int m, Int n, Int k, T* a, Int lda, T* tau, T* work, Int lwork, Int* info);
void Rsyev(Word jobz, Word uplo, Int n, T* a, Int lda, T* w, T* work, Int* lwork, Int* info);
#endif

#endif
