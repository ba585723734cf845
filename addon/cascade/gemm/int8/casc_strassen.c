#include "casc_strassen.h"
#include "casc_workspace.h"

dim_t casc_run_count(casc_role_t role, casc_tiles_t size)
{
    return role == CASC_MATRIX_A ? size.rows : size.columns;
}

dim_t casc_run_bytes(const casc_residue_format_t* format, casc_role_t role, casc_tiles_t size)
{
    if (role == CASC_MATRIX_C) return size.rows * format->mr * format->nr * format->bytes;
    return size.groups * (role == CASC_MATRIX_A ? format->mr : format->nr) * (dim_t)sizeof(int32_t);
}

static void run_pass(const casc_ring_t* ring, casc_role_t role, casc_tiles_t size,
                     casc_residue_sums_t pass)
{
    pass.runs = casc_run_count(role, size);
    pass.bytes = casc_run_bytes(&ring->kernels->format, role, size);
    pass.p = ring->reducer->p;
    pass.is_b = role == CASC_MATRIX_B;
    ring->kernels->sums(&pass);
}

void casc_ring_add(const casc_ring_t* ring, casc_role_t role, casc_tiles_t size, casc_runs_t to,
                   casc_runs_t x, int sign, casc_runs_t y)
{
    run_pass(ring, role, size,
             (casc_residue_sums_t){sign < 0 ? CASC_DIFFERENCE : CASC_SUM, {to}, .from = {x, y}});
}

// The entries of C under some tiles of a product.
static casc_rect_t rect_of(const casc_ring_t* ring, const casc_residue_product_t* x,
                           casc_rect_t tiles)
{
    const dim_t mr = ring->kernels->format.mr, nr = ring->kernels->format.nr,
                parts = 1 + ring->c->c.type->is_complex;
    return (casc_rect_t){(x->i + tiles.i * mr) * parts, tiles.m * mr * parts, x->j + tiles.j * nr,
                         tiles.n * nr};
}

// A block's row terms, for paired products, are this many fold periods of a panel at most.
enum { ROW_PERIODS = 64 };

// Some panels of A over some groups: what stays in L2.
typedef struct {
    casc_runs_t a;
    const char* b;
    dim_t first, rows, groups;
} block_t;

static block_t block_at(const casc_ring_t* ring, const casc_residue_product_t* x, casc_tiles_t most,
                        dim_t first, dim_t group)
{
    const casc_residue_format_t* format = &ring->kernels->format;
    const casc_tiles_t before = {.groups = group};
    return (block_t){casc_runs_from(x->a, first, casc_run_bytes(format, CASC_MATRIX_A, before)),
                     x->b.at + casc_run_bytes(format, CASC_MATRIX_B, before), first,
                     casc_min(most.rows, x->size.rows - first),
                     casc_min(most.groups, x->size.groups - group)};
}

// While a column of tiles is multiplied, the kernel prefetches the next panel of B, and a share of
// the next block of A.
static void multiply_block(const casc_ring_t* ring, const casc_residue_product_t* x, block_t block,
                           block_t next, bool accumulate)
{
    const casc_residue_format_t* format = &ring->kernels->format;
    const casc_tiles_t one = {1, 1, block.groups};
    const dim_t shares = casc_max(x->size.columns / casc_max(next.rows, 1), 1),
                share = casc_run_bytes(format, CASC_MATRIX_A, one) / shares;
    const int shift = __builtin_ctz((unsigned)format->mr) + ring->c->c.type->is_complex;
    int32_t row_terms[ROW_PERIODS * CASC_MAX_WIDTH] CASC_ALIGNED;
    const dim_t panel_terms =
        ring->kernels->row_terms ? casc_ceil_div(block.groups, CASC_FOLD_PERIOD) * format->mr : 0;
    if (panel_terms) ring->kernels->row_terms(block.a, block.rows, block.groups, row_terms);
    for (dim_t j = 0; j < x->size.columns; j++) {
        const casc_rect_t all = rect_of(ring, x, (casc_rect_t){block.first, block.rows, j, 1});
        const casc_rect_t wanted = casc_output_clip(ring->c, all);
        if (wanted.m <= 0) continue;
        const dim_t first = (wanted.i - all.i) >> shift,
                    end = ((wanted.i + wanted.m - 1 - all.i) >> shift) + 1;
        const bool more_a = j / shares < next.rows;
        ring->kernels->multiply(&(casc_residue_multiply_t){
            .a = casc_runs_from(block.a, first, 0),
            .b = block.b + j * x->b.stride,
            .c = casc_runs_from(x->c, j,
                                (block.first + first) * casc_run_bytes(format, CASC_MATRIX_C, one))
                     .at,
            .count = end - first,
            .groups = block.groups,
            .reducer = ring->reducer,
            .accumulate = accumulate,
            .ahead = {j + 1 < x->size.columns ? block.b + (j + 1) * x->b.stride : next.b,
                      more_a ? casc_runs_from(next.a, j / shares, j % shares * share).at : block.b},
            .ahead_bytes = {casc_run_bytes(format, CASC_MATRIX_B, one), more_a ? share : 0},
            .row_terms = row_terms + first * panel_terms});
    }
}

