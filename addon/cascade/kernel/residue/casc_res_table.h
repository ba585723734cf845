// Compiles the kernels for residues, for the instruction set whose primitives came before this
// file, and defines the table RESIDUE_TABLE with the further fields RESIDUE_TUNING.
#include "casc_res_long.h"
#include "casc_res_rebuild.h"
#include "casc_res_reduce.h"
#include "casc_res_sums.h"
#if RESIDUE_SLAB == 1
#include "casc_res_multiply.h"
#endif

const casc_residue_kernels_t RESIDUE_TABLE = {
    .format = {RESIDUE_BYTES, RESIDUE_UNSIGNED, RESIDUE_MR, RESIDUE_NR, RESIDUE_SLAB},
    .reduce = kernel_reduce,
    .stream_fence = kernel_stream_fence,
    .sums = kernel_sums,
    .mirror = kernel_mirror,
    .multiply = kernel_multiply,
    .rebuild = kernel_rebuild,
#if RESIDUE_PAIRED
    .row_terms = kernel_row_terms,
#endif
#if RESIDUE_BYTES == 2
    .reduce_long = kernel_reduce_long,
    .rebuild_long = kernel_rebuild_long,
#endif
    RESIDUE_TUNING};
