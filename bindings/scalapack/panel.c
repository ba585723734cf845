// With its default topology, BLACS broadcasts straight from one array into the others, and so
// allocates no buffer.
#include "panel.h"
#include "redistribute.h"
#include "scalapack.h"

static const char* scope_of(axis_t x)
{
    return x.dimension == DOWN ? "Column" : "Row";
}

axis_t pdd_even_shares(const call_t* call, long n, int dimension)
{
    const long block = most(1, ceil_div(n, call->procs[dimension]));
    return (axis_t){0, n, block, block, 0, call->procs[dimension], call->me[dimension], dimension};
}

void pdd_share_columns(const call_t* call, window_t panel, axis_t owners)
{
    for (long j = 0, run; j < owners.n && !axis_is_whole(owners); j += run) {
        run = axis_run(owners, j);
        const window_t block = window_stored_columns(panel, j, run);
        const casc_mat_t x = pdd_local(block.transposed ? window_transposed(block) : block);
        const int owner = axis_owner(owners, j), m = (int)x.m, n = (int)x.n, ld = (int)x.cs;
        if (!x.at) continue;
        // Of the source's two coordinates, BLACS reads the one that the scope leaves open.
        if (owner == owners.me)
            Czgebs2d(call->context, scope_of(owners), " ", m, n, x.at, ld);
        else
            Czgebr2d(call->context, scope_of(owners), " ", m, n, x.at, ld, owner, owner);
    }
}

void pdd_share_bytes(const call_t* call, void* at, long count, size_t size, axis_t owners)
{
    const int owner = axis_owner(owners, 0), ints = (int)(size / sizeof(int));
    if (axis_is_whole(owners)) return;
    if (owner == owners.me)
        Cigebs2d(call->context, scope_of(owners), " ", ints, (int)count, at, ints);
    else
        Cigebr2d(call->context, scope_of(owners), " ", ints, (int)count, at, ints, owner, owner);
}

void pdd_merge_bytes(const call_t* call, void* at, long count, size_t size, axis_t along)
{
    const int ints = (int)(size / sizeof(int));
    if (!axis_is_whole(along))
        Cigsum2d(call->context, scope_of(along), " ", ints, (int)count, at, ints, -1, -1);
}

// Each process gets a slice of the columns, where it belongs in the panel. Returns their owners.
static axis_t deal_out(call_t* call, window_t panel, window_t x)
{
    window_t slices = panel;
    slices.cols = pdd_even_shares(call, x.cols.n, !panel.rows.dimension);
    if (axis_count(slices.cols) > 0)
        slices.array += axis_index(slices.cols, 0) * (panel.transposed ? 1 : panel.ld);
    pdd_redistribute(call, slices, x);
    return slices.cols;
}

// x is a panel along the grid's other dimension. So of the processes that are to have a row, one
// has it already.
static void turn(const call_t* call, window_t panel, window_t x)
{
    for (long i = 0, run; i < x.rows.n; i += run) {
        run = least(axis_run(panel.rows, i), axis_run(x.rows, i));
        const window_t to = window_rows(panel, i, run), from = window_rows(x, i, run);
        pdd_copy_held(to, from);
        pdd_share_columns(call, window_transposed(to), from.rows);
    }
}

// Whether the processes that are to have a row hold it between them.
static bool has_rows(window_t x, axis_t rows)
{
    return axis_is_aligned(x.rows, rows) ||
           (axis_is_whole(x.rows) && (axis_is_whole(x.cols) || x.cols.dimension != rows.dimension));
}

window_t pdd_collect(call_t* call, window_t x, axis_t rows, ddouble_t* buffer)
{
    if (pdd_is_in_place(x, rows)) return x;
    const window_t panel = window_triangle(
        pdd_window_over(buffer, rows, axis_whole(x.cols.n, !rows.dimension), x.transposed), x.uplo);
    if (!axis_is_whole(rows) && !has_rows(x, rows)) {
        if (axis_is_whole(x.cols) && x.rows.dimension != rows.dimension)
            turn(call, panel, x);
        else
            pdd_share_columns(call, panel, deal_out(call, panel, x));
        return panel;
    }
    pdd_copy_held(panel, x);
    if (axis_count(x.rows) > 0) pdd_share_columns(call, panel, x.cols);
    // The panel now has only the rows that this process holds of x.
    if (axis_is_whole(rows)) pdd_share_columns(call, window_transposed(panel), x.rows);
    return panel;
}
