// The small kernels in any fixed type, for AVX2 with FMA.
#include "casc_kernels.h"

#ifdef __x86_64__
#include "casc_vec_avx2.h"

#define CASC_SMALL_KERNEL casc_small_any_avx2
#include "casc_small_kernel.h"
#endif
