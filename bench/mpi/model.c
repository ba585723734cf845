#include "model.h"

traffic_t modelled_traffic(job_t job, double depth)
{
    const double n = job.n, b = job.block, p = job.rows, q = job.columns, d = depth, r = p * q,
                 triangles = n * d * (2 - 1 / p - 1 / q);
    double elements = n * n * (p + q - 2) / r, messages = 2 * n / b;
    if (job.routine == POTRF) {
        elements = n * n * (3 * q + p - 3) / (2 * r) + triangles * 0.75;
        messages = 4 * n / b;
    }
    if (job.routine == GETRF) {
        elements =
            n * n * ((2 + log2(d / 32)) * (q - 1) / 4 + 1.5 * (p - 1) + 2 * (1 - 1 / p)) / r +
            triangles * 0.75;
        messages = n;
    }
    return (traffic_t){elements * sizeof(ddouble_t), messages};
}

void table_model(void)
{
}
