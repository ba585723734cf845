// A public call on its way in: the checks of its arguments, and the start and end of its state.
//
// Checks do nothing once one has failed, so an entry point states them in a row while it builds its
// product, and casc_request_run then sees whether there is anything to do.
#ifndef CASC_REQUEST_H
#define CASC_REQUEST_H

#include "casc_call.h"
#include "casc_fpenv.h"

// The name of the call, and the arguments that its _ex and _opt forms add.
typedef struct {
    const char* name;
    const cntx_t* cntx;
    const rntm_t* rntm;
    const casc_opts_t* opts;
    casc_report_t* report;
} casc_extras_t;

// A matrix or vector argument. `names` are those of the buffer and of its two strides.
typedef struct {
    const char* const* names;
    const void* at;
    inc_t rs, cs;
    casc_type_t type;
    bool is_complex;
} casc_matrix_t;

typedef enum { CASC_D, CASC_DD, CASC_ZZ, CASC_Q } casc_element_t;

static inline casc_matrix_t casc_matrix(const char* const* names, const void* at, inc_t rs,
                                        inc_t cs, casc_element_t element)
{
    const casc_type_t type = element == CASC_D   ? CASC_FP64
                             : element == CASC_Q ? CASC_FP128
                                                 : CASC_FP64X2;
    return (casc_matrix_t){names, at, rs, cs, type, element == CASC_ZZ};
}

extern const char *const casc_names_a[3], *const casc_names_b[3], *const casc_names_c[3];

typedef struct {
    const casc_extras_t* extras;
    err_t error;
    bool empty; // the output has no entries
    casc_opts_t opts;
    casc_fpenv_t env;
    casc_call_t call;
} casc_request_t;

// Checks the options and the report, and enters the default floating-point environment.
void casc_request_begin(casc_request_t* request, const casc_extras_t* extras);

typedef void casc_operation_fn(casc_call_t* call, casc_product_t* product);

// Runs the operation if every check has passed and the output is not empty. Then writes the report,
// restores the caller's environment, and returns what the call returns.
err_t casc_request_run(casc_request_t* request, casc_product_t* product,
                       casc_operation_fn* operation);

// ---- Checks (casc_check.c) ----

// Prints the one line of a call that fails, unless it has failed already.
void casc_reject(casc_request_t* request, err_t error, const char* argument, const char* problem);

void casc_check_trans(casc_request_t* request, const char* name, trans_t trans);
void casc_check_conj(casc_request_t* request, const char* name, conj_t conj);
void casc_check_side(casc_request_t* request, side_t side);
void casc_check_uplo(casc_request_t* request, const char* name, uplo_t uplo);
void casc_check_diag(casc_request_t* request, diag_t diag);
void casc_check_dim(casc_request_t* request, const char* name, dim_t dim);

// The next three come in this order. If the output is empty they check nothing beyond the
// dimensions, and the product is not to be used.

// Sets the dimensions, the output and the place of its marks.
void casc_begin_product(casc_request_t* request, casc_product_t* product, dim_t m, dim_t n, dim_t k,
                        casc_matrix_t c);

void casc_check_scalars(casc_request_t* request, casc_product_t* product, const void* alpha,
                        const void* beta, bool are_complex);

// The operand whose lines are the `lines` rows of op(x). If the product will not read it, x is not
// looked at.
casc_operand_t casc_checked_operand(casc_request_t* request, casc_matrix_t x, trans_t trans,
                                    dim_t lines, const casc_product_t* product);

// For an operand whose lines are the columns of op(x).
static inline trans_t casc_by_columns(trans_t trans)
{
    return (trans_t)(trans ^ BLIS_TRANSPOSE);
}

#endif
