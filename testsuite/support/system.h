// A call of a solver, with all its matrices.
#ifndef SYSTEM_H
#define SYSTEM_H

#include "problem.h"

typedef enum {
    POTRF,
    POTRS,
    GETRF,
    GETRS,
    GESV,
    GEQRF,
    ORMQR,
    GELS, // from here on all refuse Inf and NaN
    GELSS,
    GETRI,
    POTRI,
    EXPM,
    SYEV, // and from here on they have vectors
    GESVD,
    SYGV,
    GEES,
    GEEV,
    SOLVER_COUNT
} solver_t;

// As in operation_t. k counts right-hand sides, or ormqr's reflectors. The parameters are s for the
// side, u for the triangle, A for the transposition, and v for vectors: v if they are wanted, or n.
typedef struct {
    const char *name, *complex_name, *dims, *parameters;
    int matrices;
} solver_info_t;

extern const solver_info_t solvers[SOLVER_COUNT];

// Such as "zzheev", until the next call.
const char* solver_name(solver_t solver, element_t type);

typedef struct {
    solver_t solver;
    element_t type;
    dim_t m, n, k;          // those that the solver does not have are ignored
    const char* parameters; // by default, the first of each
    const char* storage;    // of the call's matrices, in its order; by default "ccc"
    const char* family;     // by default "uniform"
    uint64_t seed;
} system_spec_t;

typedef struct {
    // The problem: A, whole even if it is symmetric, and B likewise, or ormqr's C.
    matrix_t a, b;
    // What the call is given as A and as B; then a solution, T or the exponential; tau or the
    // values; and the left and the right vectors.
    matrix_t given_a, given_b, x, values, u, v;
    dim_t* pivots;
    dim_t info, rank;
    double rcond;
    const void* cutoff; // of gelss; at first it is zero
    double condition;   // of a non-normal matrix's exponential; at first 1

    solver_t solver;
    side_t side;
    uplo_t uplo;
    trans_t trans;
    bool wants_u, wants_v, wants_rcond;
    call_t call; // any but CALL_VIEWS
    const rntm_t* rntm;
    casc_opts_t opts;
    casc_report_t report;
} system_t;

// Whether it reads one triangle of A.
bool is_hermitian_solver(solver_t solver);

// A and B have the family's data, made Hermitian or positive definite if the solver needs that. For
// expm A is scaled to a norm from 4 to 8.
system_t system_create(system_spec_t spec);
void system_free(system_t* s);

// Sets what the call is given from `a` and `b`, with NaN in all that it must not read. For some
// solvers that takes a factorisation, whose code is returned.
err_t system_prepare(system_t* s);

err_t system_call(system_t* s);

// system_prepare, and then system_call.
err_t system_run(system_t* s);

// The multiply-adds of the textbook method, without any for vectors.
double system_work(const system_t* s);

#endif
