// The model of docs/scalapack.md.
#ifndef MODEL_H
#define MODEL_H

#include "job.h"

typedef struct {
    // For a rank, on average: what it receives, and the broadcasts, sums and receipts that it is
    // in.
    double bytes, messages;
    // For the time: the messages on the critical path, and multiply-adds that others wait for.
    double chain, waited_for;
} traffic_t;

// For gemm, and for potrf and getrf with panels of this depth, on a grid of at least 2 x 2.
traffic_t modelled_traffic(job_t job, double depth);

#endif
