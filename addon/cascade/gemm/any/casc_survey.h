// The guard's proof for numbers of any precision. It works on their exponents, finds the bits that
// the int8 engine's integers need for each entry, and picks the bits that cost least
// (docs/proofs.md).
#ifndef CASC_SURVEY_H
#define CASC_SURVEY_H

#include "casc_any.h"
#include "casc_guard.h"
#include "casc_int8_long.h"
#include "casc_workspace.h"

// A tilt (casc_guard.h) that turns every element into zero.
#define CASC_ANY_TILT_TO_ZERO INT64_MIN

// A number of bits that the engine cannot give.
enum { CASC_UNREACHABLE = CASC_LONG_BITS + 1 };

// What is known of a line. All but the count describe its elements as they are after balancing.
typedef struct {
    int64_t top;  // every element is below 2^top
    dim_t count;  // of elements that are not zero
    int depth;    // and those are at least 2^(top - depth - 1)
    int width;    // and multiples of 2^(top - width); these two stop at a limit beyond reach
    bool special; // it holds Inf, NaN or a huge exponent, and the engine takes it as zero
} casc_any_line_t;

// The state of this proof, called a survey. Arrays of two are for A and for B.
typedef struct {
    casc_guard_t guard; // first, so that a pointer to it leads here
    casc_any_line_t* line[2];
    uint64_t* masks[2]; // as in casc_terms_t, `words` for each line
    dim_t words;
    // Once the guard is `tilted`, step p of A is multiplied by 2^tilt[p], and that of B divided.
    int64_t* tilt;
    uint16_t* needs; // the bits that prove each entry, column by column
    // The engine is to do the entries that need `bits` or fewer. If it is to do none, the plan has
    // no parts.
    casc_plan_t plan;
    int bits;
    double direct_cost, repair_cost; // for dot products to do all entries, or those that are left
    casc_block_t space;

    // What is needed only until the engine runs. Elements lie line after line, `ld` apart.
    dim_t lines[2], ld;
    int64_t *exps[2], *tops; // the tops are for balancing
    int16_t* lengths[2];     // from an element's first bit to its last that is set
    int16_t* drops[2];       // from its line's top to its exponent
    int64_t total_bits;      // of the entries of C
    bool wants_balance;
    casc_block_t temporary;
} casc_survey_t;

// The workspace that a survey takes for a while.
size_t casc_survey_size(dim_t m, dim_t n, dim_t k);

// The guard's steps of those names.
bool casc_survey_begin(casc_guard_t* guard);
bool casc_survey_test(casc_guard_t* guard);
bool casc_survey_tilt(casc_guard_t* guard, bool all);

// The engine's way to the product's numbers, on the survey's plan.
casc_integers_t casc_any_integers(const casc_survey_t* survey);

// ---- The test of one entry ----

enum {
    // Drops and widths stop at CASC_DEEPEST. A zero's drop is CASC_ABSENT, which exceeds the sum of
    // any two others.
    CASC_DEEPEST = 8191,
    CASC_ABSENT = 2 * CASC_DEEPEST + 1,
    CASC_SURVEY_RUN = 64, // of steps, between two looks at what the test has found
    // Beyond an entry's precision and its drop, for half of the bound.
    CASC_SURVEY_MARGIN = 3
};

// The padding keeps the lines from falling on the same cache sets.
static inline dim_t casc_drops_stride(dim_t k)
{
    return casc_round_up(k, CASC_SURVEY_RUN) + 8;
}

// The binades by which an element lies below its line's top. `exp` may be CASC_EXP_OF_ZERO.
static inline int16_t casc_drop(int64_t top, int64_t exp)
{
    return (int16_t)(exp == CASC_EXP_OF_ZERO ? CASC_ABSENT : casc_min(top - exp, CASC_DEEPEST));
}

// The precision p of an entry, whose bound has u = 2^-p.
static inline int casc_survey_precision(const casc_survey_t* s, dim_t i, dim_t j)
{
    const int64_t most = s->guard.call->bits ? s->guard.call->bits : CASC_DEEPEST;
    return (int)casc_min(casc_any_bits(&s->guard.product, i, j), casc_min(most, CASC_DEEPEST));
}

// The bits at which an entry's largest term proves it, or zero if it has none. The search ends at a
// term whose two drops are `good_enough`. Compilers make vectors of the inner loop.
static inline int casc_need_by_terms(const int16_t* a, const int16_t* b, dim_t k, int precision,
                                     int good_enough)
{
    int16_t least = CASC_ABSENT;
    for (dim_t first = 0; first < k && least > good_enough; first += CASC_SURVEY_RUN) {
        for (int p = 0; p < CASC_SURVEY_RUN; p++) {
            const int16_t sum = (int16_t)(a[first + p] + b[first + p]);
            least = (int16_t)(sum < least ? sum : least);
        }
    }
    return least == CASC_ABSENT ? 0 : precision + CASC_SURVEY_MARGIN + least;
}

#endif
