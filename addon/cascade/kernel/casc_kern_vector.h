// A type's vector operations, which read their operands in place. They work in plain limbs, and
// leave whatever comes out Inf or NaN to the engines' wide path.
#ifndef CASC_KERN_VECTOR_H
#define CASC_KERN_VECTOR_H

#include "casc_kern_update.h"
#include "casc_prefetch.h"
#include "casc_steps.h"

CASC_INLINE vlimbs load_factors(casc_line_t line, dim_t i, unsigned lanes, const casc_type_t* t)
{
    return factor_of(load_lanes(line, i, lanes, t), t);
}

// Prefetches the vector that lies `bytes` after `line`. A matrix's lines are too short for the
// hardware's prefetch, so each vector that is read asks for the one at its place in a later line.
CASC_INLINE void prefetch_vector(const char* line, ptrdiff_t bytes, const casc_type_t* t)
{
    CASC_UNROLL
    for (ptrdiff_t byte = 0; byte < LANES * casc_part_size(t); byte += 64)
        casc_prefetch_to_l2(line, bytes + byte);
}

// Returns how many real numbers it has done. It stops before a vector whose result is not finite.
CASC_INLINE dim_t axpy(const casc_axpy_t* given, const casc_type_t* t)
{
    const casc_axpy_t a = *given;
    const int n = t->limbs;
    plain_scalar_t room;
    const plain_scalar_t* alpha = plain_scalar(&room, a.alpha, t);
    for (dim_t i = 0; i < a.count; i += LANES) {
        const unsigned lanes = lanes_before(i, a.count);
        vlimbs x = plain_of(load_lanes(a.x, i, lanes, t), t);
        if (a.conj) x = limbs_scale(x, by_part(1, -1), n);
        x = plain_times(alpha, x, t);
        if (a.adds) x = limbs_sum(x, plain_of(load_lanes(a.y, i, lanes, t), t), n);
        if (finite_lanes(x, n) != ALL_LANES) return i;
        store_lanes(a.y, i, lanes, words_of_plain(x, t), t);
    }
    return a.count;
}

// The sum over the lines of x times y, in every lane. For complex lines, y has its parts exchanged
// or not, and is multiplied by `signs`.
CASC_INLINE vlimbs sum_products(const casc_dot_t* d, bool exchange, vd signs, const casc_type_t* t)
{
    const int n = t->limbs;
    vlimbs total = limbs_from(v_set(0));
    for (dim_t start = 0; start < d->count; start += d->group * LANES) {
        vlimbs group = limbs_from(v_set(0));
        for (dim_t i = start, end = casc_min(start + d->group * LANES, d->count); i < end;
             i += LANES) {
            const unsigned lanes = lanes_before(i, end);
            vlimbs y = load_factors(d->y, i, lanes, t);
            prefetch_vector(d->x.at, i * casc_part_size(t) + d->ahead, t);
            if (d->y.is_complex) y = limbs_scale(exchange ? limbs_exchange(y, 1, n) : y, signs, n);
            group = next_step(group, load_factors(d->x, i, lanes, t), y, full_form(n));
        }
        total = start == 0 ? limbs_normalise(group, n) : add_group(total, group, n);
    }
    return limbs_total(total, n);
}

// Returns whether the result is finite. An element is written only if it is.
CASC_INLINE bool dot(const casc_dot_t* given, const casc_type_t* t)
{
    const casc_dot_t d = *given;
    const int n = t->limbs, parts = 1 + (d.x.is_complex);
    const double sx = d.conj_x ? -1 : 1, sy = d.conj_y ? -1 : 1;
    vlimbs sum = limbs_from(v_set(0));
    for (int part = 0; part < parts; part++) {
        const vlimbs total =
            sum_products(&d, part, part ? by_part(sy, sx) : by_part(1, -sx * sy), t);
        sum = part ? limbs_select((vl)(by_part(0, 1) != 0), total, sum, n) : total;
    }
    if (finite_lanes(sum, n) != ALL_LANES) return false;
    if (d.element) {
        const casc_line_t to = {d.element, parts * casc_part_size(t), parts == 2};
        store_lanes(to, 0, (1U << parts) - 1, words_of_plain(sum, t), t);
    }
    for (ptrdiff_t j = 0; !d.element && j < n; j++)
        for (int part = 0; part < parts; part++)
            d.sums[j * d.plane + part] = sum.limb[j][part];
    return true;
}

// ---- A few columns times their elements of x ----

// A complex column is two real steps: itself times the real part of x, and with its parts exchanged
// times the imaginary part. These are the vectors that the steps are multiplied by.
CASC_INLINE void spread_x(const casc_columns_t* c, dim_t steps, vlimbs* to, const casc_type_t* t)
{
    const int n = t->limbs;
    const double sa = c->conj_a ? -1 : 1, sx = c->conj_x ? -1 : 1;
    double x[CASC_MAX_LIMBS][CASC_MAX_COLUMN_STEPS];
    for (dim_t p = 0; p < steps; p += LANES)
        limbs_store(&x[0][p], CASC_MAX_COLUMN_STEPS,
                    load_factors(c->x, p, lanes_within(p, 0, steps), t), n);
    for (dim_t p = 0; p < steps; p++) {
        to[p] = limbs_broadcast(&x[0][p], CASC_MAX_COLUMN_STEPS, n);
        if (c->a.is_complex)
            to[p] = limbs_scale(to[p], p % 2 ? by_part(-sa * sx, sx) : by_part(1, sa), n);
    }
}

