// MPFR as the supplier of libblis's floats, and their text. No flag is raised in the caller.
#include "elementwise.h"
#include "mpfr_arithmetic.h"
#include "mpfr_flat.h"

#include <ctype.h>

// It serves only for its constants.
static blis_mpfr_t constants;

static void leave(casc_arithmetic_t* table, const casc_saved_t* saved)
{
    (void)table;
    blis_mpfr_restore(saved);
}

// alpha, beta and c.
typedef struct {
    mpfr_t room[3];
    mpfr_srcptr alpha, beta;
    mpfr_ptr c;
} update_t;

static mpfr_srcptr scalar_of(const casc_floats_t* self, mpfr_ptr room, const void* x)
{
    return x == self->arithmetic.one         ? constants.one
           : x == self->arithmetic.minus_one ? constants.minus_one
                                             : blis_mpfr_view(room, x, self->bits);
}

static void begin_update(update_t* u, const casc_floats_t* self, const void* alpha,
                         const void* beta, void* c)
{
    u->alpha = scalar_of(self, u->room[0], alpha);
    u->beta = scalar_of(self, u->room[1], beta);
    u->c = mpfr_zero_p(u->beta) ? blis_mpfr_blank(u->room[2], c, self->bits)
                                : blis_mpfr_view(u->room[2], c, self->bits);
}

static void update(casc_arithmetic_t* table, const void* alpha, const casc_number_t* sum,
                   const void* beta, void* c)
{
    update_t u;
    begin_update(&u, (casc_floats_t*)table, alpha, beta, c);
    constants.table.update(&constants.table, u.alpha, sum, u.beta, u.c);
    blis_mpfr_settle(u.c);
}

static void dot(casc_arithmetic_t* table, const void* alpha, const casc_terms_t* terms,
                const void* beta, void* c)
{
    const casc_floats_t* self = (casc_floats_t*)table;
    update_t u;
    begin_update(&u, self, alpha, beta, c);
    blis_mpfr_dot(&constants, u.alpha, terms, u.beta, u.c);
    blis_mpfr_settle(u.c);
}

static void supply(void)
{
    static casc_floats_t floats;
    blis_mpfr_begin(&constants);
    floats =
        (casc_floats_t){constants.table, sizeof floats, 0, blis_mpfr_map, blis_mpfr_map_complex};
    floats.arithmetic.leave = leave;
    floats.arithmetic.update = update;
    floats.arithmetic.dot = dot;
    bli_casc_supply_floats(&floats);
}

casc_dt_t bli_mpfr_float_type(mpfr_prec_t bits, bool is_complex)
{
    static bli_pthread_once_t once = BLIS_PTHREAD_ONCE_INIT;
    bli_pthread_once(&once, supply);
    return bli_casc_float_type(bits, is_complex);
}

// ---- Text ----

// MPFR would also take binary numerals, and exponents after @.
err_t bli_mpfr_float_from_string(mpfr_prec_t bits, const char* text, void* element)
{
    while (isspace((unsigned char)*text))
        text++;
    const char* digits = text + (*text == '-' || *text == '+');
    const bool is_hex = digits[0] == '0' && (digits[1] == 'x' || digits[1] == 'X');
    casc_saved_t saved;
    blis_mpfr_widen(&saved);
    mpfr_t x, view;
    mpfr_init2(x, bits);
    char* end;
    mpfr_strtofr(x, text, &end, is_hex ? 16 : 10, MPFR_RNDN);
    const bool is_number = end > text && !strchr(text, '@') && !end[strspn(end, " \t\n\v\f\r")];
    if (is_number) {
        mpfr_set(blis_mpfr_blank(view, element, bits), x, MPFR_RNDN);
        blis_mpfr_settle(view);
    }
    mpfr_clear(x);
    blis_mpfr_restore(&saved);
    return is_number ? BLIS_SUCCESS : BLIS_FAILURE;
}

int bli_mpfr_float_to_string(mpfr_prec_t bits, const void* element, int digits, char* text,
                             size_t size)
{
    mpfr_t x;
    blis_mpfr_view(x, element, bits);
    const char* sign = mpfr_signbit(x) && !mpfr_nan_p(x) ? "-" : "";
    if (!mpfr_number_p(x)) return snprintf(text, size, "%s%s", sign, mpfr_nan_p(x) ? "nan" : "inf");
    casc_saved_t saved;
    blis_mpfr_widen(&saved);
    mpfr_exp_t exp;
    char* all = mpfr_get_str(NULL, &exp, 10, (size_t)bli_max(digits, 2), x, MPFR_RNDN);
    const char* first = all + strlen(sign);
    const int length = snprintf(text, size, "%s%c.%se%+03ld", sign, *first, first + 1,
                                mpfr_zero_p(x) ? 0 : (long)exp - 1);
    mpfr_free_str(all);
    blis_mpfr_restore(&saved);
    return length;
}
