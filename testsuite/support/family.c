#include "family.h"

// A number that depends only on the seed, a tag and an index.
static int keyed(const place_t* at, int tag, dim_t index, int low, int high)
{
    random_t r = {at->seed * 1000003 + (uint64_t)tag + 16 * (uint64_t)index};
    return random_int(&r, low, high);
}

static int by_line(const place_t* at, int low, int high)
{
    return keyed(at, at->is_b, at->line, low, high);
}

static sample_t scaled(const place_t* at, int exp)
{
    return (sample_t){random_signed(at->random), exp};
}

static sample_t uniform_if(const place_t* at, bool present)
{
    return present ? scaled(at, 0) : (sample_t){0, 0};
}

// The step at which a line meets the diagonal of its rectangle.
static dim_t diagonal(const place_t* at)
{
    return at->line * at->steps / at->lines;
}

static sample_t uniform(const place_t* at)
{
    return scaled(at, 0);
}

static sample_t gaussian(const place_t* at)
{
    return (sample_t){random_normal(at->random), 0};
}

static sample_t positive(const place_t* at)
{
    return (sample_t){1 - fabs(random_signed(at->random)) / 64, 0};
}

static sample_t integers(const place_t* at)
{
    return (sample_t){random_int(at->random, -9, 9), 0};
}

// As in the paper on the cascade: each line is uniform between two ends of either sign, from 1e-60
// to 1e20.
static sample_t wide(const place_t* at)
{
    double end[2];
    for (int e = 0; e < 2; e++)
        end[e] = ldexp(keyed(at, 2 + 2 * e + at->is_b, at->line, 0, 1) ? 1 : -1,
                       keyed(at, 6 + 2 * e + at->is_b, at->line, -199, 66));
    return (sample_t){end[0] + (end[1] - end[0]) * fabs(random_signed(at->random)), 0};
}

// A*D times inv(D)*B.
static sample_t graded(const place_t* at)
{
    return scaled(at, (at->is_b ? -1 : 1) * keyed(at, 10, at->step, -at->range / 4, at->range / 4));
}

// D1*A times B*D2.
static sample_t graded_lines(const place_t* at)
{
    return scaled(at, by_line(at, -at->range / 4, at->range / 4));
}

static sample_t heavy_tailed(const place_t* at)
{
    return (sample_t){pow(random_signed(at->random), -7), 0};
}

// Each row has one large element, which meets a zero in every other column.
static sample_t outlier(const place_t* at)
{
    if (at->is_b) return uniform_if(at, (at->step + at->line) % 2);
    return scaled(at, at->step == by_line(at, 0, (int)at->steps - 1) ? 90 : 0);
}

// The same in one row of 100, so that few entries need repair.
static sample_t rare_outlier(const place_t* at)
{
    return !at->is_b && at->line % 100 != 7 ? uniform(at) : outlier(at);
}

static sample_t sparse(const place_t* at)
{
    return uniform_if(at, random_int(at->random, 0, 19) == 0);
}

static sample_t banded(const place_t* at)
{
    return uniform_if(at, labs(at->step - diagonal(at)) <= 5);
}

static sample_t triangular(const place_t* at)
{
    return uniform_if(at, at->is_b ? at->step >= diagonal(at) : at->step <= diagonal(at));
}

static sample_t identity(const place_t* at)
{
    return at->is_b ? uniform(at) : (sample_t){at->step == diagonal(at), 0};
}

// As the iterates of a semidefinite program: near 1 on the diagonal, and 2^-29 to 2^-10 off it.
static sample_t dominant(const place_t* at)
{
    const double value = random_signed(at->random);
    return (sample_t){value + copysign(1, value),
                      at->step == diagonal(at) ? 0 : random_int(at->random, -29, -11)};
}

// The same range, falling with the distance from the diagonal.
static sample_t decaying(const place_t* at)
{
    sample_t s = dominant(at);
    if (s.exp != 0) s.exp = (int)fmax(-29, -11 - 0.5 * (double)labs(at->step - diagonal(at)));
    return s;
}

