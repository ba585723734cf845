// Numbers of two to four FP64 limbs. Each function takes their count n, a constant once it is
// inlined, and ignores the limbs past it.
//
// With eps = 2^-53, a number is normalised if adding any limb to the one before changes nothing, so
// that it is at most eps times that. Otherwise it is loose: limb j is below a small multiple of
// eps^j times the magnitudes that went into it. All limbs but the last are found exactly, by
// passing each rounding error down to the next. casc_direct_bound.c follows these steps to bound
// the last limb's errors.
#ifndef CASC_LIMBS_H
#define CASC_LIMBS_H

#include "casc_dd.h"
#include "casc_type.h"

typedef struct {
    vd limb[CASC_MAX_LIMBS];
} vlimbs;

CASC_INLINE vlimbs limbs_from(vd x)
{
    return (vlimbs){{x}};
}

CASC_INLINE vlimbs limbs_from_dd(vdd x)
{
    return (vlimbs){{x.hi, x.lo}};
}

CASC_INLINE vdd limbs_to_dd(vlimbs x)
{
    return (vdd){x.limb[0], x.limb[1]};
}

// Limb j of LANES numbers is at from + j*plane.
CASC_INLINE vlimbs limbs_load(const double* from, ptrdiff_t plane, int n)
{
    vlimbs x = {{{0}}};
    CASC_UNROLL
    for (ptrdiff_t j = 0; j < CASC_MAX_LIMBS; j++)
        if (j < n) x.limb[j] = v_load(from + j * plane);
    return x;
}

// One number in every lane.
CASC_INLINE vlimbs limbs_broadcast(const double* from, ptrdiff_t plane, int n)
{
    vlimbs x = {{{0}}};
    CASC_UNROLL
    for (ptrdiff_t j = 0; j < n; j++)
        x.limb[j] = v_set(from[j * plane]);
    return x;
}

CASC_INLINE void limbs_store(double* to, ptrdiff_t plane, vlimbs x, int n)
{
    CASC_UNROLL
    for (ptrdiff_t j = 0; j < CASC_MAX_LIMBS; j++)
        if (j < n) v_store(to + j * plane, x.limb[j]);
}

CASC_INLINE vlimbs limbs_scale(vlimbs x, vd factor, int n)
{
    CASC_UNROLL
    for (int j = 0; j < n; j++)
        x.limb[j] = v_mul(x.limb[j], factor);
    return x;
}

CASC_INLINE vlimbs limbs_negate(vlimbs x, int n)
{
    CASC_UNROLL
    for (int j = 0; j < n; j++)
        x.limb[j] = -x.limb[j];
    return x;
}

CASC_INLINE vlimbs limbs_select(vl truth, vlimbs yes, vlimbs no, int n)
{
    CASC_UNROLL
    for (int j = 0; j < n; j++)
        yes.limb[j] = v_select(truth, yes.limb[j], no.limb[j]);
    return yes;
}

// Lane l gets the number in lane l ^ distance.
CASC_INLINE vlimbs limbs_exchange(vlimbs x, int distance, int n)
{
    CASC_UNROLL
    for (int j = 0; j < n; j++)
        x.limb[j] = v_exchange(x.limb[j], distance);
    return x;
}

// One double that is finite only if all the limbs of a normalised number are. For a pair that is
// lo, which normalising makes Inf or NaN whenever hi is.
CASC_INLINE vd limbs_witness(vlimbs x, int n)
{
    vd sum = x.limb[n - 1];
    CASC_UNROLL
    for (int j = 2; j <= n; j++)
        if (n > 2) sum += x.limb[n - j];
    return sum;
}

// Replaces limbs j and j + 1 by their rounded sum and its error.
CASC_INLINE void sum_limbs(vlimbs* x, int j)
{
    const vdd sum = two_sum(x->limb[j], x->limb[j + 1]);
    x->limb[j] = sum.hi;
    x->limb[j + 1] = sum.lo;
}

CASC_INLINE bool are_normalised(vlimbs x, int n)
{
    vd change = v_set(0);
    CASC_UNROLL
    for (int j = 0; j + 1 < n; j++)
        change += v_abs((x.limb[j] + x.limb[j + 1]) - x.limb[j]);
    return !v_mask((vl)(change > 0));
}

// One exact pass from the last limb to the first. It keeps a running sum loose, and costs less than
// normalising it.
CASC_INLINE vlimbs limbs_settle(vlimbs x, int n)
{
    CASC_UNROLL
    for (int j = n - 2; j >= 0; j--)
        sum_limbs(&x, j);
    return x;
}

// Normalises x by sweeps of sum_limbs, up and then down. Each sum that changes anything moves
// magnitude to an earlier limb, so the sweeps come to an end, nearly always after one. A lane that
// is done is not changed by the sweeps that others need.
CASC_INLINE vlimbs swept(vlimbs x, int n)
{
    do {
        CASC_UNROLL
        for (int j = n - 2; j > 0; j--)
            sum_limbs(&x, j);
        CASC_UNROLL
        for (int j = 0; j + 1 < n; j++)
            sum_limbs(&x, j);
    } while (!are_normalised(x, n));
    return x;
}

