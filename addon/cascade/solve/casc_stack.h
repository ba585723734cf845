// One operation on each of many matrices.
#ifndef CASC_STACK_H
#define CASC_STACK_H

#include "casc_solvers.h"

// `job` has the first matrices, with the steps to the next. Those of potrf and potrs are lower
// triangles, and getrs has op(A). `info` is as in casc_stacks.h. Returns whether every matrix
// succeeded.
bool casc_run_stack(const casc_small_t* job, dim_t count, dim_t* info);

#endif
