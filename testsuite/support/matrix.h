// Matrices of any element type and storage, surrounded by NaN that shows any stray read or write.
#ifndef MATRIX_H
#define MATRIX_H

#include "blis.h"

#include <errno.h>
#include <stddef.h>

typedef enum {
    TYPE_D,
    TYPE_DD,
    TYPE_ZZ,
    TYPE_Q,
    TYPE_TD,
    TYPE_QD,
    TYPE_W,
    TYPE_ZTD,
    TYPE_ZQD,
    TYPE_COUNT
} element_t;

enum { MAX_LIMBS = 4 };

typedef struct {
    const char* prefix;
    size_t size;
    casc_dt_t dt;
    int limbs; // the doubles whose sum is a real number, or a part of a complex one; 0 in binary128
    int bits;  // the contract's u is 2^-bits
    int range; // normal numbers lie within 2^-range and 2^range
    element_t real;
} element_type_t;

extern const element_type_t element_types[TYPE_COUNT];

static inline element_t real_type(element_t type)
{
    return element_types[type].real;
}

static inline bool is_complex_type(element_t type)
{
    return real_type(type) != type;
}

static inline element_t complex_type(element_t type)
{
    element_t found = TYPE_ZZ;
    while (!is_complex_type(found) || real_type(found) != real_type(type))
        found++;
    return found;
}

// Whether it is binary128, or complex over that.
static inline bool is_binary128(element_t type)
{
    return real_type(type) == TYPE_Q;
}

// Whether element (i, j) is in a triangle, with its diagonal. All are in BLIS_DENSE.
static inline bool is_in_triangle(uplo_t uplo, dim_t i, dim_t j)
{
    return uplo == BLIS_DENSE || (uplo == BLIS_LOWER ? i >= j : i <= j);
}

typedef struct {
    element_t type;
    dim_t m, n;
    inc_t rs, cs;
    void* at; // element (0, 0)
    char* storage;
    size_t bytes;
} matrix_t;

// Storage: 'c' by columns and 'r' by rows, both packed; 'g' with gaps in both directions; 'n' with
// negative strides and padded columns.
#define STORAGE_SCHEMES "crgn"

// Every byte starts as 0xff, which is NaN in every type.
matrix_t matrix_create(element_t type, dim_t m, dim_t n, char storage);
matrix_t matrix_clone(const matrix_t* x);
void matrix_free(matrix_t* x);

// Copies the whole storage, or compares it bit for bit, between a matrix and its clone.
void matrix_assign(const matrix_t* to, const matrix_t* from);
bool matrix_same_bits(const matrix_t* x, const matrix_t* y);

// A view of the same elements.
matrix_t matrix_transposed(matrix_t x);

static inline casc_mat_t view_of(const matrix_t* x)
{
    return bli_casc_matrix(element_types[x->type].dt, x->m, x->n, x->at, x->rs, x->cs);
}

size_t element_size(element_t type);
void* matrix_at(const matrix_t* x, dim_t i, dim_t j);

// Part 1 is the imaginary one.
static inline void* matrix_part(const matrix_t* x, dim_t i, dim_t j, int part)
{
    return (char*)matrix_at(x, i, j) + part * element_size(real_type(x->type));
}

// A part's first two limbs, and then all its limbs. Neither is for binary128.
static inline ddouble_t* matrix_pair(const matrix_t* x, dim_t i, dim_t j, int part)
{
    return matrix_part(x, i, j, part);
}

static inline double* matrix_limbs(const matrix_t* x, dim_t i, dim_t j, int part)
{
    return matrix_part(x, i, j, part);
}

// To poison is to fill with bytes of 0xff: one part, a whole element, or all that lies outside the
// triangle `uplo`.
void matrix_poison(const matrix_t* x, dim_t i, dim_t j, int part);
void matrix_poison_element(const matrix_t* x, dim_t i, dim_t j);
void matrix_poison_outside(const matrix_t* x, uplo_t uplo);

void matrix_negate(const matrix_t* x, dim_t i, dim_t j, int part);

// Sets one part to (hi + lo) * 2^exp, rounded to the type. A type of several limbs keeps hi and lo
// as they are, with zeros after them.
void matrix_set(const matrix_t* x, dim_t i, dim_t j, int part, ddouble_t value, int exp);

// Multiplies an element, or every element, by 2^exp.
void matrix_scale(const matrix_t* x, dim_t i, dim_t j, int exp);
void matrix_scale_all(const matrix_t* x, int exp);

// The sum of the magnitudes of an element's limbs. long double has the range of every type.
long double matrix_magnitude(const matrix_t* x, dim_t i, dim_t j);

// malloc that exits on failure.
void* must_allocate(size_t bytes);

#endif
