// One-byte residues with AVX-512 VNNI, whose vpdpbusd does eight times the work of an FP64 FMA.
#ifndef CASC_RES_VNNI_H
#define CASC_RES_VNNI_H

#ifndef CASC_TARGET
#define CASC_TARGET __attribute__((target(CASC_AVX512 ",avx512vnni")))
#endif
#include "casc_vec_avx512.h"

#define RESIDUE_BYTES 1
#define RESIDUE_UNSIGNED true

// In assembly, because GCC copies the sum to another register around the intrinsic.
CASC_INLINE vi vi_dot(vi sum, vi a, vi b)
{
    __asm__("vpdpbusd %2, %1, %0" : "+v"(sum) : "v"(a), "v"(b));
    return sum;
}

#endif
