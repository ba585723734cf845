// Judges a result against the contract, with MPFR. It shares no code with the library.
#ifndef ORACLE_H
#define ORACLE_H

#include "problem.h"

typedef struct {
    // The largest error over its bound, so the contract holds if this is at most 1. It is infinite
    // if an entry has the wrong Inf or NaN, or is not normalised.
    double residual;
    dim_t i, j;      // where that was
    double relative; // the largest error over the exact value
} verdict_t;

// Checks every entry if that takes at most `max_terms` multiply-adds, and otherwise a grid of rows
// and columns that includes the first and the last.
verdict_t oracle_judge(const problem_t* p, double max_terms);

// The error of every entry over its exact value, column by column.
void oracle_relative_errors(const problem_t* p, double* errors);

#endif
