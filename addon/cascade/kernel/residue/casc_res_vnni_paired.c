// Paired products of two-byte residues with AVX-512 VNNI, for AMD's Zen. It has four pipelines that
// add, of which two multiply. With 7 of 12 columns paired, two groups take 34 dot products and 28
// additions, where the plain product takes 48 dot products. An eighth gains nothing on a core of
// its own, and loses beside a second thread.
#include "casc_residues.h"

#ifdef __x86_64__
#include "casc_res_vnni_halves.h"

#define RESIDUE_PAIRED 7
#define RESIDUE_TABLE casc_residues_vnni_paired
#define RESIDUE_TUNING .costs = {0.195, 0.6, 4}, .block_groups = 512, .a_block_bytes = 384 << 10
#include "casc_res_table.h"
#endif
