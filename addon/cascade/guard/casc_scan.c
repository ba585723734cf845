// One pass over both operands, for the scale of each line and the number of its terms.
#include "casc_guard.h"
#include "casc_parallel.h"

enum { CHUNK = 1024 };

casc_keys_t casc_load_keys(const casc_kernels_t* kernels, const casc_operand_t* op,
                           casc_span_t span, dim_t width, int32_t* keys)
{
    double words[2][CHUNK] CASC_ALIGNED;
    int32_t tilt[CHUNK] CASC_ALIGNED;
    for (dim_t p = 0, steps = CHUNK / width; p < span.steps; p += steps) {
        casc_panel_t panel = {.width = width,
                              .depth = casc_min(steps, span.steps - p),
                              .word = {words[0], words[1]},
                              .tilt = tilt};
        casc_gather(kernels, op, (casc_span_t){span.line, span.lines, span.step + p, panel.depth},
                    &panel);
        kernels->keys(&panel, keys + p * width);
    }
    return (casc_keys_t){keys, width, span.steps};
}

typedef struct {
    casc_call_t* call;
    casc_operand_t op[2];
    dim_t count[2], k, a_tasks;
    casc_lines_t* lines;
} scan_t;

static void scan_task(void* context, dim_t task, int worker)
{
    (void)worker;
    const scan_t* scan = context;
    double since = casc_clock(scan->call);
    const int which = task >= scan->a_tasks;
    const casc_operand_t* op = &scan->op[which];
    const casc_stats_t* all = &scan->lines[which].stats;
    const dim_t first = (task - which * scan->a_tasks) * CASC_LINE_PADDING,
                end = casc_min(first + CASC_LINE_PADDING, scan->count[which]);
    // Either way, memory is read in runs of about a kilobyte.
    const dim_t width = casc_lines_are_adjacent(op) ? casc_round_up(end - first, 16) : 16,
                steps = CHUNK / width & -2;
    int32_t keys[CHUNK] CASC_ALIGNED;
    for (dim_t l = first; l < end; l += width) {
        const casc_stats_t stats = {all->top + l, all->count + l, all->bottom + l,
                                    all->squares ? all->squares + l : NULL};
        const casc_span_t span =
            casc_trim_span(op, (casc_span_t){l, casc_min(width, end - l), 0, scan->k});
        for (dim_t p = span.step; p < span.step + span.steps; p += steps) {
            const casc_keys_t chunk = casc_load_keys(
                scan->call->kernels, op,
                (casc_span_t){l, span.lines, p, casc_min(steps, span.step + span.steps - p)}, width,
                keys);
            scan->call->kernels->line_stats(&chunk, &stats);
        }
    }
    casc_lap(scan->call, BLIS_CASC_PHASE_TEST, &since);
}

// The exponent of a 2-norm, from a sum of k squares. In FP32, each term has passed at most 64
// roundings in its chunk and two for each later chunk, of 16 steps or more.
static int norm_exponent(float squares, dim_t k)
{
    const double bound = squares * (1 + (64 + (double)k / 8) * 0x1p-23) /
                         (CASC_NORM_ALLOWANCE * CASC_NORM_ALLOWANCE);
    return (ilogb(bound) + 2 + 64) / 2 - 32;
}

// `repeat` is the number of lines of the real view that share each set of statistics.
static void derive_exponents(casc_lines_t* lines, const casc_operand_t* op, dim_t count,
                             dim_t repeat, dim_t k)
{
    const casc_stats_t* stats = &lines->stats;
    const bool narrow = stats->squares && op->type == CASC_FP64;
    lines->width = narrow ? 0 : CASC_ANY_WIDTH;
    lines->highest = -CASC_EXP_SPECIAL;
    lines->lowest = CASC_EXP_SPECIAL;
    for (dim_t l = 0; l < count; l++) {
        int exp = casc_key_exponent(stats->top[l]);
        if (stats->count[l] > 0 && exp != CASC_EXP_SPECIAL) {
            const int lowest = casc_key_exponent(INT32_MAX - stats->bottom[l]);
            lines->highest = casc_max(lines->highest, exp);
            lines->lowest = casc_min(lines->lowest, lowest);
            if (stats->squares) exp += norm_exponent(stats->squares[l], k);
            if (narrow) lines->width = (int)casc_max(lines->width, exp - (lowest - DBL_MANT_DIG));
        }
        for (dim_t r = 0; r < repeat; r++)
            lines->exps[l * repeat + r] = exp;
    }
}

static void clear_stats(const casc_stats_t* stats, dim_t count)
{
    const size_t bytes = (size_t)casc_round_up(count, CASC_LINE_PADDING) * sizeof(int32_t);
    memset(stats->top, 0, bytes);
    memset(stats->count, 0, bytes);
    memset(stats->bottom, 0, bytes);
    if (stats->squares) memset(stats->squares, 0, bytes);
}

void casc_scan(casc_call_t* call, const casc_product_t* product, bool by_norm,
               casc_lines_t lines[2])
{
    // The two lines of an expanded row hold the same magnitudes.
    const dim_t parts = 1 + product->update.c.is_complex;
    scan_t scan = {call, {product->a, product->b}, {product->m / parts, product->n}, product->k, 0,
                   lines};
    if (parts == 2) scan.op[0].view = CASC_STACKED;
    if (product->b_mirrors_a) lines[1].stats = lines[0].stats;
    for (int which = 0; which < 2; which++) {
        if (!by_norm) lines[which].stats.squares = NULL;
        clear_stats(&lines[which].stats, scan.count[which]);
    }
    scan.a_tasks = casc_ceil_div(scan.count[0], CASC_LINE_PADDING);
    const dim_t b_tasks =
        product->b_mirrors_a ? 0 : casc_ceil_div(scan.count[1], CASC_LINE_PADDING);
    casc_parallel(
        casc_workers_for(call, 20.0 * (double)(product->m + product->n) * (double)product->k),
        scan.a_tasks + b_tasks, scan_task, &scan);
    derive_exponents(&lines[0], &product->a, scan.count[0], parts, product->k);
    derive_exponents(&lines[1], &product->b, scan.count[1], 1, product->k);
}
