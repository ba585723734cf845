// Residues with AVX-512 VNNI.
#include "casc_residues.h"

#ifdef __x86_64__
#include "casc_res_vnni.h"

#define RESIDUE_NR 12
#define RESIDUE_TABLE casc_residues_vnni
#define RESIDUE_TUNING .costs = {0.13, 0.6, 2.5}, .block_groups = 512, .a_block_bytes = 384 << 10
#include "casc_res_table.h"
#endif
