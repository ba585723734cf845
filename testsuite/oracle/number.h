// Elements as MPFR numbers. At 320 bits and with no limit on range, the oracle's own errors are
// 2^-200 of any bound that it checks.
#ifndef NUMBER_H
#define NUMBER_H

#include "matrix.h"

#include <mpfr.h>

enum { ORACLE_BITS = 320 };

typedef struct {
    mpfr_t re, im;
    mpfr_t size; // the modulus, to 64 bits
} number_t;

void number_init(number_t* x);
void number_clear(number_t* x);

// x := the real number at `at`: a double, a pair (also one part of a complex number) or binary128.
void real_from(mpfr_t x, const void* at, element_t type);

void number_from(number_t* x, const void* at, element_t type, bool conjugate);
void number_set(number_t* x, long value);

// sum += x*y, and sum->size += |x||y|. Imaginary parts are left out unless `is_complex`.
void number_add_product(number_t* sum, const number_t* x, const number_t* y, bool is_complex);

#endif
