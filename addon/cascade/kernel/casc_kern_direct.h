// The direct engine's plain kernels. casc_direct_error, beside the engine, adds up the errors given
// here. u = 2^-53, p is the current product and S is the sum of |a||b| over the current group of
// steps.
#ifndef CASC_KERN_DIRECT_H
#define CASC_KERN_DIRECT_H

#include "casc_kern_store.h"

// Returns whether every element is finite.
CASC_KERNEL bool kernel_normalise(const casc_panel_t* panel)
{
    double *hi = panel->word[0], *lo = panel->word[1];
    const dim_t size = panel->width * panel->depth;
    // The lo of Inf or NaN is NaN, and a sum of others is far from overflow.
    vd total = v_set(0);
    for (dim_t i = 0; i < size; i += LANES) {
        const vdd x = dd_normalise(dd_load(hi + i, lo + i));
        dd_store(hi + i, lo + i, x);
        total += x.lo;
    }
    return v_mask(v_finite(total)) == ALL_LANES;
}

// An FP64 operand has no lo, which saves an operation.
typedef struct {
    bool a_has_lo, b_has_lo;
} step_form_t;

#define BOTH_PAIRS ((step_form_t){true, true})

CASC_INLINE vd cross_terms(vdd a, vdd b, vd x, step_form_t form)
{
    if (form.b_has_lo) x = v_fma(a.hi, b.lo, x);
    return form.a_has_lo ? v_fma(a.lo, b.hi, x) : x;
}

// The error is 6u^2 |p| (see dd_mul), and |lo| <= 3u |p|.
CASC_INLINE vdd first_step(vdd a, vdd b, step_form_t form)
{
    const vdd head = two_product(a.hi, b.hi);
    return (vdd){head.hi, cross_terms(a, b, head.lo, form)};
}

// sum + a*b in ten operations. It is two_sum(sum.hi, p), except that one multiply-add forms
// a.hi*b.hi - taken, which is the product's error and two_sum's `p - taken` at once. That is below
// uS + 2u|p|, so the four roundings up to `error` cost 4u^2 S + 12u^2 |p|, and dropping lo*lo costs
// u^2 |p|. `error` is below uS + 3u|p|, so after step j of a group |lo| <= (j + 2)uS.
CASC_INLINE vdd next_step(vdd sum, vdd a, vdd b, step_form_t form)
{
    const vd hi = sum.hi + v_mul(a.hi, b.hi);
    const vd taken = hi - sum.hi;
    const vd dropped = sum.hi - (hi - taken);
    const vd rest = cross_terms(a, b, v_fma(a.hi, b.hi, -taken), form);
    const vd error = rest + dropped;
    return (vdd){hi, sum.lo + error};
}

CASC_INLINE void add_group(double* sums, ptrdiff_t plane, vdd group, bool fresh)
{
    dd_store(sums, sums + plane,
             fresh ? dd_normalise(group) : dd_add_group(dd_load(sums, sums + plane), group));
}

// How the panels of a call lie: see casc_direct_t. For a dot product, B is a panel like A.
typedef enum { TILED, INDEXED, LANEWISE } layout_t;

// Where column j finds its vector of A, and its element of B, at step p.
CASC_INLINE const double* a_at(const casc_direct_t* t, dim_t p, dim_t j, layout_t layout)
{
    return t->a + (layout == INDEXED ? (dim_t)t->steps[p] * CASC_DIRECT_NR + j : p) * LANES;
}

CASC_INLINE const double* b_at(const casc_direct_t* t, dim_t p, dim_t j, layout_t layout)
{
    return t->b + (layout == TILED     ? p * t->b_step + j * t->b_column
                   : layout == INDEXED ? p
                                       : p * LANES);
}

CASC_INLINE vdd load_a(const casc_direct_t* t, dim_t p, dim_t j, layout_t layout)
{
    return dd_load(a_at(t, p, j, layout), a_at(t, p, j, layout) + t->a_plane);
}

CASC_INLINE vdd load_b(const casc_direct_t* t, dim_t p, dim_t j, layout_t layout)
{
    const double* at = b_at(t, p, j, layout);
    return layout == LANEWISE ? dd_load(at, at + t->b_plane)
                              : (vdd){v_set(at[0]), v_set(at[t->b_plane])};
}

CASC_INLINE void direct_columns(const casc_direct_t* tile, dim_t j0, int n, step_form_t form,
                                layout_t layout)
{
    const casc_direct_t t = *tile;
    for (dim_t start = 0; start < t.depth; start += t.group) {
        vdd sum[CASC_DIRECT_NR];
        CASC_UNROLL
        for (int j = 0; j < n; j++)
            sum[j] =
                first_step(load_a(&t, start, j, layout), load_b(&t, start, j0 + j, layout), form);
        for (dim_t p = start + 1, end = casc_min(start + t.group, t.depth); p < end; p++) {
            CASC_UNROLL
            for (int j = 0; j < n; j++)
                sum[j] = next_step(sum[j], load_a(&t, p, j, layout), load_b(&t, p, j0 + j, layout),
                                   form);
        }
        CASC_UNROLL
        for (int j = 0; j < n; j++)
            add_group(t.sums + (j0 + j) * t.ld, t.plane, sum[j], t.fresh && start == 0);
    }
}

CASC_INLINE void direct_tile(const casc_direct_t* tile, bool a_has_lo, bool b_has_lo)
{
    const step_form_t form = {a_has_lo, b_has_lo};
    if (tile->steps)
        direct_columns(tile, 0, CASC_DIRECT_NR, form, INDEXED);
    else if (tile->n == CASC_DIRECT_NR)
        direct_columns(tile, 0, CASC_DIRECT_NR, form, TILED);
    else
        for (dim_t j = 0; j < tile->n; j++)
            direct_columns(tile, j, 1, form, TILED);
}

// Adds a panel of A times a panel of B to the sums. Each group of steps is summed from zero in
// registers, and then added to them.
CASC_KERNEL void kernel_direct(const casc_direct_t* tile)
{
    if (tile->a_has_lo && tile->b_has_lo)
        direct_tile(tile, true, true);
    else if (tile->a_has_lo)
        direct_tile(tile, true, false);
    else if (tile->b_has_lo)
        direct_tile(tile, false, true);
    else
        direct_tile(tile, false, false);
}

// The same for two panels of LANES lines, multiplied lane by lane into one column of sums.
CASC_KERNEL void kernel_direct_dot(const casc_direct_t* tile)
{
    direct_columns(tile, 0, 1, BOTH_PAIRS, LANEWISE);
}

#endif
