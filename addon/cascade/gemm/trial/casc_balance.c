// Balancing: A*B = (A*F) * (inv(F)*B) for a diagonal F of powers of two, which changes no term. F
// gives each column of A and the matching row of B the same largest magnitude, so that operands
// which are graded along k in opposite ways become flat.
#include "casc_trial.h"
#include "casc_parallel.h"

enum {
    LINES = CASC_PROOF_TILE,
    STEPS = 64,
    // Tilts that differ by less than this many bits are not worth a second scan.
    MIN_SPREAD = 2
};

typedef struct {
    const casc_trial_t* trial;
    int32_t** tops;
} balance_t;

static casc_span_t chunk_at(const casc_trial_t* trial, int which, dim_t t, dim_t step, dim_t steps)
{
    const casc_span_t panel = casc_panel_span(trial, which, t, 1);
    const int shift = which == 0 && casc_complex_shift(&trial->guard.product);
    return (casc_span_t){panel.line >> shift, panel.lines >> shift, step, steps};
}

// The largest key at each of some steps, over the lines of one operand that are in scope.
static void find_tops(void* context, dim_t task, int worker)
{
    (void)worker;
    const balance_t* b = context;
    const casc_trial_t* trial = b->trial;
    const casc_kernels_t* kernels = trial->guard.call->kernels;
    double since = casc_clock(trial->guard.call);
    const int which = (int)(task % 2), step_shift = casc_complex_shift(&trial->guard.product);
    casc_operand_t op;
    casc_distinct_lines(trial, which, &op);
    const dim_t step = task / 2 * STEPS, steps = casc_min(STEPS, trial->guard.product.k - step);
    int32_t keys[LINES * STEPS] CASC_ALIGNED, tops[LINES * STEPS] CASC_ALIGNED = {0};
    for (dim_t t = 0; t < trial->scope.of[which].count; t++) {
        casc_prefetch_all(casc_span_ahead(&op, chunk_at(trial, which, t + 1, step, steps)));
        const casc_keys_t chunk =
            casc_load_keys(kernels, &op, chunk_at(trial, which, t, step, steps), LINES, keys);
        kernels->raise_keys(&chunk, tops);
    }
    int32_t* to = b->tops[which] + (step >> step_shift);
    const dim_t each = LINES << step_shift;
    for (dim_t p = 0; p < steps >> step_shift; p++) {
        dim_t top = 0;
        for (dim_t e = p * each; e < (p + 1) * each; e++)
            top = casc_max(top, tops[e]);
        to[p] = (int32_t)top;
    }
    casc_lap(trial->guard.call, BLIS_CASC_PHASE_TEST, &since);
}

bool casc_balance(const casc_trial_t* trial, int32_t* tilts[2])
{
    const casc_product_t* product = &trial->guard.product;
    const dim_t lines = (trial->scope.of[0].count + trial->scope.of[1].count) * LINES;
    casc_parallel(casc_workers_for(trial->guard.call, 20.0 * (double)lines * (double)product->k),
                  2 * casc_ceil_div(product->k, STEPS), find_tops, &(balance_t){trial, tilts});

    dim_t lowest = INT32_MAX, highest = INT32_MIN;
    bool zeroes_some = false;
    for (dim_t p = 0; p < product->k >> casc_complex_shift(product); p++) {
        const int32_t a_top = tilts[0][p], b_top = tilts[1][p];
        if (a_top == 0 || b_top == 0) {
            // Whatever meets only zeros adds nothing, and must not set a scale.
            zeroes_some |= a_top != b_top;
            tilts[0][p] = tilts[1][p] = CASC_TILT_TO_ZERO;
            continue;
        }
        const int32_t tilt = (casc_key_exponent(b_top) - casc_key_exponent(a_top)) / 2;
        tilts[0][p] = tilt;
        tilts[1][p] = -tilt;
        lowest = casc_min(lowest, tilt);
        highest = casc_max(highest, tilt);
    }
    return zeroes_some || highest >= lowest + MIN_SPREAD;
}
