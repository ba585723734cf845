// The calls on stacks. The first matrices are checked as those of a single call are.
#include "casc_solver_checks.h"
#include "casc_stack.h"

typedef struct {
    solver_t solver;
    dim_t count;
    const casc_stack_t* given[3];
    casc_matrix_t x[3];
} stacks_t;

static const casc_mat_t* first_of(const casc_stack_t* stack)
{
    return stack ? &stack->first : NULL;
}

static solver_t* begin_stacks(stacks_t* s, const char* name, dim_t count,
                              const casc_stack_t* const given[3], const casc_extras_t* extras)
{
    begin(&s->solver, name, first_of(given[0]), NULL, extras);
    casc_check_dim(&s->solver.request, "count", count);
    if (s->solver.request.opts.rcond_exponent)
        casc_reject(&s->solver.request, BLIS_FAILURE, "opts->rcond_exponent", "is set for a stack");
    s->solver.request.empty = count == 0;
    s->count = count;
    memcpy(s->given, given, sizeof s->given);
    return &s->solver;
}

// The matrices of an output lie apart if the stride passes a whole matrix, or if they fit between
// its columns, its rows or its elements.
static bool lie_apart(const casc_mat_t* x, dim_t count, double stride)
{
    const double steps[] = {fabs((double)x->rs), fabs((double)x->cs), stride},
                 counts[] = {(double)x->m, (double)x->n, (double)count};
    for (int axis = 0; axis < 3; axis++) {
        double within = 0;
        for (int other = 0; other < 3; other++)
            if (other != axis && steps[other] <= steps[axis])
                within += steps[other] * (counts[other] - 1);
        if (counts[axis] > 1 && steps[axis] >= stride && steps[axis] <= within) return false;
    }
    return true;
}

// Checks the stride of the i-th stack, and returns it in bytes.
static ptrdiff_t checked_step(stacks_t* s, int i, const char* name, bool written)
{
    if (!casc_is_checking(&s->solver.request) || s->count == 1 || !s->x[i].at) return 0;
    const double stride = fabs((double)s->given[i]->stride);
    if (stride * (double)s->count * (double)s->x[i].type->size > 0x1p62)
        casc_reject(&s->solver.request, BLIS_INVALID_DIM_STRIDE_COMBINATION, name,
                    "has a stride whose offsets overflow");
    else if (written && !lie_apart(&s->given[i]->first, s->count, stride))
        casc_reject(&s->solver.request, BLIS_INVALID_DIM_STRIDE_COMBINATION, name,
                    "has a stride that does not keep its matrices apart");
    return casc_is_checking(&s->solver.request) ? s->given[i]->stride * s->x[i].type->size : 0;
}

// `names` has one for each matrix. Those from `first_output` on are written.
static err_t run(stacks_t* s, casc_small_t job, const char* const names[3], int first_output,
                 dim_t* info)
{
    ptrdiff_t steps[3] = {0};
    const casc_matrix_t** matrices[] = {&job.a, &job.b, &job.c};
    for (int i = 0; i < 3 && names[i]; i++) {
        steps[i] = checked_step(s, i, names[i], i >= first_output);
        *matrices[i] = &s->x[i];
    }
    job.steps = steps;
    const bool failed = start(&s->solver, s->x[0], s->count) && s->count > 0 &&
                        !casc_run_stack(&job, s->count, info);
    const err_t error = finish(&s->solver, CASC_SOLVED);
    return failed ? BLIS_FAILURE : error;
}

static const char *const only_a[3] = {"a"}, *const a_and_b[3] = {"a", "b"};

err_t bli_casc_gemm_stack(dim_t count, const void* alpha, const casc_stack_t* a,
                          const casc_stack_t* b, const void* beta, const casc_stack_t* c,
                          const casc_extras_t* extras)
{
    stacks_t s;
    solver_t* solver = begin_stacks(&s, __func__, count, (const casc_stack_t*[]){a, b, c}, extras);
    casc_request_t* request = &solver->request;
    casc_check_trans(request, solver->a);
    const casc_arg_t right = casc_check_input(request, first_of(b), &casc_names_b, solver->a.type);
    const dim_t m = c ? c->first.m : 0, n = checked_columns(solver, "n", first_of(c)),
                k = casc_columns_of(solver->a);
    casc_check_dim(request, "m", m);
    casc_check_dim(request, "k", k);
    request->empty |= m == 0 || n == 0;
    s.x[2] = matrix_of(solver, first_of(c), &casc_names_c, OUTPUT, m, n);
    casc_check_scalars(request, solver->a.type, alpha, beta, CASC_NONE_REAL);
    s.x[0] = casc_check_factor(request, solver->a, m, k);
    s.x[1] = casc_check_factor(request, right, k, n);
    if (request->empty) s.count = 0;
    return run(&s,
               (casc_small_t){CASC_SMALL_PRODUCT, .alpha = &request->alpha, .beta = &request->beta},
               (const char*[]){"a", "b", "c"}, 2, NULL);
}

