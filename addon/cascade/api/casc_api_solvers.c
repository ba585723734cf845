// The solvers' entry points.
#include "casc_scaling.h"
#include "casc_shortcuts.h"
#include "casc_solver_checks.h"

static const casc_names_t names_x = {"x", "rsx", "csx", "transx", NULL},
                          names_u = {"u", "rsu", "csu", "transu", NULL},
                          names_tau = {"tau", "the stride of tau", NULL, "conjtau", NULL},
                          names_s = {"s", "the stride of s", NULL, "conjs", NULL},
                          names_t = {"t", "rst", "cst", "transt", NULL},
                          names_z = {"z", "rsz", "csz", "transz", NULL},
                          names_e = {"e", "rse", "cse", "transe", NULL},
                          names_vl = {"vl", "rsvl", "csvl", "transvl", NULL},
                          names_vr = {"vr", "rsvr", "csvr", "transvr", NULL};

err_t bli_casc_potrf(const casc_mat_t* a, dim_t* info, const casc_extras_t* extras)
{
    if (casc_short_solver(CASC_SMALL_POTRF, a, NULL, NULL, info, extras)) return BLIS_SUCCESS;
    solver_t s;
    begin(&s, __func__, a, info, extras);
    const casc_matrix_t ma = triangle(&s, OUTPUT);
    return finish(&s, start(&s, ma, 0) ? casc_potrf(ma) : 0);
}

err_t bli_casc_potrs(const casc_mat_t* a, const casc_mat_t* b, const casc_extras_t* extras)
{
    if (casc_short_solver(CASC_SMALL_POTRS, a, b, NULL, NULL, extras)) return BLIS_SUCCESS;
    solver_t s;
    begin(&s, __func__, a, NULL, extras);
    const casc_matrix_t ma = triangle(&s, INPUT), mb = right_sides(&s, b, ma.m);
    if (start(&s, ma, mb.n)) casc_potrs(ma, mb);
    return finish(&s, 0);
}

err_t bli_casc_getrf(const casc_mat_t* a, dim_t* pivots, dim_t* info, const casc_extras_t* extras)
{
    if (casc_short_solver(CASC_SMALL_GETRF, a, NULL, pivots, info, extras)) return BLIS_SUCCESS;
    solver_t s;
    begin(&s, __func__, a, info, extras);
    const casc_matrix_t ma = general(&s, OUTPUT);
    if (!pivots && ma.m > 0 && ma.n > 0)
        casc_reject(&s.request, BLIS_NULL_POINTER, "pivots", "is null");
    return finish(&s, start(&s, ma, 0) ? casc_getrf(ma, pivots) : 0);
}

err_t bli_casc_getrs(const casc_mat_t* a, const dim_t* pivots, const casc_mat_t* b,
                     const casc_extras_t* extras)
{
    if (casc_short_solver(CASC_SMALL_GETRS, a, b, (dim_t*)pivots, NULL, extras))
        return BLIS_SUCCESS;
    solver_t s;
    begin(&s, __func__, a, NULL, extras);
    const casc_matrix_t ma = square(&s, STORED), mb = right_sides(&s, b, ma.m);
    if (mb.n > 0) check_pivots(&s, pivots, ma.m, ma.m);
    if (start(&s, ma, mb.n)) casc_getrs(ma, bli_does_trans(s.a.x->trans), pivots, mb);
    return finish(&s, 0);
}

err_t bli_casc_getri(const casc_mat_t* a, const dim_t* pivots, const casc_extras_t* extras)
{
    solver_t s;
    begin(&s, __func__, a, NULL, extras);
    const casc_matrix_t ma = square(&s, OUTPUT);
    check_pivots(&s, pivots, ma.m, ma.m);
    return finish(&s, start(&s, ma, 0) ? casc_getri(ma, pivots) : 0);
}

err_t bli_casc_potri(const casc_mat_t* a, const casc_extras_t* extras)
{
    solver_t s;
    begin(&s, __func__, a, NULL, extras);
    const casc_matrix_t ma = triangle(&s, OUTPUT);
    return finish(&s, start(&s, ma, 0) ? casc_potri(ma) : 0);
}

