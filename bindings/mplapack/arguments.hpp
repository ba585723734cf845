// Reads and checks the arguments of a call in MPLAPACK's convention, which is the BLAS's.
#ifndef BLIS_MPLAPACK_ARGUMENTS_HPP
#define BLIS_MPLAPACK_ARGUMENTS_HPP

#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "blis.h"

// MPLAPACK's error handler, or the program's replacement for it. Null if neither is linked.
__attribute__((weak)) void Mxerbla_dd(const char* routine, int position);

namespace blis_mplapack
{

// Each method takes the position of its argument, and the first bad one is remembered. Options are
// words, of which only the first letter counts, in either case.
class Arguments
{
  public:
    explicit Arguments(const char* routine) : routine_(routine)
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

    void dimension(int position, std::int64_t size)
    {
        require(position, size >= 0);
    }

    void leading_dimension(int position, std::int64_t ld, std::int64_t rows)
    {
        require(position, ld >= 1 && ld >= rows);
    }

    // Reports the first bad argument to the handler. In its absence, does what MPLAPACK's does.
    bool accepted() const
    {
        if (first_bad_ == 0) return true;
        if (Mxerbla_dd == nullptr) {
            std::fprintf(stderr, "libblis-mplapack: %s: argument %d has an illegal value\n",
                         routine_, first_bad_);
            std::exit(first_bad_);
        }
        Mxerbla_dd(routine_, first_bad_);
        return false;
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
    int first_bad_ = 0;
};

} // namespace blis_mplapack

#endif
