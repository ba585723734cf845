// trsm's small triangles. Vectors run along the rows of B, so each lane solves a system of its own,
// unless B is one real column.
#ifndef CASC_KERN_SOLVE_H
#define CASC_KERN_SOLVE_H

#include "casc_kern_vector.h"

enum { ROW_PLANE = 2 * CASC_MAX_TRIANGLE + LANES };

// One row of the triangle, with a bit for each real number off the diagonal that is not zero.
typedef struct {
    double limbs[CASC_MAX_LIMBS * ROW_PLANE];
    uint64_t present[2];
} CASC_ALIGNED triangle_row_t;

// Returns whether the row is finite.
CASC_INLINE bool load_row(const casc_solve_t* s, dim_t i, triangle_row_t* row, const casc_type_t* t)
{
    const int shift = s->a.is_complex;
    const casc_line_t line = {s->a.at + i * s->a_rs, s->a.stride, shift};
    const dim_t first = (s->lower ? 0 : i + s->unit_diagonal) << shift,
                end = (s->lower ? i + !s->unit_diagonal : s->m) << shift;
    unsigned finite = ALL_LANES;
    row->present[0] = row->present[1] = 0;
    for (dim_t p = first & -LANES; p < end; p += LANES) {
        vlimbs a = load_factors(line, p, lanes_within(p, first, end), t);
        if (shift && s->conj) a = limbs_scale(a, by_part(1, -1), t->limbs);
        limbs_store(row->limbs + p, ROW_PLANE, a, t->limbs);
        finite &= finite_lanes(a, t->limbs);
        const unsigned diagonal = lanes_within(p, i << shift, (i + 1) << shift);
        row->present[p / 64] |= (uint64_t)(v_mask((vl)(a.limb[0] != 0)) & ~diagonal) << p % 64;
    }
    return finite == ALL_LANES;
}

// The rows of X that are solved: the limbs of each strand, one vector after another.
typedef double solved_t[CASC_MAX_TRIANGLE][2 * CASC_SOLVE_STRANDS * LANES];

// Adds a row times the solved rows to each strand's total. The row's zeros can be skipped, as all
// the solved rows are finite.
CASC_INLINE void add_row(const casc_solve_t* s, const triangle_row_t* row, solved_t x, int strands,
                         vlimbs* total, const casc_type_t* t)
{
    const int n = t->limbs, shift = s->a.is_complex;
    for (int half = 0; half <= shift; half++) {
        for (uint64_t left = row->present[half]; left;) {
            vlimbs group[CASC_SOLVE_STRANDS];
            CASC_UNROLL
            for (int v = 0; v < strands; v++)
                group[v] = limbs_from(v_set(0));
            for (dim_t step = 0; step < s->group && left; step++, left &= left - 1) {
                const int p = 64 * half + __builtin_ctzll(left);
                const bool turns = p & shift;
                vlimbs a = limbs_broadcast(row->limbs + p, ROW_PLANE, n);
                if (turns) a = limbs_scale(a, by_part(-1, 1), n);
                CASC_UNROLL
                for (ptrdiff_t v = 0; v < strands; v++) {
                    const vlimbs solved = limbs_load(x[p >> shift] + v * n * LANES, LANES, n);
                    group[v] = next_step(group[v], a, turns ? limbs_exchange(solved, 1, n) : solved,
                                         full_form(n));
                }
            }
            CASC_UNROLL
            for (int v = 0; v < strands; v++)
                total[v] = add_group(total[v], group[v], n);
        }
    }
}

// x over the diagonal element at d. The quotient is NaN unless it and its operands are far from
// underflow.
CASC_INLINE vlimbs over_diagonal(vlimbs x, const double* d, bool is_complex, const casc_type_t* t)
{
    const int n = t->limbs;
    const double smallest = is_complex ? 0x1p-300 : t->smallest > 0 ? t->smallest : 0x1p-800;
    vlimbs by = limbs_broadcast(d, ROW_PLANE, n);
    x = refuse_small(x, smallest);
    if (is_complex && d[1] != 0) {
        const vlimbs imag = limbs_broadcast(d + 1, ROW_PLANE, n);
        x = plain_times(&(plain_scalar_t){by, limbs_scale(imag, by_part(1, -1), n), false, false},
                        x, t);
        by = limbs_sum(limbs_product(by, by, n), limbs_product(imag, imag, n), n);
        by.limb[0] = v_select((vl)(by.limb[0] > 0x1p-600), by.limb[0], v_set(NAN));
    }
    vlimbs quotient = limbs_quotient(x, by, n);
    const vl lost = (vl)(v_abs(quotient.limb[0]) < smallest) & (vl)(x.limb[0] != 0);
    quotient.limb[n - 1] = (vd)((vl)quotient.limb[n - 1] | lost);
    return quotient;
}

// A row of X, from what is left of that row of B.
CASC_INLINE vlimbs solution(const casc_solve_t* s, vlimbs rest, const double* d, bool is_complex,
                            const casc_type_t* t)
{
    if (!s->unit_diagonal) return over_diagonal(rest, d, is_complex, t);
    return t->smallest > 0 ? refuse_small(rest, t->smallest) : rest;
}

