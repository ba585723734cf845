// The upper half of a product of two significands, for which GMP has no public call.
#ifndef SHORT_PRODUCTS_H
#define SHORT_PRODUCTS_H

#include <gmp.h>

#pragma GCC visibility push(hidden)

// Beyond so many words, MPFR's own product is the faster.
enum { BLIS_MPFR_SHORT_WORDS = 20 };

__extension__ typedef unsigned __int128 two_words_t;

// For factors of n words, adds the top n + 1 words of a*b / 2^drop to as many sums, for a drop
// below 64. That is less than n + 2 units of the last place too small. No carry passes between the
// sums.
typedef void blis_mpfr_short_fn(two_words_t* sums, const mp_limb_t* a, const mp_limb_t* b,
                                unsigned drop);

// By n, from 2.
extern blis_mpfr_short_fn* const blis_mpfr_add_short[BLIS_MPFR_SHORT_WORDS + 1];

#pragma GCC visibility pop

#endif
