// The arguments of a type's operations on vectors (casc_type.h). The operations are right on every
// input, Inf, NaN and the ends of the range included. Counts are of real numbers, two for a complex
// element.
#ifndef CASC_VECTOR_OPS_H
#define CASC_VECTOR_OPS_H

#include "casc_base.h"

typedef struct casc_type casc_type_t;

// Elements in memory, `stride` bytes apart. A complex one is two real numbers in a row.
typedef struct {
    char* at;
    ptrdiff_t stride;
    bool is_complex;
} casc_line_t;

// Arrays of doubles or exponents are taken in whole vectors, and have room for this many more.
enum { CASC_MARGIN = 8 };

// floor(log2 |x|), which is within 2^62 of zero; or for zero, and for Inf and NaN, one of these.
typedef int64_t casc_exp_t;
#define CASC_EXP_OF_ZERO INT64_MIN
#define CASC_EXP_OF_SPECIAL INT64_MAX

// A sum of exponents that overflows is beyond any range, and so is what this gives for it.
static inline casc_exp_t casc_exp_sum(casc_exp_t a, casc_exp_t b)
{
    casc_exp_t sum;
    if (__builtin_add_overflow(a, b, &sum)) sum = a < 0 ? INT64_MIN : INT64_MAX;
    return casc_max(casc_min(sum, INT64_MAX - 1), 1 - INT64_MAX);
}

typedef enum {
    CASC_ADD,
    CASC_SUBTRACT,
    CASC_MULTIPLY,
    CASC_DIVIDE,
    CASC_HYPOT, // of real lines
    CASC_ROOT,
    CASC_ABS // of a real line
} casc_map_op_t;

// to := x op y, or op x for the last two. `to` may be x or y, and an operand's stride may be zero.
typedef struct {
    casc_map_op_t op;
    casc_line_t to, x, y;
    dim_t count;
} casc_map_t;

// The same for an elementary function, from BLIS_CASC_EXP on, that the type has.
typedef struct {
    casc_elementwise_t function;
    casc_line_t to, x, y;
    dim_t count;
} casc_function_t;

// Finds the largest exponent. The values are x * 2^-shift, rounded to FP64. Either output may be
// null.
typedef struct {
    casc_line_t x;
    dim_t count;
    casc_exp_t shift;
    double* values;
    casc_exp_t* exps;
} casc_measure_t;

// to := from * 2^(sign * (exp + exps[i])) for element i, rounded and normalised. `exps` may be
// null. Any type may come from any other, through casc_rescale.
typedef struct {
    casc_line_t to, from;
    const casc_type_t* from_type;
    dim_t count;
    const casc_exp_t* exps;
    casc_exp_t exp;
    int sign;
    bool conj;
    bool drops_tiny; // what would come out below 2^casc_tiny_exponent becomes zero
} casc_rescale_t;

// Beside 1 this is far below a type's precision, and yet four limbs take it without underflow.
static inline casc_exp_t casc_tiny_exponent(int64_t bits)
{
    return -casc_max(bits + 82, 290);
}

// signs[i] gets the sign of x - y, or of |x| - |y|, for element i; or NaN if they have no order.
// That is exact, except that complex numbers are always compared by their rounded moduli.
typedef struct {
    casc_line_t x, y;
    dim_t count;
    bool magnitudes;
    double* signs;
} casc_compare_t;

// x := c*x + s*y and y := c*y - s*x at once, for real c and s.
typedef struct {
    casc_line_t x, y;
    dim_t count;
    const void *c, *s;
} casc_rotate_t;

// ---- The secular equation, in a real type ----

// Each step is done for all roots or poles before the next. A call does it for CASC_MARGIN of them,
// from the `first` on, in scratch space for that many complex elements for each pole.
typedef enum { CASC_FIND_ROOTS, CASC_FIT_Z, CASC_FORM_VECTORS } casc_secular_step_t;

// 1 + sum of weights[i] / (p[i] - x) = 0, where p holds the k poles, or their squares. Poles
// ascend, and are apart. Arrays are of normalised elements. The largest pole or z is near
// 2^CASC_SECULAR_SCALE, which keeps every limb of every step in range.
enum { CASC_SECULAR_SCALE = 100 };
typedef struct {
    casc_secular_step_t step;
    dim_t k;
    bool squared;
    int64_t bits; // a relative error of 2^-bits is aimed at
    const char *poles, *weights;
    char* z;       // gives its signs to the z for which the computed roots are exact
    char* offsets; // of root j from p[j], or if negative from p[j + 1]
    char* roots;   // or their square roots

    // The vectors of the roots, by columns; the left ones only if `squared`, and they may be null.
    // Pole i has its row at places[i].
    char *right, *left;
    ptrdiff_t cs;
    const dim_t* places;
} casc_secular_t;

#endif
