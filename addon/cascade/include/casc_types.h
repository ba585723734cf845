// The element types.
#ifndef CASC_TYPES_H
#define CASC_TYPES_H

// The value is hi + lo. QD's dd_real has the same layout.
typedef struct {
    double hi, lo;
} ddouble_t;

typedef struct {
    ddouble_t real, imag;
} ddcomplex_t;

// The value is the sum of the parts. QD's qd_real has the layout of the second.
typedef struct {
    double part[3];
} fp64x3_t;

typedef struct {
    double part[4];
} fp64x4_t;

// IEEE binary128.
#if LDBL_MANT_DIG == 113
typedef long double qdouble_t;
#else
__extension__ typedef __float128 qdouble_t;
#endif

typedef struct {
    qdouble_t real, imag;
} qcomplex_t;

typedef struct {
    fp64x3_t real, imag;
} tdcomplex_t;

typedef struct {
    fp64x4_t real, imag;
} qdcomplex_t;

#endif
