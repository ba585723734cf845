// The elementary functions for AVX2.
#include "casc_kernels.h"

#ifdef __x86_64__
#include "casc_vec_avx2.h"

#define CASC_FUNCTION_KERNEL casc_functions_avx2
#include "casc_fn_kernel.h"
#endif
