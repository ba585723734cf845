// What the tests of the kernels for residues share: the table under test, and its residues.
#ifndef RESIDUE_TABLES_H
#define RESIDUE_TABLES_H

#include "unit.h"
#include "casc_int8.h"
#include "casc_moduli.h"

static const casc_residue_kernels_t* kernels;
static bool rooted;

// Runs a check with each of the instruction set's tables as `kernels`, and each kind of its moduli.
static inline void on_each_table(void (*check)(void))
{
    for (int t = 0; (kernels = residue_tables()[t]); t++) {
        for (int kind = 0; kind < kernels->format.bytes; kind++) {
            rooted = kind == 1;
            check();
        }
    }
}

static inline const casc_moduli_t* all_moduli(void)
{
    const casc_residue_format_t* f = &kernels->format;
    return casc_moduli(
        f, rooted,
        casc_moduli_count(casc_moduli_kind(f->bytes, rooted), casc_moduli_reach(f->bytes)));
}

static inline void put(char* to, dim_t index, int value)
{
    const int bytes = kernels->format.bytes;
    memcpy(to + index * bytes, &value, (size_t)bytes);
}

// Only A's and C's residues can be unsigned.
static inline bool is_signed(casc_role_t role)
{
    return role == CASC_MATRIX_B || !kernels->format.is_unsigned;
}

static inline int get(const char* from, dim_t index, casc_role_t role)
{
    const int bytes = kernels->format.bytes;
    int value = 0;
    memcpy(&value, from + index * bytes, (size_t)bytes);
    return is_signed(role) && value >> (8 * bytes - 1) ? value - (1 << 8 * bytes) : value;
}

// The ends of the range of a residue.
static inline int lowest(int p, casc_role_t role)
{
    return is_signed(role) ? -(p + (p > 256)) / 2 : 0;
}

static inline int highest(int p, casc_role_t role)
{
    return !is_signed(role) ? p - 1 : p == 256 ? 127 : -lowest(p, role);
}

static inline bool is_residue(int value, int64_t of, int p, casc_role_t role)
{
    return (of - value) % p == 0 && value >= lowest(p, role) && value <= highest(p, role);
}

// What C's residues are divided by: P / p, and 2 with roots.
static inline int cofactor(const casc_moduli_t* moduli, int index)
{
    int product = 1 + rooted;
    for (int m = 0; m < moduli->count; m++)
        if (m != index) product = product * moduli->of_a[m].p % moduli->of_a[index].p;
    return product;
}

#endif
