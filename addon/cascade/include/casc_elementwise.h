// Arithmetic element by element, on views.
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
    BLIS_CASC_NORMALISE // as bli_dd_from_dd does, so that equal values get equal parts
} casc_elementwise_t;

// Each entry of C := the operation on those of op(A) and op(B), which may be transposed but not
// conjugated. The views have one type, not BLIS_CASC_D. An operation of A alone ignores b. C may be
// the same view as an input, but must not otherwise overlap one.
BLIS_EXPORT_ADDON err_t bli_casc_elementwise(casc_elementwise_t operation, const casc_mat_t* a,
                                             const casc_mat_t* b, const casc_mat_t* c,
                                             const casc_extras_t* extras);

#endif
