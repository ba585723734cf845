// The small kernels in any fixed type, for any CPU.
#include "casc_kernels.h"
#include "casc_vec_portable.h"

#define CASC_SMALL_KERNEL casc_small_any_portable
#include "casc_small_kernel.h"
