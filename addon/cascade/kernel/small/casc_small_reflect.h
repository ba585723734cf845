// Short reflectors (casc_short_reflectors.h), in the solver's own storage. That is normalised and
// finite, and underflow does it no harm, so nothing is copied or tested.
#ifndef CASC_SMALL_REFLECT_H
#define CASC_SMALL_REFLECT_H

#include "casc_small_orthogonal.h"

// These load and store `count` elements, one in each lane. A count of zero stands for a single
// number: it is loaded into all lanes, and stored from the first.
CASC_INLINE real_t take_as(const casc_type_t* t, const char* at, ptrdiff_t stride, dim_t count)
{
    if (count == LANES) return real_of(load_words(at, stride, t->words));
    if (count == 0) return real_of(limbs_broadcast((const double*)at, 1, t->words));
    return real_of(load_lanes((casc_line_t){(char*)at, stride, false}, 0, (1U << count) - 1, t));
}

CASC_INLINE void leave_as(const casc_type_t* t, char* at, ptrdiff_t stride, dim_t count, real_t x)
{
    if (count == LANES)
        store_words(at, stride, limbs_of(x), t->words);
    else if (count > 0)
        store_lanes((casc_line_t){at, stride, false}, 0, (1U << count) - 1, limbs_of(x), t);
    CASC_UNROLL
    for (int limb = 0; limb < PLANES; limb++)
        if (count == 0 && limb < t->words) ((double*)at)[limb] = x.limb[limb][0];
}

INLINE_IN_PAIRS real_t take_reals(const small_t* s, const char* at, ptrdiff_t stride, dim_t count)
{
    return AS_ITS_TYPE(take_as, at, stride, count);
}

INLINE_IN_PAIRS void leave_reals(const small_t* s, char* at, ptrdiff_t stride, dim_t count,
                                 real_t x)
{
    AS_ITS_TYPE(leave_as, at, stride, count, x);
}

CASC_INLINE number_t take_numbers(const small_t* s, const char* at, ptrdiff_t stride, dim_t count)
{
    return (number_t){take_reals(s, at, stride, count),
                      is_complex(s) ? take_reals(s, at + s->real->size, stride, count)
                                    : real_zero()};
}

CASC_INLINE void leave_numbers(const small_t* s, char* at, ptrdiff_t stride, dim_t count,
                               number_t x)
{
    leave_reals(s, at, stride, count, x.re);
    if (is_complex(s)) leave_reals(s, at + s->real->size, stride, count, x.im);
}

// Element (i, j) in every lane.
CASC_INLINE number_t number_at(const small_t* s, const casc_matrix_t* x, dim_t i, dim_t j)
{
    return take_numbers(s, casc_at(*x, i, j), 0, 0);
}

CASC_INLINE void put_number(const small_t* s, const casc_matrix_t* x, dim_t i, dim_t j, number_t y)
{
    leave_numbers(s, casc_at(*x, i, j), 0, 0, y);
}

