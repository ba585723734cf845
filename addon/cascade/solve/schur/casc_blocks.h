// The blocks on the diagonal of a Schur form, which have order 1, or in a real type 2: putting one
// in standard form, reading its eigenvalues, and moving it.
#ifndef CASC_BLOCKS_H
#define CASC_BLOCKS_H

#include "casc_short_reflectors.h"

// A square H on its way to Schur form, and a U that gathers the transformations from the right. U
// may have no rows.
typedef struct {
    casc_matrix_t h, u;
} casc_similar_t;

// The order of the block that begins at row k, and of the one that ends before it.
static inline dim_t casc_block_at(casc_matrix_t t, dim_t k)
{
    return k + 1 < t.n && !casc_is_zero(casc_entry(t, k + 1, k)) ? 2 : 1;
}

static inline dim_t casc_block_before(casc_matrix_t t, dim_t k)
{
    return k > 1 ? casc_block_at(t, k - 2) : 1;
}

// Finds the eigenvalues of a 2 x 2 matrix, and returns false if they are not in its type. The first
// is the one nearer its first element. The column `vector` gets an eigenvector for that.
bool casc_solve_pair(casc_matrix_t block, casc_matrix_t values, casc_matrix_t vector);

// Makes the 2 x 2 block at row k triangular, given what casc_solve_pair finds. `reflector` gets the
// transformation.
void casc_split_block(const casc_similar_t* s, dim_t k, casc_matrix_t values, casc_matrix_t vector,
                      casc_matrix_t reflector);

// Puts the 2 x 2 block at row k in standard form: triangular if it can be, and otherwise [a b; c a]
// with b*c < 0.
void casc_standardise(const casc_similar_t* s, dim_t k);
void casc_standardise_all(const casc_similar_t* s);

// The complex column w := the eigenvalues of a standard Schur form.
void casc_schur_values(casc_matrix_t w, casc_matrix_t t);

// Moves the block of this order up from row `from` to row `to`. Returns the row that it reached: it
// stops below a block whose eigenvalues are too near its own. The blocks that it moves need not be
// left in standard form.
dim_t casc_raise_block(const casc_similar_t* s, dim_t from, dim_t order, dim_t to);

#endif
