// From integers to residues: a product of their digits and the place values modulo each modulus.
#ifndef CASC_RES_REDUCE_H
#define CASC_RES_REDUCE_H

#include "casc_res_modular.h"

// Vectors of residues that are made together, so that eight sums are in flight.
enum { REDUCE_UNITS = 8 / GROUP };

// Where the words for some vectors of residues are, in a plane: the first, and the distances to
// those for the next vector and for a lane's next step.
typedef struct {
    ptrdiff_t first, vector, step;
} places_t;

// From the i-th vector on. With runs that is a pair, made from the same lines of two groups.
CASC_INLINE places_t places_of(const casc_reduce_t* r, dim_t i, bool is_b)
{
    const ptrdiff_t lanes = INT_LANES, lane = i * lanes;
    if (RESIDUE_SLAB > 1 && is_b) return (places_t){lane * GROUP, lanes * GROUP, lanes};
    if (RESIDUE_RUN == 1) return (places_t){lane, lanes, r->count / GROUP};
    const ptrdiff_t width = is_b ? RESIDUE_NR : RESIDUE_MR;
    return (places_t){lane - lane / 2 % width, width, r->count / GROUP};
}

// `units` vectors of residues, from the i-th on.
CASC_INLINE void reduce_units(const casc_reduce_t* r, const casc_reducer_t* reducer,
                              const int32_t* weights, char* to, dim_t i, int units, bool is_b)
{
    const places_t places = places_of(r, i, is_b);
    const int32_t* words = r->words + places.first;
    vi sum[REDUCE_UNITS * GROUP];
    CASC_UNROLL
    for (int s = 0; s < units * GROUP; s++)
        sum[s] = vi_set(RESIDUE_BYTES == 1 ? reducer->start[0] : 0);
    int w = 0;
    do {
        const vi weight = vi_set(weights[w]);
        CASC_UNROLL
        for (int s = 0; s < units * GROUP; s++)
            sum[s] =
                vi_dot(sum[s], vi_load(words + s / GROUP * places.vector + s % GROUP * places.step),
                       weight);
        words += r->count;
    } while (++w < r->word_count);
    CASC_UNROLL
    for (int s = 0; s < units * GROUP; s++)
        sum[s] = vi_settled(sum[s]);

    vi residues[REDUCE_UNITS];
    CASC_UNROLL
    for (ptrdiff_t u = 0; u < units; u++)
        residues[u] = residues_of_sums(sum + u * GROUP, reducer);
#if RESIDUE_RUN > 1
    in_run_order(residues);
#endif
    CASC_UNROLL
    for (ptrdiff_t u = 0; u < units; u++) {
#if RESIDUE_SLAB > 1
        if (is_b) residues[u] = in_slab_order(residues[u]);
#endif
        char* at = to + (i + u) * VECTOR_BYTES;
        if (r->stream) {
            vi_stream(at, residues[u]);
        } else {
            casc_prefetch(at, 2 * r->plane);
            vi_store(at, residues[u]);
        }
    }
}

CASC_INLINE void reduce_all(const casc_reduce_t* reduce, bool is_b)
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
            reduce_units(&r, &reducer, reducers[m].weight, to, i, REDUCE_UNITS, is_b);
        for (; RESIDUE_RUN == 1 && i < units; i++)
            reduce_units(&r, &reducer, reducers[m].weight, to, i, 1, is_b);
    }
}

CASC_KERNEL void kernel_reduce(const casc_reduce_t* reduce)
{
    // B is like A unless a panel has slabs or runs.
    if (RESIDUE_SLAB * RESIDUE_RUN > 1 && !reduce->is_a)
        reduce_all(reduce, true);
    else
        reduce_all(reduce, false);
}

CASC_KERNEL void kernel_stream_fence(void)
{
    v_stream_fence();
}

#endif
