// The int8 engine's second phase: one block's product, for each modulus.
#include "casc_int8.h"
#include "casc_parallel.h"

// The products that are independent: one for each modulus, or two with roots of -1. The planes of
// the second follow those of the first.
static dim_t plane_count(const casc_blocking_t* b)
{
    return (dim_t)b->moduli * (b->products == 2 ? 2 : 1);
}

// When there are too few to keep the workers busy, each is also cut into strips of rows.
static dim_t strip_count(const casc_int8_t* job)
{
    const dim_t wanted =
        casc_ceil_div(4 * (dim_t)job->blocking.workers, plane_count(&job->blocking));
    return casc_min(wanted, job->size.rows >> job->blocking.levels);
}

// (a + ib)(c + id) = (ac - bd) + i((a + b)(c + d) - ac - bd), given the product ac. `own` is the
// offset of this worker's temporaries.
static void multiply_in_three(const casc_int8_t* job, const casc_ring_t* ring,
                              casc_residue_product_t real, ptrdiff_t own)
{
    const casc_blocking_t* b = &job->blocking;
    const casc_tiles_t size = real.size;
    const int sign = job->b_imag_sign;
    casc_residue_product_t imag = real, sums = real;
    imag.a = casc_runs_from(real.a, 0, b->a.imag);
    imag.b = casc_runs_from(real.b, 0, b->b.imag);
    imag.c = casc_runs_from(b->cross, 0, own);
    imag.accumulate = false;
    sums.a = casc_runs_from(b->a_sum, 0, own);
    sums.b = casc_runs_from(b->b_sum, 0, own);
    sums.c = casc_runs_from(real.c, 0, b->c.imag);

    casc_ring_add(ring, CASC_MATRIX_A, size, sums.a, real.a, +1, imag.a);
    casc_ring_add(ring, CASC_MATRIX_B, size, sums.b, real.b, sign, imag.b);
    // What the real part holds already is taken off again below.
    if (real.accumulate) casc_ring_add(ring, CASC_MATRIX_C, size, sums.c, sums.c, +1, real.c);
    casc_ring_multiply(ring, sums);
    casc_ring_multiply(ring, real);
    casc_ring_multiply(ring, imag);
    casc_ring_add(ring, CASC_MATRIX_C, size, sums.c, sums.c, -1, real.c);
    casc_ring_add(ring, CASC_MATRIX_C, size, sums.c, sums.c, -sign, imag.c);
    casc_ring_add(ring, CASC_MATRIX_C, size, real.c, real.c, -sign, imag.c);
}

static void multiply_task(void* context, dim_t task, int worker)
{
    const casc_int8_t* job = context;
    const casc_blocking_t* b = &job->blocking;
    double since = casc_clock(job->call);
    const dim_t strips = strip_count(job), plane = task / strips,
                units = job->size.rows >> b->levels;
    const dim_t first = units * (task % strips) / strips << b->levels,
                end = units * (task % strips + 1) / strips << b->levels;
    const ptrdiff_t own = worker * (ptrdiff_t)b->worker_bytes;
    const casc_ring_t ring = {b->kernels, &job->of_c[plane % b->moduli], &job->product->update};
    casc_residue_product_t product = {
        .c =
            casc_runs_from(casc_residues_of(&b->c, plane, 0), 0,
                           casc_run_bytes(b->format, CASC_MATRIX_C, (casc_tiles_t){.rows = first})),
        .a = casc_runs_from(casc_residues_of(&b->a, plane, 0), first, 0),
        .b = casc_residues_of(&b->b, plane, 0),
        .size = {end - first, job->size.columns, job->size.groups},
        .i = job->i + first * b->format->mr,
        .j = job->j,
        .levels = b->levels,
        .scratch = b->strassen + own,
        .accumulate = job->p > 0};
    // Workers tend to take the planes in turn.
    if (strips == 1 && b->products < 3 && plane + b->workers < plane_count(b)) {
        product.next_a = casc_residues_of(&b->a, plane + b->workers, 0);
        product.next_b = casc_residues_of(&b->b, plane + b->workers, 0);
    }
    if (b->kernels->begin) b->kernels->begin();
    if (b->products == 3)
        multiply_in_three(job, &ring, product, own);
    else
        casc_ring_multiply(&ring, product);
    if (b->kernels->end) b->kernels->end();
    casc_lap(job->call, BLIS_CASC_PHASE_PRODUCTS, &since);
}

void casc_int8_multiply(casc_int8_t* job)
{
    casc_parallel(job->blocking.workers, plane_count(&job->blocking) * strip_count(job),
                  multiply_task, job);
}
