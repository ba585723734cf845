// A = L L^H, by halving: nearly all the work is in the largest few trsm and syrk.
#include "casc_solvers.h"
#include "casc_products.h"
#include "casc_real.h"

// Up to this order, one product with a vector for each column costs less than a trsm and a syrk.
enum { SMALL = 24 };

static casc_outcome_t factor_by_columns(casc_window_t a)
{
    for (dim_t j = 0; j < a.n; j++) {
        const casc_window_t done = casc_part(a, j, a.m - j, 0, j), below = casc_below(a, j + 1, j);
        casc_subtract_product(casc_below(a, j, j), done, casc_adjoint(casc_rows(done, 0, 1)));
        const casc_real_t pivot = casc_get(a, j, j);
        if (!(casc_sign(pivot) > 0)) return j + 1;
        casc_put(a, j, j, casc_root(pivot));
        casc_map(below, below, CASC_DIVIDE, casc_entry(a, j, j));
    }
    return CASC_SOLVED;
}

static casc_outcome_t factor(casc_window_t a)
{
    if (a.m <= SMALL) return factor_by_columns(a);
    const dim_t half = casc_half(a.m);
    const casc_window_t first = casc_part(a, 0, half, 0, half), rest = casc_from(a, half, half),
                        below = casc_part(a, half, rest.m, 0, half);
    casc_outcome_t outcome = factor(first);
    if (outcome) return outcome;
    casc_solve_triangle(casc_conjugated(casc_triangle(first, BLIS_LOWER), true),
                        casc_transposed(below));
    casc_subtract_product(casc_triangle(rest, BLIS_LOWER), below, casc_adjoint(below));
    outcome = factor(rest);
    return outcome ? half + outcome : CASC_SOLVED;
}

// The transpose of an upper triangle holds conj(A) = U^T conj(U).
casc_outcome_t casc_potrf(casc_window_t a)
{
    return factor(a.uplo == BLIS_LOWER ? a : casc_transposed(a));
}

void casc_potrs(casc_window_t a, casc_window_t b)
{
    const casc_window_t l = a.uplo == BLIS_LOWER ? a : casc_adjoint(a);
    casc_solve_triangle(l, b);
    casc_solve_triangle(casc_adjoint(l), b);
}
