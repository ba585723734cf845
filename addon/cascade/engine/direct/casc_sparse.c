// The loops for a sparse B. A task packs a strip of A over the whole of k, and each element of B
// picks its step of that strip.
//
// Zero times Inf is NaN, so no zero may be skipped beside a strip that holds Inf or NaN. Those
// strips, and any entry that overflows, are left to the dense loops.
#include "casc_sparse.h"
#include "casc_parallel.h"

enum {
    // Steps that are packed together, and columns that are stored together.
    STEPS = 32,
    COLUMNS = 32
};

typedef struct {
    casc_call_t* call;
    const casc_product_t* product;
    casc_direct_form_t form;
    dim_t rows; // of a strip
    casc_sparse_t b;
    casc_set_t left_over;
    bool any_left;
    char* space;
    size_t worker_bytes;
} job_t;

typedef struct {
    double *a, *sums;
} buffers_t;

static size_t lay_out(const job_t* job, char* base, buffers_t* buffers)
{
    casc_arena_t arena = {base, 0};
    buffers->a = casc_take(&arena, job->form.planes * job->rows * job->product->k, sizeof(double));
    buffers->sums = casc_take(&arena, job->form.planes * job->rows * COLUMNS, sizeof(double));
    return arena.used;
}

// Returns whether the strip is all finite.
static bool pack_strip(const job_t* job, casc_rect_t strip, double* to)
{
    const casc_operand_t* a = &job->product->a;
    const dim_t k = job->product->k;
    for (dim_t p = 0; p < k; p += STEPS) {
        const casc_span_t span = {strip.i, strip.m, p, casc_min(STEPS, k - p)},
                          next = {strip.i, strip.m, p + STEPS, casc_min(STEPS, k - p - STEPS)};
        casc_panel_t panel = {.width = job->rows,
                              .depth = span.steps,
                              .word = {to + p * job->rows, to + (k + p) * job->rows}};
        casc_ahead_t ahead = next.steps > 0 ? casc_span_ahead(a, next) : (casc_ahead_t){0};
        casc_prefetch_some(&ahead, casc_ahead_share(&ahead, 1));
        casc_gather(job->call->kernels, a, span, &panel);
        if (!casc_direct_prepare(job->call->kernels, &panel, job->form)) return false;
    }
    return true;
}

static void sum_column(const job_t* job, const double* a, dim_t j, double* sums)
{
    const casc_kernels_t* kernels = job->call->kernels;
    const dim_t first = job->b.start[j], end = job->b.start[j + 1];
    casc_direct_t t = {.a = a,
                       .a_plane = job->rows * job->product->k,
                       .b_plane = job->b.plane,
                       .b_step = 1,
                       .a_has_lo = job->product->a.type != CASC_FP64,
                       .b_has_lo = job->product->b.type != CASC_FP64,
                       .n = CASC_DIRECT_NR,
                       .group = job->form.group,
                       .sums = sums,
                       .ld = kernels->lanes,
                       .plane = job->rows * COLUMNS};
    for (ptrdiff_t plane = 0; first == end && plane < job->form.planes; plane++)
        memset(sums + plane * t.plane, 0, (size_t)job->rows * sizeof *sums);
    for (dim_t p = first; p < end; p += t.depth) {
        t.b = job->b.planes + p;
        t.steps = job->b.steps + p;
        t.depth = job->form.wide ? casc_min(end - p, CASC_WIDE_DEPTH) : end - p;
        t.fresh = p == first;
        if (job->form.wide)
            kernels->direct_wide(&t, job->form.limbs);
        else
            kernels->direct(&t);
    }
}

// Returns whether any entry was left over.
static bool multiply_strip(const job_t* job, casc_rect_t strip, const buffers_t* buffers)
{
    const casc_update_t* update = &job->product->update;
    bool left = false;
    for (dim_t j = 0; j < strip.n; j += COLUMNS) {
        const casc_tile_t tile = {.at = {strip.i, strip.m, j, casc_min(COLUMNS, strip.n - j)},
                                  .sums = buffers->sums,
                                  .ld = job->rows,
                                  .plane = job->rows * COLUMNS,
                                  .limbs = job->form.limbs,
                                  .wide = job->form.wide,
                                  .overflowed = job->form.wide ? NULL : &job->left_over};
        if (!casc_output_meets(&update->c, tile.at)) continue;
        casc_ahead_t ahead = casc_output_ahead(&update->c, tile.at);
        const dim_t share = casc_ahead_share(&ahead, tile.at.n);
        for (dim_t c = 0; c < tile.at.n; c++) {
            casc_prefetch_some(&ahead, share);
            sum_column(job, buffers->a, j + c, buffers->sums + c * job->rows);
        }
        left |= job->call->kernels->store(update, &tile);
    }
    return left;
}

