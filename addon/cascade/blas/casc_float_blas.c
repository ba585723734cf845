#include "casc_float_blas.h"
#include "casc_columns.h"
#include "casc_scaling.h"

// C := beta*C + alpha*A*B, with a symmetric A given by its lower triangle.
typedef struct {
    casc_matrix_t a, b, c;
    casc_scalar_t alpha, beta;
} symm_t;

static void multiply(symm_t s, casc_matrix_t c, casc_matrix_t a, casc_matrix_t b)
{
    casc_product_t product;
    casc_set_product_of(&product, c, s.alpha, a, b, s.beta);
    c.type->multiply(c.call, &product);
}

// Fills A out on the stack.
static void multiply_small(symm_t s)
{
    const dim_t n = s.a.n;
    CASC_TEMPORARY(room, s.c, n * n);
    const casc_matrix_t full = casc_matrix_in(room.at, s.c, n, n);
    for (dim_t j = 0; j < n; j++) {
        const casc_matrix_t column = casc_below(s.a, j, j);
        casc_copy(casc_below(casc_transposed(full), j, j), casc_conjugated(column, s.a.hermitian));
        casc_copy(casc_below(full, j, j), column);
    }
    if (s.a.hermitian) casc_set_zero(casc_parts(casc_diagonal(full), 1));
    multiply(s, s.c, full, s.b);
}

// A is halved into two smaller triangles and a dense block, which serves twice. So an entry of C is
// rounded about log2(n) times, which its bound of n + 4 units has room for.
static void multiply_by_halves(symm_t s)
{
    const dim_t n = s.a.n, first[2] = {0, n / 2}, count[2] = {n / 2, n - n / 2};
    if (n * n <= casc_batch_of(s.c.type)) {
        multiply_small(s);
        return;
    }
    const casc_matrix_t below = casc_part(s.a, first[1], count[1], 0, count[0]),
                        above = casc_conjugated(casc_transposed(below), s.a.hermitian);
    for (int h = 0; h < 2; h++) {
        const casc_matrix_t c = casc_rows(s.c, first[h], count[h]);
        multiply(s, c, h ? below : above, casc_rows(s.b, first[!h], count[!h]));
        multiply_by_halves((symm_t){casc_within(s.a, first[h], count[h], first[h], count[h]),
                                    casc_rows(s.b, first[h], count[h]), c, s.alpha,
                                    casc_scalar(c.type, 1)});
    }
}

void casc_float_symm(casc_call_t* call, casc_product_t* product)
{
    if (product->update.alpha.is_zero) {
        product->update.c.type->multiply(call, product);
        return;
    }
    if (!product->a.x.symmetric) *product = casc_product_transposed(product);
    const casc_matrix_t a = product->a.x;
    multiply_by_halves(
        (symm_t){a.uplo == BLIS_LOWER ? a : casc_conjugated(casc_transposed(a), a.hermitian),
                 casc_transposed(product->b.x), product->update.c, product->update.alpha,
                 product->update.beta});
}

void casc_float_scalv(casc_call_t* call, casc_product_t* product)
{
    (void)call;
    const casc_matrix_t x = product->update.c;
    const casc_scalar_t alpha = product->update.alpha;
    if (alpha.is_zero) {
        casc_set_zero(x);
        return;
    }
    // The scalar may be an element of x.
    CASC_TEMPORARY(factor, x, 1);
    casc_copy(factor, casc_conjugated(casc_matrix_in(alpha.at, x, 1, 1), alpha.conj));
    casc_map(x, x, CASC_MULTIPLY, factor);
}
