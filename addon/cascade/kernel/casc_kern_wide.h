// The direct engine's kernels for wide numbers, which have no limit on range.
#ifndef CASC_KERN_WIDE_H
#define CASC_KERN_WIDE_H

#include "casc_kern_direct.h"

// Packed limbs are scaled by 2^WIDE_LIFT, so that a term stays clear of subnormals even when it is
// aligned to a sum 2^1022 times larger. Smaller terms are dropped.
#define WIDE_LIFT 200

// Replaces a panel's words by the planes of its wide elements, at the spacing of the word planes.
// Returns whether every element is finite.
CASC_KERNEL bool kernel_widen(const casc_panel_t* panel, int limbs)
{
    double* at = panel->word[0];
    const ptrdiff_t plane = panel->word[1] - panel->word[0];
    vl finite = ~(vl){0};
    for (dim_t i = 0, size = panel->width * panel->depth; i < size; i += LANES) {
        const vwide w = wide_from_words(dd_load(at + i, at + plane + i), panel->type);
        const vtriple x = triple_scale(w.x, v_set(casc_pow2(WIDE_LIFT)));
        dd_store(at + i, at + plane + i, (vdd){x.hi, x.mid});
        if (limbs == 3) v_store(at + 2 * plane + i, x.lo);
        v_store(at + limbs * plane + i, w.exp - WIDE_LIFT);
        v_store(at + (limbs + 1) * plane + i, w.kind);
        finite &= v_finite(w.kind);
    }
    return v_mask(finite) == ALL_LANES;
}

// Plane `which` of what column j takes from A and from B. The caller has settled `steps`.
CASC_INLINE vd wide_a(const casc_direct_t* t, dim_t p, dim_t j, int which)
{
    return v_load(a_at(t, p, j, t->steps ? INDEXED : TILED) + which * t->a_plane);
}

CASC_INLINE vd wide_b(const casc_direct_t* t, dim_t p, dim_t j, int which)
{
    return v_set(b_at(t, p, j, t->steps ? INDEXED : TILED)[which * t->b_plane]);
}

// Whether either panel holds Inf or NaN.
CASC_INLINE bool any_special(const casc_direct_t* t, int limbs)
{
    const double* b_kinds = t->b + (limbs + 1) * t->b_plane;
    vl finite = ~(vl){0};
    for (dim_t p = 0; p < t->depth; p++)
        finite &= v_finite(wide_a(t, p, 0, limbs + 1));
    // This may read the slack of the plane, which can only cost time.
    for (dim_t i = 0; i < t->depth * CASC_DIRECT_NR; i += LANES)
        finite &= v_finite(v_load(b_kinds + i));
    return v_mask(finite) != ALL_LANES;
}

// Adds the products of the kinds to those of column j's sums.
CASC_INLINE void add_kinds(const casc_direct_t* t, dim_t j, bool any, int limbs)
{
    double* at = t->sums + j * t->ld + (limbs + 1) * t->plane;
    vd kind = t->fresh ? v_set(0) : v_load(at);
    for (dim_t p = 0; any && p < t->depth; p++) {
        const vl present =
            (vl)(wide_a(t, p, j, limbs) + wide_b(t, p, j, limbs) > 0.5 * CASC_EXP_ABSENT);
        kind += v_keep(present, wide_a(t, p, j, limbs + 1) * wide_b(t, p, j, limbs + 1));
    }
    v_store(at, kind);
}

// Raises the unit of each column's sums to their largest new term, and rescales the sums to it.
CASC_INLINE void raise_units(const casc_direct_t* t, int limbs, vd unit[CASC_DIRECT_NR])
{
    vd old[CASC_DIRECT_NR];
    CASC_UNROLL
    for (int c = 0; c < CASC_DIRECT_NR; c++)
        unit[c] = old[c] =
            t->fresh ? v_set(4 * WIDE_ZERO_EXP) : v_load(t->sums + c * t->ld + limbs * t->plane);
    for (dim_t p = 0; p < t->depth; p++) {
        CASC_UNROLL
        for (int c = 0; c < CASC_DIRECT_NR; c++)
            unit[c] = v_max(unit[c], wide_a(t, p, c, limbs) + wide_b(t, p, c, limbs));
    }
    CASC_UNROLL
    for (int c = 0; c < CASC_DIRECT_NR; c++) {
        double* at = t->sums + c * t->ld;
        const vtriple sum =
            t->fresh ? triple_from_dd((vdd){v_set(0), v_set(0)})
                     : triple_scale(triple_load(at, t->plane, limbs), v_pow2(old[c] - unit[c]));
        triple_store(at, t->plane, sum, limbs);
        v_store(at + limbs * t->plane, unit[c]);
    }
}

