// The direct engine's plain kernels. casc_direct_error, beside the engine, adds up the errors given
// here and in casc_limbs.h. u = 2^-53, p is the current product and S is the sum of |a||b| over the
// current group of steps.
#ifndef CASC_KERN_DIRECT_H
#define CASC_KERN_DIRECT_H

#include "casc_kernels.h"
#include "casc_codec.h"

// Replaces a panel's words by the planes of a product's limbs. Limbs past those are dropped.
// Returns whether every element is finite, and fit for plain limbs.
CASC_INLINE bool normalise_panel(const casc_panel_t* source, const casc_type_t* output,
                                 const casc_type_t* t)
{
    const casc_panel_t panel = *source;
    const int limbs = output->limbs;
    const double smallest = output->smallest;
    vd total = v_set(0);
    for (double* at = panel.at; at < panel.at + panel.width * panel.depth; at += LANES) {
        vlimbs x = plain_of(limbs_load(at, panel.plane, t->words), t);
        // A limb that is dropped must not take an Inf or NaN with it.
        const vd mark = v_mul(limbs_witness(x, t->limbs), v_set(0));
        if (t->limbs > 2) x.limb[0] += mark;
        if (smallest > 0) x = refuse_small(x, smallest);
        limbs_store(at, panel.plane, x, limbs);
        total += smallest > 0 ? mark + x.limb[0] * 0 : mark;
    }
    return v_mask(v_finite(total)) == ALL_LANES;
}

// ---- Steps ----

// An FP64 operand has no lo, which saves an operation on pairs.
typedef struct {
    int limbs;
    bool a_has_lo, b_has_lo, careful;
} step_form_t;

CASC_INLINE step_form_t full_form(int limbs)
{
    return (step_form_t){limbs, true, true, false};
}

CASC_INLINE vd cross_terms(vdd a, vdd b, vd x, step_form_t form)
{
    if (form.b_has_lo) x = v_fma(a.hi, b.lo, x);
    return form.a_has_lo ? v_fma(a.lo, b.hi, x) : x;
}

// For pairs the error is 6u^2 |p| (see limbs_mul), and |lo| <= 3u |p|.
CASC_INLINE vlimbs first_step(vlimbs a, vlimbs b, step_form_t form)
{
    if (form.limbs > 2) return limbs_mul(a, b, form.limbs);
    const vdd head = two_product(a.limb[0], b.limb[0]);
    return limbs_from_dd(
        (vdd){head.hi, cross_terms(limbs_to_dd(a), limbs_to_dd(b), head.lo, form)});
}

// sum + a*b in ten operations. It is two_sum(sum.hi, p), except that one multiply-add forms
// a.hi*b.hi - taken, which is the product's error and two_sum's `p - taken` at once. That is below
// uS + 2u|p|, so the four roundings up to `error` cost 4u^2 S + 12u^2 |p|, and dropping lo*lo costs
// u^2 |p|. `error` is below uS + 3u|p|, so after step j of a group |lo| <= (j + 2)uS.
CASC_INLINE vdd next_pair(vdd sum, vdd a, vdd b, step_form_t form)
{
    const vd hi = sum.hi + v_mul(a.hi, b.hi);
    const vd taken = hi - sum.hi;
    const vd dropped = sum.hi - (hi - taken);
    const vd rest = cross_terms(a, b, v_fma(a.hi, b.hi, -taken), form);
    const vd error = rest + dropped;
    return (vdd){hi, sum.lo + error};
}

// Three limbs take 45 operations, and four take 112. Adding to zero gives what first_step does.
CASC_INLINE vlimbs next_step(vlimbs sum, vlimbs a, vlimbs b, step_form_t form)
{
    if (form.limbs > 2) return limbs_add(sum, limbs_mul(a, b, form.limbs), form.limbs);
    if (form.careful) return limbs_sum(sum, limbs_tidy(first_step(a, b, form), 2), 2);
    return limbs_from_dd(next_pair(limbs_to_dd(sum), limbs_to_dd(a), limbs_to_dd(b), form));
}