static sample_t spread(const place_t* at)
{
    return scaled(at, random_int(at->random, -60, 0));
}

// The matrix of a graph in which one vertex in ten is isolated, so that a fifth of C has no terms.
static sample_t disconnected(const place_t* at)
{
    const dim_t own = diagonal(at);
    return uniform_if(at, at->step == own ||
                              (keyed(at, 15, own, 0, 9) && keyed(at, 15, at->step, 0, 9)));
}

static sample_t power_of_two(double exponent, const place_t* at)
{
    const double clamped = fmax(exponent, -at->range - 200);
    return (sample_t){exp2(clamped - floor(clamped)), (int)floor(clamped)};
}

// Rising powers of nodes in (0, 1] times falling ones.
static sample_t vandermonde(const place_t* at)
{
    const double node = (double)(at->line + 1) / (double)at->lines;
    return power_of_two(log2(node) * (double)(at->is_b ? at->steps - 1 - at->step : at->step), at);
}

// exp(-(x - y)^2 / s^2) on a grid, which falls to 2^-400 across the matrix.
static sample_t kernel(const place_t* at)
{
    const double distance =
        (double)at->line / (double)at->lines - (double)at->step / (double)at->steps;
    return power_of_two(-400 * distance * distance, at);
}

// Sums that cancel to a 2^-40th of their terms.
static sample_t cancelling(const place_t* at)
{
    const double value =
        keyed(at, 11 + at->is_b, at->line * at->steps + at->step / 2, 1 << 20, 1 << 21);
    return (sample_t){
        (at->is_b && at->step % 2 ? -value : value) + ldexp(random_signed(at->random), -20), -21};
}

// Stretches of k from different families, at different scales.
static sample_t mixture(const place_t* at)
{
    static sample_t (*const parts[])(const place_t*) = {uniform, sparse, heavy_tailed, kernel,
                                                        outlier};
    const dim_t stretch = at->step * 5 / at->steps;
    sample_t s = parts[keyed(at, 13, stretch, 0, 4)](at);
    s.exp += keyed(at, 14 + at->is_b, stretch, -60, 60);
    return s;
}

// |A||B| stays just inside the range that the bound covers.
static sample_t near_overflow(const place_t* at)
{
    return scaled(at, at->is_b ? 0 : at->range - 3 - ilogb((double)at->steps));
}

// About half of the entries overflow, and many partial sums of the others.
static sample_t overflowing(const place_t* at)
{
    return scaled(at, at->range / 2 + 1 + (at->is_b ? 1 - ilogb((double)at->steps) / 2 : 1));
}

static sample_t near_underflow(const place_t* at)
{
    return scaled(at, -at->range / 2 + by_line(at, -40, 40));
}

static sample_t subnormal(const place_t* at)
{
    return scaled(at, at->is_b ? by_line(at, 0, at->range) : -at->range - by_line(at, 0, 50));
}

static sample_t whole_range(const place_t* at)
{
    return scaled(at, random_int(at->random, -at->range - 52, at->is_b ? 0 : at->range));
}

const family_t families[] = {
    {"uniform", uniform, LOW_RANDOM, false},
    {"gaussian", gaussian, LOW_RANDOM, false},
    {"positive", positive, LOW_RANDOM, false},
    {"integers", integers, LOW_ZERO, false},
    {"unnormalised", uniform, LOW_UNNORMALISED, false},
    {"cancelling", cancelling, LOW_RANDOM, false},
    {"wide", wide, LOW_RANDOM, false},
    {"graded", graded, LOW_RANDOM, false},
    {"graded-lines", graded_lines, LOW_RANDOM, false},
    {"heavy-tailed", heavy_tailed, LOW_RANDOM, false},
    {"dominant", dominant, LOW_RANDOM, false},
    {"decaying", decaying, LOW_RANDOM, false},
    {"spread", spread, LOW_RANDOM, false},
    {"outlier", outlier, LOW_RANDOM, false},
    {"rare-outlier", rare_outlier, LOW_RANDOM, false},
    {"disconnected", disconnected, LOW_RANDOM, false},
    {"sparse", sparse, LOW_RANDOM, false},
    {"banded", banded, LOW_RANDOM, false},
    {"triangular", triangular, LOW_RANDOM, false},
    {"identity", identity, LOW_ZERO, false},
    {"vandermonde", vandermonde, LOW_RANDOM, false},
    {"kernel", kernel, LOW_RANDOM, false},
    {"mixture", mixture, LOW_RANDOM, false},
    {"near-overflow", near_overflow, LOW_RANDOM, true},
    {"overflowing", overflowing, LOW_RANDOM, true},
    {"near-underflow", near_underflow, LOW_RANDOM, true},
    {"subnormal", subnormal, LOW_RANDOM, true},
    {"whole-range", whole_range, LOW_RANDOM, true},
};
const int family_count = sizeof families / sizeof families[0];

