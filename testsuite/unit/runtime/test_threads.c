// Threads, callers in parallel, and the caller's floating-point environment.
#include "unit.h"

#include <fenv.h>
#include <pthread.h>
#ifdef _OPENMP
#include <omp.h>
#endif

// Each is large enough for three threads. The data needs balancing, repair, or wide numbers.
static const spec_t specs[] = {{OP_DDGEMM, 130, 110, 270, "nt", "crc", "rare-outlier", 1},
                               {OP_DDGEMM, 200, 190, 40, "nn", "ccc", "outlier", 12},
                               {OP_DDGEMM, 90, 100, 120, "tn", "rcc", "graded", 2},
                               {OP_DDGEMM, 70, 80, 90, "nn", "ccc", "near-underflow", 3},
                               {OP_DDGEMM, 70, 80, 90, "nn", "ccc", "overflowing", 3},
                               {OP_ZZHERK, 70, 0, 60, "un", "ccc", "gaussian", 4},
                               {OP_QGEMM, 50, 60, 70, "nn", "ccc", "uniform", 5},
                               {OP_DDTRMM, 140, 90, 0, "lunn", "ccc", "uniform", 6},
                               {OP_DDTRSM, 150, 200, 0, "llnn", "ccc", "uniform", 7},
                               {OP_DDGEMV, 700, 300, 0, "nn", "ccc", "uniform", 8},
                               {OP_DDDOTV, 50000, 0, 0, "nn", "ccc", "uniform", 9},
                               {OP_TDGEMM, 90, 80, 270, "nt", "crc", "rare-outlier", 10},
                               {OP_QDGEMM, 70, 80, 90, "tn", "rcc", "graded", 11}};

// Runs a problem again, and expects the bits and counts that it has now.
static void expect_same(problem_t* p, const char* how)
{
    matrix_t first = matrix_clone(&p->c);
    const casc_report_t report = p->report;
    problem_run(p);
    EXPECT(matrix_same_bits(&first, &p->c) && report.repaired == p->report.repaired &&
               report.flagged == p->report.flagged,
           "%s on %s differs with %s", operations[p->op].name, bli_casc_engine_name(report.engine),
           how);
    matrix_free(&first);
}

static void expect_right_and_same_on_more_threads(problem_t* p)
{
    rntm_t rntm = threads(1);
    p->rntm = &rntm;
    EXPECT_RIGHT(p);
    for (int count = 2; count <= 3; count++) {
        rntm = threads(count);
        expect_same(p, "more threads");
    }
    p->rntm = NULL;
}

TEST(threads_one_two_and_three_give_the_same_bits)
{
    for (int turn = 0; turn < COUNT(specs) * COUNT(engines); turn++) {
        problem_t p = problem_create(specs[turn / COUNT(engines)]);
        p.opts.engine = engines[turn % COUNT(engines)];
        expect_right_and_same_on_more_threads(&p);
        problem_free(&p);
    }
}

TEST(threads_give_every_call_the_same_bits)
{
    static const dim_t least_of_level[] = {0, 40000, 400, 80};
    random_t random = seeded(1);
    for (op_t op = 0; op < OP_COUNT; op++) {
        char letters[12];
        spec_t spec = random_spec(&random, op, 9, letters);
        const dim_t least = least_of_level[operations[op].level];
        spec.m += least;
        spec.n += least;
        spec.k += least;
        problem_t p = problem_create(spec);
        if (operations[op].level == 3) p.opts.engine = engines[op % COUNT(engines)];
        expect_right_and_same_on_more_threads(&p);
        problem_free(&p);
    }
}

// The rows above an Inf in B meet it only through structural zeros.
TEST(threads_give_the_same_bits_beside_an_inf_in_trmm)
{
    problem_t p = problem_create((spec_t){OP_DDTRMM, 300, 40, .seed = 1});
    for (dim_t j = 0; j < p.n; j++)
        *matrix_pair(&p.before, 140, j, 0) = (ddouble_t){INFINITY, 0};
    EXPECT_RIGHT(&p);
    const rntm_t rntm = threads(2);
    p.rntm = &rntm;
    expect_same(&p, "two threads");
    problem_free(&p);
}

