// The direct engine's error bound, its choice of groups, and its cost. With eps = 2^-53, errors in
// n limbs are in units of eps^n, times the magnitudes that they come from. A pair is a number in
// two limbs.
#include "casc_direct.h"

// A product of normalised numbers (limbs_mul): limb j is at most size[j] eps^j of it.
static const double product_size[CASC_MAX_LIMBS] = {1, 3, 10, 36},
                    product_error[CASC_MAX_LIMBS + 1] = {0, 0, 6, 31, 142};

// Follows limbs_add on bounds of the limbs. size[j] covers limb j of both operands together, and
// grows by what is carried into it. Every sum errs by at most eps times its size. Returns the last
// limb's errors.
static double follow_addition(double size[CASC_MAX_LIMBS], int n)
{
    double carries[CASC_MAX_LIMBS], error = 0;
    for (int j = 0; j < n; j++) {
        double next = size[j];
        error = next;
        for (int c = 0; c < j; c++) {
            size[j] += carries[c];
            error += size[j];
            carries[c] = next;
            next = size[j];
        }
        carries[j] = next;
    }
    return error;
}

// The errors of a group of g steps, including what the group adds to the error of its addition to
// the total, if it `is_added`.
static double group_error(int limbs, dim_t g, bool is_added)
{
    // For pairs (casc_kern_direct.h): 13 on each product, and on the group's sum 4 for step j plus
    // j + 2 for the rounding of lo. That lo is up to g + 2 times eps, not 1, and is rounded twice
    // more, unless it is a single step, which is normalised first. (Kernels that do without that
    // err by 4 more, and never sum more terms than their bound counts.)
    if (limbs == 2)
        return (double)((g == 1 ? 6 : 13 + 6 * (g - 1) + (g * (g + 1) / 2 - 1)) +
                        (is_added && g > 1 ? 2 * (g + 1) : 0));
    // As if every product were there from the start. The group is normalised before it is added.
    double size[CASC_MAX_LIMBS], error = product_error[limbs];
    memcpy(size, product_size, sizeof size);
    for (dim_t step = 1; step < g; step++)
        error += follow_addition(size, limbs);
    return error;
}

double casc_direct_error(int limbs, dim_t k, dim_t group)
{
    // The groups' magnitudes add up to |A||B|. An addition of normalised numbers errs on all of
    // that.
    const dim_t additions = (k - 1) >> __builtin_ctzll((unsigned long long)group);
    const double addition = (1 << limbs) - 1;
    return group_error(limbs, casc_min(group, k), additions > 0) + addition * (double)additions +
           product_error[limbs] + addition;
}

dim_t casc_direct_group(const casc_type_t* type, int limbs, dim_t k, dim_t bound_k)
{
    // A type that is rounded from its limbs spends a unit of its bound on that. The strict
    // inequality leaves room for the terms of higher order.
    const bool rounds = type->words * type->precision != limbs * DBL_MANT_DIG;
    const double budget = (type->per_term * (double)bound_k + type->fixed - rounds) *
                          casc_pow2(limbs * DBL_MANT_DIG - (int)type->bits);
    dim_t group = CASC_DIRECT_MAX_GROUP;
    while (group > 0 && casc_direct_error(limbs, k, group) >= budget)
        group /= 2;
    return group;
}

// Adding up the lanes errs by no more than five further groups would. A short product takes single
// steps, whose errors leave k units of the bound, and adding up the lanes then takes at most k - 1
// of those.
dim_t casc_lane_group(const casc_kernels_t* kernels, const casc_type_t* type, dim_t k)
{
    const dim_t terms = casc_ceil_div(k, kernels->lanes) + (dim_t)5 * CASC_DIRECT_MAX_GROUP;
    return k < 64 ? 1 : casc_max(casc_direct_group(type, type->limbs, terms, k), 1);
}

casc_direct_form_t casc_direct_form(const casc_product_t* product)
{
    const casc_type_t* type = product->update.c.type;
    const dim_t k = product->k, bound_k = casc_bound_depth(product);
    casc_direct_form_t form = {false, false, type->limbs, type->limbs,
                               casc_direct_group(type, type->limbs, k, bound_k)};
    // Only a shallow syr2k of pairs finds no group. Its 2k terms are then added two by two, each as
    // a normalised pair: 6 for a product, 3 within its group, 3(k - 1) among the groups and 9 for
    // the update. That is below 4k + 16.
    if (form.group == 0) form = (casc_direct_form_t){false, true, type->limbs, type->limbs, 2};
    return product->extreme ? casc_widened(form) : form;
}

double casc_direct_work(const casc_product_t* product)
{
    const int limbs = product->update.c.type->limbs;
    if (limbs > 2) return limbs == 3 ? 50 : 125;
    return 8 + (product->a.x.type->words > 1) + (product->b.x.type->words > 1);
}

casc_direct_costs_t casc_direct_costs(const casc_product_t* product)
{
    const double share = product->update.c.uplo == BLIS_DENSE ? 1 : 0.55;
    return (casc_direct_costs_t){share * casc_direct_work(product) *
                                     (casc_cpu_is_zen() ? 0.88 : 1.05),
                                 (product->a.x.type->load_cost + product->b.x.type->load_cost) / 2,
                                 share * product->update.c.type->store_cost};
}

// The tile in the middle of C has about the average number of terms. Only pairs are credited with a
// triangle's zeros: with more limbs, the int8 engine is the faster even so.
static double mean_depth(const casc_product_t* product)
{
    if (!casc_has_triangle(product) || product->update.c.type->limbs > 2) return (double)product->k;
    const casc_rect_t middle = {product->m / 2 & -8, 8, product->n / 2, CASC_DIRECT_NR};
    return (double)casc_max(casc_terms_of(product, middle).steps, 0);
}

double casc_direct_cost(const casc_call_t* call, const casc_product_t* product)
{
    const double m = (double)((product->m + call->kernels->lanes - 1) & -call->kernels->lanes);
    const double n = (double)product->n, k = (double)product->k;
    const casc_direct_costs_t costs = casc_direct_costs(product);
    return 1500 + (m + n) * k * costs.element +
           m * n * (mean_depth(product) * costs.term + costs.entry);
}
