// The arithmetic of the elementary functions: fixed point, in n limbs of 48 bits. Each limb is a
// double.
//
// Limb j is a multiple of 2^-48(j+1), but for the last. So sums are exact, and a product needs no
// renormalising. Even with one limb more than the type has, that is faster than the arithmetic of
// casc_limbs.h, and leaves 31 bits or more to spare. Below, e = 2^-48n.
//
// A number is below 8 in size, and each limb after the first is at most about half a unit of the
// one before. An operation is one short loop over a batch of numbers, whose vectors hide each
// other's latency. Its output may be any of its inputs.
#ifndef CASC_FN_FIXED_H
#define CASC_FN_FIXED_H

#include "casc_vec.h"
#include "casc_function_tables.h"

enum { BATCH = 64, VECTORS = BATCH / LANES };

// A series aims at this many bits more than the type has.
enum { EXTRA_BITS = 13 };

// The precision and the size of a batch, which every operation on it is given.
typedef struct {
    int n, vectors; // the limbs and the vectors that are in use
    int goal;       // a series stops at terms of 2^-goal
} form_t;

// Loops over the vectors of a batch, in a function that has its form in `f`. The first test lets
// compilers see that there is at least one vector.
#define EACH(v) for (int(v) = 0; (v) == 0 || (v) < f->vectors; (v)++)

// A batch of numbers. The exponents are for casc_fn_real.h, and no operation in this file reads or
// writes them.
typedef struct {
    vd limb[CASC_FIXED_LIMBS][VECTORS], exp[VECTORS];
} number_t;

// ---- One vector, in registers ----

typedef struct {
    vd limb[CASC_FIXED_LIMBS];
} vfixed;

#define FOR_LIMBS(j, n)                                                                            \
    CASC_UNROLL                                                                                    \
    for (int j = 0; (j) < (n); (j)++) // NOLINT(bugprone-macro-parentheses)

// Runs `loop(..., n)` with n as a constant.
#define WITH_LIMBS(n, loop, ...)                                                                   \
    ((n) == 3 ? loop(__VA_ARGS__, 3) : (n) == 4 ? loop(__VA_ARGS__, 4) : loop(__VA_ARGS__, 5))

CASC_INLINE vd rounder_of(int limb)
{
    static const double units[] = {0x1p-48, 0x1p-96, 0x1p-144, 0x1p-192, 0x1p-240};
    return v_set(ROUNDER * units[limb]);
}

CASC_INLINE vfixed fixed_at(const number_t* x, int v, int n)
{
    vfixed y = {{{0}}};
    FOR_LIMBS (j, n)
        y.limb[j] = x->limb[j][v];
    return y;
}

CASC_INLINE vfixed fixed_of(const casc_fixed_row_t row, int n)
{
    vfixed y = {{{0}}};
    FOR_LIMBS (j, n)
        y.limb[j] = v_set(row[j]);
    return y;
}

CASC_INLINE void put_fixed(number_t* to, int v, vfixed x, int n)
{
    FOR_LIMBS (j, n)
        to->limb[j][v] = x.limb[j];
}

// Passes the carries from each limb to the one before it, exactly.
CASC_INLINE vfixed carried(vfixed x, int n)
{
    FOR_LIMBS (j, n - 1) {
        const vd carry = v_round_to(x.limb[j + 1], rounder_of(j));
        x.limb[j] += carry;
        x.limb[j + 1] -= carry;
    }
    return x;
}

// a*b + c, not yet carried, for |a| + |b| < 12. An FMA into a rounder splits each product exactly
// between two limbs. Those that lie beyond the last come to n/4 e.
CASC_INLINE vfixed fused(vfixed a, vfixed b, vfixed c, int n)
{
    FOR_LIMBS (j, n - 1) {
        vd sum = rounder_of(j);
        FOR_LIMBS (i, CASC_FIXED_LIMBS) {
            if (i > j) continue;
            const vd next = v_fma(a.limb[i], b.limb[j - i], sum);
            c.limb[j + 1] += v_fma(a.limb[i], b.limb[j - i], sum - next);
            sum = next;
        }
        c.limb[j] += sum - rounder_of(j);
    }
    FOR_LIMBS (i, n)
        c.limb[n - 1] = v_fma(a.limb[i], b.limb[n - 1 - i], c.limb[n - 1]);
    return c;
}

// ---- Batches ----

