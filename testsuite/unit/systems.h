// What the tests of the solvers share.
#ifndef SYSTEMS_H
#define SYSTEMS_H

#include "unit.h"
#include "exact.h"
#include "ratios.h"

// Runs a system, and expects success and every promise kept.
#define EXPECT_SOLVED(system) expect_solved(system, __FILE__, __LINE__)
bool expect_solved(system_t* s, const char* file, int line);

// The same for one that has been run.
#define EXPECT_JUDGED(system) expect_judged(system, __FILE__, __LINE__)
bool expect_judged(system_t* s, const char* file, int line);

// The call's name, parameters and dimensions, until the next call.
const char* describe_system(const system_t* s);

// Random parameters and storage. `letters` is room for those.
system_spec_t random_system(random_t* random, solver_t solver, element_t type, char letters[8]);

// Sets A to U diag(values) V^H, rounded, where U and V are products of random reflectors. For a
// Hermitian solver they are the same.
void set_spectrum(system_t* s, exact_t values, random_t* random);

// x becomes Q x Q^H for such a product Q, and A that, rounded.
void set_similar(const matrix_t* a, exact_t x, random_t* random);

// Whether two calls of one system left the same bits everywhere.
bool same_results(const system_t* x, const system_t* y);

#endif
