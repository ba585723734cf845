// The elementary functions for AVX-512.
#include "casc_kernels.h"

#ifdef __x86_64__
#include "casc_vec_avx512.h"

#define CASC_FUNCTION_KERNEL casc_functions_avx512
#include "casc_fn_kernel.h"
#endif
