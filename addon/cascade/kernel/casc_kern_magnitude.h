// Kernels on keys (casc_kernel_args.h): the statistics of lines, and lower bounds on |A||B|.
#ifndef CASC_KERN_MAGNITUDE_H
#define CASC_KERN_MAGNITUDE_H

#include "casc_kernels.h"
#include "casc_codec.h"

enum { KEY_UNIT = 1 << CASC_KEY_FRACTION, FP32_BIAS = 127, FP32_FRACTION = 23 };

CASC_INLINE vi vi_select(vi truth, vi yes, vi no)
{
    return (yes & truth) | (no & ~truth);
}

// Keys from the top 32 bits of positive numbers, of which `fraction` are fraction.
CASC_INLINE vi keys_from_bits(vi bits, int fraction, int bias)
{
    return ((bits >> (fraction - CASC_KEY_FRACTION)) + (CASC_KEY_BIAS - bias) * KEY_UNIT) &
           (bits != 0);
}

// The double that gives a sum of doubles its key: the rounded sum, or if `finest` the last limb
// that is not zero once they are normalised. It is not finite if normalising them would overflow.
CASC_INLINE vd stand_in(const double* at, ptrdiff_t plane, bool finest, int words)
{
    const vlimbs parts = limbs_load(at, plane, words);
    if (words == 2 && !finest) {
        // Only a lo this large can make two_sum overflow on the way to a finite sum.
        const vl risky = (vl)(v_abs(parts.limb[1]) >= 0x1p1023);
        return (vd)((vl)(parts.limb[0] + parts.limb[1]) | risky);
    }
    const vlimbs x = limbs_normalise(parts, words);
    vd last = x.limb[0];
    CASC_UNROLL
    for (int j = 1; j < words; j++)
        last = v_select((vl)(x.limb[j] != 0), x.limb[j], last);
    return finest || words == 1 ? last : limbs_witness(x, words);
}

// The keys of two vectors of sums of doubles. A key is CASC_KEY_SPECIAL if its stand_in is not
// finite.
CASC_INLINE vi part_keys(const double* at, ptrdiff_t plane, bool finest, int words)
{
    const vd first = stand_in(at, plane, finest, words),
             second = stand_in(at + LANES, plane, finest, words);
    const vi bits = vi_high_halves(first, second) & INT32_MAX, special = bits >= 0x7ff00000;
    vi keys = keys_from_bits(bits, 20, 1023);
    const vi tiny = bits < 0x00100000;
    if (vi_mask(tiny)) {
        const vi boosted = vi_high_halves(first * 0x1p64, second * 0x1p64) & INT32_MAX;
        keys = vi_select(tiny, keys_from_bits(boosted, 20, 1023 + 64), keys);
    }
    return vi_select(special, vi_set(CASC_KEY_SPECIAL), keys);
}

// The keys of two vectors of binary128. Those of Inf, NaN and subnormals are CASC_KEY_SPECIAL.
CASC_INLINE vi quad_keys(const double* low, const double* high)
{
    const vdd x = dd_load(low, high), y = dd_load(low + LANES, high + LANES);
    const vi bits = vi_high_halves(x.lo, y.lo) & INT32_MAX;
    const vi rest =
        vi_low_halves(x.lo, y.lo) | vi_high_halves(x.hi, y.hi) | vi_low_halves(x.hi, y.hi);
    const vi special = (bits >= QUAD_MAX_FIELD << 16) | ((bits < 1 << 16) & ((bits | rest) != 0));
    return vi_select(special, vi_set(CASC_KEY_SPECIAL), keys_from_bits(bits, 16, QUAD_BIAS));
}

// The keys of a panel's elements, once balancing has scaled each by 2^tilt.
CASC_INLINE void panel_keys(const casc_panel_t* panel, int32_t* keys, const casc_type_t* t)
{
    const casc_panel_t p = *panel;
    for (dim_t i = 0; i < p.width * p.depth; i += INT_LANES) {
        vi key = t->encoding == CASC_PARTS ? part_keys(p.at + i, p.plane, p.finest, t->words)
                                           : quad_keys(p.at + i, p.at + p.plane + i);
        if (p.tilted) {
            const vi tilted = vi_max((vi)((vu)key + (vu)vi_load(p.tilt + i) * KEY_UNIT), vi_set(0));
            key = vi_select((key == 0) | (key == CASC_KEY_SPECIAL), key, tilted);
        }
        vi_store(keys + i, key);
    }
}

