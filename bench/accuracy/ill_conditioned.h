// The paper's ill-conditioned products.
#ifndef ILL_CONDITIONED_H
#define ILL_CONDITIONED_H

#include "problem.h"

// Makes the square A a random orthogonal Q, and B = Q^T * C, where C has a 1 in each column and is
// otherwise between t and 10t in magnitude. So rows and columns have norm 1, and products cancel.
void make_ill_conditioned(const problem_t* p, double t, uint64_t seed);

#endif
