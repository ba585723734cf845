// The floating-point kernels for AVX-512.
#include "casc_kernels.h"

#ifdef __x86_64__
#include "casc_vec_avx512.h"

#define CASC_TABLE casc_kernels_avx512
#define CASC_SMALL_KERNELS casc_small_dd_avx512, casc_small_zz_avx512, casc_small_any_avx512
#define CASC_FUNCTION_KERNEL casc_functions_avx512
#include "casc_kern_table.h"
#endif
