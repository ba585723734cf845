#include "casc_scaled.h"
#include "casc_parallel.h"

enum { TASK_LINES = 16, LOWEST_EXP = DBL_MIN_EXP - DBL_MANT_DIG };

casc_scaled_t casc_take_scaled(casc_arena_t* arena, dim_t lines, dim_t k)
{
    // An odd number of cache lines keeps the lines from falling on the same sets.
    casc_scaled_t x = {.lines = lines, .k = k, .ld = k | 8, .words = casc_ceil_div(k, 64)};
    x.at = casc_take(arena, lines * x.ld, sizeof *x.at);
    x.masks = casc_take(arena, lines * x.words, sizeof *x.masks);
    x.line = casc_take(arena, lines, sizeof *x.line);
    return x;
}

casc_operand_t casc_scaled_operand(const casc_scaled_t* x)
{
    const ptrdiff_t size = sizeof(double);
    return (casc_operand_t){.source = {(const char*)x->at, x->ld * size, size},
                            .type = casc_type_of(BLIS_CASC_D),
                            .structure = BLIS_GENERAL};
}

// Fills in the mask, and finds what scale the line needs.
static casc_scaled_line_t survey(const double* x, dim_t k, uint64_t* mask)
{
    uint64_t largest = 0;
    int unit = INT32_MAX;
    dim_t count = 0;
    for (dim_t first = 0; first < k; first += 64) {
        uint64_t present = 0;
        for (dim_t p = first, end = casc_min(first + 64, k); p < end; p++) {
            uint64_t bits;
            memcpy(&bits, x + p, sizeof bits);
            bits &= INT64_MAX;
            if (bits == 0) continue;
            present |= (uint64_t)1 << (p - first);
            count++;
            largest = bits > largest ? bits : largest;
            // For a subnormal number this is one too low.
            const int lowest = (int)(bits >> 52) + __builtin_ctzll(bits | (uint64_t)1 << 52);
            unit = lowest < unit ? lowest : unit;
        }
        *mask++ = present;
    }
    double top;
    memcpy(&top, &largest, sizeof top);
    if (count == 0 || !isfinite(top))
        return (casc_scaled_line_t){.count = count, .special = count > 0, .exact = count == 0};
    const int exp = ilogb(top) + 1 - CASC_SCALED_TOP;
    unit += LOWEST_EXP - 1 - exp;
    return (casc_scaled_line_t){
        .count = count, .exp = exp, .unit = unit, .exact = unit >= LOWEST_EXP};
}

// Only a line that is scaled down can underflow, and that takes one factor. Returns the norm.
static double scale(double* x, dim_t k, int exp, bool magnitudes)
{
    const int most = (int)casc_min(-exp, DBL_MAX_EXP - 1);
    const double first = casc_pow2(most), second = casc_pow2(-exp - most);
    double squares[2] = {0, 0};
    for (dim_t p = 0; p < k; p++) {
        x[p] = (magnitudes ? fabs(x[p]) : x[p]) * first * second;
        const double sum = squares[0] + x[p] * x[p];
        squares[0] = squares[1];
        squares[1] = sum;
    }
    return sqrt(squares[0] + squares[1]);
}

typedef struct {
    casc_call_t* call;
    const casc_operand_t* op;
    bool magnitudes;
    const casc_scaled_t* to;
} job_t;

static void scale_task(void* context, dim_t task, int worker)
{
    (void)worker;
    const job_t* job = context;
    const casc_scaled_t* to = job->to;
    double since = casc_clock(job->call);
    const dim_t first = task * TASK_LINES, lines = casc_min(TASK_LINES, to->lines - first);
    casc_source_t from = job->op->source;
    from.base = casc_element_at(job->op, first, 0);
    job->call->kernels->copy(&(casc_copy_t){.from = from,
                                            .words = 1,
                                            .lines = lines,
                                            .steps = to->k,
                                            .to = to->at + first * to->ld,
                                            .to_line = to->ld,
                                            .to_step = 1});
    for (dim_t l = first; l < first + lines; l++) {
        double* x = to->at + l * to->ld;
        to->line[l] = survey(x, to->k, to->masks + l * to->words);
        if (to->line[l].special) memset(x, 0, (size_t)to->k * sizeof *x);
        to->line[l].norm = scale(x, to->k, to->line[l].exp, job->magnitudes);
    }
    casc_lap(job->call, BLIS_CASC_PHASE_TEST, &since);
}

void casc_scale_lines(casc_call_t* call, const casc_operand_t* op, bool magnitudes,
                      const casc_scaled_t* to)
{
    casc_parallel(casc_workers_for(call, 40.0 * (double)to->lines * (double)to->k),
                  casc_ceil_div(to->lines, TASK_LINES), scale_task,
                  &(job_t){call, op, magnitudes, to});
}
