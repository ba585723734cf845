// One call of blis-mpfr, with its operands and its judge.
#ifndef MPFR_CASE_H
#define MPFR_CASE_H

#include "unit.h"
#include "blis_mpfr.h"

// An array of mpfr_t. With 'g' as its storage it has gaps, which hold NaN.
typedef struct {
    mpfr_ptr at, storage;
    dim_t m, n, count;
    inc_t rs, cs;
} grid_t;

static inline mpfr_ptr grid_at(const grid_t* x, dim_t i, dim_t j)
{
    return x->at + i * x->rs + j * x->cs;
}

typedef struct {
    form_t form; // gemm, syrk, trmm or trsm
    dim_t m, n, k;
    const char* family;
    int bits[3]; // of A, B and C
    int spread;  // an element has up to this many more
    uint64_t seed;
} mpfr_spec_t;

static inline mpfr_spec_t cube(form_t form, dim_t n, const char* family, int bits, uint64_t seed)
{
    return (mpfr_spec_t){form, n, n, n, family, {bits, bits, bits}, 0, seed};
}

// The call is always judged as C := beta*C + alpha*A*B, or with A*C = alpha*B as a solve. It is
// made on that or on its transpose, with each operand as it is or transposed, as the seed says.
typedef struct {
    mpfr_spec_t spec;
    grid_t a, b, c, before;
    mpfr_t alpha, beta;
    bool aliased; // the call gets the first and last entries of C as its scalars
    bool lower, unit, transposed[3];
    int threads;
    casc_opts_t opts;
    casc_report_t report;
} mpfr_case_t;

void mpfr_case_init(mpfr_case_t* x, mpfr_spec_t spec);
void mpfr_case_clear(mpfr_case_t* x);

// Resets C to `before`, and calls.
err_t mpfr_case_run(mpfr_case_t* x);

// The worst error over its bound; infinite for a wrong Inf or NaN, or a change outside the output.
double mpfr_case_residual(const mpfr_case_t* x);

// Runs and judges.
bool expect_mpfr_right(mpfr_case_t* x);

#endif
