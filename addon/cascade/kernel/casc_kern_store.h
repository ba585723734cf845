// Kernels that write C: the one place that knows its strides, its triangle, alpha and beta.
//
// An FP64x2 entry is first updated in plain double-double arithmetic. If that gives Inf or NaN, the
// entry is done again with wide numbers, which tell a true overflow from an intermediate one.
#ifndef CASC_KERN_STORE_H
#define CASC_KERN_STORE_H

#include "casc_quad.h"
#include "casc_kernels.h"

// One vector of rows in one column of C. Only the lanes in `lanes` may be touched.
typedef struct {
    dim_t i, j;
    unsigned lanes;
} slot_t;

CASC_INLINE char* entry_address(const casc_output_t* c, dim_t i, dim_t j)
{
    char* column = c->base + j * c->cs;
    return c->is_complex ? column + (i >> 1) * c->rs + (i & 1) * (ptrdiff_t)sizeof(ddouble_t)
                         : column + i * c->rs;
}

// The bytes from each row to the next, or zero if they vary.
CASC_INLINE ptrdiff_t even_row_stride(const casc_output_t* c)
{
    return !c->is_complex ? c->rs : c->rs == sizeof(ddcomplex_t) ? (ptrdiff_t)sizeof(ddouble_t) : 0;
}

CASC_INLINE vdd load_slot(const casc_output_t* c, slot_t slot)
{
    const ptrdiff_t stride = even_row_stride(c);
    if (slot.lanes == ALL_LANES && stride)
        return v_load_pairs(entry_address(c, slot.i, slot.j), stride);
    ddouble_t some[LANES] = {{0, 0}};
    for (int l = 0; l < LANES; l++)
        if (slot.lanes >> l & 1)
            memcpy(&some[l], entry_address(c, slot.i + l, slot.j), sizeof some[l]);
    return v_load_pairs((const char*)some, sizeof some[0]);
}

CASC_INLINE void store_slot(const casc_output_t* c, slot_t slot, vdd x)
{
    const ptrdiff_t stride = even_row_stride(c);
    if (slot.lanes == ALL_LANES && stride) {
        v_store_pairs(entry_address(c, slot.i, slot.j), stride, x);
        return;
    }
    ddouble_t some[LANES];
    v_store_pairs((char*)some, sizeof some[0], x);
    for (int l = 0; l < LANES; l++)
        if (slot.lanes >> l & 1)
            memcpy(entry_address(c, slot.i + l, slot.j), &some[l], sizeof some[l]);
}

// -1 in the real lanes and 1 in the imaginary ones: (x + iy) z = x z + y (these * swapped z).
CASC_INLINE vd rotation_signs(void)
{
    vd signs = {0};
    CASC_UNROLL
    for (int l = 0; l < LANES; l++)
        signs[l] = l & 1 ? 1 : -1;
    return signs;
}

// ---- Plain double-double ----

typedef struct {
    vdd real, imag; // imag carries the rotation signs
    bool is_one, is_real;
} plain_scalar_t;

CASC_INLINE const plain_scalar_t* plain_scalar_init(plain_scalar_t* p, const casc_scalar_t* s)
{
    const vd signs = rotation_signs();
    p->real = dd_normalise((vdd){v_set(s->real[0]), v_set(s->real[1])});
    p->imag = dd_normalise((vdd){v_mul(v_set(s->imag[0]), signs), v_mul(v_set(s->imag[1]), signs)});
    p->is_one = false;
    p->is_real = s->is_real;
    return p;
}

CASC_INLINE vdd plain_times(const plain_scalar_t* s, vdd x)
{
    if (s->is_one) return x;
    const vdd straight = dd_mul(s->real, x);
    if (s->is_real) return straight;
    return dd_add(straight, dd_mul(s->imag, (vdd){v_swap_pairs(x.hi), v_swap_pairs(x.lo)}));
}

// ---- Wide numbers ----

typedef struct {
    vwide real, imag;
    bool is_one, is_real;
} wide_scalar_t;

CASC_INLINE vwide wide_from_words(vdd words, casc_type_t type)
{
    return type == CASC_FP128 ? wide_from_quad(words) : wide_from_dd(words);
}

