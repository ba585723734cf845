// Kernels that bring operands into panels, and the scaled view of a panel that both fixed-point
// engines cut up.
#ifndef CASC_KERN_LOAD_H
#define CASC_KERN_LOAD_H

#include "casc_quad.h"
#include "casc_kernels.h"

// ---- Copying ----

// Hardware prefetch does not follow a walk across columns, so the loader asks for the column that
// is this many steps ahead.
enum { PREFETCH_STEPS = 12 };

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

CASC_INLINE void copy_vectors(const casc_copy_t* copy, bool two_words)
{
    const casc_copy_t c = *copy;
    const ptrdiff_t stride = c.from.line_stride,
                    ahead = (ptrdiff_t)(PREFETCH_STEPS * (size_t)c.from.depth_stride);
    const vl flip = (vl)v_set(c.negate ? -0.0 : 0.0);
    const dim_t last = c.lines - LANES;
    for (dim_t p = 0; p < c.steps; p++) {
        const char* from = c.from.base + p * c.from.depth_stride;
        double *first = c.to[0] + p * c.to_step, *second = c.to[1] + p * c.to_step;
        // The last vector overlaps the one before it, if the lines do not fill it.
        for (dim_t l = 0;; l = casc_min(l + LANES, last)) {
            prefetch_ahead(from + l * stride, ahead);
            const vdd x = load_elements(from + l * stride, stride, two_words);
            v_store(first + l, (vd)((vl)x.hi ^ flip));
            v_store(second + l, (vd)((vl)x.lo ^ flip));
            if (l == last) break;
        }
    }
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
    if (copy->to_line != 1 || copy->lines < LANES)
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
    int period;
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
}

// Zero in place of NaN, and of limbs so small that their products would be subnormal, and slow.
CASC_INLINE vd flush(vd x)
{
    return v_keep((vl)(v_abs(x) > 0x1p-400), x);
}

// The normalised elements from index i on, times 2^(tilt - exp); `phase` is the place of i in the
// period. The result is exact but for `flush`. A special line's factor is zero, so that all of it,
// Inf and NaN included, comes out as zero.
CASC_INLINE vtriple load_scaled(const casc_panel_t* panel, dim_t i, const scales_t* scales,
                                int phase, int limbs)
{
    const vdd words = dd_load(panel->word[0] + i, panel->word[1] + i);
    vd shift = scales->shift[phase];
    if (panel->tilted) shift += v_load_integers(panel->tilt + i, sizeof(int32_t));
    if (limbs == 3) {
        // Only a zero can have an exponent that large, and any finite factor suits it.
        const vd factor = v_pow2(v_min(shift + quad_exponent(words), v_set(1023)));
        const vtriple x = triple_scale(quad_significand(words), factor);
        return (vtriple){flush(x.hi), flush(x.mid), flush(x.lo)};
    }
    const vdd factor = panel->tilted ? v_pow2_pair(shift) : scales->factor[phase];
    const vdd x = dd_normalise(words);
    return triple_from_dd((vdd){flush(v_scale(x.hi, factor)), flush(v_scale(x.lo, factor))});
}

#endif
