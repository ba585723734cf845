// The complex functions. Each part is made of real functions that keep their own relative errors,
// in products and in sums that do not cancel.
#ifndef CASC_FN_COMPLEX_H
#define CASC_FN_COMPLEX_H

#include "casc_fn_circular.h"
#include "casc_fn_exp_log.h"
#include "casc_fn_special.h"

#include <complex.h>

enum { RE, IM };

CASC_OUTLINED void from_polar(const form_t* f, number_t z[2], const number_t* log_modulus,
                              angle_t angle)
{
    number_t modulus;
    exp_of(f, &modulus, log_modulus);
    sine_and_cosine(f, &z[IM], &z[RE], angle);
    for (int part = 0; part < 2; part++) {
        normalise(f, &z[part]);
        multiply(f, &z[part], &z[part], &modulus);
    }
}

CASC_OUTLINED void complex_exp(const form_t* f, number_t z[2], const argument_t x[2])
{
    from_polar(f, z, &x[RE].x, (angle_t){&x[IM].x, &x[IM]});
}

// Near the unit circle, |x|^2 - 1 is (a - 1)(a + 1) + b^2. If that cancels, the angle is larger
// than its error by all the digits.
CASC_OUTLINED void complex_log(const form_t* f, number_t z[2], const argument_t x[2])
{
    number_t square;
    multiply(f, &square, &x[IM].x, &x[IM].x);
    offset_by(f, &z[RE], &x[RE], -1);
    offset_by(f, &z[IM], &x[RE], 1);
    multiply(f, &z[RE], &z[RE], &z[IM]);
    add(f, &z[RE], &z[RE], 1, &square);
    multiply(f, &z[IM], &x[RE].x, &x[RE].x);
    add(f, &square, &square, 1, &z[IM]);
    log_with(f, &z[RE], &square, &z[RE]);
    set_exponents(f, &z[RE], &z[RE], -1);
    normalise(f, &z[RE]);
    angle_of_point(f, &z[IM], &x[IM], &x[RE]);
}

// z := e^(y z), where z is the logarithm of the base.
CASC_OUTLINED void complex_power(const form_t* f, number_t z[2], const argument_t y[2])
{
    number_t w[2];
    for (int part = 0; part < 2; part++) {
        number_t other;
        multiply(f, &w[part], &y[RE].x, &z[part]);
        multiply(f, &other, &y[IM].x, &z[!part]);
        add(f, &w[part], &w[part], part == RE ? -1 : 1, &other);
    }
    from_polar(f, z, &w[RE], (angle_t){&w[IM], NULL});
}

// The part of the argument that goes into circular functions. The other goes into hyperbolic or
// exponential ones.
CASC_INLINE int circular_part(casc_elementwise_t function)
{
    return function >= BLIS_CASC_SIN && function <= BLIS_CASC_TAN ? RE : IM;
}

// With s and c for the sine and cosine of that part, and S and C for the sinh and cosh of the
// other, tanh is (S C + i s c)/(S^2 + c^2), and tan has its parts exchanged.
CASC_OUTLINED void complex_circular(const form_t* f, number_t z[2], casc_elementwise_t function,
                                    const argument_t x[2])
{
    const int part = circular_part(function);
    number_t sine, cosine, sinh, cosh;
    circular_of(f, &sine, &cosine, &x[part]);
    normalise(f, &sine);
    normalise(f, &cosine);
    hyperbolic_of(f, &sinh, &cosh, &x[!part].x);
    if (function == BLIS_CASC_SIN || function == BLIS_CASC_SINH) {
        multiply(f, &z[part], &sine, &cosh);
        multiply(f, &z[!part], &cosine, &sinh);
    } else if (function == BLIS_CASC_COS || function == BLIS_CASC_COSH) {
        multiply(f, &z[RE], &cosine, &cosh);
        multiply(f, &z[IM], &sine, &sinh);
        if (function == BLIS_CASC_COS) flip(f, &z[IM], &z[IM], NULL);
    } else {
        multiply(f, &z[part], &sine, &cosine);
        multiply(f, &z[!part], &sinh, &cosh);
        multiply(f, &sinh, &sinh, &sinh);
        multiply(f, &cosine, &cosine, &cosine);
        add(f, &sinh, &sinh, 1, &cosine);
        for (int each = 0; each < 2; each++)
            divide(f, &z[each], &z[each], &sinh);
    }
}

// ---- Special values ----

static inline double complex complex_at(const vd x[2][VECTORS], int v, int lane)
{
    const union {
        double parts[2];
        double complex z;
    } both = {{x[RE][v][lane], x[IM][v][lane]}};
    return both.z;
}

// x^0 is 1, and 0^y is 0 if y's real part is positive.
static inline double complex special_power(double complex x, double complex y)
{
    return y == 0 ? 1 : x == 0 && creal(y) > 0 ? 0 : cpow(x, y);
}

// Lets the C library overrule the lanes in which the formulas do not hold. They hold for any finite
// angle, so an infinite modulus gets that angle's signs. `y` has the stand-ins of an exponent, or
// is null.
CASC_OUTLINED void settle_complex(const form_t* f, number_t z[2], casc_elementwise_t function,
                                  const vd x[2][VECTORS], const vd y[2][VECTORS])
{
    static double complex (*const in_fp64[])(double complex) = {
        [BLIS_CASC_EXP] = cexp,   [BLIS_CASC_LOG] = clog,  [BLIS_CASC_SIN] = csin,
        [BLIS_CASC_COS] = ccos,   [BLIS_CASC_TAN] = ctan,  [BLIS_CASC_SINH] = csinh,
        [BLIS_CASC_COSH] = ccosh, [BLIS_CASC_TANH] = ctanh};
    const int part = circular_part(function);
    EACH (v) {
        vl holds = v_finite(x[part][v]) & ~v_is_nan(x[!part][v]);
        if (y || function == BLIS_CASC_LOG)
            holds &= v_finite(x[RE][v]) & ((vl)(x[RE][v] != 0) | (vl)(x[IM][v] != 0));
        if (y) holds &= v_finite(y[RE][v]) & v_finite(y[IM][v]);
        for (unsigned lanes = ALL_LANES & ~v_mask(holds); lanes; lanes &= lanes - 1) {
            const int l = __builtin_ctz(lanes);
            const double complex result =
                y ? special_power(complex_at(x, v, l), complex_at(y, v, l))
                  : in_fp64[function](complex_at(x, v, l));
            overrule(f, &z[RE], v, l, creal(result));
            overrule(f, &z[IM], v, l, cimag(result));
        }
    }
}

#endif
