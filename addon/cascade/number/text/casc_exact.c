#include "casc_exact.h"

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
    uint32_t words[(128 + exponent - x->exponent) / CASC_BIG_WORD_BITS + 1];
    casc_big_t term = {words, 0};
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
    x->negative = casc_load_part(format, element, 0) >= casc_sign_bit(format);
    x->magnitude.length = x->exponent = 0;
    for (int part = 0; part < format->parts; part++) {
        const casc_u128_t encoded = casc_load_part(format, element, part),
                          size = encoded & ~casc_sign_bit(format);
        // The significand's leading bit, if it has one, counts 1 in the exponent field.
        const int binades = (int)casc_max((dim_t)(size >> fraction_bits) - 1, 0);
        if (size >= casc_infinity(format))
            add_special(x, encoded != size, size << (128 - fraction_bits));
        else if (x->kind == CASC_FINITE)
            casc_exact_add(x, encoded != size, size - ((casc_u128_t)binades << fraction_bits),
                           casc_min_exponent(format) + binades);
    }
}

// Takes the nearest part away from x, which is finite and not zero, and returns the encoding of its
// magnitude. That may be Inf.
static casc_u128_t take_part(casc_exact_t* x, const casc_format_t* format)
{
    const int top = casc_big_bits(&x->magnitude) + x->exponent;
    if (top > casc_max_exponent(format)) return casc_infinity(format);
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
    const casc_u128_t sign = x->negative ? casc_sign_bit(format) : 0;
    casc_u128_t size = casc_infinity(format);
    if (x->kind == CASC_NOT_A_NUMBER)
        size |= (x->payload | casc_bit(127)) >> (129 - format->precision); // a quiet one
    else if (x->kind == CASC_FINITE)
        size = x->magnitude.length ? take_part(x, format) : 0;
    casc_store_part(format, element, 0, sign | size);

    const bool finite = size < casc_infinity(format);
    for (int part = 1; part < format->parts; part++) {
        const bool negative = x->negative;
        size = finite && x->magnitude.length ? take_part(x, format) : 0;
        casc_store_part(format, element, part,
                        size && negative ? casc_sign_bit(format) | size : size);
    }
}

// Whether finite doubles are already what casc_exact_to_element makes of their sum. They are if
// each is zero, or less than half the gap below the one before: those after it cannot then bring it
// up to that half.
static bool are_settled(const char* doubles, int count)
{
    enum { FRACTION_BITS = DBL_MANT_DIG - 1, INFINITE_FIELD = 0x7ff };
    int limit = INFINITE_FIELD;
    for (int part = 0; part < count; part++) {
        uint64_t size = 0;
        memcpy(&size, doubles + part * sizeof size, sizeof size);
        size &= INT64_MAX;
        if (size && (int)(size >> FRACTION_BITS) >= limit) return false;
        limit = size ? (int)((size - 1) >> FRACTION_BITS) - DBL_MANT_DIG : 0;
    }
    return true;
}

void casc_convert_element(const casc_format_t* from, const void* in, const casc_format_t* to,
                          void* out)
{
    // Nearly every sum of doubles only gains or loses parts, which needs no long arithmetic.
    if (from->bits == 64 && to->bits == 64 && are_settled(in, from->parts)) {
        for (int part = 0; part < to->parts; part++) {
            uint64_t encoded = 0;
            if (part < from->parts)
                memcpy(&encoded, (const char*)in + part * sizeof encoded, sizeof encoded);
            if (part > 0 && !(encoded & INT64_MAX)) encoded = 0;
            memcpy((char*)out + part * sizeof encoded, &encoded, sizeof encoded);
        }
        return;
    }
    uint32_t words[casc_exact_words(from)];
    casc_exact_t x = {.magnitude.word = words};
    casc_exact_from_element(&x, from, in);
    casc_exact_to_element(&x, to, out);
}

bool casc_same_element(const casc_format_t* format, const void* a, const void* b)
{
    for (int part = 0; part < format->parts; part++) {
        const casc_u128_t x = casc_load_part(format, a, part), y = casc_load_part(format, b, part);
        if (x != y && (part == 0 || (x | y) != casc_sign_bit(format))) return false;
    }
    return true;
}
