// The typed solvers of one type, in one form: casc_call_list.h includes this. casc_solver_views.h
// says what each computes.

#ifdef CASC_IS_COMPLEX
#define CASC_BY_KIND(real, hermitian) hermitian
#else
#define CASC_BY_KIND(real, hermitian) real
#endif

BLIS_EXPORT_ADDON err_t CASC_CALL(potrf)(uplo_t uploa, dim_t n, CASC_MAT(a),
                                         dim_t* info CASC_EXTRAS)
    CASC_IS(bli_casc_potrf(CASC_HALF(a, uploa, 0, n), info, CASC_AS(potrf)));

BLIS_EXPORT_ADDON err_t CASC_CALL(potrs)(uplo_t uploa, dim_t n, dim_t nrhs, const CASC_MAT(a),
                                         CASC_MAT(b) CASC_EXTRAS)
    CASC_IS(bli_casc_potrs(CASC_HALF(a, uploa, 0, n), CASC_ALL(b, n, nrhs), CASC_AS(potrs)));

BLIS_EXPORT_ADDON err_t CASC_CALL(getrf)(dim_t m, dim_t n, CASC_MAT(a), dim_t* pivots,
                                         dim_t* info CASC_EXTRAS)
    CASC_IS(bli_casc_getrf(CASC_ALL(a, m, n), pivots, info, CASC_AS(getrf)));

BLIS_EXPORT_ADDON err_t CASC_CALL(getrs)(trans_t transa, dim_t n, dim_t nrhs, const CASC_MAT(a),
                                         const dim_t* pivots, CASC_MAT(b) CASC_EXTRAS)
    CASC_IS(bli_casc_getrs(CASC_STORED(a, transa, n, n), pivots, CASC_ALL(b, n, nrhs),
                           CASC_AS(getrs)));

BLIS_EXPORT_ADDON err_t CASC_CALL(gesv)(dim_t n, dim_t nrhs, const CASC_MAT(a), CASC_MAT(b),
                                        double* rcond, dim_t* info CASC_EXTRAS)
    CASC_IS(bli_casc_gesv(CASC_ALL(a, n, n), CASC_ALL(b, n, nrhs), rcond, info, CASC_AS(gesv)));

BLIS_EXPORT_ADDON err_t CASC_CALL(geqrf)(dim_t m, dim_t n, CASC_MAT(a), CASC_T* tau CASC_EXTRAS)
    CASC_IS(bli_casc_geqrf(CASC_ALL(a, m, n), CASC_ARRAY(tau, casc_min(m, n)), CASC_AS(geqrf)));

BLIS_EXPORT_ADDON err_t CASC_BY_KIND(CASC_CALL(ormqr),
                                     CASC_CALL(unmqr))(side_t side, trans_t transa, dim_t m,
                                                       dim_t n, dim_t k, const CASC_MAT(a),
                                                       const CASC_T* tau, CASC_MAT(c) CASC_EXTRAS)
    CASC_IS(bli_casc_ormqr(side, CASC_STORED(a, transa, side == BLIS_LEFT ? m : n, k),
                           CASC_ARRAY(tau, k), CASC_ALL(c, m, n),
                           CASC_BY_KIND(CASC_AS(ormqr), CASC_AS(unmqr))));

BLIS_EXPORT_ADDON err_t CASC_CALL(gels)(dim_t m, dim_t n, dim_t nrhs, const CASC_MAT(a),
                                        const CASC_MAT(b), CASC_MAT(x), dim_t* info CASC_EXTRAS)
    CASC_IS(bli_casc_gels(CASC_ALL(a, m, n), CASC_ALL(b, m, nrhs), CASC_ALL(x, n, nrhs), info,
                          CASC_AS(gels)));

BLIS_EXPORT_ADDON err_t CASC_BY_KIND(CASC_CALL(syev), CASC_CALL(heev))(uplo_t uploa, dim_t n,
                                                                       const CASC_MAT(a), CASC_R* w,
                                                                       CASC_MAT(v) CASC_EXTRAS)
    CASC_IS(bli_casc_syev(CASC_HALF(a, uploa, 0, n), CASC_REALS(w, n), v ? CASC_ALL(v, n, n) : NULL,
                          CASC_BY_KIND(CASC_AS(syev), CASC_AS(heev))));

