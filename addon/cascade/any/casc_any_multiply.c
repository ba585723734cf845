// A product of any precision: the int8 engine for the entries that it proves and does faster, and
// the arithmetic's own dot products for the rest. Each entry has one author.
#include "casc_survey.h"
#include "casc_parallel.h"

enum {
    TILE = 8,
    MAX_SIDE = 4096,
    MAX_DEPTH = 1 << 24,
    // Below this many terms the engine does not recover its set-up.
    SMALLEST_TO_CHOOSE = 200,
    // In FP64 multiply-adds: the survey's cost for an element or an entry, and its set-up.
    SURVEY_EACH = 150,
    SURVEY_FIXED = 30000
};

// Fitted to blis-mpfr. Wider vectors speed up FP64, but not that.
double casc_any_term_cost(const casc_call_t* call, double bits)
{
    const double limbs = (double)((int64_t)(bits + 63) >> 6);
    return call->kernels->lanes * (25 + 17 * limbs + 0.5 * limbs * limbs);
}

static double direct_cost(const casc_call_t* call, const casc_any_t* x, int64_t bits)
{
    const casc_product_t* shape = &x->shape;
    return (shape->update.c.uplo == BLIS_DENSE ? 1 : 0.5) * (double)shape->m * (double)shape->n *
           (double)(shape->k + 1) * casc_any_term_cost(call, (double)bits);
}

static int64_t first_precision(const casc_any_t* x)
{
    return casc_any_read(x, casc_any_entry(x, 0, 0)).bits;
}

bool casc_any_engine_may_pay(const casc_call_t* call, const casc_any_t* x)
{
    const casc_product_t* shape = &x->shape;
    const double m = (double)shape->m, n = (double)shape->n, k = (double)shape->k;
    if (shape->k == 0 || shape->k > MAX_DEPTH || call->engine == BLIS_CASC_ENGINE_DIRECT)
        return false;
    if (call->engine == BLIS_CASC_ENGINE_INT8) return true;
    if (m * n * k < SMALLEST_TO_CHOOSE || shape->m == 1 || shape->n == 1) return false;
    // Ordinary data needs a few bits beyond C's, or spans a few dozen beyond its own.
    const int64_t precision = first_precision(x);
    int bits[2];
    for (int which = 0; which < 2; which++) {
        const int64_t own = casc_any_element(x, which, 0, 0).bits;
        bits[which] = (int)casc_min(casc_min(precision + 5, own + 24), CASC_LONG_BITS);
    }
    const casc_plan_t plan = casc_long_plan(bits, shape->k);
    return SURVEY_FIXED + SURVEY_EACH * ((m + n) * k + m * n) + casc_long_cost(call, shape, &plan) <
           direct_cost(call, x, precision);
}

typedef struct {
    casc_call_t* call;
    const casc_any_t* x;
    const casc_survey_t* survey; // or null
    bool repairs;                // the engine has done the entries that the survey gave it
} direct_t;

static void direct_entry(const direct_t* job, dim_t i, dim_t j)
{
    const casc_any_t* x = job->x;
    const casc_survey_t* s = job->survey;
    if (job->repairs && s->needs[j * x->shape.m + i] <= s->bits) return;
    casc_terms_t terms = casc_any_terms(x, i, j, 0, x->shape.k);
    // Zero times Inf must be seen.
    if (s && !s->line[0][i].special && !s->line[1][j].special) {
        terms.a_mask = s->masks[0] + i * s->words;
        terms.b_mask = s->masks[1] + j * s->words;
    }
    x->arithmetic->dot(x->arithmetic, x->alpha, &terms, x->beta, casc_any_entry(x, i, j));
    if (job->repairs) casc_mark(job->call, &x->shape.update.c, i, j, BLIS_CASC_REPAIRED);
}

