// Terms are summed in units of the largest. Short finite ones are multiplied and added in fixed
// point, which spares each MPFR's two roundings and is several times as fast.
#include "mpfr_sums.h"
#include "mpfr_flat.h"

#define INLINE static inline __attribute__((always_inline))

enum { GUARD_BITS = 16, AHEAD = 12 };

// The first step from p on that the masks allow, or at least the count.
static inline dim_t next_step(const casc_terms_t* terms, dim_t p)
{
    for (; terms->a_mask && p < terms->count; p = (p | 63) + 1) {
        const uint64_t both = (terms->a_mask[p >> 6] & terms->b_mask[p >> 6]) >> (p & 63);
        if (both) return p + __builtin_ctzll(both);
    }
    return p;
}

// What fixed point needs of a term. The rest counts only if it is regular.
typedef struct {
    bool is_regular, is_negative;
    mpfr_exp_t exp;
    const mp_limb_t* words[2];
    mpfr_prec_t bits[2];
} term_t;

INLINE term_t term_at(const casc_terms_t* terms, bool is_flat, dim_t p)
{
    const void *first = terms->a + p * terms->a_stride, *second = terms->b + p * terms->b_stride;
    if (is_flat) {
        const casc_float_t *a = first, *b = second;
        return (term_t){((a->kind ^ BLIS_CASC_FLOAT_REGULAR) |
                         (b->kind ^ BLIS_CASC_FLOAT_REGULAR)) <= BLIS_CASC_FLOAT_NEGATIVE,
                        (a->kind ^ b->kind) & BLIS_CASC_FLOAT_NEGATIVE,
                        a->exp + b->exp,
                        {(const mp_limb_t*)(a + 1), (const mp_limb_t*)(b + 1)},
                        {terms->a_bits, terms->b_bits}};
    }
    mpfr_srcptr a = first, b = second;
    if (!mpfr_regular_p(a) || !mpfr_regular_p(b)) return (term_t){0};
    return (term_t){true,
                    mpfr_signbit(a) != mpfr_signbit(b),
                    mpfr_get_exp(a) + mpfr_get_exp(b),
                    {mpfr_custom_get_significand(a), mpfr_custom_get_significand(b)},
                    {mpfr_get_prec(a), mpfr_get_prec(b)}};
}

// Its factors as MPFR's numbers.
typedef struct {
    mpfr_t a, b;
} pair_t;

static pair_t pair_at(const casc_terms_t* terms, dim_t p)
{
    const char *a = terms->a + p * terms->a_stride, *b = terms->b + p * terms->b_stride;
    if (!terms->a_bits) return (pair_t){{*(mpfr_srcptr)a}, {*(mpfr_srcptr)b}};
    pair_t x;
    blis_mpfr_view(x.a, a, terms->a_bits);
    blis_mpfr_view(x.b, b, terms->b_bits);
    return x;
}

static bool is_special(pair_t x)
{
    return !mpfr_number_p(x.a) || !mpfr_number_p(x.b);
}

// How far a regular term's exponent lies below `top`. That may take all 64 bits.
static inline uint64_t drop_of(term_t x, mpfr_exp_t top)
{
    return (uint64_t)top - (uint64_t)x.exp;
}

static inline mp_size_t words_for(mpfr_prec_t bits)
{
    return (bits + 63) >> 6;
}

// ---- Fixed point ----

// Returns the words of the product of two significands.
static inline mp_size_t multiply(mp_limb_t* to, term_t x)
{
    const mp_limb_t *a = x.words[0], *b = x.words[1];
    const mp_size_t m = words_for(x.bits[0]), n = words_for(x.bits[1]);
    if (m + n == 2) {
        const two_words_t product = (two_words_t)*a * *b;
        to[0] = (mp_limb_t)product;
        to[1] = (mp_limb_t)(product >> 64);
    } else if (m >= n) {
        mpn_mul(to, a, m, b, n);
    } else {
        mpn_mul(to, b, n, a, m);
    }
    return m + n;
}

