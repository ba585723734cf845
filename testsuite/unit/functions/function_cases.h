// Arguments for the elementary functions, and their calls.
#ifndef FUNCTION_CASES_H
#define FUNCTION_CASES_H

#include "unit.h"
#include "reals.h"

// u is 2^-bits, and what is below 2^least_exp is lost.
int bits_of(int type);
int least_exp_of(int type);

real_t nearest_real(int type, mpfr_srcptr value);
real_t real_of_double(int type, double value);

// Moderate, or anywhere in the range; or close to where functions cancel or change their method: to
// 1 and -1, multiples of pi/2, halves of integers, and the edges of tables and of the range.
enum { ARGUMENT_KINDS = 10 };
real_t random_argument(random_t* random, int type, int kind);

// On `count` elements of one or two real_t each.
void call_function(casc_elementwise_t function, int type, bool is_complex, dim_t count,
                   const real_t* x, const real_t* y, real_t* to);

// The error over u * size, beyond what underflow may cost. If the exact value is NaN, or overflows,
// it is zero for that same result and otherwise Inf.
double error_of(int type, const real_t* got, mpfr_srcptr exact, mpfr_srcptr size);

#endif
