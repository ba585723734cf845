// Partial pivoting across processes: the search, the exchanges, and ScaLAPACK's record of them. The
// windows are parts of the caller's matrices, and not transposed. Rows count from a window's first.
#ifndef PIVOTS_H
#define PIVOTS_H

#include "call.h"

// The elements that a panel needs for pdd_find_pivot, and for the pivots of a step of LU.
long pdd_pivot_space(const call_t* call, window_t a);

// Returns the first row with the largest of a normalised column, or -1 if all of it is zero. Only
// the processes that share the column take part. It uses the second half of the second panel.
long pdd_find_pivot(const call_t* call, window_t column);

// For each i from `first` on, or backwards, exchanges row i with row pivots[i - first].
typedef struct {
    const dim_t* pivots;
    long first, count;
    bool backwards;
} exchanges_t;

void pdd_exchange_rows(const call_t* call, window_t x, exchanges_t e);

// Writes into ipiv, which goes with these rows.
void pdd_record_pivots(int* ipiv, axis_t rows, exchanges_t e);

// Whether this process's part of ipiv stays within these rows.
bool pdd_pivots_are_valid(const int* ipiv, axis_t rows);

// Makes in B the exchanges that ipiv has for these rows, or undoes them.
void pdd_apply_pivots(const call_t* call, const int* ipiv, axis_t rows, bool undo, window_t b);

#endif
