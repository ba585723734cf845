// Residues with Arm's matrix product (FEAT_I8MM). smmla multiplies the matrices, at twice the rate
// of sdot, which does all the rest.
//
// Each half of its operands is 8 steps of one line, so two groups of a line are packed together.
// Lane 2i + j of its result gains the product of half i of the first and half j of the second.
#if defined(__aarch64__) && __GNUC__ >= 11 // see casc_res_sdot.h
#pragma GCC target("arch=armv8.2-a+dotprod+i8mm")
#endif
#include "casc_residues.h"

#ifdef CASC_HAS_ARM_DOT
#ifdef __clang__
#define CASC_TARGET __attribute__((target("dotprod,i8mm")))
#endif
#include "casc_res_sdot.h"

#define RESIDUE_RUN 2

// The same four lines of two groups become two lines in each vector.
CASC_INLINE void in_run_order(vi residues[2])
{
    const vi first = vzip1q_s32(residues[0], residues[1]);
    residues[1] = vzip2q_s32(residues[0], residues[1]);
    residues[0] = first;
}

// Four sums hold two columns: their lines 0 and 1, 4 and 5, 2 and 3, and 6 and 7. Volatile, or GCC
// loads far ahead and spills the tile.
CASC_INLINE void multiply_four_columns(vi sum[8], const char* a, const char* b)
{
    vi lines[4], columns[2];
    CASC_UNROLL
    for (ptrdiff_t v = 0; v < 4; v++)
        lines[v] = vi_load(a + v * VECTOR_BYTES);
    columns[0] = vi_load(b);
    columns[1] = vi_load(b + VECTOR_BYTES);
    CASC_UNROLL
    for (ptrdiff_t s = 0; s < 8; s++)
        __asm__ volatile("smmla %0.4s, %1.16b, %2.16b"
                         : "+w"(sum[s])
                         : "w"(columns[s / 4]), "w"(lines[s % 2 * 2 + s / 2 % 2]));
}

CASC_INLINE void in_column_order(vi sum[4])
{
    CASC_UNROLL
    for (int half = 0; half < 2; half++) {
        const vd first = (vd)sum[half], second = (vd)sum[2 + half];
        sum[half] = (vi)vzip1q_f64(first, second);
        sum[2 + half] = (vi)vzip2q_f64(first, second);
    }
}

// The costs are not measured. The product's is from the instruction's rate on Neoverse cores.
#define RESIDUE_TABLE casc_residues_i8mm
#define RESIDUE_TUNING .costs = {0.07, 0.6, 1}, .block_groups = 512, .a_block_bytes = 384 << 10
#include "casc_res_table.h"
#endif
