#include "mpfr_arithmetic.h"
#include "mpfr_sums.h"

#if MPFR_VERSION_MAJOR < 4 || GMP_NUMB_BITS != 64
#error "blis-mpfr needs MPFR 4 or later, with words of 64 bits"
#endif

__extension__ typedef __int128 wide_exp_t;

static bool is_huge(mpfr_srcptr x)
{
    return mpfr_regular_p(x) && labs(mpfr_get_exp(x)) > BLIS_MPFR_MODERATE;
}

static void read_number(const void* element, casc_number_t* to)
{
    mpfr_srcptr x = element;
    const bool regular = mpfr_regular_p(x);
    *to = (casc_number_t){.limbs = (const uint64_t*)mpfr_custom_get_significand(x),
                          .count = regular ? (mpfr_get_prec(x) + 63) >> 6 : 0,
                          .exp = regular ? mpfr_get_exp(x) : 0,
                          .bits = mpfr_get_prec(x),
                          .negative = mpfr_signbit(x),
                          .special = !regular && !mpfr_zero_p(x)};
}

// ---- Threads ----

void blis_mpfr_widen(casc_saved_t* saved)
{
    *saved = (casc_saved_t){{mpfr_flags_save(), mpfr_get_emin(), mpfr_get_emax()}};
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
    if (saved->word[0]) mpfr_clear_flags();
}

void blis_mpfr_restore(const casc_saved_t* saved)
{
    mpfr_flags_restore((mpfr_flags_t)saved->word[0], MPFR_FLAGS_ALL);
    mpfr_set_emin(saved->word[1]);
    mpfr_set_emax(saved->word[2]);
}

static void enter(casc_arithmetic_t* table, casc_saved_t* saved)
{
    (void)table;
    blis_mpfr_widen(saved);
}

static void leave(casc_arithmetic_t* table, const casc_saved_t* saved)
{
    mpfr_flags_t* all = &((blis_mpfr_t*)table)->flags;
    const mpfr_flags_t raised = mpfr_flags_save();
    if (raised & ~__atomic_load_n(all, __ATOMIC_RELAXED))
        __atomic_fetch_or(all, raised, __ATOMIC_RELAXED);
    blis_mpfr_restore(saved);
}

// ---- The update of C ----

// Both products are brought near 1 by the same power of two, which the result then gets back.
static void combine_apart(mpfr_srcptr alpha, mpfr_ptr sum, mpfr_exp_t shift, mpfr_srcptr beta,
                          mpfr_ptr c)
{
    const wide_exp_t limit = 12 * (wide_exp_t)BLIS_MPFR_MODERATE, none = -4 * limit;
    if (mpfr_zero_p(beta)) mpfr_set_zero(c, 1);
    mpfr_srcptr scalar[2] = {alpha, beta};
    mpfr_ptr factor[2] = {sum, c};
    mpfr_t fraction[2];
    wide_exp_t exp[2];
    for (int t = 0; t < 2; t++) {
        blis_mpfr_fraction(fraction[t], scalar[t]);
        exp[t] =
            mpfr_regular_p(scalar[t]) && mpfr_regular_p(factor[t])
                ? (wide_exp_t)mpfr_get_exp(scalar[t]) + mpfr_get_exp(factor[t]) + (t ? 0 : shift)
                : none;
    }
    const wide_exp_t top = exp[0] > exp[1] ? exp[0] : exp[1];
    for (int t = 0; t < 2; t++)
        if (exp[t] != none)
            mpfr_set_exp(factor[t], exp[t] - top < -BLIS_MPFR_MODERATE
                                        ? -BLIS_MPFR_MODERATE
                                        : (mpfr_exp_t)(exp[t] - top));
    mpfr_fmma(c, fraction[0], sum, fraction[1], c, MPFR_RNDN);
    mpfr_mul_2si(c, c, (long)(top < -limit ? -limit : top > limit ? limit : top), MPFR_RNDN);
}

// c := beta*c + alpha*sum*2^shift, rounded once. The sum's sign and exponent may change.
static void combine(const blis_mpfr_t* self, mpfr_srcptr alpha, mpfr_ptr sum, mpfr_exp_t shift,
                    mpfr_srcptr beta, mpfr_ptr c)
{
    const bool reads_c = !mpfr_zero_p(beta);
    if (shift != 0 || is_huge(alpha) || is_huge(beta) || (reads_c && is_huge(c))) {
        combine_apart(alpha, sum, shift, beta, c);
        return;
    }
    if (alpha == self->minus_one) {
        mpfr_neg(sum, sum, MPFR_RNDN);
        alpha = self->one;
    }
    if (!reads_c)
        alpha == self->one ? mpfr_set(c, sum, MPFR_RNDN) : mpfr_mul(c, alpha, sum, MPFR_RNDN);
    else if (beta == self->one)
        alpha == self->one ? mpfr_add(c, c, sum, MPFR_RNDN) : mpfr_fma(c, alpha, sum, c, MPFR_RNDN);
    else if (alpha == self->one)
        mpfr_fma(c, beta, c, sum, MPFR_RNDN);
    else
        mpfr_fmma(c, alpha, sum, beta, c, MPFR_RNDN);
}

