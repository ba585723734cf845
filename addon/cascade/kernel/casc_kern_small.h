// The direct engine's kernel for products so small that its loops and its loader would cost more
// than their arithmetic. Its groups are single steps.
#ifndef CASC_KERN_SMALL_H
#define CASC_KERN_SMALL_H

#include "casc_kern_direct.h"
#include "casc_kern_update.h"
#include "casc_type_dd.h"

// A vector of normalised pairs. If fewer than LANES are left, the last one fills the other lanes,
// which is quicker here than load_lanes's zeros.
CASC_INLINE vlimbs load_some(const char* from, ptrdiff_t stride, dim_t left)
{
    vlimbs x = {{{0}}};
    if (left >= LANES) return limbs_normalise(load_words(from, stride, 2), 2);
    CASC_UNROLL
    for (int l = 0; l < LANES; l++) {
        const ddouble_t* pair = (const ddouble_t*)(from + casc_min(l, left - 1) * stride);
        x.limb[0][l] = pair->hi;
        x.limb[1][l] = pair->lo;
    }
    return limbs_normalise(x, 2);
}

typedef struct {
    plain_update_t update;
    vlimbs a[CASC_SMALL_DEPTH];                     // the current rows
    double b[2][CASC_SMALL_SIDE][CASC_SMALL_DEPTH]; // hi and lo, by columns
    ddouble_t c[CASC_SMALL_SIDE][CASC_SMALL_SIDE];  // the results, by columns
} small_t;

// One vector of rows, in the columns from j on. Returns which lanes are finite in all of them.
CASC_INLINE vl small_columns(const casc_product_t* x, small_t* s, dim_t i, dim_t j, int columns)
{
    const casc_type_t* t = &casc_type_dd;
    const ptrdiff_t plane = (ptrdiff_t)CASC_SMALL_SIDE * CASC_SMALL_DEPTH;
    const double* b = (const double*)s->b + j * CASC_SMALL_DEPTH;
    vlimbs sum[CASC_DIRECT_NR];
    CASC_UNROLL
    for (ptrdiff_t v = 0; v < columns; v++)
        sum[v] = limbs_product(s->a[0], limbs_broadcast(b + v * CASC_SMALL_DEPTH, plane, 2), 2);
    for (dim_t p = 1; p < x->k; p++) {
        CASC_UNROLL
        for (ptrdiff_t v = 0; v < columns; v++)
            sum[v] = limbs_sum(
                sum[v],
                limbs_mul(s->a[p], limbs_broadcast(b + v * CASC_SMALL_DEPTH + p, plane, 2), 2), 2);
    }
    const plain_update_t u = s->update;
    const casc_output_t* c = &x->update.c;
    vl finite = ~(vl){0};
    CASC_UNROLL
    for (int v = 0; v < columns; v++) {
        const char* at = c->base + i * c->rs + (j + v) * c->cs;
        const vlimbs old = u.beta ? plain_times(u.beta, load_some(at, c->rs, x->m - i), t) : sum[v];
        const vlimbs result = plain_sum(u, plain_times(u.alpha, sum[v], t), old, 2);
        finite &= v_finite(result.limb[1]);
        store_words((char*)&s->c[j + v][i], sizeof(ddouble_t), result, 2);
    }
    return finite;
}

// For plain real operands of two words and two limbs, and a dense C of their type, within
// CASC_SMALL_SIDE and CASC_SMALL_DEPTH. Returns false, with C untouched, if any result is not
// finite.
CASC_KERNEL bool kernel_direct_small(const casc_product_t* x)
{
    const casc_type_t* t = &casc_type_dd;
    small_t s;
    plain_scalar_t scalars[2];
    s.update = plain_update(&x->update, scalars, t);
    for (dim_t j = 0; j < x->n; j++)
        for (dim_t p = 0; p < x->k; p += LANES)
            limbs_store((double*)s.b + j * CASC_SMALL_DEPTH + p,
                        (ptrdiff_t)CASC_SMALL_SIDE * CASC_SMALL_DEPTH,
                        load_some(casc_element_at(&x->b, j, p), x->b.source.depth_stride, x->k - p),
                        2);

    vl finite = ~(vl){0};
    for (dim_t i = 0; i < x->m; i += LANES) {
        for (dim_t p = 0; p < x->k; p++)
            s.a[p] = load_some(casc_element_at(&x->a, i, p), x->a.source.line_stride, x->m - i);
        dim_t j = 0;
        for (; j + CASC_DIRECT_NR <= x->n; j += CASC_DIRECT_NR)
            finite &= small_columns(x, &s, i, j, CASC_DIRECT_NR);
        for (; j < x->n; j++)
            finite &= small_columns(x, &s, i, j, 1);
    }
    if (v_mask(finite) != ALL_LANES) return false;

    const casc_output_t c = x->update.c;
    for (dim_t j = 0, m = x->m, n = x->n; j < n; j++)
        for (dim_t i = 0; i < m; i++)
            memcpy(c.base + i * c.rs + j * c.cs, &s.c[j][i], sizeof(ddouble_t));
    return true;
}

#endif
