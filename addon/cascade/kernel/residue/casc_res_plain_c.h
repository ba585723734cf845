// One-byte residues in plain C, with the arithmetic of VNNI.
#ifndef CASC_RES_PLAIN_C_H
#define CASC_RES_PLAIN_C_H

#include "casc_vec.h"

#define RESIDUE_BYTES 1
#define RESIDUE_UNSIGNED true
#define RESIDUE_NR 4

CASC_INLINE vi vi_dot(vi sum, vi a, vi b)
{
    // A product of an unsigned and a signed byte fits in 16 bits.
    const vs even = (vs)(a & 0x00ff00ff) * ((vs)((vu)b << 8) >> 8);
    const vs odd = (vs)((vu)a >> 8 & 0x00ff00ff) * ((vs)b >> 8);
    return vi_add(sum, ((vi)((vu)even << 16) >> 16) + ((vi)even >> 16) +
                           ((vi)((vu)odd << 16) >> 16) + ((vi)odd >> 16));
}

#endif
