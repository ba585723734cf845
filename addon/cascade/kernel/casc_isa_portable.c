// The kernels in plain C, for any CPU.
#include "casc_kernels.h"
#include "casc_vec_portable.h"
#include "casc_residue_bytes.h"

#define CASC_TABLE casc_kernels_portable
#define CASC_TABLE_NAME "portable"
#include "casc_kern_table.h"
