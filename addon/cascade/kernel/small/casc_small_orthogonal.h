// Small QR factorisations and Hermitian eigenproblems. Their bounds are normwise, so a result need
// not be moderate. What is divided by must be.
#ifndef CASC_SMALL_ORTHOGONAL_H
#define CASC_SMALL_ORTHOGONAL_H

#include "casc_small_memory.h"

// A sum of squares that is smaller may have lost limbs to underflow.
#define LEAST_SQUARE 0x1p-700

// H = I - tau v v^H, whose adjoint takes a column to beta times the first of the identity's.
typedef struct {
    number_t tau;
    real_t beta;
} reflector_t;

// For the rows [first, end) of x, by the conventions of casc_make_reflector. In the vectors that
// hold those, v gets zeros above its 1.
CASC_KERNEL void make_reflector(small_t* restrict s, reflector_t* h, real_t* v, const real_t* x,
                                dim_t first, dim_t end)
{
    set_vector(s, v, vector_of(s, first), number_from(real_zero()));
    copy_rows(s, v, x, first + 1, end);
    const number_t alpha = element(s, x, first);
    const real_t tail = dot(s, v, v, first, end).re;
    const vl reflects = (vl)(tail.limb[0] != 0) | (vl)(alpha.im.limb[0] != 0);
    *h = (reflector_t){.beta = alpha.re};
    if (v_mask(reflects)) {
        const real_t square = real_select(reflects, real_sum(s, tail, squared_modulus(s, alpha)),
                                          real_from(v_set(1))),
                     norm = real_root(s, square),
                     beta = real_select((vl)(alpha.re.limb[0] < 0), norm, real_negate(norm));
        s->failed |= (vl)(square.limb[0] < LEAST_SQUARE);
        const number_t head = {real_difference(s, alpha.re, beta), alpha.im};
        for (dim_t i = vector_of(s, first); i < vector_after(s, end); i++)
            set_vector(s, v, i, quotient(s, vector_at(s, v, i), head));
        *h = (reflector_t){kept(reflects, over_real(s, head, real_negate(beta))),
                           real_select(reflects, beta, alpha.re)};
    }
    set_element(s, v, first, number_from(real_from(v_set(1))));
}

// A := A + x y^H, in its rows from `top` on and its columns from `first` on.
CASC_KERNEL void update(const small_t* restrict s, block_t a, const real_t* x, const real_t* y,
                        dim_t top, dim_t first)
{
    add_outer(s, a, top, first, x, y, 0, false);
}

// The rows of y from `top` on := -tau A v, for a v that begins at row `first`.
CASC_KERNEL void times_reflector(const small_t* restrict s, real_t* y, block_t a,
                                 const reflector_t* h, const real_t* v, dim_t top, dim_t first)
{
    for (dim_t i = vector_of(s, top); i < vector_after(s, a.m); i++)
        set_vector(s, y, i,
                   kept(rows_within(s, i, top, a.m),
                        product(s, times_column(s, a, i, v, first), negated(h->tau))));
}

CASC_KERNEL void small_geqrf(small_t* restrict s, const casc_small_t* job)
{
    const block_t a = take_block(s, job->a->m, job->a->n), taus = take_block(s, job->b->m, 1);
    real_t* v = take_block(s, a.m, 1).at;
    if (!all_fits(s)) return;
    load(s, a, job->a, step_of(job, 0));
    memset(taus.at, 0, (size_t)taus.height * sizeof(real_t));
    for (dim_t k = 0; k < taus.m && survivors(s); k++) {
        reflector_t h;
        real_t* x = column(a, k);
        make_reflector(s, &h, v, x, k, a.m);
        for (dim_t j = k + 1; j < a.n; j++)
            add_multiple(s, column(a, j), v,
                         product(s, negated(conjugate(h.tau)), dot(s, v, column(a, j), k, a.m)), k,
                         a.m);
        for (dim_t i = vector_of(s, k); i < vector_after(s, a.m); i++)
            set_vector(s, x, i,
                       selected(rows_within(s, i, k, a.m), vector_at(s, v, i), vector_at(s, x, i)));
        set_element(s, x, k, number_from(h.beta));
        set_element(s, taus.at, k, h.tau);
    }
    store(s, job->a, step_of(job, 0), a);
    store(s, job->b, step_of(job, 1), taus);
}

