// The moduli of the int8 engine, and the constants that take numbers to and from their residues.
#ifndef CASC_MODULI_H
#define CASC_MODULI_H

#include "casc_kernel_args.h"

// How many moduli the product of two lines takes, if their scales multiply to 2^bits.
int casc_moduli_count(int residue_bytes, int bits);

// This takes a few microseconds, so each product does it afresh.
void casc_moduli_init(casc_moduli_t* moduli, int residue_bytes, int count);

#endif
