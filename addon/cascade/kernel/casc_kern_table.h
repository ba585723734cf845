// Compiles every kernel for the instruction set whose primitives were included before this file,
// and defines the function CASC_TABLE, which returns their table.
#include "casc_kern_cascade.h"
#include "casc_kern_cut.h"
#include "casc_kern_magnitude.h"
#include "casc_kern_map.h"
#include "casc_kern_pass.h"
#include "casc_kern_rounded.h"
#include "casc_kern_scale.h"
#include "casc_kern_secular.h"
#include "casc_kern_small.h"
#include "casc_kern_solve.h"
#include "casc_kern_store.h"
#include "casc_kern_wide.h"

// TYPED(store) is casc_type_dd_store, for one.
#define JOINED(type, name) type##_##name
#define EXPANDED(type, name) JOINED(type, name)
#define TYPED(name) EXPANDED(CASC_TYPE, name)

#define CASC_FOR_EACH_TYPE "casc_kern_typed.h"
#include "casc_type_table.h"
#undef CASC_FOR_EACH_TYPE

static void list_types(const casc_typed_kernels_t** of){
#define CASC_FOR_EACH_TYPE "casc_kern_entry.h"
#include "casc_type_table.h"
}

casc_kernels_t CASC_TABLE(void)
{
    casc_kernels_t table = {
        .lanes = LANES,
        .copy = kernel_copy,
        .divide = kernel_divide,
        .line_tops = kernel_line_tops,
        .raise_keys = kernel_raise_keys,
        .line_stats = kernel_line_stats,
        .line_masks = kernel_line_masks,
        .magnitudes = kernel_magnitudes,
        .meets = kernel_meets,
        .prove = kernel_prove,
        .assemble = kernel_assemble,
        .direct = kernel_direct,
        .direct_wide = kernel_direct_wide,
        .direct_small = kernel_direct_small,
        .survey_line = kernel_survey_line,
        .scale_line = kernel_scale_line,
        .settle = kernel_settle,
    };
    list_types(table.of);
    return table;
}
