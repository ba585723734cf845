// Sizes in FP64 decide nearly every comparison. The type's own arithmetic has the close ones.
#include "casc_pivot.h"
#include "casc_real.h"
#include "casc_scaling.h"

enum { CHUNK = 256 };

// Squares of moduli that differ by more than this are ordered rightly in FP64.
#define CLOSE 0x1p-48

// Over 2^shift, which keeps a complex number's from leaving the range.
static casc_real_t modulus(casc_window_t column, dim_t i, double shift)
{
    const casc_real_t re = casc_get(column, i, 0);
    if (!column.is_complex) return casc_magnitude(re);
    return casc_hypot(casc_times_pow2(re, -shift),
                      casc_times_pow2(casc_get(casc_parts(column, 1), i, 0), -shift));
}

// The first of the largest, or the first that is not finite. Sets *was_close if FP64 could not
// tell.
static dim_t largest(casc_window_t column, double top, bool* was_close)
{
    const double shift = fabs(top) > 400 && top != CASC_EXP_OF_SPECIAL ? top : 0;
    double values[2 * CHUNK + CASC_MARGIN], best = 0;
    dim_t index = 0;
    for (dim_t row = 0; row < column.m; row += CHUNK) {
        const casc_window_t part = casc_rows(column, row, casc_min(CHUNK, column.m - row));
        casc_round_column(part, shift, values);
        for (dim_t i = 0; i < part.m; i++) {
            const double re = values[i << part.is_complex],
                         im = part.is_complex ? values[2 * i + 1] : 0, size = re * re + im * im;
            if (size <= best * (1 - CLOSE)) continue;
            if (!isfinite(size)) return row + i;
            if (size < best * (1 + CLOSE)) {
                *was_close = true;
                if (casc_sign(casc_minus(modulus(part, i, shift), modulus(column, index, shift))) <=
                    0)
                    continue;
            }
            best = size;
            index = row + i;
        }
    }
    return index;
}

// Four limbs hold the square of a complex pair's modulus closely enough to tell.
static bool exceeds_one(casc_window_t entry)
{
    casc_real_t re = casc_get(entry, 0, 0), im = casc_get(casc_parts(entry, 1), 0, 0),
                one = casc_integer(entry, 1);
    re.type = im.type = one.type = casc_type_of(BLIS_CASC_QD);
    return casc_sign(casc_plus(casc_times(casc_minus(re, one), casc_plus(re, one)),
                               casc_times(im, im))) > 0;
}

// Rounding can take the quotient of two numbers of about the same modulus past 1.
static void limit_to_one(casc_window_t entry)
{
    const casc_real_t one = casc_integer(entry, 1), x = casc_get(entry, 0, 0);
    if (!entry.is_complex) {
        if (casc_sign(casc_minus(casc_magnitude(x), one)) > 0)
            casc_put(entry, 0, 0, casc_integer(entry, (int)casc_sign(x)));
        return;
    }
    // Each turn takes 2u off. The two moduli and the quotient err by less than 64u in all.
    for (int turn = 0; turn < 64 && exceeds_one(entry); turn++) {
        for (int part = 0; part < 2; part++) {
            const casc_real_t y = casc_get(casc_parts(entry, part), 0, 0);
            casc_put(casc_parts(entry, part), 0, 0,
                     casc_minus(y, casc_times_pow2(y, 1 - entry.type->bits)));
        }
    }
}

bool casc_eliminate(casc_window_t column, dim_t* pivot)
{
    const double top = casc_top_exponent(column);
    *pivot = 0;
    if (top == CASC_EXP_OF_ZERO) return false;
    bool was_close = false;
    *pivot = largest(column, top, &was_close);
    casc_swap_rows(column, pivot, 1, false);
    const casc_window_t below = casc_below(column, 1, 0);
    casc_map(below, below, CASC_DIVIDE, casc_entry(column, 0, 0));
    // FP64's factors are only gesv's guess.
    if (!was_close || top == CASC_EXP_OF_SPECIAL || !column.type->has_all_calls) return true;
    for (dim_t i = 0; i < below.m; i++)
        limit_to_one(casc_entry(below, i, 0));
    return true;
}
