// What the engines have in common: the accuracy that they aim at, and the interface of the two that
// work in fixed point. The direct engine needs no test, and has a header of its own.
#ifndef CASC_ENGINE_H
#define CASC_ENGINE_H

#include "casc_load.h"

// The exponent in the contract's bound: that of C's type, or less if the caller asks.
static inline int casc_bound_bits(const casc_call_t* call, const casc_product_t* product)
{
    return (int)casc_bits_for(call, product->update.c.type);
}

// The share of the bound that a fixed-point engine may spend on its sums, as a multiple of |A||B|.
static inline double casc_error_budget(const casc_call_t* call, const casc_product_t* product)
{
    const casc_type_t* type = product->update.c.type;
    return (type->sums_per_term * (double)casc_bound_depth(product) + type->sums_fixed) *
           casc_pow2(-casc_bound_bits(call, product));
}

// A 2-norm may exceed its scale by this factor, which the moduli have room for. Orthonormal lines
// would otherwise lose a whole bit to the rounding up of their norms.
#define CASC_NORM_ALLOWANCE 1.05

// An operand's width is the number of bits of fixed point that hold all its lines exactly. This
// stands for more than any engine has.
#define CASC_ANY_WIDTH 1000

// Whether an operand of this type may well be held exactly, in fewer bits than C's type needs.
static inline bool casc_is_narrow(const casc_type_t* type, const casc_product_t* product)
{
    return type->bits + 20 < product->update.c.type->bits;
}

// How a fixed-point engine will do one product. Arrays of two are for A and for B.
typedef struct {
    int parts;      // splits or moduli; zero if the engine cannot reach that far
    int part_bytes; // of a residue
    double work;    // the FP64 operations that a term is worth, on a nominal CPU
    int bits[2];    // of each fixed-point split; of the rounded integers
    bool exact[2];  // the operand loses nothing when it is rounded
    dim_t depth;    // of a block of k
    // Each line is within 2^exps[line], in the engine's norm. Null if there was no scan.
    const double* exps[2];
    bool is_long;     // the integers are of any length, and the product's types are ignored
    bool in_place;    // C is B, so a column of B must be converted whole before it is written
    bool detect_only; // flag entries, but leave C alone
} casc_plan_t;

typedef struct {
    casc_engine_t id;
    bool scales_by_norm;   // the 2-norm of a line, rather than its largest element
    bool accumulates_in_c; // partial sums must then stay clear of overflow
    bool flags;            // it reports cancellation

    // Every element of an operand is a multiple of 2^(exps[line] - widths[operand]). Level 0 suits
    // ordinary data, and each further level is more precise. Only the parts depend on the kernels.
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
