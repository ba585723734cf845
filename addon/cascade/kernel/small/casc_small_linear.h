// Small linear systems. Each factorisation finishes a column, and takes it out of all later ones.
#ifndef CASC_SMALL_LINEAR_H
#define CASC_SMALL_LINEAR_H

#include "casc_small_blas.h"

// ---- Cholesky ----

// A is a lower triangle, and in a complex type is marked `hermitian`.
CASC_KERNEL void small_potrf(small_t* restrict s, const casc_small_t* job)
{
    const dim_t n = job->a->n;
    const block_t a = take_block(s, n, n);
    real_t* below = take_block(s, n, 1).at;
    if (!all_fits(s)) return;
    load(s, a, job->a, step_of(job, 0));
    for (dim_t k = 0; k < n && survivors(s); k++) {
        real_t* x = column(a, k);
        const real_t pivot = element(s, x, k).re, root = real_root(s, pivot);
        s->failed |= ~(vl)(pivot.limb[0] > 0);
        for (dim_t v = vector_of(s, k); v < vector_after(s, n); v++) {
            number_t l = {0};
            if (casc_min((v + 1) << s->shift, n) > k + 1)
                l = kept(rows_within(s, v, k + 1, n), over_real(s, vector_at(s, x, v), root));
            set_vector(s, below, v, negated(l));
            set_vector(s, x, v, selected(rows_within(s, v, k, k + 1), number_from(root), l));
        }
        add_outer(s, a, k + 1, k + 1, below, x, 0, true);
    }
    demand_moderate(s, a);
    store(s, job->a, step_of(job, 0), a);
}

// A is the lower triangle L.
CASC_KERNEL void small_potrs(small_t* restrict s, const casc_small_t* job)
{
    system_t x;
    if (!load_system(s, &x, job, job->a)) return;
    substitute(s, x.a, BLIS_LOWER, false, x.b);
    mirror(s, x.a, true, true);
    for (dim_t j = 0; is_complex(s) && j < x.a.n; j++)
        set_element(s, column(x.a, j), j, conjugate(element(s, column(x.a, j), j)));
    substitute(s, x.a, BLIS_UPPER, false, x.b);
    store(s, job->b, step_of(job, 1), x.b);
}

// ---- LU ----

// The first row from k on whose leading limbs are the largest.
CASC_INLINE vl find_pivot(const small_t* s, const real_t* x, dim_t k, dim_t m)
{
    vd best = weight_of(s, element(s, x, k));
    vl row = k + (vl){0};
    for (dim_t i = k + 1; i < m; i++) {
        const vd weight = weight_of(s, element(s, x, i));
        row = (vl)v_select((vl)(weight > best), (vd)(i + (vl){0}), (vd)row);
        best = v_max(weight, best);
    }
    return row;
}

// find_pivot sees only leading limbs, so it may have chosen wrongly if a multiplier l is about 1 in
// size, unless it is exactly 1, -1, i or -i.
CASC_INLINE vl is_doubtful(const small_t* s, number_t l)
{
    const vd re = v_abs(l.re.limb[0]), im = v_abs(l.im.limb[0]),
             rest = v_min(re, im) + v_abs(l.re.limb[1]) + v_abs(l.im.limb[1]);
    return (vl)(weight_of(s, l) > 1 - 0x1p-47) & ((vl)(v_max(re, im) != 1) | (vl)(rest != 0));
}

// Factors the first `steps` columns of A, and applies their exchanges and eliminations to the
// others. `below` is a spare column.
CASC_KERNEL void eliminate(small_t* restrict s, block_t a, dim_t steps, vl* pivots, real_t* below)
{
    for (dim_t k = 0; k < steps && survivors(s); k++) {
        real_t* x = column(a, k);
        pivots[k] = find_pivot(s, x, k, a.m);
        if (k + 1 < a.m) exchange_rows(s, a, k, pivots[k]);
        const number_t pivot = element(s, x, k);
        s->failed |= (vl)(weight_of(s, pivot) == 0);
        if (k + 1 == a.m) break;
        for (dim_t v = vector_of(s, k + 1); v < vector_after(s, a.m); v++) {
            const vl rows = rows_within(s, v, k + 1, a.m);
            const number_t old = vector_at(s, x, v), l = quotient(s, kept(rows, old), pivot);
            s->failed |= is_doubtful(s, l);
            set_vector(s, below, v, negated(l));
            set_vector(s, x, v, selected(rows, l, old));
        }
        add_outer(s, a, k + 1, k + 1, below, NULL, k, false);
    }
    demand_moderate(s, a);
}

CASC_KERNEL void small_getrf(small_t* restrict s, const casc_small_t* job)
{
    const block_t a = take_block(s, job->a->m, job->a->n);
    const dim_t steps = casc_min(a.m, a.n);
    real_t* spare = take_block(s, a.m, 1).at;
    vl* pivots = take(s, steps * (dim_t)sizeof(vl));
    if (!all_fits(s)) return;
    load(s, a, job->a, step_of(job, 0));
    eliminate(s, a, steps, pivots, spare);
    store(s, job->a, step_of(job, 0), a);
    for (unsigned left = survivors(s); left; left &= left - 1)
        for (dim_t k = 0, member = __builtin_ctz(left); k < steps; k++)
            job->pivots[(s->first + member) * steps + k] = (dim_t)pivots[k][member];
}

