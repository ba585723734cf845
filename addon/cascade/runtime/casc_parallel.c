#include "casc_parallel.h"
#include "casc_blis.h"
#include "casc_fpenv.h"

#include <pthread.h>

// About 10 microseconds: several times what it takes to wake a thread.
#define WORK_PER_THREAD 2.5e5

static bool forked;

static void note_fork(void)
{
    forked = true;
}

static void watch_for_forks(void)
{
    pthread_atfork(NULL, NULL, note_fork);
}

void casc_threads_starting(void)
{
    static bli_pthread_once_t once = BLIS_PTHREAD_ONCE_INIT;
    bli_pthread_once(&once, watch_for_forks);
}

static int threads_available(void)
{
    if (forked) return 1;
#ifdef BLIS_ENABLE_OPENMP
    if (omp_get_active_level() >= omp_get_max_active_levels()) return 1;
    // Other teams draw on a thread limit, so a nested team cannot count on any share of it.
    const int limit = omp_get_thread_limit();
    return omp_in_parallel() && limit != INT32_MAX ? 1 : limit;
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
    int next_worker;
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

// Works on `workers` threads at most, this one included.
static void launch(team_t* team, int workers)
{
#ifdef BLIS_ENABLE_OPENMP
#pragma omp parallel num_threads(workers)
    work(team);
#else
    enum { MAX_HELPERS = 255 };
    pthread_t helpers[MAX_HELPERS];
    int started = 0;
    while (started < casc_min(workers - 1, MAX_HELPERS) &&
           pthread_create(&helpers[started], NULL, work, team) == 0)
        started++;
    work(team);
    while (started > 0)
        pthread_join(helpers[--started], NULL);
#endif
}

void casc_parallel(int workers, dim_t tasks, casc_task_fn* run, void* context)
{
    if (workers <= 1 || tasks <= 1) {
        for (dim_t task = 0; task < tasks; task++)
            run(context, task, 0);
        return;
    }
    casc_threads_starting();
    team_t team = {run, context, tasks, 0, 0};
    launch(&team, (int)casc_min(workers, tasks));
}
