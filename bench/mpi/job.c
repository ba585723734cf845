#include "job.h"
#include "matrix.h"
#include "random.h"
#include "scalapack.h"

#include <mpi.h>
#include <unistd.h>

int numroc_(const int* n, const int* block, const int* me, const int* source, const int* procs);

const char* const routine_names[ROUTINE_COUNT] = {"gemm", "syrk", "trsm", "potrf", "getrf"};

typedef struct {
    job_t job;
    int me[2], procs[2], count[2], descriptor[DLEN];
} share_t;

// The same matrix on any grid. A dominant diagonal keeps it definite, and solutions in range.
static ddouble_t* matrix(const share_t* s, uint64_t seed, bool dominant)
{
    ddouble_t* x = must_allocate((size_t)s->count[0] * (size_t)s->count[1] * sizeof *x);
    const long block = s->job.block, n = s->job.n;
    for (long c = 0; c < s->count[1]; c++) {
        for (long r = 0; r < s->count[0]; r++) {
            const long i = (r / block * s->procs[0] + s->me[0]) * block + r % block,
                       j = (c / block * s->procs[1] + s->me[1]) * block + c % block;
            random_t random = {(seed << 56) + ((uint64_t)(i + j * n) << 8)};
            const double hi = random_signed(&random) + (double)(dominant && i == j ? n : 0);
            x[r + c * s->count[0]] = (ddouble_t){hi, hi * random_signed(&random) * 0x1p-55};
        }
    }
    return x;
}

static const ddouble_t one = {1, 0};

static void call_on_one_machine(job_t job, const ddouble_t* a, const ddouble_t* b, ddouble_t* c,
                                dim_t* pivots)
{
    const dim_t n = job.n;
    const trans_t no = BLIS_NO_TRANSPOSE;
    if (job.routine == GEMM) bli_ddgemm(no, no, n, n, n, &one, a, 1, n, b, 1, n, &one, c, 1, n);
    if (job.routine == SYRK) bli_ddsyrk(BLIS_LOWER, no, n, n, &one, a, 1, n, &one, c, 1, n);
    if (job.routine == TRSM)
        bli_ddtrsm(BLIS_LEFT, BLIS_LOWER, no, BLIS_NONUNIT_DIAG, n, n, &one, a, 1, n, c, 1, n);
    if (job.routine == POTRF) bli_ddpotrf(BLIS_LOWER, n, c, 1, n, NULL);
    if (job.routine == GETRF) bli_ddgetrf(n, n, c, 1, n, pivots, NULL);
}

static void call_on_grid(const share_t* s, const ddouble_t* a, const ddouble_t* b, ddouble_t* c,
                         int* ipiv)
{
    const int *n = &s->job.n, *d = s->descriptor, at = 1;
    const routine_t routine = s->job.routine;
    int info;
    if (routine == GEMM)
        pddgemm_("N", "N", n, n, n, &one, a, &at, &at, d, b, &at, &at, d, &one, c, &at, &at, d);
    if (routine == SYRK) pddsyrk_("L", "N", n, n, &one, a, &at, &at, d, &one, c, &at, &at, d);
    if (routine == TRSM) pddtrsm_("L", "L", "N", "N", n, n, &one, a, &at, &at, d, c, &at, &at, d);
    if (routine == POTRF) pddpotrf_("L", n, c, &at, &at, d, &info);
    if (routine == GETRF) pddgetrf_(n, n, c, &at, &at, d, ipiv, &info);
    if (bli_scalapack_last_info() != 0) MPI_Abort(MPI_COMM_WORLD, EXIT_FAILURE);
}

// MPI's own wait would spin beside the rank that is being timed.
static void sleep_until_all_are_here(void)
{
    MPI_Request request;
    MPI_Ibarrier(MPI_COMM_WORLD, &request);
    for (int done = 0; MPI_Test(&request, &done, MPI_STATUS_IGNORE), !done;)
        usleep(200);
}

double run_job(job_t job, void (*start)(void), void (*stop)(void))
{
    share_t s = {.job = job};
    int context;
    Cblacs_get(0, 0, &context);
    Cblacs_gridinit(&context, "Row", bli_max(job.rows, 1), job.columns);
    Cblacs_gridinfo(context, &s.procs[0], &s.procs[1], &s.me[0], &s.me[1]);
    const bool takes_part = s.me[0] >= 0;
    if (job.rows == 0) s.procs[1] = 1, s.me[1] = 0;
    for (int d = 0; d < 2 && takes_part; d++)
        s.count[d] = numroc_(&job.n, &job.block, &s.me[d], &(int){0}, &s.procs[d]);
    memcpy(s.descriptor,
           (int[]){1, context, job.n, job.n, job.block, job.block, 0, 0, bli_max(s.count[0], 1)},
           sizeof s.descriptor);
    ddouble_t *a = job.routine <= TRSM ? matrix(&s, 1, job.routine == TRSM) : NULL,
              *b = job.routine == GEMM ? matrix(&s, 2, false) : NULL,
              *c = matrix(&s, 3, job.routine == POTRF);
    void* pivots = must_allocate((size_t)job.n * sizeof(dim_t));

    sleep_until_all_are_here();
    double seconds = 0;
    if (takes_part) {
        if (start) start();
        const double since = bli_clock();
        if (job.rows == 0)
            call_on_one_machine(job, a, b, c, pivots);
        else
            call_on_grid(&s, a, b, c, pivots);
        seconds = bli_clock() - since;
        if (stop) stop();
        Cblacs_gridexit(context);
    }
    sleep_until_all_are_here();
    MPI_Allreduce(MPI_IN_PLACE, &seconds, 1, MPI_DOUBLE, MPI_MAX, MPI_COMM_WORLD);
    free(a);
    free(b);
    free(c);
    free(pivots);
    return seconds;
}
