// Passes a problem to the library.
#include "problem.h"

// The three forms of a call, and the lists of arguments that several calls share.
#define CALL(name, ...)                                                                            \
    (form == 0   ? name(__VA_ARGS__)                                                               \
     : form == 1 ? name##_ex(__VA_ARGS__, p->cntx, p->rntm)                                        \
                 : name##_opt(__VA_ARGS__, p->cntx, p->rntm, &p->opts, &p->report))
#define A p->a.at, p->a.rs, p->a.cs
#define B p->b.at, p->b.rs, p->b.cs
#define C p->c.at, p->c.rs, p->c.cs
#define GEMM p->transa, p->transb, p->m, p->n, p->k, alpha, A, B, beta, C
#define GEMMT p->uplo, p->transa, p->transb, p->m, p->k, alpha, A, B, beta, C
#define SYRK p->uplo, p->transa, p->m, p->k, alpha, A, beta, C
#define SYMM p->side, p->uplo, (conj_t)p->transa, p->transb, p->m, p->n, alpha, A, B, beta, C
#define TRMM p->side, p->uplo, p->transa, p->diag, p->m, p->n, alpha, A, C

err_t problem_call(problem_t* p, int form)
{
    const void *alpha = &p->alpha, *beta = &p->beta;
    switch (p->op) {
    case OP_DDGEMM_CASC:
        return CALL(bli_ddgemm_casc, GEMM);
    case OP_DDGEMM:
        return CALL(bli_ddgemm, GEMM);
    case OP_DDGEMM_D_D:
        return CALL(bli_ddgemm_d_d, GEMM);
    case OP_DDGEMM_D_DD:
        return CALL(bli_ddgemm_d_dd, GEMM);
    case OP_DDGEMM_DD_D:
        return CALL(bli_ddgemm_dd_d, GEMM);
    case OP_ZZGEMM:
        return CALL(bli_zzgemm, GEMM);
    case OP_QGEMM:
        return CALL(bli_qgemm, GEMM);
    case OP_DDGEMMT:
        return CALL(bli_ddgemmt, GEMMT);
    case OP_DDSYRK:
        return CALL(bli_ddsyrk, SYRK);
    case OP_ZZHERK:
        return CALL(bli_zzherk, SYRK);
    case OP_DDSYR2K:
        return CALL(bli_ddsyr2k, GEMMT);
    case OP_DDSYMM:
        return CALL(bli_ddsymm, SYMM);
    case OP_ZZHEMM:
        return CALL(bli_zzhemm, SYMM);
    case OP_DDTRMM:
        return CALL(bli_ddtrmm, TRMM);
    case OP_DDTRSM:
        return CALL(bli_ddtrsm, TRMM);
    case OP_ZZTRSM:
        return CALL(bli_zztrsm, TRMM);
    case OP_DDGEMV:
        return CALL(bli_ddgemv, p->transa, (conj_t)p->transb, p->m, p->n, alpha, A, p->b.at,
                    p->b.rs, beta, p->c.at, p->c.rs);
    default:
        return CALL(bli_dddotv, (conj_t)p->transa, (conj_t)p->transb, p->m, p->a.at, p->a.rs,
                    p->b.at, p->b.rs, p->c.at);
    }
}
