// The direct engine's way with an operand that is mostly zeros. That operand is made B, by
// transposing the product if need be, and packed without them.
#ifndef CASC_SPARSE_H
#define CASC_SPARSE_H

#include "casc_direct.h"
#include "casc_workspace.h"

// Does the product, if skipping zeros takes less than `rival`, the cost of the best other way.
// Otherwise, or without memory, returns false with C untouched.
bool casc_sparse_run(casc_call_t* call, const casc_product_t* product, double rival,
                     casc_phase_t phase);

// The elements of B that are not zero, column after column (casc_sparse_pack.c).
typedef struct {
    dim_t* start;   // of each column, and the end of the last
    int32_t* steps; // of each element
    double* planes; // of normalised limbs
    ptrdiff_t plane;
    casc_block_t pattern, elements;
} casc_sparse_t;

// Whether a few probes find at most about this share of an operand's elements not zero. Returns
// their estimate if so, and otherwise INFINITY.
double casc_probe_density(const casc_operand_t* op, dim_t lines, dim_t k, double most);

// Returns false if B has more than `most` such elements, or Inf or NaN, or if there is no memory.
// Either way its two blocks are to be freed.
bool casc_sparse_pack(casc_call_t* call, const casc_product_t* product, casc_phase_t phase,
                      double most, casc_sparse_t* b);

#endif