// The elements of A, scaled so that their products with one column of B are in its sums' units.
// Doing this in a pass of its own keeps the chains of operations short.
typedef vtriple aligned_t[CASC_WIDE_DEPTH];

CASC_INLINE void align_column(const casc_direct_t* t, dim_t j, vd unit, int limbs, aligned_t to)
{
    const vd offset = POW2_BIAS - unit;
    for (dim_t p = 0; p < t->depth; p++) {
        const vd factor = v_pow2_biased((wide_a(t, p, j, limbs) + offset) + wide_b(t, p, j, limbs));
        to[p].hi = v_mul(wide_a(t, p, j, 0), factor);
        to[p].mid = v_mul(wide_a(t, p, j, 1), factor);
        if (limbs == 3) to[p].lo = v_mul(wide_a(t, p, j, 2), factor);
    }
}

// sum + a*b for step p of column j.
CASC_INLINE vtriple wide_step(const casc_direct_t* t, dim_t p, dim_t j, const vtriple* a,
                              const vtriple* sum, int limbs)
{
    const vdd a2 = {a->hi, a->mid}, b2 = {wide_b(t, p, j, 0), wide_b(t, p, j, 1)};
    if (limbs == 2)
        return triple_from_dd(sum ? next_step((vdd){sum->hi, sum->mid}, a2, b2, BOTH_PAIRS)
                                  : first_step(a2, b2, BOTH_PAIRS));
    const vtriple product = triple_mul(*a, (vtriple){b2.hi, b2.lo, wide_b(t, p, j, 2)});
    return sum ? triple_add(*sum, product) : product;
}

CASC_INLINE void wide_columns(const casc_direct_t* t, dim_t j, int limbs, const vd* unit)
{
    aligned_t a[CASC_STRANDS];
    CASC_UNROLL
    for (int c = 0; c < CASC_STRANDS; c++)
        align_column(t, j + c, unit[c], limbs, a[c]);
    for (dim_t start = 0; start < t->depth; start += t->group) {
        vtriple group[CASC_STRANDS];
        CASC_UNROLL
        for (int c = 0; c < CASC_STRANDS; c++)
            group[c] = wide_step(t, start, j + c, &a[c][start], NULL, limbs);
        for (dim_t p = start + 1, end = casc_min(start + t->group, t->depth); p < end; p++) {
            CASC_UNROLL
            for (int c = 0; c < CASC_STRANDS; c++)
                group[c] = wide_step(t, p, j + c, &a[c][p], &group[c], limbs);
        }
        CASC_UNROLL
        for (int c = 0; c < CASC_STRANDS; c++) {
            double* at = t->sums + (j + c) * t->ld;
            if (limbs == 2)
                add_group(at, t->plane, (vdd){group[c].hi, group[c].mid}, false);
            else
                triple_store(at, t->plane, triple_add(triple_load(at, t->plane, 3), group[c]), 3);
        }
    }
}

CASC_INLINE void wide_tile(const casc_direct_t* tile, int limbs, bool indexed)
{
    casc_direct_t t = *tile;
    if (!indexed) t.steps = NULL;
    // A sparse product has no Inf or NaN.
    const bool any = !indexed && any_special(&t, limbs);
    for (dim_t j = 0; j < t.n; j++)
        add_kinds(&t, j, any, limbs);
    // A tile's sums have room for all its columns, and B's panel has zeros for those beyond n.
    vd unit[CASC_DIRECT_NR];
    raise_units(&t, limbs, unit);
    for (dim_t j = 0; j < t.n; j += CASC_STRANDS)
        wide_columns(&t, j, limbs, unit + j);
}

// kernel_direct without a limit on range: each entry is summed in units of its own largest term.
// With two limbs the errors are kernel_direct's; with three, below 2^-140 of each group's S. A
// sparse product comes here only with three.
CASC_KERNEL void kernel_direct_wide(const casc_direct_t* tile, int limbs)
{
    if (tile->steps)
        wide_tile(tile, 3, true);
    else if (limbs == 3)
        wide_tile(tile, 3, false);
    else
        wide_tile(tile, 2, false);
}

#endif
