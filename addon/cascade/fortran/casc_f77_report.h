// Reporting a bad argument in the Fortran convention.
#ifndef CASC_F77_REPORT_H
#define CASC_F77_REPORT_H

#include "casc_lapack.h"

// libblis-noblas has no xerbla, and leaves the name to the program or its BLAS.
#pragma weak xerbla_

// Reports the bad argument, if there is one.
static inline bool rejected(const char* routine, f77_int bad)
{
    if (!bad) return false;
    if (xerbla_) {
        // An xerbla in Fortran 77 reads six characters, whatever the length.
        char padded[16];
        const int length = snprintf(padded, sizeof padded, "%-6s", routine);
        xerbla_(padded, &bad, (ftnlen)length);
    } else {
        fprintf(stderr, "libblis: %s: argument %d has an illegal value\n", routine, (int)bad);
    }
    return true;
}

// Returns a solver's `info`.
static inline f77_int reported(casc_lapack_t as, casc_info_t result)
{
    if (result.illegal) rejected(as.name, (f77_int)-result.info);
    return (f77_int)result.info;
}

#endif
