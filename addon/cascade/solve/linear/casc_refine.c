// The test is of the backward error entry by entry (Oettli and Prager). A small residual in norm
// would pass a solution whose small components have only FP64's digits.
#include "casc_refine.h"
#include "casc_condition.h"
#include "casc_products.h"
#include "casc_scaling.h"

enum {
    // What a step gains on a well-conditioned matrix, and the least that counts as progress.
    USUAL_BITS = 40,
    LEAST_BITS = 3,
    MAX_STEPS = 30,
    CHUNK = 256
};

// If the condition number is beyond 2 to this power, FP64 cannot tell the matrix from a singular
// one, which must not get a solution.
enum { MAX_CONDITION = 46 };

// The steps that cost as much as factoring and solving in the full type.
static dim_t affordable_steps(casc_matrix_t b)
{
    return casc_min(1 + b.m / (4 * b.n), casc_max(MAX_STEPS, casc_bits_of(b) / 16));
}

bool casc_is_worth_refining(casc_matrix_t b)
{
    // Below this order the full type's LU is faster than the refinement's fixed costs.
    const dim_t least = b.type->bits > 106 ? 40 : b.type->is_complex ? 96 : 144;
    return b.m >= least && b.n > 0 && affordable_steps(b) > 2 + casc_bits_of(b) / USUAL_BITS;
}

casc_refinement_t casc_take_refinement(casc_arena_t* arena, casc_matrix_t b)
{
    const dim_t n = b.m;
    const casc_matrix_t fp64 = casc_in_fp64(b);
    casc_refinement_t r = {.of_residual = casc_take_exponents(arena, b.n)};
    r.x = casc_take_matrix(arena, b, n, b.n);
    r.residual = casc_take_matrix(arena, b, n, b.n);
    r.factors.pivots = casc_take(arena, n, sizeof(dim_t));
    r.factors.a = casc_rows(casc_take_matrix(arena, fp64, n + CASC_MARGIN, n), 0, n);
    r.step = casc_rows(casc_take_matrix(arena, fp64, n + CASC_MARGIN, b.n), 0, n);
    r.of_a = casc_take_matrix(arena, casc_parts(fp64, 0), n, n);
    r.of_x = casc_take_matrix(arena, r.of_a, n, b.n);
    r.of_terms = casc_take_matrix(arena, r.of_a, n, b.n);
    return r;
}

// A matrix, its values in FP64 over 2^of_columns (which may be null), and their sizes, which may
// have no columns. A complex number's size is that of its larger part, which errs on the strict
// side.
typedef struct {
    casc_matrix_t from, values, sizes;
    const casc_exp_t* of_columns;
} rounding_t;

static void round_columns(void* context, dim_t first, dim_t end)
{
    const rounding_t r = *(const rounding_t*)context;
    for (dim_t j = first; j < end; j++) {
        double *values = (double*)casc_at(r.values, 0, j), *sizes = (double*)casc_at(r.sizes, 0, j);
        casc_round_column(casc_columns(r.from, j, 1), r.of_columns ? r.of_columns[j] : 0, values);
        for (dim_t i = 0; j < r.sizes.n && i < r.from.m; i++)
            sizes[i] = r.from.type->is_complex ? fmax(fabs(values[2 * i]), fabs(values[2 * i + 1]))
                                               : fabs(values[i]);
    }
}

static void round_to_fp64(casc_matrix_t from, const casc_exp_t* of_columns, casc_matrix_t values,
                          casc_matrix_t sizes)
{
    casc_for_columns(from, 2 * from.type->load_cost, round_columns,
                     &(rounding_t){from, values, sizes, of_columns});
}

// The exponents of the largest entry of the residual, and of the largest over its |A||X|.
typedef struct {
    casc_exp_t absolute, relative;
} errors_t;

// The residual is measured by its exponents, which hold where FP64 would underflow. If |A||X|
// underflows it comes out too small, which only makes the test stricter.
static errors_t errors_of(const casc_refinement_t* r)
{
    round_to_fp64(r->x, NULL, r->step, r->of_x);
    casc_set_product(r->of_terms, r->of_a, r->of_x);
    errors_t worst = {CASC_EXP_OF_ZERO, CASC_EXP_OF_ZERO};
    casc_exp_t exps[2 * CHUNK + CASC_MARGIN];
    for (dim_t j = 0; j < r->x.n; j++) {
        for (dim_t row = 0; row < r->x.m; row += CHUNK) {
            const dim_t count = casc_min(CHUNK, r->x.m - row);
            const double* terms = (const double*)casc_at(r->of_terms, row, j);
            casc_column_of_exponents(casc_part(r->residual, row, count, j, 1), exps);
            for (dim_t i = 0; i < count; i++) {
                if (exps[i] == CASC_EXP_OF_ZERO) continue;
                const bool is_known =
                    isfinite(terms[i]) && terms[i] > 0 && exps[i] != CASC_EXP_OF_SPECIAL;
                worst.absolute = casc_max(worst.absolute, exps[i]);
                worst.relative = casc_max(worst.relative, is_known ? exps[i] - ilogb(terms[i])
                                                                   : CASC_EXP_OF_SPECIAL);
            }
        }
    }
    return worst;
}

// X := X + A^-1 R. A residual that is far below 1 is scaled up on its way through FP64.
static void correct(const casc_refinement_t* r)
{
    casc_column_exponents(r->residual, NULL, r->of_residual);
    for (dim_t j = 0; j < r->x.n; j++)
        r->of_residual[j] = casc_min(casc_shift_for(r->of_residual[j]), 0);
    round_to_fp64(r->residual, r->of_residual, r->step, casc_columns(r->of_x, 0, 0));
    casc_solve_factored(&r->factors, false, r->step);
    casc_scale_up(r->residual, r->step, (casc_exps_t){.of_columns = r->of_residual});
    for (dim_t j = 0; j < r->x.n; j++)
        casc_map(casc_columns(r->x, j, 1), casc_columns(r->x, j, 1), CASC_ADD,
                 casc_columns(r->residual, j, 1));
}

bool casc_refine(casc_refinement_t* r, casc_matrix_t a, casc_matrix_t b)
{
    const double n = (double)a.m;
    const int64_t bits = casc_bits_of(a);
    round_to_fp64(a, NULL, r->factors.a, r->of_a);
    if (casc_factor(&r->factors) != CASC_SOLVED || casc_has_grown(&r->factors)) return false;
    const casc_matrix_t probe = casc_columns(r->step, 0, 1);
    r->inverse_norm = casc_inverse_norm(&r->factors, NULL, NULL, probe, probe);
    if (casc_size_times(casc_size(n, 0), r->inverse_norm).exp >= MAX_CONDITION) return false;
    casc_set_zero(r->x);
    casc_move(r->residual, b);
    errors_t last = {CASC_EXP_OF_SPECIAL, CASC_EXP_OF_SPECIAL};
    for (dim_t steps = 1;; steps++) {
        correct(r);
        casc_move(r->residual, b);
        casc_subtract_product(r->residual, a, r->x);

        // Rounding X alone can leave u|A||X|. If the residual's own roundings keep it above that,
        // n/2 times as much is still within the bound.
        const errors_t now = errors_of(r);
        if (now.relative <= -bits) return true;
        const bool progress = now.absolute <= last.absolute - LEAST_BITS ||
                              now.relative <= last.relative - LEAST_BITS;
        if (!progress || steps == affordable_steps(b)) return now.relative <= ilogb(n / 4) - bits;
        last = now;
    }
}
