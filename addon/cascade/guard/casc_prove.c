// The error test: lower bounds on |A||B|, in FP32 and in units of each entry's two scales.
//
// Terms are added a few steps at a time, and a tile is left as soon as all its entries have what
// they need; on ordinary data the first 8 or 16 steps do. An entry whose whole sum is zero has no
// term at all, and every engine gives exactly zero for it.
#include "casc_guard.h"
#include "casc_parallel.h"
#include "casc_workspace.h"

enum { TILE = CASC_PROOF_TILE, BLOCK_TILES = 12, FIRST_STEPS = 8, MAX_STEPS = 128 };

typedef struct {
    casc_call_t* call;
    const casc_product_t* product;
    const casc_lines_t* lines;
    casc_test_t* test;
    dim_t rows, columns, row_blocks; // rows and columns of tiles in a block
    char* space;
    size_t worker_bytes;
} proof_t;

typedef struct {
    const proof_t* proof;
    dim_t i, j, rows, columns;
    casc_proof_tile_t* tiles;
    float *a, *b;
} block_t;

static size_t lay_out(const proof_t* proof, char* base, block_t* block)
{
    const dim_t panel = TILE * casc_min(MAX_STEPS, proof->product->k);
    casc_arena_t arena = {base, 0};
    block->tiles = casc_take(&arena, proof->rows * proof->columns, sizeof *block->tiles);
    block->a = casc_take(&arena, proof->rows * panel, sizeof(float));
    block->b = casc_take(&arena, panel, sizeof(float));
    return arena.used;
}

typedef enum { NOT_PACKED, ALL_ZERO, PACKED } panel_state_t;

static panel_state_t pack(const proof_t* proof, int which, dim_t line, casc_span_t steps, float* to)
{
    const casc_product_t* product = proof->product;
    const casc_span_t span = {line, casc_min(TILE, (which ? product->n : product->m) - line),
                              steps.step, steps.steps};
    int32_t keys[TILE * MAX_STEPS] CASC_ALIGNED;
    const casc_keys_t panel =
        casc_load_keys(proof->call->kernels, which ? &product->b : &product->a, span, TILE, keys);
    return proof->call->kernels->magnitudes(&panel, proof->lines[which].exps + line, to) ? PACKED
                                                                                         : ALL_ZERO;
}

// Adds some steps to every tile that is not done. Returns how many of those are left.
static dim_t add_steps(const block_t* block, casc_span_t steps)
{
    const proof_t* proof = block->proof;
    panel_state_t a_state[BLOCK_TILES] = {NOT_PACKED};
    dim_t left = 0;
    for (dim_t c = 0; c < block->columns; c++) {
        panel_state_t b_state = NOT_PACKED;
        for (dim_t r = 0; r < block->rows; r++) {
            casc_proof_tile_t* tile = &block->tiles[c * block->rows + r];
            if (tile->done) continue;
            const dim_t i = block->i + r * TILE, j = block->j + c * TILE;
            float* a = block->a + r * TILE * steps.steps;
            if (a_state[r] == NOT_PACKED) a_state[r] = pack(proof, 0, i, steps, a);
            if (a_state[r] == PACKED && b_state == NOT_PACKED)
                b_state = pack(proof, 1, j, steps, block->b);
            if (a_state[r] == PACKED && b_state == PACKED)
                tile->done = proof->call->kernels->prove(
                    tile, &(casc_proof_step_t){a, block->b, steps.steps, proof->lines[0].needs + i,
                                               proof->lines[1].needs + j});
            left += !tile->done;
        }
    }
    return left;
}

static double largest(const double* exps)
{
    double top = exps[0];
    for (int l = 1; l < TILE; l++)
        top = exps[l] > top ? exps[l] : top;
    return top;
}

// Writes a tile's part of the set. Returns how many cells of 8 x 4 entries it hits.
static dim_t conclude(const proof_t* proof, casc_proof_tile_t* tile, casc_rect_t at,
                      bool out_of_range)
{
    const double *row_exps = proof->lines[0].exps + at.i, *col_exps = proof->lines[1].exps + at.j;
    dim_t hits = 0;
    unsigned cell = 0;
    for (dim_t j = 0; j < at.n; j++) {
        unsigned rows = tile->short_of[j];
        for (dim_t i = 0; out_of_range && i < at.m; i++)
            rows |= (unsigned)(row_exps[i] + col_exps[j] > proof->test->max_exp) << i;
        if (proof->product->update.c.is_complex) rows = casc_whole_elements(rows);
        const uint16_t bits = (uint16_t)rows;
        memcpy(proof->test->unproven.bits + (at.j + j) * proof->test->unproven.ld + at.i / 8, &bits,
               sizeof bits);
        cell |= rows;
        if (j % 4 == 3 || j == at.n - 1) {
            hits += (cell % 256 != 0) + (cell / 256 != 0);
            cell = 0;
        }
    }
    return hits;
}

