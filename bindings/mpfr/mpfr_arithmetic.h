// MPFR as an arithmetic for libblis (casc_arithmetic.h), for the length of one call.
#ifndef MPFR_ARITHMETIC_H
#define MPFR_ARITHMETIC_H

#include "blis_mpfr.h"

#pragma GCC visibility push(hidden)

// Words of this many bits need no allocation.
enum { BLIS_MPFR_SCALAR_BITS = 2048 };

typedef struct {
    mpfr_t value;
    mp_limb_t words[BLIS_MPFR_SCALAR_BITS / GMP_NUMB_BITS];
    bool is_allocated;
} blis_mpfr_copy_t;

// Threads compute in MPFR's widest exponent range, and get their own range and flags back.
typedef struct {
    casc_arithmetic_t table; // first, so that a pointer to it leads here
    mpfr_t zero, one, minus_one;
    mp_limb_t half;
    mpfr_flags_t flags; // that any thread has raised
    blis_mpfr_copy_t scalars[2];
    int scalar_count;
} blis_mpfr_t;

// The calling thread's way into that range, and back.
void blis_mpfr_widen(casc_saved_t* saved);
void blis_mpfr_restore(const casc_saved_t* saved);

void blis_mpfr_begin(blis_mpfr_t* self);

// The arithmetic's `dot`, on terms as in blis_mpfr_sum.
void blis_mpfr_dot(const blis_mpfr_t* self, mpfr_srcptr alpha, const casc_terms_t* terms,
                   mpfr_srcptr beta, mpfr_ptr c);

// A copy of one of the call's two scalars, which may be an entry of its output. 1 and -1 become the
// arithmetic's own constants, which are faster.
mpfr_srcptr blis_mpfr_scalar(blis_mpfr_t* self, mpfr_srcptr x);

// If the call succeeded, brings its output into the caller's exponent range, and raises its flags
// in the calling thread. Frees the scalars, and returns `error`.
err_t blis_mpfr_end(blis_mpfr_t* self, err_t error, const casc_mat_t* output);

#pragma GCC visibility pop

#endif
