// Whole operations on small matrices, which a type may do at once, with no plan, workspace or
// recursion. It leaves a matrix untouched if that is too large, or anything about it is out of the
// ordinary: Inf, NaN, an extreme scale or a bad pivot. The general algorithm then takes it.
#ifndef CASC_SMALL_H
#define CASC_SMALL_H

#include "casc_matrix.h"
#include "casc_scalar.h"

typedef enum {
    CASC_SMALL_PRODUCT,  // C := beta*C + alpha*A*B
    CASC_SMALL_TRIANGLE, // B := A^-1 B
    // These have the arguments of casc_solvers.h, in that order.
    CASC_SMALL_POTRF,
    CASC_SMALL_POTRS,
    CASC_SMALL_GETRF,
    CASC_SMALL_GETRS,
    CASC_SMALL_GESV,
    CASC_SMALL_GEQRF,
    CASC_SMALL_SYEV,
    // These have the arguments of casc_short_reflectors.h, in a working type. Neither is ever too
    // large.
    CASC_SMALL_MAKE_SHORT,
    CASC_SMALL_REFLECT
} casc_small_op_t;

// The bytes that an operation may work in.
enum { CASC_SMALL_ROOM = 96 << 10 };

typedef struct casc_small {
    casc_small_op_t op;
    bool transposed, equilibrated;
    // Zero for one matrix. Otherwise this many, at most one for each lane of a vector.
    unsigned char count;
    const casc_matrix_t *a, *b, *c;
    dim_t* pivots;
    double* rcond;
    const casc_scalar_t *alpha, *beta;
    // In a stack, the bytes from each matrix of A, B and C to the next, and the one to begin with.
    // The pivots and rconds of all are adjacent.
    const ptrdiff_t* steps;
    dim_t first;
    void* room; // aligned; or null, to use the stack of the calling thread
} casc_small_t;

// Returns a bit for each matrix that is done. What it gets depends on no other.
static inline unsigned casc_try_small(const casc_small_t* job)
{
    return job->a->type->small ? job->a->type->small(job) : 0;
}

#endif