CASC_OUTLINED void sweep(double* x, int n)
{
    if (n == 3)
        limbs_store(x, LANES, swept(limbs_load(x, LANES, 3), 3), 3);
    else
        limbs_store(x, LANES, swept(limbs_load(x, LANES, 4), 4), 4);
}

// Normalises exactly, whatever the sizes and the order of the limbs.
CASC_INLINE vlimbs limbs_normalise(vlimbs x, int n)
{
    if (n == 2) sum_limbs(&x, 0);
    if (n <= 2 || are_normalised(x, n)) return x;
    double room[CASC_MAX_LIMBS * LANES] CASC_ALIGNED;
    limbs_store(room, LANES, x, n);
    sweep(room, n);
    return limbs_load(room, LANES, n);
}

// limbs_normalise for a sum or a product of normalised numbers. A pair then needs only
// ordered_two_sum: either its hi is the larger limb, or the operands' hi cancelled and left a
// multiple of lo's ulp.
CASC_INLINE vlimbs limbs_tidy(vlimbs x, int n)
{
    return n == 2 ? limbs_from_dd(ordered_two_sum(x.limb[0], x.limb[1])) : limbs_normalise(x, n);
}

// The rounding errors that one limb passes to the next. A product of four limbs has six. Clang
// unrolls the inner loops below only if their own counts are constants.
enum { MAX_CARRIES = 6 };

typedef struct {
    vd error[MAX_CARRIES];
    int count;
} carries_t;

CASC_INLINE vd add_exactly(vd a, vd b, carries_t* next)
{
    const vdd sum = two_sum(a, b);
    next->error[next->count++] = sum.lo;
    return sum.hi;
}

CASC_INLINE vd add_in_limb(vd a, vd b, carries_t* next, bool is_last)
{
    return is_last ? a + b : add_exactly(a, b, next);
}

// The loose sum. For normalised x and y of 2, 3 or 4 limbs, its error is 3, 7 or 15 times eps^n
// (|x| + |y|).
CASC_INLINE vlimbs limbs_add(vlimbs x, vlimbs y, int n)
{
    carries_t carries = {.count = 0};
    CASC_UNROLL
    for (int j = 0; j < n; j++) {
        carries_t next = {.count = 0};
        x.limb[j] = add_in_limb(x.limb[j], y.limb[j], &next, j == n - 1);
        CASC_UNROLL
        for (int c = 0; c < CASC_MAX_LIMBS; c++)
            if (c < j) x.limb[j] = add_in_limb(x.limb[j], carries.error[c], &next, j == n - 1);
        carries = next;
    }
    return x;
}

// The loose product of normalised x and y. Limb j adds up its own terms, which are the errors of
// the products of order j - 1 and the products of order j, and then the errors of the last limb's
// sums. The error is 6, 31 or 142 times eps^n |x||y|.
CASC_INLINE vlimbs limbs_mul(vlimbs x, vlimbs y, int n)
{
    vlimbs z = {{{0}}}, tails = z;
    carries_t carries = {.count = 0};
    CASC_UNROLL
    for (int j = 0; j < n; j++) {
        const bool is_last = j == n - 1;
        carries_t next = {.count = 0};
        vd own = tails.limb[0];
        CASC_UNROLL
        for (int i = 1; i < CASC_MAX_LIMBS; i++)
            if (i < j) own = add_in_limb(own, tails.limb[i], &next, is_last);
        CASC_UNROLL
        for (int i = 0; i < CASC_MAX_LIMBS; i++) {
            if (i > j) continue;
            if (is_last) {
                own = v_fma(x.limb[i], y.limb[j - i], own);
                continue;
            }
            const vdd product = two_product(x.limb[i], y.limb[j - i]);
            own = j == 0 ? product.hi : add_exactly(own, product.hi, &next);
            tails.limb[i] = product.lo;
        }
        vd carried = carries.error[0];
        CASC_UNROLL
        for (int c = 1; c < MAX_CARRIES; c++)
            if (c < j * (j - 1)) carried = add_in_limb(carried, carries.error[c], &next, is_last);
        z.limb[j] = j < 2 ? own : add_in_limb(own, carried, &next, is_last);
        carries = next;
    }
    return z;
}

CASC_INLINE void combine_in(double* x, const double* y, bool multiply, int n)
{
    const vlimbs a = limbs_load(x, LANES, n), b = limbs_load(y, LANES, n);
    limbs_store(x, LANES, swept(multiply ? limbs_mul(a, b, n) : limbs_add(a, b, n), n), n);
}

CASC_OUTLINED void combine(double* x, const double* y, bool multiply, int n)
{
    if (n == 3)
        combine_in(x, y, multiply, 3);
    else
        combine_in(x, y, multiply, 4);
}

