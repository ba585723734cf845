// The int8 engine's precision, error, block sizes and cost.
#include "casc_int8.h"
#include "casc_moduli.h"
#include "casc_workspace.h"

// The integers have this many bits beyond the bound's. With 116 for FP64x2, a dense entry passes
// the test once |A||B| is 2^-11 / sqrt(k) of the norms, and the product fits 31 bytes or 18 words.
enum { PAIR_MARGIN = 10, QUAD_MARGIN = 12 };

// Below this depth the cascade's splits are wider, and this engine takes more bits to keep up.
enum { SHALLOW = 128, SHALLOW_PAIR_MARGIN = 14 };

// Integers of fewer bits would gain on their norm by rounding, and save next to nothing.
enum { MIN_BITS = 34, MAX_LEVELS = 4, MIN_BLOCK = 32 };

casc_plan_t casc_int8_plan(const casc_call_t* call, const casc_product_t* product,
                           const int widths[2])
{
    const int pair_margin = product->k < SHALLOW ? SHALLOW_PAIR_MARGIN : PAIR_MARGIN;
    const int full = casc_bound_bits(call, product) +
                     (product->update.c.type == CASC_FP128 ? QUAD_MARGIN : pair_margin);
    casc_plan_t plan = {.depth = product->k};
    for (int which = 0; which < 2; which++) {
        plan.exact[which] = widths[which] <= full;
        plan.bits[which] = (int)casc_max(casc_min(widths[which], full), MIN_BITS);
    }
    // By Cauchy and Schwarz no entry exceeds the product of the norms.
    plan.parts = casc_moduli_count(call->kernels->residues.bytes, plan.bits[0] + plan.bits[1]);
    return plan;
}

// Rounding moves an element of A by at most 9/16 * 2^-bits of its scale, and meets at most `terms`
// elements of B, whose sum is at most sqrt(terms) times their norm. Likewise for B. The product of
// two roundings is below 2^-22 of that.
double casc_int8_error(const casc_plan_t* plan, double terms)
{
    double rounding = 0;
    for (int which = 0; which < 2; which++)
        if (!plan->exact[which]) rounding += casc_pow2(-plan->bits[which]);
    return 0.57 * CASC_NORM_ALLOWANCE * rounding * sqrt(terms);
}

casc_tiles_t casc_int8_tiles(const casc_blocking_t* b, dim_t m, dim_t n, dim_t k)
{
    const dim_t unit = (dim_t)1 << b->levels;
    return (casc_tiles_t){casc_round_up(casc_ceil_div(m, b->format->mr), unit),
                          casc_round_up(casc_ceil_div(n, b->format->nr), unit),
                          casc_round_up(casc_ceil_div(k, 4 / b->format->bytes), 4 * unit)};
}

// The cost of one block's product modulo one modulus.
static double ring_cost(const casc_blocking_t* b)
{
    const casc_tiles_t size = casc_int8_tiles(b, b->mb, b->nb, b->kb);
    double m = (double)(size.rows * b->format->mr), n = (double)(size.columns * b->format->nr),
           k = 4.0 * (double)size.groups / b->format->bytes;
    double cost = 0, products = 1;
    for (int level = 0; level < b->levels; level++) {
        m /= 2;
        n /= 2;
        k /= 2;
        cost += products * (4 * m * k + 4 * n * k + 7 * m * n) * 1.1 * b->format->bytes;
        products *= 7;
    }
    return cost + products * m * n * (k * b->format->cost + 9);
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
    b->a_sum = take_matrix(&arena, b, CASC_MATRIX_A, b->parts == 2);
    b->b_sum = take_matrix(&arena, b, CASC_MATRIX_B, b->parts == 2);
    b->cross = take_matrix(&arena, b, CASC_MATRIX_C, b->parts == 2);
    for (int part = 0; part < 2; part++)
        b->partial[part] = take_matrix(&arena, b, CASC_MATRIX_C, part < b->parts && b->kb < b->k);
    b->strassen = casc_take(
        &arena, 1,
        casc_strassen_scratch(b->format, casc_int8_tiles(b, b->mb, b->nb, b->kb), b->levels));
    b->worker_bytes = arena.used - shared;
    return shared + (size_t)b->workers * b->worker_bytes;
}

// Cuts a dimension into more blocks than it has: one more, while they are few.
static dim_t shrunk(dim_t block, dim_t whole)
{
    return casc_even_block(whole, block - 1 - block / 8, 1);
}

bool casc_int8_block(casc_blocking_t* b, const casc_call_t* call, const casc_product_t* product,
                     int moduli, int workers, size_t limit)
{
    const int parts = 1 + product->update.c.is_complex;
    *b = (casc_blocking_t){.format = &call->kernels->residues,
                           .moduli = moduli,
                           .parts = parts,
                           .m = product->m / parts,
                           .n = product->n,
                           .k = product->k / parts,
                           .workers = workers};
    b->mb = b->m;
    b->nb = b->n;
    b->kb = casc_even_block(b->k, CASC_MAX_GROUPS, 1);
    for (;;) {
        choose_levels(b);
        if (casc_int8_lay_out(b, NULL) <= limit) return true;
        const dim_t side = casc_max(b->mb, b->nb);
        if (casc_max(side, b->kb) <= MIN_BLOCK) {
            if (b->workers == 1) return false;
            b->workers = 1;
        } else if (b->kb >= side) {
            // A block of k costs no conversion, so k is cut first.
            b->kb = shrunk(b->kb, b->k);
        } else if (product->b_mirrors_a) {
            b->mb = b->nb = shrunk(b->mb, b->m);
        } else if (b->mb == side) {
            b->mb = shrunk(b->mb, b->m);
        } else {
            b->nb = shrunk(b->nb, b->n);
        }
    }
}

double casc_int8_cost(const casc_call_t* call, const casc_product_t* product)
{
    // An FP64 operand's width is not known before the scan. Full-precision normal data needs this.
    const int widths[2] = {product->a.type == CASC_FP64 ? 80 : CASC_ANY_WIDTH,
                           product->b.type == CASC_FP64 ? 80 : CASC_ANY_WIDTH};
    const int moduli = casc_int8_plan(call, product, widths).parts;
    casc_blocking_t b;
    if (!casc_int8_block(&b, call, product, moduli, 1, call->workspace_max)) return INFINITY;
    const double m = (double)b.m, n = (double)b.n, k = (double)b.k, rows = ceil(m / (double)b.mb),
                 columns = ceil(n / (double)b.nb);
    const double share = product->update.c.uplo == BLIS_DENSE ? 1 : 0.6;
    const bool quad = product->update.c.type == CASC_FP128;
    const double products =
        (2 * b.parts - 1) * moduli * rows * columns * ceil(k / (double)b.kb) * ring_cost(&b);
    const double conversions =
        b.parts * (m * columns + n * rows) * k * ((quad ? 130 : 70) + 8 * moduli);
    return 2e5 + conversions +
           share * (products + b.parts * m * n * ((quad ? 400 : 200) + 12 * moduli));
}
