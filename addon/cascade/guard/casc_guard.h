// The guard makes a fixed-point engine keep the contract. Such an engine errs by a fraction of the
// scales of a row and a column, while the contract allows a fraction of that entry of |A||B|. So,
// before anything is written, the guard finds a lower bound on each entry of |A||B|. The engine
// stores the entries for which that is enough, and the direct engine computes the others. Each
// entry of C has one author, and beta*C is neither lost nor added twice.
#ifndef CASC_GUARD_H
#define CASC_GUARD_H

#include "casc_engine.h"

// The limits of one guarded product. The depth keeps the guard's FP32 sums accurate.
enum { CASC_GUARD_MAX_SIDE = 4096, CASC_GUARD_MAX_DEPTH = 1 << 24 };

// Returns false, with C untouched, if there is no memory.
bool casc_guarded_run(casc_call_t* call, const casc_fixed_engine_t* engine,
                      const casc_product_t* product);

// Counts and marks as repaired the entries of a product that its update selects.
void casc_mark_repaired(casc_call_t* call, const casc_product_t* product);

// ---- The guard's own parts ----

// Arrays over lines are padded with zeros to a multiple of this, and then by as much again.
enum { CASC_LINE_PADDING = 64 };

// What the guard knows about the lines of one operand.
typedef struct {
    casc_stats_t stats; // for each row of a complex A, not each of its two lines
    double* exps;
    float* needs;          // the least |A||B| that proves an entry, in units of its two scales
    int width;             // as casc_fixed_engine_t's plan takes it
    dim_t highest, lowest; // exponents of elements, in lines that are not special
} casc_lines_t;

// The keys of a span of a multiple of 16 lines, or fewer at the operand's edge, in a plane `width`
// wide. Returns a description of them.
casc_keys_t casc_load_keys(const casc_kernels_t* kernels, const casc_operand_t* op,
                           casc_span_t span, dim_t width, int32_t* keys);

// Fills in the statistics, exponents and widths of both operands.
void casc_scan(casc_call_t* call, const casc_product_t* product, bool by_norm,
               casc_lines_t lines[2]);

// Finds tilts, one for each whole element along k, that even out A against B. Returns false if they
// would change little.
bool casc_balance(casc_call_t* call, const casc_product_t* product, int32_t* tilts[2]);

// A test and what it found. A repair costs the direct engine a whole cell of about 8 x 4 entries,
// so it counts the cells that are hit. It gives up once it has found more than `max_hits`.
typedef struct {
    double max_exp; // an entry whose two exponents add up to more is not proven
    dim_t max_hits, hits;
    casc_set_t unproven; // complete unless the test gave up
} casc_test_t;

// Finds the entries whose need is not met. Returns false if there is no memory.
bool casc_prove(casc_call_t* call, const casc_product_t* product, const casc_lines_t lines[2],
                casc_test_t* test);

#endif
