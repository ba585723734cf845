#include "probe.h"

probe_t probes_of(exact_t x, dim_t stride)
{
    return (probe_t){.x = x,
                     .stride = stride,
                     .column = x.n - 1,
                     .mixtures = stride > 1 && x.n > 1 ? 2 : 0,
                     .random = {(uint64_t)x.n}};
}

// A column of zeros is weighed like the largest, and every weight is within long double's range.
static void mix(probe_t* p)
{
    const long double largest = p->x.m > 0 ? exact_norm(p->x) : 0;
    for (dim_t c = 0; c < p->x.n; c++) {
        const long double own = p->x.m > 0 ? exact_norm(exact_column(p->x, c)) : 0,
                          norm = own > 0 ? own : largest;
        const long exp = norm > 0 && isfinite(norm) ? bli_min(-ilogbl(norm), 16000) : 0;
        const double weight = random_signed(&p->random);
        number_t* to = &p->vector.at[c];
        mpfr_set_d(to->re, weight + copysign(1, weight), MPFR_RNDN);
        mpfr_mul_2si(to->re, to->re, exp, MPFR_RNDN);
        mpfr_abs(to->size, to->re, MPFR_RNDN);
    }
}

bool probe_next(probe_t* p)
{
    exact_free(p->vector);
    if (p->column >= 0) {
        p->vector = exact_unit(p->x.n, p->column, false);
        p->column -= p->stride;
        return true;
    }
    if (p->mixtures-- == 0) return false;
    p->vector = exact_zeros(p->x.n, 1, false);
    mix(p);
    return true;
}

long double probe_weight(const probe_t* p, dim_t column)
{
    return exact_modulus(&p->vector.at[column]);
}

long double probe_norms(const probe_t* p, exact_t x)
{
    long double sum = 0;
    for (dim_t c = 0; c < x.n; c++)
        if (probe_weight(p, c) > 0) sum += probe_weight(p, c) * exact_norm(exact_column(x, c));
    return sum;
}
