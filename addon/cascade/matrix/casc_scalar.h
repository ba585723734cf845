// The scalars alpha and beta of a product.
#ifndef CASC_SCALAR_H
#define CASC_SCALAR_H

#include "casc_type.h"

// An element in the type of C, which lies outside C. If it `is_real`, only its real part is read.
typedef struct {
    const char* at;
    bool is_zero, is_one, is_real, conj;
} casc_scalar_t;

// 0, 1 or -1.
static inline casc_scalar_t casc_scalar(const casc_type_t* type, int value)
{
    return (casc_scalar_t){value == 0  ? type->zero
                           : value > 0 ? type->one
                                       : type->minus_one,
                           value == 0, value > 0, true, false};
}

static inline casc_scalar_t casc_conjugate(casc_scalar_t s)
{
    s.conj = !s.conj;
    return s;
}

#endif
