// The kernels for AVX-512 without VNNI. Residues take two bytes, as with AVX2.
#include "casc_kernels.h"

#ifdef __x86_64__
#include "casc_vec_avx512.h"

#define RESIDUE_BYTES 2
#define RESIDUE_NR 12
#define RESIDUE_COST 0.4

CASC_INLINE vi vi_dot(vi sum, vi a, vi b)
{
    vi product;
    __asm__("vpmaddwd %3, %2, %1\n\tvpaddd %1, %0, %0"
            : "+v"(sum), "=&v"(product)
            : "v"(a), "v"(b));
    return sum;
}

CASC_INLINE void vi_store_residues(char* to, vi first, vi second)
{
    _mm256_storeu_si256((__m256i*)to, _mm512_cvtepi32_epi16((__m512i)first));
    _mm256_storeu_si256((__m256i*)to + 1, _mm512_cvtepi32_epi16((__m512i)second));
}

#define CASC_TABLE casc_kernels_avx512
#define CASC_TABLE_NAME "avx512"
#include "casc_kern_table.h"
#endif
