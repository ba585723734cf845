// The way from an operation to an engine.
#ifndef CASC_MULTIPLY_H
#define CASC_MULTIPLY_H

#include "casc_call.h"

// Does a product whose m, n and k count whole elements, and whose complex operands are stacked. m
// and n are positive. A and B are not read if alpha or k is zero. The description is used up.
void casc_multiply(casc_call_t* call, casc_product_t* product);

// What the cost model predicts for that on dense data, which it does not read.
double casc_multiply_cost(const casc_call_t* call, casc_product_t* product);

#endif
