// The macrokernel node. The first loop around the microkernel fills the bins of one column of
// tiles, which are then assembled into C while they are still in cache.
#include "casc_cascade.h"

// A column of tiles, in the microkernel's orientation.
typedef struct {
    const casc_cascade_t* job;
    const casc_node_t* node;
    dim_t first, end; // the panels of the left operand that reach the part of C being updated
    dim_t panel;      // of the right operand
    casc_rect_t at;
    double* bins;
    inc_t ld;
} column_t;

// Bin b sums the products of left split i and right split (or tail, in the last bin) b - i. They
// are packed so that these lie side by side, and one call of the microkernel does them all.
static void fill_bin(const column_t* column, int bin)
{
    const casc_cascade_t* job = column->job;
    const casc_node_t* node = column->node;
    const casc_side_t *left = &job->left, *right = &job->right;
    const dim_t mr = left->width, nr = right->width, depth = casc_packed_depth(job, node->k);
    const dim_t left_stride = casc_panel_stride(left, depth);
    const int last = left->splits.count - 1;
    const int* left_used = (const int*)(node->a + left->used_at);
    const dim_t from =
        casc_max(bin + 1 - ((const int*)(node->b + right->used_at))[column->panel], 0);
    const double* b = (const double*)(node->b + right->panels_at) +
                      column->panel * casc_panel_stride(right, depth) +
                      ((bin == last ? last : last - 1 - bin) + from) * nr * depth;

    for (dim_t t = column->first; t < column->end; t++) {
        const double* a =
            (const double*)(node->a + left->panels_at) + t * left_stride + from * mr * depth;
        double* c = column->bins + bin * job->bin_plane +
                    (t - column->first) * mr * (job->ukr.prefers_rows ? nr : 1);
        const dim_t products = casc_max(casc_min(bin + 1, left_used[t]) - from, 0);
        casc_ukr_call(&job->ukr, &(casc_ukr_args_t){products * depth, a, b, a + left_stride, b, c,
                                                    column->ld});
    }
}

// The paper's sign of cancellation: nothing is left in bin 0.
static void flag_cancellation(const column_t* column, casc_rect_t at)
{
    const casc_output_t* c = &column->job->product->update.c;
    for (dim_t j = 0; j < at.n; j++) {
        dim_t first = at.i, end = at.i + at.m;
        casc_output_rows(c, at.j + j, &first, &end);
        for (dim_t i = first; i < end; i++)
            if (column->bins[j * column->ld + i - at.i] == 0)
                casc_mark(column->job->call, c, i, at.j + j, BLIS_CASC_FLAGGED);
    }
}

static void prefetch_c(const casc_output_t* c, casc_rect_t at)
{
    const dim_t per_line = casc_max(CASC_ALIGNMENT / casc_max(labs(c->rs), 1), 1);
    const dim_t first = at.i >> c->is_complex, last = (at.i + at.m - 1) >> c->is_complex;
    for (dim_t j = at.j; j < at.j + at.n; j++)
        for (dim_t i = first; i < last + per_line; i += per_line)
            __builtin_prefetch(c->base + casc_min(i, last) * c->rs + j * c->cs, 1, 2);
}

static void assemble(const column_t* column, casc_rect_t at)
{
    const casc_cascade_t* job = column->job;
    const casc_node_t* node = column->node;
    const double* left_exps = (const double*)node->a + (column->at.i - node->i);
    const double* right_exps = (const double*)node->b + (column->at.j - node->j);
    const bool swapped = job->ukr.prefers_rows;
    const casc_tile_t tile = {.at = at,
                              .sums = column->bins,
                              .ld = column->ld,
                              .plane = job->bin_plane,
                              .limbs = casc_type_limbs(job->later.c.type),
                              .row_exp = swapped ? right_exps : left_exps,
                              .col_exp = swapped ? left_exps : right_exps};
    const int bins = job->plan->parts;
    job->call->kernels->assemble(column->bins, tile.plane, at.n * tile.ld, bins, tile.limbs);
    job->call->kernels->store(node->p == 0 ? &job->product->update : &job->later, &tile);
}

static void do_column(const column_t* column, double* since)
{
    const casc_cascade_t* job = column->job;
    const casc_rect_t at = casc_cascade_rect(job, column->at);
    fill_bin(column, 0);
    if (job->call->reports) flag_cancellation(column, at);
    if (!job->plan->detect_only) {
        for (int bin = 1; bin < job->plan->parts; bin++) {
            if (bin == job->plan->parts - 1) prefetch_c(&job->later.c, at);
            fill_bin(column, bin);
        }
    }
    casc_lap(job->call, BLIS_CASC_PHASE_PRODUCTS, since);
    if (!job->plan->detect_only) assemble(column, at);
    casc_lap(job->call, BLIS_CASC_PHASE_ASSEMBLE, since);
}

void casc_cascade_macrokernel(void* context, const casc_node_t* node)
{
    const casc_cascade_t* job = context;
    const dim_t mr = job->left.width, nr = job->right.width;
    double since = casc_clock(job->call);
    for (dim_t panel = node->member; panel * nr < node->n; panel += node->members) {
        column_t column = {.job = job,
                           .node = node,
                           .end = casc_ceil_div(node->m, mr),
                           .panel = panel,
                           .bins = (double*)node->scratch};
        const dim_t j = node->j + panel * nr, n = casc_min(nr, node->n - panel * nr);
        if (!casc_cascade_meets(job, (casc_rect_t){node->i, node->m, j, n})) continue;
        while (!casc_cascade_meets(job, (casc_rect_t){node->i + column.first * mr, mr, j, n}))
            column.first++;
        while (!casc_cascade_meets(job, (casc_rect_t){node->i + (column.end - 1) * mr, mr, j, n}))
            column.end--;
        column.at = (casc_rect_t){node->i + column.first * mr,
                                  casc_min(column.end * mr, node->m) - column.first * mr, j, n};
        column.ld = job->ukr.prefers_rows ? nr : (column.end - column.first) * mr;
        do_column(&column, &since);
    }
}
