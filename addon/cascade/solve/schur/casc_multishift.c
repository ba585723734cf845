// The multishift QR iteration with aggressive early deflation, of Braman, Byers and Mathias. All
// small steps are done on a copy of a window on the diagonal. Their product then reaches the rest
// of the matrix, and the Schur vectors, in products of matrices.
#include "casc_multishift.h"
#include "casc_francis.h"
#include "casc_products.h"
#include "casc_scaling.h"

enum {
    SMALL = 75,  // a block up to this order is one window
    ENOUGH = 25, // a sweep is skipped if early deflation has freed this percentage of its window
    // A sweep has many bulges, so for casc_floor_exponent one that stalls counts as this many.
    STALL_WEIGHT = 6
};

// The bulges of a sweep, and the order of the window for early deflation, in a block of order n.
// A window's own Schur form takes no products, and with these is a fifth of the time in dd.
static dim_t bulges_for(dim_t n)
{
    return casc_min((dim_t)(0.9 * sqrt((double)n)), 64);
}

static dim_t window_for(dim_t n)
{
    return 3 * bulges_for(n);
}

casc_schur_room_t casc_take_schur_room(casc_arena_t* arena, casc_matrix_t like, dim_t n)
{
    casc_schur_room_t room = {.hessenberg = casc_take_hessenberg(arena, like, n)};
    if (n <= SMALL) return room;
    const dim_t bulges = bulges_for(n), most = casc_max(SMALL, 4 * bulges + 1) + 1;
    room.window.h = casc_take_matrix(arena, like, most, most);
    room.window.u = casc_take_matrix(arena, like, most, most);
    room.product = casc_take_matrix(arena, like, n * most, 1);
    room.shifts = casc_take_matrix(arena, like, 2, 2 * bulges);
    room.reflectors = casc_take_matrix(arena, like, 3, 2 * bulges);
    return room;
}

// The iteration, which is at work on the unreduced block of rows [top, bottom).
typedef struct {
    const casc_schur_room_t* room;
    casc_matrix_t h, z;
    bool whole;
    dim_t top, bottom, stalls;
    dim_t bulges; // for which there are shifts
} iteration_t;

// ---- Windows ----

// Copies a square on the diagonal, and begins its U as the identity. The copy has room for one more
// row and column in front, which deflate_early uses for the spike.
static casc_similar_t open_window(const iteration_t* it, dim_t first, dim_t order)
{
    const casc_similar_t window = {casc_square(it->room->window.h, 1, order),
                                   casc_square(it->room->window.u, 1, order)};
    casc_move(window.h, casc_square(it->h, first, order));
    casc_set_identity(window.u);
    return window;
}

// X := X U, for a U that is zero beyond `band` from its diagonal. Each half of its columns then has
// a triangle of zeros, which are worth skipping unless converting X twice costs more.
static void multiply_in_place(const iteration_t* it, casc_matrix_t x, casc_matrix_t u, dim_t band)
{
    if (x.m == 0) return;
    const casc_matrix_t room = it->room->product,
                        product = casc_lies_by_columns(&x)
                                      ? casc_matrix_in(room.at, x, x.m, x.n)
                                      : casc_transposed(casc_matrix_in(room.at, x, x.n, x.m));
    const dim_t half = casc_half(u.n), depth = u.n - (u.n - band) * (u.n - band) / u.n;
    const bool halves = band < u.n && 2 * casc_product_cost(casc_columns(product, 0, half), depth) <
                                          casc_product_cost(product, u.n);
    if (halves) {
        casc_matrix_t left = casc_triangle(u, BLIS_UPPER), right = casc_triangle(u, BLIS_LOWER);
        left.diagonal = band;
        right.diagonal = -band;
        casc_set_product(casc_columns(product, 0, half), x, casc_within(left, 0, u.m, 0, half));
        casc_set_product(casc_from(product, 0, half), x,
                         casc_within(right, 0, u.m, half, u.n - half));
    } else {
        casc_set_product(product, x, u);
    }
    casc_move(x, product);
}

