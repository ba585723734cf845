// alpha*x + beta*y on vectors of entries, real or complex: in plain limbs, and with wide numbers.
// A complex entry has two lanes, the real part first.
#ifndef CASC_KERN_UPDATE_H
#define CASC_KERN_UPDATE_H

#include "casc_kernels.h"
#include "casc_codec.h"

// `even` in the real lanes, and `odd` in the imaginary ones.
CASC_INLINE vd by_part(double even, double odd)
{
    vd x = {0};
    CASC_UNROLL
    for (int l = 0; l < LANES; l++)
        x[l] = l & 1 ? odd : even;
    return x;
}

CASC_INLINE vd imaginary_signs(const casc_scalar_t* s)
{
    return by_part(-1, 1) * (s->conj ? -1 : 1);
}

// ---- Plain limbs ----

// One real number in every lane.
CASC_INLINE vlimbs plain_number(const void* number, const casc_type_t* t)
{
    return plain_of(limbs_broadcast(number, 1, t->words), t);
}

// (x + iy) z = x z + y (-1, 1) (z with its parts exchanged). `imag` carries those signs.
typedef struct {
    vlimbs real, imag;
    bool is_one, is_real;
} plain_scalar_t;

static const plain_scalar_t plain_one = {.is_one = true};

CASC_INLINE const plain_scalar_t* plain_scalar(plain_scalar_t* room, const casc_scalar_t* s,
                                               const casc_type_t* t)
{
    if (s->is_one) return &plain_one;
    room->real = plain_number(s->at, t);
    room->is_one = false;
    room->is_real = s->is_real;
    if (!s->is_real)
        room->imag =
            limbs_scale(plain_number(s->at + casc_part_size(t), t), imaginary_signs(s), t->limbs);
    return room;
}

CASC_INLINE vlimbs plain_times(const plain_scalar_t* s, vlimbs x, const casc_type_t* t)
{
    if (s->is_one) return x;
    const int n = t->limbs;
    const vlimbs straight = limbs_product(s->real, x, n);
    if (s->is_real) return straight;
    return limbs_sum(straight, limbs_product(s->imag, limbs_exchange(x, 1, n), n), n);
}

// A null `beta` stands for zero.
typedef struct {
    const plain_scalar_t *alpha, *beta;
} plain_update_t;

CASC_INLINE plain_update_t plain_update(const casc_update_t* update, plain_scalar_t room[2],
                                        const casc_type_t* t)
{
    return (plain_update_t){plain_scalar(&room[0], &update->alpha, t),
                            update->beta.is_zero ? NULL : plain_scalar(&room[1], &update->beta, t)};
}

// The last step of an update, given alpha*x and beta*y.
CASC_INLINE vlimbs plain_sum(plain_update_t u, vlimbs x, vlimbs y, int n)
{
    // Scaling may have rounded a subnormal limb up to a tie, so x is normalised again either way.
    return u.beta ? limbs_sum(x, y, n) : limbs_tidy(x, n);
}

CASC_INLINE unsigned finite_lanes(vlimbs x, int n)
{
    return v_mask(v_finite(limbs_witness(x, n)));
}

// The size below which an element of a unit vector becomes zero.
CASC_INLINE double tiny_of(const casc_type_t* t)
{
    return casc_pow2((int)casc_tiny_exponent(t->bits));
}

// ---- Wide numbers ----

typedef struct {
    vwide real, imag;
    bool is_one, is_real;
} wide_scalar_t;

CASC_OUTLINED vwide wide_number(const void* number, const casc_type_t* t)
{
    return load_wide((casc_line_t){(char*)number, 0, false}, 0, ALL_LANES, t);
}

CASC_OUTLINED void wide_scalar(wide_scalar_t* w, const casc_scalar_t* s, const casc_type_t* t)
{
    w->is_one = s->is_one;
    w->is_real = s->is_real;
    w->real = wide_number(s->at, t);
    if (!s->is_real)
        w->imag = wide_signed(wide_number(s->at + casc_part_size(t), t), imaginary_signs(s));
}

CASC_OUTLINED vwide wide_times(const wide_scalar_t* s, vwide x)
{
    if (s->is_one) return x;
    const vwide straight = wide_mul(s->real, x);
    return s->is_real ? straight : wide_add(straight, wide_mul(s->imag, wide_exchange(x, 1)));
}

#endif
