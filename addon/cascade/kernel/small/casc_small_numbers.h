// The numbers of the small kernels: a real or complex one in each lane, in normalised limbs.
//
// The kernels are compiled for dd and for zz, with their arithmetic inline; CASC_PAIRS_ARE_COMPLEX
// is then 0 or 1. Without that macro they are compiled once more for any type, whose arithmetic
// they call.
#ifndef CASC_SMALL_NUMBERS_H
#define CASC_SMALL_NUMBERS_H

#include "casc_codec.h"
#include "casc_small.h"
#include "casc_steps.h"

#ifdef CASC_PAIRS_ARE_COMPLEX
enum { PLANES = 2 };
#define INLINE_IN_PAIRS CASC_INLINE
#else
enum { PLANES = CASC_MAX_LIMBS }; // those past a type's limbs are zero
#define INLINE_IN_PAIRS CASC_OUTLINED
#endif

typedef struct {
    vd limb[PLANES];
} real_t;

// In a real type `im` is zero. Functions build one from its parts, and do not hand on a whole one
// that they were given, which GCC would copy through memory.
typedef struct {
    real_t re, im;
} number_t;

// One run of a kernel.
typedef struct {
    vl failed;    // the lanes that must give up; without a stack, any one fails the matrix
    vl lane_rows; // how far each lane is below the first row of its vector
    const casc_type_t* real;
    bool complex_numbers;
    int shift; // a vector holds 2^shift rows: one of each matrix of a stack, or LANES of one matrix
    unsigned members; // a bit for each matrix of a stack
    dim_t first;      // the index in the stack of the matrix in lane 0
    char* room;       // CASC_SMALL_ROOM bytes
    size_t used;      // of those
} small_t;

// 1 in a complex type and otherwise 0, so that it can serve as a shift.
CASC_INLINE int is_complex(const small_t* s)
{
#ifdef CASC_PAIRS_ARE_COMPLEX
    (void)s;
    return CASC_PAIRS_ARE_COMPLEX;
#else
    return s->complex_numbers;
#endif
}

// ---- Real numbers ----

CASC_INLINE vlimbs limbs_of(real_t x)
{
    vlimbs y = {{{0}}};
    CASC_UNROLL
    for (int j = 0; j < PLANES; j++)
        y.limb[j] = x.limb[j];
    return y;
}

CASC_INLINE real_t real_of(vlimbs x)
{
    real_t y;
    CASC_UNROLL
    for (int j = 0; j < PLANES; j++)
        y.limb[j] = x.limb[j];
    return y;
}

CASC_INLINE real_t real_from(vd x)
{
    return (real_t){{x}};
}

CASC_INLINE real_t real_zero(void)
{
    return real_from(v_set(0));
}

CASC_INLINE real_t real_negate(real_t x)
{
    CASC_UNROLL
    for (int j = 0; j < PLANES; j++)
        x.limb[j] = -x.limb[j];
    return x;
}

CASC_INLINE real_t real_scale(real_t x, vd power_of_two)
{
    CASC_UNROLL
    for (int j = 0; j < PLANES; j++)
        x.limb[j] *= power_of_two;
    return x;
}

CASC_INLINE real_t real_select(vl truth, real_t yes, real_t no)
{
    CASC_UNROLL
    for (int j = 0; j < PLANES; j++)
        yes.limb[j] = v_select(truth, yes.limb[j], no.limb[j]);
    return yes;
}

// A number whose first limb has cancelled, in one limb fewer.
CASC_INLINE vlimbs shortened(vlimbs x, int n)
{
    CASC_UNROLL
    for (int j = 0; j < CASC_MAX_LIMBS - 2; j++)
        if (j < n - 2) sum_limbs(&x, j);
    x.limb[n - 2] += x.limb[n - 1];
    x.limb[n - 1] = v_set(0);
    return limbs_normalise(x, n - 1);
}