// The normalised sum or product. That of three or four limbs is long, and is called out of line.
CASC_INLINE vlimbs combined(vlimbs x, vlimbs y, bool multiply, int n)
{
    if (n == 2) return limbs_tidy(multiply ? limbs_mul(x, y, n) : limbs_add(x, y, n), n);
    double room[2][CASC_MAX_LIMBS * LANES] CASC_ALIGNED;
    limbs_store(room[0], LANES, x, n);
    limbs_store(room[1], LANES, y, n);
    combine(room[0], room[1], multiply, n);
    return limbs_load(room[0], LANES, n);
}

// These two take normalised numbers, and give one.

CASC_INLINE vlimbs limbs_sum(vlimbs x, vlimbs y, int n)
{
    return combined(x, y, false, n);
}

CASC_INLINE vlimbs limbs_product(vlimbs x, vlimbs y, int n)
{
    return combined(x, y, true, n);
}

// A sum whose error is relative to itself. Where x and y cancel, y is added a limb at a time: such
// a step is exact if it cancels, and otherwise the limbs after it are too small to cancel.
CASC_INLINE vlimbs limbs_close_sum(vlimbs x, vlimbs y, int n)
{
    if (n == 2) return limbs_sum(limbs_sum(x, limbs_from(y.limb[0]), n), limbs_from(y.limb[1]), n);
    const vlimbs sum = limbs_sum(x, y, n);
    const vl cancels = (vl)(v_abs(sum.limb[0]) < v_abs(x.limb[0]) / 2);
    if (!v_mask(cancels)) return sum;
    for (int j = 0; j < n; j++)
        x = limbs_sum(x, limbs_from(y.limb[j]), n);
    return limbs_select(cancels, x, sum, n);
}

// Long division of normalised numbers that, like their quotient, are far from underflow. Each limb
// of the quotient leaves at most 3 eps of the remainder, and only the first one's product and sum
// err by as much as eps^n. So the residual is below 72 eps^3 or 253 eps^4 of x, and an exact
// quotient comes out exact.
CASC_INLINE vlimbs limbs_quotient(vlimbs x, vlimbs y, int n)
{
    if (n == 2) return limbs_from_dd(dd_div(limbs_to_dd(x), limbs_to_dd(y)));
    vlimbs digits = {{{0}}};
    for (int j = 0;; j++) {
        digits.limb[j] = x.limb[0] / y.limb[0];
        if (j == n - 1) return limbs_normalise(digits, n);
        x = limbs_sum(x, limbs_product(y, limbs_from(-digits.limb[j]), n), n);
    }
}

// The square root of a normalised x above zero, and far from underflow and overflow. Each new limb
// leaves at most 3.5 eps of the error before it, and the last also has the error of squaring the
// root, so the root errs by less than 9, 50 or 240 eps^n.
CASC_INLINE vlimbs limbs_root(vlimbs x, int n)
{
    const vd first = v_sqrt(x.limb[0]);
    if (n == 2)
        return limbs_from_dd(ordered_two_sum(first, (v_fma(-first, first, x.limb[0]) + x.limb[1]) /
                                                        (first + first)));
    vlimbs root = limbs_from(first);
    for (int j = 1; j < n; j++) {
        const vlimbs rest = limbs_sum(x, limbs_negate(limbs_product(root, root, n), n), n);
        root = limbs_sum(root, limbs_from(rest.limb[0] / (first + first)), n);
    }
    return root;
}

// The sum of the normalised numbers in all lanes, in each. Pairs stay loose until the end, which
// shortens the chain of operations, and makes the three steps err by 3, 5 and 7 eps^2.
CASC_INLINE vlimbs limbs_total(vlimbs x, int n)
{
    CASC_UNROLL
    for (int distance = LANES / 2; distance > 0; distance /= 2)
        x = n == 2 ? limbs_add(x, limbs_exchange(x, distance, n), n)
                   : limbs_sum(x, limbs_exchange(x, distance, n), n);
    return n == 2 ? limbs_normalise(x, n) : x;
}

// Takes a multiple of 2^e off the normalised *x, exactly, and returns it (see v_round_to). What
// remains is at most 2^(e-1) + 3 eps |x|, and as good as normalised: its lower limbs add up to less
// than 3 eps times its first.
CASC_INLINE vd limbs_cut(vlimbs* x, vd rounder, int n)
{
    const vd piece = v_round_to(x->limb[0], rounder);
    const vdd head = ordered_two_sum(x->limb[0] - piece, x->limb[1]);
    x->limb[0] = head.hi;
    x->limb[1] = head.lo;
    CASC_UNROLL
    for (int j = 1; j + 1 < n; j++)
        sum_limbs(x, j);
    return piece;
}

// Given the sum of a term and the first limb of *x, makes *x the loose sum of the two.
CASC_INLINE void limbs_absorb(vlimbs* x, vdd head, int n)
{
    x->limb[0] = head.hi;
    CASC_UNROLL
    for (int j = 1; j + 1 < n; j++) {
        head = two_sum(x->limb[j], head.lo);
        x->limb[j] = head.hi;
    }
    x->limb[n - 1] += head.lo;
}

#endif
