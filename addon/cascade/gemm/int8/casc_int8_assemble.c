// The int8 engine's last phase: each tile of residues is rebuilt, rounded, and stored to C.
#include "casc_int8.h"
#include "casc_parallel.h"

enum { COLUMNS_PER_TASK = 2 };

// The entries of C in a rectangle of the block.
static casc_rect_t in_c(const casc_int8_t* job, dim_t i, dim_t j, dim_t columns)
{
    const casc_blocking_t* b = &job->blocking;
    return (casc_rect_t){(job->i + i) * b->parts, casc_min(b->format->mr, job->m - i) * b->parts,
                         job->j + j, casc_min(columns, job->n - j)};
}

// A tile is taken in pieces of a few columns, each of which prefetches the entries of C below it.
static void assemble_column(const casc_int8_t* job, dim_t column)
{
    enum { PLANE = 2 * CASC_REBUILD_ENTRIES };
    const casc_blocking_t* b = &job->blocking;
    const casc_update_t* update = &job->product->update;
    const dim_t mr = b->format->mr, nr = b->format->nr, line = column * nr;
    const dim_t piece = casc_even_block(nr, CASC_REBUILD_ENTRIES / mr, 2);
    double sums[CASC_MAX_LIMBS * PLANE] CASC_ALIGNED, row_exp[2 * CASC_MAX_WIDTH],
        col_exp[CASC_MAX_WIDTH];
    casc_int8_exponents(job, 1, line, nr, 1, col_exp);
    casc_tile_t tile = {.sums = sums,
                        .ld = mr * b->parts,
                        .plane = PLANE,
                        .limbs = update->c.type->limbs,
                        .row_exp = row_exp};
    for (dim_t i = 0; i < job->m; i += mr) {
        casc_int8_exponents(job, 0, i, mr, b->parts, row_exp);
        for (dim_t j = 0; j < nr && line + j < job->n; j += piece) {
            tile.at = in_c(job, i, line + j, piece);
            tile.col_exp = col_exp + j;
            if (!casc_output_meets(update, tile.at)) continue;
            const char* first =
                b->c.first.at + column * b->c.first.stride + (i * nr + j * mr) * b->format->bytes;
            b->kernels->rebuild(&(casc_rebuild_t){
                job->moduli, first, b->parts == 2 ? first + b->c.imag : NULL, b->c.plane,
                casc_round_up(tile.at.n, 2), sums, tile.plane, tile.limbs,
                casc_output_ahead(update, in_c(job, i + mr, line + j, piece))});
            casc_store(job->call->kernels, update, &tile);
        }
    }
}

static void assemble_task(void* context, dim_t task, int worker)
{
    (void)worker;
    const casc_int8_t* job = context;
    double since = casc_clock(job->call);
    const dim_t end =
        casc_min((task + 1) * COLUMNS_PER_TASK, casc_ceil_div(job->n, job->blocking.format->nr));
    for (dim_t column = task * COLUMNS_PER_TASK; column < end; column++)
        assemble_column(job, column);
    casc_lap(job->call, BLIS_CASC_PHASE_ASSEMBLE, &since);
}

void casc_int8_assemble(casc_int8_t* job)
{
    casc_parallel(job->blocking.workers,
                  casc_ceil_div(job->n, (dim_t)COLUMNS_PER_TASK * job->blocking.format->nr),
                  assemble_task, job);
}
