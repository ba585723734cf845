// What the judges of the solvers share.
#ifndef JUDGE_H
#define JUDGE_H

#include "probe.h"
#include "ratios.h"

typedef struct {
    const system_t* s;
    exact_t a;
    long double u, norm;   // the type's unit roundoff, and A's 1-norm
    long double tolerance; // THRESHOLD max(m, n) u
    dim_t stride;          // between the columns that are judged on their own
    ruling_t worst;
} judge_t;

// Keeps the worst ratio of an error to its bound, and the promise that it tests.
static inline void note(judge_t* j, long double error, long double bound, const char* promise)
{
    const double residual = error == 0             ? 0
                            : isnan(error / bound) ? INFINITY
                                                   : (double)(error / bound);
    if (residual > j->worst.residual) j->worst = (ruling_t){residual, promise};
}

static inline void insist(judge_t* j, bool holds, const char* promise)
{
    note(j, !holds, 0, promise);
}

// `note` for the norm of a column, which is then freed.
static inline void note_column(judge_t* j, exact_t error, long double bound, const char* promise)
{
    note(j, exact_norm(error), bound, promise);
    exact_free(error);
}

// What probes_of takes for that many columns of about the same size.
static inline exact_t equal_columns(dim_t columns)
{
    return (exact_t){.n = columns};
}

// spectra.c
void judge_spectrum(judge_t* j); // of syev or gesvd
void judge_values(judge_t* j, exact_t values);
void judge_sygv(judge_t* j);
void judge_gees(judge_t* j);
void judge_geev(judge_t* j);

#endif
