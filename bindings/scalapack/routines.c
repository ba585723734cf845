// The entry points. All memory is allocated, and all processes agree to go on, before any writes.
#include "blis_scalapack.h"
#include "arguments.h"
#include "pivots.h"
#include "product.h"
#include "solvers.h"

static int last_info;

int bli_scalapack_last_info(void)
{
    return last_info;
}

// This and `reserve` set last_info, and return whether the routine is to go on.
static bool is_accepted(request_t* r, window_t output)
{
    last_info = pdd_agree_on_arguments(r);
    return last_info == 0 && !window_is_empty(output);
}

static bool reserve(request_t* r, window_t output, long steps, long elements)
{
    if (!pdd_reserve(&r->call, output, steps, elements)) last_info = BLIS_SCALAPACK_NO_MEMORY;
    return last_info == 0;
}

static int finish(request_t* r)
{
    pdd_release(&r->call);
    return last_info;
}

static uplo_t check_uplo(request_t* r, const char* uplo, int position)
{
    return pdd_check_letter(r, uplo, "LU", position) == 'L' ? BLIS_LOWER : BLIS_UPPER;
}

static bool check_trans(request_t* r, const char* trans, int position)
{
    return pdd_check_letter(r, trans, "NTC", position) != 'N';
}

static void multiply(request_t* r, product_t p)
{
    r->call.is_product = true;
    if (!is_accepted(r, p.c)) return;
    if (!r->reads_inputs) p.a = window_columns(p.a, 0, 0), p.b = window_columns(p.b, 0, 0);
    const long k = p.a.cols.n;
    r->call.keeps_depth = pdd_may_overflow(&r->call, p);
    if (reserve(r, p.c, k, r->call.keeps_depth ? k : 0)) pdd_multiply(&r->call, p);
    finish(r);
}

void pddgemm_(const char* transa, const char* transb, const int* m, const int* n, const int* k,
              const ddouble_t* alpha, const ddouble_t* a, const int* ia, const int* ja,
              const int* desca, const ddouble_t* b, const int* ib, const int* jb, const int* descb,
              const ddouble_t* beta, ddouble_t* c, const int* ic, const int* jc, const int* descc)
{
    const operand_t oa = {a, *ia, *ja, desca, 10, false}, ob = {b, *ib, *jb, descb, 14, false},
                    oc = {c, *ic, *jc, descc, 19, true};
    const extent_t em = {*m, 3}, en = {*n, 4}, ek = {*k, 5};
    request_t r;
    pdd_begin(&r, "pddgemm", false, oa);
    pdd_check_alpha(&r, alpha, 6);
    const window_t wa = pdd_check_matrix(&r, oa, em, ek, check_trans(&r, transa, 1)),
                   wb = pdd_check_matrix(&r, ob, en, ek, !check_trans(&r, transb, 2)),
                   wc = pdd_check_matrix(&r, oc, em, en, false);
    multiply(&r, (product_t){alpha, wa, wb, beta, wc});
}

void pddsyrk_(const char* uplo, const char* trans, const int* n, const int* k,
              const ddouble_t* alpha, const ddouble_t* a, const int* ia, const int* ja,
              const int* desca, const ddouble_t* beta, ddouble_t* c, const int* ic, const int* jc,
              const int* descc)
{
    const operand_t oa = {a, *ia, *ja, desca, 9, false}, oc = {c, *ic, *jc, descc, 14, true};
    const extent_t en = {*n, 3}, ek = {*k, 4};
    request_t r;
    pdd_begin(&r, "pddsyrk", false, oa);
    pdd_check_alpha(&r, alpha, 5);
    const uplo_t triangle = check_uplo(&r, uplo, 1);
    const window_t wa = pdd_check_matrix(&r, oa, en, ek, check_trans(&r, trans, 2)),
                   wc = pdd_check_matrix(&r, oc, en, en, false);
    multiply(&r, (product_t){alpha, wa, wa, beta, window_triangle(wc, triangle)});
}

void pddtrsm_(const char* side, const char* uplo, const char* transa, const char* diag,
              const int* m, const int* n, const ddouble_t* alpha, const ddouble_t* a, const int* ia,
              const int* ja, const int* desca, ddouble_t* b, const int* ib, const int* jb,
              const int* descb)
{
    const operand_t oa = {a, *ia, *ja, desca, 11, false}, ob = {b, *ib, *jb, descb, 15, true};
    const extent_t em = {*m, 5}, en = {*n, 6};
    request_t r;
    pdd_begin(&r, "pddtrsm", false, oa);
    pdd_check_alpha(&r, alpha, 7);
    const bool left = pdd_check_letter(&r, side, "LR", 1) == 'L';
    const uplo_t triangle = check_uplo(&r, uplo, 2);
    const bool transposed = check_trans(&r, transa, 3),
               unit = pdd_check_letter(&r, diag, "NU", 4) == 'U';
    const extent_t order = left ? em : en;
    // X*A = B is A^T*X^T = B^T.
    const window_t wa = window_triangle(pdd_check_matrix(&r, oa, order, order, false), triangle),
                   wb = pdd_check_matrix(&r, ob, order, left ? en : em, !left);
    if (is_accepted(&r, wb) && reserve(&r, wb, r.reads_inputs ? order.value : 0, 0)) {
        pdd_scale(&r.call, alpha, wb);
        if (r.reads_inputs)
            pdd_solve_triangle(&r.call, transposed == left ? window_transposed(wa) : wa,
                               unit ? BLIS_UNIT_DIAG : BLIS_NONUNIT_DIAG, wb);
    }
    finish(&r);
}