CASC_KERNEL void wide_scalar_init(wide_scalar_t* w, const casc_scalar_t* s, casc_type_t type)
{
    const vd signs = rotation_signs();
    w->is_one = s->is_one;
    w->is_real = s->is_real;
    w->real = wide_from_words((vdd){v_set(s->real[0]), v_set(s->real[1])}, type);
    if (!s->is_real)
        w->imag =
            wide_from_dd((vdd){v_mul(v_set(s->imag[0]), signs), v_mul(v_set(s->imag[1]), signs)});
}

CASC_INLINE vwide wide_times(const wide_scalar_t* s, vwide x)
{
    if (s->is_one) return x;
    const vwide straight = wide_mul(s->real, x);
    return s->is_real ? straight : wide_add(straight, wide_mul(s->imag, wide_swap_pairs(x)));
}

// ---- A tile ----

typedef struct {
    const casc_update_t* update;
    const casc_tile_t* tile;
    bool wide_ready, overflowed;
    wide_scalar_t alpha, beta;
} store_t;

CASC_INLINE const double* slot_sums(const casc_tile_t* tile, slot_t slot)
{
    return tile->sums + (slot.j - tile->at.j) * tile->ld + (slot.i - tile->at.i);
}

CASC_INLINE vd slot_exponents(const casc_tile_t* tile, slot_t slot)
{
    return v_load(tile->row_exp + (slot.i - tile->at.i)) + tile->col_exp[slot.j - tile->at.j];
}

CASC_INLINE vwide wide_sums(const casc_tile_t* tile, slot_t slot)
{
    const double* at = slot_sums(tile, slot);
    const vtriple x = triple_load(at, tile->plane, tile->limbs);
    if (tile->wide)
        return wide_rescale(x, v_load(at + tile->limbs * tile->plane),
                            v_load(at + (tile->limbs + 1) * tile->plane));
    const vd exp = tile->row_exp ? slot_exponents(tile, slot) : v_set(0);
    return wide_rescale(x, exp, v_keep((vl)(exp > 0.5 * CASC_EXP_SPECIAL), v_set(NAN)));
}

// Takes the entries whose sums are not finite out of a slot, and puts them in the tile's set.
CASC_INLINE unsigned defer_overflows(store_t* s, slot_t slot)
{
    const casc_set_t* set = s->tile->overflowed;
    const vtriple x = triple_load(slot_sums(s->tile, slot), s->tile->plane, 2);
    unsigned lanes = v_mask(~(v_finite(x.hi) & v_finite(x.mid)));
    if (s->update->c.is_complex) lanes = casc_whole_elements(lanes);
    lanes &= slot.lanes;
    const dim_t row = slot.i - set->i0;
    set->bits[(slot.j - set->j0) * set->ld + row / 8] |= (uint8_t)(lanes << row % 8);
    s->overflowed |= lanes != 0;
    return slot.lanes & ~lanes;
}

// Updates a slot with wide numbers. Lanes in `settled` take their value from `plain` instead.
CASC_KERNEL void store_wide(store_t* s, slot_t slot, const vdd* plain, const vl* settled)
{
    const casc_update_t* u = s->update;
    if (s->tile->overflowed) slot.lanes = defer_overflows(s, slot);
    if (!slot.lanes) return;
    if (!s->wide_ready) {
        wide_scalar_init(&s->alpha, &u->alpha, u->c.type);
        wide_scalar_init(&s->beta, &u->beta, u->c.type);
        s->wide_ready = true;
    }
    vwide sum = wide_times(&s->alpha, wide_sums(s->tile, slot));
    if (!u->beta.is_zero)
        sum =
            wide_add(sum, wide_times(&s->beta, wide_from_words(load_slot(&u->c, slot), u->c.type)));
    sum = wide_normalise(sum);
    vdd words = u->c.type == CASC_FP128 ? wide_to_quad(sum) : wide_to_dd(sum);
    if (plain)
        words =
            (vdd){v_select(*settled, plain->hi, words.hi), v_select(*settled, plain->lo, words.lo)};
    store_slot(&u->c, slot, words);
}