err_t bli_casc_potrf_stack(dim_t count, const casc_stack_t* a, dim_t* info,
                           const casc_extras_t* extras)
{
    stacks_t s;
    solver_t* solver = begin_stacks(&s, __func__, count, (const casc_stack_t* [3]){a}, extras);
    s.x[0] = triangle(solver, OUTPUT);
    if (s.x[0].uplo == BLIS_UPPER) s.x[0] = casc_transposed(s.x[0]);
    s.x[0].hermitian = s.x[0].type->is_complex;
    return run(&s, (casc_small_t){.op = CASC_SMALL_POTRF}, only_a, 0, info);
}

err_t bli_casc_potrs_stack(dim_t count, const casc_stack_t* a, const casc_stack_t* b,
                           const casc_extras_t* extras)
{
    stacks_t s;
    solver_t* solver = begin_stacks(&s, __func__, count, (const casc_stack_t* [3]){a, b}, extras);
    s.x[0] = triangle(solver, INPUT);
    if (s.x[0].uplo == BLIS_UPPER) s.x[0] = casc_adjoint(s.x[0]);
    s.x[1] = right_sides(solver, first_of(b), s.x[0].m);
    return run(&s, (casc_small_t){.op = CASC_SMALL_POTRS}, a_and_b, 1, NULL);
}

err_t bli_casc_getrf_stack(dim_t count, const casc_stack_t* a, dim_t* pivots, dim_t* info,
                           const casc_extras_t* extras)
{
    stacks_t s;
    solver_t* solver = begin_stacks(&s, __func__, count, (const casc_stack_t* [3]){a}, extras);
    s.x[0] = general(solver, OUTPUT);
    if (!pivots && s.x[0].at) casc_reject(&solver->request, BLIS_NULL_POINTER, "pivots", "is null");
    return run(&s, (casc_small_t){CASC_SMALL_GETRF, .pivots = pivots}, only_a, 0, info);
}

err_t bli_casc_getrs_stack(dim_t count, const casc_stack_t* a, const dim_t* pivots,
                           const casc_stack_t* b, const casc_extras_t* extras)
{
    stacks_t s;
    solver_t* solver = begin_stacks(&s, __func__, count, (const casc_stack_t* [3]){a, b}, extras);
    s.x[0] = square(solver, INPUT);
    s.x[1] = right_sides(solver, first_of(b), s.x[0].m);
    dim_t all;
    if (__builtin_mul_overflow(count, s.x[0].m, &all)) reject_for_memory(solver);
    if (s.x[1].n > 0) check_pivots(solver, pivots, all, s.x[0].m);
    return run(&s,
               (casc_small_t){CASC_SMALL_GETRS, bli_does_trans(solver->a.x->trans),
                              .pivots = (dim_t*)pivots},
               a_and_b, 1, NULL);
}

err_t bli_casc_gesv_stack(dim_t count, const casc_stack_t* a, const casc_stack_t* b, double* rcond,
                          dim_t* info, const casc_extras_t* extras)
{
    stacks_t s;
    solver_t* solver = begin_stacks(&s, __func__, count, (const casc_stack_t* [3]){a, b}, extras);
    s.x[0] = square(solver, INPUT);
    s.x[1] = right_sides(solver, first_of(b), s.x[0].m);
    return run(&s,
               (casc_small_t){CASC_SMALL_GESV,
                              .equilibrated = solver->request.opts.equilibrated_rcond,
                              .rcond = rcond},
               a_and_b, 1, info);
}

err_t bli_casc_syev_stack(dim_t count, const casc_stack_t* a, const casc_stack_t* w,
                          const casc_stack_t* v, dim_t* info, const casc_extras_t* extras)
{
    stacks_t s;
    solver_t* solver = begin_stacks(&s, __func__, count, (const casc_stack_t*[]){a, w, v}, extras);
    s.x[0] = triangle(solver, INPUT);
    const dim_t n = s.x[0].n;
    s.x[1] = matrix_of(solver, first_of(w), &names_w, REAL_OUTPUT, n, 1);
    s.x[2] = vectors(solver, first_of(v), &names_v, n, n);
    return run(&s, (casc_small_t){.op = CASC_SMALL_SYEV}, (const char*[]){"a", "w", "v"}, 1, info);
}
