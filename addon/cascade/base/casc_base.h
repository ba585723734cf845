// What every source file of the addon includes first.
#ifndef CASC_BASE_H
#define CASC_BASE_H

// madvise lies outside the POSIX level that blis.h asks for.
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif

#include "blis.h"

#include <stddef.h>

#ifdef AOCL_DTL_TRACE_ENTRY
#error "The cascade addon supports BLIS itself, and not AMD's AOCL-BLIS"
#endif

// Error-free transformations need every operation rounded once, to FP64, in the order written.
// Contraction is harmless, because v_mul hides its result from the optimiser.
#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || __FINITE_MATH_ONLY__
#error                                                                                             \
    "The cascade addon cannot be built with -ffast-math, -fassociative-math or -ffinite-math-only"
#endif
#if FLT_EVAL_METHOD == 2 || __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__
#error "The cascade addon needs a little-endian CPU that evaluates doubles in FP64"
#endif
// Clang defines no macro for -funsafe-math-optimizations or -fno-honor-nans.
#ifdef __clang__
#pragma float_control(precise, on)
#pragma clang fp reassociate(off)
#endif

#ifdef BLIS_ENABLE_OPENMP
#include <omp.h>
#endif

// Offsets and error bounds are computed in dim_t.
typedef char casc_needs_a_blis_with_64_bit_integers[sizeof(dim_t) == 8 ? 1 : -1];

// A cache line, and the widest vector.
#define CASC_ALIGNMENT 64
#define CASC_ALIGNED __attribute__((aligned(CASC_ALIGNMENT)))

static inline dim_t casc_min(dim_t a, dim_t b)
{
    return a < b ? a : b;
}

static inline dim_t casc_max(dim_t a, dim_t b)
{
    return a > b ? a : b;
}

static inline dim_t casc_ceil_div(dim_t a, dim_t b)
{
    return (a + b - 1) / b;
}

static inline dim_t casc_round_up(dim_t a, dim_t multiple)
{
    return casc_ceil_div(a, multiple) * multiple;
}

// The size, a multiple of `multiple`, that cuts n into the fewest blocks of about `limit` or less,
// as evenly as it can.
static inline dim_t casc_even_block(dim_t n, dim_t limit, dim_t multiple)
{
    return casc_round_up(n <= limit ? n : casc_ceil_div(n, casc_ceil_div(n, limit)), multiple);
}

static inline uint64_t casc_gcd(uint64_t a, uint64_t b)
{
    while (b != 0) {
        const uint64_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

// 2^e, for e from -1022 to 1023.
static inline double casc_pow2(int e)
{
    const uint64_t bits = (uint64_t)(e + 1023) << 52;
    double x;
    memcpy(&x, &bits, sizeof x);
    return x;
}

#endif
