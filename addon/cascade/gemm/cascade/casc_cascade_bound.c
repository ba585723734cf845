// The cascade's split widths and its error.
//
// A scaled element is below 1. With s splits of w bits, split i < s - 1 is a multiple of 2^-(i+1)w.
// Each is rounded to nearest, so for i > 0 split i and tail i are at most 2^-iw / 2, up to a factor
// 1 + 2^-25 from limbs_cut, for which SLACK allows.
#include "casc_cascade.h"

#define SLACK (1 + 0x1p-20)

// MAX_DEPTH is the usual depth of a block. Six splits are MAX_SHORTFALL bits short of FP64x3's 156,
// and make that up by shorter blocks in a product whose k is below DEEP.
enum { MAX_DEPTH = 256, MAX_SHORTFALL = 5, DEEP = 384 };

// Bin j < s - 1 sums the products of splits i and j - i over the depth. All are multiples of
// 2^-(j+2)w. In that unit the two with a split 0 are at most 2^2w / 2 each (bin 0's one product is
// at most 2^2w), and the j - 1 others 2^2w / 4. So while the bound below is within 2^53, every
// partial sum is an integer that FP64 holds, in whatever order the microkernel adds.
int casc_split_bits(int splits, dim_t depth)
{
    const double terms = (double)depth * (1 + (double)casc_max(splits - 3, 0) / 4) * SLACK;
    return ilogb(0x1p53 / terms) / 2;
}

// The last bin sums split i of A times tail s - 1 - i of B, which completes the product. With h =
// 2^-(s-1)w / 2, the first and last of those are at most h and the others h / 2. A term carries two
// rounded factors and is itself rounded, and then passes at most s * depth additions, of which
// those of zeros are exact. One more unit covers flushed limbs, and the bins' share in assembly.
double casc_cascade_error(const casc_plan_t* plan, double terms)
{
    const double s = plan->parts, h = casc_pow2(-(plan->parts - 1) * plan->bits[0] - 1);
    const double roundings = s * fmin(terms, (double)plan->depth) + 4;
    return terms * h * (s + 2) / 2 * roundings * 0x1p-53 * SLACK;
}

// The error for each term is largest at full depth, and a term is at least the product of two
// floors.
double casc_cascade_floor(const casc_plan_t* plan, int which, double budget)
{
    (void)which;
    return sqrt(casc_cascade_error(plan, (double)plan->depth) / (double)plan->depth / budget);
}

casc_plan_t casc_cascade_plan(const casc_call_t* call, const casc_product_t* product,
                              const int widths[2], int level)
{
    (void)widths; // splits that a narrow operand leaves zero are skipped panel by panel
    const casc_ukr_t ukr = casc_ukr_query(call->cntx);
    // At full depth, s splits keep 22s + 19 bits on any data with |A||B| above 1/8 of the scales,
    // if the budget is 3 units for a term.
    const casc_type_t* type = product->update.c.type;
    const int bits = casc_bound_bits(call, product) + (int)ceil(log2(3 / type->sums_per_term));
    casc_plan_t plan = {.parts = (int)casc_max(casc_ceil_div(bits - 19, 22), 2) + level};
    if (level == 0 && bits <= 22 * CASC_MAX_SPLITS + 19 + MAX_SHORTFALL)
        plan.parts = (int)casc_min(plan.parts, CASC_MAX_SPLITS);
    if (plan.parts > CASC_MAX_SPLITS) return (casc_plan_t){0};
    plan.work = plan.parts * (plan.parts + 1) / 2.0;
    // Many splits with bits to spare spend some on visiting a costly C half as often. Those that
    // fall short need a large |A||B|, which only a deep product has; a shallow one takes shorter
    // blocks.
    const int spare = 22 * plan.parts + 19 - bits;
    dim_t deepest = casc_max(casc_min(ukr.kc, MAX_DEPTH), 16);
    if (plan.parts >= 5 && spare >= 10) deepest *= 2;
    if (spare < 0 && product->k < DEEP) deepest = casc_min(deepest, MAX_DEPTH / 4);
    // Blocks are as even as complex elements allow, which gives the splits all the bits they can
    // have.
    plan.depth = casc_min(casc_even_block(product->k, deepest, 8), product->k);
    plan.bits[0] = plan.bits[1] = casc_split_bits(plan.parts, plan.depth);
    return plan;
}
