// The elementary functions in plain C, for any CPU.
#include "casc_kernels.h"
#include "casc_vec_portable.h"

#define CASC_FUNCTION_KERNEL casc_functions_portable
#include "casc_fn_kernel.h"
