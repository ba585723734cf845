// The description of a type of real number: all that the rest of the library knows of it. A complex
// element is two of them.
//
// Each type has a file beside this one, and a row in casc_type_table.h. From its description the
// kernels are compiled for it (kernel/casc_kern_typed.h): its way in and out of limbs, the engines'
// loops and its vector operations.
#ifndef CASC_TYPE_H
#define CASC_TYPE_H

#include "casc_base.h"

// No type has more words than this, either.
enum { CASC_MAX_LIMBS = 4 };

typedef enum {
    CASC_PARTS,    // the sum of its words, which are doubles
    CASC_BINARY128 // two words
} casc_encoding_t;

typedef struct {
    casc_dt_t id;
    casc_encoding_t encoding;
    bool has_all_calls; // or gemm alone takes it
    bool has_complex;
    int words;        // of 8 bytes
    int precision;    // of each part
    int max_exponent; // a part is below 2^max_exponent

    // Its arithmetic is in this many FP64 limbs. Numbers below `smallest`, other than zero, are
    // left to the wide kernels, as underflow in so many limbs would cost more than the bound
    // allows.
    int limbs;
    double smallest;

    // The error bound is (per_term * k + fixed) * 2^-bits. The fixed-point engines may spend
    // (sums_per_term * k + sums_fixed) * 2^-bits of that on their sums, which leaves enough for
    // rounding those, for alpha, and for an addition into C at every block of k.
    int bits;
    double per_term, fixed, sums_per_term, sums_fixed;
    // The bits that the int8 engine's integers have beyond the bound's.
    int margin;

    // For the cost model, in FP64 multiply-adds: taking an element in, and updating one of C.
    double load_cost, store_cost;
} casc_type_t;

static inline ptrdiff_t casc_type_size(const casc_type_t* type)
{
    return (ptrdiff_t)8 * type->words;
}

// Elements in memory, `stride` bytes apart. A complex one is two real numbers in a row.
typedef struct {
    char* at;
    ptrdiff_t stride;
    bool is_complex;
} casc_line_t;

// One more than the largest id.
enum { CASC_TYPE_IDS = BLIS_CASC_QD + 1 };

// The real type of a public one, or of its two parts; null if it is none.
const casc_type_t* casc_type_of(casc_dt_t id);

static inline bool casc_is_complex(casc_dt_t id)
{
    return id == BLIS_CASC_ZZ;
}

#endif
