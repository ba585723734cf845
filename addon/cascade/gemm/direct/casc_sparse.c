// The loops for a sparse B. A task packs a strip of A over the whole of k, and each element of B
// picks its step of that strip.
//
// Zero times Inf is NaN, so no zero may be skipped beside a strip that holds Inf or NaN. Those
// strips, and any entry that overflows, are left to the dense loops.
//
// syr2k with one sparse operand is P + P^T for the sparse product P of its two. All strips are then
// packed first, and the sums of a tile start from those of its mirror image.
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
    casc_phase_t phase;
    casc_direct_form_t form;
    dim_t rows;     // of a strip
    double* strips; // all of them if the transpose is added, and otherwise null
    casc_sparse_t b;
    casc_set_t left_over;
    bool any_left;
    char* space;
    size_t worker_bytes;
} job_t;

typedef struct {
    double *a, *sums, *mirror;
} buffers_t;

static dim_t strip_size(const job_t* job)
{
    return casc_panel_planes(job->product, job->form) * job->rows * job->product->k;
}

static size_t lay_out(const job_t* job, char* base, buffers_t* buffers)
{
    casc_arena_t arena = {base, 0};
    const dim_t tile = job->form.planes * job->rows * COLUMNS;
    buffers->a = casc_take(&arena, job->strips ? 0 : strip_size(job), sizeof(double));
    buffers->sums = casc_take(&arena, tile, sizeof(double));
    buffers->mirror = casc_take(&arena, job->strips ? tile : 0, sizeof(double));
    return arena.used;
}

static casc_rect_t strip_at(const job_t* job, dim_t index)
{
    const dim_t i = index * job->rows;
    return (casc_rect_t){i, casc_min(job->rows, job->product->m - i), 0, job->product->n};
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
                              .at = to + p * job->rows,
                              .plane = k * job->rows};
        casc_prefetch_all(casc_span_ahead(a, next));
        casc_gather(job->call->kernels, a, span, &panel);
        if (!casc_kernels_of(job->call->kernels, a->x.type)
                 ->normalise(&panel, job->product->update.c.type))
            return false;
    }
    return true;
}

static void sum_column(const job_t* job, const double* a, dim_t j, double* sums, bool fresh)
{
    const casc_kernels_t* kernels = job->call->kernels;
    const dim_t first = job->b.start[j], end = job->b.start[j + 1];
    const casc_direct_t t = {.a = a,
                             .b = job->b.planes + first,
                             .steps = job->b.steps + first,
                             .depth = end - first,
                             .fresh = fresh,
                             .a_plane = job->rows * job->product->k,
                             .b_plane = job->b.plane,
                             .a_has_lo = job->product->a.x.type->words > 1,
                             .b_has_lo = job->product->b.x.type->words > 1,
                             .n = CASC_DIRECT_NR,
                             .group = job->form.group,
                             .sums = sums,
                             .ld = kernels->lanes,
                             .plane = job->rows * COLUMNS};
    for (ptrdiff_t plane = 0; fresh && first == end && plane < job->form.planes; plane++)
        memset(sums + plane * t.plane, 0, (size_t)job->rows * sizeof *sums);
    kernels->direct(&t, job->form.limbs);
}

// Sets the sums of a square tile to the transpose of those across the diagonal.
static void mirror_sums(const job_t* job, casc_rect_t at, const buffers_t* buffers)
{
    const dim_t side = job->rows;
    for (dim_t i = 0; i < at.m; i++)
        sum_column(job, job->strips + at.j / side * strip_size(job), at.i + i,
                   buffers->mirror + i * side, true);
    for (dim_t first = 0; first < job->form.planes * side * COLUMNS; first += side * COLUMNS)
        for (dim_t j = 0; j < side; j++)
            for (dim_t i = 0; i < side; i++)
                buffers->sums[first + j * side + i] =
                    i < at.m ? buffers->mirror[first + i * side + j] : 0;
}

// Returns whether any entry was left over.
static bool multiply_strip(const job_t* job, casc_rect_t strip, const buffers_t* buffers)
{
    const casc_update_t* update = &job->product->update;
    const dim_t columns = job->strips ? job->rows : COLUMNS;
    bool left = false;
    for (dim_t j = 0; j < strip.n; j += columns) {
        const casc_tile_t tile = {.at = {strip.i, strip.m, j, casc_min(columns, strip.n - j)},
                                  .sums = buffers->sums,
                                  .ld = job->rows,
                                  .plane = job->rows * COLUMNS,
                                  .limbs = job->form.limbs,
                                  .overflowed = &job->left_over};
        if (!casc_output_meets(update, tile.at)) continue;
        casc_ahead_t ahead = casc_output_ahead(update, tile.at);
        const dim_t share = casc_ahead_share(&ahead, tile.at.n);
        if (job->strips) mirror_sums(job, tile.at, buffers);
        for (dim_t c = 0; c < tile.at.n; c++) {
            casc_prefetch_some(&ahead, share);
            sum_column(job, buffers->a, j + c, buffers->sums + c * job->rows, !job->strips);
        }
        left |= casc_store(job->call->kernels, update, &tile);
    }
    return left;
}

