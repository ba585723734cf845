// The floating-point kernels in plain C, for any CPU.
#include "casc_kernels.h"
#include "casc_vec_portable.h"

#define CASC_TABLE casc_kernels_portable
#define CASC_SMALL_KERNELS casc_small_any_portable, casc_small_any_portable, casc_small_any_portable
#define CASC_FUNCTION_KERNEL casc_functions_portable
#include "casc_kern_table.h"
