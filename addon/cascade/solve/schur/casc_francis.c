#include "casc_francis.h"
#include "casc_scaling.h"

// ---- Bulges ----

// x := a multiple of the first column of (H - s1)(H - s2). For the shifts of [a b; c d] that is
// (h00 - a)(h00 - d) - bc + h01 h10, then h10 (h00 - a + h11 - d), and h10 h21. The differences
// come first, so that a cluster far from zero keeps its digits.
static void start_bulge(casc_matrix_t x, casc_matrix_t h, casc_matrix_t shifts)
{
    CASC_TEMPORARY(room, h, 10);
    const casc_matrix_t left = casc_rows(room, 0, 5), right = casc_rows(room, 5, 5),
                        d = casc_entry(shifts, 1, 1), sum = casc_item(right, 3);
    casc_map(casc_item(left, 0), casc_entry(h, 0, 0), CASC_SUBTRACT, casc_entry(shifts, 0, 0));
    casc_map(casc_item(right, 0), casc_entry(h, 0, 0), CASC_SUBTRACT, d);
    casc_map(sum, casc_entry(h, 1, 1), CASC_SUBTRACT, d);
    casc_map(sum, sum, CASC_ADD, casc_item(left, 0));
    casc_assign(casc_item(left, 1), casc_entry(shifts, 0, 1));
    casc_assign(casc_item(right, 1), casc_entry(shifts, 1, 0));
    for (dim_t i = 2; i < 5; i++)
        casc_assign(casc_item(left, i), casc_entry(h, 1, 0));
    casc_assign(casc_item(right, 2), casc_entry(h, 0, 1));
    casc_assign(casc_item(right, 4), casc_entry(h, 2, 1));
    const casc_exp_t top = casc_top_exponent(room);
    if (top < -20 && top != CASC_EXP_OF_ZERO)
        casc_scale_down(room, room, (casc_exps_t){.all = top});
    casc_map(left, left, CASC_MULTIPLY, right);
    casc_map(casc_item(x, 0), casc_item(left, 0), CASC_SUBTRACT, casc_item(left, 1));
    casc_map(casc_item(x, 0), casc_item(x, 0), CASC_ADD, casc_item(left, 2));
    casc_assign(casc_item(x, 1), casc_item(left, 3));
    casc_assign(casc_item(x, 2), casc_item(left, 4));
}

void casc_chase(const casc_similar_t* s, const casc_bulge_t* bulge, dim_t first, dim_t end,
                dim_t top, dim_t bottom)
{
    const casc_matrix_t h = s->h, reflector = bulge->reflector;
    CASC_TEMPORARY(start, h, 3);
    if (first == top)
        start_bulge(start, casc_from(h, top, top), bulge->shifts);
    else if (first + 2 < bottom)
        casc_reflect_columns(casc_part(h, first + 2, 1, first - 1, 3), reflector);
    for (dim_t k = first; k < end; k++) {
        const dim_t order = casc_min(3, bottom - k), rows = casc_min(k + 3 + (k + 1 < end), bottom),
                    of_u = casc_min(k + 3 + bulge->lead, s->u.m) - bulge->first_row;
        casc_make_short_reflector(k == top ? start : casc_part(h, k, order, k - 1, 1), reflector);
        casc_reflect_rows(casc_part(h, k, order, k, h.n - k), reflector);
        casc_reflect_columns(casc_part(h, 0, rows, k, order), reflector);
        casc_reflect_columns(casc_part(s->u, bulge->first_row, of_u, k, order), reflector);
    }
}

// ---- Shifts ----

// The pair lies on a circle around the diagonal element, whose radius is the larger of the
// subdiagonal elements in its row and the one above. Its angle grows by the golden angle at each
// turn, so no symmetry of a matrix defeats them all.
void casc_exceptional_shifts(casc_matrix_t shifts, casc_matrix_t h, dim_t k, dim_t turn)
{
    const casc_size_t reach = casc_larger(casc_size_of(casc_entry(h, k, k - 1)),
                                          casc_size_of(casc_entry(h, k - 1, k - 2)));
    const double angle = 2.399963229728653 * (double)turn, re = reach.fraction * cos(angle),
                 im = reach.fraction * sin(angle), offsets[4] = {re, -im, im, re};
    casc_scale_up(shifts, casc_matrix_in(offsets, casc_in_fp64(casc_parts(h, 0)), 2, 2),
                  (casc_exps_t){.all = reach.fraction > 0 ? reach.exp : 0});
    casc_map(casc_diagonal(shifts), casc_diagonal(shifts), CASC_ADD, casc_entry(h, k, k));
}

