#include "casc_magnitude.h"
#include "casc_exact.h"

void casc_magnitude_of(const casc_format_t* format, const void* x, void* magnitude)
{
    // Only once the parts are normalised does the first have the sign of their sum.
    if (format->parts > 1)
        casc_convert_element(format, x, format, magnitude);
    else
        casc_store_part(format, magnitude, 0, casc_load_part(format, x, 0));
    if (casc_load_part(format, magnitude, 0) & casc_sign_bit(format))
        casc_negate_element(format, magnitude);
}

// An integer that has the order of the part's value, and is the same for both zeros.
static casc_u128_t rank(const casc_format_t* format, const void* element, int part)
{
    const casc_u128_t word = casc_load_part(format, element, part), sign = casc_sign_bit(format);
    return word & sign ? sign - (word ^ sign) : sign + word;
}

// Rounding is monotonic, so the first parts that differ decide.
bool casc_magnitude_exceeds(const casc_format_t* format, const void* a, const void* b)
{
    // A NaN ranks above Inf, so if b is one, no a that passes here exceeds it.
    if (casc_load_part(format, a, 0) > casc_infinity(format)) return false;
    for (int part = 0; part < format->parts; part++) {
        const casc_u128_t x = rank(format, a, part), y = rank(format, b, part);
        if (x != y) return x > y;
    }
    return false;
}
