// With P = casc_deciding_places, all numbers that lie strictly between two neighbouring multiples
// of 2^-P round alike in every part. So a numeral is cut to such a multiple, and if that dropped
// anything, one further bit of 1 stands for it. Digits beyond place P count only by being there.
#include "casc_numeral.h"

// x := the integer that the numeral's first `count` digits spell.
static void read_digits(casc_big_t* x, const casc_numeral_t* numeral, int count)
{
    const uint32_t base = numeral->hexadecimal ? 16 : 10;
    const char* digit = numeral->digits;
    while (count > 0) {
        uint32_t group = 0, scale = 1;
        for (; count > 0 && scale <= UINT32_MAX / base; count--, scale *= base) {
            digit += *digit == '.';
            group = group * base + (uint32_t)casc_digit_value(*digit++);
        }
        casc_big_multiply_add(x, scale, group);
    }
}

// These two return whether they cut anything off. They first clamp the exponent to a range at whose
// ends any digits overflow, or lie below 2^-P and round to zero.

static bool cut_hexadecimal(casc_exact_t* x, const casc_numeral_t* numeral,
                            const casc_format_t* format)
{
    const int places = casc_deciding_places(format);
    const int first =
        (int)casc_max(-places - 4, casc_min(numeral->exponent, casc_max_exponent(format)));
    const int count = (int)casc_min(numeral->count, (first + places + 7) / 4);
    read_digits(&x->magnitude, numeral, count);
    x->exponent = first - 4 * (count - 1);
    return count < numeral->count;
}

static bool cut_decimal(casc_exact_t* x, const casc_numeral_t* numeral, const casc_format_t* format)
{
    const int places = casc_deciding_places(format);
    const int first =
        (int)casc_max(-places, casc_min(numeral->exponent, casc_max_decimal_exponent(format)));
    const int count = (int)casc_min(numeral->count, first + places + 1), last = first - (count - 1);
    read_digits(&x->magnitude, numeral, count);
    if (last >= 0) {
        casc_big_times_pow5(&x->magnitude, last);
        x->exponent = last;
        return false;
    }
    casc_big_times_pow2(&x->magnitude, places + last);
    x->exponent = -places;
    return casc_big_over_pow5(&x->magnitude, -last) || count < numeral->count;
}

void casc_numeral_to_element(const casc_numeral_t* numeral, const casc_format_t* format,
                             void* element)
{
    uint32_t words[casc_exact_words(format)];
    casc_exact_t x = {
        .kind = numeral->kind, .negative = numeral->negative, .magnitude.word = words};
    if (numeral->count > 0 &&
        (numeral->hexadecimal ? cut_hexadecimal : cut_decimal)(&x, numeral, format)) {
        casc_big_multiply_add(&x.magnitude, 2, 1);
        x.exponent--;
    }
    casc_exact_to_element(&x, format, element);
}