static void multiply_by_kernel(const casc_ring_t* ring, const casc_residue_product_t* x)
{
    const casc_residue_kernels_t* kernels = ring->kernels;
    casc_tiles_t most = {.groups = casc_even_block(x->size.groups, kernels->block_groups,
                                                   casc_max(kernels->format.slab, 4))};
    dim_t fit = kernels->a_block_bytes / casc_run_bytes(&kernels->format, CASC_MATRIX_A, most);
    if (kernels->row_terms)
        fit = casc_min(fit, ROW_PERIODS / casc_ceil_div(most.groups, CASC_FOLD_PERIOD));
    most.rows = casc_even_block(x->size.rows, fit, 1);
    for (dim_t i = 0; i < x->size.rows; i += most.rows) {
        for (dim_t g = 0; g < x->size.groups; g += most.groups) {
            const bool deeper = g + most.groups < x->size.groups,
                       lower = i + most.rows < x->size.rows;
            block_t next = block_at(ring, x, most,
                                    deeper  ? i
                                    : lower ? i + most.rows
                                            : 0,
                                    deeper ? g + most.groups : 0);
            if (!deeper && !lower) {
                next.a = x->next_a;
                if (x->next_b.at) next.b = x->next_b.at;
                if (!x->next_a.at) next.rows = 0;
            }
            multiply_block(ring, x, block_at(ring, x, most, i, g), next, x->accumulate || g > 0);
        }
    }
}

static casc_tiles_t halved(casc_tiles_t size)
{
    return (casc_tiles_t){size.rows / 2, size.columns / 2, size.groups / 2};
}

// Room for the four sums of A's quadrants, or of B's.
static void take_sums(casc_arena_t* arena, const casc_residue_format_t* format, casc_role_t role,
                      casc_tiles_t size, casc_runs_t to[4])
{
    const dim_t bytes = casc_run_bytes(format, role, size);
    for (int q = 0; q < 4; q++) {
        to[q] = (casc_runs_t){casc_take(arena, casc_run_count(role, size), (size_t)bytes), bytes};
        // They are written together, and so are staggered across the sets of a cache.
        casc_take(arena, 5, CASC_ALIGNMENT);
    }
}

size_t casc_strassen_scratch(const casc_residue_format_t* format, casc_tiles_t size, int levels)
{
    casc_arena_t arena = {NULL, 0};
    casc_runs_t sums[4];
    for (; levels > 0; levels--) {
        size = halved(size);
        take_sums(&arena, format, CASC_MATRIX_A, size, sums);
        take_sums(&arena, format, CASC_MATRIX_B, size, sums);
    }
    return arena.used;
}

