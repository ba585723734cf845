// Sums of products of mpfr_t, whose exponents need not be in any range.
#ifndef MPFR_SUMS_H
#define MPFR_SUMS_H

#include "blis_mpfr.h"
#include "short_products.h"

#pragma GCC visibility push(hidden)

// Three exponents up to this, or one and that of a sum of the engine's, add up to one in MPFR's
// widest range. And no number that fits in memory has this many bits.
#define BLIS_MPFR_MODERATE ((mpfr_exp_t)1 << 59)

// value * 2^shift.
typedef struct {
    mpfr_t value;
    mpfr_exp_t shift;
    bool is_allocated;
    mp_limb_t words[BLIS_MPFR_SHORT_WORDS + 2];
} blis_mpfr_sum_t;

// The sum of k terms, within (k + 1) 2^-bits of the sum of their magnitudes. The thread must be in
// the widest exponent range. The value is to be cleared if it is allocated. The elements are
// floats if the terms give their bits, and otherwise mpfr_t.
void blis_mpfr_sum(blis_mpfr_sum_t* sum, const casc_terms_t* terms, mpfr_prec_t bits);

// Makes `view` share the digits of x, with the exponent 0 if it has one.
static inline void blis_mpfr_fraction(mpfr_ptr view, mpfr_srcptr x)
{
    const int kind = mpfr_custom_get_kind(x);
    mpfr_custom_init_set(view, kind, 0, mpfr_get_prec(x), mpfr_custom_get_significand(x));
}

#pragma GCC visibility pop

#endif
