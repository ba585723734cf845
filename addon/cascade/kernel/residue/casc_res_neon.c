// Two-byte residues on any AArch64 CPU. smlal does twice the work of an FP64 FMA, in half of the
// pipelines of Arm's cores.
#include "casc_residues.h"

#ifdef __aarch64__
#include "casc_vec_neon.h"
#include "casc_vec.h"

#define RESIDUE_BYTES 2
#define RESIDUE_UNSIGNED false
#define RESIDUE_NR 12
#define RESIDUE_BY_FOUR_COLUMNS

CASC_INLINE vi vi_dot(vi sum, vi a, vi b)
{
    return vmlal_s16(vmlal_s16(sum, vmovn_s32(a), vmovn_s32(b)), vshrn_n_s32(a, 16),
                     vshrn_n_s32(b, 16));
}

// One step of eight lines, times the first half of each lane of b. An element of 16 bits can only
// be taken from the first 16 registers. Volatile, or compilers load far ahead and spill the tile.
CASC_INLINE void multiply_step(vi sum[8], vs a, vi b)
{
    __asm__ volatile("smlal %0.4s, %8.4h, %9.h[0]\n\tsmlal2 %1.4s, %8.8h, %9.h[0]\n\t"
                     "smlal %2.4s, %8.4h, %9.h[2]\n\tsmlal2 %3.4s, %8.8h, %9.h[2]\n\t"
                     "smlal %4.4s, %8.4h, %9.h[4]\n\tsmlal2 %5.4s, %8.8h, %9.h[4]\n\t"
                     "smlal %6.4s, %8.4h, %9.h[6]\n\tsmlal2 %7.4s, %8.8h, %9.h[6]"
                     : "+w"(sum[0]), "+w"(sum[1]), "+w"(sum[2]), "+w"(sum[3]), "+w"(sum[4]),
                       "+w"(sum[5]), "+w"(sum[6]), "+w"(sum[7])
                     : "w"(a), "x"(b));
}

CASC_INLINE void multiply_four_columns(vi sum[8], const char* a, const char* b)
{
    const vs upper = (vs)vi_load(a), lower = (vs)vi_load(a + VECTOR_BYTES);
    const vi columns = vi_load(b);
    multiply_step(sum, vuzp1q_s16(upper, lower), columns);
    multiply_step(sum, vuzp2q_s16(upper, lower), columns >> 16);
}

// The costs are not measured. The product's is from the instruction's rate on Neoverse cores.
#define RESIDUE_TABLE casc_residues_neon
#define RESIDUE_TUNING .costs = {1.05, 1.5, 1.5}, .block_groups = 512, .a_block_bytes = 256 << 10
#include "casc_res_table.h"
#endif
