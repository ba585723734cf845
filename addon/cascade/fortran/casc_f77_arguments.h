// Reading and checking arguments in the Fortran convention. `bad` is the position, from 1, of the
// first argument that has failed, or 0.
#ifndef CASC_F77_ARGUMENTS_H
#define CASC_F77_ARGUMENTS_H

#include "casc_base.h"

static inline void require(f77_int* bad, f77_int position, bool condition)
{
    if (!condition && !*bad) *bad = position;
}

// The option must be one of some capitals, in either case. toupper would follow the locale.
static inline int read_letter(f77_int* bad, f77_int position, const char* option,
                              const char* capitals)
{
    const int letter = *option & ~('a' - 'A');
    require(bad, position, letter && strchr(capitals, letter));
    return letter;
}

static inline bool is_first_of(f77_int* bad, f77_int position, const char* option,
                               const char* capitals)
{
    return read_letter(bad, position, option, capitals) == capitals[0];
}

static inline trans_t read_trans(f77_int* bad, f77_int position, const char* option)
{
    return is_first_of(bad, position, option, "NTC") ? BLIS_NO_TRANSPOSE : BLIS_TRANSPOSE;
}

static inline uplo_t read_uplo(f77_int* bad, f77_int position, const char* option)
{
    return is_first_of(bad, position, option, "LU") ? BLIS_LOWER : BLIS_UPPER;
}

static inline side_t read_side(f77_int* bad, f77_int position, const char* option)
{
    return is_first_of(bad, position, option, "LR") ? BLIS_LEFT : BLIS_RIGHT;
}

typedef struct {
    uplo_t uplo;
    trans_t trans;
    diag_t diag;
} triangle_t;

// Three options in a row, from `position` on.
static inline triangle_t read_triangle(f77_int* bad, f77_int position, const char* uplo,
                                       const char* trans, const char* diag)
{
    triangle_t t;
    t.uplo = read_uplo(bad, position, uplo);
    t.trans = read_trans(bad, position + 1, trans);
    t.diag = is_first_of(bad, position + 2, diag, "UN") ? BLIS_UNIT_DIAG : BLIS_NONUNIT_DIAG;
    return t;
}

// Whether a leading dimension suits a matrix of so many rows.
static inline bool holds_rows(dim_t leading, dim_t rows)
{
    return leading >= casc_max(rows, 1);
}

// The same for the X of an m x n op(X).
static inline bool holds(f77_int leading, trans_t op, f77_int m, f77_int n)
{
    return holds_rows(leading, op == BLIS_TRANSPOSE ? n : m);
}

// The offset of a vector's first element. Fortran passes the lowest address, and BLIS takes that
// of the first element, which differ if the increment is negative.
static inline dim_t first(dim_t n, inc_t inc)
{
    return n > 0 && inc < 0 ? (1 - n) * inc : 0;
}

#endif
