// The correctly rounded FP64 product.
#ifndef CASC_ROUNDED_H
#define CASC_ROUNDED_H

#include "casc_product.h"

// For general FP64 operands and a dense FP64 output. Entries that are summed exactly, term by term,
// after an estimate has failed to settle them are marked as repaired.
void casc_multiply_rounded(casc_call_t* call, casc_product_t* product);

#endif
