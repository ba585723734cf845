// Sizes in FP64 decide nearly every comparison, and equal words most of the ties. The type's own
// arithmetic has the rest, a batch at a time.
#include "casc_pivot.h"
#include "casc_real.h"
#include "casc_scaling.h"

enum { CHUNK = 256, BATCH = 64 };

// Squares of moduli that differ by more than this are ordered rightly in FP64.
#define CLOSE 0x1p-48

// ---- Twins: elements that differ only in signs, or in the order of their two parts ----

// Zero if two real numbers have the same words, but for their sign. A part that is zero may have
// either sign. There is no branch, since ties come at random.
static inline uint64_t difference(const char* x, const char* y, int words, bool has_parts)
{
    uint64_t a[CASC_MAX_LIMBS], b[CASC_MAX_LIMBS];
    memcpy(a, x, (size_t)words * sizeof *a);
    memcpy(b, y, (size_t)words * sizeof *b);
    if (!has_parts) return (a[0] ^ b[0]) | (a[1] ^ b[1]) << 1;
    const uint64_t flip = (a[0] ^ b[0]) & (uint64_t)1 << 63;
    uint64_t differ = (a[0] ^ b[0]) << 1;
    for (int w = 1; w < words; w++)
        differ |= (a[w] ^ b[w] ^ flip) << (b[w] << 1 == 0);
    return differ;
}

static inline __attribute__((always_inline)) dim_t list_rivals_in(casc_window_t x,
                                                                  const double* sizes, double least,
                                                                  const char* y, uint16_t* rivals,
                                                                  int words, bool has_parts)
{
    const ptrdiff_t im = (ptrdiff_t)8 * words;
    dim_t count = 0;
    for (dim_t i = 0; i < x.m; i++) {
        const char* at = casc_at(x, i, 0);
        bool differs = difference(at, y, words, has_parts);
        if (x.is_complex)
            differs = (differs | !!difference(at + im, y + im, words, has_parts)) &&
                      (difference(at, y + im, words, has_parts) |
                       difference(at + im, y, words, has_parts));
        rivals[count] = (uint16_t)i;
        count += differs & (sizes[i] > least);
    }
    return count;
}

// Lists the rows of x that FP64 cannot tell from the element y of a size, other than its twins.
// Returns their number.
static dim_t list_rivals(casc_window_t x, const double* sizes, double size, const char* y,
                         uint16_t* rivals)
{
    const double least = size * (1 - CLOSE);
    if (x.type->encoding != CASC_PARTS) return list_rivals_in(x, sizes, least, y, rivals, 2, false);
    return x.type->words == 2   ? list_rivals_in(x, sizes, least, y, rivals, 2, true)
           : x.type->words == 3 ? list_rivals_in(x, sizes, least, y, rivals, 3, true)
                                : list_rivals_in(x, sizes, least, y, rivals, 4, true);
}

// ---- The search in FP64 ----

// The squared moduli of at most `count` rows from `row` on, over 4^shift. Returns how many. `sizes`
// has room for twice as many, and a margin.
static dim_t find_sizes(casc_window_t column, dim_t row, dim_t count, double shift, double* sizes)
{
    count = casc_min(count, column.m - row);
    casc_round_column(casc_rows(column, row, count), shift, sizes);
    for (dim_t i = 0; i < count; i++)
        sizes[i] = column.is_complex
                       ? sizes[2 * i] * sizes[2 * i] + sizes[2 * i + 1] * sizes[2 * i + 1]
                       : sizes[i] * sizes[i];
    return count;
}

typedef struct {
    casc_window_t column;
    double shift; // keeps the sizes in range
    dim_t row;    // of the first of the largest, or of the first that is not finite
    double size;
    bool has_ties, has_rivals; // others are about as large; and some of them are not its twins
} search_t;

