#include "function_cases.h"

int bits_of(int type)
{
    return (int[]){[REAL_DD] = 106, [REAL_TD] = 156, [REAL_QD] = 208, [REAL_Q] = 113}[type];
}

int least_exp_of(int type)
{
    return type == REAL_Q ? -16494 : -1074;
}

static int top_exp_of(int type)
{
    return type == REAL_Q ? 16384 : 1024;
}

real_t nearest_real(int type, mpfr_srcptr value)
{
    char text[TEXT_BITS / 4 + 32];
    real_t x = {{0}};
    mpfr_snprintf(text, sizeof text, "%Ra", value);
    EXPECT(reals[type].from_string(text, &x) == BLIS_SUCCESS, "%s is refused", text);
    return x;
}

real_t real_of_double(int type, double value)
{
    return real_convert(REAL_D, &(real_t){.d = value}, type);
}

// Adds a number below 2^exp that has over 250 bits.
static void add_noise(mpfr_ptr x, random_t* random, long exp)
{
    MPFR_DECL_INIT(piece, 53);
    for (long below = 0; below < 250; below += 50) {
        mpfr_set_d(piece, random_signed(random), MPFR_RNDN);
        mpfr_mul_2si(piece, piece, exp - below, MPFR_RNDN);
        mpfr_add(x, x, piece, MPFR_RNDN);
    }
}

static void set_landmark(mpfr_ptr x, random_t* random, int type, int kind)
{
    if (kind == 5) {
        mpfr_set_si(x, 1, MPFR_RNDN);
    } else if (kind == 6) {
        mpfr_const_pi(x, MPFR_RNDN);
        mpfr_mul_d(x, x, rint(ldexp(random_signed(random), random_int(random, 2, 70))) / 2,
                   MPFR_RNDN);
    } else if (kind == 7) {
        add_noise(x, random,
                  random_int(random, 0, 1) ? 3 : random_int(random, 0, bits_of(type) + 9));
        mpfr_rint(x, x, MPFR_RNDN);
        mpfr_div_2si(x, x, 1, MPFR_RNDN);
    } else if (kind == 8) {
        const double steps[] = {1, M_LN2, M_PI / 2};
        mpfr_set_d(x, steps[random_int(random, 0, 2)] * random_int(random, 1, 520) / 256,
                   MPFR_RNDN);
    } else {
        mpfr_set_d(x, M_LN2 * (random_int(random, 0, 1) ? top_exp_of(type) : -least_exp_of(type)),
                   MPFR_RNDN);
        add_noise(x, random, random_int(random, -50, 7));
    }
}

real_t random_argument(random_t* random, int type, int kind)
{
    if (kind == 4) return real_random(random, type);
    mpfr_t x;
    mpfr_init2(x, TEXT_BITS);
    mpfr_set_zero(x, 1);
    if (kind < 4) {
        add_noise(x, random,
                  kind == 0   ? 0
                  : kind == 1 ? random_int(random, 1, 14)
                  : kind == 2 ? random_int(random, -130, 130)
                              : random_int(random, least_exp_of(type), top_exp_of(type) - 1));
    } else {
        set_landmark(x, random, type, kind);
        const int gaps[] = {30, bits_of(type) + 10, 1000}, which = random_int(random, 0, 3);
        if (which < 3) add_noise(x, random, -random_int(random, 5, gaps[which]));
        mpfr_setsign(x, x, random_int(random, 0, 1), MPFR_RNDN);
    }
    const real_t result = nearest_real(type, x);
    mpfr_clear(x);
    return result;
}

void call_function(casc_elementwise_t function, int type, bool is_complex, dim_t count,
                   const real_t* x, const real_t* y, real_t* to)
{
    const inc_t gap = count % 3 ? 1 : 2;
    const size_t size = reals[type].size, parts = 1 + is_complex, step = (size_t)gap * parts * size;
    char* all = must_allocate(3 * (size_t)count * step);
    casc_mat_t views[3];
    for (size_t v = 0; v < 3; v++)
        views[v] = bli_casc_vector(is_complex ? complex_ids[type] : reals[type].id, count,
                                   all + v * (size_t)count * step, gap);
    for (size_t e = 0; e < (size_t)count * parts; e++) {
        const size_t at = e / parts * step + e % parts * size;
        memcpy((char*)views[0].at + at, &x[e], size);
        memcpy((char*)views[1].at + at, &(y ? y : x)[e], size);
    }
    // Every other call is in place.
    const casc_mat_t* output = &views[count % 2 ? 0 : 2];
    EXPECT(bli_casc_elementwise(function, &views[0], y ? &views[1] : NULL, output, NULL) ==
               BLIS_SUCCESS,
           "function %d is refused", function);
    for (size_t e = 0; e < (size_t)count * parts; e++)
        memcpy(&to[e], (char*)output->at + e / parts * step + e % parts * size, size);
    free(all);
}

static bool is_normalised(int type, const real_t* x)
{
    bool holds = true;
    for (int p = 1; p < reals[type].parts; p++)
        holds &=
            isfinite(x->part[0]) ? x->part[p - 1] + x->part[p] == x->part[p - 1] : x->part[p] == 0;
    return holds;
}

double error_of(int type, const real_t* got, mpfr_srcptr exact, mpfr_srcptr size)
{
    MPFR_DECL_INIT(error, TEXT_BITS);
    MPFR_DECL_INIT(lost, 53);
    real_value(error, type, got);
    if (!is_normalised(type, got)) return INFINITY;
    if (mpfr_nan_p(exact) || mpfr_nan_p(error))
        return mpfr_nan_p(exact) && mpfr_nan_p(error) ? 0 : INFINITY;
    if (mpfr_inf_p(error) || mpfr_inf_p(exact)) {
        mpfr_set_ui_2exp(lost, 1, top_exp_of(type), MPFR_RNDN);
        mpfr_nextbelow(lost);
        return mpfr_inf_p(error) && mpfr_cmpabs(exact, lost) > 0 &&
                       mpfr_sgn(error) == mpfr_sgn(exact)
                   ? 0
                   : INFINITY;
    }
    mpfr_sub(error, error, exact, MPFR_RNDN);
    mpfr_abs(error, error, MPFR_RNDN);
    mpfr_set_ui_2exp(lost, (unsigned long)bli_max(reals[type].parts, 1), least_exp_of(type) - 1,
                     MPFR_RNDN);
    mpfr_sub(lost, error, lost, MPFR_RNDU);
    if (mpfr_sgn(lost) <= 0) return 0;
    mpfr_div(lost, lost, size, MPFR_RNDU);
    mpfr_mul_2si(lost, lost, bits_of(type), MPFR_RNDN);
    return fabs(mpfr_get_d(lost, MPFR_RNDU));
}