static void do_strip(void* context, dim_t task, int worker)
{
    job_t* job = context;
    const casc_product_t* product = job->product;
    double since = casc_clock(job->call);
    const casc_rect_t strip = {task * job->rows, casc_min(job->rows, product->m - task * job->rows),
                               0, product->n};
    buffers_t buffers;
    lay_out(job, job->space + (size_t)worker * job->worker_bytes, &buffers);
    const bool finite = pack_strip(job, strip, buffers.a);
    for (dim_t j = 0; !finite && j < strip.n; j++)
        memset(job->left_over.bits + j * job->left_over.ld + strip.i / 8, 0xff,
               (size_t)job->rows / 8);
    if (!finite || multiply_strip(job, strip, &buffers))
        __atomic_store_n(&job->any_left, true, __ATOMIC_RELAXED);
    casc_lap(job->call, BLIS_CASC_PHASE_PRODUCTS, &since);
}

// The cost is fixed + each * (the elements of B that are not zero).
typedef struct {
    double fixed, each;
} costs_t;

static costs_t costs_of(const casc_call_t* call, const casc_product_t* product, dim_t rows,
                        dim_t columns)
{
    const double m = (double)casc_round_up(rows, (dim_t)CASC_DIRECT_NR * call->kernels->lanes),
                 n = (double)columns, k = (double)product->k;
    const casc_direct_costs_t direct = casc_direct_costs(product);
    return (costs_t){8000 + m * k * direct.element + n * k * 40 + m * n * (direct.entry + 20),
                     300 + m * direct.term * 1.1};
}

static bool multiply(job_t* job, double cost)
{
    casc_call_t* call = job->call;
    const casc_product_t* product = job->product;
    const dim_t strips = casc_ceil_div(product->m, job->rows);
    job->left_over.ld = strips * job->rows / 8;
    const casc_block_t set = casc_allocate(call, (size_t)(job->left_over.ld * product->n + 1));
    if (!set.at) return false;
    job->left_over.bits = memset(set.at, 0, set.bytes);
    job->worker_bytes = lay_out(job, NULL, &(buffers_t){0});
    // Fewer threads must do whatever more can, so that the number changes no bit.
    casc_block_t space = {0};
    int workers = (int)casc_min(casc_workers_for(call, cost), strips);
    while (workers > 0 &&
           !(space = casc_allocate_kept(call, (size_t)workers * job->worker_bytes)).at)
        workers /= 2;
    job->space = space.at;
    if (space.at) casc_parallel(workers, strips, do_strip, job);
    casc_free(call, space);
    if (job->any_left) {
        casc_product_t rest = *product;
        rest.update.subset = job->left_over;
        casc_direct_run(call, &rest, BLIS_CASC_PHASE_PRODUCTS);
    }
    casc_free(call, set);
    return space.at != NULL;
}

bool casc_sparse_run(casc_call_t* call, const casc_product_t* product, double rival)
{
    if (product->k > INT32_MAX) return false;
    // For A and for B as the sparse one. A's strips of C run across its columns, which costs more.
    const dim_t parts = 1 + product->update.c.is_complex;
    const dim_t lines[2] = {product->m / parts, product->n};
    costs_t costs[2];
    double most[2], estimate[2];
    for (int which = 0; which < 2; which++) {
        const double elements = (double)lines[which] * (double)product->k;
        costs[which] = costs_of(call, product, lines[!which] * parts, lines[which]);
        costs[which].fixed *= which ? 1 : 1.1;
        most[which] = fmin((0.9 * rival - costs[which].fixed) / costs[which].each, elements / 2);
        const double density = most[which] <= 0
                                   ? INFINITY
                                   : casc_probe_density(which ? &product->b : &product->a,
                                                        which ? product->n : product->m, product->k,
                                                        most[which] / elements);
        estimate[which] = costs[which].fixed + costs[which].each * density * elements;
    }
    const int which = estimate[1] <= estimate[0];
    if (estimate[which] >= rival) return false;

    const casc_product_t oriented = which ? *product : casc_product_transposed(product);
    job_t job = {.call = call,
                 .product = &oriented,
                 .form = casc_direct_form(product),
                 .rows = (dim_t)CASC_DIRECT_NR * call->kernels->lanes};
    // The look is paid for by now, so anything that is not slower will do.
    const bool done = casc_sparse_pack(call, &oriented, 1.25 * most[which], &job.b) &&
                      multiply(&job, estimate[which]);
    casc_free(call, job.b.elements);
    casc_free(call, job.b.pattern);
    return done;
}
