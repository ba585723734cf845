// Inverses from factors. Each row of X is a backward stable solve, so it is I - X A that is small.
#include "casc_solvers.h"
#include "casc_products.h"
#include "casc_scaling.h"

// Up to this order the zeros of the identity are not worth skipping.
enum { WHOLE = 32 };

typedef struct {
    casc_matrix_t a, x;
    const dim_t* pivots; // or null, if `a` is Cholesky's upper triangle
} job_t;

static void lay_out(casc_arena_t* arena, void* context)
{
    job_t* job = context;
    job->x = casc_take_matrix(arena, job->a, job->a.n, job->a.n);
}

// X := X T^-1.
static void divide_by(casc_matrix_t x, casc_matrix_t t)
{
    casc_solve_triangle(casc_transposed(t), casc_transposed(x));
}

// The identity X becomes the inverse of the upper triangle of U.
static void invert_upper(casc_matrix_t x, casc_matrix_t u)
{
    if (u.n <= WHOLE) {
        divide_by(x, casc_triangle(u, BLIS_UPPER));
        return;
    }
    const dim_t half = casc_half(u.n);
    const casc_matrix_t first = casc_square(x, 0, half), rest = casc_from(u, half, half),
                        corner = casc_part(x, 0, half, half, rest.n);
    invert_upper(first, casc_square(u, 0, half));
    casc_subtract_product(corner, casc_triangle(first, BLIS_UPPER),
                          casc_part(u, 0, half, half, rest.n));
    divide_by(corner, casc_triangle(rest, BLIS_UPPER));
    invert_upper(casc_from(x, half, half), rest);
}

static casc_outcome_t solve(void* context)
{
    const job_t* job = context;
    const casc_matrix_t a = job->a, x = job->x;
    if (casc_top_exponent(a) == CASC_EXP_OF_SPECIAL) return CASC_A_NOT_FINITE;
    for (dim_t i = 0; i < a.n; i++)
        if (casc_is_zero(casc_entry(a, i, i))) return CASC_SINGULAR;
    casc_set_identity(x);
    if (job->pivots) {
        invert_upper(x, a);
        divide_by(x, casc_unit_lower(a));
        casc_swap_rows(casc_transposed(x), job->pivots, a.n, true);
        casc_move(a, x);
    } else {
        // X X^H has a small residual only if it is I - U X that is small.
        invert_upper(casc_flipped(x), casc_flipped(casc_square(a, 0, a.n)));
        casc_set_product(a, casc_triangle(x, BLIS_UPPER),
                         casc_adjoint(casc_triangle(x, BLIS_UPPER)));
    }
    return CASC_SOLVED;
}

casc_outcome_t casc_getri(casc_matrix_t a, const dim_t* pivots)
{
    return a.n == 0 ? CASC_SOLVED : casc_run(a.call, lay_out, solve, &(job_t){a, .pivots = pivots});
}

// The transpose of a lower triangle is the upper factor of conj(A), whose inverse is conj(A^-1).
casc_outcome_t casc_potri(casc_matrix_t a)
{
    return casc_getri(a.uplo == BLIS_UPPER ? a : casc_transposed(a), NULL);
}
