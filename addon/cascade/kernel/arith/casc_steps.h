// The steps of a sum of products in limbs. A step adds one product. A group is a run of steps that
// is summed loosely from zero, and then normalised and added to the total. Below, eps = 2^-53, p is
// the current product and S is the sum of |a||b| over the current group.
#ifndef CASC_STEPS_H
#define CASC_STEPS_H

#include "casc_limbs.h"

// Which kind of step a loop is compiled for. An FP64 operand has no lo, which saves an operation on
// pairs. A `careful` step normalises its product and its sum.
typedef struct {
    int limbs;
    bool a_has_lo, b_has_lo, careful;
} step_form_t;

CASC_INLINE step_form_t full_form(int limbs)
{
    return (step_form_t){limbs, true, true, false};
}

CASC_INLINE vd cross_terms(vdd a, vdd b, vd x, step_form_t form)
{
    if (form.b_has_lo) x = v_fma(a.hi, b.lo, x);
    return form.a_has_lo ? v_fma(a.lo, b.hi, x) : x;
}

// For pairs the error is 6 eps^2 |p| (see limbs_mul), and |lo| <= 3 eps |p|.
CASC_INLINE vlimbs first_step(vlimbs a, vlimbs b, step_form_t form)
{
    if (form.limbs > 2) return limbs_mul(a, b, form.limbs);
    const vdd head = two_product(a.limb[0], b.limb[0]);
    return limbs_from_dd(
        (vdd){head.hi, cross_terms(limbs_to_dd(a), limbs_to_dd(b), head.lo, form)});
}

// sum + a*b in ten operations. It is two_sum(sum.hi, p), except that one multiply-add forms
// a.hi*b.hi - taken, which is the product's error and two_sum's `p - taken` at once. That is below
// eps S + 2 eps |p|, so the four roundings up to `error` cost 4 eps^2 S + 12 eps^2 |p|, and
// dropping lo*lo costs eps^2 |p|. `error` is below eps S + 3 eps |p|, so after step j of a group
// |lo| <= (j + 2) eps S.
CASC_INLINE vdd next_pair(vdd sum, vdd a, vdd b, step_form_t form)
{
    const vd hi = sum.hi + v_mul(a.hi, b.hi);
    const vd taken = hi - sum.hi;
    const vd dropped = sum.hi - (hi - taken);
    const vd rest = cross_terms(a, b, v_fma(a.hi, b.hi, -taken), form);
    const vd error = rest + dropped;
    return (vdd){hi, sum.lo + error};
}

// Three limbs take 45 operations, and four take 112. Adding to zero gives what first_step does.
CASC_INLINE vlimbs next_step(vlimbs sum, vlimbs a, vlimbs b, step_form_t form)
{
    if (form.limbs > 2) return limbs_add(sum, limbs_mul(a, b, form.limbs), form.limbs);
    if (form.careful) return limbs_sum(sum, limbs_tidy(first_step(a, b, form), 2), 2);
    return limbs_from_dd(next_pair(limbs_to_dd(sum), limbs_to_dd(a), limbs_to_dd(b), form));
}

// A normalised total plus a group, whose first limb may have cancelled.
CASC_INLINE vlimbs add_group(vlimbs total, vlimbs group, int n)
{
    return n > 2 ? limbs_sum(total, limbs_normalise(group, n), n)
                 : limbs_normalise(limbs_add(total, group, n), n);
}

// add_group on sums in memory, which are not read if they are `fresh`.
CASC_INLINE void add_to_sums(double* sums, ptrdiff_t plane, vlimbs group, bool fresh, int n)
{
    const vlimbs total =
        fresh ? limbs_normalise(group, n) : add_group(limbs_load(sums, plane, n), group, n);
    limbs_store(sums, plane, total, n);
}

#endif
