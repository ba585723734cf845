// The way from a product of fixed types to an engine.
#ifndef CASC_MULTIPLY_H
#define CASC_MULTIPLY_H

#include "casc_product.h"

// As a type's `multiply` and `cost`. A, B and C may have any real types, or any complex ones.
void casc_multiply(casc_call_t* call, casc_product_t* product);
double casc_multiply_cost(const casc_call_t* call, casc_product_t* product);

#endif
