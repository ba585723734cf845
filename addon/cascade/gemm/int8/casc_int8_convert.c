// The int8 engine's first phase: a block of each operand to packed residues, for all moduli at
// once.
#include "casc_int8.h"
#include "casc_parallel.h"

// A task's share of the block.
enum { TASK_LINES = 96, TASK_STEPS = 512 };

void casc_int8_exponents(const casc_int8_t* job, int which, dim_t line, dim_t count, int repeat,
                         double* to)
{
    const casc_span_t block = casc_int8_span(job, which);
    const dim_t spacing = which ? 1 : job->blocking.parts;
    for (dim_t l = line; l < line + count; l++)
        for (int r = 0; r < repeat; r++)
            *to++ = l < block.lines ? job->plan->exps[which][(block.line + l) * spacing] -
                                          job->plan->bits[which]
                                    : 0;
}

typedef struct {
    const casc_int8_t* job;
    int which;
    const casc_residues_t* residues;
    dim_t width, lines, depth; // of a panel, and of the padded block
    dim_t chunk_lines, chunk_steps, task_lines;
    dim_t tasks_along_k;
} convert_t;

// The part of the operand under the chunk at a line and a step of the block.
static casc_span_t span_at(const convert_t* c, dim_t line, dim_t step)
{
    const casc_span_t block = casc_int8_span(c->job, c->which);
    return (casc_span_t){block.line + line, casc_min(c->chunk_lines, block.lines - line),
                         block.step + step,
                         casc_max(casc_min(c->chunk_steps, block.steps - step), 0)};
}

// Rounds one real matrix under a chunk to integers. Returns the number of its elements.
static dim_t cut_chunk(const convert_t* c, const casc_operand_t* op, dim_t line, dim_t step,
                       size_t own, int32_t* words)
{
    const casc_int8_t* job = c->job;
    const casc_blocking_t* b = &job->blocking;
    casc_panel_t panel = {.width = c->chunk_lines,
                          .depth = casc_min(c->chunk_steps, c->depth - step),
                          .at = b->chunk.at + own / sizeof(double),
                          .plane = b->chunk.plane,
                          .tilt = b->chunk.tilt + own / sizeof(int32_t),
                          .by_lines = c->which && b->format->slab > 1};
    casc_gather(job->call->kernels, op, span_at(c, line, step), &panel);
    double exps[CASC_MAX_WIDTH];
    casc_int8_exponents(job, c->which, line, panel.width, 1, exps);
    casc_kernels_of(job->call->kernels, op->x.type)
        ->cut(&panel, &(casc_cut_t){exps, casc_int8_words(job->plan, c->which),
                                    casc_coding(b->format->bytes, b->format->is_unsigned), words});
    return panel.width * panel.depth;
}

// With roots of -1, the two parts of a complex chunk are reduced together.
static void convert_chunk(const convert_t* c, casc_operand_t op, dim_t line, dim_t step,
                          casc_ahead_t ahead, size_t own)
{
    const casc_int8_t* job = c->job;
    const casc_blocking_t* b = &job->blocking;
    int32_t* words = b->words + own / sizeof(int32_t);
    const dim_t count = cut_chunk(c, &op, line, step, own, words),
                before = step * c->width + line % c->width * (count / c->chunk_lines);
    const casc_runs_t to = c->residues->first;
    casc_reduce_t reduce = {job->moduli,
                            words,
                            casc_int8_words(job->plan, c->which),
                            count,
                            c->which == 0,
                            casc_int8_streams(b, c->residues),
                            to.at + line / c->width * to.stride + before * b->format->bytes,
                            c->residues->plane,
                            ahead,
                            c->residues->imag};
    op.view = CASC_IMAG_PART;
    if (b->products == 2) cut_chunk(c, &op, line, step, own, words + reduce.word_count * count);
    b->kernels->reduce(&reduce);
    if (b->products < 3) return;
    cut_chunk(c, &op, line, step, own, words);
    reduce.to += reduce.second;
    reduce.ahead.runs = 0;
    b->kernels->reduce(&reduce);
}

