// trsm's division of a column of FP64x2 entries, real or complex, by one element of the diagonal.
#ifndef CASC_KERN_DIVIDE_H
#define CASC_KERN_DIVIDE_H

#include "casc_kern_store.h"

// z / d = z conj(d) / |d|^2.
CASC_KERNEL void divide_wide(const casc_output_t* column, slot_t slot,
                             const wide_scalar_t* conjugate, const vwide* divisor)
{
    vwide x = wide_from_dd(load_slot(column, slot));
    if (!conjugate->is_real) x = wide_normalise(wide_times(conjugate, x));
    store_slot(column, slot, wide_to_dd(wide_normalise(wide_div(x, *divisor))));
}

CASC_INLINE vl is_moderate(vd x)
{
    return (vl)(v_abs(x) > 0x1p-400) & (vl)(v_abs(x) < 0x1p400);
}

CASC_KERNEL void kernel_divide(const casc_output_t* column, dim_t m, const casc_scalar_t* divisor)
{
    wide_scalar_t conjugate;
    wide_scalar_init(&conjugate, divisor, CASC_FP64X2);
    vwide wide = conjugate.real;
    if (!divisor->is_real) {
        wide = wide_normalise(
            wide_add(wide_mul(wide, wide), wide_mul(conjugate.imag, conjugate.imag)));
        conjugate.imag = wide_negate(conjugate.imag);
    }
    const vdd plain = two_sum(v_set(divisor->real[0]), v_set(divisor->real[1]));
    const bool may_be_plain = divisor->is_real && v_mask(is_moderate(plain.hi));
    for (dim_t i = 0; i < m; i += LANES) {
        slot_t slot = {i, 0, ALL_LANES >> casc_max(i + LANES - m, 0)};
        if (may_be_plain) {
            const vdd x = dd_normalise(load_slot(column, slot));
            const unsigned lanes = v_mask(is_moderate(x.hi) | (vl)(x.hi == 0)) & slot.lanes;
            store_slot(column, (slot_t){i, 0, lanes}, dd_div(x, plain));
            slot.lanes &= ~lanes;
        }
        if (slot.lanes) divide_wide(column, slot, &conjugate, &wide);
    }
}

#endif
