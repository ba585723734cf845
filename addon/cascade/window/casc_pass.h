// Two products of a matrix with vectors, for one reading of it (casc_pass_t), shared among threads.
#ifndef CASC_PASS_H
#define CASC_PASS_H

#include "casc_window.h"

typedef struct {
    double *x, *sums;
    ptrdiff_t plane;
} casc_passes_t;

// Room for passes over any part of `a`.
casc_passes_t casc_take_passes(casc_arena_t* arena, casc_window_t a);

// rest := rest - A^H x. Then y := beta*y + A x if A is a lower triangle, or else beta*y + A*rest,
// for a beta of 0 or -1. A and `rest` have the margins that casc_pass_t describes.
void casc_pass(const casc_passes_t* room, casc_window_t a, casc_window_t x, casc_window_t rest,
               casc_window_t y, int beta);

#endif
