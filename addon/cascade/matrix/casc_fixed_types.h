// The real types of a fixed size. They are constants, from which the kernels are compiled for each
// (kernel/casc_kern_table.h), and which number/casc_types.c completes with their operations.
#ifndef CASC_FIXED_TYPES_H
#define CASC_FIXED_TYPES_H

#include "casc_type.h"

// FP64. As the engines' output it is computed in two limbs, and rounded at each update.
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

// FP64x2, or double-double. Of the bound (4k + 16) u, rounding the sums to limbs takes 5u and
// multiplying by alpha 6u. An addition into C takes 3u, and comes once for each block of k, which
// has 3 steps or more.
static const casc_type_t casc_type_dd = {.id = BLIS_CASC_DD,
                                         .encoding = CASC_PARTS,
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

// IEEE binary128. Three limbs hold it exactly, and compute with 40 bits to spare. So of the bound
// (k + 4) u, only the additions into C take a share, of u each.
static const casc_type_t casc_type_q = {.id = BLIS_CASC_Q,
                                        .encoding = CASC_BINARY128,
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

// FP64x3. Of the bound (4k + 16) u, rounding the sums to limbs takes 4u, multiplying by alpha 5u,
// and each addition into C u.
static const casc_type_t casc_type_td = {.id = BLIS_CASC_TD,
                                         .encoding = CASC_PARTS,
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

// FP64x4. Of the bound (4k + 16) u, rounding the sums to limbs takes 2u, multiplying by alpha 9u,
// and each addition into C u.
static const casc_type_t casc_type_qd = {.id = BLIS_CASC_QD,
                                         .encoding = CASC_PARTS,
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