// The shifts are usually both eigenvalues of the last 2 x 2 block. If those lie in two clusters
// they favour neither, so after five stalls the one nearer the last element is taken twice. Every
// tenth stall brings exceptional shifts.
static void choose_shifts(casc_matrix_t shifts, casc_matrix_t h, dim_t bottom, dim_t stalls)
{
    CASC_TEMPORARY(values, h, 2);
    CASC_TEMPORARY(vector, h, 2);
    const casc_matrix_t corner = casc_square(h, bottom - 2, 2);
    if (stalls % 10 == 0) {
        casc_exceptional_shifts(shifts, h, bottom - 1, stalls / 10);
    } else if (stalls > 5 && casc_solve_pair(corner, values, vector)) {
        casc_set_zero(shifts);
        for (dim_t i = 0; i < 2; i++)
            casc_assign(casc_entry(shifts, i, i), casc_item(values, 1));
    } else {
        casc_move(shifts, corner);
    }
}

// ---- Deflation ----

// The test of Ahues and Tisseur: dropping c from [a b; c d] moves d by about bc/(a - d), which is
// to be rounding beside d.
static bool keeps_eigenvalues(casc_matrix_t block)
{
    CASC_TEMPORARY(gap, block, 1);
    const casc_matrix_t d = casc_entry(block, 1, 1);
    casc_map(gap, casc_entry(block, 0, 0), CASC_SUBTRACT, d);
    const casc_size_t of_d = casc_size_of(d), unit = casc_size(1, 1 - casc_bits_of(block)),
                      least_gap = casc_size_times(of_d, unit);
    return !casc_exceeds(casc_size_times(casc_size_of(casc_entry(block, 0, 1)),
                                         casc_size_of(casc_entry(block, 1, 0))),
                         casc_size_times(least_gap, casc_larger(casc_size_of(gap), least_gap)));
}

dim_t casc_find_unreduced(casc_matrix_t h, dim_t bottom, dim_t stalls)
{
    enum { CHUNK = 64 };
    const casc_exp_t floor = casc_floor_exponent(h, stalls), bits = casc_bits_of(h);
    for (dim_t end = bottom; end > 1; end -= CHUNK - 1) {
        const dim_t first = casc_max(end - CHUNK, 0);
        const casc_matrix_t part = casc_square(h, first, end - first);
        casc_exp_t on[2 * CHUNK + CASC_MARGIN], below[2 * CHUNK + CASC_MARGIN];
        casc_column_of_exponents(casc_diagonal(part), on);
        casc_column_of_exponents(casc_diagonal(casc_from(part, 1, 0)), below);
        for (dim_t i = part.n - 2; i >= 0; i--) {
            const bool is_small = below[i] <= casc_exp_sum(casc_max(on[i], on[i + 1]), -bits);
            if (below[i] < floor || (is_small && keeps_eigenvalues(casc_square(part, i, 2)))) {
                casc_set_zero(casc_entry(part, i + 1, i));
                return first + i + 1;
            }
        }
    }
    return 0;
}

dim_t casc_francis(const casc_similar_t* s)
{
    CASC_TEMPORARY(room, s->h, 4);
    CASC_SHORT_REFLECTOR(reflector, s->h);
    const casc_bulge_t bulge = {casc_matrix_in(room.at, room, 2, 2), reflector, 0, s->u.m};
    for (dim_t bottom = s->h.n, stalls = 0; bottom > 1;) {
        const dim_t top = casc_find_unreduced(s->h, bottom, stalls);
        if (bottom - top <= 2) {
            if (bottom - top == 2) casc_standardise(s, top);
            bottom = top;
            stalls = 0;
            continue;
        }
        if (casc_is_hopeless(s->h, ++stalls)) return bottom;
        choose_shifts(bulge.shifts, s->h, bottom, stalls);
        casc_chase(s, &bulge, top, bottom - 1, top, bottom);
    }
    return 0;
}
