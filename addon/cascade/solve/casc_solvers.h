// The solvers, on windows whose shapes and types agree. docs/solvers.md has their bounds.
#ifndef CASC_SOLVERS_H
#define CASC_SOLVERS_H

#include "casc_window.h"

// One of these, after which nothing has been written; or the position, from 1, of a bad pivot.
typedef dim_t casc_outcome_t;
enum { CASC_SOLVED = 0, CASC_NO_MEMORY = -1, CASC_A_NOT_FINITE = -2, CASC_B_NOT_FINITE = -3 };

// `a` is a triangle.
casc_outcome_t casc_potrf(casc_window_t a);
void casc_potrs(casc_window_t a, casc_window_t b);

// The factors may be conjugated, as well as `transposed`.
casc_outcome_t casc_getrf(casc_window_t a, dim_t* pivots);
void casc_getrs(casc_window_t a, bool transposed, const dim_t* pivots, casc_window_t b);

// `rcond` may be null. It is A's, or that of A as `equilibrated`.
casc_outcome_t casc_gesv(casc_window_t a, casc_window_t b, double* rcond, bool equilibrated);

// ormqr multiplies from the left, by Q or its adjoint. Both are conjugated if `a` is.
casc_outcome_t casc_geqrf(casc_window_t a, casc_window_t tau);
casc_outcome_t casc_ormqr(casc_window_t a, casc_window_t tau, bool adjoint, casc_window_t c);

casc_outcome_t casc_gels(casc_window_t a, casc_window_t b, casc_window_t x);

// `a` is read before anything is written. Vectors that are not wanted have no columns.
casc_outcome_t casc_syev(casc_window_t a, casc_window_t w, casc_window_t v);
casc_outcome_t casc_gesvd(casc_window_t a, casc_window_t s, casc_window_t u, casc_window_t v);

// Where a recursion cuts n columns: near the middle, and at a whole number of the engines' tiles.
static inline dim_t casc_half(dim_t n)
{
    return casc_round_up(n / 2, n >= 64 ? 16 : n >= 8 ? 4 : 1);
}

// The bits that a call aims at.
static inline int casc_bits_of(casc_window_t x)
{
    return x.call->bits ? (int)casc_min(x.call->bits, x.type->bits) : x.type->bits;
}

#endif
