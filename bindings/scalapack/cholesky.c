// Factors a square on the diagonal, solves for the columns below it, and updates the rest.
#include "solvers.h"
#include "panel.h"
#include "product.h"

// Up to this order, one process factors a square while the others wait.
enum { SMALL = 256 };

// Were all to factor their copies, those with other kernels would disagree in the last bits, and
// perhaps about a pivot.
static long factor_on_one_process(call_t* call, window_t a)
{
    const long n = a.rows.n;
    const window_t copy = pdd_collect(call, a, axis_whole(n, a.rows.dimension), call->panel[0]);
    // As if the square were one block, of the process that has its first element.
    axis_t rows = axis_alone(a.rows), cols = axis_alone(a.cols);
    rows.first = cols.first = n;
    dim_t info = 0;
    if (axis_count(rows) > 0 && axis_count(cols) > 0) {
        casc_mat_t triangle = pdd_local(copy);
        triangle.uplo = BLIS_LOWER;
        bli_casc_potrf(&triangle, &info, &call->extras);
    }
    if (window_is_whole(a)) return info;
    if (axis_count(rows) > 0) {
        pdd_share_columns(call, copy, cols);
        pdd_share_bytes(call, &info, 1, sizeof info, cols);
    }
    pdd_share_columns(call, window_transposed(copy), rows);
    pdd_share_bytes(call, &info, 1, sizeof info, rows);
    pdd_copy_held(a, copy);
    return info;
}

long pdd_cholesky(call_t* call, window_t a)
{
    const long n = a.rows.n, step = pdd_step(call, n);
    if (window_is_whole(a) || n <= least(call->depth, SMALL)) return factor_on_one_process(call, a);
    for (long j = 0; j < n; j += step) {
        const long count = least(step, n - j), next = j + count;
        const window_t square = window_diagonal(a, j, count),
                       below = window_part(a, next, n - next, j, count);
        const long info = pdd_cholesky(call, square);
        if (info) return j + info;
        const window_t x =
            pdd_solve_triangle(call, square, BLIS_NONUNIT_DIAG, window_transposed(below));
        pdd_subtract_product(call, window_diagonal(a, next, n - next), window_transposed(x), x);
    }
    return 0;
}
