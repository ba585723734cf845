// The typed calls. Each builds views of its arguments, and passes them to libblis with MPFR as the
// arithmetic.
#include "mpfr_arithmetic.h"

static casc_mat_t stored(uplo_t uplo, dim_t m, dim_t n, mpfr_srcptr at, inc_t rs, inc_t cs)
{
    return (casc_mat_t){(mpfr_ptr)at, m, n, rs, cs, .uplo = uplo};
}

// A matrix X such that op(X) is m x n.
static casc_mat_t input(trans_t trans, dim_t m, dim_t n, mpfr_srcptr at, inc_t rs, inc_t cs)
{
    if (bli_does_trans(trans)) bli_swap_dims(&m, &n);
    return (casc_mat_t){(mpfr_ptr)at, m, n, rs, cs, .trans = trans};
}

static casc_mat_t triangle(uplo_t uplo, trans_t trans, diag_t diag, dim_t m, mpfr_srcptr at,
                           inc_t rs, inc_t cs)
{
    return (casc_mat_t){(mpfr_ptr)at, m, m, rs, cs, .trans = trans, .uplo = uplo, .diag = diag};
}

static err_t gemm(mpfr_srcptr alpha, const casc_mat_t* a, const casc_mat_t* b, mpfr_srcptr beta,
                  const casc_mat_t* c, const casc_extras_t* extras)
{
    blis_mpfr_t self;
    blis_mpfr_begin(&self);
    const err_t error = bli_casc_any_gemm(&self.table, blis_mpfr_scalar(&self, alpha), a, b,
                                          blis_mpfr_scalar(&self, beta), c, extras);
    return blis_mpfr_end(&self, error, c);
}

static err_t syrk(mpfr_srcptr alpha, const casc_mat_t* a, mpfr_srcptr beta, const casc_mat_t* c,
                  const casc_extras_t* extras)
{
    blis_mpfr_t self;
    blis_mpfr_begin(&self);
    const err_t error = bli_casc_any_syrk(&self.table, blis_mpfr_scalar(&self, alpha), a,
                                          blis_mpfr_scalar(&self, beta), c, extras);
    return blis_mpfr_end(&self, error, c);
}

typedef err_t triangular_fn(casc_arithmetic_t* arithmetic, side_t side, const void* alpha,
                            const casc_mat_t* a, const casc_mat_t* b, const casc_extras_t* extras);

static err_t triangular(triangular_fn* operation, side_t side, mpfr_srcptr alpha,
                        const casc_mat_t* a, const casc_mat_t* b, const casc_extras_t* extras)
{
    blis_mpfr_t self;
    blis_mpfr_begin(&self);
    const err_t error = operation(&self.table, side, blis_mpfr_scalar(&self, alpha), a, b, extras);
    return blis_mpfr_end(&self, error, b);
}

#define CALL(name) bli_mpfr_##name
#define EXTRA_PARAMETERS
#define EXTRA_ARGUMENTS NULL, NULL, NULL, NULL
#include "call_bodies.h"

#define CALL(name) bli_mpfr_##name##_ex
#define EXTRA_PARAMETERS , const cntx_t *cntx, const rntm_t *rntm
#define EXTRA_ARGUMENTS cntx, rntm, NULL, NULL
#include "call_bodies.h"

#define CALL(name) bli_mpfr_##name##_opt
#define EXTRA_PARAMETERS                                                                           \
    , const cntx_t *cntx, const rntm_t *rntm, const casc_opts_t *opts, casc_report_t *report
#define EXTRA_ARGUMENTS cntx, rntm, opts, report
#include "call_bodies.h"
