// The cascade engine: its block sizes, its cost, and the control tree that it runs on.
#include "casc_cascade.h"
#include "casc_parallel.h"
#include "casc_workspace.h"

// A panel of B is too large for L1, and is read from L2 by every tile of its column. The block of A
// streams from L3, which is enough, as a tile reads each panel 2.5 times; and the taller the block,
// the less often a panel of B has to be fetched.
#define A_BLOCK_BYTES ((size_t)3 << 19)

// The entries that are assembled together.
enum { COLUMN_ENTRIES = 256 };

static bool can_use(const casc_ukr_t* ukr, const casc_product_t* product)
{
    return ukr->plain_panels && casc_max(ukr->mr, ukr->nr) <= CASC_MAX_WIDTH &&
           !(casc_complex_shift(product) && ukr->mr % 2);
}

// Sets a side's buffer out for blocks of as many lines as fit in `bytes`, and returns that many.
static dim_t lay_out_side(casc_side_t* side, dim_t depth, dim_t lines, size_t bytes, size_t* total)
{
    const size_t panel_bytes = (size_t)casc_panel_stride(side, depth) * sizeof(double);
    const dim_t block = casc_even_block(
        lines, casc_max((dim_t)(bytes / panel_bytes), 1) * side->width, side->width);
    casc_arena_t arena = {NULL, 0};
    casc_take(&arena, block + CASC_SLACK, sizeof(double));
    side->used_at = arena.used;
    casc_take(&arena, block / side->width, sizeof(int));
    side->panels_at = arena.used;
    // Microkernels read a little past the panel that they are given.
    casc_take(&arena, block / side->width + 1, panel_bytes);
    *total = arena.used;
    return block;
}

static casc_side_t side_for(const casc_cascade_t* job, int which)
{
    return (casc_side_t){.operand = casc_operand_of(job->product, which),
                         .exps =
                             job->plan->depth == job->product->k ? job->plan->exps[which] : NULL,
                         .splits = {job->plan->parts, job->plan->bits[which], which},
                         .width = which ? job->ukr.nr : job->ukr.mr};
}

// Sizes the blocks so that a thread which shares no buffer takes at most `limit` bytes more than
// with the smallest blocks, and returns what it takes. B's block gets as much as dgemm's buffers
// have, or what the limit leaves. Block sizes other than the depth change no bit.
static size_t set_block_sizes(casc_cascade_t* job, casc_tree_t* tree, size_t limit)
{
    const dim_t depth = casc_packed_depth(job, tree->kc);
    const size_t for_a = limit / 4 < A_BLOCK_BYTES ? limit / 4 : A_BLOCK_BYTES;
    tree->mc = lay_out_side(&job->a, depth, tree->m, for_a, &tree->a_bytes);
    job->column_rows = casc_round_up(COLUMN_ENTRIES / job->ukr.nr, job->ukr.mr);
    job->bin_plane =
        casc_round_up(job->column_rows * job->ukr.nr + CASC_SLACK, CASC_ALIGNMENT / sizeof(double));
    const dim_t bin_bytes = casc_max(job->plan->parts, job->product->update.c.type->limbs) *
                            job->bin_plane * (dim_t)sizeof(double);
    tree->scratch_bytes = (size_t)casc_max((dim_t)casc_cascade_pack_scratch(job), bin_bytes);
    const size_t fixed = tree->a_bytes + 2 * tree->scratch_bytes;
    const size_t for_b = limit > 2 * fixed ? limit - 2 * fixed : 0;
    tree->nc =
        lay_out_side(&job->b, depth, tree->n,
                     for_b < job->ukr.pack_bytes ? for_b : job->ukr.pack_bytes, &tree->b_bytes);
    return fixed + tree->b_bytes;
}

