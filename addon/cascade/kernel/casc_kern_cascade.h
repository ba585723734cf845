// The cascade's first and last phase: splitting a panel, and assembling the bins.
#ifndef CASC_KERN_CASCADE_H
#define CASC_KERN_CASCADE_H

#include "casc_kern_load.h"

// Zero in place of NaN, and of limbs so small that their products would be subnormal, and slow.
CASC_INLINE vd flush(vd x)
{
    return v_keep((vl)(v_abs(x) > 0x1p-400), x);
}

CASC_INLINE int split_panel(const casc_panel_t* source, const double* exps, casc_splits_t splits,
                            double* to, const casc_type_t* t)
{
    casc_panel_t panel = *source;
    panel.by_lines = false;
    const dim_t size = panel.width * panel.depth;
    const int last = splits.count - 1;
    scales_t scales;
    scales_init(&scales, &panel, exps);
    vd rounder[CASC_MAX_SPLITS];
    vl seen[CASC_MAX_SPLITS];
    CASC_UNROLL
    for (int s = 0; s < CASC_MAX_SPLITS; s++) {
        rounder[s] = v_set(ROUNDER * casc_pow2(-(s + 1) * splits.bits));
        seen[s] = (vl){0};
    }

    for (dim_t i = 0; i < size; i += (ptrdiff_t)CASC_STRANDS * LANES) {
        vlimbs x[CASC_STRANDS];
        load_scaled(x, &panel, i, &scales, t);
        CASC_UNROLL
        for (int j = 0; j < CASC_STRANDS * t->limbs; j++)
            x[j % CASC_STRANDS].limb[j / CASC_STRANDS] =
                flush(x[j % CASC_STRANDS].limb[j / CASC_STRANDS]);
        CASC_UNROLL
        for (int s = 0; s < CASC_MAX_SPLITS; s++) {
            CASC_UNROLL
            for (ptrdiff_t v = 0; v < CASC_STRANDS; v++) {
                if (s > last) continue;
                double* at = to + i + v * LANES;
                seen[s] |= (vl)x[v].limb[0];
                if (splits.with_tails || s == last)
                    v_store(at + (2 * last - s) * size, x[v].limb[0]);
                if (s < last)
                    v_store(at + (splits.with_tails ? last - 1 - s : s) * size,
                            limbs_cut(&x[v], rounder[s], t->limbs));
            }
        }
    }
    int used = 0;
    CASC_UNROLL
    for (int s = 0; s < CASC_MAX_SPLITS; s++)
        if (v_mask((vl)((vul)seen[s] << 1 != 0))) used = s + 1;
    return used;
}

// Packs the splits (casc_splits_t) of a panel whose lines are below 2^exps[line], and whose size is
// a multiple of CASC_STRANDS vectors. Returns how many are in use: the splits and tails after those
// are zero.
CASC_INLINE int split(const casc_panel_t* panel, const double* exps, const casc_splits_t* splits,
                      double* to, const casc_type_t* t)
{
    // The paper's four splits of a pair have loops of their own.
    if (t->limbs > 2 || splits->count != 4) return split_panel(panel, exps, *splits, to, t);
    if (splits->with_tails)
        return split_panel(panel, exps, (casc_splits_t){4, splits->bits, true}, to, t);
    return split_panel(panel, exps, (casc_splits_t){4, splits->bits, false}, to, t);
}

CASC_INLINE void assemble_bins(double* bins, ptrdiff_t plane, dim_t count, int bin_count, int limbs)
{
    for (double* at = bins; at < bins + count; at += (ptrdiff_t)CASC_STRANDS * LANES) {
        vlimbs x[CASC_STRANDS];
        CASC_UNROLL
        for (ptrdiff_t v = 0; v < CASC_STRANDS; v++)
            x[v] = limbs_from_dd(two_sum(v_load(at + v * LANES), v_load(at + plane + v * LANES)));
        for (int b = 2; b < bin_count; b++) {
            CASC_UNROLL
            for (ptrdiff_t v = 0; v < CASC_STRANDS; v++)
                limbs_absorb(&x[v], two_sum(x[v].limb[0], v_load(at + b * plane + v * LANES)),
                             limbs);
        }
        CASC_UNROLL
        for (ptrdiff_t v = 0; v < CASC_STRANDS; v++)
            limbs_store(at + v * LANES, plane, limbs_normalise(x[v], limbs), limbs);
    }
}

// Replaces planes of bins by the limbs of their sum. Bin 0 comes first: when the leading bins
// cancel they do so exactly, and the roundings that follow are relative to what is left.
CASC_KERNEL void kernel_assemble(double* bins, ptrdiff_t plane, dim_t count, int bin_count,
                                 int limbs)
{
    if (limbs == 4)
        assemble_bins(bins, plane, count, bin_count, 4);
    else if (limbs == 3)
        assemble_bins(bins, plane, count, bin_count, 3);
    else
        assemble_bins(bins, plane, count, bin_count, 2);
}

#endif
