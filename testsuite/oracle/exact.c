#include "exact.h"
#include "text.h"

exact_t exact_column(exact_t x, dim_t j)
{
    return (exact_t){exact_at(x, 0, j), x.m, 1, x.rs, x.cs, x.is_complex};
}

exact_t exact_transposed(exact_t x)
{
    return (exact_t){x.at, x.n, x.m, x.cs, x.rs, x.is_complex};
}

exact_t exact_zeros(dim_t m, dim_t n, bool is_complex)
{
    const exact_t x = {must_allocate((size_t)(m * n) * sizeof(number_t)), m, n, 1, m, is_complex};
    for (dim_t e = 0; e < m * n; e++)
        number_init(&x.at[e]);
    return x;
}

exact_t exact_unit(dim_t m, dim_t i, bool is_complex)
{
    const exact_t x = exact_zeros(m, 1, is_complex);
    number_set(&x.at[i], 1);
    return x;
}

static void assign(number_t* to, const number_t* from, int re_sign, int im_sign)
{
    mpfr_mul_si(to->re, from->re, re_sign, MPFR_RNDN);
    mpfr_mul_si(to->im, from->im, im_sign, MPFR_RNDN);
    mpfr_set(to->size, from->size, MPFR_RNDN);
}

static exact_t copy_of(exact_t x, int im_sign)
{
    const exact_t copy = exact_zeros(x.m, x.n, x.is_complex);
    for (dim_t e = 0; e < x.m * x.n; e++)
        assign(&copy.at[e], exact_at(x, e % x.m, e / x.m), 1, im_sign);
    return copy;
}

exact_t exact_copy(exact_t x)
{
    return copy_of(x, 1);
}

exact_t exact_adjoint(exact_t x)
{
    return copy_of(exact_transposed(x), -1);
}

exact_t exact_of(matrix_t x, uplo_t uplo, bool conjugate)
{
    const exact_t result = exact_zeros(x.m, x.n, is_complex_type(x.type));
    for (dim_t j = 0; j < x.n; j++)
        for (dim_t i = 0; i < x.m; i++)
            if (is_in_triangle(uplo, i, j))
                number_from(exact_at(result, i, j), matrix_at(&x, i, j), x.type, conjugate);
    return result;
}

void exact_free(exact_t x)
{
    free(x.at);
}

void exact_free_all(const exact_t* x, size_t count)
{
    for (size_t i = 0; i < count; i++)
        exact_free(x[i]);
}

// binary128 is put together from three doubles that hold its significand exactly.
static void round_real(const matrix_t* to, dim_t i, dim_t j, int part, const mpfr_t x)
{
    if (!is_binary128(to->type)) {
        parts_nearest(x, matrix_limbs(to, i, j, part), element_types[to->type].limbs);
        return;
    }
    MPFR_DECL_INIT(significand, 113);
    const long exp = mpfr_regular_p(x) ? mpfr_get_exp(x) : 0;
    double limbs[3];
    mpfr_mul_2si(significand, x, -exp, MPFR_RNDN);
    parts_nearest(significand, limbs, 3);
    const matrix_t number = {TYPE_Q, 1, 1, .at = matrix_part(to, i, j, part)};
    *(qdouble_t*)number.at = (qdouble_t)limbs[2] + limbs[1] + limbs[0];
    matrix_scale(&number, 0, 0, (int)exp);
}

void exact_round(const matrix_t* to, exact_t x)
{
    for (dim_t j = 0; j < x.n; j++) {
        for (dim_t i = 0; i < x.m; i++) {
            round_real(to, i, j, 0, exact_at(x, i, j)->re);
            if (is_complex_type(to->type)) round_real(to, i, j, 1, exact_at(x, i, j)->im);
        }
    }
}

static bool is_zero(const number_t* x)
{
    return mpfr_zero_p(x->re) && mpfr_zero_p(x->im);
}

void exact_add_product(exact_t y, int sign, exact_t a, exact_t x)
{
    number_t factor;
    number_init(&factor);
    for (dim_t p = 0; p < a.n; p++) {
        assign(&factor, exact_at(x, p, 0), sign, sign);
        for (dim_t i = 0; i < a.m && !is_zero(&factor); i++)
            if (!is_zero(exact_at(a, i, p)))
                number_add_product(exact_at(y, i, 0), exact_at(a, i, p), &factor,
                                   a.is_complex || x.is_complex);
    }
}

