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
    const exact_t result = exact_zeros(x.m, x.n, x.type == TYPE_ZZ);
    for (dim_t j = 0; j < x.n; j++)
        for (dim_t i = 0; i < x.m; i++)
            if (uplo == BLIS_DENSE || (uplo == BLIS_LOWER ? i >= j : i <= j))
                number_from(exact_at(result, i, j), matrix_at(&x, i, j), x.type, conjugate);
    return result;
}

void exact_free(exact_t x)
{
    free(x.at);
}

// binary128 is put together from three doubles that hold its significand exactly.
static void round_real(const matrix_t* to, dim_t i, dim_t j, int part, const mpfr_t x)
{
    if (to->type != TYPE_Q) {
        parts_nearest(x, matrix_words(to, i, j, part), element_types[to->type].words);
        return;
    }
    MPFR_DECL_INIT(significand, 113);
    const long exp = mpfr_regular_p(x) ? mpfr_get_exp(x) : 0;
    double words[3];
    mpfr_mul_2si(significand, x, -exp, MPFR_RNDN);
    parts_nearest(significand, words, 3);
    *(qdouble_t*)matrix_at(to, i, j) = (qdouble_t)words[2] + words[1] + words[0];
    matrix_scale(to, i, j, (int)exp);
}

void exact_round(const matrix_t* to, exact_t x)
{
    for (dim_t j = 0; j < x.n; j++) {
        for (dim_t i = 0; i < x.m; i++) {
            round_real(to, i, j, 0, exact_at(x, i, j)->re);
            if (to->type == TYPE_ZZ) round_real(to, i, j, 1, exact_at(x, i, j)->im);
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
