// The guard's proof for the fixed types (docs/proofs.md). Its parts share a trial: a product, an
// engine, and what is known of them.
#ifndef CASC_TRIAL_H
#define CASC_TRIAL_H

#include "casc_engine.h"
#include "casc_guard.h"

// Does a product on an engine, under the guard.
void casc_trial_run(casc_call_t* call, const casc_fixed_engine_t* engine,
                    const casc_product_t* product);

// Arrays over lines are padded with zeros to a multiple of this, and then by as much again.
enum { CASC_LINE_PADDING = 64 };

// The lines of an operand that are looked at: `count` panels, as wide as a tile of the test.
typedef struct {
    dim_t first, stride, count;
} casc_panels_t;

// All of a product, or a sample of its rows and columns.
typedef struct {
    casc_panels_t of[2];
    bool is_sample;
} casc_scope_t;

// What the guard knows about the lines of one operand, as far as they are in its scope.
typedef struct {
    casc_stats_t stats; // for each row of a complex A, not each of its two lines
    casc_masks_t masks; // or null
    double* exps;
    int32_t* drops;        // every element that is not zero is at least 2^-drop of the scale
    int32_t* finest;       // like stats.bottom, for the last parts of a narrow operand
    float* needs;          // the least |A||B| that proves an entry, in units of its two scales
    uint16_t* safe;        // for each panel, a bit for each line that is above the engine's floor
    int width;             // as casc_fixed_engine_t's plan takes it
    dim_t highest, lowest; // exponents of elements, in lines that are not special
    dim_t deepest;         // the largest drop
    bool has_zeros;
} casc_lines_t;

// A repair costs the direct engine a whole cell of about 8 x 4 entries, so the test counts cells. A
// hit is a cell with an entry that is not proven. Hits are also counted by the bits that their
// worst entry lacks, or under one of these two.
enum {
    CASC_TOO_SMALL = 62, // for the test's sums to tell
    CASC_OUT_OF_RANGE,   // no precision would do
    CASC_SHORTFALLS
};

typedef struct {
    dim_t cells, hits, lacking[CASC_SHORTFALLS];
    dim_t steps; // that the test took, summed over its tiles
} casc_findings_t;

// A level of the engine (casc_engine.h), and the time of the product at that level as a share of
// the direct engine's.
typedef struct {
    int level;
    double cost;
} casc_option_t;

typedef struct {
    casc_guard_t guard; // first, so that a pointer to it leads here
    const casc_fixed_engine_t* engine;
    casc_scope_t scope;
    casc_lines_t lines[2];
    int level;
    casc_plan_t plan;
    double max_exp; // an entry whose two exponents add up to more is not proven
    casc_findings_t found;
    casc_set_t unproven; // unless the scope is a sample
    casc_option_t best;
    casc_block_t space, masks, tilts;
} casc_trial_t;

// The lines of `count` adjacent panels of the scope, from the t-th on, over all of k.
static inline casc_span_t casc_panel_span(const casc_trial_t* trial, int which, dim_t t,
                                          dim_t count)
{
    const dim_t line = trial->scope.of[which].first + t * trial->scope.of[which].stride,
                lines = casc_lines_of(&trial->guard.product, which);
    return (casc_span_t){line, casc_min(count * CASC_PROOF_TILE, lines - line), 0,
                         trial->guard.product.k};
}

// An operand with one line for each row of a complex A, whose two lines hold the same magnitudes.
// Returns the shift from the lines of the product to its own.
static inline int casc_distinct_lines(const casc_trial_t* trial, int which, casc_operand_t* op)
{
    *op = *casc_operand_of(&trial->guard.product, which);
    if (op->view != CASC_EXPANDED) return 0;
    op->view = CASC_STACKED;
    return 1;
}

// Fills in the statistics, masks and exponents of both operands (casc_scan.c).
void casc_scan(casc_trial_t* trial);

// Finds tilts, one for each whole element along k, that even out A against B. Returns false if they
// would change little (casc_balance.c).
bool casc_balance(const casc_trial_t* trial, int32_t* tilts[2]);

// Plans the product at a level, and finds the entries that this does not prove: among all, or
// `again` among those that a lower level left. Returns false if there is no memory (casc_prove.c).
bool casc_prove(casc_trial_t* trial, int level, bool again);

// ---- Widening (casc_widen.c) ----

casc_plan_t casc_plan_at(const casc_trial_t* trial, int level);

// The level, from the trial's own up, at which the engine and the repairs that it leaves cost
// least.
casc_option_t casc_best_option(const casc_trial_t* trial);

// Whether the direct engine had better do the whole product.
bool casc_is_hopeless(const casc_trial_t* trial, casc_option_t best);

// Whether balancing could cost less than it saves.
bool casc_may_balance(const casc_trial_t* trial, casc_option_t best);

// Adds the cost of the test to an option, as tried on the trial's sample, and raises its level
// while that shortens the test by more than it costs. Returns false if there is no memory.
bool casc_spare_the_test(casc_trial_t* trial, casc_option_t* best);

#endif
