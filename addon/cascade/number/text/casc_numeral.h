// A number as it is written, and the element that it stands for.
#ifndef CASC_NUMERAL_H
#define CASC_NUMERAL_H

#include "casc_exact.h"

typedef struct {
    casc_class_t kind;
    bool negative, hexadecimal;
    // From the first digit that is not 0 to the last, so zero has none. A point among them is
    // passed over, and is not counted.
    const char* digits;
    int64_t count;
    // The first digit is worth 10^exponent each, or 2^exponent if it is hexadecimal.
    int64_t exponent;
} casc_numeral_t;

// The value of a hexadecimal digit, or 16 for any other character.
static inline int casc_digit_value(char c)
{
    if (c >= '0' && c <= '9') return c - '0';
    const int lower = c | ('a' - 'A');
    return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : 16;
}

// Rounds as casc_exact_to_element does, in a time that the format bounds.
void casc_numeral_to_element(const casc_numeral_t* numeral, const casc_format_t* format,
                             void* element);

#endif
