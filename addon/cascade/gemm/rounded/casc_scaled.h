// A copy of an FP64 operand whose lines are each scaled by a power of two, so that their product
// can neither overflow nor come near underflow, and what is known of each line.
#ifndef CASC_SCALED_H
#define CASC_SCALED_H

#include "casc_kernels.h"
#include "casc_workspace.h"

// A line's largest element is scaled to just below 2^CASC_SCALED_TOP.
enum { CASC_SCALED_TOP = 400 };

typedef struct {
    dim_t count;  // of elements that are not zero
    int unit;     // every element, as scaled, is a multiple of 2^unit
    bool special; // it holds Inf or NaN, and its copy is zero
    bool exact;   // it is not special, and no bit was lost to underflow
} casc_scaled_line_t;

typedef struct {
    dim_t lines, k;
    double* at;      // line after line, `ld` apart
    uint64_t* masks; // a bit for each element that is not zero, `words` for each line
    dim_t ld, words;
    casc_scaled_line_t* line;
    casc_line_scales_t scales;
} casc_scaled_t;

casc_scaled_t casc_take_scaled(casc_arena_t* arena, dim_t lines, dim_t k);

// Fills the copy from the operand's first lines, or from their magnitudes.
void casc_scale_lines(casc_call_t* call, const casc_matrix_t* op, bool magnitudes,
                      const casc_scaled_t* to);

// The copy, with a row for each line.
casc_matrix_t casc_scaled_matrix(const casc_scaled_t* x, casc_matrix_t like);

#endif
