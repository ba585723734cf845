// Storage for matrices, and the operations that only move their bytes.
#ifndef CASC_STORAGE_H
#define CASC_STORAGE_H

#include "casc_matrix.h"
#include "casc_workspace.h"

// Declares a column of a few elements on the stack, with the call and the type of `like`.
#define CASC_TEMPORARY(name, like, count)                                                          \
    double name##_room[(count) * (like).type->size / 8];                                           \
    const casc_matrix_t name = casc_matrix_in(name##_room, like, count, 1)

// The elements that are taken at once, so that a temporary has a few kilobytes.
enum { CASC_MAX_BATCH = 64 };

static inline dim_t casc_batch_of(const casc_type_t* type)
{
    return casc_max(casc_min(4096 / type->size, CASC_MAX_BATCH), 1);
}

// An m x n matrix by columns, with the call and the type of `like`.
casc_matrix_t casc_take_matrix(casc_arena_t* arena, casc_matrix_t like, dim_t m, dim_t n);

// Room for `count` exponents, and the margin.
static inline casc_exp_t* casc_take_exponents(casc_arena_t* arena, dim_t count)
{
    return casc_take(arena, count + CASC_MARGIN, sizeof(casc_exp_t));
}

// A solver's whole workspace, which lies outside the engines' cap. `lay_out` is called to measure
// it, and again to place it. The block is for casc_free, and is null if there is no memory.
casc_block_t casc_reserve(casc_call_t* call, void (*lay_out)(casc_arena_t* arena, void* job),
                          void* job);

// Shares the columns of x among threads, in runs that do not depend on their number. `work` is for
// each element, in FP64 multiply-adds.
typedef void casc_run_fn(void* context, dim_t first, dim_t end);
void casc_for_columns(casc_matrix_t x, double work, casc_run_fn* run, void* context);

// These write only within the matrix's triangle.
void casc_set_zero(casc_matrix_t x);
void casc_set_identity(casc_matrix_t x);

// Exchanges each row i below `count` with row pivots[i], from the first or from the last.
void casc_swap_rows(casc_matrix_t x, const dim_t* pivots, dim_t count, bool backwards);

// The exchanges that bring row order[i] to row i.
void casc_swaps_for(const dim_t* order, dim_t count, dim_t* pivots);

// Those exchanges on both the rows and the columns of a square.
static inline void casc_permute(casc_matrix_t x, const dim_t* pivots)
{
    casc_swap_rows(x, pivots, x.n, false);
    casc_swap_rows(casc_transposed(x), pivots, x.n, false);
}

// Copies the bits, between dense matrices of one type.
void casc_move(casc_matrix_t to, casc_matrix_t from);

#endif
