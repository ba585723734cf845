// The test that decides whether an estimate of a sum settles the rounding of an entry.
#ifndef CASC_SETTLE_H
#define CASC_SETTLE_H

#include "casc_type.h"

// alpha, which is finite and not zero, is also fraction * 2^exp. The fraction's size is in [1, 2).
typedef struct {
    double alpha, fraction, beta;
    int exp;
} casc_factors_t;

// A sum, over 2^exp, is a multiple of 2^unit that lies within `error` of these normalised limbs.
typedef struct {
    const double* limb;
    int limbs, exp, unit;
    double error;
} casc_estimate_t;

// If every sum that the estimate allows gives the same rounded beta*c + alpha*sum, writes that to
// *c and returns true. It may fail to see that they do. c is not read if beta is zero.
bool casc_settle(const casc_factors_t* factors, const casc_estimate_t* estimate, double* c);

#endif
