#include "casc_columns.h"
#include "casc_scaling.h"

enum { CHUNK = 256 };

double casc_sign(casc_matrix_t x)
{
    double sign[CASC_MARGIN];
    x = casc_parts(casc_entry(x, 0, 0), 0);
    casc_compare(sign, x, casc_integer(x, 0), false);
    return *sign > 0 ? 1 : *sign < 0 ? -1 : *sign;
}

int casc_take_magnitude(casc_matrix_t to, casc_matrix_t x)
{
    const bool negative = casc_sign(x) < 0;
    casc_map(to, x, CASC_ABS, x);
    return negative ? -1 : 1;
}

// ---- Sizes in FP64 ----

// The squared moduli, over 4^shift, of a chunk of rows from `row` on. Returns how many.
static dim_t find_squares(casc_matrix_t x, dim_t row, casc_exp_t shift,
                          double squares[2 * CHUNK + CASC_MARGIN])
{
    const dim_t count = casc_min(CHUNK, x.m - row);
    casc_round_column(casc_rows(x, row, count), shift, squares);
    for (dim_t i = 0; i < count; i++)
        squares[i] = x.type->is_complex
                         ? squares[2 * i] * squares[2 * i] + squares[2 * i + 1] * squares[2 * i + 1]
                         : squares[i] * squares[i];
    return count;
}

casc_size_t casc_sum_of_sizes(casc_matrix_t x, casc_exp_t top)
{
    double squares[2 * CHUNK + CASC_MARGIN], sum = 0;
    for (dim_t row = 0; row < x.m; row += CHUNK)
        for (dim_t i = 0, count = find_squares(x, row, casc_shift_for(top), squares); i < count;
             i++)
            sum += sqrt(squares[i]);
    return casc_size(sum, casc_shift_for(top));
}

casc_size_t casc_one_norm(casc_matrix_t x, casc_exp_t top)
{
    casc_size_t norm = casc_size(0, 0);
    for (dim_t j = 0; j < x.n; j++)
        norm = casc_larger(norm, casc_sum_of_sizes(casc_columns(x, j, 1), top));
    return norm;
}

casc_size_t casc_size_of(casc_matrix_t x)
{
    double parts[2 + CASC_MARGIN] = {0};
    casc_measure_t entry = {casc_down(x, 0, 0), 1 + x.type->is_complex, .values = parts};
    entry.shift = casc_shift_for(x.type->measure(x.type, &entry));
    if (entry.shift) x.type->measure(x.type, &entry);
    return casc_size(x.type->is_complex ? hypot(parts[0], parts[1]) : *parts, entry.shift);
}

// ---- Order ----

// Each turn moves on to the middle one of those that are larger, so that even a rising column takes
// few.
dim_t casc_largest_from(casc_matrix_t x, dim_t best)
{
    for (dim_t row = 0; row < x.m;) {
        const dim_t count = casc_min(CHUNK, x.m - row);
        double signs[CHUNK + CASC_MARGIN];
        casc_compare(signs, casc_rows(x, row, count), casc_entry(x, best, 0), true);
        dim_t larger = 0, i = 0;
        for (dim_t other = 0; other < count; other++)
            larger += signs[other] > 0;
        for (dim_t passed = 0; larger > 0 && (passed += signs[i] > 0) <= larger / 2;)
            i++;
        while (larger == 0 && i < count && signs[i] != 0)
            i++;
        if (larger > 0 || (i < count && row + i < best)) best = row + i;
        if (larger == 0) row += count;
    }
    return best;
}

dim_t casc_largest(casc_matrix_t x, casc_exp_t top, bool* has_ties)
{
    const double close = 1 - 0x1p-47; // squares that differ by more are ordered rightly in FP64
    double squares[2 * CHUNK + CASC_MARGIN], largest = 0;
    dim_t best = 0;
    *has_ties = false;
    for (dim_t row = 0; row < x.m; row += CHUNK) {
        const dim_t count = find_squares(x, row, casc_shift_for(top), squares);
        const double before = largest;
        for (dim_t i = 0; i < count; i++) {
            if (squares[i] <= largest) continue;
            largest = squares[i];
            best = row + i;
            if (isfinite(largest)) continue;
            *has_ties = false;
            return best;
        }
        dim_t near = 0;
        for (dim_t i = 0; i < count; i++)
            near += squares[i] > close * largest;
        *has_ties = largest > before ? near > 1 || before > close * largest : *has_ties || near > 0;
    }
    return *has_ties ? casc_largest_from(x, best) : best;
}

// A merge sort. `room` holds the first half while the two are merged.
static void sort_range(casc_matrix_t x, dim_t* order, dim_t count, dim_t* room)
{
    if (count < 2) return;
    const dim_t half = count / 2;
    sort_range(x, order, half, room);
    sort_range(x, order + half, count - half, room);
    memcpy(room, order, (size_t)half * sizeof *room);
    for (dim_t left = 0, right = half, next = 0; left < half; next++) {
        double sign[CASC_MARGIN] = {0};
        if (right < count)
            casc_compare(sign, casc_entry(x, order[right], 0), casc_entry(x, room[left], 0), false);
        order[next] = *sign < 0 ? order[right++] : room[left++];
    }
}

void casc_sort(casc_matrix_t x, dim_t* order)
{
    for (dim_t i = 0; i < x.m; i++)
        order[i] = i;
    sort_range(x, order, x.m, order + x.m);
}
