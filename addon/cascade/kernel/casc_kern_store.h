// The kernel that writes C: the one place that knows its strides, its triangle, alpha and beta.
//
// An entry is first updated in plain limbs. If that gives Inf or NaN, the entry is done again with
// wide numbers, which tell a true overflow from an intermediate one.
#ifndef CASC_KERN_STORE_H
#define CASC_KERN_STORE_H

#include "casc_kern_update.h"

// One vector of rows in one column of C. Only the lanes in `lanes` may be touched.
typedef struct {
    dim_t i, j;
    unsigned lanes;
} slot_t;

CASC_INLINE const double* slot_sums(const casc_tile_t* tile, slot_t slot)
{
    return tile->sums + (slot.j - tile->at.j) * tile->ld + (slot.i - tile->at.i);
}

CASC_INLINE vd slot_exponents(const casc_tile_t* tile, slot_t slot)
{
    return v_load(tile->row_exp + (slot.i - tile->at.i)) + tile->col_exp[slot.j - tile->at.j];
}

// ---- Plain limbs ----

// A slot's sums, scaled. A scale that is no normal double becomes NaN, which leads to the wide
// path; so does one that could bring underflow to a type whose bound has no room for that.
CASC_INLINE vlimbs plain_sums(const casc_tile_t* tile, slot_t slot, const casc_type_t* t)
{
    const vlimbs x = limbs_load(slot_sums(tile, slot), tile->plane, t->limbs);
    if (!tile->row_exp) return x;
    const vd exp = slot_exponents(tile, slot);
    vl refused = (vl)(v_abs(exp) > 1022);
    if (t->max_exponent > DBL_MAX_EXP) refused |= (vl)(v_pow2(exp) < t->smallest * t->smallest);
    return limbs_scale(x, (vd)((vl)v_pow2(exp) | refused), t->limbs);
}

// The usual case, with no call and no mask in the loop: the first `rows` of each column are whole
// vectors. Stops at the first slot that is not finite, and returns it.
CASC_INLINE slot_t store_whole_vectors(const casc_matrix_t* c, const casc_tile_t* given, dim_t rows,
                                       plain_update_t u, ptrdiff_t strands, const casc_type_t* t)
{
    const casc_tile_t tile = *given;
    const casc_rect_t at = tile.at;
    const casc_line_t column = casc_down(*c, 0, at.j);
    const ptrdiff_t stride = even_stride(column, t), cs = c->cs;
    char* first = address_in(column, at.i, t);
    for (dim_t j = 0; j < at.n; j++) {
        for (dim_t i = 0; i < rows; i += strands * LANES) {
            char* to = first + j * cs + i * stride;
            vlimbs x[CASC_STRANDS], old[CASC_STRANDS];
            CASC_UNROLL
            for (ptrdiff_t v = 0; v < strands; v++) {
                old[v] = x[v] = plain_times(
                    u.alpha, plain_sums(&tile, (slot_t){at.i + i + v * LANES, at.j + j, 0}, t), t);
                if (u.beta)
                    old[v] = plain_times(
                        u.beta, plain_of(load_words(to + v * LANES * stride, stride, t->words), t),
                        t);
            }
            vl finite = ~(vl){0};
            CASC_UNROLL
            for (ptrdiff_t v = 0; v < strands; v++) {
                x[v] = plain_sum(u, x[v], old[v], t->limbs);
                finite &= v_finite(limbs_witness(x[v], t->limbs));
            }
            if (v_mask(finite) != ALL_LANES) return (slot_t){at.i + i, at.j + j, 0};
            CASC_UNROLL
            for (ptrdiff_t v = 0; v < strands; v++)
                store_words(to + v * LANES * stride, stride, words_of_plain(x[v], t), t->words);
        }
    }
    return (slot_t){at.i, at.j + at.n, 0};
}

// Stores the lanes of a slot that come out finite, and returns the others.
CASC_INLINE unsigned store_plain(const casc_matrix_t* c, const casc_tile_t* tile, plain_update_t u,
                                 slot_t slot, const casc_type_t* t)
{
    const casc_line_t column = casc_down(*c, 0, slot.j);
    vlimbs x = plain_times(u.alpha, plain_sums(tile, slot, t), t), old = x;
    if (u.beta)
        old = plain_times(u.beta, plain_of(load_lanes(column, slot.i, slot.lanes, t), t), t);
    x = plain_sum(u, x, old, t->limbs);
    unsigned left = slot.lanes & ~finite_lanes(x, t->limbs);
    if (c->type->is_complex) left = casc_whole_elements(left);
    store_lanes(column, slot.i, slot.lanes & ~left, words_of_plain(x, t), t);
    return left;
}

// ---- Wide numbers ----

CASC_INLINE vwide wide_sums(const casc_tile_t* tile, slot_t slot)
{
    const double* at = slot_sums(tile, slot);
    const vlimbs x = limbs_load(at, tile->plane, tile->limbs);
    if (tile->wide)
        return wide_from(x, v_load(at + tile->limbs * tile->plane),
                         v_load(at + (tile->limbs + 1) * tile->plane));
    const vd exp = tile->row_exp ? slot_exponents(tile, slot) : v_set(0);
    return wide_from(x, exp, v_keep((vl)(exp > 0.5 * CASC_EXP_SPECIAL), v_set(NAN)));
}

