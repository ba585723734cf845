// The bodies of the calls in casc_call_list.h, for one type and one form.

// ---- Level 3 ----

err_t CASC_CALL(gemm)(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                      const CASC_T* alpha, const CASC_T* a, inc_t rsa, inc_t csa, const CASC_T* b,
                      inc_t rsb, inc_t csb, const CASC_T* beta, CASC_T* c, inc_t rsc,
                      inc_t csc CASC_EXTRA_PARAMETERS)
{
    const gemm_views_t v = CASC_GEMM_VIEWS(CASC_DT, CASC_DT, CASC_DT);
    return bli_casc_gemm(alpha, &v.a, &v.b, beta, &v.c, CASC_EXTRAS("gemm"));
}

err_t CASC_CALL(gemmt)(uplo_t uploc, trans_t transa, trans_t transb, dim_t m, dim_t k,
                       const CASC_T* alpha, const CASC_T* a, inc_t rsa, inc_t csa, const CASC_T* b,
                       inc_t rsb, inc_t csb, const CASC_T* beta, CASC_T* c, inc_t rsc,
                       inc_t csc CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t va = casc_input(CASC_DT, transa, m, k, a, rsa, csa),
                     vb = casc_input(CASC_DT, transb, k, m, b, rsb, csb),
                     vc = casc_stored(CASC_DT, uploc, m, m, c, rsc, csc);
    return bli_casc_gemmt(alpha, &va, &vb, beta, &vc, CASC_EXTRAS("gemmt"));
}

err_t CASC_CALL(symm)(side_t side, uplo_t uploa, conj_t conja, trans_t transb, dim_t m, dim_t n,
                      const CASC_T* alpha, const CASC_T* a, inc_t rsa, inc_t csa, const CASC_T* b,
                      inc_t rsb, inc_t csb, const CASC_T* beta, CASC_T* c, inc_t rsc,
                      inc_t csc CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t va = casc_square(CASC_DT, uploa, (trans_t)conja, BLIS_NONUNIT_DIAG,
                                      side == BLIS_LEFT ? m : n, a, rsa, csa),
                     vb = casc_input(CASC_DT, transb, m, n, b, rsb, csb),
                     vc = casc_stored(CASC_DT, BLIS_DENSE, m, n, c, rsc, csc);
    return bli_casc_symm(side, alpha, &va, &vb, beta, &vc, CASC_EXTRAS("symm"));
}

err_t CASC_CALL(syrk)(uplo_t uploc, trans_t transa, dim_t m, dim_t k, const CASC_T* alpha,
                      const CASC_T* a, inc_t rsa, inc_t csa, const CASC_T* beta, CASC_T* c,
                      inc_t rsc, inc_t csc CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t va = casc_input(CASC_DT, transa, m, k, a, rsa, csa),
                     vc = casc_stored(CASC_DT, uploc, m, m, c, rsc, csc);
    return bli_casc_syrk(alpha, &va, beta, &vc, CASC_EXTRAS("syrk"));
}

err_t CASC_CALL(syr2k)(uplo_t uploc, trans_t transa, trans_t transb, dim_t m, dim_t k,
                       const CASC_T* alpha, const CASC_T* a, inc_t rsa, inc_t csa, const CASC_T* b,
                       inc_t rsb, inc_t csb, const CASC_T* beta, CASC_T* c, inc_t rsc,
                       inc_t csc CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t va = casc_input(CASC_DT, transa, m, k, a, rsa, csa),
                     vb = casc_input(CASC_DT, transb, m, k, b, rsb, csb),
                     vc = casc_stored(CASC_DT, uploc, m, m, c, rsc, csc);
    return bli_casc_syr2k(alpha, &va, &vb, beta, &vc, CASC_EXTRAS("syr2k"));
}

err_t CASC_CALL(trmm)(side_t side, uplo_t uploa, trans_t transa, diag_t diaga, dim_t m, dim_t n,
                      const CASC_T* alpha, const CASC_T* a, inc_t rsa, inc_t csa, CASC_T* b,
                      inc_t rsb, inc_t csb CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t va = casc_square(CASC_DT, uploa, transa, diaga, side == BLIS_LEFT ? m : n, a,
                                      rsa, csa),
                     vb = casc_stored(CASC_DT, BLIS_DENSE, m, n, b, rsb, csb);
    return bli_casc_trmm(side, alpha, &va, &vb, CASC_EXTRAS("trmm"));
}

