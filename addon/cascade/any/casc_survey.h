// The guard for numbers of any precision. It works on their exponents, finds the bits that the int8
// engine's integers need for each entry, and picks the bits that cost least (docs/mpfr.md).
#ifndef CASC_SURVEY_H
#define CASC_SURVEY_H

#include "casc_any.h"
#include "casc_int8_long.h"
#include "casc_workspace.h"

// A tilt that turns every element into zero.
#define CASC_ANY_DROP INT64_MIN

// More than the engine has.
enum { CASC_UNREACHABLE = CASC_LONG_BITS + 1 };

// All but the count are of the elements as tilted.
typedef struct {
    int64_t top;  // every element is below 2^top
    dim_t count;  // of elements that are not zero
    int depth;    // and those are at least 2^(top - depth - 1)
    int width;    // and multiples of 2^(top - width); these two stop at a limit beyond reach
    bool special; // it holds Inf, NaN or a huge exponent, and the engine takes it as zero
} casc_any_line_t;

// Pairs are for A and for B.
typedef struct {
    const casc_any_t* x;
    casc_any_line_t* line[2];
    uint64_t* masks[2]; // as in casc_terms_t, `words` for each line
    dim_t words;
    int64_t* tilt; // if `tilted`, step p of A counts 2^tilt[p] times, and that of B as much less
    bool tilted;
    uint16_t* needs; // the bits that prove each entry, column by column
    // The engine is to do the entries that need `bits` or fewer. It has no parts if it is to do
    // none.
    casc_plan_t plan;
    int bits;
    double cost, repair_cost; // of the whole product, and of the other entries
    casc_block_t space;       // for the caller to free
} casc_survey_t;

// The workspace that a survey takes for a while.
size_t casc_survey_size(dim_t m, dim_t n, dim_t k);

// Returns false, with nothing to free, if there is no memory.
bool casc_survey(casc_call_t* call, const casc_any_t* x, casc_survey_t* survey);

// Runs the engine on the survey's plan. Returns false, with C untouched, if there is no memory.
bool casc_any_run_engine(casc_call_t* call, const casc_survey_t* survey);

#endif
