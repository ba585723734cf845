#include "window.h"

window_t pdd_window_over(ddouble_t* array, axis_t rows, axis_t cols, bool transposed)
{
    return (window_t){.rows = axis_alone(rows),
                      .cols = axis_alone(cols),
                      .array = array,
                      .ld = most(1, axis_count(transposed ? cols : rows)),
                      .transposed = transposed,
                      .uplo = BLIS_DENSE};
}

casc_mat_t pdd_local(window_t x)
{
    const long m = axis_count(x.rows), n = axis_count(x.cols), rs = x.transposed ? x.ld : 1,
               cs = x.transposed ? 1 : x.ld;
    // A process that holds nothing need have no array.
    const ddouble_t* at =
        m > 0 && n > 0 ? x.array + axis_place(x.rows, 0) * rs + axis_place(x.cols, 0) * cs : NULL;
    return bli_casc_matrix(BLIS_CASC_DD, m, n, at, rs, cs);
}

// Between two columns of arrays. One that is whole has gaps where the other leaves blocks out.
static void copy_column(ddouble_t* to, axis_t to_rows, const ddouble_t* from, axis_t from_rows)
{
    const axis_t dealt = axis_is_whole(to_rows) ? from_rows : to_rows;
    long left = axis_count(dealt);
    if (left == 0) return;
    const long i = axis_index(dealt, axis_place(dealt, 0)), gap = (dealt.procs - 1) * dealt.block;
    long at = axis_place(to_rows, i), source = axis_place(from_rows, i),
         run = to_rows.procs == from_rows.procs ? left : axis_run(dealt, i);
    for (; left > 0; run = least(dealt.block, left)) {
        memcpy(to + at, from + source, (size_t)run * sizeof *to);
        at += run + (axis_is_whole(to_rows) ? gap : 0);
        source += run + (axis_is_whole(from_rows) ? gap : 0);
        left -= run;
    }
}

void pdd_copy_held(window_t to, window_t from)
{
    if (!window_is_held(to) || !window_is_held(from)) return;
    to.uplo = from.uplo;
    if (from.transposed) {
        to = window_transposed(to);
        from = window_transposed(from);
    }
    const axis_t cols = axis_is_whole(to.cols) ? from.cols : to.cols;
    for (long place = axis_place(cols, 0), end = axis_place(cols, cols.n); place < end; place++) {
        const long j = axis_index(cols, place);
        copy_column(to.array + axis_place(to.cols, j) * to.ld, window_stored_columns(to, j, 1).rows,
                    from.array + axis_place(from.cols, j) * from.ld,
                    window_stored_columns(from, j, 1).rows);
    }
}