static void search_in_fp64(search_t* s)
{
    double sizes[2 * CHUNK + CASC_MARGIN];
    uint16_t rivals[CHUNK];
    for (dim_t row = 0; row < s->column.m; row += CHUNK) {
        const dim_t count = find_sizes(s->column, row, CHUNK, s->shift, sizes);
        const double before = s->size;
        for (dim_t i = 0; i < count; i++) {
            if (sizes[i] <= s->size) continue;
            s->size = sizes[i];
            s->row = row + i;
            if (!isfinite(s->size)) return;
        }
        const double least = s->size * (1 - CLOSE);
        if (s->size > before) s->has_ties = s->has_rivals = before > least;
        dim_t close = 0;
        for (dim_t i = 0; i < count; i++)
            close += sizes[i] > least;
        if (close <= (s->size > before) || s->has_rivals || !s->column.type->has_all_calls)
            continue;
        s->has_ties = true;
        s->has_rivals = list_rivals(casc_rows(s->column, row, count), sizes, s->size,
                                    casc_at(s->column, s->row, 0), rivals) > 0;
    }
}

// ---- Batches ----

typedef double room_t[BATCH * 2 * CASC_MAX_LIMBS];

// Copies of the elements that FP64 cannot tell from a given one, other than its twins.
typedef struct {
    casc_window_t x;
    dim_t rows[BATCH];
    room_t room;
} batch_t;

static casc_window_t in_room(casc_window_t like, double* room)
{
    like.at = (char*)room;
    like.rs = casc_element_size(like);
    return like;
}

// Looks at BATCH rows from `row` on. Returns whether it found any.
static bool gather(batch_t* batch, const search_t* s, const char* given, dim_t row)
{
    double sizes[2 * BATCH + CASC_MARGIN];
    const dim_t count = find_sizes(s->column, row, BATCH, s->shift, sizes);
    uint16_t rivals[BATCH] = {0};
    const casc_window_t part = casc_rows(s->column, row, count);
    batch->x =
        in_room(casc_rows(part, 0, list_rivals(part, sizes, s->size, given, rivals)), batch->room);
    for (dim_t i = 0; i < batch->x.m; i++) {
        memcpy(casc_at(batch->x, i, 0), casc_at(part, rivals[i], 0), (size_t)batch->x.rs);
        batch->rows[i] = row + rivals[i];
    }
    return batch->x.m > 0;
}

// Replaces the real parts of x by the moduli over 2^shift, and returns those.
static casc_window_t take_moduli(casc_window_t x, double shift)
{
    const casc_window_t re = casc_parts(x, 0);
    if (x.is_complex) {
        if (shift != 0) casc_scale_down(x, x, (casc_exps_t){.all = shift});
        casc_map(re, re, CASC_HYPOT, casc_parts(x, 1));
        return re;
    }
    double values[BATCH + CASC_MARGIN];
    casc_round_column(x, shift, values);
    for (dim_t i = 0; i < x.m; i++)
        if (values[i] < 0) casc_put(x, i, 0, casc_negated(casc_get(x, i, 0)));
    return x;
}

// How far each real number exceeds y, in FP64, and in a unit that keeps that in range.
static void find_excess(casc_window_t x, casc_real_t y, double excess[BATCH + CASC_MARGIN])
{
    room_t room;
    const casc_window_t differences = in_room(x, room);
    casc_map(differences, x, CASC_SUBTRACT, casc_window_on(&y));
    const double top = casc_top_exponent(differences);
    const bool fits = (top > -400 && top < DBL_MAX_EXP) || top == CASC_EXP_OF_ZERO;
    casc_round_column(differences, fits ? 0 : top, excess);
}

// Each pass moves on to the rival that leads by the most, as far as FP64 sees its lead.
static void search_in_full(search_t* s)
{
    batch_t batch;
    const char* first = casc_at(s->column, s->row, 0);
    const casc_window_t copy = in_room(casc_rows(s->column, 0, 1), batch.room);
    memcpy(copy.at, first, (size_t)copy.rs);
    casc_real_t best = casc_get(take_moduli(copy, s->shift), 0, 0);
    for (dim_t row = 0; row < s->column.m; row += BATCH) {
        if (!gather(&batch, s, first, row)) continue;
        const casc_window_t moduli = take_moduli(batch.x, s->shift);
        for (;;) {
            double excess[BATCH + CASC_MARGIN];
            find_excess(moduli, best, excess);
            dim_t leader = 0;
            for (dim_t i = 1; i < moduli.m; i++)
                if (excess[i] > excess[leader]) leader = i;
            if (excess[leader] < 0 || (excess[leader] == 0 && batch.rows[leader] >= s->row)) break;
            best = casc_get(moduli, leader, 0);
            s->row = batch.rows[leader];
        }
    }
}

