// The step of divide and conquer that joins two halves which are solved. In the basis of their
// vectors the matrix is diag(d) + rho z z^T; or for singular values diag(d), with z in place of the
// row of one pole that is zero. The elements of d are the poles of the secular equation.
#ifndef CASC_MERGE_H
#define CASC_MERGE_H

#include "casc_columns.h"

// Vectors by columns. The first half's are zero from row `top` on, and the second half's before it.
typedef struct {
    casc_matrix_t q;
    dim_t top;
} casc_vectors_of_t;

typedef struct {
    // d gets the new values, in no order. For singular values, z and the right vectors have a last
    // column more, for which the matrix has no row; and the zero pole is the first half's last.
    casc_matrix_t d, z, rho;
    dim_t half;
    bool singular;
    // The left ones may have no columns.
    casc_vectors_of_t right, left;
} casc_merge_t;

typedef struct {
    casc_matrix_t poles, z, weights, offsets, roots;
    casc_matrix_t gathered, right, left;
    dim_t *order, *kept, *places;
    unsigned char* halves; // for each column, the halves in whose rows it is not zero
    char* scratch;
    dim_t scratch_each; // bytes
} casc_merge_room_t;

// For n values, vectors of this many rows, and left ones or none.
casc_merge_room_t casc_take_merge_room(casc_arena_t* arena, casc_matrix_t like, dim_t n, dim_t rows,
                                       bool has_left);

void casc_merge(const casc_merge_room_t* room, casc_merge_t merge);

// ---- Within a merge ----

enum { CASC_FIRST_HALF = 1, CASC_SECOND_HALF = 2 };

// Takes out the values that the merge would move by less than 2^tolerance, by setting their z to
// zero or rotating it into a close neighbour's. Returns the count of the others, which it lists in
// room->kept in ascending order. Their z exceed the tolerance, and so do the gaps between them.
dim_t casc_deflate(const casc_merge_room_t* room, const casc_merge_t* merge, casc_exp_t tolerance);

#endif
