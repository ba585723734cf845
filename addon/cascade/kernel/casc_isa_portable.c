// The floating-point kernels in plain C, for any CPU.
#include "casc_kernels.h"
#include "casc_vec_portable.h"

#define CASC_TABLE casc_kernels_portable
#include "casc_kern_table.h"
