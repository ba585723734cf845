#include "text.h"

void sum_of_parts(mpfr_t x, const double* part, int parts)
{
    mpfr_set_d(x, part[0], MPFR_RNDN);
    for (int p = 1; p < parts; p++)
        if (part[p] != 0) mpfr_add_d(x, x, part[p], MPFR_RNDN);
}

void parts_nearest(const mpfr_t x, double* part, int parts)
{
    MPFR_DECL_INIT(rest, TEXT_BITS);
    mpfr_set(rest, x, MPFR_RNDN);
    for (int p = 0; p < parts; p++) {
        part[p] = p == 0 || isfinite(part[0]) ? mpfr_get_d(rest, MPFR_RNDN) : 0;
        mpfr_sub_d(rest, rest, part[p], MPFR_RNDN);
    }
}

void parts_of_text(const char* text, double* part, int parts)
{
    // The middle of the two neighbours at one bit less is on the text's side of every tie.
    MPFR_DECL_INIT(truncated, TEXT_BITS - 1);
    MPFR_DECL_INIT(x, TEXT_BITS);
    const int excess = mpfr_strtofr(truncated, text, NULL, 0, MPFR_RNDZ);
    mpfr_set(x, truncated, MPFR_RNDN);
    if (excess < 0) mpfr_nextabove(x);
    if (excess > 0) mpfr_nextbelow(x);
    parts_nearest(x, part, parts);
}

void quad_of_text(const char* text, mpfr_t x)
{
    const mpfr_exp_t emin = mpfr_get_emin(), emax = mpfr_get_emax();
    mpfr_set_emin(-16493);
    mpfr_set_emax(16384);
    mpfr_subnormalize(x, mpfr_strtofr(x, text, NULL, 0, MPFR_RNDN), MPFR_RNDN);
    mpfr_set_emin(emin);
    mpfr_set_emax(emax);
}
