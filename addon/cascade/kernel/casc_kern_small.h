// The direct engine's kernel for products so small that its loops and its loader would cost more
// than their arithmetic. Its groups are single steps.
#ifndef CASC_KERN_SMALL_H
#define CASC_KERN_SMALL_H

#include "casc_kern_vector.h"
#include "casc_type_dd.h"

typedef struct {
    plain_update_t update;
    vlimbs a[CASC_SMALL_DEPTH];                     // the current rows
    double b[2][CASC_SMALL_SIDE][CASC_SMALL_DEPTH]; // hi and lo, by columns
    vdd c[CASC_SMALL_SIDE][CASC_SMALL_SIDE / LANES];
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
    const unsigned lanes = lanes_within(i, 0, x->m);
    vl finite = ~(vl){0};
    CASC_UNROLL
    for (int v = 0; v < columns; v++) {
        const casc_line_t column = casc_output_column(&x->update.c, j + v);
        const vlimbs old =
            u.beta ? plain_times(u.beta, load_factors(column, i, lanes, t), t) : sum[v];
        const vlimbs result = plain_sum(u, plain_times(u.alpha, sum[v], t), old, 2);
        finite &= v_finite(result.limb[1]);
        s->c[j + v][i / LANES] = limbs_to_dd(result);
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
                        load_factors(casc_along(&x->b, j, 0), p, lanes_within(p, 0, x->k), t), 2);

    vl finite = ~(vl){0};
    for (dim_t i = 0; i < x->m; i += LANES) {
        for (dim_t p = 0; p < x->k; p++)
            s.a[p] = load_factors(casc_across(&x->a, 0, p), i, lanes_within(i, 0, x->m), t);
        dim_t j = 0;
        for (; j + CASC_DIRECT_NR <= x->n; j += CASC_DIRECT_NR)
            finite &= small_columns(x, &s, i, j, CASC_DIRECT_NR);
        for (; j < x->n; j++)
            finite &= small_columns(x, &s, i, j, 1);
    }
    if (v_mask(finite) != ALL_LANES) return false;

    for (dim_t i = 0; i < x->m; i += LANES)
        for (dim_t j = 0; j < x->n; j++)
            store_lanes(casc_output_column(&x->update.c, j), i, lanes_within(i, 0, x->m),
                        limbs_from_dd(s.c[j][i / LANES]), t);
    return true;
}

#endif