// Copies a window back, and applies its U to the rest of H and to Z. A product's bits depend on its
// shape, so the unreduced block has products of its own, which are the same whether or not the
// `whole` form is wanted.
static void close_window(const iteration_t* it, const casc_similar_t* window, dim_t first,
                         dim_t band)
{
    const casc_matrix_t u = window->u, conjugate = casc_conjugated(u, true),
                        above = casc_columns(it->h, first, u.n),
                        beside = casc_transposed(casc_rows(it->h, first, u.n));
    const dim_t end = first + u.n;
    casc_move(casc_square(it->h, first, u.n), window->h);
    casc_copy_unit_vectors(u, u);
    multiply_in_place(it, casc_rows(above, it->top, first - it->top), u, band);
    multiply_in_place(it, casc_rows(beside, end, it->bottom - end), conjugate, band);
    if (it->whole) {
        multiply_in_place(it, casc_rows(above, 0, it->top), u, band);
        multiply_in_place(it, casc_from(beside, it->bottom, 0), conjugate, band);
    }
    multiply_in_place(it, casc_columns(it->z, first, u.n), u, band);
}

// ---- Sweeps ----

static casc_matrix_t shifts_of(const iteration_t* it, dim_t bulge)
{
    return casc_columns(it->room->shifts, 2 * bulge, 2);
}

// The bulges follow each other two rows apart. Moving the chain by its own length in each window
// makes the products cheapest.
static void sweep(const iteration_t* it)
{
    const dim_t length = 2 * it->bulges, last_step = it->bottom - 2;
    for (dim_t front = it->top; front - length + 2 <= last_step; front += length) {
        const dim_t first = casc_max(front - length + 1, it->top),
                    end = casc_min(front + length + 2, it->bottom);
        const casc_similar_t window = open_window(it, first, end - first);
        for (dim_t b = 0; b < it->bulges; b++) {
            const dim_t from = casc_max(front - 2 * b, it->top) - first,
                        to = casc_min(front - 2 * b + length, last_step + 1) - first;
            const casc_bulge_t bulge = {shifts_of(it, b),
                                        casc_columns(it->room->reflectors, 2 * b, 2), from, 2 * b};
            if (from < to)
                casc_chase(&window, &bulge, from, to, it->top - first, it->bottom - first);
        }
        close_window(it, &window, first, length + 1);
    }
}

// ---- Early deflation ----

// Takes the shifts for at most `most` bulges from the blocks of a Schur form. Single eigenvalues
// are taken two at a time.
static void take_shifts(iteration_t* it, casc_matrix_t t, dim_t most)
{
    it->bulges = 0;
    for (dim_t k = 0, single = -1, order; k < t.n && it->bulges < most; k += order) {
        const casc_matrix_t shifts = shifts_of(it, it->bulges);
        order = casc_block_at(t, k);
        if (order == 2) {
            casc_move(shifts, casc_square(t, k, 2));
        } else if (single < 0) {
            single = k;
            continue;
        } else {
            casc_set_zero(shifts);
            casc_assign(shifts, casc_entry(t, single, single));
            casc_assign(casc_entry(shifts, 1, 1), casc_entry(t, k, k));
            single = -1;
        }
        it->bulges++;
    }
}