// Long division, as in limbs_quotient, but each remainder has one limb fewer. That takes half as
// long, and errs about as much. A quotient of one limb is exact.
CASC_INLINE vlimbs short_quotient(vlimbs x, vlimbs y, int n)
{
    vlimbs digits = {{{0}}};
    CASC_UNROLL
    for (int j = 0; j < CASC_MAX_LIMBS - 2; j++) {
        if (j >= n - 2) continue;
        digits.limb[j] = x.limb[0] / y.limb[0];
        x = shortened(limbs_add(x, limbs_mul(y, limbs_from(-digits.limb[j]), n - j), n - j), n - j);
    }
    const vdd last = dd_div(limbs_to_dd(x), limbs_to_dd(y));
    digits.limb[n - 2] = last.hi;
    digits.limb[n - 1] = last.lo;
    return digits;
}

// One of Newton's steps from the root in two limbs.
CASC_INLINE vlimbs short_root(vlimbs x, int n)
{
    vlimbs root = limbs_from_dd(limbs_to_dd(limbs_root(x, 2)));
    x = limbs_normalise(limbs_add(x, limbs_mul(root, limbs_negate(root, 2), n), n), n);
    const vdd step = dd_div(limbs_to_dd(x), limbs_to_dd(limbs_scale(root, v_set(2), 2)));
    root.limb[2] = step.hi;
    if (n == 4) root.limb[3] = step.lo;
    return root;
}

// ADD_TERM and ADD_PRODUCT are both z + x*y. In pairs ADD_TERM errs by 3 eps^2 of |z| + |x||y| and
// 10 eps^2 more of |x||y|, and ADD_PRODUCT, which is quicker, by 6 eps^2 and 16 eps^2. Other errors
// are those of casc_limbs.h.
typedef enum { SUM, CLOSE_SUM, PRODUCT, QUOTIENT, ROOT, ADD_TERM, ADD_PRODUCT } step_t;

CASC_INLINE vdd step_in_pairs(step_t step, vdd x, vdd y, vdd z)
{
    if (step == QUOTIENT) return dd_div(x, y);
    if (step == ROOT) return limbs_to_dd(limbs_root(limbs_from_dd(x), 2));
    if (step == CLOSE_SUM)
        return limbs_to_dd(limbs_close_sum(limbs_from_dd(x), limbs_from_dd(y), 2));
    if (step == ADD_PRODUCT) {
        x = next_pair(z, x, y, full_form(2));
    } else if (step != SUM) {
        const vdd head = two_product(x.hi, y.hi);
        x = (vdd){head.hi, cross_terms(x, y, head.lo, full_form(2))};
    }
    if (step == SUM || step == ADD_TERM) {
        const vdd head = two_sum(z.hi, x.hi);
        x = (vdd){head.hi, (z.lo + x.lo) + head.lo};
    }
    return ordered_two_sum(x.hi, x.lo);
}

CASC_INLINE vlimbs step_in_limbs(step_t step, vlimbs x, vlimbs y, vlimbs z, int n)
{
    if (step == CLOSE_SUM) return limbs_close_sum(x, y, n);
    if (step == ROOT) {
        x = short_root(x, n);
    } else if (step == QUOTIENT) {
        x = short_quotient(x, y, n);
    } else {
        if (step != SUM) x = limbs_settle(limbs_mul(x, y, n), n);
        if (step != PRODUCT) x = limbs_add(z, x, n);
    }
    return swept(x, n);
}

CASC_INLINE real_t pair_step(step_t step, real_t x, real_t y, real_t z)
{
    const vdd result = step_in_pairs(step, (vdd){x.limb[0], x.limb[1]}, (vdd){y.limb[0], y.limb[1]},
                                     (vdd){z.limb[0], z.limb[1]});
    return (real_t){{result.hi, result.lo}};
}

CASC_OUTLINED void call_step(step_t step, real_t* x, const real_t* y, const real_t* z, int n)
{
    if (n == 2)
        *x = pair_step(step, *x, *y, *z);
    else if (n == 3)
        *x = real_of(step_in_limbs(step, limbs_of(*x), limbs_of(*y), limbs_of(*z), 3));
    else
        *x = real_of(step_in_limbs(step, limbs_of(*x), limbs_of(*y), limbs_of(*z), 4));
}

CASC_INLINE real_t real_step(const small_t* s, step_t step, real_t x, real_t y, real_t z)
{
    if (PLANES == 2) return pair_step(step, x, y, z);
    call_step(step, &x, &y, step >= ADD_TERM ? &z : &y, s->real->limbs);
    return x;
}

