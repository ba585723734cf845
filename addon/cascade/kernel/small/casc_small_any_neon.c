// The small kernels in any fixed type, for AArch64.
#include "casc_kernels.h"

#ifdef __aarch64__
#include "casc_vec_neon.h"

#define CASC_SMALL_KERNEL casc_small_any_neon
#include "casc_small_kernel.h"
#endif
