// The vectors that a matrix of errors is multiplied by, so that judging it takes no whole product.
// Unit vectors pick some columns, which are held to their own bounds. If they leave any out, two
// random mixtures follow that take in every column. The bound of a mixture is the sum of its
// columns' bounds, times their weights.
#ifndef PROBE_H
#define PROBE_H

#include "exact.h"
#include "random.h"

typedef struct {
    exact_t vector; // real
    exact_t x;
    dim_t stride, column;
    int mixtures;
    random_t random;
} probe_t;

// Every `stride`-th column of x is picked, from the last. In a mixture the weights make the columns
// of x, which may have no rows, about equally large.
probe_t probes_of(exact_t x, dim_t stride);

// Moves on to the next vector. Returns false, with nothing to free, after the last.
bool probe_next(probe_t* p);

long double probe_weight(const probe_t* p, dim_t column);

// The sum of the 1-norms of a matrix's columns, times their weights.
long double probe_norms(const probe_t* p, exact_t x);

#endif
