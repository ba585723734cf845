// The arguments of a control tree's node, which every BLIS series changed, behind one struct.
#ifndef CASC_BLIS_NODE_H
#define CASC_BLIS_NODE_H

#include "casc_blis.h"

// The objects carry only dimensions and offsets. C's buffer is the casc_tree_t; A's and B's are the
// pack buffers of the thread's teams, from the root on.
typedef struct {
    obj_t a, b, c;
    cntx_t* cntx;
    rntm_t* rntm; // 0.9 only
    cntl_t* cntl;
    thrinfo_t* thread;
} casc_blis_args_t;

#if CASC_BLIS_SERIES == 0
#define CASC_NODE_PARAMETERS                                                                       \
    obj_t *a, obj_t *b, obj_t *c, cntx_t *cntx, rntm_t *rntm, cntl_t *cntl, thrinfo_t *thread
#define CASC_NODE_ARGS ((casc_blis_args_t){*a, *b, *c, cntx, rntm, cntl, thread})
#else
#define CASC_NODE_PARAMETERS                                                                       \
    const obj_t *a, const obj_t *b, const obj_t *c, const cntx_t *cntx, const cntl_t *cntl,        \
        thrinfo_t *thread
#define CASC_NODE_ARGS ((casc_blis_args_t){*a, *b, *c, (cntx_t*)cntx, NULL, (cntl_t*)cntl, thread})
#endif

// Our nodes (casc_blis_nodes.c). The root is BLIS's loop over NC, entered with the pack buffers.
void casc_blis_root(CASC_NODE_PARAMETERS);
void casc_blis_pack_b(CASC_NODE_PARAMETERS);
void casc_blis_pack_a(CASC_NODE_PARAMETERS);
void casc_blis_macrokernel(CASC_NODE_PARAMETERS);

// What each series supplies (casc_blis_series*.c).
void casc_blis_launch(const casc_tree_t* tree, casc_blis_args_t* args);
void casc_blis_descend(casc_blis_args_t* args);
void casc_blis_loop_over_nc(casc_blis_args_t* args);

#if CASC_BLIS_SERIES < 2
// Before 2.0 the partitioning nodes take their block sizes from the context.
static inline cntx_t casc_blis_blocked_context(const casc_tree_t* tree)
{
    cntx_t cntx = *tree->ukr->cntx;
    const bszid_t ids[] = {BLIS_MC, BLIS_NC, BLIS_KC, BLIS_MR, BLIS_NR};
    const dim_t sizes[] = {tree->mc, tree->nc, tree->kc, tree->ukr->mr, tree->ukr->nr};
    for (int i = 0; i < 5; i++) {
        bli_cntx_set_blksz_def_dt(BLIS_DOUBLE, ids[i], sizes[i], &cntx);
        bli_cntx_set_blksz_max_dt(BLIS_DOUBLE, ids[i], sizes[i], &cntx);
    }
    return cntx;
}

// The tree has the shape of gemm's own, down to the empty node for the microkernel's loop, because
// BLIS derives the teams from it.
enum { CASC_TREE_NODES = 7 };

static inline void casc_blis_chain(cntl_t nodes[CASC_TREE_NODES])
{
    const bszid_t ids[] = {BLIS_NC, BLIS_KC, BLIS_NO_PART, BLIS_MC, BLIS_NO_PART, BLIS_NR, BLIS_MR};
    const void_fp functions[] = {(void_fp)casc_blis_root,
                                 (void_fp)bli_gemm_blk_var3,
                                 (void_fp)casc_blis_pack_b,
                                 (void_fp)bli_gemm_blk_var1,
                                 (void_fp)casc_blis_pack_a,
                                 (void_fp)casc_blis_macrokernel,
                                 NULL};
    memset(nodes, 0, CASC_TREE_NODES * sizeof *nodes);
    for (int i = 0; i < CASC_TREE_NODES; i++) {
        bli_cntl_set_family(BLIS_GEMM, &nodes[i]);
        bli_cntl_set_bszid(ids[i], &nodes[i]);
        bli_cntl_set_var_func(functions[i], &nodes[i]);
        bli_cntl_set_sub_node(i + 1 < CASC_TREE_NODES ? &nodes[i + 1] : NULL, &nodes[i]);
    }
}
#endif

#endif
