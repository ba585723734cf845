// The guard's order of work: scan, test, balance if that could help, run the engine, repair.
#include "casc_guard.h"
#include "casc_direct.h"
#include "casc_workspace.h"

// Deeper products are not balanced, which bounds the memory for their tilts.
enum { MAX_BALANCED_DEPTH = 1 << 19 };

typedef struct {
    casc_call_t* call;
    const casc_fixed_engine_t* engine;
    casc_product_t product; // with its tilts, once it is balanced
    casc_lines_t lines[2];
    casc_test_t test;
    casc_plan_t plan;
} guard_t;

static size_t lay_out(guard_t* g, char* base)
{
    casc_arena_t arena = {base, 0};
    for (int which = 0; which < 2; which++) {
        casc_lines_t* lines = &g->lines[which];
        const dim_t count = casc_round_up(which ? g->product.n : g->product.m, CASC_LINE_PADDING) +
                            CASC_LINE_PADDING;
        lines->exps = casc_take(&arena, count, sizeof(double));
        lines->needs = casc_take(&arena, count, sizeof(float));
        lines->stats.top = casc_take(&arena, count, sizeof(int32_t));
        lines->stats.count = casc_take(&arena, count, sizeof(int32_t));
        lines->stats.bottom = casc_take(&arena, count, sizeof(int32_t));
        lines->stats.squares = casc_take(&arena, count, sizeof(float));
    }
    if (base) memset(base, 0, arena.used);
    g->test.unproven.ld = casc_round_up(g->product.m, CASC_PROOF_TILE) / 8;
    g->test.unproven.bits = casc_take(&arena, g->test.unproven.ld * g->product.n + 1, 1);
    return arena.used;
}

// An entry has no more terms than its row has elements that are not zero, nor than its column, so
// the smaller of their two needs is enough for it.
static void set_needs(guard_t* g, int which)
{
    const casc_product_t* product = &g->product;
    const casc_lines_t* lines = &g->lines[which];
    const int shift = which == 0 && product->update.c.is_complex;
    // The test's sums may come out too large: by their roundings in FP32, at most 128 within a call
    // of the kernel and one for each later call, and by the floor under small magnitudes.
    const double scale =
        (1 + (256 + (double)product->k / 64) * 0x1p-23) / casc_error_budget(g->call, product);
    int32_t terms = 0;
    float need = 0;
    for (dim_t l = 0; l < (which ? product->n : product->m); l++) {
        if (lines->stats.count[l >> shift] != terms) {
            terms = lines->stats.count[l >> shift];
            const double error = g->engine->error(&g->plan, terms);
            need = error == 0
                       ? 0
                       : (float)(error * scale + terms * casc_pow2(CASC_MAGNITUDE_FLOOR + 1));
        }
        // A special line fails by its exponent, and need not hold its tiles up.
        lines->needs[l] = lines->exps[l] == CASC_EXP_SPECIAL ? 0 : need;
    }
}

// At least the exponent of alpha; CASC_EXP_SPECIAL if it is not finite.
static double alpha_exponent(const casc_kernels_t* kernels, const casc_update_t* update)
{
    double words[2][CASC_SLACK] = {{update->alpha.real[0], update->alpha.imag[0]},
                                   {update->alpha.real[1], update->alpha.imag[1]}};
    int32_t keys[CASC_SLACK];
    kernels->keys(
        &(casc_panel_t){
            .type = update->c.type, .width = 2, .depth = 1, .word = {words[0], words[1]}},
        keys);
    return casc_key_exponent((int32_t)casc_max(keys[0], keys[1])) + 1;
}

// The largest sum of a row's and a column's exponent that the engine may have. Partial sums that
// pass through C stay below half a unit in the last place of the largest number, so they can
// neither overflow nor push C over.
static double max_exponent(const guard_t* g)
{
    const double any_finite = 0.5 * CASC_EXP_SPECIAL;
    if (!g->engine->accumulates_in_c) return any_finite;
    const double half_ulp = g->product.update.c.type == CASC_FP128 ? 16383 - 113 : 1023 - 106;
    return fmin(half_ulp - alpha_exponent(g->call->kernels, &g->product.update) -
                    ilogb((double)g->product.k) - 1,
                any_finite);
}

// If more than a third of the cells are hit, the direct engine may as well do the whole product. A
// small product is never given up, so that its report counts single entries.
static dim_t most_hits(const casc_product_t* product)
{
    const dim_t cells = casc_ceil_div(product->m, 8) * casc_ceil_div(product->n, 4);
    return casc_max(cells / (product->update.c.uplo == BLIS_DENSE ? 3 : 6), 8);
}

