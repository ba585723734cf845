// The columns that the small kernels work on. A column is a run of vectors, and a complex vector is
// two real ones. The lanes hold consecutive rows of one matrix, or one row of each matrix of a
// stack. Only this file and casc_small_memory.h know which, so each algorithm serves both.
#ifndef CASC_SMALL_COLUMNS_H
#define CASC_SMALL_COLUMNS_H

#include "casc_small_numbers.h"

// A matrix in the room, by columns. Rows past the last are zero. The struct is short enough to be
// passed in registers.
typedef struct {
    real_t* at;
    short m, n;
    int height; // the real vectors of a column
} block_t;

CASC_INLINE bool is_stack(const small_t* s)
{
    return s->shift == 0;
}

// The vector that holds a row, and the first that holds only rows from `end` on.
CASC_INLINE dim_t vector_of(const small_t* s, dim_t row)
{
    return row >> s->shift;
}

CASC_INLINE dim_t vector_after(const small_t* s, dim_t end)
{
    return vector_of(s, end - 1) + 1;
}

// The lanes of vector v whose rows are in [first, end).
CASC_INLINE vl rows_within(const small_t* s, dim_t v, dim_t first, dim_t end)
{
    const vl rows = s->lane_rows + (v << s->shift);
    return (vl)(rows >= first) & (vl)(rows < end);
}

// Takes bytes from the room. They may be used only once all_fits has said so.
CASC_INLINE void* take(small_t* s, dim_t bytes)
{
    char* at = s->room + casc_min((dim_t)s->used, CASC_SMALL_ROOM);
    s->used += (size_t)bytes;
    return at;
}

CASC_INLINE bool all_fits(const small_t* s)
{
    return s->used <= CASC_SMALL_ROOM;
}

CASC_INLINE block_t take_block(small_t* s, dim_t m, dim_t n)
{
    const dim_t height = vector_after(s, m) << is_complex(s);
    return (block_t){take(s, height * n * (dim_t)sizeof(real_t)), (short)m, (short)n, (int)height};
}

CASC_INLINE real_t* column(block_t x, dim_t j)
{
    return x.at + j * x.height;
}

CASC_INLINE block_t columns(block_t x, dim_t j, dim_t n)
{
    return (block_t){column(x, j), x.m, (short)n, x.height};
}

// ---- Vectors and elements ----

CASC_INLINE number_t vector_at(const small_t* s, const real_t* x, dim_t v)
{
    return (number_t){x[v << is_complex(s)], is_complex(s) ? x[2 * v + 1] : real_zero()};
}

CASC_INLINE void set_vector(const small_t* s, real_t* x, dim_t v, number_t value)
{
    x[v << is_complex(s)] = value.re;
    if (is_complex(s)) x[2 * v + 1] = value.im;
}

CASC_INLINE double* first_limb_of(const small_t* s, const real_t* x, dim_t row)
{
    return (double*)(x + (vector_of(s, row) << is_complex(s))) + (row & ((1 << s->shift) - 1));
}

CASC_INLINE real_t spread(const small_t* s, const double* at)
{
    return is_stack(s) ? *(const real_t*)at : real_of(limbs_broadcast(at, LANES, PLANES));
}

// An element in every lane of its matrix.
CASC_INLINE number_t element(const small_t* s, const real_t* x, dim_t row)
{
    const double* at = first_limb_of(s, x, row);
    return (number_t){spread(s, at),
                      is_complex(s) ? spread(s, at + (ptrdiff_t)PLANES * LANES) : real_zero()};
}

CASC_INLINE void set_element(const small_t* s, real_t* x, dim_t row, number_t value)
{
    const dim_t v = vector_of(s, row);
    set_vector(s, x, v, selected(rows_within(s, v, row, row + 1), value, vector_at(s, x, v)));
}

// The largest, or the sum, over the lanes of each matrix.
CASC_INLINE vd across_rows(const small_t* s, vd x, bool largest)
{
    if (is_stack(s)) return x;
    CASC_UNROLL
    for (int distance = 1; distance < LANES; distance *= 2)
        x = largest ? v_max(x, v_exchange(x, distance)) : x + v_exchange(x, distance);
    return x;
}

// ---- Rows [first, end) of columns. Their vectors are taken whole. ----

// The other rows of those vectors become zero.
CASC_INLINE void copy_rows(const small_t* s, real_t* to, const real_t* from, dim_t first, dim_t end)
{
    for (dim_t v = vector_of(s, first), stop = vector_after(s, end); v < stop; v++)
        set_vector(s, to, v, kept(rows_within(s, v, first, end), vector_at(s, from, v)));
}

// y := y + x*by
CASC_INLINE void add_multiple(const small_t* s, real_t* y, const real_t* x, number_t by,
                              dim_t first, dim_t end)
{
    for (dim_t v = vector_of(s, first), stop = vector_after(s, end); v < stop; v++)
        set_vector(s, y, v,
                   add_product(s, ADD_PRODUCT, vector_at(s, y, v), vector_at(s, x, v), by));
}

