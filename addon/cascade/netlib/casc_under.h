// From a view to the descriptor of a matrix, without an entry point's checks.
#ifndef CASC_UNDER_H
#define CASC_UNDER_H

#include "casc_matrix.h"

// A sound view as it is stored, for the operations that need no call.
static inline casc_matrix_t casc_matrix_under(casc_mat_t x)
{
    const casc_type_t* type = casc_type_of(x.type);
    return (casc_matrix_t){
        NULL, type, x.at, x.rs * type->size, x.cs * type->size, x.m, x.n, .uplo = BLIS_DENSE};
}

#endif
