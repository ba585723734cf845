// Residues with AVX-512 but no VNNI. They take two bytes, as with AVX2.
#include "casc_residues.h"

#ifdef __x86_64__
#include "casc_vec_avx512.h"

#define RESIDUE_BYTES 2
#define RESIDUE_UNSIGNED false
#define RESIDUE_NR 12

// In assembly, because compilers would otherwise reorder the sums and spill the tile.
CASC_INLINE vi vi_dot(vi sum, vi a, vi b)
{
    vi product;
    __asm__("vpmaddwd %3, %2, %1\n\tvpaddd %1, %0, %0"
            : "+v"(sum), "=&v"(product)
            : "v"(a), "v"(b));
    return sum;
}

#define RESIDUE_TABLE casc_residues_avx512
#define RESIDUE_TUNING .costs = {0.5, 0.8, 3}, .block_groups = 512, .a_block_bytes = 256 << 10
#include "casc_res_table.h"
#endif
