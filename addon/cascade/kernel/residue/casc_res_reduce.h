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

// The places for the vectors from the i-th on. If RESIDUE_RUN is 2 they come in pairs, made from
// the same lines of two groups.
CASC_INLINE places_t places_of(const casc_reduce_t* r, dim_t i, bool is_b)
{
    const ptrdiff_t lanes = INT_LANES, lane = i * lanes;
    if (RESIDUE_SLAB > 1 && is_b) return (places_t){lane * GROUP, lanes * GROUP, lanes};
    if (RESIDUE_RUN == 1) return (places_t){lane, lanes, r->count / GROUP};
    const ptrdiff_t width = is_b ? RESIDUE_NR : RESIDUE_MR;
    return (places_t){lane - lane / 2 % width, width, r->count / GROUP};
}

// `units` vectors of residues, from the i-th on, of the numbers whose words start at `words`.
CASC_INLINE void find_residues(const casc_reduce_t* r, const casc_reducer_t* reducer,
                               const int32_t* weights, const int32_t* words, places_t places,
                               int units, vi* residues)
{
    words += places.first;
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
    CASC_UNROLL
    for (ptrdiff_t u = 0; u < units; u++)
        residues[u] = residues_of_sums(sum + u * GROUP, reducer);
}

CASC_INLINE void put_residues(const casc_reduce_t* r, char* at, vi residues)
{
    if (r->stream) {
        vi_stream(at, residues);
    } else {
        casc_prefetch(at, 2 * r->plane);
        vi_store(at, residues);
    }
}

// Finds and stores `units` vectors of residues for modulus m. `reducer` is a copy of that one's.
CASC_INLINE void reduce_units(const casc_reduce_t* r, const casc_reducer_t* reducer, int m, dim_t i,
                              int units, bool is_b, bool has_roots)
{
    const places_t places = places_of(r, i, is_b);
    vi residues[REDUCE_UNITS], imag[REDUCE_UNITS];
    find_residues(r, reducer, (r->is_a ? r->moduli->of_a : r->moduli->of_b)[m].weight, r->words,
                  places, units, residues);
    if (has_roots)
        find_residues(r, reducer, r->moduli->of_imag[m].weight, r->words + r->word_count * r->count,
                      places, units, imag);
#if RESIDUE_RUN > 1
    in_run_order(residues);
#endif
    CASC_UNROLL
    for (ptrdiff_t u = 0; u < units; u++) {
#if RESIDUE_SLAB > 1
        if (is_b) residues[u] = in_slab_order(residues[u]);
#endif
        char* at = r->to + m * r->plane + (i + u) * VECTOR_BYTES;
        if (has_roots) {
            put_residues(r, at + r->second, add_halves(residues[u], imag[u], reducer->p, true));
            residues[u] = add_halves(residues[u], imag[u], reducer->p, false);
        }
        put_residues(r, at, residues[u]);
    }
}

CASC_INLINE void reduce_all(const casc_reduce_t* reduce, bool is_b, bool has_roots)
{
    casc_reduce_t r = *reduce;
    const casc_reducer_t* reducers = r.is_a ? r.moduli->of_a : r.moduli->of_b;
    const dim_t units = r.count / ((dim_t)GROUP * INT_LANES),
                share = casc_ahead_share(&r.ahead, r.moduli->count);
    for (int m = 0; m < r.moduli->count; m++) {
        // A copy, so that its constants stay in registers across the stores.
        casc_reducer_t reducer = reducers[m];
        reducer.start[0] = reducers[m].start[r.word_count - 1];
        casc_prefetch_some(&r.ahead, share);
        dim_t i = 0;
        for (; i + REDUCE_UNITS <= units; i += REDUCE_UNITS)
            reduce_units(&r, &reducer, m, i, REDUCE_UNITS, is_b, has_roots);
        for (; RESIDUE_RUN == 1 && i < units; i++)
            reduce_units(&r, &reducer, m, i, 1, is_b, has_roots);
    }
}

CASC_KERNEL void kernel_reduce(const casc_reduce_t* reduce)
{
    // B is like A unless a panel has slabs or runs.
    if (RESIDUE_SLAB * RESIDUE_RUN > 1 && !reduce->is_a)
        reduce_all(reduce, true, false);
    else if (RESIDUE_BYTES == 2 && reduce->moduli->has_roots)
        reduce_all(reduce, false, true);
    else
        reduce_all(reduce, false, false);
}

CASC_KERNEL void kernel_stream_fence(void)
{
    v_stream_fence();
}

#endif