// The scalars of a tile in plain form. A null `beta` stands for zero.
typedef struct {
    const plain_scalar_t *alpha, *beta;
} plain_update_t;

static const plain_scalar_t plain_one = {.is_one = true};

CASC_INLINE plain_update_t plain_update(const casc_update_t* update, plain_scalar_t room[2])
{
    const casc_scalar_t *alpha = &update->alpha, *beta = &update->beta;
    return (plain_update_t){alpha->is_one ? &plain_one : plain_scalar_init(&room[0], alpha),
                            beta->is_zero  ? NULL
                            : beta->is_one ? &plain_one
                                           : plain_scalar_init(&room[1], beta)};
}

// A vector of sums times 2^exp. A scale that is no normal double becomes NaN, which leads to the
// wide path.
CASC_INLINE vdd plain_scaled(vdd x, vd exp)
{
    const vd scale = (vd)((vl)v_pow2(exp) | (vl)(v_abs(exp) > 1022));
    return (vdd){v_mul(x.hi, scale), v_mul(x.lo, scale)};
}

// The last step of an update, given alpha*x and beta*C. If its hi is Inf or NaN, so is its lo.
CASC_INLINE vdd plain_sum(plain_update_t u, vdd x, vdd old)
{
    // Scaling may have rounded a subnormal lo up to a tie, so x is normalised again either way.
    return u.beta ? dd_add(x, old) : ordered_two_sum(x.hi, x.lo);
}

CASC_INLINE void store_plain(store_t* s, plain_update_t u, slot_t slot)
{
    const casc_output_t* c = &s->update->c;
    const double* at = slot_sums(s->tile, slot);
    vdd x = dd_load(at, at + s->tile->plane);
    if (s->tile->row_exp) x = plain_scaled(x, slot_exponents(s->tile, slot));
    x = plain_sum(u, plain_times(u.alpha, x),
                  u.beta ? plain_times(u.beta, dd_normalise(load_slot(c, slot))) : x);
    const vl settled = v_finite(x.lo);
    if ((v_mask(settled) & slot.lanes) == slot.lanes) {
        store_slot(c, slot, x);
    } else {
        const vdd plain = x;
        const vl lanes = settled;
        store_wide(s, slot, &plain, &lanes);
    }
}

// The usual case, with no call and no mask in the loop: the first `rows` of each column are whole
// vectors. Stops at the first slot that is not finite, and returns it.
CASC_INLINE slot_t store_whole_vectors(const casc_output_t* c, const casc_tile_t* tile, dim_t rows,
                                       plain_update_t u, ptrdiff_t strands)
{
    const casc_rect_t at = tile->at;
    const ptrdiff_t stride = even_row_stride(c), cs = c->cs, ld = tile->ld, plane = tile->plane;
    const double *row_exp = tile->row_exp, *col_exp = tile->col_exp, *sums = tile->sums;
    char* first = entry_address(c, at.i, at.j);
    for (dim_t j = 0; j < at.n; j++) {
        for (dim_t i = 0; i < rows; i += strands * LANES) {
            char* to = first + j * cs + i * stride;
            vdd x[CASC_STRANDS], old[CASC_STRANDS];
            CASC_UNROLL
            for (ptrdiff_t v = 0; v < strands; v++) {
                x[v] =
                    dd_load(sums + j * ld + i + v * LANES, sums + j * ld + i + v * LANES + plane);
                if (row_exp)
                    x[v] = plain_scaled(x[v], v_load(row_exp + i + v * LANES) + col_exp[j]);
                x[v] = plain_times(u.alpha, x[v]);
                old[v] = u.beta ? plain_times(u.beta, dd_normalise(v_load_pairs(
                                                          to + v * LANES * stride, stride)))
                                : x[v];
            }
            vl finite = ~(vl){0};
            CASC_UNROLL
            for (ptrdiff_t v = 0; v < strands; v++) {
                x[v] = plain_sum(u, x[v], old[v]);
                finite &= v_finite(x[v].lo);
            }
            if (v_mask(finite) != ALL_LANES) return (slot_t){at.i + i, at.j + j, 0};
            CASC_UNROLL
            for (ptrdiff_t v = 0; v < strands; v++)
                v_store_pairs(to + v * LANES * stride, stride, x[v]);
        }
    }
    return (slot_t){at.i, at.j + at.n, 0};
}

