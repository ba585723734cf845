// Arithmetic and elementary functions, element by element, on views.
#ifndef CASC_ELEMENTWISE_H
#define CASC_ELEMENTWISE_H

typedef enum {
    // Of A and B.
    BLIS_CASC_ADD = 1,
    BLIS_CASC_SUBTRACT,
    BLIS_CASC_MULTIPLY,
    BLIS_CASC_DIVIDE,
    BLIS_CASC_HYPOT, // of real numbers
    // Of A alone.
    BLIS_CASC_SQRT,
    BLIS_CASC_ABS, // C is real, even if A is not
    BLIS_CASC_NEGATE,
    BLIS_CASC_NORMALISE, // as bli_dd_from_dd does, so that equal values get equal parts
    // C's functions of these names. POW is A^B, and ATAN2 is the angle of the point (B, A). Complex
    // types have EXP, LOG, POW, SIN, COS, TAN, SINH, COSH and TANH.
    BLIS_CASC_EXP,
    BLIS_CASC_EXPM1,
    BLIS_CASC_LOG,
    BLIS_CASC_LOG1P,
    BLIS_CASC_LOG2,
    BLIS_CASC_LOG10,
    BLIS_CASC_POW,
    BLIS_CASC_CBRT,
    BLIS_CASC_SIN,
    BLIS_CASC_COS,
    BLIS_CASC_TAN,
    BLIS_CASC_ASIN,
    BLIS_CASC_ACOS,
    BLIS_CASC_ATAN,
    BLIS_CASC_ATAN2,
    BLIS_CASC_SINH,
    BLIS_CASC_COSH,
    BLIS_CASC_TANH,
    BLIS_CASC_ASINH,
    BLIS_CASC_ACOSH,
    BLIS_CASC_ATANH,
    BLIS_CASC_FLOOR,
    BLIS_CASC_CEIL,
    BLIS_CASC_TRUNC,
    BLIS_CASC_RINT // to nearest, with ties to even
} casc_elementwise_t;

// Each entry of C := the operation on those of op(A) and op(B), which may be transposed but not
// conjugated. The views have one type, not BLIS_CASC_D. An operation of A alone ignores b. C may be
// the same view as an input, but must not otherwise overlap one.
BLIS_EXPORT_ADDON err_t bli_casc_elementwise(casc_elementwise_t operation, const casc_mat_t* a,
                                             const casc_mat_t* b, const casc_mat_t* c,
                                             const casc_extras_t* extras);

#endif
