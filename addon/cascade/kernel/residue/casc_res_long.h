// To and from residues of two bytes, for integers whose length is known only at run time. These are
// the products of casc_res_reduce.h and casc_res_rebuild.h, with sums too long for 32 bits.
#ifndef CASC_RES_LONG_H
#define CASC_RES_LONG_H

#include "casc_res_rebuild.h"

#if RESIDUE_BYTES == 2

enum { LONG_SUMS = CASC_LONG_VECTORS * GROUP, LIMB_PLACES = 4 };

// A word adds at most 2^16 * 4089 to a sum, and a fold leaves at most 2^15 * 4090. So six words
// after a fold stay below the 28200 * 2^16 that residues_of_sums takes.
CASC_INLINE void weigh_words(const casc_long_weights_t* weights, const int32_t* words, int count,
                             vi sum[LONG_SUMS])
{
    // The first digit's weight is 2^16 modulo p, for Montgomery's reduction.
    const vi fold_weights = vi_set((int32_t)((uint32_t)weights->weight[0] << 16 | 1));
    CASC_UNROLL
    for (int s = 0; s < LONG_SUMS; s++)
        sum[s] = vi_set(weights->start[count - 1]);
    for (int w = 0;;) {
        const int end = (int)casc_min(w + CASC_LONG_FOLD_PERIOD, count);
        do {
            const vi weight = vi_set(weights->weight[w]);
            CASC_UNROLL
            for (ptrdiff_t s = 0; s < LONG_SUMS; s++)
                sum[s] = vi_dot(sum[s], vi_load(words + s * INT_LANES), weight);
            words += (ptrdiff_t)LONG_SUMS * INT_LANES;
        } while (++w < end);
        if (w == count) break;
        CASC_UNROLL
        for (int s = 0; s < LONG_SUMS; s++)
            sum[s] = fold_sum(vi_set(0), sum[s], fold_weights);
    }
    CASC_UNROLL
    for (int s = 0; s < LONG_SUMS; s++)
        sum[s] = vi_settled(sum[s]);
}

CASC_KERNEL void kernel_reduce_long(const casc_long_reduce_t* reduce)
{
    const casc_long_reduce_t r = *reduce;
    const casc_long_moduli_t moduli = *r.moduli;
    for (int m = 0; m < moduli.count; m++) {
        char* to = r.to + m * r.plane;
        vi sum[LONG_SUMS];
        weigh_words(&moduli.weights[m], r.words, r.word_count, sum);
        const casc_reducer_t reducer = moduli.of_c[m];
        CASC_UNROLL
        for (ptrdiff_t v = 0; v < CASC_LONG_VECTORS; v++) {
            casc_prefetch_to_l2(to, (CASC_LONG_VECTORS + v) * VECTOR_BYTES);
            if (v < r.vectors)
                vi_store(to + v * VECTOR_BYTES, residues_of_sums(sum + v * GROUP, &reducer));
        }
    }
}

// One limb of a column's entries. It is four places of 16 bits, which take and leave a carry.
CASC_INLINE void next_limb(const vi* entries, int lanes, const int32_t* cofactors, vi carry[PAIR],
                           uint64_t* to)
{
    vi sum[LIMB_PLACES * PAIR] = {{0}}, over[LIMB_PLACES * PAIR] = {{0}};
    for (int first = 0;; first += BATCH) {
        weigh(entries, PAIR, cofactors, LIMB_PLACES, LIMB_PLACES, first,
              (int)casc_min(first + BATCH, lanes), sum);
        if (first + BATCH >= lanes) break;
        make_room(sum, over, LIMB_PLACES);
    }
    pass_carries(sum, over, LIMB_PLACES, carry);
    CASC_UNROLL
    for (ptrdiff_t v = 0; v < PAIR; v++) {
        const vi* place = sum + v;
        const vi low = vi_pair_fields(place[0], place[PAIR], 2, false),
                 high = vi_pair_fields(place[(ptrdiff_t)2 * PAIR], place[(ptrdiff_t)3 * PAIR], 2,
                                       false);
        vi_store(to + v * INT_LANES, (vi)v_join_halves(low, high, false));
        vi_store(to + v * INT_LANES + LANES, (vi)v_join_halves(low, high, true));
    }
}

CASC_KERNEL void kernel_rebuild_long(const casc_long_rebuild_t* column)
{
    const casc_long_rebuild_t t = *column;
    const casc_long_moduli_t moduli = *t.moduli;
    const int lanes = moduli.count / GROUP + 1;
    vi(*entries)[GROUP] = t.scratch;
    load_entries(t.residues, t.plane, moduli.count, entries);
    append_quotients(moduli.fraction, 1, CASC_LONG_FRACTION_BITS, moduli.count, entries);
    vi carry[PAIR] = {{0}};
    for (ptrdiff_t limb = 0; limb < moduli.limbs; limb++)
        next_limb(entries[0], lanes, moduli.cofactor + limb * lanes * LIMB_PLACES, carry,
                  t.limbs + limb * RESIDUE_MR);
}

#endif
#endif
