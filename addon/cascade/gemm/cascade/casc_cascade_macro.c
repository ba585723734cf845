// The macrokernel node. The first loop around the microkernel fills the bins of a short column of
// tiles, which are then assembled into C while they are still in L1.
#include "casc_cascade.h"

// A column of tiles.
typedef struct {
    const casc_cascade_t* job;
    const casc_node_t* node;
    dim_t depth, a_stride;
    const double* b;
    int b_used;
    casc_rect_t at;
    double* bins;
    inc_t ld;
} column_t;

// Bin s sums the products of split i of A and split s - i of B, or tail s - i in the last bin. They
// are packed so that these lie side by side, and one call of the microkernel does them all, less
// any at either end that are zero.
static void fill_tile(const column_t* column, dim_t panel, double* tile)
{
    const casc_cascade_t* job = column->job;
    const dim_t mr = job->ukr.mr, nr = job->ukr.nr, depth = column->depth;
    const int last = job->plan->parts - 1,
              a_used = ((const int*)(column->node->a + job->a.used_at))[panel];
    const double* a =
        (const double*)(column->node->a + job->a.panels_at) + panel * column->a_stride;
    for (int bin = 0; bin <= (job->plan->detect_only ? 0 : last); bin++) {
        const dim_t from = casc_max(bin + 1 - column->b_used, 0),
                    products = casc_max(casc_min(bin + 1, a_used) - from, 0);
        const double* b = column->b + ((bin == last ? last : last - 1 - bin) + from) * nr * depth;
        const double* next_a = bin == last ? a + column->a_stride : a;
        casc_ukr_call(&job->ukr,
                      &(casc_ukr_args_t){products * depth, a + from * mr * depth, b, next_a,
                                         column->b, tile + bin * job->bin_plane, column->ld});
    }
}

// The paper's sign of cancellation: nothing is left in bin 0.
static void flag_cancellation(const column_t* column)
{
    const casc_rect_t at = column->at;
    const casc_update_t* update = &column->job->product->update;
    for (dim_t j = 0; j < at.n; j++) {
        dim_t first = at.i, end = at.i + at.m;
        casc_output_rows(update, at.j + j, &first, &end);
        for (dim_t i = first; i < end; i++)
            if (column->bins[j * column->ld + i - at.i] == 0)
                casc_mark(column->job->call, update, i, at.j + j, BLIS_CASC_FLAGGED);
    }
}

CASC_PREFETCHER void prefetch_c(const casc_matrix_t* c, casc_rect_t at)
{
    const dim_t first = at.i >> c->type->is_complex,
                last = (at.i + at.m - 1) >> c->type->is_complex;
    const dim_t per_line = labs(c->rs) <= 16 ? CASC_ALIGNMENT / 16 : labs(c->rs) <= 32 ? 2 : 1;
    for (dim_t j = at.j; j < at.j + at.n; j++)
        for (dim_t i = first; i < last + per_line; i += per_line)
            __builtin_prefetch(casc_at(*c, casc_min(i, last), j), 1, 2);
}

static void assemble(const column_t* column)
{
    const casc_cascade_t* job = column->job;
    const casc_node_t* node = column->node;
    const casc_tile_t tile = {.at = column->at,
                              .sums = column->bins,
                              .ld = column->ld,
                              .plane = job->bin_plane,
                              .limbs = job->later.c.type->limbs,
                              .row_exp = (const double*)node->a + (column->at.i - node->i),
                              .col_exp = (const double*)node->b + (column->at.j - node->j)};
    job->call->kernels->assemble(column->bins, tile.plane, tile.at.n * tile.ld, job->plan->parts,
                                 tile.limbs);
    casc_store(job->call->kernels, node->p == 0 ? &job->product->update : &job->later, &tile);
}

static void do_column(column_t* column, double* since)
{
    const casc_cascade_t* job = column->job;
    const casc_rect_t at = column->at;
    const dim_t mr = job->ukr.mr;
    column->ld = casc_round_up(at.m, mr);
    for (dim_t i = 0, panel = (at.i - column->node->i) / mr; i < at.m; i += mr, panel++) {
        prefetch_c(&job->later.c, (casc_rect_t){at.i + i, casc_min(mr, at.m - i), at.j, at.n});
        fill_tile(column, panel, column->bins + i);
    }
    casc_lap(job->call, BLIS_CASC_PHASE_PRODUCTS, since);
    if (job->call->reports) flag_cancellation(column);
    if (!job->plan->detect_only) assemble(column);
    casc_lap(job->call, BLIS_CASC_PHASE_ASSEMBLE, since);
}

void casc_cascade_macrokernel(void* context, const casc_node_t* node)
{
    const casc_cascade_t* job = context;
    const dim_t mr = job->ukr.mr, nr = job->ukr.nr, depth = casc_packed_depth(job, node->k);
    const dim_t b_stride = casc_panel_stride(&job->b, depth);
    column_t column = {.job = job,
                       .node = node,
                       .depth = depth,
                       .a_stride = casc_panel_stride(&job->a, depth),
                       .bins = (double*)node->scratch};
    double since = casc_clock(job->call);
    for (dim_t panel = node->member; panel * nr < node->n; panel += node->members) {
        const dim_t j = node->j + panel * nr, n = casc_min(nr, node->n - panel * nr);
        const casc_rect_t wanted =
            casc_output_clip(&job->later, (casc_rect_t){node->i, node->m, j, n});
        if (wanted.m <= 0) continue;
        column.b = (const double*)(node->b + job->b.panels_at) + panel * b_stride;
        column.b_used = ((const int*)(node->b + job->b.used_at))[panel];
        const dim_t end = wanted.i + wanted.m;
        for (dim_t i = wanted.i - (wanted.i - node->i) % mr; i < end; i += job->column_rows) {
            column.at = (casc_rect_t){i, casc_min(job->column_rows, end - i), j, n};
            do_column(&column, &since);
        }
    }
}
