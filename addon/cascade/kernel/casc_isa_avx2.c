// The kernels for AVX2 with FMA. It has no byte dot product that accumulates, so residues take two
// bytes: vpmaddwd does a quarter of a multiply-add's work on them, and 18 moduli do for 31.
#include "casc_kernels.h"

#ifdef __x86_64__
#include "casc_vec_avx2.h"

#define RESIDUE_BYTES 2
#define RESIDUE_NR 6
#define RESIDUE_COST 0.315

// In assembly, because compilers would otherwise reorder the sums and spill the tile.
CASC_INLINE vi vi_dot(vi sum, vi a, vi b)
{
    vi product;
    __asm__("vpmaddwd %3, %2, %1\n\tvpaddd %1, %0, %0"
            : "+x"(sum), "=&x"(product)
            : "x"(a), "x"(b));
    return sum;
}

CASC_INLINE void vi_store_residues(char* to, vi first, vi second)
{
    const __m256i mixed = _mm256_packs_epi32((__m256i)first, (__m256i)second);
    _mm256_storeu_si256((__m256i*)to, _mm256_permute4x64_epi64(mixed, 0xd8));
}

#define CASC_TABLE casc_kernels_avx2
#define CASC_TABLE_NAME "avx2"
#include "casc_kern_table.h"
#endif
