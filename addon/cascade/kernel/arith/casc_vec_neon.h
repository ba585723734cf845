// The vector primitives (see casc_vec_portable.h) for AArch64.
#ifndef CASC_VEC_NEON_H
#define CASC_VEC_NEON_H

#include <arm_neon.h>

#define CASC_LANES 2
#ifndef CASC_TARGET
#define CASC_TARGET
#endif
#define CASC_REGISTER "+w"

#include "casc_vec_types.h"

CASC_INLINE vd v_fma(vd a, vd b, vd c)
{
    return vfmaq_f64(c, a, b);
}

CASC_INLINE vd v_sqrt(vd x)
{
    return vsqrtq_f64(x);
}

CASC_INLINE vd v_max(vd a, vd b)
{
    return vmaxq_f64(a, b);
}

CASC_INLINE vd v_min(vd a, vd b)
{
    return vminq_f64(a, b);
}

CASC_INLINE unsigned v_mask(vl truth)
{
    return (unsigned)vaddvq_s64(truth & (vl){1, 2});
}

CASC_INLINE vd v_swap_pairs(vd x)
{
    return vextq_f64(x, x, 1);
}

CASC_INLINE vdd v_load_pairs(const char* from, ptrdiff_t stride)
{
    const vd x = vld1q_f64((const double*)from), y = vld1q_f64((const double*)(from + stride));
    return (vdd){vzip1q_f64(x, y), vzip2q_f64(x, y)};
}

CASC_INLINE void v_store_pairs(char* to, ptrdiff_t stride, vdd x)
{
    vst1q_f64((double*)to, vzip1q_f64(x.hi, x.lo));
    vst1q_f64((double*)(to + stride), vzip2q_f64(x.hi, x.lo));
}

CASC_INLINE vd v_load_integers(const void* from, int bytes)
{
    const int8_t* b = from;
    const int16_t* s = from;
    const int32x2_t two = bytes == 1   ? (int32x2_t){b[0], b[1]}
                          : bytes == 2 ? (int32x2_t){s[0], s[1]}
                                       : vld1_s32(from);
    return vcvtq_f64_s64(vmovl_s32(two));
}

CASC_INLINE vi vi_low_halves(vd a, vd b)
{
    return vuzp1q_s32((vi)a, (vi)b);
}

CASC_INLINE vi vi_high_halves(vd a, vd b)
{
    return vuzp2q_s32((vi)a, (vi)b);
}

CASC_INLINE vd v_join_halves(vi low, vi high, bool second)
{
    return (vd)(second ? vzip2q_s32(low, high) : vzip1q_s32(low, high));
}

CASC_INLINE vi vi_pair_fields(vi a, vi b, int bytes, bool second)
{
    if (bytes == 1) return (vi)(second ? vtrn2q_u8((vb)a, (vb)b) : vtrn1q_u8((vb)a, (vb)b));
    return (vi)(second ? vtrn2q_u16((vus)a, (vus)b) : vtrn1q_u16((vus)a, (vus)b));
}

CASC_INLINE vs vs_mul_high(vs a, vs b)
{
    return vuzp2q_s16((vs)vmull_s16(vget_low_s16(a), vget_low_s16(b)), (vs)vmull_high_s16(a, b));
}

CASC_INLINE vi vi_max(vi a, vi b)
{
    return vmaxq_s32(a, b);
}

CASC_INLINE vi vi_min(vi a, vi b)
{
    return vminq_s32(a, b);
}

CASC_INLINE unsigned vi_mask(vi truth)
{
    return (unsigned)vaddvq_s32(truth & (vi){1, 2, 4, 8});
}

CASC_INLINE vf vf_muladd(vf a, vf b, vf c)
{
    return vfmaq_f32(c, a, b);
}

CASC_INLINE vf vf_fma(vf a, vf b, vf c)
{
    return vf_muladd(a, b, c);
}

CASC_INLINE void vi_stream(void* to, vi x)
{
    vst1q_s32(to, x);
}

CASC_INLINE void v_stream_fence(void)
{
}

#endif
