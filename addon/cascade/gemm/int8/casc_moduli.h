// The moduli of the int8 engine, and the constants that take numbers to and from their residues.
#ifndef CASC_MODULI_H
#define CASC_MODULI_H

#include "casc_residues.h"

// Moduli of one byte; of two, which are called halves as they fill half of a lane; and of two with
// a square root of -1. Too few moduli of one byte have such a root.
typedef enum { CASC_BYTES, CASC_HALVES, CASC_ROOTED_HALVES, CASC_MODULI_KINDS } casc_moduli_kind_t;

static inline casc_moduli_kind_t casc_moduli_kind(int residue_bytes, bool is_complex)
{
    return residue_bytes == 1 ? CASC_BYTES : is_complex ? CASC_ROOTED_HALVES : CASC_HALVES;
}

// The most bits of a product: all that the moduli of one byte have, or two of the longest integers.
static inline int casc_moduli_reach(int residue_bytes)
{
    return residue_bytes == 1 ? 340 : 2 * (CASC_MAX_WORDS * CASC_WORD_BITS - 1);
}

// How many moduli the product of two lines takes, if their scales multiply to 2^bits, within reach.
int casc_moduli_count(casc_moduli_kind_t kind, int bits);

// Each set is computed when it is first used, and kept. Null if there is no memory for that.
const casc_moduli_t* casc_moduli(const casc_residue_format_t* format, bool is_complex, int count);

// ---- For long integers (casc_long_moduli.c) ----

// The same two, for k products of integers that multiply to 2^bits at most. The count is zero if
// that is out of reach.
int casc_long_moduli_count(int bits, dim_t k);
const casc_long_moduli_t* casc_long_moduli(int count);

// ---- What both kinds are made from ----

// CASC_LONG_MODULI of the kind CASC_HALVES, or CASC_MAX_MODULI. A set is the first so many.
const int* casc_moduli_sequence(casc_moduli_kind_t kind);

// The reducer for the product modulo one of a set of `count` moduli. It also divides by the
// cofactor.
void casc_reducer_of_c(casc_reducer_t* r, const casc_residue_format_t* format,
                       casc_moduli_kind_t kind, int count, int index);

// The most lanes whose residues times their cofactors' digits add up within 32 bits, for a set of
// two-byte moduli. The digits are in blocks that are `spacing` apart, by lane and then by place.
int casc_largest_batch(const int32_t* digits, int blocks, ptrdiff_t spacing, int lanes, int places);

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