err_t bli_casc_gesv(const casc_mat_t* a, const casc_mat_t* b, double* rcond, dim_t* info,
                    const casc_extras_t* extras)
{
    if (!rcond && casc_short_solver(CASC_SMALL_GESV, a, b, NULL, info, extras)) return BLIS_SUCCESS;
    solver_t s;
    begin(&s, __func__, a, info, extras);
    const casc_matrix_t ma = square(&s, INPUT), mb = right_sides(&s, b, ma.m);
    if (!start(&s, ma, mb.n)) return finish(&s, 0);
    casc_size_t size = {0};
    const casc_outcome_t outcome =
        casc_gesv(ma, mb, rcond ? &size : NULL, s.request.opts.equilibrated_rcond);
    int64_t* exp = s.request.opts.rcond_exponent;
    if (rcond && outcome >= 0) *rcond = exp ? size.fraction : casc_size_value(size);
    if (rcond && outcome >= 0 && exp) *exp = isnormal(size.fraction) ? size.exp : 0;
    return finish(&s, outcome);
}

err_t bli_casc_geqrf(const casc_mat_t* a, const casc_mat_t* tau, const casc_extras_t* extras)
{
    solver_t s;
    begin(&s, __func__, a, NULL, extras);
    const casc_matrix_t ma = general(&s, OUTPUT),
                        taus = matrix_of(&s, tau, &names_tau, OUTPUT, casc_min(ma.m, ma.n), 1);
    return finish(&s, start(&s, ma, 0) ? casc_geqrf(ma, taus) : 0);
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
    const casc_matrix_t mc =
        matrix_of(&s, c, &casc_names_c, OUTPUT, m, checked_columns(&s, "n", c));
    const dim_t k = checked_columns(&s, "k", a);
    if (k > order)
        casc_reject(&s.request, BLIS_NONCONFORMAL_DIMENSIONS, "k", "exceeds the order of Q");
    const casc_matrix_t ma = matrix_of(&s, a, &casc_names_a, STORED, order, k),
                        taus = matrix_of(&s, tau, &names_tau, INPUT, k, 1);
    // C op(Q) is the transpose of op(Q)^T C^T, and Q^T is the conjugate of the adjoint.
    const bool transposes = bli_does_trans(s.a.x->trans) == left;
    return finish(&s, start(&s, ma, left ? mc.n : mc.m)
                          ? casc_ormqr(casc_conjugated(ma, transposes), taus, transposes,
                                       left ? mc : casc_transposed(mc))
                          : 0);
}

err_t bli_casc_gels(const casc_mat_t* a, const casc_mat_t* b, const casc_mat_t* x, dim_t* info,
                    const casc_extras_t* extras)
{
    solver_t s;
    begin(&s, __func__, a, info, extras);
    const casc_matrix_t ma = general(&s, INPUT),
                        mx = matrix_of(&s, x, &names_x, OUTPUT, ma.n,
                                       checked_columns(&s, "nrhs", x)),
                        mb = matrix_of(&s, b, &casc_names_b, INPUT, ma.m, mx.n);
    return finish(&s, start(&s, ma, mb.n) ? casc_gels(ma, mb, mx) : 0);
}

// The caller's real number, as a column of one element or none.
static casc_matrix_t checked_cutoff(solver_t* s, const void* cutoff, casc_matrix_t a)
{
    const casc_matrix_t x = casc_matrix_in(cutoff, casc_parts(a, 0), cutoff != NULL, 1);
    if (s->request.error == BLIS_SUCCESS && casc_top_exponent(x) == CASC_EXP_OF_SPECIAL)
        casc_reject(&s->request, BLIS_FAILURE, "cutoff", "is Inf or NaN");
    return x;
}

err_t bli_casc_gelss(const casc_mat_t* a, const casc_mat_t* b, const casc_mat_t* x,
                     const casc_rank_t* rank, const casc_extras_t* extras)
{
    const casc_rank_t asked = rank ? *rank : (casc_rank_t){0};
    solver_t s;
    begin(&s, __func__, a, NULL, extras);
    const casc_matrix_t ma = general(&s, INPUT),
                        mx = matrix_of(&s, x, &names_x, OUTPUT, ma.n,
                                       checked_columns(&s, "nrhs", x)),
                        mb = matrix_of(&s, b, &casc_names_b, INPUT, ma.m, mx.n);
    const dim_t k = casc_min(ma.m, ma.n);
    casc_truncation_t t = {.drops_equal = asked.drops_equal};
    t.cutoff = checked_cutoff(&s, asked.cutoff, ma);
    t.s = optional(&s, asked.s, &names_s, REAL_OUTPUT, k, 1);
    t.v = optional(&s, asked.v, &names_v, OUTPUT, ma.n, k);
    const err_t error = finish(&s, start(&s, ma, mb.n) ? casc_gelss(ma, mb, mx, &t) : 0);
    if (asked.rank && error == BLIS_SUCCESS) *asked.rank = t.rank;
    return error;
}

