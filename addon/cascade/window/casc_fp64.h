// Products and triangular solves in plain FP64, real or complex, for the factors that gesv refines
// with, and for the bounds of bli_dgemm_cr. They run on BLIS's kernels, but not through bli_dgemm:
// that aborts if its pools cannot grow, hangs after fork(), and does not promise the same bits with
// any number of threads.
#ifndef CASC_FP64_H
#define CASC_FP64_H

#include "casc_window.h"

static inline bool casc_is_fp64(casc_window_t x)
{
    return x.type->id == BLIS_CASC_D;
}

// Outputs are dense, and lie by columns.
void casc_fp64_multiply(casc_window_t c, double alpha, casc_window_t a, casc_window_t b,
                        double beta);
void casc_fp64_solve(casc_window_t a, casc_window_t b);

#endif
