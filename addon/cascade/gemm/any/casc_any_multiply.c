// A product of any precision: the int8 engine for the entries that it proves and does faster, and
// the arithmetic's own dot products for the rest.
#include "casc_survey.h"
#include "casc_parallel.h"

enum {
    TILE = 8,
    // Below this many terms the engine does not recover its set-up.
    SMALLEST_TO_CHOOSE = 200,
    // In FP64 multiply-adds: the survey's cost for an element or an entry, and its set-up.
    SURVEY_EACH = 150,
    SURVEY_FIXED = 30000
};

// Fitted to blis-mpfr. Wider vectors speed up FP64, but not that.
double casc_any_term_cost(const casc_call_t* call, double bits)
{
    const double words = (double)((int64_t)(bits + 63) >> 6);
    return call->kernels->lanes * (25 + 17 * words + 0.5 * words * words);
}

static double direct_cost(const casc_call_t* call, const casc_product_t* product, int64_t bits)
{
    return (product->update.c.uplo == BLIS_DENSE ? 1 : 0.5) * (double)product->m *
           (double)product->n * (double)(product->k + 1) * casc_any_term_cost(call, (double)bits);
}

static double engine_cost(const casc_call_t* call, const casc_product_t* product)
{
    const double m = (double)product->m, n = (double)product->n, k = (double)product->k;
    if (product->k == 0 || product->k > CASC_GUARD_MAX_DEPTH ||
        call->engine == BLIS_CASC_ENGINE_DIRECT)
        return INFINITY;
    if (call->engine == BLIS_CASC_ENGINE_INT8) return 0;
    if (m * n * k < SMALLEST_TO_CHOOSE || product->m == 1 || product->n == 1) return INFINITY;
    // Ordinary data needs a few bits beyond C's, or spans a few dozen beyond its own.
    const int64_t precision =
        casc_min(casc_any_bits(product, 0, 0), call->bits ? call->bits : INT32_MAX);
    int bits[2];
    for (int which = 0; which < 2; which++) {
        const casc_matrix_t* x = casc_any_operand(product, which);
        const int64_t own = x->uplo == BLIS_DENSE ? casc_any_bits_at(x, 0, 0) : precision;
        bits[which] = (int)casc_min(casc_min(precision + 5, own + 24), CASC_LONG_BITS);
    }
    const casc_plan_t plan = casc_long_plan(bits, product->k);
    return SURVEY_FIXED + SURVEY_EACH * ((m + n) * k + m * n) +
           casc_long_cost(call, product, &plan);
}

bool casc_any_engine_may_pay(const casc_call_t* call, const casc_product_t* product)
{
    return engine_cost(call, product) < direct_cost(call, product, casc_any_bits(product, 0, 0));
}

double casc_any_cost(const casc_call_t* call, casc_product_t* product)
{
    return fmin(engine_cost(call, product),
                direct_cost(call, product, casc_any_bits(product, 0, 0)));
}

typedef struct {
    casc_call_t* call;
    const casc_product_t* product;
    const casc_survey_t* survey; // or null
    bool repairs;                // the engine has done the entries that the survey gave it
} direct_t;

// A solver's factors may be triangles, whose diagonals are stored.
static void narrow_to_triangle(const casc_matrix_t* x, dim_t line, dim_t* first, dim_t* end)
{
    if (x->uplo == BLIS_UPPER) *first = casc_max(*first, line - x->diagonal);
    if (x->uplo == BLIS_LOWER) *end = casc_min(*end, line - x->diagonal + 1);
}

static void direct_entry(const direct_t* job, dim_t i, dim_t j)
{
    const casc_product_t* product = job->product;
    const casc_update_t* update = &product->update;
    const casc_survey_t* s = job->survey;
    if (job->repairs && s->needs[j * product->m + i] <= s->bits) return;
    dim_t first = 0, end = product->k;
    narrow_to_triangle(&product->a.x, i, &first, &end);
    narrow_to_triangle(&product->b.x, j, &first, &end);
    casc_terms_t terms = casc_any_terms(product, i, j, first, casc_max(end - first, 0));

    // Zero times Inf must be seen.
    if (s && first == 0 && !s->line[0][i].special && !s->line[1][j].special) {
        terms.a_mask = s->masks[0] + i * s->words;
        terms.b_mask = s->masks[1] + j * s->words;
    }
    casc_arithmetic_t* arithmetic = casc_arithmetic_of(product);
    arithmetic->dot(arithmetic, update->alpha.at, &terms, update->beta.at,
                    casc_at(update->c, i, j));
    if (job->repairs) casc_mark(job->call, update, i, j, BLIS_CASC_REPAIRED);
}

