// FP64x2, or double-double. Of 4k + 16, rounding sums to limbs takes 5, alpha 6, and each addition
// into C 3, once for every block of 3 steps or more.
#ifndef CASC_TYPE_DD_H
#define CASC_TYPE_DD_H

#include "casc_type.h"

static const casc_type_t casc_type_dd = {.id = BLIS_CASC_DD,
                                         .encoding = CASC_PARTS,
                                         .has_all_calls = true,
                                         .has_complex = true,
                                         .words = 2,
                                         .precision = 53,
                                         .max_exponent = 1024,
                                         .limbs = 2,
                                         .bits = 106,
                                         .per_term = 4,
                                         .fixed = 16,
                                         .sums_per_term = 3,
                                         .sums_fixed = 1,
                                         .margin = 10,
                                         .load_cost = 28,
                                         .store_cost = 40};

#endif
