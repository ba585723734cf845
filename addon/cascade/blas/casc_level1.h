// Level 1. Each operation is a product whose A is the vector x, for the engines to do where a
// type's own vector operation cannot.
#ifndef CASC_LEVEL1_H
#define CASC_LEVEL1_H

#include "casc_kernels.h"

// y := y + alpha*x, or x := alpha*x: A is x as a column, B is 1, and beta is 1 or 0.
void casc_axpyv(casc_call_t* call, casc_product_t* product);

// A is x as a row, and B is y or x. The norm's C is real.
void casc_dotv(casc_call_t* call, casc_product_t* product);
void casc_normfv(casc_call_t* call, casc_product_t* product);

// Vectors as the type's own operations take them, for a caller that has no product yet.
typedef struct {
    const casc_type_t* type;
    dim_t n;
    casc_line_t x, y;
    bool conj_x, conj_y;
} casc_vectors_t;

// Returns how many elements it has done.
dim_t casc_axpy_vectors(const casc_kernels_t* kernels, const casc_vectors_t* v,
                        const casc_scalar_t* alpha, bool adds);

// Returns false, with rho untouched, if the engines have to do it.
bool casc_dot_vectors(const casc_kernels_t* kernels, const casc_vectors_t* v, void* rho);

void casc_norm_vector(const casc_kernels_t* kernels, const casc_vectors_t* v, void* norm);

#endif
