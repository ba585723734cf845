// The benchmark's tables. Each prints a heading, as a comment, and rows of columns apart by spaces.
// Unless a heading says otherwise, a figure is a time over the base's in the same race: the faster
// of bli_dgemm and OpenBLAS's dgemm.
#ifndef TABLES_H
#define TABLES_H

#include "race.h"
#include "system.h"

#define COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))

// Whether a table is to have its row of this size: BENCH_MIN and BENCH_MAX narrow them.
bool size_is_wanted(dim_t n);

// Says, as a comment, how to get the rivals that need Eigen and QD.
void print_missing_rivals(void);

static inline spec_t square(op_t op, dim_t n)
{
    return (spec_t){.op = op, .m = n, .n = n, .k = n, .seed = 1};
}

// Problems that race against each other. Runner i runs problem i.
typedef struct {
    int count;
    problem_t problem[16];
    runner_t runner[16];
    int openblas; // the runner whose time the one before it takes if it is better, or zero
} field_t;

// Each returns the index of the new runner.
int enter_dgemm(field_t* field, spec_t spec);
int enter_base(field_t* field, spec_t spec);
int enter_plain(field_t* field, spec_t spec);
int enter_engine(field_t* field, spec_t spec, casc_engine_t engine); // with options and a report
int enter_system(field_t* field, system_t* system);                  // which stays the caller's

// Races the field and frees its matrices.
void run_field(field_t* field);

static inline double ratio(const field_t* field, int runner, int base)
{
    return field->runner[runner].seconds / field->runner[base].seconds;
}

void table_cascade(void);
void table_engines(void);
void table_layouts(void);
void table_shapes(void);
void table_threads(void);
void table_graded(void);
void table_sparse(void);
void table_data(void);
void table_matrices(char* const* paths, int count);
void table_rivals(void);
void table_small(void);
void table_level3(void);
void table_types(void);
void table_bits(void);
void table_wide(void);
void table_vectors(void);
void table_rounded(void);
void table_mpfr(void);
void table_mpfr_calls(void);
void table_cliffs(void);
void table_solvers(void);
void table_solver_types(void);
void table_solver_threads(void);

#endif
