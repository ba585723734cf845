#include "in_place.h"
#include "mpfr_arithmetic.h"

err_t blis_mpfr_gemm(const void* alpha, const casc_mat_t* a, const casc_mat_t* b, const void* beta,
                     const casc_mat_t* c, const casc_extras_t* extras)
{
    blis_mpfr_t self;
    blis_mpfr_begin(&self);
    const err_t error = bli_casc_any_gemm(&self.table, blis_mpfr_scalar(&self, alpha), a, b,
                                          blis_mpfr_scalar(&self, beta), c, extras);
    return blis_mpfr_end(&self, error, c);
}

err_t blis_mpfr_syrk(const void* alpha, const casc_mat_t* a, const void* beta, const casc_mat_t* c,
                     const casc_extras_t* extras)
{
    blis_mpfr_t self;
    blis_mpfr_begin(&self);
    const err_t error = bli_casc_any_syrk(&self.table, blis_mpfr_scalar(&self, alpha), a,
                                          blis_mpfr_scalar(&self, beta), c, extras);
    return blis_mpfr_end(&self, error, c);
}

static err_t triangular(__typeof__(bli_casc_any_trmm)* operation, side_t side, const void* alpha,
                        const casc_mat_t* a, const casc_mat_t* b, const casc_extras_t* extras)
{
    blis_mpfr_t self;
    blis_mpfr_begin(&self);
    const err_t error = operation(&self.table, side, blis_mpfr_scalar(&self, alpha), a, b, extras);
    return blis_mpfr_end(&self, error, b);
}

err_t blis_mpfr_trmm(side_t side, const void* alpha, const casc_mat_t* a, const casc_mat_t* b,
                     const casc_extras_t* extras)
{
    return triangular(bli_casc_any_trmm, side, alpha, a, b, extras);
}

err_t blis_mpfr_trsm(side_t side, const void* alpha, const casc_mat_t* a, const casc_mat_t* b,
                     const casc_extras_t* extras)
{
    return triangular(bli_casc_any_trsm, side, alpha, a, b, extras);
}
