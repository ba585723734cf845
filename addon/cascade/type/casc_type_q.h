// IEEE binary128. Three limbs hold it exactly, and its arithmetic with 40 bits to spare, so of k +
// 4 only each addition into C takes 1.
#ifndef CASC_TYPE_Q_H
#define CASC_TYPE_Q_H

#include "casc_type.h"

static const casc_type_t casc_type_q = {.id = BLIS_CASC_Q,
                                        .encoding = CASC_BINARY128,
                                        .has_all_calls = true,
                                        .words = 2,
                                        .precision = 113,
                                        .max_exponent = 16384,
                                        .limbs = 3,
                                        .smallest = 0x1p-300,
                                        .bits = 113,
                                        .per_term = 1,
                                        .fixed = 4,
                                        .sums_per_term = 0.5,
                                        .sums_fixed = 2,
                                        .margin = 12,
                                        .load_cost = 110,
                                        .store_cost = 250};

#endif
