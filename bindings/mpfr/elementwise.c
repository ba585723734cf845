#include "elementwise.h"
#include "mpfr_arithmetic.h"
#include "mpfr_flat.h"

static char* element_of(casc_strided_t line, dim_t i)
{
    return line.at + i * line.stride;
}

void blis_mpfr_map(casc_floats_t* self, casc_elementwise_t operation, dim_t count,
                   const casc_strided_t lines[3])
{
    static int (*const binary[BLIS_CASC_RINT + 1])(mpfr_ptr, mpfr_srcptr, mpfr_srcptr,
                                                   mpfr_rnd_t) = {
        [BLIS_CASC_ADD] = mpfr_add,      [BLIS_CASC_SUBTRACT] = mpfr_sub,
        [BLIS_CASC_MULTIPLY] = mpfr_mul, [BLIS_CASC_DIVIDE] = mpfr_div,
        [BLIS_CASC_HYPOT] = mpfr_hypot,  [BLIS_CASC_POW] = mpfr_pow,
        [BLIS_CASC_ATAN2] = mpfr_atan2};
    static int (*const unary[])(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t) = {
        [BLIS_CASC_SQRT] = mpfr_sqrt,        [BLIS_CASC_EXP] = mpfr_exp,
        [BLIS_CASC_EXPM1] = mpfr_expm1,      [BLIS_CASC_LOG] = mpfr_log,
        [BLIS_CASC_LOG1P] = mpfr_log1p,      [BLIS_CASC_LOG2] = mpfr_log2,
        [BLIS_CASC_LOG10] = mpfr_log10,      [BLIS_CASC_CBRT] = mpfr_cbrt,
        [BLIS_CASC_SIN] = mpfr_sin,          [BLIS_CASC_COS] = mpfr_cos,
        [BLIS_CASC_TAN] = mpfr_tan,          [BLIS_CASC_ASIN] = mpfr_asin,
        [BLIS_CASC_ACOS] = mpfr_acos,        [BLIS_CASC_ATAN] = mpfr_atan,
        [BLIS_CASC_SINH] = mpfr_sinh,        [BLIS_CASC_COSH] = mpfr_cosh,
        [BLIS_CASC_TANH] = mpfr_tanh,        [BLIS_CASC_ASINH] = mpfr_asinh,
        [BLIS_CASC_ACOSH] = mpfr_acosh,      [BLIS_CASC_ATANH] = mpfr_atanh,
        [BLIS_CASC_FLOOR] = mpfr_rint_floor, [BLIS_CASC_CEIL] = mpfr_rint_ceil,
        [BLIS_CASC_TRUNC] = mpfr_rint_trunc, [BLIS_CASC_RINT] = mpfr_rint};
    casc_saved_t saved;
    blis_mpfr_widen(&saved);
    for (dim_t i = 0; i < count; i++) {
        char *a = element_of(lines[0], i), *b = element_of(lines[1], i),
             *c = element_of(lines[2], i);
        // MPFR must see that an operand is the result.
        mpfr_t room[3];
        mpfr_ptr x = blis_mpfr_view(room[0], a, self->bits),
                 y = b == a ? x : blis_mpfr_view(room[1], b, self->bits),
                 z = c == a   ? x
                     : c == b ? y
                              : blis_mpfr_blank(room[2], c, self->bits);
        if (binary[operation])
            binary[operation](z, x, y, MPFR_RNDN);
        else if (operation >= BLIS_CASC_SIN && operation <= BLIS_CASC_TAN &&
                 blis_mpfr_is_too_large(x))
            mpfr_set_nan(z);
        else
            unary[operation](z, x, MPFR_RNDN);
        blis_mpfr_settle(z);
    }
    blis_mpfr_restore(&saved);
}
