// Residues with AVX-VNNI: vpdpbusd on the 16 registers of AVX2.
#include "casc_residues.h"

#ifdef CASC_HAS_AVX_VNNI
#define CASC_TARGET __attribute__((target("avx2,fma,avxvnni")))
#include "casc_vec_avx2.h"

#define RESIDUE_BYTES 1
#define RESIDUE_UNSIGNED true
#define RESIDUE_NR 6

// Without the prefix, the assembler would choose the encoding of AVX-512.
CASC_INLINE vi vi_dot(vi sum, vi a, vi b)
{
    __asm__("%{vex%} vpdpbusd %2, %1, %0" : "+x"(sum) : "x"(a), "x"(b));
    return sum;
}

#define RESIDUE_TABLE casc_residues_avx_vnni
#define RESIDUE_TUNING .costs = {0.13, 0.6, 1}, .block_groups = 512, .a_block_bytes = 384 << 10
#include "casc_res_table.h"
#endif
