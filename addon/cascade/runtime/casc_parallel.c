#include "casc_parallel.h"
#include "casc_blis.h"
#include "casc_fpenv.h"

#include <pthread.h>

#if defined(__has_include)
#if __has_include(<sys/single_threaded.h>)
#include <sys/single_threaded.h>
#define CASC_LIBC_TELLS_OF_THREADS
#endif
#endif

// About 10 microseconds: several times what it takes to wake a thread.
#define WORK_PER_THREAD 2.5e5

// ---- fork() ----
//
// GNU OpenMP keeps a thread's team for its next region. In a child the team is gone, and the thread
// that forked would wait for it for ever. Nothing tells whether it had one, from bli_dgemm or from
// the program's own regions, so it is taken to if the parent ever had a second thread. A new thread
// has no team to wait for.

static bool started_threads;
static struct {
    bool of_our_threads, of_any_threads; // what the parent had
    pthread_t forker;
} child;

static bool has_had_threads(void)
{
#ifdef CASC_LIBC_TELLS_OF_THREADS
    return !__libc_single_threaded;
#else
    return true;
#endif
}

// Noted before the fork, since the C library may count the child as having one thread again.
static bool forking_with_threads;

static void before_fork(void)
{
    if (has_had_threads()) __atomic_store_n(&forking_with_threads, true, __ATOMIC_RELAXED);
}

static void in_the_child(void)
{
    child.of_our_threads = started_threads;
    child.of_any_threads = forking_with_threads;
    child.forker = pthread_self();
}

// The handlers are installed when the library is loaded, because its first call may come after the
// fork.
__attribute__((constructor)) static void watch_for_forks(void)
{
    pthread_atfork(before_fork, NULL, in_the_child);
}

static bool may_have_lost_a_team(void)
{
#ifdef BLIS_ENABLE_OPENMP
    return child.of_any_threads && pthread_equal(child.forker, pthread_self());
#else
    return false;
#endif
}

// Records that the library has started threads, so that the child of a later fork() uses only one.
static void threads_starting(void)
{
    __atomic_store_n(&started_threads, true, __ATOMIC_RELAXED);
}

typedef struct {
    void (*start)(void*);
    void* argument;
} leader_t;

static void* lead(void* argument)
{
    const leader_t* leader = argument;
    leader->start(leader->argument);
    return NULL;
}

bool casc_lead_team(int threads, void (*start)(void*), void* argument)
{
    if (threads > 1) threads_starting();
    if (threads <= 1 || !may_have_lost_a_team()) {
        start(argument);
        return true;
    }
    pthread_t thread;
    leader_t leader = {start, argument};
    if (pthread_create(&thread, NULL, lead, &leader) != 0) return false;
    pthread_join(thread, NULL);
    return true;
}

// ---- Tasks ----

static int threads_available(void)
{
    // The parent's threads were meant for the whole machine, not for each of its children.
    if (child.of_our_threads) return 1;
#ifdef BLIS_ENABLE_OPENMP
    if (omp_get_active_level() >= omp_get_max_active_levels()) return 1;
    // Other teams draw on a thread limit, so a nested team cannot count on any share of it. And
    // LLVM's runtime may abort if one thread starts a dynamic team while casc_tree_run, on another,
    // has turned those off.
    const int limit = omp_get_thread_limit();
    return omp_in_parallel() && (limit != INT32_MAX || omp_get_dynamic()) ? 1 : limit;
#else
    return INT32_MAX;
#endif
}

int casc_call_threads(casc_call_t* call)
{
    if (!call->threads)
        call->threads = (int)casc_min(casc_blis_threads(call->rntm), threads_available());
    return call->threads;
}

int casc_workers_for(casc_call_t* call, double work)
{
    if (work < 2 * WORK_PER_THREAD) return 1;
    return (int)fmin(casc_call_threads(call), work / WORK_PER_THREAD);
}

