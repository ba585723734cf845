// Threads for everything but the cascade's control tree. Tasks are independent of each other, so no
// result depends on how many threads take part.
#ifndef CASC_PARALLEL_H
#define CASC_PARALLEL_H

#include "casc_call.h"

// The threads that the call's runtime asks for, and that this process can really have.
int casc_call_threads(casc_call_t* call);

// How many threads are worth starting for this much work, in FP64 multiply-adds at peak rate.
int casc_workers_for(casc_call_t* call, double work);

// Runs `start`, which starts a team of up to `threads` threads and waits for it, on a thread that
// can do so: this one, or after fork() a new one. Returns false if there is none to be had.
bool casc_lead_team(int threads, void (*start)(void*), void* argument);

// Whether that many threads start, and each can allocate `bytes` while the others hold theirs. It
// is for `start` to ask, since malloc may have room on one thread and none on another.
bool casc_team_has_room(int threads, size_t bytes);

// `worker` is below the number of workers, and no two tasks run under the same one at once.
typedef void casc_task_fn(void* context, dim_t task, int worker);

void casc_parallel(int workers, dim_t tasks, casc_task_fn* run, void* context);

// Tasks with a rare second part that needs more stack than a worker has. `attempt` returns a number
// from 0 to 254 if it leaves something to do, and otherwise CASC_TASK_DONE. The calling thread then
// passes that to `finish`.
enum { CASC_TASK_DONE = 255 };
typedef int casc_attempt_fn(void* context, dim_t task, int worker);
typedef void casc_finish_fn(void* context, dim_t task, int outcome);

void casc_parallel_attempts(int workers, dim_t tasks, casc_attempt_fn* attempt,
                            casc_finish_fn* finish, void* context);

#endif
