#include "casc_exact.h"

const casc_format_t casc_format_dd = {2, 64, DBL_MANT_DIG}, casc_format_q = {1, 128, 113};

static casc_u128_t bit(int n)
{
    return (casc_u128_t)1 << n;
}

static casc_u128_t sign_bit(const casc_format_t* format)
{
    return bit(format->bits - 1);
}

// The encoding of Inf. Those of finite magnitudes are below it, in order, and those of NaNs above.
static casc_u128_t infinity(const casc_format_t* format)
{
    return sign_bit(format) - bit(format->precision - 1);
}

static casc_u128_t load_part(const casc_format_t* format, const void* element, int part)
{
    const size_t size = (size_t)format->bits / 8;
    casc_u128_t word = 0;
    memcpy(&word, (const char*)element + (size_t)part * size, size);
    return word;
}

static void store_part(const casc_format_t* format, void* element, int part, casc_u128_t word)
{
    const size_t size = (size_t)format->bits / 8;
    memcpy((char*)element + (size_t)part * size, &word, size);
}

void casc_exact_add(casc_exact_t* x, bool negative, casc_u128_t significand, int exponent)
{
    if (significand == 0) return;
    if (x->magnitude.length == 0) {
        casc_big_set(&x->magnitude, significand);
        x->negative = negative;
        x->exponent = exponent;
        return;
    }
    if (exponent < x->exponent) {
        casc_big_times_pow2(&x->magnitude, x->exponent - exponent);
        x->exponent = exponent;
    }
    uint32_t limbs[(128 + exponent - x->exponent) / CASC_LIMB_BITS + 1];
    casc_big_t term = {limbs, 0};
    casc_big_set(&term, significand);
    casc_big_times_pow2(&term, exponent - x->exponent);
    if (negative == x->negative) {
        casc_big_add(&x->magnitude, &term);
    } else {
        x->negative ^= casc_big_distance(&x->magnitude, &term);
        x->negative &= x->magnitude.length > 0;
    }
}

// Adds Inf, or a NaN if the payload is not zero. The first NaN stays.
static void add_special(casc_exact_t* x, bool negative, casc_u128_t payload)
{
    if (x->kind == CASC_NOT_A_NUMBER) return;
    const bool opposed = !payload && x->kind == CASC_INFINITE && x->negative != negative;
    x->kind = payload || opposed ? CASC_NOT_A_NUMBER : CASC_INFINITE;
    x->negative = negative && !opposed;
    x->payload = payload;
}

void casc_exact_from_element(casc_exact_t* x, const casc_format_t* format, const void* element)
{
    const int fraction_bits = format->precision - 1;
    x->kind = CASC_FINITE;
    x->negative = load_part(format, element, 0) >= sign_bit(format);
    x->magnitude.length = x->exponent = 0;
    for (int part = 0; part < format->parts; part++) {
        const casc_u128_t word = load_part(format, element, part), size = word & ~sign_bit(format);
        // The significand's leading bit, if it has one, counts 1 in the exponent field.
        const int binades = (int)casc_max((dim_t)(size >> fraction_bits) - 1, 0);
        if (size >= infinity(format))
            add_special(x, word != size, size << (128 - fraction_bits));
        else if (x->kind == CASC_FINITE)
            casc_exact_add(x, word != size, size - ((casc_u128_t)binades << fraction_bits),
                           casc_min_exponent(format) + binades);
    }
}

// Takes the nearest part away from x, which is finite and not zero, and returns the encoding of its
// magnitude. That may be Inf.
static casc_u128_t take_part(casc_exact_t* x, const casc_format_t* format)
{
    const int top = casc_big_bits(&x->magnitude) + x->exponent;
    if (top > casc_max_exponent(format)) return infinity(format);
    const int ulp = (int)casc_max(top - format->precision, casc_min_exponent(format));
    if (ulp < x->exponent) {
        casc_big_times_pow2(&x->magnitude, x->exponent - ulp);
        x->exponent = ulp;
    }
    bool above = false;
    const casc_u128_t significand = casc_big_take_nearest(&x->magnitude, ulp - x->exponent, &above);
    x->negative ^= above;
    // A significand that was rounded up to 2^precision carries into the exponent field.
    return ((casc_u128_t)(ulp - casc_min_exponent(format)) << (format->precision - 1)) +
           significand;
}

void casc_exact_to_element(casc_exact_t* x, const casc_format_t* format, void* element)
{
    const casc_u128_t sign = x->negative ? sign_bit(format) : 0;
    casc_u128_t size = infinity(format);
    if (x->kind == CASC_NOT_A_NUMBER)
        size |= (x->payload | bit(127)) >> (129 - format->precision); // a quiet one
    else if (x->kind == CASC_FINITE)
        size = x->magnitude.length ? take_part(x, format) : 0;
    store_part(format, element, 0, sign | size);

    const bool finite = size < infinity(format);
    for (int part = 1; part < format->parts; part++) {
        const bool negative = x->negative;
        size = finite && x->magnitude.length ? take_part(x, format) : 0;
        store_part(format, element, part, size && negative ? sign_bit(format) | size : size);
    }
}

bool casc_same_element(const casc_format_t* format, const void* a, const void* b)
{
    for (int part = 0; part < format->parts; part++) {
        const casc_u128_t x = load_part(format, a, part), y = load_part(format, b, part);
        if (x != y && (part == 0 || (x | y) != sign_bit(format))) return false;
    }
    return true;
}
