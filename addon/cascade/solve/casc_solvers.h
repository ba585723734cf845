// The solvers, on matrices whose shapes and types agree. docs/solvers.md has their bounds.
//
// Throughout solve/, u is the unit roundoff of the type, and a matrix "reaches about 1" if powers
// of two have scaled its largest element to about that size. A `top` is the largest exponent of
// some elements, and `of_x` holds the exponents or the sizes of x. A casc_take_* function takes
// room from the arena that casc_run lays out.
#ifndef CASC_SOLVERS_H
#define CASC_SOLVERS_H

#include "casc_columns.h"
#include "casc_small.h"

// What a solver returns: CASC_SOLVED; a negative code below, after which nothing has been written;
// or the position, from 1, of a bad pivot.
typedef dim_t casc_outcome_t;
enum {
    CASC_SOLVED = 0,
    CASC_A_NOT_FINITE = BLIS_CASC_A_NOT_FINITE,
    CASC_B_NOT_FINITE = BLIS_CASC_B_NOT_FINITE,
    CASC_NO_MEMORY = BLIS_CASC_NO_MEMORY,
    // These two are for calls that have no `info`.
    CASC_SINGULAR = CASC_NO_MEMORY - 1,
    CASC_TOO_LARGE = CASC_NO_MEMORY - 2
};

// `a` is the triangle of a Hermitian matrix, and becomes its Cholesky factor.
casc_outcome_t casc_potrf(casc_matrix_t a);
void casc_potrs(casc_matrix_t a, casc_matrix_t b);

// getrs solves with the transpose of A if `transposed`, and with its conjugate if `a` is marked so.
casc_outcome_t casc_getrf(casc_matrix_t a, dim_t* pivots);
void casc_getrs(casc_matrix_t a, bool transposed, const dim_t* pivots, casc_matrix_t b);

// `rcond` may be null. It is that of A itself, or if `equilibrated`, of A with its rows and columns
// scaled.
casc_outcome_t casc_gesv(casc_matrix_t a, casc_matrix_t b, casc_size_t* rcond, bool equilibrated);

// ormqr multiplies from the left, by Q or its adjoint. Both are conjugated if `a` is.
casc_outcome_t casc_geqrf(casc_matrix_t a, casc_matrix_t tau);
casc_outcome_t casc_ormqr(casc_matrix_t a, casc_matrix_t tau, bool adjoint, casc_matrix_t c);

casc_outcome_t casc_gels(casc_matrix_t a, casc_matrix_t b, casc_matrix_t x);

// `a` is read before anything is written. Vectors that are not wanted have no columns.
casc_outcome_t casc_syev(casc_matrix_t a, casc_matrix_t w, casc_matrix_t v);
casc_outcome_t casc_gesvd(casc_matrix_t a, casc_matrix_t s, casc_matrix_t u, casc_matrix_t v);

// A v = w B v, for two triangles. A bad pivot is B's.
casc_outcome_t casc_sygv(casc_matrix_t a, casc_matrix_t b, casc_matrix_t w, casc_matrix_t v);

// A = Z T Z^H, and the eigenvalues w, which are complex. Whatever is not wanted has no columns, and
// `ordering` may be null. A positive outcome is the number of eigenvalues that the iteration did
// not find; or n + 1, with everything written, if two were too close to change places.
casc_outcome_t casc_gees(casc_matrix_t a, casc_matrix_t t, casc_matrix_t z, casc_matrix_t w,
                         const casc_ordering_t* ordering);
casc_outcome_t casc_geev(casc_matrix_t a, casc_matrix_t w, casc_matrix_t left, casc_matrix_t right);

// The factors become the inverse. For potri they are a triangle.
casc_outcome_t casc_getri(casc_matrix_t a, const dim_t* pivots);
casc_outcome_t casc_potri(casc_matrix_t a);

// As in casc_rank_t. The cutoff is a finite number, or has no rows.
typedef struct {
    casc_matrix_t cutoff, s, v;
    bool drops_equal;
    dim_t rank;
} casc_truncation_t;
casc_outcome_t casc_gelss(casc_matrix_t a, casc_matrix_t b, casc_matrix_t x, casc_truncation_t* t);

casc_outcome_t casc_expm(casc_matrix_t a, casc_matrix_t e);

// Allocates the workspace that `lay_out` describes (see casc_reserve), runs `solve`, and frees it.
typedef void casc_lay_out_fn(casc_arena_t* arena, void* job);
typedef casc_outcome_t casc_solve_fn(void* job);
casc_outcome_t casc_run(casc_call_t* call, casc_lay_out_fn* lay_out, casc_solve_fn* solve,
                        void* job);

// casc_run for a solver whose errors count only beside the norm of the whole matrix, so that its
// products skip the guard. *like gets the working type, in which the solver is to take its
// matrices.
casc_outcome_t casc_run_normwise(casc_matrix_t* like, casc_lay_out_fn* lay_out,
                                 casc_solve_fn* solve, void* job);

// Where a recursion cuts n columns: near the middle, and at a whole number of the engines' tiles.
static inline dim_t casc_half(dim_t n)
{
    return casc_round_up(n / 2, n >= 64 ? 16 : n >= 8 ? 4 : 1);
}

// Where LU and QR cut them. Up to CASC_NARROW columns the last is split off: it is then brought up
// to date by one product with a vector, which costs less than products of depth 1, 2 and 4.
enum { CASC_NARROW = 8 };

static inline dim_t casc_left_columns(dim_t n)
{
    return n <= CASC_NARROW ? n - 1 : casc_half(n);
}

// The bits that a call aims at.
static inline int64_t casc_bits_of(casc_matrix_t x)
{
    return casc_bits_for(x.call, x.type);
}

// Has the sign of x - y for two real numbers.
static inline double casc_order_of(casc_matrix_t x, casc_matrix_t y)
{
    double sign[CASC_MARGIN];
    casc_compare(sign, x, y, false);
    return *sign;
}

// x := x op y, for a product or a quotient of a real or complex column and a real y, which is a
// column or one number.
static inline void casc_map_by_real(casc_matrix_t x, casc_map_op_t op, casc_matrix_t y)
{
    for (int part = 0; part <= x.type->is_complex; part++)
        casc_map(casc_parts(x, part), casc_parts(x, part), op, y);
}

// A dense matrix with its rows in the opposite order.
static inline casc_matrix_t casc_upside_down(casc_matrix_t x)
{
    return casc_transposed(casc_backwards(casc_transposed(x)));
}

#endif
