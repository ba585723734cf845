#include "number.h"
#include "text.h"

static void real_init(mpfr_t x, mp_limb_t* words, mpfr_prec_t bits)
{
    mpfr_custom_init(words, bits);
    (mpfr_custom_init_set)(x, MPFR_ZERO_KIND, 0, bits, words);
}

void number_init(number_t* x)
{
    real_init(x->re, x->words, ORACLE_BITS);
    real_init(x->im, x->words + ORACLE_BITS / GMP_NUMB_BITS, ORACLE_BITS);
    real_init(x->size, x->words + 2 * ORACLE_BITS / GMP_NUMB_BITS, 64);
}

// One rounding of the whole sum, as a small limb may be all that is left when large ones cancel.
static void real_from_limbs(mpfr_t x, const double* limb, int count)
{
    mpfr_t term[MAX_LIMBS];
    mpfr_ptr terms[MAX_LIMBS] = {NULL};
    mp_limb_t words[MAX_LIMBS][64 / GMP_NUMB_BITS];
    for (int l = 0; l < count; l++) {
        real_init(term[l], words[l], 64);
        mpfr_set_d(term[l], limb[l], MPFR_RNDN);
        terms[l] = term[l];
    }
    mpfr_sum(x, terms, (unsigned long)count, MPFR_RNDN);
}

void real_from(mpfr_t x, const void* at, element_t type)
{
    if (is_binary128(type))
        value_of_quad(x, at);
    else
        real_from_limbs(x, at, element_types[type].limbs);
}

void number_from(number_t* x, const void* at, element_t type, bool conjugate)
{
    real_from(x->re, at, type);
    mpfr_set_zero(x->im, 1);
    if (is_complex_type(type))
        real_from(x->im, (const char*)at + element_size(real_type(type)), type);
    if (conjugate) mpfr_neg(x->im, x->im, MPFR_RNDN);
    mpfr_abs(x->size, x->re, MPFR_RNDN);
    if (!is_complex_type(type)) return;
    MPFR_DECL_INIT(im, 64);
    mpfr_set(im, x->im, MPFR_RNDN);
    mpfr_fmma(x->size, x->size, x->size, im, im, MPFR_RNDN);
    mpfr_sqrt(x->size, x->size, MPFR_RNDN);
}

void number_set(number_t* x, long value)
{
    mpfr_set_si(x->re, value, MPFR_RNDN);
    mpfr_set_zero(x->im, 1);
    mpfr_set_si(x->size, labs(value), MPFR_RNDN);
}

static void add_term(mpfr_t sum, const mpfr_t x, const mpfr_t y, int sign)
{
    MPFR_DECL_INIT(term, ORACLE_BITS);
    mpfr_mul(term, x, y, MPFR_RNDN);
    (sign > 0 ? mpfr_add : mpfr_sub)(sum, sum, term, MPFR_RNDN);
}

void number_add_product(number_t* sum, const number_t* x, const number_t* y, bool is_complex)
{
    MPFR_DECL_INIT(size, 64);
    mpfr_mul(size, x->size, y->size, MPFR_RNDN);
    mpfr_add(sum->size, sum->size, size, MPFR_RNDN);
    add_term(sum->re, x->re, y->re, +1);
    if (!is_complex) return;
    add_term(sum->re, x->im, y->im, -1);
    add_term(sum->im, x->re, y->im, +1);
    add_term(sum->im, x->im, y->re, +1);
}
