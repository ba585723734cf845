// The direct engine's plain kernels. casc_direct_error, beside the engine, adds up the errors given
// here. u = 2^-53, p is the current product and S is the sum of |a||b| over the current group of
// steps.
#ifndef CASC_KERN_DIRECT_H
#define CASC_KERN_DIRECT_H

#include "casc_kern_store.h"

CASC_KERNEL void kernel_normalise(const casc_panel_t* panel)
{
    double *hi = panel->word[0], *lo = panel->word[1];
    for (dim_t i = 0, size = panel->width * panel->depth; i < size; i += LANES)
        dd_store(hi + i, lo + i, dd_normalise(dd_load(hi + i, lo + i)));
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

// Column j of B in every lane; or, for a dot product, a vector of B like that of A.
CASC_INLINE vdd load_b(const casc_direct_t* t, dim_t p, dim_t j, bool lanewise)
{
    const double* at = t->b + (lanewise ? p * LANES : p * CASC_DIRECT_NR + j);
    return lanewise ? dd_load(at, at + t->b_plane) : (vdd){v_set(at[0]), v_set(at[t->b_plane])};
}

CASC_INLINE void direct_columns(const casc_direct_t* tile, dim_t j0, int n, step_form_t form,
                                bool lanewise)
{
    const casc_direct_t t = *tile;
    for (dim_t start = 0; start < t.depth; start += t.group) {
        vdd sum[CASC_DIRECT_NR];
        vdd a = dd_load(t.a + start * LANES, t.a + t.a_plane + start * LANES);
        CASC_UNROLL
        for (int j = 0; j < n; j++)
            sum[j] = first_step(a, load_b(&t, start, j0 + j, lanewise), form);
        for (dim_t p = start + 1, end = casc_min(start + t.group, t.depth); p < end; p++) {
            a = dd_load(t.a + p * LANES, t.a + t.a_plane + p * LANES);
            CASC_UNROLL
            for (int j = 0; j < n; j++)
                sum[j] = next_step(sum[j], a, load_b(&t, p, j0 + j, lanewise), form);
        }
        CASC_UNROLL
        for (int j = 0; j < n; j++)
            add_group(t.sums + (j0 + j) * t.ld, t.plane, sum[j], t.fresh && start == 0);
    }
}

CASC_INLINE void direct_tile(const casc_direct_t* tile, bool a_has_lo, bool b_has_lo)
{
    const step_form_t form = {a_has_lo, b_has_lo};
    if (tile->n == CASC_DIRECT_NR) {
        direct_columns(tile, 0, CASC_DIRECT_NR, form, false);
        return;
    }
    for (dim_t j = 0; j < tile->n; j++)
        direct_columns(tile, j, 1, form, false);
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
    direct_columns(tile, 0, 1, BOTH_PAIRS, true);
}

#endif
