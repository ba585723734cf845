// The kernels for AVX-512 with VNNI, whose vpdpbusd does eight times the work of an FP64 FMA.
#include "casc_kernels.h"

#ifdef __x86_64__
#define CASC_TARGET __attribute__((target(CASC_AVX512 ",avx512vnni")))
#include "casc_vec_avx512.h"

#define RESIDUE_BYTES 1
#define RESIDUE_NR 12
#define RESIDUE_COST 0.13

// In assembly, because GCC copies the sum to another register around the intrinsic.
CASC_INLINE vi vi_dot(vi sum, vi a, vi b)
{
    __asm__("vpdpbusd %2, %1, %0" : "+v"(sum) : "v"(a), "v"(b));
    return sum;
}

CASC_INLINE void vi_store_residues(char* to, vi first, vi second)
{
    _mm_storeu_si128((__m128i*)to, _mm512_cvtepi32_epi8((__m512i)first));
    _mm_storeu_si128((__m128i*)to + 1, _mm512_cvtepi32_epi8((__m512i)second));
}

#define CASC_TABLE casc_kernels_vnni
#define CASC_TABLE_NAME "vnni"
#include "casc_kern_table.h"
#endif