// Four limbs hold the square of a complex pair's modulus closely enough to tell.
static void find_excess_over_one(casc_window_t x, double excess[BATCH + CASC_MARGIN])
{
    room_t room = {0};
    casc_window_t wide = x;
    if (x.is_complex) wide.type = casc_type_of(BLIS_CASC_QD);
    wide = in_room(wide, room);
    for (int part = 0; part <= x.is_complex; part++) {
        const casc_window_t to = casc_parts(wide, part), from = casc_parts(x, part);
        for (dim_t i = 0; i < x.m; i++)
            memcpy(casc_at(to, i, 0), casc_at(from, i, 0), (size_t)casc_type_size(x.type));
        if (x.is_complex) casc_map(to, to, CASC_MULTIPLY, to);
    }
    const casc_window_t re = x.is_complex ? casc_parts(wide, 0) : take_moduli(wide, 0);
    if (x.is_complex) casc_map(re, re, CASC_ADD, casc_parts(wide, 1));
    find_excess(re, casc_integer(re, 1), excess);
}

// Rounding can take the quotient of two numbers of about the same modulus past 1. A real one
// becomes 1 or -1. A complex one loses 2u at each turn, and the two moduli and the quotient err by
// less than 64u in all.
static void limit_to_one(casc_window_t column, batch_t* batch)
{
    for (int turn = 0; turn < 64 && batch->x.m > 0; turn++) {
        double excess[BATCH + CASC_MARGIN];
        find_excess_over_one(batch->x, excess);
        const casc_window_t x = batch->x;
        batch->x.m = 0;
        for (dim_t i = 0; i < x.m; i++) {
            if (excess[i] <= 0) continue;
            memmove(casc_at(x, batch->x.m, 0), casc_at(x, i, 0), (size_t)x.rs);
            batch->rows[batch->x.m++] = batch->rows[i];
        }
        if (x.is_complex) {
            room_t room;
            const casc_window_t loss = in_room(batch->x, room);
            casc_scale_up(loss, batch->x, (casc_exps_t){.all = 1 - x.type->bits});
            casc_map(batch->x, batch->x, CASC_SUBTRACT, loss);
        }
        for (dim_t i = 0; i < batch->x.m; i++) {
            if (!x.is_complex)
                casc_put(x, i, 0, casc_integer(x, (int)casc_sign(casc_get(x, i, 0))));
            memcpy(casc_at(column, batch->rows[i], 0), casc_at(x, i, 0), (size_t)x.rs);
        }
    }
}

// Whether the pivot at the top leaves its twins with a modulus of exactly 1, as a real pair does.
static bool divides_its_twins(casc_window_t column)
{
    const casc_window_t imaginary = casc_parts(casc_entry(column, 0, 0), 1);
    return column.type->limbs == 2 &&
           (!column.is_complex || casc_top_exponent(imaginary) == CASC_EXP_OF_ZERO);
}

bool casc_eliminate(casc_window_t column, dim_t* pivot)
{
    const double top = casc_top_exponent(column);
    *pivot = 0;
    if (top == CASC_EXP_OF_ZERO) return false;
    search_t s = {column, .shift = fabs(top) > 400 && top != CASC_EXP_OF_SPECIAL ? top : 0};
    search_in_fp64(&s);
    // FP64's factors are only gesv's guess.
    const bool is_final = top != CASC_EXP_OF_SPECIAL && column.type->has_all_calls;
    if (is_final && s.has_rivals) search_in_full(&s);
    *pivot = s.row;
    casc_swap_rows(column, pivot, 1, false);
    const casc_window_t below = casc_below(column, 1, 0);
    casc_map(below, below, CASC_DIVIDE, casc_entry(column, 0, 0));
    if (!is_final || !s.has_ties || (!s.has_rivals && divides_its_twins(column))) return true;
    batch_t batch;
    for (dim_t row = 0; row < below.m; row += BATCH)
        if (gather(&batch, &(search_t){below, .size = 1}, casc_one(column.type, false), row))
            limit_to_one(below, &batch);
    return true;
}