// The lanes of the rows from i on that lie in [first, end) and in the update's subset.
CASC_INLINE unsigned slot_lanes(const casc_update_t* u, dim_t i, dim_t j, dim_t first, dim_t end)
{
    unsigned lanes = ALL_LANES;
    if (i < first) lanes &= ALL_LANES << (first - i);
    if (i + LANES > end) lanes &= ALL_LANES >> (i + LANES - end);
    if (u->subset.bits) lanes &= casc_set_rows(&u->subset, i, j) ^ (u->complement ? ALL_LANES : 0);
    return lanes;
}

CASC_INLINE void clear_imaginary_diagonal(const casc_update_t* u, casc_rect_t at)
{
    for (dim_t j = at.j; j < at.j + at.n; j++) {
        const dim_t i = 2 * (j + u->c.diagonal) + 1;
        if (i >= at.i && i < at.i + at.m) memset(entry_address(&u->c, i, j), 0, sizeof(ddouble_t));
    }
}

// Every slot but the first `rows` of the columns before `stop`, and those above it in its own.
CASC_KERNEL bool store_the_rest(const casc_update_t* update, const casc_tile_t* tile,
                                const plain_update_t* plain, dim_t rows, slot_t stop)
{
    store_t s;
    s.update = update;
    s.tile = tile;
    s.wide_ready = s.overflowed = false;
    const casc_rect_t at = tile->at;
    for (dim_t j = at.j; j < at.j + at.n; j++) {
        dim_t first = j < stop.j ? at.i + rows : j == stop.j ? stop.i : at.i, end = at.i + at.m;
        casc_output_rows(&update->c, j, &first, &end);
        for (dim_t i = at.i + ((first - at.i) & -LANES); i < end; i += LANES) {
            const slot_t slot = {i, j, slot_lanes(update, i, j, first, end)};
            if (slot.lanes && plain)
                store_plain(&s, *plain, slot);
            else if (slot.lanes)
                store_wide(&s, slot, NULL, NULL);
        }
    }
    return s.overflowed;
}

// Whether all of a rectangle is to be updated.
CASC_INLINE bool is_solid(const casc_update_t* update, casc_rect_t at)
{
    dim_t first = at.i, end = at.i + at.m;
    casc_output_rows(&update->c, at.j, &first, &end);
    casc_output_rows(&update->c, at.j + at.n - 1, &first, &end);
    return end - first == at.m && !update->subset.bits;
}

// C := beta*C + alpha*tile. Returns whether any entry went to the tile's set of overflows.
CASC_KERNEL bool kernel_store(const casc_update_t* update, const casc_tile_t* tile)
{
    const casc_rect_t at = tile->at;
    const bool is_plain = update->c.type != CASC_FP128 && !tile->wide;
    plain_scalar_t scalars[2];
    const plain_update_t plain =
        is_plain ? plain_update(update, scalars) : (plain_update_t){&plain_one, NULL};
    const dim_t rows =
        is_plain && even_row_stride(&update->c) && is_solid(update, at) ? at.m & -LANES : 0;
    // Every block of k after the first has beta = 1, and most callers have alpha = 1.
    const slot_t stop =
        rows % ((ptrdiff_t)CASC_STRANDS * LANES)
            ? store_whole_vectors(&update->c, tile, rows, plain, 1)
        : plain.alpha == &plain_one && plain.beta == &plain_one
            ? store_whole_vectors(&update->c, tile, rows, (plain_update_t){&plain_one, &plain_one},
                                  CASC_STRANDS)
            : store_whole_vectors(&update->c, tile, rows, plain, CASC_STRANDS);
    const bool overflowed = (rows < at.m || stop.j < at.j + at.n) &&
                            store_the_rest(update, tile, is_plain ? &plain : NULL, rows, stop);
    if (update->c.real_diagonal) clear_imaginary_diagonal(update, at);
    return overflowed;
}

#endif
