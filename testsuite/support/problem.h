// One call of any operation, with its operands: what the driver, the tests and the benchmark run.
#ifndef PROBLEM_H
#define PROBLEM_H

#include "family.h"

typedef enum {
    OP_DDGEMM_CASC,
    OP_DDGEMM,
    OP_DDGEMM_D_D,
    OP_DDGEMM_D_DD,
    OP_DDGEMM_DD_D,
    OP_ZZGEMM,
    OP_QGEMM,
    OP_DDGEMMT,
    OP_DDSYRK,
    OP_ZZHERK,
    OP_DDSYR2K,
    OP_DDSYMM,
    OP_ZZHEMM,
    OP_DDTRMM,
    OP_DDTRSM,
    OP_ZZTRSM,
    OP_DDGEMV,
    OP_DDDOTV,
    OP_COUNT
} op_t;

typedef enum {
    FORM_GEMM,
    FORM_GEMMT,
    FORM_SYRK,
    FORM_SYR2K,
    FORM_SYMM,
    FORM_TRMM,
    FORM_TRSM,
    FORM_GEMV,
    FORM_DOTV
} form_t;

typedef struct {
    const char* name;
    form_t form;
    element_t a, b, c;
    const char* dims; // the letters of its dimensions, in the call's order
    // A letter for each enum argument: s side, u uplo, d diag, A and B the transposition of that
    // operand, a and b its conjugation.
    const char* parameters;
    int matrices; // how many it takes
} operation_t;

extern const operation_t operations[OP_COUNT];

// The letters, as in BLIS's testsuite, that a parameter of an operation can take.
const char* parameter_choices(op_t op, char parameter);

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
} scalar_t;

typedef struct {
    op_t op;
    dim_t m, n, k;
    side_t side;
    uplo_t uplo;
    diag_t diag;
    trans_t transa, transb; // a conjugation is one of these too
    scalar_t alpha, beta;
    // As stored. A vector is a column, trmm's and trsm's B is `c`, and dotv's x and y are `a` and
    // `b`. Whatever the call must not read is NaN.
    matrix_t a, b, c;
    matrix_t before; // c before the call

    // The arguments of the _opt form.
    const cntx_t* cntx;
    const rntm_t* rntm;
    casc_opts_t opts;
    casc_report_t report;
} problem_t;

// alpha, beta and C are random, of about the size of 1 (C is zero for an extreme family).
problem_t problem_create(spec_t spec);
void problem_free(problem_t* p);

void problem_set_scalars(problem_t* p, double alpha, double beta);

// Calls the operation on C as it stands. `form` is 0 for the plain call, 1 for _ex and 2 for _opt.
err_t problem_call(problem_t* p, int form);

// Resets C to `before`, and calls the _opt form.
err_t problem_run(problem_t* p);

// Whether the call is to write entry (i, j) of C.
bool problem_updates(const problem_t* p, dim_t i, dim_t j);

// Whether every byte of C's storage outside those entries is as it was.
bool problem_kept_the_rest(const problem_t* p);

// The real multiply-adds in the operation.
double problem_work(const problem_t* p);

#endif
