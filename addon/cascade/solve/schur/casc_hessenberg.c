// The blocked reduction of Quintana-Orti and van de Geijn. A panel's reflectors are I - V T V^H.
// While they are found, the matrix stands for A - Y V^H with Y = A V T, and only the next column is
// brought up to date.
#include "casc_hessenberg.h"
#include "casc_columns.h"
#include "casc_products.h"
#include "casc_scaling.h"

// Every column pays for those before it in its panel, in products with vectors.
enum { MAX_WIDTH = 64 };

casc_hessenberg_t casc_take_hessenberg(casc_arena_t* arena, casc_matrix_t like, dim_t n)
{
    casc_hessenberg_t room = {
        .blocks = casc_take_reflector_room(arena, like, n, casc_min(n, MAX_WIDTH), n)};
    room.y = casc_take_matrix(arena, like, n, room.blocks.t.n);
    room.dots = casc_take_matrix(arena, like, room.y.n, 1);
    return room;
}

// `a` has the rows that the reflectors touch, and begins at the panel's first column.
static void reduce_panel(const casc_hessenberg_t* room, casc_matrix_t a, casc_matrix_t v,
                         casc_matrix_t t, casc_matrix_t y)
{
    casc_set_zero(casc_rows(v, 0, v.n));
    casc_set_zero(t);
    for (dim_t j = 0; j < v.n; j++) {
        const casc_matrix_t column = casc_columns(a, j, 1), x = casc_below(a, j, j),
                            own = casc_below(v, j, j), tau = casc_entry(t, j, j),
                            new_y = casc_columns(y, j, 1), new_t = casc_part(t, 0, j, j, 1),
                            dots = casc_part(room->dots, 0, j, 0, 1);
        if (j > 0) {
            casc_subtract_product(column, casc_columns(y, 0, j),
                                  casc_adjoint(casc_part(v, j - 1, 1, 0, j)));
            casc_apply_block(&room->blocks, casc_columns(v, 0, j), casc_square(t, 0, j), true,
                             column);
        }
        casc_make_reflector(x, tau);
        casc_move(own, x);
        casc_put(own, casc_integer(own, 1));
        casc_set_zero(casc_below(x, 1, 0));
        if (casc_is_zero(tau)) {
            casc_set_zero(new_y);
            continue;
        }
        casc_set_product(new_y, casc_columns(a, j + 1, own.m), own);
        casc_set_product(dots, casc_adjoint(casc_part(v, j, own.m, 0, j)), own);
        casc_subtract_product(new_y, casc_columns(y, 0, j), dots);
        casc_map(new_y, new_y, CASC_MULTIPLY, tau);
        casc_map(dots, dots, CASC_MULTIPLY, tau);
        casc_subtract_product(new_t, casc_square(t, 0, j), dots);
    }
}

// X := X (I - V T V^H).
static void apply_on_the_right(const casc_reflector_room_t* room, casc_matrix_t v, casc_matrix_t t,
                               casc_matrix_t x)
{
    casc_apply_block(room, casc_conjugated(v, true), casc_conjugated(t, true), true,
                     casc_transposed(x));
}

void casc_hessenberg(const casc_hessenberg_t* room, casc_matrix_t a, casc_matrix_t u)
{
    for (dim_t k = 0, width; k + 2 < a.m; k += width) {
        const dim_t rows = a.m - k - 1;
        width = casc_min(room->y.n, rows - 1);
        const casc_matrix_t v = casc_part(room->blocks.v, 0, rows, 0, width),
                            t = casc_square(room->blocks.t, 0, width),
                            y = casc_part(room->y, 0, rows, 0, width),
                            rest = casc_from(a, k + 1, k + width),
                            of_rest = casc_from(v, width - 1, 0);
        reduce_panel(room, casc_from(a, k + 1, k), v, t, y);
        if (casc_top_exponent(casc_diagonal(t)) == CASC_EXP_OF_ZERO) continue;
        casc_subtract_product(casc_columns(rest, 0, of_rest.m), y, casc_adjoint(of_rest));
        casc_apply_block(&room->blocks, v, t, true, rest);
        apply_on_the_right(&room->blocks, v, t, casc_part(a, 0, k + 1, k + 1, rows));
        apply_on_the_right(&room->blocks, v, t, casc_columns(u, k + 1, rows));
    }
}
