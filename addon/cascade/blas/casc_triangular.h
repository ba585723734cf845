// trmm and trsm, by halving, for every type. Both take the product alpha*A*B of a triangular m x m
// operand A and an m x n operand B, whose output C is that same B. The type's leaves say where to
// cut a triangle, and do those that they would not cut.
#ifndef CASC_TRIANGULAR_H
#define CASC_TRIANGULAR_H

#include "casc_product.h"

void casc_trmm(casc_call_t* call, casc_product_t* product);
void casc_trsm(casc_call_t* call, casc_product_t* product);

// ---- For the leaves of trsm, whose products have an alpha of -1 and a beta of 1 ----

// Finishes a solve whose first `done` rows, in the order of substitution, are solved already.
void casc_solve_the_rest(casc_call_t* call, casc_leaf_fn* leaf, const casc_product_t* triangle,
                         dim_t done);

// A leaf for any flat type: it cuts down to single rows, and divides those.
casc_leaf_fn casc_solve_by_rows;

// The same for trmm.
casc_leaf_fn casc_multiply_by_rows;

// The update of the other rows by the first `count`, in the order of substitution.
casc_product_t casc_between_halves(const casc_product_t* triangle, dim_t count);

#endif