TEST(threads_in_every_loop_give_the_same_bits)
{
    static const int ways[][5] = {{2, 1, 1, 1, 1}, {1, 2, 1, 1, 1}, {1, 1, 3, 1, 1},
                                  {1, 1, 1, 2, 1}, {1, 1, 1, 1, 2}, {2, 1, 1, 2, 1},
                                  {2, 1, 3, 1, 1}, {1, 1, 2, 2, 1}};
    problem_t p =
        problem_create((spec_t){OP_DDGEMM_CASC, 61, 75, 300, .family = "rare-outlier", .seed = 1});
    EXPECT_RIGHT(&p);
    for (int w = 0; w < COUNT(ways); w++) {
        rntm_t rntm = threads(1);
        bli_rntm_set_ways(ways[w][0], ways[w][1], ways[w][2], ways[w][3], ways[w][4], &rntm);
        p.rntm = &rntm;
        expect_same(&p, "ways");
    }
    problem_free(&p);
}

TEST(threads_outnumbering_the_moduli_give_the_same_bits)
{
    problem_t p = problem_create((spec_t){OP_ZZGEMM, 150, 70, 90, .seed = 1});
    p.opts.engine = BLIS_CASC_ENGINE_INT8;
    EXPECT_RIGHT(&p);
    const rntm_t rntm = threads(17);
    p.rntm = &rntm;
    expect_same(&p, "17 threads");
    problem_free(&p);
}

static void set_flushing(bool on)
{
#if defined(__x86_64__)
    __builtin_ia32_ldmxcsr((__builtin_ia32_stmxcsr() & ~0x8040U) | (on ? 0x8040U : 0));
#elif defined(__aarch64__)
    uint64_t fpcr;
    __asm__ volatile("mrs %0, fpcr" : "=r"(fpcr));
    __asm__ volatile("msr fpcr, %0" : : "r"((fpcr & ~(1U << 24)) | (on ? 1U << 24 : 0)));
#else
    (void)on;
#endif
}

static bool is_flushing(void)
{
    const volatile double smallest = DBL_MIN;
    const volatile double half = smallest / 2;
    return half == 0;
}

// Sets a mode on this thread, and on those that OpenMP keeps for the next team.
static void set_mode_everywhere(int rounding, bool flush)
{
#ifdef _OPENMP
#pragma omp parallel num_threads(3)
#endif
    {
        fesetround(rounding);
        set_flushing(flush);
    }
    // LLVM's runtime gives this thread its old mode back after a region.
    fesetround(rounding);
    set_flushing(flush);
}

TEST(threads_ignore_and_restore_the_callers_floating_point_modes)
{
    static const int roundings[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST};
    const rntm_t rntm = threads(3);
    for (int turn = 0; turn < 4 * COUNT(engines); turn++) {
        problem_t p = problem_create(
            (spec_t){OP_DDGEMM, 80, 70, 90, .family = turn % 2 ? "near-underflow" : "rare-outlier",
                     .seed = 1});
        p.opts.engine = engines[turn / 4];
        p.rntm = &rntm;
        if (turn % 2) memset(p.before.at, 0, (size_t)(p.m * p.n) * sizeof(ddouble_t));
        EXPECT_RIGHT(&p);
        set_mode_everywhere(roundings[turn % 4], turn % 2);
        const bool flushing = is_flushing();
        feclearexcept(FE_ALL_EXCEPT);
        expect_same(&p, "another mode");
        const int raised = fetestexcept(FE_ALL_EXCEPT);
        const volatile double one = 1, tiny = 0x1p-60;
        const bool upward = one + tiny > one;
        EXPECT(!raised && fegetround() == roundings[turn % 4] && upward == (turn % 4 == 0) &&
                   is_flushing() == flushing,
               "the environment was not restored");
        set_mode_everywhere(FE_TONEAREST, false);
        problem_free(&p);
    }
}

