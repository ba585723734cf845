// The field of a race: the runners that are timed against each other, with their matrices.
#ifndef FIELD_H
#define FIELD_H

#include "race.h"
#include "system.h"

// Runner i runs problem i, unless it came by enter_runner.
typedef struct {
    int count;
    problem_t problem[MAX_RUNNERS];
    runner_t runner[MAX_RUNNERS];
    // The base is two runners, bli_dgemm and OpenBLAS's. The first gets the better of their times.
    runner_t *base, *openblas;
} field_t;

static inline spec_t square(op_t op, dim_t n)
{
    return (spec_t){.op = op, .m = n, .n = n, .k = n, .seed = 1};
}

// Each returns the index of the new runner.
int enter_runner(field_t* field, runner_t runner);
int enter_dgemm(field_t* field, spec_t spec); // bli_dgemm, on the shape and layout of `spec`
int enter_base(field_t* field, spec_t spec);  // the faster of that and OpenBLAS's: one DGEMM
int enter_plain(field_t* field, spec_t spec); // the library's call, without options
int enter_engine(field_t* field, spec_t spec, casc_engine_t engine); // with options and a report
int enter_system(field_t* field, system_t* system); // a solver; the system stays the caller's

// Races the field and frees its matrices.
void run_field(field_t* field);

// The index of a runner that was not entered.
enum { ABSENT = -1 };

// One runner's time over another's, or NaN if either is absent.
static inline double ratio(const field_t* field, int runner, int base)
{
    if (runner == ABSENT || base == ABSENT) return NAN;
    return field->runner[runner].seconds / field->runner[base].seconds;
}

// The rate of a product of order n.
static inline double gflops(const field_t* field, int runner, dim_t n)
{
    return 2e-9 * pow((double)n, 3) / field->runner[runner].seconds;
}

#endif
