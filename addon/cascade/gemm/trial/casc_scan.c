// One pass over the lines in scope, for the scale of each and the number of its terms.
#include "casc_trial.h"
#include "casc_parallel.h"

enum { TASK_PANELS = CASC_LINE_PADDING / CASC_PROOF_TILE };

// A sample's panels lie apart, and each is a task.
static dim_t task_panels(const casc_trial_t* trial)
{
    return trial->scope.is_sample ? 1 : TASK_PANELS;
}

static dim_t task_count(const casc_trial_t* trial, int which)
{
    return casc_ceil_div(trial->scope.of[which].count, task_panels(trial));
}

// The exponent of a 2-norm, from a sum of k squares. In FP32, each term has passed at most 64
// roundings in its chunk and two for each later chunk, of 16 steps or more.
static int norm_exponent(float squares, dim_t k)
{
    const double bound = squares * (1 + (64 + (double)k / 8) * 0x1p-23) *
                         (1 / (CASC_NORM_ALLOWANCE * CASC_NORM_ALLOWANCE));
    uint64_t bits;
    memcpy(&bits, &bound, sizeof bits);
    return ((int)(bits >> 52) - 1023 + 2 + 64) / 2 - 32;
}

static void clear(const casc_lines_t* lines, casc_span_t span)
{
    const size_t bytes = (size_t)span.lines * sizeof(int32_t);
    memset(lines->stats.top + span.line, 0, bytes);
    memset(lines->stats.count + span.line, 0, bytes);
    memset(lines->finest + span.line, 0, bytes);
    memset(lines->stats.bottom + span.line, 0, bytes);
    if (lines->stats.squares) memset(lines->stats.squares + span.line, 0, bytes);
    for (dim_t w = 0; lines->masks.at && 32 * w < span.steps; w++)
        memset(lines->masks.at + w * lines->masks.ld + span.line, 0,
               (size_t)casc_round_up(span.lines, CASC_PROOF_TILE) * sizeof(uint32_t));
}

typedef struct {
    const casc_kernels_t* kernels;
    const casc_lines_t* lines;
} visit_t;

static void take_chunk(void* context, casc_span_t span, const casc_keys_t* keys, casc_ahead_t ahead)
{
    const visit_t* v = context;
    const casc_stats_t* all = &v->lines->stats;
    const dim_t l = span.line;
    v->kernels->line_stats(keys,
                           &(casc_stats_t){all->top + l, all->count + l, all->bottom + l,
                                           all->squares ? all->squares + l : NULL},
                           ahead);
    if (v->lines->masks.at)
        v->kernels->line_masks(keys, span.step,
                               (casc_masks_t){v->lines->masks.at + l, v->lines->masks.ld},
                               (casc_ahead_t){0});
}

// Only the smallest key of each line is kept.
static void take_finest(void* context, casc_span_t span, const casc_keys_t* keys,
                        casc_ahead_t ahead)
{
    const visit_t* v = context;
    int32_t top[CASC_LINE_PADDING] = {0}, count[CASC_LINE_PADDING] = {0};
    v->kernels->line_stats(keys, &(casc_stats_t){top, count, v->lines->finest + span.line, NULL},
                           ahead);
}

// Whether the engine wants to know how many bits hold an operand exactly.
static bool has_width(const casc_trial_t* trial, const casc_operand_t* op)
{
    return trial->engine->scales_by_norm && casc_is_narrow(op->x.type, &trial->guard.product);
}

static bool has_parts(const casc_operand_t* op)
{
    return op->x.type->encoding == CASC_PARTS && op->x.type->words > 1;
}

static void scan_task(void* context, dim_t task, int worker)
{
    (void)worker;
    const casc_trial_t* trial = context;
    double since = casc_clock(trial->guard.call);
    const int which = task >= task_count(trial, 0);
    casc_operand_t op;
    const int shift = casc_distinct_lines(trial, which, &op);
    casc_span_t span =
        casc_panel_span(trial, which, (task - which * task_count(trial, 0)) * task_panels(trial),
                        task_panels(trial));
    span.line >>= shift;
    span.lines >>= shift;
    clear(&trial->lines[which], span);
    visit_t visit = {trial->guard.call->kernels, &trial->lines[which]};
    casc_walk_keys(visit.kernels, &op, span, take_chunk, &visit);
    op.finest = has_width(trial, &op) && has_parts(&op);
    if (op.finest) casc_walk_keys(visit.kernels, &op, span, take_finest, &visit);
    casc_lap(trial->guard.call, BLIS_CASC_PHASE_TEST, &since);
}

static void derive_exponents(casc_trial_t* trial, int which)
{
    casc_lines_t* lines = &trial->lines[which];
    const casc_stats_t* stats = &lines->stats;
    casc_operand_t op;
    const int shift = casc_distinct_lines(trial, which, &op);
    const dim_t k = trial->guard.product.k;
    lines->highest = -CASC_EXP_SPECIAL;
    lines->lowest = CASC_EXP_SPECIAL;
    lines->deepest = 0;
    lines->width = has_width(trial, &op) ? 0 : CASC_ANY_WIDTH;
    const int32_t* finest = has_width(trial, &op) && has_parts(&op) ? lines->finest : stats->bottom;
    lines->has_zeros = false;
    for (dim_t t = 0; t < trial->scope.of[which].count; t++) {
        const casc_span_t span = casc_panel_span(trial, which, t, 1);
        for (dim_t line = span.line; line < span.line + span.lines; line++) {
            const dim_t l = line >> shift;
            int exp = casc_key_exponent(stats->top[l]), drop = 0;
            lines->has_zeros |= stats->count[l] < k;
            if (stats->count[l] > 0 && exp != CASC_EXP_SPECIAL) {
                const int lowest = casc_key_exponent(INT32_MAX - stats->bottom[l]);
                lines->highest = casc_max(lines->highest, exp);
                lines->lowest = casc_min(lines->lowest, lowest);
                if (stats->squares) exp += norm_exponent(stats->squares[l], k);
                drop = exp - (lowest - 1);
                const int unit = casc_key_exponent(INT32_MAX - finest[l]) - op.x.type->precision;
                lines->width = (int)casc_max(lines->width, exp - unit);
            }
            lines->exps[line] = exp;
            lines->drops[line] = drop;
            lines->deepest = casc_max(lines->deepest, drop);
        }
    }
}

void casc_scan(casc_trial_t* trial)
{
    const casc_product_t* product = &trial->guard.product;
    const bool shared = product->b_mirrors_a && !trial->scope.is_sample;
    if (shared) {
        trial->lines[1].stats = trial->lines[0].stats;
        trial->lines[1].masks = trial->lines[0].masks;
    }
    const double work = 20.0 * (double)(product->m + product->n) * (double)product->k;
    casc_parallel(trial->scope.is_sample ? 1 : casc_workers_for(trial->guard.call, work),
                  task_count(trial, 0) + (shared ? 0 : task_count(trial, 1)), scan_task, trial);
    derive_exponents(trial, 0);
    derive_exponents(trial, 1);
}
