// Vector operations that every instruction set derives from its primitives in the same way.
#ifndef CASC_VEC_H
#define CASC_VEC_H

// Clang-based tools also parse this file on its own.
#ifndef CASC_LANES
#include "casc_base.h"
#include "casc_vec_portable.h"
#endif

enum { ALL_LANES = (1 << LANES) - 1 };

// Adding this to a number below 2^51 rounds it to an integer, and leaves that integer in the low
// bits of the sum, in two's complement.
#define ROUNDER 0x1.8p52

CASC_INLINE vd v_set(double x)
{
    return x - (vd){0};
}

CASC_INLINE vi vi_set(int32_t x)
{
    return x + (vi){0};
}

CASC_INLINE vf vf_set(float x)
{
    return x - (vf){0};
}

CASC_INLINE vd v_load(const double* from)
{
    vd x;
    memcpy(&x, from, sizeof x);
    return x;
}

CASC_INLINE void v_store(double* to, vd x)
{
    memcpy(to, &x, sizeof x);
}

CASC_INLINE vi vi_load(const void* from)
{
    vi x;
    memcpy(&x, from, sizeof x);
    return x;
}

CASC_INLINE void vi_store(void* to, vi x)
{
    memcpy(to, &x, sizeof x);
}

// The sum wraps modulo 2^32.
CASC_INLINE vi vi_add(vi a, vi b)
{
    return (vi)((vu)a + (vu)b);
}

// Returns x, and leaves the optimiser knowing nothing about it.
CASC_INLINE vd v_opaque(vd x)
{
    __asm__("" : CASC_REGISTER(x));
    return x;
}

// Returns x, in a register that GCC takes for a new value. Without this after a loop, GCC copies
// each sum of that loop at every turn.
CASC_INLINE vi vi_settled(vi x)
{
    __asm__ volatile("" : CASC_REGISTER(x));
    return x;
}

// A product that no compiler flag can fuse into a later sum.
CASC_INLINE vd v_mul(vd a, vd b)
{
    return v_opaque(a * b);
}

CASC_INLINE vd v_abs(vd x)
{
    return (vd)((vl)x & INT64_MAX);
}

// x in the lanes where a comparison is true, and +0 in the others.
CASC_INLINE vd v_keep(vl truth, vd x)
{
    return (vd)((vl)x & truth);
}

CASC_INLINE vd v_select(vl truth, vd yes, vd no)
{
    return (vd)(((vl)yes & truth) | ((vl)no & ~truth));
}

// Lane l gets lane l ^ distance, for a constant distance. 1 exchanges the parts of complex numbers.
CASC_INLINE vd v_exchange(vd x, int distance)
{
    if (distance == 1) return v_swap_pairs(x);
    vd y = x;
    CASC_UNROLL
    for (int l = 0; l < LANES; l++)
        y[l] = x[l ^ distance];
    return y;
}

CASC_INLINE vl v_finite(vd x)
{
    return (vl)(v_abs(x) <= DBL_MAX);
}

CASC_INLINE vl v_is_nan(vd x)
{
    return ~(vl)(v_abs(x) <= INFINITY);
}

CASC_INLINE vd sign_bits(vd x)
{
    return (vd)((vl)x & (vl)v_set(-0.0));
}

// 1 or -1, by the sign bit, so that -0 gives -1.
CASC_INLINE vd sign_of(vd x)
{
    return (vd)((vl)sign_bits(x) | (vl)v_set(1));
}

// The multiple of 2^e nearest to x, given rounder = ROUNDER * 2^e and |x| < 2^(51+e).
CASC_INLINE vd v_round_to(vd x, vd rounder)
{
    return (x + rounder) - rounder;
}

// The nearest integer, for |x| < 2^51.
CASC_INLINE vd v_nearest(vd x)
{
    return v_round_to(x, v_set(ROUNDER));
}

// Exponents travel as doubles: they stay exact, and every instruction set can compare them.

#define POW2_BIAS (ROUNDER + 1023)

// v_pow2, given e + POW2_BIAS.
CASC_INLINE vd v_pow2_biased(vd biased)
{
    return (vd)((vul)v_max(biased, v_set(ROUNDER)) << 52);
}

// 2^e for an integer e up to 1023; zero if e is below -1022.
CASC_INLINE vd v_pow2(vd e)
{
    return v_pow2_biased(e + POW2_BIAS);
}

// The value of an integer below 2^52.
CASC_INLINE vd v_from_bits(vul x)
{
    return (vd)(x | (vul)v_set(0x1p52)) - 0x1p52;
}

// The two's complement of an integer below 2^51 in magnitude.
CASC_INLINE vul v_to_bits(vd x)
{
    return (vul)(x + ROUNDER) - (vul)v_set(ROUNDER);
}

// floor(log2 |x|) for a normal x.
CASC_INLINE vd v_exponent(vd x)
{
    return v_from_bits((vul)v_abs(x) >> 52) - 1023;
}

// 2^-v_exponent(x), for |x| < 2^1023: an exponent field that is taken from twice the bias inverts
// its power of two. It is finite for zero too.
CASC_INLINE vd v_inverse_binade(vd x)
{
    return (vd)((vl)v_set(0x1p1023) - ((vl)x & (vl)v_set(INFINITY)));
}

// 2^e as the product hi*lo of two doubles, to be applied in that order. It reaches 2^2023, and is
// zero below 2^-2022.
CASC_INLINE vdd v_pow2_pair(vd e)
{
    const vd first = v_min(v_max(e, v_set(-1000)), v_set(1000));
    return (vdd){v_pow2(first), v_pow2(v_min(e - first, v_set(1023)))};
}

CASC_INLINE vd v_scale(vd x, vdd factor)
{
    return v_mul(v_mul(x, factor.hi), factor.lo);
}

#endif
