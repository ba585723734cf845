// The method of Parlett and Reinsch, in 2-norms that include the diagonal, as James, Langou and
// Lowery advise.
#include "casc_balancing.h"

enum {
    MAX_SWEEPS = 50,
    LEAST_SPREAD = 6 // D is dropped if its exponents span less than this
};

// The exponents of D stay within this, so that no sum of an element's exponent and two of them
// overflows.
#define MAX_SCALE ((casc_exp_t)1 << 59)

casc_balancing_t casc_take_balancing(casc_arena_t* arena, dim_t n)
{
    casc_balancing_t b = {.n = n};
    b.swaps = casc_take(arena, n, sizeof(dim_t));
    b.order = casc_take(arena, n, sizeof(dim_t));
    b.counts = casc_take(arena, 2 * n, sizeof(dim_t));
    b.up = casc_take_exponents(arena, n);
    b.down = casc_take_exponents(arena, n);
    b.exps = casc_take_exponents(arena, n * (n + 1));
    return b;
}

// The exponent of an element of D^-1 A D.
static casc_exp_t exponent_at(const casc_balancing_t* b, dim_t i, dim_t j)
{
    const casc_exp_t own = b->exps[i + j * b->n];
    return own == CASC_EXP_OF_ZERO ? own : own + b->up[j] - b->up[i];
}

static void find_top(casc_balancing_t* b)
{
    b->top = CASC_EXP_OF_ZERO;
    for (dim_t j = 0; j < b->n; j++) {
        b->down[j] = -b->up[j];
        for (dim_t i = 0; i < b->n; i++)
            b->top = casc_max(b->top, exponent_at(b, i, j));
    }
    if (b->top == CASC_EXP_OF_ZERO) b->top = 0;
}

void casc_drop_scales(casc_balancing_t* b)
{
    memset(b->up, 0, (size_t)(b->n + CASC_MARGIN) * sizeof *b->up);
    memset(b->down, 0, (size_t)(b->n + CASC_MARGIN) * sizeof *b->down);
    find_top(b);
}

// ---- The permutation ----

// Adds index k's share to the counts of what is not zero off the diagonal, in each row and column.
static void count(const casc_balancing_t* b, dim_t k, int sign)
{
    for (dim_t i = 0; i < b->n; i++) {
        if (i != k && b->exps[i + k * b->n] != CASC_EXP_OF_ZERO) b->counts[i] += sign;
        if (i != k && b->exps[k + i * b->n] != CASC_EXP_OF_ZERO) b->counts[b->n + i] += sign;
    }
}

// Moves an index with an empty row to the end, or one with an empty column to the front. The others
// keep their order.
static bool isolate_one(casc_balancing_t* b)
{
    for (dim_t step = 0; step < b->end - b->first; step++) {
        const dim_t late = b->end - 1 - step, early = b->first + step;
        const bool by_row = b->counts[b->order[late]] == 0;
        if (!by_row && b->counts[b->n + b->order[early]] > 0) continue;
        const dim_t k = b->order[by_row ? late : early];
        dim_t* others = b->order + (by_row ? late + 1 : b->first);
        memmove(others + (by_row ? -1 : 1), others, (size_t)step * sizeof *others);
        b->order[by_row ? --b->end : b->first++] = k;
        count(b, k, -1);
        return true;
    }
    return false;
}

bool casc_isolate(casc_balancing_t* b, casc_matrix_t a)
{
    for (dim_t j = 0; j < a.n; j++) {
        casc_column_of_exponents(casc_columns(a, j, 1), b->exps + j * a.n);
        b->order[j] = j;
        b->counts[j] = b->counts[a.n + j] = 0;
    }
    casc_drop_scales(b);
    if (b->top == CASC_EXP_OF_SPECIAL) return false;
    for (dim_t k = 0; k < a.n; k++)
        count(b, k, 1);
    b->first = 0;
    b->end = a.n;
    while (isolate_one(b))
        continue;
    casc_swaps_for(b->order, a.n, b->swaps);
    return true;
}

// ---- The scales ----

// The exponent of the length of row k or column k, without the isolated indices. Each element
// counts as its power of two.
static casc_exp_t length_of(const casc_balancing_t* b, dim_t k, bool row)
{
    casc_exp_t top = CASC_EXP_OF_ZERO;
    double squares = 0;
    for (dim_t at = b->first; at < b->end; at++) {
        const dim_t i = b->order[at];
        const casc_exp_t own = row ? exponent_at(b, k, i) : exponent_at(b, i, k),
                         high = casc_max(own, top), low = casc_min(own, top);
        const double ratio =
            low == CASC_EXP_OF_ZERO || low < high - 100 ? 0 : casc_pow2(2 * (int)(low - high));
        squares = own > top ? 1 + squares * ratio : squares + ratio;
        top = high;
    }
    return top + ilogb(sqrt(squares));
}

// Each change lowers the Frobenius norm, so they come to an end; but a long chain takes many sweeps
// to gain little.
bool casc_find_scales(casc_balancing_t* b)
{
    bool changed = true;
    for (int sweep = 0; sweep < MAX_SWEEPS && changed; sweep++) {
        changed = false;
        for (dim_t at = b->first; at < b->end; at++) {
            const dim_t k = b->order[at];
            const casc_exp_t step =
                casc_exp_sum(length_of(b, k, true), -length_of(b, k, false)) / 2;
            b->up[k] = casc_max(casc_min(b->up[k] + step, MAX_SCALE), -MAX_SCALE);
            changed |= step != 0;
        }
    }
    casc_exp_t least = 0, most = 0;
    for (dim_t k = 0; k < b->n; k++) {
        least = casc_min(least, b->up[k]);
        most = casc_max(most, b->up[k]);
    }
    const bool matters = most - least >= LEAST_SPREAD;
    (matters ? find_top : casc_drop_scales)(b);
    return matters;
}

// ---- Their use ----

void casc_copy_balanced(const casc_balancing_t* b, casc_matrix_t to, casc_matrix_t a)
{
    casc_scale_down(to, a, (casc_exps_t){b->top, b->up, b->down});
    casc_permute(to, b->swaps);
}

void casc_copy_isolated(const casc_balancing_t* b, casc_matrix_t to, casc_matrix_t diagonal)
{
    for (dim_t i = 0; i < b->n; i++)
        if (i < b->first || i >= b->end)
            casc_copy(casc_item(to, i), casc_item(diagonal, b->order[i]));
}
