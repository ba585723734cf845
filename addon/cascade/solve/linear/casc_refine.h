// Solving A X = B with factors in FP64, and residuals in the full type.
#ifndef CASC_REFINE_H
#define CASC_REFINE_H

#include "casc_factors.h"

typedef struct {
    casc_matrix_t x, residual;
    // In FP64: the factors and a correction; |A|, |X| and |A||X|.
    casc_factors_t factors;
    casc_matrix_t step, of_a, of_x, of_terms;
    casc_exp_t* of_residual;  // the scale of each column
    casc_size_t inverse_norm; // an estimate from those factors, in the 1-norm
} casc_refinement_t;

// Whether refining promises to be quicker than factoring in the full type.
bool casc_is_worth_refining(casc_matrix_t b);

casc_refinement_t casc_take_refinement(casc_arena_t* arena, casc_matrix_t b);

// For an A whose rows and columns all reach about 1. Returns whether r->x is now the solution, with
// a residual that is small beside |A||X| in every entry.
bool casc_refine(casc_refinement_t* r, casc_matrix_t a, casc_matrix_t b);

#endif
