#include "casc_short_reflectors.h"
#include "casc_reflectors.h"
#include "casc_scaling.h"
#include "casc_small.h"

void casc_make_short_reflector(casc_matrix_t x, casc_matrix_t h)
{
    if (casc_try_small(&(casc_small_t){CASC_SMALL_MAKE_SHORT, .a = &x, .b = &h})) return;
    const casc_matrix_t tail = casc_below(x, 1, 0), first = casc_entry(h, 0, 1),
                        others = casc_part(h, 1, tail.m, 1, 1);
    casc_make_reflector(x, first);
    casc_negate(first, first);
    casc_move(casc_part(h, 1, tail.m, 0, 1), tail);
    casc_copy(others, casc_conjugated(tail, true));
    casc_map(others, others, CASC_MULTIPLY, first);
    casc_set_zero(tail);
}

static void reflect_some(casc_matrix_t x, casc_matrix_t h)
{
    CASC_TEMPORARY(sum, x, x.m);
    CASC_TEMPORARY(term, x, x.m);
    for (dim_t j = 1; j < x.n; j++) {
        casc_map(term, casc_columns(x, j, 1), CASC_MULTIPLY, casc_entry(h, j, 0));
        casc_map(sum, j == 1 ? casc_columns(x, 0, 1) : sum, CASC_ADD, term);
    }
    for (dim_t j = 0; j < x.n; j++) {
        casc_map(term, sum, CASC_MULTIPLY, casc_entry(h, j, 1));
        casc_map(casc_columns(x, j, 1), casc_columns(x, j, 1), CASC_ADD, term);
    }
}

void casc_reflect_columns(casc_matrix_t x, casc_matrix_t h)
{
    if (x.m <= 0 || casc_try_small(&(casc_small_t){CASC_SMALL_REFLECT, .a = &x, .b = &h})) return;
    CASC_SHORT_REFLECTOR(plain, h);
    casc_copy(casc_part(plain, 1, x.n - 1, 0, 1), casc_part(h, 1, x.n - 1, 0, 1));
    casc_copy(casc_part(plain, 0, x.n, 1, 1), casc_part(h, 0, x.n, 1, 1));
    const dim_t batch = casc_batch_of(x.type);
    for (dim_t i = 0; i < x.m; i += batch)
        reflect_some(casc_rows(x, i, casc_min(batch, x.m - i)), plain);
}
