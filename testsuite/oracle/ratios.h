// What docs/solvers.md promises of a solver's result.
#ifndef RATIOS_H
#define RATIOS_H

#include "system.h"

// The largest error over its bound, so 1 or less passes, and the promise that it belongs to.
typedef struct {
    double residual;
    const char* promise;
} ruling_t;

// For a call that has succeeded, or a getrf that found a zero pivot. Every bound holds column by
// column, so a large result is judged on as many single columns as `max_terms` multiply-adds pay
// for, and on mixtures of all of them (probe.h).
ruling_t judge_system(const system_t* s, double max_terms);

// 30 max(m, n) u ||A||, which also bounds the error of an eigenvalue or a singular value.
long double system_tolerance(const system_t* s);

#endif
