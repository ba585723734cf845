// The int8 engine's conversion from floating point to integers, which is its only rounding of the
// operands.
#ifndef CASC_KERN_CUT_H
#define CASC_KERN_CUT_H

#include "casc_kern_load.h"

// Rounds each element to an integer within 1/2 + 2^-21, and writes its words. Those of a special
// line (CASC_EXP_SPECIAL) are arbitrary, which harms no other line.
CASC_INLINE void cut_panel(const casc_panel_t* source, const casc_cut_t* cut, const casc_type_t* t)
{
    const casc_panel_t panel = *source;
    const casc_cut_t c = *cut;
    const dim_t size = panel.width * panel.depth;
    scales_t scales;
    scales_init(&scales, &panel, c.exps);
    // A sum with one of these has a word and its bias in the low 32 bits.
    vd rounder[CASC_MAX_WORDS];
    for (int w = 0; w < c.count; w++)
        rounder[w] = v_set((ROUNDER + c.coding.bias) * casc_pow2(w * CASC_WORD_BITS));
    const vi flip = vi_set((int32_t)c.coding.flip);

    for (dim_t i = 0; i < size; i += INT_LANES) {
        vlimbs x[CASC_STRANDS];
        load_scaled(x, &panel, i, &scales, t);
        for (int w = c.count - 1; w > 0; w--) {
            vi_store(c.to + w * size + i,
                     vi_low_halves(x[0].limb[0] + rounder[w], x[1].limb[0] + rounder[w]) ^ flip);
            limbs_cut(&x[0], rounder[w], t->limbs);
            limbs_cut(&x[1], rounder[w], t->limbs);
        }
        // What remains is below 2^31, so ignoring its lower limbs costs 2^-21.
        vi_store(c.to + i,
                 vi_low_halves(x[0].limb[0] + rounder[0], x[1].limb[0] + rounder[0]) ^ flip);
    }
}

#endif