static inline mp_limb_t word_of(const mp_limb_t* x, mp_size_t count, mp_size_t index)
{
    return (size_t)index < (size_t)count ? x[index] : 0;
}

// Adds a term, cut off below the sum's last place. The sum is in two's complement, with one word
// before the point and `places` after it. Notes whether anything was cut off.
INLINE void add_fixed(mp_limb_t* sum, mp_size_t places, term_t x, uint64_t drop, bool* cut)
{
    if (drop >= 64 * (uint64_t)places) {
        *cut = true;
        return;
    }
    mp_limb_t product[2 * BLIS_MPFR_SHORT_WORDS];
    const mp_size_t count = multiply(product, x), first = count - places + (mp_size_t)(drop >> 6);
    const unsigned shift = drop & 63;
    mp_limb_t low = word_of(product, count, first);
    if (!*cut) {
        *cut = low << 1 << (63 - shift) != 0;
        for (mp_size_t l = 0; l < first; l++)
            *cut |= word_of(product, count, l) != 0;
    }
    const mp_limb_t sign = -(mp_limb_t)x.is_negative;
    two_words_t carry = sign & 1;
    for (mp_size_t l = 0; l <= places; l++) {
        const mp_limb_t high = word_of(product, count, first + l + 1);
        carry += (two_words_t)sum[l] + ((low >> shift | high << 1 << (63 - shift)) ^ sign);
        sum[l] = (mp_limb_t)carry;
        carry >>= 64;
        low = high;
    }
}

// With n zero, the factors may have any lengths. The short way is for sums that are inexact anyway.
// Returns whether this one is.
INLINE bool add_terms(blis_mpfr_sum_t* sum, const casc_terms_t* terms, bool is_flat,
                      mp_size_t places, int n)
{
    two_words_t by_sign[2][BLIS_MPFR_SHORT_WORDS + 1];
    for (int l = 0; l <= n; l++)
        by_sign[0][l] = by_sign[1][l] = 0;
    bool cut = false;
    for (dim_t p = next_step(terms, 0); p < terms->count; p = next_step(terms, p + 1)) {
        const term_t x = term_at(terms, is_flat, p);
        if (!x.is_regular) continue;
        const uint64_t drop = drop_of(x, sum->shift);
        if (!cut) cut = n > 2 && *x.words[0] && *x.words[1];
        if (n && cut && drop < 64)
            blis_mpfr_add_short[n](by_sign[x.is_negative], x.words[0], x.words[1], (unsigned)drop);
        else
            add_fixed(sum->words, places, x, drop, &cut);
    }
    __extension__ __int128 carry = 0;
    for (int l = 0; n && l <= places; l++) {
        carry += sum->words[l];
        if (l <= n) carry += (__typeof__(carry))(by_sign[0][l] - by_sign[1][l]);
        sum->words[l] = (mp_limb_t)carry;
        carry >>= 64;
    }
    return cut;
}

// A term loses less than 2^-(bits + GUARD_BITS), where the largest is at least 1/4. `length` is the
// words of every factor, or zero if they differ.
INLINE void sum_in_fixed_point(blis_mpfr_sum_t* sum, const casc_terms_t* terms, bool is_flat,
                               mpfr_prec_t bits, int length)
{
    const int n = length > 1 && words_for(bits + GUARD_BITS + 5) <= length + 1 ? length : 0;
    const mp_size_t places = n ? n + 1 : words_for(bits + GUARD_BITS);
    mp_limb_t* x = sum->words;
    memset(x, 0, (size_t)(places + 1) * sizeof *x);
    if (add_terms(sum, terms, is_flat, places, n)) mpfr_set_inexflag();
    const bool negative = x[places] >> 63;
    if (negative) mpn_neg(x, x, places + 1);
    mp_size_t count = places + 1;
    while (count > 1 && x[count - 1] == 0)
        count--;
    const int zeros = x[count - 1] ? __builtin_clzll(x[count - 1]) : 0;
    if (zeros) mpn_lshift(x, x, count, (unsigned)zeros);
    const int kind = !x[count - 1] ? MPFR_ZERO_KIND
                     : negative    ? -MPFR_REGULAR_KIND
                                   : MPFR_REGULAR_KIND;
    mpfr_custom_init_set(sum->value, kind, 64 * (count - places) - zeros, 64 * count, x);
}

