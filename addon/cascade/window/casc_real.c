#include "casc_real.h"
#include "casc_level1.h"

casc_real_t casc_get(casc_window_t x, dim_t i, dim_t j)
{
    casc_real_t value = {x.call, x.type, {0}};
    memcpy(value.word, casc_at(x, i, j), (size_t)casc_type_size(x.type));
    return value;
}

void casc_put(casc_window_t x, dim_t i, dim_t j, casc_real_t value)
{
    const size_t size = (size_t)casc_type_size(x.type);
    memcpy(casc_at(x, i, j), value.word, size);
    if (x.is_complex) memset(casc_at(x, i, j) + size, 0, size);
}

casc_real_t casc_integer(casc_window_t like, int value)
{
    casc_real_t x = {like.call, like.type, {0}};
    if (value) memcpy(x.word, casc_one(x.type, value < 0), sizeof x.word);
    return x;
}

casc_window_t casc_window_on(casc_real_t* x)
{
    const ptrdiff_t size = casc_type_size(x->type);
    return (casc_window_t){x->call, x->type, (char*)x->word, size, size, 1, 1, .uplo = BLIS_DENSE};
}

void casc_map(casc_window_t to, casc_window_t x, casc_map_op_t op, casc_window_t y)
{
    if (y.m < to.m) y.rs = 0;
    casc_kernels_for(to)->map(
        &(casc_map_t){op, casc_line_of(to), casc_line_of(x), casc_line_of(y), casc_count_of(to)});
}

static casc_real_t combined(casc_real_t x, casc_map_op_t op, casc_real_t y)
{
    casc_map(casc_window_on(&x), casc_window_on(&x), op, casc_window_on(&y));
    return x;
}

casc_real_t casc_plus(casc_real_t x, casc_real_t y)
{
    return combined(x, CASC_ADD, y);
}

casc_real_t casc_minus(casc_real_t x, casc_real_t y)
{
    return combined(x, CASC_SUBTRACT, y);
}

casc_real_t casc_times(casc_real_t x, casc_real_t y)
{
    return combined(x, CASC_MULTIPLY, y);
}

casc_real_t casc_over(casc_real_t x, casc_real_t y)
{
    return combined(x, CASC_DIVIDE, y);
}

casc_real_t casc_root(casc_real_t x)
{
    return combined(x, CASC_ROOT, x);
}

casc_real_t casc_negated(casc_real_t x)
{
    // The last word has a binary128's sign. Later parts that are zero stay +0.
    const int first = x.type->encoding == CASC_PARTS ? 0 : x.type->words - 1;
    for (int w = first; w < x.type->words; w++)
        x.word[w] = w == first ? -x.word[w] : 0 - x.word[w];
    return x;
}

casc_real_t casc_magnitude(casc_real_t x)
{
    const double sign = casc_sign(x);
    return sign == 0 ? casc_minus(x, x) : sign < 0 ? casc_negated(x) : x; // never -0
}

casc_real_t casc_norm(casc_window_t x)
{
    casc_real_t norm = casc_integer(x, 0);
    const casc_line_t line = casc_line_of(x);
    casc_norm_vector(x.call->kernels, &(casc_vectors_t){x.type, x.m, line, line, false, false},
                     norm.word);
    return norm;
}

casc_real_t casc_hypot(casc_real_t x, casc_real_t y)
{
    casc_real_t both[2] = {x, y};
    casc_window_t column = casc_window_on(both);
    column.rs = sizeof *both;
    return casc_norm(casc_rows(column, 0, 2));
}

casc_real_t casc_times_pow2(casc_real_t x, double exp)
{
    const casc_window_t w = casc_window_on(&x);
    casc_kernels_for(w)->rescale(
        &(casc_rescale_t){casc_line_of(w), casc_line_of(w), x.type, 1, .exp = exp, .sign = 1});
    return x;
}

// Returns the exponent.
static double measured(casc_real_t x, double shift, double value[CASC_MARGIN])
{
    const casc_window_t w = casc_window_on(&x);
    return casc_kernels_for(w)->measure(&(casc_measure_t){casc_line_of(w), 1, shift, value, NULL});
}

double casc_rounded(casc_real_t x)
{
    double value[CASC_MARGIN];
    measured(x, 0, value);
    return *value;
}

double casc_sign(casc_real_t x)
{
    double value[CASC_MARGIN];
    const double exp = measured(x, 0, value);
    if (*value == 0 && exp != CASC_EXP_OF_ZERO) measured(x, exp, value);
    return *value > 0 ? 1 : *value < 0 ? -1 : *value;
}

// Merging, which uses as much room again.
static void sort_range(casc_window_t x, dim_t* order, dim_t count, dim_t* room)
{
    if (count < 2) return;
    const dim_t half = count / 2;
    sort_range(x, order, half, room);
    sort_range(x, order + half, count - half, room);
    memcpy(room, order, (size_t)half * sizeof *room);
    for (dim_t left = 0, right = half, next = 0; left < half; next++) {
        const bool later_is_less =
            right < count &&
            casc_sign(casc_minus(casc_get(x, order[right], 0), casc_get(x, room[left], 0))) < 0;
        order[next] = later_is_less ? order[right++] : room[left++];
    }
}

void casc_sort(casc_window_t x, dim_t* order)
{
    for (dim_t i = 0; i < x.m; i++)
        order[i] = i;
    sort_range(x, order, x.m, order + x.m);
}
