// Finds an operand's zeros, and packs the rest.
#include "casc_sparse.h"
#include "casc_parallel.h"

enum { PROBES = 64, TASK_LINES = 64 };

// Multiples of two irrational numbers cover the operand evenly, and follow no diagonal or band.
// Dense data is left after a few probes.
double casc_probe_density(const casc_operand_t* op, dim_t lines, dim_t k, double most)
{
    uint32_t x = 0x40000000, y = 0xd0000000;
    int stored = 0, found = 0;
    for (int probe = 0; probe < PROBES; probe++, x += 0xc13fa9a9, y += 0x91e10da5) {
        const dim_t line = (dim_t)(x * 0x1p-32 * (double)lines),
                    step = (dim_t)(y * 0x1p-32 * (double)k);
        if (casc_is_structural_zero(op, line, step)) continue;
        stored++;
        found += !casc_looks_zero(op, line, step);
        if (found > most * stored + 2) return INFINITY;
    }
    return stored > 0 ? (double)found / stored : 0;
}

typedef struct {
    casc_call_t* call;
    const casc_product_t* product;
    casc_phase_t phase;
    casc_masks_t masks;
    dim_t words;
    casc_sparse_t* b;
} packer_t;

static size_t lay_out_pattern(packer_t* p, char* base)
{
    casc_arena_t arena = {base, 0};
    p->masks.at = casc_take(&arena, p->words * p->masks.ld, sizeof(uint32_t));
    p->b->start = casc_take(&arena, p->product->n + 1, sizeof(dim_t));
    return arena.used;
}

static size_t lay_out_elements(const packer_t* p, char* base)
{
    casc_sparse_t* b = p->b;
    casc_arena_t arena = {base, 0};
    b->plane = casc_round_up(b->start[p->product->n] + 1, CASC_SLACK);
    b->steps = casc_take(&arena, b->plane, sizeof(int32_t));
    b->planes = casc_take(
        &arena, b->plane * casc_max(p->product->update.c.type->limbs, p->product->b.x.type->words),
        sizeof(double));
    return arena.used;
}

// The two parts of a complex element are kept or dropped together.
static uint32_t mask_of(const packer_t* p, dim_t j, dim_t word)
{
    const uint32_t mask = p->masks.at[word * p->masks.ld + j];
    return casc_complex_shift(p->product) ? casc_whole_elements(mask) : mask;
}

static void mask_chunk(void* context, casc_span_t chunk, const casc_keys_t* keys,
                       casc_ahead_t ahead)
{
    const packer_t* p = context;
    p->call->kernels->line_masks(keys, chunk.step,
                                 (casc_masks_t){p->masks.at + chunk.line, p->masks.ld}, ahead);
}

// Leaves each column's count where its end will be.
static void count_task(void* context, dim_t task, int worker)
{
    (void)worker;
    packer_t* p = context;
    double since = casc_clock(p->call);
    const dim_t first = task * TASK_LINES, end = casc_min(first + TASK_LINES, p->product->n);
    casc_walk_keys(p->call->kernels, &p->product->b,
                   (casc_span_t){first, end - first, 0, p->product->k}, mask_chunk, p);
    for (dim_t word = 0; word < p->words; word++)
        for (dim_t j = first; j < end; j++)
            if (p->masks.at[word * p->masks.ld + j])
                p->b->start[j + 1] += __builtin_popcount(mask_of(p, j, word));
    casc_lap(p->call, p->phase, &since);
}

// Copies the elements of column j that are not zero, a run of adjacent ones at a time, and notes
// their steps.
static void fill_column(const packer_t* p, dim_t j)
{
    const casc_sparse_t* b = p->b;
    dim_t at = b->start[j];
    for (dim_t word = 0; at < b->start[j + 1]; word++) {
        for (uint64_t mask = mask_of(p, j, word); mask; mask &= mask + (mask & -mask)) {
            const int first = __builtin_ctzll(mask), run = __builtin_ctzll(~(mask >> first));
            casc_panel_t panel = {
                .width = 1, .depth = run, .at = b->planes + at, .plane = b->plane};
            casc_gather(p->call->kernels, &p->product->b,
                        (casc_span_t){j, 1, 32 * word + first, run}, &panel);
            for (int step = first; step < first + run; step++)
                b->steps[at++] = (int32_t)(32 * word + step);
        }
    }
}

static void fill_task(void* context, dim_t task, int worker)
{
    (void)worker;
    const packer_t* p = context;
    double since = casc_clock(p->call);
    for (dim_t j = task * TASK_LINES; j < casc_min((task + 1) * TASK_LINES, p->product->n); j++)
        fill_column(p, j);
    casc_lap(p->call, p->phase, &since);
}

bool casc_sparse_pack(casc_call_t* call, const casc_product_t* product, casc_phase_t phase,
                      double most, casc_sparse_t* b)
{
    const dim_t n = product->n, tasks = casc_ceil_div(n, TASK_LINES);
    packer_t p = {call, product, phase, {NULL, tasks * TASK_LINES}, casc_ceil_div(product->k, 32),
                  b};
    b->pattern = casc_allocate(call, lay_out_pattern(&p, NULL));
    if (!b->pattern.at) return false;
    memset(b->pattern.at, 0, lay_out_pattern(&p, b->pattern.at));
    casc_parallel(casc_workers_for(call, 20.0 * (double)n * (double)product->k), tasks, count_task,
                  &p);
    for (dim_t j = 0; j < n; j++)
        b->start[j + 1] += b->start[j];
    const dim_t count = b->start[n];
    if ((double)count > most) return false;

    b->elements = casc_allocate(call, lay_out_elements(&p, NULL));
    if (!b->elements.at) return false;
    lay_out_elements(&p, b->elements.at);
    casc_parallel(casc_workers_for(call, 500.0 * (double)count), tasks, fill_task, &p);
    const casc_type_t* type = product->b.x.type;
    for (ptrdiff_t w = 0; w < type->words; w++)
        memset(b->planes + w * b->plane + count, 0, (size_t)(b->plane - count) * sizeof(double));
    return casc_kernels_of(call->kernels, type)
        ->normalise(
            &(casc_panel_t){.width = 1, .depth = b->plane, .at = b->planes, .plane = b->plane},
            product->update.c.type);
}
