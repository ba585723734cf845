// A solve in which each element becomes residues once. The int8 engine subtracts the terms between
// a stair, which is CASC_LONG_STAIR rows, and all earlier rows, and the arithmetic does those
// within the stair.
//
// The engine sees the transpose, X^T A^T, so its wide tiles lie along the right-hand sides. A
// column of X keeps the scale that its first elements give it. Each row is then balanced by the
// tilt that keeps it below those scales, so no integer can overflow however X grows.
#include "casc_substitute.h"

// The engine gets SLACK more bits, for the drops of an entry's largest term. It takes exponents up
// to LARGEST_EXP, which leaves room for tilts and scales to grow by two of those in each stair.
enum { SLACK = 12 };
#define LARGEST_EXP ((int64_t)1 << 48)

// The most terms that repairs may take, on average over the entries of a stair. Beyond that,
// halving the triangle does better.
enum { MOST_REPAIRS = 12 };

typedef struct {
    casc_survey_t survey; // first, so that a pointer to it leads here
    const casc_product_t* triangle;
    dim_t done;
} job_t;

// s->exps has a stair of each column of X, and the whole of one row of A.
static size_t lay_out(casc_survey_t* s, char* base)
{
    const dim_t n = s->guard.product.m, m = s->guard.product.n;
    casc_arena_t arena = {base, 0};
    s->ld = casc_drops_stride(m);
    s->line[0] = casc_take(&arena, n, sizeof(casc_any_line_t));
    s->line[1] = casc_take(&arena, m, sizeof(casc_any_line_t));
    s->exps[0] = casc_take(&arena, n * CASC_LONG_STAIR, sizeof(int64_t));
    s->exps[1] = casc_take(&arena, m, sizeof(int64_t));
    s->drops[0] = casc_take(&arena, n * s->ld, sizeof(int16_t));
    s->drops[1] = casc_take(&arena, s->ld, sizeof(int16_t));
    s->tilt = casc_take(&arena, m, sizeof *s->tilt);
    s->needs = casc_take(&arena, m * n, sizeof *s->needs);
    return arena.used;
}

// Returns false if an element is not for the engine.
static bool read_exponents(const casc_matrix_t* x, dim_t line, dim_t first, dim_t count,
                           int64_t* to)
{
    bool is_ordinary = true;
    for (dim_t p = 0; p < count; p++) {
        const casc_number_t number = casc_read_number(x->type, casc_at(*x, line, first + p));
        to[p] = number.count > 0 ? number.exp : CASC_EXP_OF_ZERO;
        is_ordinary &= !number.special && (number.count == 0 || llabs(number.exp) < LARGEST_EXP);
    }
    return is_ordinary;
}

// The tilt that keeps a row of X within the scales of its columns. If the row is zero in every
// column that has a scale yet, the tilt brings its largest element near 1.
static int64_t tilt_of(const casc_survey_t* s, const int64_t* exps)
{
    int64_t over_scales = CASC_EXP_OF_ZERO, top = CASC_EXP_OF_ZERO;
    for (dim_t j = 0; j < s->guard.product.m; j++) {
        const int64_t exp = exps[j * CASC_LONG_STAIR];
        top = casc_max(top, exp);
        if (exp != CASC_EXP_OF_ZERO && s->line[0][j].count > 0)
            over_scales = casc_max(over_scales, exp - s->line[0][j].top);
    }
    return top == CASC_EXP_OF_ZERO           ? CASC_ANY_TILT_TO_ZERO
           : over_scales == CASC_EXP_OF_ZERO ? -top
                                             : -over_scales;
}

// Finds the tilts and the drops of the stair of X that begins at row `first`. Returns false if an
// element is not for the engine.
static bool scale_stair(const casc_survey_t* s, dim_t first)
{
    const casc_product_t* product = &s->guard.product;
    for (dim_t j = 0; j < product->m; j++)
        if (!read_exponents(&product->a.x, j, first, CASC_LONG_STAIR,
                            s->exps[0] + j * CASC_LONG_STAIR))
            return false;
    for (dim_t p = 0; p < CASC_LONG_STAIR; p++)
        s->tilt[first + p] = tilt_of(s, s->exps[0] + p);
    for (dim_t j = 0; j < product->m; j++) {
        casc_any_line_t* line = &s->line[0][j];
        int64_t *exps = s->exps[0] + j * CASC_LONG_STAIR, top = CASC_EXP_OF_ZERO;
        for (dim_t p = 0; p < CASC_LONG_STAIR; p++) {
            if (exps[p] != CASC_EXP_OF_ZERO) exps[p] += s->tilt[first + p];
            top = casc_max(top, exps[p]);
        }
        if (line->count == 0 && top != CASC_EXP_OF_ZERO) *line = (casc_any_line_t){top, .count = 1};
        for (dim_t p = 0; p < CASC_LONG_STAIR; p++)
            s->drops[0][j * s->ld + first + p] = casc_drop(line->top, exps[p]);
    }
    return true;
}

