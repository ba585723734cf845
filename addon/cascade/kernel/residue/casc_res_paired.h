// Winograd's identity of 1968, which takes one multiplication for two terms of a dot product:
//
//     a0*b0 + a1*b1 = (a0 + b1)*(a1 + b0) - a0*a1 - b0*b1
//
// Summed over k, the last two are one term for each row and one for each column. They are taken
// off when a period between two folds begins. The identity holds modulo 2^32, so a sum may wrap on
// its way and is the plain one when the period ends. Two residues add up to less than 2^14.
//
// It trades a multiplication for two additions, which pays on a CPU that has pipelines for adding
// alone. Only RESIDUE_PAIRED of a tile's columns take it, so that all pipelines are busy.
#ifndef CASC_RES_PAIRED_H
#define CASC_RES_PAIRED_H

#include "casc_res_modular.h"

// The paired columns are spread evenly.
CASC_INLINE bool is_paired(ptrdiff_t column)
{
    return column * RESIDUE_PAIRED % RESIDUE_NR + RESIDUE_PAIRED >= RESIDUE_NR;
}

CASC_INLINE vi add_paired(vi sum, vi a0, vi a1, vi b0, vi b1)
{
    return vi_dot(sum, (vi)((vus)a0 + (vus)b1), (vi)((vus)a1 + (vus)b0));
}

CASC_INLINE vi vi_negated(vi x)
{
    return (vi)(-(vu)x);
}

// The vector at `at` times that of the next group, a row of `bytes` further on.
CASC_INLINE vi add_term(vi sum, const char* at, ptrdiff_t bytes)
{
    return vi_dot(sum, vi_load(at), vi_load(at + bytes));
}

// Minus the terms of a panel of B, a vector for each period. A group of B may be shorter than a
// vector, so the second pair of every four is read from its end, and nothing beyond the panel.
CASC_INLINE void find_column_terms(const char* b, dim_t groups, int32_t (*terms)[INT_LANES])
{
    enum { SPARE = INT_LANES - RESIDUE_NR };
    for (dim_t first = 0; first < groups; first += CASC_FOLD_PERIOD) {
        vi early = vi_set(0), late = vi_set(0);
        for (dim_t g = first; g < casc_min(first + CASC_FOLD_PERIOD, groups); g += 4) {
            early = add_term(early, b + g * B_BYTES, B_BYTES);
            late = add_term(late, b + (g + 2) * B_BYTES - (ptrdiff_t)SPARE * LANE, B_BYTES);
        }
        vi shifted = late;
        CASC_UNROLL
        for (int l = 0; l < INT_LANES; l++)
            shifted[l] = late[(l + SPARE) % INT_LANES];
        vi_store(*terms++, vi_negated(vi_add(early, shifted)));
    }
}

#if RESIDUE_PAIRED
CASC_KERNEL void kernel_row_terms(casc_runs_t a, dim_t count, dim_t groups, int32_t* terms)
{
    for (dim_t i = 0; i < count; i++) {
        for (dim_t first = 0; first < groups; first += CASC_FOLD_PERIOD, terms += RESIDUE_MR) {
            vi sum[4] = {{0}};
            for (dim_t g = first; g < casc_min(first + CASC_FOLD_PERIOD, groups); g += 4) {
                const char* at = a.at + i * a.stride + g * A_BYTES;
                CASC_UNROLL
                for (ptrdiff_t s = 0; s < 4; s++)
                    sum[s] =
                        add_term(sum[s], at + s / 2 * 2 * A_BYTES + s % 2 * VECTOR_BYTES, A_BYTES);
            }
            vi_store(terms, vi_negated(vi_add(sum[0], sum[2])));
            vi_store(terms + INT_LANES, vi_negated(vi_add(sum[1], sum[3])));
        }
    }
}
#endif

#endif
