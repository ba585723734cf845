#include "casc_int8_long.h"
#include "casc_int8.h"
#include "casc_moduli.h"
#include "casc_parallel.h"
#include "casc_workspace.h"

enum { TASK_GROUPS = 64, STEPS_AHEAD = 4 };

typedef struct {
    casc_int8_t job; // first, so that a pointer to it leads here
    const casc_integers_t* integers;
    const casc_long_moduli_t* moduli;
    int which;         // is being converted
    dim_t first_group; // and those before this are in place
} long_job_t;

static int32_t* scratch_of(const casc_int8_t* job, int worker)
{
    return job->blocking.words + (size_t)worker * job->blocking.worker_bytes / sizeof(int32_t);
}

// Writes an element of the block, or a zero outside it, as casc_long_reduce_t wants it.
static void put_element(const long_job_t* x, dim_t line, dim_t step, int words, int32_t* to)
{
    const casc_int8_t* job = &x->job;
    const ptrdiff_t plane = (ptrdiff_t)CASC_LONG_VECTORS * job->blocking.format->mr;
    const int count = (words + 1) / 2;
    uint64_t integer[CASC_LONG_WORDS64];
    const casc_span_t block = casc_int8_span(job, x->which);
    if (line < block.lines && step < block.steps)
        x->integers->load(x->integers->context, x->which, block.line + line, block.step + step,
                          integer, count);
    else
        memset(integer, 0, (size_t)count * sizeof *integer);
    for (ptrdiff_t l = 0; l < count; l++) {
        const uint64_t coded = integer[l] ^ 0x8000800080008000U;
        to[2 * l * plane] = (int32_t)coded;
        if (2 * l + 1 < words) to[(2 * l + 1) * plane] = (int32_t)(coded >> 32);
    }
    to[(words - 1) * plane] ^= INT32_MIN;
}

// Prefetches one group of two steps of a panel.
static void prefetch(const long_job_t* x, dim_t line, dim_t width, dim_t step)
{
    const casc_span_t block = casc_int8_span(&x->job, x->which);
    x->integers->prefetch(x->integers->context, x->which,
                          (casc_span_t){block.line + line, casc_min(width, block.lines - line),
                                        block.step + step, casc_min(2, block.steps - step)});
}

static dim_t tasks_per_panel(const long_job_t* x)
{
    return casc_ceil_div(x->job.size.groups - x->first_group, TASK_GROUPS);
}

// A panel is a row of lanes, one for each group of two steps and each line.
static void convert_task(void* context, dim_t task, int worker)
{
    const long_job_t* x = context;
    const casc_int8_t* job = &x->job;
    const casc_blocking_t* b = &job->blocking;
    double since = casc_clock(job->call);
    const casc_residues_t* residues = x->which ? &b->b : &b->a;
    const dim_t width = x->which ? b->format->nr : b->format->mr, lanes = b->format->mr / 2,
                panel = task / tasks_per_panel(x),
                first = x->first_group + task % tasks_per_panel(x) * TASK_GROUPS;
    int32_t* words = scratch_of(job, worker);
    casc_long_reduce_t reduce = {.moduli = x->moduli,
                                 .words = words,
                                 .word_count = casc_int8_long_words(job->plan, x->which),
                                 .to = residues->first.at + panel * residues->first.stride +
                                       first * width * (dim_t)sizeof(int32_t),
                                 .plane = residues->plane,
                                 .stream = casc_int8_streams(b, residues)};
    dim_t line = 0, step = 2 * first;
    for (dim_t left = casc_min(TASK_GROUPS, job->size.groups - first) * width / lanes; left > 0;
         left -= CASC_LONG_VECTORS) {
        reduce.vectors = (int)casc_min(left, CASC_LONG_VECTORS);
        for (dim_t v = 0; v < reduce.vectors; v++) {
            for (dim_t lane = 0; lane < lanes; lane++) {
                for (dim_t g = 0; g < 2; g++)
                    put_element(x, panel * width + line, step + g, reduce.word_count,
                                words + (2 * v + g) * lanes + lane);
                if (++line < width) continue;
                line = 0;
                step += 2;
                prefetch(x, panel * width, width, step + STEPS_AHEAD);
            }
        }
        b->kernels->reduce_long(&reduce);
        reduce.to += CASC_LONG_VECTORS * lanes * (dim_t)sizeof(int32_t);
    }
    b->kernels->stream_fence();
    casc_lap(job->call, BLIS_CASC_PHASE_CONVERT, &since);
}

static void convert_from(long_job_t* x, int which, dim_t first_group)
{
    const casc_tiles_t size = x->job.size;
    x->which = which;
    x->first_group = first_group;
    casc_parallel(x->job.blocking.workers, (which ? size.columns : size.rows) * tasks_per_panel(x),
                  convert_task, x);
}

