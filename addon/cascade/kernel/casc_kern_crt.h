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
    for (dim_t i = 0; i < size; i += (ptrdiff_t)CASC_STRANDS * LANES) {
        vtriple x[CASC_STRANDS];
        load_scaled(x, &panel, i, &scales, limbs);
        CASC_UNROLL
        for (int piece = CASC_MAX_PIECES - 1; piece >= 0; piece--) {
            const int place = CASC_LOW_PIECE_BITS + (piece - 1) * CASC_PIECE_BITS;
            CASC_UNROLL
            for (ptrdiff_t v = 0; v < CASC_STRANDS; v++) {
                if (piece >= pieces) continue;
                // The last remainder is below 2^50, so ignoring its lower limbs costs 2^-4.
                v_store(to + piece * size + i + v * LANES,
                        piece == 0 ? v_round_to(x[v].hi, v_set(ROUNDER))
                                   : triple_cut(&x[v], v_set(ROUNDER * casc_pow2(place)), limbs) *
                                         casc_pow2(-place));
            }
        }
    }
}

// Rounds each element over 2^exps[line] to an integer within 0.57, and writes planes of its pieces.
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

// A tile's digits are planes of vectors, and each stage passes over a whole plane, so that its
// chains of operations are short.
enum { TILE_VECTORS = RESIDUE_MR * RESIDUE_NR / LANES };
typedef vd digit_plane_t[TILE_VECTORS];

// The residues of a few vectors of entries, times a few digits of the weights: a register tile.
enum { WEIGH_VECTORS = TILE_VECTORS % 3 ? 2 : 3, WEIGH_DIGITS = CASC_MIN_DIGITS };
typedef vd residue_rows_t[CASC_MAX_MODULI][WEIGH_VECTORS];

CASC_INLINE void weigh_digits(const casc_moduli_t* moduli, residue_rows_t residue, int first,
                              int digits, digit_plane_t* to, int v0)
{
    vd sum[WEIGH_DIGITS * WEIGH_VECTORS];
    CASC_UNROLL
    for (int s = 0; s < digits * WEIGH_VECTORS; s++)
        sum[s] = v_set(0);
    for (int m = 0; m < moduli->count; m++) {
        CASC_UNROLL
        for (int s = 0; s < digits * WEIGH_VECTORS; s++)
            sum[s] = v_fma(residue[m][s % WEIGH_VECTORS],
                           v_set(moduli->modulus[m].weight[first + s / WEIGH_VECTORS]), sum[s]);
    }
    CASC_UNROLL
    for (int s = 0; s < digits * WEIGH_VECTORS; s++)
        to[first + s / WEIGH_VECTORS][v0 + s % WEIGH_VECTORS] = sum[s];
}

// The digits of sum(residue * weight), which is congruent to the product modulo P. A digit of a
// weight or of P is at most 2^35, and the residues add up to less than 2^17, so all is exact.
CASC_INLINE void weigh_residues(const casc_reconstruct_t* t, const char* from, digit_plane_t* to)
{
    const casc_moduli_t* moduli = t->moduli;
    for (int v0 = 0; v0 < TILE_VECTORS; v0 += WEIGH_VECTORS) {
        residue_rows_t residue;
        for (int m = 0; m < moduli->count; m++) {
            CASC_UNROLL
            for (ptrdiff_t v = 0; v < WEIGH_VECTORS; v++)
                residue[m][v] = v_load_integers(
                    from + m * t->modulus_plane + (v0 + v) * LANES * RESIDUE_BYTES, RESIDUE_BYTES);
        }
        weigh_digits(moduli, residue, 0, WEIGH_DIGITS, to, v0);
        CASC_UNROLL
        for (int rest = 1; rest <= CASC_MAX_DIGITS - WEIGH_DIGITS; rest++)
            if (WEIGH_DIGITS + rest == moduli->digits)
                weigh_digits(moduli, residue, WEIGH_DIGITS, rest, to, v0);
    }
}

// The product is below 0.499 P, and all but the top three digits come to less than 2^-18 P.
CASC_INLINE void subtract_nearest_multiple(const casc_moduli_t* moduli, digit_plane_t* digit)
{
    const int digits = moduli->digits;
    const vd radix = v_set(casc_pow2(CASC_DIGIT_BITS));
    digit_plane_t multiple;
    for (int v = 0; v < TILE_VECTORS; v++) {
        const vd leading = v_fma(v_fma(digit[digits - 1][v], radix, digit[digits - 2][v]), radix,
                                 digit[digits - 3][v]);
        multiple[v] = v_fma(leading, v_set(moduli->inverse), v_set(ROUNDER)) - ROUNDER;
    }
    for (int d = 0; d < digits; d++) {
        const vd of_product = v_set(-moduli->product[d]);
        for (int v = 0; v < TILE_VECTORS; v++)
            digit[d][v] = v_fma(multiple[v], of_product, digit[d][v]);
    }
}

// Carries from each digit to the next, and adds them up from the lowest.
CASC_INLINE void round_digits(digit_plane_t* digit, int digits, double* to, ptrdiff_t plane,
                              int limbs)
{
    const double radix = casc_pow2(CASC_DIGIT_BITS);
    for (int d = 0; d + 1 < digits; d++) {
        for (int v = 0; v < TILE_VECTORS; v++) {
            // Without ties, each integer has one set of digits, and so one rounding, for any
            // moduli.
            const vd carry = v_round_to(v_fma(digit[d][v], v_set(1 / radix), v_set(0.5 / radix)),
                                        v_set(ROUNDER));
            digit[d][v] = v_fma(carry, v_set(-radix), digit[d][v]);
            digit[d + 1][v] += carry;
        }
    }
    for (ptrdiff_t v = 0; v < TILE_VECTORS; v += CASC_STRANDS) {
        vtriple x[CASC_STRANDS];
        CASC_UNROLL
        for (int s = 0; s < CASC_STRANDS; s++)
            x[s] = triple_from_dd((vdd){digit[0][v + s], v_set(0)});
        for (int d = 1; d < digits; d++) {
            CASC_UNROLL
            for (int s = 0; s < CASC_STRANDS; s++)
                triple_absorb(
                    &x[s],
                    ordered_two_sum(digit[d][v + s] * casc_pow2(d * CASC_DIGIT_BITS), x[s].hi),
                    limbs);
        }
        CASC_UNROLL
        for (int s = 0; s < CASC_STRANDS; s++)
            triple_store(to + (v + s) * LANES, plane, x[s], limbs);
    }
}

CASC_KERNEL void reconstruct_any(const casc_reconstruct_t* tile, const char* from, double* to)
{
    const casc_reconstruct_t t = *tile;
    for (int index = 0; index < t.moduli->count; index++)
        for (int at = 0; at < RESIDUE_MR * RESIDUE_NR * RESIDUE_BYTES; at += CASC_ALIGNMENT)
            prefetch_ahead(from, index * t.modulus_plane +
                                     (ptrdiff_t)RESIDUE_MR * RESIDUE_NR * RESIDUE_BYTES + at);
    digit_plane_t digit[CASC_MAX_DIGITS];
    const int digits = t.moduli->digits;
    weigh_residues(&t, from, digit);
    subtract_nearest_multiple(t.moduli, digit);
    if (t.limbs == 3)
        round_digits(digit, digits, to, t.plane, 3);
    else
        round_digits(digit, digits, to, t.plane, 2);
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