// The largest key of each line, for any width.
CASC_KERNEL void kernel_line_tops(const casc_keys_t* keys, int32_t* tops)
{
    // INT_LANES steps fill `width` whole vectors. They are folded into one step at the end.
    const dim_t width = keys->width, stripe = width * INT_LANES, count = width * keys->depth;
    const dim_t whole = count - count % stripe;
    int32_t folded[CASC_MAX_WIDTH * INT_LANES];
    for (dim_t v = 0; v < stripe; v += INT_LANES) {
        vi top = {0};
        for (dim_t i = v; i < whole; i += stripe)
            top = vi_max(top, vi_load(keys->at + i));
        vi_store(folded + v, top);
    }
    for (dim_t l = 0; l < width; l++) {
        dim_t top = 0;
        for (dim_t i = l; i < stripe; i += width)
            top = casc_max(top, folded[i]);
        for (dim_t i = whole + l; i < count; i += width)
            top = casc_max(top, keys->at[i]);
        tops[l] = (int32_t)top;
    }
}

// Raises each of a plane of tops to the key in its place, unless that is special.
CASC_KERNEL void kernel_raise_keys(const casc_keys_t* keys, int32_t* tops)
{
    for (dim_t i = 0; i < keys->width * keys->depth; i += INT_LANES)
        vi_store(tops + i,
                 vi_max(vi_load(tops + i), vi_load(keys->at + i) & (CASC_KEY_SPECIAL - 1)));
}

// Adds keys that start at `step` to the masks of their lines.
CASC_KERNEL void kernel_line_masks(const casc_keys_t* keys, dim_t step, casc_masks_t masks,
                                   casc_ahead_t ahead)
{
    const casc_keys_t k = *keys;
    casc_prefetch_all(ahead);
    for (dim_t first = 0, end; first < k.depth; first = end) {
        end = casc_min(first + 32 - (step + first) % 32, k.depth);
        for (dim_t l = 0; l < k.width; l += INT_LANES) {
            vu bits = {0};
            for (dim_t p = end - 1; p >= first; p--)
                bits = bits + bits + (vu)vi_min(vi_load(k.at + p * k.width + l), vi_set(1));
            uint32_t* to = masks.at + (step + first) / 32 * masks.ld + l;
            vi_store(to, vi_load(to) | (vi)(bits << (step + first) % 32));
        }
    }
}

// The magnitudes that keys stand for, over that of `unit`, in [2^CASC_MAGNITUDE_FLOOR, 1].
CASC_INLINE vf relative_magnitudes(vi keys, vi unit)
{
    const vi relative =
        vi_min(vi_max(keys - unit, vi_set(CASC_MAGNITUDE_FLOOR * KEY_UNIT)), vi_set(0));
    return (vf)((relative + FP32_BIAS * KEY_UNIT) << (FP32_FRACTION - CASC_KEY_FRACTION));
}

// The key of the next power of two.
CASC_INLINE vi next_binade(vi keys)
{
    return (keys | (KEY_UNIT - 1)) + 1;
}

CASC_INLINE void line_norms(const casc_keys_t* keys, dim_t l, vi old_top, vi top,
                            const casc_stats_t* stats)
{
    const vi unit = next_binade(top);

    vf squares = {0};
    for (dim_t p = 0; p < keys->depth; p++) {
        const vi key = vi_load(keys->at + p * keys->width + l);
        const vf rounded_up = relative_magnitudes(key + 1, unit);
        // Never fused, so that every instruction set finds the same scales.
        squares += (vf)v_opaque((vd)(rounded_up * rounded_up));
    }
    const vf shrink = relative_magnitudes(next_binade(old_top), unit);
    vi_store(stats->squares + l,
             (vi)vf_muladd((vf)vi_load(stats->squares + l) * shrink, shrink, squares));
}

CASC_KERNEL void kernel_line_stats(const casc_keys_t* keys, const casc_stats_t* stats,
                                   casc_ahead_t ahead)
{
    const dim_t share = casc_ahead_share(&ahead, keys->width / INT_LANES * keys->depth);
    for (dim_t l = 0; l < keys->width; l += INT_LANES) {
        const vi old_top = vi_load(stats->top + l);
        vi top = old_top, count = vi_load(stats->count + l), bottom = vi_load(stats->bottom + l);
        for (dim_t p = 0; p < keys->depth; p++) {
            const vi key = vi_load(keys->at + p * keys->width + l);
            casc_prefetch_some(&ahead, share);
            top = vi_max(top, key);
            count -= key > 0;
            bottom = vi_max(bottom, (INT32_MAX - key) & (key > 0));
        }
        vi_store(stats->top + l, top);
        vi_store(stats->count + l, count);
        vi_store(stats->bottom + l, bottom);
        if (stats->squares) line_norms(keys, l, old_top, top, stats);
    }
}

