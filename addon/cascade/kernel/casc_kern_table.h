// Compiles every kernel for the instruction set whose primitives were included before this file,
// and defines the function CASC_TABLE, which returns their table. CASC_SMALL_KERNELS and
// CASC_FUNCTION_KERNEL name those that are compiled apart.
#include "casc_kern_cascade.h"
#include "casc_kern_compare.h"
#include "casc_kern_cut.h"
#include "casc_kern_direct.h"
#include "casc_kern_magnitude.h"
#include "casc_kern_map.h"
#include "casc_kern_pass.h"
#include "casc_kern_rotate.h"
#include "casc_kern_rounded.h"
#include "casc_kern_scale.h"
#include "casc_kern_secular.h"
#include "casc_kern_solve.h"
#include "casc_kern_store.h"
#include "casc_kern_vector.h"
#include "casc_kern_wide.h"

// TYPED(store) is casc_type_dd_store, for one.
#define JOINED(type, name) type##_##name
#define EXPANDED(type, name) JOINED(type, name)
#define TYPED(name) EXPANDED(CASC_TYPE, name)

#define CASC_TYPE casc_type_d
#include "casc_kern_typed.h"
#define CASC_TYPE casc_type_dd
#include "casc_kern_typed.h"
#define CASC_TYPE casc_type_q
#include "casc_kern_typed.h"
#define CASC_TYPE casc_type_td
#include "casc_kern_typed.h"
#define CASC_TYPE casc_type_qd
#include "casc_kern_typed.h"

casc_kernels_t CASC_TABLE(void)
{
    return (casc_kernels_t){
        .lanes = LANES,
        .of = {[BLIS_CASC_D] = &casc_type_d_kernels,
               [BLIS_CASC_DD] = &casc_type_dd_kernels,
               [BLIS_CASC_Q] = &casc_type_q_kernels,
               [BLIS_CASC_TD] = &casc_type_td_kernels,
               [BLIS_CASC_QD] = &casc_type_qd_kernels},
        .copy = kernel_copy,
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
        .small = {CASC_SMALL_KERNELS},
        .function = CASC_FUNCTION_KERNEL,
        .survey_line = kernel_survey_line,
        .scale_line = kernel_scale_line,
        .settle = kernel_settle,
    };
}