BLIS_EXPORT_ADDON err_t CASC_CALL(gesvd)(dim_t m, dim_t n, const CASC_MAT(a), CASC_R* s,
                                         CASC_MAT(u), CASC_MAT(v) CASC_EXTRAS)
    CASC_IS(bli_casc_gesvd(CASC_ALL(a, m, n), CASC_REALS(s, casc_min(m, n)),
                           u ? CASC_ALL(u, m, casc_min(m, n)) : NULL,
                           v ? CASC_ALL(v, n, casc_min(m, n)) : NULL, CASC_AS(gesvd)));

BLIS_EXPORT_ADDON err_t CASC_BY_KIND(CASC_CALL(sygv),
                                     CASC_CALL(hegv))(uplo_t uploa, dim_t n, const CASC_MAT(a),
                                                      const CASC_MAT(b), CASC_R* w, CASC_MAT(v),
                                                      dim_t* info CASC_EXTRAS)
    CASC_IS(bli_casc_sygv(CASC_HALF(a, uploa, 0, n), CASC_HALF(b, uploa, 0, n), CASC_REALS(w, n),
                          v ? CASC_ALL(v, n, n) : NULL, info,
                          CASC_BY_KIND(CASC_AS(sygv), CASC_AS(hegv))));

BLIS_EXPORT_ADDON err_t CASC_CALL(gees)(dim_t n, const CASC_MAT(a), CASC_MAT(t), CASC_MAT(z),
                                        dim_t* info CASC_EXTRAS)
    CASC_IS(bli_casc_gees(CASC_ALL(a, n, n), CASC_ALL(t, n, n), z ? CASC_ALL(z, n, n) : NULL, NULL,
                          NULL, info, CASC_AS(gees)));

BLIS_EXPORT_ADDON err_t CASC_CALL(geev)(dim_t n, const CASC_MAT(a), CASC_Z* w, CASC_Z* vl,
                                        inc_t rsvl, inc_t csvl, CASC_Z* vr, inc_t rsvr, inc_t csvr,
                                        dim_t* info CASC_EXTRAS)
    CASC_IS(bli_casc_geev(CASC_ALL(a, n, n), CASC_COMPLEX(w, n, 1, 1, 0),
                          vl ? CASC_COMPLEX(vl, n, n, rsvl, csvl) : NULL,
                          vr ? CASC_COMPLEX(vr, n, n, rsvr, csvr) : NULL, info, CASC_AS(geev)));

BLIS_EXPORT_ADDON err_t CASC_CALL(getri)(dim_t n, CASC_MAT(a), const dim_t* pivots CASC_EXTRAS)
    CASC_IS(bli_casc_getri(CASC_ALL(a, n, n), pivots, CASC_AS(getri)));

BLIS_EXPORT_ADDON err_t CASC_CALL(potri)(uplo_t uploa, dim_t n, CASC_MAT(a) CASC_EXTRAS)
    CASC_IS(bli_casc_potri(CASC_HALF(a, uploa, 0, n), CASC_AS(potri)));

BLIS_EXPORT_ADDON err_t CASC_CALL(gelss)(dim_t m, dim_t n, dim_t nrhs, const CASC_MAT(a),
                                         const CASC_MAT(b), CASC_MAT(x), const CASC_R* cutoff,
                                         dim_t* rank, CASC_R* s CASC_EXTRAS)
    CASC_IS(bli_casc_gelss(CASC_ALL(a, m, n), CASC_ALL(b, m, nrhs), CASC_ALL(x, n, nrhs),
                           &(casc_rank_t){cutoff, false, rank,
                                          s ? CASC_REALS(s, casc_min(m, n)) : NULL, NULL},
                           CASC_AS(gelss)));

BLIS_EXPORT_ADDON err_t CASC_CALL(expm)(dim_t n, const CASC_MAT(a), CASC_MAT(e) CASC_EXTRAS)
    CASC_IS(bli_casc_expm(CASC_ALL(a, n, n), CASC_ALL(e, n, n), CASC_AS(expm)));

#undef CASC_BY_KIND
