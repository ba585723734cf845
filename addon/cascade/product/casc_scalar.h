// The scalars alpha and beta.
#ifndef CASC_SCALAR_H
#define CASC_SCALAR_H

#include "casc_operand.h"

// The raw words of the real and imaginary parts, in the type of C.
typedef struct {
    double real[2], imag[2];
    bool is_zero, is_one, is_real;
} casc_scalar_t;

// The high word of 1 in binary128.
#define CASC_QUAD_ONE ((uint64_t)0x3fff << 48)

// Whether the words of an element hold 0 (or 1, if `one` is set). A pair whose sum merely rounds
// to 1 does not count.
static inline bool casc_holds(const double word[2], casc_type_t type, bool one)
{
    if (type != CASC_FP128) return one ? word[0] == 1 && word[1] == 0 : word[0] + word[1] == 0;
    uint64_t bits[2];
    memcpy(bits, word, sizeof bits);
    return bits[0] == 0 && (one ? bits[1] == CASC_QUAD_ONE : bits[1] << 1 == 0);
}

static inline __attribute__((always_inline)) casc_scalar_t
casc_scalar(const void* value, casc_type_t type, bool is_complex)
{
    casc_scalar_t s = {.is_real = true};
    memcpy(s.real, value, sizeof s.real);
    if (is_complex) {
        memcpy(s.imag, (const char*)value + sizeof s.real, sizeof s.imag);
        s.is_real = casc_holds(s.imag, type, false);
    }
    s.is_zero = s.is_real && casc_holds(s.real, type, false);
    s.is_one = s.is_real && casc_holds(s.real, type, true);
    return s;
}

static inline casc_scalar_t casc_scalar_one(casc_type_t type)
{
    static const uint64_t quad[2] = {0, CASC_QUAD_ONE};
    static const ddouble_t pair = {1, 0};
    return casc_scalar(type == CASC_FP128 ? (const void*)quad : (const void*)&pair, type, false);
}

#endif
