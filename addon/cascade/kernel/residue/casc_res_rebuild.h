// From residues back to numbers, by the Chinese remainder theorem: a product of the residues and
// the digits of their cofactors. All is exact until the digits are added up, and an integer has
// only one set of digits, so the limbs do not depend on the moduli.
#ifndef CASC_RES_REBUILD_H
#define CASC_RES_REBUILD_H

#include "casc_res_modular.h"
#include "casc_limbs.h"

enum {
    ROWS = 2 / RESIDUE_BYTES, // of weights, for a place of 16 bits
    TILE_RESIDUE_BYTES = RESIDUE_MR * RESIDUE_NR * RESIDUE_BYTES,
    PAIR = 2 // vectors of entries that are rebuilt together
};

// For each of GROUP vectors of entries, the residues of GROUP moduli in each lane.
typedef vi entry_lanes_t[CASC_MAX_ENTRY_LANES][GROUP];

// Transposes fields of `bytes` bytes between vectors that are `apart`.
CASC_INLINE void exchange_fields(vi x[GROUP], int apart, int bytes)
{
    CASC_UNROLL
    for (int g = 0; g < GROUP; g++) {
        if (g & apart) continue;
        const vi first = vi_pair_fields(x[g], x[g | apart], bytes, false);
        x[g | apart] = vi_pair_fields(x[g], x[g | apart], bytes, true);
        x[g] = first;
    }
}

// The places of 16 bits that are summed at once. Clang unrolls only loops with a constant count.
enum { MAX_PLACES = 4 };

// Loads one vector of residues for each modulus, and transposes them so that a lane holds one
// entry's residues for GROUP moduli. Those past the last modulus are zero. It also prefetches the
// same residues of the next tile.
CASC_INLINE void load_entries(const char* from, ptrdiff_t plane, int moduli, vi (*to)[GROUP])
{
    for (int lane = 0; lane <= moduli / GROUP; lane++) {
        vi x[GROUP];
        CASC_UNROLL
        for (int g = 0; g < GROUP; g++) {
            x[g] = vi_set(0);
            if (lane * GROUP + g >= moduli) continue;
            const char* at = from + (lane * GROUP + g) * plane;
            x[g] = vi_load(at);
            casc_prefetch_to_l2(at, TILE_RESIDUE_BYTES);
        }
        exchange_fields(x, 1, RESIDUE_BYTES);
        if (RESIDUE_BYTES == 1) exchange_fields(x, GROUP / 2, 2);
        CASC_UNROLL
        for (int g = 0; g < GROUP; g++)
            to[lane][g] = x[g];
    }
}

// Adds lanes [first, end) times their weights to sum[place * vectors + vector]. The rows of each
// lane's weights are `spacing` apart.
CASC_INLINE void weigh(const vi* entries, int vectors, const int32_t* weights, int spacing,
                       int places, int first, int end, vi* sum)
{
    vi high[MAX_PLACES * PAIR] = {{0}};
    for (ptrdiff_t lane = first; lane < end; lane++) {
        // Without vi_settled, GCC loads them again for each place.
        vi loaded[GROUP];
        CASC_UNROLL
        for (int v = 0; v < GROUP; v++)
            if (v < vectors) loaded[v] = vi_settled(entries[lane * GROUP + v]);
        CASC_UNROLL
        for (int s = 0; s < places * vectors; s++) {
            const int32_t* row = weights + lane * spacing + (ptrdiff_t)(s / vectors) * ROWS;
            const vi residues = loaded[s % vectors];
            sum[s] = vi_dot(sum[s], residues, vi_set(row[0]));
            if (ROWS == 2) high[s] = vi_dot(high[s], residues, vi_set(row[ROWS - 1]));
        }
    }
    CASC_UNROLL
    for (int s = 0; s < places * vectors; s++) {
        sum[s] = vi_settled(sum[s]);
        if (ROWS == 2) sum[s] = vi_add(sum[s], (vi)((vu)vi_settled(high[s]) << 8));
    }
}

