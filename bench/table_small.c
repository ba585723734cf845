// Small matrices and stacks of them, beside plain loops and Eigen. A turn goes through a batch of
// different matrices, which is in the cache and is restored outside the timing.
#include "tables.h"
#include "rivals.h"

typedef enum {
    DO_GEMM = RIVAL_GEMM,
    DO_GEMV = RIVAL_GEMV,
    DO_SYMV = RIVAL_SYMV,
    DO_TRSV = RIVAL_TRSV,
    DO_POTRF = RIVAL_POTRF,
    DO_GETRF = RIVAL_GETRF,
    DO_GESV,
    DO_SYEV,
    DO_GEQRF,
    DO_GESVD
} job_t;
static const char* const job_names[] = {"gemm",  "gemv", "symv", "trsv",  "potrf",
                                        "getrf", "gesv", "syev", "geqrf", "gesvd"};

typedef struct {
    job_t job;
    element_t type;
    dim_t n, count;
    dim_t sides; // the columns of each B and C
    // A, B and C, each with its matrices side by side; and the copies that a turn works on.
    matrix_t given[3], x[3];
    dim_t* pivots;
    matrix_t one;
} batch_t;

static batch_t batch_of(job_t job, element_t type, dim_t n)
{
    // About 8192 elements, in whole vectors of matrices.
    const dim_t count = bli_max(bli_min(8192 / (n * n), 512) / 8 * 8, 2);
    batch_t b = {job,
                 type,
                 n,
                 count,
                 job == DO_GEMM ? n : 1,
                 .pivots = must_allocate((size_t)(count * n) * sizeof(dim_t))};
    for (int i = 0; i < 3; i++) {
        b.given[i] = matrix_create(type, n, count * n, 'c');
        family_fill(family_named("uniform"), &b.given[i], false, 1 + (uint64_t)i, 0);
    }
    // A dominant diagonal makes A definite, and keeps solutions in range.
    for (dim_t j = 0; (job == DO_TRSV || job == DO_POTRF) && j < count * n; j++)
        matrix_set(&b.given[0], j % n, j, 0, (ddouble_t){(double)n * 1.7, 0x1p-60}, 0);
    for (int i = 0; i < 3; i++)
        b.x[i] = matrix_clone(&b.given[i]);
    b.one = matrix_create(type, 1, 1, 'c');
    memset(b.one.at, 0, element_size(type));
    matrix_set(&b.one, 0, 0, 0, (ddouble_t){1, 0}, 0);
    return b;
}

static void restore(runner_t* runner)
{
    batch_t* b = runner->context;
    for (int i = 0; i < 3; i++)
        matrix_assign(&b->x[i], &b->given[i]);
}

static casc_stack_t stack_of(const batch_t* b, int i, dim_t columns)
{
    casc_stack_t stack = {
        bli_casc_matrix(element_types[b->type].dt, b->n, columns, b->x[i].at, 1, b->n),
        b->n * columns};
    stack.first.uplo = BLIS_LOWER;
    return stack;
}

// The runner's variant is the job.
static void run_singly(runner_t* runner)
{
    const batch_t* b = runner->context;
    const dim_t size = (dim_t)element_size(b->type), n = b->n;
    casc_mat_t a = stack_of(b, 0, n).first, x = stack_of(b, 1, b->sides).first,
               y = stack_of(b, 2, b->sides).first;
    const casc_mat_t v = stack_of(b, 2, n).first;
    casc_mat_t u = v;
    u.at = matrix_at(&b->x[2], 0, n);
    for (dim_t e = 0; e < b->count; e++) {
        switch (runner->variant) {
        case DO_GEMM:
            bli_casc_gemm(b->one.at, &a, &x, b->one.at, &y, NULL);
            break;
        case DO_GEMV:
            bli_casc_gemv(b->one.at, &a, &x, b->one.at, &y, NULL);
            break;
        case DO_SYMV:
            bli_casc_symv(b->one.at, &a, &x, b->one.at, &y, NULL);
            break;
        case DO_TRSV:
            bli_casc_trsv(b->one.at, &a, &x, NULL);
            break;
        case DO_POTRF:
            bli_casc_potrf(&a, NULL, NULL);
            break;
        case DO_GETRF:
            bli_casc_getrf(&a, b->pivots, NULL, NULL);
            bli_casc_getrs(&a, b->pivots, &x, NULL);
            break;
        case DO_GESV:
            bli_casc_gesv(&a, &x, NULL, NULL, NULL);
            break;
        case DO_SYEV:
            bli_casc_syev(&a, &x, &v, NULL);
            break;
        case DO_GEQRF:
            bli_casc_geqrf(&a, &x, NULL);
            break;
        default:
            bli_casc_gesvd(&a, &x, &u, &v, NULL);
        }
        a.at = (char*)a.at + n * n * size;
        x.at = (char*)x.at + n * b->sides * size;
        y.at = (char*)y.at + n * b->sides * size;
    }
}

