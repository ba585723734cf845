// The conversions and text of each real type behind one signature, so that a test can loop on them.
#ifndef REALS_H
#define REALS_H

#include "awkward.h"
#include "text.h"

enum { REAL_D, REAL_DD, REAL_TD, REAL_QD, REAL_Q, REALS };

typedef union {
    double part[4], d;
    ddouble_t dd;
    fp64x3_t td;
    fp64x4_t qd;
    qdouble_t q;
} real_t;

// FP64 has no functions.
typedef struct {
    const char* name;
    casc_dt_t id;
    size_t size;
    int parts; // none in binary128
    int digits;
    size_t string_size, exact_string_size;
    real_t (*from)(int type, const real_t* x);
    double (*to_double)(const real_t* x);
    err_t (*from_string)(const char* text, real_t* x);
    err_t (*to_string)(const real_t* x, char* text, size_t size);
    err_t (*to_exact_string)(const real_t* x, char* text, size_t size);
    // A matrix by rows. With no file, printm.
    err_t (*print)(FILE* file, bool exact, dim_t m, dim_t n, const void* a);
} real_type_t;

extern const real_type_t reals[REALS];

// The complex type over each but FP64.
static const casc_dt_t complex_ids[REALS] = {0, BLIS_CASC_ZZ, BLIS_CASC_ZTD, BLIS_CASC_ZQD,
                                             BLIS_CASC_W};

// By the public call for this pair of types.
real_t real_convert(int from, const real_t* x, int to);

// A finite number. Its parts are not always normalised.
real_t real_random(random_t* random, int type);

// value := x, exactly if it has TEXT_BITS.
void real_value(mpfr_t value, int type, const real_t* x);

// Whether each part of x is the nearest to what those before it leave of the value.
bool real_is_nearest(int type, const real_t* x, const mpfr_t value);

#endif
