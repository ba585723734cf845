// Small products and triangular solves.
#ifndef CASC_SMALL_BLAS_H
#define CASC_SMALL_BLAS_H

#include "casc_small_memory.h"

// In pairs a term errs by 13 eps^2 at most as it enters its sum, by 3 eps^2 at each later step and
// at the addition to C, and by 6 eps^2 for alpha. That makes 3k + 16 of dd's units.
CASC_KERNEL void small_product(small_t* restrict s, const casc_small_t* job)
{
    const casc_scalar_t *alpha = job->alpha, *beta = job->beta;
    const block_t a = take_block(s, job->a->m, job->a->n), b = take_block(s, a.n, job->b->n),
                  c = take_block(s, a.m, b.n);
    if (!all_fits(s)) return;
    load(s, a, job->a, step_of(job, 0));
    load(s, b, job->b, step_of(job, 1));
    if (!beta->is_zero) load(s, c, job->c, step_of(job, 2));
    number_t times = {0}, keep = {0};
    if (!alpha->is_one) times = load_scalar(s, alpha);
    if (!beta->is_zero && !beta->is_one) keep = load_scalar(s, beta);
    if (!survivors(s)) return;
    for (dim_t j = 0; j < c.n; j++) {
        const rows_t rows = stored_rows(job->c, j, true);
        for (dim_t v = vector_of(s, casc_max(rows.first, 0)); v < vector_after(s, rows.end); v++) {
            number_t sum = times_column(s, a, v, column(b, j), 0);
            if (!alpha->is_one) sum = product(s, sum, times);
            if (beta->is_one)
                sum = number_sum(s, sum, vector_at(s, column(c, j), v));
            else if (!beta->is_zero)
                sum = add_product(s, ADD_TERM, sum, vector_at(s, column(c, j), v), keep);
            set_vector(s, column(c, j), v, sum);
        }
    }
    store(s, job->c, step_of(job, 2), c);
}

// Divides row k of a single matrix. Its elements are gathered into lanes, to share a division.
CASC_KERNEL void divide_row(const small_t* restrict s, block_t b, dim_t k, const real_t* divisors)
{
    for (dim_t first = 0; first < b.n; first += LANES) {
        const dim_t count = casc_min(LANES, b.n - first);
        real_t row[2] = {0};
        for (dim_t j = 0; j < count; j++)
            copy_element(s, first_limb_of(s, row, j), first_limb_of(s, column(b, first + j), k), 1);
        set_vector(s, row, 0, quotient(s, vector_at(s, row, 0), element(s, divisors, k)));
        for (dim_t j = 0; j < count; j++)
            copy_element(s, first_limb_of(s, column(b, first + j), k), first_limb_of(s, row, j), 1);
    }
}

// B := T^-1 B, for one triangle of the square A.
CASC_KERNEL void substitute(small_t* restrict s, block_t a, uplo_t uplo, bool unit_diagonal,
                            block_t b)
{
    // In dd a division costs less than gathering a row does.
    const bool lower = uplo == BLIS_LOWER,
               by_rows = !unit_diagonal && !is_stack(s) && b.n > 1 && (PLANES > 2 || is_complex(s));
    for (dim_t done = 0; done < a.m - unit_diagonal; done++) {
        // Row k is in vector v, and the other vectors that have rows left are [first, end).
        const dim_t k = lower ? done : a.m - 1 - done, v = vector_of(s, k),
                    first = lower ? v + 1 : 0, end = lower ? vector_after(s, a.m) : v;
        const real_t* from = column(a, k);
        const vl left = lower ? rows_within(s, v, k + 1, a.m) : rows_within(s, v, 0, k);
        const bool any_left = lower ? k + 1 < a.m && vector_of(s, k + 1) == v : k > v << s->shift;
        if (by_rows) divide_row(s, b, k, from);
        for (dim_t j = 0; j < b.n; j++) {
            real_t* to = column(b, j);
            number_t x = element(s, to, k), beside = vector_at(s, to, v);
            if (!unit_diagonal && !by_rows) x = quotient(s, x, element(s, from, k));
            if (any_left)
                beside = add_product(s, ADD_PRODUCT, beside,
                                     negated(kept(left, vector_at(s, from, v))), x);
            set_vector(s, to, v, selected(rows_within(s, v, k, k + 1), x, beside));
            if (first < end)
                add_multiple(s, to, from, negated(x), first << s->shift, end << s->shift);
        }
    }
    demand_moderate(s, b);
}

// What a solve works on.
typedef struct {
    block_t a, b;
} system_t;

// Loads A and B. Returns whether they fit, and any matrix has not failed.
CASC_INLINE bool load_system(small_t* s, system_t* x, const casc_small_t* job,
                             const casc_matrix_t* a)
{
    x->a = take_block(s, a->m, a->m);
    x->b = take_block(s, a->m, job->b->n);
    if (!all_fits(s)) return false;
    load(s, x->a, a, step_of(job, 0));
    load(s, x->b, job->b, step_of(job, 1));
    return survivors(s);
}

CASC_KERNEL void small_triangle(small_t* restrict s, const casc_small_t* job)
{
    system_t x;
    if (!load_system(s, &x, job, job->a)) return;
    substitute(s, x.a, job->a->uplo, job->a->unit_diagonal, x.b);
    store(s, job->b, step_of(job, 1), x.b);
}

#endif
