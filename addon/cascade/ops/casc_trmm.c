// B := alpha*A*B in place. A block of rows is one product with a trapezoid of A, so each entry is
// summed and rounded as in gemm. It goes to a buffer first, because it reads the rows that it
// replaces; the blocks are taken in the order that leaves the rows still needed untouched.
#include "casc_triangular.h"
#include "casc_workspace.h"

enum {
    // Blocks of m / 4 rows do 5/8 of a square's work; more blocks would convert B more often.
    ROW_BLOCKS = 4,
    MIN_ROWS = 64,
    MAX_ROWS = 512,
    MAX_COLUMNS = 2048,
    STACK_SIDE = 16
};

static ptrdiff_t element_size(const casc_product_t* product)
{
    return casc_type_size(product->a.type) << product->update.c.is_complex;
}

// The buffer is laid out as B is, so that both are walked the same way.
static void do_block(casc_call_t* call, const casc_product_t* whole, casc_rect_t r, char* buffer)
{
    casc_product_t part = casc_subproduct(whole, r);
    if (whole->a.lower)
        casc_keep_steps(&part, 0, r.i + r.m);
    else
        casc_keep_steps(&part, r.i, whole->m - r.i);
    casc_output_t* c = &part.update.c;
    const casc_output_t b = labs(c->rs) <= labs(c->cs) ? *c : casc_output_transposed(*c);
    const bool by_columns = b.rs == c->rs && b.cs == c->cs;
    const dim_t inner = by_columns ? r.m : r.n, outer = by_columns ? r.n : r.m,
                size = element_size(whole);
    c->base = buffer;
    c->rs = by_columns ? size : inner * size;
    c->cs = by_columns ? inner * size : size;
    casc_multiply(call, &part);
    const dim_t run = b.rs == size ? inner : 1;
    for (dim_t j = 0; j < outer; j++)
        for (dim_t i = 0; i < inner; i += run)
            memcpy(b.base + i * b.rs + j * b.cs, buffer + (j * inner + i) * size,
                   (size_t)(run * size));
}

void casc_trmm(casc_call_t* call, casc_product_t* product)
{
    const dim_t m = product->m, n = product->n;
    dim_t rows =
        casc_even_block(m, casc_min(casc_max(casc_ceil_div(m, ROW_BLOCKS), MIN_ROWS), MAX_ROWS), 1);
    // A vector is read in place, and gains nothing from short blocks.
    if (n == 1) rows = casc_even_block(m, MAX_ROWS, 1);
    dim_t columns = casc_even_block(n, MAX_COLUMNS, 1);
    double stack[STACK_SIDE * STACK_SIDE * CASC_MAX_LIMBS];
    casc_block_t space = {0};
    // The buffer leaves most of the cap to the engines.
    while (rows * columns > (dim_t)STACK_SIDE * STACK_SIDE && !space.at) {
        const size_t bytes = (size_t)(rows * columns * element_size(product));
        if (bytes <= casc_workspace_left(call) / 4) space = casc_allocate(call, bytes);
        if (!space.at) *(rows > columns ? &rows : &columns) /= 2;
    }
    const dim_t blocks = casc_ceil_div(m, rows);
    for (dim_t j = 0; j < n; j += columns) {
        for (dim_t block = 0; block < blocks; block++) {
            const dim_t i = (product->a.lower ? blocks - 1 - block : block) * rows;
            do_block(call, product,
                     (casc_rect_t){i, casc_min(rows, m - i), j, casc_min(columns, n - j)},
                     space.at ? space.at : (char*)stack);
        }
    }
    casc_free(call, space);
}
