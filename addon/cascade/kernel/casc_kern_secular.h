// The secular equation of divide and conquer, with a root or a pole in each lane.
//
// A root is held as its offset from the nearer pole, so that its distance from every pole has a
// small relative error. Following Gu and Eisenstat, the vectors are those of the z for which the
// computed roots are exact, and so are orthogonal however the roots cluster.
#ifndef CASC_KERN_SECULAR_H
#define CASC_KERN_SECULAR_H

#include "casc_kern_update.h"

// Bisecting the exponent, at every other turn, reaches any root in 25 turns or so. A few more
// finish it. The limit is only a backstop.
enum { MAX_SECULAR_TURNS = 100 };

CASC_INLINE vlimbs number_at(const char* array, dim_t i, const casc_type_t* t)
{
    return limbs_broadcast((const double*)array + i * t->words, 1, t->words);
}

// The numbers from i on, with the last one again in the lanes past it.
CASC_INLINE vlimbs numbers_from(const casc_secular_t* s, const char* array, dim_t i,
                                const casc_type_t* t)
{
    double planes[CASC_MAX_LIMBS][LANES] = {{0}};
    for (int l = 0; l < LANES; l++)
        for (int j = 0; j < t->words; j++)
            planes[j][l] = ((const double*)array)[casc_min(i + l, s->k - 1) * t->words + j];
    return limbs_load((const double*)planes, LANES, t->words);
}

// Elements that are `stride` bytes apart get the lanes that hold a root or a pole.
CASC_INLINE void put_numbers(const casc_secular_t* s, char* array, ptrdiff_t stride, dim_t i,
                             vlimbs x, const casc_type_t* t)
{
    store_lanes((casc_line_t){array, stride, false}, i, lanes_within(i, 0, s->k), x, t);
}

CASC_INLINE vd lane_numbers(dim_t first)
{
    vd x = {0};
    for (int l = 0; l < LANES; l++)
        x[l] = (double)(first + l);
    return x;
}

// a - b, or a^2 - b^2.
CASC_INLINE vlimbs gap_between(const casc_secular_t* s, vlimbs a, vlimbs b, int n)
{
    const vlimbs gap = limbs_close_sum(a, limbs_negate(b, n), n);
    return s->squared ? limbs_product(gap, limbs_sum(a, b, n), n) : gap;
}

// ---- The roots ----

// The search for each lane's root. `gaps` has every pole's distance from the origin.
typedef struct {
    double* gaps;
    vlimbs origin, offset;
    vd low, high; // around |offset|
} search_t;

// The function at an offset. `size` adds up its terms' magnitudes. The slopes, times |offset|, are
// those of the terms on the origin's side of the root, and on the other.
typedef struct {
    vd value, size, near_slope, far_slope;
} sample_t;

CASC_INLINE void set_origin(const casc_secular_t* s, search_t* search, vlimbs origin,
                            const casc_type_t* t)
{
    const int n = t->limbs;
    search->origin = origin;
    for (dim_t i = 0; i < s->k; i++)
        limbs_store(search->gaps + i * n * LANES, LANES,
                    gap_between(s, number_at(s->poles, i, t), origin, n), n);
}

// The slopes need only FP64. So does the value, until the root is close; then it is found
// `precise`, in limbs.
CASC_INLINE sample_t sample_at(const casc_secular_t* s, const search_t* search, bool precise,
                               const casc_type_t* t)
{
    const int n = t->limbs;
    sample_t f = {v_set(1), v_set(1), v_set(0), v_set(0)};
    const vd offset = search->offset.limb[0];
    for (dim_t i = 0; i < s->k; i++) {
        const vd inverse = 1 / (v_load(search->gaps + i * n * LANES) - offset);
        const vd term = v_mul(number_at(s->weights, i, t).limb[0], inverse);
        const vd ratio = v_mul(offset, inverse), slope = v_abs(v_mul(term, ratio));
        f.value += term;
        f.size += v_abs(term);
        f.near_slope += v_keep((vl)(ratio < 0), slope);
        f.far_slope += v_keep((vl)(ratio >= 0), slope);
    }
    if (!precise) return f;
    const vlimbs back = limbs_negate(search->offset, n);
    vlimbs sum = limbs_from(v_set(1));
    for (dim_t i = 0; i < s->k; i++) {
        const vlimbs distance =
            limbs_sum(limbs_load(search->gaps + i * n * LANES, LANES, n), back, n);
        sum = limbs_sum(sum, limbs_quotient(number_at(s->weights, i, t), distance, n), n);
    }
    f.value = sum.limb[0];
    return f;
}

CASC_INLINE double unit_of(const casc_secular_t* s, bool precise)
{
    return casc_pow2(precise ? (int)-s->bits : -DBL_MANT_DIG);
}

