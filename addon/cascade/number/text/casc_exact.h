// Exact binary numbers: what lies between an element and text, or between elements of two formats.
// All of this folder works in integers, so it neither reads nor changes the floating-point
// environment.
#ifndef CASC_EXACT_H
#define CASC_EXACT_H

#include "casc_format.h"

// A deciding number is one at which the rounding of some part changes. Each is a multiple of
// 2^-places, and so has that many places after the point at most, in binary and in decimal.
static inline int casc_deciding_places(const casc_format_t* format)
{
    return 1 - casc_min_exponent(format);
}

// The least n, or one more, for which 10^n exceeds every finite part.
static inline int casc_max_decimal_exponent(const casc_format_t* format)
{
    return casc_max_exponent(format) * 30103 / 100000 + 1;
}

// The most decimal digits that a conversion handles: those before the point, with one more for a
// sum of parts or an overflow, and one place beyond those that decide.
static inline int casc_max_digits(const casc_format_t* format)
{
    return casc_max_decimal_exponent(format) + 1 + casc_deciding_places(format) + 1;
}

// The words that an exact number needs. Each holds over nine digits; division takes one more.
static inline int casc_exact_words(const casc_format_t* format)
{
    return casc_max_digits(format) / 9 + 2;
}

typedef enum { CASC_FINITE, CASC_INFINITE, CASC_NOT_A_NUMBER } casc_class_t;

// If finite, magnitude * 2^exponent with a sign. Begin with {.magnitude.word = words}, which is
// zero.
typedef struct {
    casc_class_t kind;
    bool negative;
    casc_big_t magnitude;
    int exponent;
    casc_u128_t payload; // a NaN's fraction, at the top
} casc_exact_t;

// x := the sum of the element's parts, by IEEE 754's rules for Inf and NaN. If all are zero, the
// first gives the sign.
void casc_exact_from_element(casc_exact_t* x, const casc_format_t* format, const void* element);

// Adds significand * 2^exponent, with a sign, to a finite x.
void casc_exact_add(casc_exact_t* x, bool negative, casc_u128_t significand, int exponent);

// Sets each part to the value nearest to what those before it leave of x, with ties to even. Parts
// after the first are +0 if they are zero, or follow Inf or NaN. This uses x up.
void casc_exact_to_element(casc_exact_t* x, const casc_format_t* format, void* element);

// out := in, rounded in the same way.
void casc_convert_element(const casc_format_t* from, const void* in, const casc_format_t* to,
                          void* out);

// Whether the elements have the same bits, but for the signs of zeros after the first part.
bool casc_same_element(const casc_format_t* format, const void* a, const void* b);

#endif
