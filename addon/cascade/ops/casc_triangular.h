// trmm and trsm, as sequences of products. Both take the product alpha*A*B of a triangular m x m
// operand A and an m x n operand B, whose output C is that same B.
#ifndef CASC_TRIANGULAR_H
#define CASC_TRIANGULAR_H

#include "casc_multiply.h"

void casc_trmm(casc_call_t* call, casc_product_t* product);
void casc_trsm(casc_call_t* call, casc_product_t* product);

// Narrows a product to `count` steps of k, from `first` on.
static inline void casc_keep_steps(casc_product_t* product, dim_t first, dim_t count)
{
    product->a.step0 += first;
    product->b.step0 += first;
    product->k = count;
}

#endif
