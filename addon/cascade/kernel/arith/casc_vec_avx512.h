// The vector primitives (see casc_vec_portable.h) for AVX-512 F, DQ, BW and VL.
#ifndef CASC_VEC_AVX512_H
#define CASC_VEC_AVX512_H

#include <immintrin.h>

#define CASC_LANES 8
#define CASC_AVX512 "avx2,fma,avx512f,avx512dq,avx512bw,avx512vl"
#ifndef CASC_TARGET
#define CASC_TARGET __attribute__((target(CASC_AVX512)))
#endif
#define CASC_REGISTER "+v"

#include "casc_vec_types.h"

CASC_INLINE vd v_fma(vd a, vd b, vd c)
{
    return _mm512_fmadd_pd(a, b, c);
}

CASC_INLINE vd v_sqrt(vd x)
{
    return _mm512_sqrt_pd(x);
}

CASC_INLINE vd v_max(vd a, vd b)
{
    return _mm512_max_pd(a, b);
}

CASC_INLINE vd v_min(vd a, vd b)
{
    return _mm512_min_pd(a, b);
}

CASC_INLINE unsigned v_mask(vl truth)
{
    return _mm512_movepi64_mask((__m512i)truth);
}

CASC_INLINE vd v_swap_pairs(vd x)
{
    return _mm512_permute_pd(x, 0x55);
}

CASC_INLINE vd load_quarters(const char* from, ptrdiff_t stride)
{
    vd x = _mm512_castpd128_pd512(_mm_loadu_pd((const double*)from));
    x = _mm512_insertf64x2(x, _mm_loadu_pd((const double*)(from + stride)), 1);
    x = _mm512_insertf64x2(x, _mm_loadu_pd((const double*)(from + 2 * stride)), 2);
    return _mm512_insertf64x2(x, _mm_loadu_pd((const double*)(from + 3 * stride)), 3);
}

CASC_INLINE void store_quarters(char* to, ptrdiff_t stride, vd x)
{
    _mm_storeu_pd((double*)to, _mm512_castpd512_pd128(x));
    _mm_storeu_pd((double*)(to + stride), _mm512_extractf64x2_pd(x, 1));
    _mm_storeu_pd((double*)(to + 2 * stride), _mm512_extractf64x2_pd(x, 2));
    _mm_storeu_pd((double*)(to + 3 * stride), _mm512_extractf64x2_pd(x, 3));
}

CASC_INLINE vd pick(vd a, vl lanes, vd b)
{
    return _mm512_permutex2var_pd(a, (__m512i)lanes, b);
}

CASC_INLINE vdd v_load_pairs(const char* from, ptrdiff_t stride)
{
    if (stride == 16) {
        const vd a = _mm512_loadu_pd(from), b = _mm512_loadu_pd(from + VECTOR_BYTES);
        const vl even = {0, 2, 4, 6, 8, 10, 12, 14};
        return (vdd){pick(a, even, b), pick(a, even + 1, b)};
    }
    const vd even = load_quarters(from, 2 * stride), odd = load_quarters(from + stride, 2 * stride);
    return (vdd){_mm512_unpacklo_pd(even, odd), _mm512_unpackhi_pd(even, odd)};
}

CASC_INLINE void v_store_pairs(char* to, ptrdiff_t stride, vdd x)
{
    if (stride == 16) {
        const vl first = {0, 8, 1, 9, 2, 10, 3, 11};
        _mm512_storeu_pd(to, pick(x.hi, first, x.lo));
        _mm512_storeu_pd(to + VECTOR_BYTES, pick(x.hi, first + 4, x.lo));
        return;
    }
    store_quarters(to, 2 * stride, _mm512_unpacklo_pd(x.hi, x.lo));
    store_quarters(to + stride, 2 * stride, _mm512_unpackhi_pd(x.hi, x.lo));
}

// This set can load and store pairs in some lanes only, which the others copy one by one. The pairs
// are adjacent, or with a stride of 32 are one part of adjacent complex numbers.
#define CASC_HAS_MASKED_PAIRS

// The masks of the doubles in memory that belong to some lanes, for a stride of 16 and of 32.
CASC_INLINE unsigned both_words(unsigned lanes)
{
    return _mm_movepi8_mask(_mm_movm_epi16((__mmask8)lanes));
}

CASC_INLINE unsigned spaced_words(unsigned lanes)
{
    return (unsigned)_mm256_movemask_epi8(_mm256_movm_epi32((__mmask8)lanes)) & 0x33333333;
}

CASC_INLINE vd load_masked(const char* from, unsigned words, ptrdiff_t which)
{
    return _mm512_maskz_loadu_pd((__mmask8)(words >> which * LANES), from + which * VECTOR_BYTES);
}