static bool gave_up(const guard_t* g)
{
    return g->test.hits > g->test.max_hits;
}

// Plans and tests the product as it now stands. Returns false if there is no memory.
static bool examine(guard_t* g, dim_t max_hits)
{
    const bool scans = g->call->repair || g->engine->scales_by_norm;
    if (scans) casc_scan(g->call, &g->product, g->engine->scales_by_norm, g->lines);
    g->plan =
        g->engine->plan(g->call, &g->product, (int[]){g->lines[0].width, g->lines[1].width}, 0);
    for (int which = 0; scans && which < 2; which++)
        g->plan.exps[which] = g->lines[which].exps;
    if (!g->call->repair) return true;
    set_needs(g, 0);
    set_needs(g, 1);
    g->test.max_exp = max_exponent(g);
    g->test.max_hits = max_hits;
    return casc_prove(g->call, &g->product, g->lines, &g->test);
}

// Balances operands that are graded along k, and keeps that if it leaves less to repair. A single
// outlier, for one, would be spread by it over the other operand. Returns as `examine` does.
static bool try_balancing(guard_t* g, int32_t* room)
{
    int32_t* tilts[2] = {room, room + g->product.k};
    if (!casc_balance(g->call, &g->product, tilts)) return true;
    const bool was_hopeless = gave_up(g);
    g->product.a.tilt = tilts[0];
    g->product.b.tilt = tilts[1];
    if (!examine(g, was_hopeless ? g->test.max_hits : g->test.hits - 1)) return false;
    g->call->report.balanced |= !gave_up(g);
    if (!gave_up(g) || was_hopeless) return true;
    g->product.a.tilt = g->product.b.tilt = NULL;
    return examine(g, most_hits(&g->product));
}

void casc_mark_repaired(casc_call_t* call, const casc_product_t* product)
{
    const casc_update_t* update = &product->update;
    casc_marks_prepare(call);
    for (dim_t j = 0; call->reports && j < product->n; j++) {
        dim_t first = 0, end = product->m;
        casc_output_rows(&update->c, j, &first, &end);
        for (dim_t i = first; i < end; i += 1 + update->c.is_complex)
            if (!update->subset.bits || casc_set_rows(&update->subset, i, j) & 1)
                casc_mark(call, &update->c, i, j, BLIS_CASC_REPAIRED);
    }
}

// Runs the engine on what is proven, and the direct engine on the rest.
static bool act(guard_t* g, const casc_product_t* product)
{
    casc_call_t* call = g->call;
    casc_product_t repair = *product;
    repair.extreme = g->product.extreme;
    if (g->test.hits > 0 && !gave_up(g)) {
        repair.update.subset = g->product.update.subset = g->test.unproven;
        g->product.update.complement = true;
    }
    if (g->engine->flags) casc_marks_prepare(call);
    g->plan.detect_only = gave_up(g);
    if (!g->plan.detect_only || (g->engine->flags && call->reports))
        if (!g->engine->run(call, &g->product, &g->plan)) return false;
    if (g->test.hits > 0) {
        casc_direct_run(call, &repair, BLIS_CASC_PHASE_REPAIR);
        casc_mark_repaired(call, &repair);
    }
    return true;
}

// Whether a repair had better go straight to wide numbers: if terms may overflow, or if they or
// their errors may be subnormal on a CPU that takes a hundred cycles over each of those.
static bool has_extreme_terms(const guard_t* g)
{
    const bool subnormal = g->lines[0].lowest + g->lines[1].lowest < DBL_MIN_EXP + 2 * DBL_MANT_DIG;
    return g->lines[0].highest + g->lines[1].highest > DBL_MAX_EXP - 4 ||
           (subnormal && !casc_cpu_is_zen());
}

bool casc_guarded_run(casc_call_t* call, const casc_fixed_engine_t* engine,
                      const casc_product_t* product)
{
    guard_t g = {.call = call, .engine = engine, .product = *product};
    const casc_block_t space = casc_allocate(call, lay_out(&g, NULL));
    if (!space.at) return false;
    lay_out(&g, space.at);
    bool done = examine(&g, most_hits(product));
    g.product.extreme = has_extreme_terms(&g);
    casc_block_t tilts = {0};
    if (done && g.test.hits > 0 && !product->b_mirrors_a && product->k <= MAX_BALANCED_DEPTH)
        tilts = casc_allocate(call, 2 * (size_t)product->k * sizeof(int32_t));
    if (tilts.at) done = try_balancing(&g, (int32_t*)tilts.at);
    done = done && act(&g, product);
    if (done && call->describes) call->report.parts = g.plan.parts;
    casc_free(call, tilts);
    casc_free(call, space);
    return done;
}
