// The kernel of casc_pass: the products of a matrix with two vectors, which are the half of a
// reduction to tridiagonal or bidiagonal form that no product of matrices can do. It is bound by
// memory, so each element is read once for both. The matrix is the solver's own, near 1 in norm, so
// nothing is normalised or tested on the way in, and underflow does no harm.
#ifndef CASC_KERN_PASS_H
#define CASC_KERN_PASS_H

#include "casc_kern_vector.h"

// Columns are taken in groups of this many steps. A complex one is two steps, as in spread_x.
enum { PASS_STEPS = 4, PASS_RUN = 16 };

typedef struct {
    const char* a;
    dim_t top; // the first row that counts
    vlimbs y[PASS_STEPS], dots[PASS_STEPS];
} pass_group_t;

typedef struct {
    int first, steps;
    bool dots, sums, is_complex;
} pass_form_t;

CASC_INLINE void pass_vector(const casc_pass_t* p, const pass_group_t* g, dim_t i, vlimbs* dots,
                             pass_form_t form, const casc_type_t* t)
{
    const int n = t->limbs;
    const ptrdiff_t size = casc_part_size(t), ahead = (PASS_STEPS >> form.is_complex) * p->cs;
    const vlimbs x = limbs_load(p->x + i, p->plane, n);
    vlimbs sum = limbs_load(p->sums + i, p->plane, n);
    CASC_UNROLL
    for (int s = 0; s < form.steps; s++) {
        const char* at = g->a + ((form.first + s) >> form.is_complex) * p->cs + i * size;
        vlimbs a = load_words(at, size, t->words);
        if (form.is_complex && (form.first + s) % 2)
            a = limbs_exchange(a, 1, n);
        else if (form.sums)
            prefetch_vector(at, ahead, t);
        if (form.dots) dots[s] = next_step(dots[s], a, x, full_form(n));
        if (form.sums) sum = next_step(sum, a, g->y[form.first + s], full_form(n));
    }
    if (form.sums)
        limbs_store(p->sums + i, p->plane, n == 2 ? limbs_tidy(sum, n) : limbs_settle(sum, n), n);
}

CASC_INLINE void pass_rows(const casc_pass_t* p, pass_group_t* g, pass_form_t form,
                           const casc_type_t* t)
{
    vlimbs dots[PASS_STEPS];
    CASC_UNROLL
    for (int s = 0; s < form.steps; s++)
        dots[s] = limbs_from(v_set(0));
    for (dim_t i = g->top; i < p->count;) {
        for (const dim_t end = casc_min(i + (dim_t)PASS_RUN * LANES, p->count); i < end; i += LANES)
            pass_vector(p, g, i, dots, form, t);
        CASC_UNROLL
        for (int s = 0; s < form.steps; s++)
            dots[s] = limbs_settle(dots[s], t->limbs);
    }
    CASC_UNROLL
    for (int s = 0; s < form.steps; s++)
        if (form.dots) g->dots[form.first + s] = dots[s];
}

// Pairs take all the steps of a group together. With more limbs, one step fills the registers and
// keeps the CPU busy.
CASC_INLINE void pass_steps(const casc_pass_t* p, pass_group_t* g, bool dots, bool sums,
                            bool is_complex, const casc_type_t* t)
{
    const int steps = t->limbs == 2 ? PASS_STEPS : 1;
    for (int first = 0; first < PASS_STEPS; first += steps)
        pass_rows(p, g, (pass_form_t){first, steps, dots, sums, is_complex}, t);
}

// Step s gets the number at from + s*stride, whose limbs are `plane` apart.
CASC_INLINE void spread_y(pass_group_t* g, const double* from, ptrdiff_t stride, ptrdiff_t plane,
                          bool is_complex, int n)
{
    for (int s = 0; s < PASS_STEPS; s++) {
        g->y[s] = limbs_broadcast(from + s * stride, plane, n);
        if (is_complex && s % 2) g->y[s] = limbs_scale(g->y[s], by_part(-1, 1), n);
    }
}

CASC_INLINE void subtract_dots(const pass_group_t* g, double* rest, bool is_complex, int n)
{
    for (ptrdiff_t s = 0; s < PASS_STEPS; s++) {
        const vd signs = is_complex && s % 2 ? by_part(1, -1) : v_set(-1);
        const vlimbs left = limbs_sum(limbs_broadcast(rest + s * n, 1, n),
                                      limbs_total(limbs_scale(g->dots[s], signs, n), n), n);
        CASC_UNROLL
        for (ptrdiff_t j = 0; j < n; j++)
            rest[s * n + j] = left.limb[j][0];
    }
}

CASC_INLINE void pass(const casc_pass_t* given, bool is_complex, const casc_type_t* t)
{
    const casc_pass_t p = *given;
    const int n = t->limbs;
    const bool at_once = n == 2 && p.lower;
    for (dim_t j = 0; j < p.columns << is_complex; j += PASS_STEPS) {
        double* rest = (double*)p.rest + j * n;
        pass_group_t g;
        g.a = p.a + (j >> is_complex) * p.cs;
        g.top = p.lower ? (p.diagonal + j) & -LANES : 0;
        if (p.lower) spread_y(&g, p.x + p.diagonal + j, 1, p.plane, is_complex, n);
        if (at_once)
            pass_steps(&p, &g, true, true, is_complex, t);
        else
            pass_steps(&p, &g, true, false, is_complex, t);
        subtract_dots(&g, rest, is_complex, n);
        if (!p.lower) spread_y(&g, rest, n, 1, is_complex, n);
        if (!at_once) pass_steps(&p, &g, false, true, is_complex, t);
    }
}

#endif
