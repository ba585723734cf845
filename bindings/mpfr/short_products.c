// Each length has its own straight code, which is half as fast again as loops.
#include "short_products.h"

// Column l holds the products of words whose indices add up to n - 2 + l.
static inline __attribute__((always_inline)) void
add_short(two_words_t* sums, const mp_limb_t* a, const mp_limb_t* b, unsigned drop, int n)
{
    mp_limb_t high[BLIS_MPFR_SHORT_WORDS + 3];
    two_words_t column = 0;
#pragma GCC unroll 21
    for (int l = 0; l <= n; l++) {
        mp_limb_t carries = 0;
#pragma GCC unroll 21
        for (int i = l ? l - 1 : 0; i < n - !l; i++) {
            const two_words_t product = (two_words_t)a[i] * b[n - 2 + l - i];
            column += product;
            carries += column < product;
        }
        high[l] = (mp_limb_t)column;
        column = column >> 64 | (two_words_t)carries << 64;
    }
    high[n + 1] = (mp_limb_t)column;
    high[n + 2] = 0;

    // A multiplication shifts two words faster than most CPUs' own instruction does.
    const mp_limb_t up = drop ? (mp_limb_t)1 << (64 - drop) : 0;
#pragma GCC unroll 21
    for (int l = 0; l <= n; l++)
        sums[l] += high[l + 2] * up | high[l + 1] >> drop;
}

// clang-format off
#define LENGTHS(X) \
    X(2) X(3) X(4) X(5) X(6) X(7) X(8) X(9) X(10) X(11) X(12) X(13) X(14) X(15) X(16) X(17) X(18) X(19) X(20)
// clang-format on

#define DEFINE(n)                                                                                  \
    static void add_short_##n(two_words_t* sums, const mp_limb_t* a, const mp_limb_t* b,           \
                              unsigned drop)                                                       \
    {                                                                                              \
        add_short(sums, a, b, drop, n);                                                            \
    }
LENGTHS(DEFINE)

#define ENTRY(n) [n] = add_short_##n,
blis_mpfr_short_fn* const blis_mpfr_add_short[BLIS_MPFR_SHORT_WORDS + 1] = {LENGTHS(ENTRY)};
