// Matrices of any element type and storage, surrounded by NaN that shows any stray read or write.
#ifndef MATRIX_H
#define MATRIX_H

#include "blis.h"

#include <errno.h>
#include <stddef.h>

typedef enum { TYPE_D, TYPE_DD, TYPE_ZZ, TYPE_Q, TYPE_TD, TYPE_QD, TYPE_COUNT } element_t;

enum { MAX_WORDS = 4 };

typedef struct {
    const char* prefix;
    size_t size;
    casc_dt_t dt;
    int words; // the doubles whose sum is a real number, or a part of a complex one; 0 in binary128
    int bits;  // the contract's u is 2^-bits
    int range; // normal numbers lie within 2^-range and 2^range
} element_type_t;

extern const element_type_t element_types[TYPE_COUNT];

static inline element_t real_type(element_t type)
{
    return type == TYPE_ZZ ? TYPE_DD : type;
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

size_t element_size(element_t type);
void* matrix_at(const matrix_t* x, dim_t i, dim_t j);

// Part 1 is the imaginary one.
static inline ddouble_t* matrix_pair(const matrix_t* x, dim_t i, dim_t j, int part)
{
    return (ddouble_t*)matrix_at(x, i, j) + part;
}

// The doubles of one part, in any type but binary128.
static inline double* matrix_words(const matrix_t* x, dim_t i, dim_t j, int part)
{
    return (double*)matrix_pair(x, i, j, part);
}

// Sets one part to (hi + lo) * 2^exp, rounded to the type. A type of several words keeps hi and lo
// as they are, with zeros after them.
void matrix_set(const matrix_t* x, dim_t i, dim_t j, int part, ddouble_t value, int exp);

// Multiplies an element, or every element, by 2^exp.
void matrix_scale(const matrix_t* x, dim_t i, dim_t j, int exp);
void matrix_scale_all(const matrix_t* x, int exp);

// The sum of the magnitudes of an element's words. long double has the range of every type.
long double matrix_magnitude(const matrix_t* x, dim_t i, dim_t j);

// malloc that exits on failure.
void* must_allocate(size_t bytes);

#endif