CASC_INLINE dim_t solve_strands(const casc_solve_t* given, int strands, const casc_type_t* t)
{
    const casc_solve_t s = *given;
    const int n = t->limbs, shift = s.a.is_complex;
    solved_t x CASC_ALIGNED;
    triangle_row_t row;
    dim_t done = 0;
    for (; done < s.m; done++) {
        const dim_t i = s.lower ? done : s.m - 1 - done;
        if (!load_row(&s, i, &row, t)) break;
        const casc_line_t b = {s.b.at + i * s.b_rs, s.b.stride, shift};
        vlimbs total[CASC_SOLVE_STRANDS];
        CASC_UNROLL
        for (ptrdiff_t v = 0; v < strands; v++)
            total[v] = limbs_negate(
                plain_of(load_lanes(b, v * LANES, lanes_within(v * LANES, 0, s.count), t), t), n);
        add_row(&s, &row, x, strands, total, t);
        unsigned finite = ALL_LANES;
        CASC_UNROLL
        for (ptrdiff_t v = 0; v < strands; v++) {
            const vlimbs solved =
                solution(&s, limbs_negate(total[v], n), row.limbs + (i << shift), shift, t);
            finite &= finite_lanes(solved, n);
            limbs_store(x[i] + v * n * LANES, LANES, solved, n);
        }
        if (finite != ALL_LANES) break;
    }
    for (dim_t i = s.lower ? 0 : s.m - done; i < (s.lower ? done : s.m); i++)
        for (dim_t j = 0; j < s.count; j += LANES)
            store_lanes((casc_line_t){s.b.at + i * s.b_rs, s.b.stride, shift}, j,
                        lanes_within(j, 0, s.count),
                        words_of_plain(limbs_load(x[i] + j * n, LANES, n), t), t);
    return done;
}

// Vectors run down the column, and each element of X is taken out of the rows that are left, as a
// group of one step. That work hides behind the division of the next row.
CASC_INLINE dim_t solve_column(const casc_solve_t* given, const casc_type_t* t)
{
    const casc_solve_t s = *given;
    const int n = t->limbs;
    const casc_line_t b = {s.b.at, s.b_rs, false}, diagonal = {s.a.at, s.a_rs + s.a.stride, false};
    double rest[CASC_MAX_LIMBS * CASC_MAX_TRIANGLE] CASC_ALIGNED;
    double x[CASC_MAX_LIMBS * CASC_MAX_TRIANGLE] CASC_ALIGNED;
    triangle_row_t divisors;
    for (dim_t i = 0; i < s.m; i += LANES) {
        const unsigned lanes = lanes_within(i, 0, s.m);
        const vlimbs given_b = plain_of(load_lanes(b, i, lanes, t), t);
        limbs_store(rest + i, CASC_MAX_TRIANGLE, given_b, n);
        limbs_store(x + i, CASC_MAX_TRIANGLE, limbs_from(v_set(0)), n);
        if (!s.unit_diagonal)
            limbs_store(divisors.limbs + i, ROW_PLANE, load_factors(diagonal, i, lanes, t), n);
    }
    dim_t done = 0;
    for (; done < s.m; done++) {
        const dim_t p = s.lower ? done : s.m - 1 - done;
        if (!s.unit_diagonal &&
            finite_lanes(limbs_broadcast(divisors.limbs + p, ROW_PLANE, n), n) != ALL_LANES)
            break;
        vlimbs solved = solution(&s, limbs_broadcast(rest + p, CASC_MAX_TRIANGLE, n),
                                 divisors.limbs + p, false, t);
        if (finite_lanes(solved, n) != ALL_LANES) break;
        CASC_UNROLL
        for (ptrdiff_t j = 0; j < n; j++)
            x[j * CASC_MAX_TRIANGLE + p] = solved.limb[j][0];
        solved = limbs_negate(solved, n);
        const casc_line_t column = {s.a.at + p * s.a.stride, s.a_rs, false};
        const dim_t first = s.lower ? p + 1 : 0, end = s.lower ? s.m : p;
        for (dim_t i = (s.lower ? first : end - 1) & -LANES; i >= 0 && i < end;
             i += s.lower ? LANES : -LANES) {
            const vlimbs a = load_factors(column, i, lanes_within(i, first, end), t);
            add_to_sums(rest + i, CASC_MAX_TRIANGLE, limbs_mul(a, solved, n), false, n);
        }
    }
    const dim_t first = s.lower ? 0 : s.m - done;
    for (dim_t i = first & -LANES; i < first + done; i += LANES)
        store_lanes(b, i, lanes_within(i, first, first + done),
                    words_of_plain(limbs_load(x + i, CASC_MAX_TRIANGLE, n), t), t);
    return done;
}

// Returns how many rows it has solved: all, unless one is not finite or is near underflow.
CASC_INLINE dim_t solve(const casc_solve_t* s, const casc_type_t* t)
{
    if (s->count == 1) return solve_column(s, t);
    return t->limbs == 2 && s->count > LANES ? solve_strands(s, CASC_SOLVE_STRANDS, t)
                                             : solve_strands(s, 1, t);
}

#endif
