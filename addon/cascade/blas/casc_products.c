#include "casc_products.h"
#include "casc_triangular.h"

static void describe(casc_product_t* product, casc_matrix_t c, int alpha, casc_matrix_t a,
                     casc_matrix_t b, int beta)
{
    c.hermitian = c.type->is_complex && c.uplo != BLIS_DENSE;
    casc_set_product_of(product, casc_tidied(c), casc_scalar(c.type, alpha), casc_tidied(a),
                        casc_tidied(b), casc_scalar(c.type, beta));
}

static void multiply(casc_matrix_t c, int alpha, casc_matrix_t a, casc_matrix_t b, int beta)
{
    if (c.m == 0 || c.n == 0 || (a.n == 0 && beta == 1)) return;
    casc_product_t product;
    describe(&product, c, alpha, a, b, beta);
    product.b_mirrors_a = c.uplo != BLIS_DENSE && a.at == b.at;
    c.type->multiply(c.call, &product);
}

void casc_set_product(casc_matrix_t c, casc_matrix_t a, casc_matrix_t b)
{
    multiply(c, 1, a, b, 0);
}

void casc_add_product(casc_matrix_t c, casc_matrix_t a, casc_matrix_t b)
{
    multiply(c, 1, a, b, 1);
}

void casc_subtract_product(casc_matrix_t c, casc_matrix_t a, casc_matrix_t b)
{
    multiply(c, -1, a, b, 1);
}

// The model of the engines leaves out what they all pay alike, to bring a large matrix from memory.
static double traffic(casc_matrix_t like, dim_t m, dim_t n)
{
    const double bytes = (double)m * (double)n * (double)like.type->size;
    return bytes > 0x1p21 ? 3 * bytes : 0;
}

double casc_product_cost(casc_matrix_t c, dim_t depth)
{
    c = casc_matrix_in(NULL, c, c.m, c.n);
    casc_product_t product;
    describe(&product, c, -1, casc_columns(c, 0, depth), casc_rows(c, 0, depth), 1);
    return c.type->cost(c.call, &product) + traffic(c, c.m, c.n) + traffic(c, c.m + c.n, depth);
}

void casc_solve_triangle(casc_matrix_t a, casc_matrix_t b)
{
    if (b.m == 0 || b.n == 0 || (b.m == 1 && a.unit_diagonal)) return;
    casc_product_t product;
    describe(&product, b, 1, a, b, 0);
    casc_trsm(b.call, &product);
}

void* casc_take_pass_room(casc_arena_t* arena, casc_matrix_t a)
{
    return casc_take(arena, 1, a.type->pass ? a.type->pass_room(&a) : 0);
}

void casc_pass(void* room, casc_matrix_t a, casc_matrix_t x, casc_matrix_t rest, casc_matrix_t y,
               int beta)
{
    if (a.type->pass) {
        a.type->pass((casc_matrix_t[]){a, x, rest, y}, beta, room);
        return;
    }
    casc_subtract_product(rest, casc_adjoint(a), x);
    multiply(y, 1, a, a.uplo == BLIS_LOWER ? x : rest, beta);
}

// A complex matrix with contiguous rows as a real one, with a column for each part. A real matrix
// stays as it is.
static casc_matrix_t as_real(casc_matrix_t x)
{
    x.n <<= x.type->is_complex;
    x = casc_parts(x, 0);
    x.cs = x.type->size;
    return x;
}

void casc_multiply_rows(casc_matrix_t c, casc_matrix_t a, casc_matrix_t x)
{
    casc_set_product(a.type->is_complex ? c : as_real(c), a, a.type->is_complex ? x : as_real(x));
}
