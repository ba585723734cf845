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

// Whether an element's value is zero, even if its parts only cancel.
bool casc_is_zero(const double word[CASC_MAX_LIMBS], const casc_type_t* type);

// A scalar whose parts merely add up to 1 does not count as one.
casc_scalar_t casc_scalar(const void* value, const casc_type_t* type, bool is_complex);

static inline casc_scalar_t casc_scalar_one(const casc_type_t* type)
{
    return casc_scalar(casc_one(type, false), type, false);
}

casc_scalar_t casc_conjugate(casc_scalar_t s, const casc_type_t* type);

#endif
