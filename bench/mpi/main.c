// Usage, under mpirun: bench-mpi ranks|blocks|traffic|model
// BENCH_ORDER is n, BENCH_BLOCK the block size, BENCH_ROUNDS how often each side runs, and
// BENCH_ROUTINES the names of those that are to run.
#include "job.h"

#include <mpi.h>

int rank_in_world(void)
{
    int rank;
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    return rank;
}

int ranks_in_world(void)
{
    int ranks;
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    return ranks;
}

int setting(const char* name, int otherwise)
{
    const char* text = getenv(name);
    const long value = text ? strtol(text, NULL, 10) : 0;
    return value > 0 ? (int)value : otherwise;
}

int main(int argc, char** argv)
{
    MPI_Init(&argc, &argv);
    setvbuf(stdout, NULL, _IOLBF, 0);
    if (rank_in_world() > 0 && !freopen("/dev/null", "w", stdout)) abort();
    const char* table = argc == 2 ? argv[1] : "";
    int status = EXIT_SUCCESS;
    if (strcmp(table, "ranks") == 0) {
        table_ranks();
    } else if (strcmp(table, "blocks") == 0) {
        table_blocks();
    } else if (strcmp(table, "traffic") == 0) {
        status = !table_traffic();
    } else if (strcmp(table, "model") == 0) {
        table_model();
    } else {
        printf("There is no table '%s'. They are ranks, blocks, traffic and model.\n", table);
        status = 2;
    }
    MPI_Finalize();
    return status;
}
