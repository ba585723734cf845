// Passes a problem to the library's typed calls.
#include "problem.h"

// The three forms of a call, and the lists of arguments that several calls share.
#define CALL(name, ...)                                                                            \
    (call == CALL_PLAIN ? TYPED(name)(__VA_ARGS__)                                                 \
     : call == CALL_EX  ? TYPED(name##_ex)(__VA_ARGS__, p->cntx, p->rntm)                          \
                        : TYPED(name##_opt)(__VA_ARGS__, p->cntx, p->rntm, &p->opts, &p->report))
#define A p->a.at, p->a.rs, p->a.cs
#define B p->b.at, p->b.rs, p->b.cs
#define C p->c.at, p->c.rs, p->c.cs
#define VECTOR(x) p->x.at, p->x.rs
#define CONJ_A ((conj_t)p->transa)
#define CONJ_B ((conj_t)p->transb)
#define GEMM p->transa, p->transb, p->m, p->n, p->k, alpha, A, B, beta, C
#define GEMMT p->uplo, p->transa, p->transb, p->m, p->k, alpha, A, B, beta, C
#define SYRK p->uplo, p->transa, p->m, p->k, alpha, A, beta, C
#define SYMM p->side, p->uplo, CONJ_A, p->transb, p->m, p->n, alpha, A, B, beta, C
#define TRMM p->side, p->uplo, p->transa, p->diag, p->m, p->n, alpha, A, C
#define SYMV p->uplo, CONJ_A, CONJ_B, p->m, alpha, A, VECTOR(b), beta, VECTOR(c)
#define SYR p->uplo, CONJ_A, p->m, alpha, VECTOR(a), C
#define SYR2 p->uplo, CONJ_A, CONJ_B, p->m, alpha, VECTOR(a), VECTOR(b), C
#define TRMV p->uplo, p->transa, p->diag, p->m, alpha, A, VECTOR(c)

#define TYPED(name) bli_dd##name
#define CALL_TYPE call_dd
static err_t call_gemm_variant(problem_t* p, call_t call)
{
    const void *alpha = problem_alpha(p), *beta = problem_beta(p);
    switch (p->op) {
    case OP_DDGEMM_CASC:
        return CALL(gemm_casc, GEMM);
    case OP_DDGEMM_D_D:
        return CALL(gemm_d_d, GEMM);
    case OP_DDGEMM_D_DD:
        return CALL(gemm_d_dd, GEMM);
    default:
        return CALL(gemm_dd_d, GEMM);
    }
}
#include "problem_call_type.h"

#define TYPED(name) bli_zz##name
#define CALL_TYPE call_zz
#define IS_COMPLEX
#include "problem_call_type.h"

#define TYPED(name) bli_q##name
#define CALL_TYPE call_q
#include "problem_call_type.h"

#define TYPED(name) bli_td##name
#define CALL_TYPE call_td
#include "problem_call_type.h"

#define TYPED(name) bli_qd##name
#define CALL_TYPE call_qd
#include "problem_call_type.h"

#define TYPED(name) bli_w##name
#define CALL_TYPE call_w
#define IS_COMPLEX
#include "problem_call_type.h"

#define TYPED(name) bli_ztd##name
#define CALL_TYPE call_ztd
#define IS_COMPLEX
#include "problem_call_type.h"

#define TYPED(name) bli_zqd##name
#define CALL_TYPE call_zqd
#define IS_COMPLEX
#include "problem_call_type.h"

err_t problem_call(problem_t* p, call_t call)
{
    static err_t (*const of_type[TYPE_COUNT])(problem_t*, call_t) = {
        NULL, call_dd, call_zz, call_q, call_td, call_qd, call_w, call_ztd, call_zqd};
    if (call == CALL_VIEWS) {
        casc_mat_t views[3];
        problem_views(p, views);
        return problem_call_on(p, (const casc_mat_t*[]){&views[0], &views[1], &views[2]},
                               &(casc_extras_t){p->cntx, p->rntm, &p->opts, &p->report, NULL});
    }
    if (p->op == OP_DDGEMM_CASC || p->op >= OP_DDGEMM_D_D) return call_gemm_variant(p, call);
    return of_type[operations[p->op].a](p, call);
}
