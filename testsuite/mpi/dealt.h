// A matrix that every process knows, dealt out as a part of a larger one.
#ifndef DEALT_H
#define DEALT_H

#include "grid.h"
#include "matrix.h"

// Along one dimension. A source of -1 replicates.
typedef struct {
    int first, block, source;
    int before, after; // the larger matrix's indices around the part
} dealing_t;

typedef struct {
    dealing_t along[2];
    int padding; // of the leading dimension
} layout_t;

// Square blocks, from the first process on, with nothing around them.
layout_t plain_layout(int block);

// With `for_pblas`, it may have first blocks of their own size, or be replicated.
layout_t random_layout(random_t* random, bool for_pblas);

typedef struct {
    layout_t layout;
    ddouble_t* array; // null if the process holds nothing
    int i, j, descriptor[DLEN + 2];
    int ld, count[2];
    int* index[2]; // in the part, of each local row and column; it may lie outside
} dealt_t;

// All of the local array outside the part is NaN.
dealt_t deal(const matrix_t* x, layout_t layout);

// Gives every process the part, and frees it. Expects replicas to agree, and the rest to be as it
// was.
void gather(const matrix_t* x, dealt_t* dealt);

// Frees an input, and expects it to be as it was.
void expect_unchanged(const matrix_t* x, dealt_t* dealt);

// Sets BLIS_CASC_PANEL_DEPTH.
void set_depth(int depth);

#endif
