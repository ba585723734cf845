// The Schur form of a matrix whose norm is near 1.
#ifndef CASC_MULTISHIFT_H
#define CASC_MULTISHIFT_H

#include "casc_blocks.h"
#include "casc_hessenberg.h"

typedef struct {
    casc_hessenberg_t hessenberg;
    casc_similar_t window;
    casc_matrix_t product, shifts, reflectors;
} casc_schur_room_t;

casc_schur_room_t casc_take_schur_room(casc_arena_t* arena, casc_matrix_t like, dim_t n);

// s->h becomes its standard Schur form; or unless it is wanted `whole`, only the blocks on its
// diagonal do. s->u, if it has rows, becomes the Schur vectors. The bits of each result are the
// same whichever others are wanted. Returns how many eigenvalues it has not found.
dim_t casc_schur(const casc_schur_room_t* room, const casc_similar_t* s, bool whole);

#endif