static void direct_tile(void* context, dim_t task, int worker)
{
    (void)worker;
    const direct_t* job = context;
    const casc_product_t* product = job->product;
    casc_arithmetic_t* arithmetic = casc_arithmetic_of(product);
    const dim_t down = casc_ceil_div(product->m, TILE), first = task % down * TILE,
                column = task / down * TILE;
    double since = casc_clock(job->call);
    casc_saved_t saved;
    arithmetic->enter(arithmetic, &saved);
    for (dim_t j = column; j < casc_min(column + TILE, product->n); j++) {
        dim_t i = first, end = casc_min(first + TILE, product->m);
        casc_output_rows(&product->update, j, &i, &end);
        for (; i < end; i++)
            direct_entry(job, i, j);
    }
    arithmetic->leave(arithmetic, &saved);
    casc_lap(job->call, job->repairs ? BLIS_CASC_PHASE_REPAIR : BLIS_CASC_PHASE_PRODUCTS, &since);
}

static void run_direct(direct_t job, double cost)
{
    if (!job.repairs) job.call->report.predicted += cost;
    casc_parallel(casc_workers_for(job.call, cost),
                  casc_ceil_div(job.product->m, TILE) * casc_ceil_div(job.product->n, TILE),
                  direct_tile, &job);
}

// ---- The guard's last steps ----

static bool run(casc_guard_t* g)
{
    casc_survey_t* s = (casc_survey_t*)g;
    casc_free(g->call, s->temporary);
    s->temporary = (casc_block_t){0};
    if (g->hopeless) return true;

    s->plan.in_place =
        casc_is_triangular(&g->product.a.x) && g->product.b.x.at == g->product.update.c.at;
    const casc_integers_t integers = casc_any_integers(s);
    if (!casc_long_run(g->call, &g->product, &s->plan, &integers)) return false;
    g->parts = s->plan.parts;
    g->call->report.predicted += g->cost;
    if (g->call->describes) g->call->report.engine = BLIS_CASC_ENGINE_INT8;
    return true;
}

static void repair(casc_guard_t* g)
{
    const casc_survey_t* s = (casc_survey_t*)g;
    if (!g->hopeless) casc_marks_prepare(g->call);
    run_direct((direct_t){g->call, &g->product, s, !g->hopeless},
               g->hopeless ? s->direct_cost : s->repair_cost);
}

static void end(casc_guard_t* g)
{
    casc_free(g->call, ((casc_survey_t*)g)->temporary);
    casc_free(g->call, ((casc_survey_t*)g)->space);
}

static void unguarded(casc_call_t* call, const casc_product_t* product)
{
    run_direct((direct_t){call, product, NULL, false},
               direct_cost(call, product, casc_any_bits(product, 0, 0)));
}

static const casc_proof_t proof = {
    casc_survey_begin, casc_survey_test, casc_survey_tilt, NULL, run, repair, end, unguarded};

bool casc_any_in_place(casc_call_t* call, const casc_product_t* product)
{
    casc_survey_t survey = {{&proof, .call = call}, .words = 0};
    const double largest = call->largest;
    casc_describe(call, product, call->report.engine);
    const bool done = casc_guarded_run_whole(&survey.guard, product);
    if (!done) call->largest = largest;
    return done;
}

void casc_any_multiply(casc_call_t* call, casc_product_t* product)
{
    if (product->update.alpha.is_zero) product->k = 0;
    casc_describe(call, product, BLIS_CASC_ENGINE_DIRECT);
    if (!casc_any_engine_may_pay(call, product)) {
        unguarded(call, product);
        return;
    }

    // Entries are best taken in the order that they lie in.
    if (casc_lies_by_rows(&product->update.c)) *product = casc_product_transposed(product);
    dim_t side = CASC_GUARD_MAX_SIDE;
    while (side > TILE && casc_survey_size(casc_even_block(product->m, side, 1),
                                           casc_even_block(product->n, side, 1),
                                           product->k) > casc_workspace_left(call))
        side /= 2;
    casc_survey_t survey = {{&proof, .call = call}, .words = 0};
    casc_guarded_run(&survey.guard, product, side);
}
