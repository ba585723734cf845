// The direct engine's loops. A task owns a block of C and keeps its sums to itself over the whole
// of k, so C is written once and no entry depends on how C was cut up.
//
// A block is first done in plain limbs. Entries that come out Inf or NaN, whether from
// their inputs or from an overflow on the way, are done again with wide numbers.
#include "casc_direct.h"
#include "casc_parallel.h"
#include "casc_workspace.h"

enum {
    NR = CASC_DIRECT_NR,
    MC = 128,
    NC = 256,
    KC = 128,
    SHORT_KC = CASC_WIDE_DEPTH, // also for streaming through columns; whole groups, like KC
    // Products that fit in this much need no allocation, and any product can make do with it.
    STACK_BYTES = 40 << 10,
    STACK_MC = 8,
    STACK_NC = 16
};

typedef struct {
    casc_call_t* call;
    const casc_product_t* product;
    casc_phase_t phase;
    dim_t mc, nc, kc, row_blocks;
    casc_direct_form_t form;
    char* space;
    size_t worker_bytes;
} job_t;

// One worker's buffers, and the block that it is working on.
typedef struct {
    const job_t* job;
    const casc_update_t* update;
    casc_rect_t at;
    casc_direct_form_t form;
    double *a, *b, *sums;
    uint8_t* overflowed;
} block_t;

// Vectors hold a power of two of lanes, 8 at most.
static dim_t whole_vectors(dim_t count)
{
    return (count + 7) & -8;
}

static size_t lay_out(const job_t* job, char* base, block_t* block)
{
    const dim_t k = job->product->k;
    const casc_direct_form_t wide = casc_widened(job->form);
    const dim_t per_line =
        casc_max(casc_panel_planes(job->product, job->form) * whole_vectors(casc_min(k, job->kc)),
                 casc_panel_planes(job->product, wide) * whole_vectors(casc_min(k, SHORT_KC)));
    casc_arena_t arena = {base, 0};
    block->a = casc_take(&arena, (job->nc <= NR ? job->call->kernels->lanes : job->mc) * per_line,
                         sizeof(double));
    block->b = casc_take(&arena, NR * per_line, sizeof(double));
    block->sums = casc_take(&arena, job->mc * job->nc * wide.planes, sizeof(double));
    block->overflowed = casc_take(&arena, job->mc / 8 * job->nc + 1, 1);
    return arena.used;
}

static bool is_wanted(const casc_update_t* update, casc_rect_t tile)
{
    if (!casc_output_meets(update, tile)) return false;
    if (!update->subset.bits) return true;
    unsigned rows = 0;
    for (dim_t j = tile.j; j < tile.j + tile.n; j++)
        rows |= casc_set_rows(&update->subset, tile.i, j);
    return (rows & ((1U << tile.m) - 1)) != 0;
}

// Packs a span into a panel whose shape and planes are set.
static void pack(const block_t* block, const casc_operand_t* op, casc_span_t span,
                 casc_panel_t panel)
{
    const casc_kernels_t* kernels = block->job->call->kernels;
    casc_gather(kernels, op, span, &panel);
    const casc_typed_kernels_t* typed = casc_kernels_of(kernels, op->x.type);
    // In two limbs the kernel takes an FP64 operand as it is, with no second plane.
    if (block->form.wide)
        typed->widen(&panel, block->form.limbs);
    else if (op->x.type->words > 1 || block->form.limbs > 2)
        typed->normalise(&panel, block->update->c.type);
    if (!block->form.wide || !casc_is_triangular(&op->x)) return;
    double* exps = panel.at + block->form.limbs * panel.plane;
    for (dim_t p = 0; p < span.steps; p++)
        for (dim_t l = 0; l < span.lines; l++)
            if (casc_is_structural_zero(op, span.line + l, span.step + p))
                exps[casc_panel_index(&panel, l, p)] = CASC_EXP_ABSENT;
}

