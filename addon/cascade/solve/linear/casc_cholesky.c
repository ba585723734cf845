// A = L L^H, by halving: nearly all the work is in the largest few trsm and syrk.
#include "casc_solvers.h"
#include "casc_products.h"

static casc_outcome_t take_root(casc_matrix_t a)
{
    const casc_matrix_t pivot = casc_parts(a, 0);
    if (!(casc_sign(pivot) > 0)) return 1;
    casc_map(pivot, pivot, CASC_ROOT, pivot);
    casc_put(a, pivot);
    return CASC_SOLVED;
}

// A is a lower triangle. Returns the position of the first pivot that is not positive.
static casc_outcome_t factor(casc_matrix_t a)
{
    a.hermitian = a.type->is_complex;
    if (a.m == 0 || casc_try_small(&(casc_small_t){CASC_SMALL_POTRF, .a = &a})) return CASC_SOLVED;
    if (a.m == 1) return take_root(a);
    const dim_t half = casc_half(a.m);
    const casc_matrix_t first = casc_triangle(casc_part(a, 0, half, 0, half), BLIS_LOWER),
                        rest = casc_triangle(casc_from(a, half, half), BLIS_LOWER),
                        below = casc_part(a, half, rest.m, 0, half);
    casc_outcome_t outcome = factor(first);
    if (outcome) return outcome;
    casc_solve_triangle(casc_conjugated(first, true), casc_transposed(below));
    casc_subtract_product(rest, below, casc_adjoint(below));
    outcome = factor(rest);
    return outcome ? half + outcome : CASC_SOLVED;
}

// The transpose of an upper triangle holds conj(A) = U^T conj(U).
casc_outcome_t casc_potrf(casc_matrix_t a)
{
    return factor(a.uplo == BLIS_LOWER ? a : casc_transposed(a));
}

void casc_potrs(casc_matrix_t a, casc_matrix_t b)
{
    const casc_matrix_t l = casc_as_lower(a);
    if (casc_try_small(&(casc_small_t){CASC_SMALL_POTRS, .a = &l, .b = &b})) return;
    casc_solve_triangle(l, b);
    casc_solve_triangle(casc_adjoint(l), b);
}
