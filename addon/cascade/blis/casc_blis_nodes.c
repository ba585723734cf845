// Our three nodes of the control tree, and its root.
#include "casc_blis_node.h"
#include "casc_blis_runtime.h"
#include "casc_fpenv.h"

#if defined(__has_feature)
#if __has_feature(thread_sanitizer)
#include <sanitizer/tsan_interface.h>
#define CASC_TSAN
#endif
#endif

typedef struct {
    dim_t member, members;
    thrcomm_t* comm;
} team_t;

static team_t team_of(thrinfo_t* thread)
{
#if CASC_BLIS_SERIES == 0
    return (team_t){bli_thread_ocomm_id(thread), bli_thread_num_threads(thread),
                    bli_thrinfo_ocomm(thread)};
#else
    return (team_t){bli_thrinfo_thread_id(thread), bli_thrinfo_num_threads(thread),
                    bli_thrinfo_comm(thread)};
#endif
}

// BLIS's barrier. ThreadSanitizer cannot see into the installed library, so it is told.
static void wait_for(team_t team)
{
#ifdef CASC_TSAN
    __tsan_release(team.comm);
#endif
    bli_thrcomm_barrier(team.member, team.comm);
#ifdef CASC_TSAN
    __tsan_acquire(team.comm);
#endif
}

static const casc_tree_t* tree_of(casc_blis_args_t* args)
{
    return bli_obj_buffer(&args->c);
}

// Runs a node's function. The team's scratch areas follow the packed data that starts at `packed`.
static void visit(casc_blis_args_t* args, casc_node_fn* function, char* packed, size_t bytes)
{
    const casc_tree_t* tree = tree_of(args);
    const team_t team = team_of(args->thread);
    const casc_node_t node = {bli_obj_row_off(&args->c),
                              bli_obj_length(&args->c),
                              bli_obj_col_off(&args->c),
                              bli_obj_width(&args->c),
                              bli_obj_col_off(&args->a),
                              bli_obj_width(&args->a),
                              bli_obj_buffer(&args->a),
                              bli_obj_buffer(&args->b),
                              packed + bytes + (size_t)team.member * tree->scratch_bytes,
                              team.member,
                              team.members};
    const casc_fpenv_t env = casc_fpenv_enter();
    function(tree->job, &node);
    casc_fpenv_leave(env);
}

static void pack(casc_blis_args_t* args, obj_t* operand, casc_node_fn* function, size_t bytes,
                 packbuf_t kind)
{
    const team_t team = team_of(args->thread);
    // BLIS mishandles the growth of a pool whose blocks are offset, as on POWER10.
    if (BLIS_POOL_ADDR_OFFSET_SIZE_A + BLIS_POOL_ADDR_OFFSET_SIZE_B != 0)
        kind = BLIS_BUFFER_FOR_GEN_USE;
    char* block = casc_blis_pack_buffer(
        args, bytes + (size_t)team.members * tree_of(args)->scratch_bytes, kind);
    bli_obj_set_buffer(block, operand);
    wait_for(team);
    visit(args, function, block, bytes);
    wait_for(team);
    casc_blis_descend(args);
    // The buffer is packed again, or goes back to the pool, only when the whole team is done.
    wait_for(team);
}

void casc_blis_pack_b(CASC_NODE_PARAMETERS)
{
    casc_blis_args_t* args = &CASC_NODE_ARGS;
    const casc_tree_t* tree = tree_of(args);
    pack(args, &args->b, tree->pack_b, tree->b_bytes, BLIS_BUFFER_FOR_B_PANEL);
}

void casc_blis_pack_a(CASC_NODE_PARAMETERS)
{
    casc_blis_args_t* args = &CASC_NODE_ARGS;
    const casc_tree_t* tree = tree_of(args);
    pack(args, &args->a, tree->pack_a, tree->a_bytes, BLIS_BUFFER_FOR_A_BLOCK);
}

void casc_blis_macrokernel(CASC_NODE_PARAMETERS)
{
    casc_blis_args_t* args = &CASC_NODE_ARGS;
    const casc_tree_t* tree = tree_of(args);
    visit(args, tree->macrokernel, bli_obj_buffer(&args->a), tree->a_bytes);
}

void casc_tree_run(const casc_tree_t* tree, const rntm_t* given, dim_t threads)
{
    rntm_t rntm = casc_blis_runtime(tree, given, threads);
    casc_blis_args_t args = {.cntx = (cntx_t*)tree->ukr->cntx, .rntm = &rntm};
    void* carried = (void*)tree;
    bli_obj_create_with_attached_buffer(BLIS_DOUBLE, tree->m, tree->k, carried, 1, tree->m,
                                        &args.a);
    bli_obj_create_with_attached_buffer(BLIS_DOUBLE, tree->k, tree->n, carried, 1, tree->k,
                                        &args.b);
    bli_obj_create_with_attached_buffer(BLIS_DOUBLE, tree->m, tree->n, carried, 1, tree->m,
                                        &args.c);
#ifdef BLIS_ENABLE_OPENMP
    // BLIS aborts if it gets a smaller team than it asked for.
    const int dynamic = omp_get_dynamic();
    if (dynamic) omp_set_dynamic(0);
    casc_blis_launch(tree, &args);
    if (dynamic) omp_set_dynamic(dynamic);
#else
    casc_blis_launch(tree, &args);
#endif
}