// Runs the plain kernel on those of a tile's steps from `step` on that have terms. It begins with
// a whole group, so that no sum depends on where its tile begins.
static void add_terms(const casc_kernels_t* kernels, casc_direct_t t, int limbs, dim_t step,
                      casc_span_t terms)
{
    const dim_t first = casc_max(terms.step - step, 0) & -t.group;
    t.a += first * kernels->lanes;
    t.b += first * t.b_step;
    t.depth = casc_max(casc_min(terms.step + terms.steps - step, t.depth) - first, 1);
    kernels->direct(&t, limbs);
}

// Adds some steps to every tile that is wanted. A panel is packed when a tile first needs it.
static void add_steps(const block_t* block, dim_t step, dim_t steps)
{
    const job_t* job = block->job;
    const casc_product_t* product = job->product;
    const casc_kernels_t* kernels = job->call->kernels;
    const casc_rect_t at = block->at;
    const dim_t mr = kernels->lanes, planes = casc_panel_planes(product, block->form);
    // B is copied in vectors along k if its panel is narrower than one.
    const casc_panel_t b = {.width = NR,
                            .depth = steps,
                            .at = block->b,
                            .plane = whole_vectors(NR * steps),
                            .by_lines = (mr > NR || at.n < NR) && product->b.view == CASC_REAL};
    casc_direct_t t = {.b = block->b,
                       .a_plane = mr * steps,
                       .b_plane = b.plane,
                       .b_column = casc_panel_index(&b, 1, 0),
                       .b_step = casc_panel_index(&b, 0, 1),
                       .a_has_lo = product->a.x.type->words > 1,
                       .b_has_lo = product->b.x.type->words > 1,
                       .depth = steps,
                       .group = block->form.group,
                       .careful = block->form.careful,
                       .ld = job->mc,
                       .plane = job->mc * job->nc};
    // With one column of tiles, each panel of A is used once, and they all share one buffer.
    const dim_t a_stride = job->nc <= NR ? 0 : planes * steps;
    const bool triangular = casc_has_triangle(product);
    uint64_t a_packed = 0;
    for (dim_t j = 0; j < at.n; j += NR) {
        bool b_packed = false;
        t.n = casc_min(NR, at.n - j);
        for (dim_t i = 0, panel = 0; i < at.m; i += mr, panel++) {
            const casc_rect_t tile = {at.i + i, casc_min(mr, at.m - i), at.j + j, t.n};
            // Tiles, unlike blocks, are the same for any number of threads, and so are the
            // structural zeros that an entry meets.
            const casc_span_t terms =
                triangular ? casc_terms_of(product, tile) : (casc_span_t){.steps = product->k};
            if (!is_wanted(block->update, tile) || step + steps <= terms.step ||
                step >= terms.step + terms.steps)
                continue;
            t.fresh = step <= terms.step;
            double* a = block->a + i * a_stride;
            if (!b_packed) pack(block, &product->b, (casc_span_t){tile.j, tile.n, step, steps}, b);
            if (!a_stride || !(a_packed >> panel & 1))
                pack(block, &product->a, (casc_span_t){tile.i, tile.m, step, steps},
                     (casc_panel_t){.width = mr, .depth = steps, .at = a, .plane = t.a_plane});
            b_packed = true;
            if (a_stride) a_packed |= (uint64_t)1 << panel;
            t.a = a;
            t.sums = block->sums + j * t.ld + i;
            if (block->form.wide)
                kernels->direct_wide(&t, block->form.limbs);
            else if (triangular)
                add_terms(kernels, t, block->form.limbs, step, terms);
            else
                kernels->direct(&t, block->form.limbs);
        }
    }
}

// Computes and stores a block. Returns whether any entry was left in the set of overflows.
static bool do_pass(const block_t* block, const casc_set_t* overflowed)
{
    const job_t* job = block->job;
    const casc_product_t* product = job->product;
    const casc_rect_t at = block->at;
    const dim_t kc = block->form.wide ? SHORT_KC : job->kc;
    for (dim_t p = 0; p < product->k; p += kc)
        add_steps(block, p, casc_min(kc, product->k - p));
    const casc_tile_t tile = {.at = at,
                              .sums = block->sums,
                              .ld = job->mc,
                              .plane = job->mc * job->nc,
                              .limbs = block->form.limbs,
                              .wide = block->form.wide,
                              .overflowed = overflowed};
    return casc_store(job->call->kernels, block->update, &tile);
}

