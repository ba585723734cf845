// The elements of a float of any precision (casc_floats.h).
#ifndef CASC_FLOAT_LAYOUT_H
#define CASC_FLOAT_LAYOUT_H

#include "casc_type.h"

#define CASC_FLOAT_MAX_EXP (((int64_t)1 << 62) - 1)

static inline casc_number_t casc_read_float(const casc_type_t* type, const void* at)
{
    const casc_float_t* x = at;
    const bool is_regular = (x->kind & ~BLIS_CASC_FLOAT_NEGATIVE) == BLIS_CASC_FLOAT_REGULAR;
    return (casc_number_t){.limbs = (const uint64_t*)(x + 1),
                           .count = is_regular ? (type->bits + 63) >> 6 : 0,
                           .exp = x->exp,
                           .bits = type->bits,
                           .negative = x->kind & BLIS_CASC_FLOAT_NEGATIVE,
                           .special = x->kind >= BLIS_CASC_FLOAT_INF};
}

static inline bool casc_float_is_nan(const void* at)
{
    return ((const casc_float_t*)at)->kind >= BLIS_CASC_FLOAT_NAN;
}

// A real element of a float, or of a caller's arithmetic.
static inline casc_number_t casc_read_number(const casc_type_t* type, const void* at)
{
    if (type->floats) return casc_read_float(type, at);
    casc_number_t number;
    type->arithmetic->read(at, &number);
    return number;
}

#endif
