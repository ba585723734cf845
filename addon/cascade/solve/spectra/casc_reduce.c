// The blocked reductions of Dongarra, Hammarling and Sorensen. The bidiagonal one makes its two
// products with vectors in one pass, as Howell and others showed.
#include "casc_reduce.h"
#include "casc_products.h"
#include "casc_columns.h"
#include "casc_reflectors.h"
#include "casc_scaling.h"

// Wider blocks make cheaper updates, but every column pays for those that are pending. The cost is
// taken for a typical update, which comes after a fifth of the columns. A column has three products
// with vectors for each half of the matrix that is updated, at half the depth on average.
static dim_t block_depth(casc_matrix_t like, dim_t n)
{
    enum { LEAST = 16, MOST = 256 };
    const casc_matrix_t rest = casc_part(like, 0, n - n / 5, 0, n - n / 5);
    dim_t best = LEAST;
    double least = INFINITY;
    for (dim_t depth = LEAST; depth <= casc_min(n / 4, MOST); depth += depth / 32 * 8 + 8) {
        const double cost = 2 * casc_product_cost(rest, depth) / (double)depth +
                            6 * casc_product_cost(casc_columns(rest, 0, 1), depth / 2);
        if (cost < least) best = depth;
        least = fmin(least, cost);
    }
    return best;
}

casc_reduction_t casc_take_reduction(casc_arena_t* arena, casc_matrix_t like, dim_t m, dim_t n)
{
    const dim_t depth = block_depth(like, n);
    casc_reduction_t r = {.pending = 0};
    r.a = casc_part(casc_take_matrix(arena, like, m + CASC_MARGIN, n + CASC_MARGIN), 0, m, 0, n);
    r.p = casc_take_matrix(arena, like, m, depth);
    r.q = casc_take_matrix(arena, like, n, depth);
    r.dots = casc_take_matrix(arena, like, depth, 1);
    r.rest = casc_take_matrix(arena, like, n + CASC_MARGIN, 1);
    r.row = casc_take_matrix(arena, like, m, 1);
    r.passes = casc_take_pass_room(arena, r.a);
    return r;
}

void casc_clear_margins(const casc_reduction_t* r)
{
    const casc_matrix_t a = r->a;
    casc_set_zero(casc_part(a, a.m, CASC_MARGIN, 0, a.n));
    casc_set_zero(casc_part(a, 0, a.m + CASC_MARGIN, a.n, CASC_MARGIN));
    casc_set_zero(r->rest);
}

casc_band_t casc_take_band(casc_arena_t* arena, casc_matrix_t like, dim_t n)
{
    casc_band_t band;
    band.d = casc_take_matrix(arena, casc_parts(like, 0), n, 1);
    band.e = casc_take_matrix(arena, band.d, n, 1);
    band.left_taus = casc_take_matrix(arena, like, n, 1);
    band.right_taus = casc_take_matrix(arena, like, n, 1);
    return band;
}

// The pending columns of P or Q, from row i on.
static casc_matrix_t pending(const casc_reduction_t* r, casc_matrix_t x, dim_t i)
{
    return casc_part(x, i, x.m - i, 0, r->pending);
}

// Returns the dot products of x with the columns of `with`, in r->dots.
static casc_matrix_t dots_of(const casc_reduction_t* r, casc_matrix_t with, casc_matrix_t x)
{
    const casc_matrix_t dots = casc_rows(r->dots, 0, with.n);
    casc_set_product(dots, casc_adjoint(with), x);
    return dots;
}

// Brings column k up to date from the diagonal down, and returns that part.
static casc_matrix_t next_column(const casc_reduction_t* r, dim_t k)
{
    const casc_matrix_t column = casc_below(r->a, k, k);
    casc_subtract_product(column, pending(r, r->p, k),
                          casc_adjoint(casc_part(r->q, k, 1, 0, r->pending)));
    return column;
}

// Makes the reflector of x, and writes its vector out as v.
static void reflect(casc_matrix_t x, casc_matrix_t tau, casc_matrix_t v)
{
    casc_make_reflector(x, tau);
    casc_move(v, x);
    casc_put(v, casc_integer(v, 1));
}

static void update_if_full(casc_reduction_t* r, dim_t k, uplo_t uplo)
{
    if (r->pending < r->p.n) return;
    casc_subtract_product(casc_triangle(casc_from(r->a, k, k), uplo), pending(r, r->p, k),
                          casc_adjoint(pending(r, r->q, k)));
    r->pending = 0;
}