// A normalised total plus a group, whose first limb may have cancelled.
CASC_INLINE vlimbs add_group(vlimbs total, vlimbs group, int n)
{
    return n > 2 ? limbs_sum(total, limbs_normalise(group, n), n)
                 : limbs_normalise(limbs_add(total, group, n), n);
}

// The same on sums in memory, which are not read if they are `fresh`.
CASC_INLINE void add_to_sums(double* sums, ptrdiff_t plane, vlimbs group, bool fresh, int n)
{
    const vlimbs total =
        fresh ? limbs_normalise(group, n) : add_group(limbs_load(sums, plane, n), group, n);
    limbs_store(sums, plane, total, n);
}

// ---- Tiles ----

// Where column j finds its vector of A, and its element of B, at step p (see casc_direct_t).
CASC_INLINE const double* a_at(const casc_direct_t* t, dim_t p, dim_t j, bool indexed)
{
    return t->a + (indexed ? (dim_t)t->steps[p] * CASC_DIRECT_NR + j : p) * LANES;
}

CASC_INLINE const double* b_at(const casc_direct_t* t, dim_t p, dim_t j, bool indexed)
{
    return t->b + (indexed ? p : p * t->b_step + j * t->b_column);
}

CASC_INLINE void direct_columns(const casc_direct_t* tile, dim_t j0, int count, step_form_t form,
                                bool indexed)
{
    const casc_direct_t t = *tile;
    const int n = form.limbs;
    for (dim_t start = 0; start < t.depth; start += t.group) {
        // Pairs save four operations on their first step; more limbs would rather save the code.
        vlimbs sum[CASC_DIRECT_NR];
        CASC_UNROLL
        for (int j = 0; j < count; j++)
            sum[j] =
                n > 2 ? limbs_from(v_set(0))
                      : first_step(limbs_load(a_at(&t, start, j0 + j, indexed), t.a_plane, n),
                                   limbs_broadcast(b_at(&t, start, j0 + j, indexed), t.b_plane, n),
                                   form);
        // The two terms of a syr2, too, keep their bound only if each is added as a normalised
        // pair.
        if (n == 2 && (form.careful || t.group == 1)) {
            CASC_UNROLL
            for (int j = 0; j < count; j++)
                sum[j] = limbs_tidy(sum[j], n);
        }
        for (dim_t p = start + (n == 2), end = casc_min(start + t.group, t.depth); p < end; p++) {
            CASC_UNROLL
            for (int j = 0; j < count; j++)
                sum[j] =
                    next_step(sum[j], limbs_load(a_at(&t, p, j0 + j, indexed), t.a_plane, n),
                              limbs_broadcast(b_at(&t, p, j0 + j, indexed), t.b_plane, n), form);
        }
        CASC_UNROLL
        for (int j = 0; j < count; j++)
            add_to_sums(t.sums + (j0 + j) * t.ld, t.plane, sum[j], t.fresh && start == 0, n);
    }
}

CASC_INLINE void direct_tile(const casc_direct_t* tile, step_form_t form)
{
    if (form.limbs == 2 && tile->steps)
        direct_columns(tile, 0, CASC_DIRECT_NR, form, true);
    else if (form.limbs == 2 && tile->n == CASC_DIRECT_NR)
        direct_columns(tile, 0, CASC_DIRECT_NR, form, false);
    else
        for (dim_t j = 0; j < tile->n; j++)
            direct_columns(tile, j, 1, form, form.limbs > 2 && tile->steps);
}

// Adds a panel of A times a panel of B to the sums. Each group of steps is summed from zero in
// registers, and then added to them.
CASC_KERNEL void kernel_direct(const casc_direct_t* tile, int limbs)
{
    if (limbs == 4)
        direct_tile(tile, full_form(4));
    else if (limbs == 3)
        direct_tile(tile, full_form(3));
    else if (tile->careful)
        direct_tile(tile, (step_form_t){2, true, true, true});
    else if (tile->a_has_lo && tile->b_has_lo)
        direct_tile(tile, full_form(2));
    else if (tile->a_has_lo)
        direct_tile(tile, (step_form_t){2, true, false, false});
    else if (tile->b_has_lo)
        direct_tile(tile, (step_form_t){2, false, true, false});
    else
        direct_tile(tile, (step_form_t){2, false, false, false});
}

#endif
