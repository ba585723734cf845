// The elements of libblis's floats (casc_floats.h), as MPFR's custom interface sees them.
#ifndef MPFR_FLAT_H
#define MPFR_FLAT_H

#include "blis_mpfr.h"

// Makes `view` the number in an element, whose words it shares.
static inline mpfr_ptr blis_mpfr_view(mpfr_ptr view, const void* element, mpfr_prec_t bits)
{
    static const int kinds[] = {MPFR_ZERO_KIND, MPFR_REGULAR_KIND, MPFR_INF_KIND, MPFR_NAN_KIND};
    const casc_float_t* x = (const casc_float_t*)element;
    const int kind = kinds[x->kind >> 1 & 3];
    mpfr_custom_init_set(view, x->kind & BLIS_CASC_FLOAT_NEGATIVE ? -kind : kind, x->exp, bits,
                         (void*)(x + 1));
    return view;
}

// The same for an element that is to be written, and is not read.
static inline mpfr_ptr blis_mpfr_blank(mpfr_ptr view, void* element, mpfr_prec_t bits)
{
    mpfr_custom_init_set(view, MPFR_ZERO_KIND, 0, bits, (casc_float_t*)element + 1);
    return view;
}

// Completes the element of a view that has been written.
static inline void blis_mpfr_settle(mpfr_srcptr view)
{
    casc_float_t* x = (casc_float_t*)mpfr_custom_get_significand(view) - 1;
    const int sign = mpfr_signbit(view) ? BLIS_CASC_FLOAT_NEGATIVE : 0;
    if (mpfr_regular_p(view)) {
        x->kind = BLIS_CASC_FLOAT_REGULAR + sign;
        x->exp = mpfr_get_exp(view);
        return;
    }
    memset(x, 0, bli_casc_float_size(mpfr_get_prec(view)));
    x->kind = mpfr_nan_p(view)
                  ? BLIS_CASC_FLOAT_NAN
                  : sign + (mpfr_inf_p(view) ? BLIS_CASC_FLOAT_INF : BLIS_CASC_FLOAT_ZERO);
}

#endif
