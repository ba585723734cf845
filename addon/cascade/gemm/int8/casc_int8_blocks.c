// The int8 engine's blocks, its levels of Strassen's algorithm, and its cost.
#include "casc_int8.h"
#include "casc_workspace.h"

enum { MAX_LEVELS = 4, MIN_BLOCK = 32 };

casc_tiles_t casc_int8_tiles(const casc_blocking_t* b, dim_t m, dim_t n, dim_t k)
{
    const dim_t unit = (dim_t)1 << b->levels;
    return (casc_tiles_t){
        casc_round_up(casc_ceil_div(m, b->format->mr), unit),
        casc_round_up(casc_ceil_div(n, b->format->nr), unit),
        casc_round_up(casc_ceil_div(k, 4 / b->format->bytes), casc_max(b->format->slab, 4) * unit)};
}

// A block's dimensions with their padding.
typedef struct {
    double m, n, k;
} padded_t;

static padded_t padded(const casc_blocking_t* b)
{
    const casc_tiles_t size = casc_int8_tiles(b, b->mb, b->nb, b->kb);
    return (padded_t){(double)(size.rows * b->format->mr), (double)(size.columns * b->format->nr),
                      4.0 * (double)size.groups / b->format->bytes};
}

// The cost of one block's product modulo one modulus.
static double ring_cost(const casc_blocking_t* b)
{
    const casc_residue_costs_t* costs = &b->kernels->costs;
    padded_t s = padded(b);
    double cost = 0, products = 1;
    for (int level = 0; level < b->levels; level++) {
        s = (padded_t){s.m / 2, s.n / 2, s.k / 2};
        cost += products * (4 * s.m * s.k + 4 * s.n * s.k + 7 * s.m * s.n) * costs->sum;
        products *= 7;
    }
    return cost + products * s.m * s.n * (s.k * costs->product + 7 * costs->lane);
}

static void choose_levels(casc_blocking_t* b)
{
    int best = 0;
    double least = INFINITY;
    for (b->levels = 0; b->levels <= MAX_LEVELS; b->levels++) {
        const double cost = ring_cost(b);
        if (cost >= least) break;
        least = cost;
        best = b->levels;
    }
    b->levels = best;
}

// The constants count operations on a lane, in kernel_cut and kernel_reduce for an element and in
// kernel_rebuild and kernel_store for an entry. Long integers are also handled one by one.
static double element_cost(const casc_blocking_t* b, const casc_product_t* product,
                           const casc_plan_t* plan, int which)
{
    const double lane = b->kernels->costs.lane;
    if (plan->is_long) {
        const double words = casc_int8_long_words(plan, which);
        return 300 + 16 * words + lane * b->moduli * (1.3 * words + 5);
    }
    const casc_type_t* type = casc_operand_of(product, which)->x.type;
    const double words = casc_int8_words(plan, which);
    return 55 + 2 * type->load_cost + lane * (6 * type->limbs * words + b->moduli * (words + 3));
}

static double entry_cost(const casc_blocking_t* b, const casc_product_t* product,
                         const casc_plan_t* plan)
{
    const double lane = b->kernels->costs.lane, bits = plan->bits[0] + plan->bits[1] + 2.0;
    if (plan->is_long) return 900 + bits / 64 * (50 + lane * 2.5 * b->moduli);
    const casc_type_t* type = product->update.c.type;
    return 60 + type->store_cost +
           lane * (bits / CASC_DIGIT_BITS + 0.5) * (1.5 * b->moduli + 15 * type->limbs);
}

static double cost_of(const casc_blocking_t* b, const casc_product_t* product,
                      const casc_plan_t* plan)
{
    const double rows = ceil((double)b->m / (double)b->mb),
                 columns = ceil((double)b->n / (double)b->nb),
                 depths = ceil((double)b->k / (double)b->kb);
    const padded_t s = padded(b);
    double conversions = 0;
    for (int which = 0; which < 2; which++) {
        const double lines = which ? s.n * (depths > 1 ? rows : 1) : s.m * rows;
        conversions += lines * columns * s.k * depths * element_cost(b, product, plan, which);
    }
    const double entry = entry_cost(b, product, plan);
    const double products = b->products * b->moduli * rows * columns * depths * ring_cost(b);
    const double share = product->update.c.uplo == BLIS_DENSE ? 1 : 0.6;
    return 6e4 + b->parts * conversions +
           share * (products + b->parts * rows * s.m * (double)b->n * entry);
}

// Under Strassen's algorithm a run is used in parts. A little padding keeps the same part of
// successive runs from falling on the same cache sets.
static casc_runs_t take_matrix(casc_arena_t* arena, const casc_blocking_t* b, casc_role_t role,
                               bool needed)
{
    const casc_tiles_t size = casc_int8_tiles(b, b->mb, b->nb, b->kb);
    const dim_t bytes = casc_run_bytes(b->format, role, size);
    const dim_t stride = casc_round_up(b->levels ? bytes + bytes / 32 : bytes, CASC_ALIGNMENT);
    return (casc_runs_t){casc_take(arena, needed ? casc_run_count(role, size) : 0, (size_t)stride),
                         stride};
}

