// The kernels for AArch64. Residue products are the portable ones.
#include "casc_kernels.h"

#ifdef __aarch64__
#include "casc_vec_neon.h"
#include "casc_residue_bytes.h"

#define CASC_TABLE casc_kernels_neon
#define CASC_TABLE_NAME "neon"
#include "casc_kern_table.h"
#endif
