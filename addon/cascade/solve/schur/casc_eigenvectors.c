// Back substitution for a whole panel at once, by halving the rows, so that the work is in
// products. A column is scaled down whenever it grows, and so nothing overflows.
#include "casc_eigenvectors.h"
#include "casc_francis.h"
#include "casc_products.h"
#include "casc_scaling.h"

// A column stays below 2^LARGE. Divisors are above the floor of casc_francis.h, so the next element
// is in range too.
enum { PANEL = 192, LARGE = 64 };

casc_eigenvectors_t casc_take_eigenvectors(casc_arena_t* arena, casc_matrix_t like, dim_t n)
{
    const dim_t width = casc_min(n, PANEL);
    like = casc_in_complex(like);
    casc_eigenvectors_t e = {.places = casc_take(arena, width, sizeof(dim_t))};
    e.triangle = casc_take_matrix(arena, like, n, n);
    e.turns = casc_take_matrix(arena, like, 2, n);
    e.x = casc_transposed(casc_take_matrix(arena, like, width, n));
    e.vectors = casc_transposed(casc_take_matrix(arena, like, width, n));
    e.values = casc_take_matrix(arena, like, width, 1);
    e.gaps = casc_take_matrix(arena, like, width, 1);
    return e;
}

// The block [a b; c a] has the vector (b, w - a). As b is real, its reflector is its own inverse.
void casc_begin_eigenvectors(casc_eigenvectors_t* e, casc_matrix_t t, casc_matrix_t z,
                             casc_matrix_t w)
{
    e->t = t;
    e->z = z;
    e->next = 0;
    casc_copy(e->triangle, t);
    CASC_TEMPORARY(vector, w, 2);
    for (dim_t k = 0; k < t.n; k++) {
        if (casc_block_at(t, k) == 1) continue;
        casc_assign(vector, casc_entry(e->triangle, k, k + 1));
        casc_map(casc_item(vector, 1), casc_item(w, k), CASC_SUBTRACT,
                 casc_entry(e->triangle, k, k));
        casc_split_block(&(casc_similar_t){e->triangle, casc_rows(e->triangle, 0, 0)}, k,
                         casc_rows(w, k, 2), vector, casc_columns(e->turns, k, 2));
    }
}

// The first column of the panel whose eigenvalue lies in row i or below.
static dim_t first_from(const casc_eigenvectors_t* e, dim_t i)
{
    dim_t j = 0;
    while (j < e->count && e->places[j] < i)
        j++;
    return j;
}

// A gap below u times the eigenvalue is replaced by that much, which changes the matrix by no more
// than rounding does.
static void widen(casc_matrix_t gaps, casc_matrix_t eigenvalue)
{
    const casc_exp_t least =
        casc_max(casc_exp_sum(casc_top_exponent(eigenvalue), -casc_bits_of(gaps)),
                 casc_floor_exponent(gaps, 0));
    casc_exp_t exps[2 * PANEL + CASC_MARGIN];
    casc_column_of_exponents(gaps, exps);
    for (dim_t j = 0; j < gaps.m; j++)
        if (exps[j] < least)
            casc_scale_up(casc_item(gaps, j), casc_integer(gaps, 1), (casc_exps_t){.all = least});
}

static void solve_row(const casc_eigenvectors_t* e, casc_matrix_t x, dim_t i)
{
    dim_t first = first_from(e, i);
    if (e->places[first] == i) casc_put(casc_entry(x, i, first++), casc_integer(x, 1));
    const casc_matrix_t row = casc_below(casc_transposed(x), first, i),
                        gaps = casc_rows(e->gaps, 0, row.m), own = casc_entry(e->triangle, i, i);
    casc_map(gaps, own, CASC_SUBTRACT, casc_rows(e->values, first, row.m));
    widen(gaps, own);
    casc_map(row, row, CASC_DIVIDE, gaps);
    casc_copy_unit_vectors(row, row);
    casc_exp_t exps[2 * PANEL + CASC_MARGIN];
    casc_column_of_exponents(row, exps);
    for (dim_t j = 0; j < row.m; j++) {
        if (exps[j] < LARGE) continue;
        const casc_matrix_t column = casc_part(x, 0, e->places[first + j] + 1, first + j, 1);
        casc_scale_down(column, column, (casc_exps_t){.all = exps[j]});
        casc_copy_unit_vectors(column, column);
    }
}

// Solves for the rows [first, first + count) of X. The terms of the rows below have been subtracted
// from them already.
static void solve_rows(const casc_eigenvectors_t* e, casc_matrix_t x, dim_t first, dim_t count)
{
    if (count == 1) {
        solve_row(e, x, first);
        return;
    }
    const dim_t upper = casc_half(count), middle = first + upper, lower = count - upper;
    const casc_matrix_t reached = casc_from(x, 0, first_from(e, middle));
    solve_rows(e, x, middle, lower);
    casc_subtract_product(casc_rows(reached, first, upper),
                          casc_part(e->triangle, first, upper, middle, lower),
                          casc_rows(reached, middle, lower));
    solve_rows(e, x, first, upper);
}

casc_matrix_t casc_next_eigenvectors(casc_eigenvectors_t* e)
{
    for (e->count = 0; e->count < e->x.n && e->next < e->t.n; e->count++) {
        e->places[e->count] = e->next;
        casc_assign(casc_item(e->values, e->count), casc_entry(e->triangle, e->next, e->next));
        e->next += casc_block_at(e->t, e->next);
    }
    const casc_matrix_t x = casc_part(e->x, 0, e->next, 0, e->count),
                        vectors = casc_columns(e->vectors, 0, e->count);
    if (e->count == 0) return vectors;
    casc_set_zero(x);
    solve_rows(e, x, 0, e->places[e->count - 1] + 1);
    for (dim_t k = 0; k < x.m; k++)
        if (casc_block_at(e->t, k) == 2)
            casc_reflect_rows(casc_rows(x, k, 2), casc_columns(e->turns, k, 2));

    // A real eigenvalue of a real matrix has a real vector, but for rounding.
    for (dim_t j = 0; !e->t.type->is_complex && j < x.n; j++)
        if (casc_block_at(e->t, e->places[j]) == 1)
            casc_set_zero(casc_parts(casc_columns(x, j, 1), 1));
    casc_multiply_rows(vectors, casc_columns(e->z, 0, x.m), x);
    return vectors;
}
