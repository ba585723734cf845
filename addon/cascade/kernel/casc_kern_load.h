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

CASC_INLINE void prefetch_ahead(const char* at, ptrdiff_t bytes)
{
    // The address may lie outside the array, where pointer arithmetic is not defined.
    __builtin_prefetch(
        (const void*)((uintptr_t)at + (uintptr_t)bytes)); // NOLINT(performance-no-int-to-ptr)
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
        if (prefetch) prefetch_ahead(from + p * c->from.depth_stride, ahead);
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
    if (copy->to_line != 1 || copy->negate || copy->lines < LANES)
        copy_one_by_one(copy);
    else if (copy->type == CASC_FP64)
        copy_vectors(copy, false);
    else
        copy_vectors(copy, true);
}

// ---- Scaling ----

// The scales of a panel's lines, as they fall on its flat planes: they repeat every `period`
// vectors, whatever the width.
typedef struct {
    int period, phase; // the phase is that of the next vector
    vd shift[CASC_MAX_WIDTH];
    vdd factor[CASC_MAX_WIDTH];
} scales_t;

CASC_INLINE void scales_init(scales_t* scales, dim_t width, const double* exps)
{
    dim_t line = 0;
    int v = 0;
    do {
        vd shift = {0};
        CASC_UNROLL
        for (int l = 0; l < LANES; l++) {
            shift[l] = -exps[line];
            line = line + 1 == width ? 0 : line + 1;
        }
        scales->shift[v] = shift;
        scales->factor[v++] = v_pow2_pair(shift);
    } while (line != 0);
    scales->period = v;
    scales->phase = 0;
}

// Zero in place of NaN, and of limbs so small that their products would be subnormal, and slow.
CASC_INLINE vd flush(vd x)
{
    return v_keep((vl)(v_abs(x) > 0x1p-400), x);
}

// The next CASC_STRANDS vectors of elements, from index i on: normalised, and times 2^(tilt - exp).
// They are exact but for `flush`. A special line's factor is zero, so that all of it, Inf and NaN
// included, comes out as zero.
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
        const int phase = scales->phase;
        scales->phase = phase + 1 == scales->period ? 0 : phase + 1;
        vd shift = scales->shift[phase];
        if (panel->tilted) shift += v_load_integers(panel->tilt + i + v * LANES, sizeof(int32_t));
        if (limbs == 3) {
            // Only a zero can have an exponent that large, and any finite factor suits it.
            x[v] = triple_scale(x[v], v_pow2(v_min(shift + quad_exponent(words[v]), v_set(1023))));
            x[v] = (vtriple){flush(x[v].hi), flush(x[v].mid), flush(x[v].lo)};
        } else {
            const vdd factor = panel->tilted ? v_pow2_pair(shift) : scales->factor[phase];
            x[v] = triple_from_dd(
                (vdd){flush(v_scale(x[v].hi, factor)), flush(v_scale(x[v].mid, factor))});
        }
    }
}

#endif
