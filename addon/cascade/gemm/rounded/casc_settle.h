// The test that decides whether an estimate of a sum settles the rounding of an entry.
#ifndef CASC_SETTLE_H
#define CASC_SETTLE_H

#include "casc_rounded_args.h"

// A sum, over 2^exp, is a multiple of 2^unit that lies within `error` of these normalised limbs.
typedef struct {
    const double* limb;
    int limbs, exp, unit;
    double error;
    bool is_hopeless; // the interval is known to hold a boundary between roundings
} casc_estimate_t;

// If every sum that the estimate allows gives the same rounded beta*c + alpha*sum, writes that to
// *c and returns true. It may fail to see that they do. c is not read if beta is zero.
bool casc_settle(const casc_multipliers_t* factors, const casc_estimate_t* estimate, double* c);

#endif
