// Balancing: A*B = (A*F) * (inv(F)*B) for a diagonal F of powers of two, which changes no term. F
// gives each column of A and the matching row of B the same largest magnitude, so that operands
// which are graded along k in opposite ways become flat.
#include "casc_guard.h"
#include "casc_parallel.h"

enum {
    LINES = 32,
    STEPS = 64,
    // Tilts that differ by less than this many bits are not worth a second scan.
    MIN_SPREAD = 2
};

typedef struct {
    casc_call_t* call;
    const casc_product_t* product;
    int32_t** tops;
} balance_t;

// The largest key at each of some steps, over all the lines of one operand.
static void find_tops(void* context, dim_t task, int worker)
{
    (void)worker;
    const balance_t* b = context;
    const casc_kernels_t* kernels = b->call->kernels;
    double since = casc_clock(b->call);
    const int which = (int)(task % 2), shift = b->product->update.c.is_complex;
    casc_operand_t op = which ? b->product->b : b->product->a;
    if (shift) op.view = CASC_STACKED;
    const dim_t lines = which ? b->product->n : b->product->m >> shift;
    const dim_t step = task / 2 * STEPS, steps = casc_min(STEPS, b->product->k - step);
    int32_t keys[LINES * STEPS] CASC_ALIGNED, tops[STEPS];
    int32_t* to = b->tops[which] + (step >> shift);
    memset(to, 0, (size_t)(steps >> shift) * sizeof *to);
    for (dim_t l = 0; l < lines; l += LINES) {
        const casc_keys_t chunk = casc_load_keys(
            kernels, &op, (casc_span_t){l, casc_min(LINES, lines - l), step, steps}, LINES, keys);
        kernels->step_tops(&chunk, tops);
        for (dim_t p = 0; p < steps; p++)
            to[p >> shift] = (int32_t)casc_max(to[p >> shift], tops[p]);
    }
    casc_lap(b->call, BLIS_CASC_PHASE_TEST, &since);
}

bool casc_balance(casc_call_t* call, const casc_product_t* product, int32_t* tilts[2])
{
    balance_t b = {call, product, tilts};
    casc_parallel(
        casc_workers_for(call, 20.0 * (double)(product->m + product->n) * (double)product->k),
        2 * casc_ceil_div(product->k, STEPS), find_tops, &b);

    dim_t lowest = INT32_MAX, highest = INT32_MIN;
    bool drops = false;
    for (dim_t p = 0; p < product->k >> product->update.c.is_complex; p++) {
        const int32_t a = tilts[0][p], b_top = tilts[1][p];
        if (a == 0 || b_top == 0) {
            // Whatever meets only zeros adds nothing, and must not set a scale.
            drops |= a != b_top;
            tilts[0][p] = tilts[1][p] = CASC_TILT_DROP;
            continue;
        }
        const int32_t tilt = (casc_key_exponent(b_top) - casc_key_exponent(a)) / 2;
        tilts[0][p] = tilt;
        tilts[1][p] = -tilt;
        lowest = casc_min(lowest, tilt);
        highest = casc_max(highest, tilt);
    }
    return drops || highest >= lowest + MIN_SPREAD;
}
