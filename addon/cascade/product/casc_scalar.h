// The scalars alpha and beta.
#ifndef CASC_SCALAR_H
#define CASC_SCALAR_H

#include "casc_operand.h"

// The raw words of the real and imaginary parts, in the type of C.
typedef struct {
    double real[CASC_MAX_LIMBS], imag[CASC_MAX_LIMBS];
    bool is_zero, is_one, is_real;
} casc_scalar_t;

// An element that is 1, or -1, of any type: real, or complex with room for both parts.
const void* casc_one(const casc_type_t* type, bool negative);

// Whether three or four parts add up to zero.
bool casc_parts_cancel(const double* word, int count);

// Reads one real number. Returns whether its value is zero, even if its parts only cancel.
static inline bool casc_read_number(double to[CASC_MAX_LIMBS], const char* from,
                                    const casc_type_t* type)
{
    memset(to, 0, CASC_MAX_LIMBS * sizeof *to);
    memcpy(to, from, sizeof *to);
    if (type->words > 1) memcpy(to + 1, from + 8, sizeof *to);
    if (type->words > 2) {
        memcpy(to + 2, from + 16, (size_t)(type->words - 2) * sizeof *to);
        return casc_parts_cancel(to, type->words);
    }
    if (type->encoding == CASC_PARTS) return to[0] + to[1] == 0;
    uint64_t bits[2];
    memcpy(bits, from, sizeof bits);
    return (bits[0] | bits[1] << 1) == 0;
}

// In place, because a copy of what was just written would stall a tiny product. A scalar whose
// parts merely add up to 1 does not count as one.
static inline void casc_set_scalar(casc_scalar_t* s, const void* value, const casc_type_t* type,
                                   bool is_complex)
{
    const bool zero = casc_read_number(s->real, value, type);
    memset(s->imag, 0, sizeof s->imag);
    s->is_real =
        !is_complex || casc_read_number(s->imag, (const char*)value + casc_type_size(type), type);
    s->is_zero = s->is_real && zero;
    const double* w = s->real;
    s->is_one = s->is_real && (type->encoding == CASC_PARTS
                                   ? w[0] == 1 && w[1] == 0 && w[2] == 0 && w[3] == 0
                                   : memcmp(value, casc_one(type, false), 2 * sizeof *w) == 0);
}

static inline casc_scalar_t casc_scalar(const void* value, const casc_type_t* type, bool is_complex)
{
    casc_scalar_t s;
    casc_set_scalar(&s, value, type, is_complex);
    return s;
}

static inline casc_scalar_t casc_scalar_one(const casc_type_t* type)
{
    return casc_scalar(casc_one(type, false), type, false);
}

casc_scalar_t casc_conjugate(casc_scalar_t s, const casc_type_t* type);

#endif
