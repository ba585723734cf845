// The members of the table of types: each type that has a casc_type_t (casc_type.h). This file
// declares the operations that they are made of.
#ifndef CASC_MEMBERS_H
#define CASC_MEMBERS_H

#include "casc_product.h"
#include "casc_small.h"

// The complex numbers over any flat real type. The caller gives them their `working` type.
casc_type_t casc_complex_over(const casc_type_t* real);

// Makes the type of a caller's arithmetic, which has only products.
void casc_set_any_type(casc_type_t* type, casc_arithmetic_t* arithmetic);

// ---- Floats of any precision ----

// As casc_type_of.
const casc_type_t* casc_float_type_of(casc_dt_t id);

void casc_set_float_operations(casc_type_t* type);
void casc_float_rescale(const casc_type_t* type, const casc_rescale_t* r);
void casc_secular_by_columns(const casc_type_t* type, const casc_secular_t* s, dim_t first,
                             void* scratch);

// ---- The fixed types' operations that are more than a kernel ----

casc_leaf_fn casc_fixed_multiply_triangle, casc_fixed_solve_triangle;
unsigned casc_fixed_small(const casc_small_t* job);
void casc_fixed_pass(const casc_matrix_t* a_x_rest_y, int beta, void* room);
size_t casc_fixed_pass_room(const casc_matrix_t* a);

// FP64's, on BLIS's kernels.
void casc_fp64_multiply(casc_call_t* call, casc_product_t* product);
casc_leaf_fn casc_fp64_solve_triangle;
unsigned casc_fp64_small(const casc_small_t* job);

#endif
