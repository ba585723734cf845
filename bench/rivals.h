// Other ways to get 32 digits or more, on packed column-major matrices. A product is C += A*B. They
// are compiled with the best flags for this machine, and without contraction.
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

// The weak ones, from here on, are null if Eigen and QD were not found.

// Eigen's product over QD's dd_real.
__attribute__((weak)) void rival_eigen(rival_args_t x);

// Eigen's decomposition for the solver of this name, on a copy of the m x n A. gesv solves for b.
__attribute__((weak)) void rival_eigen_solver(const char* name, rival_args_t x);

// Plain loops over QD's dd_real. The vectors are m long, except that gemv's A is m x n; a
// triangular A is lower.
__attribute__((weak)) void rival_qd_dotv(rival_args_t x);  // *c := a^T b
__attribute__((weak)) void rival_qd_axpyv(rival_args_t x); // c += *b * a
__attribute__((weak)) void rival_qd_gemv(rival_args_t x);
__attribute__((weak)) void rival_qd_gemv_transposed(rival_args_t x);
__attribute__((weak)) void rival_qd_trsv(rival_args_t x); // in place, in c

// QD's exp, log or sin, for an `operation` of that name, on `count` numbers of type dd or qd.
__attribute__((weak)) void rival_qd_function(casc_elementwise_t operation, casc_dt_t type,
                                             dim_t count, const void* x, void* y);

// The textbook loops, over the numbers that a program would otherwise have: QD's, binary128, three
// doubles, and complex numbers over those. Each takes `count` matrices of order n that follow each
// other, as do the vectors. getrf also solves for its vector, and gemm has a matrix in its place.
typedef enum {
    RIVAL_GEMM,
    RIVAL_GEMV,
    RIVAL_SYMV,
    RIVAL_TRSV,
    RIVAL_POTRF,
    RIVAL_GETRF
} rival_loop_t;
__attribute__((weak)) void rival_textbook_loop(rival_loop_t loop, casc_dt_t type, dim_t count,
                                               dim_t n, void* a, void* b, void* c);

#ifdef __cplusplus
}
#endif
#endif