err_t bli_casc_syev(const casc_mat_t* a, const casc_mat_t* w, const casc_mat_t* v,
                    const casc_extras_t* extras)
{
    solver_t s;
    begin(&s, __func__, a, NULL, extras);
    const casc_matrix_t ma = triangle(&s, INPUT),
                        values = matrix_of(&s, w, &names_w, REAL_OUTPUT, ma.n, 1),
                        mv = vectors(&s, v, &names_v, ma.n, ma.n);
    return finish(&s, start(&s, ma, mv.n) ? casc_syev(ma, values, mv) : 0);
}

err_t bli_casc_gesvd(const casc_mat_t* a, const casc_mat_t* s, const casc_mat_t* u,
                     const casc_mat_t* v, const casc_extras_t* extras)
{
    solver_t solver;
    begin(&solver, __func__, a, NULL, extras);
    const casc_matrix_t ma = general(&solver, INPUT);
    const dim_t k = casc_min(ma.m, ma.n);
    const casc_matrix_t values = matrix_of(&solver, s, &names_s, REAL_OUTPUT, k, 1),
                        mu = vectors(&solver, u, &names_u, ma.m, k),
                        mv = vectors(&solver, v, &names_v, ma.n, k);
    return finish(&solver, start(&solver, ma, mu.n + mv.n) ? casc_gesvd(ma, values, mu, mv) : 0);
}

err_t bli_casc_sygv(const casc_mat_t* a, const casc_mat_t* b, const casc_mat_t* w,
                    const casc_mat_t* v, dim_t* info, const casc_extras_t* extras)
{
    solver_t s;
    begin(&s, __func__, a, info, extras);
    const casc_matrix_t ma = triangle(&s, INPUT),
                        mb = matrix_of(&s, b, &casc_names_b, INPUT, ma.n, ma.n),
                        values = matrix_of(&s, w, &names_w, REAL_OUTPUT, ma.n, 1),
                        mv = vectors(&s, v, &names_v, ma.n, ma.n);
    const uplo_t of_b = casc_check_uplo(&s.request, casc_check_view(&s.request, b, &casc_names_b));
    return finish(&s, start(&s, ma, mv.n) ? casc_sygv(ma, casc_triangle(mb, of_b), values, mv) : 0);
}

err_t bli_casc_gees(const casc_mat_t* a, const casc_mat_t* t, const casc_mat_t* z,
                    const casc_mat_t* w, const casc_ordering_t* ordering, dim_t* info,
                    const casc_extras_t* extras)
{
    solver_t s;
    begin(&s, __func__, a, info, extras);
    const casc_matrix_t ma = square(&s, INPUT), mt = matrix_of(&s, t, &names_t, OUTPUT, ma.n, ma.n),
                        mz = vectors(&s, z, &names_z, ma.n, ma.n),
                        values = optional(&s, w, &names_w, COMPLEX_OUTPUT, ma.n, 1);
    if (ordering && !ordering->is_chosen)
        casc_reject(&s.request, BLIS_NULL_POINTER, "ordering->is_chosen", "is null");
    return finish(&s, start(&s, ma, mz.n) ? casc_gees(ma, mt, mz, values, ordering) : 0);
}

err_t bli_casc_geev(const casc_mat_t* a, const casc_mat_t* w, const casc_mat_t* vl,
                    const casc_mat_t* vr, dim_t* info, const casc_extras_t* extras)
{
    solver_t s;
    begin(&s, __func__, a, info, extras);
    const casc_matrix_t ma = square(&s, INPUT),
                        values = matrix_of(&s, w, &names_w, COMPLEX_OUTPUT, ma.n, 1),
                        left = optional(&s, vl, &names_vl, COMPLEX_OUTPUT, ma.n, ma.n),
                        right = optional(&s, vr, &names_vr, COMPLEX_OUTPUT, ma.n, ma.n);
    return finish(&s, start(&s, ma, left.n + right.n) ? casc_geev(ma, values, left, right) : 0);
}

err_t bli_casc_expm(const casc_mat_t* a, const casc_mat_t* e, const casc_extras_t* extras)
{
    solver_t s;
    begin(&s, __func__, a, NULL, extras);
    const casc_matrix_t ma = square(&s, INPUT), me = matrix_of(&s, e, &names_e, OUTPUT, ma.n, ma.n);
    return finish(&s, start(&s, ma, 0) ? casc_expm(ma, me) : 0);
}
