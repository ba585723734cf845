// symm and scalv for floats of any precision. The products of those read no mirrored triangle, and
// cannot overwrite a factor.
#ifndef CASC_FLOAT_BLAS_H
#define CASC_FLOAT_BLAS_H

#include "casc_product.h"

// The product, one of whose factors is symmetric or Hermitian.
void casc_float_symm(casc_call_t* call, casc_product_t* product);

// C := alpha*C, for a column.
void casc_float_scalv(casc_call_t* call, casc_product_t* product);

#endif