static void update(casc_arithmetic_t* table, const void* alpha, const casc_number_t* sum,
                   const void* beta, void* c)
{
    const int kind = sum->count == 0 ? MPFR_ZERO_KIND
                     : sum->negative ? -MPFR_REGULAR_KIND
                                     : MPFR_REGULAR_KIND;
    mpfr_t view;
    mpfr_custom_init_set(view, kind, sum->exp, sum->count ? 64 * sum->count : 64,
                         (void*)sum->limbs);
    if (sum->bits) mpfr_set_inexflag();
    combine((blis_mpfr_t*)table, alpha, view, 0, beta, c);
}

void blis_mpfr_dot(const blis_mpfr_t* self, mpfr_srcptr alpha, const casc_terms_t* terms,
                   mpfr_srcptr beta, mpfr_ptr c)
{
    if (terms->count == 0) {
        if (mpfr_zero_p(beta))
            mpfr_set_zero(c, 1);
        else if (beta != self->one)
            mpfr_mul(c, beta, c, MPFR_RNDN);
        return;
    }
    blis_mpfr_sum_t sum;
    blis_mpfr_sum(&sum, terms, mpfr_get_prec(c));
    if (labs(sum.shift) <= 2 * BLIS_MPFR_MODERATE) {
        if (mpfr_regular_p(sum.value)) mpfr_set_exp(sum.value, mpfr_get_exp(sum.value) + sum.shift);
        sum.shift = 0;
    }
    combine(self, alpha, sum.value, sum.shift, beta, c);
    if (sum.is_allocated) mpfr_clear(sum.value);
}

static void dot(casc_arithmetic_t* table, const void* alpha, const casc_terms_t* terms,
                const void* beta, void* c)
{
    blis_mpfr_dot((blis_mpfr_t*)table, alpha, terms, beta, c);
}

static void divide(const void* divisor, void* x)
{
    mpfr_div(x, x, divisor, MPFR_RNDN);
}

// ---- A call ----

void blis_mpfr_begin(blis_mpfr_t* self)
{
    self->table = (casc_arithmetic_t){.size = sizeof self->table,
                                      .element_size = sizeof(mpfr_t),
                                      .has_threads = mpfr_buildopt_tls_p(),
                                      .zero = self->zero,
                                      .one = self->one,
                                      .minus_one = self->minus_one,
                                      .read = read_number,
                                      .enter = enter,
                                      .leave = leave,
                                      .update = update,
                                      .dot = dot,
                                      .divide = divide};
    self->flags = 0;
    self->scalar_count = 0;
    self->half = (mp_limb_t)1 << 63;
    mpfr_custom_init_set(self->zero, MPFR_ZERO_KIND, 0, 64, &self->half);
    mpfr_custom_init_set(self->one, MPFR_REGULAR_KIND, 1, 64, &self->half);
    mpfr_custom_init_set(self->minus_one, -MPFR_REGULAR_KIND, 1, 64, &self->half);
}

// Word by word, since mpfr_set would raise a flag for NaN, and mind the caller's exponent range.
mpfr_srcptr blis_mpfr_scalar(blis_mpfr_t* self, mpfr_srcptr x)
{
    if (!x) return x;
    if (mpfr_regular_p(x) && mpfr_cmpabs(x, self->one) == 0)
        return mpfr_signbit(x) ? self->minus_one : self->one;
    blis_mpfr_copy_t* copy = &self->scalars[self->scalar_count++];
    const mpfr_prec_t bits = mpfr_get_prec(x);
    copy->is_allocated = bits > BLIS_MPFR_SCALAR_BITS;
    void* words = copy->words;
    if (copy->is_allocated) {
        mpfr_init2(copy->value, bits);
        words = mpfr_custom_get_significand(copy->value);
    }
    if (mpfr_regular_p(x))
        memcpy(words, mpfr_custom_get_significand(x), mpfr_custom_get_size(bits));
    mpfr_custom_init_set(copy->value, mpfr_custom_get_kind(x), mpfr_custom_get_exp(x), bits, words);
    return copy->value;
}

err_t blis_mpfr_end(blis_mpfr_t* self, err_t error, const casc_mat_t* output)
{
    for (int s = 0; s < self->scalar_count; s++)
        if (self->scalars[s].is_allocated) mpfr_clear(self->scalars[s].value);
    if (error != BLIS_SUCCESS) return error;
    const mpfr_exp_t emin = mpfr_get_emin(), emax = mpfr_get_emax();
    for (dim_t j = 0; output->m > 0 && j < output->n; j++) {
        const dim_t end = output->uplo == BLIS_UPPER ? j + 1 : output->m;
        for (dim_t i = output->uplo == BLIS_LOWER ? j : 0; i < end; i++) {
            mpfr_ptr x = (mpfr_ptr)output->at + i * output->rs + j * output->cs;
            if (mpfr_regular_p(x) && (mpfr_get_exp(x) < emin || mpfr_get_exp(x) > emax))
                mpfr_check_range(x, 0, MPFR_RNDN);
        }
    }
    mpfr_flags_set(self->flags);
    return error;
}
