// Timings. The sides take turns within one run, and each keeps its best.
#include "job.h"

static bool is_wanted(routine_t routine)
{
    const char* names = getenv("BENCH_ROUTINES");
    return !names || strstr(names, routine_names[routine]);
}

// Every other round runs backwards: a rank that has been idle may have to fault its memory in anew.
static void race(const job_t* jobs, int count, double* seconds)
{
    for (int round = 0; round < setting("BENCH_ROUNDS", 4); round++) {
        for (int turn = 0; turn < count; turn++) {
            const int j = round % 2 ? count - 1 - turn : turn;
            const double time = run_job(jobs[j], NULL, NULL);
            if (round == 0 || time < seconds[j]) seconds[j] = time;
        }
    }
}

void table_ranks(void)
{
    const int n = setting("BENCH_ORDER", 4096), block = setting("BENCH_BLOCK", 64),
              ranks = ranks_in_world();
    printf("# ranks: n = %d in blocks of %d, %s kernels\n", n, block, bli_casc_isa_name());
    printf(
        "# The call for one machine, in seconds, and one rank's time over that. Then the speed-up "
        "of %d ranks\n# over one, and what the cores give when each makes a call of its own\n",
        ranks);
    printf("# routine  seconds  one-rank  in-a-row  in-a-column  apart\n");
    for (routine_t r = 0; r < ROUTINE_COUNT; r++) {
        if (!is_wanted(r)) continue;
        const job_t jobs[] = {{r, n, block, 0, 1},
                              {r, n, block, 1, 1},
                              {r, n, block, 1, ranks},
                              {r, n, block, ranks, 1},
                              {r, n, block, 0, ranks}};
        double t[COUNT(jobs)] = {0};
        race(jobs, COUNT(jobs), t);
        printf("%-9s %8.2f %9.2f %9.2f %12.2f %6.2f\n", routine_names[r], t[0], t[1] / t[0],
               t[1] / t[2], t[1] / t[3], ranks * t[0] / t[4]);
    }
}

void table_blocks(void)
{
    static const int blocks[] = {64, 1, 8, 256};
    const int n = setting("BENCH_ORDER", 2048), ranks = ranks_in_world();
    printf("# blocks: n = %d on %d ranks, %s kernels. The time over that with blocks of %d\n", n,
           ranks, bli_casc_isa_name(), blocks[0]);
    printf("# routine  grid %6d %6d %6d\n", blocks[1], blocks[2], blocks[3]);
    for (int turn = 0; turn < 2 * ROUTINE_COUNT; turn++) {
        const routine_t r = (routine_t)(turn / 2);
        const int rows = turn % 2 ? ranks : 1;
        if (!is_wanted(r)) continue;
        job_t jobs[COUNT(blocks)];
        for (int b = 0; b < COUNT(blocks); b++)
            jobs[b] = (job_t){r, n, blocks[b], rows, ranks / rows};
        double t[COUNT(blocks)] = {0};
        race(jobs, COUNT(jobs), t);
        printf("%-9s %3dx%d %6.2f %6.2f %6.2f\n", routine_names[r], rows, ranks / rows, t[1] / t[0],
               t[2] / t[0], t[3] / t[0]);
    }
}