static void do_block(void* context, dim_t task, int worker)
{
    const job_t* job = context;
    const casc_product_t* product = job->product;
    const dim_t column = task < job->row_blocks ? 0 : task / job->row_blocks;
    const dim_t i = (task - column * job->row_blocks) * job->mc, j = column * job->nc;
    block_t block = {
        .job = job,
        .update = &product->update,
        .at = {i, casc_min(job->mc, product->m - i), j, casc_min(job->nc, product->n - j)},
        .form = job->form};
    if (!casc_output_meets(&product->update, block.at)) return;
    double since = casc_clock(job->call);
    lay_out(job, job->space + (size_t)worker * job->worker_bytes, &block);
    const casc_set_t overflowed = {block.overflowed, job->mc / 8, i, j};
    memset(overflowed.bits, 0, (size_t)(overflowed.ld * job->nc));
    if (do_pass(&block, block.form.wide ? NULL : &overflowed)) {
        casc_update_t again = product->update;
        again.subset = overflowed;
        block.update = &again;
        block.form = casc_widened(block.form);
        do_pass(&block, NULL);
    }
    casc_lap(job->call, job->phase, &since);
}

// Sets the block sizes, and returns the number of blocks.
static dim_t cut_up(job_t* job, dim_t mc, dim_t nc)
{
    const casc_product_t* product = job->product;
    job->mc = casc_even_block(product->m, mc, 8);
    job->nc = casc_even_block(product->n, nc, NR);
    job->row_blocks = product->m <= job->mc ? 1 : casc_ceil_div(product->m, job->mc);
    job->worker_bytes = lay_out(job, NULL, &(block_t){0});
    return job->row_blocks * (product->n <= job->nc ? 1 : casc_ceil_div(product->n, job->nc));
}

// Shrinks the blocks until the workers can share them evenly, or they are too small to pay.
static dim_t share_out(job_t* job, dim_t mc, int workers)
{
    dim_t tasks = cut_up(job, mc, NC);
    while (tasks % workers != 0 && tasks < 8 * (dim_t)workers && casc_max(job->mc, job->nc) > 16)
        tasks = job->mc >= job->nc ? cut_up(job, job->mc / 2, job->nc)
                                   : cut_up(job, job->mc, job->nc / 2);
    return tasks;
}

void casc_direct_packed(casc_call_t* call, const casc_product_t* product, casc_phase_t phase)
{
    job_t job = {.call = call,
                 .product = product,
                 .phase = phase,
                 .kc = KC,
                 .form = casc_direct_form(product)};
    if (job.form.planes > 2 || casc_operand_words(product) > 2) job.kc = KC / 2;
    // A matrix times a few vectors reads A once: down a few columns at a time, if that is how it
    // lies.
    const bool streams = product->n <= NR && casc_lies_by_columns(&product->a.x);
    if (streams || job.form.wide) job.kc = SHORT_KC;

    int workers = casc_workers_for(call, casc_direct_cost(call, product));
    dim_t tasks = share_out(&job, streams ? 8 * MC : MC, workers);
    char stack[STACK_BYTES] CASC_ALIGNED;
    casc_block_t space = {0};
    if (workers > 1 || job.worker_bytes > STACK_BYTES) {
        workers = (int)casc_min(casc_min(workers, tasks),
                                (dim_t)(casc_workspace_left(call) / job.worker_bytes));
        if (workers > 0) space = casc_allocate_kept(call, (size_t)workers * job.worker_bytes);
        if (!space.at) {
            workers = 1;
            tasks = cut_up(&job, STACK_MC, STACK_NC);
        }
    }
    job.space = space.at ? space.at : stack;
    casc_parallel(workers, tasks, do_block, &job);
    casc_free(call, space);
}

void casc_direct_run(casc_call_t* call, const casc_product_t* product, casc_phase_t phase)
{
    if (phase == BLIS_CASC_PHASE_PRODUCTS && casc_direct_vector(call, product)) return;
    casc_direct_packed(call, product, phase);
}
