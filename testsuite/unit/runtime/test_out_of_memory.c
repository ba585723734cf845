// Calls in a process whose address space has run out.
#include "systems.h"

#include <sys/resource.h>

// As `ulimit -v` does: the address space may grow by this much, and no more.
static void limit_growth(size_t bytes)
{
    char pages[32] = "";
    FILE* statm = fopen("/proc/self/statm", "r");
    if (!statm || !fgets(pages, sizeof pages, statm)) abort();
    fclose(statm);
    struct rlimit limit;
    getrlimit(RLIMIT_AS, &limit);
    limit.rlim_cur = bytes ? strtoul(pages, NULL, 10) * 4096 + bytes : limit.rlim_max;
    setrlimit(RLIMIT_AS, &limit);
}

// Takes up what the heap has free, and all but 64 KiB of the address space.
static void** hoard_memory(void)
{
    void** hoard = NULL;
    limit_growth(1 << 16);
    for (void** block; (block = malloc(1 << 16)); hoard = block)
        *block = hoard;
    return hoard;
}

static void release(void** hoard)
{
    limit_growth(0);
    for (void** next; hoard; hoard = next) {
        next = *hoard;
        free(hoard);
    }
}

static int products_short_of_memory(void)
{
    bli_init();
    // As a dgemm on 64 threads leaves it.
    bli_pool_grow(64, blis_pool(BLIS_BUFFER_FOR_A_BLOCK));
    bool right = true;
    for (int turn = 0; turn < 3 * COUNT(engines); turn++) {
        const casc_engine_t engine = engines[turn % COUNT(engines)];
        const op_t op = engine == BLIS_CASC_ENGINE_CASCADE ? OP_DDGEMM_CASC : OP_DDGEMM;
        problem_t p =
            problem_create((spec_t){op, 300, 300, 300, .family = "rare-outlier", .seed = 1});
        p.opts.engine = engine;
        bli_casc_release_workspace();
        void** hoard = hoard_memory();
        limit_growth((size_t)1 << (17 + 3 * (turn / COUNT(engines))));
        right &= EXPECT(problem_run(&p) == BLIS_SUCCESS && p.report.workspace <= (size_t)9 << 20,
                        "the call failed");
        release(hoard);
        right &= EXPECT(oracle_judge(&p, 1e5).residual <= 1, "turn %d is wrong", turn);
        problem_free(&p);
    }
    return !right;
}

TEST(process_calls_succeed_under_a_memory_limit)
{
    EXPECT(in_child(products_short_of_memory) == 0, "the child failed");
}

// The calling thread has room in its heap. A worker that has never allocated has no heap, and needs
// the address space. A child of fork() would have no workers.
TEST(process_workers_without_memory_leave_the_work_to_the_caller)
{
    if (!is_rerun()) {
        rerun("MALLOC_MMAP_MAX_=0 MALLOC_TRIM_THRESHOLD_=1000000000");
        return;
    }
    const rntm_t two = threads(2);
    problem_t p = problem_create((spec_t){OP_DDGEMM_CASC, 150, 150, 150, .seed = 1}),
              starter = problem_create((spec_t){OP_DDGEMM, 150, 150, 150, .seed = 1});
    system_t s = system_create((system_spec_t){POTRF, TYPE_Q, 123, 123, .seed = 1});
    s.opts.engine = BLIS_CASC_ENGINE_CASCADE;
    EXPECT_RIGHT(&p);
    matrix_t alone = matrix_clone(&p.c);
    starter.rntm = p.rntm = s.rntm = &two;
    starter.opts.engine = BLIS_CASC_ENGINE_DIRECT;
    problem_run(&starter);
    for (size_t room = 1; room < 1 << 20; room = 2 * room + 4096) {
        void* volatile spare = must_allocate(16 << 20);
        void** hoard = hoard_memory();
        free(spare);
        limit_growth(room);
        const bool succeeded = problem_run(&p) == BLIS_SUCCESS && system_run(&s) == BLIS_SUCCESS;
        release(hoard);
        EXPECT(succeeded && matrix_same_bits(&alone, &p.c) && judge_system(&s, 2e4).residual <= 1,
               "a call is wrong with room for %zu bytes", room);
    }
    matrix_free(&alone);
    problem_free(&p);
    problem_free(&starter);
    system_free(&s);
}
