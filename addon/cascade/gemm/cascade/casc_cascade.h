// The cascade: lines are scaled and cut into splits, the products of splits are gathered in bins by
// BLIS's dgemm microkernel, and the bins are assembled into C.
#ifndef CASC_CASCADE_H
#define CASC_CASCADE_H

#include "casc_engine.h"
#include "casc_blis.h"

// ---- Widths and errors (casc_cascade_bound.c) ----

// The most bits that each fixed-point split can have if all bins but the last are to be exact.
int casc_split_bits(int splits, dim_t depth);

casc_plan_t casc_cascade_plan(const casc_call_t* call, const casc_product_t* product,
                              const int widths[2], int level);
double casc_cascade_error(const casc_plan_t* plan, double terms);
double casc_cascade_floor(const casc_plan_t* plan, int which, double budget);

// ---- The nodes of the control tree ----

// A or B. Its pack buffer holds the exponents of the lines; at the offset `used_at`, the number of
// splits in use in each panel; and at `panels_at`, the panels.
typedef struct {
    const casc_operand_t* operand;
    const double* exps; // of whole lines, if those are the blocks' own; or null
    casc_splits_t splits;
    dim_t width; // MR or NR
    size_t used_at, panels_at;
} casc_side_t;

typedef struct {
    casc_call_t* call;
    const casc_product_t* product;
    const casc_plan_t* plan;
    casc_ukr_t ukr;
    casc_side_t a, b;
    dim_t depth_multiple;         // blocks are padded to this, so that each split is whole vectors
    dim_t column_rows, bin_plane; // the rows that are assembled together, and the room for a bin
    casc_update_t later;          // for every block of k but the first: beta is 1
} casc_cascade_t;

static inline dim_t casc_packed_depth(const casc_cascade_t* job, dim_t k)
{
    return casc_round_up(k, job->depth_multiple);
}

// Doubles from one panel to the next.
static inline dim_t casc_panel_stride(const casc_side_t* side, dim_t depth)
{
    const dim_t parts = side->splits.with_tails ? 2 * side->splits.count - 1 : side->splits.count;
    return casc_round_up(parts * side->width * depth, CASC_ALIGNMENT / sizeof(double));
}

static inline bool casc_cascade_meets(const casc_cascade_t* job, const casc_node_t* node)
{
    return casc_output_meets(&job->product->update,
                             (casc_rect_t){node->i, node->m, node->j, node->n});
}

size_t casc_cascade_pack_scratch(const casc_cascade_t* job);
casc_node_fn casc_cascade_pack_a, casc_cascade_pack_b, casc_cascade_macrokernel;

#endif
