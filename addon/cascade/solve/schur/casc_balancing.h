// The similarity that prepares a matrix for its Schur form. A permutation isolates the eigenvalues
// that can be read off the diagonal. Powers of two may then make each row of the others about as
// long as its column. Both work on the exponents of the elements alone, so they cannot overflow or
// underflow.
#ifndef CASC_BALANCING_H
#define CASC_BALANCING_H

#include "casc_scaling.h"

// The balanced matrix is P D^-1 A D P^T / 2^top. Rows [first, end) are not isolated.
typedef struct {
    dim_t n, first, end;
    dim_t* swaps;          // P, as in casc_swap_rows
    casc_exp_t *up, *down; // the exponents of D and of its inverse
    casc_exp_t top;
    casc_exp_t* exps; // of A's elements, by columns
    dim_t* order;     // the row of A that each row of the result is
    dim_t* counts;    // of what is not zero off the diagonal: in each row, then in each column
} casc_balancing_t;

casc_balancing_t casc_take_balancing(casc_arena_t* arena, dim_t n);

// Finds P, with D = I. Returns false if A is not finite.
bool casc_isolate(casc_balancing_t* b, casc_matrix_t a);

// Finds D. Returns false, and leaves it I, if it would make little difference.
bool casc_find_scales(casc_balancing_t* b);
void casc_drop_scales(casc_balancing_t* b);

void casc_copy_balanced(const casc_balancing_t* b, casc_matrix_t to, casc_matrix_t a);

// Copies the isolated eigenvalues from A's diagonal to their places in a column. They are exact
// there, however far below the norm.
void casc_copy_isolated(const casc_balancing_t* b, casc_matrix_t to, casc_matrix_t diagonal);

#endif
