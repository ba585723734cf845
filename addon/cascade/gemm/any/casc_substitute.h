// Triangles of any precision, a row after another. They are as in blas/casc_triangular.h.
#ifndef CASC_SUBSTITUTE_H
#define CASC_SUBSTITUTE_H

#include "casc_survey.h"

// The rows from `first` up to `end`, counted in the order of substitution. Their terms with earlier
// rows have been subtracted already, except in the entries that a survey has found the engine
// cannot prove.
typedef struct {
    const casc_product_t* triangle;
    bool solves; // or multiplies
    dim_t first, end;
    const casc_survey_t* survey; // of the transpose, in the order of the solve; or null
} casc_substitution_t;

// Solves or multiplies those rows by the arithmetic's dot products. Threads share the columns of B.
void casc_substitute(casc_call_t* call, casc_substitution_t rows);

// Solves with the int8 engine for most terms, for as long as that proves most entries. Returns how
// many rows are solved; the others are untouched.
dim_t casc_substitute_on_engine(casc_call_t* call, const casc_product_t* triangle);

#endif
