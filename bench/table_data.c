// Data that is not uniform: graded, sparse, hard, and real.
#include "tables.h"
#include "market.h"
#include "oracle.h"

static double percent_repaired(const problem_t* p, const casc_report_t* report)
{
    return 100.0 * (double)report->repaired / (double)(p->c.m * p->c.n);
}

static const char* way_of(const casc_report_t* report)
{
    return report->sparse ? "sparse" : bli_casc_engine_name(report->engine);
}

// Races a call on a family, and on uniform data.
static void print_over_uniform(op_t op, dim_t n, const char* family)
{
    spec_t spec = square(op, n);
    field_t f = {0};
    const int uniform = enter_plain(&f, spec);
    spec.family = family;
    const int other = enter_engine(&f, spec, BLIS_CASC_ENGINE_AUTO);
    run_field(&f);
    const casc_report_t* report = &f.runner[other].report;
    printf("%-8s %5ld %-13s %7.2f %7s %5d %8.1f\n", operations[op].name, (long)n, family,
           ratio(&f, other, uniform), way_of(report), report->parts,
           percent_repaired(&f.problem[other], report));
}

static void print_heading(void)
{
    printf("# Time over the same call's on uniform data; entries repaired, in percent.\n");
    printf("#%-7s %5s %-13s %7s %7s %5s %8s\n", "call", "n", "family", "time", "engine", "parts",
           "repaired");
}

void table_graded(void)
{
    static const char* const graded[] = {"dominant", "decaying", "spread", "disconnected"};
    static const char* const repaired[] = {"heavy-tailed", "outlier", "vandermonde"};
    print_heading();
    for (int g = 0; g < COUNT(graded); g++)
        print_over_uniform(OP_DDGEMM, 1024, graded[g]);
    for (int r = 0; r < COUNT(repaired); r++)
        print_over_uniform(OP_DDGEMM, 1024, repaired[r]);
    for (int g = 0; g < COUNT(graded); g++)
        print_over_uniform(OP_QGEMM, 512, graded[g]);
}

void table_sparse(void)
{
    static const op_t ops[] = {OP_DDGEMM,  OP_ZZGEMM, OP_QGEMM,  OP_DDGEMMT, OP_DDSYRK,
                               OP_DDSYR2K, OP_DDSYMM, OP_DDTRMM, OP_DDTRSM};
    print_heading();
    print_over_uniform(OP_DDGEMM, 500, "sparse");
    for (int o = 0; o < COUNT(ops); o++) {
        print_over_uniform(ops[o], 500, "identity");
        print_over_uniform(ops[o], 500, "banded");
    }
}

void table_data(void)
{
    static const dim_t sizes[] = {128, 256, 1024};
    printf("# At n = 1024: time over the same call's on uniform data, and entries repaired, in\n"
           "# percent. Then bli_ddgemm's time over the direct engine's on the same data.\n");
    printf("#%-15s %7s %8s %7s %8s %7ld %7ld %7ld\n", "family", "casc", "repaired", "ddgemm",
           "repaired", (long)sizes[0], (long)sizes[1], (long)sizes[2]);
    for (int family = 1; family < family_count; family++) {
        printf("%-16s", families[family].name);
        for (op_t op = OP_DDGEMM_CASC; op <= OP_DDGEMM; op++) {
            spec_t spec = square(op, 1024);
            field_t f = {0};
            const int uniform = enter_plain(&f, spec);
            spec.family = families[family].name;
            const int hard = enter_plain(&f, spec);
            problem_run(&f.problem[hard]);
            const double repaired = percent_repaired(&f.problem[hard], &f.problem[hard].report);
            run_field(&f);
            printf(" %7.2f %8.1f", ratio(&f, hard, uniform), repaired);
        }
        for (int s = 0; s < COUNT(sizes); s++) {
            spec_t spec = square(OP_DDGEMM, sizes[s]);
            spec.family = families[family].name;
            field_t f = {0};
            const int chosen = enter_plain(&f, spec),
                      direct = enter_engine(&f, spec, BLIS_CASC_ENGINE_DIRECT);
            run_field(&f);
            printf(" %7.2f", ratio(&f, chosen, direct));
        }
        printf("\n");
    }
}

