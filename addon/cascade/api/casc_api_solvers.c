// The solvers: their views become windows, and their outcomes codes.
#include "casc_check.h"
#include "casc_solvers.h"

static const casc_names_t names_x = {"x", "rsx", "csx", "transx", NULL},
                          names_u = {"u", "rsu", "csu", "transu", NULL},
                          names_v = {"v", "rsv", "csv", "transv", NULL},
                          names_tau = {"tau", "the stride of tau", NULL, "conjtau", NULL},
                          names_w = {"w", "the stride of w", NULL, "conjw", NULL},
                          names_s = {"s", "the stride of s", NULL, "conjs", NULL};

typedef struct {
    casc_request_t request;
    casc_arg_t a;
    dim_t* info;
    double bytes; // of all the arguments, if they were dense
} solver_t;

static void begin(solver_t* s, const char* name, const casc_mat_t* a, dim_t* info,
                  const casc_extras_t* extras)
{
    casc_request_begin(&s->request, extras, name);
    s->a = casc_check_output(&s->request, a, &casc_names_a);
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
static dim_t checked_columns(solver_t* s, const char* name, const casc_mat_t* x)
{
    if (x) casc_check_dim(&s->request, name, x->n);
    return x ? x->n : 0;
}

// An input may have a trans. One that is `stored` has that for another purpose.
typedef enum { INPUT, STORED, OUTPUT, REAL_OUTPUT } role_t;

// The window of op(X), which is to be m x n. It is not to be used if any check has failed.
static casc_window_t window_of(solver_t* s, const casc_mat_t* view, const casc_names_t* names,
                               role_t role, dim_t m, dim_t n)
{
    casc_request_t* request = &s->request;
    const casc_arg_t arg =
        casc_check_input(request, view, names, role == REAL_OUTPUT ? s->a.type->id : s->a.x->type);
    const bool transposed = role == INPUT && bli_does_trans(arg.x->trans);
    if (role >= OUTPUT && arg.x->trans != BLIS_NO_TRANSPOSE)
        casc_reject(request, BLIS_INVALID_TRANS, names->view,
                    "is an output, and cannot have a trans; exchange its strides instead");
    casc_check_shape(request, arg, transposed ? n : m, transposed ? m : n);
    const casc_source_t at = casc_is_checking(request) && m > 0 && n > 0
                                 ? casc_checked_source(request, arg, role >= OUTPUT)
                                 : (casc_source_t){0};
    const casc_window_t x = {.call = &request->call,
                             .type = arg.type,
                             .at = (char*)at.base,
                             .rs = at.line_stride,
                             .cs = at.depth_stride,
                             .m = arg.x->m,
                             .n = arg.x->n,
                             .is_complex = arg.is_complex,
                             .conj = arg.is_complex && bli_does_conj(arg.x->trans),
                             .uplo = BLIS_DENSE};
    s->bytes += ((double)m + 1) * ((double)n + 1) * (double)casc_element_size(x);
    return transposed ? casc_transposed(x) : x;
}

// op(A), of any shape.
static casc_window_t general(solver_t* s, role_t role)
{
    const casc_mat_t* a = s->a.x;
    const bool transposed = role == INPUT && bli_does_trans(a->trans);
    const dim_t m = transposed ? a->n : a->m, n = transposed ? a->m : a->n;
    casc_check_dim(&s->request, "m", m);
    casc_check_dim(&s->request, "n", n);
    return window_of(s, a, &casc_names_a, role, m, n);
}

static casc_window_t square(solver_t* s, role_t role)
{
    const dim_t n = checked_columns(s, "n", s->a.x);
    return window_of(s, s->a.x, &casc_names_a, role, n, n);
}

static casc_window_t triangle(solver_t* s, role_t role)
{
    const bool lower = casc_check_uplo(&s->request, s->a);
    return casc_triangle(square(s, role),
                         lower != bli_does_trans(s->a.x->trans) ? BLIS_LOWER : BLIS_UPPER);
}

static casc_window_t right_sides(solver_t* s, const casc_mat_t* b, dim_t m)
{
    return window_of(s, b, &casc_names_b, OUTPUT, m, checked_columns(s, "nrhs", b));
}

// Vectors of m rows: k of them, m of them, or none.
static casc_window_t vectors(solver_t* s, const casc_mat_t* x, const casc_names_t* names,
                             casc_window_t like, dim_t m, dim_t k)
{
    return x ? window_of(s, x, names, OUTPUT, m, x->n == m ? m : k) : casc_part(like, 0, m, 0, 0);
}

static void reject_for_memory(solver_t* s)
{
    casc_reject(&s->request, BLIS_MALLOC_RETURNED_NULL, "the workspace", "cannot be allocated");
}

// Returns whether every check has passed. `others` is the number of columns that are solved for.
static bool start(solver_t* s, casc_window_t a, dim_t others)
{
    // Strides of zero can make an input whose copy's size would overflow.
    if (s->bytes > 0x1p56) reject_for_memory(s);
    if (s->request.error != BLIS_SUCCESS) return false;
    casc_request_start(&s->request, (casc_shape_t){a.m, a.n, others, a.m * a.n});
    return true;
}

static err_t finish(solver_t* s, casc_outcome_t outcome)
{
    if (outcome == CASC_NO_MEMORY) reject_for_memory(s);
    if (outcome == CASC_A_NOT_FINITE || outcome == CASC_B_NOT_FINITE)
        casc_reject(&s->request, BLIS_FAILURE, outcome == CASC_A_NOT_FINITE ? "a" : "b",
                    "holds Inf or NaN");
    const err_t error = casc_request_finish(&s->request);
    if (outcome > 0 && s->info) *s->info = outcome;
    return outcome > 0 ? BLIS_FAILURE : error;
}

err_t bli_casc_potrf(const casc_mat_t* a, dim_t* info, const casc_extras_t* extras)
{
    solver_t s;
    begin(&s, __func__, a, info, extras);
    const casc_window_t wa = triangle(&s, OUTPUT);
    return finish(&s, start(&s, wa, 0) ? casc_potrf(wa) : 0);
}

err_t bli_casc_potrs(const casc_mat_t* a, const casc_mat_t* b, const casc_extras_t* extras)
{
    solver_t s;
    begin(&s, __func__, a, NULL, extras);
    const casc_window_t wa = triangle(&s, INPUT), wb = right_sides(&s, b, wa.m);
    if (start(&s, wa, wb.n)) casc_potrs(wa, wb);
    return finish(&s, 0);
}

err_t bli_casc_getrf(const casc_mat_t* a, dim_t* pivots, dim_t* info, const casc_extras_t* extras)
{
    solver_t s;
    begin(&s, __func__, a, info, extras);
    const casc_window_t wa = general(&s, OUTPUT);
    if (!pivots && wa.m > 0 && wa.n > 0)
        casc_reject(&s.request, BLIS_NULL_POINTER, "pivots", "is null");
    return finish(&s, start(&s, wa, 0) ? casc_getrf(wa, pivots) : 0);
}

err_t bli_casc_getrs(const casc_mat_t* a, const dim_t* pivots, const casc_mat_t* b,
                     const casc_extras_t* extras)
{
    solver_t s;
    begin(&s, __func__, a, NULL, extras);
    const casc_window_t wa = square(&s, STORED), wb = right_sides(&s, b, wa.m);
    for (dim_t i = 0; i < wa.m && wb.n > 0 && casc_is_checking(&s.request); i++) {
        if (!pivots)
            casc_reject(&s.request, BLIS_NULL_POINTER, "pivots", "is null");
        else if (pivots[i] < 0 || pivots[i] >= wa.m)
            casc_reject(&s.request, BLIS_FAILURE, "pivots",
                        "has a row that is not from 0 to n - 1");
    }
    if (start(&s, wa, wb.n)) casc_getrs(wa, bli_does_trans(s.a.x->trans), pivots, wb);
    return finish(&s, 0);
}

err_t bli_casc_gesv(const casc_mat_t* a, const casc_mat_t* b, double* rcond, dim_t* info,
                    const casc_extras_t* extras)
{
    solver_t s;
    begin(&s, __func__, a, info, extras);
    const casc_window_t wa = square(&s, INPUT), wb = right_sides(&s, b, wa.m);
    return finish(
        &s, start(&s, wa, wb.n) ? casc_gesv(wa, wb, rcond, s.request.opts.equilibrated_rcond) : 0);
}

err_t bli_casc_geqrf(const casc_mat_t* a, const casc_mat_t* tau, const casc_extras_t* extras)
{
    solver_t s;
    begin(&s, __func__, a, NULL, extras);
    const casc_window_t wa = general(&s, OUTPUT),
                        taus = window_of(&s, tau, &names_tau, OUTPUT, casc_min(wa.m, wa.n), 1);
    return finish(&s, start(&s, wa, 0) ? casc_geqrf(wa, taus) : 0);
}

err_t bli_casc_ormqr(side_t side, const casc_mat_t* a, const casc_mat_t* tau, const casc_mat_t* c,
                     const casc_extras_t* extras)
{
    solver_t s;
    begin(&s, __func__, a, NULL, extras);
    casc_check_side(&s.request, side);
    const bool left = side == BLIS_LEFT;
    const dim_t m = c ? c->m : 0, order = left ? m : c ? c->n : 0;
    casc_check_dim(&s.request, "m", m);
    const casc_window_t wc =
        window_of(&s, c, &casc_names_c, OUTPUT, m, checked_columns(&s, "n", c));
    const dim_t k = checked_columns(&s, "k", a);
    if (k > order)
        casc_reject(&s.request, BLIS_NONCONFORMAL_DIMENSIONS, "k", "exceeds the order of Q");
    const casc_window_t wa = window_of(&s, a, &casc_names_a, STORED, order, k),
                        taus = window_of(&s, tau, &names_tau, INPUT, k, 1);
    // C op(Q) is the transpose of op(Q)^T C^T, and Q^T is the conjugate of the adjoint.
    const bool transposes = bli_does_trans(s.a.x->trans) == left;
    return finish(&s, start(&s, wa, left ? wc.n : wc.m)
                          ? casc_ormqr(casc_conjugated(wa, transposes), taus, transposes,
                                       left ? wc : casc_transposed(wc))
                          : 0);
}

err_t bli_casc_gels(const casc_mat_t* a, const casc_mat_t* b, const casc_mat_t* x, dim_t* info,
                    const casc_extras_t* extras)
{
    solver_t s;
    begin(&s, __func__, a, info, extras);
    const casc_window_t wa = general(&s, INPUT),
                        wx = window_of(&s, x, &names_x, OUTPUT, wa.n,
                                       checked_columns(&s, "nrhs", x)),
                        wb = window_of(&s, b, &casc_names_b, INPUT, wa.m, wx.n);
    return finish(&s, start(&s, wa, wb.n) ? casc_gels(wa, wb, wx) : 0);
}

err_t bli_casc_syev(const casc_mat_t* a, const casc_mat_t* w, const casc_mat_t* v,
                    const casc_extras_t* extras)
{
    solver_t s;
    begin(&s, __func__, a, NULL, extras);
    const casc_window_t wa = triangle(&s, INPUT),
                        values = window_of(&s, w, &names_w, REAL_OUTPUT, wa.n, 1),
                        wv = vectors(&s, v, &names_v, wa, wa.n, wa.n);
    return finish(&s, start(&s, wa, wv.n) ? casc_syev(wa, values, wv) : 0);
}

err_t bli_casc_gesvd(const casc_mat_t* a, const casc_mat_t* s, const casc_mat_t* u,
                     const casc_mat_t* v, const casc_extras_t* extras)
{
    solver_t solver;
    begin(&solver, __func__, a, NULL, extras);
    const casc_window_t wa = general(&solver, INPUT);
    const dim_t k = casc_min(wa.m, wa.n);
    const casc_window_t values = window_of(&solver, s, &names_s, REAL_OUTPUT, k, 1),
                        wu = vectors(&solver, u, &names_u, wa, wa.m, k),
                        wv = vectors(&solver, v, &names_v, wa, wa.n, k);
    return finish(&solver, start(&solver, wa, wu.n + wv.n) ? casc_gesvd(wa, values, wu, wv) : 0);
}
