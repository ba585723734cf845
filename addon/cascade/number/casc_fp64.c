// Products and triangular solves in plain FP64, real or complex, for the solvers that refine
// from it, and for the bounds of bli_dgemm_cr. They run on BLIS's kernels, but not through
// bli_dgemm: that aborts if its pools cannot grow, hangs after fork(), and does not promise the
// same bits with any number of threads.
#include "casc_members.h"
#include "casc_blis.h"
#include "casc_load.h"
#include "casc_multiply.h"
#include "casc_parallel.h"
#include "casc_storage.h"

enum {
    // Fewer columns than this are done one at a time, without packing.
    MIN_PACKED = 5,
    // A task's panels of A, which stay in its cache, and of B.
    TASK_PANELS = 12,
    TASK_COLUMN_PANELS = 64,
    // A triangle up to this order is inverted, if it has many columns to solve for.
    LEAF = 32
};

// ---- BLIS's level 2, which neither allocates nor starts a thread ----

// BLIS 0.9 has no const in its interfaces.
static cntx_t* context_of(const casc_call_t* call)
{
    bli_init_once();
    return (cntx_t*)(call->cntx ? call->cntx : bli_casc_context());
}

static void multiply_columns(casc_matrix_t c, double alpha, casc_matrix_t a, casc_matrix_t b,
                             double beta)
{
    const ptrdiff_t size = c.type->size;
    const trans_t trans = a.conj ? BLIS_CONJ_NO_TRANSPOSE : BLIS_NO_TRANSPOSE;
    const conj_t conj = b.conj ? BLIS_CONJUGATE : BLIS_NO_CONJUGATE;
    dcomplex scalars[2] = {{alpha, 0}, {beta, 0}};
    for (dim_t j = 0; j < c.n; j++) {
        void *at = a.at, *x = casc_at(b, 0, j), *y = casc_at(c, 0, j);
        if (c.type->is_complex)
            bli_zgemv_ex(trans, conj, a.m, a.n, &scalars[0], at, a.rs / size, a.cs / size, x,
                         b.rs / size, &scalars[1], y, 1, context_of(c.call), NULL);
        else
            bli_dgemv_ex(trans, conj, a.m, a.n, &alpha, at, a.rs / size, a.cs / size, x,
                         b.rs / size, &beta, y, 1, context_of(c.call), NULL);
    }
}

static void substitute(casc_matrix_t a, casc_matrix_t b)
{
    const ptrdiff_t size = b.type->size;
    const trans_t trans = a.conj ? BLIS_CONJ_NO_TRANSPOSE : BLIS_NO_TRANSPOSE;
    const diag_t diag = a.unit_diagonal ? BLIS_UNIT_DIAG : BLIS_NONUNIT_DIAG;
    dcomplex one = {1, 0};
    for (dim_t j = 0; j < b.n; j++) {
        void *at = a.at, *x = casc_at(b, 0, j);
        if (b.type->is_complex)
            bli_ztrsv_ex(a.uplo, trans, diag, a.m, &one, at, a.rs / size, a.cs / size, x,
                         b.rs / size, context_of(b.call), NULL);
        else
            bli_dtrsv_ex(a.uplo, trans, diag, a.m, &one.real, at, a.rs / size, a.cs / size, x,
                         b.rs / size, context_of(b.call), NULL);
    }
}

// ---- BLIS's microkernel ----

// One block of k. A complex product is the real one of an expanded A and a stacked B.
typedef struct {
    casc_matrix_t c;
    casc_ukr_t ukr;
    casc_operand_t operand[2];
    dim_t lines[2], width[2], panels[2];
    double* packed[2];
    dim_t step, steps;
    double alpha, beta;
} block_t;

static double* panel_at(const block_t* block, int which, dim_t panel)
{
    return block->packed[which] +
           panel * casc_round_up(block->width[which] * block->steps, CASC_ALIGNMENT / 8);
}

static dim_t lines_in(const block_t* block, int which, dim_t panel)
{
    return casc_min(block->width[which], block->lines[which] - panel * block->width[which]);
}

static void pack(void* context, dim_t task, int worker)
{
    (void)worker;
    const block_t* block = context;
    const dim_t all = block->panels[0] + block->panels[1];
    for (dim_t t = task * TASK_PANELS; t < casc_min((task + 1) * TASK_PANELS, all); t++) {
        const int which = t >= block->panels[0];
        const dim_t panel = t - which * block->panels[0], width = block->width[which];
        casc_gather(
            block->c.call->kernels, &block->operand[which],
            (casc_span_t){panel * width, lines_in(block, which, panel), block->step, block->steps},
            &(casc_panel_t){
                .width = width, .depth = block->steps, .at = panel_at(block, which, panel)});
    }
}

