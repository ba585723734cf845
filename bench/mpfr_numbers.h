// Arrays of MPFR's numbers for the benchmark.
#ifndef MPFR_NUMBERS_H
#define MPFR_NUMBERS_H

#include "blis_mpfr.h"
#include "matrix.h"

// Uniform in [-1, 1], with every bit random.
static inline mpfr_ptr random_numbers(dim_t count, int bits)
{
    mpfr_ptr x = must_allocate((size_t)count * sizeof(mpfr_t));
    gmp_randstate_t random;
    gmp_randinit_default(random);
    for (dim_t e = 0; e < count; e++) {
        mpfr_init2(x + e, bits);
        mpfr_urandom(x + e, random, MPFR_RNDN);
        mpfr_setsign(x + e, x + e, (int)gmp_urandomb_ui(random, 1), MPFR_RNDN);
    }
    gmp_randclear(random);
    return x;
}

static inline void free_numbers(mpfr_ptr x, dim_t count)
{
    for (dim_t e = 0; e < count; e++)
        mpfr_clear(x + e);
    free(x);
}

#endif
