#include "number.h"

static void real_init(mpfr_t x, mp_limb_t* limbs, mpfr_prec_t bits)
{
    mpfr_custom_init(limbs, bits);
    (mpfr_custom_init_set)(x, MPFR_ZERO_KIND, 0, bits, limbs);
}

void number_init(number_t* x)
{
    real_init(x->re, x->limbs, ORACLE_BITS);
    real_init(x->im, x->limbs + ORACLE_BITS / GMP_NUMB_BITS, ORACLE_BITS);
    real_init(x->size, x->limbs + 2 * ORACLE_BITS / GMP_NUMB_BITS, 64);
}

// From the fields of the format, so as not to depend on any binary128 arithmetic.
static void real_from_quad(mpfr_t x, const void* at)
{
    uint64_t word[2];
    memcpy(word, at, sizeof word);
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

// One rounding of the whole sum, as a small word may be all that is left when large ones cancel.
static void real_from_words(mpfr_t x, const double* word, int count)
{
    mpfr_t term[MAX_WORDS];
    mpfr_ptr terms[MAX_WORDS];
    mp_limb_t limbs[MAX_WORDS][64 / GMP_NUMB_BITS];
    for (int w = 0; w < count; w++) {
        real_init(term[w], limbs[w], 64);
        mpfr_set_d(term[w], word[w], MPFR_RNDN);
        terms[w] = term[w];
    }
    mpfr_sum(x, terms, (unsigned long)count, MPFR_RNDN);
}

void real_from(mpfr_t x, const void* at, element_t type)
{
    if (type == TYPE_Q)
        real_from_quad(x, at);
    else
        real_from_words(x, at, element_types[type].words);
}

void number_from(number_t* x, const void* at, element_t type, bool conjugate)
{
    real_from(x->re, at, type);
    mpfr_set_zero(x->im, 1);
    if (type == TYPE_ZZ) real_from(x->im, (const ddouble_t*)at + 1, type);
    if (conjugate) mpfr_neg(x->im, x->im, MPFR_RNDN);
    mpfr_abs(x->size, x->re, MPFR_RNDN);
    if (type != TYPE_ZZ) return;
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
