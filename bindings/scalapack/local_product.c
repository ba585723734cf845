// A process's own part of a product. Its part of a triangle is a staircase, which halving turns
// into rectangles, true triangles, and small tiles across the diagonal.
#include "product.h"

static void multiply_rectangle(const call_t* call, product_t p)
{
    const casc_mat_t a = pdd_local(p.a), b = pdd_local(window_transposed(p.b)), c = pdd_local(p.c);
    bli_casc_gemm(p.alpha, &a, &b, p.beta, &c, &call->extras);
}

static void multiply_triangle(const call_t* call, product_t p)
{
    const casc_mat_t a = pdd_local(p.a);
    casc_mat_t c = pdd_local(p.c);
    c.uplo = p.c.uplo;
    bli_casc_syrk(p.alpha, &a, p.beta, &c, &call->extras);
}

// In a copy, since the other triangle is neither read nor written.
static void multiply_tile(const call_t* call, product_t p)
{
    const window_t c = p.c;
    p.c = pdd_window_over(call->tile, c.rows, c.cols, c.transposed);
    memset(call->tile, 0, (size_t)(axis_count(c.rows) * axis_count(c.cols)) * sizeof *call->tile);
    pdd_copy_held(p.c, c);
    multiply_rectangle(call, p);
    pdd_copy_held(c, window_triangle(p.c, c.uplo));
}

static bool holds_the_same(axis_t x, axis_t y)
{
    return (axis_count(x) == x.n && axis_count(y) == y.n) ||
           (axis_cuts_agree(x, y) &&
            axis_distance(x, axis_owner(x, 0)) == axis_distance(y, axis_owner(y, 0)));
}

void pdd_multiply_locally(const call_t* call, product_t p)
{
    const long entries = axis_count(p.c.rows) * axis_count(p.c.cols);
    if (entries == 0) return;
    if (p.c.uplo == BLIS_DENSE) {
        multiply_rectangle(call, p);
    } else if (holds_the_same(p.c.rows, p.c.cols)) {
        multiply_triangle(call, p);
    } else if (entries <= call->tile_size) {
        multiply_tile(call, p);
    } else {
        product_t parts[3];
        product_halve_triangle(p, parts);
        for (int part = 0; part < 3; part++)
            pdd_multiply_locally(call, parts[part]);
    }
}

void pdd_scale(const call_t* call, const ddouble_t* beta, window_t c)
{
    pdd_multiply_locally(call, (product_t){&pdd_zero, window_columns(c, 0, 0),
                                           window_columns(window_transposed(c), 0, 0), beta, c});
}
