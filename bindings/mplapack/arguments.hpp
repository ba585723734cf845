// Reads and checks the arguments of a call in MPLAPACK's convention, which is the BLAS's. Nothing
// here depends on the type of the elements.
#ifndef BLIS_MPLAPACK_ARGUMENTS_HPP
#define BLIS_MPLAPACK_ARGUMENTS_HPP

#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "blis.h"

// A routine of MPLAPACK's. It is weak, so that a static link may take the same name from another
// object as well, such as SDPA-DD's own Rdot, which then wins.
#define BLIS_MPLAPACK_ROUTINE __attribute__((weak, visibility("default")))

namespace blis_mplapack
{

using Int = std::int64_t; // mplapackint
static_assert(sizeof(dim_t) == sizeof(Int), "this client needs a BLIS with 64-bit dim_t");

// One of MPLAPACK's Mxerbla, or the program's replacement for it. Null if neither is linked.
using Handler = void (*)(const char* routine, int position);

// Reports a bad argument to the handler. In its absence, does what MPLAPACK's does.
inline void report(Handler handler, const char* routine, int position)
{
    if (handler == nullptr) {
        std::fprintf(stderr, "libblis-mplapack: %s: argument %d has an illegal value\n", routine,
                     position);
        std::exit(position);
    }
    handler(routine, position);
}

// What the BLAS's checks let through, such as a null matrix, has no way to be reported. The library
// has printed the reason, and the caller must not go on with an output that was never computed.
inline void must_succeed(err_t error)
{
    if (error != BLIS_SUCCESS) std::abort();
}

// Each method takes the position of its argument, and the first bad one is remembered. Options are
// words, of which only the first letter counts, in either case.
class Arguments
{
  public:
    // MPLAPACK pads the name of a BLAS routine to six characters.
    Arguments(const char* routine, Handler handler) : routine_(routine), handler_(handler)
    {
    }

    trans_t trans(int position, const char* word)
    {
        if (begins(word, 'C')) return BLIS_CONJ_TRANSPOSE;
        return either(position, word, 'N', 'T') ? BLIS_NO_TRANSPOSE : BLIS_TRANSPOSE;
    }

    side_t side(int position, const char* word)
    {
        return either(position, word, 'L', 'R') ? BLIS_LEFT : BLIS_RIGHT;
    }

    uplo_t uplo(int position, const char* word)
    {
        return either(position, word, 'L', 'U') ? BLIS_LOWER : BLIS_UPPER;
    }

    diag_t diag(int position, const char* word)
    {
        return either(position, word, 'U', 'N') ? BLIS_UNIT_DIAG : BLIS_NONUNIT_DIAG;
    }

    void dimension(int position, Int size)
    {
        require(position, size >= 0);
    }

    void leading_dimension(int position, Int ld, Int rows)
    {
        require(position, ld >= 1 && ld >= rows);
    }

    // The same for the X of an op(X) that is rows x columns.
    void leading_dimension(int position, Int ld, trans_t op, Int rows, Int columns)
    {
        leading_dimension(position, ld, op == BLIS_NO_TRANSPOSE ? rows : columns);
    }

    void increment(int position, Int inc)
    {
        require(position, inc != 0);
    }

    // Reports the first bad argument, if there is one.
    bool accepted() const
    {
        if (first_bad_ != 0) report(handler_, routine_, first_bad_);
        return first_bad_ == 0;
    }

  private:
    // Not toupper, which follows the locale.
    static bool begins(const char* word, char capital)
    {
        return word != nullptr && (*word == capital || *word == capital - 'A' + 'a');
    }

    // Whether the word is the first of the two that are allowed.
    bool either(int position, const char* word, char first, char second)
    {
        require(position, begins(word, first) || begins(word, second));
        return begins(word, first);
    }

    void require(int position, bool holds)
    {
        if (!holds && first_bad_ == 0) first_bad_ = position;
    }

    const char* routine_;
    Handler handler_;
    int first_bad_ = 0;
};

// ---- The checks that several routines, or several kinds of element, have in common ----

struct Transposes {
    trans_t a, b;
};

inline Transposes check_gemm(Arguments& arguments, const char* transa, const char* transb, Int m,
                             Int n, Int k, Int lda, Int ldb, Int ldc)
{
    const Transposes op = {arguments.trans(1, transa), arguments.trans(2, transb)};
    arguments.dimension(3, m);
    arguments.dimension(4, n);
    arguments.dimension(5, k);
    arguments.leading_dimension(8, lda, op.a, m, k);
    arguments.leading_dimension(10, ldb, op.b, k, n);
    arguments.leading_dimension(13, ldc, m);
    return op;
}

struct RankK {
    uplo_t uplo;
    trans_t trans;
};

// syrk and syr2k, as far as lda.
inline RankK check_rank_k(Arguments& arguments, const char* uplo, const char* trans, Int n, Int k,
                          Int lda)
{
    const RankK form = {arguments.uplo(1, uplo), arguments.trans(2, trans)};
    arguments.dimension(3, n);
    arguments.dimension(4, k);
    arguments.leading_dimension(7, lda, form.trans, n, k);
    return form;
}

inline RankK check_syrk(Arguments& arguments, const char* uplo, const char* trans, Int n, Int k,
                        Int lda, Int ldc)
{
    const RankK form = check_rank_k(arguments, uplo, trans, n, k, lda);
    arguments.leading_dimension(10, ldc, n);
    return form;
}

struct Triangle {
    side_t side;
    uplo_t uplo;
    trans_t trans;
    diag_t diag;
};

// trmm and trsm.
inline Triangle check_triangular(Arguments& arguments, const char* side, const char* uplo,
                                 const char* trans, const char* diag, Int m, Int n, Int lda,
                                 Int ldb)
{
    const Triangle form = {arguments.side(1, side), arguments.uplo(2, uplo),
                           arguments.trans(3, trans), arguments.diag(4, diag)};
    arguments.dimension(5, m);
    arguments.dimension(6, n);
    arguments.leading_dimension(9, lda, form.side == BLIS_LEFT ? m : n);
    arguments.leading_dimension(11, ldb, m);
    return form;
}

} // namespace blis_mplapack

#endif
