// The state of one call on a grid: who takes part, its panels' memory, and what all agree on.
#ifndef CALL_H
#define CALL_H

#include "window.h"

typedef struct {
    casc_extras_t extras; // of the local calls, which go by the routine's name
    int context, procs[2], me[2];

    // These are the same on every process, and so is whatever is decided from them.
    long depth;       // the most columns in a panel
    long capacity;    // the elements in each of the two panels
    long largest_ld;  // of any array or panel
    bool is_product;  // and not a solve or a factorisation
    bool keeps_depth; // a product is not to be cut along k

    ddouble_t* panel[2];
    dim_t* indices;  // room for those of the output's rows and columns in this process
    size_t headroom; // bytes that ScaLAPACK and MPI may take for themselves

    // Two more grids of the same processes: all in one row, and with rows and columns exchanged.
    // Each is null until it is needed, and then points into `contexts`.
    int *line, *turned, contexts[2];
} call_t;

extern const ddouble_t pdd_zero, pdd_one, pdd_minus_one;

// The most elements of a process that one redistribution moves.
static inline long pdd_largest_piece(const call_t* call)
{
    return least(call->capacity, 1L << 19);
}

// The most columns of a local array that ScaLAPACK is given at once, since its offsets are ints.
static inline long pdd_most_columns(const call_t* call)
{
    return most(1, INT32_MAX / call->largest_ld - 1);
}

// BLIS_CASC_PANEL_DEPTH, or its default.
long pdd_depth_setting(const call_t* call);

// Each value becomes its largest over the grid. None is negative.
void pdd_agree_on_largest(const call_t* call, double* values, int count);

// Allocates panels for an output and sums of `steps` terms, and of at least `elements` each. They
// are as deep as every process can afford. If one can afford none, it says so, and all return
// false.
bool pdd_reserve(call_t* call, window_t output, long steps, long elements);

// Comes before each call in which ScaLAPACK allocates, since it ends the program if it cannot.
void pdd_make_headroom(const call_t* call);

void pdd_release(call_t* call);

#endif