static void copy_into(const matrix_t* to, const matrix_t* from)
{
    const casc_mat_t source = view_of(from), target = view_of(to);
    if (bli_casc_castm(&source, &target, NULL) != BLIS_SUCCESS) exit(EXIT_FAILURE);
}

// False if X is singular.
static bool invert(const matrix_t* x)
{
    const casc_mat_t view = view_of(x);
    dim_t* pivots = must_allocate((size_t)x->n * sizeof *pivots);
    const bool is_done = bli_casc_getrf(&view, pivots, NULL, NULL) == BLIS_SUCCESS &&
                         bli_casc_getri(&view, pivots, NULL) == BLIS_SUCCESS;
    free(pivots);
    return is_done;
}

// A dense matrix of the transposed shape, with the grading that goes with A: its inverse if it has
// one, and otherwise uniform data.
static matrix_t partner_of(const matrix_t* a)
{
    const matrix_t x = matrix_create(a->type, a->n, a->m, 'c');
    if (a->m == a->n) copy_into(&x, a);
    if (a->m != a->n || !invert(&x)) family_fill(family_named("uniform"), &x, false, 1, 0);
    return x;
}

static void print_product(const char* name, const char* product, matrix_t a, matrix_t b)
{
    const spec_t spec = {is_complex_type(a.type) ? OP_ZZGEMM : OP_DDGEMM, a.m, b.n, a.n, .seed = 1};
    field_t f = {0};
    const int dense = enter_plain(&f, spec), chosen = enter_plain(&f, spec),
              direct = enter_engine(&f, spec, BLIS_CASC_ENGINE_DIRECT);
    for (int r = chosen; r <= direct; r++) {
        copy_into(&f.problem[r].a, &a);
        copy_into(&f.problem[r].b, &b);
        problem_set_scalars(&f.problem[r], 1, 0);
    }
    problem_set_scalars(&f.problem[dense], 1, 0);
    problem_t* p = &f.problem[chosen];
    problem_run(p);
    const casc_report_t report = p->report;
    const double residual = oracle_judge(p, 2e7).residual;
    run_field(&f);
    printf("%-16s %5ld %7s %7.2f %7.2f %7s %8.1f %9.1e\n", name, (long)a.m, product,
           ratio(&f, chosen, dense), ratio(&f, chosen, direct), way_of(&report),
           percent_repaired(p, &report), residual);
    if (!(residual <= 1)) {
        fprintf(stderr, "%s: %s breaks the error bound\n", name, product);
        exit(EXIT_FAILURE);
    }
}

void table_matrices(char* const* paths, int count)
{
    printf(
        "# X is A's inverse, or uniform if A has none; A is transposed where the shapes need it.\n"
        "# Time over that on uniform data and over the direct engine's; entries repaired, in\n"
        "# percent; and the worst error over its bound.\n");
    if (count == 0)
        printf("# Missing: Matrix Market files, which MATRICES=\"a.mtx b.mtx\" names.\n");
    printf("#%-15s %5s %7s %7s %7s %7s %8s %9s\n", "matrix", "n", "product", "dense", "direct",
           "engine", "repaired", "residual");
    for (int file = 0; file < count; file++) {
        const char* name = strrchr(paths[file], '/') ? strrchr(paths[file], '/') + 1 : paths[file];
        matrix_t a = market_read(paths[file]), x = partner_of(&a);
        print_product(name, "A*A", a, a.m == a.n ? a : matrix_transposed(a));
        print_product(name, "A*X", a, x);
        print_product(name, "X*A", x, a);
        print_product(name, "X*X", x, a.m == a.n ? x : matrix_transposed(x));
        matrix_free(&a);
        matrix_free(&x);
    }
}
