// A block is factored, and its T found, by halving its columns (Elmroth and Gustavson).
#include "casc_reflectors.h"
#include "casc_products.h"
#include "casc_scaling.h"
#include "casc_solvers.h"

// A block has at most this many reflectors.
enum { MAX_WIDTH = 512 };

// Within this many binades of 1, a column's norm and its quotients have all their limbs.
enum { MODERATE = 250 };

void casc_make_reflector(casc_matrix_t x, casc_matrix_t tau)
{
    const casc_matrix_t head = casc_entry(x, 0, 0), tail = casc_below(x, 1, 0);
    casc_exp_t top = casc_top_exponent(tail);
    if (x.type->is_complex) top = casc_max(top, casc_top_exponent(casc_parts(head, 1)));
    if (top == CASC_EXP_OF_ZERO) {
        casc_set_zero(tau);
        casc_copy(x, x);
        return;
    }
    top = casc_max(top, casc_top_exponent(head));
    const casc_exp_t exp = llabs(top) > MODERATE && top != CASC_EXP_OF_SPECIAL ? top : 0;
    if (exp != 0) casc_scale_down(x, x, (casc_exps_t){.all = exp});

    // beta has the other sign than alpha, so that alpha - beta does not cancel.
    const casc_matrix_t alpha = casc_parts(head, 0);
    CASC_TEMPORARY(beta, alpha, 1);
    casc_norm(beta, x);
    if (!(casc_sign(alpha) < 0)) casc_negate(beta, beta);
    casc_map(alpha, alpha, CASC_SUBTRACT, beta);
    casc_map(tail, tail, CASC_DIVIDE, head);
    casc_put(tau, beta);
    casc_negate(tau, tau);
    casc_map(tau, head, CASC_DIVIDE, tau);
    if (exp != 0) casc_scale_up(beta, beta, (casc_exps_t){.all = exp});
    casc_put(head, beta);
}

static double cost_of(casc_matrix_t like, dim_t m, dim_t n, dim_t depth)
{
    return casc_product_cost(casc_part(like, 0, m, 0, n), depth);
}

// The cheapest width of a block, for k reflectors of m rows, and n columns of C. A wider block
// makes fewer passes over C, and deeper products, but finding and applying its T is extra work.
static dim_t block_width(casc_matrix_t like, dim_t m, dim_t k, dim_t n)
{
    dim_t best = casc_round_up(casc_min(k, CASC_NARROW), 4);
    double least = INFINITY;
    for (dim_t most = CASC_NARROW; most < 2 * k && most <= casc_min(n, MAX_WIDTH); most *= 2) {
        const dim_t width = casc_even_block(k, most, 4), rows = m - (k - width) / 2;
        const double cost =
            (cost_of(like, width, n, rows) + cost_of(like, rows, n, width) +
             (cost_of(like, width, n, width) + cost_of(like, width, width, rows)) / 2) /
            (double)width;
        if (cost < least) best = width;
        least = fmin(least, cost);
    }
    return best;
}

casc_reflector_room_t casc_take_reflector_room(casc_arena_t* arena, casc_matrix_t like, dim_t m,
                                               dim_t k, dim_t n)
{
    const dim_t width = block_width(like, m, k, n);
    casc_reflector_room_t room;
    room.v = casc_take_matrix(arena, like, m, width);
    room.t = casc_take_matrix(arena, like, width, width);
    for (int p = 0; p < 2; p++)
        room.products[p] = casc_take_matrix(arena, like, width, casc_max(n, width));
    return room;
}

// x as a triangle, if its product with `others` columns is large enough to gain from skipping
// zeros. Otherwise it is dense, which is the same, as its zeros are written out.
static casc_matrix_t shaped(casc_matrix_t x, uplo_t uplo, dim_t others)
{
    return casc_triangle(x, casc_min(x.n, others) > (dim_t)2 * CASC_NARROW ? uplo : BLIS_DENSE);
}

void casc_apply_block(const casc_reflector_room_t* room, casc_matrix_t v, casc_matrix_t t,
                      bool adjoint, casc_matrix_t c)
{
    const casc_matrix_t dots = casc_part(room->products[0], 0, v.n, 0, c.n),
                        factors = casc_part(room->products[1], 0, v.n, 0, c.n);
    v = shaped(v, BLIS_LOWER, c.n);
    t = shaped(t, BLIS_UPPER, c.n);
    casc_set_product(dots, casc_adjoint(v), c);
    casc_set_product(factors, adjoint ? casc_adjoint(t) : t, dots);
    casc_subtract_product(c, v, factors);
}

