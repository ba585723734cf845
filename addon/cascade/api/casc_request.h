// A public call on its way in: the start and end of its state.
// Checks (casc_check.h) do nothing once one has failed, so an entry point states them in a row
// while it builds its product, and casc_request_run then sees whether there is anything to do.
#ifndef CASC_REQUEST_H
#define CASC_REQUEST_H

#include "casc_fpenv.h"
#include "casc_product.h"
#include "casc_verbose.h"

typedef struct {
    const char* name;
    casc_report_t* report;
    err_t error;
    bool empty; // the output has no entries
    casc_verbosity_t verbosity;
    casc_record_t record; // if it is verbose
    casc_opts_t opts;
    casc_fpenv_t env;
    casc_call_t call;

    casc_mat_t marked; // the dimensions and the strides of the output's marks

    // Unless it is null, all views have this type, whatever they say. It is then that of a caller's
    // arithmetic, which `any` holds.
    const casc_type_t* type;
    casc_type_t any;

    // Scalars of a fixed type point to these copies, since the caller's may be entries of the
    // output.
    casc_scalar_t alpha, beta;
    double copies[2][2 * CASC_MAX_LIMBS];
} casc_request_t;

// Checks the options and the report, and enters the default floating-point environment. `name` is
// the entry point's, which the extras may replace.
void casc_request_begin(casc_request_t* request, const casc_extras_t* extras, const char* name);

// The same for a call on the numbers of a caller's arithmetic.
void casc_request_begin_any(casc_request_t* request, casc_arithmetic_t* arithmetic,
                            const casc_extras_t* extras, const char* name);

// The work of a call comes between these two, and only if every check has passed. The second writes
// the report, restores the caller's environment, and returns what the call returns.
void casc_request_start(casc_request_t* request, casc_shape_t shape);
err_t casc_request_finish(casc_request_t* request);

// casc_request_start for a call that writes each entry of c. Returns whether there is work to do.
bool casc_request_start_on(casc_request_t* request, casc_matrix_t c);

typedef void casc_operation_fn(casc_call_t* call, casc_product_t* product);

// Starts the request, runs the operation unless the output is empty, and finishes it.
err_t casc_request_run(casc_request_t* request, casc_product_t* product,
                       casc_operation_fn* operation);

// Prints the one line of a call that fails, unless it has failed already.
void casc_reject(casc_request_t* request, err_t error, const char* argument, const char* problem);

#endif
