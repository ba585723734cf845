// Compiles every kernel for the instruction set whose primitives were included before this file,
// and defines the table CASC_TABLE.
#include "casc_kern_cascade.h"
#include "casc_kern_cut.h"
#include "casc_kern_direct.h"
#include "casc_kern_divide.h"
#include "casc_kern_magnitude.h"
#include "casc_kern_small.h"
#include "casc_kern_wide.h"

const casc_kernels_t CASC_TABLE = {
    .lanes = LANES,
    .copy = kernel_copy,
    .store = kernel_store,
    .divide = kernel_divide,
    .keys = kernel_keys,
    .line_tops = kernel_line_tops,
    .raise_keys = kernel_raise_keys,
    .line_masks = kernel_line_masks,
    .meets = kernel_meets,
    .line_stats = kernel_line_stats,
    .magnitudes = kernel_magnitudes,
    .prove = kernel_prove,
    .split = kernel_split,
    .assemble = kernel_assemble,
    .normalise = kernel_normalise,
    .widen = kernel_widen,
    .direct = kernel_direct,
    .direct_dot = kernel_direct_dot,
    .direct_wide = kernel_direct_wide,
    .direct_small = kernel_direct_small,
    .cut = kernel_cut,
};
