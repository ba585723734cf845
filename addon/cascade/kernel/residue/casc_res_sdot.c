// Residues with Arm's dot product (FEAT_DotProd).
#if defined(__aarch64__) && __GNUC__ >= 11 // see casc_res_sdot.h
#pragma GCC target("arch=armv8.2-a+dotprod")
#endif
#include "casc_residues.h"

#ifdef CASC_HAS_ARM_DOT
#ifdef __clang__
#define CASC_TARGET __attribute__((target("dotprod")))
#endif
#include "casc_res_sdot.h"

// By element, so that one load of B serves four columns. Volatile, or compilers load far ahead and
// spill the tile.
CASC_INLINE void multiply_four_columns(vi sum[8], const char* a, const char* b)
{
    __asm__ volatile("sdot %0.4s, %8.16b, %10.4b[0]\n\tsdot %1.4s, %9.16b, %10.4b[0]\n\t"
                     "sdot %2.4s, %8.16b, %10.4b[1]\n\tsdot %3.4s, %9.16b, %10.4b[1]\n\t"
                     "sdot %4.4s, %8.16b, %10.4b[2]\n\tsdot %5.4s, %9.16b, %10.4b[2]\n\t"
                     "sdot %6.4s, %8.16b, %10.4b[3]\n\tsdot %7.4s, %9.16b, %10.4b[3]"
                     : "+w"(sum[0]), "+w"(sum[1]), "+w"(sum[2]), "+w"(sum[3]), "+w"(sum[4]),
                       "+w"(sum[5]), "+w"(sum[6]), "+w"(sum[7])
                     : "w"(vi_load(a)), "w"(vi_load(a + VECTOR_BYTES)), "w"(vi_load(b)));
}

// The costs are not measured. The product's is from the instruction's rate on Neoverse cores.
#define RESIDUE_TABLE casc_residues_sdot
#define RESIDUE_TUNING .costs = {0.13, 0.6, 1}, .block_groups = 512, .a_block_bytes = 256 << 10
#include "casc_res_table.h"
#endif
