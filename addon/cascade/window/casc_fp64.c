#include "casc_fp64.h"
#include "casc_blis.h"
#include "casc_lines.h"
#include "casc_load.h"
#include "casc_parallel.h"

enum {
    // Fewer columns than this are done one at a time, without packing.
    MIN_PACKED = 5,
    // A task's panels of A, which stay in its cache, and of B.
    TASK_PANELS = 12,
    TASK_COLUMN_PANELS = 64,
    // A triangle up to this order is inverted, if it has many columns to solve for.
    LEAF = 32
};

static casc_blis_matrix_t for_blis(casc_window_t x)
{
    const ptrdiff_t size = casc_element_size(x);
    return (casc_blis_matrix_t){x.at,         x.m,    x.n,    x.rs / size,    x.cs / size,
                                x.is_complex, x.conj, x.uplo, x.unit_diagonal};
}

// One block of k. A complex product is the real one of an expanded A and a stacked B.
typedef struct {
    casc_window_t c;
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
static bool multiply_packed(casc_window_t c, double alpha, casc_window_t a, casc_window_t b,
                            double beta)
{
    if (c.n < MIN_PACKED) return false;
    const dim_t k = a.n << c.is_complex;
    block_t block = {.c = c,
                     .ukr = casc_ukr_query(c.call->cntx),
                     .operand = {casc_rows_as_lines(a), casc_rows_as_lines(casc_transposed(b))},
                     .lines = {casc_count_of(c), c.n},
                     .alpha = alpha,
                     .beta = beta};
    if (!block.ukr.plain_panels || block.ukr.mr % 2) return false;
    if (c.is_complex) block.operand[0].view = CASC_EXPANDED;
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

void casc_fp64_multiply(casc_window_t c, double alpha, casc_window_t a, casc_window_t b,
                        double beta)
{
    if (multiply_packed(c, alpha, a, b, beta)) return;
    for (dim_t j = 0; j < c.n; j++)
        casc_blis_gemv(c.call->cntx, alpha, for_blis(a), casc_at(b, 0, j), beta, casc_at(c, 0, j));
}

static void substitute(casc_window_t a, casc_window_t b)
{
    for (dim_t j = 0; j < b.n; j++)
        casc_blis_trsv(b.call->cntx, for_blis(a), casc_at(b, 0, j));
}

// The inverse is less stable than substitution, but refinement judges the result either way.
static bool multiply_by_inverse(casc_window_t a, casc_window_t b)
{
    double room[2 * LEAF * LEAF];
    casc_window_t inverse = casc_part(b, 0, b.m, 0, b.m);
    inverse.at = (char*)room;
    inverse.cs = b.m * b.rs;
    casc_set_identity(inverse);
    substitute(a, inverse);
    return multiply_packed(b, 1, inverse, b, 0);
}

// The triangle of order m from (i, i) on.
static casc_window_t corner(casc_window_t a, dim_t i, dim_t m)
{
    a.at = casc_at(a, i, i);
    a.m = a.n = m;
    return a;
}

void casc_fp64_solve(casc_window_t a, casc_window_t b)
{
    if (b.n < MIN_PACKED || b.m <= LEAF) {
        if (b.m > LEAF || b.n < 2 * b.m || !multiply_by_inverse(a, b)) substitute(a, b);
        return;
    }
    const dim_t first = casc_round_up(b.m / 2, LEAF), rest = b.m - first;
    const dim_t i = a.uplo == BLIS_LOWER ? 0 : rest, other = a.uplo == BLIS_LOWER ? first : 0;
    casc_fp64_solve(corner(a, i, first), casc_rows(b, i, first));
    casc_fp64_multiply(casc_rows(b, other, rest), -1, casc_part(a, other, rest, i, first),
                       casc_rows(b, i, first), 1);
    casc_fp64_solve(corner(a, other, rest), casc_rows(b, other, rest));
}
