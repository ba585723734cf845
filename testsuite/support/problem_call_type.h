// The typed calls of one type. problem_call.c includes this once for each type, with
// TYPED(gemm) as the name of its gemm and CALL_TYPE as the name of this function.

static err_t CALL_TYPE(problem_t* p, call_t call)
{
    const void *alpha = problem_alpha(p), *beta = problem_beta(p);
    switch (operations[p->op].form) {
    case FORM_GEMM:
        return CALL(gemm, GEMM);
    case FORM_GEMMT:
        return CALL(gemmt, GEMMT);
    case FORM_SYMM:
        return CALL(symm, SYMM);
    case FORM_SYRK:
        return CALL(syrk, SYRK);
    case FORM_SYR2K:
        return CALL(syr2k, GEMMT);
    case FORM_TRMM:
        return CALL(trmm, TRMM);
    case FORM_TRSM:
        return CALL(trsm, TRMM);
    case FORM_GEMV:
        return CALL(gemv, p->transa, CONJ_B, p->m, p->n, alpha, A, VECTOR(b), beta, VECTOR(c));
    case FORM_GER:
        return CALL(ger, CONJ_A, CONJ_B, p->m, p->n, alpha, VECTOR(a), VECTOR(b), C);
    case FORM_SYMV:
        return CALL(symv, SYMV);
    case FORM_SYR:
        return CALL(syr, SYR);
    case FORM_SYR2:
        return CALL(syr2, SYR2);
    case FORM_TRMV:
        return CALL(trmv, TRMV);
    case FORM_TRSV:
        return CALL(trsv, TRMV);
    case FORM_DOTV:
        return CALL(dotv, CONJ_A, CONJ_B, p->m, VECTOR(a), VECTOR(b), p->c.at);
    case FORM_AXPYV:
        return CALL(axpyv, CONJ_A, p->m, alpha, VECTOR(a), VECTOR(c));
    case FORM_SCALV:
        return CALL(scalv, CONJ_A, p->m, alpha, VECTOR(c));
#ifdef IS_COMPLEX
    case FORM_HEMM:
        return CALL(hemm, SYMM);
    case FORM_HERK:
        return CALL(herk, SYRK);
    case FORM_HER2K:
        return CALL(her2k, GEMMT);
    case FORM_HEMV:
        return CALL(hemv, SYMV);
    case FORM_HER:
        return CALL(her, SYR);
    case FORM_HER2:
        return CALL(her2, SYR2);
#endif
    default:
        return CALL(normfv, p->m, VECTOR(a), p->c.at);
    }
}

#undef TYPED
#undef CALL_TYPE
#undef IS_COMPLEX
