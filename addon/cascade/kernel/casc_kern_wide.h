// The direct engine's kernels for wide numbers, which have no limit on range.
#ifndef CASC_KERN_WIDE_H
#define CASC_KERN_WIDE_H

#include "casc_kern_direct.h"

// Packed limbs are scaled by 2^WIDE_LIFT, so that a term stays clear of subnormals even when it is
// aligned to a sum 2^1022 times larger. Smaller terms are dropped.
#define WIDE_LIFT 200

// Replaces a panel's words by the planes of its wide elements. Returns whether all are finite.
CASC_INLINE bool widen_panel(const casc_panel_t* source, int limbs, const casc_type_t* t)
{
    const casc_panel_t panel = *source;
    vl finite = ~(vl){0};
    for (double* at = panel.at; at < panel.at + panel.width * panel.depth; at += LANES) {
        const vwide w = wide_of(limbs_load(at, panel.plane, t->words), t, t->limbs);
        limbs_store(at, panel.plane, limbs_scale(w.x, v_set(casc_pow2(WIDE_LIFT)), t->limbs),
                    limbs);
        v_store(at + limbs * panel.plane, w.exp - WIDE_LIFT);
        v_store(at + (limbs + 1) * panel.plane, w.kind);
        finite &= v_finite(w.kind);
    }
    return v_mask(finite) == ALL_LANES;
}

// Plane `which` of a step of A, and of column j of B.
CASC_INLINE vd wide_a(const casc_direct_t* t, dim_t p, int which)
{
    return v_load(a_at(t, p, 0, false) + which * t->a_plane);
}

CASC_INLINE vd wide_b(const casc_direct_t* t, dim_t p, dim_t j, int which)
{
    return v_set(b_at(t, p, j, false)[which * t->b_plane]);
}

// Whether either panel holds Inf or NaN.
CASC_INLINE bool any_special(const casc_direct_t* t, int limbs)
{
    const double* b_kinds = t->b + (limbs + 1) * t->b_plane;
    vl finite = ~(vl){0};
    for (dim_t p = 0; p < t->depth; p++)
        finite &= v_finite(wide_a(t, p, limbs + 1));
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
            (vl)(wide_a(t, p, limbs) + wide_b(t, p, j, limbs) > 0.5 * CASC_EXP_ABSENT);
        kind += v_keep(present, wide_a(t, p, limbs + 1) * wide_b(t, p, j, limbs + 1));
    }
    v_store(at, kind);
}

// An entry's sum is kept as limbs times 2^unit. This raises the unit of each column's sums to their
// largest new term, and rescales the sums to it.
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
            unit[c] = v_max(unit[c], wide_a(t, p, limbs) + wide_b(t, p, c, limbs));
    }
    CASC_UNROLL
    for (int c = 0; c < CASC_DIRECT_NR; c++) {
        double* at = t->sums + c * t->ld;
        const vlimbs sum = t->fresh ? limbs_from(v_set(0))
                                    : limbs_scale(limbs_load(at, t->plane, limbs),
                                                  v_pow2(old[c] - unit[c]), limbs);
        limbs_store(at, t->plane, sum, limbs);
        v_store(at + limbs * t->plane, unit[c]);
    }
}

// The elements of A, scaled so that their products with one column of B are in its sums' units.
// Doing this in a pass of its own keeps the chains of operations short.
typedef double aligned_t[CASC_WIDE_DEPTH][CASC_MAX_LIMBS * LANES];

CASC_INLINE void align_column(const casc_direct_t* t, dim_t j, vd unit, int limbs, aligned_t to)
{
    const vd offset = POW2_BIAS - unit;
    for (dim_t p = 0; p < t->depth; p++) {
        const vd factor = v_pow2_biased((wide_a(t, p, limbs) + offset) + wide_b(t, p, j, limbs));
        const vlimbs a = limbs_load(a_at(t, p, 0, false), t->a_plane, limbs);
        limbs_store(to[p], LANES, limbs_scale(a, factor, limbs), limbs);
    }
}

CASC_INLINE void wide_columns(const casc_direct_t* t, dim_t j, int count, int n, const vd* unit)
{
    aligned_t a[CASC_STRANDS] CASC_ALIGNED;
    for (int c = 0; c < count; c++)
        align_column(t, j + c, unit[c], n, a[c]);
    for (dim_t start = 0; start < t->depth; start += t->group) {
        vlimbs group[CASC_STRANDS];
        CASC_UNROLL
        for (int c = 0; c < count; c++)
            group[c] = limbs_from(v_set(0));
        for (dim_t p = start, end = casc_min(start + t->group, t->depth); p < end; p++) {
            CASC_UNROLL
            for (int c = 0; c < count; c++)
                group[c] = next_step(group[c], limbs_load(a[c][p], LANES, n),
                                     limbs_broadcast(b_at(t, p, j + c, false), t->b_plane, n),
                                     full_form(n));
        }
        CASC_UNROLL
        for (int c = 0; c < count; c++)
            add_to_sums(t->sums + (j + c) * t->ld, t->plane, group[c], false, n);
    }
}

CASC_INLINE void wide_tile(const casc_direct_t* tile, int limbs)
{
    const casc_direct_t t = *tile;
    const bool any = any_special(&t, limbs);
    for (dim_t j = 0; j < t.n; j++)
        add_kinds(&t, j, any, limbs);
    // A tile's sums have room for all its columns, and B's panel has zeros for those beyond n.
    vd unit[CASC_DIRECT_NR];
    raise_units(&t, limbs, unit);
    const int strands = limbs == 2 ? CASC_STRANDS : 1;
    for (dim_t j = 0; j < t.n; j += strands)
        wide_columns(&t, j, strands, limbs, unit + j);
}

// kernel_direct, with the same errors but no limit on range, for a dense B: each entry is summed in
// units of its own largest term.
CASC_KERNEL void kernel_direct_wide(const casc_direct_t* tile, int limbs)
{
    if (limbs == 4)
        wide_tile(tile, 4);
    else if (limbs == 3)
        wide_tile(tile, 3);
    else
        wide_tile(tile, 2);
}

#endif
