// The solvers: beside FP64 and Eigen, in the other types, and on two threads.
#include "tables.h"
#include "rivals.h"

// gesv has one column. The later ones find their vectors, which in geev are the right ones.
static system_t system_of(solver_t solver, element_t type, dim_t n)
{
    system_t s = system_create((system_spec_t){solver, type, n, n, 1, .seed = 1});
    s.call = CALL_EX;
    s.wants_rcond = false;
    return s;
}

static void run_eigen(runner_t* runner)
{
    const system_t* s = runner->context;
    rival_eigen_solver(solvers[s->solver].name,
                       (rival_args_t){s->a.n, s->a.n, 1, s->a.at, s->b.at, s->given_b.at, false});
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
    for (dim_t e = 0; e < x->of->b.m * x->of->b.n; e++)
        x->u[e] = ((const ddouble_t*)x->of->b.at)[e].hi;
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
        [SYGV] = {"dsygvd_",
                  {&one, "V", "L", n, x->a, n, x->u, n, x->b, x->work, &x->lwork, x->integers,
                   &integers, &info}},
        [GEEV] = {"dgeev_",
                  {"N", "V", n, x->a, n, x->b, x->u, x->u, n, x->v, n, x->work, &x->lwork, &info}},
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

// A solver, on uniform data unless a function changes its matrix.
typedef struct {
    const char* name;
    solver_t solver;
    void (*change)(const matrix_t* a);
} column_t;

static const column_t common[] = {{"potrf", POTRF, NULL}, {"getrf", GETRF, NULL},
                                  {"gesv", GESV, NULL},   {"geqrf", GEQRF, NULL},
                                  {"syev", SYEV, NULL},   {"gesvd", GESVD, NULL}};

// Our time, OpenBLAS's and Eigen's. Eigen is left out where it would outlast 20 races, going by its
// seconds for each n^3 at the size before.
static void print_beside_rivals(system_t* s, double* eigen_per_cube)
{
    const dim_t n = s->a.n;
    const double cube = (double)(n * n * n);
    fp64_t x = fp64_of(s);
    field_t f = {0};
    const runner_t in_fp64 = {run_lapack, .prepare = round_to_fp64, .context = &x,
                              .in_place = true},
                   in_eigen = {run_eigen, .context = s};
    const bool has_eigen = rival_eigen_solver && *eigen_per_cube * cube < 20 * race_seconds();
    const int base = enter_base(&f, square(OP_DDGEMM, n)), ours = enter_system(&f, s),
              lapack = openblas_routine("dgesdd_") ? enter_runner(&f, in_fp64) : ABSENT,
              eigen = has_eigen ? enter_runner(&f, in_eigen) : ABSENT;
    run_field(&f);
    if (has_eigen) *eigen_per_cube = f.runner[eigen].seconds / cube;
    printf(" %7.2f %11.2f %11.1f", ratio(&f, ours, base), ratio(&f, lapack, base),
           ratio(&f, eigen, base));
    free(x.a);
    free(x.integers);
}

static const dim_t sizes[] = {100, 200, 500, 1000, 2000};

static void print_columns(const column_t* columns, int count, dim_t largest)
{
    double eigen_per_cube[count];
    printf("# In dd; then OpenBLAS's LAPACK in FP64, and Eigen over QD.\n#%5s", "n");
    for (int c = 0; c < count; c++) {
        printf(" %7s %6s-fp64 %5s-eigen", columns[c].name, columns[c].name, columns[c].name);
        eigen_per_cube[c] = 0;
    }
    printf("\n");
    for (int size = 0; size < COUNT(sizes) && sizes[size] <= largest; size++) {
        if (!size_is_wanted(sizes[size])) continue;
        printf("%6ld", (long)sizes[size]);
        for (int c = 0; c < count; c++) {
            system_t s = system_of(columns[c].solver, TYPE_DD, sizes[size]);
            if (columns[c].change) columns[c].change(&s.a);
            print_beside_rivals(&s, &eigen_per_cube[c]);
            system_free(&s);
        }
        printf("\n");
    }
}

void table_solvers(void)
{
    print_columns(common, COUNT(common), 2000);
}

static void set_grcar(const matrix_t* a)
{
    for (dim_t j = 0; j < a->n; j++)
        for (dim_t i = 0; i < a->m; i++)
            *matrix_pair(a, i, j, 0) = (ddouble_t){i == j + 1 ? -1 : j >= i && j <= i + 3, 0};
}

// Its elements have one sign, so that its powers are as large as its norm allows.
static void set_norm_to_ten(const matrix_t* a)
{
    for (dim_t j = 0; j < a->n; j++) {
        double sum = 0;
        for (dim_t i = 0; i < a->m; i++)
            sum += fabs(matrix_pair(a, i, j, 0)->hi);
        for (dim_t i = 0; i < a->m; i++) {
            const double element = fabs(matrix_pair(a, i, j, 0)->hi) * 10 / sum;
            *matrix_pair(a, i, j, 0) = (ddouble_t){element, element * 0x1.3p-57};
        }
    }
}

static void print_expm(dim_t n)
{
    system_t s = system_of(EXPM, TYPE_DD, n);
    set_norm_to_ten(&s.a);
    field_t f = {0};
    const int product = enter_plain(&f, square(OP_DDGEMM, n)), expm = enter_system(&f, &s);
    run_field(&f);
    printf("%6ld %7.2f\n", (long)n, ratio(&f, expm, product));
    system_free(&s);
}

void table_spectra(void)
{
    enum { LARGEST = 1000 };
    static const column_t columns[] = {
        {"geev", GEEV, NULL}, {"grcar", GEEV, set_grcar}, {"sygv", SYGV, NULL}};
    printf("# geev is timed on uniform data and on Grcar's matrix.\n");
    print_columns(columns, COUNT(columns), LARGEST);
    // Two blank lines end a block for gnuplot.
    printf("\n\n# expm of a matrix of norm 10, over bli_ddgemm.\n#%5s %7s\n", "n", "expm");
    for (int size = 0; sizes[size] <= LARGEST; size++)
        if (size_is_wanted(sizes[size])) print_expm(sizes[size]);
}

// For a table of one size: n, halved until BENCH_MAX allows it.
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
    printf("# A real type's time over dd's, and a complex one's over its real type's, at n = "
           "%ld.\n#%-6s",
           (long)n, "call");
    for (int t = 1; t < TYPES; t++)
        printf(" %6s", element_types[TYPE_DD + t].prefix);
    printf("\n");
    for (int i = 0; i < COUNT(common); i++) {
        system_t s[TYPES];
        field_t f = {0};
        for (int t = 0; t < TYPES; t++) {
            s[t] = system_of(common[i].solver, TYPE_DD + t, n);
            enter_system(&f, &s[t]);
        }
        run_field(&f);
        printf("%-7s", common[i].name);
        for (int t = 0; t < TYPES; t++) {
            const element_t type = TYPE_DD + t;
            const int base = is_complex_type(type) ? (int)real_type(type) - TYPE_DD : 0;
            if (t > 0) printf(" %6.2f", ratio(&f, t, base));
            system_free(&s[t]);
        }
        printf("\n");
    }
}

static void print_speed_up(solver_t solver, dim_t n)
{
    const rntm_t two = runtime_with(2);
    system_t alone = system_of(solver, TYPE_DD, n), team = alone;
    team.rntm = &two;
    field_t f = {0};
    enter_system(&f, &alone);
    enter_system(&f, &team);
    run_field(&f);
    printf("%-7s %5ld %8.2f\n", solvers[solver].name, (long)n, ratio(&f, 0, 1));
    system_free(&alone);
}

void table_solver_threads(void)
{
    printf("# Two threads, in dd.\n#%-6s %5s %8s\n", "call", "n", "speed-up");
    for (int i = 0; i < COUNT(common); i++)
        print_speed_up(common[i].solver, at_most(2000));
    print_speed_up(SYGV, at_most(1000));
    print_speed_up(GEEV, at_most(1000));
}
