#include "race.h"

#include <dlfcn.h>

enum { MIN_ROUNDS = 3 };

// The time of one call, from a turn of `calls`.
static double take_turn(runner_t* runner, long calls)
{
    problem_t* p = runner->problem;
    if (p)
        matrix_assign(&p->c, &p->before);
    else if (runner->prepare)
        runner->prepare(runner);
    const double start = bli_clock();
    for (long call = 0; call < calls; call++)
        runner->run(runner);
    const double seconds = (bli_clock() - start) / (double)calls;
    if (seconds < runner->seconds) {
        runner->seconds = seconds;
        if (p) runner->report = p->report;
    }
    return seconds;
}

double race_seconds(void)
{
    const char* setting = getenv("BENCH_SECONDS");
    return setting ? strtod(setting, NULL) : 3;
}

rntm_t runtime_with(int threads)
{
    rntm_t rntm;
    bli_rntm_init_from_global(&rntm);
    bli_rntm_set_num_threads(threads, &rntm);
#if defined(BLIS_VERSION_STRING) && defined(BLIS_ENABLE_OPENMP)
    bli_rntm_set_thread_impl(BLIS_OPENMP, &rntm);
#endif
    return rntm;
}

void race(runner_t* runners, int count)
{
    const double budget = race_seconds(), start = bli_clock();
    double slowest = 0, latest[MAX_RUNNERS];
    for (int r = 0; r < count; r++) {
        runners[r].seconds = INFINITY;
        latest[r] = take_turn(&runners[r], 1);
        slowest = fmax(slowest, latest[r]);
    }
    const double turn = fmax(fmin(slowest, budget / 2), 1e-3);
    for (int round = 1; round < MIN_ROUNDS || bli_clock() - start < budget; round++)
        for (int r = 0; r < count; r++)
            if (latest[r] < 3 * fmax(budget, 1))
                latest[r] = take_turn(
                    &runners[r],
                    runners[r].in_place ? 1 : lround(fmax(turn / fmax(latest[r], 1e-8), 1)));
}

static void run_library(runner_t* runner)
{
    if (problem_call(runner->problem, CALL_OPT) != BLIS_SUCCESS) exit(EXIT_FAILURE);
}

static void run_plain(runner_t* runner)
{
    if (problem_call(runner->problem, CALL_EX) != BLIS_SUCCESS) exit(EXIT_FAILURE);
}

runner_t library_runner(problem_t* problem)
{
    return (runner_t){.run = run_library, .problem = problem, .in_place = is_in_place(problem->op)};
}

runner_t plain_runner(problem_t* problem)
{
    runner_t runner = library_runner(problem);
    runner.run = run_plain;
    return runner;
}

problem_t bench_problem(spec_t spec)
{
    problem_t p = problem_create(spec);
    problem_set_scalars(&p, 1, 1);
    return p;
}

problem_t dgemm_problem(spec_t spec)
{
    problem_t p = bench_problem(
        (spec_t){OP_DDGEMM_D_D, spec.m, spec.n, spec.k, spec.parameters, spec.storage, NULL, 1});
    matrix_free(&p.c);
    matrix_free(&p.before);
    p.c = matrix_create(TYPE_D, spec.m, spec.n, (spec.storage ? spec.storage : "c")[0]);
    family_fill(family_named("uniform"), &p.c, false, 2, 0);
    p.before = matrix_clone(&p.c);
    return p;
}

static void run_dgemm(runner_t* runner)
{
    const problem_t* p = runner->problem;
    double one = 1;
    bli_dgemm_ex(p->transa, p->transb, p->m, p->n, p->k, &one, p->a.at, p->a.rs, p->a.cs, p->b.at,
                 p->b.rs, p->b.cs, &one, p->c.at, p->c.rs, p->c.cs, NULL, (rntm_t*)p->rntm);
}

runner_t dgemm_runner(problem_t* problem)
{
    return (runner_t){.run = run_dgemm, .problem = problem};
}

static void (*openblas_dgemm)(const char*, const char*, const int*, const int*, const int*,
                              const double*, const double*, const int*, const double*, const int*,
                              const double*, double*, const int*);

static void run_openblas(runner_t* runner)
{
    const problem_t* p = runner->problem;
    // A C by rows is the transposed product's by columns.
    const bool swap = p->c.rs != 1;
    const matrix_t a = swap ? matrix_transposed(p->b) : p->a,
                   b = swap ? matrix_transposed(p->a) : p->b,
                   c = swap ? matrix_transposed(p->c) : p->c;
    const int m = (int)c.m, n = (int)c.n, k = (int)p->k, lda = (int)(a.rs * a.cs),
              ldb = (int)(b.rs * b.cs);
    const double one = 1;
    openblas_dgemm(a.rs == 1 ? "N" : "T", b.rs == 1 ? "N" : "T", &m, &n, &k, &one, a.at, &lda, b.at,
                   &ldb, &one, c.at, &m);
}

void* openblas_routine(const char* name)
{
    static void* library;
    if (!library) {
        // It has the same BLAS names as libblis, so it is loaded apart, and bound to its own.
        setenv("OPENBLAS_NUM_THREADS", "1", 1);
        library = dlopen("libopenblas.so.0", RTLD_NOW | RTLD_LOCAL | RTLD_DEEPBIND);
    }
    return library ? dlsym(library, name) : NULL;
}

runner_t openblas_runner(problem_t* problem)
{
    *(void**)&openblas_dgemm = openblas_routine("dgemm_");
    return (runner_t){.run = run_openblas, .problem = problem};
}
