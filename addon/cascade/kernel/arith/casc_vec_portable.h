// The vector primitives in plain C. This file also specifies them for the other instruction sets.
#ifndef CASC_VEC_PORTABLE_H
#define CASC_VEC_PORTABLE_H

#define CASC_LANES 2
#define CASC_TARGET
#if defined(__x86_64__)
#define CASC_REGISTER "+x"
#else
#define CASC_REGISTER "+m"
#endif

#include "casc_vec_types.h"

CASC_INLINE vd v_fma(vd a, vd b, vd c)
{
    return (vd){fma(a[0], b[0], c[0]), fma(a[1], b[1], c[1])};
}

CASC_INLINE vd v_sqrt(vd x)
{
    return (vd){sqrt(x[0]), sqrt(x[1])};
}

// Neither v_max nor v_min is given a NaN.
CASC_INLINE vd v_max(vd a, vd b)
{
    return (vd){a[0] > b[0] ? a[0] : b[0], a[1] > b[1] ? a[1] : b[1]};
}

CASC_INLINE vd v_min(vd a, vd b)
{
    return (vd){a[0] < b[0] ? a[0] : b[0], a[1] < b[1] ? a[1] : b[1]};
}

// Bit i is set if lane i of the comparison is true.
CASC_INLINE unsigned v_mask(vl truth)
{
    return (unsigned)((truth[0] & 1) | (truth[1] & 2));
}

// Exchanges lanes 2i and 2i + 1: the parts of a complex number.
CASC_INLINE vd v_swap_pairs(vd x)
{
    return (vd){x[1], x[0]};
}

// LANES elements of two words each, `stride` bytes apart.
CASC_INLINE vdd v_load_pairs(const char* from, ptrdiff_t stride)
{
    vd x, y;
    memcpy(&x, from, sizeof x);
    memcpy(&y, from + stride, sizeof y);
    return (vdd){{x[0], y[0]}, {x[1], y[1]}};
}

CASC_INLINE void v_store_pairs(char* to, ptrdiff_t stride, vdd x)
{
    const vd first = {x.hi[0], x.lo[0]}, second = {x.hi[1], x.lo[1]};
    memcpy(to, &first, sizeof first);
    memcpy(to + stride, &second, sizeof second);
}

// LANES signed integers of 1, 2 or 4 bytes.
CASC_INLINE vd v_load_integers(const void* from, int bytes)
{
    const int8_t* b = from;
    const int16_t* s = from;
    const int32_t* i = from;
    return bytes == 1 ? (vd){b[0], b[1]} : bytes == 2 ? (vd){s[0], s[1]} : (vd){i[0], i[1]};
}

// The low 32 bits of each lane of a, and then of b.
CASC_INLINE vi vi_low_halves(vd a, vd b)
{
    return (vi){((vi)a)[0], ((vi)a)[2], ((vi)b)[0], ((vi)b)[2]};
}

CASC_INLINE vi vi_high_halves(vd a, vd b)
{
    return (vi){((vi)a)[1], ((vi)a)[3], ((vi)b)[1], ((vi)b)[3]};
}

// Their inverse: lanes 0 to LANES - 1 (or the others, if `second`) as the halves of doubles.
CASC_INLINE vd v_join_halves(vi low, vi high, bool second)
{
    return (vd)(second ? (vi){low[2], high[2], low[3], high[3]}
                       : (vi){low[0], high[0], low[1], high[1]});
}

// With a and b taken as pairs of fields of 1 or 2 bytes: the first field of each pair of a, paired
// with the first of b's. Or the second fields, if `second`.
CASC_INLINE vi vi_pair_fields(vi a, vi b, int bytes, bool second)
{
    const uint32_t firsts = bytes == 1 ? 0x00ff00ff : 0xffff;
    return (vi)(second ? ((vu)a >> 8 * bytes & firsts) | ((vu)b & ~firsts)
                       : ((vu)a & firsts) | ((vu)b & firsts) << 8 * bytes);
}

// The signed products of the low 16 bits of each lane, or of the high 16 if `second`. Only the
// kernels in plain C use it.
CASC_INLINE vi products_of_halves(vi a, vi b, bool second)
{
    return second ? (a >> 16) * (b >> 16) : ((vi)((vu)a << 16) >> 16) * ((vi)((vu)b << 16) >> 16);
}

// The high 16 bits of each signed product.
CASC_INLINE vs vs_mul_high(vs a, vs b)
{
    return (vs)vi_pair_fields(products_of_halves((vi)a, (vi)b, false),
                              products_of_halves((vi)a, (vi)b, true), 2, true);
}

CASC_INLINE vi vi_max(vi a, vi b)
{
    return (a & (a > b)) | (b & ~(a > b));
}

CASC_INLINE vi vi_min(vi a, vi b)
{
    return (b & (a > b)) | (a & ~(a > b));
}

CASC_INLINE unsigned vi_mask(vi truth)
{
    return (unsigned)((truth[0] & 1) | (truth[1] & 2) | (truth[2] & 4) | (truth[3] & 8));
}

// a*b + c, rounded once or twice.
CASC_INLINE vf vf_muladd(vf a, vf b, vf c)
{
    return a * b + c;
}

// The same, rounded once.
CASC_INLINE vf vf_fma(vf a, vf b, vf c)
{
    return (vf){fmaf(a[0], b[0], c[0]), fmaf(a[1], b[1], c[1]), fmaf(a[2], b[2], c[2]),
                fmaf(a[3], b[3], c[3])};
}

// A store to an aligned address that is not read again soon. v_stream_fence orders such stores.
CASC_INLINE void vi_stream(void* to, vi x)
{
    memcpy(to, &x, sizeof x);
}

CASC_INLINE void v_stream_fence(void)
{
}

#endif