static void convert_task(void* context, dim_t task, int worker)
{
    const convert_t* c = context;
    const casc_blocking_t* b = &c->job->blocking;
    double since = casc_clock(c->job->call);
    casc_operand_t op = *casc_operand_of(c->job->product, c->which);
    if (op.view != CASC_REAL) op.view = CASC_REAL_PART;
    const dim_t first_line = task / c->tasks_along_k * c->task_lines,
                first_step = task % c->tasks_along_k * TASK_STEPS;
    const dim_t rows = casc_min(c->task_lines, c->lines - first_line) / c->chunk_lines,
                columns =
                    casc_ceil_div(casc_min(TASK_STEPS, c->depth - first_step), c->chunk_steps);
    // Follow the operand through memory.
    const bool across = casc_lies_by_columns(&op.x);
    dim_t line = first_line, step = first_step;
    for (dim_t t = 1; t <= rows * columns; t++) {
        const dim_t next_line = first_line + (across ? t % rows : t / columns) * c->chunk_lines,
                    next_step = first_step + (across ? t / rows : t % columns) * c->chunk_steps;
        const casc_span_t next = span_at(c, next_line, next_step);
        convert_chunk(c, op, line, step, casc_span_ahead(&op, next),
                      (size_t)worker * b->worker_bytes);
        line = next_line;
        step = next_step;
    }
    b->kernels->stream_fence();
    casc_lap(c->job->call, BLIS_CASC_PHASE_CONVERT, &since);
}

void casc_int8_convert(casc_int8_t* job, int which)
{
    const casc_residue_format_t* format = job->blocking.format;
    convert_t c = {.job = job,
                   .which = which,
                   .residues = which ? &job->blocking.b : &job->blocking.a,
                   .width = which ? format->nr : format->mr,
                   .depth = job->size.groups * 4 / format->bytes};
    const dim_t panels = which ? job->size.columns : job->size.rows;
    c.lines = panels * c.width;
    // A and B are cut into the same chunks of steps, so they agree on the order of steps within
    // one. With slabs, B takes two of A's at once. Either way the steps divide TASK_STEPS.
    const bool in_slabs = which && format->slab > 1;
    c.chunk_steps = CASC_INT8_CHUNK / casc_round_up(format->nr, format->mr) << in_slabs;
    c.chunk_lines = c.width >> in_slabs;
    // Small blocks still make a few tasks for each worker.
    c.task_lines = c.width * casc_min(TASK_LINES / c.width,
                                      casc_ceil_div(panels, 4 * (dim_t)job->blocking.workers));
    c.tasks_along_k = casc_ceil_div(c.depth, TASK_STEPS);
    if (which) job->b_imag_sign = 1;
    casc_parallel(job->blocking.workers, casc_ceil_div(c.lines, c.task_lines) * c.tasks_along_k,
                  convert_task, &c);
}

static void mirror_task(void* context, dim_t task, int worker)
{
    (void)worker;
    const casc_int8_t* job = context;
    const casc_blocking_t* b = &job->blocking;
    double since = casc_clock(job->call);
    const dim_t modulus = task / b->parts, nr = b->format->nr;
    // Conjugation exchanges re + s*im and re - s*im.
    const int part = (int)(task % b->parts), exchange = b->products == 2 && job->b_imag_sign < 0;
    const casc_runs_t from = casc_residues_of(&b->a, modulus, part ^ exchange),
                      to = casc_residues_of(&b->b, modulus, part);
    for (dim_t t = 0; t < job->size.columns; t++)
        b->kernels->mirror(&(casc_residue_mirror_t){from, t * nr, casc_min(nr, job->n - t * nr),
                                                    job->size.groups, to.at + t * to.stride,
                                                    job->of_c[modulus].p});
    casc_lap(job->call, BLIS_CASC_PHASE_CONVERT, &since);
}

void casc_int8_mirror(casc_int8_t* job)
{
    job->b_imag_sign = job->product->a.x.conj == job->product->b.x.conj ? 1 : -1;
    casc_parallel(job->blocking.workers, (dim_t)job->blocking.moduli * job->blocking.parts,
                  mirror_task, job);
}
