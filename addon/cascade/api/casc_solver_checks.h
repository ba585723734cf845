// The checks that turn a solver's views into matrices, and its outcome into a code. An entry point
// calls `begin`, takes each of its matrices, runs the solver if `start` allows, and returns what
// `finish` gives. Only casc_api_solvers.c and casc_api_stacks.c include this, so its names have no
// prefix.
#ifndef CASC_SOLVER_CHECKS_H
#define CASC_SOLVER_CHECKS_H

#include "casc_check.h"
#include "casc_solvers.h"

static const casc_names_t names_v = {"v", "rsv", "csv", "transv", NULL},
                          names_w = {"w", "the stride of w", NULL, "conjw", NULL};

typedef struct {
    casc_request_t request;
    casc_arg_t a;
    dim_t* info;
    double bytes; // of all the arguments, if they were dense
} solver_t;

static inline void begin(solver_t* s, const char* name, const casc_mat_t* a, dim_t* info,
                         const casc_extras_t* extras)
{
    casc_request_begin(&s->request, extras, name);
    s->a = casc_check_extended(&s->request, a, &casc_names_a);
    s->info = info;
    s->bytes = 0;
    if (info) *info = 0;
    if (s->request.opts.marks)
        casc_reject(&s->request, BLIS_FAILURE, "opts->marks", "is set, but a solver has no marks");
    // Repairs are counted product by product.
    s->request.call.counts |= s->request.call.reports;
    s->request.call.reports = false;
}

// Returns the second dimension of a view that may be null.
static inline dim_t checked_columns(solver_t* s, const char* name, const casc_mat_t* x)
{
    if (x) casc_check_dim(&s->request, name, x->n);
    return x ? x->n : 0;
}

// An INPUT is taken as op(X). A STORED input is taken as it lies, conjugated if its trans says so,
// and the solver applies the transposition itself. Outputs have the type of A, or its real or
// complex one.
typedef enum { INPUT, STORED, OUTPUT, REAL_OUTPUT, COMPLEX_OUTPUT } role_t;

// op(X), which is to be m x n; or X, if it is stored. It is not to be used if any check has failed.
static inline casc_matrix_t matrix_of(solver_t* s, const casc_mat_t* view,
                                      const casc_names_t* names, role_t role, dim_t m, dim_t n)
{
    casc_request_t* request = &s->request;
    const casc_type_t* type = role == REAL_OUTPUT      ? s->a.type->real
                              : role == COMPLEX_OUTPUT ? s->a.type->complex_type
                                                       : s->a.type;
    const casc_arg_t arg = casc_check_input(request, view, names, type);
    if (role >= OUTPUT && arg.x->trans != BLIS_NO_TRANSPOSE)
        casc_reject(request, BLIS_INVALID_TRANS, names->view,
                    "is an output, and cannot have a trans; exchange its strides instead");
    s->bytes += ((double)m + 1) * ((double)n + 1) * (double)arg.type->size;
    if (role == STORED && bli_does_trans(arg.x->trans))
        return casc_transposed(casc_check_matrix(request, arg, n, m, CASC_READ));
    return casc_check_matrix(request, arg, m, n, role >= OUTPUT ? CASC_WRITTEN : CASC_READ);
}

// op(A), of any shape.
static inline casc_matrix_t general(solver_t* s, role_t role)
{
    const casc_mat_t* a = s->a.x;
    const bool transposed = role == INPUT && bli_does_trans(a->trans);
    const dim_t m = transposed ? a->n : a->m, n = transposed ? a->m : a->n;
    casc_check_dim(&s->request, "m", m);
    casc_check_dim(&s->request, "n", n);
    return matrix_of(s, a, &casc_names_a, role, m, n);
}

static inline casc_matrix_t square(solver_t* s, role_t role)
{
    const dim_t n = checked_columns(s, "n", s->a.x);
    return matrix_of(s, s->a.x, &casc_names_a, role, n, n);
}

static inline casc_matrix_t triangle(solver_t* s, role_t role)
{
    const uplo_t uplo = casc_check_uplo(&s->request, s->a);
    return casc_triangle(square(s, role), uplo);
}

static inline casc_matrix_t right_sides(solver_t* s, const casc_mat_t* b, dim_t m)
{
    return matrix_of(s, b, &casc_names_b, OUTPUT, m, checked_columns(s, "nrhs", b));
}

// An m x n output that may be null, and then has no columns.
static inline casc_matrix_t optional(solver_t* s, const casc_mat_t* x, const casc_names_t* names,
                                     role_t role, dim_t m, dim_t n)
{
    return x ? matrix_of(s, x, names, role, m, n)
             : (casc_matrix_t){&s->request.call, s->a.type, .m = m, .uplo = BLIS_DENSE};
}

// Vectors of m rows: k of them, m of them, or none.
static inline casc_matrix_t vectors(solver_t* s, const casc_mat_t* x, const casc_names_t* names,
                                    dim_t m, dim_t k)
{
    return optional(s, x, names, OUTPUT, m, x && x->n == m ? m : k);
}

static inline void reject_for_memory(solver_t* s)
{
    casc_reject(&s->request, BLIS_MALLOC_RETURNED_NULL, "the workspace", "cannot be allocated");
}

// Returns whether every check has passed. `others` is the number of columns that are solved for.
static inline bool start(solver_t* s, casc_matrix_t a, dim_t others)
{
    // Strides of zero can make an input whose copy's size would overflow.
    if (s->bytes > 0x1p56) reject_for_memory(s);
    if (s->request.error != BLIS_SUCCESS) return false;
    casc_request_start(&s->request, (casc_shape_t){a.m, a.n, others, a.m * a.n});
    return true;
}

static inline err_t finish(solver_t* s, casc_outcome_t outcome)
{
    if (outcome == CASC_NO_MEMORY) reject_for_memory(s);
    if (outcome == CASC_A_NOT_FINITE || outcome == CASC_B_NOT_FINITE)
        casc_reject(&s->request, BLIS_FAILURE, outcome == CASC_A_NOT_FINITE ? "a" : "b",
                    "holds Inf or NaN");
    if (outcome == CASC_SINGULAR)
        casc_reject(&s->request, BLIS_FAILURE, "a", "has a pivot of zero, and so no inverse");
    if (outcome == CASC_TOO_LARGE)
        casc_reject(&s->request, BLIS_FAILURE, "a",
                    "has a norm above 2^100000, which would take as many products");
    const err_t error = casc_request_finish(&s->request);
    if (outcome > 0 && s->info) *s->info = outcome;
    return outcome > 0 ? BLIS_FAILURE : error;
}

static inline void check_pivots(solver_t* s, const dim_t* pivots, dim_t count, dim_t n)
{
    for (dim_t i = 0; i < count && casc_is_checking(&s->request); i++) {
        if (!pivots)
            casc_reject(&s->request, BLIS_NULL_POINTER, "pivots", "is null");
        else if (pivots[i] < 0 || pivots[i] >= n)
            casc_reject(&s->request, BLIS_FAILURE, "pivots",
                        "has a row that is not from 0 to n - 1");
    }
}

#endif