err_t CASC_CALL(trsm)(side_t side, uplo_t uploa, trans_t transa, diag_t diaga, dim_t m, dim_t n,
                      const CASC_T* alpha, const CASC_T* a, inc_t rsa, inc_t csa, CASC_T* b,
                      inc_t rsb, inc_t csb CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t va = casc_square(CASC_DT, uploa, transa, diaga, side == BLIS_LEFT ? m : n, a,
                                      rsa, csa),
                     vb = casc_stored(CASC_DT, BLIS_DENSE, m, n, b, rsb, csb);
    return bli_casc_trsm(side, alpha, &va, &vb, CASC_EXTRAS("trsm"));
}

// ---- Level 2 ----

err_t CASC_CALL(gemv)(trans_t transa, conj_t conjx, dim_t m, dim_t n, const CASC_T* alpha,
                      const CASC_T* a, inc_t rsa, inc_t csa, const CASC_T* x, inc_t incx,
                      const CASC_T* beta, CASC_T* y, inc_t incy CASC_EXTRA_PARAMETERS)
{
    const dim_t rows = bli_does_trans(transa) ? n : m, k = bli_does_trans(transa) ? m : n;
    const casc_mat_t va = casc_input(CASC_DT, transa, rows, k, a, rsa, csa),
                     vx = casc_input_vector(CASC_DT, conjx, k, x, incx),
                     vy = bli_casc_vector(CASC_DT, rows, y, incy);
    return bli_casc_gemv(alpha, &va, &vx, beta, &vy, CASC_EXTRAS("gemv"));
}

err_t CASC_CALL(ger)(conj_t conjx, conj_t conjy, dim_t m, dim_t n, const CASC_T* alpha,
                     const CASC_T* x, inc_t incx, const CASC_T* y, inc_t incy, CASC_T* a, inc_t rsa,
                     inc_t csa CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t vx = casc_input_vector(CASC_DT, conjx, m, x, incx),
                     vy = casc_input_vector(CASC_DT, conjy, n, y, incy),
                     va = casc_stored(CASC_DT, BLIS_DENSE, m, n, a, rsa, csa);
    return bli_casc_ger(alpha, &vx, &vy, &va, CASC_EXTRAS("ger"));
}

err_t CASC_CALL(symv)(uplo_t uploa, conj_t conja, conj_t conjx, dim_t m, const CASC_T* alpha,
                      const CASC_T* a, inc_t rsa, inc_t csa, const CASC_T* x, inc_t incx,
                      const CASC_T* beta, CASC_T* y, inc_t incy CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t va = casc_square(CASC_DT, uploa, (trans_t)conja, BLIS_NONUNIT_DIAG, m, a, rsa,
                                      csa),
                     vx = casc_input_vector(CASC_DT, conjx, m, x, incx),
                     vy = bli_casc_vector(CASC_DT, m, y, incy);
    return bli_casc_symv(alpha, &va, &vx, beta, &vy, CASC_EXTRAS("symv"));
}

err_t CASC_CALL(syr)(uplo_t uploa, conj_t conjx, dim_t m, const CASC_T* alpha, const CASC_T* x,
                     inc_t incx, CASC_T* a, inc_t rsa, inc_t csa CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t vx = casc_input_vector(CASC_DT, conjx, m, x, incx),
                     va = casc_stored(CASC_DT, uploa, m, m, a, rsa, csa);
    return bli_casc_syr(alpha, &vx, &va, CASC_EXTRAS("syr"));
}

err_t CASC_CALL(syr2)(uplo_t uploa, conj_t conjx, conj_t conjy, dim_t m, const CASC_T* alpha,
                      const CASC_T* x, inc_t incx, const CASC_T* y, inc_t incy, CASC_T* a,
                      inc_t rsa, inc_t csa CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t vx = casc_input_vector(CASC_DT, conjx, m, x, incx),
                     vy = casc_input_vector(CASC_DT, conjy, m, y, incy),
                     va = casc_stored(CASC_DT, uploa, m, m, a, rsa, csa);
    return bli_casc_syr2(alpha, &vx, &vy, &va, CASC_EXTRAS("syr2"));
}

err_t CASC_CALL(trmv)(uplo_t uploa, trans_t transa, diag_t diaga, dim_t m, const CASC_T* alpha,
                      const CASC_T* a, inc_t rsa, inc_t csa, CASC_T* x,
                      inc_t incx CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t va = casc_square(CASC_DT, uploa, transa, diaga, m, a, rsa, csa),
                     vx = bli_casc_vector(CASC_DT, m, x, incx);
    return bli_casc_trmv(alpha, &va, &vx, CASC_EXTRAS("trmv"));
}

