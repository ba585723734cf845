// Elements as MPFR numbers. At 320 bits and with no limit on range, the oracle's own errors are
// 2^-110 of any bound that it checks, even of quad-double's.
#ifndef NUMBER_H
#define NUMBER_H

#include "matrix.h"

#include <mpfr.h>

enum { ORACLE_BITS = 320 };

// It holds its own significands, so it is never copied, and needs no clearing.
typedef struct {
    mpfr_t re, im;
    mpfr_t size; // the modulus, to 64 bits
    mp_limb_t words[(2 * ORACLE_BITS + 64) / GMP_NUMB_BITS];
} number_t;

// x := 0.
void number_init(number_t* x);

// x := the real number at `at`: an element of a real type, or one part of a complex one.
void real_from(mpfr_t x, const void* at, element_t type);

void number_from(number_t* x, const void* at, element_t type, bool conjugate);
void number_set(number_t* x, long value);

// sum += x*y, and sum->size += |x||y|. Imaginary parts are left out unless `is_complex`.
void number_add_product(number_t* sum, const number_t* x, const number_t* y, bool is_complex);

#endif
