// FP64x3. Of 4k + 16, rounding sums to limbs takes 4, alpha 5, and each addition into C 1.
#ifndef CASC_TYPE_TD_H
#define CASC_TYPE_TD_H

#include "casc_type.h"

static const casc_type_t casc_type_td = {.id = BLIS_CASC_TD,
                                         .encoding = CASC_PARTS,
                                         .has_all_calls = true,
                                         .words = 3,
                                         .precision = 53,
                                         .max_exponent = 1024,
                                         .limbs = 3,
                                         .smallest = 0x1p-300,
                                         .bits = 156,
                                         .per_term = 4,
                                         .fixed = 16,
                                         .sums_per_term = 3,
                                         .sums_fixed = 1,
                                         .margin = 10,
                                         .load_cost = 50,
                                         .store_cost = 130};

#endif
