// The small kernels in any fixed type, for AVX-512.
#include "casc_kernels.h"

#ifdef __x86_64__
#include "casc_vec_avx512.h"

#define CASC_SMALL_KERNEL casc_small_any_avx512
#include "casc_small_kernel.h"
#endif