// H^H A H = A - v w^H - w v^H, where y = tau A v and w = y - (tau y^H v / 2) v. Row k is the first
// that the reflector touches.
static void find_w(const casc_reduction_t* r, dim_t k, casc_matrix_t tau, casc_matrix_t v,
                   casc_matrix_t w)
{
    const casc_matrix_t a = casc_triangle(casc_from(r->a, k, k), BLIS_LOWER),
                        y = casc_rows(r->rest, 0, v.m);
    // The pass takes the diagonal in both of its products.
    casc_map(y, casc_diagonal(a), CASC_MULTIPLY, v);
    casc_add_product(y, pending(r, r->p, k), dots_of(r, pending(r, r->q, k), v));
    casc_pass(r->passes, a, v, y, y, -1);
    casc_map(w, y, CASC_MULTIPLY, tau);
    const casc_matrix_t share = dots_of(r, w, v);
    casc_map(share, share, CASC_MULTIPLY, tau);
    casc_scale_down(share, casc_parts(share, 0), (casc_exps_t){.all = 1});
    casc_subtract_product(w, v, share);
}

void casc_tridiagonalise(casc_reduction_t* r, const casc_band_t* band)
{
    const dim_t n = r->a.n;
    casc_set_zero(band->e);
    for (dim_t k = 0;; k++) {
        casc_put(casc_entry(band->d, k, 0), next_column(r, k));
        if (k == n - 1) return;
        const casc_matrix_t tau = casc_entry(band->left_taus, k, 0),
                            v = casc_below(r->p, k + 1, r->pending),
                            w = casc_below(r->p, k + 1, r->pending + 1);
        reflect(casc_below(r->a, k + 1, k), tau, v);
        casc_put(casc_entry(band->e, k, 0), casc_entry(r->a, k + 1, k));
        find_w(r, k + 1, tau, v, w);
        casc_move(casc_below(r->q, k + 1, r->pending), w);
        casc_move(casc_below(r->q, k + 1, r->pending + 1), v);
        r->pending += 2;
        update_if_full(r, k + 1, BLIS_LOWER);
    }
}

// H^H A = A - v y^H, where y = tau A^H v. Leaves the adjoint of that matrix's row k, right of the
// diagonal, in r->rest, and its product with the stored A in x.
static void find_y(const casc_reduction_t* r, dim_t k, casc_matrix_t tau, casc_matrix_t v,
                   casc_matrix_t y, casc_matrix_t x)
{
    const casc_matrix_t a = casc_from(r->a, k, k + 1), q = pending(r, r->q, k + 1),
                        row = casc_rows(r->rest, 0, a.n), scaled = casc_rows(r->row, 0, a.m);
    casc_copy(y, casc_adjoint(casc_rows(a, 0, 1)));
    casc_subtract_product(y, q, casc_adjoint(casc_part(r->p, k, 1, 0, r->pending)));
    casc_map(scaled, v, CASC_MULTIPLY, tau);
    casc_move(row, y);
    casc_add_product(row, q, dots_of(r, pending(r, r->p, k), scaled));
    casc_pass(r->passes, a, scaled, row, x, 0);
    casc_map(y, y, CASC_SUBTRACT, row);
}

// A G = A - x u^H, where x = tau A u. Row and column k are the first that it touches. x holds the
// product with the row that u was made from: u is that row, less beta in front, over -tau beta.
static void find_x(const casc_reduction_t* r, dim_t k, casc_matrix_t tau, casc_matrix_t u,
                   casc_matrix_t x)
{
    const casc_matrix_t beta = casc_entry(r->rest, 0, 0), a = casc_from(r->a, k, k),
                        dots = dots_of(r, pending(r, r->q, k), u);
    if (casc_is_zero(tau)) {
        casc_set_zero(x);
    } else if (casc_top_exponent(beta) < -400) {
        // Underflow may have spoiled the product with a row so small.
        casc_set_product(x, a, u);
        casc_map(x, x, CASC_MULTIPLY, tau);
    } else {
        casc_map(x, x, CASC_DIVIDE, beta);
        casc_map(x, casc_columns(a, 0, 1), CASC_SUBTRACT, x);
    }
    casc_map(dots, dots, CASC_MULTIPLY, tau);
    casc_subtract_product(x, pending(r, r->p, k), dots);
}

void casc_bidiagonalise(casc_reduction_t* r, const casc_band_t* band)
{
    const dim_t n = r->a.n;
    casc_set_zero(band->e);
    for (dim_t k = 0;; k++) {
        const dim_t j = r->pending;
        const casc_matrix_t left_tau = casc_entry(band->left_taus, k, 0),
                            right_tau = casc_entry(band->right_taus, k, 0),
                            v = casc_below(r->p, k, j), u = casc_below(r->q, k + 1, j + 1),
                            row = casc_rows(r->rest, 0, u.m);
        reflect(next_column(r, k), left_tau, v);
        casc_put(casc_entry(band->d, k, 0), casc_entry(r->a, k, k));
        if (k == n - 1) return;
        find_y(r, k, left_tau, v, casc_below(r->q, k + 1, j), casc_below(r->p, k, j + 1));
        r->pending++;
        reflect(row, right_tau, u);
        casc_put(casc_entry(band->e, k, 0), casc_entry(row, 0, 0));
        casc_move(casc_below(casc_transposed(r->a), k + 1, k), row);
        find_x(r, k + 1, right_tau, u, casc_below(r->p, k + 1, j + 1));
        r->pending++;
        update_if_full(r, k + 1, BLIS_DENSE);
    }
}
