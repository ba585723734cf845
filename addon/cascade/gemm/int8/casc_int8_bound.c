// The int8 engine's precision and its error.
#include "casc_int8.h"
#include "casc_moduli.h"

// With 116 bits for FP64x2, a dense entry passes the test once |A||B| is 2^-11 / sqrt(k) of the
// norms, and the product fits 31 moduli of one byte or 18 of two. Below the depth SHALLOW the
// cascade's splits of a pair are wider, and this engine takes more bits to keep up.
enum { SHALLOW = 128, SHALLOW_MARGIN = 4 };

// Integers of fewer bits would gain on their norm by rounding, and save next to nothing.
enum { MIN_BITS = 34 };

// Rounding moves an element by at most 1/2 + 2^-21 units (cut_panel).
#define ROUNDING 0.501

// Bytes make the cheaper products, while their moduli are large. Two bytes take fewer moduli, and
// so make the cheaper conversions, and two real products of a complex one where bytes make three.
// The product is exact with either.
static casc_plan_t with_faster_moduli(const casc_call_t* call, const casc_product_t* product,
                                      casc_plan_t plan)
{
    // By Cauchy and Schwarz no entry exceeds the product of the norms.
    const int bits = plan.bits[0] + plan.bits[1];
    plan.part_bytes = 2;
    plan.parts = casc_moduli_count(casc_moduli_kind(2, casc_complex_shift(product)), bits);
    if (bits > casc_moduli_reach(1) || !casc_residue_kernels(call->kernels, 1)) return plan;
    casc_plan_t in_bytes = plan;
    in_bytes.part_bytes = 1;
    in_bytes.parts = casc_moduli_count(CASC_BYTES, bits);
    return casc_int8_cost(call, product, &plan) < casc_int8_cost(call, product, &in_bytes)
               ? plan
               : in_bytes;
}

casc_plan_t casc_int8_plan(const casc_call_t* call, const casc_product_t* product,
                           const int widths[2], int level)
{
    const casc_type_t* type = product->update.c.type;
    const int margin =
        type->margin + (product->k < SHALLOW && type->limbs == 2 ? SHALLOW_MARGIN : 0);
    // A level adds 7 bits to the product: about one more modulus of a byte.
    const int full = casc_bound_bits(call, product) + 7 * level / 2 + margin;
    casc_plan_t plan = {.depth = product->k};
    for (int which = 0; which < 2; which++) {
        plan.exact[which] = widths[which] <= full;
        plan.bits[which] = (int)casc_max(casc_min(widths[which], full), MIN_BITS);
        if (casc_int8_words(&plan, which) > CASC_MAX_WORDS) return (casc_plan_t){0};
    }
    const int bits = plan.bits[0] + plan.bits[1];
    // Products grow with the bits, and conversions with their square.
    plan.work = 4 * bits / 232.0 * sqrt(bits / 232.0);
    return with_faster_moduli(call, product, plan);
}

// Each rounding of an element of A meets an element of B, and at most `terms` of those add up to at
// most sqrt(terms) times their norm. Likewise for B. With 2^24 terms or fewer and MIN_BITS or more,
// the products of two roundings add less than 2^-22 of that.
double casc_int8_error(const casc_plan_t* plan, double terms)
{
    double unit = 0;
    for (int which = 0; which < 2; which++)
        if (!plan->exact[which]) unit += casc_pow2(-plan->bits[which]);
    return ROUNDING * CASC_NORM_ALLOWANCE * unit * sqrt(terms);
}

// Each factor of a term then has a relative error of half the budget, less a trifle for their
// product.
double casc_int8_floor(const casc_plan_t* plan, int which, double budget)
{
    return plan->exact[which] ? 0
                              : ROUNDING * casc_pow2(-plan->bits[which]) * (2 + budget) / budget;
}
