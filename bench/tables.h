// The benchmark's tables. Each prints comments, of which the last names the columns with one word
// each, and then rows. Unless a comment says otherwise, a figure is in DGEMMs: it is a time over
// the base's in the same race, which is the faster of bli_dgemm and OpenBLAS's dgemm.
#ifndef TABLES_H
#define TABLES_H

#include "field.h"
#include "harness.h"

// Whether a table is to have its row of this size: BENCH_MIN and BENCH_MAX narrow them.
bool size_is_wanted(dim_t n);

// The comment by which `make figures` knows that a table lacks a peer.
void print_missing(const char* peer);

// Four columns: the percent of the time in the test, the conversion, the products and the assembly.
void print_phases(const casc_report_t* report);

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
void table_gemm_types(void);
void table_bits(void);
void table_wide(void);
void table_vectors(void);
void table_functions(void);
void table_rounded(void);
void table_mpfr(void);
void table_mpfr_calls(void);
void table_mpfr_solvers(void);
void table_cliffs(void);
void table_solvers(void);
void table_spectra(void);
void table_solver_types(void);
void table_solver_threads(void);
void table_small_solvers(void);
void table_small_types(void);
void table_stacks(void);

#endif