// ---- MPFR's arithmetic ----

// A term passes k roundings at most. With k^2 <= 2^bits those come to (k + 1) 2^-bits or less.
static void sum_in_mpfr(blis_mpfr_sum_t* sum, const casc_terms_t* terms, bool is_flat,
                        mpfr_prec_t bits)
{
    const mpfr_prec_t for_depth = (mpfr_prec_t)2 * (64 - __builtin_clzll((uint64_t)terms->count));
    mpfr_t term;
    mpfr_inits2(bli_max(bits, for_depth + GUARD_BITS), sum->value, term, (mpfr_ptr)NULL);
    mpfr_set_zero(sum->value, 1);
    const bool apart = labs(sum->shift) > BLIS_MPFR_MODERATE;
    for (dim_t p = next_step(terms, 0); p < terms->count; p = next_step(terms, p + 1)) {
        const term_t own = term_at(terms, is_flat, p);
        const pair_t x = pair_at(terms, p);
        if (!own.is_regular && !is_special(x)) continue;
        const uint64_t drop = own.is_regular ? drop_of(own, sum->shift) : 0;
        if (drop > BLIS_MPFR_MODERATE) {
            mpfr_set_inexflag();
            continue;
        }
        mpfr_t a, b;
        if (apart) {
            blis_mpfr_fraction(a, x.a);
            blis_mpfr_fraction(b, x.b);
            if (drop > 0) mpfr_set_exp(a, -(mpfr_exp_t)drop);
        }
        const bool first = mpfr_zero_p(sum->value);
        mpfr_mul(first ? sum->value : term, apart ? a : x.a, apart ? b : x.b, MPFR_RNDN);
        if (!first) mpfr_add(sum->value, sum->value, term, MPFR_RNDN);
    }
    if (!apart) sum->shift = 0;
    mpfr_clear(term);
}

INLINE void sum_of(blis_mpfr_sum_t* sum, const casc_terms_t* terms, bool is_flat, mpfr_prec_t bits)
{
    const casc_terms_t t = *terms;
    mpfr_exp_t top = LONG_MIN;
    mpfr_prec_t longest = 1, shortest = MPFR_PREC_MAX;
    bool special = false;
    for (dim_t p = next_step(&t, 0); p < t.count; p = next_step(&t, p + 1)) {
        // A row of a large matrix is far apart, and the hardware does not foresee it.
        if (p + AHEAD < t.count) __builtin_prefetch(t.a + (p + AHEAD) * t.a_stride);
        const term_t x = term_at(&t, is_flat, p);
        if (x.is_regular) {
            top = bli_max(top, x.exp);
            longest = bli_max(longest, bli_max(x.bits[0], x.bits[1]));
            shortest = bli_min(shortest, bli_min(x.bits[0], x.bits[1]));
        } else if (!special) {
            special = is_special(pair_at(&t, p));
        }
    }
    sum->shift = top == LONG_MIN ? 0 : top;
    sum->is_allocated = special || words_for(bli_max(longest, bits)) > BLIS_MPFR_SHORT_WORDS;
    if (sum->is_allocated)
        sum_in_mpfr(sum, &t, is_flat, bits);
    else
        sum_in_fixed_point(sum, &t, is_flat, bits,
                           words_for(shortest) == words_for(longest) ? (int)words_for(longest) : 0);
}

void blis_mpfr_sum(blis_mpfr_sum_t* sum, const casc_terms_t* terms, mpfr_prec_t bits)
{
    terms->a_bits ? sum_of(sum, terms, true, bits) : sum_of(sum, terms, false, bits);
}