static casc_residues_t take_residues(casc_arena_t* arena, const casc_blocking_t* b,
                                     casc_role_t role)
{
    casc_arena_t one = {NULL, 0};
    const ptrdiff_t stride = take_matrix(&one, b, role, true).stride;
    // All moduli are read or written together, so their planes are staggered across a page.
    const ptrdiff_t plane = casc_round_up((dim_t)one.used, 512) + (dim_t)3 * CASC_ALIGNMENT;
    return (casc_residues_t){{casc_take(arena, (dim_t)b->parts * b->moduli, (size_t)plane), stride},
                             plane,
                             plane * b->moduli};
}

size_t casc_int8_lay_out(casc_blocking_t* b, char* base)
{
    casc_arena_t arena = {base, 0};
    b->a = take_residues(&arena, b, CASC_MATRIX_A);
    b->b = take_residues(&arena, b, CASC_MATRIX_B);
    b->c = take_residues(&arena, b, CASC_MATRIX_C);
    const size_t shared = arena.used;
    b->a_sum = take_matrix(&arena, b, CASC_MATRIX_A, b->products == 3);
    b->b_sum = take_matrix(&arena, b, CASC_MATRIX_B, b->products == 3);
    b->cross = take_matrix(&arena, b, CASC_MATRIX_C, b->products == 3);
    b->strassen = casc_take(
        &arena, 1,
        casc_strassen_scratch(b->format, casc_int8_tiles(b, b->mb, b->nb, b->kb), b->levels));
    b->chunk = casc_take_panel(&arena, b->chunk_size, CASC_MAX_LIMBS);
    b->words = casc_take(&arena, b->word_count, sizeof(int32_t));
    b->worker_bytes = arena.used - shared;
    return shared + (size_t)b->workers * b->worker_bytes;
}

// The next smaller size of block for a dimension. That makes one more block, while they are few.
static dim_t shrunk(dim_t block, dim_t whole)
{
    return casc_even_block(whole, block - 1 - block / 8, 1);
}

// Cuts k (0), m (1) or n (2) into more blocks. Returns false if its blocks are the smallest
// already. `square` keeps those of m and n equal.
static bool shrink(casc_blocking_t* b, int dimension, bool square)
{
    dim_t* block = dimension == 0 ? &b->kb : dimension == 1 ? &b->mb : &b->nb;
    if (*block <= MIN_BLOCK) return false;
    *block = shrunk(*block, dimension == 0 ? b->k : dimension == 1 ? b->m : b->n);
    if (square && dimension > 0) b->mb = b->nb = *block;
    choose_levels(b);
    return true;
}

static dim_t word_count(const casc_plan_t* plan, const casc_residue_format_t* format)
{
    const int wider = plan->bits[1] > plan->bits[0];
    if (!plan->is_long) return (dim_t)casc_int8_words(plan, wider) * CASC_INT8_CHUNK;
    // An entry has fewer than parts / 2 + 2 lanes, and as many words.
    return format->mr *
           casc_max((dim_t)CASC_LONG_VECTORS * casc_int8_long_words(plan, wider), plan->parts + 4);
}

// Blocks shrink step by step, each time in the way that costs least for the memory that it saves.
bool casc_int8_block(casc_blocking_t* b, const casc_call_t* call, const casc_product_t* product,
                     const casc_plan_t* plan, int workers, size_t limit)
{
    const int parts = 1 + casc_complex_shift(product);
    const casc_residue_kernels_t* kernels = casc_residue_kernels(call->kernels, plan->part_bytes);
    *b = (casc_blocking_t){.kernels = kernels,
                           .format = &kernels->format,
                           .moduli = plan->parts,
                           .parts = parts,
                           .products = parts + (parts == 2 && plan->part_bytes == 1),
                           .chunk_size = plan->is_long ? 0 : CASC_INT8_CHUNK,
                           .word_count = parts * word_count(plan, &kernels->format),
                           .m = product->m / parts,
                           .n = product->n,
                           .k = product->k / parts,
                           .workers = workers};
    b->mb = b->m;
    b->nb = b->n;
    b->kb = casc_even_block(b->k, CASC_MAX_GROUPS, 1);
    if (plan->in_place && b->kb < b->k) return false;
    choose_levels(b);
    for (size_t bytes; (bytes = casc_int8_lay_out(b, NULL)) > limit;) {
        const double cost = cost_of(b, product, plan);
        casc_blocking_t best = *b;
        double least = INFINITY;
        for (int dimension = plan->in_place; dimension < 3; dimension++) {
            casc_blocking_t trial = *b;
            if (!shrink(&trial, dimension, product->b_mirrors_a)) continue;
            const double saved =
                (double)bytes - fmax((double)casc_int8_lay_out(&trial, NULL), (double)limit);
            const double price = fmax(cost_of(&trial, product, plan) - cost, 1) / fmax(saved, 1);
            if (price >= least) continue;
            least = price;
            best = trial;
        }
        if (least == INFINITY && b->workers == 1) return false;
        if (least == INFINITY) best.workers = 1;
        *b = best;
    }
    return true;
}

double casc_int8_cost(const casc_call_t* call, const casc_product_t* product,
                      const casc_plan_t* plan)
{
    casc_blocking_t b;
    return plan->parts > 0 && casc_int8_block(&b, call, product, plan, 1, call->workspace_max)
               ? cost_of(&b, product, plan)
               : INFINITY;
}
