// The floating-point kernels for AArch64.
#include "casc_kernels.h"

#ifdef __aarch64__
#include "casc_vec_neon.h"

#define CASC_TABLE casc_kernels_neon
#define CASC_SMALL_KERNELS casc_small_dd_neon, casc_small_zz_neon, casc_small_any_neon
#define CASC_FUNCTION_KERNEL casc_functions_neon
#include "casc_kern_table.h"
#endif
