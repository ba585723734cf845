// The vector primitives (see casc_vec_portable.h) for AVX2 with FMA.
#ifndef CASC_VEC_AVX2_H
#define CASC_VEC_AVX2_H

#include <immintrin.h>

#define CASC_LANES 4
#ifndef CASC_TARGET
#define CASC_TARGET __attribute__((target("avx2,fma")))
#endif
#define CASC_REGISTER "+x"

#include "casc_vec_types.h"

CASC_INLINE vd v_fma(vd a, vd b, vd c)
{
    return _mm256_fmadd_pd(a, b, c);
}

CASC_INLINE vd v_sqrt(vd x)
{
    return _mm256_sqrt_pd(x);
}

CASC_INLINE vd v_max(vd a, vd b)
{
    return _mm256_max_pd(a, b);
}

CASC_INLINE vd v_min(vd a, vd b)
{
    return _mm256_min_pd(a, b);
}

CASC_INLINE unsigned v_mask(vl truth)
{
    return (unsigned)_mm256_movemask_pd((vd)truth);
}

CASC_INLINE vd v_swap_pairs(vd x)
{
    return _mm256_permute_pd(x, 5);
}

CASC_INLINE vdd v_load_pairs(const char* from, ptrdiff_t stride)
{
    const vd even = _mm256_loadu2_m128d((const double*)(from + 2 * stride), (const double*)from);
    const vd odd =
        _mm256_loadu2_m128d((const double*)(from + 3 * stride), (const double*)(from + stride));
    return (vdd){_mm256_unpacklo_pd(even, odd), _mm256_unpackhi_pd(even, odd)};
}

CASC_INLINE void v_store_pairs(char* to, ptrdiff_t stride, vdd x)
{
    _mm256_storeu2_m128d((double*)(to + 2 * stride), (double*)to, _mm256_unpacklo_pd(x.hi, x.lo));
    _mm256_storeu2_m128d((double*)(to + 3 * stride), (double*)(to + stride),
                         _mm256_unpackhi_pd(x.hi, x.lo));
}

CASC_INLINE vd v_load_integers(const void* from, int bytes)
{
    if (bytes == 4) return _mm256_cvtepi32_pd(_mm_loadu_si128(from));
    if (bytes == 2) return _mm256_cvtepi32_pd(_mm_cvtepi16_epi32(_mm_loadl_epi64(from)));
    int32_t four;
    memcpy(&four, from, sizeof four);
    return _mm256_cvtepi32_pd(_mm_cvtepi8_epi32(_mm_cvtsi32_si128(four)));
}

CASC_INLINE vi vi_low_halves(vd a, vd b)
{
    return (vi)_mm256_permute4x64_pd((vd)_mm256_shuffle_ps((vf)a, (vf)b, 0x88), 0xd8);
}

CASC_INLINE vi vi_high_halves(vd a, vd b)
{
    return (vi)_mm256_permute4x64_pd((vd)_mm256_shuffle_ps((vf)a, (vf)b, 0xdd), 0xd8);
}

CASC_INLINE vd v_join_halves(vi low, vi high, bool second)
{
    const vd even = (vd)_mm256_unpacklo_epi32((__m256i)low, (__m256i)high),
             odd = (vd)_mm256_unpackhi_epi32((__m256i)low, (__m256i)high);
    return second ? _mm256_permute2f128_pd(even, odd, 0x31)
                  : _mm256_permute2f128_pd(even, odd, 0x20);
}

CASC_INLINE vi vi_pair_fields(vi a, vi b, int bytes, bool second)
{
    if (bytes == 1)
        return (vi)(second ? (vus)a >> 8 | ((vus)b & 0xff00) : ((vus)a & 0xff) | (vus)b << 8);
    return (vi)(second ? _mm256_blend_epi16((__m256i)((vu)a >> 16), (__m256i)b, 0xaa)
                       : _mm256_blend_epi16((__m256i)a, (__m256i)((vu)b << 16), 0xaa));
}

CASC_INLINE vs vs_mul_high(vs a, vs b)
{
    return (vs)_mm256_mulhi_epi16((__m256i)a, (__m256i)b);
}

CASC_INLINE vi vi_max(vi a, vi b)
{
    return (vi)_mm256_max_epi32((__m256i)a, (__m256i)b);
}

CASC_INLINE vi vi_min(vi a, vi b)
{
    return (vi)_mm256_min_epi32((__m256i)a, (__m256i)b);
}

CASC_INLINE unsigned vi_mask(vi truth)
{
    return (unsigned)_mm256_movemask_ps((vf)truth);
}

CASC_INLINE vf vf_muladd(vf a, vf b, vf c)
{
    return _mm256_fmadd_ps(a, b, c);
}

CASC_INLINE vf vf_fma(vf a, vf b, vf c)
{
    return vf_muladd(a, b, c);
}

CASC_INLINE void vi_stream(void* to, vi x)
{
    _mm256_stream_si256(to, (__m256i)x);
}

CASC_INLINE void v_stream_fence(void)
{
    _mm_sfence();
}

#endif