typedef struct {
    casc_task_fn* run;
    void* context;
    dim_t tasks, next_task;
    int workers, next_worker;
} team_t;

static void* work(void* argument)
{
    team_t* team = argument;
    const casc_fpenv_t env = casc_fpenv_enter();
    const int worker = __atomic_fetch_add(&team->next_worker, 1, __ATOMIC_RELAXED);
    for (dim_t task;
         (task = __atomic_fetch_add(&team->next_task, 1, __ATOMIC_RELAXED)) < team->tasks;)
        team->run(team->context, task, worker);
    casc_fpenv_leave(env);
    return NULL;
}

// Runs a function on that many threads at most, this one included.
static void on_each_thread(int threads, void* (*run)(void*), void* argument)
{
#ifdef BLIS_ENABLE_OPENMP
    const casc_team_env_t env = casc_before_team();
#pragma omp parallel num_threads(threads)
    run(argument);
    casc_after_team(env);
#else
    enum { MAX_HELPERS = 255 };
    pthread_t helpers[MAX_HELPERS];
    int started = 0;
    while (started < casc_min(threads - 1, MAX_HELPERS) &&
           pthread_create(&helpers[started], NULL, run, argument) == 0)
        started++;
    run(argument);
    while (started > 0)
        pthread_join(helpers[--started], NULL);
#endif
}

static void launch(void* argument)
{
    team_t* team = argument;
    on_each_thread(team->workers, work, team);
}

void casc_parallel(int workers, dim_t tasks, casc_task_fn* run, void* context)
{
    if (workers <= 1 || tasks <= 1) {
        for (dim_t task = 0; task < tasks; task++)
            run(context, task, 0);
        return;
    }
    team_t team = {run, context, tasks, 0, (int)casc_min(workers, tasks), 0};
    if (!casc_lead_team(team.workers, launch, &team)) work(&team);
}

// ---- Room on every thread ----

typedef struct {
    size_t bytes;
    void** granted; // a list, through the first word of each block
    int count;
} trial_t;

static void* try_allocating(void* argument)
{
    trial_t* trial = argument;
    void** block = malloc(trial->bytes);
    if (!block) return NULL;
    *block = __atomic_exchange_n(&trial->granted, block, __ATOMIC_ACQ_REL);
    __atomic_fetch_add(&trial->count, 1, __ATOMIC_RELAXED);
    return NULL;
}

bool casc_team_has_room(int threads, size_t bytes)
{
    trial_t trial = {bytes, NULL, 0};
    if (threads > 1)
        on_each_thread(threads, try_allocating, &trial);
    else
        try_allocating(&trial);
    for (void** next; trial.granted; trial.granted = next) {
        next = *trial.granted;
        free(trial.granted);
    }
    return trial.count == threads;
}

// ---- Attempts ----

enum { BATCH = 1024 };

typedef struct {
    casc_attempt_fn* attempt;
    void* context;
    dim_t first;
    uint8_t outcomes[BATCH];
} batch_t;

static void attempt_one(void* context, dim_t task, int worker)
{
    batch_t* batch = context;
    batch->outcomes[task] = (uint8_t)batch->attempt(batch->context, batch->first + task, worker);
}

void casc_parallel_attempts(int workers, dim_t tasks, casc_attempt_fn* attempt,
                            casc_finish_fn* finish, void* context)
{
    batch_t batch;
    batch.attempt = attempt;
    batch.context = context;
    for (batch.first = 0; batch.first < tasks; batch.first += BATCH) {
        const dim_t count = casc_min(BATCH, tasks - batch.first);
        memset(batch.outcomes, CASC_TASK_DONE, (size_t)count);
        casc_parallel(workers, count, attempt_one, &batch);
        for (dim_t task = 0; task < count; task++)
            if (batch.outcomes[task] != CASC_TASK_DONE)
                finish(context, batch.first + task, batch.outcomes[task]);
    }
}
