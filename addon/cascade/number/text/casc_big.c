#include "casc_big.h"

// The largest power of five in a word.
enum { FIVES = 13, POW5 = 1220703125 };

static uint32_t word_at(const casc_big_t* x, int i)
{
    return i < x->length ? x->word[i] : 0;
}

static void trim(casc_big_t* x)
{
    while (x->length > 0 && x->word[x->length - 1] == 0)
        x->length--;
}

static void append(casc_big_t* x, casc_u128_t high)
{
    for (; high != 0; high >>= CASC_BIG_WORD_BITS)
        x->word[x->length++] = (uint32_t)high;
}

void casc_big_set(casc_big_t* x, casc_u128_t value)
{
    x->length = 0;
    append(x, value);
}

int casc_big_bits(const casc_big_t* x)
{
    return x->length ? x->length * CASC_BIG_WORD_BITS - __builtin_clz(x->word[x->length - 1]) : 0;
}

void casc_big_multiply_add(casc_big_t* x, uint32_t factor, uint32_t addend)
{
    uint64_t carry = addend;
    for (int i = 0; i < x->length; i++, carry >>= CASC_BIG_WORD_BITS) {
        carry += (uint64_t)x->word[i] * factor;
        x->word[i] = (uint32_t)carry;
    }
    append(x, carry);
}

void casc_big_times_pow2(casc_big_t* x, int n)
{
    if (n % CASC_BIG_WORD_BITS) casc_big_multiply_add(x, (uint32_t)1 << n % CASC_BIG_WORD_BITS, 0);
    const int words = x->length ? n / CASC_BIG_WORD_BITS : 0;
    if (words == 0) return;
    memmove(x->word + words, x->word, (size_t)x->length * sizeof *x->word);
    memset(x->word, 0, (size_t)words * sizeof *x->word);
    x->length += words;
}

void casc_big_times_pow5(casc_big_t* x, int n)
{
    for (; n >= FIVES; n -= FIVES)
        casc_big_multiply_add(x, POW5, 0);
    uint32_t factor = 1;
    for (; n > 0; n--)
        factor *= 5;
    casc_big_multiply_add(x, factor, 0);
}

// Inlined, so that the compiler sees a constant divisor, and multiplies instead.
static inline uint32_t divide(casc_big_t* x, uint32_t divisor)
{
    uint64_t rest = 0;
    for (int i = x->length - 1; i >= 0; i--) {
        rest = rest << CASC_BIG_WORD_BITS | x->word[i];
        x->word[i] = (uint32_t)(rest / divisor);
        rest %= divisor;
    }
    trim(x);
    return (uint32_t)rest;
}

bool casc_big_over_pow5(casc_big_t* x, int n)
{
    const int steps = (n + FIVES - 1) / FIVES;
    casc_big_times_pow5(x, steps * FIVES - n);
    bool remainder = false;
    for (int step = 0; step < steps; step++)
        remainder |= divide(x, POW5) != 0;
    return remainder;
}

uint32_t casc_big_over_billion(casc_big_t* x)
{
    return divide(x, 1000000000);
}

void casc_big_add(casc_big_t* x, const casc_big_t* y)
{
    const int length = (int)casc_max(x->length, y->length);
    uint64_t carry = 0;
    for (int i = 0; i < length; i++, carry >>= CASC_BIG_WORD_BITS) {
        carry += (uint64_t)word_at(x, i) + word_at(y, i);
        x->word[i] = (uint32_t)carry;
    }
    x->length = length;
    append(x, carry);
}

// x := 2^(32 length) - x, where x is not zero and may have leading zeros.
static void negate(casc_big_t* x)
{
    bool borrow = false;
    for (int i = 0; i < x->length; i++) {
        const uint32_t word = x->word[i];
        x->word[i] = 0 - word - borrow;
        borrow |= word != 0;
    }
}

bool casc_big_distance(casc_big_t* x, const casc_big_t* y)
{
    const int length = (int)casc_max(x->length, y->length);
    bool borrow = false;
    for (int i = 0; i < length; i++) {
        const uint64_t difference = (uint64_t)word_at(x, i) - word_at(y, i) - borrow;
        x->word[i] = (uint32_t)difference;
        borrow = difference >> 63;
    }
    x->length = length;
    if (borrow) negate(x);
    trim(x);
    return borrow;
}

// Whether x is a power of two, if it is not zero.
static bool has_one_bit(const casc_big_t* x)
{
    for (int i = 0; i < x->length - 1; i++)
        if (x->word[i]) return false;
    const uint32_t top = x->word[x->length - 1];
    return (top & (top - 1)) == 0;
}

casc_u128_t casc_big_take_nearest(casc_big_t* x, int n, bool* above)
{
    *above = false;
    // Word `cut` holds bit n, and so straddles the quotient and the remainder.
    const int cut = n / CASC_BIG_WORD_BITS, shift = n % CASC_BIG_WORD_BITS;
    const uint32_t below_n = ((uint32_t)1 << shift) - 1;
    casc_u128_t quotient = 0;
    for (int i = x->length - 1; i > cut; i--)
        quotient = quotient << CASC_BIG_WORD_BITS | x->word[i];
    quotient = quotient << (CASC_BIG_WORD_BITS - shift) | word_at(x, cut) >> shift;
    if (x->length > cut) {
        x->word[cut] &= below_n;
        x->length = cut + 1;
        trim(x);
    }

    const bool half_or_more = x->length > 0 && casc_big_bits(x) == n;
    if (!half_or_more || (quotient % 2 == 0 && has_one_bit(x))) return quotient;
    negate(x);
    if (shift) x->word[cut] &= below_n;
    trim(x);
    *above = true;
    return quotient + 1;
}