static void convert(casc_int8_t* job, int which)
{
    convert_from((long_job_t*)job, which, 0);
}

// Stairs have too few columns of tiles for the workers, so a task is some columns of one.
static dim_t task_columns(const casc_int8_t* job)
{
    return job->n <= CASC_LONG_STAIR ? 1 : job->blocking.format->nr;
}

static void assemble_task(void* context, dim_t task, int worker)
{
    const long_job_t* x = context;
    const casc_int8_t* job = &x->job;
    const casc_blocking_t* b = &job->blocking;
    double since = casc_clock(job->call);
    const dim_t mr = b->format->mr, nr = b->format->nr;
    int32_t* scratch = scratch_of(job, worker);
    uint64_t* entries = (uint64_t*)(scratch + mr * (b->moduli / 2 + 1));
    // Down the columns, so that the hardware prefetches C's elements and the words that they point
    // to.
    const dim_t end = casc_min((task + 1) * task_columns(job), job->n);
    for (dim_t j = task * task_columns(job); j < end; j++) {
        for (dim_t i = 0; i < job->m; i += mr) {
            const casc_rect_t at = {job->i + i, casc_min(mr, job->m - i), job->j + j, 1};
            if (!casc_output_meets(&job->product->update, at)) continue;
            b->kernels->rebuild_long(
                &(casc_long_rebuild_t){x->moduli,
                                       b->c.first.at + j / nr * b->c.first.stride +
                                           (i * nr + j % nr * mr) * b->format->bytes,
                                       b->c.plane, scratch, entries});
            x->integers->store(x->integers->context, at, entries, mr, x->moduli->words64);
        }
    }
    casc_lap(job->call, BLIS_CASC_PHASE_ASSEMBLE, &since);
}

static void assemble(casc_int8_t* job)
{
    casc_parallel(job->blocking.workers, casc_ceil_div(job->n, task_columns(job)), assemble_task,
                  job);
}

casc_plan_t casc_long_plan(const int bits[2], dim_t k)
{
    return (casc_plan_t){.parts = casc_long_moduli_count(bits[0] + bits[1], k),
                         .part_bytes = 2,
                         .bits = {bits[0], bits[1]},
                         .depth = k,
                         .is_long = true};
}

double casc_long_cost(const casc_call_t* call, const casc_product_t* product,
                      const casc_plan_t* plan)
{
    return casc_int8_cost(call, product, plan);
}

bool casc_long_run(casc_call_t* call, const casc_product_t* product, const casc_plan_t* plan,
                   const casc_integers_t* integers)
{
    const casc_long_moduli_t* moduli = casc_long_moduli(plan->parts);
    if (!moduli) return false;
    long_job_t x = {.job = {call, product, plan, convert, assemble, .of_c = moduli->of_c},
                    .integers = integers,
                    .moduli = moduli};
    return casc_int8_run(&x.job);
}

// One block for a stair of full depth, on as many workers as fit. Whether it fits does not depend
// on the threads.
static casc_block_t allocate_stair(casc_int8_t* job)
{
    casc_blocking_t* b = &job->blocking;
    casc_product_t stair = *job->product;
    stair.n = CASC_LONG_STAIR;
    const double cost = casc_int8_cost(job->call, &stair, job->plan);
    const size_t limit = casc_workspace_left(job->call);
    casc_int8_block(b, job->call, &stair, job->plan, casc_workers_for(job->call, cost / 8),
                    SIZE_MAX);
    b->levels = 0;
    if (casc_int8_lay_out(b, NULL) > limit) b->workers = 1;
    const casc_block_t space = casc_allocate_kept(job->call, casc_int8_lay_out(b, NULL));
    if (space.at) casc_int8_lay_out(b, space.at);
    return space;
}

void casc_long_run_stairs(casc_call_t* call, const casc_product_t* product, const casc_plan_t* plan,
                          const casc_integers_t* integers,
                          bool (*climb)(const void* context, dim_t j))
{
    const casc_long_moduli_t* moduli = casc_long_moduli(plan->parts);
    if (!moduli) return;
    long_job_t x = {.job = {call, product, plan, .of_c = moduli->of_c, .m = product->m},
                    .integers = integers,
                    .moduli = moduli};
    casc_int8_t* job = &x.job;
    const casc_block_t space = allocate_stair(job);
    if (!space.at) return;
    for (job->j = CASC_LONG_STAIR; climb(integers->context, job->j); job->j += CASC_LONG_STAIR) {
        const dim_t groups = job->size.groups;
        job->k = job->j;
        job->n = casc_min(CASC_LONG_STAIR, product->n - job->j);
        job->size = casc_int8_tiles(&job->blocking, job->m, job->n, job->k);
        convert_from(&x, 0, groups);
        convert(job, 1);
        casc_int8_multiply(job);
        assemble(job);
    }
    casc_free(call, space);
}
