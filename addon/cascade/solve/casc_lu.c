// P A = L U with partial pivoting, by halving the columns (Toledo's recursion).
#include "casc_solvers.h"
#include "casc_pivot.h"
#include "casc_products.h"
#include "casc_scaling.h"

// Up to this many columns, the last is split off. It is then brought up to date by one product with
// a vector, which costs less than products of depth 1, 2 and 4.
enum { NARROW = 8 };

// Brings the columns after the first `done` up to date with those.
static void update(casc_window_t a, dim_t done, const dim_t* pivots)
{
    const casc_window_t right = casc_from(a, 0, done), u = casc_rows(right, 0, done);
    casc_swap_rows(right, pivots, done, false);
    casc_solve_triangle(casc_unit_lower(casc_part(a, 0, done, 0, done)), u);
    casc_subtract_product(casc_from(a, done, done), casc_part(a, done, a.m - done, 0, done), u);
}

// For at least as many rows as columns.
static casc_outcome_t factor(casc_window_t a, dim_t* pivots)
{
    if (a.n == 1) return casc_eliminate(a, pivots) ? CASC_SOLVED : 1;
    const dim_t left = a.n <= NARROW ? a.n - 1 : casc_half(a.n);
    const casc_outcome_t first = factor(casc_columns(a, 0, left), pivots);
    update(a, left, pivots);
    const casc_outcome_t second = factor(casc_from(a, left, left), pivots + left);
    casc_swap_rows(casc_part(a, left, a.m - left, 0, left), pivots + left, a.n - left, false);
    for (dim_t i = left; i < a.n; i++)
        pivots[i] += left;
    return first ? first : second ? left + second : CASC_SOLVED;
}

casc_outcome_t casc_getrf(casc_window_t a, dim_t* pivots)
{
    const dim_t steps = casc_min(a.m, a.n);
    if (steps == 0) return CASC_SOLVED;
    const casc_outcome_t outcome = factor(casc_columns(a, 0, steps), pivots);
    update(a, steps, pivots);
    // No arithmetic has passed over the first row, nor over a first column of zeros, to normalise
    // it.
    casc_copy(casc_rows(a, 0, 1), casc_rows(a, 0, 1));
    if (outcome == 1) casc_set_zero(casc_columns(a, 0, 1));
    return outcome;
}

void casc_getrs(casc_window_t a, bool transposed, const dim_t* pivots, casc_window_t b)
{
    const casc_window_t l = casc_unit_lower(a), u = casc_triangle(a, BLIS_UPPER);
    if (!transposed) casc_swap_rows(b, pivots, b.m, false);
    casc_solve_triangle(transposed ? casc_transposed(u) : l, b);
    casc_solve_triangle(transposed ? casc_transposed(l) : u, b);
    if (transposed) casc_swap_rows(b, pivots, b.m, true);
}
