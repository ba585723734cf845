// The model of docs/scalapack.md.
#ifndef MODEL_H
#define MODEL_H

#include "job.h"

// For a rank, on average: the bytes that it receives, and the messages that it has a part in.
typedef struct {
    double bytes, messages;
} traffic_t;

// For gemm, potrf and getrf, on a grid of at least 2 x 2, with panels of this depth.
traffic_t modelled_traffic(job_t job, double depth);

#endif
