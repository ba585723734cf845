// Follows the routines' steps, with every matrix dealt out evenly.
#include "model.h"

// As in cholesky.c and lu.c.
enum { SMALL_SQUARE = 256, NARROW_STRIP = 32 };

typedef struct {
    double n, block, depth, p, q;
    traffic_t sum;
} model_t;

// A share of the ranks take part, and each of those receives this many elements.
static void add(model_t* m, double share, double elements, double messages)
{
    m->sum.bytes += share * elements * sizeof(ddouble_t);
    m->sum.messages += share * messages;
    m->sum.chain += messages;
}

static double blocks(const model_t* m, double length)
{
    return ceil(length / m->block);
}

// The share of some processes that hold any of a range.
static double holding(const model_t* m, double length, double procs)
{
    return fmin(1, blocks(m, length) / procs);
}

// Lines that are dealt out over `over` processes, whose `across` peers each get all of their width.
static void panel(model_t* m, double lines, double width, double over, double across,
                  double broadcasts)
{
    const double share = holding(m, lines, over);
    if (lines > 0) add(m, share, lines / (over * share) * width * (1 - 1 / across), broadcasts);
}

// It goes along a share of the grid's rows, and then down all columns.
static void triangle(model_t* m, double width, double share)
{
    const double elements = width * (width + fmin(width, m->block)) / 2;
    add(m, share, elements * (1 - 1 / m->q), blocks(m, width));
    add(m, 1, elements * (1 - 1 / m->p), blocks(m, width));
}

// The panel comes together, each of its holders solves for a part, and all get those parts.
static void solve(model_t* m, double lines, double width, double over, double across)
{
    if (lines == 0) return;
    triangle(m, width, holding(m, width, m->p));
    panel(m, lines, width, over, across, blocks(m, width));
    panel(m, lines, width, over, across, fmin(across, lines));
}

static void cholesky(model_t* m, double n)
{
    if (n <= fmin(m->depth, SMALL_SQUARE)) {
        triangle(m, n, holding(m, n, m->p));
        add(m, 1, n * n * (1 - 1 / (m->p * m->q)), 2 + 2 / m->p);
        m->sum.waited_for += n * n * n / 6;
        return;
    }
    const double step = fmin(m->depth, ceil(n / 2));
    for (long s = 0; (double)s * step < n; s++) {
        const double width = fmin(step, n - (double)s * step), rest = n - (double)s * step - width;
        cholesky(m, width);
        solve(m, rest, width, m->p, m->q);
        panel(m, rest, width, m->q, m->p, fmax(1, blocks(m, rest) / m->q));
    }
}

// One column of the grid searches, exchanges and broadcasts for each pivot. Then all exchange the
// rows on either side.
static void strip(model_t* m, double rows, double width)
{
    const double exchanging = 2 / m->p * (1 - 1 / m->p);
    add(m, 1 / m->q, width * width / 2, 2 * width);
    add(m, exchanging / m->q, width * width, width);
    add(m, 1, width / 2, 1);
    add(m, exchanging, width * m->n / m->q, 2 * width);
    m->sum.waited_for += rows / m->p * width * width / 2;
}

static void lu(model_t* m, double rows, double n)
{
    if (n <= fmin(fmin(m->depth, m->block), NARROW_STRIP)) {
        strip(m, rows, n);
        return;
    }
    const double step = fmin(m->depth, ceil(n / 2));
    for (long s = 0; (double)s * step < n; s++) {
        const double done = (double)s * step, width = fmin(step, n - done), rest = n - done - width;
        lu(m, rows - done, width);
        if (rest == 0) return;
        solve(m, rest, width, m->q, m->p);
        panel(m, rows - done - width, width, m->p, m->q, blocks(m, width));
    }
}

traffic_t modelled_traffic(job_t job, double depth)
{
    model_t m = {job.n, job.block, depth, job.rows, job.columns, {0, 0, 0, 0}};
    // The ranks agree on the arguments, on memory, and for gemm on the size of the data.
    add(&m, 1, 0, job.routine == GEMM ? 3 : 2);
    if (job.routine == POTRF) cholesky(&m, m.n);
    if (job.routine == GETRF) lu(&m, m.n, m.n);
    if (job.routine == GEMM) {
        panel(&m, m.n, m.n, m.p, m.q, blocks(&m, m.n));
        panel(&m, m.n, m.n, m.q, m.p, blocks(&m, m.n));
    }
    return m.sum;
}