CASC_INLINE void multiply_add_in(const form_t* f, number_t* to, const number_t* a,
                                 const number_t* b, const number_t* c, int n)
{
    EACH (v) {
        const vfixed addend = c ? fixed_at(c, v, n) : (vfixed){{{0}}};
        put_fixed(to, v, carried(fused(fixed_at(a, v, n), fixed_at(b, v, n), addend, n), n), n);
    }
}

// a*b + c, within 2e. `c` may be null.
CASC_OUTLINED void multiply_add(const form_t* f, number_t* to, const number_t* a, const number_t* b,
                                const number_t* c)
{
    WITH_LIMBS(f->n, multiply_add_in, f, to, a, b, c);
}

CASC_INLINE void add_multiple_in(const form_t* f, number_t* to, const number_t* x, const vd* times,
                                 const double* row, int n)
{
    const vfixed c = fixed_of(row, n);
    EACH (v) {
        vfixed sum = fixed_at(x, v, n);
        FOR_LIMBS (j, n - 1) {
            const vd high = v_fma(times[v], c.limb[j], rounder_of(j)) - rounder_of(j);
            sum.limb[j] += high;
            sum.limb[j + 1] += v_fma(times[v], c.limb[j], -high);
        }
        sum.limb[n - 1] = v_fma(times[v], c.limb[n - 1], sum.limb[n - 1]);
        put_fixed(to, v, carried(sum, n), n);
    }
}

// x + times * row, within e/4, for factors that are multiples of 2^-48.
CASC_OUTLINED void add_multiple(const form_t* f, number_t* to, const number_t* x, const vd* times,
                                const casc_fixed_row_t row)
{
    WITH_LIMBS(f->n, add_multiple_in, f, to, x, times, row);
}

CASC_INLINE vfixed in_pieces(vd x, int n)
{
    vfixed y = {{{0}}};
    FOR_LIMBS (j, n) {
        y.limb[j] = j < n - 1 ? v_round_to(x, rounder_of(j)) : x;
        x -= y.limb[j];
    }
    return y;
}

CASC_INLINE void sum_of_in(const form_t* f, number_t* to, const vd (*terms)[VECTORS], int count,
                           const vd* shift, int n)
{
    EACH (v) {
        const vd scale = v_keep((vl)(shift[v] > -600), v_pow2(shift[v]));
        vfixed sum = in_pieces(v_mul(terms[0][v], scale), n);
        for (int t = 1; t < count; t++) {
            const vfixed term = in_pieces(v_mul(terms[t][v], scale), n);
            FOR_LIMBS (j, n)
                sum.limb[j] += term.limb[j];
        }
        put_fixed(to, v, carried(sum, n), n);
    }
}

// The sum of some doubles times 2^shift, within e/2. Each must then be below 8.
CASC_OUTLINED void sum_of(const form_t* f, number_t* to, const void* terms, int count,
                          const vd* shift)
{
    WITH_LIMBS(f->n, sum_of_in, f, to, terms, count, shift);
}

CASC_INLINE void shift_by(const form_t* f, number_t* to, const number_t* x, const vd* shift)
{
    sum_of(f, to, x->limb, f->n, shift);
}

CASC_OUTLINED void set_row(const form_t* f, number_t* to, const casc_fixed_row_t row)
{
    for (int j = 0; j < f->n; j++)
        EACH (v)
            to->limb[j][v] = v_set(row[j]);
}

// Sets the numbers to x, which are multiples of 2^-48.
CASC_OUTLINED void set_first_limb(const form_t* f, number_t* to, const vd* x)
{
    for (int j = 0; j < f->n; j++)
        EACH (v)
            to->limb[j][v] = j ? v_set(0) : x[v];
}

CASC_INLINE vd gathered(const double* first, vl index)
{
    vd x = {0};
    CASC_UNROLL
    for (int l = 0; l < LANES; l++)
        x[l] = first[index[l]];
    return x;
}

CASC_INLINE void look_up_in(const form_t* f, number_t* to, const casc_fixed_row_t* table,
                            const vd* index, int n)
{
    vl rows[VECTORS];
    EACH (v)
        rows[v] = (vl)v_to_bits(v_abs(index[v]) * CASC_FIXED_LIMBS);
    __asm__("" : "+m"(rows)); // loads are cheaper than taking a vector apart
    EACH (v) {
        const vl sign = (vl)sign_bits(index[v]);
        FOR_LIMBS (j, n)
            to->limb[j][v] = (vd)((vl)gathered((const double*)table + j, rows[v]) ^ sign);
    }
}

