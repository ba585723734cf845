// syev and gesvd for floats of any precision, refined by Newton's method from a narrower type. They
// are tried first, as they are faster than a reduction in the full type.
#ifndef CASC_REFINED_SPECTRA_H
#define CASC_REFINED_SPECTRA_H

#include "casc_matrix.h"

// The outcome, within the two solvers below, of a result that has failed its test.
enum { CASC_NOT_REFINED = 1 };

// As casc_syev, for a lower triangle. Returns false, with nothing written, unless the result has
// passed its test.
bool casc_refined_syev(casc_matrix_t a, casc_matrix_t w, casc_matrix_t v);

// The same for casc_gesvd, of a matrix that is not wide.
bool casc_refined_gesvd(casc_matrix_t a, casc_matrix_t s, casc_matrix_t u, casc_matrix_t v);

#endif