err_t CASC_CALL(trsv)(uplo_t uploa, trans_t transa, diag_t diaga, dim_t m, const CASC_T* alpha,
                      const CASC_T* a, inc_t rsa, inc_t csa, CASC_T* x,
                      inc_t incx CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t va = casc_square(CASC_DT, uploa, transa, diaga, m, a, rsa, csa),
                     vx = bli_casc_vector(CASC_DT, m, x, incx);
    return bli_casc_trsv(alpha, &va, &vx, CASC_EXTRAS("trsv"));
}

// ---- Level 1 ----

err_t CASC_CALL(dotv)(conj_t conjx, conj_t conjy, dim_t n, const CASC_T* x, inc_t incx,
                      const CASC_T* y, inc_t incy, CASC_T* rho CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t vx = casc_input_vector(CASC_DT, conjx, n, x, incx),
                     vy = casc_input_vector(CASC_DT, conjy, n, y, incy);
    return bli_casc_dotv(&vx, &vy, rho, CASC_EXTRAS("dotv"));
}

err_t CASC_CALL(axpyv)(conj_t conjx, dim_t n, const CASC_T* alpha, const CASC_T* x, inc_t incx,
                       CASC_T* y, inc_t incy CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t vx = casc_input_vector(CASC_DT, conjx, n, x, incx),
                     vy = bli_casc_vector(CASC_DT, n, y, incy);
    return bli_casc_axpyv(alpha, &vx, &vy, CASC_EXTRAS("axpyv"));
}

err_t CASC_CALL(scalv)(conj_t conjalpha, dim_t n, const CASC_T* alpha, CASC_T* x,
                       inc_t incx CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t vx = bli_casc_vector(CASC_DT, n, x, incx);
    return bli_casc_scalv(conjalpha, alpha, &vx, CASC_EXTRAS("scalv"));
}

err_t CASC_CALL(normfv)(dim_t n, const CASC_T* x, inc_t incx,
                        CASC_REAL_T* norm CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t vx = bli_casc_vector(CASC_DT, n, x, incx);
    return bli_casc_normfv(&vx, norm, CASC_EXTRAS("normfv"));
}

// ---- The Hermitian forms ----

#ifdef CASC_IS_COMPLEX
err_t CASC_CALL(hemm)(side_t side, uplo_t uploa, conj_t conja, trans_t transb, dim_t m, dim_t n,
                      const CASC_T* alpha, const CASC_T* a, inc_t rsa, inc_t csa, const CASC_T* b,
                      inc_t rsb, inc_t csb, const CASC_T* beta, CASC_T* c, inc_t rsc,
                      inc_t csc CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t va = casc_square(CASC_DT, uploa, (trans_t)conja, BLIS_NONUNIT_DIAG,
                                      side == BLIS_LEFT ? m : n, a, rsa, csa),
                     vb = casc_input(CASC_DT, transb, m, n, b, rsb, csb),
                     vc = casc_stored(CASC_DT, BLIS_DENSE, m, n, c, rsc, csc);
    return bli_casc_hemm(side, alpha, &va, &vb, beta, &vc, CASC_EXTRAS("hemm"));
}

err_t CASC_CALL(herk)(uplo_t uploc, trans_t transa, dim_t m, dim_t k, const CASC_REAL_T* alpha,
                      const CASC_T* a, inc_t rsa, inc_t csa, const CASC_REAL_T* beta, CASC_T* c,
                      inc_t rsc, inc_t csc CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t va = casc_input(CASC_DT, transa, m, k, a, rsa, csa),
                     vc = casc_stored(CASC_DT, uploc, m, m, c, rsc, csc);
    return bli_casc_herk(alpha, &va, beta, &vc, CASC_EXTRAS("herk"));
}

err_t CASC_CALL(her2k)(uplo_t uploc, trans_t transa, trans_t transb, dim_t m, dim_t k,
                       const CASC_T* alpha, const CASC_T* a, inc_t rsa, inc_t csa, const CASC_T* b,
                       inc_t rsb, inc_t csb, const CASC_REAL_T* beta, CASC_T* c, inc_t rsc,
                       inc_t csc CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t va = casc_input(CASC_DT, transa, m, k, a, rsa, csa),
                     vb = casc_input(CASC_DT, transb, m, k, b, rsb, csb),
                     vc = casc_stored(CASC_DT, uploc, m, m, c, rsc, csc);
    return bli_casc_her2k(alpha, &va, &vb, beta, &vc, CASC_EXTRAS("her2k"));
}