// Magnitudes over 2^exps[line], rounded down, except that none but zero is below
// 2^CASC_MAGNITUDE_FLOOR. They keep 12 bits, so that their products are exact, and all instruction
// sets find the same sums. Returns whether any is not zero.
CASC_KERNEL bool kernel_magnitudes(const casc_keys_t* keys, const double* exps, float* to)
{
    vi any = {0};
    for (dim_t l = 0; l < keys->width; l += INT_LANES) {
        const vi exp =
            vi_low_halves(v_load(exps + l) + ROUNDER, v_load(exps + l + LANES) + ROUNDER);
        const vi unit = (exp + CASC_KEY_BIAS) * KEY_UNIT;
        for (dim_t i = l; i < keys->width * keys->depth; i += keys->width) {
            const vi key = vi_load(keys->at + i), present = key != 0;
            vi_store(to + i, (vi)relative_magnitudes(key & ~1, unit) & present);
            any |= present;
        }
    }
    return vi_mask(any) != 0;
}

enum {
    PROOF_VECTORS = CASC_PROOF_TILE / INT_LANES,
    PROOF_SUMS = 8,
    PROOF_COLUMNS = PROOF_SUMS / PROOF_VECTORS
};

// Adds terms to PROOF_COLUMNS columns of a tile. Returns the rows that are open in any of them.
CASC_INLINE unsigned prove_columns(casc_proof_tile_t* tile, const casc_proof_step_t* step,
                                   ptrdiff_t j0)
{
    vf sums[PROOF_SUMS] = {{0}};
    for (dim_t p = 0; p < step->depth; p++) {
        CASC_UNROLL
        for (ptrdiff_t s = 0; s < PROOF_SUMS; s++) {
            const vf a = (vf)vi_load(step->a + p * CASC_PROOF_TILE + s % PROOF_VECTORS * INT_LANES);
            sums[s] = vf_muladd(a, vf_set(step->b[p * CASC_PROOF_TILE + j0 + s / PROOF_VECTORS]),
                                sums[s]);
        }
    }
    unsigned any_open = 0;
    CASC_UNROLL
    for (ptrdiff_t j = 0; j < PROOF_COLUMNS; j++) {
        unsigned low = 0;
        CASC_UNROLL
        for (ptrdiff_t v = 0; v < PROOF_VECTORS; v++) {
            float* at = tile->sums + (j0 + j) * CASC_PROOF_TILE + v * INT_LANES;
            vf sum = sums[j * PROOF_VECTORS + v];
            if (tile->started) sum += (vf)vi_load(at);
            vi_store(at, (vi)sum);
            // Floats that are not negative order as their bits do.
            const vi need =
                vi_min(vi_load(step->row_need + v * INT_LANES), (vi)vf_set(step->col_need[j0 + j]));
            low |= vi_mask((vi)sum < need) << v * INT_LANES;
        }
        tile->open[j0 + j] &= (uint16_t)low;
        any_open |= tile->open[j0 + j];
    }
    return any_open;
}

// Whether, over some words of masks, the row and the column of any open entry are both not zero at
// some step.
CASC_KERNEL bool kernel_meets(const casc_proof_tile_t* tile, casc_masks_t a, casc_masks_t b,
                              dim_t words)
{
    for (ptrdiff_t j = 0; j < CASC_PROOF_TILE; j++) {
        for (ptrdiff_t v = 0; tile->open[j] && v < PROOF_VECTORS; v++) {
            vi common = {0};
            for (dim_t w = 0; w < words; w++)
                common |= vi_load(a.at + w * a.ld + v * INT_LANES) & (int32_t)b.at[w * b.ld + j];
            if (vi_mask(common != 0) << v * INT_LANES & tile->open[j]) return true;
        }
    }
    return false;
}

// Adds a step's terms to a tile. Returns whether every entry now has what it needs.
CASC_KERNEL bool kernel_prove(casc_proof_tile_t* tile, const casc_proof_step_t* step)
{
    unsigned any_open = 0;
    for (ptrdiff_t j = 0; j < CASC_PROOF_TILE; j += PROOF_COLUMNS)
        any_open |= prove_columns(tile, step, j);
    tile->started = true;
    return !any_open;
}

#endif