// A window in Schur form is tied to the rest only by the spike: the element left of it, times U's
// first row. A block at the bottom is free if its share of that is negligible. Any other is moved
// up, out of the way. Returns the number of rows that stay tied.
static dim_t find_converged(const iteration_t* it, const casc_similar_t* window,
                            casc_exp_t of_spike)
{
    const casc_exp_t floor = casc_floor_exponent(it->h, STALL_WEIGHT * it->stalls);
    dim_t tied = 0, end = window->h.n;
    while (tied < end) {
        const dim_t order = casc_min(casc_block_before(window->h, end), end - tied),
                    k = end - order;
        const casc_exp_t share = casc_top_exponent(casc_part(window->u, 0, 1, k, order)),
                         own = casc_top_exponent(casc_square(window->h, k, order));
        if (casc_exp_sum(share, of_spike) <
            casc_max(casc_exp_sum(own, -casc_bits_of(it->h)), floor)) {
            end = k;
        } else {
            tied = casc_raise_block(window, k, order, tied) + order;
        }
    }
    return end;
}

// Takes the eigenvalues that have converged off the bottom, and shifts from the others of the
// window. Returns how many it took off.
static dim_t deflate_early(iteration_t* it, dim_t order, dim_t most_bulges)
{
    const dim_t first = it->bottom - order;
    const casc_matrix_t link = casc_entry(it->h, first, first - 1);
    const casc_similar_t window = open_window(it, first, order);
    it->bulges = 0;
    if (casc_francis(&window) > 0) return 0;
    const dim_t tied = find_converged(it, &window, casc_top_exponent(link));
    take_shifts(it, casc_square(window.h, 0, tied), most_bulges);
    if (tied == order) return 0;

    // With the spike as its first column, the tied part goes back to Hessenberg form.
    const casc_matrix_t bordered = casc_part(it->room->window.h, 0, tied + 1, 0, order + 1),
                        spike = casc_below(bordered, 1, 0);
    casc_set_zero(casc_rows(bordered, 0, 1));
    casc_copy(spike, casc_adjoint(casc_part(window.u, 0, 1, 0, tied)));
    casc_map(spike, spike, CASC_MULTIPLY, link);
    casc_hessenberg(&it->room->hessenberg, bordered,
                    casc_part(it->room->window.u, 1, order, 0, tied + 1));
    casc_assign(link, tied > 0 ? spike : casc_integer(link, 0));
    close_window(it, &window, first, order);
    it->bottom = first + tied;
    return order - tied;
}

// ---- The iteration ----

static bool finish_block(iteration_t* it)
{
    if (it->bottom - it->top > 1) {
        const casc_similar_t window = open_window(it, it->top, it->bottom - it->top);
        if (casc_francis(&window) > 0) return false;
        close_window(it, &window, it->top, window.u.n);
    }
    it->bottom = it->top;
    it->stalls = 0;
    return true;
}

// One early deflation, and a sweep unless that has found enough. Returns false if the iteration is
// to give up.
static bool advance(iteration_t* it)
{
    const dim_t n = it->bottom - it->top, order = window_for(n), most = bulges_for(n),
                found = deflate_early(it, order, most);
    it->stalls = found > 0 ? 0 : it->stalls + 1;
    if (100 * found >= ENOUGH * order || it->bottom - it->top <= SMALL) return true;
    if (it->bulges == 0 || it->stalls % 6 == 5) {
        for (it->bulges = 0; it->bulges < most; it->bulges++)
            casc_exceptional_shifts(shifts_of(it, it->bulges), it->h,
                                    it->bottom - 1 - 2 * it->bulges, it->stalls + it->bulges);
    }
    sweep(it);
    return !casc_is_hopeless(it->h, it->stalls);
}

dim_t casc_schur(const casc_schur_room_t* room, const casc_similar_t* s, bool whole)
{
    casc_set_identity(s->u);
    casc_hessenberg(&room->hessenberg, s->h, s->u);
    if (s->h.n <= SMALL) return casc_francis(s);
    iteration_t it = {room, s->h, s->u, whole, .bottom = s->h.n};
    while (it.bottom > 0) {
        it.top = casc_find_unreduced(it.h, it.bottom, STALL_WEIGHT * it.stalls);
        if (!(it.bottom - it.top <= SMALL ? finish_block : advance)(&it)) return it.bottom;
    }
    casc_standardise_all(s);
    return 0;
}
