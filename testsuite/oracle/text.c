#include "text.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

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

// x has 113 bits, and was rounded to them in the direction `excess`. Gives it binary128's range.
static void confine_to_quad(mpfr_t x, int excess)
{
    const mpfr_exp_t emin = mpfr_get_emin(), emax = mpfr_get_emax();
    mpfr_set_emin(-16493);
    mpfr_set_emax(16384);
    mpfr_subnormalize(x, mpfr_check_range(x, excess, MPFR_RNDN), MPFR_RNDN);
    mpfr_set_emin(emin);
    mpfr_set_emax(emax);
}

void quad_of_text(const char* text, mpfr_t x)
{
    confine_to_quad(x, mpfr_strtofr(x, text, NULL, 0, MPFR_RNDN));
}

void quad_nearest(const mpfr_t x, mpfr_t nearest)
{
    confine_to_quad(nearest, mpfr_set(nearest, x, MPFR_RNDN));
}

// From the fields of the format, so as not to depend on any binary128 arithmetic.
void value_of_quad(mpfr_t x, const void* quad)
{
    uint64_t word[2];
    memcpy(word, quad, sizeof word);
    const long field = (long)(word[1] >> 48 & 0x7fff);
    const uint64_t top = word[1] & 0xffffffffffffU;
    if (field == 0x7fff) {
        if (top || word[0])
            mpfr_set_nan(x);
        else
            mpfr_set_inf(x, 1);
    } else {
        mpfr_set_ui_2exp(x, top + (field ? (uint64_t)1 << 48 : 0), 64, MPFR_RNDN);
        mpfr_add_ui(x, x, word[0], MPFR_RNDN);
        mpfr_mul_2si(x, x, (field ? field : 1) - 16383 - 112, MPFR_RNDN);
    }
    if (word[1] >> 63) mpfr_neg(x, x, MPFR_RNDN);
}