static void do_strip(void* context, dim_t task, int worker)
{
    job_t* job = context;
    double since = casc_clock(job->call);
    const casc_rect_t strip = strip_at(job, task);
    buffers_t buffers;
    lay_out(job, job->space + (size_t)worker * job->worker_bytes, &buffers);
    if (job->strips) buffers.a = job->strips + task * strip_size(job);
    const bool finite = job->strips || pack_strip(job, strip, buffers.a);
    for (dim_t j = 0; !finite && j < strip.n; j++)
        memset(job->left_over.bits + j * job->left_over.ld + strip.i / 8, 0xff,
               (size_t)job->rows / 8);
    if (!finite || multiply_strip(job, strip, &buffers))
        __atomic_store_n(&job->any_left, true, __ATOMIC_RELAXED);
    casc_lap(job->call, job->phase, &since);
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

// `whole` is the product as it was given, or transposed.
static bool multiply(job_t* job, const casc_product_t* whole, double cost)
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
        casc_product_t rest = *whole;
        rest.update.subset = job->left_over;
        casc_direct_run(call, &rest, job->phase);
    }
    casc_free(call, set);
    return space.at != NULL;
}

static bool multiply_with_transpose(job_t* job, const casc_product_t* whole, double cost)
{
    const dim_t strips = casc_ceil_div(whole->m, job->rows);
    const casc_block_t all =
        casc_allocate(job->call, (size_t)(strips * strip_size(job)) * sizeof(double));
    job->strips = (double*)all.at;
    bool done = all.at != NULL;
    double since = casc_clock(job->call);
    for (dim_t s = 0; done && s < strips; s++)
        done = pack_strip(job, strip_at(job, s), job->strips + s * strip_size(job));
    casc_lap(job->call, job->phase, &since);
    done = done && multiply(job, whole, cost);
    casc_free(job->call, all);
    return done;
}

// An operand to be taken as the sparse one.
typedef struct {
    int which;
    double most, cost; // of its elements that are not zero; as estimated, or INFINITY
} candidate_t;

// Estimates the cost with either operand as the sparse one, for a product that is to be done
// `times` times, and returns the better if it beats the rival.
static candidate_t probe(const casc_call_t* call, const casc_product_t* product, double times,
                         double rival)
{
    const dim_t parts = 1 + casc_complex_shift(product);
    const dim_t lines[2] = {product->m / parts, product->n};
    candidate_t best = {.cost = INFINITY};
    for (int which = 0; which < 2; which++) {
        const double elements = (double)lines[which] * (double)product->k;
        costs_t costs = costs_of(call, product, lines[!which] * parts, lines[which]);
        // With A as the sparse one, strips run across the columns of C.
        costs = (costs_t){costs.fixed * (which ? 1 : 1.1) * times, costs.each * times};
        const double most = fmin((0.9 * rival - costs.fixed) / costs.each, elements / 2);
        if (most <= 0) continue;
        const double density =
            casc_probe_density(casc_operand_of(product, which), casc_lines_of(product, which),
                               product->k, most / elements);
        const double cost = costs.fixed + costs.each * density * elements;
        if (cost < rival && cost <= best.cost) best = (candidate_t){which, most, cost};
    }
    return best;
}

bool casc_sparse_run(casc_call_t* call, const casc_product_t* product, double rival,
                     casc_phase_t phase)
{
    if (product->k > INT32_MAX) return false;
    casc_product_t part = *product;
    candidate_t sparse = probe(call, product, 1, rival);
    // syr2k may be done as P + P^T, with half the depth. Only a part of C that lies on the diagonal
    // holds its own mirror image.
    const bool halved = sparse.cost == INFINITY && product->a.sequel && product->m == product->n &&
                        product->update.c.diagonal == 0;
    if (halved) {
        part.k /= 2;
        part.a.sequel = part.b.sequel = NULL;
        sparse = probe(call, &part, 2, rival);
    }
    if (sparse.cost == INFINITY) return false;
    if (sparse.which == 0) part = casc_product_transposed(&part);
    if (halved) part.update = product->update;

    // Two sums may each end in a short group, which is like one more group in all.
    const casc_type_t* type = product->update.c.type;
    casc_product_t longest = *product;
    longest.k += halved ? CASC_DIRECT_MAX_GROUP : 0;
    if (casc_direct_group(type, type->limbs, longest.k, casc_bound_depth(product)) == 0)
        return false;
    job_t job = {.call = call,
                 .product = &part,
                 .phase = phase,
                 .form = casc_direct_form(&longest),
                 .rows = (dim_t)CASC_DIRECT_NR * call->kernels->lanes};
    // The probes are paid for by now, so the limit on B's elements is eased to where skipping zeros
    // is merely no slower.
    const bool done = !job.form.wide &&
                      casc_sparse_pack(call, &part, phase, 1.25 * sparse.most, &job.b) &&
                      (halved ? multiply_with_transpose(&job, product, sparse.cost)
                              : multiply(&job, &part, sparse.cost));
    casc_free(call, job.b.elements);
    casc_free(call, job.b.pattern);
    return done;
}