static void do_tiles(void* context, dim_t task, int worker)
{
    (void)worker;
    const block_t* block = context;
    const dim_t down = casc_ceil_div(block->panels[0], TASK_PANELS),
                top = task % down * TASK_PANELS, left = task / down * TASK_COLUMN_PANELS;
    const inc_t ld = block->c.cs / (ptrdiff_t)sizeof(double);
    for (dim_t j = left; j < casc_min(left + TASK_COLUMN_PANELS, block->panels[1]); j++) {
        for (dim_t i = top; i < casc_min(top + TASK_PANELS, block->panels[0]); i++) {
            const double *a = panel_at(block, 0, i), *b = panel_at(block, 1, j);
            double* c = (double*)block->c.at + i * block->width[0] + j * block->width[1] * ld;
            casc_ukr_update(&block->ukr, &(casc_ukr_args_t){block->steps, a, b, a, b, c, ld},
                            lines_in(block, 0, i), lines_in(block, 1, j), block->alpha,
                            block->beta);
        }
    }
}

static size_t lay_out(block_t* block, char* base)
{
    casc_arena_t arena = {base, 0};
    // A microkernel may read a step ahead.
    for (int which = 0; which < 2; which++)
        block->packed[which] = casc_take(
            &arena, (block->panels[which] + 1) * block->width[which] * (block->steps + CASC_MARGIN),
            sizeof(double));
    return arena.used;
}

// Returns false, with C untouched, if it has no memory or no kernel that suits. If k is at most
// LEAF, B may be C.
static bool multiply_packed(casc_matrix_t c, double alpha, casc_matrix_t a, casc_matrix_t b,
                            double beta)
{
    if (c.n < MIN_PACKED || c.rs != c.type->size) return false;
    const dim_t k = a.n << c.type->is_complex;
    block_t block = {.c = c,
                     .ukr = casc_ukr_query(c.call->cntx),
                     .operand = {casc_operand(a), casc_operand(casc_transposed(b))},
                     .lines = {casc_count_of(c), c.n},
                     .alpha = alpha,
                     .beta = beta};
    if (!block.ukr.plain_panels || block.ukr.mr % 2) return false;
    if (c.type->is_complex) block.operand[0].view = CASC_EXPANDED;
    for (int which = 0; which < 2; which++) {
        block.width[which] = which ? block.ukr.nr : block.ukr.mr;
        block.panels[which] = casc_ceil_div(block.lines[which], block.width[which]);
    }
    const dim_t depth = block.steps =
        casc_even_block(k, casc_max(block.ukr.kc, (dim_t)2 * LEAF), 2);
    const casc_block_t space = casc_allocate_kept(c.call, lay_out(&block, NULL));
    if (!space.at) return false;
    lay_out(&block, space.at);
    const int workers = casc_workers_for(c.call, (double)c.m * (double)c.n * (double)depth);
    for (; block.step < k; block.step += depth, block.beta = 1) {
        block.steps = casc_min(depth, k - block.step);
        casc_parallel(workers, casc_ceil_div(block.panels[0] + block.panels[1], TASK_PANELS), pack,
                      &block);
        casc_parallel(workers,
                      casc_ceil_div(block.panels[0], TASK_PANELS) *
                          casc_ceil_div(block.panels[1], TASK_COLUMN_PANELS),
                      do_tiles, &block);
    }
    casc_free(c.call, space);
    return true;
}

// A product that BLIS's kernels do not suit, such as one into a triangle, goes to the engines.
void casc_fp64_multiply(casc_call_t* call, casc_product_t* product)
{
    const casc_update_t* update = &product->update;
    if (update->c.rs != update->c.type->size && update->c.cs == update->c.type->size)
        *product = casc_product_transposed(product);
    const casc_matrix_t c = update->c, a = product->a.x, b = casc_transposed(product->b.x);
    const double alpha = *(const double*)update->alpha.at, beta = *(const double*)update->beta.at;
    const bool suits = c.uplo == BLIS_DENSE && c.rs == c.type->size && product->k > 0 &&
                       update->alpha.is_real && update->beta.is_real && !product->a.sequel;
    if (suits && multiply_packed(c, alpha, a, b, beta)) return;
    if (suits && a.uplo == BLIS_DENSE && b.uplo == BLIS_DENSE)
        multiply_columns(c, alpha, a, b, beta);
    else
        casc_multiply(call, product);
}

// B := A^-1 B as a product, which is faster for many columns. The inverse is less stable than
// substitution, but refinement judges the result either way.
static bool multiply_by_inverse(casc_matrix_t a, casc_matrix_t b)
{
    double room[2 * LEAF * LEAF];
    const casc_matrix_t inverse = casc_matrix_in(room, b, b.m, b.m);
    casc_set_identity(inverse);
    substitute(a, inverse);
    return multiply_packed(b, 1, inverse, b, 0);
}

dim_t casc_fp64_solve_triangle(casc_call_t* call, const casc_product_t* triangle)
{
    (void)call;
    const casc_matrix_t a = triangle->a.x, b = casc_rows(triangle->update.c, 0, triangle->m);
    if (b.n >= MIN_PACKED && b.m > LEAF) return casc_round_up(b.m / 2, LEAF);
    if (b.m > LEAF || b.n < 2 * b.m || !multiply_by_inverse(a, b)) substitute(a, b);
    return 0;
}