// Takes the pack buffers for `threads` threads, or for smaller blocks and then fewer threads if the
// cap or the system refuses.
static casc_block_t take_buffers(casc_cascade_t* job, casc_tree_t* tree, size_t threads)
{
    const size_t least = set_block_sizes(job, tree, 0);
    for (size_t limit = casc_workspace_left(job->call); least > 0 && limit >= least;) {
        while (threads > 1 && threads * least > limit)
            threads--;
        set_block_sizes(job, tree, limit / threads - least);
        casc_tree_share(tree, job->call->rntm, (dim_t)threads);
        const size_t bytes = casc_tree_bytes(tree);
        const casc_block_t space = casc_allocate_kept(job->call, bytes);
        if (space.at) return space;
        limit = (bytes < limit ? bytes : limit) / 2;
    }
    return (casc_block_t){0};
}

// BLIS makes some tens of small allocations for each thread's place in the tree, on that thread,
// and aborts if one fails. Each takes a page on a thread for which malloc has no arena.
enum { ROOM_FOR_BLIS = 256 << 10 };

typedef struct {
    casc_tree_t tree;
    int threads;
    bool done;
} launch_t;

static void run_tree(void* argument)
{
    launch_t* launch = argument;
    launch->done = casc_team_has_room(launch->threads, ROOM_FOR_BLIS);
    if (launch->done) casc_tree_run(&launch->tree);
}

// Returns false, with C untouched, if there is no memory for that many threads.
static bool run_on(casc_cascade_t* job, casc_tree_t tree, int threads)
{
    const casc_block_t space = take_buffers(job, &tree, (size_t)threads);
    if (!space.at) return false;
    tree.buffers = space.at;
    launch_t launch = {tree, (int)bli_rntm_num_threads(&tree.rntm), false};
    casc_lead_team(launch.threads, run_tree, &launch);
    casc_free(job->call, space);
    return launch.done;
}

// The constants are fitted to measurements (docs/design.md). A triangle of C costs a little over
// half.
static double cost(const casc_call_t* call, const casc_product_t* product, const casc_plan_t* plan)
{
    const casc_ukr_t ukr = casc_ukr_query(call->cntx);
    if (!can_use(&ukr, product)) return INFINITY;
    const double m = (double)casc_round_up(product->m, ukr.mr);
    const double n = (double)casc_round_up(product->n, ukr.nr);
    const double k = (double)product->k, s = plan->parts, blocks = ceil(k / (double)plan->depth);
    const double share = product->update.c.uplo == BLIS_DENSE ? 1 : 0.55;
    const double per_entry = 70 + product->update.c.type->store_cost;
    return 1e5 + (m + n) * k * 22 * s +
           share * m * n * (k * 1.07 * s * (s + 1) / 2 + blocks * per_entry);
}

static bool run(casc_call_t* call, const casc_product_t* product, const casc_plan_t* plan)
{
    casc_cascade_t job = {.call = call,
                          .product = product,
                          .plan = plan,
                          .ukr = casc_ukr_query(call->cntx),
                          .later = product->update};
    job.later.beta = casc_scalar(product->update.c.type, 1);
    job.a = side_for(&job, 0);
    job.b = side_for(&job, 1);
    // The lanes are a power of two, so only the factors of 2 that MR and NR share count.
    const dim_t lanes = (dim_t)call->kernels->lanes * CASC_STRANDS,
                widths = job.ukr.mr | job.ukr.nr;
    job.depth_multiple = casc_max(lanes >> __builtin_ctzll((unsigned long long)widths), 1);

    casc_tree_t tree = {.ukr = &job.ukr,
                        .m = product->m,
                        .n = product->n,
                        .k = product->k,
                        .kc = plan->depth,
                        .triangular = product->update.c.uplo != BLIS_DENSE,
                        .pack_b = casc_cascade_pack_b,
                        .pack_a = casc_cascade_pack_a,
                        .macrokernel = casc_cascade_macrokernel,
                        .job = &job};
    const int threads = casc_workers_for(call, cost(call, product, plan) / 2);
    return run_on(&job, tree, threads) || (threads > 1 && run_on(&job, tree, 1));
}

const casc_fixed_engine_t casc_engine_cascade = {
    .id = BLIS_CASC_ENGINE_CASCADE,
    .accumulates_in_c = true,
    .flags = true,
    .cost = cost,
    .plan = casc_cascade_plan,
    .error = casc_cascade_error,
    .floor = casc_cascade_floor,
    .run = run,
};