// ---- Eigenvalues ----

// A real tridiagonal matrix, with each number in all the lanes of its matrix, and the vectors that
// lead to it. z has no columns if the vectors are not wanted.
typedef struct {
    real_t *d, *e;
    dim_t n;
    block_t z;
} band_t;

// As casc_tridiagonalise, a column at a time, but w has the other sign. `spare` has two columns.
CASC_KERNEL void tridiagonalise(small_t* restrict s, block_t a, band_t t, block_t spare)
{
    real_t *v = column(spare, 0), *w = column(spare, 1);
    set_identity(s, t.z);
    t.e[t.n - 1] = real_zero();
    for (dim_t k = 1;; k++) {
        t.d[k - 1] = element(s, column(a, k - 1), k - 1).re;
        if (k == t.n) return;
        reflector_t h;
        make_reflector(s, &h, v, column(a, k - 1), k, t.n);
        t.e[k - 1] = h.beta;
        if (!v_mask((vl)(h.tau.re.limb[0] != 0))) continue;
        times_reflector(s, w, a, &h, v, k, k);
        const real_t share = product(s, h.tau, dot(s, w, v, k, t.n)).re;
        add_multiple(s, w, v, number_from(real_scale(share, v_set(-0.5))), k, t.n);
        update(s, a, v, w, k, k);
        update(s, a, w, v, k, k);
        if (t.z.n == 0) continue;
        times_reflector(s, w, t.z, &h, v, 0, k);
        update(s, t.z, w, v, 0, k);
    }
}

// How far the nearer eigenvalue of the 2 x 2 matrix at row l is from d[l] (Wilkinson's shift). It
// is about e^2 over the gap, so FP64 has digits enough for it.
CASC_INLINE vd offset_of_shift(const small_t* s, band_t t, dim_t l)
{
    const vd e = t.e[l].limb[0], half = real_difference(s, t.d[l + 1], t.d[l]).limb[0] / 2,
             length = v_sqrt(v_fma(half, half, v_mul(e, e)));
    return -e * (e / (half + v_select((vl)(half < 0), -length, length)));
}

CASC_INLINE void rotate_vectors(const small_t* s, block_t z, dim_t i, vl turns, real_t cosine,
                                real_t sine)
{
    real_t *x = column(z, i), *y = column(z, i + 1);
    for (dim_t v = 0; v < z.height; v++) {
        const real_t old = x[v];
        x[v] = real_select(
            turns, real_add_product(s, real_product(s, old, cosine), y[v], real_negate(sine)), old);
        y[v] =
            real_select(turns, real_add_product(s, real_product(s, y[v], cosine), old, sine), y[v]);
    }
}

// One implicit QL step on rows l to `last` of each matrix, none of which is beyond `end`. A matrix
// whose `last` is l stays as it is.
CASC_KERNEL void chase(small_t* restrict s, band_t t, dim_t l, vl last, dim_t end)
{
    const real_t one = real_from(v_set(1)),
                 shift = real_sum(s, t.d[l], real_from(offset_of_shift(s, t, l)));
    // The bulge is sine * e[i], beside `pending`; `moved` has yet to be taken from d[i + 1].
    real_t sine = one, cosine = one, pending = one, moved = {0};
    for (dim_t i = end - 1; i >= l; i--) {
        const vl turns = (vl)(last > i), starts = (vl)(last == i + 1);
        if (v_mask(starts)) {
            pending = real_select(starts, real_difference(s, t.d[i + 1], shift), pending);
            sine = real_select(starts, one, sine);
            cosine = real_select(starts, one, cosine);
            moved = real_select(starts, real_zero(), moved);
        }
        const real_t bulge = real_product(s, sine, t.e[i]),
                     beside = real_product(s, cosine, t.e[i]),
                     square = real_add_product(s, real_product(s, bulge, bulge), pending, pending),
                     length = real_root(s, square), lower = real_difference(s, t.d[i + 1], moved);
        s->failed |= turns & ~(vl)(square.limb[0] > LEAST_SQUARE);
        t.e[i + 1] = real_select(turns, real_select(starts, real_zero(), length), t.e[i + 1]);
        sine = real_quotient(s, bulge, length);
        cosine = real_quotient(s, pending, length);
        const real_t mixed =
            real_add_product(s, real_product(s, real_difference(s, t.d[i], lower), sine),
                             real_scale(beside, v_set(2)), cosine);
        pending = real_add_product(s, real_negate(beside), cosine, mixed);
        moved = real_product(s, sine, mixed);
        t.d[i + 1] = real_select(turns, real_sum(s, lower, moved), t.d[i + 1]);
        if (t.z.n > 0) rotate_vectors(s, t.z, i, turns, cosine, sine);
    }
    t.d[l] = real_select((vl)(last > l), real_difference(s, t.d[l], moved), t.d[l]);
    t.e[l] = real_select((vl)(last > l), pending, t.e[l]);
}