CASC_INLINE void store_masked(char* to, unsigned words, ptrdiff_t which, vd x)
{
    _mm512_mask_storeu_pd(to + which * VECTOR_BYTES, (__mmask8)(words >> which * LANES), x);
}

CASC_INLINE vdd v_load_some_pairs(const char* from, ptrdiff_t stride, unsigned lanes)
{
    const unsigned words = stride == 16 ? both_words(lanes) : spaced_words(lanes);
    const vl even = {0, 2, 4, 6, 8, 10, 12, 14}, close = {0, 1, 4, 5, 8, 9, 12, 13};
    vd first = load_masked(from, words, 0), second = load_masked(from, words, 1);
    if (stride != 16) {
        first = pick(first, close, second);
        second = pick(load_masked(from, words, 2), close, load_masked(from, words, 3));
    }
    return (vdd){pick(first, even, second), pick(first, even + 1, second)};
}

CASC_INLINE void v_store_some_pairs(char* to, ptrdiff_t stride, unsigned lanes, vdd x)
{
    const vl adjacent = {0, 8, 1, 9, 2, 10, 3, 11}, spaced = {0, 8, 0, 0, 1, 9, 0, 0};
    if (stride == 16) {
        store_masked(to, both_words(lanes), 0, pick(x.hi, adjacent, x.lo));
        store_masked(to, both_words(lanes), 1, pick(x.hi, adjacent + 4, x.lo));
        return;
    }
    CASC_UNROLL
    for (ptrdiff_t which = 0; which < 4; which++)
        store_masked(to, spaced_words(lanes), which, pick(x.hi, spaced + 2 * which, x.lo));
}

CASC_INLINE vd v_load_integers(const void* from, int bytes)
{
    if (bytes == 4) return _mm512_cvtepi32_pd(_mm256_loadu_si256(from));
    if (bytes == 2) return _mm512_cvtepi64_pd(_mm512_cvtepi16_epi64(_mm_loadu_si128(from)));
    return _mm512_cvtepi64_pd(_mm512_cvtepi8_epi64(_mm_loadl_epi64(from)));
}

CASC_INLINE vi halves(vd a, vd b, int which)
{
    const vi even = {0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30};
    return (vi)_mm512_permutex2var_epi32((__m512i)a, (__m512i)(even + which), (__m512i)b);
}

CASC_INLINE vi vi_low_halves(vd a, vd b)
{
    return halves(a, b, 0);
}

CASC_INLINE vi vi_high_halves(vd a, vd b)
{
    return halves(a, b, 1);
}

CASC_INLINE vd v_join_halves(vi low, vi high, bool second)
{
    const vi first = {0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23};
    return (vd)_mm512_permutex2var_epi32((__m512i)low, (__m512i)(first + (second ? LANES : 0)),
                                         (__m512i)high);
}

// One masked shuffle, which moves each field of its source to the other place in its pair.
CASC_INLINE vi vi_pair_fields(vi a, vi b, int bytes, bool second)
{
    const __m512i other = _mm512_set4_epi32(0x0f0e0d0c, 0x0b0a0908, 0x07060504, 0x03020100) ^
                          _mm512_set1_epi8((char)bytes);
    const __mmask64 firsts = bytes == 1 ? 0x5555555555555555 : 0x3333333333333333;
    return (vi)(second ? _mm512_mask_shuffle_epi8((__m512i)b, firsts, (__m512i)a, other)
                       : _mm512_mask_shuffle_epi8((__m512i)a, ~firsts, (__m512i)b, other));
}

CASC_INLINE vs vs_mul_high(vs a, vs b)
{
    return (vs)_mm512_mulhi_epi16((__m512i)a, (__m512i)b);
}

CASC_INLINE vi vi_max(vi a, vi b)
{
    return (vi)_mm512_max_epi32((__m512i)a, (__m512i)b);
}

CASC_INLINE vi vi_min(vi a, vi b)
{
    return (vi)_mm512_min_epi32((__m512i)a, (__m512i)b);
}

CASC_INLINE unsigned vi_mask(vi truth)
{
    return _mm512_movepi32_mask((__m512i)truth);
}

CASC_INLINE vf vf_muladd(vf a, vf b, vf c)
{
    return _mm512_fmadd_ps(a, b, c);
}

CASC_INLINE vf vf_fma(vf a, vf b, vf c)
{
    return vf_muladd(a, b, c);
}

CASC_INLINE void vi_stream(void* to, vi x)
{
    _mm512_stream_si512(to, (__m512i)x);
}

CASC_INLINE void v_stream_fence(void)
{
    _mm_sfence();
}

#endif
