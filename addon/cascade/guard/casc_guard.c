// The guard's order of work. A sample of the rows and columns tells, for little, whether to
// balance, how far to widen, or to give up. Then the whole product is tested, the engine runs on
// what is proven, and the rest is repaired.
#include "casc_trial.h"
#include "casc_sparse.h"

enum {
    TILE = CASC_PROOF_TILE,
    // A sample has one panel in eight of each operand, and four at most.
    SAMPLE_RATIO = 8,
    MIN_SAMPLED_TILES = 36,
    MAX_SAMPLE = 4,
    // These bound the memory for tilts, and for masks.
    MAX_BALANCED_DEPTH = 1 << 19,
    MAX_MASKED_ELEMENTS = 1 << 26
};

typedef struct {
    casc_trial_t trial;
    casc_option_t best;
    casc_block_t space, masks, tilts;
} guard_t;

static dim_t padded_lines(const casc_product_t* product, int which)
{
    return casc_round_up(which ? product->n : product->m, CASC_LINE_PADDING) + CASC_LINE_PADDING;
}

static size_t lay_out(casc_trial_t* t, char* base)
{
    casc_arena_t arena = {base, 0};
    for (int which = 0; which < 2; which++) {
        casc_lines_t* lines = &t->lines[which];
        const dim_t count = padded_lines(&t->product, which);
        lines->exps = casc_take(&arena, count, sizeof(double));
        lines->drops = casc_take(&arena, count, sizeof(int32_t));
        lines->finest = casc_take(&arena, count, sizeof(int32_t));
        lines->needs = casc_take(&arena, count, sizeof(float));
        lines->safe = casc_take(&arena, count / TILE, sizeof(uint16_t));
        lines->stats.top = casc_take(&arena, count, sizeof(int32_t));
        lines->stats.count = casc_take(&arena, count, sizeof(int32_t));
        lines->stats.bottom = casc_take(&arena, count, sizeof(int32_t));
        lines->stats.squares =
            t->engine->scales_by_norm ? casc_take(&arena, count, sizeof(float)) : NULL;
    }
    if (base) memset(base, 0, arena.used);
    t->unproven.ld = casc_round_up(t->product.m, TILE) / 8;
    t->unproven.bits = casc_take(&arena, t->unproven.ld * t->product.n + 1, 1);
    return arena.used;
}

static casc_scope_t whole(const casc_product_t* product)
{
    return (casc_scope_t){.of = {{0, TILE, casc_ceil_div(product->m, TILE)},
                                 {0, TILE, casc_ceil_div(product->n, TILE)}}};
}

// Rows are taken late in each stretch and columns early, which keeps off the diagonal, where data
// is often at its best. The `other` sample has them the other way round. A small product is its own
// sample.
static casc_scope_t sample_of(const casc_product_t* product, bool other)
{
    casc_scope_t scope = whole(product);
    scope.is_sample = scope.of[0].count * scope.of[1].count >= MIN_SAMPLED_TILES;
    for (int which = 0; scope.is_sample && which < 2; which++) {
        const dim_t panels = scope.of[which].count,
                    count = casc_max(casc_min(panels / SAMPLE_RATIO, MAX_SAMPLE), 1),
                    stretch = panels / count;
        scope.of[which] =
            (casc_panels_t){stretch * (which != other ? 1 : 4) / 6 * TILE, stretch * TILE, count};
    }
    return scope;
}

// At least the exponent of alpha; CASC_EXP_SPECIAL if it is not finite.
static double alpha_exponent(const casc_kernels_t* kernels, const casc_update_t* update)
{
    double words[CASC_MAX_LIMBS][CASC_SLACK] = {{0}};
    for (int w = 0; w < CASC_MAX_LIMBS; w++) {
        words[w][0] = update->alpha.real[w];
        words[w][1] = update->alpha.imag[w];
    }
    int32_t keys[CASC_SLACK];
    casc_kernels_of(kernels, update->c.type)
        ->keys(&(casc_panel_t){.width = 2, .depth = 1, .at = *words, .plane = CASC_SLACK}, keys);
    return casc_key_exponent((int32_t)casc_max(keys[0], keys[1])) + 1;
}