// A := A + x y^T, in the rows from `top` on and the columns from `first` on. Element j of y is in
// row `row` of column j of A; or, if y is not null, it is row j of that, conjugated. A `lower`
// triangle is all that counts.
CASC_INLINE void add_outer(const small_t* s, block_t a, dim_t top, dim_t first, const real_t* x,
                           const real_t* y, dim_t row, bool lower)
{
    for (dim_t v = vector_of(s, top), stop = vector_after(s, a.m); v < stop; v++) {
        const number_t factor = vector_at(s, x, v);
        const dim_t end = lower ? casc_min((v + 1) << s->shift, a.n) : a.n;
        real_t* to = column(a, first);
        for (dim_t j = first; j < end; j++, to += a.height)
            set_vector(s, to, v,
                       add_product(s, ADD_PRODUCT, vector_at(s, to, v), factor,
                                   y ? conjugate(element(s, y, j)) : element(s, to, row)));
    }
}

// Vector v of A*x, from A's columns `first` and after.
CASC_INLINE number_t times_column(const small_t* s, block_t a, dim_t v, const real_t* x,
                                  dim_t first)
{
    number_t sum = product(s, vector_at(s, column(a, first), v), element(s, x, first));
    dim_t j = first + 1;
    // With two limbs a single sum would wait for its last step every time, so two sums take turns.
    if (PLANES == 2 && j + 2 < a.n) {
        number_t other = product(s, vector_at(s, column(a, j), v), element(s, x, j));
        for (j++; j + 1 < a.n; j += 2) {
            sum = add_product(s, ADD_TERM, sum, vector_at(s, column(a, j), v), element(s, x, j));
            other = add_product(s, ADD_TERM, other, vector_at(s, column(a, j + 1), v),
                                element(s, x, j + 1));
        }
        sum = number_sum(s, sum, other);
    }
    for (; j < a.n; j++)
        sum = add_product(s, ADD_TERM, sum, vector_at(s, column(a, j), v), element(s, x, j));
    return sum;
}

// x^H y
CASC_KERNEL number_t dot(const small_t* restrict s, const real_t* x, const real_t* y, dim_t first,
                         dim_t end)
{
    dim_t v = vector_of(s, first);
    number_t sum = product(s, conjugate(vector_at(s, x, v)), vector_at(s, y, v));
    while (++v < vector_after(s, end))
        sum = add_product(s, ADD_PRODUCT, sum, conjugate(vector_at(s, x, v)), vector_at(s, y, v));
    if (is_stack(s)) return sum;
    CASC_UNROLL
    for (int distance = 1; distance < LANES; distance *= 2)
        sum = number_sum(s, sum,
                         (number_t){real_of(limbs_exchange(limbs_of(sum.re), distance, PLANES)),
                                    real_of(limbs_exchange(limbs_of(sum.im), distance, PLANES))});
    return sum;
}

// ---- Whole blocks ----

CASC_INLINE void exchange_where(vl truth, real_t* x, real_t* y)
{
    const real_t old = *x;
    *x = real_select(truth, *y, old);
    *y = real_select(truth, old, *y);
}

CASC_INLINE void copy_element(const small_t* s, double* to, const double* from, double sign_of_im)
{
    for (ptrdiff_t part = 0; part <= is_complex(s); part++) {
        const double sign = part ? sign_of_im : 1;
        CASC_UNROLL
        for (ptrdiff_t limb = 0; limb < PLANES; limb++) {
            const ptrdiff_t at = (part * PLANES + limb) * LANES;
            if (is_stack(s))
                v_store(to + at, v_load(from + at) * sign);
            else
                to[at] = from[at] * sign;
        }
    }
}

// Exchanges row i with the one that each matrix names.
CASC_INLINE void exchange_rows(const small_t* s, block_t x, dim_t i, vl with)
{
    if (!is_stack(s)) {
        double *p = first_limb_of(s, x.at, i), *q = first_limb_of(s, x.at, with[0]);
        const ptrdiff_t next = (ptrdiff_t)x.height * PLANES * LANES;
        for (dim_t j = 0; j < x.n; j++, p += next, q += next) {
            CASC_UNROLL
            for (ptrdiff_t at = 0; at < (ptrdiff_t)2 * PLANES * LANES; at += LANES) {
                if (at >= (ptrdiff_t)PLANES * LANES << is_complex(s)) continue;
                const double old = p[at];
                p[at] = q[at];
                q[at] = old;
            }
        }
        return;
    }
    for (dim_t other = 0; other < x.m; other++) {
        const vl truth = (vl)(with == other);
        for (dim_t j = 0; j < x.n && other != i && v_mask(truth); j++)
            for (int part = 0; part <= is_complex(s); part++)
                exchange_where(truth, column(x, j) + (i << is_complex(s)) + part,
                               column(x, j) + (other << is_complex(s)) + part);
    }
}

// Fills the other triangle of a square with the mirror image of this one, or its conjugate.
CASC_KERNEL void mirror(const small_t* restrict s, block_t x, bool from_lower, bool conj)
{
    for (dim_t j = 0; j < x.n; j++) {
        for (dim_t i = j + 1; i < x.m; i++) {
            double *lower = first_limb_of(s, column(x, j), i),
                   *upper = first_limb_of(s, column(x, i), j);
            copy_element(s, from_lower ? upper : lower, from_lower ? lower : upper, conj ? -1 : 1);
        }
    }
}

CASC_KERNEL void set_identity(const small_t* restrict s, block_t x)
{
    memset(x.at, 0, (size_t)x.height * (size_t)x.n * sizeof(real_t));
    for (dim_t j = 0; j < x.n; j++)
        set_element(s, column(x, j), j, number_from(real_from(v_set(1))));
}

#endif
