// The typed calls that the driver can run: the BLAS's operations, and then the solvers of each
// type.
#ifndef CALLS_H
#define CALLS_H

#include "system.h"

enum { CALL_COUNT = OP_COUNT + SOLVER_COUNT * (TYPE_COUNT - TYPE_DD) };

// What the driver knows of a call. All fields but the last two are as in operation_t.
typedef struct {
    char name[16];
    const char *dims, *parameters;
    int matrices;
    bool is_complex;
    bool solves; // so its result need not be in range for an extreme family of data
} listed_t;

listed_t listed_call(int call);

// The letters that a parameter can take.
const char* choices_for(char parameter, bool is_complex);

typedef struct {
    casc_engine_t engine;
    int repeats;
    double max_terms;
} effort_t;

typedef struct {
    double gflops, residual;
    enum { PASSED, FAILED, SINGULAR } result;
} finding_t;

// `spec.op` is the index of any call.
finding_t try_call(spec_t spec, effort_t effort);

#endif
