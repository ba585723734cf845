// Families of operands: ordinary ones, and those that defeat a fixed-point method.
#ifndef FAMILY_H
#define FAMILY_H

#include "matrix.h"
#include "random.h"

// What a family sees of the element that it is to give: step `step` of a row of A or column of B.
typedef struct {
    bool is_b;
    dim_t line, lines, step, steps;
    int range; // normal numbers of the type lie within 2^-range and 2^range
    uint64_t seed;
    random_t* random;
} place_t;

// value * 2^exp, which is then given random bits below its last.
typedef struct {
    double value;
    int exp;
} sample_t;

// What an element has below its first limb.
typedef enum { LOW_RANDOM, LOW_ZERO, LOW_UNNORMALISED } low_t;

typedef struct {
    const char* name;
    sample_t (*sample)(const place_t* place);
    low_t low;
    bool extreme; // results reach the ends of the exponent range
} family_t;

extern const family_t families[];
extern const int family_count;

// Null if there is none of that name.
const family_t* family_named(const char* name);

// Fills the matrix whose rows are the lines of an operand. A and B of a product share their seed.
void family_fill(const family_t* family, const matrix_t* lines, bool is_b, uint64_t seed,
                 int range);

#endif
