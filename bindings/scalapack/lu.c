// Factors some columns, solves for the rows beside them, and updates the rest. The columns are
// factored in the same way, down to a strip that lies in one column of the grid.
#include "solvers.h"
#include "pairs.h"
#include "panel.h"
#include "pivots.h"
#include "product.h"

// The widest strip whose rows lie on several processes. Its products are with vectors.
enum { NARROW = 32 };

typedef struct {
    call_t* call;
    window_t matrix;
    int* ipiv;
} lu_t;

static void normalise(const call_t* call, window_t x)
{
    const casc_mat_t held = pdd_local(x);
    bli_casc_elementwise(BLIS_CASC_NORMALISE, &held, NULL, &held, &call->extras);
}

// Rounding can take the quotient of two numbers of about the same size past 1.
static void divide_by_pivot(const call_t* call, window_t column, const ddouble_t* pivot)
{
    const casc_mat_t held = pdd_local(column),
                     divisor = bli_casc_matrix(BLIS_CASC_DD, held.m, held.n, pivot, 0, 0);
    bli_casc_elementwise(BLIS_CASC_DIVIDE, &held, &divisor, &held, &call->extras);
    for (dim_t i = 0; i < held.m; i++) {
        ddouble_t* x = (ddouble_t*)held.at + i;
        const pair_size_t size = pair_size(*x);
        if (size.high == magnitude_of(1) && size.low > 0) x->lo = 0;
    }
}

// Brings a part of the strip up to date with its first j columns.
static void catch_up(const call_t* call, window_t strip, window_t u, long j, window_t part)
{
    const long i = part.rows.start - strip.rows.start, from = part.cols.start - strip.cols.start;
    if (j == 0) return;
    pdd_multiply_locally(call,
                         (product_t){&pdd_minus_one, window_part(strip, i, part.rows.n, 0, j),
                                     window_transposed(window_part(u, 0, j, from, part.cols.n)),
                                     &pdd_one, part});
}

// In Crout's order: a column of L, then a row of U. Each process keeps a copy of U.
static dim_t factor_across_processes(const call_t* call, window_t strip, dim_t* pivots)
{
    const long m = strip.rows.n, n = strip.cols.n;
    const window_t u =
        pdd_window_over(call->panel[0], axis_whole(n, DOWN), axis_whole(n, ACROSS), false);
    dim_t info = 0;
    for (long j = 0; j < n; j++) {
        const window_t column = window_part(strip, j, m - j, j, 1),
                       row = window_part(strip, j, 1, j, n - j),
                       copy = window_part(u, j, 1, j, n - j);
        catch_up(call, strip, u, j, column);
        normalise(call, column);
        const long found = pdd_find_pivot(call, column);
        if (found < 0 && info == 0) info = j + 1;
        pivots[j] = j + most(found, 0);
        pdd_exchange_rows(call, strip, (exchanges_t){&pivots[j], j, 1, false});

        catch_up(call, strip, u, j, window_columns(row, 1, n - j - 1));
        pdd_copy_held(copy, row);
        pdd_share_columns(call, window_transposed(copy), row.rows);
        if (found >= 0)
            divide_by_pivot(call, window_rows(column, 1, m - j - 1), pdd_local(copy).at);
    }
    return info;
}

// The exchanges are made at once in all of the matrix: whatever is yet to be subtracted from a row
// moves with it.
static long factor_strip(const lu_t* lu, window_t strip)
{
    const call_t* call = lu->call;
    const long steps = least(strip.rows.n, strip.cols.n),
               j = strip.cols.start - lu->matrix.cols.start, next = j + strip.cols.n;
    dim_t *pivots = (dim_t*)call->panel[1], *info = pivots + steps;
    const casc_mat_t held = pdd_local(strip);
    pdd_make_headroom(call);
    if (held.n > 0 && axis_is_whole(strip.rows))
        bli_casc_getrf(&held, pivots, info, &call->extras);
    else if (held.n > 0)
        *info = factor_across_processes(call, strip, pivots);
    pdd_share_bytes(call, pivots, steps + 1, sizeof *pivots, strip.cols);

    const exchanges_t exchanges = {pivots, 0, steps, false};
    const window_t rows = window_rows(lu->matrix, j, strip.rows.n);
    pdd_record_pivots(lu->ipiv, strip.rows, exchanges);
    pdd_exchange_rows(call, window_columns(rows, 0, j), exchanges);
    pdd_exchange_rows(call, window_columns(rows, next, rows.cols.n - next), exchanges);
    return *info;
}

static bool is_strip(const call_t* call, window_t a)
{
    return axis_is_on_one_process(a.cols) &&
           (axis_is_whole(a.rows) || a.cols.n <= least(least(NARROW, call->depth), a.rows.n));
}

// At most `step` columns, and whole blocks if there are any, so that the strips come out wide.
static long next_columns(axis_t cols, long step)
{
    if (cols.n <= step || axis_run(cols, 0) >= step) return least(cols.n, step);
    return step - (step - axis_run(cols, 0)) % cols.block;
}

static long factor(const lu_t* lu, window_t a)
{
    if (is_strip(lu->call, a)) return factor_strip(lu, a);
    const long m = a.rows.n, n = a.cols.n, steps = least(m, n), step = pdd_step(lu->call, steps);
    long info = 0;
    for (long j = 0, count; j < steps; j += count) {
        count = next_columns(axis_part(a.cols, j, steps - j), step);
        const long next = j + count, found = factor(lu, window_part(a, j, m - j, j, count));
        if (found && !info) info = j + found;
        const window_t l = window_triangle(window_diagonal(a, j, count), BLIS_LOWER),
                       u = pdd_solve_triangle(lu->call, l, BLIS_UNIT_DIAG,
                                              window_part(a, j, count, next, n - next));
        pdd_subtract_product(lu->call, window_part(a, next, m - next, next, n - next),
                             window_part(a, next, m - next, j, count), u);
    }
    return info;
}

long pdd_lu(call_t* call, window_t a, int* ipiv)
{
    const long info = factor(&(lu_t){call, a, ipiv}, a);
    // No arithmetic need have passed over the first row.
    normalise(call, window_rows(a, 0, 1));
    return info;
}
