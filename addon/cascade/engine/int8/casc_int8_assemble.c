// The int8 engine's last phase: each tile of residues is rebuilt, rounded, and stored to C.
#include "casc_int8.h"
#include "casc_parallel.h"

enum { MAX_TILE = 2 * 32 * 12, COLUMNS_PER_TASK = 2 };

static void assemble_column(const casc_int8_t* job, dim_t column)
{
    const casc_blocking_t* b = &job->blocking;
    const casc_update_t* update = &job->product->update;
    const dim_t mr = b->format->mr, nr = b->format->nr, line = column * nr;
    double sums[3 * MAX_TILE] CASC_ALIGNED, row_exp[2 * CASC_MAX_WIDTH], col_exp[CASC_MAX_WIDTH];
    casc_int8_exponents(job, 1, line, nr, 1, col_exp);
    casc_tile_t tile = {.sums = sums,
                        .ld = mr * b->parts,
                        .plane = MAX_TILE,
                        .limbs = casc_type_limbs(update->c.type),
                        .row_exp = row_exp,
                        .col_exp = col_exp};
    for (dim_t i = 0; i < job->m; i += mr) {
        tile.at = (casc_rect_t){(job->i + i) * b->parts, casc_min(mr, job->m - i) * b->parts,
                                job->j + line, casc_min(nr, job->n - line)};
        if (!casc_output_meets(&update->c, tile.at)) continue;
        const char* real = b->c.first.at + column * b->c.first.stride + i * nr * b->format->bytes;
        job->call->kernels->reconstruct(
            &(casc_reconstruct_t){&job->moduli, real, b->parts == 2 ? real + b->c.imag : NULL,
                                  b->c.plane, sums, tile.plane, tile.limbs});
        casc_int8_exponents(job, 0, i, mr, b->parts, row_exp);
        job->call->kernels->store(update, &tile);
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
