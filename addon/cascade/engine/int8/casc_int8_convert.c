// The int8 engine's first phase: a block of each operand to packed residues, for all moduli at
// once.
#include "casc_int8.h"
#include "casc_parallel.h"

enum {
    // Elements of A that are converted together. Their pieces stay in L1 through every modulus.
    CHUNK = 1024,
    // A task's share of the block.
    TASK_LINES = 96,
    TASK_STEPS = 512,
    // Residues beyond this size would only push each other out of the caches.
    STREAM_BYTES = 8 << 20
};

void casc_int8_exponents(const casc_int8_t* job, int which, dim_t line, dim_t count, int repeat,
                         double* to)
{
    const dim_t first = which ? job->j : job->i, lines = which ? job->n : job->m,
                spacing = which ? 1 : job->blocking.parts;
    for (dim_t l = line; l < line + count; l++)
        for (int r = 0; r < repeat; r++)
            *to++ = l < lines
                        ? job->plan->exps[which][(first + l) * spacing] - job->plan->bits[which]
                        : 0;
}

typedef struct {
    const casc_int8_t* job;
    int which;
    const casc_residues_t* residues;
    dim_t width, panels, task_panels, depth, slabs;
} convert_t;

// A and B are cut into the same chunks of steps, so they agree on the order of steps within one.
static dim_t chunk_steps(const casc_residue_format_t* format)
{
    return CHUNK / format->mr;
}

static void convert_chunk(const convert_t* c, const casc_operand_t* op, dim_t panel_index,
                          dim_t step)
{
    const casc_int8_t* job = c->job;
    const casc_kernels_t* kernels = job->call->kernels;
    double words[2][CHUNK] CASC_ALIGNED, pieces[CASC_MAX_PIECES * CHUNK] CASC_ALIGNED,
        exps[CASC_MAX_WIDTH];
    int32_t tilt[CHUNK];
    casc_panel_t panel = {.width = c->width,
                          .depth = casc_min(chunk_steps(&kernels->residues), c->depth - step),
                          .word = {words[0], words[1]},
                          .tilt = tilt};
    const dim_t line = panel_index * c->width, lines = (c->which ? job->n : job->m) - line;
    const casc_span_t span = {(c->which ? job->j : job->i) + line, casc_min(c->width, lines),
                              job->p + step, casc_max(casc_min(panel.depth, job->k - step), 0)};
    casc_gather(kernels, op, span, &panel);
    casc_int8_exponents(job, c->which, line, c->width, 1, exps);

    const int piece_count =
        job->plan->bits[c->which] <= CASC_LOW_PIECE_BITS + CASC_PIECE_BITS ? 2 : 3;
    kernels->cut(&panel, exps, piece_count, pieces);
    const casc_runs_t to = casc_residues_of(c->residues, 0, op->view == CASC_IMAG_PART);
    kernels->reduce(&(casc_reduce_t){&job->moduli, pieces, piece_count, panel.width * panel.depth,
                                     c->which == 0, c->residues->imag > STREAM_BYTES,
                                     to.at + panel_index * to.stride +
                                         step * c->width * kernels->residues.bytes,
                                     c->residues->plane});
}

static void convert_task(void* context, dim_t task, int worker)
{
    (void)worker;
    const convert_t* c = context;
    casc_call_t* call = c->job->call;
    double since = casc_clock(call);
    casc_operand_t op = c->which ? c->job->product->b : c->job->product->a;
    const dim_t first_panel = task / c->slabs * c->task_panels,
                first_step = task % c->slabs * TASK_STEPS;
    const dim_t panels = casc_min(c->task_panels, c->panels - first_panel),
                steps = chunk_steps(&call->kernels->residues);
    const dim_t chunks = casc_ceil_div(casc_min(TASK_STEPS, c->depth - first_step), steps);
    // Follow the operand through memory.
    const bool across = casc_lines_are_adjacent(&op);
    for (dim_t t = 0; t < panels * chunks; t++) {
        const dim_t panel = first_panel + (across ? t % panels : t / chunks),
                    step = first_step + (across ? t / panels : t % chunks) * steps;
        for (int part = 0; part < c->job->blocking.parts; part++) {
            if (casc_operand_is_complex(&op)) op.view = part ? CASC_IMAG_PART : CASC_REAL_PART;
            convert_chunk(c, &op, panel, step);
        }
    }
    call->kernels->stream_fence();
    casc_lap(call, BLIS_CASC_PHASE_CONVERT, &since);
}

void casc_int8_convert(casc_int8_t* job, int which)
{
    const casc_residue_format_t* format = job->blocking.format;
    convert_t c = {.job = job,
                   .which = which,
                   .residues = which ? &job->blocking.b : &job->blocking.a,
                   .width = which ? format->nr : format->mr,
                   .panels = which ? job->size.columns : job->size.rows,
                   .depth = job->size.groups * 4 / format->bytes};
    // Small blocks still make a few tasks for each worker.
    c.task_panels =
        casc_min(TASK_LINES / c.width, casc_ceil_div(c.panels, 4 * (dim_t)job->blocking.workers));
    c.slabs = casc_ceil_div(c.depth, TASK_STEPS);
    if (which) job->b_imag_sign = 1;
    casc_parallel(job->blocking.workers, casc_ceil_div(c.panels, c.task_panels) * c.slabs,
                  convert_task, &c);
}

static void mirror_task(void* context, dim_t task, int worker)
{
    (void)worker;
    const casc_int8_t* job = context;
    const casc_blocking_t* b = &job->blocking;
    double since = casc_clock(job->call);
    const dim_t modulus = task / b->parts, nr = b->format->nr;
    const casc_runs_t from = casc_residues_of(&b->a, modulus, (int)(task % b->parts)),
                      to = casc_residues_of(&b->b, modulus, (int)(task % b->parts));
    for (dim_t t = 0; t < job->size.columns; t++)
        job->call->kernels->residue_mirror(
            &(casc_residue_mirror_t){from, t * nr, casc_min(nr, job->n - t * nr), job->size.groups,
                                     to.at + t * to.stride, job->moduli.modulus[modulus].p});
    casc_lap(job->call, BLIS_CASC_PHASE_CONVERT, &since);
}

void casc_int8_mirror(casc_int8_t* job)
{
    job->b_imag_sign = job->product->a.conj == job->product->b.conj ? 1 : -1;
    casc_parallel(job->blocking.workers, (dim_t)job->moduli.count * job->blocking.parts,
                  mirror_task, job);
}
