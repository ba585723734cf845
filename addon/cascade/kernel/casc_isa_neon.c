// The floating-point kernels for AArch64.
#include "casc_kernels.h"

#ifdef __aarch64__
#include "casc_vec_neon.h"

#define CASC_TABLE casc_kernels_neon
#include "casc_kern_table.h"
#endif
