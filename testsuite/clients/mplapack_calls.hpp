// What a program gets from MPLAPACK's headers: the functions, and a complex class that, like
// MPLAPACK's, is not trivial to copy.
#ifndef MPLAPACK_CALLS_HPP
#define MPLAPACK_CALLS_HPP

#include <qd/dd_real.h>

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

using Int = std::int64_t;
using Word = const char*;

void Rgemm(Word transa, Word transb, Int m, Int n, Int k, dd_real alpha, dd_real* a, Int lda,
           dd_real* b, Int ldb, dd_real beta, dd_real* c, Int ldc);
void Cgemm(Word transa, Word transb, Int m, Int n, Int k, dd_complex alpha, dd_complex* a, Int lda,
           dd_complex* b, Int ldb, dd_complex beta, dd_complex* c, Int ldc);
void Rsymm(Word side, Word uplo, Int m, Int n, dd_real alpha, dd_real* a, Int lda, dd_real* b,
           Int ldb, dd_real beta, dd_real* c, Int ldc);
void Rsyrk(Word uplo, Word trans, Int n, Int k, dd_real alpha, dd_real* a, Int lda, dd_real beta,
           dd_real* c, Int ldc);
void Rsyr2k(Word uplo, Word trans, Int n, Int k, dd_real alpha, dd_real* a, Int lda, dd_real* b,
            Int ldb, dd_real beta, dd_real* c, Int ldc);
void Rtrmm(Word side, Word uplo, Word transa, Word diag, Int m, Int n, dd_real alpha, dd_real* a,
           Int lda, dd_real* b, Int ldb);
void Rtrsm(Word side, Word uplo, Word transa, Word diag, Int m, Int n, dd_real alpha, dd_real* a,
           Int lda, dd_real* b, Int ldb);

#endif
