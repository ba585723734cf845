// From a float to any type, and from any type to a float, with one rounding.
#include "casc_members.h"
#include "casc_exact.h"
#include "casc_float_layout.h"

static void set_kind(const casc_type_t* type, char* to, int kind, bool negative)
{
    ((casc_float_t*)memset(to, 0, (size_t)type->size))->kind = kind + negative;
}

static int kind_of(const char* at)
{
    return (int)((const casc_float_t*)at)->kind & ~BLIS_CASC_FLOAT_NEGATIVE;
}

// Multiplies by 2^by in place. A result beyond the range becomes Inf, and one below 2^least becomes
// zero.
static void scale_float(const casc_type_t* type, char* at, casc_exp_t by, casc_exp_t least)
{
    casc_float_t* x = (casc_float_t*)at;
    if (kind_of(at) != BLIS_CASC_FLOAT_REGULAR) return;
    x->exp = casc_exp_sum(x->exp, by);
    if (x->exp <= least || x->exp > CASC_FLOAT_MAX_EXP)
        set_kind(type, at, x->exp <= least ? BLIS_CASC_FLOAT_ZERO : BLIS_CASC_FLOAT_INF,
                 x->kind & BLIS_CASC_FLOAT_NEGATIVE);
}

// Rounds the fraction of a regular number. Returns its exponent.
static casc_exp_t round_fraction(const casc_type_t* type, char* to, casc_number_t x)
{
    const casc_exp_t exp = x.exp;
    x.exp = x.bits = 0;
    type->arithmetic->update(type->arithmetic, type->one, &x, type->zero, to);
    return exp;
}

// These two leave a regular result to be scaled by the exponent that they return.

static casc_exp_t from_float(const casc_type_t* type, char* to, const casc_type_t* from_type,
                             const char* from)
{
    const casc_number_t x = casc_read_float(from_type, from);
    if (from_type->bits == type->bits)
        memmove(to, from, (size_t)type->size);
    else if (x.count == 0)
        set_kind(type, to, kind_of(from), x.negative);
    else
        return round_fraction(type, to, x);
    return 0;
}

static casc_exp_t from_fixed(const casc_type_t* type, char* to, const casc_type_t* from_type,
                             const char* from)
{
    const casc_format_t format = casc_format_of(from_type);
    uint32_t halves[casc_exact_words(&format) + 4];
    casc_exact_t x = {.magnitude.word = halves};
    casc_exact_from_element(&x, &format, from);
    if (x.kind != CASC_FINITE || x.magnitude.length == 0) {
        set_kind(type, to,
                 x.kind == CASC_FINITE     ? BLIS_CASC_FLOAT_ZERO
                 : x.kind == CASC_INFINITE ? BLIS_CASC_FLOAT_INF
                                           : BLIS_CASC_FLOAT_NAN,
                 x.negative && x.kind != CASC_NOT_A_NUMBER);
        return 0;
    }
    const int bits = casc_big_bits(&x.magnitude), count = (bits + 63) / 64;
    uint64_t words[count];
    casc_big_times_pow2(&x.magnitude, 64 * count - bits);
    memcpy(words, halves, sizeof words);
    return round_fraction(type, to,
                          (casc_number_t){words, count, bits + x.exponent, .negative = x.negative});
}

// Rounds x * 2^by to a fixed type. Words that lie below every deciding place (casc_exact.h) count
// only as a last bit.
static void to_fixed(const casc_type_t* type, char* to, casc_number_t x, bool is_nan, casc_exp_t by,
                     casc_exp_t least)
{
    const casc_format_t format = casc_format_of(type);
    const casc_exp_t exp = casc_min(casc_exp_sum(x.exp, by), casc_max_exponent(&format) + 2),
                     places = exp + casc_deciding_places(&format);
    const dim_t kept = places < 0 || exp <= least ? 0 : casc_min(x.count, places / 64 + 2);
    uint32_t halves[2 * kept + 8];
    casc_exact_t exact = {is_nan      ? CASC_NOT_A_NUMBER
                          : x.special ? CASC_INFINITE
                                      : CASC_FINITE,
                          x.negative,
                          {halves, 2 * (int)kept},
                          kept ? (int)(exp - 64 * kept) : 0,
                          0};
    memcpy(halves, x.limbs + x.count - kept, (size_t)kept * sizeof *x.limbs);
    for (dim_t l = 0; kept > 0 && l < x.count - kept; l++)
        halves[0] |= x.limbs[l] != 0;
    casc_exact_to_element(&exact, &format, to);
}

void casc_float_rescale(const casc_type_t* type, const casc_rescale_t* r)
{
    const casc_type_t* from_type = r->from_type;
    const casc_exp_t least =
        r->drops_tiny ? casc_tiny_exponent(type->bits) : -CASC_FLOAT_MAX_EXP - 1;
    const bool rounds = type->floats && (!from_type->floats || type->bits != from_type->bits);
    casc_saved_t saved;
    if (rounds) type->arithmetic->enter(type->arithmetic, &saved);
    for (dim_t i = 0; i < r->count; i++) {
        char *to = r->to.at + i * r->to.stride, *from = r->from.at + i * r->from.stride;
        const casc_exp_t by = r->sign * casc_exp_sum(r->exp, r->exps ? r->exps[i] : 0);
        if (type->floats) {
            const casc_exp_t own =
                (from_type->floats ? from_float : from_fixed)(type, to, from_type, from);
            scale_float(type, to, casc_exp_sum(own, by), least);
        } else {
            to_fixed(type, to, casc_read_float(from_type, from), casc_float_is_nan(from), by,
                     least);
        }
    }
    if (rounds) type->arithmetic->leave(type->arithmetic, &saved);
}