// The largest sum of a row's and a column's exponent that the engine may have. Partial sums that
// pass through C stay below half a unit in the last place of the largest number, so they can
// neither overflow nor push C over.
static double max_exponent(const casc_trial_t* t)
{
    const double any_finite = 0.5 * CASC_EXP_SPECIAL;
    if (!t->engine->accumulates_in_c) return any_finite;
    const casc_type_t* type = t->product.update.c.type;
    const double half_ulp = type->max_exponent - 1 - type->bits;
    return fmin(half_ulp - alpha_exponent(t->call->kernels, &t->product.update) -
                    ilogb((double)t->product.k) - 1,
                any_finite);
}

// Whether a repair had better go straight to wide numbers: if terms may overflow, if plain limbs
// would refuse some elements, or if terms or their errors may be subnormal on a CPU that takes a
// hundred cycles over each of those.
static bool has_extreme_terms(const casc_trial_t* t)
{
    const casc_lines_t* lines = t->lines;
    const bool subnormal = lines[0].lowest + lines[1].lowest < DBL_MIN_EXP + 2 * DBL_MANT_DIG;
    const double least = ldexp(1, (int)casc_min(lines[0].lowest, lines[1].lowest));
    return lines[0].highest + lines[1].highest > DBL_MAX_EXP - 4 ||
           least < t->product.update.c.type->smallest || (subnormal && !casc_cpu_is_zen());
}

// This and the next four return false if there is no memory.

// Masks spare the test the search for terms that an entry does not have. They are made for the
// sample, and for the rest only if that has zeros.
static bool add_masks(guard_t* g)
{
    casc_trial_t* t = &g->trial;
    const dim_t lines[2] = {padded_lines(&t->product, 0), padded_lines(&t->product, 1)},
                words = casc_ceil_div(t->product.k, 32);
    if (!t->scope.is_sample || t->product.update.c.is_complex ||
        (lines[0] + lines[1]) * words > MAX_MASKED_ELEMENTS / 32)
        return true;
    g->masks = casc_allocate(t->call, (size_t)((lines[0] + lines[1]) * words) * sizeof(uint32_t));
    if (!g->masks.at) return false;
    t->lines[0].masks = (casc_masks_t){(uint32_t*)g->masks.at, lines[0]};
    t->lines[1].masks = (casc_masks_t){(uint32_t*)g->masks.at + lines[0] * words, lines[1]};
    return true;
}

// Scans and tests the scope as the product now stands.
static bool examine(guard_t* g, int level)
{
    casc_trial_t* t = &g->trial;
    casc_scan(t);
    if (!t->product.a.tilt) t->product.extreme = has_extreme_terms(t);
    if (!casc_prove(t, level, false)) return false;
    g->best = casc_best_option(t);
    return true;
}

// Tilts the product as the lines in a scope suggest, and keeps that if it costs less than `before`.
static bool try_tilts(guard_t* g, casc_scope_t scope, double before)
{
    casc_trial_t* t = &g->trial;
    int32_t* tilts[2] = {(int32_t*)g->tilts.at, (int32_t*)g->tilts.at + t->product.k};
    t->product.a.tilt = t->product.b.tilt = NULL;
    casc_trial_t in_scope = *t;
    in_scope.scope = scope;
    if (!casc_balance(&in_scope, tilts)) return true;
    t->product.a.tilt = tilts[0];
    t->product.b.tilt = tilts[1];
    if (!examine(g, 0)) return false;
    if (g->best.cost >= before || casc_is_hopeless(t, g->best))
        t->product.a.tilt = t->product.b.tilt = NULL;
    return true;
}

// Balances operands that are graded along k, if that helps. A single outlier, for one, would be
// spread by it over the other operand. The tilts of all the lines are worth finding if those of
// one sample help another.
static bool try_balancing(guard_t* g)
{
    casc_trial_t* t = &g->trial;
    const casc_product_t* product = &t->product;
    if (product->b_mirrors_a || product->k > MAX_BALANCED_DEPTH || !casc_may_balance(t, g->best))
        return true;
    g->tilts = casc_allocate(t->call, 2 * (size_t)product->k * sizeof(int32_t));
    if (!g->tilts.at) return true;
    const casc_option_t before = g->best;
    const casc_findings_t found = t->found;
    if (!try_tilts(g, sample_of(product, true), before.cost)) return false;
    if (product->a.tilt && t->scope.is_sample && !try_tilts(g, whole(product), before.cost))
        return false;
    if (product->a.tilt) return true;
    g->best = before;
    t->found = found;
    return casc_is_hopeless(t, before) || examine(g, 0);
}