CASC_INLINE void apply_pivots(const small_t* s, block_t b, const casc_small_t* job)
{
    for (dim_t done = 0; done < b.m; done++) {
        const dim_t k = job->transposed ? b.m - 1 - done : done;
        vl rows = job->pivots[s->first * b.m + k] + (vl){0};
        for (dim_t member = 1; member < job->count; member++)
            rows[member] = job->pivots[(s->first + member) * b.m + k];
        exchange_rows(s, b, k, rows);
    }
}

// A is op(A), so that in a transposed one the unit triangle is the upper.
CASC_KERNEL void small_getrs(small_t* restrict s, const casc_small_t* job)
{
    system_t x;
    if (!load_system(s, &x, job, job->a)) return;
    if (!job->transposed) apply_pivots(s, x.b, job);
    substitute(s, x.a, BLIS_LOWER, !job->transposed, x.b);
    substitute(s, x.a, BLIS_UPPER, job->transposed, x.b);
    if (job->transposed) apply_pivots(s, x.b, job);
    store(s, job->b, step_of(job, 1), x.b);
}

// ---- gesv ----

CASC_INLINE vd larger_part(number_t x)
{
    return v_max(v_abs(x.re.limb[0]), v_abs(x.im.limb[0]));
}

CASC_INLINE void scale_vector(const small_t* s, real_t* x, dim_t v, vd by)
{
    for (int part = 0; part <= is_complex(s); part++)
        x[(v << is_complex(s)) + part] = real_scale(x[(v << is_complex(s)) + part], by);
}

// Brings the rows of the square that `all` begins with to about 1, and then its columns, whose
// factors are kept in `scales`.
CASC_KERNEL void equilibrate(const small_t* restrict s, block_t all, real_t* scales)
{
    const dim_t n = all.m, vectors = vector_after(s, n);
    for (dim_t v = 0; v < vectors; v++) {
        vd top = v_set(0);
        for (dim_t j = 0; j < n; j++)
            top = v_max(top, larger_part(vector_at(s, column(all, j), v)));
        for (dim_t j = 0; j < all.n; j++)
            scale_vector(s, column(all, j), v, v_inverse_binade(top));
        set_vector(s, scales, v, number_from(real_zero()));
    }
    for (dim_t j = 0; j < n; j++) {
        vd top = v_set(0);
        for (dim_t v = 0; v < vectors; v++)
            top = v_max(top, larger_part(vector_at(s, column(all, j), v)));
        const vd by = v_inverse_binade(across_rows(s, top, true));
        for (dim_t v = 0; v < vectors; v++)
            scale_vector(s, column(all, j), v, by);
        set_element(s, scales, j, number_from(real_from(by)));
    }
}

CASC_KERNEL vd one_norm(const small_t* restrict s, block_t x)
{
    vd norm = v_set(0);
    for (dim_t j = 0; j < x.n; j++) {
        vd sum = v_set(0);
        for (dim_t v = 0; v < vector_after(s, x.m); v++) {
            const vd weight = weight_of(s, vector_at(s, column(x, j), v));
            sum += is_complex(s) ? v_sqrt(weight) : weight;
        }
        norm = v_max(norm, across_rows(s, sum, false));
    }
    return norm;
}

// For rcond the identity stands beside B, and so the inverse is found outright.
CASC_KERNEL void small_gesv(small_t* restrict s, const casc_small_t* job)
{
    const dim_t n = job->a->n, sides = job->b->n, more = job->rcond ? n : 0;
    const block_t all = take_block(s, n, n + sides + more), spare = take_block(s, n, 2);
    vl* pivots = take(s, n * (dim_t)sizeof(vl));
    if (!all_fits(s)) return;
    const block_t a = columns(all, 0, n), b = columns(all, n, sides),
                  inverse = columns(all, n + sides, more),
                  scaled = columns(all, 0, job->equilibrated ? n + sides : all.n);
    real_t* scales = column(spare, 1);
    load(s, a, job->a, step_of(job, 0));
    load(s, b, job->b, step_of(job, 1));
    vd norm = v_set(0);
    if (more) set_identity(s, inverse);
    if (more && !job->equilibrated) norm = one_norm(s, a);
    equilibrate(s, scaled, scales);
    if (more && job->equilibrated) norm = one_norm(s, a);

    eliminate(s, all, n, pivots, spare.at);
    demand_within(s, a, 0, 4 * (double)n); // or else U has grown, and QR is called for
    if (!survivors(s)) return;
    substitute(s, a, BLIS_UPPER, false, columns(all, n, sides + more));
    for (dim_t j = n; j < scaled.n; j++)
        for (dim_t v = 0; v < vector_after(s, n); v++)
            scale_vector(s, column(all, j), v, vector_at(s, scales, v).re.limb[0]);
    if (more) demand_moderate(s, inverse);
    store(s, job->b, step_of(job, 1), b);
    if (!more) return;
    const vd rcond = 1 / (norm * one_norm(s, inverse));
    for (unsigned left = survivors(s); left; left &= left - 1)
        job->rcond[s->first + __builtin_ctz(left)] = rcond[__builtin_ctz(left)];
}

#endif
