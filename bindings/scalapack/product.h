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

static inline product_t product_part(product_t p, long i, long m, long j, long n)
{
    return (product_t){p.alpha, window_rows(p.a, i, m), window_rows(p.b, j, n), p.beta,
                       window_part(p.c, i, m, j, n)};
}

// Cuts a product on a triangle into those on two triangles, and on the rectangle beside them.
static inline void product_halve_triangle(product_t p, product_t parts[3])
{
    const long half = p.c.rows.n / 2, rest = p.c.rows.n - half;
    parts[0] = product_part(p, 0, half, 0, half);
    parts[1] = product_part(p, half, rest, half, rest);
    parts[2] = p.c.uplo == BLIS_LOWER ? product_part(p, half, rest, 0, half)
                                      : product_part(p, 0, half, half, rest);
    parts[0].c.uplo = parts[1].c.uplo = p.c.uplo;
}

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
