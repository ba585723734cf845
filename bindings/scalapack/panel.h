// Panels: windows of which each process holds all columns. BLACS's broadcasts fill them.
#ifndef PANEL_H
#define PANEL_H

#include "call.h"

// Whether x is a panel already, whose rows are dealt out as `rows` are.
static inline bool pdd_is_in_place(window_t x, axis_t rows)
{
    return axis_is_whole(x.cols) && axis_is_aligned(x.rows, rows);
}

// Returns x as such a panel: x itself, or a copy in the buffer. Of a triangle, only that is read.
window_t pdd_collect(call_t* call, window_t x, axis_t rows, ddouble_t* buffer);

// n indices, in one block for each process of that dimension of the grid.
axis_t pdd_even_shares(const call_t* call, long n, int dimension);

// Each column of a panel goes from its owner to the other processes of the owners' dimension.
void pdd_share_columns(const call_t* call, window_t panel, axis_t owners);

// The same for `count` objects of a size, all from the owner of the axis's first index.
void pdd_share_bytes(const call_t* call, void* at, long count, size_t size, axis_t owners);

// Each int among these bytes is zero in all but one process along the axis, whose value all get.
void pdd_merge_bytes(const call_t* call, void* at, long count, size_t size, axis_t along);

#endif
