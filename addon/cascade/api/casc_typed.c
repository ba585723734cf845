// The typed calls. Each builds the views of its arguments, and passes them to its operation's entry
// point. casc_calls.h runs through the forms and the types, and casc_typed_bodies.h has the bodies.
#include "casc_base.h"

// A matrix X such that op(X) is m x n.
static casc_mat_t casc_input(casc_dt_t type, trans_t trans, dim_t m, dim_t n, const void* at,
                             inc_t rs, inc_t cs)
{
    const bool swap = bli_does_trans(trans);
    casc_mat_t x = bli_casc_matrix(type, swap ? n : m, swap ? m : n, at, rs, cs);
    x.trans = trans;
    return x;
}

static casc_mat_t casc_stored(casc_dt_t type, uplo_t uplo, dim_t m, dim_t n, const void* at,
                              inc_t rs, inc_t cs)
{
    casc_mat_t x = bli_casc_matrix(type, m, n, at, rs, cs);
    x.uplo = uplo;
    return x;
}

static casc_mat_t casc_square(casc_dt_t type, uplo_t uplo, trans_t trans, diag_t diag, dim_t m,
                              const void* at, inc_t rs, inc_t cs)
{
    casc_mat_t x = casc_stored(type, uplo, m, m, at, rs, cs);
    x.trans = trans;
    x.diag = diag;
    return x;
}

static casc_mat_t casc_input_vector(casc_dt_t type, conj_t conj, dim_t n, const void* at, inc_t inc)
{
    casc_mat_t x = bli_casc_vector(type, n, at, inc);
    x.trans = (trans_t)conj;
    return x;
}

typedef struct {
    casc_mat_t a, b, c;
} gemm_views_t;

// Every kind of gemm has the same names for its parameters.
#define CASC_GEMM_VIEWS(type_a, type_b, type_c)                                                    \
    ((gemm_views_t){casc_input(type_a, transa, m, k, a, rsa, csa),                                 \
                    casc_input(type_b, transb, k, n, b, rsb, csb),                                 \
                    casc_stored(type_c, BLIS_DENSE, m, n, c, rsc, csc)})

err_t bli_dgemm_cr_opt(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                       const double* alpha, const double* a, inc_t rsa, inc_t csa, const double* b,
                       inc_t rsb, inc_t csb, const double* beta, double* c, inc_t rsc, inc_t csc,
                       const cntx_t* cntx, const rntm_t* rntm, const casc_opts_t* opts,
                       casc_report_t* report)
{
    const gemm_views_t v = CASC_GEMM_VIEWS(BLIS_CASC_D, BLIS_CASC_D, BLIS_CASC_D);
    return bli_casc_gemm_cr(alpha, &v.a, &v.b, beta, &v.c,
                            &(casc_extras_t){cntx, rntm, opts, report, "bli_dgemm_cr"});
}

err_t bli_dgemm_cr_ex(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                      const double* alpha, const double* a, inc_t rsa, inc_t csa, const double* b,
                      inc_t rsb, inc_t csb, const double* beta, double* c, inc_t rsc, inc_t csc,
                      const cntx_t* cntx, const rntm_t* rntm)
{
    return bli_dgemm_cr_opt(transa, transb, m, n, k, alpha, a, rsa, csa, b, rsb, csb, beta, c, rsc,
                            csc, cntx, rntm, NULL, NULL);
}

err_t bli_dgemm_cr(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k, const double* alpha,
                   const double* a, inc_t rsa, inc_t csa, const double* b, inc_t rsb, inc_t csb,
                   const double* beta, double* c, inc_t rsc, inc_t csc)
{
    return bli_dgemm_cr_ex(transa, transb, m, n, k, alpha, a, rsa, csa, b, rsb, csb, beta, c, rsc,
                           csc, NULL, NULL);
}

// All three forms of a call have the plain one's name.
#define CASC_EXTRAS(name) (&(casc_extras_t){CASC_EXTRA_ARGUMENTS, CASC_PREFIX name})
#define CASC_BODIES "casc_typed_bodies.h"
#define CASC_SOLVER_BODIES "casc_solver_bodies.h"
#include "casc_calls.h"
