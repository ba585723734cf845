// The small kernels in real double-double, for AVX2 with FMA.
#include "casc_kernels.h"

#ifdef __x86_64__
#include "casc_vec_avx2.h"

#define CASC_PAIRS_ARE_COMPLEX 0
#define CASC_SMALL_KERNEL casc_small_dd_avx2
#include "casc_small_kernel.h"
#endif
