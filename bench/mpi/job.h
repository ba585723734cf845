// One routine on square matrices of uniform data, on a grid of the first ranks.
#ifndef JOB_H
#define JOB_H

#include "blis_scalapack.h"
#include "harness.h"

typedef enum { GEMM, SYRK, TRSM, POTRF, GETRF, ROUTINE_COUNT } routine_t;

extern const char* const routine_names[ROUTINE_COUNT];

// With no rows, each of `columns` ranks makes the call for one machine, on matrices of its own.
typedef struct {
    routine_t routine;
    int n, block, rows, columns;
} job_t;

// Every rank calls it. `start` and `stop`, unless null, are called around the routine on the grid's
// ranks, while the others sleep. Returns the seconds until the last had finished.
double run_job(job_t job, void (*start)(void), void (*stop)(void));

int rank_in_world(void);
int ranks_in_world(void);

// An environment variable's number, or the default.
int setting(const char* name, int otherwise);

void table_ranks(void);
void table_blocks(void);
// Returns whether the model held.
bool table_traffic(void);
void table_model(void);

#endif
