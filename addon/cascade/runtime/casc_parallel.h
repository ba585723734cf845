// Threads for everything but the cascade's control tree. Tasks are independent and are handed out
// in order, so no result depends on how many threads take part.
#ifndef CASC_PARALLEL_H
#define CASC_PARALLEL_H

#include "casc_call.h"

// The threads that the call's runtime asks for, and that this process can really have.
int casc_call_threads(casc_call_t* call);

// How many threads are worth starting for this much work, in FP64 multiply-adds at peak rate.
int casc_workers_for(casc_call_t* call, double work);

// To be called before any thread is started. After a later fork(), the child uses one thread: the
// parent's are gone, and GNU OpenMP would wait for them for ever.
void casc_threads_starting(void);

// `worker` is below the number of workers, and no two tasks run under the same one at once.
typedef void casc_task_fn(void* context, dim_t task, int worker);

void casc_parallel(int workers, dim_t tasks, casc_task_fn* run, void* context);

#endif
