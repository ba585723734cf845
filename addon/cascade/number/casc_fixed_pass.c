// The fixed types' casc_pass, which reads each element once for both of its products.
//
// The columns are cut into strips by the matrix's size alone. Each strip has sums of its own, which
// are added in order, so the result does not depend on the threads.
#include "casc_members.h"
#include "casc_load.h"
#include "casc_parallel.h"

enum { MAX_STRIPS = 32, STRIP_ELEMENTS = 1 << 15 };

static double elements_of(casc_matrix_t a)
{
    return (double)a.m * (double)a.n * (a.uplo == BLIS_LOWER ? 0.5 : 1);
}

// A strip has at least 64 columns, so that adding its sums costs little beside finding them.
static dim_t strips_of(casc_matrix_t a)
{
    dim_t strips = 1;
    while (strips < MAX_STRIPS && elements_of(a) >= 2.0 * STRIP_ELEMENTS * (double)strips &&
           a.n >= 128 * strips)
        strips *= 2;
    return strips;
}

static ptrdiff_t plane_for(casc_matrix_t a)
{
    return casc_round_up(casc_count_of(a), CASC_MARGIN) + CASC_MARGIN;
}

size_t casc_fixed_pass_room(const casc_matrix_t* a)
{
    return (size_t)((1 + strips_of(*a)) * a->type->limbs * plane_for(*a)) * sizeof(double);
}

typedef struct {
    casc_matrix_t a, rest;
    dim_t strips;
    double* x; // planes of limbs, which those of each strip's sums follow
    ptrdiff_t plane;
} job_t;

// Strips have equal areas, and begin at a whole vector of columns.
static dim_t strip_start(const job_t* job, dim_t strip)
{
    const double share = (double)strip / (double)job->strips;
    const double start =
        (double)job->a.n * (job->a.uplo == BLIS_LOWER ? 1 - sqrt(1 - share) : share);
    return casc_min(casc_round_up((dim_t)start, CASC_MARGIN), job->a.n);
}

static double* sums_of(const job_t* job, dim_t strip)
{
    return job->x + (1 + strip) * job->a.type->limbs * job->plane;
}

static void do_strip(void* context, dim_t strip, int worker)
{
    (void)worker;
    const job_t* job = context;
    const casc_matrix_t a = job->a;
    const dim_t first = strip_start(job, strip), count = casc_count_of(a);
    double* sums = sums_of(job, strip);
    for (ptrdiff_t j = 0; j < a.type->limbs; j++)
        memset(sums + j * job->plane, 0, (size_t)(count + CASC_MARGIN) * sizeof *sums);
    casc_kernels_of(a.call->kernels, a.type)
        ->pass(&(casc_pass_t){casc_at(a, 0, first), a.cs, count,
                              strip_start(job, strip + 1) - first, first << a.type->is_complex,
                              a.type->is_complex, a.uplo == BLIS_LOWER, job->x, sums, job->plane,
                              casc_at(job->rest, first, 0)});
}

void casc_fixed_pass(const casc_matrix_t* a_x_rest_y, int beta, void* room)
{
    const casc_matrix_t a = a_x_rest_y[0];
    job_t job = {a, a_x_rest_y[2], strips_of(a), room, plane_for(a)};
    const dim_t count = casc_count_of(a);
    const casc_operand_t x = casc_operand(casc_transposed(a_x_rest_y[1]));
    casc_gather(
        a.call->kernels, &x, (casc_span_t){0, 1, 0, count},
        &(casc_panel_t){.width = 1, .depth = count + CASC_MARGIN, .at = job.x, .plane = job.plane});
    casc_parallel(casc_workers_for(a.call, 20 * elements_of(a)), job.strips, do_strip, &job);
    for (dim_t strip = 0; strip < job.strips; strip++)
        casc_store(a.call->kernels,
                   &(casc_update_t){a_x_rest_y[3], casc_scalar(a.type, 1),
                                    .beta = casc_scalar(a.type, strip ? 1 : beta)},
                   &(casc_tile_t){.at = {0, count, 0, 1},
                                  .sums = sums_of(&job, strip),
                                  .plane = job.plane,
                                  .limbs = a.type->limbs});
}
