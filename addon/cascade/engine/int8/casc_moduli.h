// The moduli of the int8 engine, and the constants that take numbers to and from their residues.
#ifndef CASC_MODULI_H
#define CASC_MODULI_H

#include "casc_residues.h"

// The most bits of a product: all that the moduli of one byte have, or two of the longest integers.
static inline int casc_moduli_reach(int residue_bytes)
{
    return residue_bytes == 1 ? 340 : 2 * (CASC_MAX_WORDS * CASC_WORD_BITS - 1);
}

// How many moduli the product of two lines takes, if their scales multiply to 2^bits, within reach.
int casc_moduli_count(int residue_bytes, int bits);

// Each set is computed when it is first used, and kept. Null if there is no memory for that.
const casc_moduli_t* casc_moduli(const casc_residue_format_t* format, int count);

#endif