// Puts the entries of a slot whose sums are not finite in the tile's set, and returns their lanes.
CASC_INLINE unsigned defer_overflows(const casc_matrix_t* c, const casc_tile_t* tile, slot_t slot,
                                     int n)
{
    const casc_set_t* set = tile->overflowed;
    unsigned lanes =
        ALL_LANES & ~finite_lanes(limbs_load(slot_sums(tile, slot), tile->plane, n), n);
    if (c->type->is_complex) lanes = casc_whole_elements(lanes);
    lanes &= slot.lanes;
    const dim_t row = slot.i - set->i0;
    set->bits[(slot.j - set->j0) * set->ld + row / 8] |= (uint8_t)(lanes << row % 8);
    return lanes;
}

CASC_OUTLINED void update_wide(const casc_update_t* u, const casc_tile_t* tile,
                               const wide_scalar_t scalars[2], slot_t slot)
{
    const casc_line_t column = casc_down(u->c, 0, slot.j);
    vwide sum = wide_times(&scalars[0], wide_sums(tile, slot));
    if (!u->beta.is_zero)
        sum = wide_add(sum,
                       wide_times(&scalars[1], load_wide(column, slot.i, slot.lanes, u->c.type)));
    store_wide(column, slot.i, slot.lanes, sum, u->c.type);
}

// ---- A tile ----

// The lanes of the rows from i on that lie in [first, end) and in the update's subset.
CASC_INLINE unsigned slot_lanes(const casc_update_t* u, dim_t i, dim_t j, dim_t first, dim_t end)
{
    unsigned lanes = lanes_within(i, first, end);
    if (u->subset.bits) lanes &= casc_set_rows(&u->subset, i, j) ^ (u->complement ? ALL_LANES : 0);
    return lanes;
}

CASC_INLINE void clear_imaginary_diagonal(const casc_matrix_t* c, casc_rect_t at,
                                          const casc_type_t* t)
{
    for (dim_t j = at.j; j < at.j + at.n; j++) {
        const dim_t i = 2 * (j + c->diagonal) + 1;
        if (i >= at.i && i < at.i + at.m)
            memset(address_in(casc_down(*c, 0, j), i, t), 0, (size_t)casc_part_size(t));
    }
}

// Stores the slots that store_whole_vectors has left. That has done the first `rows` of each column
// before stop.j, and the rows above stop.i of that column. Returns whether any entry went to the
// tile's set of overflows.
CASC_INLINE bool store_the_rest(const casc_update_t* update, const casc_tile_t* tile,
                                const plain_update_t* plain, dim_t rows, slot_t stop,
                                const casc_type_t* t)
{
    wide_scalar_t scalars[2];
    bool wide_ready = false, overflowed = false;
    const casc_rect_t at = tile->at;
    for (dim_t j = at.j; j < at.j + at.n; j++) {
        dim_t first = j < stop.j ? at.i + rows : j == stop.j ? stop.i : at.i, end = at.i + at.m;
        casc_output_rows(update, j, &first, &end);
        for (dim_t i = at.i + ((first - at.i) & -LANES); i < end; i += LANES) {
            slot_t slot = {i, j, slot_lanes(update, i, j, first, end)};
            if (slot.lanes && !tile->wide)
                slot.lanes = store_plain(&update->c, tile, *plain, slot, t);
            if (slot.lanes && tile->overflowed) {
                const unsigned deferred = defer_overflows(&update->c, tile, slot, t->limbs);
                overflowed |= deferred != 0;
                slot.lanes &= ~deferred;
            }
            if (!slot.lanes) continue;
            for (int s = 0; s < 2 && !wide_ready; s++)
                wide_scalar(&scalars[s], s ? &update->beta : &update->alpha, t);
            wide_ready = true;
            update_wide(update, tile, scalars, slot);
        }
    }
    return overflowed;
}

typedef bool store_rest_fn(const casc_update_t* update, const casc_tile_t* tile,
                           const plain_update_t* plain, dim_t rows, slot_t stop);

// Whether all of a rectangle is to be updated.
CASC_INLINE bool is_solid(const casc_update_t* update, casc_rect_t at)
{
    dim_t first = at.i, end = at.i + at.m;
    casc_output_rows(update, at.j, &first, &end);
    casc_output_rows(update, at.j + at.n - 1, &first, &end);
    return end - first == at.m && !update->subset.bits;
}

// C := beta*C + alpha*tile. `rest` is the type's store_the_rest, and this returns what that does.
CASC_INLINE bool store_tile(const casc_update_t* update, const casc_tile_t* tile,
                            store_rest_fn* rest, const casc_type_t* t)
{
    const casc_matrix_t* c = &update->c;
    const casc_rect_t at = tile->at;
    plain_scalar_t scalars[2];
    const plain_update_t plain = plain_update(update, scalars, t);
    const bool whole =
        !tile->wide && even_stride(casc_down(*c, 0, at.j), t) && is_solid(update, at);
    const dim_t rows = whole ? at.m & -LANES : 0;
    // More than two limbs keep the CPU busy without a second strand. Every block of k after the
    // first has beta = 1, and most callers have alpha = 1.
    const slot_t stop =
        t->words != 2 || t->limbs > 2 || rows % ((ptrdiff_t)CASC_STRANDS * LANES)
            ? store_whole_vectors(c, tile, rows, plain, 1, t)
        : plain.alpha == &plain_one && plain.beta == &plain_one
            ? store_whole_vectors(c, tile, rows, (plain_update_t){&plain_one, &plain_one},
                                  CASC_STRANDS, t)
            : store_whole_vectors(c, tile, rows, plain, CASC_STRANDS, t);
    const bool overflowed =
        (rows < at.m || stop.j < at.j + at.n) && rest(update, tile, &plain, rows, stop);
    if (c->hermitian) clear_imaginary_diagonal(c, at, t);
    return overflowed;
}

#endif
