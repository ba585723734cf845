// Conversions and printing. Results do not depend on the caller's rounding mode or locale.
#ifndef CASC_HELPERS_H
#define CASC_HELPERS_H

// Room for any result of bli_dd_to_string, with its terminator.
#define BLIS_DD_STRING_SIZE 48

BLIS_EXPORT_ADDON ddouble_t bli_dd_from_double(double x);
BLIS_EXPORT_ADDON double bli_dd_to_double(ddouble_t x);
BLIS_EXPORT_ADDON ddouble_t bli_dd_from_quad(qdouble_t x);
BLIS_EXPORT_ADDON qdouble_t bli_dd_to_quad(ddouble_t x);

// Reads one number in strtod's syntax, with optional white space around it. Anything else gives
// BLIS_FAILURE and leaves *x alone.
BLIS_EXPORT_ADDON err_t bli_dd_from_string(const char* text, ddouble_t* x);

// Writes 32 significant digits in %e form. Returns BLIS_FAILURE if they do not fit in size bytes.
BLIS_EXPORT_ADDON err_t bli_dd_to_string(ddouble_t x, char* text, size_t size);

// Prints the title, if it is not null, and then a row of the matrix on each line, to 32 digits.
BLIS_EXPORT_ADDON err_t bli_ddfprintm(FILE* file, const char* title, dim_t m, dim_t n,
                                      const ddouble_t* a, inc_t rsa, inc_t csa);
BLIS_EXPORT_ADDON err_t bli_ddprintm(const char* title, dim_t m, dim_t n, const ddouble_t* a,
                                     inc_t rsa, inc_t csa);

#endif
