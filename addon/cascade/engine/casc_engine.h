// What the engines have in common: the accuracy that they aim at, and the interface of the two that
// work in fixed point. The direct engine needs no test, and has a header of its own.
#ifndef CASC_ENGINE_H
#define CASC_ENGINE_H

#include "casc_call.h"

// The exponent in the contract's bound: 106 or 113, or fewer if the caller asks.
static inline int casc_bound_bits(const casc_call_t* call, const casc_product_t* product)
{
    const int all = product->update.c.type == CASC_FP128 ? 113 : 106;
    return call->bits && call->bits < all ? call->bits : all;
}

// The share of the bound that a fixed-point engine may spend on its sums, as a multiple of |A||B|.
// Of 4k + 16, rounding the sums to limbs takes 5, alpha 6, and each addition into C 3, once for
// every block of 3 steps or more. Of binary128's k + 4, each such addition takes 1.
static inline double casc_error_budget(const casc_call_t* call, const casc_product_t* product)
{
    const double k = (double)casc_bound_depth(product);
    return (product->update.c.type == CASC_FP128 ? k / 2 + 2 : 3 * k + 1) *
           casc_pow2(-casc_bound_bits(call, product));
}

// A 2-norm may exceed its scale by this factor, which the moduli have room for. Orthonormal lines
// would otherwise lose a whole bit to the rounding up of their norms.
#define CASC_NORM_ALLOWANCE 1.05

// A width that no engine holds exactly.
#define CASC_ANY_WIDTH 1000

// How a fixed-point engine will do one product. Pairs are for A and for B.
typedef struct {
    int parts;     // splits or moduli; zero if the engine cannot reach that far
    double work;   // the FP64 operations that a term is worth, on a nominal CPU
    int bits[2];   // of each fixed-point split; of the rounded integers
    bool exact[2]; // the operand loses nothing when it is rounded
    dim_t depth;   // of a block of k
    // Each line is within 2^exps[line], in the engine's norm. Null if there was no scan.
    const double* exps[2];
    bool detect_only; // flag entries, but leave C alone
} casc_plan_t;

typedef struct {
    casc_engine_t id;
    bool scales_by_norm;   // the 2-norm of a line, rather than its largest element
    bool accumulates_in_c; // partial sums must then stay clear of overflow
    bool flags;            // it reports cancellation

    // Every element of an operand is a multiple of 2^(exps[line] - widths[operand]). Level 0 suits
    // ordinary data, and each further level is more precise. Only `parts` depends on the kernels.
    casc_plan_t (*plan)(const casc_call_t* call, const casc_product_t* product, const int widths[2],
                        int level);

    // The predicted time on one thread, in FP64 multiply-adds at peak rate; INFINITY if it cannot
    // do the product.
    double (*cost)(const casc_call_t* call, const casc_product_t* product, const casc_plan_t* plan);

    // A bound on the error of an entry with at most `terms` products that are not zero, in units of
    // 2^(exps[0][i] + exps[1][j]). It does not decrease with `terms`.
    double (*error)(const casc_plan_t* plan, double terms);

    // An entry errs by at most `budget` times its |A||B| if, in its row (0) and its column (1),
    // every element that is not zero is at least this fraction of the line's scale.
    double (*floor)(const casc_plan_t* plan, int which, double budget);

    // Returns false, with C untouched, if there is no memory.
    bool (*run)(casc_call_t* call, const casc_product_t* product, const casc_plan_t* plan);
} casc_fixed_engine_t;

extern const casc_fixed_engine_t casc_engine_cascade, casc_engine_int8;

#endif
