// Kernels that bring operands into panels, and the scaled view of a panel that both fixed-point
// engines cut up.
#ifndef CASC_KERN_LOAD_H
#define CASC_KERN_LOAD_H

#include "casc_quad.h"
#include "casc_kernels.h"

// ---- Copying ----

// Where lines are adjacent, a panel takes a short run from each of many columns, which hardware
// prefetch does not follow. So the loader asks for the run that a later panel will take.
enum { PREFETCH_LINES = 8, STRIP_STEPS = 8 };

CASC_INLINE vdd load_elements(const char* from, ptrdiff_t stride, bool two_words)
{
    if (two_words) return v_load_pairs(from, stride);
    vd x = {0};
    if (stride == sizeof(double)) {
        x = v_load((const double*)from);
    } else {
        CASC_UNROLL
        for (int l = 0; l < LANES; l++)
            x[l] = *(const double*)(from + l * stride);
    }
    return (vdd){x, v_set(0)};
}

// Copies one vector of lines through some steps.
CASC_INLINE void copy_strip(const casc_copy_t* c, dim_t line, dim_t step, dim_t steps,
                            bool two_words, bool prefetch)
{
    const ptrdiff_t stride = c->from.line_stride,
                    ahead =
                        (ptrdiff_t)((size_t)casc_max(c->lines, PREFETCH_LINES) * (size_t)stride);
    const char* from = c->from.base + line * stride;
    for (dim_t p = step; p < step + steps; p++) {
        if (prefetch) casc_prefetch(from + p * c->from.depth_stride, ahead);
        const vdd x = load_elements(from + p * c->from.depth_stride, stride, two_words);
        dd_store(c->to[0] + line + p * c->to_step, c->to[1] + line + p * c->to_step, x);
    }
}

// The last vector overlaps the one before it, if the lines do not fill it.
CASC_INLINE void copy_vectors(const casc_copy_t* copy, bool two_words)
{
    const casc_copy_t c = *copy;
    const dim_t last = c.lines - LANES;
    if (labs(c.from.depth_stride) <= labs(c.from.line_stride)) {
        for (dim_t l = 0; l < c.lines; l += LANES)
            copy_strip(&c, casc_min(l, last), 0, c.steps, two_words, false);
        return;
    }
    for (dim_t p = 0; p < c.steps; p += STRIP_STEPS)
        for (dim_t l = 0; l < c.lines; l += LANES)
            copy_strip(&c, casc_min(l, last), p, casc_min(STRIP_STEPS, c.steps - p), two_words,
                       true);
}

CASC_KERNEL void copy_one_by_one(const casc_copy_t* copy)
{
    const casc_copy_t c = *copy;
    const uint64_t flip = (uint64_t)c.negate << 63;
    for (dim_t p = 0; p < c.steps; p++) {
        for (dim_t l = 0; l < c.lines; l++) {
            const char* from = c.from.base + p * c.from.depth_stride + l * c.from.line_stride;
            uint64_t first, second = 0;
            memcpy(&first, from, sizeof first);
            if (c.type != CASC_FP64) memcpy(&second, from + sizeof first, sizeof second);
            first ^= flip;
            second ^= flip;
            memcpy(c.to[0] + p * c.to_step + l * c.to_line, &first, sizeof first);
            memcpy(c.to[1] + p * c.to_step + l * c.to_line, &second, sizeof second);
        }
    }
}

CASC_KERNEL void kernel_copy(const casc_copy_t* copy)
{
    // Vectors run the way that the panel does.
    casc_copy_t c = *copy;
    if (c.to_step == 1 && (c.to_line != 1 || c.lines == 1)) {
        bli_swap_dims(&c.lines, &c.steps);
        c.from = (casc_source_t){c.from.base, c.from.depth_stride, c.from.line_stride};
        c.to_step = c.to_line;
        c.to_line = 1;
    }
    if (c.to_line != 1 || c.negate || c.lines < LANES)
        copy_one_by_one(&c);
    else if (c.type == CASC_FP64)
        copy_vectors(&c, false);
    else
        copy_vectors(&c, true);
}

// ---- Scaling ----

// The scales of a panel's lines, as they fall on its flat planes: they repeat every `period`
// vectors, whatever the width. By lines, each is held for a line's depth.
typedef struct {
    int period, phase; // the phase is that of the next vector
    dim_t hold, held;
    vd shift[CASC_MAX_WIDTH];
    vdd factor[CASC_MAX_WIDTH];
} scales_t;

CASC_INLINE void scales_init(scales_t* scales, const casc_panel_t* panel, const double* exps)
{
    dim_t line = 0;
    int v = 0;
    do {
        vd shift = v_set(-exps[line]);
        CASC_UNROLL
        for (int l = 0; l < LANES; l++) {
            if (panel->by_lines && l > 0) continue;
            shift[l] = -exps[line];
            line = line + 1 == panel->width ? 0 : line + 1;
        }
        scales->shift[v] = shift;
        scales->factor[v++] = v_pow2_pair(shift);
    } while (line != 0);
    scales->period = v;
    scales->hold = panel->by_lines ? panel->depth / LANES : 1;
    scales->phase = 0;
    scales->held = 0;
}

CASC_INLINE int next_phase(scales_t* scales, bool by_lines)
{
    const int phase = scales->phase;
    if (by_lines && ++scales->held < scales->hold) return phase;
    scales->held = 0;
    scales->phase = phase + 1 == scales->period ? 0 : phase + 1;
    return phase;
}

// The next CASC_STRANDS vectors of elements, from index i on: normalised, and times 2^(tilt - exp).
// They are exact unless they underflow. A special line comes out as zeros and NaNs.
CASC_INLINE void load_scaled(vtriple x[CASC_STRANDS], const casc_panel_t* panel, dim_t i,
                             scales_t* scales, int limbs)
{
    vdd words[CASC_STRANDS];
    CASC_UNROLL
    for (ptrdiff_t v = 0; v < CASC_STRANDS; v++) {
        words[v] = dd_load(panel->word[0] + i + v * LANES, panel->word[1] + i + v * LANES);
        x[v] = limbs == 3 ? quad_significand(words[v]) : triple_from_dd(dd_normalise(words[v]));
    }
    CASC_UNROLL
    for (ptrdiff_t v = 0; v < CASC_STRANDS; v++) {
        const int phase = next_phase(scales, panel->by_lines);
        vd shift = scales->shift[phase];
        if (panel->tilted) shift += v_load_integers(panel->tilt + i + v * LANES, sizeof(int32_t));
        if (limbs == 3) {
            // Only a zero can have an exponent that large, and any finite factor suits it.
            x[v] = triple_scale(x[v], v_pow2(v_min(shift + quad_exponent(words[v]), v_set(1023))));
        } else {
            const vdd factor = panel->tilted ? v_pow2_pair(shift) : scales->factor[phase];
            x[v] = triple_from_dd((vdd){v_scale(x[v].hi, factor), v_scale(x[v].mid, factor)});
        }
    }
}

#endif
