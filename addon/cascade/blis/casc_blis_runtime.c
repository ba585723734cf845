// How many threads BLIS's runtime asks for, and how they share the loops.
#include "casc_blis.h"

static rntm_t given_or_global(const rntm_t* given)
{
    rntm_t rntm;
    if (given)
        rntm = *given;
    else
        bli_rntm_init_from_global(&rntm);
    return rntm;
}

// The ways of each loop. BLIS cannot share out the k loop, nor we the first loop around the
// microkernel, which fills the bins; their threads go to the next loop that can use them.
typedef struct {
    dim_t jc, ic, jr;
} ways_t;

static ways_t requested_ways(rntm_t* rntm)
{
    return (ways_t){casc_max(bli_rntm_jc_ways(rntm), 1),
                    casc_max(bli_rntm_ic_ways(rntm), 1) * casc_max(bli_rntm_pc_ways(rntm), 1),
                    casc_max(bli_rntm_jr_ways(rntm), 1) * casc_max(bli_rntm_ir_ways(rntm), 1)};
}

dim_t casc_blis_threads(const rntm_t* given)
{
#if defined(BLIS_ENABLE_OPENMP) || defined(BLIS_ENABLE_PTHREADS)
    rntm_t rntm = given_or_global(given);
#if CASC_BLIS_SERIES > 0
    if (bli_rntm_thread_impl(&rntm) == BLIS_SINGLE) return 1;
#else
    // In 0.9, any way that is set overrides the total, even a way of 1.
    if (bli_rntm_jc_ways(&rntm) > 0 || bli_rntm_pc_ways(&rntm) > 0 || bli_rntm_ic_ways(&rntm) > 0 ||
        bli_rntm_jr_ways(&rntm) > 0 || bli_rntm_ir_ways(&rntm) > 0)
        bli_rntm_set_num_threads_only(1, &rntm);
#endif
    const ways_t ways = requested_ways(&rntm);
    const dim_t by_ways = ways.jc * ways.ic * ways.jr;
    return by_ways > 1 ? by_ways : casc_max(bli_rntm_num_threads(&rntm), 1);
#else
    (void)given;
    return 1;
#endif
}

void casc_tree_share(casc_tree_t* tree, const rntm_t* given, dim_t threads)
{
    rntm_t rntm = given_or_global(given);
    ways_t ways = requested_ways(&rntm);
    if (ways.jc * ways.ic * ways.jr != threads) {
        // The macrokernel deals out its columns in turn, which shares a triangle evenly.
        ways = (ways_t){1, 1, threads};
        if (!tree->triangular) {
            ways.jr = 1;
            bli_thread_partition_2x2(threads, 2 * tree->m, tree->n, &ways.ic, &ways.jc);
        }
    }
    bli_rntm_set_ways_only(ways.jc, 1, ways.ic, ways.jr, 1, &rntm);
    bli_rntm_set_num_threads_only(threads, &rntm);
    bli_rntm_set_auto_factor_only(false, &rntm);
    tree->rntm = rntm;
}
