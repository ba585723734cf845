// The small kernels in complex double-double, for AVX2 with FMA.
#include "casc_kernels.h"

#ifdef __x86_64__
#include "casc_vec_avx2.h"

#define CASC_PAIRS_ARE_COMPLEX 1
#define CASC_SMALL_KERNEL casc_small_zz_avx2
#include "casc_small_kernel.h"
#endif
