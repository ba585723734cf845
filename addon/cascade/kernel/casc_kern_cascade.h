// The cascade's first and last phase: splitting a panel, and assembling the bins.
#ifndef CASC_KERN_CASCADE_H
#define CASC_KERN_CASCADE_H

#include "casc_kern_load.h"

CASC_INLINE int split_panel(const casc_panel_t* source, const double* exps, casc_splits_t splits,
                            int limbs, double* to)
{
    const casc_panel_t panel = *source;
    const dim_t size = panel.width * panel.depth;
    const int last = splits.count - 1;
    scales_t scales;
    scales_init(&scales, panel.width, exps);
    vd rounder[CASC_MAX_SPLITS];
    vl seen[CASC_MAX_SPLITS] = {{0}};
    for (int s = 0; s < last; s++)
        rounder[s] = v_set(ROUNDER * casc_pow2(-(s + 1) * splits.bits));

    int phase = 0;
    for (dim_t i = 0; i < size; i += LANES) {
        vtriple x = load_scaled(&panel, i, &scales, phase, limbs);
        phase = phase + 1 == scales.period ? 0 : phase + 1;
        CASC_UNROLL
        for (int s = 0; s < CASC_MAX_SPLITS - 1; s++) {
            if (s >= last) continue;
            seen[s] |= (vl)x.hi;
            if (splits.with_tails) v_store(to + (2 * last - s) * size + i, x.hi);
            v_store(to + (splits.with_tails ? last - 1 - s : s) * size + i,
                    triple_cut(&x, rounder[s], limbs));
        }
        seen[CASC_MAX_SPLITS - 1] |= (vl)x.hi;
        v_store(to + last * size + i, x.hi);
    }
    if (v_mask(seen[CASC_MAX_SPLITS - 1] << 1 != 0)) return splits.count;
    int used = last;
    while (used > 0 && !v_mask(seen[used - 1] << 1 != 0))
        used--;
    return used;
}

// Packs the splits (casc_splits_t) of a panel whose lines are below 2^exps[line], and whose size is
// a multiple of LANES. Returns how many are in use: the splits and tails after those are zero.
CASC_KERNEL int kernel_split(const casc_panel_t* panel, const double* exps,
                             const casc_splits_t* splits, double* to)
{
    if (panel->type == CASC_FP128) return split_panel(panel, exps, *splits, 3, to);
    if (splits->count != 4) return split_panel(panel, exps, *splits, 2, to);
    if (splits->with_tails)
        return split_panel(panel, exps, (casc_splits_t){4, splits->bits, true}, 2, to);
    return split_panel(panel, exps, (casc_splits_t){4, splits->bits, false}, 2, to);
}

CASC_INLINE void assemble_bins(double* bins, ptrdiff_t plane, dim_t count, int bin_count, int limbs)
{
    for (dim_t i = 0; i < count; i += LANES) {
        vtriple x = triple_from_dd(two_sum(v_load(bins + i), v_load(bins + plane + i)));
        for (int b = 2; b < bin_count; b++)
            triple_absorb(&x, two_sum(x.hi, v_load(bins + b * plane + i)), limbs);
        triple_store(bins + i, plane, x, limbs);
    }
}

// Replaces planes of bins by the limbs of their sum. Bin 0 comes first: when the leading bins
// cancel they do so exactly, and the roundings that follow are relative to what is left.
CASC_KERNEL void kernel_assemble(double* bins, ptrdiff_t plane, dim_t count, int bin_count,
                                 int limbs)
{
    if (limbs == 3)
        assemble_bins(bins, plane, count, bin_count, 3);
    else
        assemble_bins(bins, plane, count, bin_count, 2);
}

#endif
