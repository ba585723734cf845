#include "casc_scalar.h"

const void* casc_one(const casc_type_t* type, bool negative)
{
    static const double parts[2][2 * CASC_MAX_LIMBS] = {{1}, {-1}};
    static const uint64_t binary128[2][2 * CASC_MAX_LIMBS] = {{0, (uint64_t)0x3fff << 48},
                                                              {0, (uint64_t)0xbfff << 48}};
    return type->encoding == CASC_PARTS ? (const void*)parts[negative] : binary128[negative];
}

// Exact sums of neighbours, until none changes anything.
bool casc_parts_cancel(const double* word, int count)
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

// Only types of parts have a complex form.
casc_scalar_t casc_conjugate(casc_scalar_t s, const casc_type_t* type)
{
    for (int w = 0; w < type->words; w++)
        s.imag[w] = -s.imag[w];
    return s;
}