// The lanes in which rounding cannot have made the value's sign.
CASC_INLINE vl is_certain(const casc_secular_t* s, sample_t f, bool precise)
{
    return (vl)(v_abs(f.value) > f.size * ((double)(s->k + 8) * unit_of(s, precise)));
}

// The factor by which the offset grows if the near terms are one pole at the origin and the far
// ones a straight line. `rise` is the value, with the sign that makes it grow with |offset|.
CASC_INLINE vd model_growth(sample_t f, vd rise)
{
    const vd b = rise + f.near_slope - f.far_slope;
    const vd sum = v_abs(b) + v_sqrt(v_fma(b, b, v_mul(4 * f.near_slope, f.far_slope)));
    return v_select((vl)(b > 0), 2 * f.near_slope / sum, sum / (2 * f.far_slope));
}

// One turn of the search, for the lanes that are `open`. A small step is added to the offset. A
// large one goes to the model's root if it `may_leap` and that is inside the bracket, and otherwise
// to the bracket's geometric mean. Returns those that need another.
CASC_INLINE vl advance(const casc_secular_t* s, search_t* search, sample_t f, vl open, bool precise,
                       bool may_leap, int n)
{
    const vd offset = search->offset.limb[0], reach = v_abs(offset);
    const vd side = v_select((vl)(offset < 0), v_set(-1), v_set(1)), rise = f.value * side;
    const vl certain = is_certain(s, f, precise);
    search->low = v_select(certain & (vl)(rise < 0), reach, search->low);
    search->high = v_select(certain & (vl)(rise > 0), reach, search->high);

    // `change` is growth - 1, without its cancellation.
    const vd growth = model_growth(f, rise), next = v_mul(reach, growth);
    const vd change = -rise / (f.near_slope / growth + f.far_slope);
    const vl small = (vl)(v_abs(change) < 0.125);
    const vl inside = (vl)(next > search->low) & (vl)(next < search->high);
    const vd middle = v_mul(v_sqrt(search->low), v_sqrt(search->high));
    const vd leap = v_select(may_leap ? inside : (vl){0}, next, middle);
    const vlimbs moved =
        limbs_select(small, limbs_sum(search->offset, limbs_from(v_mul(offset, change)), n),
                     limbs_from(leap * side), n);
    search->offset = limbs_select(open & (certain | small), moved, search->offset, n);

    // A small step leaves this much of the value, from FP64's slopes and from the model.
    const vd left = v_mul(v_abs(f.value), 0x1p-45 + 4 * v_abs(change));
    return open & certain & ~(small & (vl)(left <= f.size * unit_of(s, precise)));
}

// The roots from j on. The sign at the midpoint tells which pole is nearer, and that becomes the
// origin. The search then converges in FP64, and once more with `precise` values. Every stage
// shares one loop, so that set_origin and sample_at are inlined once.
CASC_INLINE void find_roots(const casc_secular_t* s, dim_t j, double* scratch, const casc_type_t* t)
{
    const int n = t->limbs;
    const vlimbs below = numbers_from(s, s->poles, j, t),
                 above = numbers_from(s, s->poles, j + 1, t);
    const vl is_last = (vl)(lane_numbers(j) >= (double)(s->k - 1));
    double total = 0;
    for (dim_t i = 0; i < s->k; i++)
        total += ((const double*)s->weights)[i * t->words];
    // The search starts halfway between the poles, or beyond the last root.
    const vd half = v_select(is_last, v_set(total * (1 + 0x1p-20)),
                             gap_between(s, above, below, n).limb[0] / 2);
    search_t search = {.gaps = scratch, .offset = limbs_from(half), .high = half};
    vlimbs origin = below;
    vl open = {0};
    bool has_origin = false, precise = false, is_new = true;
    for (int turn = 0; turn < MAX_SECULAR_TURNS; turn++) {
        if (is_new) set_origin(s, &search, origin, t);
        is_new = false;
        sample_t f = sample_at(s, &search, precise, t);
        if (!has_origin) {
            precise = !precise && v_mask(is_certain(s, f, false) | is_last) != ALL_LANES;
            if (precise) continue;
            const vl upper = (vl)(f.value < 0) & ~is_last;
            const vd weight = v_select(upper, numbers_from(s, s->weights, j + 1, t).limb[0],
                                       numbers_from(s, s->weights, j, t).limb[0]);
            origin = limbs_select(upper, above, below, n);
            search.offset = limbs_from(v_select(upper, -half, half));
            // Nearer than this, the origin's term outweighs all those beyond the root.
            search.low = weight / (2 * f.size);
            f = (sample_t){f.value, f.size, v_select(upper, f.far_slope, f.near_slope),
                           v_select(upper, f.near_slope, f.far_slope)};
            is_new = v_mask(upper) != 0;
            has_origin = true;
            open = ~open;
        }
        open = advance(s, &search, f, open, precise, turn < 3 || turn % 2, n);
        if (v_mask(open)) continue;
        if (precise) break;
        precise = true;
        open = ~open;
    }
    const vlimbs root =
        s->squared ? limbs_root(limbs_sum(limbs_product(origin, origin, n), search.offset, n), n)
                   : limbs_sum(origin, search.offset, n);
    put_numbers(s, s->offsets, casc_part_size(t), j, search.offset, t);
    put_numbers(s, s->roots, casc_part_size(t), j, root, t);
}

