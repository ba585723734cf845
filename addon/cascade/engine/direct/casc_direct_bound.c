// The direct engine's error bound and cost. casc_kern_direct.h derives the errors of single steps.
#include "casc_direct.h"

dim_t casc_direct_error(dim_t k, dim_t group)
{
    const dim_t g = casc_min(group, k);
    // Within a group: 13 on each product, and on the group's sum 4 for step j plus j + 2 for the
    // rounding of lo. The groups' sums add up to |A||B|.
    const dim_t within = g == 1 ? 6 : 13 + 6 * (g - 1) + (g * (g + 1) / 2 - 1);
    // dd_add costs 3 on all that came before. A group's lo is up to g + 2 times u, not 1, and is
    // rounded twice.
    const dim_t additions = (k - 1) >> __builtin_ctzll((unsigned long long)group);
    const dim_t between = additions == 0 ? 0 : 3 * additions + 2 * (g + 1);
    return within + between + 6 + 3;
}

dim_t casc_direct_group(dim_t k, dim_t bound_k)
{
    // The strict inequality leaves a unit for the terms of second order.
    dim_t group = CASC_DIRECT_MAX_GROUP;
    while (group > 0 && casc_direct_error(k, group) >= 4 * bound_k + 16)
        group /= 2;
    return group;
}

casc_direct_form_t casc_direct_form(const casc_product_t* product)
{
    const casc_direct_form_t plain = {false, 2, 2,
                                      casc_direct_group(product->k, casc_bound_depth(product))};
    if (plain.group == 0 || product->update.c.type == CASC_FP128)
        return casc_widened((casc_direct_form_t){.limbs = 3, .group = 8});
    return product->extreme ? casc_widened(plain) : plain;
}

double casc_direct_work(const casc_product_t* product)
{
    if (product->update.c.type == CASC_FP128) return 80;
    return 8 + (product->a.type != CASC_FP64) + (product->b.type != CASC_FP64);
}

casc_direct_costs_t casc_direct_costs(const casc_product_t* product)
{
    const bool quad = product->update.c.type == CASC_FP128;
    const double share = product->update.c.uplo == BLIS_DENSE ? 1 : 0.55;
    return (casc_direct_costs_t){share * casc_direct_work(product) *
                                     (casc_cpu_is_zen() ? 0.88 : 1.05),
                                 quad ? 160 : 28, share * (quad ? 200 : 40)};
}

double casc_direct_cost(const casc_call_t* call, const casc_product_t* product)
{
    const double m = (double)((product->m + call->kernels->lanes - 1) & -call->kernels->lanes);
    const double n = (double)product->n, k = (double)product->k;
    const casc_direct_costs_t costs = casc_direct_costs(product);
    return 1500 + (m + n) * k * costs.element + m * n * (k * costs.term + costs.entry);
}
