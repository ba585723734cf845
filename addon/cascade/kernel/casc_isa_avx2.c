// The floating-point kernels for AVX2 with FMA.
#include "casc_kernels.h"

#ifdef __x86_64__
#include "casc_vec_avx2.h"

#define CASC_TABLE casc_kernels_avx2
#define CASC_SMALL_KERNELS casc_small_dd_avx2, casc_small_zz_avx2, casc_small_any_avx2
#define CASC_FUNCTION_KERNEL casc_functions_avx2
#include "casc_kern_table.h"
#endif
