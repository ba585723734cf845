// An operand's magnitudes, as keys.
#include "casc_load.h"

enum { CHUNK = 1024, MAX_WALK_WIDTH = 64 };

casc_keys_t casc_load_keys(const casc_kernels_t* kernels, const casc_operand_t* op,
                           casc_span_t span, dim_t width, int32_t* keys)
{
    double words[2 * CHUNK] CASC_ALIGNED;
    int32_t tilt[CHUNK] CASC_ALIGNED;
    const dim_t plane = op->x.type->words > 2 ? CHUNK / 2 : CHUNK;
    for (dim_t p = 0, steps = plane / width & -2; p < span.steps; p += steps) {
        casc_panel_t panel = {.width = width,
                              .depth = casc_min(steps, span.steps - p),
                              .at = words,
                              .plane = plane,
                              .tilt = tilt};
        casc_gather(kernels, op, (casc_span_t){span.line, span.lines, span.step + p, panel.depth},
                    &panel);
        casc_kernels_of(kernels, op->x.type)->keys(&panel, keys + p * width);
    }
    return (casc_keys_t){keys, width, span.steps};
}

void casc_walk_keys(const casc_kernels_t* kernels, const casc_operand_t* op, casc_span_t span,
                    casc_keys_fn* visit, void* context)
{
    // Either way, memory is read in runs of about a kilobyte.
    const dim_t width =
        casc_lies_by_columns(&op->x) ? casc_min(casc_round_up(span.lines, 16), MAX_WALK_WIDTH) : 16;
    const dim_t steps = CHUNK / width & -2;
    int32_t keys[CHUNK] CASC_ALIGNED;
    for (dim_t l = span.line; l < span.line + span.lines; l += width) {
        const casc_span_t strip =
            casc_trim_span(op, (casc_span_t){l, casc_min(width, span.line + span.lines - l),
                                             span.step, span.steps});
        const dim_t end = strip.step + strip.steps;
        for (dim_t p = strip.step; p < end; p += steps) {
            const casc_span_t chunk = {l, strip.lines, p, casc_min(steps, end - p)},
                              next = {l, strip.lines, p + steps, casc_min(steps, end - p - steps)};
            const casc_keys_t loaded = casc_load_keys(kernels, op, chunk, width, keys);
            visit(context, chunk, &loaded, casc_span_ahead(op, next));
        }
    }
}
