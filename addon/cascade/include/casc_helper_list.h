// The conversions and text of one type (casc_helper_types.h). CASC_CALL(_from_dd) is
// bli_td_from_dd, for one, CASC_CALL(printm) is bli_tdprintm, and CASC_T their element.

// Each part of the result is the nearest to what those before it leave of x, with ties to even. So
// the conversion of a type to itself normalises.
BLIS_EXPORT_ADDON CASC_T CASC_CALL(_from_double)(double x)
    CASC_IS(CASC_CONVERTED(BLIS_CASC_D, x, CASC_DT, CASC_T));
BLIS_EXPORT_ADDON CASC_T CASC_CALL(_from_dd)(ddouble_t x)
    CASC_IS(CASC_CONVERTED(BLIS_CASC_DD, x, CASC_DT, CASC_T));
BLIS_EXPORT_ADDON CASC_T CASC_CALL(_from_td)(fp64x3_t x)
    CASC_IS(CASC_CONVERTED(BLIS_CASC_TD, x, CASC_DT, CASC_T));
BLIS_EXPORT_ADDON CASC_T CASC_CALL(_from_qd)(fp64x4_t x)
    CASC_IS(CASC_CONVERTED(BLIS_CASC_QD, x, CASC_DT, CASC_T));
BLIS_EXPORT_ADDON CASC_T CASC_CALL(_from_q)(qdouble_t x)
    CASC_IS(CASC_CONVERTED(BLIS_CASC_Q, x, CASC_DT, CASC_T));
BLIS_EXPORT_ADDON double CASC_CALL(_to_double)(CASC_T x)
    CASC_IS(CASC_CONVERTED(CASC_DT, x, BLIS_CASC_D, double));

// Reads one number in strtod's syntax, or with Fortran's D or Q for the e, with optional white
// space around it, and rounds it in the same way. Any other text gives BLIS_FAILURE and leaves *x
// alone.
BLIS_EXPORT_ADDON err_t CASC_CALL(_from_string)(const char* text, CASC_T* x)
    CASC_IS(from_string(CASC_DT, text, x));

// Writes x in %e form, correctly rounded to CASC_DIGITS significant digits. Returns BLIS_FAILURE if
// they do not fit in size bytes.
BLIS_EXPORT_ADDON err_t CASC_CALL(_to_string)(CASC_T x, char* text, size_t size)
    CASC_IS(to_string(CASC_DT, CASC_DIGITS, false, &x, text, size));

// The same with the fewest digits that read back as the same parts. Parts that no text reads as,
// because they are not normalised, get every digit of their sum.
BLIS_EXPORT_ADDON err_t CASC_CALL(_to_exact_string)(CASC_T x, char* text, size_t size)
    CASC_IS(to_string(CASC_DT, CASC_DIGITS, true, &x, text, size));

// Prints the title, if it is not null, and then a row of the matrix on each line, to CASC_DIGITS
// digits.
BLIS_EXPORT_ADDON err_t CASC_CALL(fprintm)(FILE* file, const char* title, dim_t m, dim_t n,
                                           const CASC_T* a, inc_t rsa, inc_t csa)
    CASC_IS(print(bli_casc_matrix(CASC_DT, m, n, a, rsa, csa), CASC_DIGITS, false, file, title));
BLIS_EXPORT_ADDON err_t CASC_CALL(printm)(const char* title, dim_t m, dim_t n, const CASC_T* a,
                                          inc_t rsa, inc_t csa)
    CASC_IS(CASC_CALL(fprintm)(stdout, title, m, n, a, rsa, csa));

// The same in exact text, for a matrix that is to be read back.
BLIS_EXPORT_ADDON err_t CASC_CALL(fprintm_exact)(FILE* file, const char* title, dim_t m, dim_t n,
                                                 const CASC_T* a, inc_t rsa, inc_t csa)
    CASC_IS(print(bli_casc_matrix(CASC_DT, m, n, a, rsa, csa), CASC_DIGITS, true, file, title));

#undef CASC_CALL
#undef CASC_T
#undef CASC_DT
#undef CASC_DIGITS
