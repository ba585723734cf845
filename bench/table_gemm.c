// bli_ddgemm_casc and bli_ddgemm over sizes, layouts, shapes and threads.
#include "tables.h"

static const dim_t sizes[] = {32, 64, 128, 256, 512, 1024, 2048, 4096};

// One more call, with the clock on.
static casc_report_t timed_report(spec_t spec, casc_engine_t engine)
{
    problem_t p = bench_problem(spec);
    p.opts.timed = true;
    p.opts.engine = engine;
    casc_report_t sum = bli_casc_report();
    // The first call pays for the workspace, and is left out.
    const double start = bli_clock();
    for (int call = 0; call < 2 || bli_clock() - start < 0.3; call++) {
        problem_run(&p);
        for (int phase = 0; call > 0 && phase < BLIS_CASC_PHASE_SLOTS; phase++)
            sum.seconds[phase] += p.report.seconds[phase];
    }
    sum.workspace = p.report.workspace;
    problem_free(&p);
    return sum;
}

void table_cascade(void)
{
    printf("# Over bli_dgemm, whose microkernel it has. Phases are percentages; the workspace is "
           "in MiB.\n");
    printf("#%5s %7s %7s %8s %8s %8s %8s %9s\n", "n", "gflops", "casc", "test", "cascade",
           "products", "assemble", "workspace");
    for (int s = 1; s < COUNT(sizes); s++) {
        if (!size_is_wanted(sizes[s])) continue;
        const spec_t spec = square(OP_DDGEMM_CASC, sizes[s]);
        field_t f = {0};
        const int dgemm = enter_dgemm(&f, spec), casc = enter_plain(&f, spec);
        run_field(&f);
        printf("%6ld %7.1f %7.2f", (long)spec.n, gflops(&f, dgemm, spec.n), ratio(&f, casc, dgemm));
        const casc_report_t report = timed_report(spec, BLIS_CASC_ENGINE_AUTO);
        print_phases(&report);
        printf(" %9.1f\n", (double)report.workspace / (1 << 20));
    }
}

void table_engines(void)
{
    printf("# Phases are the int8 engine's, in percent. gflops is the base's rate.\n");
    printf("#%5s %7s %8s %7s %7s %7s %7s %8s %8s %8s %8s\n", "n", "gflops", "bli_dgemm", "ddgemm",
           "engine", "direct", "int8", "test", "convert", "products", "assemble");
    for (int s = 0; s < COUNT(sizes); s++) {
        if (!size_is_wanted(sizes[s])) continue;
        const spec_t spec = square(OP_DDGEMM, sizes[s]);
        field_t f = {0};
        const int dgemm = enter_base(&f, spec), blis = enter_dgemm(&f, spec),
                  chosen = enter_engine(&f, spec, BLIS_CASC_ENGINE_AUTO);
        const int direct = enter_engine(&f, spec, BLIS_CASC_ENGINE_DIRECT),
                  int8 = enter_engine(&f, spec, BLIS_CASC_ENGINE_INT8);
        run_field(&f);
        printf("%6ld %7.1f %8.2f %7.2f %7s %7.2f %7.2f", (long)spec.n, gflops(&f, dgemm, spec.n),
               ratio(&f, blis, dgemm), ratio(&f, chosen, dgemm),
               bli_casc_engine_name(f.runner[chosen].report.engine), ratio(&f, direct, dgemm),
               ratio(&f, int8, dgemm));
        const casc_report_t report = timed_report(spec, BLIS_CASC_ENGINE_INT8);
        print_phases(&report);
        printf("\n");
    }
}

void table_layouts(void)
{
    static const char* const layouts[] = {"ccc", "ccr", "crc", "crr", "rrr", "rcc"};
    static const dim_t odd_sizes[] = {64, 101, 256, 499, 512, 1001, 1024};
    printf(
        "# Layouts are those of C, A and B, by columns or by rows; dgemm has the same.\n#%5s %12s",
        "n", "call");
    for (int l = 0; l < COUNT(layouts); l++)
        printf(" %6s", layouts[l]);
    printf("\n");
    for (op_t op = OP_DDGEMM_CASC; op <= OP_DDGEMM; op++) {
        for (int s = 0; s < COUNT(odd_sizes); s++) {
            if (!size_is_wanted(odd_sizes[s])) continue;
            printf("%6ld %12s", (long)odd_sizes[s], operations[op].name);
            for (int l = 0; l < COUNT(layouts); l++) {
                spec_t spec = square(op, odd_sizes[s]);
                spec.storage = layouts[l];
                field_t f = {0};
                const int dgemm = op == OP_DDGEMM ? enter_base(&f, spec) : enter_dgemm(&f, spec),
                          ours = enter_plain(&f, spec);
                run_field(&f);
                printf(" %6.2f", ratio(&f, ours, dgemm));
            }
            printf("\n");
        }
    }
}

