// Solves for one block of rows at a time, and subtracts its product from those that are left.
#include "solvers.h"
#include "panel.h"
#include "product.h"

// A triangle goes to every process. Above this order, that pays only if B has as many columns.
enum { SMALL = 128 };

static void solve_locally(const call_t* call, window_t a, diag_t diag, casc_mat_t b)
{
    casc_mat_t triangle = pdd_local(a);
    triangle.uplo = a.uplo;
    triangle.diag = diag;
    bli_casc_trsm(BLIS_LEFT, &pdd_one, &triangle, &b, &call->extras);
}

// The processes that hold some columns of B between them each solve for a share of those.
static window_t solve_block(call_t* call, window_t a, diag_t diag, window_t b)
{
    a = pdd_collect(call, a, axis_whole(a.rows.n, a.rows.dimension), call->panel[0]);
    if (axis_is_whole(b.rows)) {
        solve_locally(call, a, diag, pdd_local(b));
        return b;
    }
    const window_t x =
        window_transposed(pdd_collect(call, window_transposed(b), b.cols, call->panel[1]));
    const axis_t shares = pdd_even_shares(call, axis_count(x.cols), b.rows.dimension);
    window_t held = x;
    held.cols = axis_whole(shares.n, x.cols.dimension);
    const window_t own = window_columns(held, axis_index(shares, 0), axis_count(shares));
    solve_locally(call, a, diag, pdd_local(own));
    pdd_share_columns(call, held, shares);
    pdd_copy_held(b, x);
    return b.cols.n < b.rows.n ? b : x;
}

window_t pdd_solve_triangle(call_t* call, window_t a, diag_t diag, window_t b)
{
    const long n = a.rows.n, step = pdd_step(call, n);
    if (window_is_empty(b)) return b;
    if ((window_is_whole(a) && axis_is_whole(b.rows)) ||
        n <= least(call->depth, most(SMALL, b.cols.n)))
        return solve_block(call, a, diag, b);
    for (long done = 0; done < n; done += step) {
        const long count = least(step, n - done), left = n - done - count,
                   at = a.uplo == BLIS_LOWER ? done : left,
                   rest = a.uplo == BLIS_LOWER ? done + count : 0;
        const window_t x = pdd_solve_triangle(call, window_diagonal(a, at, count), diag,
                                              window_rows(b, at, count));
        pdd_subtract_product(call, window_rows(b, rest, left),
                             window_part(a, rest, left, at, count), x);
    }
    return b;
}