const family_t* family_named(const char* name)
{
    for (int f = 0; f < family_count; f++)
        if (strcmp(families[f].name, name) == 0) return &families[f];
    return NULL;
}

static ddouble_t with_low_part(double hi, low_t low, random_t* random)
{
    if (low == LOW_ZERO || hi == 0) return (ddouble_t){hi, 0};
    const double lo = ldexp(random_signed(random), ilogb(hi) - 53);
    if (low == LOW_RANDOM) return (ddouble_t){hi, lo};
    // The parts exchanged, overlapping, or cancelling.
    const int form = random_int(random, 0, 2);
    if (form == 0) return (ddouble_t){lo, hi};
    return form == 1 ? (ddouble_t){hi, lo * 0x1p40} : (ddouble_t){hi + 0x1p30, -0x1p30};
}

// Exchanges, overlaps or cancels normalised limbs, or does two of those.
static void unnormalise(double* limb, int count, random_t* random)
{
    const int form = random_int(random, 0, 4), last = count - 1;
    for (int l = 1; form % 3 == 1 && l < count; l++)
        limb[l] = ldexp(limb[l], l * random_int(random, 1, 53));
    if (form % 3 == 2) {
        const int l = random_int(random, 0, last - 1);
        limb[last] = -ldexp(limb[l], random_int(random, 0, 60));
        limb[l] -= limb[last];
    }
    for (int l = last; form != 1 && l > 0; l--) {
        const int other = random_int(random, 0, l);
        const double moved = limb[l];
        limb[l] = limb[other];
        limb[other] = moved;
    }
}

// Sets an element of more than two limbs.
static void set_limbs(double* limb, int count, sample_t s, low_t low, random_t* random)
{
    limb[0] = s.value;
    for (int l = 1; l < count; l++)
        limb[l] = low == LOW_ZERO || s.value == 0
                      ? 0
                      : ldexp(random_signed(random), ilogb(limb[l - 1]) - 53);
    if (low == LOW_UNNORMALISED) unnormalise(limb, count, random);
    for (int l = 0; s.exp != 0 && l < count; l++)
        limb[l] = ldexp(limb[l], s.exp);
}

void family_fill(const family_t* family, const matrix_t* lines, bool is_b, uint64_t seed, int range)
{
    const int limbs = element_types[lines->type].limbs;
    random_t random = {2 * seed + is_b};
    place_t at = {.is_b = is_b,
                  .lines = lines->m,
                  .steps = lines->n,
                  .range = range,
                  .seed = seed,
                  .random = &random};
    for (at.line = 0; at.line < lines->m; at.line++) {
        for (at.step = 0; at.step < lines->n; at.step++) {
            for (int part = 0; part <= is_complex_type(lines->type); part++) {
                const sample_t s = family->sample(&at);
                if (limbs > 2)
                    set_limbs(matrix_limbs(lines, at.line, at.step, part), limbs, s, family->low,
                              &random);
                else
                    matrix_set(lines, at.line, at.step, part,
                               with_low_part(s.value, family->low, &random), s.exp);
            }
        }
    }
}
