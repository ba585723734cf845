#include "casc_products.h"
#include "casc_fp64.h"
#include "casc_lines.h"
#include "casc_triangular.h"

// The stride of a dimension of 1 is made to look like the longer one, as the entry points do.
static casc_window_t tidied(casc_window_t x)
{
    if (x.m == 1) x.rs = labs(x.cs) + casc_element_size(x);
    if (x.n == 1) x.cs = labs(x.rs) + casc_element_size(x);
    return x;
}

static casc_product_t product_of(casc_window_t c, int alpha, casc_window_t a, casc_window_t b,
                                 int beta)
{
    return (casc_product_t){.m = c.m,
                            .n = c.n,
                            .k = a.n,
                            .a = casc_rows_as_lines(tidied(a)),
                            .b = casc_rows_as_lines(tidied(casc_transposed(b))),
                            .update = casc_update_of(tidied(c), alpha, beta),
                            .b_mirrors_a = c.uplo != BLIS_DENSE && a.at == b.at};
}

static void multiply(casc_window_t c, int alpha, casc_window_t a, casc_window_t b, int beta)
{
    if (c.m == 0 || c.n == 0 || (a.n == 0 && beta == 1)) return;
    if (casc_is_fp64(c)) {
        casc_fp64_multiply(c, alpha, a, b, beta);
        return;
    }
    casc_product_t product = product_of(c, alpha, a, b, beta);
    casc_multiply(c.call, &product);
}

void casc_set_product(casc_window_t c, casc_window_t a, casc_window_t b)
{
    multiply(c, 1, a, b, 0);
}

void casc_add_product(casc_window_t c, casc_window_t a, casc_window_t b)
{
    multiply(c, 1, a, b, 1);
}

void casc_subtract_product(casc_window_t c, casc_window_t a, casc_window_t b)
{
    multiply(c, -1, a, b, 1);
}

// The model of the engines leaves out what they all pay alike, to bring a large matrix from memory.
static double traffic(casc_window_t like, dim_t m, dim_t n)
{
    const double bytes = (double)m * (double)n * (double)casc_element_size(like);
    return bytes > 0x1p21 ? 3 * bytes : 0;
}

double casc_product_cost(casc_window_t c, dim_t depth)
{
    c.rs = casc_element_size(c);
    c.cs = c.m * c.rs;
    casc_product_t product =
        product_of(c, -1, casc_columns(c, 0, depth), casc_rows(c, 0, depth), 1);
    product.b_mirrors_a = false;
    return casc_multiply_cost(c.call, &product) + traffic(c, c.m, c.n) +
           traffic(c, c.m + c.n, depth);
}

void casc_solve_triangle(casc_window_t a, casc_window_t b)
{
    if (b.m == 0 || b.n == 0 || (b.m == 1 && a.unit_diagonal)) return;
    if (casc_is_fp64(b)) {
        casc_fp64_solve(a, b);
        return;
    }
    casc_product_t product = product_of(b, 1, a, b, 0);
    casc_trsm(b.call, &product);
}
