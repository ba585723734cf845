// The int8 engine's loops over blocks.
#include "casc_int8.h"
#include "casc_moduli.h"
#include "casc_parallel.h"
#include "casc_workspace.h"

// Takes the largest workspace that the cap allows and the system grants.
static casc_block_t allocate(casc_int8_t* job)
{
    casc_call_t* call = job->call;
    const int workers = casc_workers_for(call, casc_int8_cost(call, job->product, job->plan) / 4);
    size_t limit = casc_workspace_left(call);
    while (casc_int8_block(&job->blocking, call, job->product, job->plan, workers, limit)) {
        const casc_block_t space =
            casc_allocate_kept(call, casc_int8_lay_out(&job->blocking, NULL));
        if (space.at) {
            casc_int8_lay_out(&job->blocking, space.at);
            return space;
        }
        limit = space.bytes / 2;
    }
    return (casc_block_t){0};
}

// `has_b` says that B's residues are in place, as they are after any block of the same columns
// unless k takes several blocks.
static void do_block(casc_int8_t* job, bool has_b)
{
    const casc_blocking_t* b = &job->blocking;
    const bool mirrors = job->product->b_mirrors_a && job->i == job->j && job->m == job->n;
    for (job->p = 0; job->p < b->k; job->p += b->kb) {
        job->k = casc_min(b->kb, b->k - job->p);
        job->size = casc_int8_tiles(b, job->m, job->n, job->k);
        job->convert(job, 0);
        if (!has_b && mirrors)
            casc_int8_mirror(job);
        else if (!has_b)
            job->convert(job, 1);
        casc_int8_multiply(job);
    }
    job->assemble(job);
}

bool casc_int8_run(casc_int8_t* job)
{
    const casc_block_t space = allocate(job);
    if (!space.at) return false;
    const casc_blocking_t* b = &job->blocking;
    for (job->j = 0; job->j < b->n; job->j += b->nb) {
        job->n = casc_min(b->nb, b->n - job->j);
        bool has_b = false;
        for (job->i = 0; job->i < b->m; job->i += b->mb) {
            job->m = casc_min(b->mb, b->m - job->i);
            const casc_rect_t block = {job->i * b->parts, job->m * b->parts, job->j, job->n};
            if (!casc_output_meets(&job->product->update, block)) continue;
            do_block(job, has_b);
            has_b = b->kb >= b->k;
        }
    }
    casc_free(job->call, space);
    return true;
}

static bool run(casc_call_t* call, const casc_product_t* product, const casc_plan_t* plan)
{
    const casc_moduli_t* moduli =
        casc_moduli(&casc_residue_kernels(call->kernels, plan->part_bytes)->format,
                    casc_complex_shift(product), plan->parts);
    return moduli &&
           casc_int8_run(&(casc_int8_t){call, product, plan, casc_int8_convert, casc_int8_assemble,
                                        moduli, .of_c = moduli->of_c});
}

const casc_fixed_engine_t casc_engine_int8 = {
    .id = BLIS_CASC_ENGINE_INT8,
    .scales_by_norm = true,
    .cost = casc_int8_cost,
    .plan = casc_int8_plan,
    .error = casc_int8_error,
    .floor = casc_int8_floor,
    .run = run,
};
