// The control tree in BLIS 0.9.
#include "casc_blis_node.h"

#if CASC_BLIS_SERIES == 0

void casc_blis_descend(casc_blis_args_t* args)
{
    bli_l3_int(&BLIS_ONE, &args->a, &args->b, &BLIS_ONE, &args->c, args->cntx, args->rntm,
               bli_cntl_sub_node(args->cntl), bli_thrinfo_sub_node(args->thread));
}

void casc_blis_loop_over_nc(casc_blis_args_t* args)
{
    bli_gemm_blk_var2(&args->a, &args->b, &args->c, args->cntx, args->rntm, args->cntl,
                      args->thread);
}

void casc_blis_launch(const casc_tree_t* tree, casc_blis_args_t* args)
{
    cntx_t cntx = casc_blis_blocked_context(tree);
    cntl_t nodes[CASC_TREE_NODES];
    casc_blis_chain(nodes);
    bli_l3_thread_decorator(bli_l3_int, BLIS_GEMM, &BLIS_ONE, &args->a, &args->b, &BLIS_ONE,
                            &args->c, &cntx, args->rntm, nodes);
}

#endif
