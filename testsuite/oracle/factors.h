// The terms of an entry's sum, from the definitions of the operations.
#ifndef FACTORS_H
#define FACTORS_H

#include "number.h"
#include "problem.h"

typedef struct {
    number_t value;
    bool present; // a structural zero is no term, and does not meet Inf
} factor_t;

// The factors that the first `terms` terms take from row `line` of the left matrix, or from column
// `line` of the right one. In the shape of syr2k, the second product's follow the first's k. In a
// solve, the matrices are A and the computed X. The caller frees the array.
factor_t* factors_of_line(const problem_t* p, bool right, dim_t line, dim_t terms);

#endif
