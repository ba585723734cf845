// The bodies of blis_mpfr_calls.h, in one form. This file has no guard.

err_t CALL(gemm)(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k, mpfr_srcptr alpha,
                 mpfr_srcptr a, inc_t rsa, inc_t csa, mpfr_srcptr b, inc_t rsb, inc_t csb,
                 mpfr_srcptr beta, mpfr_ptr c, inc_t rsc, inc_t csc EXTRA_PARAMETERS)
{
    const casc_mat_t va = input(transa, m, k, a, rsa, csa), vb = input(transb, k, n, b, rsb, csb),
                     vc = stored(BLIS_DENSE, m, n, c, rsc, csc);
    return gemm(alpha, &va, &vb, beta, &vc, &(casc_extras_t){EXTRA_ARGUMENTS, "bli_mpfr_gemm"});
}

err_t CALL(syrk)(uplo_t uploc, trans_t transa, dim_t m, dim_t k, mpfr_srcptr alpha, mpfr_srcptr a,
                 inc_t rsa, inc_t csa, mpfr_srcptr beta, mpfr_ptr c, inc_t rsc,
                 inc_t csc EXTRA_PARAMETERS)
{
    const casc_mat_t va = input(transa, m, k, a, rsa, csa), vc = stored(uploc, m, m, c, rsc, csc);
    return syrk(alpha, &va, beta, &vc, &(casc_extras_t){EXTRA_ARGUMENTS, "bli_mpfr_syrk"});
}

err_t CALL(trmm)(side_t side, uplo_t uploa, trans_t transa, diag_t diaga, dim_t m, dim_t n,
                 mpfr_srcptr alpha, mpfr_srcptr a, inc_t rsa, inc_t csa, mpfr_ptr b, inc_t rsb,
                 inc_t csb EXTRA_PARAMETERS)
{
    const casc_mat_t va = triangle(uploa, transa, diaga, side == BLIS_LEFT ? m : n, a, rsa, csa),
                     vb = stored(BLIS_DENSE, m, n, b, rsb, csb);
    return triangular(bli_casc_any_trmm, side, alpha, &va, &vb,
                      &(casc_extras_t){EXTRA_ARGUMENTS, "bli_mpfr_trmm"});
}

err_t CALL(trsm)(side_t side, uplo_t uploa, trans_t transa, diag_t diaga, dim_t m, dim_t n,
                 mpfr_srcptr alpha, mpfr_srcptr a, inc_t rsa, inc_t csa, mpfr_ptr b, inc_t rsb,
                 inc_t csb EXTRA_PARAMETERS)
{
    const casc_mat_t va = triangle(uploa, transa, diaga, side == BLIS_LEFT ? m : n, a, rsa, csa),
                     vb = stored(BLIS_DENSE, m, n, b, rsb, csb);
    return triangular(bli_casc_any_trsm, side, alpha, &va, &vb,
                      &(casc_extras_t){EXTRA_ARGUMENTS, "bli_mpfr_trsm"});
}

#undef CALL
#undef EXTRA_PARAMETERS
#undef EXTRA_ARGUMENTS
