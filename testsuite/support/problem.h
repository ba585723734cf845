// One call of any operation, with its operands: what the driver, the tests and the benchmark run.
#ifndef PROBLEM_H
#define PROBLEM_H

#include "family.h"
#include "operation.h"

// Dimensions that the operation does not have are ignored.
typedef struct {
    op_t op;
    dim_t m, n, k;
    const char* parameters; // a choice for each; null for the first of each
    const char* storage;    // of C, A and B, as far as the operation has them; null for "ccc"
    const char* family;     // null for "uniform"
    uint64_t seed;
} spec_t;

typedef union {
    ddouble_t dd;
    ddcomplex_t zz;
    qdouble_t q;
    fp64x4_t qd;
    qdcomplex_t zqd;
} scalar_t;

// The three forms of a typed call, and the entry point on views.
typedef enum { CALL_PLAIN, CALL_EX, CALL_OPT, CALL_VIEWS } call_t;

typedef struct {
    op_t op;
    call_t call;   // the one that problem_run makes
    dim_t m, n, k; // k is the depth of the sum, whether or not the call takes it
    side_t side;
    uplo_t uplo;
    diag_t diag;
    trans_t transa, transb;     // a conjugation is one of these too
    bool null_alpha, null_beta; // the call gets a null pointer for that scalar
    scalar_t alpha, beta;
    // As stored: operation_t has the call's names for them. A vector is a column. Whatever the call
    // must not read is NaN.
    matrix_t a, b, c;
    matrix_t before; // c before the call

    const cntx_t* cntx;
    const rntm_t* rntm;
    casc_opts_t opts;
    casc_report_t report;
} problem_t;

// alpha, beta and C are random, of about the size of 1 (C is zero for an extreme family).
problem_t problem_create(spec_t spec);

// The same for a gemm of any real types, or any complex ones, which only the entry point on views
// takes.
problem_t problem_create_mixed(spec_t spec, element_t a, element_t b, element_t c);

void problem_free(problem_t* p);

static inline const void* problem_alpha(const problem_t* p)
{
    return p->null_alpha ? NULL : &p->alpha;
}

static inline const void* problem_beta(const problem_t* p)
{
    return p->null_beta ? NULL : &p->beta;
}

// p->alpha or p->beta as a matrix of one element.
matrix_t problem_scalar(const problem_t* p, scalar_t* scalar);

void problem_set_scalars(problem_t* p, double alpha, double beta);

// Calls the operation on C as it stands.
err_t problem_call(problem_t* p, call_t call);

// Resets C to `before`, and calls with the options and the report.
err_t problem_run(problem_t* p);

// The views of A, B and C, and the entry point's call on these or on others.
void problem_views(const problem_t* p, casc_mat_t views[3]);
err_t problem_call_on(const problem_t* p, const casc_mat_t* const views[3],
                      const casc_extras_t* extras);

// Whether the call is to write entry (i, j) of C.
bool problem_updates(const problem_t* p, dim_t i, dim_t j);

// Whether every byte of C's storage outside those entries is as it was.
bool problem_kept_the_rest(const problem_t* p);

// The real multiply-adds in the operation.
double problem_work(const problem_t* p);

#endif
