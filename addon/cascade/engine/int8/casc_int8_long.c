#include "casc_int8_long.h"
#include "casc_int8.h"
#include "casc_moduli.h"
#include "casc_parallel.h"

enum { TASK_GROUPS = 64, STEPS_AHEAD = 4 };

typedef struct {
    casc_int8_t job; // first, so that a pointer to it leads here
    const casc_integers_t* integers;
    const casc_long_moduli_t* moduli;
    int which; // is being converted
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
    uint64_t limbs[CASC_LONG_LIMBS];
    if (line < (x->which ? job->n : job->m) && step < job->k)
        x->integers->load(x->integers->context, x->which, (x->which ? job->j : job->i) + line,
                          job->p + step, limbs, count);
    else
        memset(limbs, 0, (size_t)count * sizeof *limbs);
    for (ptrdiff_t l = 0; l < count; l++) {
        const uint64_t coded = limbs[l] ^ 0x8000800080008000U;
        to[2 * l * plane] = (int32_t)coded;
        if (2 * l + 1 < words) to[(2 * l + 1) * plane] = (int32_t)(coded >> 32);
    }
    to[(words - 1) * plane] ^= INT32_MIN;
}

// One group of a panel.
static void foresee(const long_job_t* x, dim_t line, dim_t width, dim_t step)
{
    const casc_int8_t* job = &x->job;
    x->integers->foresee(x->integers->context, x->which,
                         (casc_span_t){(x->which ? job->j : job->i) + line,
                                       casc_min(width, (x->which ? job->n : job->m) - line),
                                       job->p + step, casc_min(2, job->k - step)});
}

static dim_t tasks_per_panel(const casc_int8_t* job)
{
    return casc_ceil_div(job->size.groups, TASK_GROUPS);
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
                panel = task / tasks_per_panel(job),
                first = task % tasks_per_panel(job) * TASK_GROUPS;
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
                foresee(x, panel * width, width, step + STEPS_AHEAD);
            }
        }
        b->kernels->reduce_long(&reduce);
        reduce.to += CASC_LONG_VECTORS * lanes * (dim_t)sizeof(int32_t);
    }
    b->kernels->stream_fence();
    casc_lap(job->call, BLIS_CASC_PHASE_CONVERT, &since);
}

static void convert(casc_int8_t* job, int which)
{
    ((long_job_t*)job)->which = which;
    casc_parallel(job->blocking.workers,
                  (which ? job->size.columns : job->size.rows) * tasks_per_panel(job), convert_task,
                  job);
}

// A task is a column of tiles.
static void assemble_task(void* context, dim_t task, int worker)
{
    const long_job_t* x = context;
    const casc_int8_t* job = &x->job;
    const casc_blocking_t* b = &job->blocking;
    double since = casc_clock(job->call);
    const dim_t mr = b->format->mr, nr = b->format->nr;
    int32_t* scratch = scratch_of(job, worker);
    uint64_t* limbs = (uint64_t*)(scratch + mr * (b->moduli / 2 + 1));
    // Down the columns, so that the hardware foresees C's elements and the limbs that they point
    // to.
    for (dim_t j = 0; j < nr && task * nr + j < job->n; j++) {
        for (dim_t i = 0; i < job->m; i += mr) {
            const casc_rect_t at = {job->i + i, casc_min(mr, job->m - i), job->j + task * nr + j,
                                    1};
            if (!casc_output_meets(&job->product->update.c, at)) continue;
            b->kernels->rebuild_long(&(casc_long_rebuild_t){
                x->moduli,
                b->c.first.at + task * b->c.first.stride + (i * nr + j * mr) * b->format->bytes,
                b->c.plane, scratch, limbs});
            x->integers->store(x->integers->context, at, limbs, mr, x->moduli->limbs);
        }
    }
    casc_lap(job->call, BLIS_CASC_PHASE_ASSEMBLE, &since);
}

static void assemble(casc_int8_t* job)
{
    casc_parallel(job->blocking.workers, casc_ceil_div(job->n, job->blocking.format->nr),
                  assemble_task, job);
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
