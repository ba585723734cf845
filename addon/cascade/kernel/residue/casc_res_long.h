// To and from residues of two bytes, for integers whose length is known only at run time. These are
// the products of casc_res_reduce.h and casc_res_rebuild.h, with sums too long for 32 bits.
#ifndef CASC_RES_LONG_H
#define CASC_RES_LONG_H

#include "casc_res_rebuild.h"

#if RESIDUE_BYTES == 2

enum {
    LONG_SUMS = CASC_LONG_VECTORS * GROUP, // for one modulus
    // Moduli that share each load of the words, if there are registers for a wide tile.
    TOGETHER = RESIDUE_NR >= 12 ? 2 : 1,
    ALL_SUMS = TOGETHER * LONG_SUMS,
    WORD_PLACES = 4
};

CASC_INLINE void fold_sums(const casc_long_weights_t* const weights[TOGETHER], vi sum[ALL_SUMS])
{
    vi fold_weights[TOGETHER];
    // The first digit's weight is 2^16 modulo p, for Montgomery's reduction.
    CASC_UNROLL
    for (int t = 0; t < TOGETHER; t++)
        fold_weights[t] = vi_set((int32_t)((uint32_t)weights[t]->weight[0] << 16 | 1));
    CASC_UNROLL
    for (int s = 0; s < ALL_SUMS; s++)
        sum[s] = fold_sum(vi_set(0), sum[s], fold_weights[s / LONG_SUMS]);
}

// A word adds at most 2^16 * 4089 to a sum, and a fold leaves at most 2^15 * 4090. So six words
// after a fold stay below the 28200 * 2^16 that residues_of_sums takes.
CASC_INLINE void weigh_words(const casc_long_weights_t* const weights[TOGETHER],
                             const int32_t* words, int count, vi sum[ALL_SUMS])
{
    CASC_UNROLL
    for (int s = 0; s < ALL_SUMS; s++)
        sum[s] = vi_set(weights[s / LONG_SUMS]->start[count - 1]);
    for (int w = 0; w < count;) {
        if (w > 0) fold_sums(weights, sum);
        const int end = (int)casc_min(w + CASC_LONG_FOLD_PERIOD, count);
        do {
            CASC_UNROLL
            for (ptrdiff_t s = 0; s < LONG_SUMS; s++) {
                const vi word = vi_load(words + s * INT_LANES);
                CASC_UNROLL
                for (ptrdiff_t t = 0; t < TOGETHER; t++)
                    sum[t * LONG_SUMS + s] =
                        vi_dot(sum[t * LONG_SUMS + s], word, vi_set(weights[t]->weight[w]));
            }
            words += (ptrdiff_t)LONG_SUMS * INT_LANES;
        } while (++w < end);
    }
    CASC_UNROLL
    for (int s = 0; s < ALL_SUMS; s++)
        sum[s] = vi_settled(sum[s]);
}

CASC_INLINE void put_long_residues(const casc_long_reduce_t* r, int m, const vi sum[LONG_SUMS])
{
    const casc_reducer_t reducer = r->moduli->of_c[m];
    char* to = r->to + m * r->plane;
    CASC_UNROLL
    for (ptrdiff_t v = 0; v < CASC_LONG_VECTORS; v++) {
        if (v >= r->vectors) continue;
        const vi residues = residues_of_sums(sum + v * GROUP, &reducer);
        if (r->stream) {
            vi_stream(to + v * VECTOR_BYTES, residues);
        } else {
            casc_prefetch_to_l2(to, (CASC_LONG_VECTORS + v) * VECTOR_BYTES);
            vi_store(to + v * VECTOR_BYTES, residues);
        }
    }
}

CASC_KERNEL void kernel_reduce_long(const casc_long_reduce_t* reduce)
{
    const casc_long_reduce_t r = *reduce;
    const int count = r.moduli->count;
    for (int m = 0; m < count; m += TOGETHER) {
        const casc_long_weights_t* weights[TOGETHER];
        CASC_UNROLL
        for (int t = 0; t < TOGETHER; t++)
            weights[t] = &r.moduli->weights[casc_min(m + t, count - 1)];
        vi sum[ALL_SUMS];
        weigh_words(weights, r.words, r.word_count, sum);
        CASC_UNROLL
        for (int t = 0; t < TOGETHER; t++)
            if (m + t < count) put_long_residues(&r, m + t, sum + (ptrdiff_t)t * LONG_SUMS);
    }
}

// One 64-bit word of a column's entries. It is four places of 16 bits, which take and leave a
// carry.
CASC_INLINE void next_word(const vi* entries, int lanes, int batch, const int32_t* cofactors,
                           vi carry[PAIR], uint64_t* to)
{
    vi sum[WORD_PLACES * PAIR] = {{0}}, over[WORD_PLACES * PAIR] = {{0}};
    for (int first = 0;; first += batch) {
        weigh(entries, PAIR, cofactors, WORD_PLACES, WORD_PLACES, first,
              (int)casc_min(first + batch, lanes), sum);
        if (first + batch >= lanes) break;
        make_room(sum, over, WORD_PLACES);
    }
    pass_carries(sum, over, WORD_PLACES, carry);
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
    for (ptrdiff_t word = 0; word < moduli.words64; word++)
        next_word(entries[0], lanes, moduli.batch, moduli.cofactor + word * lanes * WORD_PLACES,
                  carry, t.words64 + word * RESIDUE_MR);
}

#endif
#endif
