// The arguments of the kernels of the correctly rounded product.
#ifndef CASC_ROUNDED_ARGS_H
#define CASC_ROUNDED_ARGS_H

#include "casc_type.h"

// A mask has a bit for each of this many elements or entries.
enum { CASC_MASK_BITS = 64 };

// What is found in a line of doubles, which zeros fill up to a multiple of CASC_MASK_BITS.
typedef struct {
    bool is_finite; // or else the next two mean nothing
    double largest;
    double unit; // the lowest bit that is set in any element
    dim_t count; // of elements that are not zero
} casc_line_survey_t;

// alpha, which is finite and not zero, is also fraction * 2^exp. The fraction's size is in [1, 2).
typedef struct {
    double alpha, fraction, beta;
    int exp;
} casc_multipliers_t;

// For each line of an operand's copy. All may be read a vector past their end.
typedef struct {
    double* exps;   // the line is 2^exp times its copy
    double* norms;  // of the copy, to a relative error of k 2^-53
    double* losses; // what underflow may have cost a term that has one of its elements
} casc_line_scales_t;

// Estimates of some entries of one column, from row i on. Entry l is settled if every sum within
// errors[l] of its estimate gives the same rounded beta*c + alpha*sum, which is then written to C.
typedef struct {
    const casc_multipliers_t* factors;
    const casc_line_scales_t *a, *b;
    dim_t i, j;
    const casc_type_t* type; // of the sums
    double units;            // of its roundoff in their error bound
    const double* sums;
    const double* sizes; // |A||B|, or null for the product of the norms
    casc_line_t c;
    uint64_t open; // the entries to try; those that are settled are cleared
    // Outputs: the entries whose error is too large for any evaluation to settle them.
    uint64_t hopeless;
    double errors[CASC_MASK_BITS];
} casc_settle_t;

#endif
