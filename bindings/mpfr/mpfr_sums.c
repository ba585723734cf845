// Terms are summed in units of the largest. Short finite ones are multiplied exactly and added in
// fixed point, which spares each MPFR's two roundings and is up to twice as fast.
#include "mpfr_sums.h"

enum { GUARD_BITS = 16 };

__extension__ typedef unsigned __int128 two_limbs_t;

// The first step from p on that the masks allow, or at least the count.
static inline dim_t next_step(const casc_terms_t* terms, dim_t p)
{
    for (; terms->a_mask && p < terms->count; p = (p | 63) + 1) {
        const uint64_t both = (terms->a_mask[p >> 6] & terms->b_mask[p >> 6]) >> (p & 63);
        if (both) return p + __builtin_ctzll(both);
    }
    return p;
}

typedef struct {
    mpfr_srcptr a, b;
} pair_t;

static inline pair_t pair_at(const casc_terms_t* terms, dim_t p)
{
    return (pair_t){(mpfr_srcptr)(terms->a + p * terms->a_stride),
                    (mpfr_srcptr)(terms->b + p * terms->b_stride)};
}

static inline bool is_regular(pair_t x)
{
    return mpfr_regular_p(x.a) && mpfr_regular_p(x.b);
}

static inline bool is_special(pair_t x)
{
    return mpfr_inf_p(x.a) || mpfr_nan_p(x.a) || mpfr_inf_p(x.b) || mpfr_nan_p(x.b);
}

// How far a regular term's exponent lies below `top`. That may take all 64 bits.
static inline uint64_t drop_of(pair_t x, mpfr_exp_t top)
{
    return (uint64_t)top - (uint64_t)(mpfr_get_exp(x.a) + mpfr_get_exp(x.b));
}

static inline mp_size_t limbs_for(mpfr_prec_t bits)
{
    return (bits + 63) >> 6;
}

// ---- Fixed point ----

// Returns the limbs of the product of two significands.
static inline mp_size_t multiply(mp_limb_t* to, pair_t x)
{
    const mp_limb_t *a = mpfr_custom_get_significand(x.a), *b = mpfr_custom_get_significand(x.b);
    const mp_size_t m = limbs_for(mpfr_get_prec(x.a)), n = limbs_for(mpfr_get_prec(x.b));
    if (m + n == 2) {
        const two_limbs_t product = (two_limbs_t)*a * *b;
        to[0] = (mp_limb_t)product;
        to[1] = (mp_limb_t)(product >> 64);
    } else if (m >= n) {
        mpn_mul(to, a, m, b, n);
    } else {
        mpn_mul(to, b, n, a, m);
    }
    return m + n;
}

static inline mp_limb_t limb_of(const mp_limb_t* x, mp_size_t count, mp_size_t index)
{
    return (size_t)index < (size_t)count ? x[index] : 0;
}

// Adds a term, cut off below the sum's last place. The sum is in two's complement, with one limb
// before the point and `places` after it. Notes whether anything was cut off.
static inline void add_fixed(mp_limb_t* sum, mp_size_t places, pair_t x, uint64_t drop, bool* cut)
{
    if (drop >= 64 * (uint64_t)places) {
        *cut = true;
        return;
    }
    mp_limb_t product[2 * BLIS_MPFR_SHORT_LIMBS];
    const mp_size_t count = multiply(product, x), first = count - places + (mp_size_t)(drop >> 6);
    const unsigned shift = drop & 63;
    mp_limb_t low = limb_of(product, count, first);
    if (!*cut) {
        *cut = low << 1 << (63 - shift) != 0;
        for (mp_size_t l = 0; l < first; l++)
            *cut |= limb_of(product, count, l) != 0;
    }
    const mp_limb_t sign = -(mp_limb_t)(mpfr_signbit(x.a) != mpfr_signbit(x.b));
    two_limbs_t carry = sign & 1;
    for (mp_size_t l = 0; l <= places; l++) {
        const mp_limb_t high = limb_of(product, count, first + l + 1);
        carry += (two_limbs_t)sum[l] + ((low >> shift | high << 1 << (63 - shift)) ^ sign);
        sum[l] = (mp_limb_t)carry;
        carry >>= 64;
        low = high;
    }
}

// A term loses less than 2^-(bits + GUARD_BITS), where the largest is at least 1/4.
static void sum_in_fixed_point(blis_mpfr_sum_t* sum, const casc_terms_t* terms, mp_size_t places)
{
    mp_limb_t* x = sum->limbs;
    memset(x, 0, (size_t)(places + 1) * sizeof *x);
    bool cut = false;
    for (dim_t p = next_step(terms, 0); p < terms->count; p = next_step(terms, p + 1)) {
        const pair_t pair = pair_at(terms, p);
        if (is_regular(pair)) add_fixed(x, places, pair, drop_of(pair, sum->shift), &cut);
    }
    if (cut) mpfr_set_inexflag();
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
static void sum_in_mpfr(blis_mpfr_sum_t* sum, const casc_terms_t* terms, mpfr_prec_t bits)
{
    const mpfr_prec_t for_depth = (mpfr_prec_t)2 * (64 - __builtin_clzll((uint64_t)terms->count));
    mpfr_t term;
    mpfr_inits2(bli_max(bits, for_depth + GUARD_BITS), sum->value, term, (mpfr_ptr)NULL);
    mpfr_set_zero(sum->value, 1);
    const bool apart = labs(sum->shift) > BLIS_MPFR_MODERATE;
    for (dim_t p = next_step(terms, 0); p < terms->count; p = next_step(terms, p + 1)) {
        const pair_t x = pair_at(terms, p);
        if (!is_regular(x) && !is_special(x)) continue;
        const uint64_t drop = is_regular(x) ? drop_of(x, sum->shift) : 0;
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

void blis_mpfr_sum(blis_mpfr_sum_t* sum, const casc_terms_t* terms, mpfr_prec_t bits)
{
    const casc_terms_t t = *terms;
    mpfr_exp_t top = LONG_MIN;
    mpfr_prec_t longest = bits;
    bool special = false;
    for (dim_t p = next_step(&t, 0); p < t.count; p = next_step(&t, p + 1)) {
        const pair_t x = pair_at(&t, p);
        if (is_regular(x)) {
            top = bli_max(top, mpfr_get_exp(x.a) + mpfr_get_exp(x.b));
            longest = bli_max(longest, bli_max(mpfr_get_prec(x.a), mpfr_get_prec(x.b)));
        } else {
            special |= is_special(x);
        }
    }
    sum->shift = top == LONG_MIN ? 0 : top;
    sum->is_allocated = special || limbs_for(longest) > BLIS_MPFR_SHORT_LIMBS;
    if (sum->is_allocated)
        sum_in_mpfr(sum, &t, bits);
    else
        sum_in_fixed_point(sum, &t, limbs_for(bits + GUARD_BITS));
}
