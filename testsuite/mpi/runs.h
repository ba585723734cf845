// The problems and systems of the other tests, run on the grid and judged by the same oracle.
#ifndef RUNS_H
#define RUNS_H

#include "dealt.h"
#include "system.h"

typedef struct {
    layout_t a, b, c;
    // Each, unless it is null, is called on every process, just before the routine or just after.
    void (*before)(void), (*after)(void);
} setup_t;

setup_t plain_setup(int block);

// The three are often alike, as in real programs.
setup_t random_setup(random_t* random, bool for_pblas);

// ddgemm, ddsyrk or ddtrsm. Returns the info.
int run_problem(problem_t* p, setup_t setup);

// potrf or getrf, or one of them and its solve, to which the hooks then belong. Returns the info.
int run_system(system_t* s, setup_t setup);

// The processes take turns to judge a result.
void expect_right_product(const problem_t* p);
void expect_right_solution(const system_t* s);

#endif
