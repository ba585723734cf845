// One-byte residues in plain C, with the arithmetic of VNNI. This file also specifies what the
// residue kernels need from an instruction set, whichever size its residues have.
#ifndef CASC_RESIDUE_BYTES_H
#define CASC_RESIDUE_BYTES_H

#include "casc_vec.h"

#define RESIDUE_BYTES 1
#define RESIDUE_NR 4 // a tile is two integer vectors by this many columns
#define RESIDUE_COST 2.0

// Adds to each lane the products of the residues in its words of a and b.
CASC_INLINE vi vi_dot(vi sum, vi a, vi b)
{
    // A product of an unsigned and a signed byte fits in 16 bits.
    const vs even = (vs)(a & 0x00ff00ff) * ((vs)((vu)b << 8) >> 8);
    const vs odd = (vs)((vu)a >> 8 & 0x00ff00ff) * ((vs)b >> 8);
    return sum + ((vi)((vu)even << 16) >> 16) + ((vi)even >> 16) + ((vi)((vu)odd << 16) >> 16) +
           ((vi)odd >> 16);
}

// Stores the low RESIDUE_BYTES of each lane of `first`, and then of `second`.
CASC_INLINE void vi_store_residues(char* to, vi first, vi second)
{
    for (int l = 0; l < INT_LANES; l++) {
        to[l] = (char)first[l];
        to[INT_LANES + l] = (char)second[l];
    }
}

#endif
