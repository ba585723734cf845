// A = L L^H, by halving: nearly all the work is in the largest few trsm and syrk.
#include "casc_solvers.h"
#include "casc_products.h"
#include "casc_real.h"

static casc_outcome_t factor(casc_window_t a)
{
    if (a.m == 1) {
        const casc_real_t pivot = casc_get(a, 0, 0);
        if (!(casc_sign(pivot) > 0)) return 1;
        casc_put(a, 0, 0, casc_root(pivot));
        return CASC_SOLVED;
    }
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
    if (a.m == 0) return CASC_SOLVED;
    return factor(a.uplo == BLIS_LOWER ? a : casc_transposed(a));
}

void casc_potrs(casc_window_t a, casc_window_t b)
{
    const casc_window_t l = a.uplo == BLIS_LOWER ? a : casc_adjoint(a);
    casc_solve_triangle(l, b);
    casc_solve_triangle(casc_adjoint(l), b);
}
