// Plain products of two-byte residues with AVX-512 VNNI.
#include "casc_residues.h"

#ifdef __x86_64__
#include "casc_res_vnni_halves.h"

#define RESIDUE_TABLE casc_residues_vnni_halves
#define RESIDUE_TUNING .costs = {0.27, 0.85, 5}, .block_groups = 512, .a_block_bytes = 384 << 10
#include "casc_res_table.h"
#endif
