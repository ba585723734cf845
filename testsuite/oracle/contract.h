// What docs/accuracy.md promises of an entry.
#ifndef CONTRACT_H
#define CONTRACT_H

#include "number.h"
#include "problem.h"

// The error bound. `sizes` is |alpha||A||B| + |beta||C|, or in a solve |A||X|, or a norm. `divisor`
// is null, except in a solve.
void contract_bound(mpfr_t bound, const problem_t* p, const mpfr_t sizes, const mpfr_t alpha,
                    mpfr_srcptr divisor);

// The least magnitude that rounds to infinity.
void contract_overflow(mpfr_t threshold, element_t type);

// Whether the limbs of an element are as those of a result must be.
bool contract_is_normalised(const matrix_t* x, dim_t i, dim_t j);

#endif
