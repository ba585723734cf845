// How an element is laid out, and its parts as integers.
#ifndef CASC_FORMAT_H
#define CASC_FORMAT_H

#include "casc_big.h"
#include "casc_type.h"

// An element is the sum of `parts` numbers of one of IEEE 754's binary formats, in a row.
typedef struct {
    int parts;
    int bits, precision; // of one part
} casc_format_t;

// That of a real type, or of each half of a complex one.
static inline casc_format_t casc_format_of(const casc_type_t* type)
{
    const int parts = type->encoding == CASC_PARTS ? type->words : 1;
    return (casc_format_t){parts, 64 * type->words / parts, type->precision};
}

static inline int casc_format_bytes(const casc_format_t* format)
{
    return format->parts * format->bits / 8;
}

// A finite part is below 2^max_exponent, and a multiple of 2^min_exponent.
static inline int casc_max_exponent(const casc_format_t* format)
{
    return 1 << (format->bits - format->precision - 1);
}

static inline int casc_min_exponent(const casc_format_t* format)
{
    return 3 - casc_max_exponent(format) - format->precision;
}

static inline casc_u128_t casc_bit(int n)
{
    return (casc_u128_t)1 << n;
}

static inline casc_u128_t casc_sign_bit(const casc_format_t* format)
{
    return casc_bit(format->bits - 1);
}

// The encoding of Inf. Those of finite magnitudes are below it, in order, and those of NaNs above.
static inline casc_u128_t casc_infinity(const casc_format_t* format)
{
    return casc_sign_bit(format) - casc_bit(format->precision - 1);
}

static inline casc_u128_t casc_load_part(const casc_format_t* format, const void* element, int part)
{
    const size_t size = (size_t)format->bits / 8;
    casc_u128_t encoded = 0;
    memcpy(&encoded, (const char*)element + (size_t)part * size, size);
    return encoded;
}

static inline void casc_store_part(const casc_format_t* format, void* element, int part,
                                   casc_u128_t encoded)
{
    const size_t size = (size_t)format->bits / 8;
    memcpy((char*)element + (size_t)part * size, &encoded, size);
}

static inline void casc_negate_element(const casc_format_t* format, void* element)
{
    for (int part = 0; part < format->parts; part++)
        casc_store_part(format, element, part,
                        casc_load_part(format, element, part) ^ casc_sign_bit(format));
}

#endif
