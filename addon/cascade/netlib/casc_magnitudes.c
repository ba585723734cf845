// asum and amax. Both go through a block of magnitudes at a time, which the result so far leads.
#include "casc_under.h"
#include "casc_columns.h"
#include "casc_fpenv.h"

enum { BLOCK = 128 };

typedef double block_t[(1 + 2 * BLOCK) * CASC_MAX_LIMBS];

// Fills in the magnitudes from row `first` on, and returns them with the number that leads them.
static casc_matrix_t next_block(block_t room, casc_matrix_t x, dim_t first)
{
    x = casc_rows(x, first, casc_min(BLOCK, x.m - first));
    const casc_matrix_t block = casc_matrix_in(room, casc_parts(x, 0), 1 + 2 * x.m, 1);
    for (int part = 0; part <= x.type->is_complex; part++)
        casc_map(casc_rows(block, 1 + part * x.m, x.m), casc_parts(x, part), CASC_ABS,
                 casc_parts(x, part));
    if (x.type->is_complex)
        casc_map(casc_rows(block, 1, x.m), casc_rows(block, 1, x.m), CASC_ADD,
                 casc_rows(block, 1 + x.m, x.m));
    return casc_rows(block, 0, 1 + x.m);
}

void* bli_casc_blas_asum(casc_mat_t x, const casc_extras_t* extras, void* sum)
{
    const casc_fpenv_t env = casc_fpenv_enter();
    block_t room;
    for (dim_t first = 0; first < x.m; first += BLOCK) {
        const casc_matrix_t block = next_block(room, casc_matrix_under(x), first);
        memcpy(room, sum, (size_t)block.type->size);
        const casc_mat_t terms = bli_casc_vector(block.type->id, block.m, room, 1),
                         ones = bli_casc_vector(block.type->id, block.m, block.type->one, 0);
        bli_casc_dotv(&terms, &ones, sum, extras);
    }
    casc_fpenv_leave(env);
    return sum;
}

dim_t bli_casc_blas_amax(casc_mat_t x)
{
    const casc_fpenv_t env = casc_fpenv_enter();
    block_t room;
    dim_t position = x.m > 0;
    for (dim_t first = 0; first < x.m; first += BLOCK) {
        const casc_matrix_t block = next_block(room, casc_matrix_under(x), first);
        if (first == 0) casc_put(block, casc_entry(block, 1, 0));
        const dim_t row = casc_largest_from(block, 0);
        if (row > 0) position = first + row;
        casc_put(block, casc_entry(block, row, 0));
    }
    casc_fpenv_leave(env);
    return position;
}
