// From integers to residues: a product of their digits and the place values modulo each modulus.
#ifndef CASC_RES_REDUCE_H
#define CASC_RES_REDUCE_H

#include "casc_res_modular.h"

// Vectors of residues that are made together, so that eight sums are in flight.
enum { REDUCE_UNITS = 8 / GROUP };

// `units` vectors of residues, from the i-th on.
CASC_INLINE void reduce_units(const casc_reduce_t* r, const casc_reducer_t* reducer,
                              const int32_t* weights, char* to, dim_t i, int units, bool by_lines)
{
    const ptrdiff_t run = by_lines ? INT_LANES : r->count / GROUP,
                    spacing = by_lines ? GROUP * INT_LANES : INT_LANES;
    const int32_t* words = r->words + i * spacing;
    vi sum[REDUCE_UNITS * GROUP];
    CASC_UNROLL
    for (int s = 0; s < units * GROUP; s++)
        sum[s] = vi_set(RESIDUE_BYTES == 1 ? reducer->start[0] : 0);
    int w = 0;
    do {
        const vi weight = vi_set(weights[w]);
        CASC_UNROLL
        for (int s = 0; s < units * GROUP; s++)
            sum[s] = vi_dot(sum[s], vi_load(words + s / GROUP * spacing + s % GROUP * run), weight);
        words += r->count;
    } while (++w < r->word_count);
    CASC_UNROLL
    for (int s = 0; s < units * GROUP; s++)
        sum[s] = vi_settled(sum[s]);

    CASC_UNROLL
    for (ptrdiff_t u = 0; u < units; u++) {
        vi residues = residues_of_sums(sum + u * GROUP, reducer);
#if RESIDUE_SLAB > 1
        if (by_lines) residues = in_slab_order(residues);
#endif
        char* at = to + (i + u) * VECTOR_BYTES;
        if (r->stream) {
            vi_stream(at, residues);
        } else {
            casc_prefetch(at, 2 * r->plane);
            vi_store(at, residues);
        }
    }
}

CASC_INLINE void reduce_all(const casc_reduce_t* reduce, bool by_lines)
{
    casc_reduce_t r = *reduce;
    const casc_reducer_t* reducers = r.is_a ? r.moduli->of_a : r.moduli->of_b;
    const dim_t units = r.count / ((dim_t)GROUP * INT_LANES),
                share = casc_ahead_share(&r.ahead, r.moduli->count);
    for (int m = 0; m < r.moduli->count; m++) {
        // A copy, so that its constants stay in registers across the stores.
        casc_reducer_t reducer = reducers[m];
        reducer.start[0] = reducers[m].start[r.word_count - 1];
        char* to = r.to + m * r.plane;
        casc_prefetch_some(&r.ahead, share);
        dim_t i = 0;
        for (; i + REDUCE_UNITS <= units; i += REDUCE_UNITS)
            reduce_units(&r, &reducer, reducers[m].weight, to, i, REDUCE_UNITS, by_lines);
        for (; i < units; i++)
            reduce_units(&r, &reducer, reducers[m].weight, to, i, 1, by_lines);
    }
}

CASC_KERNEL void kernel_reduce(const casc_reduce_t* reduce)
{
    if (RESIDUE_SLAB > 1 && !reduce->is_a)
        reduce_all(reduce, true);
    else
        reduce_all(reduce, false);
}

CASC_KERNEL void kernel_stream_fence(void)
{
    v_stream_fence();
}

#endif
