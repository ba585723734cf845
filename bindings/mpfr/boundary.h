// The boundary of a call that works on floats: arrays of mpfr_t or mpc_t are copied to the largest
// precision among the outputs, and back.
#ifndef BOUNDARY_H
#define BOUNDARY_H

#include "blis_mpfr.h"

#pragma GCC visibility push(hidden)

enum { BLIS_MPFR_READ = 1, BLIS_MPFR_WRITTEN = 2 };

// The view's type is ignored, and only its triangle is touched. `flat` gets the copy.
typedef struct {
    casc_mat_t given;
    bool is_complex;
    int use;
    casc_mat_t flat;
} blis_mpfr_argument_t;

typedef struct {
    blis_mpfr_argument_t* arguments;
    int count;
    casc_extras_t extras;
    mpfr_prec_t bits;
    char* copies;
    err_t error;
} blis_mpfr_boundary_t;

// Returns whether the call can go on. A bad argument becomes a copy with the same fault, which
// libblis then names.
bool blis_mpfr_enter(blis_mpfr_boundary_t* boundary, blis_mpfr_argument_t* arguments, int count,
                     casc_extras_t extras);

// Returns the call's code. After a failure, only what was read too is written back.
err_t blis_mpfr_leave(blis_mpfr_boundary_t* boundary, err_t error);

// gesv, whose rcond has MPFR's range. The arguments are A and B.
err_t blis_mpfr_gesv(blis_mpfr_boundary_t* boundary, mpfr_ptr rcond, dim_t* info);

#pragma GCC visibility pop

#endif