// The rows from i on of a column that the diagonal or the last row cuts short.
CASC_INLINE vlimbs load_edge(const casc_columns_t* c, casc_line_t column, dim_t j, dim_t i,
                             const casc_type_t* t)
{
    const dim_t parts = 1 + column.is_complex, diagonal = (j + c->diagonal) * parts;
    const unsigned real = c->uplo == BLIS_DENSE ? 0 : lanes_within(i, diagonal, diagonal + 1);
    unsigned lanes = lanes_within(i, c->uplo == BLIS_LOWER ? diagonal : 0,
                                  c->uplo == BLIS_UPPER ? diagonal + parts : c->count) &
                     lanes_within(i, 0, c->count);
    const unsigned ones = c->unit_diagonal ? real & lanes : 0;
    if (c->unit_diagonal) lanes &= ~real;
    if (column.is_complex && (c->unit_diagonal || c->real_diagonal)) lanes &= ~(real << 1);
    vlimbs x = load_factors(column, i, lanes, t);
    if (ones) x.limb[0][__builtin_ctz(ones)] = 1;
    return x;
}

// Adds the columns to the sums, in groups. Returns whether those are all finite.
CASC_INLINE bool add_columns(const casc_columns_t* given, bool is_complex, const casc_type_t* t)
{
    casc_columns_t c = *given;
    c.a.is_complex = is_complex;
    const int n = t->limbs;
    const dim_t parts = 1 + is_complex, steps = c.columns * parts;
    const ptrdiff_t stride = even_stride(c.a, t);
    vlimbs x[CASC_MAX_COLUMN_STEPS];
    spread_x(&c, steps, x, t);
    // All the columns have the rows [first, end) in full; some have [top, bottom).
    const dim_t above = c.diagonal * parts, below = (c.diagonal + c.columns) * parts;
    const dim_t first = c.uplo == BLIS_LOWER ? below : 0,
                end = c.uplo == BLIS_UPPER ? casc_min(above, c.count) : c.count,
                top = c.uplo == BLIS_LOWER ? casc_max(above, 0) & -LANES : 0,
                bottom = c.uplo == BLIS_UPPER ? casc_min(below, c.count) : c.count;
    vl finite = ~(vl){0};
    for (dim_t i = top; i < bottom; i += LANES) {
        const bool whole = stride && i >= first && i + LANES <= end;
        vlimbs total = limbs_load(c.sums + i, c.plane, n), group = limbs_from(v_set(0));
        for (dim_t p = 0; p < steps; p++) {
            const casc_line_t column = {c.a.at + (p >> is_complex) * c.cs, c.a.stride, is_complex};
            vlimbs a = whole ? factor_of(load_words(column.at + i * stride, stride, t->words), t)
                             : load_edge(&c, column, p >> is_complex, i, t);
            if (whole) prefetch_vector(column.at, i * stride + c.columns * c.cs, t);
            if (is_complex && p % 2) a = limbs_exchange(a, 1, n);
            group = next_step(group, a, x[p], full_form(n));
            if ((p + 1) & (c.group - 1) && p + 1 < steps) continue;
            total = add_group(total, group, n);
            group = limbs_from(v_set(0));
        }
        limbs_store(c.sums + i, c.plane, total, n);
        finite &= v_finite(limbs_witness(total, n));
    }
    return v_mask(finite) == ALL_LANES;
}

// ---- The 2-norm ----

// In wide numbers, for a vector whose squares would overflow or underflow.
CASC_OUTLINED vwide wide_norm(casc_line_t x, dim_t count, const casc_type_t* t)
{
    vwide sum = wide_zero();
    for (dim_t i = 0; i < count; i += LANES) {
        const vwide element = load_wide(x, i, lanes_within(i, 0, count), t);
        sum = wide_add(sum, wide_mul(element, element));
    }
    CASC_UNROLL
    for (int distance = 1; distance < LANES; distance *= 2)
        sum = wide_add(sum, wide_exchange(sum, distance));
    return wide_root(sum);
}

// The root of x . x, for a dot product with x as both its lines.
CASC_INLINE void norm(const casc_dot_t* given, bool (*dot_of_type)(const casc_dot_t*),
                      const casc_type_t* t)
{
    double squares[CASC_MAX_LIMBS][2];
    casc_dot_t d = *given;
    d.element = NULL;
    d.sums = *squares;
    d.plane = 2;
    d.conj_x = true;
    const casc_line_t to = {given->element, casc_part_size(t), false};
    // Squares that underflow then add up to less than 2^-400 of the sum.
    if (dot_of_type(&d) && squares[0][0] > 0x1p-600 && squares[0][0] < 0x1p1000)
        store_lanes(to, 0, 1,
                    words_of_plain(limbs_root(limbs_broadcast(*squares, 2, t->limbs), t->limbs), t),
                    t);
    else
        store_wide(to, 0, 1, wide_norm(d.x, d.count, t), t);
}

#endif
