// Francis's implicit QR steps on an upper Hessenberg matrix whose norm is near 1. Real and complex
// types both take their shifts in pairs.
#ifndef CASC_FRANCIS_H
#define CASC_FRANCIS_H

#include "casc_blocks.h"
#include "casc_solvers.h"

// A pair of shifts is the eigenvalues of a 2 x 2 matrix, so a real type needs no complex numbers.
// Its bulge is chased down the diagonal by reflectors of order 3.
typedef struct {
    casc_matrix_t shifts, reflector;
    // Only rows [first_row, k + 3 + lead) of U are not zero in the columns that step k mixes.
    dim_t first_row, lead;
} casc_bulge_t;

// Does the steps [first, end) of a bulge, in the unreduced block of rows [top, bottom), either end
// of which may lie outside H. Step k reflects the rows from k on; the last is bottom - 2. Row
// end + 2 is left for the next call to update, so that another bulge can follow two steps behind.
void casc_chase(const casc_similar_t* s, const casc_bulge_t* bulge, dim_t first, dim_t end,
                dim_t top, dim_t bottom);

// Exceptional shifts, for when the usual ones stall. They depend only on the diagonal element in
// row k and the sizes of the subdiagonal near it. `turn` varies them.
void casc_exceptional_shifts(casc_matrix_t shifts, casc_matrix_t h, dim_t k, dim_t turn);

// Whether the iteration is to give up. `stalls` counts the sweeps since an eigenvalue was last
// found. At a defective eigenvalue each gains only about one bit, so the limit grows with the
// precision.
static inline bool casc_is_hopeless(casc_matrix_t h, dim_t stalls)
{
    return stalls > 300 + 4 * casc_bits_of(h);
}

// The exponent below which an element is negligible whatever its neighbours. At first that is only
// near underflow, which keeps the small eigenvalues of a graded matrix. After many stalls it is
// rounding beside the norm.
static inline casc_exp_t casc_floor_exponent(casc_matrix_t h, dim_t stalls)
{
    return stalls > 30 ? -casc_bits_of(h) : -casc_max(800, 4 * casc_bits_of(h));
}

// Returns the first row of the unreduced block that ends before row `bottom`, and makes the
// negligible element left of it zero.
dim_t casc_find_unreduced(casc_matrix_t h, dim_t bottom, dim_t stalls);

// Takes a small H to standard Schur form, a bulge at a time. Returns how many eigenvalues it has
// not found.
dim_t casc_francis(const casc_similar_t* s);

#endif
