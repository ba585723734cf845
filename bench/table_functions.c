// The elementary functions, beside QD's and libquadmath's.
#include "tables.h"
#include "rivals.h"

#ifdef HAVE_QUADMATH
#include <quadmath.h>
#endif

enum { LENGTH = 2048 };

typedef struct {
    casc_elementwise_t function;
    const char* name;
    double low, high; // of its arguments
} timed_t;

typedef struct {
    casc_elementwise_t function;
    casc_mat_t x, y;
} job_t;

static void run_ours(runner_t* runner)
{
    const job_t* job = runner->context;
    if (bli_casc_elementwise(job->function, &job->x, &job->x, &job->y, NULL) != BLIS_SUCCESS)
        exit(EXIT_FAILURE);
}

static void run_rival(runner_t* runner)
{
    const job_t* job = runner->context;
    if (job->x.type != BLIS_CASC_Q)
        rival_qd_function(job->function, job->x.type, LENGTH, job->x.at, job->y.at);
#ifdef HAVE_QUADMATH
    for (dim_t i = 0; job->x.type == BLIS_CASC_Q && i < LENGTH; i++)
        ((qdouble_t*)job->y.at)[i] =
            (job->function == BLIS_CASC_EXP   ? expq
             : job->function == BLIS_CASC_LOG ? logq
                                              : sinq)(((qdouble_t*)job->x.at)[i]);
#endif
}

static bool has_rival(casc_elementwise_t function, casc_dt_t type)
{
    if (function != BLIS_CASC_EXP && function != BLIS_CASC_LOG && function != BLIS_CASC_SIN)
        return false;
#ifdef HAVE_QUADMATH
    if (type == BLIS_CASC_Q) return true;
#endif
    return rival_qd_function && (type == BLIS_CASC_DD || type == BLIS_CASC_QD);
}

static void print_cell(timed_t timed, casc_dt_t type)
{
    static fp64x4_t exact[LENGTH], x[LENGTH], y[LENGTH];
    random_t random = {1};
    for (int i = 0; i < LENGTH; i++) {
        exact[i].part[0] = timed.low + (timed.high - timed.low) * fabs(random_signed(&random));
        for (int p = 1; p < 4; p++)
            exact[i].part[p] = exact[i].part[p - 1] * 0x1p-54 * random_signed(&random);
    }
    const casc_mat_t given = bli_casc_vector(BLIS_CASC_QD, LENGTH, exact, 1);
    job_t job = {timed.function, bli_casc_vector(type, LENGTH, x, 1),
                 bli_casc_vector(type, LENGTH, y, 1)};
    bli_casc_castm(&given, &job.x, NULL);
    runner_t runners[] = {{run_ours, .context = &job}, {run_rival, .context = &job}};
    const bool is_race = has_rival(timed.function, type);
    race(runners, 1 + is_race);
    printf(" %7.1f %7.1f", runners[0].seconds * 1e9 / LENGTH,
           is_race ? runners[1].seconds / runners[0].seconds : NAN);
}

void table_functions(void)
{
    static const timed_t all[] = {
        {BLIS_CASC_EXP, "exp", -20, 20},   {BLIS_CASC_LOG, "log", 0, 100},
        {BLIS_CASC_SIN, "sin", -20, 20},   {BLIS_CASC_TAN, "tan", -20, 20},
        {BLIS_CASC_POW, "pow", 0, 20},     {BLIS_CASC_ATAN, "atan", -5, 5},
        {BLIS_CASC_ASIN, "asin", -1, 1},   {BLIS_CASC_TANH, "tanh", -5, 5},
        {BLIS_CASC_ASINH, "asinh", -5, 5}, {BLIS_CASC_FLOOR, "floor", -20, 20}};
    static const casc_dt_t types[] = {BLIS_CASC_DD, BLIS_CASC_Q, BLIS_CASC_TD, BLIS_CASC_QD};
#ifndef HAVE_QUADMATH
    printf("# Missing: libquadmath.\n");
#endif
    printf(
        "# Nanoseconds for an element, and how many times as fast as QD or libquadmath that is.\n");
    printf("#%-5s %7s %7s %7s %7s %7s %7s %7s %7s\n", "call", "dd", "dd-gain", "q", "q-gain", "td",
           "td-gain", "qd", "qd-gain");
    for (int f = 0; f < COUNT(all); f++) {
        printf("%-6s", all[f].name);
        for (int t = 0; t < COUNT(types); t++)
            print_cell(all[f], types[t]);
        printf("\n");
    }
}
