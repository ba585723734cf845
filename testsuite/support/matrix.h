// Matrices of any element type and storage, surrounded by NaN that shows any stray read or write.
#ifndef MATRIX_H
#define MATRIX_H

#include "blis.h"

#include <errno.h>
#include <stddef.h>

typedef enum { TYPE_D, TYPE_DD, TYPE_ZZ, TYPE_Q } element_t;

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

// Sets one part to (hi + lo) * 2^exp, rounded to the type. A pair keeps its hi and lo as they are.
void matrix_set(const matrix_t* x, dim_t i, dim_t j, int part, ddouble_t value, int exp);

// malloc that exits on failure.
void* must_allocate(size_t bytes);

#endif
