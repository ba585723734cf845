// P A = L U with partial pivoting, by halving the columns (Toledo's recursion).
#include "casc_solvers.h"
#include "casc_pivot.h"
#include "casc_products.h"
#include "casc_scaling.h"

// Brings the columns after the first `done` up to date with those.
static void update(casc_matrix_t a, dim_t done, const dim_t* pivots)
{
    const casc_matrix_t right = casc_from(a, 0, done), u = casc_rows(right, 0, done);
    casc_swap_rows(right, pivots, done, false);
    casc_solve_triangle(casc_unit_lower(casc_part(a, 0, done, 0, done)), u);
    casc_subtract_product(casc_from(a, done, done), casc_part(a, done, a.m - done, 0, done), u);
}

static bool is_done_as_small(const casc_matrix_t* a, dim_t* pivots)
{
    return casc_try_small(&(casc_small_t){CASC_SMALL_GETRF, .a = a, .pivots = pivots});
}

// A has at least as many rows as columns. The outcome is the first pivot of zero, after which the
// factors are still completed.
static casc_outcome_t factor(casc_matrix_t a, dim_t* pivots)
{
    if (is_done_as_small(&a, pivots)) return CASC_SOLVED;
    if (a.n == 1) return casc_eliminate(a, pivots) ? CASC_SOLVED : 1;
    const dim_t left = casc_left_columns(a.n);
    const casc_outcome_t first = factor(casc_columns(a, 0, left), pivots);
    update(a, left, pivots);
    const casc_outcome_t second = factor(casc_from(a, left, left), pivots + left);
    casc_swap_rows(casc_part(a, left, a.m - left, 0, left), pivots + left, a.n - left, false);
    for (dim_t i = left; i < a.n; i++)
        pivots[i] += left;
    return first ? first : second ? left + second : CASC_SOLVED;
}

casc_outcome_t casc_getrf(casc_matrix_t a, dim_t* pivots)
{
    const dim_t steps = casc_min(a.m, a.n);
    if (steps == 0 || is_done_as_small(&a, pivots)) return CASC_SOLVED;
    const casc_outcome_t outcome = factor(casc_columns(a, 0, steps), pivots);
    update(a, steps, pivots);
    // No arithmetic has passed over the first row, nor over a first column of zeros, to normalise
    // it.
    casc_copy(casc_rows(a, 0, 1), casc_rows(a, 0, 1));
    if (outcome == 1) casc_set_zero(casc_columns(a, 0, 1));
    return outcome;
}

void casc_getrs(casc_matrix_t a, bool transposed, const dim_t* pivots, casc_matrix_t b)
{
    if (transposed) a = casc_transposed(a);
    if (casc_try_small(&(casc_small_t){CASC_SMALL_GETRS, transposed, .a = &a, .b = &b,
                                       .pivots = (dim_t*)pivots}))
        return;
    casc_matrix_t lower = casc_triangle(a, BLIS_LOWER), upper = casc_triangle(a, BLIS_UPPER);
    (transposed ? &upper : &lower)->unit_diagonal = true;
    if (!transposed) casc_swap_rows(b, pivots, b.m, false);
    casc_solve_triangle(lower, b);
    casc_solve_triangle(upper, b);
    if (transposed) casc_swap_rows(b, pivots, b.m, true);
}
