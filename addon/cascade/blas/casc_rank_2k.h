// syr2k and her2k.
#ifndef CASC_RANK_2K_H
#define CASC_RANK_2K_H

#include "casc_product.h"

// `product` is the first of the two, alpha*A*B^T + beta*C. If its C is marked Hermitian, this is
// her2k.
void casc_rank_2k(casc_call_t* call, casc_product_t* product);

#endif
