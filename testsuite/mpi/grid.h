// The grid that the tests run on. Every process runs every test, with the same random numbers.
#ifndef GRID_H
#define GRID_H

#include "blis_scalapack.h"
#include "harness.h"
#include "scalapack.h"

void Cblacs_pinfo(int* rank, int* ranks);
void Cblacs_exit(int goes_on);

typedef struct {
    int context, procs[2], me[2];
    int rank, ranks; // by rows
    int turn;        // of the process that judges the next result
} grid_t;

extern grid_t grid;

// Sums ints over the grid.
static inline void grid_sum(void* at, size_t bytes)
{
    const int ints = (int)(bytes / sizeof(int));
    if (ints > 0) Cigsum2d(grid.context, "All", " ", ints, 1, at, ints, -1, -1);
}

// Whether a number is the same in every process.
static inline bool grid_agrees(int value)
{
    int sum = value, differs;
    grid_sum(&sum, sizeof sum);
    differs = sum != value * grid.ranks;
    grid_sum(&differs, sizeof differs);
    return !differs;
}

// What ScaLAPACK's error handler was last told, and how often since `calls` was cleared.
typedef struct {
    char name[16];
    int position, calls;
} complaint_t;

extern complaint_t complaint;

#endif
