// Products of distributed matrices.
#ifndef PRODUCT_H
#define PRODUCT_H

#include "call.h"

// C := beta*C + alpha*A*B^T. If C is a triangle, B has A's values.
typedef struct {
    const ddouble_t* alpha;
    window_t a, b;
    const ddouble_t* beta;
    window_t c;
} product_t;

// B may be a panel that pdd_solve_triangle has just returned.
void pdd_multiply(call_t* call, product_t p);

// C := C - A*B.
static inline void pdd_subtract_product(call_t* call, window_t c, window_t a, window_t b)
{
    pdd_multiply(call, (product_t){&pdd_minus_one, a, window_transposed(b), &pdd_one, c});
}

// These need no other process. A and B are panels, in place for C's rows and for its columns.
void pdd_multiply_locally(const call_t* call, product_t p);
void pdd_scale(const call_t* call, const ddouble_t* beta, window_t c);

// Whether a sum of some of the terms could come near overflow. Every process gets the same answer.
bool pdd_may_overflow(const call_t* call, product_t p);

#endif