void exact_subtract(exact_t y, exact_t x)
{
    for (dim_t i = 0; i < y.m; i++) {
        number_t* to = exact_at(y, i, 0);
        mpfr_sub(to->re, to->re, exact_at(x, i, 0)->re, MPFR_RNDN);
        mpfr_sub(to->im, to->im, exact_at(x, i, 0)->im, MPFR_RNDN);
    }
}

void exact_reflect(exact_t vectors, exact_t tau, bool adjoint, exact_t x)
{
    number_t conjugate, dot;
    number_init(&conjugate);
    number_init(&dot);
    const exact_t share = exact_zeros(1, 1, x.is_complex);
    for (dim_t turn = 0; turn < tau.m; turn++) {
        const dim_t j = adjoint ? turn : tau.m - 1 - turn;
        number_set(&dot, 0);
        for (dim_t i = j; i < x.m; i++) {
            assign(&conjugate, exact_at(vectors, i, j), 1, -1);
            number_add_product(&dot, &conjugate, exact_at(x, i, 0), x.is_complex);
        }
        assign(&conjugate, exact_at(tau, j, 0), 1, adjoint ? -1 : 1);
        number_set(share.at, 0);
        number_add_product(share.at, &conjugate, &dot, x.is_complex);
        exact_add_product(x, -1, exact_column(vectors, j), share);
    }
    exact_free(share);
}

exact_t exact_product(exact_t a, exact_t x)
{
    const exact_t y = exact_zeros(a.m, x.n, a.is_complex || x.is_complex);
    for (dim_t j = 0; j < x.n; j++)
        exact_add_product(exact_column(y, j), 1, a, exact_column(x, j));
    return y;
}

// Taylor's series for A / 2^halvings. Its norm is below 16, so the terms cancel by less than 2^47.
static exact_t series(exact_t a, int halvings, exact_t x, int bits)
{
    exact_t sum = exact_copy(x), term = exact_copy(x);
    sum.is_complex |= a.is_complex;
    const long double norm = ldexpl(exact_norm(a), -halvings),
                      negligible = ldexpl(exact_norm(x) * expl(-norm), -bits - 2);
    for (unsigned long k = 1; k < 2 * norm || exact_norm(term) > negligible; k++) {
        const exact_t next = exact_product(a, term);
        exact_free(term);
        term = next;
        for (dim_t e = 0; e < x.m * x.n; e++) {
            for (int part = 0; part < 2; part++) {
                mpfr_ptr own = part ? term.at[e].im : term.at[e].re,
                         total = part ? sum.at[e].im : sum.at[e].re;
                mpfr_div_2si(own, own, halvings, MPFR_RNDN);
                mpfr_div_ui(own, own, k, MPFR_RNDN);
                mpfr_add(total, total, own, MPFR_RNDN);
            }
        }
    }
    exact_free(term);
    return sum;
}

exact_t exact_exponential(exact_t a, exact_t x, int bits)
{
    const long double norm = exact_norm(a);
    if (norm < 16) return series(a, 0, x, bits);
    const int halvings = ilogbl(norm);
    const exact_t identity = exact_zeros(a.n, a.n, false);
    for (dim_t i = 0; i < a.n; i++)
        number_set(exact_at(identity, i, i), 1);
    exact_t power = series(a, halvings, identity, ORACLE_BITS);
    for (int turn = 0; turn < halvings; turn++) {
        const exact_t square = exact_product(power, power);
        exact_free(power);
        power = square;
    }
    const exact_t result = exact_product(power, x);
    EXACT_FREE(identity, power);
    return result;
}

long double exact_modulus(const number_t* x)
{
    const long double re = mpfr_get_ld(x->re, MPFR_RNDN);
    return mpfr_zero_p(x->im) ? fabsl(re) : hypotl(re, mpfr_get_ld(x->im, MPFR_RNDN));
}

long double exact_norm(exact_t x)
{
    long double norm = 0;
    for (dim_t j = 0; j < x.n; j++) {
        long double sum = 0;
        for (dim_t i = 0; i < x.m; i++)
            sum += exact_modulus(exact_at(x, i, j));
        if (isnan(sum)) return sum;
        norm = fmaxl(norm, sum);
    }
    return norm;
}