// An upper triangle's transpose is the lower one.
static window_t check_lower(request_t* r, const char* uplo, operand_t a, extent_t n)
{
    const bool is_upper = check_uplo(r, uplo, 1) == BLIS_UPPER;
    return window_triangle(pdd_check_matrix(r, a, n, n, is_upper), BLIS_LOWER);
}

void pddpotrf_(const char* uplo, const int* n, ddouble_t* a, const int* ia, const int* ja,
               const int* desca, int* info)
{
    const operand_t oa = {a, *ia, *ja, desca, 6, true};
    request_t r;
    pdd_begin(&r, "pddpotrf", true, oa);
    const window_t l = check_lower(&r, uplo, oa, (extent_t){*n, 2});
    if (is_accepted(&r, l) && reserve(&r, l, *n, 0)) last_info = (int)pdd_cholesky(&r.call, l);
    *info = finish(&r);
}

void pddpotrs_(const char* uplo, const int* n, const int* nrhs, const ddouble_t* a, const int* ia,
               const int* ja, const int* desca, ddouble_t* b, const int* ib, const int* jb,
               const int* descb, int* info)
{
    const operand_t oa = {a, *ia, *ja, desca, 7, false}, ob = {b, *ib, *jb, descb, 11, true};
    const extent_t en = {*n, 2};
    request_t r;
    pdd_begin(&r, "pddpotrs", true, oa);
    const window_t l = check_lower(&r, uplo, oa, en),
                   wb = pdd_check_matrix(&r, ob, en, (extent_t){*nrhs, 3}, false);
    if (is_accepted(&r, wb) && reserve(&r, wb, *n, 0)) {
        pdd_solve_triangle(&r.call, l, BLIS_NONUNIT_DIAG, wb);
        pdd_solve_triangle(&r.call, window_transposed(l), BLIS_NONUNIT_DIAG, wb);
    }
    *info = finish(&r);
}

void pddgetrf_(const int* m, const int* n, ddouble_t* a, const int* ia, const int* ja,
               const int* desca, int* ipiv, int* info)
{
    const operand_t oa = {a, *ia, *ja, desca, 6, true};
    request_t r;
    pdd_begin(&r, "pddgetrf", true, oa);
    const window_t wa = pdd_check_matrix(&r, oa, (extent_t){*m, 1}, (extent_t){*n, 2}, false);
    const long steps = least(wa.rows.n, wa.cols.n);
    if (!ipiv && axis_count(axis_part(wa.rows, 0, steps)) > 0) pdd_reject(&r, 7);
    if (is_accepted(&r, wa) && reserve(&r, wa, steps, pdd_pivot_space(&r.call, wa)))
        last_info = (int)pdd_lu(&r.call, wa, ipiv);
    *info = finish(&r);
}

void pddgetrs_(const char* trans, const int* n, const int* nrhs, const ddouble_t* a, const int* ia,
               const int* ja, const int* desca, const int* ipiv, ddouble_t* b, const int* ib,
               const int* jb, const int* descb, int* info)
{
    const operand_t oa = {a, *ia, *ja, desca, 7, false}, ob = {b, *ib, *jb, descb, 12, true};
    const extent_t en = {*n, 2};
    request_t r;
    pdd_begin(&r, "pddgetrs", true, oa);
    const bool transposed = check_trans(&r, trans, 1);
    const window_t wa = pdd_check_matrix(&r, oa, en, en, false),
                   wb = pdd_check_matrix(&r, ob, en, (extent_t){*nrhs, 3}, false),
                   l = window_triangle(wa, BLIS_LOWER), u = window_triangle(wa, BLIS_UPPER);
    if (!window_is_empty(wb) && !pdd_pivots_are_valid(ipiv, wa.rows)) pdd_reject(&r, 8);
    if (is_accepted(&r, wb) && reserve(&r, wb, *n, 0)) {
        if (transposed) {
            pdd_solve_triangle(&r.call, window_transposed(u), BLIS_NONUNIT_DIAG, wb);
            pdd_solve_triangle(&r.call, window_transposed(l), BLIS_UNIT_DIAG, wb);
            pdd_apply_pivots(&r.call, ipiv, wa.rows, true, wb);
        } else {
            pdd_apply_pivots(&r.call, ipiv, wa.rows, false, wb);
            pdd_solve_triangle(&r.call, l, BLIS_UNIT_DIAG, wb);
            pdd_solve_triangle(&r.call, u, BLIS_NONUNIT_DIAG, wb);
        }
    }
    *info = finish(&r);
}
