// The guard's steps for the fixed types. A sample of the rows and columns tells, for little,
// whether to balance, how far to widen, or to give up. Only then is the whole product tested.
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

static dim_t padded_lines(const casc_product_t* product, int which)
{
    return casc_round_up(casc_lines_of(product, which), CASC_LINE_PADDING) + CASC_LINE_PADDING;
}

static size_t lay_out(casc_trial_t* t, char* base)
{
    casc_arena_t arena = {base, 0};
    for (int which = 0; which < 2; which++) {
        casc_lines_t* lines = &t->lines[which];
        const dim_t count = padded_lines(&t->guard.product, which);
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
    t->unproven.ld = casc_round_up(t->guard.product.m, TILE) / 8;
    t->unproven.bits = casc_take(&arena, t->unproven.ld * t->guard.product.n + 1, 1);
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
static double alpha_exponent(const casc_update_t* update)
{
    const casc_type_t* type = update->c.type->real;
    const casc_exp_t exp =
        type->measure(type, &(casc_measure_t){{(char*)update->alpha.at, type->size, false},
                                              .count = 2 - update->alpha.is_real});
    return exp == CASC_EXP_OF_SPECIAL ? CASC_EXP_SPECIAL : (double)exp + 2;
}

// The largest sum of a row's and a column's exponent that the engine may have. Partial sums that
// pass through C stay below half a unit in the last place of the largest number, so they can
// neither overflow nor push C over.
static double max_exponent(const casc_trial_t* t)
{
    const double any_finite = 0.5 * CASC_EXP_SPECIAL;
    if (!t->engine->accumulates_in_c) return any_finite;
    const casc_type_t* type = t->guard.product.update.c.type;
    const double half_ulp = (double)(type->max_exponent - 1 - type->bits);
    return fmin(half_ulp - alpha_exponent(&t->guard.product.update) -
                    ilogb((double)t->guard.product.k) - 1,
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
           least < t->guard.product.update.c.type->smallest || (subnormal && !casc_cpu_is_zen());
}

// Masks spare the test the search for terms that an entry does not have. They are made for the
// sample, and for the rest only if that has zeros.
static bool add_masks(casc_trial_t* t)
{
    const dim_t lines[2] = {padded_lines(&t->guard.product, 0), padded_lines(&t->guard.product, 1)},
                words = casc_ceil_div(t->guard.product.k, 32);
    if (!t->scope.is_sample || casc_complex_shift(&t->guard.product) ||
        (lines[0] + lines[1]) * words > MAX_MASKED_ELEMENTS / 32)
        return true;
    t->masks =
        casc_allocate(t->guard.call, (size_t)((lines[0] + lines[1]) * words) * sizeof(uint32_t));
    if (!t->masks.at) return false;
    t->lines[0].masks = (casc_masks_t){(uint32_t*)t->masks.at, lines[0]};
    t->lines[1].masks = (casc_masks_t){(uint32_t*)t->masks.at + lines[0] * words, lines[1]};
    return true;
}

static bool begin(casc_guard_t* g)
{
    casc_trial_t* t = (casc_trial_t*)g;
    *t = (casc_trial_t){*g, .engine = t->engine};
    t->space = casc_allocate(g->call, lay_out(t, NULL));
    if (!t->space.at) return false;
    lay_out(t, t->space.at);
    g->untested = !g->call->repair;
    if (g->untested) {
        t->scope = whole(&g->product);
        if (t->engine->scales_by_norm) casc_scan(t);
        t->plan = casc_plan_at(t, 0);
        return true;
    }
    t->max_exp = max_exponent(t);
    t->scope = sample_of(&g->product, false);
    g->sampled = t->scope.is_sample;
    return add_masks(t);
}

static void take_option(casc_trial_t* t, casc_option_t best)
{
    t->best = best;
    t->guard.cost = best.cost;
    t->guard.hopeless = casc_is_hopeless(t, best);
    t->guard.repairs = t->found.hits > 0;
}

// Scans and tests the scope as the product now stands.
static bool test_at(casc_trial_t* t, int level)
{
    casc_scan(t);
    if (!t->guard.tilted) t->guard.product.extreme = has_extreme_terms(t);
    if (!casc_prove(t, level, false)) return false;
    take_option(t, casc_best_option(t));
    return true;
}

static bool test(casc_guard_t* g)
{
    return test_at((casc_trial_t*)g, 0);
}

static bool tilt(casc_guard_t* g, bool all)
{
    casc_trial_t* t = (casc_trial_t*)g;
    casc_product_t* product = &g->product;
    if (!t->tilts.at && product->k <= MAX_BALANCED_DEPTH && casc_may_balance(t, t->best))
        t->tilts = casc_allocate(g->call, 2 * (size_t)product->k * sizeof(int32_t));
    if (!t->tilts.at) return false;
    int32_t* tilts[2] = {(int32_t*)t->tilts.at, (int32_t*)t->tilts.at + product->k};
    product->a.tilt = product->b.tilt = NULL;
    casc_trial_t in_scope = *t;
    in_scope.scope = all ? whole(product) : sample_of(product, true);
    if (!casc_balance(&in_scope, tilts)) return false;
    product->a.tilt = tilts[0];
    product->b.tilt = tilts[1];
    return true;
}

// Leaves the trial with its last plan and its unproven entries, or finds it hopeless.
static bool widen(casc_guard_t* g)
{
    casc_trial_t* t = (casc_trial_t*)g;
    if (g->sampled) {
        if (!casc_spare_the_test(t, &t->best)) return false;
        take_option(t, t->best);
        if (g->hopeless) return true;
        t->scope = whole(&g->product);
        if (!t->lines[0].has_zeros && !t->lines[1].has_zeros)
            t->lines[0].masks.at = t->lines[1].masks.at = NULL;
        if (!test_at(t, t->best.level)) return false;
    }
    if (g->hopeless || t->best.level == t->level) return true;
    const bool tested = casc_prove(t, t->best.level, true);
    g->repairs = t->found.hits > 0;
    return tested;
}

// Runs the engine on the entries that are proven. On a hopeless product the cascade still runs if
// the call reports, but only to flag cancellation.
static bool run(casc_guard_t* g)
{
    casc_trial_t* t = (casc_trial_t*)g;
    casc_free(g->call, t->masks);
    t->masks = (casc_block_t){0};
    casc_product_t proven = g->product;
    if (g->hopeless) {
        t->plan = casc_plan_at(t, 0);
        t->plan.detect_only = true;
    } else if (g->repairs) {
        proven.update.subset = t->unproven;
        proven.update.complement = true;
    }
    for (int which = 0; !g->hopeless && (!g->untested || t->engine->scales_by_norm) && which < 2;
         which++)
        t->plan.exps[which] = t->lines[which].exps;
    g->parts = t->plan.parts;
    if (t->engine->flags) casc_marks_prepare(g->call);
    return (g->hopeless && !(t->engine->flags && g->call->reports)) ||
           t->engine->run(g->call, &proven, &t->plan);
}

static void mark_repaired(casc_call_t* call, const casc_product_t* product)
{
    const casc_update_t* update = &product->update;
    casc_marks_prepare(call);
    for (dim_t j = 0; (call->reports || call->counts) && j < product->n; j++) {
        dim_t first = 0, end = product->m;
        casc_output_rows(update, j, &first, &end);
        for (dim_t i = first; i < end; i += 1 + casc_complex_shift(product))
            if (!update->subset.bits || casc_set_rows(&update->subset, i, j) & 1)
                casc_mark(call, update, i, j, BLIS_CASC_REPAIRED);
    }
}

static void repair(casc_guard_t* g)
{
    casc_product_t* rest = &g->product;
    rest->a.tilt = rest->b.tilt = NULL;
    if (!g->hopeless) rest->update.subset = ((casc_trial_t*)g)->unproven;

    // Zeros that were too few to beat the engine may yet beat the dense loops.
    if (!g->hopeless ||
        !casc_sparse_run(g->call, rest, casc_direct_cost(g->call, rest), BLIS_CASC_PHASE_REPAIR))
        casc_direct_run(g->call, rest, BLIS_CASC_PHASE_REPAIR);
    mark_repaired(g->call, rest);
}

static void end(casc_guard_t* g)
{
    const casc_trial_t* t = (casc_trial_t*)g;
    casc_free(g->call, t->masks);
    casc_free(g->call, t->tilts);
    casc_free(g->call, t->space);
}

static void unguarded(casc_call_t* call, const casc_product_t* product)
{
    casc_direct_run(call, product, BLIS_CASC_PHASE_PRODUCTS);
}

void casc_trial_run(casc_call_t* call, const casc_fixed_engine_t* engine,
                    const casc_product_t* product)
{
    static const casc_proof_t proof = {begin, test, tilt, widen, run, repair, end, unguarded};
    casc_trial_t trial = {{&proof, .call = call}, .engine = engine};
    casc_guarded_run(&trial.guard, product, CASC_GUARD_MAX_SIDE);
}
