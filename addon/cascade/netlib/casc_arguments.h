// Reading and checking arguments as the BLAS and LAPACK do, in C or C++. `bad` is the position,
// from 1, of the first argument that has failed, or 0.
#ifndef CASC_ARGUMENTS_H
#define CASC_ARGUMENTS_H

#include "blis.h"

static inline void casc_require(int* bad, int position, bool condition)
{
    if (!condition && !*bad) *bad = position;
}

// An option is a word whose first letter is one of some capitals, in either case. toupper would
// follow the locale.
static inline int casc_read_letter(int* bad, int position, const char* option, const char* capitals)
{
    const int letter = option ? *option & ~('a' - 'A') : 0;
    while (*capitals && *capitals != letter)
        capitals++;
    casc_require(bad, position, *capitals);
    return letter;
}

// `allowed` has some of N, T and C.
static inline trans_t casc_read_trans(int* bad, int position, const char* option,
                                      const char* allowed)
{
    const int letter = casc_read_letter(bad, position, option, allowed);
    return letter == 'N' ? BLIS_NO_TRANSPOSE : letter == 'T' ? BLIS_TRANSPOSE : BLIS_CONJ_TRANSPOSE;
}

static inline uplo_t casc_read_uplo(int* bad, int position, const char* option)
{
    return casc_read_letter(bad, position, option, "LU") == 'L' ? BLIS_LOWER : BLIS_UPPER;
}

static inline side_t casc_read_side(int* bad, int position, const char* option)
{
    return casc_read_letter(bad, position, option, "LR") == 'L' ? BLIS_LEFT : BLIS_RIGHT;
}

// Dimensions in a row, from `position` on.
static inline void casc_require_sizes(int* bad, int position, dim_t first, dim_t second,
                                      dim_t third)
{
    casc_require(bad, position, first >= 0);
    casc_require(bad, position + 1, second >= 0);
    casc_require(bad, position + 2, third >= 0);
}

// An A by columns, for which op(A) is m x n. Its leading dimension is the argument at `position`.
static inline casc_mat_t casc_read_matrix(int* bad, int position, casc_dt_t type, trans_t op,
                                          dim_t m, dim_t n, const void* a, dim_t ld)
{
    const bool swap = op != BLIS_NO_TRANSPOSE;
    casc_mat_t view = bli_casc_matrix(type, swap ? n : m, swap ? m : n, a, 1, ld);
    view.trans = op;
    casc_require(bad, position, ld >= 1 && ld >= view.m);
    return view;
}

static inline casc_mat_t casc_read_all(int* bad, int position, casc_dt_t type, dim_t m, dim_t n,
                                       const void* a, dim_t ld)
{
    return casc_read_matrix(bad, position, type, BLIS_NO_TRANSPOSE, m, n, a, ld);
}

static inline casc_mat_t casc_read_half(int* bad, int position, casc_dt_t type, uplo_t uplo,
                                        dim_t n, const void* a, dim_t ld)
{
    casc_mat_t view = casc_read_all(bad, position, type, n, n, a, ld);
    view.uplo = uplo;
    return view;
}

#endif