// An element of e counts as zero once it is below u times the largest entry. Each takes two to four
// QL steps.
CASC_KERNEL void diagonalise(small_t* restrict s, band_t t)
{
    enum { MOST_STEPS = 30 };
    vd negligible = v_set(0);
    for (dim_t i = 0; i < t.n; i++)
        negligible = v_max(negligible, v_max(v_abs(t.d[i].limb[0]), v_abs(t.e[i].limb[0])));
    negligible *= casc_pow2(-(int)s->real->bits);
    for (dim_t l = 0; l + 1 < t.n; l++) {
        for (int steps = 0;; steps++) {
            vl last = l + (vl){0}, goes_on = ~s->failed;
            dim_t end = l;
            for (; v_mask(goes_on &= (vl)(v_abs(t.e[end].limb[0]) > negligible)); end++)
                last -= goes_on;
            if (steps == MOST_STEPS) s->failed |= (vl)(last > l);
            if (steps == MOST_STEPS || end == l) break;
            chase(s, t, l, last, end);
        }
    }
}

CASC_KERNEL void sort_ascending(const small_t* restrict s, band_t t)
{
    for (dim_t i = 0; i < t.n; i++) {
        for (dim_t j = i + 1; j < t.n; j++) {
            vd gap = t.d[j].limb[0] - t.d[i].limb[0];
            if (v_mask((vl)(v_abs(gap) <= v_abs(t.d[i].limb[0]) * 0x1p-48)))
                gap = real_step(s, CLOSE_SUM, t.d[j], real_negate(t.d[i]), t.d[j]).limb[0];
            const vl falls = (vl)(gap < 0);
            if (!v_mask(falls)) continue;
            exchange_where(falls, &t.d[i], &t.d[j]);
            for (dim_t v = 0; t.z.n > 0 && v < t.z.height; v++)
                exchange_where(falls, column(t.z, i) + v, column(t.z, j) + v);
        }
    }
}

// Each rotation changes the length of its vectors by a few u, which is most of what they err by.
CASC_KERNEL void restore_lengths(const small_t* restrict s, block_t z)
{
    for (dim_t j = 0; j < z.n; j++) {
        real_t* x = column(z, j);
        const real_t excess = real_sum(s, dot(s, x, x, 0, z.m).re, real_from(v_set(-1)));
        add_multiple(s, x, x, number_from(real_scale(excess, v_set(-0.5))), 0, z.m);
    }
}

CASC_KERNEL void small_syev(small_t* restrict s, const casc_small_t* job)
{
    const dim_t n = job->a->n;
    const block_t a = take_block(s, n, n), spare = take_block(s, n, 2);
    band_t t = {.n = n, .z = take_block(s, n, job->c->n)};
    t.d = take(s, n * (dim_t)sizeof(real_t));
    t.e = take(s, n * (dim_t)sizeof(real_t));
    if (!all_fits(s)) return;
    casc_matrix_t whole = *job->a;
    whole.symmetric = true;
    whole.hermitian = is_complex(s);
    load(s, a, &whole, step_of(job, 0));
    if (!survivors(s)) return;
    tridiagonalise(s, a, t, spare);
    diagonalise(s, t);
    restore_lengths(s, t.z);
    sort_ascending(s, t);
    for (dim_t i = 0; i < n; i++)
        set_element(s, a.at, i, number_from(t.d[i]));
    store(s, job->b, step_of(job, 1), columns(a, 0, 1));
    store(s, job->c, step_of(job, 2), t.z);
}

#endif
