// Elements to text, in the form of printf's %e in the C locale. Both calls write what fits in
// `size` bytes, with a terminator, and return whether that was all.
#ifndef CASC_WRITE_H
#define CASC_WRITE_H

#include "casc_exact.h"

// The sum of the parts, rounded to `digits` significant digits with ties to even.
bool casc_write_rounded(const casc_format_t* format, const void* element, int digits, char* text,
                        size_t size);

// The fewest digits that casc_read turns into the same element, and of those the nearest. If no
// text reads as these parts, every digit of their sum. It takes at most casc_max_digits digits.
bool casc_write_exact(const casc_format_t* format, const void* element, char* text, size_t size);

#endif
