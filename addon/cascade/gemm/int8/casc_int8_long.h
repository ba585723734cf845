// The int8 engine for integers whose length is known only at run time. Their product is exact. It
// has the engine's blocks, products and threads, with other ways in and out.
#ifndef CASC_INT8_LONG_H
#define CASC_INT8_LONG_H

#include "casc_engine.h"

// An operand's integers are at most 2^bits in magnitude, for this many bits at most.
enum { CASC_LONG_BITS = 64 * CASC_LONG_WORDS64 - 2 };

// The most 64-bit words of an entry.
enum { CASC_LONG_ENTRY_WORDS = 2 * CASC_LONG_WORDS64 + 2 };

// Integers are `count` words of 64 bits in two's complement, from the lowest. Any thread may call
// these.
typedef struct {
    const void* context;
    // Says that some elements of A (0) or of B (1) will be loaded soon.
    void (*prefetch)(const void* context, int which, casc_span_t span);
    // One such element.
    void (*load)(const void* context, int which, dim_t line, dim_t step, uint64_t* words,
                 int count);
    // Some entries in one column of C. Word w of the i-th is words[w * plane + i].
    void (*store)(const void* context, casc_rect_t at, const uint64_t* words, dim_t plane,
                  int count);
} casc_integers_t;

// Its parts are zero if the moduli do not reach that far.
casc_plan_t casc_long_plan(const int bits[2], dim_t k);

// casc_long_cost and casc_long_run are as in casc_fixed_engine_t. Of the product they use only the
// dimensions, the triangle of C, and whether B mirrors A.
double casc_long_cost(const casc_call_t* call, const casc_product_t* product,
                      const casc_plan_t* plan);
bool casc_long_run(casc_call_t* call, const casc_product_t* product, const casc_plan_t* plan,
                   const casc_integers_t* integers);

// casc_long_run for an A that becomes known on the way, as in a solve. A stair is CASC_LONG_STAIR
// columns of C, and the stair that begins at column j takes only the steps below j. Before each,
// `climb` gets the integers' context and j, and says whether to go on. It is never called if there
// is no memory for all of A's residues.
enum { CASC_LONG_STAIR = 8 };
void casc_long_run_stairs(casc_call_t* call, const casc_product_t* product, const casc_plan_t* plan,
                          const casc_integers_t* integers,
                          bool (*climb)(const void* context, dim_t j));

#endif