// Short calls have paths of their own, which must set the modes too.
TEST(threads_ignore_the_callers_modes_in_every_short_call)
{
    static const int roundings[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    for (int turn = 0; turn < 2 * OP_COUNT; turn++) {
        const op_t op = turn / 2;
        const bool tiny = turn % 2 && !is_solve(op);
        problem_t p = problem_create(
            (spec_t){op, 8, 7, 6, .family = tiny ? "subnormal" : "uniform", .seed = 1});
        EXPECT_RIGHT(&p);
        fesetround(roundings[turn % COUNT(roundings)]);
        set_flushing(true);
        expect_same(&p, "another mode");
        fesetround(FE_TONEAREST);
        set_flushing(false);
        problem_free(&p);
    }
}

enum { CALLERS = 3 };

typedef struct {
    problem_t problem[COUNT(engines)];
    rntm_t rntm;
} caller_t;

static void* call_all(void* argument)
{
    caller_t* caller = argument;
    for (int e = 0; e < COUNT(engines); e++)
        expect_same(&caller->problem[e], "other callers");
    return NULL;
}

static void with_callers(void (*run)(caller_t*))
{
    static caller_t callers[CALLERS];
    for (int turn = 0; turn < CALLERS * COUNT(engines); turn++) {
        caller_t* caller = &callers[turn / COUNT(engines)];
        problem_t* p = &caller->problem[turn % COUNT(engines)];
        *p = problem_create((spec_t){OP_DDGEMM, 60 + turn, 70, 80, .family = "rare-outlier",
                                     .seed = (uint64_t)turn});
        p->opts.engine = engines[turn % COUNT(engines)];
        EXPECT_RIGHT(p);
        caller->rntm = threads(2);
        p->rntm = &caller->rntm;
    }
    run(callers);
    for (int turn = 0; turn < CALLERS * COUNT(engines); turn++)
        problem_free(&callers[turn / COUNT(engines)].problem[turn % COUNT(engines)]);
}

static void from_pthreads(caller_t* callers)
{
    pthread_t ids[CALLERS];
    for (int c = 0; c < CALLERS; c++)
        if (pthread_create(&ids[c], NULL, call_all, &callers[c]) != 0) abort();
    for (int c = 0; c < CALLERS; c++)
        pthread_join(ids[c], NULL);
}

TEST(threads_of_the_caller_may_call_at_once)
{
    with_callers(from_pthreads);
}

#ifdef _OPENMP
static void from_openmp(caller_t* callers)
{
    const int levels = omp_get_max_active_levels();
    for (int turn = 0; turn < 3; turn++) {
        omp_set_max_active_levels(turn == 0 ? 1 : 2);
        omp_set_dynamic(turn == 2);
#pragma omp parallel for num_threads(CALLERS)
        for (int c = 0; c < CALLERS; c++)
            call_all(&callers[c]);
    }
    omp_set_dynamic(0);
    omp_set_max_active_levels(levels);
}

TEST(threads_nest_inside_an_openmp_region)
{
    with_callers(from_openmp);
}
#endif

static int threaded_products(void)
{
    const rntm_t rntm = threads(2);
    bool right = true;
    for (int e = 0; e < COUNT(engines); e++) {
        problem_t p = problem_create((spec_t){OP_DDGEMM, 90, 80, 70, .seed = 1});
        p.opts.engine = engines[e];
        p.rntm = &rntm;
        right &= EXPECT_RIGHT(&p);
        problem_free(&p);
    }
    return !right;
}

TEST(process_child_of_a_threaded_parent_does_not_hang)
{
    threaded_products();
    EXPECT(in_child(threaded_products) == 0, "the child failed");
}

static void threaded_dgemm(void)
{
    enum { N = 400 };
    static double a[N * N], c[N * N];
    a[0] = 3;
    bli_dgemm(BLIS_NO_TRANSPOSE, BLIS_NO_TRANSPOSE, N, N, N, &(double){1}, a, 1, N, a, 1, N,
              &(double){0}, c, 1, N);
    EXPECT(c[0] == 9, "dgemm gives %g", c[0]);
}

static int products_on_the_global_threads(void)
{
    bool right = true;
    for (int e = 0; e < COUNT(engines); e++) {
        problem_t p = problem_create((spec_t){OP_DDGEMM, 90, 80, 70, .seed = 1});
        p.opts.engine = engines[e];
        right &= EXPECT_RIGHT(&p) && p.report.engine == engines[e];
        problem_free(&p);
    }
    return !right;
}

// In BLIS 0.9 this leaves any ways in force.
static int products_after_setting_one_thread(void)
{
    bli_thread_set_num_threads(1);
    return products_on_the_global_threads();
}

// What docs/api.md tells a child to do before it makes BLIS's own calls.
static int dgemm_after_the_advice(void)
{
    bli_thread_set_ways(1, 1, 1, 1, 1);
    bli_thread_set_num_threads(1);
    threaded_dgemm();
    return products_on_the_global_threads();
}

static int products_in_a_grandchild(void)
{
    return in_child(products_on_the_global_threads);
}

// The parent's only team is dgemm's: it makes no call of the addon.
TEST(process_child_of_a_parent_with_other_teams_does_not_hang)
{
    if (!is_rerun()) {
        rerun("BLIS_IC_NT=2");
        rerun("BLIS_NUM_THREADS=2");
        return;
    }
    EXPECT(in_child(products_on_the_global_threads) == 0, "the child of one thread failed");
    threaded_dgemm();
    int (*const children[])(void) = {products_on_the_global_threads,
                                     products_after_setting_one_thread, threaded_products,
                                     dgemm_after_the_advice, products_in_a_grandchild};
    for (int c = 0; c < COUNT(children); c++)
        EXPECT(in_child(children[c]) == 0, "child %d failed", c);
}
