// What text and conversions mean, by MPFR. An element is binary128, or its limbs, the `parts`.
#ifndef TEXT_H
#define TEXT_H

#include <stdio.h>

#include <mpfr.h>

// FP64's 2098 bits from end to end, with room below them for numbers that lie just beside a tie.
enum { TEXT_BITS = 2400 };

// x := the sum of the parts, exactly if x has TEXT_BITS.
void sum_of_parts(mpfr_t x, const double* part, int parts);

// Each part is the nearest to what those before it leave of x.
void parts_nearest(const mpfr_t x, double* part, int parts);

// The same for a number in C's syntax, of any length.
void parts_of_text(const char* text, double* part, int parts);

// The nearest binary128 to such a number. x has 113 bits.
void quad_of_text(const char* text, mpfr_t x);

// x := the binary128 number at `quad`. x has 113 bits or more.
void value_of_quad(mpfr_t x, const void* quad);

// nearest := x rounded to binary128, where `nearest` has 113 bits.
void quad_nearest(const mpfr_t x, mpfr_t nearest);

#endif
