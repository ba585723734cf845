// Timing on a noisy machine: the sides take turns within one run, and each keeps its best time.
#ifndef RACE_H
#define RACE_H

#include "problem.h"

enum { MAX_RUNNERS = 16 };

// One side of a race.
typedef struct runner {
    void (*run)(struct runner* runner);
    problem_t* problem;
    // Without a problem, this restores the input before a turn.
    void (*prepare)(struct runner* runner);
    // For `run` to use as it likes.
    int variant;
    void* context;
    bool in_place; // its input has to be restored before every call
    // The best time of one call, and the report from that turn.
    double seconds;
    casc_report_t report;
} runner_t;

// Each turn repeats a fast side until it has run about as long as the slowest, or for half of
// race_seconds(), so that none is luckier than another in finding a quiet moment. A side runs only
// once if that takes over 3 s and over three times race_seconds().
void race(runner_t* runners, int count);

// How long a race goes on: BENCH_SECONDS.
double race_seconds(void);

// The global runtime, with this many threads.
rntm_t runtime_with(int threads);

// The library's own call of a problem, in its _opt form or its plain one.
runner_t library_runner(problem_t* problem);
runner_t plain_runner(problem_t* problem);

// A problem with alpha = beta = 1.
problem_t bench_problem(spec_t spec);

// An FP64 problem of the same shape and layout, and BLIS's dgemm on it.
problem_t dgemm_problem(spec_t spec);
runner_t dgemm_runner(problem_t* problem);

// One of OpenBLAS's routines, or null if it is not installed.
void* openblas_routine(const char* name);

// OpenBLAS's dgemm, for packed matrices. OpenBLAS must be installed.
runner_t openblas_runner(problem_t* problem);

#endif
