#include "casc_moduli.h"
#include "casc_engine.h"

// For each size of residue: from the first modulus down, every number coprime to those before it.
static int sequence[2][CASC_MAX_MODULI];

static void find_sequences(void)
{
    for (int size = 0; size < 2; size++) {
        int candidate = size == 0 ? CASC_FIRST_BYTE_MODULUS : CASC_FIRST_WORD_MODULUS;
        for (int found = 0; found < CASC_MAX_MODULI; candidate--) {
            int coprime = 0;
            while (coprime < found &&
                   casc_gcd((uint64_t)candidate, (uint64_t)sequence[size][coprime]) == 1)
                coprime++;
            if (coprime == found) sequence[size][found++] = candidate;
        }
    }
}

static const int* moduli_for(int residue_bytes)
{
    static bli_pthread_once_t once = BLIS_PTHREAD_ONCE_INIT;
    bli_pthread_once(&once, find_sequences);
    return sequence[residue_bytes - 1];
}

int casc_moduli_count(int residue_bytes, int bits)
{
    const int* p = moduli_for(residue_bytes);
    int count = 0;
    // The last factor keeps every product below 0.499 P, as reconstruction requires.
    const double needed =
        casc_pow2(bits + 1) * CASC_NORM_ALLOWANCE * CASC_NORM_ALLOWANCE * (1 + 0x1p-7);
    for (double product = 1; product < needed; count++)
        product *= p[count];
    return count;
}

// A natural number in digits of CASC_DIGIT_BITS bits, lowest first.
typedef struct {
    int64_t digit[CASC_MAX_DIGITS];
} big_t;

#define RADIX ((int64_t)1 << CASC_DIGIT_BITS)

static big_t big_times(big_t x, int factor)
{
    int64_t carry = 0;
    for (int d = 0; d < CASC_MAX_DIGITS; d++) {
        carry += x.digit[d] * factor;
        x.digit[d] = carry % RADIX;
        carry /= RADIX;
    }
    return x;
}

// Replaces *x by the quotient, and returns the remainder.
static int big_divide(big_t* x, int divisor)
{
    int64_t rest = 0;
    for (int d = CASC_MAX_DIGITS - 1; d >= 0; d--) {
        rest = rest * RADIX + x->digit[d];
        x->digit[d] = rest / divisor;
        rest %= divisor;
    }
    return (int)rest;
}

// Digits of at most RADIX / 2 in magnitude.
static void signed_digits(big_t x, double to[CASC_MAX_DIGITS])
{
    int64_t carry = 0;
    for (int d = 0; d < CASC_MAX_DIGITS; d++) {
        const int64_t digit = x.digit[d] + carry;
        carry = digit > RADIX / 2;
        to[d] = (double)(digit - carry * RADIX);
    }
}

// By Euclid's algorithm, in [0, p).
static int inverse_modulo(int x, int p)
{
    int rest = p, factor = 0, next_factor = 1;
    while (x != 0) {
        const int quotient = rest / x, next_rest = rest % x,
                  after = factor - quotient * next_factor;
        rest = x;
        x = next_rest;
        factor = next_factor;
        next_factor = after;
    }
    return factor < 0 ? factor + p : factor;
}

static void init_modulus(casc_modulus_t* m, int p, big_t product)
{
    m->p = p;
    m->inverse = 1.0 / p;
    int64_t place = 1;
    for (int piece = 0; piece < CASC_MAX_PIECES; piece++) {
        m->piece_weight[piece] = (double)(place > p / 2 ? place - p : place);
        place = (place << (piece == 0 ? CASC_LOW_PIECE_BITS : CASC_PIECE_BITS)) % p;
    }
    big_divide(&product, p);
    big_t copy = product;
    signed_digits(big_times(product, inverse_modulo(big_divide(&copy, p), p)), m->weight);
}

void casc_moduli_init(casc_moduli_t* moduli, int residue_bytes, int count)
{
    const int* p = moduli_for(residue_bytes);
    big_t product = {{1}};
    double rounded = 1;
    for (int i = 0; i < count; i++) {
        product = big_times(product, p[i]);
        rounded *= p[i];
    }
    moduli->count = count;
    // P is below half of the digits' range, so its signed digits need no more of them.
    moduli->digits =
        (int)casc_max(casc_ceil_div(ilogb(rounded) + 2, CASC_DIGIT_BITS), CASC_MIN_DIGITS);
    moduli->inverse = casc_pow2((moduli->digits - 3) * CASC_DIGIT_BITS) / rounded;
    signed_digits(product, moduli->product);
    for (int i = 0; i < count; i++)
        init_modulus(&moduli->modulus[i], p[i], product);
}
