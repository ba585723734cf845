// Passes a problem to the library's entry points on views.
#include "problem.h"

void problem_views(const problem_t* p, casc_mat_t views[3])
{
    views[0] = view_of(&p->a);
    views[1] = view_of(&p->b);
    views[2] = view_of(&p->c);
    views[0].trans = p->transa;
    views[1].trans = p->transb;
    views[0].diag = p->diag;
    if (strchr(operations[p->op].parameters, 'u'))
        views[updates_triangle(p->op) ? 2 : 0].uplo = p->uplo;
}

static err_t call_level_3(const problem_t* p, const casc_mat_t* a, const casc_mat_t* b,
                          const casc_mat_t* c, const casc_extras_t* extras)
{
    const void *alpha = problem_alpha(p), *beta = problem_beta(p);
    if (p->op == OP_DDGEMM_CASC) return bli_casc_gemm_casc(alpha, a, b, beta, c, extras);
    switch (operations[p->op].form) {
    case FORM_GEMM:
        return bli_casc_gemm(alpha, a, b, beta, c, extras);
    case FORM_GEMMT:
        return bli_casc_gemmt(alpha, a, b, beta, c, extras);
    case FORM_SYMM:
        return bli_casc_symm(p->side, alpha, a, b, beta, c, extras);
    case FORM_HEMM:
        return bli_casc_hemm(p->side, alpha, a, b, beta, c, extras);
    case FORM_SYRK:
        return bli_casc_syrk(alpha, a, beta, c, extras);
    case FORM_HERK:
        return bli_casc_herk(alpha, a, beta, c, extras);
    case FORM_SYR2K:
        return bli_casc_syr2k(alpha, a, b, beta, c, extras);
    case FORM_HER2K:
        return bli_casc_her2k(alpha, a, b, beta, c, extras);
    case FORM_TRMM:
        return bli_casc_trmm(p->side, alpha, a, c, extras);
    default:
        return bli_casc_trsm(p->side, alpha, a, c, extras);
    }
}

err_t problem_call_on(const problem_t* p, const casc_mat_t* const views[3],
                      const casc_extras_t* extras)
{
    const void *alpha = problem_alpha(p), *beta = problem_beta(p);
    const casc_mat_t *a = views[0], *b = views[1], *c = views[2];
    switch (operations[p->op].form) {
    case FORM_GEMV:
        return bli_casc_gemv(alpha, a, b, beta, c, extras);
    case FORM_SYMV:
        return bli_casc_symv(alpha, a, b, beta, c, extras);
    case FORM_HEMV:
        return bli_casc_hemv(alpha, a, b, beta, c, extras);
    case FORM_GER:
        return bli_casc_ger(alpha, a, b, c, extras);
    case FORM_SYR:
        return bli_casc_syr(alpha, a, c, extras);
    case FORM_HER:
        return bli_casc_her(alpha, a, c, extras);
    case FORM_SYR2:
        return bli_casc_syr2(alpha, a, b, c, extras);
    case FORM_HER2:
        return bli_casc_her2(alpha, a, b, c, extras);
    case FORM_TRMV:
        return bli_casc_trmv(alpha, a, c, extras);
    case FORM_TRSV:
        return bli_casc_trsv(alpha, a, c, extras);
    case FORM_DOTV:
        return bli_casc_dotv(a, b, c ? c->at : NULL, extras);
    case FORM_AXPYV:
        return bli_casc_axpyv(alpha, a, c, extras);
    case FORM_SCALV:
        return bli_casc_scalv((conj_t)p->transa, alpha, c, extras);
    case FORM_NORMFV:
        return bli_casc_normfv(a, c ? c->at : NULL, extras);
    default:
        return call_level_3(p, a, b, c, extras);
    }
}
