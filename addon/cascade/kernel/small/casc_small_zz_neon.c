// The small kernels in complex double-double, for AArch64.
#include "casc_kernels.h"

#ifdef __aarch64__
#include "casc_vec_neon.h"

#define CASC_PAIRS_ARE_COMPLEX 1
#define CASC_SMALL_KERNEL casc_small_zz_neon
#include "casc_small_kernel.h"
#endif
