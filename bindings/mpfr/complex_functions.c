// The functions of complex floats, from MPFR's real ones with 64 more bits. MPC's round correctly,
// but for that take seconds on tanh(1e6 + i), and all memory on exp(1 + 1e-100000000000 i).
#include "elementwise.h"
#include "mpfr_arithmetic.h"
#include "mpfr_flat.h"

#include <complex.h>

enum { RE, IM, GUARD_BITS = 64 };

// The arguments are views.
typedef struct {
    mpfr_t x[2], y[2], z[2], sine, cosine, first, second;
} work_t;

// A factor that is zero beside one that has overflowed gives zero.
static void multiply(mpfr_ptr to, mpfr_srcptr large, mpfr_srcptr small)
{
    if (mpfr_zero_p(small) && mpfr_inf_p(large))
        mpfr_mul_si(to, small, mpfr_sgn(large), MPFR_RNDN);
    else
        mpfr_mul(to, large, small, MPFR_RNDN);
}

static void take_angle(work_t* w, mpfr_srcptr angle)
{
    if (blis_mpfr_is_too_large(angle)) {
        mpfr_set_nan(w->sine);
        mpfr_set_nan(w->cosine);
    } else {
        mpfr_sin_cos(w->sine, w->cosine, angle, MPFR_RNDN);
    }
}

static void complex_exp(work_t* w, mpfr_srcptr re, mpfr_srcptr im)
{
    take_angle(w, im);
    mpfr_exp(w->first, re, MPFR_RNDN);
    multiply(w->z[RE], w->first, w->cosine);
    multiply(w->z[IM], w->first, w->sine);
}

// Near the unit circle, |x|^2 - 1 is (a - 1)(a + 1) + b^2.
static void complex_log(work_t* w)
{
    mpfr_hypot(w->first, w->x[RE], w->x[IM], MPFR_RNDN);
    if (mpfr_regular_p(w->first) && (mpfr_get_exp(w->first) | 1) == 1) {
        mpfr_sub_ui(w->first, w->x[RE], 1, MPFR_RNDN);
        mpfr_add_ui(w->second, w->x[RE], 1, MPFR_RNDN);
        mpfr_mul(w->first, w->first, w->second, MPFR_RNDN);
        mpfr_sqr(w->second, w->x[IM], MPFR_RNDN);
        mpfr_add(w->first, w->first, w->second, MPFR_RNDN);
        mpfr_log1p(w->first, w->first, MPFR_RNDN);
        mpfr_div_2ui(w->z[RE], w->first, 1, MPFR_RNDN);
    } else {
        mpfr_log(w->z[RE], w->first, MPFR_RNDN);
    }
    mpfr_atan2(w->z[IM], w->x[IM], w->x[RE], MPFR_RNDN);
}

// From the logarithm in z.
static void complex_power(work_t* w)
{
    mpfr_fmms(w->first, w->y[RE], w->z[RE], w->y[IM], w->z[IM], MPFR_RNDN);
    mpfr_fmma(w->second, w->y[RE], w->z[IM], w->y[IM], w->z[RE], MPFR_RNDN);
    complex_exp(w, w->first, w->second);
}

// With t = tanh and q = 1/cosh of the other part, tanh is (t + i s c q^2)/(t^2 + c^2 q^2), and tan
// has its parts exchanged.
static void complex_tangent(work_t* w, int part)
{
    mpfr_tanh(w->first, w->x[!part], MPFR_RNDN);
    mpfr_sech(w->second, w->x[!part], MPFR_RNDN);
    mpfr_mul(w->sine, w->sine, w->second, MPFR_RNDN);
    mpfr_mul(w->cosine, w->cosine, w->second, MPFR_RNDN);
    mpfr_mul(w->sine, w->sine, w->cosine, MPFR_RNDN);
    mpfr_sqr(w->cosine, w->cosine, MPFR_RNDN);
    mpfr_fma(w->second, w->first, w->first, w->cosine, MPFR_RNDN);
    mpfr_div(w->z[!part], w->first, w->second, MPFR_RNDN);
    mpfr_div(w->z[part], w->sine, w->second, MPFR_RNDN);
}

