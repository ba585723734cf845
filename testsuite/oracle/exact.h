// Matrices of MPFR numbers, and the little linear algebra that judging a solver takes.
#ifndef EXACT_H
#define EXACT_H

#include "number.h"

typedef struct {
    number_t* at;
    dim_t m, n, rs, cs;
    bool is_complex;
} exact_t;

static inline number_t* exact_at(exact_t x, dim_t i, dim_t j)
{
    return x.at + i * x.rs + j * x.cs;
}

// These two share the numbers of x.
exact_t exact_column(exact_t x, dim_t j);
exact_t exact_transposed(exact_t x);

// These return new matrices.
exact_t exact_zeros(dim_t m, dim_t n, bool is_complex);
exact_t exact_unit(dim_t m, dim_t i, bool is_complex);
exact_t exact_copy(exact_t x);
exact_t exact_adjoint(exact_t x);
exact_t exact_product(exact_t a, exact_t x);
// Elements outside the triangle are zero, and are not read. `uplo` may be BLIS_DENSE.
exact_t exact_of(matrix_t x, uplo_t uplo, bool conjugate);

void exact_free(exact_t x);
void exact_free_all(const exact_t* x, size_t count);
#define EXACT_FREE(...)                                                                            \
    exact_free_all((exact_t[]){__VA_ARGS__}, sizeof((exact_t[]){__VA_ARGS__}) / sizeof(exact_t))

// Rounds each number to the type of `to`.
void exact_round(const matrix_t* to, exact_t x);

// y += sign * A*x, for columns. Each number's size becomes that of y[i] plus those of its terms.
void exact_add_product(exact_t y, int sign, exact_t a, exact_t x);

// y -= x, for columns. The sizes stay as they are.
void exact_subtract(exact_t y, exact_t x);

// x := Q*x or Q^H*x, where Q is the product of I - tau[j] v v^H for the columns v of `vectors`.
void exact_reflect(exact_t vectors, exact_t tau, bool adjoint, exact_t x);

// A new matrix e^A X, which errs by less than 2^-bits beside ||e^A|| ||X||, for up to 240 bits and
// an e^A that is well conditioned.
exact_t exact_exponential(exact_t a, exact_t x, int bits);

// long double has the range of every type.
long double exact_modulus(const number_t* x);
long double exact_norm(exact_t x); // the 1-norm

#endif
