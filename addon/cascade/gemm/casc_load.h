// The loader: from an operand, of any type and structure, to panels of its words or of its keys. A
// key is an element's magnitude as a 32-bit integer (kernel/casc_kernel_args.h).
#ifndef CASC_LOAD_H
#define CASC_LOAD_H

#include "casc_kernels.h"
#include "casc_workspace.h"

// Takes room for a panel of this size, with its slack and its tilts.
static inline casc_panel_t casc_take_panel(casc_arena_t* arena, dim_t size, int words)
{
    casc_panel_t panel = {0};
    panel.plane = casc_round_up(size + CASC_SLACK, CASC_ALIGNMENT / sizeof(double));
    panel.at = casc_take(arena, words * panel.plane, sizeof(double));
    panel.tilt = casc_take(arena, size + CASC_SLACK, sizeof(int32_t));
    return panel;
}

// Fills the panel from the span, and the rest of it (but not the slack) with zeros.
void casc_gather(const casc_kernels_t* kernels, const casc_operand_t* op, casc_span_t span,
                 casc_panel_t* panel);

// The keys of a span of a multiple of 16 lines, or fewer at the operand's edge, in a plane `width`
// wide. Returns a description of them.
casc_keys_t casc_load_keys(const casc_kernels_t* kernels, const casc_operand_t* op,
                           casc_span_t span, dim_t width, int32_t* keys);

// Visits the keys of a span, but for structural zeros, in chunks of 16 to 64 steps that follow the
// operand through memory. `ahead` is where the next chunk lies.
typedef void casc_keys_fn(void* context, casc_span_t chunk, const casc_keys_t* keys,
                          casc_ahead_t ahead);
void casc_walk_keys(const casc_kernels_t* kernels, const casc_operand_t* op, casc_span_t span,
                    casc_keys_fn* visit, void* context);

#endif
