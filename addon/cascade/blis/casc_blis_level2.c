// BLIS's own level 2 in FP64. It neither allocates nor starts a thread.
#include "casc_blis.h"

// BLIS 0.9 has no const in its interfaces.
static cntx_t* context_for(const cntx_t* given)
{
    bli_init_once();
    return (cntx_t*)(given ? given : bli_casc_context());
}

static trans_t trans_of(casc_blis_matrix_t a)
{
    return a.conj ? BLIS_CONJ_NO_TRANSPOSE : BLIS_NO_TRANSPOSE;
}

void casc_blis_gemv(const cntx_t* cntx, double alpha, casc_blis_matrix_t a, void* x, double beta,
                    void* y)
{
    dcomplex complex_alpha = {alpha, 0}, complex_beta = {beta, 0};
    if (a.is_complex)
        bli_zgemv_ex(trans_of(a), BLIS_NO_CONJUGATE, a.m, a.n, &complex_alpha, a.at, a.rs, a.cs, x,
                     1, &complex_beta, y, 1, context_for(cntx), NULL);
    else
        bli_dgemv_ex(trans_of(a), BLIS_NO_CONJUGATE, a.m, a.n, &alpha, a.at, a.rs, a.cs, x, 1,
                     &beta, y, 1, context_for(cntx), NULL);
}

void casc_blis_trsv(const cntx_t* cntx, casc_blis_matrix_t a, void* x)
{
    const diag_t diag = a.unit_diagonal ? BLIS_UNIT_DIAG : BLIS_NONUNIT_DIAG;
    dcomplex one = {1, 0};
    if (a.is_complex)
        bli_ztrsv_ex(a.uplo, trans_of(a), diag, a.m, &one, a.at, a.rs, a.cs, x, 1,
                     context_for(cntx), NULL);
    else
        bli_dtrsv_ex(a.uplo, trans_of(a), diag, a.m, &one.real, a.at, a.rs, a.cs, x, 1,
                     context_for(cntx), NULL);
}
