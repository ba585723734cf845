// syr2k and her2k.
#ifndef CASC_RANK_2K_H
#define CASC_RANK_2K_H

#include "casc_call.h"

// Given the first of the two products. It is Hermitian if C has a real diagonal.
void casc_rank_2k(casc_call_t* call, casc_product_t* product);

#endif
