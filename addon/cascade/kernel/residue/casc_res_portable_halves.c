// Two-byte residues in plain C. They reach further than bytes, and are a little faster.
#include "casc_residues.h"
#include "casc_vec.h"

#define RESIDUE_BYTES 2
#define RESIDUE_UNSIGNED false
#define RESIDUE_NR 4

CASC_INLINE vi vi_dot(vi sum, vi a, vi b)
{
    return vi_add(vi_add(sum, products_of_halves(a, b, false)), products_of_halves(a, b, true));
}

#define RESIDUE_TABLE casc_residues_portable_halves
#define RESIDUE_TUNING .costs = {3, 6, 2}, .block_groups = 1024, .a_block_bytes = 256 << 10
#include "casc_res_table.h"
