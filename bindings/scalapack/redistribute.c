// pzgemr2d knows neither a first block of its own size nor replication, and its buffers grow with a
// process's share and with the block. So it is given pieces that have none of these.
#include "redistribute.h"
#include "scalapack.h"

// BLACS numbers a grid's processes by rows, and gives out their communicator under this request.
enum { OWN_PROCESSES = 10 };

static int* new_grid(const call_t* call, int* context, const char* order, int rows, int columns)
{
    Cblacs_get(call->context, OWN_PROCESSES, context);
    Cblacs_gridinit(context, order, rows, columns);
    return context;
}

// A matrix whose stored rows are dealt out across the grid is an ordinary one on the turned grid.
static int context_of(call_t* call, window_t x)
{
    if (x.rows.dimension == DOWN) return call->context;
    if (!call->turned)
        call->turned =
            new_grid(call, &call->contexts[0], "Column", call->procs[ACROSS], call->procs[DOWN]);
    return *call->turned;
}

// All the processes in one row. Given any other grid, pzgemr2d makes such a one in each call.
static const int* line_of(call_t* call)
{
    if (call->procs[DOWN] == 1) return &call->context;
    if (!call->line)
        call->line =
            new_grid(call, &call->contexts[1], "Row", 1, call->procs[DOWN] * call->procs[ACROSS]);
    return call->line;
}

// Where an axis has to be cut before a descriptor can tell of it, or zero.
static long cut_for_descriptor(axis_t x)
{
    const bool is_regular = (x.start >= x.first || x.first == x.block) && x.block <= x.n;
    return is_regular || axis_is_on_one_process(x) ? 0 : axis_run(x, 0);
}

// pzgemr2d is told of a matrix that ends with the range, and begins with the block that the range
// begins in. It allocates for all of that.
static axis_t padded(axis_t x)
{
    const long before = axis_is_on_one_process(x) ? 0 : x.block - axis_run(x, 0);
    return axis_part(x, -before, x.n + before);
}

// The first process stands for all that hold a whole axis.
typedef struct {
    int index, length, block, source;
    long place, count;
} described_t;

static described_t describe_axis(axis_t x)
{
    const axis_t all = padded(x);
    return (described_t){.index = (int)(all.n - x.n + 1),
                         .length = (int)all.n,
                         .block = (int)(axis_is_on_one_process(x) ? x.n : x.block),
                         .source = axis_owner(all, 0),
                         .place = axis_place(all, 0),
                         .count = axis_count(all)};
}

typedef struct {
    ddouble_t* at;
    int i, j, descriptor[DLEN];
} argument_t;

static argument_t describe(call_t* call, window_t x)
{
    const described_t rows = describe_axis(x.rows), cols = describe_axis(x.cols);
    // A process without columns may have any leading dimension, but pzgemr2d checks it.
    const int ld = (int)most(x.ld, rows.count);
    return (argument_t){window_is_held(x) ? x.array + rows.place + cols.place * x.ld
                                          : call->panel[0],
                        rows.index,
                        cols.index,
                        {1, context_of(call, x), rows.length, cols.length, rows.block, cols.block,
                         rows.source, cols.source, ld}};
}

static void move_piece(call_t* call, window_t to, window_t from)
{
    pdd_make_headroom(call);
    const argument_t a = describe(call, from), b = describe(call, to);
    const int m = (int)from.rows.n, n = (int)from.cols.n;
    pzgemr2d_(&m, &n, a.at, &a.i, &a.j, a.descriptor, b.at, &b.i, &b.j, b.descriptor,
              line_of(call));
}

static bool is_too_wide(const call_t* call, window_t x)
{
    return axis_widest(padded(x.cols)) > pdd_most_columns(call);
}

// pzgemr2d takes a length of 10^8 for a missing argument.
static bool is_too_large(const call_t* call, window_t x)
{
    return axis_widest(padded(x.rows)) * axis_widest(padded(x.cols)) > pdd_largest_piece(call) ||
           most(x.rows.n, x.cols.n) > 1 << 25;
}

static void move(call_t* call, window_t to, window_t from)
{
    const long m = from.rows.n, n = from.cols.n;
    long i = most(cut_for_descriptor(to.rows), cut_for_descriptor(from.rows)),
         j = most(cut_for_descriptor(to.cols), cut_for_descriptor(from.cols));
    if (i == 0 && j == 0) {
        const bool is_large = is_too_large(call, to) || is_too_large(call, from);
        if (is_too_wide(call, to) || is_too_wide(call, from) || (is_large && n >= m))
            j = n / 2;
        else if (is_large)
            i = m / 2;
    }
    if (i > 0) {
        move(call, window_rows(to, 0, i), window_rows(from, 0, i));
        move(call, window_rows(to, i, m - i), window_rows(from, i, m - i));
    } else if (j > 0) {
        move(call, window_columns(to, 0, j), window_columns(from, 0, j));
        move(call, window_columns(to, j, n - j), window_columns(from, j, n - j));
    } else {
        move_piece(call, to, from);
    }
}

void pdd_redistribute(call_t* call, window_t to, window_t from)
{
    if (from.transposed)
        move(call, window_transposed(to), window_transposed(from));
    else
        move(call, to, from);
    // BLACS's sends return early, and move on only while the sender is inside MPI. If it went off
    // to multiply, the receiver would wait for all of that product.
    Cblacs_barrier(call->context, "All");
}
