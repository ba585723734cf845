// Arithmetic modulo one modulus, on vectors of residues.
//
// An instruction set's file defines these before it includes any kernel:
//   RESIDUE_BYTES     1 or 2;
//   RESIDUE_UNSIGNED  whether vi_dot takes its first operand as unsigned;
//   RESIDUE_NR        the columns of a tile, whose rows are two integer vectors;
//   vi_dot(sum, a, b) adds to each lane the products of the residues in its lanes of a and b.
// For the product, it may also define:
//   RESIDUE_PAIRED           how many columns take the paired products of casc_res_paired.h;
//   RESIDUE_BY_FOUR_COLUMNS  if multiply_four_columns(sum, a, b) adds a run to 8 sums of a tile;
//   RESIDUE_RUN              2, if a panel is to hold runs of two groups of a line. in_run_order
//                            packs those, and in_column_order sorts 4 finished sums.
#ifndef CASC_RES_MODULAR_H
#define CASC_RES_MODULAR_H

#include "casc_residues.h"
// Clang-based tools also parse these files on their own.
#ifndef RESIDUE_BYTES
#include "casc_res_plain_c.h"
#endif
#include "casc_vec.h"

#ifndef RESIDUE_SLAB
#define RESIDUE_SLAB 1
#endif
#ifndef RESIDUE_RUN
#define RESIDUE_RUN 1
#endif
#ifndef RESIDUE_PAIRED
#define RESIDUE_PAIRED 0
#endif

enum {
    RESIDUE_MR = 2 * INT_LANES,
    GROUP = 4 / RESIDUE_BYTES,
    LANE = sizeof(int32_t),
    // Of one group of a panel.
    A_BYTES = RESIDUE_MR * LANE,
    B_BYTES = RESIDUE_NR * LANE
};

// ---- From sums to residues ----

// GROUP vectors of sums, each from the reducer's `start`, give one vector of residues. Its lane l
// holds the residues of lane l of each.

#if RESIDUE_BYTES == 1

// `start` is a float between 2^23 and 2^24, where the unit is 1, so that a sum is its own value as
// a float. One multiply-add leaves the exact nearest quotient in the low bits (casc_moduli.c), and
// the residue is the low byte of sum - quotient * p.
CASC_INLINE vi residues_of_sums(const vi sum[GROUP], const casc_reducer_t* r)
{
    const vi minus_p = vi_set(-r->p & 0xff);
    vi low[GROUP];
    CASC_UNROLL
    for (int g = 0; g < GROUP; g++)
        low[g] =
            vi_dot(sum[g], (vi)vf_fma((vf)sum[g], vf_set(r->inverse), vf_set(r->rounder)), minus_p);
    return vi_pair_fields(vi_pair_fields(low[0], low[1], 1, false),
                          vi_pair_fields(low[2], low[3], 1, false), 2, false);
}

#else

// A word adds at most (2^15 + 17300) * 4089 to a sum, so nine stay below 28200 * 2^16. Montgomery's
// reduction divides by 2^16, for which the weights make up, adds p / 2, and leaves less than 2^15.
// The quotient of that by p is off by less than 1/p before it is rounded.
CASC_INLINE vi residues_of_sums(const vi sum[GROUP], const casc_reducer_t* r)
{
    const vs p = (vs){0} + (int16_t)r->p;
    const vus low = (vus)vi_pair_fields(sum[0], sum[1], 2, false);
    const vs small = (vs)vi_pair_fields(sum[0], sum[1], 2, true) -
                     vs_mul_high((vs)(low * (uint16_t)r->low_inverse), p);
    const vs quotient = (vs_mul_high(small, (vs){0} + r->high_inverse) + 1024) >> 11;
    return (vi)((vus)small - (vus)quotient * (vus)p);
}

#endif

// residues_of_sums for any 32-bit sums, given with the bias of their coding: each is a number of
// one word.
CASC_INLINE vi residues_of_products(const vi product[GROUP], const casc_reducer_t* r)
{
    const vi flip = vi_set((int32_t)casc_coding(RESIDUE_BYTES, RESIDUE_UNSIGNED).flip);
    vi sum[GROUP];
    CASC_UNROLL
    for (int g = 0; g < GROUP; g++)
        sum[g] = vi_dot(vi_set(r->start[0]), product[g] ^ flip, vi_set(r->weight[0]));
    return residues_of_sums(sum, r);
}

// Brings a sum of two-byte products below 2^28. It is hi*2^16 + lo, and flipping bit 15 makes the
// signed low half lo - 2^15, so what is added to `base` is congruent to sum - CASC_FOLD_LOSS.
CASC_INLINE vi fold_sum(vi base, vi sum, vi weights)
{
    return vi_dot(base, sum ^ CASC_FOLD_LOSS, weights);
}

// ---- Sums of residues ----

// Residues in [0, p), with p = 256 written as 0.
CASC_INLINE vb bytes_subtract(vb x, vb y, uint8_t p)
{
    return x - y + ((vb)(x < y) & p);
}

// Signed bytes are shifted into [0, p) for the sum, and back.
CASC_INLINE vi add_bytes(vi x, vi y, int p, bool subtract, bool is_signed)
{
    const uint8_t modulus = (uint8_t)p, half = is_signed ? (uint8_t)(p / 2) : 0;
    vb other = (vb)y;
    if (is_signed) other += (vb)(other > 127) & modulus;
    return (vi)(bytes_subtract((vb)x + half, subtract ? other : modulus - other, modulus) - half);
}

// For residues of two bytes, which are called halves as they fill half a lane.
CASC_INLINE vi add_halves(vi x, vi y, int p, bool subtract)
{
    const int16_t modulus = (int16_t)p, half = (int16_t)(p / 2);
    // Unsigned, because the tiles outside a triangle of C may hold anything.
    const vs sum = (vs)(subtract ? (vus)x - (vus)y : (vus)x + (vus)y);
    return (vi)(sum - ((sum > half) & modulus) + ((sum < (int16_t)-half) & modulus));
}

CASC_INLINE vi add_residues(vi x, vi y, int p, bool subtract, bool is_signed)
{
    return RESIDUE_BYTES == 2 ? add_halves(x, y, p, subtract)
                              : add_bytes(x, y, p, subtract, is_signed);
}

// Writes or adds GROUP vectors of products to a tile of C.
CASC_INLINE void store_products(char* c, const vi product[GROUP], const casc_reducer_t* r,
                                bool accumulate)
{
    const vi residues = residues_of_products(product, r);
    vi_store(c, accumulate ? add_residues(vi_load(c), residues, r->p, false, !RESIDUE_UNSIGNED)
                           : residues);
}

// Residues of A as residues of B.
CASC_INLINE vi as_signed(vi x, int p)
{
    return RESIDUE_UNSIGNED ? (vi)((vb)x - ((vb)((vb)x > (uint8_t)((p - 1) / 2)) & (uint8_t)p)) : x;
}

#endif
