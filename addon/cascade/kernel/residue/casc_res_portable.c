// Residues on any CPU. They are never faster than the direct engine, but give the same bits as all
// the others.
#include "casc_residues.h"
#include "casc_res_plain_c.h"

#define RESIDUE_TABLE casc_residues_portable
#define RESIDUE_TUNING .costs = {2, 6, 1}, .block_groups = 1024, .a_block_bytes = 256 << 10
#include "casc_res_table.h"