// The sum of residue / p is an integer plus entry / P. That and the sum's error stay below a half
// together. The integer becomes one more residue, whose cofactor is -P.
CASC_INLINE void append_quotients(const int32_t* fractions, int spacing, int bits, int moduli,
                                  vi (*entries)[GROUP])
{
    const int lanes = moduli / GROUP + 1, field = 8 * RESIDUE_BYTES;
    vi sum[GROUP];
    CASC_UNROLL
    for (int g = 0; g < GROUP; g++)
        sum[g] = vi_set(1 << (bits - 1));
    weigh(entries[0], GROUP, fractions, spacing, 1, 0, lanes, sum);
    CASC_UNROLL
    for (int g = 0; g < GROUP; g++)
        entries[lanes - 1][g] |=
            (vi)((vu)(sum[g] >> bits & ((1 << field) - 1)) << moduli % GROUP * field);
}

// Between batches, all but the low 16 bits of each sum move to `over`, so that the next batch
// cannot overflow.
CASC_INLINE void make_room(vi* sum, vi* over, int places)
{
    CASC_UNROLL
    for (int s = 0; s < MAX_PLACES * PAIR; s++) {
        if (s >= places * PAIR) continue;
        over[s] += sum[s] >> 16;
        sum[s] &= 0xffff;
    }
}

// Leaves each place's value in the low 16 bits of its sum.
CASC_INLINE void pass_carries(vi* sum, const vi* over, int places, vi carry[PAIR])
{
    CASC_UNROLL
    for (int s = 0; s < MAX_PLACES * PAIR; s++) {
        if (s >= places * PAIR) continue;
        sum[s] = vi_add(sum[s], carry[s % PAIR]);
        carry[s % PAIR] = (sum[s] >> 16) + over[s];
    }
}

// Digit d of a pair of vectors of entries, times its place value. With 2^47 added to each digit,
// what the carries leave is that digit in [0, 2^48), which is written into the fraction of a
// double.
CASC_INLINE void next_digit(const casc_moduli_t* moduli, const vi* entries, int lanes, int d,
                            vi carry[PAIR], vd digit[2 * PAIR])
{
    vi sum[3 * PAIR], over[3 * PAIR] = {{0}};
    CASC_UNROLL
    for (int s = 0; s < 3 * PAIR; s++)
        sum[s] = vi_set(s / PAIR == 2 ? 1 << 15 : 0);
    for (int first = 0;; first += moduli->batch) {
        weigh(entries, PAIR, moduli->cofactor[d][0], 6, 3, first,
              (int)casc_min(first + moduli->batch, lanes), sum);
        if (RESIDUE_BYTES == 1 || first + moduli->batch >= lanes) break;
        make_room(sum, over, 3);
    }
    pass_carries(sum, over, 3, carry);
    const vi exponent = vi_set((1023 + 52 + d * CASC_DIGIT_BITS) << 4);
    const double offset = (0x1p52 + 0x1p47) * casc_pow2(d * CASC_DIGIT_BITS);
    CASC_UNROLL
    for (ptrdiff_t v = 0; v < PAIR; v++) {
        const vi low = vi_pair_fields(sum[v], sum[PAIR + v], 2, false),
                 high = vi_pair_fields(sum[(ptrdiff_t)2 * PAIR + v], exponent, 2, false);
        digit[2 * v] = v_join_halves(low, high, false) - offset;
        digit[2 * v + 1] = v_join_halves(low, high, true) - offset;
    }
}

// Digits are added from the lowest, each a multiple of a power of two that bounds those before it.
CASC_INLINE void rebuild_pair(const casc_rebuild_t* t, const vi* entries, int lanes, double* to,
                              int limbs)
{
    vi carry[PAIR] = {{0}};
    vlimbs x[2 * PAIR];
    CASC_UNROLL
    for (int v = 0; v < 2 * PAIR; v++)
        x[v] = limbs_from(v_set(0));
    for (int d = 0; d < t->moduli->digits; d++) {
        vd digit[2 * PAIR];
        next_digit(t->moduli, entries, lanes, d, carry, digit);
        CASC_UNROLL
        for (int v = 0; v < 2 * PAIR; v++)
            limbs_absorb(&x[v], ordered_two_sum(digit[v], x[v].limb[0]), limbs);
    }
    CASC_UNROLL
    for (ptrdiff_t v = 0; v < (ptrdiff_t)2 * PAIR; v++)
        limbs_store(to + v * LANES, t->plane, limbs_normalise(x[v], limbs), limbs);
}

