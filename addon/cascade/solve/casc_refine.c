// The test is of the backward error entry by entry (Oettli and Prager). A small residual in norm
// would pass a solution whose small components have only FP64's digits.
#include "casc_refine.h"
#include "casc_condition.h"
#include "casc_products.h"
#include "casc_real.h"
#include "casc_scaling.h"

enum {
    MIN_ORDER = 40,
    // What a step gains on a well-conditioned matrix, and the least that counts as progress.
    USUAL_BITS = 40,
    LEAST_BITS = 3,
    MAX_STEPS = 30,
    CHUNK = 256
};

// Beyond this, FP64 cannot tell the matrix from a singular one, which must not get a solution.
#define MAX_CONDITION 0x1p46

// The steps that cost as much as factoring and solving in the full type.
static dim_t affordable_steps(casc_window_t b)
{
    return casc_min(1 + b.m / (4 * b.n), MAX_STEPS);
}

bool casc_is_worth_refining(casc_window_t b)
{
    return b.m >= MIN_ORDER && b.n > 0 && affordable_steps(b) > 2 + casc_bits_of(b) / USUAL_BITS;
}

casc_refinement_t casc_take_refinement(casc_arena_t* arena, casc_window_t b)
{
    const dim_t n = b.m;
    const casc_window_t fp64 = casc_in_fp64(b);
    casc_refinement_t r = {.inverse_norm = 0};
    r.x = casc_take_window(arena, b, n, b.n);
    r.residual = casc_take_window(arena, b, n, b.n);
    r.factors.pivots = casc_take(arena, n, sizeof(dim_t));
    r.factors.a = casc_rows(casc_take_window(arena, fp64, n + CASC_MARGIN, n), 0, n);
    r.step = casc_rows(casc_take_window(arena, fp64, n + CASC_MARGIN, b.n), 0, n);
    r.of_a = casc_take_window(arena, casc_parts(fp64, 0), n, n);
    r.of_x = casc_take_window(arena, r.of_a, n, b.n);
    r.of_terms = casc_take_window(arena, r.of_a, n, b.n);
    return r;
}

// A window, its values in FP64, and their sizes, which may have no columns. A complex number's size
// is that of its larger part, which errs on the strict side.
typedef struct {
    casc_window_t from, values, sizes;
} rounding_t;

static void round_columns(void* context, dim_t first, dim_t end)
{
    const rounding_t r = *(const rounding_t*)context;
    for (dim_t j = first; j < end; j++) {
        double *values = (double*)casc_at(r.values, 0, j), *sizes = (double*)casc_at(r.sizes, 0, j);
        casc_round_column(casc_columns(r.from, j, 1), 0, values);
        for (dim_t i = 0; j < r.sizes.n && i < r.from.m; i++)
            sizes[i] = r.from.is_complex ? fmax(fabs(values[2 * i]), fabs(values[2 * i + 1]))
                                         : fabs(values[i]);
    }
}

static void round_to_fp64(casc_window_t from, casc_window_t values, casc_window_t sizes)
{
    casc_for_columns(from, 2 * from.type->load_cost, round_columns,
                     &(rounding_t){from, values, sizes});
}

// The exponents of the largest entry of the residual, and of the largest over its |A||X|.
typedef struct {
    double absolute, relative;
} errors_t;

// Exponents hold where FP64 would underflow. An |A||X| that does is too small, which is safe.
static errors_t errors_of(const casc_refinement_t* r)
{
    round_to_fp64(r->x, r->step, r->of_x);
    casc_set_product(r->of_terms, r->of_a, r->of_x);
    errors_t worst = {CASC_EXP_OF_ZERO, CASC_EXP_OF_ZERO};
    double exps[2 * CHUNK + CASC_MARGIN];
    for (dim_t j = 0; j < r->x.n; j++) {
        for (dim_t row = 0; row < r->x.m; row += CHUNK) {
            const dim_t count = casc_min(CHUNK, r->x.m - row);
            const double* terms = (const double*)casc_at(r->of_terms, row, j);
            casc_column_of_exponents(casc_part(r->residual, row, count, j, 1), exps);
            for (dim_t i = 0; i < count; i++) {
                if (exps[i] == CASC_EXP_OF_ZERO) continue;
                worst.absolute = fmax(worst.absolute, exps[i]);
                worst.relative =
                    fmax(worst.relative, isfinite(terms[i]) ? exps[i] - logb(terms[i]) : INFINITY);
            }
        }
    }
    return worst;
}

bool casc_refine(casc_refinement_t* r, casc_window_t a, casc_window_t b)
{
    const double n = (double)a.m, bits = casc_bits_of(a);
    round_to_fp64(a, r->factors.a, r->of_a);
    if (casc_factor(&r->factors) != CASC_SOLVED || casc_has_grown(&r->factors)) return false;
    const casc_window_t probe = casc_columns(r->step, 0, 1);
    r->inverse_norm = casc_inverse_norm(&r->factors, NULL, NULL, probe, probe);
    if (n * r->inverse_norm > MAX_CONDITION) return false;
    casc_set_zero(r->x);
    casc_move(r->residual, b);
    errors_t last = {INFINITY, INFINITY};
    for (dim_t steps = 1;; steps++) {
        round_to_fp64(r->residual, r->step, casc_columns(r->of_x, 0, 0));
        casc_solve_factored(&r->factors, false, r->step);
        casc_copy(r->residual, r->step);
        for (dim_t j = 0; j < b.n; j++)
            casc_map(casc_columns(r->x, j, 1), casc_columns(r->x, j, 1), CASC_ADD,
                     casc_columns(r->residual, j, 1));
        casc_move(r->residual, b);
        casc_subtract_product(r->residual, a, r->x);

        // Rounding X alone can leave u|A||X|. If the residual's own roundings keep it above that,
        // n/2 times as much is still within the bound.
        const errors_t now = errors_of(r);
        if (now.relative <= -bits) return true;
        const bool progress = now.absolute <= last.absolute - LEAST_BITS ||
                              now.relative <= last.relative - LEAST_BITS;
        if (!progress || steps == affordable_steps(b)) return now.relative <= logb(n / 4) - bits;
        last = now;
    }
}
