// The direct engine's plain kernels. casc_direct_error, beside the engine, adds up the errors given
// in casc_steps.h and casc_limbs.h.
#ifndef CASC_KERN_DIRECT_H
#define CASC_KERN_DIRECT_H

#include "casc_kernels.h"
#include "casc_codec.h"
#include "casc_steps.h"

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
        // Pairs have a first step of their own, which saves four operations. More limbs start from
        // zero, which saves a long copy of the code.
        vlimbs sum[CASC_DIRECT_NR];
        CASC_UNROLL
        for (int j = 0; j < count; j++)
            sum[j] =
                n > 2 ? limbs_from(v_set(0))
                      : first_step(limbs_load(a_at(&t, start, j0 + j, indexed), t.a_plane, n),
                                   limbs_broadcast(b_at(&t, start, j0 + j, indexed), t.b_plane, n),
                                   form);
        // A group of one step is normalised too: the two terms of a syr2 keep their bound only if
        // each is added as a normalised pair.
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
