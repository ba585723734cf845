// The bodies of the calls in casc_solver_list.h, for one type and one form.

#ifdef CASC_IS_COMPLEX
#define CASC_REAL_DT BLIS_CASC_DD
#define CASC_NAMED(real, complex) CASC_EXTRAS(complex)
#else
#define CASC_REAL_DT CASC_DT
#define CASC_NAMED(real, complex) CASC_EXTRAS(real)
#endif

err_t CASC_CALL(potrf)(uplo_t uploa, dim_t n, CASC_T* a, inc_t rsa, inc_t csa,
                       dim_t* info CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t va = casc_stored(CASC_DT, uploa, n, n, a, rsa, csa);
    return bli_casc_potrf(&va, info, CASC_EXTRAS("potrf"));
}

err_t CASC_CALL(potrs)(uplo_t uploa, dim_t n, dim_t nrhs, const CASC_T* a, inc_t rsa, inc_t csa,
                       CASC_T* b, inc_t rsb, inc_t csb CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t va = casc_stored(CASC_DT, uploa, n, n, a, rsa, csa),
                     vb = bli_casc_matrix(CASC_DT, n, nrhs, b, rsb, csb);
    return bli_casc_potrs(&va, &vb, CASC_EXTRAS("potrs"));
}

err_t CASC_CALL(getrf)(dim_t m, dim_t n, CASC_T* a, inc_t rsa, inc_t csa, dim_t* pivots,
                       dim_t* info CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t va = bli_casc_matrix(CASC_DT, m, n, a, rsa, csa);
    return bli_casc_getrf(&va, pivots, info, CASC_EXTRAS("getrf"));
}

err_t CASC_CALL(getrs)(trans_t transa, dim_t n, dim_t nrhs, const CASC_T* a, inc_t rsa, inc_t csa,
                       const dim_t* pivots, CASC_T* b, inc_t rsb, inc_t csb CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t va = casc_input(CASC_DT, transa, n, n, a, rsa, csa),
                     vb = bli_casc_matrix(CASC_DT, n, nrhs, b, rsb, csb);
    return bli_casc_getrs(&va, pivots, &vb, CASC_EXTRAS("getrs"));
}

err_t CASC_CALL(gesv)(dim_t n, dim_t nrhs, const CASC_T* a, inc_t rsa, inc_t csa, CASC_T* b,
                      inc_t rsb, inc_t csb, double* rcond, dim_t* info CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t va = bli_casc_matrix(CASC_DT, n, n, a, rsa, csa),
                     vb = bli_casc_matrix(CASC_DT, n, nrhs, b, rsb, csb);
    return bli_casc_gesv(&va, &vb, rcond, info, CASC_EXTRAS("gesv"));
}

err_t CASC_CALL(geqrf)(dim_t m, dim_t n, CASC_T* a, inc_t rsa, inc_t csa,
                       CASC_T* tau CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t va = bli_casc_matrix(CASC_DT, m, n, a, rsa, csa),
                     vtau = bli_casc_vector(CASC_DT, casc_min(m, n), tau, 1);
    return bli_casc_geqrf(&va, &vtau, CASC_EXTRAS("geqrf"));
}

err_t CASC_ORMQR(side_t side, trans_t transa, dim_t m, dim_t n, dim_t k, const CASC_T* a, inc_t rsa,
                 inc_t csa, const CASC_T* tau, CASC_T* c, inc_t rsc,
                 inc_t csc CASC_EXTRA_PARAMETERS)
{
    casc_mat_t va = bli_casc_matrix(CASC_DT, side == BLIS_LEFT ? m : n, k, a, rsa, csa);
    va.trans = transa;
    const casc_mat_t vtau = bli_casc_vector(CASC_DT, k, tau, 1),
                     vc = bli_casc_matrix(CASC_DT, m, n, c, rsc, csc);
    return bli_casc_ormqr(side, &va, &vtau, &vc, CASC_NAMED("ormqr", "unmqr"));
}

err_t CASC_CALL(gels)(dim_t m, dim_t n, dim_t nrhs, const CASC_T* a, inc_t rsa, inc_t csa,
                      const CASC_T* b, inc_t rsb, inc_t csb, CASC_T* x, inc_t rsx, inc_t csx,
                      dim_t* info CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t va = bli_casc_matrix(CASC_DT, m, n, a, rsa, csa),
                     vb = bli_casc_matrix(CASC_DT, m, nrhs, b, rsb, csb),
                     vx = bli_casc_matrix(CASC_DT, n, nrhs, x, rsx, csx);
    return bli_casc_gels(&va, &vb, &vx, info, CASC_EXTRAS("gels"));
}

err_t CASC_SYEV(uplo_t uploa, dim_t n, const CASC_T* a, inc_t rsa, inc_t csa, CASC_REAL_T* w,
                CASC_T* v, inc_t rsv, inc_t csv CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t va = casc_stored(CASC_DT, uploa, n, n, a, rsa, csa),
                     vw = bli_casc_vector(CASC_REAL_DT, n, w, 1),
                     vv = bli_casc_matrix(CASC_DT, n, n, v, rsv, csv);
    return bli_casc_syev(&va, &vw, v ? &vv : NULL, CASC_NAMED("syev", "heev"));
}

err_t CASC_CALL(gesvd)(dim_t m, dim_t n, const CASC_T* a, inc_t rsa, inc_t csa, CASC_REAL_T* s,
                       CASC_T* u, inc_t rsu, inc_t csu, CASC_T* v, inc_t rsv,
                       inc_t csv CASC_EXTRA_PARAMETERS)
{
    const dim_t k = casc_min(m, n);
    const casc_mat_t va = bli_casc_matrix(CASC_DT, m, n, a, rsa, csa),
                     vs = bli_casc_vector(CASC_REAL_DT, k, s, 1),
                     vu = bli_casc_matrix(CASC_DT, m, k, u, rsu, csu),
                     vv = bli_casc_matrix(CASC_DT, n, k, v, rsv, csv);
    return bli_casc_gesvd(&va, &vs, u ? &vu : NULL, v ? &vv : NULL, CASC_EXTRAS("gesvd"));
}

#undef CASC_REAL_DT
#undef CASC_NAMED
