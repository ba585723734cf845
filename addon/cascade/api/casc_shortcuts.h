// Shortcuts past a request and its checks, which would take longer than the work on a small matrix.
// A call takes one if it has no options or report, and its arguments pass a quick test. Each
// function returns whether the call is done. If not, nothing has been written or printed.
//
// A request leads to the same small kernels, so both ways give the same bits.
#ifndef CASC_SHORTCUTS_H
#define CASC_SHORTCUTS_H

#include "casc_small.h"

typedef enum { CASC_SHORT_GEMM, CASC_SHORT_GEMV, CASC_SHORT_SYMV, CASC_SHORT_HEMV } casc_short_t;

bool casc_short_product(casc_short_t kind, const void* alpha, const casc_mat_t* a,
                        const casc_mat_t* b, const void* beta, const casc_mat_t* c,
                        const casc_extras_t* extras);

bool casc_short_trsv(const void* alpha, const casc_mat_t* a, const casc_mat_t* x,
                     const casc_extras_t* extras);

// potrf, getrf, their solves, and gesv without rcond. What a call does not have is null.
bool casc_short_solver(casc_small_op_t op, const casc_mat_t* a, const casc_mat_t* b, dim_t* pivots,
                       dim_t* info, const casc_extras_t* extras);

#endif
