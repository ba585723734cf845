// Other ways to get C += A*B to 32 digits, on packed column-major matrices. They are compiled with
// the best flags for this machine, and without contraction.
#ifndef RIVALS_H
#define RIVALS_H

#include "blis.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    dim_t m, n, k;
    const void *a, *b;
    void* c;
} rival_args_t;

// The textbook triple loop in double-double, with FMA.
void rival_plain_loop(rival_args_t x);

// The same arithmetic on planes of hi and lo, blocked so that the compiler vectorises it well.
void rival_vector_loop(rival_args_t x);

// The triple loop in binary128.
void rival_quad_loop(rival_args_t x);

// The paper's simple method: split whole panels, make ten dgemm calls, and add up the bins.
void rival_ten_dgemms(rival_args_t x);

// Eigen's product over QD's dd_real. Null if those were not found.
__attribute__((weak)) void rival_eigen(rival_args_t x);

#ifdef __cplusplus
}
#endif
#endif
