// Our nodes of the control tree, their buffers, and its launch.
#include "casc_blis_node.h"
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

// The teams that pack one operand. Each has the packed data, and then a scratch area for each
// member.
typedef struct {
    size_t count, members, bytes;
} teams_t;

static teams_t teams_packing(const casc_tree_t* tree, bool a)
{
    // BLIS 0.9 has no const in its interfaces.
    rntm_t* rntm = (rntm_t*)&tree->rntm;
    const size_t count = (size_t)(bli_rntm_jc_ways(rntm) * (a ? bli_rntm_ic_ways(rntm) : 1)),
                 members = (size_t)bli_rntm_num_threads(rntm) / count;
    return (teams_t){count, members,
                     (a ? tree->a_bytes : tree->b_bytes) + members * tree->scratch_bytes};
}

size_t casc_tree_bytes(const casc_tree_t* tree)
{
    const teams_t a = teams_packing(tree, true), b = teams_packing(tree, false);
    return a.count * a.bytes + b.count * b.bytes;
}

// At the root all threads are one team. BLIS divides a team into runs of consecutive members.
void casc_blis_root(CASC_NODE_PARAMETERS)
{
    casc_blis_args_t* args = &CASC_NODE_ARGS;
    const casc_tree_t* tree = tree_of(args);
    const teams_t of_a = teams_packing(tree, true), of_b = teams_packing(tree, false);
    const size_t id = (size_t)team_of(args->thread).member;
    char* after_a = tree->buffers + of_a.count * of_a.bytes;
    bli_obj_set_buffer(tree->buffers + id / of_a.members * of_a.bytes, &args->a);
    bli_obj_set_buffer(after_a + id / of_b.members * of_b.bytes, &args->b);
    casc_blis_loop_over_nc(args);
}

// Runs a node's function, with the scratch area that follows `bytes` of the operand's packed data.
static void visit(casc_blis_args_t* args, casc_node_fn* function, obj_t* operand, size_t bytes)
{
    const casc_tree_t* tree = tree_of(args);
    const team_t team = team_of(args->thread);
    char* packed = bli_obj_buffer(operand);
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

static void pack(casc_blis_args_t* args, casc_node_fn* function, obj_t* operand, size_t bytes)
{
    const team_t team = team_of(args->thread);
    visit(args, function, operand, bytes);
    wait_for(team);
    casc_blis_descend(args);
    // The buffer is packed again only when the whole team is done with it.
    wait_for(team);
}

void casc_blis_pack_b(CASC_NODE_PARAMETERS)
{
    casc_blis_args_t* args = &CASC_NODE_ARGS;
    const casc_tree_t* tree = tree_of(args);
    pack(args, tree->pack_b, &args->b, tree->b_bytes);
}

void casc_blis_pack_a(CASC_NODE_PARAMETERS)
{
    casc_blis_args_t* args = &CASC_NODE_ARGS;
    const casc_tree_t* tree = tree_of(args);
    pack(args, tree->pack_a, &args->a, tree->a_bytes);
}

void casc_blis_macrokernel(CASC_NODE_PARAMETERS)
{
    casc_blis_args_t* args = &CASC_NODE_ARGS;
    const casc_tree_t* tree = tree_of(args);
    visit(args, tree->macrokernel, &args->a, tree->a_bytes);
}

void casc_tree_run(const casc_tree_t* tree)
{
    rntm_t rntm = tree->rntm;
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
    const casc_team_env_t env = casc_before_team();
    casc_blis_launch(tree, &args);
    casc_after_team(env);
    if (dynamic) omp_set_dynamic(dynamic);
#else
    casc_blis_launch(tree, &args);
#endif
}
