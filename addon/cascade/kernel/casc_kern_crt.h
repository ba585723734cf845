// The int8 engine's way from floating point to residues, and back by the Chinese remainder theorem.
// Everything is exact but the first rounding of kernel_cut and the last of kernel_reconstruct.
#ifndef CASC_KERN_CRT_H
#define CASC_KERN_CRT_H

#include "casc_kern_residue.h"

// ---- To residues ----

CASC_INLINE void cut_panel(const casc_panel_t* source, const double* exps, int pieces, int limbs,
                           double* to)
{
    const casc_panel_t panel = *source;
    const dim_t size = panel.width * panel.depth;
    scales_t scales;
    scales_init(&scales, panel.width, exps);
    int phase = 0;
    for (dim_t i = 0; i < size; i += LANES) {
        vtriple x = load_scaled(&panel, i, &scales, phase, limbs);
        phase = phase + 1 == scales.period ? 0 : phase + 1;
        CASC_UNROLL
        for (int piece = CASC_MAX_PIECES - 1; piece > 0; piece--) {
            if (piece >= pieces) continue;
            const int place = CASC_LOW_PIECE_BITS + (piece - 1) * CASC_PIECE_BITS;
            v_store(to + piece * size + i,
                    triple_cut(&x, v_set(ROUNDER * casc_pow2(place)), limbs) * casc_pow2(-place));
        }
        // The remainder is about 2^49 at most, so ignoring its lower limbs costs 2^-5.
        v_store(to + i, v_round_to(x.hi, v_set(ROUNDER)));
    }
}

// Rounds each element over 2^exps[line] to an integer within 0.54, and writes planes of its pieces.
CASC_KERNEL void kernel_cut(const casc_panel_t* panel, const double* exps, int pieces, double* to)
{
    if (panel->type == CASC_FP128)
        cut_panel(panel, exps, pieces, 3, to);
    else
        cut_panel(panel, exps, pieces, 2, to);
}

typedef struct {
    vd p, inverse, weight[CASC_MAX_PIECES];
} modulus_t;

// The residue nearest to zero, in the low bits. The congruent number is below 2^49 + 2^49 + 2^50,
// so the error of its quotient is less than 1/(2p), the least distance from a tie for an odd p.
CASC_INLINE vd residue_bits(const double* pieces, dim_t plane, int piece_count, const modulus_t* m)
{
    vd congruent = v_load(pieces);
    CASC_UNROLL
    for (int piece = 1; piece < piece_count; piece++)
        congruent = v_fma(v_load(pieces + piece * plane), m->weight[piece], congruent);
    const vd quotient = v_fma(congruent, m->inverse, v_set(ROUNDER)) - ROUNDER;
    return v_fma(-quotient, m->p, congruent + ROUNDER);
}

CASC_INLINE void reduce_pieces(const casc_reduce_t* reduce, int piece_count, bool is_unsigned)
{
    enum { BITS = 8 * RESIDUE_BYTES };
    const casc_reduce_t r = *reduce;
    const dim_t words = r.count / RESIDUE_GROUP;
    for (int index = 0; index < r.moduli->count; index++) {
        const casc_modulus_t* modulus = &r.moduli->modulus[index];
        const int p = modulus->p;
        const modulus_t m = {
            v_set(p),
            v_set(modulus->inverse),
            {v_set(1), v_set(modulus->piece_weight[1]), v_set(modulus->piece_weight[2])}};
        char* to = r.to + index * r.plane;
        for (dim_t i = 0; i < words; i += INT_LANES) {
            vu packed = {0};
            CASC_UNROLL
            for (int g = 0; g < RESIDUE_GROUP; g++) {
                const double* at = r.pieces + g * words + i;
                vi residue = vi_low_halves(residue_bits(at, r.count, piece_count, &m),
                                           residue_bits(at + LANES, r.count, piece_count, &m));
                if (is_unsigned) residue += residue >> 31 & p;
                packed |= (g == RESIDUE_GROUP - 1 ? (vu)residue : (vu)residue & ((1U << BITS) - 1))
                          << g * BITS;
            }
            r.stream ? vi_stream(to + i * WORD, (vi)packed) : vi_store(to + i * WORD, (vi)packed);
        }
    }
}

CASC_KERNEL void kernel_reduce(const casc_reduce_t* reduce)
{
    const bool is_unsigned = RESIDUE_BYTES == 1 && reduce->is_a;
    if (reduce->piece_count == 2)
        is_unsigned ? reduce_pieces(reduce, 2, true) : reduce_pieces(reduce, 2, false);
    else
        is_unsigned ? reduce_pieces(reduce, 3, true) : reduce_pieces(reduce, 3, false);
}

CASC_KERNEL void kernel_stream_fence(void)
{
    v_stream_fence();
}

// ---- From residues ----

