// Kernels that bring operands into panels, and the scaling of a panel, which the cascade and the
// int8 engine do as they cut it up.
#ifndef CASC_KERN_LOAD_H
#define CASC_KERN_LOAD_H

#include "casc_kernels.h"
#include "casc_codec.h"

// ---- Copying ----

// Where lines are adjacent, a panel takes a short run from each of many columns, which hardware
// prefetch does not follow. So the loader asks for the run that a later panel will take.
enum { PREFETCH_LINES = 8, STRIP_STEPS = 8 };

// Copies one vector of lines through some steps.
CASC_INLINE void copy_strip(const casc_copy_t* c, dim_t line, dim_t step, dim_t steps, int words,
                            bool prefetch)
{
    const ptrdiff_t stride = c->from.line_stride,
                    ahead =
                        (ptrdiff_t)((size_t)casc_max(c->lines, PREFETCH_LINES) * (size_t)stride);
    const char* from = c->from.base + line * stride;
    for (dim_t p = step; p < step + steps; p++) {
        if (prefetch) casc_prefetch(from + p * c->from.depth_stride, ahead);
        vlimbs x = load_words(from + p * c->from.depth_stride, stride, words);
        CASC_UNROLL
        for (int w = 0; w < words; w++)
            x.limb[w] = (vd)((vul)x.limb[w] ^ (uint64_t)(c->flips >> w) << 63);
        limbs_store(c->to + line + p * c->to_step, c->plane, x, words);
    }
}

// The last vector overlaps the one before it, if the lines do not fill it.
CASC_INLINE void copy_vectors(const casc_copy_t* copy, int words)
{
    const casc_copy_t c = *copy;
    const dim_t last = c.lines - LANES;
    if (labs(c.from.depth_stride) <= labs(c.from.line_stride)) {
        for (dim_t l = 0; l < c.lines; l += LANES)
            copy_strip(&c, casc_min(l, last), 0, c.steps, words, false);
        return;
    }
    for (dim_t p = 0; p < c.steps; p += STRIP_STEPS)
        for (dim_t l = 0; l < c.lines; l += LANES)
            copy_strip(&c, casc_min(l, last), p, casc_min(STRIP_STEPS, c.steps - p), words, true);
}

CASC_INLINE void copy_one_by_one(const casc_copy_t* copy, int words)
{
    const casc_copy_t c = *copy;
    for (dim_t p = 0; p < c.steps; p++) {
        for (dim_t l = 0; l < c.lines; l++) {
            const char* from = c.from.base + p * c.from.depth_stride + l * c.from.line_stride;
            CASC_UNROLL
            for (ptrdiff_t w = 0; w < words; w++) {
                uint64_t word;
                memcpy(&word, from + 8 * w, sizeof word);
                word ^= (uint64_t)(c.flips >> w) << 63;
                memcpy(c.to + w * c.plane + p * c.to_step + l * c.to_line, &word, sizeof word);
            }
        }
    }
}

CASC_INLINE void copy_words(const casc_copy_t* c, int words)
{
    if (c->to_line != 1 || c->lines < LANES)
        copy_one_by_one(c, words);
    else
        copy_vectors(c, words);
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
    CASC_UNROLL
    for (int words = 1; words <= CASC_MAX_LIMBS; words++)
        if (words == c.words) copy_words(&c, words);
}

// ---- Scaling ----

// The scale of each vector of a panel's plane. In a panel by steps a vector holds several lines,
// and the pattern repeats every `period` vectors, whatever the width. In one `by_lines` a vector
// holds one line, whose scale is kept for `hold` vectors; `held` counts them.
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
// exp is the line's exponent, and the tilt is the exponent by which balancing scales the step
// (casc_operand_t). They are exact unless they underflow. A special line (CASC_EXP_SPECIAL) comes
// out as zeros and NaNs.
CASC_INLINE void load_scaled(vlimbs x[CASC_STRANDS], const casc_panel_t* panel, dim_t i,
                             scales_t* scales, const casc_type_t* t)
{
    vlimbs words[CASC_STRANDS];
    CASC_UNROLL
    for (ptrdiff_t v = 0; v < CASC_STRANDS; v++) {
        words[v] = limbs_load(panel->at + i + v * LANES, panel->plane, t->words);
        x[v] = t->encoding == CASC_PARTS ? limbs_normalise(words[v], t->words)
                                         : quad_significand(limbs_to_dd(words[v]));
    }
    CASC_UNROLL
    for (ptrdiff_t v = 0; v < CASC_STRANDS; v++) {
        const int phase = next_phase(scales, panel->by_lines);
        vd shift = scales->shift[phase];
        if (panel->tilted) shift += v_load_integers(panel->tilt + i + v * LANES, sizeof(int32_t));
        if (t->encoding == CASC_PARTS) {
            const vdd factor = panel->tilted ? v_pow2_pair(shift) : scales->factor[phase];
            x[v] = limbs_scale(limbs_scale(x[v], factor.hi, t->words), factor.lo, t->words);
        } else {
            // Only a zero can have an exponent that large, and any finite factor suits it.
            shift = v_min(shift + quad_exponent(limbs_to_dd(words[v])), v_set(1023));
            x[v] = limbs_scale(x[v], v_pow2(shift), t->limbs);
        }
    }
}

#endif