// Completes T, whose two diagonal blocks are done: that of the first `left` reflectors, and that of
// the others.
static void join(const casc_reflector_room_t* room, casc_matrix_t v, casc_matrix_t t, dim_t left)
{
    const dim_t right = v.n - left;
    const casc_matrix_t dots = casc_part(room->products[0], 0, left, 0, right),
                        factors = casc_part(room->products[1], 0, left, 0, right);
    casc_set_product(dots, casc_adjoint(casc_part(v, left, v.m - left, 0, left)),
                     shaped(casc_from(v, left, left), BLIS_LOWER, left));
    casc_set_product(factors, dots, shaped(casc_from(t, left, left), BLIS_UPPER, left));
    casc_subtract_product(casc_part(t, 0, left, left, right),
                          shaped(casc_part(t, 0, left, 0, left), BLIS_UPPER, right), factors);
}

// Finds the T of a block. It starts as the diagonal matrix of the taus.
static void find_t(const casc_reflector_room_t* room, casc_matrix_t v, casc_matrix_t t)
{
    if (v.n == 1) return;
    const dim_t left = casc_left_columns(v.n);
    find_t(room, casc_columns(v, 0, left), casc_part(t, 0, left, 0, left));
    find_t(room, casc_from(v, left, left), casc_from(t, left, left));
    join(room, v, t, left);
}

// Turns the columns in `v` into V and R. T starts as zero, and if it is not wanted gets little more
// than its diagonal.
static void factor(const casc_reflector_room_t* room, casc_matrix_t v, casc_matrix_t r,
                   casc_matrix_t t, bool wants_t)
{
    if (v.n == 1) {
        casc_make_reflector(v, t);
        casc_move(casc_entry(r, 0, 0), casc_entry(v, 0, 0));
        casc_put(v, casc_integer(v, 1));
        return;
    }
    const dim_t left = casc_left_columns(v.n), right = v.n - left;
    const casc_matrix_t first = casc_columns(v, 0, left), first_t = casc_part(t, 0, left, 0, left),
                        corner = casc_part(v, 0, left, left, right);
    factor(room, first, r, first_t, true);
    casc_apply_block(room, first, first_t, true, casc_columns(v, left, right));
    casc_move(casc_part(r, 0, left, left, right), corner);
    casc_set_zero(corner);
    factor(room, casc_from(v, left, left), casc_from(r, left, left), casc_from(t, left, left),
           wants_t);
    if (wants_t) join(room, v, t, left);
}

void casc_factor_qr(const casc_reflector_room_t* room, casc_matrix_t a, casc_matrix_t tau)
{
    for (dim_t j = 0, width; j < tau.m; j += width) {
        width =
            casc_min(casc_min(room->t.n, tau.m - j), block_width(a, a.m - j, tau.m - j, a.n - j));
        const casc_matrix_t panel = casc_part(a, j, a.m - j, j, width),
                            rest = casc_from(a, j, j + width),
                            v = casc_part(room->v, 0, panel.m, 0, width),
                            t = casc_part(room->t, 0, width, 0, width);
        casc_move(v, panel);
        casc_set_zero(t);
        factor(room, v, panel, t, rest.n > 0);
        for (dim_t p = 0; p < width; p++)
            casc_move(casc_below(panel, p + 1, p), casc_below(v, p + 1, p));
        casc_move(casc_rows(tau, j, width), casc_diagonal(t));
        casc_apply_block(room, v, t, true, rest);
    }
}

void casc_apply_q(const casc_reflector_room_t* room, casc_matrix_t a, casc_matrix_t tau,
                  bool adjoint, casc_matrix_t c)
{
    if (tau.m == 0 || c.n == 0) return;
    const bool conj = a.conj;
    a.conj = false;
    const dim_t most = casc_min(room->t.n, block_width(room->v, a.m, tau.m, c.n)),
                blocks = casc_ceil_div(tau.m, most);
    for (dim_t block = 0; block < blocks; block++) {
        const dim_t j = (adjoint ? block : blocks - 1 - block) * most,
                    width = casc_min(most, tau.m - j);
        const casc_matrix_t v = casc_part(room->v, 0, a.m - j, 0, width),
                            t = casc_part(room->t, 0, width, 0, width);
        casc_set_identity(casc_rows(v, 0, 1));
        casc_copy(casc_from(v, 1, 0),
                  casc_triangle(casc_part(a, j + 1, v.m - 1, j, width), BLIS_LOWER));
        for (dim_t p = 1; p < width; p++)
            casc_put(casc_entry(v, p, p), casc_integer(v, 1));
        casc_set_zero(t);
        casc_copy(casc_diagonal(t), casc_rows(tau, j, width));
        find_t(room, v, t);
        casc_apply_block(room, casc_conjugated(v, conj), casc_conjugated(t, conj), adjoint,
                         casc_from(c, j, 0));
    }
}
