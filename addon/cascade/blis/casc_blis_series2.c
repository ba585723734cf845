// The control tree in BLIS 2.x, whose nodes hold their own block sizes.
#include "casc_blis_node.h"

#if CASC_BLIS_SERIES == 2

void casc_blis_descend(casc_blis_args_t* args)
{
    bli_l3_int(&args->a, &args->b, &args->c, args->cntx, bli_cntl_sub_node(0, args->cntl),
               bli_thrinfo_sub_node(0, args->thread));
}

void casc_blis_loop_over_nc(casc_blis_args_t* args)
{
    bli_gemm_blk_var2(&args->a, &args->b, &args->c, args->cntx, args->cntl, args->thread);
}

static void init_loop(part_cntl_t* loop, void_fp variant, dim_t block, dim_t multiple, dim_t ways,
                      cntl_t* body)
{
    bli_part_cntl_init_node(variant, BLIS_DOUBLE, block, block, 1, multiple, 1, BLIS_FWD, false,
                            loop);
    bli_cntl_attach_sub_node(ways, body, (cntl_t*)loop);
}

void casc_blis_launch(const casc_tree_t* tree, casc_blis_args_t* args)
{
    cntl_t packs_b, packs_a, multiplies;
    part_cntl_t jc, pc, ic;
    bli_cntl_init_node((void_fp)casc_blis_macrokernel, &multiplies);
    bli_cntl_init_node((void_fp)casc_blis_pack_a, &packs_a);
    bli_cntl_attach_sub_node(BLIS_THREAD_NONE, &multiplies, &packs_a);
    init_loop(&ic, (void_fp)bli_gemm_blk_var1, tree->mc, tree->ukr->mr, BLIS_THREAD_MC, &packs_a);
    bli_cntl_init_node((void_fp)casc_blis_pack_b, &packs_b);
    bli_cntl_attach_sub_node(BLIS_THREAD_NONE, (cntl_t*)&ic, &packs_b);
    init_loop(&pc, (void_fp)bli_gemm_blk_var3, tree->kc, 1, BLIS_THREAD_KC, &packs_b);
    init_loop(&jc, (void_fp)casc_blis_root, tree->nc, tree->ukr->nr, BLIS_THREAD_NC, (cntl_t*)&pc);
    bli_l3_thread_decorator(&args->a, &args->b, &args->c, args->cntx, (cntl_t*)&jc, args->rntm);
}

#endif
