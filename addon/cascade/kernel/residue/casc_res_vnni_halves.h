// Two-byte residues with AVX-512 VNNI. vpdpwssd does half the work of vpdpbusd, on moduli of 13
// bits. They reach further than bytes, and there are fewer of them to convert to and from.
#ifndef CASC_RES_VNNI_HALVES_H
#define CASC_RES_VNNI_HALVES_H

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

#endif
