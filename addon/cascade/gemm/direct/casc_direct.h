// The direct engine: a packed, register-blocked product in floating-point limbs. It keeps the
// contract on any data without a test, and it cannot fail, so it also repairs the other engines.
#ifndef CASC_DIRECT_H
#define CASC_DIRECT_H

#include "casc_engine.h"

// The time that it spends is charged to `phase`.
void casc_direct_run(casc_call_t* call, const casc_product_t* product, casc_phase_t phase);

// The FP64 operations for a term.
double casc_direct_work(const casc_product_t* product);

// What a product costs for each term, each element of A and B, and each entry of C.
typedef struct {
    double term, element, entry;
} casc_direct_costs_t;

casc_direct_costs_t casc_direct_costs(const casc_product_t* product);

// As casc_fixed_engine_t's cost.
double casc_direct_cost(const casc_call_t* call, const casc_product_t* product);

// Terms are summed in groups, within which nothing is normalised. This bounds the error of k terms
// that are summed so, then multiplied by alpha and added to C, in units of 2^(-53 limbs) |alpha|
// |A||B|.
double casc_direct_error(int limbs, dim_t k, dim_t group);

enum { CASC_DIRECT_MAX_GROUP = 32 };

// The longest group, a power of two, that keeps k terms within a type's bound for bound_k, or zero
// if none does.
dim_t casc_direct_group(const casc_type_t* type, int limbs, dim_t k, dim_t bound_k);

// The same for a dot product of k terms, with the vector's lanes along k.
dim_t casc_lane_group(const casc_kernels_t* kernels, const casc_type_t* type, dim_t k);

// The arithmetic that a product is done in. Panels and sums have `planes` planes.
typedef struct {
    bool wide;
    bool careful; // as in casc_direct_t
    int limbs, planes;
    dim_t group;
} casc_direct_form_t;

casc_direct_form_t casc_direct_form(const casc_product_t* product);

// The wide kernel has no careful steps, and takes one more limb for them.
static inline casc_direct_form_t casc_widened(casc_direct_form_t form)
{
    const int limbs = form.limbs + form.careful;
    return (casc_direct_form_t){true, false, limbs, limbs + 2,
                                form.careful ? CASC_DIRECT_MAX_GROUP : form.group};
}

// The planes that a panel takes, before and after it is prepared.
static inline int casc_panel_planes(const casc_product_t* product, casc_direct_form_t form)
{
    return (int)casc_max(form.planes, casc_operand_words(product));
}

// The engine's two ways with dense operands. The first takes a product with one column and one
// type, and returns false, with C untouched, for any other.
bool casc_direct_vector(casc_call_t* call, const casc_product_t* product);
void casc_direct_packed(casc_call_t* call, const casc_product_t* product, casc_phase_t phase);

#endif