// The digits of sum(residue * weight), which is congruent to the product modulo P. A digit is at
// most 2^35 and the residues add up to less than 2^17, so these sums are exact.
CASC_INLINE void weigh_residues(const casc_reconstruct_t* t, const char* from, int digits,
                                double* to)
{
    vd sum[CASC_MAX_DIGITS] = {{0}};
    const casc_modulus_t* modulus = t->moduli->modulus;
    for (const casc_modulus_t* end = modulus + t->moduli->count; modulus < end; modulus++) {
        const vd residue = v_load_integers(from, RESIDUE_BYTES);
        from += t->modulus_plane;
        CASC_UNROLL
        for (int d = 0; d < digits; d++)
            sum[d] = v_fma(residue, v_set(modulus->weight[d]), sum[d]);
    }
    CASC_UNROLL
    for (ptrdiff_t d = 0; d < digits; d++)
        v_store(to + d * LANES, sum[d]);
}

// Takes off the nearest multiple of P, and rounds the exact integer that remains to limbs.
CASC_INLINE vtriple round_digits(const casc_moduli_t* moduli, const double* sums, int digits,
                                 int limbs)
{
    const double radix = casc_pow2(CASC_DIGIT_BITS);
    const double* top = sums + (ptrdiff_t)(digits - 3) * LANES;
    const vd leading =
        v_fma(v_fma(v_load(top + (ptrdiff_t)2 * LANES), v_set(radix), v_load(top + LANES)),
              v_set(radix), v_load(top));
    // The product is below 0.499 P, and the digits left out are below 2^-18 P.
    const vd multiple = v_fma(leading, v_set(moduli->inverse), v_set(ROUNDER)) - ROUNDER;
    vtriple x = triple_from_dd((vdd){v_set(0), v_set(0)});
    vd carry = v_set(0);
    CASC_UNROLL
    for (int d = 0; d < digits; d++) {
        const vd value =
            v_fma(multiple, v_set(-moduli->product[d]), v_load(sums + (ptrdiff_t)d * LANES)) +
            carry;
        // Without ties, each integer has one set of digits, and so one rounding, for any moduli.
        carry = v_round_to(v_fma(value, v_set(1 / radix), v_set(0.5 / radix)), v_set(ROUNDER));
        const vd digit = v_fma(carry, v_set(-radix), value);
        triple_absorb(
            &x, ordered_two_sum(v_mul(digit, v_set(casc_pow2(d * CASC_DIGIT_BITS))), x.hi), limbs);
    }
    return x;
}

CASC_INLINE void reconstruct_plane(const casc_reconstruct_t* t, const char* from, int digits,
                                   double* to)
{
    enum { VECTORS = RESIDUE_MR * RESIDUE_NR / LANES };
    double sums[VECTORS][CASC_MAX_DIGITS * LANES];
    for (ptrdiff_t v = 0; v < VECTORS; v++)
        weigh_residues(t, from + v * LANES * RESIDUE_BYTES, digits, sums[v]);
    for (ptrdiff_t v = 0; v < VECTORS; v++) {
        if (t->limbs == 3)
            triple_store(to + v * LANES, t->plane, round_digits(t->moduli, sums[v], digits, 3), 3);
        else
            triple_store(to + v * LANES, t->plane, round_digits(t->moduli, sums[v], digits, 2), 2);
    }
}

CASC_KERNEL void reconstruct_any(const casc_reconstruct_t* tile, const char* from, double* to)
{
    const casc_reconstruct_t t = *tile;
    for (int index = 0; index < t.moduli->count; index++)
        for (int at = 0; at < RESIDUE_MR * RESIDUE_NR * RESIDUE_BYTES; at += CASC_ALIGNMENT)
            prefetch_ahead(from, index * t.modulus_plane +
                                     (ptrdiff_t)RESIDUE_MR * RESIDUE_NR * RESIDUE_BYTES + at);
    if (t.moduli->digits == 5)
        reconstruct_plane(&t, from, 5, to);
    else if (t.moduli->digits == 6)
        reconstruct_plane(&t, from, 6, to);
    else if (t.moduli->digits == 7)
        reconstruct_plane(&t, from, 7, to);
    else if (t.moduli->digits == 8)
        reconstruct_plane(&t, from, 8, to);
    else
        reconstruct_plane(&t, from, 4, to);
}

CASC_KERNEL void kernel_reconstruct(const casc_reconstruct_t* tile)
{
    enum { SIZE = RESIDUE_MR * RESIDUE_NR };
    if (!tile->imag) {
        reconstruct_any(tile, tile->real, tile->sums);
        return;
    }
    double real[3 * SIZE], imag[3 * SIZE];
    casc_reconstruct_t part = *tile;
    part.plane = SIZE;
    reconstruct_any(&part, tile->real, real);
    reconstruct_any(&part, tile->imag, imag);
    for (ptrdiff_t limb = 0; limb < tile->limbs; limb++)
        for (ptrdiff_t i = 0; i < SIZE; i += LANES)
            v_store_pairs((char*)(tile->sums + limb * tile->plane + 2 * i), 2 * sizeof(double),
                          dd_load(real + limb * SIZE + i, imag + limb * SIZE + i));
}

#endif