static void run_stack(runner_t* runner)
{
    const batch_t* b = runner->context;
    const casc_stack_t a = stack_of(b, 0, b->n), x = stack_of(b, 1, b->sides),
                       c = stack_of(b, 2, b->n);
    if (b->job == DO_GEMM) bli_casc_gemm_stack(b->count, b->one.at, &a, &x, b->one.at, &c, NULL);
    if (b->job == DO_POTRF) bli_casc_potrf_stack(b->count, &a, NULL, NULL);
    if (b->job == DO_GETRF) bli_casc_getrf_stack(b->count, &a, b->pivots, NULL, NULL);
    if (b->job == DO_GETRF) bli_casc_getrs_stack(b->count, &a, b->pivots, &x, NULL);
    if (b->job == DO_GESV) bli_casc_gesv_stack(b->count, &a, &x, NULL, NULL, NULL);
    if (b->job == DO_SYEV) bli_casc_syev_stack(b->count, &a, &x, &c, NULL, NULL);
}

static void run_rival(runner_t* runner)
{
    const batch_t* b = runner->context;
    if (b->job <= DO_GESV)
        rival_textbook_loop(b->job == DO_GESV ? RIVAL_GETRF : (rival_loop_t)b->job,
                            element_types[b->type].dt, b->count, b->n, b->x[0].at, b->x[1].at,
                            b->x[2].at);
    for (dim_t e = 0; b->job > DO_GESV && e < b->count; e++)
        rival_eigen_solver(job_names[b->job],
                           (rival_args_t){b->n, b->n, 1, matrix_at(&b->x[0], 0, e * b->n), NULL,
                                          b->x[2].at, false});
}

// A single gesv stands beside our own getrf and getrs.
static double over_rival(job_t job, element_t type, dim_t n, bool stacked)
{
    batch_t b = batch_of(job, type, n);
    const runner_t singly = {run_singly, .prepare = restore, .variant = job, .context = &b,
                             .in_place = true};
    runner_t sides[] = {singly, singly};
    if (stacked) sides[0].run = run_stack;
    if (job == DO_GESV && !stacked)
        sides[1].variant = DO_GETRF;
    else
        sides[1].run = run_rival;
    race(sides, COUNT(sides));
    for (int i = 0; i < 3; i++) {
        matrix_free(&b.given[i]);
        matrix_free(&b.x[i]);
    }
    matrix_free(&b.one);
    free(b.pivots);
    return sides[0].seconds / sides[1].seconds;
}

static void print_table(const job_t* jobs, int count, element_t type, bool stacked)
{
    static const dim_t sizes[] = {2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128};
    if (!rival_textbook_loop) return;
    printf("#%5s %4s", "n", "type");
    for (int j = 0; j < count; j++)
        printf(" %6s", job_names[jobs[j]]);
    printf("\n");
    for (int s = 0; s < COUNT(sizes); s++) {
        const dim_t n = sizes[s];
        const bool is_for_all_types = n <= 32 && n % 3 != 0;
        if (!size_is_wanted(n) || (type != TYPE_DD && !is_for_all_types)) continue;
        printf("%6ld %4s", (long)n, element_types[type].prefix);
        for (int j = 0; j < count; j++)
            printf(" %6.3f", over_rival(jobs[j], type, n, stacked));
        printf("\n");
    }
}

void table_small_solvers(void)
{
    static const job_t jobs[] = {DO_GEMM,  DO_GEMV, DO_SYMV, DO_TRSV,  DO_POTRF,
                                 DO_GETRF, DO_GESV, DO_SYEV, DO_GEQRF, DO_GESVD};
    printf(
        "# Over a plain loop on dd_real. getrf includes getrs, and gesv is over those two of ours. "
        "The last three are over Eigen on QD.\n");
    print_table(jobs, COUNT(jobs), TYPE_DD, false);
}

void table_small_types(void)
{
    static const job_t jobs[] = {DO_GEMM, DO_GEMV, DO_TRSV, DO_POTRF, DO_GETRF};
    printf("# Over each type's own plain loop. getrf includes getrs.\n");
    for (element_t type = TYPE_DD + 1; type < TYPE_COUNT; type++)
        print_table(jobs, COUNT(jobs), type, false);
}

void table_stacks(void)
{
    static const job_t jobs[] = {DO_GEMM, DO_POTRF, DO_GETRF, DO_GESV, DO_SYEV};
    printf("# A stack, over a plain loop on dd_real for each matrix; syev over Eigen on QD.\n");
    print_table(jobs, COUNT(jobs), TYPE_DD, true);
}
