// Conversions and printing. Results do not depend on the caller's rounding mode or locale, and no
// call traps or changes a floating-point flag.
#ifndef CASC_HELPERS_H
#define CASC_HELPERS_H

// Room for any result of bli_dd_to_string and its like, with its terminator.
#define BLIS_DD_STRING_SIZE 48
#define BLIS_TD_STRING_SIZE 64
#define BLIS_QD_STRING_SIZE 80
#define BLIS_Q_STRING_SIZE 48

// The same for bli_dd_to_exact_string. The digits of a sum of doubles can reach from 10^308 down to
// 10^-1076, while 36 tell any two binary128 numbers apart.
#define BLIS_DD_EXACT_STRING_SIZE 1400
#define BLIS_TD_EXACT_STRING_SIZE 1400
#define BLIS_QD_EXACT_STRING_SIZE 1400
#define BLIS_Q_EXACT_STRING_SIZE 48

#include "casc_helper_types.h"

// As bli_dd_from_q, except that hi is always hi + lo rounded, even where lo is half an ulp of hi.
BLIS_EXPORT_ADDON ddouble_t bli_dd_from_quad(qdouble_t x);

// Another name for bli_q_from_dd.
BLIS_EXPORT_ADDON qdouble_t bli_dd_to_quad(ddouble_t x);

// B := op(A), for any two real types or two complex ones. Between different types it rounds as the
// conversions of one number do, and within one type it copies the bits. Errors are as in
// casc_views.h.
BLIS_EXPORT_ADDON err_t bli_casc_castm(const casc_mat_t* a, const casc_mat_t* b,
                                       const casc_extras_t* extras);

#endif
