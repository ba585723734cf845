// The solvers: beside FP64 and Eigen, in the other types, and on two threads.
#include "tables.h"
#include "rivals.h"

static const solver_t timed[] = {POTRF, GETRF, GESV, GEQRF, SYEV, GESVD};

// gesv has one column. syev and gesvd find their vectors.
static system_t system_of(solver_t solver, element_t type, dim_t n)
{
    system_t s = system_create((system_spec_t){solver, type, n, n, 1, .seed = 1});
    s.call = CALL_EX;
    s.wants_rcond = false;
    return s;
}

static void restore(runner_t* runner)
{
    system_prepare(runner->context);
}

static void run_ours(runner_t* runner)
{
    if (system_call(runner->context) != BLIS_SUCCESS) exit(EXIT_FAILURE);
}

static void run_eigen(runner_t* runner)
{
    const system_t* s = runner->context;
    rival_eigen_solver(solvers[s->solver].name,
                       (rival_args_t){s->a.n, s->a.n, 1, s->a.at, s->b.at, s->given_b.at, false});
}

static int enter(field_t* field, void (*run)(runner_t*), void (*prepare)(runner_t*), void* context)
{
    field->runner[field->count] =
        (runner_t){.run = run, .prepare = prepare, .context = context, .in_place = true};
    return field->count++;
}

int enter_system(field_t* field, system_t* system)
{
    return enter(field, run_ours, restore, system);
}

// ---- OpenBLAS's LAPACK ----

typedef struct {
    const system_t* of;
    int n, lwork, *integers;
    double *a, *b, *u, *v, *work;
} fp64_t;

static fp64_t fp64_of(const system_t* s)
{
    const size_t n = (size_t)s->a.n, lwork = 5 * n * n + 200 * n;
    double* all = must_allocate((3 * n * n + n + lwork) * sizeof *all);
    return (fp64_t){s,
                    (int)n,
                    (int)lwork,
                    must_allocate(9 * n * sizeof(int)),
                    all,
                    all + 3 * n * n,
                    all + n * n,
                    all + 2 * n * n,
                    all + 3 * n * n + n};
}

static void round_to_fp64(runner_t* runner)
{
    const fp64_t* x = runner->context;
    for (dim_t e = 0; e < x->of->a.m * x->of->a.n; e++)
        x->a[e] = ((const ddouble_t*)x->of->a.at)[e].hi;
    for (int i = 0; i < x->n; i++)
        x->b[i] = 1;
}

// Every argument of a Fortran routine is an address, and those past its last are ignored.
typedef void routine_fn(void*, void*, void*, void*, void*, void*, void*, void*, void*, void*, void*,
                        void*, void*, void*);

static void run_lapack(runner_t* runner)
{
    fp64_t* x = runner->context;
    int *n = &x->n, one = 1, integers = 9 * x->n, info = 0;
    const struct {
        const char* name;
        void* with[14];
    } calls[SOLVER_COUNT] = {
        [POTRF] = {"dpotrf_", {"L", n, x->a, n, &info}},
        [GETRF] = {"dgetrf_", {n, n, x->a, n, x->integers, &info}},
        [GESV] = {"dgesv_", {n, &one, x->a, n, x->integers, x->b, n, &info}},
        [GEQRF] = {"dgeqrf_", {n, n, x->a, n, x->b, x->work, &x->lwork, &info}},
        [SYEV] = {"dsyevd_",
                  {"V", "L", n, x->a, n, x->b, x->work, &x->lwork, x->integers, &integers, &info}},
        [GESVD] = {
            "dgesdd_",
            {"S", n, n, x->a, n, x->b, x->u, n, x->v, n, x->work, &x->lwork, x->integers, &info}}};
    routine_fn* routine;
    *(void**)&routine = openblas_routine(calls[x->of->solver].name);
    void* const* w = calls[x->of->solver].with;
    routine(w[0], w[1], w[2], w[3], w[4], w[5], w[6], w[7], w[8], w[9], w[10], w[11], w[12], w[13]);
    if (info != 0) exit(EXIT_FAILURE);
}