// Finds the scale of row t of A over its first `depth` steps, and what that row's entries need.
// Returns how many the engine cannot prove.
static dim_t test_row(const casc_survey_t* s, dim_t t, dim_t depth)
{
    const casc_product_t* product = &s->guard.product;
    const bool is_ordinary = read_exponents(&product->b.x, t, 0, depth, s->exps[1]);
    int64_t *exps = s->exps[1], top = CASC_EXP_OF_ZERO;
    for (dim_t p = 0; is_ordinary && p < depth; p++) {
        exps[p] = exps[p] == CASC_EXP_OF_ZERO || s->tilt[p] == CASC_ANY_TILT_TO_ZERO
                      ? CASC_EXP_OF_ZERO
                      : exps[p] - s->tilt[p];
        top = casc_max(top, exps[p]);
    }
    s->line[1][t] = (casc_any_line_t){top == CASC_EXP_OF_ZERO ? 0 : top, .special = !is_ordinary};
    for (dim_t p = 0; p < s->ld; p++)
        s->drops[1][p] = casc_drop(top, is_ordinary && p < depth ? exps[p] : CASC_EXP_OF_ZERO);
    dim_t unproven = 0;
    for (dim_t j = 0; j < product->m; j++) {
        const int need = is_ordinary
                             ? casc_need_by_terms(s->drops[0] + j * s->ld, s->drops[1], depth,
                                                  casc_survey_precision(s, j, t), SLACK)
                             : CASC_UNREACHABLE;
        s->needs[t * product->m + j] = (uint16_t)casc_min(need, CASC_UNREACHABLE);
        unproven += need > s->bits;
    }
    return unproven;
}

// Finishes the stair that ends at `end`, and says whether the engine is to take the next.
static bool climb(const void* context, dim_t end)
{
    job_t* job = (job_t*)context;
    const casc_survey_t* s = &job->survey;
    casc_call_t* call = s->guard.call;
    const dim_t m = job->triangle->m, first = job->done, count = casc_min(CASC_LONG_STAIR, m - end);
    job->done = casc_min(end, m);
    casc_substitute(call,
                    (casc_substitution_t){job->triangle, true, first, job->done, first ? s : NULL});
    double since = casc_clock(call);
    if (end >= m || !scale_stair(s, first)) return false;
    dim_t unproven = 0;
    for (dim_t t = end; t < end + count; t++)
        unproven += test_row(s, t, end);
    casc_lap(call, BLIS_CASC_PHASE_TEST, &since);
    if (unproven * end > job->triangle->n * MOST_REPAIRS * CASC_LONG_STAIR) return false;
    if (unproven > 0) casc_marks_prepare(call);
    return true;
}

// The transpose of X, or A, with the rows in the order of the solve.
static casc_matrix_t in_order(casc_matrix_t x, const casc_product_t* triangle)
{
    x = casc_rows(x, 0, x.m);
    return triangle->a.x.uplo == BLIS_LOWER ? x : casc_backwards(x);
}

dim_t casc_substitute_on_engine(casc_call_t* call, const casc_product_t* triangle)
{
    job_t job = {.survey.guard = {.call = call, .tilted = true}, .triangle = triangle};
    casc_survey_t* s = &job.survey;
    const casc_matrix_t x = in_order(casc_transposed(triangle->update.c), triangle),
                        a = in_order(casc_transposed(in_order(triangle->a.x, triangle)), triangle);
    casc_set_product_of(&s->guard.product, x, triangle->update.alpha, x, a, triangle->update.beta);

    // Entries of a higher precision than these two are repaired.
    s->bits =
        CASC_SURVEY_MARGIN + SLACK +
        (int)casc_max(casc_survey_precision(s, 0, 0), casc_survey_precision(s, x.m - 1, x.n - 1));
    if (s->bits > CASC_LONG_BITS) return 0;
    s->plan = casc_long_plan((int[]){s->bits, s->bits}, x.n);
    const casc_block_t space = casc_allocate(call, lay_out(s, NULL));
    if (!space.at) return 0;
    lay_out(s, memset(space.at, 0, space.bytes));
    const casc_integers_t integers = casc_any_integers(s);
    casc_long_run_stairs(call, &s->guard.product, &s->plan, &integers, climb);
    casc_free(call, space);
    if (job.done <= CASC_LONG_STAIR) return job.done;
    casc_describe(call, triangle, BLIS_CASC_ENGINE_INT8);
    if (call->describes) call->report.parts = s->plan.parts;
    return job.done;
}
