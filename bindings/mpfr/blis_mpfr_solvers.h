// The calls of blis_mpfr.h that work on copies, in one form, for mpfr_t or for mpc_t. This file has
// no guard: calls.c reads it again, and then what each call is becomes its body. There X(i) is the
// copy of the i-th matrix in the list that follows the call.

// NOLINTBEGIN(bugprone-macro-parentheses): they are declarations
#define BLIS_MPFR_IN(a) BLIS_MPFR_SRCPTR a, inc_t rs##a, inc_t cs##a
#define BLIS_MPFR_OUT(a) BLIS_MPFR_PTR a, inc_t rs##a, inc_t cs##a
// NOLINTEND(bugprone-macro-parentheses)

// ---- Levels 1 and 2 ----

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(axpyv)(conj_t conjx, dim_t n, BLIS_MPFR_SRCPTR alpha,
                                              BLIS_MPFR_SRCPTR x, inc_t incx, BLIS_MPFR_PTR y,
                                              inc_t incy BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(axpyv, bli_casc_axpyv(X(0)->at, X(1), X(2), EXTRAS), SCALAR(IN, alpha),
                     LINE(IN, x, conjx, n), LINE(BOTH, y, 0, n));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(scalv)(conj_t conjalpha, dim_t n, BLIS_MPFR_SRCPTR alpha,
                                              BLIS_MPFR_PTR x, inc_t incx BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(scalv, bli_casc_scalv(conjalpha, X(0)->at, X(1), EXTRAS), SCALAR(IN, alpha),
                     LINE(BOTH, x, 0, n));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(dotv)(conj_t conjx, conj_t conjy, dim_t n,
                                             BLIS_MPFR_SRCPTR x, inc_t incx, BLIS_MPFR_SRCPTR y,
                                             inc_t incy, BLIS_MPFR_PTR rho BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(dotv, bli_casc_dotv(X(0), X(1), X(2)->at, EXTRAS), LINE(IN, x, conjx, n),
                     LINE(IN, y, conjy, n), SCALAR(OUT, rho));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(gemv)(trans_t transa, conj_t conjx, dim_t m, dim_t n,
                                             BLIS_MPFR_SRCPTR alpha, BLIS_MPFR_IN(a),
                                             BLIS_MPFR_SRCPTR x, inc_t incx, BLIS_MPFR_SRCPTR beta,
                                             BLIS_MPFR_PTR y, inc_t incy BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(gemv, bli_casc_gemv(X(0)->at, X(1), X(2), X(3)->at, X(4), EXTRAS),
                     SCALAR(IN, alpha), STORED(a, transa, m, n),
                     LINE(IN, x, conjx, bli_does_trans(transa) ? m : n), SCALAR(IN, beta),
                     LINE(BOTH, y, 0, bli_does_trans(transa) ? n : m));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(trmv)(uplo_t uploa, trans_t transa, diag_t diaga, dim_t m,
                                             BLIS_MPFR_SRCPTR alpha, BLIS_MPFR_IN(a),
                                             BLIS_MPFR_PTR x, inc_t incx BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(trmv, bli_casc_trmv(X(0)->at, X(1), X(2), EXTRAS), SCALAR(IN, alpha),
                     FACTOR(a, m), LINE(BOTH, x, 0, m));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(trsv)(uplo_t uploa, trans_t transa, diag_t diaga, dim_t m,
                                             BLIS_MPFR_SRCPTR alpha, BLIS_MPFR_IN(a),
                                             BLIS_MPFR_PTR x, inc_t incx BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(trsv, bli_casc_trsv(X(0)->at, X(1), X(2), EXTRAS), SCALAR(IN, alpha),
                     FACTOR(a, m), LINE(BOTH, x, 0, m));

// ---- Level 3. The rest of it needs no copies of mpfr_t, and is in blis_mpfr_calls.h. ----

BLIS_EXPORT_ADDON
err_t BLIS_MPFR_CALL(symm)(side_t side, uplo_t uploa, conj_t conja, trans_t transb, dim_t m,
                           dim_t n, BLIS_MPFR_SRCPTR alpha, BLIS_MPFR_IN(a), BLIS_MPFR_IN(b),
                           BLIS_MPFR_SRCPTR beta, BLIS_MPFR_OUT(c) BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(symm, bli_casc_symm(side, X(0)->at, X(1), X(2), X(3)->at, X(4), EXTRAS),
                     SCALAR(IN, alpha), MIRRORED(a, side == BLIS_LEFT ? m : n), OP(b, transb, m, n),
                     SCALAR(IN, beta), ALL(BOTH, c, m, n));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(syr2k)(uplo_t uploc, trans_t transa, trans_t transb, dim_t m,
                                              dim_t k, BLIS_MPFR_SRCPTR alpha, BLIS_MPFR_IN(a),
                                              BLIS_MPFR_IN(b), BLIS_MPFR_SRCPTR beta,
                                              BLIS_MPFR_OUT(c) BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(syr2k, bli_casc_syr2k(X(0)->at, X(1), X(2), X(3)->at, X(4), EXTRAS),
                     SCALAR(IN, alpha), OP(a, transa, m, k), OP(b, transb, m, k), SCALAR(IN, beta),
                     HALF(BOTH, c, uploc, m));

#if BLIS_MPFR_IS_COMPLEX
#define BLIS_MPFR_BY_KIND(real, hermitian) hermitian

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(gemm)(trans_t transa, trans_t transb, dim_t m, dim_t n,
                                             dim_t k, BLIS_MPFR_SRCPTR alpha, BLIS_MPFR_IN(a),
                                             BLIS_MPFR_IN(b), BLIS_MPFR_SRCPTR beta,
                                             BLIS_MPFR_OUT(c) BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(gemm, bli_casc_gemm(X(0)->at, X(1), X(2), X(3)->at, X(4), EXTRAS),
                     SCALAR(IN, alpha), OP(a, transa, m, k), OP(b, transb, k, n), SCALAR(IN, beta),
                     ALL(BOTH, c, m, n));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(syrk)(uplo_t uploc, trans_t transa, dim_t m, dim_t k,
                                             BLIS_MPFR_SRCPTR alpha, BLIS_MPFR_IN(a),
                                             BLIS_MPFR_SRCPTR beta,
                                             BLIS_MPFR_OUT(c) BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(syrk, bli_casc_syrk(X(0)->at, X(1), X(2)->at, X(3), EXTRAS), SCALAR(IN, alpha),
                     OP(a, transa, m, k), SCALAR(IN, beta), HALF(BOTH, c, uploc, m));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(herk)(uplo_t uploc, trans_t transa, dim_t m, dim_t k,
                                             mpfr_srcptr alpha, BLIS_MPFR_IN(a), mpfr_srcptr beta,
                                             BLIS_MPFR_OUT(c) BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(herk, bli_casc_herk(X(0)->at, X(1), X(2)->at, X(3), EXTRAS),
                     REALS(IN, alpha, 1), OP(a, transa, m, k), REALS(IN, beta, 1),
                     HALF(BOTH, c, uploc, m));

BLIS_EXPORT_ADDON
err_t BLIS_MPFR_CALL(hemm)(side_t side, uplo_t uploa, conj_t conja, trans_t transb, dim_t m,
                           dim_t n, BLIS_MPFR_SRCPTR alpha, BLIS_MPFR_IN(a), BLIS_MPFR_IN(b),
                           BLIS_MPFR_SRCPTR beta, BLIS_MPFR_OUT(c) BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(hemm, bli_casc_hemm(side, X(0)->at, X(1), X(2), X(3)->at, X(4), EXTRAS),
                     SCALAR(IN, alpha), MIRRORED(a, side == BLIS_LEFT ? m : n), OP(b, transb, m, n),
                     SCALAR(IN, beta), ALL(BOTH, c, m, n));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(her2k)(uplo_t uploc, trans_t transa, trans_t transb, dim_t m,
                                              dim_t k, BLIS_MPFR_SRCPTR alpha, BLIS_MPFR_IN(a),
                                              BLIS_MPFR_IN(b), mpfr_srcptr beta,
                                              BLIS_MPFR_OUT(c) BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(her2k, bli_casc_her2k(X(0)->at, X(1), X(2), X(3)->at, X(4), EXTRAS),
                     SCALAR(IN, alpha), OP(a, transa, m, k), OP(b, transb, m, k),
                     REALS(IN, beta, 1), HALF(BOTH, c, uploc, m));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(trmm)(side_t side, uplo_t uploa, trans_t transa,
                                             diag_t diaga, dim_t m, dim_t n, BLIS_MPFR_SRCPTR alpha,
                                             BLIS_MPFR_IN(a), BLIS_MPFR_OUT(b) BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(trmm, bli_casc_trmm(side, X(0)->at, X(1), X(2), EXTRAS), SCALAR(IN, alpha),
                     FACTOR(a, side == BLIS_LEFT ? m : n), ALL(BOTH, b, m, n));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(trsm)(side_t side, uplo_t uploa, trans_t transa,
                                             diag_t diaga, dim_t m, dim_t n, BLIS_MPFR_SRCPTR alpha,
                                             BLIS_MPFR_IN(a), BLIS_MPFR_OUT(b) BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(trsm, bli_casc_trsm(side, X(0)->at, X(1), X(2), EXTRAS), SCALAR(IN, alpha),
                     FACTOR(a, side == BLIS_LEFT ? m : n), ALL(BOTH, b, m, n));

#else
#define BLIS_MPFR_BY_KIND(real, hermitian) real
#endif

// ---- The solvers ----

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(potrf)(uplo_t uploa, dim_t n, BLIS_MPFR_OUT(a),
                                              dim_t* info BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(potrf, bli_casc_potrf(X(0), info, EXTRAS), HALF(BOTH, a, uploa, n));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(potrs)(uplo_t uploa, dim_t n, dim_t nrhs, BLIS_MPFR_IN(a),
                                              BLIS_MPFR_OUT(b) BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(potrs, bli_casc_potrs(X(0), X(1), EXTRAS), HALF(IN, a, uploa, n),
                     ALL(BOTH, b, n, nrhs));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(potri)(uplo_t uploa, dim_t n,
                                              BLIS_MPFR_OUT(a) BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(potri, bli_casc_potri(X(0), EXTRAS), HALF(BOTH, a, uploa, n));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(getrf)(dim_t m, dim_t n, BLIS_MPFR_OUT(a), dim_t* pivots,
                                              dim_t* info BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(getrf, bli_casc_getrf(X(0), pivots, info, EXTRAS), ALL(BOTH, a, m, n));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(getrs)(trans_t transa, dim_t n, dim_t nrhs, BLIS_MPFR_IN(a),
                                              const dim_t* pivots,
                                              BLIS_MPFR_OUT(b) BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(getrs, bli_casc_getrs(X(0), pivots, X(1), EXTRAS), STORED(a, transa, n, n),
                     ALL(BOTH, b, n, nrhs));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(getri)(dim_t n, BLIS_MPFR_OUT(a),
                                              const dim_t* pivots BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(getri, bli_casc_getri(X(0), pivots, EXTRAS), ALL(BOTH, a, n, n));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(gesv)(dim_t n, dim_t nrhs, BLIS_MPFR_IN(a), BLIS_MPFR_OUT(b),
                                             mpfr_ptr rcond, dim_t* info BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(gesv, blis_mpfr_gesv(&boundary, rcond, info), ALL(IN, a, n, n),
                     ALL(BOTH, b, n, nrhs));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(geqrf)(dim_t m, dim_t n, BLIS_MPFR_OUT(a),
                                              BLIS_MPFR_PTR tau BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(geqrf, bli_casc_geqrf(X(0), X(1), EXTRAS), ALL(BOTH, a, m, n),
                     ARRAY(OUT, tau, bli_min(m, n)));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_BY_KIND(BLIS_MPFR_CALL(ormqr), BLIS_MPFR_CALL(unmqr))(
    side_t side, trans_t transa, dim_t m, dim_t n, dim_t k, BLIS_MPFR_IN(a), BLIS_MPFR_SRCPTR tau,
    BLIS_MPFR_OUT(c) BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(BLIS_MPFR_BY_KIND(ormqr, unmqr),
                     bli_casc_ormqr(side, X(0), X(1), X(2), EXTRAS),
                     STORED(a, transa, side == BLIS_LEFT ? m : n, k), ARRAY(IN, tau, k),
                     ALL(BOTH, c, m, n));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(gels)(dim_t m, dim_t n, dim_t nrhs, BLIS_MPFR_IN(a),
                                             BLIS_MPFR_IN(b), BLIS_MPFR_OUT(x),
                                             dim_t* info BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(gels, bli_casc_gels(X(0), X(1), X(2), info, EXTRAS), ALL(IN, a, m, n),
                     ALL(IN, b, m, nrhs), ALL(OUT, x, n, nrhs));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(gelss)(dim_t m, dim_t n, dim_t nrhs, BLIS_MPFR_IN(a),
                                              BLIS_MPFR_IN(b), BLIS_MPFR_OUT(x), mpfr_srcptr cutoff,
                                              dim_t* rank, mpfr_ptr s BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(gelss,
                     bli_casc_gelss(X(0), X(1), X(2),
                                    &(casc_rank_t){X(3)->at, false, rank, IF_GIVEN(4), NULL},
                                    EXTRAS),
                     ALL(IN, a, m, n), ALL(IN, b, m, nrhs), ALL(OUT, x, n, nrhs),
                     REALS(IN, cutoff, 1), REALS(OUT, s, bli_min(m, n)));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_BY_KIND(BLIS_MPFR_CALL(syev),
                                          BLIS_MPFR_CALL(heev))(uplo_t uploa, dim_t n,
                                                                BLIS_MPFR_IN(a), mpfr_ptr w,
                                                                BLIS_MPFR_OUT(v) BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(BLIS_MPFR_BY_KIND(syev, heev), bli_casc_syev(X(0), X(1), IF_GIVEN(2), EXTRAS),
                     HALF(IN, a, uploa, n), REALS(OUT, w, n), ALL(OUT, v, n, n));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_BY_KIND(BLIS_MPFR_CALL(sygv),
                                          BLIS_MPFR_CALL(hegv))(uplo_t uploa, dim_t n,
                                                                BLIS_MPFR_IN(a), BLIS_MPFR_IN(b),
                                                                mpfr_ptr w, BLIS_MPFR_OUT(v),
                                                                dim_t* info BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(BLIS_MPFR_BY_KIND(sygv, hegv),
                     bli_casc_sygv(X(0), X(1), X(2), IF_GIVEN(3), info, EXTRAS),
                     HALF(IN, a, uploa, n), HALF(IN, b, uploa, n), REALS(OUT, w, n),
                     ALL(OUT, v, n, n));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(gesvd)(dim_t m, dim_t n, BLIS_MPFR_IN(a), mpfr_ptr s,
                                              BLIS_MPFR_OUT(u), BLIS_MPFR_OUT(v) BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(gesvd, bli_casc_gesvd(X(0), X(1), IF_GIVEN(2), IF_GIVEN(3), EXTRAS),
                     ALL(IN, a, m, n), REALS(OUT, s, bli_min(m, n)), ALL(OUT, u, m, bli_min(m, n)),
                     ALL(OUT, v, n, bli_min(m, n)));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(gees)(dim_t n, BLIS_MPFR_IN(a), BLIS_MPFR_OUT(t),
                                             BLIS_MPFR_OUT(z), dim_t* info BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(gees, bli_casc_gees(X(0), X(1), IF_GIVEN(2), NULL, NULL, info, EXTRAS),
                     ALL(IN, a, n, n), ALL(OUT, t, n, n), ALL(OUT, z, n, n));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(geev)(dim_t n, BLIS_MPFR_IN(a), blis_mpc_ptr w,
                                             blis_mpc_ptr vl, inc_t rsvl, inc_t csvl,
                                             blis_mpc_ptr vr, inc_t rsvr, inc_t csvr,
                                             dim_t* info BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(geev, bli_casc_geev(X(0), X(1), IF_GIVEN(2), IF_GIVEN(3), info, EXTRAS),
                     ALL(IN, a, n, n), COMPLEX(w, n, 1, 1, 0), COMPLEX(vl, n, n, rsvl, csvl),
                     COMPLEX(vr, n, n, rsvr, csvr));

BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(expm)(dim_t n, BLIS_MPFR_IN(a),
                                             BLIS_MPFR_OUT(e) BLIS_MPFR_EXTRAS)
    BLIS_MPFR_COPIES(expm, bli_casc_expm(X(0), X(1), EXTRAS), ALL(IN, a, n, n), ALL(OUT, e, n, n));

#undef BLIS_MPFR_IN
#undef BLIS_MPFR_OUT
#undef BLIS_MPFR_BY_KIND
#undef BLIS_MPFR_CALL
#undef BLIS_MPFR_PTR
#undef BLIS_MPFR_SRCPTR
#undef BLIS_MPFR_IS_COMPLEX