err_t CASC_CALL(hemv)(uplo_t uploa, conj_t conja, conj_t conjx, dim_t m, const CASC_T* alpha,
                      const CASC_T* a, inc_t rsa, inc_t csa, const CASC_T* x, inc_t incx,
                      const CASC_T* beta, CASC_T* y, inc_t incy CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t va = casc_square(CASC_DT, uploa, (trans_t)conja, BLIS_NONUNIT_DIAG, m, a, rsa,
                                      csa),
                     vx = casc_input_vector(CASC_DT, conjx, m, x, incx),
                     vy = bli_casc_vector(CASC_DT, m, y, incy);
    return bli_casc_hemv(alpha, &va, &vx, beta, &vy, CASC_EXTRAS("hemv"));
}

err_t CASC_CALL(her)(uplo_t uploa, conj_t conjx, dim_t m, const CASC_REAL_T* alpha, const CASC_T* x,
                     inc_t incx, CASC_T* a, inc_t rsa, inc_t csa CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t vx = casc_input_vector(CASC_DT, conjx, m, x, incx),
                     va = casc_stored(CASC_DT, uploa, m, m, a, rsa, csa);
    return bli_casc_her(alpha, &vx, &va, CASC_EXTRAS("her"));
}

err_t CASC_CALL(her2)(uplo_t uploa, conj_t conjx, conj_t conjy, dim_t m, const CASC_T* alpha,
                      const CASC_T* x, inc_t incx, const CASC_T* y, inc_t incy, CASC_T* a,
                      inc_t rsa, inc_t csa CASC_EXTRA_PARAMETERS)
{
    const casc_mat_t vx = casc_input_vector(CASC_DT, conjx, m, x, incx),
                     vy = casc_input_vector(CASC_DT, conjy, m, y, incy),
                     va = casc_stored(CASC_DT, uploa, m, m, a, rsa, csa);
    return bli_casc_her2(alpha, &vx, &vy, &va, CASC_EXTRAS("her2"));
}
#endif

// ---- bli_ddgemm_casc, and bli_ddgemm with A, B or both in FP64 ----

#ifdef CASC_HAS_MIXED_CALLS
err_t CASC_CALL(gemm_casc)(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                           const CASC_T* alpha, const CASC_T* a, inc_t rsa, inc_t csa,
                           const CASC_T* b, inc_t rsb, inc_t csb, const CASC_T* beta, CASC_T* c,
                           inc_t rsc, inc_t csc CASC_EXTRA_PARAMETERS)
{
    const gemm_views_t v = CASC_GEMM_VIEWS(CASC_DT, CASC_DT, CASC_DT);
    return bli_casc_gemm_casc(alpha, &v.a, &v.b, beta, &v.c, CASC_EXTRAS("gemm_casc"));
}

err_t CASC_CALL(gemm_d_d)(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                          const CASC_T* alpha, const double* a, inc_t rsa, inc_t csa,
                          const double* b, inc_t rsb, inc_t csb, const CASC_T* beta, CASC_T* c,
                          inc_t rsc, inc_t csc CASC_EXTRA_PARAMETERS)
{
    const gemm_views_t v = CASC_GEMM_VIEWS(BLIS_CASC_D, BLIS_CASC_D, CASC_DT);
    return bli_casc_gemm(alpha, &v.a, &v.b, beta, &v.c, CASC_EXTRAS("gemm_d_d"));
}

err_t CASC_CALL(gemm_d_dd)(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                           const CASC_T* alpha, const double* a, inc_t rsa, inc_t csa,
                           const CASC_T* b, inc_t rsb, inc_t csb, const CASC_T* beta, CASC_T* c,
                           inc_t rsc, inc_t csc CASC_EXTRA_PARAMETERS)
{
    const gemm_views_t v = CASC_GEMM_VIEWS(BLIS_CASC_D, CASC_DT, CASC_DT);
    return bli_casc_gemm(alpha, &v.a, &v.b, beta, &v.c, CASC_EXTRAS("gemm_d_dd"));
}

err_t CASC_CALL(gemm_dd_d)(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                           const CASC_T* alpha, const CASC_T* a, inc_t rsa, inc_t csa,
                           const double* b, inc_t rsb, inc_t csb, const CASC_T* beta, CASC_T* c,
                           inc_t rsc, inc_t csc CASC_EXTRA_PARAMETERS)
{
    const gemm_views_t v = CASC_GEMM_VIEWS(CASC_DT, BLIS_CASC_D, CASC_DT);
    return bli_casc_gemm(alpha, &v.a, &v.b, beta, &v.c, CASC_EXTRAS("gemm_dd_d"));
}
#endif
