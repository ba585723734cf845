// The control tree in BLIS 1.x.
#include "casc_blis_node.h"

#if CASC_BLIS_SERIES == 1

void casc_blis_descend(casc_blis_args_t* args)
{
    bli_l3_int(&BLIS_ONE, &args->a, &args->b, &BLIS_ONE, &args->c, args->cntx,
               bli_cntl_sub_node(args->cntl), bli_thrinfo_sub_node(args->thread));
}

void casc_blis_loop_over_nc(casc_blis_args_t* args)
{
    bli_gemm_blk_var2(&args->a, &args->b, &args->c, args->cntx, args->cntl, args->thread);
}

// The decorator takes no tree. It builds gemm's, and the teams for it, which fit ours as well.
static void run_our_tree(const obj_t* alpha, const obj_t* a, const obj_t* b, const obj_t* beta,
                         const obj_t* c, const cntx_t* cntx, const cntl_t* gemm_tree,
                         thrinfo_t* thread)
{
    (void)gemm_tree;
    cntl_t nodes[CASC_TREE_NODES];
    casc_blis_chain(nodes);
    bli_l3_int(alpha, a, b, beta, c, cntx, nodes, thread);
}

void casc_blis_launch(const casc_tree_t* tree, casc_blis_args_t* args)
{
    const cntx_t cntx = casc_blis_blocked_context(tree);
    bli_l3_thread_decorator(run_our_tree, BLIS_GEMM, &BLIS_ONE, &args->a, &args->b, &BLIS_ONE,
                            &args->c, &cntx, args->rntm);
}

#endif
