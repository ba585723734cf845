// FP64. As an output it is computed in two limbs, and rounded at each update.
#ifndef CASC_TYPE_D_H
#define CASC_TYPE_D_H

#include "casc_type.h"

static const casc_type_t casc_type_d = {.id = BLIS_CASC_D,
                                        .encoding = CASC_PARTS,
                                        .words = 1,
                                        .precision = 53,
                                        .max_exponent = 1024,
                                        .limbs = 2,
                                        .bits = 53,
                                        .per_term = 1,
                                        .fixed = 4,
                                        .sums_per_term = 0.5,
                                        .sums_fixed = 2,
                                        .margin = 12,
                                        .load_cost = 20,
                                        .store_cost = 40};

#endif