// ---- The tables ----

static void print_heading(const char* first, const char* const* sides, int count)
{
    printf("#%5s", first);
    for (int i = 0; i < COUNT(timed); i++)
        for (int side = 0; side < count; side++)
            printf(" %7s", side ? sides[side] : solvers[timed[i]].name);
    printf("\n");
}

// Eigen is left out once its time, from the size before, would pass 20 races'.
void table_solvers(void)
{
    static const dim_t sizes[] = {100, 200, 500, 1000, 2000};
    double eigen_per_cube[COUNT(timed)] = {0};
    if (!rival_eigen_solver) print_missing_rivals();
    printf("# In dd; then OpenBLAS's routine in FP64 (dsyevd, dgesdd), and Eigen over QD.\n");
    print_heading("n", (const char*[]){"", "fp64", "eigen"}, 3);
    for (int size = 0; size < COUNT(sizes); size++) {
        const dim_t n = sizes[size];
        const double cube = (double)(n * n * n);
        if (!size_is_wanted(n)) continue;
        printf("%6ld", (long)n);
        for (int i = 0; i < COUNT(timed); i++) {
            system_t s = system_of(timed[i], TYPE_DD, n);
            fp64_t x = fp64_of(&s);
            field_t f = {0};
            const int base = enter_base(&f, square(OP_DDGEMM, n)), ours = enter_system(&f, &s),
                      lapack = openblas_routine("dgesdd_")
                                   ? enter(&f, run_lapack, round_to_fp64, &x)
                                   : 0,
                      eigen = rival_eigen_solver && eigen_per_cube[i] * cube < 20 * race_seconds()
                                  ? enter(&f, run_eigen, restore, &s)
                                  : 0;
            run_field(&f);
            if (eigen) eigen_per_cube[i] = f.runner[eigen].seconds / cube;
            printf(" %7.2f %7.2f %7.1f", ratio(&f, ours, base),
                   lapack ? ratio(&f, lapack, base) : NAN, eigen ? ratio(&f, eigen, base) : NAN);
            free(x.a);
            free(x.integers);
            system_free(&s);
        }
        printf("\n");
    }
}

// The size of a table with one, unless BENCH_MAX is below it.
static dim_t at_most(dim_t n)
{
    while (n > 100 && !size_is_wanted(n))
        n /= 2;
    return n;
}

void table_solver_types(void)
{
    enum { TYPES = TYPE_COUNT - TYPE_DD };
    const dim_t n = at_most(1000);
    printf("# Over the same solver's time in dd, at n = %ld.\n#%-6s", (long)n, "");
    for (int t = 1; t < TYPES; t++)
        printf(" %6s", element_types[TYPE_DD + t].prefix);
    printf("\n");
    for (int i = 0; i < COUNT(timed); i++) {
        system_t s[TYPES];
        field_t f = {0};
        for (int t = 0; t < TYPES; t++) {
            s[t] = system_of(timed[i], TYPE_DD + t, n);
            enter_system(&f, &s[t]);
        }
        run_field(&f);
        printf("%-7s", solvers[timed[i]].name);
        for (int t = 0; t < TYPES; t++) {
            if (t > 0) printf(" %6.2f", ratio(&f, t, 0));
            system_free(&s[t]);
        }
        printf("\n");
    }
}

void table_solver_threads(void)
{
    const dim_t n = at_most(2000);
    const rntm_t two = runtime_with(2);
    printf("# The speed-up of two threads, in dd.\n");
    print_heading("n", NULL, 1);
    printf("%6ld", (long)n);
    for (int i = 0; i < COUNT(timed); i++) {
        system_t alone = system_of(timed[i], TYPE_DD, n), team = alone;
        team.rntm = &two;
        field_t f = {0};
        enter_system(&f, &alone);
        enter_system(&f, &team);
        run_field(&f);
        printf(" %7.2f", ratio(&f, 0, 1));
        system_free(&alone);
    }
    printf("\n");
}
