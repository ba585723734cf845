// Plane rotations of two vectors.
#ifndef CASC_KERN_ROTATE_H
#define CASC_KERN_ROTATE_H

#include "casc_kern_update.h"

CASC_OUTLINED void rotate_wide(const casc_rotate_t* r, dim_t i, unsigned lanes,
                               const casc_type_t* t)
{
    const vwide c = wide_number(r->c, t), s = wide_number(r->s, t),
                x = load_wide(r->x, i, lanes, t), y = load_wide(r->y, i, lanes, t);
    store_wide(r->x, i, lanes, wide_add(wide_mul(c, x), wide_mul(s, y)), t);
    store_wide(r->y, i, lanes, wide_add(wide_mul(c, y), wide_mul(wide_signed(s, v_set(-1)), x)), t);
}

CASC_INLINE void rotate(const casc_rotate_t* given, const casc_type_t* t)
{
    const casc_rotate_t r = *given;
    const int n = t->limbs;
    const vlimbs c = plain_number(r.c, t), s = plain_number(r.s, t);
    for (dim_t i = 0; i < r.count; i += LANES) {
        const unsigned lanes = lanes_before(i, r.count);
        const vlimbs x = plain_of(load_lanes(r.x, i, lanes, t), t),
                     y = plain_of(load_lanes(r.y, i, lanes, t), t),
                     new_x = limbs_sum(limbs_product(c, x, n), limbs_product(s, y, n), n),
                     new_y = limbs_sum(limbs_product(c, y, n),
                                       limbs_negate(limbs_product(s, x, n), n), n);
        const unsigned left = lanes & ~(finite_lanes(new_x, n) & finite_lanes(new_y, n));
        store_lanes(r.x, i, lanes & ~left, words_of_plain(new_x, t), t);
        store_lanes(r.y, i, lanes & ~left, words_of_plain(new_y, t), t);
        if (left) rotate_wide(given, i, left, t);
    }
}

#endif
