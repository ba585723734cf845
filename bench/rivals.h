// Other ways to get C += A*B to 32 digits or more, on packed column-major matrices. They are
// compiled with the best flags for this machine, and without contraction.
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
    bool scalar; // keeps a loop on QD from being vectorised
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

// Eigen's decomposition for the solver of this name, on a copy of the m x n A. gesv solves for b.
__attribute__((weak)) void rival_eigen_solver(const char* name, rival_args_t x);

// Plain loops down the columns over QD's numbers, null like the last. This one is in qd_real.
__attribute__((weak)) void rival_qd_gemm(rival_args_t x);

// These are in dd_real. The vectors are m long, except that gemv's A is m x n; a symmetric or
// triangular A is lower.
__attribute__((weak)) void rival_qd_dotv(rival_args_t x);  // *c := a^T b
__attribute__((weak)) void rival_qd_axpyv(rival_args_t x); // c += *b * a
__attribute__((weak)) void rival_qd_gemv(rival_args_t x);
__attribute__((weak)) void rival_qd_gemv_transposed(rival_args_t x);
__attribute__((weak)) void rival_qd_symv(rival_args_t x);
__attribute__((weak)) void rival_qd_trsv(rival_args_t x); // in place, in c

#ifdef __cplusplus
}
#endif
#endif
