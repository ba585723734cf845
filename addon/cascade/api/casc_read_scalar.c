#include "casc_read_scalar.h"
#include "casc_float_layout.h"

static bool is_zero(const casc_type_t* type, const char* at)
{
    const casc_number_t number = casc_read_number(type, at);
    return number.count == 0 && !number.special;
}

// A float's 1 and -1 become the type's own constants, which its arithmetic knows.
casc_scalar_t casc_read_long_scalar(const char* value, const casc_type_t* type)
{
    const casc_type_t* real = type->real;
    const bool is_real = !type->is_complex || is_zero(real, value + real->size);
    for (int sign = -1; type->floats && is_real && sign <= 1; sign += 2)
        if (!memcmp(value, casc_scalar(type, sign).at, (size_t)real->size))
            return casc_scalar(type, sign);
    return (casc_scalar_t){value, is_real && is_zero(real, value), value == type->one, is_real,
                           false};
}

// Neighbours are replaced by their rounded sum and its error until nothing changes, which keeps the
// value. Parts that cancel have then all become zero, while Inf and NaN stay where they are.
bool casc_parts_cancel(const double* word, int count)
{
    double x[CASC_MAX_LIMBS] = {0};
    memcpy(x, word, (size_t)count * sizeof *x);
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
    bool all_zero = true;
    for (int j = 0; j < count; j++)
        all_zero &= x[j] == 0;
    return all_zero;
}
