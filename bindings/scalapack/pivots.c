#include "pivots.h"
#include "pairs.h"
#include "panel.h"
#include "scalapack.h"

typedef struct {
    pair_size_t size;
    int64_t row;
} candidate_t;

long pdd_pivot_space(const call_t* call, window_t a)
{
    return 2 * most(least(a.rows.n, a.cols.n), 2L * call->procs[DOWN]);
}

long pdd_find_pivot(const call_t* call, window_t column)
{
    const axis_t rows = column.rows;
    candidate_t* all = (candidate_t*)(call->panel[1] + call->capacity / 2);
    memset(all, 0, (size_t)rows.procs * sizeof *all);
    const casc_mat_t held = pdd_local(column);
    candidate_t best = {{0, 0}, -1};
    for (dim_t i = 0; i < held.m; i++) {
        const pair_size_t size = pair_size(((const ddouble_t*)held.at)[i]);
        if (pair_size_exceeds(size, best.size)) best = (candidate_t){size, i};
    }
    if (best.row >= 0) best.row = axis_index(rows, axis_place(rows, 0) + best.row);
    all[rows.me] = best;
    pdd_merge_bytes(call, all, rows.procs, sizeof *all, rows);
    for (int p = 0; p < rows.procs; p++)
        if (pair_size_exceeds(all[p].size, best.size) ||
            (!pair_size_exceeds(best.size, all[p].size) && all[p].row < best.row))
            best = all[p];
    return best.row;
}

static long turn_of(exchanges_t e, long turn)
{
    return e.backwards ? e.count - 1 - turn : turn;
}

// A column at a time, while it is in the cache.
static void exchange_locally(window_t x, exchanges_t e)
{
    const casc_mat_t held = pdd_local(x);
    for (dim_t j = 0; held.at && j < held.n; j++) {
        ddouble_t* column = (ddouble_t*)held.at + j * held.cs;
        for (long turn = 0; turn < e.count; turn++) {
            const long i = turn_of(e, turn);
            const ddouble_t kept = column[e.first + i];
            column[e.first + i] = column[e.pivots[i]];
            column[e.pivots[i]] = kept;
        }
    }
}

static void exchange_across_processes(window_t x, exchanges_t e)
{
    // An increment of the matrix's height means a row.
    const int n = (int)x.cols.n, j = (int)x.cols.start + 1, *along_row = &x.descriptor[M_A];
    for (long turn = 0; turn < e.count; turn++) {
        const long i = turn_of(e, turn);
        const int row = (int)(x.rows.start + e.first + i + 1),
                  other = (int)(x.rows.start + e.pivots[i] + 1);
        if (row != other)
            pzswap_(&n, x.array, &row, &j, x.descriptor, along_row, x.array, &other, &j,
                    x.descriptor, along_row);
    }
}

void pdd_exchange_rows(const call_t* call, window_t x, exchanges_t e)
{
    const long width = pdd_most_columns(call);
    if (axis_is_whole(x.rows))
        exchange_locally(x, e);
    else
        for (long j = 0; j < x.cols.n; j += width)
            exchange_across_processes(window_columns(x, j, least(width, x.cols.n - j)), e);
}

void pdd_record_pivots(int* ipiv, axis_t rows, exchanges_t e)
{
    const axis_t part = axis_part(rows, e.first, e.count);
    for (long place = axis_place(part, 0), end = axis_place(part, part.n); place < end; place++)
        ipiv[place] = (int)(rows.start + e.pivots[axis_index(part, place)] + 1);
}

bool pdd_pivots_are_valid(const int* ipiv, axis_t rows)
{
    for (long place = axis_place(rows, 0), end = axis_place(rows, rows.n); place < end; place++)
        if (!ipiv || ipiv[place] <= rows.start || ipiv[place] > rows.start + rows.n) return false;
    return true;
}

void pdd_apply_pivots(const call_t* call, const int* ipiv, axis_t rows, bool undo, window_t b)
{
    enum { BATCH = 256 };
    pdd_make_headroom(call);
    for (long done = 0; done < rows.n; done += BATCH) {
        dim_t pivots[BATCH] = {0};
        const long count = least(BATCH, rows.n - done), first = undo ? rows.n - done - count : done;
        const axis_t part = axis_part(rows, first, count);
        for (long place = axis_place(part, 0), end = axis_place(part, count); place < end; place++)
            pivots[axis_index(part, place)] = ipiv[place] - 1 - rows.start;
        pdd_merge_bytes(call, pivots, count, sizeof *pivots, rows);
        pdd_exchange_rows(call, b, (exchanges_t){pivots, first, count, undo});
    }
}