CASC_KERNEL void small_make_short(small_t* restrict s, const casc_small_t* job)
{
    const casc_matrix_t *x = job->a, *h = job->b;
    const number_t zero = {0}, alpha = number_at(s, x, 0, 0);
    real_t square = squared_modulus(s, alpha);
    vd sizes = v_abs(alpha.im.limb[0]);
    for (dim_t i = 1; i < x->m; i++) {
        const number_t own = number_at(s, x, i, 0);
        square = real_sum(s, square, squared_modulus(s, own));
        sizes += weight_of(s, own);
    }
    s->failed = lanes_outside(square, LEAST_SQUARE, 1 / LEAST_SQUARE) | (vl)(square.limb[0] == 0) |
                (vl)(sizes == 0);
    if (!survivors(s)) return;
    const real_t norm = real_root(s, square),
                 beta = alpha.re.limb[0][0] < 0 ? norm : real_negate(norm);
    const number_t head = {real_difference(s, alpha.re, beta), alpha.im},
                   first = over_real(s, head, beta);
    real_t others = real_zero();
    for (dim_t i = 1; i < x->m; i++) {
        const number_t own = number_at(s, x, i, 0), v = quotient(s, own, head),
                       t = is_complex(s) ? product(s, first, conjugate(v))
                                         : over_real(s, own, beta);
        if (!is_complex(s)) others = real_add_product(s, others, v.re, t.re);
        put_number(s, x, i, 0, zero);
        put_number(s, h, i, 0, v);
        put_number(s, h, i, 1, t);
    }
    put_number(s, x, 0, 0, number_from(beta));
    // A real H is orthogonal if v^T t = -2. Near convergence that gives t's first element to its
    // last bit, whose errors would otherwise add up over the sweeps.
    put_number(s, h, 0, 1,
               is_complex(s) ? first
                             : number_from(real_difference(s, real_from(v_set(-2)), others)));
}

// X, and the reflector's two columns in every lane.
typedef struct {
    char* at;
    ptrdiff_t rs, cs;
    number_t v[3], t[3];
} reflection_t;

// X v, for the `count` rows from `row` on.
CASC_INLINE number_t project(const small_t* s, const reflection_t* r, dim_t row, dim_t count,
                             dim_t order)
{
    const char* at = r->at + row * r->rs;
    number_t sum = take_numbers(s, at, r->rs, count);
    CASC_UNROLL
    for (ptrdiff_t j = 1; j < 3; j++)
        if (j < order)
            sum = add_product(s, ADD_PRODUCT, sum, take_numbers(s, at + j * r->cs, r->rs, count),
                              r->v[j]);
    return sum;
}

CASC_INLINE void add_back(const small_t* s, const reflection_t* r, dim_t row, dim_t count,
                          dim_t order, number_t sum)
{
    char* at = r->at + row * r->rs;
    CASC_UNROLL
    for (ptrdiff_t j = 0; j < 3; j++, at += r->cs)
        if (j < order)
            leave_numbers(
                s, at, r->rs, count,
                add_product(s, ADD_PRODUCT, take_numbers(s, at, r->rs, count), sum, r->t[j]));
}

CASC_KERNEL void small_reflect(small_t* restrict s, const casc_small_t* job)
{
    const casc_matrix_t *x = job->a, *h = job->b;
    const dim_t m = x->m, order = x->n;
    reflection_t r;
    r.at = x->at;
    r.rs = x->rs;
    r.cs = x->cs;
    for (dim_t j = 0; j < 3; j++) {
        r.v[j] = number_at(s, h, j < order ? casc_max(j, 1) : 1, 0);
        r.t[j] = number_at(s, h, casc_min(j, order - 1), 1);
        if (!is_complex(s) || !h->conj) continue;
        r.v[j].im = real_negate(r.v[j].im);
        r.t[j].im = real_negate(r.t[j].im);
    }
    // In dd the projection is one long chain of operations, so each is begun a turn before it is
    // needed. The last vector overlaps the one before it, and adds zero to the rows that they
    // share.
    if (PLANES == 2 && !is_complex(s) && order == 3 && m >= LANES) {
        number_t sum = project(s, &r, 0, LANES, 3);
        dim_t row = 0;
        for (dim_t done = LANES; done < m; done += LANES) {
            const dim_t ahead = casc_min(done, m - LANES);
            const number_t next = project(s, &r, ahead, LANES, 3);
            add_back(s, &r, row, LANES, 3, sum);
            sum = kept(s->lane_rows >= done - ahead, next);
            row = ahead;
        }
        add_back(s, &r, row, LANES, 3, sum);
        return;
    }
    for (dim_t row = 0; row < m; row += LANES) {
        const dim_t count = casc_min(m - row, LANES);
        add_back(s, &r, row, count, order, project(s, &r, row, count, order));
    }
}

#endif
