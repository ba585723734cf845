// Counts what BLACS asks of MPI, through MPI's profiling interface, and holds the model to it.
#include "model.h"

#include <mpi.h>

static bool counts;
static traffic_t counted;

static void count(bool receives, int elements, MPI_Datatype type)
{
    int size;
    PMPI_Type_size(type, &size);
    counted.messages += counts;
    if (counts && receives) counted.bytes += (double)elements * size;
}

int MPI_Bcast(void* buffer, int n, MPI_Datatype type, int root, MPI_Comm comm)
{
    int rank;
    PMPI_Comm_rank(comm, &rank);
    count(rank != root, n, type);
    return PMPI_Bcast(buffer, n, type, root, comm);
}

int MPI_Allreduce(const void* from, void* to, int n, MPI_Datatype type, MPI_Op op, MPI_Comm comm)
{
    count(true, n, type);
    return PMPI_Allreduce(from, to, n, type, op, comm);
}

int MPI_Recv(void* to, int n, MPI_Datatype type, int source, int tag, MPI_Comm comm,
             MPI_Status* status)
{
    count(true, n, type);
    return PMPI_Recv(to, n, type, source, tag, comm, status);
}

int MPI_Sendrecv(const void* from, int sent, MPI_Datatype sent_type, int destination, int sent_tag,
                 void* to, int n, MPI_Datatype type, int source, int tag, MPI_Comm comm,
                 MPI_Status* status)
{
    count(true, n, type);
    return PMPI_Sendrecv(from, sent, sent_type, destination, sent_tag, to, n, type, source, tag,
                         comm, status);
}

int MPI_Barrier(MPI_Comm comm)
{
    count(false, 0, MPI_INT);
    return PMPI_Barrier(comm);
}

static void start_counting(void)
{
    counts = true;
}

static void stop_counting(void)
{
    counts = false;
}

bool table_traffic(void)
{
    const int n = setting("BENCH_ORDER", 4096), block = setting("BENCH_BLOCK", 64),
              depth = setting("BLIS_CASC_PANEL_DEPTH", 1024), ranks = ranks_in_world();
    int rows = (int)sqrt(ranks);
    while (ranks % rows)
        rows--;
    printf(
        "# traffic: n = %d in blocks of %d, panels of %d. A rank's mean, and the model's over it\n",
        n, block, depth);
    printf("# routine  grid       MB  model  messages  model\n");
    static const routine_t routines[] = {GEMM, POTRF, GETRF};
    bool holds = true;
    for (int r = 0; r < COUNT(routines); r++) {
        const job_t job = {routines[r], n, block, rows, ranks / rows};
        counted = (traffic_t){0};
        run_job(job, start_counting, stop_counting);
        double sum[2] = {counted.bytes, counted.messages};
        MPI_Allreduce(MPI_IN_PLACE, sum, 2, MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
        const traffic_t model = modelled_traffic(job, depth);
        const double of_bytes = model.bytes * ranks / sum[0],
                     of_messages = model.messages * ranks / sum[1];
        printf("%-9s %3dx%-2d %7.1f %6.2f %9.0f %6.2f\n", routine_names[job.routine], rows,
               job.columns, sum[0] / ranks / 1e6, of_bytes, sum[1] / ranks, of_messages);
        holds = holds && fabs(of_bytes - 1) <= 0.02 && fabs(of_messages - 1) <= 0.06;
    }
    return holds;
}
