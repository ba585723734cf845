// The model's times on machines that are not at hand.
#include "model.h"

// A node's multiply-adds in a second: in products, and on one core of the direct engine. Then the
// network's bytes in a second, and its seconds for one message or broadcast.
static const double product_rate = 250e9, direct_rate = 4e9, bandwidth = 12.5e9, latency = 10e-6;

void table_model(void)
{
    static const routine_t routines[] = {GEMM, POTRF, GETRF};
    static const double share_of_cube[] = {1, 1 / 6.0, 1 / 3.0};
    const int n = setting("BENCH_ORDER", 100000), block = setting("BENCH_BLOCK", 64),
              depth = setting("BLIS_CASC_PANEL_DEPTH", 1024);
    printf("# model: n = %d in blocks of %d, panels of %d. Nothing here is measured\n", n, block,
           depth);
    printf("# routine nodes  GB each  in chain  seconds  products, %%\n");
    for (int r = 0; r < COUNT(routines); r++) {
        for (int side = 4; side <= 32; side *= 2) {
            const traffic_t t = modelled_traffic((job_t){routines[r], n, block, side, side}, depth);
            const double products = share_of_cube[r] * pow(n, 3) / (side * side * product_rate),
                         seconds = products + t.waited_for / direct_rate + t.bytes / bandwidth +
                                   t.chain * latency;
            printf("%-9s %5d %8.1f %9.0f %8.1f %12.0f\n", routine_names[routines[r]], side * side,
                   t.bytes / 1e9, t.chain, seconds, 100 * products / seconds);
        }
    }
}