CASC_INLINE real_t real_sum(const small_t* s, real_t x, real_t y)
{
    return real_step(s, SUM, x, y, y);
}

CASC_INLINE real_t real_difference(const small_t* s, real_t x, real_t y)
{
    return real_sum(s, x, real_negate(y));
}

CASC_INLINE real_t real_product(const small_t* s, real_t x, real_t y)
{
    return real_step(s, PRODUCT, x, y, y);
}

CASC_INLINE real_t real_add_product(const small_t* s, real_t z, real_t x, real_t y)
{
    return real_step(s, ADD_PRODUCT, x, y, z);
}

CASC_INLINE real_t real_quotient(const small_t* s, real_t x, real_t y)
{
    return real_step(s, QUOTIENT, x, y, y);
}

CASC_INLINE real_t real_root(const small_t* s, real_t x)
{
    return real_step(s, ROOT, x, x, x);
}

// ---- Numbers of the type ----

CASC_INLINE number_t number_from(real_t x)
{
    return (number_t){.re = x};
}

CASC_INLINE number_t negated(number_t x)
{
    return (number_t){real_negate(x.re), real_negate(x.im)};
}

CASC_INLINE number_t conjugate(number_t x)
{
    return (number_t){x.re, real_negate(x.im)};
}

CASC_INLINE number_t selected(vl truth, number_t yes, number_t no)
{
    return (number_t){real_select(truth, yes.re, no.re), real_select(truth, yes.im, no.im)};
}

CASC_INLINE number_t kept(vl truth, number_t x)
{
    return (number_t){real_select(truth, x.re, real_zero()), real_select(truth, x.im, real_zero())};
}

// The square of a complex modulus, or a real one itself, from the leading limbs.
CASC_INLINE vd weight_of(const small_t* s, number_t x)
{
    const vd re = x.re.limb[0], im = x.im.limb[0];
    return is_complex(s) ? v_fma(re, re, v_mul(im, im)) : v_abs(re);
}

CASC_INLINE number_t number_sum(const small_t* s, number_t x, number_t y)
{
    return (number_t){real_sum(s, x.re, y.re), is_complex(s) ? real_sum(s, x.im, y.im) : x.im};
}

// z + x*y, by ADD_TERM or ADD_PRODUCT.
CASC_INLINE number_t add_product(const small_t* s, step_t step, number_t z, number_t x, number_t y)
{
    real_t re = real_step(s, step, x.re, y.re, z.re), im = {0};
    if (is_complex(s)) {
        re = real_step(s, step, real_negate(x.im), y.im, re);
        im = real_step(s, step, x.re, y.im, real_step(s, step, x.im, y.re, z.im));
    }
    return (number_t){re, im};
}

CASC_INLINE number_t product(const small_t* s, number_t x, number_t y)
{
    const real_t re = real_product(s, x.re, y.re);
    if (!is_complex(s)) return number_from(re);
    return (number_t){real_add_product(s, re, real_negate(x.im), y.im),
                      real_add_product(s, real_product(s, x.im, y.re), x.re, y.im)};
}

CASC_INLINE real_t squared_modulus(const small_t* s, number_t x)
{
    const real_t square = real_product(s, x.re, x.re);
    return is_complex(s) ? real_add_product(s, square, x.im, x.im) : square;
}

CASC_INLINE number_t over_real(const small_t* s, number_t x, real_t y)
{
    return (number_t){real_quotient(s, x.re, y), is_complex(s) ? real_quotient(s, x.im, y) : x.im};
}

// x conj(y) / |y|^2, unless y is real.
CASC_INLINE number_t quotient(const small_t* s, number_t x, number_t y)
{
    const vl not_real = (vl)(y.im.limb[0] != 0);
    real_t re = x.re, im = x.im, by = y.re;
    if (is_complex(s) && v_mask(not_real)) {
        const number_t turned = product(s, (number_t){re, im}, (number_t){by, real_negate(y.im)});
        re = real_select(not_real, turned.re, re);
        im = real_select(not_real, turned.im, im);
        by = real_select(not_real, squared_modulus(s, (number_t){by, y.im}), by);
    }
    return over_real(s, (number_t){re, im}, by);
}

#endif
