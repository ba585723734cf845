// Matrices of mpfr_t or mpc_t, and the plain arithmetic on them that judges a solver. All live
// until the next trial, and are by columns.
#ifndef PRECISE_H
#define PRECISE_H

#include "unit.h"
#include "blis_mpfr.h"

typedef struct {
    mpfr_ptr at;
    dim_t m, n;
    int parts; // 2 if it is complex
} precise_t;

// The current trial. Its inputs and outputs have `bits`, and what judges them has 64 more.
typedef struct {
    int bits, parts;
    dim_t n;
    mpfr_exp_t scale; // of its matrices
    random_t random;
} trial_t;
extern trial_t trial;

// Runs a test in MPFR's widest range, on real and on complex numbers.
void on_both_kinds(void (*test)(void), int bits, dim_t n, mpfr_exp_t scale);

// A call's name and a matrix's arguments, for the trial's kind.
#define CALL_EITHER(real, complex_name, ...)                                                       \
    (trial.parts == 2 ? bli_mpc_##complex_name(__VA_ARGS__) : bli_mpfr_##real(__VA_ARGS__))
#define CALL(name, ...) CALL_EITHER(name, name, __VA_ARGS__)
#define AT(x) ((void*)(x).at)
#define MAT(x) AT(x), 1, (x).m

static inline mpfr_ptr part_at(precise_t x, dim_t i, dim_t j, int part)
{
    return x.at + (i + j * x.m) * x.parts + part;
}

// ---- With the trial's bits ----

precise_t zeros(dim_t m, dim_t n, int parts);
precise_t identity(dim_t n);
precise_t uniform(dim_t m, dim_t n, mpfr_exp_t scale);
precise_t rounded(precise_t x);

// ---- With the judge's ----

precise_t product(precise_t a, precise_t b);
precise_t plus(precise_t a, int sign, precise_t b);
precise_t scaled(precise_t x, mpfr_exp_t by);
precise_t op_of(precise_t x, trans_t op);
precise_t triangle_of(precise_t x, uplo_t uplo, diag_t diag);
precise_t diagonal_of(precise_t column);
precise_t unitary(dim_t n); // the product of two random reflectors

// The binary logarithm of the 1-norm, which is NaN for Inf or NaN.
long double size_of(precise_t x);

// The error's norm is below 30 n u times 2^size.
bool expect_small(const char* what, precise_t error, long double size);
bool expect_product(const char* what, precise_t c, precise_t a, precise_t b);
bool expect_orthonormal(const char* what, precise_t q);
bool same_numbers(precise_t x, precise_t y);

#endif