static casc_rect_t tile_rect(const block_t* block, dim_t r, dim_t c)
{
    const casc_product_t* product = block->proof->product;
    const dim_t i = block->i + r * TILE, j = block->j + c * TILE;
    return (casc_rect_t){i, casc_min(TILE, product->m - i), j, casc_min(TILE, product->n - j)};
}

static dim_t conclude_block(const block_t* block)
{
    const proof_t* proof = block->proof;
    double row_tops[BLOCK_TILES];
    for (dim_t r = 0; r < block->rows; r++)
        row_tops[r] = largest(proof->lines[0].exps + block->i + r * TILE);
    dim_t hits = 0;
    for (dim_t c = 0; c < block->columns; c++) {
        const double col_top = largest(proof->lines[1].exps + block->j + c * TILE);
        for (dim_t r = 0; r < block->rows; r++) {
            casc_proof_tile_t* tile = &block->tiles[c * block->rows + r];
            const casc_rect_t at = tile_rect(block, r, c);
            const bool out_of_range = row_tops[r] + col_top > proof->test->max_exp &&
                                      casc_output_meets(&proof->product->update.c, at);
            if (!tile->done || out_of_range) hits += conclude(proof, tile, at, out_of_range);
        }
    }
    return hits;
}

static void prove_block(void* context, dim_t task, int worker)
{
    const proof_t* proof = context;
    // Hits only add up, so giving up early gives the verdict that going on would.
    if (__atomic_load_n(&proof->test->hits, __ATOMIC_RELAXED) > proof->test->max_hits) return;
    const casc_product_t* product = proof->product;
    double since = casc_clock(proof->call);
    block_t block = {.proof = proof,
                     .i = task % proof->row_blocks * proof->rows * TILE,
                     .j = task / proof->row_blocks * proof->columns * TILE};
    block.rows = casc_min(proof->rows, casc_ceil_div(product->m - block.i, TILE));
    block.columns = casc_min(proof->columns, casc_ceil_div(product->n - block.j, TILE));
    lay_out(proof, proof->space + (size_t)worker * proof->worker_bytes, &block);
    for (dim_t t = 0; t < block.rows * block.columns; t++) {
        casc_proof_tile_t* tile = &block.tiles[t];
        memset(tile->short_of, 0, sizeof tile->short_of);
        tile->started = false;
        tile->done = !casc_output_meets(&product->update.c,
                                        tile_rect(&block, t % block.rows, t / block.rows));
    }
    casc_span_t steps = {.steps = casc_min(FIRST_STEPS, product->k)};
    while (steps.steps > 0 && add_steps(&block, steps) > 0) {
        steps.step += steps.steps;
        steps.steps = casc_min(casc_min(steps.step, MAX_STEPS), product->k - steps.step);
    }
    __atomic_fetch_add(&proof->test->hits, conclude_block(&block), __ATOMIC_RELAXED);
    casc_lap(proof->call, BLIS_CASC_PHASE_TEST, &since);
}

bool casc_prove(casc_call_t* call, const casc_product_t* product, const casc_lines_t lines[2],
                casc_test_t* test)
{
    const dim_t rows = casc_ceil_div(product->m, TILE), columns = casc_ceil_div(product->n, TILE);
    proof_t proof = {.call = call,
                     .product = product,
                     .lines = lines,
                     .test = test,
                     .rows = casc_even_block(rows, BLOCK_TILES, 1),
                     .columns = casc_even_block(columns, BLOCK_TILES, 1)};
    proof.row_blocks = casc_ceil_div(rows, proof.rows);
    proof.worker_bytes = lay_out(&proof, NULL, &(block_t){0});
    const dim_t tasks = proof.row_blocks * casc_ceil_div(columns, proof.columns);
    const dim_t affordable = casc_max((dim_t)(casc_workspace_left(call) / proof.worker_bytes), 1);
    const int workers = (int)casc_min(
        casc_min(casc_workers_for(call, 16.0 * (double)product->m * (double)product->n), tasks),
        affordable);
    const casc_block_t space = casc_allocate_kept(call, (size_t)workers * proof.worker_bytes);
    if (!space.at) return false;
    proof.space = space.at;
    test->hits = 0;
    memset(test->unproven.bits, 0, (size_t)(test->unproven.ld * product->n));
    casc_parallel(workers, tasks, prove_block, &proof);
    casc_free(call, space);
    return true;
}
