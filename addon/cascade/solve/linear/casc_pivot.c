#include "casc_pivot.h"
#include "casc_columns.h"
#include "casc_scaling.h"

enum { CHUNK = 64 };

// Rounding can take the quotient of two numbers of about the same modulus past 1. A real one
// becomes 1 or -1.
static void limit_real(casc_matrix_t x)
{
    double signs[CHUNK + CASC_MARGIN];
    casc_compare(signs, x, casc_integer(x, 1), true);
    for (dim_t i = 0; i < x.m; i++) {
        const casc_matrix_t entry = casc_entry(x, i, 0);
        if (signs[i] > 0) casc_put(entry, casc_integer(x, (int)casc_sign(entry)));
    }
}

// A computed modulus errs by less than 16u. So a quotient that is neither real nor imaginary is
// shortened by 4u at each turn, until its computed modulus is 16u below 1.
static void limit_complex(casc_matrix_t x)
{
    limit_real(casc_parts(x, 0));
    limit_real(casc_parts(x, 1));
    casc_exp_t exps[2 * CHUNK + CASC_MARGIN];
    x.type->measure(x.type, &(casc_measure_t){casc_down(x, 0, 0), casc_count_of(x), .exps = exps});
    dim_t suspects = 0;
    for (dim_t i = 0; i < x.m; i++) {
        exps[i] = casc_min(exps[2 * i], exps[2 * i + 1]);
        suspects += exps[i] != CASC_EXP_OF_ZERO;
    }
    if (suspects == 0) return;

    CASC_TEMPORARY(room, x, 2);
    const casc_matrix_t limit = casc_entry(room, 0, 0), loss = casc_entry(room, 1, 0);
    casc_scale_up(limit, casc_integer(x, 1), (casc_exps_t){.all = 4 - x.type->bits});
    casc_map(limit, casc_integer(x, 1), CASC_SUBTRACT, limit);
    for (int turn = 0; turn < 32 && suspects > 0; turn++) {
        double signs[CHUNK + CASC_MARGIN];
        casc_compare(signs, x, limit, true);
        suspects = 0;
        for (dim_t i = 0; i < x.m; i++) {
            if (exps[i] == CASC_EXP_OF_ZERO || !(signs[i] > 0)) continue;
            const casc_matrix_t entry = casc_entry(x, i, 0);
            casc_scale_up(loss, entry, (casc_exps_t){.all = 2 - x.type->bits});
            casc_map(entry, entry, CASC_SUBTRACT, loss);
            suspects++;
        }
    }
}

bool casc_eliminate(casc_matrix_t column, dim_t* pivot)
{
    const casc_exp_t top = casc_top_exponent(column);
    *pivot = 0;
    if (top == CASC_EXP_OF_ZERO) return false;
    bool has_ties;
    *pivot = casc_largest(column, top, &has_ties);
    casc_swap_rows(column, pivot, 1, false);
    const casc_matrix_t below = casc_below(column, 1, 0);
    casc_map(below, below, CASC_DIVIDE, casc_entry(column, 0, 0));
    for (dim_t row = 0; has_ties && row < below.m; row += CHUNK)
        (below.type->is_complex ? limit_complex : limit_real)(
            casc_rows(below, row, casc_min(CHUNK, below.m - row)));
    return true;
}
