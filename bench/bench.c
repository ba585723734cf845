// Usage: bench TABLE... [matrices FILE...]; or bench --list, for the names of the tables.
#include "tables.h"
#include "rivals.h"

// The optional peers that a table has figures from.
enum { OPENBLAS = 1, EIGEN_QD = 2 };

static const struct {
    const char* name;
    void (*print)(void);
    int peers;
} tables[] = {{"cascade", table_cascade, 0},
              {"engines", table_engines, OPENBLAS},
              {"rivals", table_rivals, OPENBLAS | EIGEN_QD},
              {"small", table_small, 0},
              {"layouts", table_layouts, OPENBLAS},
              {"shapes", table_shapes, OPENBLAS},
              {"threads", table_threads, 0},
              {"graded", table_graded, 0},
              {"sparse", table_sparse, 0},
              {"data", table_data, 0},
              {"level3", table_level3, 0},
              {"types", table_types, 0},
              {"gemm-types", table_gemm_types, OPENBLAS},
              {"bits", table_bits, OPENBLAS},
              {"wide", table_wide, OPENBLAS | EIGEN_QD},
              {"vectors", table_vectors, EIGEN_QD},
              {"cliffs", table_cliffs, 0},
              {"solvers", table_solvers, OPENBLAS | EIGEN_QD},
              {"spectra", table_spectra, OPENBLAS | EIGEN_QD},
              {"solver-types", table_solver_types, 0},
              {"solver-threads", table_solver_threads, 0},
              {"small-solvers", table_small_solvers, EIGEN_QD},
              {"small-types", table_small_types, EIGEN_QD},
              {"stacks", table_stacks, EIGEN_QD},
              {"rounded", table_rounded, OPENBLAS},
              {"mpfr", table_mpfr, OPENBLAS},
              {"mpfr-calls", table_mpfr_calls, 0},
              {"mpfr-solvers", table_mpfr_solvers, 0},
              {"functions", table_functions, EIGEN_QD}};

bool size_is_wanted(dim_t n)
{
    const char *least = getenv("BENCH_MIN"), *most = getenv("BENCH_MAX");
    return (!least || n >= strtol(least, NULL, 10)) && (!most || n <= strtol(most, NULL, 10));
}

void print_missing(const char* peer)
{
    printf("# Missing: %s, which './configure --get-deps=all' installs.\n", peer);
}

void print_phases(const casc_report_t* report)
{
    double total = 0;
    for (int phase = 0; phase < BLIS_CASC_PHASE_REPAIR; phase++)
        total += report->seconds[phase];
    for (int phase = 0; phase < BLIS_CASC_PHASE_REPAIR; phase++)
        printf(" %8.1f", 100 * report->seconds[phase] / total);
}

static void print_title(const char* name, int peers)
{
    const char* (*openblas_core)(void);
    *(void**)&openblas_core = openblas_routine("openblas_get_corename");
    printf("# %s: BLIS %s (%s), OpenBLAS (%s), kernels %s\n", name, bli_info_get_version_str(),
           bli_arch_string(bli_arch_query_id()),
           openblas_core ? openblas_core() : "not installed, so the base is bli_dgemm",
           bli_casc_isa_name());
    if ((peers & OPENBLAS) && !openblas_core) print_missing("OpenBLAS");
    if ((peers & EIGEN_QD) && !rival_eigen) print_missing("Eigen and QD");
}

static void list_tables(FILE* file)
{
    for (int t = 0; t < COUNT(tables); t++)
        fprintf(file, "%s ", tables[t].name);
    fprintf(file, "matrices\n");
}

static int refuse(const char* program)
{
    fprintf(stderr, "Usage: %s TABLE... [matrices FILE...]\nThe tables are: ", program);
    list_tables(stderr);
    return 2;
}

int main(int argc, char** argv)
{
    if (argc == 1) return refuse(argv[0]);
    if (strcmp(argv[1], "--list") == 0) {
        list_tables(stdout);
        return 0;
    }
    setvbuf(stdout, NULL, _IOLBF, 0);
    bli_thread_set_num_threads(1);
    for (int arg = 1; arg < argc; arg++) {
        if (strcmp(argv[arg], "matrices") == 0) {
            print_title(argv[arg], 0);
            table_matrices(argv + arg + 1, argc - arg - 1);
            return 0;
        }
        int t = 0;
        while (t < COUNT(tables) && strcmp(tables[t].name, argv[arg]) != 0)
            t++;
        if (t == COUNT(tables)) return refuse(argv[0]);
        print_title(tables[t].name, tables[t].peers);
        tables[t].print();
        printf("\n");
    }
    return 0;
}
