// Usage: accuracy sizes|entries|families
// The paper's accuracy experiments, and the hard families, against MPFR.
#include "ill_conditioned.h"
#include "harness.h"
#include "oracle.h"
#include "rivals.h"

static const struct {
    const char *name, *family;
    double t;
} experiments[] = {{"uniform", "uniform", 0},
                   {"wide", "wide", 0},
                   {"t=1e-9", NULL, 1e-9},
                   {"t=1e-14", NULL, 1e-14},
                   {"t=1e-19", NULL, 1e-19}};

enum { LOOP, CASCADE, INT8, DIRECT, METHODS };

static problem_t create(int experiment, dim_t n)
{
    problem_t p = problem_create(
        (spec_t){OP_DDGEMM, n, n, n, .family = experiments[experiment].family, .seed = 1});
    if (!experiments[experiment].family) make_ill_conditioned(&p, experiments[experiment].t, 1);
    problem_set_scalars(&p, 1, 0);
    return p;
}

static void multiply(problem_t* p, int method)
{
    static const casc_engine_t engines[] = {BLIS_CASC_ENGINE_AUTO, BLIS_CASC_ENGINE_CASCADE,
                                            BLIS_CASC_ENGINE_INT8, BLIS_CASC_ENGINE_DIRECT};
    p->opts.engine = engines[method];
    if (method != LOOP) {
        problem_run(p);
        return;
    }
    // The vectorised loop does the triple loop's operations in the same order.
    memset(p->c.at, 0, (size_t)(p->m * p->n) * sizeof(ddouble_t));
    rival_vector_loop((rival_args_t){p->m, p->n, p->k, p->a.at, p->b.at, p->c.at, false});
}

static void over_sizes(void)
{
    static const dim_t sizes[] = {32, 64, 128, 240, 320, 512, 1024};
    printf("# The worst relative error: of all entries up to n = 240, and of a grid of 1.4e7 / n "
           "beyond.\n");
    printf("#%-8s %5s %9s %9s %9s %9s %12s %9s\n", "data", "n", "loop", "cascade", "int8", "direct",
           "loop/cascade", "loop/int8");
    for (int e = 0; e < COUNT(experiments); e++) {
        for (int s = 0; s < COUNT(sizes); s++) {
            problem_t p = create(e, sizes[s]);
            double worst[METHODS];
            printf("%-9s %5ld", experiments[e].name, (long)sizes[s]);
            for (int method = 0; method < METHODS; method++) {
                multiply(&p, method);
                worst[method] = oracle_judge(&p, 1.4e7).relative;
                printf(" %9.2e", worst[method]);
            }
            printf(" %12.1f %9.1f\n", worst[LOOP] / worst[CASCADE], worst[LOOP] / worst[INT8]);
            problem_free(&p);
        }
        printf("\n\n");
    }
}

static int ascending(const void* x, const void* y)
{
    return (*(const double*)x > *(const double*)y) - (*(const double*)x < *(const double*)y);
}

static void entry_by_entry(void)
{
    enum { N = 240, SIZE = N * N, POINTS = 200 };
    static const int chosen[] = {0, 1, 4};
    static double errors[METHODS][SIZE], gain[SIZE];
    printf("# Quantiles of the entries' relative errors at n = %d, and of the loop's over the "
           "cascade's.\n",
           N);
    printf("#%-8s %7s %9s %9s %9s %9s %12s\n", "data", "percent", "loop", "cascade", "int8",
           "direct", "loop/cascade");
    for (int c = 0; c < COUNT(chosen); c++) {
        problem_t p = create(chosen[c], N);
        for (int method = 0; method < METHODS; method++) {
            multiply(&p, method);
            oracle_relative_errors(&p, errors[method]);
        }
        for (int e = 0; e < SIZE; e++)
            gain[e] =
                errors[LOOP][e] == errors[CASCADE][e] ? 1 : errors[LOOP][e] / errors[CASCADE][e];
        qsort(gain, SIZE, sizeof(double), ascending);
        for (int method = 0; method < METHODS; method++)
            qsort(errors[method], SIZE, sizeof(double), ascending);
        for (int point = 1; point < POINTS; point++) {
            const int e = point * (SIZE / POINTS);
            printf("%-9s %7.1f %9.2e %9.2e %9.2e %9.2e %12.3g\n", experiments[chosen[c]].name,
                   100.0 * point / POINTS, errors[LOOP][e], errors[CASCADE][e], errors[INT8][e],
                   errors[DIRECT][e], gain[e]);
        }
        printf("\n\n");
        problem_free(&p);
    }
}

static void over_families(void)
{
    enum { N = 200 };
    printf("# The worst error over the contract's bound at n = %d, with repair off and on, and "
           "the\n# percentage of entries repaired.\n",
           N);
    printf("#%-15s %11s %10s %8s %10s %10s %8s\n", "family", "cascade-off", "on", "repaired",
           "int8-off", "on", "repaired");
    for (int f = 0; f < family_count; f++) {
        problem_t p =
            problem_create((spec_t){OP_DDGEMM, N, N, N, .family = families[f].name, .seed = 1});
        problem_set_scalars(&p, 1, 0);
        printf("%-16s ", families[f].name);
        for (int turn = 0; turn < 4; turn++) {
            p.opts.no_repair = turn % 2 == 0;
            multiply(&p, turn < 2 ? CASCADE : INT8);
            printf(" %10.1e", oracle_judge(&p, N * N * N).residual);
            if (turn % 2) printf(" %8.1f", 100.0 * (double)p.report.repaired / N / N);
        }
        printf("\n");
        problem_free(&p);
    }
}

int main(int argc, char** argv)
{
    static const char* const names[] = {"sizes", "entries", "families"};
    static void (*const tables[])(void) = {over_sizes, entry_by_entry, over_families};
    setvbuf(stdout, NULL, _IOLBF, 0);
    for (int t = 0; argc == 2 && t < COUNT(names); t++) {
        if (strcmp(argv[1], names[t]) != 0) continue;
        tables[t]();
        return 0;
    }
    fprintf(stderr, "Usage: %s sizes|entries|families\n", argv[0]);
    return 2;
}
