// Usage, under mpirun: test_mpi.x [PREFIX | -PREFIX]...
// Runs the tests on every grid that has all the ranks, and on one that leaves some out.
#include "grid.h"

grid_t grid;
complaint_t complaint;

// A program may replace ScaLAPACK's handler like this.
void pxerbla_(const int* context, const char* name, const int* position, size_t name_length)
{
    (void)context;
    snprintf(complaint.name, sizeof complaint.name, "%.*s", (int)name_length, name);
    complaint.position = *position;
    complaint.calls++;
}

static int passed, failed;

static void run_tests(const char* order, int rows, int columns, char** prefixes)
{
    Cblacs_get(0, 0, &grid.context);
    Cblacs_gridinit(&grid.context, order, rows, columns);
    Cblacs_gridinfo(grid.context, &grid.procs[0], &grid.procs[1], &grid.me[0], &grid.me[1]);
    if (grid.me[0] < 0) return;
    grid.rank = grid.me[0] * columns + grid.me[1];
    grid.ranks = rows * columns;
    grid.turn = 0;
    for (int t = 0; test_name(t); t++) {
        if (!is_chosen(test_name(t), prefixes)) continue;
        const double start = bli_clock();
        unsetenv("BLIS_CASC_PANEL_DEPTH");
        int failures = !test_passes(t);
        grid_sum(&failures, sizeof failures);
        ++*(failures ? &failed : &passed);
        if (grid.rank == 0)
            printf("%d x %d  %-57s %5.1f s  %s\n", rows, columns, test_name(t), bli_clock() - start,
                   failures ? "FAILURE" : "PASS");
    }
    Cblacs_gridexit(grid.context);
}

int main(int argc, char** argv)
{
    (void)argc;
    setvbuf(stdout, NULL, _IOLBF, 0);
    int rank, ranks;
    Cblacs_pinfo(&rank, &ranks);
    for (int rows = 1; rows <= ranks; rows++)
        if (ranks % rows == 0) run_tests(rows % 2 ? "Column" : "Row", rows, ranks / rows, argv + 1);
    if (ranks == 4) run_tests("Row", 3, 1, argv + 1);
    if (rank == 0) printf("%d passed, %d failed\n", passed, failed);
    Cblacs_exit(0);
    return rank == 0 && (failed || !passed);
}
