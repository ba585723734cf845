// Widening: more moduli or splits often cost far less than repairs, or than a long test.
//
// Costs are shares of the direct engine's time for the whole product. A forced engine is judged by
// nominal ones, so that it makes the same choices, and gives the same bits, on any kernels.
#include "casc_trial.h"
#include "casc_direct.h"

// In FP64 operations: the test's for a term and for an element that it packs, and balancing's for
// an element. The test packs an element once for each block of C that it meets.
#define TEST_TERM 1.0
#define TEST_ELEMENT 130.0
#define TEST_BLOCK 384.0
#define BALANCE_ELEMENT 100.0

// The share of the direct engine's time above which a plan is given up: once it is tested, and on
// the word of a sample. Each level that a sample needs also hints at worse entries outside it.
#define LAST_LIMIT 0.97
#define SAMPLE_LIMIT 0.85
#define DOUBT_PER_LEVEL 0.01

casc_plan_t casc_plan_at(const casc_trial_t* trial, int level)
{
    const int widths[2] = {trial->lines[0].width, trial->lines[1].width};
    return trial->engine->plan(trial->guard.call, &trial->guard.product, widths, level);
}

static bool is_forced(const casc_trial_t* trial)
{
    return trial->guard.call->engine != BLIS_CASC_ENGINE_AUTO;
}

static double cost_of(const casc_trial_t* trial, const casc_plan_t* plan)
{
    if (plan->parts == 0) return INFINITY;
    if (is_forced(trial)) return plan->work / casc_direct_work(&trial->guard.product);
    return trial->engine->cost(trial->guard.call, &trial->guard.product, plan) /
           casc_direct_cost(trial->guard.call, &trial->guard.product);
}

static double cost_at(const casc_trial_t* trial, int level)
{
    const casc_plan_t plan = casc_plan_at(trial, level);
    return cost_of(trial, &plan);
}

// Scattered cells also pay for packing panels that no other cell shares.
static double repair_cost(const casc_findings_t* found, dim_t hits)
{
    const double share = (double)hits / (double)found->cells;
    return share + fmin(0.7 * share, 0.1);
}

// What the test takes over the whole product, if it goes as it went in the trial's scope.
static double test_cost(const casc_trial_t* trial)
{
    const casc_product_t* product = &trial->guard.product;
    const double tiles = (double)(trial->scope.of[0].count * trial->scope.of[1].count);
    const double work = TEST_TERM + TEST_ELEMENT / fmin((double)product->m, TEST_BLOCK) +
                        TEST_ELEMENT / fmin((double)product->n, TEST_BLOCK);
    return (double)trial->found.steps / tiles / (double)product->k * work /
           casc_direct_work(product);
}

// Whether every line is above the plan's floor.
static bool is_safe(const casc_trial_t* trial, const casc_plan_t* plan)
{
    const double budget = casc_error_budget(trial->guard.call, &trial->guard.product);
    bool safe = true;
    for (int which = 0; which < 2; which++)
        safe &= trial->engine->floor(plan, which, budget) <=
                ldexp(1, (int)-trial->lines[which].deepest);
    return safe;
}

// The cells that a more precise plan is likely to leave.
static dim_t hits_with(const casc_trial_t* trial, const casc_plan_t* plan)
{
    const dim_t* lacking = trial->found.lacking;
    const double terms = (double)trial->guard.product.k, error = trial->engine->error(plan, terms);
    if (error == 0 || is_safe(trial, plan)) return lacking[CASC_OUT_OF_RANGE];
    const int gain = ilogb(trial->engine->error(&trial->plan, terms) / error);
    dim_t hits = 0;
    for (dim_t bits = casc_min(casc_max(gain, 0) + 1, CASC_TOO_SMALL); bits < CASC_SHORTFALLS;
         bits++)
        hits += lacking[bits];
    return hits;
}

casc_option_t casc_best_option(const casc_trial_t* trial)
{
    const casc_findings_t* found = &trial->found;
    if (found->hits == 0 && trial->level == 0) return (casc_option_t){0, 0};
    casc_option_t best = {trial->level,
                          cost_of(trial, &trial->plan) + repair_cost(found, found->hits)};
    // The entries that were left take about half as long to test again.
    const double again = trial->scope.is_sample || is_forced(trial) ? 0 : test_cost(trial) / 2;
    for (int level = trial->level + 1; found->hits > found->lacking[CASC_OUT_OF_RANGE]; level++) {
        const casc_plan_t plan = casc_plan_at(trial, level);
        const double cost = cost_of(trial, &plan) + again;
        if (cost >= best.cost) break;
        const dim_t hits = hits_with(trial, &plan);
        if (cost + repair_cost(found, hits) < best.cost)
            best = (casc_option_t){level, cost + repair_cost(found, hits)};
        if (hits == found->lacking[CASC_OUT_OF_RANGE]) break;
    }
    return best;
}

// A forced engine is given up only if about a third of the cells need repair, which repair_cost
// makes 0.43, or nearly all of a sample's. It is never given up for 8 cells or fewer, so that the
// report counts single entries.
bool casc_is_hopeless(const casc_trial_t* trial, casc_option_t best)
{
    if (!is_forced(trial) && trial->scope.is_sample)
        return best.cost + DOUBT_PER_LEVEL * best.level > SAMPLE_LIMIT;
    if (trial->found.hits == 0) return false;
    if (!is_forced(trial)) return best.cost > LAST_LIMIT;
    if (trial->scope.is_sample) return best.cost > cost_at(trial, 0) + 1;
    return trial->found.hits > 8 && best.cost > cost_at(trial, 0) + 0.43;
}

bool casc_may_balance(const casc_trial_t* trial, casc_option_t best)
{
    const casc_product_t* product = &trial->guard.product;
    if (trial->found.hits == 0) return false;
    if (is_forced(trial) && !trial->scope.is_sample) return true;
    const double balanced =
        cost_at(trial, 0) + BALANCE_ELEMENT * (1 / (double)product->m + 1 / (double)product->n) /
                                casc_direct_work(product);
    return balanced < best.cost && (is_forced(trial) || balanced < SAMPLE_LIMIT);
}

// Each further level divides the terms that a sum needs by ten, unless a few terms at some depth
// decide it. So after two further levels, only one at which every line is above the floor is tried.
bool casc_spare_the_test(casc_trial_t* trial, casc_option_t* best)
{
    const dim_t tiles = trial->scope.of[0].count * trial->scope.of[1].count;
    if (best->level == 0 && trial->found.steps <= tiles * (16 + trial->guard.product.k / 16))
        return true;
    double least = INFINITY;
    for (int first = best->level, next = first;; next++) {
        const casc_plan_t plan = casc_plan_at(trial, next);
        const double cost = cost_of(trial, &plan);
        const bool safe = plan.parts > 0 && is_safe(trial, &plan);
        if (cost >= least) return true;
        if (next > first + 2 && !safe) continue;
        if (next != trial->level && !casc_prove(trial, next, false)) return false;
        const double total =
            cost + test_cost(trial) + repair_cost(&trial->found, trial->found.hits);
        if (total < least) *best = (casc_option_t){next, total};
        least = fmin(least, total);
        if (safe) return true;
    }
}
