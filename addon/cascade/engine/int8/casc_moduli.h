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

// ---- For long integers (casc_long_moduli.c) ----

// The same two, for k products of integers that multiply to 2^bits at most. The count is zero if
// that is out of reach.
int casc_long_moduli_count(int bits, dim_t k);
const casc_long_moduli_t* casc_long_moduli(int count);

// ---- What both kinds are made from ----

// CASC_MAX_MODULI moduli of one byte, or CASC_LONG_MODULI of two. A set is the first so many.
const int* casc_moduli_sequence(int residue_bytes);

void casc_reducer_of_c(casc_reducer_t* r, const casc_residue_format_t* format, int count,
                       int index);

// Puts a fresh allocation in an empty slot, or frees it if another thread was first. Returns what
// the slot then holds.
static inline void* casc_keep_first(void** slot, void* fresh)
{
    void* known = NULL;
    if (__atomic_compare_exchange_n(slot, &known, fresh, false, __ATOMIC_ACQ_REL, __ATOMIC_ACQUIRE))
        return fresh;
    free(fresh);
    return known;
}

#endif