// ---- The vectors ----

// z[i]^2 is the product of all roots' distances from pole i, over that of the other poles'. They
// interlace, so their quotients keep the product in range.
CASC_INLINE void fit_z(const casc_secular_t* s, dim_t i, const casc_type_t* t)
{
    const int n = t->limbs;
    const vlimbs pole = numbers_from(s, s->poles, i, t), one = limbs_from(v_set(1));
    const vd own = v_min(lane_numbers(i), v_set((double)(s->k - 1)));
    vlimbs product = one, gap = one;
    for (dim_t j = -1; j < s->k; j++) {
        const vlimbs next =
            gap_between(s, number_at(s->poles, casc_min(j + 1, s->k - 1), t), pole, n);
        if (j >= 0) {
            const vlimbs offset = number_at(s->offsets, j, t);
            const vlimbs distance = limbs_sum(offset.limb[0][0] < 0 ? next : gap, offset, n);
            product = limbs_product(
                product,
                limbs_quotient(distance, limbs_select((vl)(own == (double)j), one, gap, n), n), n);
        }
        gap = next;
    }
    const vlimbs z = limbs_root(product, n);
    const vl negative = (vl)(numbers_from(s, s->z, i, t).limb[0] < 0);
    put_numbers(s, s->z, casc_part_size(t), i, limbs_select(negative, limbs_negate(z, n), z, n), t);
}

// Writes the vectors in `entries`, scaled to a norm of 1, into the columns from j on.
CASC_INLINE void put_vectors(const casc_secular_t* s, dim_t j, const double* entries, char* to,
                             const casc_type_t* t)
{
    const int n = t->limbs;
    vd top = v_set(0);
    for (dim_t i = 0; i < s->k; i++)
        top = v_max(top, v_abs(v_load(entries + i * n * LANES)));
    const vd down = v_pow2(-v_exponent(top));
    vlimbs squares = limbs_from(v_set(0));
    for (dim_t i = 0; i < s->k; i++) {
        const vlimbs x = limbs_scale(limbs_load(entries + i * n * LANES, LANES, n), down, n);
        squares = limbs_sum(squares, limbs_product(x, x, n), n);
    }
    const vlimbs factor = limbs_quotient(limbs_from(down), limbs_root(squares, n), n);
    for (dim_t i = 0; i < s->k; i++) {
        const vlimbs x = limbs_product(limbs_load(entries + i * n * LANES, LANES, n), factor, n);
        put_numbers(s, to + s->places[i] * casc_part_size(t), s->cs, j,
                    limbs_select((vl)(v_abs(x.limb[0]) < tiny_of(t)), limbs_from(v_set(0)), x, n),
                    t);
    }
}

// A right vector has z[i] over the distance of pole i from its root. The left one has those times
// the poles, and -1 for the first pole, which is zero.
CASC_INLINE void form_vectors(const casc_secular_t* s, dim_t j, double* scratch,
                              const casc_type_t* t)
{
    const int n = t->limbs;
    const vlimbs back = limbs_negate(numbers_from(s, s->offsets, j, t), n);
    const vlimbs origin = limbs_select((vl)(back.limb[0] > 0), numbers_from(s, s->poles, j + 1, t),
                                       numbers_from(s, s->poles, j, t), n);
    for (int left = 0; left <= (s->left != NULL); left++) {
        for (dim_t i = 0; i < s->k; i++) {
            double* at = scratch + i * n * LANES;
            const vlimbs pole = number_at(s->poles, i, t);
            vlimbs entry = limbs_from(v_set(-1));
            if (!left)
                entry = limbs_quotient(number_at(s->z, i, t),
                                       limbs_sum(gap_between(s, pole, origin, n), back, n), n);
            else if (i > 0)
                entry = limbs_product(pole, limbs_load(at, LANES, n), n);
            limbs_store(at, LANES, entry, n);
        }
        put_vectors(s, j, scratch, left ? s->left : s->right, t);
    }
}

// `scratch` holds a vector of limbs for each pole.
CASC_INLINE void secular(const casc_secular_t* s, dim_t first, double* scratch,
                         const casc_type_t* t)
{
    for (dim_t j = first; j < casc_min(first + CASC_MARGIN, s->k); j += LANES) {
        if (s->step == CASC_FIND_ROOTS)
            find_roots(s, j, scratch, t);
        else if (s->step == CASC_FIT_Z)
            fit_z(s, j, t);
        else
            form_vectors(s, j, scratch, t);
    }
}

#endif
