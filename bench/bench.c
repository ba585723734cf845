// Usage: bench TABLE... [matrices FILE...]
#include "tables.h"

static const struct {
    const char* name;
    void (*print)(void);
} tables[] = {{"cascade", table_cascade},
              {"engines", table_engines},
              {"layouts", table_layouts},
              {"shapes", table_shapes},
              {"threads", table_threads},
              {"data", table_data},
              {"rivals", table_rivals},
              {"small", table_small},
              {"level3", table_level3},
              {"types", table_types},
              {"bits", table_bits},
              {"graded", table_graded},
              {"sparse", table_sparse},
              {"wide", table_wide},
              {"vectors", table_vectors},
              {"rounded", table_rounded},
              {"mpfr", table_mpfr},
              {"mpfr-calls", table_mpfr_calls},
              {"cliffs", table_cliffs},
              {"solvers", table_solvers},
              {"solver-types", table_solver_types},
              {"solver-threads", table_solver_threads}};

bool size_is_wanted(dim_t n)
{
    const char *least = getenv("BENCH_MIN"), *most = getenv("BENCH_MAX");
    return (!least || n >= strtol(least, NULL, 10)) && (!most || n <= strtol(most, NULL, 10));
}

void print_missing_rivals(void)
{
    printf("# Eigen and QD were not found: './configure --get-deps=all' installs them.\n");
}

static int enter(field_t* field, problem_t problem, runner_t (*runner)(problem_t*))
{
    field->problem[field->count] = problem;
    field->runner[field->count] = runner(&field->problem[field->count]);
    return field->count++;
}

int enter_dgemm(field_t* field, spec_t spec)
{
    return enter(field, dgemm_problem(spec), dgemm_runner);
}

int enter_base(field_t* field, spec_t spec)
{
    const int blis = enter_dgemm(field, spec);
    if (openblas_runner(NULL).run)
        field->openblas = enter(field, dgemm_problem(spec), openblas_runner);
    return blis;
}

int enter_plain(field_t* field, spec_t spec)
{
    return enter(field, bench_problem(spec), plain_runner);
}

int enter_engine(field_t* field, spec_t spec, casc_engine_t engine)
{
    const int index = enter(field, bench_problem(spec), library_runner);
    field->problem[index].opts.engine = engine;
    return index;
}

void run_field(field_t* field)
{
    race(field->runner, field->count);
    if (field->openblas) {
        runner_t* base = &field->runner[field->openblas - 1];
        base->seconds = fmin(base->seconds, base[1].seconds);
    }
    for (int r = 0; r < field->count; r++)
        problem_free(&field->problem[r]);
}

static void print_title(const char* name)
{
    const char* (*openblas_core)(void);
    *(void**)&openblas_core = openblas_routine("openblas_get_corename");
    printf("# %s: BLIS %s (%s), OpenBLAS (%s), kernels %s\n", name, bli_info_get_version_str(),
           bli_arch_string(bli_arch_query_id()),
           openblas_core ? openblas_core() : "not installed, so the base is bli_dgemm",
           bli_casc_isa_name());
}

int main(int argc, char** argv)
{
    setvbuf(stdout, NULL, _IOLBF, 0);
    bli_thread_set_num_threads(1);
    for (int arg = 1; arg < argc || arg == 1; arg++) {
        if (arg < argc && strcmp(argv[arg], "matrices") == 0) {
            print_title(argv[arg]);
            table_matrices(argv + arg + 1, argc - arg - 1);
            return 0;
        }
        int t = 0;
        while (t < COUNT(tables) && (arg == argc || strcmp(tables[t].name, argv[arg]) != 0))
            t++;
        if (t == COUNT(tables)) {
            fprintf(stderr, "Usage: %s TABLE... [matrices FILE...]\nThe tables are:", argv[0]);
            for (t = 0; t < COUNT(tables); t++)
                fprintf(stderr, " %s%s", tables[t].name, t + 1 < COUNT(tables) ? "" : "\n");
            return 2;
        }
        print_title(tables[t].name);
        tables[t].print();
        printf("\n");
    }
    return 0;
}
