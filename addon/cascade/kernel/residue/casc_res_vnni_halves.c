// Two-byte residues with AVX-512 VNNI. vpdpwssd does half the work of vpdpbusd, on moduli of 13
// bits. They reach further than bytes, and there are fewer of them to convert to and from.
#include "casc_residues.h"

#ifdef __x86_64__
#define CASC_TARGET __attribute__((target(CASC_AVX512 ",avx512vnni")))
#include "casc_vec_avx512.h"

#define RESIDUE_BYTES 2
#define RESIDUE_UNSIGNED false
#define RESIDUE_NR 12

// In assembly, because GCC copies the sum to another register around the intrinsic.
CASC_INLINE vi vi_dot(vi sum, vi a, vi b)
{
    __asm__("vpdpwssd %2, %1, %0" : "+v"(sum) : "v"(a), "v"(b));
    return sum;
}

CASC_INLINE vs vs_mul_high(vs a, vs b)
{
    return (vs)_mm512_mulhi_epi16((__m512i)a, (__m512i)b);
}

#define RESIDUE_TABLE casc_residues_vnni_halves
#define RESIDUE_TUNING .costs = {0.27, 0.85, 5}, .block_groups = 512, .a_block_bytes = 384 << 10
#include "casc_res_table.h"
#endif
