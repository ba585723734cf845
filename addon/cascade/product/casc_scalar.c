#include "casc_scalar.h"

const void* casc_one(const casc_type_t* type, bool negative)
{
    static const double parts[2][2 * CASC_MAX_LIMBS] = {{1}, {-1}};
    static const uint64_t binary128[2][2 * CASC_MAX_LIMBS] = {{0, (uint64_t)0x3fff << 48},
                                                              {0, (uint64_t)0xbfff << 48}};
    return type->encoding == CASC_PARTS ? (const void*)parts[negative] : binary128[negative];
}

// Whether parts add up to zero: exact sums of neighbours, until none changes anything.
static bool parts_cancel(const double* word, int count)
{
    double x[CASC_MAX_LIMBS];
    memcpy(x, word, sizeof x);
    for (bool changed = true; changed;) {
        changed = false;
        for (int j = count - 2; j >= 0; j--) {
            const bool ordered = fabs(x[j]) >= fabs(x[j + 1]);
            const double large = x[j + !ordered], small = x[j + ordered], sum = large + small;
            changed |= sum != x[j] && isfinite(sum);
            if (!isfinite(sum)) continue;
            x[j] = sum;
            x[j + 1] = small - (sum - large);
        }
    }
    return x[0] == 0 && x[1] == 0;
}

bool casc_is_zero(const double word[CASC_MAX_LIMBS], const casc_type_t* type)
{
    if (type->encoding == CASC_PARTS)
        return type->words <= 2 ? word[0] + word[1] == 0 : parts_cancel(word, type->words);
    uint64_t bits[2];
    memcpy(bits, word, sizeof bits);
    return (bits[0] | bits[1] << 1) == 0;
}

static void read_words(double to[CASC_MAX_LIMBS], const char* from, const casc_type_t* type)
{
    for (ptrdiff_t w = 0; w < CASC_MAX_LIMBS; w++)
        if (w < type->words) memcpy(&to[w], from + 8 * w, sizeof(double));
}

casc_scalar_t casc_scalar(const void* value, const casc_type_t* type, bool is_complex)
{
    casc_scalar_t s = {.is_real = true};
    read_words(s.real, value, type);
    if (is_complex) {
        read_words(s.imag, (const char*)value + casc_type_size(type), type);
        s.is_real = casc_is_zero(s.imag, type);
    }
    s.is_zero = s.is_real && casc_is_zero(s.real, type);
    const double* w = s.real;
    s.is_one = s.is_real && (type->encoding == CASC_PARTS
                                 ? w[0] == 1 && w[1] == 0 && w[2] == 0 && w[3] == 0
                                 : memcmp(value, casc_one(type, false), 2 * sizeof(double)) == 0);
    return s;
}

// Only types of parts have a complex form.
casc_scalar_t casc_conjugate(casc_scalar_t s, const casc_type_t* type)
{
    for (int w = 0; w < type->words; w++)
        s.imag[w] = -s.imag[w];
    return s;
}