// One part goes into circular functions, and the other into hyperbolic ones.
static void complex_circular(work_t* w, casc_elementwise_t function, int part)
{
    take_angle(w, w->x[part]);
    if (function == BLIS_CASC_TAN || function == BLIS_CASC_TANH) {
        complex_tangent(w, part);
        return;
    }
    const bool is_odd = function == BLIS_CASC_SIN || function == BLIS_CASC_SINH;
    mpfr_sinh(w->first, w->x[!part], MPFR_RNDN);
    mpfr_cosh(w->second, w->x[!part], MPFR_RNDN);
    multiply(w->z[is_odd ? part : RE], w->second, is_odd ? w->sine : w->cosine);
    multiply(w->z[is_odd ? !part : IM], w->first, is_odd ? w->cosine : w->sine);
    if (function == BLIS_CASC_COS) mpfr_neg(w->z[IM], w->z[IM], MPFR_RNDN);
}

// ---- Special values, which come from the C library ----

// Each regular part becomes `size`, with its sign.
static double complex stand_in(mpfr_t x[2], double size)
{
    union {
        double parts[2];
        double complex z;
    } both;
    for (int part = 0; part < 2; part++)
        both.parts[part] =
            mpfr_regular_p(x[part]) ? size * mpfr_sgn(x[part]) : mpfr_get_d(x[part], MPFR_RNDN);
    return both.z;
}

static void overrule(work_t* w, double complex result)
{
    mpfr_set_d(w->z[RE], creal(result), MPFR_RNDN);
    mpfr_set_d(w->z[IM], cimag(result), MPFR_RNDN);
}

// The base stands on the same side of the unit circle. x^0 is 1, and 0^y is 0 if y's real part is
// positive.
static void power(work_t* w)
{
    complex_log(w);
    const double complex x = stand_in(w->x, mpfr_zero_p(w->z[RE])    ? 1
                                            : mpfr_signbit(w->z[RE]) ? 0.5
                                                                     : 2),
                         y = stand_in(w->y, 1);
    if (x != 0 && isfinite(cabs(x)) && isfinite(cabs(y)))
        complex_power(w);
    else
        overrule(w, y == 0 ? 1 : x == 0 && creal(y) > 0 ? 0 : cpow(x, y));
}

// The formulas hold for any finite angle, so an infinite modulus gets that angle's signs.
static void evaluate(work_t* w, casc_elementwise_t function)
{
    static double complex (*const in_fp64[])(double complex) = {
        [BLIS_CASC_EXP] = cexp,  [BLIS_CASC_SIN] = csin,   [BLIS_CASC_COS] = ccos,
        [BLIS_CASC_TAN] = ctan,  [BLIS_CASC_SINH] = csinh, [BLIS_CASC_COSH] = ccosh,
        [BLIS_CASC_TANH] = ctanh};
    const int part = function >= BLIS_CASC_SIN && function <= BLIS_CASC_TAN ? RE : IM;
    if (function == BLIS_CASC_LOG)
        complex_log(w);
    else if (function == BLIS_CASC_POW)
        power(w);
    else if (!mpfr_number_p(w->x[part]) || mpfr_nan_p(w->x[!part]))
        overrule(w, in_fp64[function](stand_in(w->x, 1)));
    else if (function == BLIS_CASC_EXP)
        complex_exp(w, w->x[RE], w->x[IM]);
    else
        complex_circular(w, function, part);
}

void blis_mpfr_map_complex(casc_floats_t* self, casc_elementwise_t operation, dim_t count,
                           const casc_strided_t lines[3])
{
    const ptrdiff_t size = (ptrdiff_t)bli_casc_float_size(self->bits);
    casc_saved_t saved;
    blis_mpfr_widen(&saved);
    work_t w;
    mpfr_inits2(self->bits + GUARD_BITS, w.z[RE], w.z[IM], w.sine, w.cosine, w.first, w.second,
                (mpfr_ptr)NULL);
    for (dim_t i = 0; i < count; i++) {
        for (int part = 0; part < 2; part++) {
            blis_mpfr_view(w.x[part], lines[0].at + i * lines[0].stride + part * size, self->bits);
            blis_mpfr_view(w.y[part], lines[1].at + i * lines[1].stride + part * size, self->bits);
        }
        evaluate(&w, operation);
        for (int part = 0; part < 2; part++) {
            mpfr_t view;
            blis_mpfr_blank(view, lines[2].at + i * lines[2].stride + part * size, self->bits);
            mpfr_set(view, w.z[part], MPFR_RNDN);
            blis_mpfr_settle(view);
        }
    }
    mpfr_clears(w.z[RE], w.z[IM], w.sine, w.cosine, w.first, w.second, (mpfr_ptr)NULL);
    blis_mpfr_restore(&saved);
}
