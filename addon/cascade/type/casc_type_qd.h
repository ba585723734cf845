// FP64x4. Of 4k + 16, rounding sums to limbs takes 2, alpha 9, and each addition into C 1.
#ifndef CASC_TYPE_QD_H
#define CASC_TYPE_QD_H

#include "casc_type.h"

static const casc_type_t casc_type_qd = {.id = BLIS_CASC_QD,
                                         .encoding = CASC_PARTS,
                                         .has_all_calls = true,
                                         .words = 4,
                                         .precision = 53,
                                         .max_exponent = 1024,
                                         .limbs = 4,
                                         .smallest = 0x1p-300,
                                         .bits = 208,
                                         .per_term = 4,
                                         .fixed = 16,
                                         .sums_per_term = 3,
                                         .sums_fixed = 1,
                                         .margin = 8,
                                         .load_cost = 60,
                                         .store_cost = 200};

#endif