#if RESIDUE_BYTES == 2
// One part's residues for every modulus, from x = (re + s*im)/2 and y = (re - s*im)/2: re is x + y,
// and im is (y - x)*s. The quotient of that product by p is rounded down, after an error below
// 1/16.
CASC_INLINE void separate(const casc_rebuild_t* t, ptrdiff_t offset, bool imaginary, vi* to)
{
    for (int m = 0; m < t->moduli->count; m++, offset += t->modulus_plane) {
        const int p = t->moduli->of_c[m].p;
        const vi x = vi_load(t->first + offset), y = vi_load(t->second + offset);
        casc_prefetch_to_l2((imaginary ? t->second : t->first) + offset, TILE_RESIDUE_BYTES);
        if (imaginary) {
            const casc_root_t root = t->moduli->root[m];
            const vus difference = (vus)y - (vus)x,
                      quotient = (vus)vs_mul_high((vs)difference, (vs){0} + root.scaled);
            to[m] = add_halves((vi)(difference * (uint16_t)root.value),
                               (vi)(quotient * (uint16_t)p), p, true);
        } else {
            to[m] = add_halves(x, y, p, false);
        }
    }
}
#endif

CASC_KERNEL void rebuild_part(const casc_rebuild_t* tile, bool imaginary, double* to)
{
    casc_rebuild_t t = *tile;
    const int lanes = t.moduli->count / GROUP + 1;
    const dim_t count = t.columns * RESIDUE_MR,
                share = casc_ahead_share(&t.ahead, count / ((dim_t)PAIR * INT_LANES));
    for (dim_t i = 0; i < count; i += (dim_t)GROUP * INT_LANES) {
        entry_lanes_t entries;
        const char* from = (imaginary ? t.second : t.first) + i * RESIDUE_BYTES;
        ptrdiff_t plane = t.modulus_plane;
#if RESIDUE_BYTES == 2
        vi part[CASC_MAX_MODULI];
        if (t.moduli->has_roots) {
            separate(&t, i * RESIDUE_BYTES, imaginary, part);
            from = (const char*)part;
            plane = VECTOR_BYTES;
        }
#endif
        load_entries(from, plane, t.moduli->count, entries);
        append_quotients(t.moduli->fraction[0], 2, casc_fraction_bits(RESIDUE_BYTES),
                         t.moduli->count, entries);
        for (ptrdiff_t g = 0; g < GROUP; g += PAIR) {
            casc_prefetch_some(&t.ahead, share);
            CASC_UNROLL
            for (int limbs = 2; limbs <= CASC_MAX_LIMBS; limbs++)
                if (limbs == t.limbs)
                    rebuild_pair(&t, entries[0] + g, lanes, to + i + g * INT_LANES, limbs);
        }
    }
}

CASC_KERNEL void kernel_rebuild(const casc_rebuild_t* tile)
{
    enum { SIZE = CASC_REBUILD_ENTRIES };
    if (!tile->second) {
        rebuild_part(tile, false, tile->sums);
        return;
    }
    double real[CASC_MAX_LIMBS * SIZE], imag[CASC_MAX_LIMBS * SIZE];
    casc_rebuild_t part = *tile;
    part.plane = SIZE;
    rebuild_part(&part, false, real);
    part.ahead.runs = 0;
    rebuild_part(&part, true, imag);
    for (ptrdiff_t limb = 0; limb < tile->limbs; limb++)
        for (ptrdiff_t i = 0; i < tile->columns * RESIDUE_MR; i += LANES)
            v_store_pairs((char*)(tile->sums + limb * tile->plane + 2 * i), 2 * sizeof(double),
                          dd_load(real + limb * SIZE + i, imag + limb * SIZE + i));
}

#endif