// Leaves the trial with its last plan and its unproven entries, or finds it hopeless.
static bool judge(guard_t* g, bool* hopeless)
{
    casc_trial_t* t = &g->trial;
    t->max_exp = max_exponent(t);
    t->scope = sample_of(&t->product, false);
    if (!add_masks(g) || !examine(g, 0) || !try_balancing(g)) return false;
    if (t->scope.is_sample && !casc_is_hopeless(t, g->best) && !casc_spare_the_test(t, &g->best))
        return false;
    *hopeless = casc_is_hopeless(t, g->best);
    if (t->scope.is_sample && !*hopeless) {
        t->scope = whole(&t->product);
        if (!t->lines[0].has_zeros && !t->lines[1].has_zeros)
            t->lines[0].masks.at = t->lines[1].masks.at = NULL;
        if (!examine(g, g->best.level)) return false;
        *hopeless = casc_is_hopeless(t, g->best);
    }
    return *hopeless || g->best.level == t->level || casc_prove(t, g->best.level, true);
}

static void mark_repaired(casc_call_t* call, const casc_product_t* product)
{
    const casc_update_t* update = &product->update;
    casc_marks_prepare(call);
    for (dim_t j = 0; (call->reports || call->counts) && j < product->n; j++) {
        dim_t first = 0, end = product->m;
        casc_output_rows(&update->c, j, &first, &end);
        for (dim_t i = first; i < end; i += 1 + update->c.is_complex)
            if (!update->subset.bits || casc_set_rows(&update->subset, i, j) & 1)
                casc_mark(call, &update->c, i, j, BLIS_CASC_REPAIRED);
    }
}

// Runs the engine on what is proven, and the direct engine on the rest.
static bool act(casc_trial_t* t, const casc_product_t* product, bool hopeless)
{
    casc_call_t* call = t->call;
    casc_product_t repair = *product;
    repair.extreme = t->product.extreme;
    if (hopeless) {
        t->plan = casc_plan_at(t, 0);
        t->plan.detect_only = true;
    } else if (t->found.hits > 0) {
        repair.update.subset = t->product.update.subset = t->unproven;
        t->product.update.complement = true;
    }
    for (int which = 0; !hopeless && (call->repair || t->engine->scales_by_norm) && which < 2;
         which++)
        t->plan.exps[which] = t->lines[which].exps;
    if (t->engine->flags) casc_marks_prepare(call);
    if (!hopeless || (t->engine->flags && call->reports))
        if (!t->engine->run(call, &t->product, &t->plan)) return false;
    if (hopeless || t->found.hits > 0) {
        // Zeros that were too few to beat the engine may yet beat the dense loops.
        if (!hopeless || !casc_sparse_run(call, &repair, casc_direct_cost(call, &repair),
                                          BLIS_CASC_PHASE_REPAIR))
            casc_direct_run(call, &repair, BLIS_CASC_PHASE_REPAIR);
        mark_repaired(call, &repair);
    }
    call->report.balanced |= t->product.a.tilt && !hopeless;
    if (call->describes) call->report.parts = t->plan.parts;
    return true;
}

bool casc_guarded_run(casc_call_t* call, const casc_fixed_engine_t* engine,
                      const casc_product_t* product)
{
    guard_t g = {.trial = {.call = call, .engine = engine, .product = *product}};
    casc_trial_t* t = &g.trial;
    g.space = casc_allocate(call, lay_out(t, NULL));
    if (!g.space.at) return false;
    lay_out(t, g.space.at);
    bool done = true, hopeless = false;
    if (call->repair) {
        done = judge(&g, &hopeless);
    } else {
        t->scope = whole(product);
        if (engine->scales_by_norm) casc_scan(t);
        t->plan = casc_plan_at(t, 0);
    }
    casc_free(call, g.masks);
    done = done && act(t, product, hopeless);
    casc_free(call, g.tilts);
    casc_free(call, g.space);
    return done;
}
