// The elementary functions for AArch64.
#include "casc_kernels.h"

#ifdef __aarch64__
#include "casc_vec_neon.h"

#define CASC_FUNCTION_KERNEL casc_functions_neon
#include "casc_fn_kernel.h"
#endif
