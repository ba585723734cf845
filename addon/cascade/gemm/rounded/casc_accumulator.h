// Exact sums of products of doubles, in integers, and their one rounding.
#ifndef CASC_ACCUMULATOR_H
#define CASC_ACCUMULATOR_H

#include "casc_base.h"

__extension__ typedef __int128 casc_bin_t;

// Each bin counts the multiples of one power of 2^8. The bins span the product of three doubles,
// and that of one with a sum of scaled lines (casc_scaled.h), from its lowest bit to its highest
// carry.
enum { CASC_BIN_BITS = 8, CASC_LOWEST_BIT = -5152, CASC_BINS = 1056 };

// Its value is alpha times the terms that were added.
typedef struct {
    double alpha;
    double special; // the sum of the terms that are Inf or NaN
    int first, end; // the other bins are zero, whatever they hold
    casc_bin_t bin[CASC_BINS];
} casc_accumulator_t;

// Pairs of doubles, with strides in bytes, whose products count 2^exp times. If the masks are not
// null, only the steps whose bit is set in both are read.
typedef struct {
    const char *a, *b;
    ptrdiff_t a_stride, b_stride;
    const uint64_t *a_mask, *b_mask;
    dim_t count;
    int exp;
} casc_products_t;

static inline void casc_accumulator_begin(casc_accumulator_t* sum, double alpha)
{
    sum->alpha = alpha;
    sum->special = 0;
    sum->first = sum->end = 0;
}

void casc_accumulate(casc_accumulator_t* sum, const casc_products_t* terms);

// The sum plus beta*c, rounded to nearest with ties to even. That uses the sum up. An exact zero is
// +0, and there is one NaN.
double casc_accumulator_round(casc_accumulator_t* sum, double beta, double c);

#endif