// Sets each number to the row of the table that its index names, which is within e/2. A negative
// index, or -0, names a row with its sign changed.
CASC_OUTLINED void look_up(const form_t* f, number_t* to, const casc_fixed_row_t* table,
                           const vd* index)
{
    WITH_LIMBS(f->n, look_up_in, f, to, table, index);
}

// Changes the sign in the lanes where that of `by` is negative, or in all if it is null.
CASC_OUTLINED void flip(const form_t* f, number_t* to, const number_t* x, const vd* by)
{
    EACH (v) {
        const vl sign = (vl)v_set(-0.0) & (by ? (vl)by[v] : ~(vl){0});
        for (int j = 0; j < f->n; j++)
            to->limb[j][v] = (vd)((vl)x->limb[j][v] ^ sign);
    }
}

// Takes x's limbs in some lanes.
CASC_OUTLINED void blend(const form_t* f, number_t* to, const vl* lanes, const number_t* x)
{
    for (int j = 0; j < f->n; j++)
        EACH (v)
            to->limb[j][v] = v_select(lanes[v], x->limb[j][v], to->limb[j][v]);
}

CASC_INLINE bool any_of(const form_t* f, const vl* lanes)
{
    vl any = {0};
    EACH (v)
        any |= lanes[v];
    return v_mask(any);
}

// ---- Series ----

// A power series. Its coefficients are every `stride`-th row of a table. Its argument is at most
// 1/`gain` in size, and at most 2^-7.
typedef struct {
    const casc_fixed_row_t* rows;
    ptrdiff_t stride;
    double gain;
} series_t;

// A step of Horner's rule. As x is small, the limbs stay bounded without carries.
CASC_INLINE void horner_step(const form_t* f, number_t* sum, const number_t* x, const double* row,
                             int n)
{
    const vfixed c = fixed_of(row, n);
    EACH (v)
        put_fixed(sum, v, fused(fixed_at(sum, v, n), fixed_at(x, v, n), c, n), n);
}

// Gives a sum of n limbs, whose last is not on its grid, one more.
CASC_INLINE void lengthen(const form_t* f, number_t* sum, int n)
{
    EACH (v) {
        const vd last = sum->limb[n - 1][v], kept = v_round_to(last, rounder_of(n - 1));
        sum->limb[n - 1][v] = kept;
        sum->limb[n][v] = last - kept;
    }
}

CASC_INLINE void carry_in(const form_t* f, number_t* x, int n)
{
    EACH (v)
        put_fixed(x, v, carried(fixed_at(x, v, n), n), n);
}

CASC_OUTLINED void carry(const form_t* f, number_t* x)
{
    WITH_LIMBS(f->n, carry_in, f, x);
}

// A term's weight is 2^goal times its power of x. The series ends where that times the coefficient
// is below 1, and a step has only the limbs that its weight needs. Such a step errs by at most 8
// units of its last limb, and the weights fall fast, so the sum is within 12 * 2^-goal.
CASC_OUTLINED void sum_series(const form_t* f, number_t* sum, const number_t* x, series_t s)
{
    static const double most[] = {0, 0x1p48, 0x1p96, 0x1p144, 0x1p192, INFINITY};
    double weight = v_pow2(v_set(f->goal))[0];
    const casc_fixed_row_t* row = s.rows;
    const double loss = 1 / s.gain;
    for (const double* next;
         next = row[s.stride], fabs(next[0] + next[1] + next[2]) * weight > s.gain; row += s.stride)
        weight *= loss;
    int n = 1;
    while (n < f->n && weight > most[n])
        n++;
    set_row(&(form_t){n, f->vectors, f->goal}, sum, *row);
    for (ptrdiff_t k = row - s.rows - s.stride; k >= 0; k -= s.stride) {
        weight *= s.gain;
        for (; n < f->n && (weight > most[n] || k == 0); n++)
            lengthen(f, sum, n);
        if (n < 3)
            n == 1 ? horner_step(f, sum, x, s.rows[k], 1) : horner_step(f, sum, x, s.rows[k], 2);
        else
            WITH_LIMBS(n, horner_step, f, sum, x, s.rows[k]);
    }
    carry(f, sum);
}

#endif