static void direct_tile(void* context, dim_t task, int worker)
{
    (void)worker;
    const direct_t* job = context;
    const casc_product_t* shape = &job->x->shape;
    casc_arithmetic_t* arithmetic = job->x->arithmetic;
    const dim_t down = casc_ceil_div(shape->m, TILE), first = task % down * TILE,
                column = task / down * TILE;
    double since = casc_clock(job->call);
    casc_saved_t saved;
    arithmetic->enter(arithmetic, &saved);
    for (dim_t j = column; j < casc_min(column + TILE, shape->n); j++) {
        dim_t i = first, end = casc_min(first + TILE, shape->m);
        casc_output_rows(&shape->update.c, j, &i, &end);
        for (; i < end; i++)
            direct_entry(job, i, j);
    }
    arithmetic->leave(arithmetic, &saved);
    casc_lap(job->call, job->repairs ? BLIS_CASC_PHASE_REPAIR : BLIS_CASC_PHASE_PRODUCTS, &since);
}

static void run_direct(direct_t job, double cost)
{
    const casc_product_t* shape = &job.x->shape;
    casc_parallel(casc_workers_for(job.call, cost),
                  casc_ceil_div(shape->m, TILE) * casc_ceil_div(shape->n, TILE), direct_tile, &job);
}

// The report describes the largest product.
static void describe(casc_call_t* call, const casc_product_t* shape, int parts, double cost)
{
    const double size = (double)shape->m * (double)shape->n * (double)shape->k;
    call->report.predicted += cost;
    if (size <= call->largest) return;
    call->largest = size;
    call->report.engine = parts ? BLIS_CASC_ENGINE_INT8 : BLIS_CASC_ENGINE_DIRECT;
    call->report.parts = parts;
}

static void multiply_directly(casc_call_t* call, const casc_any_t* x, const casc_survey_t* survey)
{
    const double cost = survey && !survey->plan.parts ? survey->repair_cost
                                                      : direct_cost(call, x, first_precision(x));
    run_direct((direct_t){call, x, survey, false}, cost);
    describe(call, &x->shape, 0, cost);
}

static bool run_engine(casc_call_t* call, const casc_survey_t* survey)
{
    if (!survey->plan.parts || !casc_any_run_engine(call, survey)) return false;
    call->report.balanced |= survey->tilted;
    describe(call, &survey->x->shape, survey->plan.parts, survey->cost);
    return true;
}

static void multiply_block(casc_call_t* call, const casc_any_t* x)
{
    casc_survey_t survey;
    if (!casc_any_engine_may_pay(call, x) || !casc_survey(call, x, &survey)) {
        multiply_directly(call, x, NULL);
        return;
    }
    if (!run_engine(call, &survey)) {
        multiply_directly(call, x, &survey);
    } else if (survey.repair_cost > 0) {
        casc_marks_prepare(call);
        run_direct((direct_t){call, x, &survey, true}, survey.repair_cost);
    }
    casc_free(call, survey.space);
}

bool casc_any_in_place(casc_call_t* call, const casc_any_t* x)
{
    casc_survey_t survey;
    if (casc_max(x->shape.m, x->shape.n) > MAX_SIDE || !casc_any_engine_may_pay(call, x) ||
        !casc_survey(call, x, &survey))
        return false;
    survey.plan.in_place = true;
    const bool done = survey.repair_cost == 0 && run_engine(call, &survey);
    casc_free(call, survey.space);
    return done;
}

void casc_any_multiply(casc_call_t* call, casc_product_t* shape)
{
    casc_any_t* x = (casc_any_t*)shape;
    if (shape->update.alpha.is_zero) shape->k = 0;
    if (!casc_any_engine_may_pay(call, x)) {
        multiply_directly(call, x, NULL);
        return;
    }
    // Entries are best taken in the order that they lie in.
    if (labs(shape->update.c.rs) > labs(shape->update.c.cs))
        *shape = casc_product_transposed(shape);
    dim_t side = MAX_SIDE, mb, nb;
    do {
        mb = casc_even_block(shape->m, side, 1);
        nb = casc_even_block(shape->n, side, 1);
        side /= 2;
    } while (side >= TILE && casc_survey_size(mb, nb, shape->k) > casc_workspace_left(call));
    casc_any_t part = *x;
    for (dim_t j = 0; j < shape->n; j += nb) {
        for (dim_t i = 0; i < shape->m; i += mb) {
            const casc_rect_t at = {i, casc_min(mb, shape->m - i), j, casc_min(nb, shape->n - j)};
            part.shape = casc_subproduct(shape, at);
            if (casc_output_meets(&shape->update.c, at)) multiply_block(call, &part);
        }
    }
}