// The model counts in multiply-adds at peak rate, of which a large dgemm reaches about 90%.
static double model_unit(void)
{
    enum { N = 1200 };
    field_t f = {0};
    enter_base(&f, square(OP_DDGEMM, N));
    run_field(&f);
    return 0.9 * f.runner[0].seconds / N / N / N;
}

void table_shapes(void)
{
    const double unit = model_unit();
    static const dim_t shapes[][3] = {
        {96, 96, 96},      {192, 192, 192},   {256, 256, 256}, {384, 384, 384},
        {768, 768, 768},   {2000, 1, 2000},   {2000, 8, 2000}, {8000, 64, 256},
        {64, 8000, 256},   {4000, 200, 1000}, {2000, 2000, 8}, {2000, 2000, 32},
        {2000, 2000, 128}, {2000, 2000, 256}, {64, 64, 20000}, {256, 256, 20000}};
    printf("# Each engine's time, the cost model's prediction of it, and the chosen one's over the "
           "best.\n");
    printf("#%5s %5s %5s %7s %7s %7s %7s %9s %9s %9s %8s\n", "m", "n", "k", "engine", "cascade",
           "direct", "int8", "p.cascade", "p.direct", "p.int8", "vs.best");
    for (int s = 0; s < COUNT(shapes); s++) {
        const spec_t spec = {OP_DDGEMM, shapes[s][0], shapes[s][1], shapes[s][2], .seed = 1};
        field_t f = {0};
        // Runner e - 1 is engine e.
        double best = INFINITY;
        for (int e = BLIS_CASC_ENGINE_CASCADE; e <= BLIS_CASC_ENGINE_INT8; e++)
            enter_engine(&f, spec, (casc_engine_t)e);
        const int base = enter_base(&f, spec);
        problem_t probe = bench_problem(spec);
        problem_run(&probe);
        problem_free(&probe);
        run_field(&f);
        printf("%6ld %5ld %5ld %7s", (long)spec.m, (long)spec.n, (long)spec.k,
               bli_casc_engine_name(probe.report.engine));
        for (int e = 0; e < base; e++) {
            printf(" %7.2f", ratio(&f, e, base));
            best = fmin(best, f.runner[e].seconds);
        }
        for (int e = 0; e < base; e++)
            printf(" %9.2f", f.runner[e].report.predicted * unit / f.runner[base].seconds);
        printf(" %8.2f\n", f.runner[probe.report.engine - 1].seconds / best);
    }
}

void table_threads(void)
{
    printf("# Speed-up on two threads, and that as a percentage of dgemm's.\n");
    printf("#%5s %7s %7s %7s %7s %7s\n", "n", "dgemm", "casc", "casc%", "ddgemm", "ddgemm%");
    const rntm_t two = runtime_with(2);
    for (int s = 2; s < COUNT(sizes) - 1; s++) {
        if (!size_is_wanted(sizes[s])) continue;
        field_t f = {0};
        for (int threads = 1; threads <= 2; threads++) {
            enter_dgemm(&f, square(OP_DDGEMM, sizes[s]));
            enter_plain(&f, square(OP_DDGEMM_CASC, sizes[s]));
            enter_plain(&f, square(OP_DDGEMM, sizes[s]));
        }
        for (int r = 3; r < f.count; r++)
            f.problem[r].rntm = &two;
        run_field(&f);
        printf("%6ld %7.2f", (long)sizes[s], ratio(&f, 0, 3));
        for (int r = 1; r < 3; r++)
            printf(" %7.2f %7.0f", ratio(&f, r, r + 3),
                   100 * ratio(&f, r, r + 3) / ratio(&f, 0, 3));
        printf("\n");
    }
}
