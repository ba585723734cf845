// trsm solves for one half of the rows, subtracts its product from the other, and solves for that.
// A term of the residual passes one product of depth about m / 2 at most, and then one addition
// into B for each later level and block, so the residual is within twice gemm's bound
// (docs/proofs.md).
#include "casc_triangular.h"
#include "casc_columns.h"
#include "casc_small.h"

// The `first` `count` rows in the order of substitution, which depend on no later ones; or else the
// later ones.
static casc_rect_t rows_of(const casc_product_t* triangle, dim_t count, bool first)
{
    const bool lower = triangle->a.x.uplo == BLIS_LOWER;
    const dim_t top = lower ? count : triangle->m - count;
    return first == lower ? (casc_rect_t){0, top, 0, triangle->n}
                          : (casc_rect_t){top, triangle->m - top, 0, triangle->n};
}

static casc_product_t block_of(const casc_product_t* triangle, casc_rect_t rows, casc_rect_t steps)
{
    casc_product_t block = casc_subproduct(triangle, rows);
    casc_keep_steps(&block, steps.i, steps.m);
    return block;
}

static casc_product_t half_of(const casc_product_t* triangle, dim_t count, bool first)
{
    const casc_rect_t rows = rows_of(triangle, count, first);
    return block_of(triangle, rows, rows);
}

casc_product_t casc_between_halves(const casc_product_t* triangle, dim_t count)
{
    casc_product_t block =
        block_of(triangle, rows_of(triangle, count, false), rows_of(triangle, count, true));
    block.a.x = casc_rows(block.a.x, 0, block.m);
    block.update.beta = casc_scalar(block.update.c.type, 1);
    return block;
}

// The rows that depend on others come first, while those are unchanged.
void casc_trmm(casc_call_t* call, casc_product_t* product)
{
    const casc_type_t* type = product->update.c.type;
    const dim_t cut = type->multiply_triangle(call, product);
    if (cut == 0) return;
    casc_product_t part = half_of(product, cut, false);
    casc_trmm(call, &part);
    part = casc_between_halves(product, cut);
    type->multiply(call, &part);
    part = half_of(product, cut, true);
    casc_trmm(call, &part);
}

static void solve(casc_call_t* call, casc_leaf_fn* leaf, const casc_product_t* triangle)
{
    const dim_t cut = leaf(call, triangle);
    if (cut == 0) return;
    const casc_product_t first = half_of(triangle, cut, true);
    solve(call, leaf, &first);
    casc_solve_the_rest(call, leaf, triangle, cut);
}

void casc_solve_the_rest(casc_call_t* call, casc_leaf_fn* leaf, const casc_product_t* triangle,
                         dim_t done)
{
    casc_product_t part = casc_between_halves(triangle, done);
    if (done > 0) part.update.c.type->multiply(call, &part);
    part = half_of(triangle, done, false);
    solve(call, leaf, &part);
}

void casc_trsm(casc_call_t* call, casc_product_t* product)
{
    const casc_type_t* type = product->update.c.type;
    if (!product->update.alpha.is_one) {
        casc_product_t scale = *product;
        scale.k = 0;
        scale.update.beta = product->update.alpha;
        type->multiply(call, &scale);
    }
    if (casc_try_small(
            &(casc_small_t){CASC_SMALL_TRIANGLE, .a = &product->a.x, .b = &product->update.c}))
        return;
    product->update.alpha = casc_scalar(type, -1);
    product->update.beta = casc_scalar(type, 1);
    solve(call, type->solve_triangle, product);
}

// Zero for a finite number, and otherwise Inf or NaN.
static double special_value(casc_matrix_t x)
{
    const casc_size_t size = casc_size_of(x);
    return size.exp == CASC_EXP_OF_SPECIAL ? size.fraction : 0;
}

// The one element of a triangle, as it is: normalising its parts might overflow.
static void read_diagonal(casc_matrix_t to, casc_matrix_t a)
{
    casc_assign(to, a.unit_diagonal ? casc_integer(a, 1) : a);
    if (a.conj) casc_negate(casc_parts(to, 1), casc_parts(to, 1));
}

dim_t casc_multiply_by_rows(casc_call_t* call, const casc_product_t* triangle)
{
    (void)call;
    if (triangle->m > 1) return triangle->m / 2;
    const casc_matrix_t row = casc_transposed(triangle->update.c);
    CASC_TEMPORARY(factor, row, 1);
    read_diagonal(factor, triangle->a.x);
    casc_map(factor, factor, CASC_MULTIPLY, casc_matrix_in(triangle->update.alpha.at, row, 1, 1));
    casc_map(row, row, CASC_MULTIPLY, factor);
    return 0;
}

dim_t casc_solve_by_rows(casc_call_t* call, const casc_product_t* triangle)
{
    (void)call;
    if (triangle->m > 1) return triangle->m / 2;
    const casc_matrix_t a = triangle->a.x, row = casc_transposed(triangle->update.c);
    if (a.unit_diagonal && a.type->floats) return 0; // other types are normalised by the division
    CASC_TEMPORARY(divisor, a, 1);
    read_diagonal(divisor, a);
    if (a.type->is_complex) {
        const casc_matrix_t re = casc_parts(divisor, 0), im = casc_parts(divisor, 1);

        // A finite number over any infinity is zero, where z conj(d) / |d|^2 would be Inf / Inf.
        if (isinf(special_value(re) + special_value(im)))
            casc_put(divisor, special_value(re) != 0 ? re : im);
    }
    casc_map(row, row, CASC_DIVIDE, divisor);
    return 0;
}
