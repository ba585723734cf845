// One-byte residues with Arm's sdot, which does eight times the work of an FP64 FMA. Both of its
// operands are signed.
//
// The includer enables the instructions. GNU's assembler takes them only for Armv8.2, and naming
// that drops the features of the command line. GCC would then refuse to inline functions that have
// them, so it is given the target by a pragma, before any header. Clang takes an attribute.
#ifndef CASC_RES_SDOT_H
#define CASC_RES_SDOT_H

#include "casc_vec_neon.h"
#include "casc_vec.h"

#define RESIDUE_BYTES 1
#define RESIDUE_UNSIGNED false
#define RESIDUE_NR 12
#define RESIDUE_BY_FOUR_COLUMNS

// In assembly, because Clang before 16 declares the intrinsics only under a compiler flag.
CASC_INLINE vi vi_dot(vi sum, vi a, vi b)
{
    __asm__("sdot %0.4s, %1.16b, %2.16b" : "+w"(sum) : "w"(a), "w"(b));
    return sum;
}

#endif
