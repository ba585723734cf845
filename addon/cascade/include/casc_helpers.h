// Conversions and printing. Results do not depend on the caller's rounding mode or locale, and no
// call traps or changes a floating-point flag.
#ifndef CASC_HELPERS_H
#define CASC_HELPERS_H

// Room for any result of bli_dd_to_string, with its terminator.
#define BLIS_DD_STRING_SIZE 48

// The same for bli_dd_to_exact_string: a pair's digits can reach from 10^308 down to 10^-1076.
#define BLIS_DD_EXACT_STRING_SIZE 1400

BLIS_EXPORT_ADDON ddouble_t bli_dd_from_double(double x);
BLIS_EXPORT_ADDON double bli_dd_to_double(ddouble_t x);
BLIS_EXPORT_ADDON ddouble_t bli_dd_from_quad(qdouble_t x);
BLIS_EXPORT_ADDON qdouble_t bli_dd_to_quad(ddouble_t x);

// Reads one number in strtod's syntax, or with Fortran's D or Q for the e, with optional white
// space around it. hi is the nearest double to it, and lo the nearest to what hi leaves. Any other
// text gives BLIS_FAILURE and leaves *x alone.
BLIS_EXPORT_ADDON err_t bli_dd_from_string(const char* text, ddouble_t* x);

// Writes hi + lo in %e form, correctly rounded to 32 significant digits. Returns BLIS_FAILURE if
// they do not fit in size bytes.
BLIS_EXPORT_ADDON err_t bli_dd_to_string(ddouble_t x, char* text, size_t size);

// The same with the fewest digits that bli_dd_from_string reads back as the same pair. A pair that
// no text reads as, because it is not normalised, gets every digit of hi + lo.
BLIS_EXPORT_ADDON err_t bli_dd_to_exact_string(ddouble_t x, char* text, size_t size);

// Prints the title, if it is not null, and then a row of the matrix on each line, to 32 digits.
BLIS_EXPORT_ADDON err_t bli_ddfprintm(FILE* file, const char* title, dim_t m, dim_t n,
                                      const ddouble_t* a, inc_t rsa, inc_t csa);
BLIS_EXPORT_ADDON err_t bli_ddprintm(const char* title, dim_t m, dim_t n, const ddouble_t* a,
                                     inc_t rsa, inc_t csa);

// The same with the text of bli_dd_to_exact_string, for a matrix that is to be read back.
BLIS_EXPORT_ADDON err_t bli_ddfprintm_exact(FILE* file, const char* title, dim_t m, dim_t n,
                                            const ddouble_t* a, inc_t rsa, inc_t csa);

#endif
