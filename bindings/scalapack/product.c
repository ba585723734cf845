// Brings the operands of a product together, in the way that moves the fewest elements.
#include "product.h"
#include "panel.h"

#include <limits.h>

static product_t transposed(product_t p)
{
    return (product_t){p.alpha, p.b, p.a, p.beta, window_transposed(p.c)};
}

// Steps after the first add to what those before them have left in C.
static product_t steps_of(product_t p, long step, long count)
{
    return (product_t){p.alpha, window_columns(p.a, step, count), window_columns(p.b, step, count),
                       step == 0 ? p.beta : &pdd_one, p.c};
}

static product_t part_of(product_t p, long i, long m, long j, long n)
{
    return (product_t){p.alpha, window_rows(p.a, i, m), window_rows(p.b, j, n), p.beta,
                       window_part(p.c, i, m, j, n)};
}

// Cuts a product on a triangle into those on two triangles, and on the rectangle beside them.
static void halve_triangle(product_t p, product_t parts[3])
{
    const long half = p.c.rows.n / 2, rest = p.c.rows.n - half;
    parts[0] = part_of(p, 0, half, 0, half);
    parts[1] = part_of(p, half, rest, half, rest);
    parts[2] =
        p.c.uplo == BLIS_LOWER ? part_of(p, half, rest, 0, half) : part_of(p, 0, half, half, rest);
    parts[0].c.uplo = parts[1].c.uplo = p.c.uplo;
}

// The elements of x's panel in a process, unless it needs none.
static long panel_size(window_t x, axis_t rows)
{
    return pdd_is_in_place(x, rows) ? 0 : axis_widest(rows) * x.cols.n;
}

// A triangle's second panel is made from its first, which is the one that is easier to collect.
static void multiply_panels(call_t* call, product_t p)
{
    if (p.c.uplo == BLIS_DENSE) {
        p.a = pdd_collect(call, p.a, p.c.rows, call->panel[0]);
        p.b = pdd_collect(call, p.b, p.c.cols, call->panel[1]);
    } else {
        if (p.a.rows.dimension != p.c.rows.dimension) p = transposed(p);
        p.a = pdd_collect(call, p.a, p.c.rows, call->panel[1]);
        if (!pdd_is_in_place(p.b, p.c.cols)) p.b = pdd_collect(call, p.a, p.c.cols, call->panel[0]);
    }
    pdd_multiply_locally(call, p);
}

// C stays where it is, and takes one panel of A and of B after another.
static void multiply_keeping_c(call_t* call, product_t p)
{
    const long k = p.a.cols.n, depth = ceil_div(k, ceil_div(k, call->depth));
    for (long step = 0; step < k; step += depth)
        multiply_panels(call, steps_of(p, step, least(depth, k - step)));
}

// The same over the whole of k, for parts of C whose panels fit. Each entry is then one local
// call's, which knows what to do about a partial sum that overflows.
static void multiply_in_tiles(call_t* call, product_t p)
{
    const long m = p.c.rows.n, n = p.c.cols.n, of_a = panel_size(p.a, p.c.rows),
               of_b = panel_size(p.b, p.c.cols);
    if (most(of_a, of_b) <= call->capacity) {
        multiply_panels(call, p);
    } else if (p.c.uplo != BLIS_DENSE) {
        product_t parts[3];
        halve_triangle(p, parts);
        for (int part = 0; part < 3; part++)
            multiply_in_tiles(call, parts[part]);
    } else if (of_a < of_b) {
        multiply_in_tiles(call, transposed(p));
    } else {
        multiply_in_tiles(call, part_of(p, 0, m / 2, 0, n));
        multiply_in_tiles(call, part_of(p, m / 2, m - m / 2, 0, n));
    }
}

// A product whose C is the sum of the terms whose element of A this process holds.
static void multiply_own_terms(call_t* call, product_t p)
{
    const long k = p.a.cols.n;
    const window_t b = window_transposed(p.b);
    if (panel_size(b, p.a.cols) > call->capacity) {
        multiply_own_terms(call, steps_of(p, 0, k / 2));
        multiply_own_terms(call, steps_of(p, k / 2, k - k / 2));
        return;
    }
    p.b = window_transposed(pdd_collect(call, b, p.a.cols, call->panel[0]));
    pdd_multiply_locally(call, p);
}

// A stays where it is. The sums of its owners, side by side, make a panel that C adds up.
static void multiply_keeping_a(call_t* call, product_t p)
{
    const long n = p.c.cols.n, parts = p.a.cols.procs;
    const axis_t side_by_side = parts == 1 ? axis_whole(n, p.a.cols.dimension)
                                           : pdd_even_shares(call, parts * n, p.a.cols.dimension);
    const window_t own = pdd_window_over(call->panel[1], p.a.rows, side_by_side, false);
    multiply_own_terms(call, (product_t){p.alpha, p.a, p.b, &pdd_zero, own});
    const window_t sums = pdd_collect(call, own, p.c.rows, call->panel[0]);

    pdd_scale(call, p.beta, p.c);
    for (long j = 0; j < n; j++) {
        const window_t column = window_stored_columns(p.c, j, 1);
        const casc_mat_t y = pdd_local(column);
        for (long part = 0; y.at && part < parts; part++) {
            const casc_mat_t x = pdd_local(window_part(sums, column.rows.start - p.c.rows.start,
                                                       column.rows.n, part * n + j, 1));
            bli_casc_axpyv(&pdd_one, &x, &y, &call->extras);
        }
    }
}

// The elements that a process would receive, or LONG_MAX if the sums do not fit the panels, or are
// too many for the error bound.
static long cost_of_keeping_a(const call_t* call, product_t p)
{
    const long n = p.c.cols.n, all = p.a.cols.procs * n;
    if (2 * all > p.a.cols.n) return LONG_MAX;
    const long sums = axis_widest(p.c.rows) * all;
    if (most(sums, axis_widest(p.a.rows) * n) > call->capacity) return LONG_MAX;
    return sums + panel_size(window_transposed(p.b), p.a.cols);
}

void pdd_multiply(call_t* call, product_t p)
{
    if (window_is_empty(p.c)) return;
    // Panels make the deepest products, so the other ways have to save half of their traffic.
    const long keeping_c =
                   ceil_div(panel_size(p.a, p.c.rows), 2) + ceil_div(panel_size(p.b, p.c.cols), 2),
               keeping_a = cost_of_keeping_a(call, p),
               keeping_b = cost_of_keeping_a(call, transposed(p));
    if (p.a.cols.n == 0)
        pdd_scale(call, p.beta, p.c);
    else if (keeping_c == 0)
        pdd_multiply_locally(call, p);
    else if (call->keeps_depth)
        multiply_in_tiles(call, p);
    else if (keeping_c <= least(keeping_a, keeping_b) || p.b.array == call->panel[1])
        multiply_keeping_c(call, p);
    else
        multiply_keeping_a(call, keeping_a <= keeping_b ? p : transposed(p));
}