// Winograd's form, with seven products of quadrants. Four of them go to C's own quadrants, which
// one pass mixes, and the other three are added to that. To add the whole to C, its quadrants are
// unmixed first.
static void multiply_dense(const casc_ring_t* ring, casc_residue_product_t x)
{
    if (x.levels == 0) {
        multiply_by_kernel(ring, &x);
        return;
    }
    const casc_role_t A = CASC_MATRIX_A, B = CASC_MATRIX_B, C = CASC_MATRIX_C;
    const casc_residue_format_t* format = &ring->kernels->format;
    const casc_tiles_t h = halved(x.size);
    const casc_runs_t a11 = x.a, a12 = casc_runs_from(a11, 0, casc_run_bytes(format, A, h));
    const casc_runs_t a21 = casc_runs_from(a11, h.rows, 0), a22 = casc_runs_from(a12, h.rows, 0);
    const casc_runs_t b11 = x.b, b21 = casc_runs_from(b11, 0, casc_run_bytes(format, B, h));
    const casc_runs_t b12 = casc_runs_from(b11, h.columns, 0),
                      b22 = casc_runs_from(b21, h.columns, 0);
    const casc_runs_t c11 = x.c, c21 = casc_runs_from(c11, 0, casc_run_bytes(format, C, h));
    const casc_runs_t c12 = casc_runs_from(c11, h.columns, 0),
                      c22 = casc_runs_from(c21, h.columns, 0);

    casc_residue_sums_t of_a = {CASC_SUMS_OF_A, .from = {a22, a21, a11, a12}},
                        of_b = {CASC_SUMS_OF_B, .from = {b11, b12, b22, b21}},
                        of_c = {CASC_UNMIX, {c12, c21, c22}, .from = {c12, c21, c22, c11}};
    casc_arena_t arena = {x.scratch, 0};
    take_sums(&arena, format, A, h, of_a.to);
    take_sums(&arena, format, B, h, of_b.to);
    if (x.accumulate) run_pass(ring, C, h, of_c);
    run_pass(ring, A, h, of_a);
    run_pass(ring, B, h, of_b);

    enum { MIXED = 4, PRODUCTS = 7 };
    const casc_runs_t *s = of_a.to, *t = of_b.to;
    const struct {
        casc_runs_t c, a, b;
    } parts[PRODUCTS + 1] = {{c11, a11, b11},   {c22, s[0], t[0]}, {c12, s[1], t[1]},
                             {c21, s[2], t[2]}, {c21, a22, t[3]},  {c12, s[3], b22},
                             {c11, a12, b21}};
    of_c.kind = CASC_MIX;
    for (int p = 0; p < PRODUCTS; p++) {
        if (p == MIXED) run_pass(ring, C, h, of_c);
        multiply_dense(ring, (casc_residue_product_t){parts[p].c, parts[p].a, parts[p].b, h, x.i,
                                                      x.j, x.levels - 1, x.scratch + arena.used,
                                                      x.accumulate || p >= MIXED, parts[p + 1].a,
                                                      parts[p + 1].b});
    }
}

// A product that the diagonal of a triangular C crosses is cut into four, each of full depth.
void casc_ring_multiply(const casc_ring_t* ring, casc_residue_product_t x)
{
    const casc_rect_t all = rect_of(ring, &x, (casc_rect_t){0, x.size.rows, 0, x.size.columns});
    if (!casc_output_meets(ring->c, all)) return;
    // Only corner tiles may lie outside a part that is done as dense.
    const bool inside =
        casc_output_meets(ring->c, rect_of(ring, &x, (casc_rect_t){0, 2, x.size.columns - 4, 4})) &&
        casc_output_meets(ring->c, rect_of(ring, &x, (casc_rect_t){x.size.rows - 2, 2, 0, 4}));
    if (x.levels == 0) {
        multiply_by_kernel(ring, &x);
    } else if (inside) {
        const casc_update_t everything = {.c = {.type = ring->c->c.type->real, .uplo = BLIS_DENSE}};
        multiply_dense(&(casc_ring_t){ring->kernels, ring->reducer, &everything}, x);
    } else {
        const casc_residue_format_t* format = &ring->kernels->format;
        const casc_tiles_t h = {x.size.rows / 2, x.size.columns / 2, x.size.groups};
        for (int quadrant = 0; quadrant < 4; quadrant++) {
            const dim_t rows = quadrant % 2 * h.rows, columns = quadrant / 2 * h.columns;
            casc_ring_multiply(
                ring, (casc_residue_product_t){
                          casc_runs_from(x.c, columns,
                                         quadrant % 2 * casc_run_bytes(format, CASC_MATRIX_C, h)),
                          casc_runs_from(x.a, rows, 0), casc_runs_from(x.b, columns, 0), h,
                          x.i + rows * format->mr, x.j + columns * format->nr, x.levels - 1,
                          x.scratch, .accumulate = x.accumulate});
        }
    }
}
