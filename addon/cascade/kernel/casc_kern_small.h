// The direct engine's kernel for products so small that its loops and its loader would cost more
// than their arithmetic. Its groups are single steps.
#ifndef CASC_KERN_SMALL_H
#define CASC_KERN_SMALL_H

#include "casc_kern_direct.h"

// A vector of normalised pairs. If fewer than LANES are left, the last one fills the other lanes.
CASC_INLINE vdd load_some(const char* from, ptrdiff_t stride, dim_t left)
{
    if (left >= LANES) return dd_normalise(v_load_pairs(from, stride));
    vd hi = v_set(0), lo = hi;
    CASC_UNROLL
    for (int l = 0; l < LANES; l++) {
        const ddouble_t* x = (const ddouble_t*)(from + casc_min(l, left - 1) * stride);
        hi[l] = x->hi;
        lo[l] = x->lo;
    }
    return two_sum(hi, lo);
}

CASC_INLINE const char* line_start(const casc_operand_t* op, dim_t line)
{
    return op->source.base + (op->line0 + line) * op->source.line_stride +
           op->step0 * op->source.depth_stride;
}

typedef struct {
    plain_update_t update;
    vdd a[CASC_SMALL_DEPTH];                        // the current rows
    double b[2][CASC_SMALL_SIDE][CASC_SMALL_DEPTH]; // hi and lo, by columns
    ddouble_t c[CASC_SMALL_SIDE][CASC_SMALL_SIDE];  // the results, by columns
} small_t;

// One vector of rows, in the columns from j on. Returns which lanes are finite in all of them.
CASC_INLINE vl small_columns(const casc_product_t* x, small_t* s, dim_t i, dim_t j, int columns)
{
    vdd sum[CASC_DIRECT_NR];
    CASC_UNROLL
    for (int v = 0; v < columns; v++) {
        const vdd term = first_step(
            s->a[0], (vdd){v_set(s->b[0][j + v][0]), v_set(s->b[1][j + v][0])}, BOTH_PAIRS);
        sum[v] = ordered_two_sum(term.hi, term.lo);
    }
    for (dim_t p = 1; p < x->k; p++) {
        CASC_UNROLL
        for (int v = 0; v < columns; v++)
            sum[v] =
                dd_add(sum[v], first_step(s->a[p],
                                          (vdd){v_set(s->b[0][j + v][p]), v_set(s->b[1][j + v][p])},
                                          BOTH_PAIRS));
    }
    const casc_output_t* c = &x->update.c;
    const plain_update_t u = s->update;
    vl finite = ~(vl){0};
    CASC_UNROLL
    for (int v = 0; v < columns; v++) {
        const vdd old =
            u.beta ? plain_times(u.beta,
                                 load_some(c->base + i * c->rs + (j + v) * c->cs, c->rs, x->m - i))
                   : sum[v];
        const vdd result = plain_sum(u, plain_times(u.alpha, sum[v]), old);
        finite &= v_finite(result.lo);
        v_store_pairs((char*)&s->c[j + v][i], sizeof(ddouble_t), result);
    }
    return finite;
}

// For plain FP64x2 operands and a dense C, within CASC_SMALL_SIDE and CASC_SMALL_DEPTH. Returns
// false, with C untouched, if any result is not finite.
CASC_KERNEL bool kernel_direct_small(const casc_product_t* x)
{
    small_t s;
    plain_scalar_t scalars[2];
    s.update = plain_update(&x->update, scalars);
    const ptrdiff_t b_step = x->b.source.depth_stride;
    for (dim_t j = 0; j < x->n; j++)
        for (dim_t p = 0; p < x->k; p += LANES)
            dd_store(&s.b[0][j][p], &s.b[1][j][p],
                     load_some(line_start(&x->b, j) + p * b_step, b_step, x->k - p));

    vl finite = ~(vl){0};
    for (dim_t i = 0; i < x->m; i += LANES) {
        for (dim_t p = 0; p < x->k; p++)
            s.a[p] = load_some(line_start(&x->a, i) + p * x->a.source.depth_stride,
                               x->a.source.line_stride, x->m - i);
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
