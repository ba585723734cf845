// The columns are cut into strips by the matrix's size alone. Each strip has sums of its own, which
// are added in order, so the result does not depend on the threads.
#include "casc_pass.h"
#include "casc_lines.h"
#include "casc_load.h"
#include "casc_parallel.h"

enum { MAX_STRIPS = 32, STRIP_ELEMENTS = 1 << 15 };

static double elements_of(casc_window_t a)
{
    return (double)a.m * (double)a.n * (a.uplo == BLIS_LOWER ? 0.5 : 1);
}

// A strip has at least 64 columns, so that adding its sums costs little beside finding them.
static dim_t strips_of(casc_window_t a)
{
    dim_t strips = 1;
    while (strips < MAX_STRIPS && elements_of(a) >= 2.0 * STRIP_ELEMENTS * (double)strips &&
           a.n >= 128 * strips)
        strips *= 2;
    return strips;
}

casc_passes_t casc_take_passes(casc_arena_t* arena, casc_window_t a)
{
    casc_passes_t room = {.plane = casc_round_up(casc_count_of(a), CASC_MARGIN) + CASC_MARGIN};
    room.x = casc_take(arena, a.type->limbs * room.plane, sizeof(double));
    room.sums = casc_take(arena, strips_of(a) * a.type->limbs * room.plane, sizeof(double));
    return room;
}

typedef struct {
    const casc_passes_t* room;
    casc_window_t a, rest;
    dim_t strips;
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
    return job->room->sums + strip * job->a.type->limbs * job->room->plane;
}

static void do_strip(void* context, dim_t strip, int worker)
{
    (void)worker;
    const job_t* job = context;
    const casc_window_t a = job->a;
    const dim_t first = strip_start(job, strip), count = casc_count_of(a);
    double* sums = sums_of(job, strip);
    for (ptrdiff_t j = 0; j < a.type->limbs; j++)
        memset(sums + j * job->room->plane, 0, (size_t)(count + CASC_MARGIN) * sizeof *sums);
    casc_kernels_for(a)->pass(
        &(casc_pass_t){casc_at(a, 0, first), a.cs, count, strip_start(job, strip + 1) - first,
                       first << a.is_complex, a.is_complex, a.uplo == BLIS_LOWER, job->room->x,
                       sums, job->room->plane, casc_at(job->rest, first, 0)});
}

void casc_pass(const casc_passes_t* room, casc_window_t a, casc_window_t x, casc_window_t rest,
               casc_window_t y, int beta)
{
    const dim_t count = casc_count_of(a);
    const casc_operand_t line = casc_rows_as_lines(casc_transposed(x));
    casc_gather(a.call->kernels, &line, (casc_span_t){0, 1, 0, count},
                &(casc_panel_t){
                    .width = 1, .depth = count + CASC_MARGIN, .at = room->x, .plane = room->plane});
    job_t job = {room, a, rest, strips_of(a)};
    casc_parallel(casc_workers_for(a.call, 20 * elements_of(a)), job.strips, do_strip, &job);
    for (dim_t strip = 0; strip < job.strips; strip++) {
        const casc_update_t update = casc_update_of(y, 1, strip ? 1 : beta);
        casc_store(a.call->kernels, &update,
                   &(casc_tile_t){.at = {0, count, 0, 1},
                                  .sums = sums_of(&job, strip),
                                  .plane = room->plane,
                                  .limbs = a.type->limbs});
    }
}
