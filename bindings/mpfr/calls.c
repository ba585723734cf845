// The typed calls. Each builds views of its arguments, and passes them to libblis with MPFR as the
// arithmetic: of the arrays as they are, or of flat copies.
#include "boundary.h"
#include "in_place.h"

// Views of a matrix a whose strides are rsa and csa. op(A) is m x n.
#define VIEW(a, m, n, ...) (&(casc_mat_t){(mpfr_ptr)(a), m, n, rs##a, cs##a, __VA_ARGS__})
#define INPUT(a, op, m, n)                                                                         \
    VIEW(a, bli_does_trans(op) ? (n) : (m), bli_does_trans(op) ? (m) : (n), .trans = (op))
#define TRIANGLE(a, n) VIEW(a, n, n, .trans = trans##a, .uplo = uplo##a, .diag = diag##a)
#define OUTPUT(a, half, m, n) VIEW(a, m, n, .uplo = (half))

// The struct takes the semicolon that ends the prototype.
#define BLIS_MPFR_IS(expression)                                                                   \
    {                                                                                              \
        return expression;                                                                         \
    }                                                                                              \
    struct casc_arithmetic
#define AS(name) (&(casc_extras_t){BLIS_MPFR_EXTRA_ARGUMENTS, "bli_mpfr_" #name})

// ---- The calls that work on copies ----

enum { IN = BLIS_MPFR_READ, OUT = BLIS_MPFR_WRITTEN, BOTH = IN | OUT };

#define ARGUMENT(how, complex_numbers, x, ...)                                                     \
    {                                                                                              \
        {(void*)(x), __VA_ARGS__}, complex_numbers, .use = (how)                                   \
    }
#define MATRIX(how, a, m, n, ...)                                                                  \
    ARGUMENT(how, BLIS_MPFR_IS_COMPLEX, a, m, n, rs##a, cs##a, __VA_ARGS__)
#define ALL(how, a, m, n) MATRIX(how, a, m, n, .uplo = BLIS_DENSE)
#define HALF(how, a, half, n) MATRIX(how, a, n, n, .uplo = (half))
#define STORED(a, op, m, n) MATRIX(IN, a, m, n, .trans = (op), .uplo = BLIS_DENSE)
#define OP(a, op, m, n)                                                                            \
    STORED(a, op, bli_does_trans(op) ? (n) : (m), bli_does_trans(op) ? (m) : (n))
#define MIRRORED(a, n) MATRIX(IN, a, n, n, .trans = (trans_t)conj##a, .uplo = uplo##a)
#define FACTOR(a, n) MATRIX(IN, a, n, n, .trans = trans##a, .uplo = uplo##a, .diag = diag##a)
#define LINE(how, x, conj, n)                                                                      \
    ARGUMENT(how, BLIS_MPFR_IS_COMPLEX, x, n, 1, inc##x, .trans = (trans_t)(conj),                 \
             .uplo = BLIS_DENSE)
#define ARRAY(how, x, n) ARGUMENT(how, BLIS_MPFR_IS_COMPLEX, x, n, 1, 1, .uplo = BLIS_DENSE)
#define SCALAR(how, x) ARRAY(how, x, 1)
#define REALS(how, x, n) ARGUMENT(how, false, x, n, 1, 1, .uplo = BLIS_DENSE)
#define COMPLEX(x, m, n, rs, cs) ARGUMENT(OUT, true, x, m, n, rs, cs, .uplo = BLIS_DENSE)

#define X(i) (&arguments[i].flat)
#define IF_GIVEN(i) (X(i)->at ? X(i) : NULL)
#define EXTRAS (&boundary.extras)
#define FULL_NAME(name) (BLIS_MPFR_IS_COMPLEX ? "bli_mpc_" #name : "bli_mpfr_" #name)
#define BLIS_MPFR_COPIES(name, call, ...)                                                          \
    {                                                                                              \
        blis_mpfr_argument_t arguments[] = {__VA_ARGS__};                                          \
        blis_mpfr_boundary_t boundary;                                                             \
        const bool goes_on =                                                                       \
            blis_mpfr_enter(&boundary, arguments, sizeof arguments / sizeof *arguments,            \
                            (casc_extras_t){BLIS_MPFR_EXTRA_ARGUMENTS, FULL_NAME(name)});          \
        return blis_mpfr_leave(&boundary, goes_on ? (call) : BLIS_FAILURE);                        \
    }                                                                                              \
    struct casc_arithmetic

#include "blis_mpfr_forms.h"
