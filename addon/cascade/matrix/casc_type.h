// The table that describes a type of numbers. It is all that an algorithm knows of them, so each
// algorithm is written once. number/ fills in the tables.
//
// An element is flat: it holds no pointer, and if its bytes are zero, so is its value. The
// exception is the numbers of a caller's arithmetic, whose table has nothing but products.
#ifndef CASC_TYPE_H
#define CASC_TYPE_H

#include "casc_vector_ops.h"

struct casc_call;
struct casc_matrix;
struct casc_product;
struct casc_small;

// A leaf of the recursion in blas/casc_triangular.h. It either does all of a product or a solve
// with a triangle and returns zero, or returns the number of rows to cut off first.
typedef dim_t casc_leaf_fn(struct casc_call* call, const struct casc_product* triangle);

// A limb is one FP64 of a number that is a sum of doubles, and a word is 8 bytes of an element as
// it is stored. No fixed type has more than this many of either.
enum { CASC_MAX_LIMBS = 4 };

typedef enum {
    CASC_PARTS,    // the sum of its words, which are doubles
    CASC_BINARY128 // two words
} casc_encoding_t;

struct casc_type {
    ptrdiff_t size; // of an element, and a multiple of 8
    int64_t bits;   // the unit roundoff u is 2^-bits
    casc_dt_t id;   // that of its real numbers, or zero for a caller's
    bool is_complex;
    bool takes_complex; // a real type's operations serve its complex numbers too
    // Each of these may be the type itself. A solver may keep its own copy of a matrix in the
    // `working` type, which is at least as precise.
    const casc_type_t *real, *complex_type, *working;
    const void *zero, *one, *minus_one; // with zero for an imaginary part, even in a real type

    // ---- Numbers and vectors (casc_vector_ops.h). A number is a vector of one. ----
    void (*map)(const casc_type_t* type, const casc_map_t* lines);
    void (*function)(const casc_type_t* type, const casc_function_t* lines); // not in FP64
    casc_exp_t (*measure)(const casc_type_t* type, const casc_measure_t* line);
    void (*rescale)(const casc_type_t* type, const casc_rescale_t* lines);
    void (*compare)(const casc_type_t* type, const casc_compare_t* lines);
    void (*rotate)(const casc_type_t* type, const casc_rotate_t* lines);
    void (*norm)(const casc_type_t* type, casc_line_t x, dim_t count, void* norm);
    void (*secular)(const casc_type_t* type, const casc_secular_t* equation, dim_t first,
                    void* scratch);

    // ---- Products (casc_product.h). The first two may change the product that they get. ----
    void (*multiply)(struct casc_call* call, struct casc_product* product);
    // The predicted time on dense data, in FP64 multiply-adds at peak rate. It reads no element.
    double (*cost)(const struct casc_call* call, struct casc_product* product);
    casc_leaf_fn *multiply_triangle, *solve_triangle;
    // Does casc_pass (blas/casc_products.h) in one reading of the matrix, given its four matrices
    // in order; and the bytes of room that this takes. Both may be null.
    void (*pass)(const struct casc_matrix* a_x_rest_y, int beta, void* room);
    size_t (*pass_room)(const struct casc_matrix* a);
    unsigned (*small)(const struct casc_small* job); // casc_small.h; or null
    // For the cost model, in FP64 multiply-adds: taking a real number in, and updating one of C.
    double load_cost, store_cost;

    // ---- Only at any precision, and otherwise null ----
    casc_arithmetic_t* arithmetic; // in a float, and in the type of a caller's arithmetic
    casc_floats_t* floats;         // in a float

    // ---- Only in a fixed type (casc_fixed_types.h), of whose real numbers they speak ----
    casc_encoding_t encoding;
    int words;        // of 8 bytes
    int precision;    // of each part
    int max_exponent; // a part is below 2^max_exponent
    int margin;       // the bits that the int8 engine's integers have beyond the bound's

    // Its arithmetic is in this many FP64 limbs. Numbers below `smallest`, other than zero, are
    // left to the wide kernels, as underflow in so many limbs would cost more than the bound
    // allows.
    int limbs;
    double smallest;

    // A product's error bound is (per_term * k + fixed) u. The fixed-point engines may spend
    // (sums_per_term * k + sums_fixed) u of that on their sums, which leaves enough for rounding
    // them, for alpha, and for an addition into C at every block of k.
    double per_term, fixed, sums_per_term, sums_fixed;
};

// A float's `rescale` converts both to and from any type, so it is used if either side is a float.
static inline void casc_rescale(const casc_type_t* to, const casc_rescale_t* lines)
{
    (lines->from_type->floats ? lines->from_type : to)->rescale(to, lines);
}

// The bytes of a real number of a fixed type.
static inline ptrdiff_t casc_part_size(const casc_type_t* type)
{
    return (ptrdiff_t)8 * type->words;
}

// One more than the largest id.
enum { CASC_TYPE_IDS = BLIS_CASC_ZQD + 1 };

// The type that has this public name, or null.
const casc_type_t* casc_type_of(casc_dt_t id);

// The public name of the complex type over a real one, or of a complex type itself.
casc_dt_t casc_complex_id(const casc_type_t* type);

#endif
