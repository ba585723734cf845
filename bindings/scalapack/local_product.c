// A process's own part of a product.
#include "product.h"

// Whether this process has the same indices of both.
static bool holds_the_same(axis_t x, axis_t y)
{
    return (axis_count(x) == x.n && axis_count(y) == y.n) ||
           (axis_cuts_agree(x, y) &&
            axis_distance(x, axis_owner(x, 0)) == axis_distance(y, axis_owner(y, 0)));
}

static const dim_t* list_indices(dim_t* list, axis_t x)
{
    for (long first = axis_place(x, 0), count = axis_count(x), i = 0; i < count; i++)
        list[i] = axis_index(x, first + i);
    return list;
}

void pdd_multiply_locally(const call_t* call, product_t p)
{
    const casc_mat_t a = pdd_local(p.a), b = pdd_local(window_transposed(p.b));
    casc_mat_t c = pdd_local(p.c);
    c.uplo = p.c.uplo;
    if (!c.at) return;
    if (c.uplo == BLIS_DENSE)
        bli_casc_gemm(p.alpha, &a, &b, p.beta, &c, &call->extras);
    else if (holds_the_same(p.c.rows, p.c.cols))
        bli_casc_syrk(p.alpha, &a, p.beta, &c, &call->extras);
    else
        bli_casc_gemmt_share(p.alpha, &a, &b, p.beta, &c, list_indices(call->indices, p.c.rows),
                             list_indices(call->indices + c.m, p.c.cols), &call->extras);
}

void pdd_scale(const call_t* call, const ddouble_t* beta, window_t c)
{
    pdd_multiply_locally(call, (product_t){&pdd_zero, window_columns(c, 0, 0),
                                           window_columns(window_transposed(c), 0, 0), beta, c});
}
