// Residues with AVX2. It has no byte dot product that accumulates, so they take two bytes: vpmaddwd
// does four times an FP64 multiply-add's work on them, and 18 moduli do for 31.
#include "casc_residues.h"

#ifdef __x86_64__
#include "casc_vec_avx2.h"

#define RESIDUE_BYTES 2
#define RESIDUE_UNSIGNED false
#define RESIDUE_NR 6

// In assembly, because compilers would otherwise reorder the sums and spill the tile.
CASC_INLINE vi vi_dot(vi sum, vi a, vi b)
{
    vi product;
    __asm__("vpmaddwd %3, %2, %1\n\tvpaddd %1, %0, %0"
            : "+x"(sum), "=&x"(product)
            : "x"(a), "x"(b));
    return sum;
}

#define RESIDUE_TABLE casc_residues_avx2
#define RESIDUE_TUNING .costs = {0.315, 0.6, 2.2}, .block_groups = 1024, .a_block_bytes = 256 << 10
#include "casc_res_table.h"
#endif
