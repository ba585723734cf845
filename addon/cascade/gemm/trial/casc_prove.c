// The error test: lower bounds on |A||B|, in FP32 and in units of each entry's two scales.
//
// Terms are added a few steps at a time, and a tile is left as soon as all its entries have what
// they need; on ordinary data the first 8 or 16 steps do. An entry whose whole sum is zero has no
// term at all, and every engine gives exactly zero for it. An entry whose row and column are both
// above the engine's floor needs no sum.
#include "casc_trial.h"
#include "casc_parallel.h"
#include "casc_workspace.h"

enum { TILE = CASC_PROOF_TILE, BLOCK_TILES = 24, FIRST_STEPS = 8, MAX_STEPS = 128 };

// An entry has no more terms than its row has elements that are not zero, nor than its column, so
// the smaller of their two needs is enough for it.
static void set_needs(casc_trial_t* trial, int which)
{
    const casc_product_t* product = &trial->guard.product;
    const casc_lines_t* lines = &trial->lines[which];
    const int shift = which == 0 && casc_complex_shift(product);
    const double budget = casc_error_budget(trial->guard.call, product);
    // The test's sums may come out too large: by their roundings in FP32, at most 128 within a call
    // of the kernel and one for each later call, and by the floor under small magnitudes.
    const double scale = (1 + (256 + (double)product->k / 64) * 0x1p-23) / budget;
    // The extra unit in the last place covers a pair whose sum rounds up to a power of two.
    const double floor = trial->engine->floor(&trial->plan, which, budget) * (1 + DBL_EPSILON);
    const int safe_drop = floor == 0 ? INT32_MAX : -ilogb(floor) - 1;
    int32_t terms = 0;
    float need = 0;
    for (dim_t t = 0; t < trial->scope.of[which].count; t++) {
        const casc_span_t span = casc_panel_span(trial, which, t, 1);
        unsigned safe = 0;
        for (dim_t l = span.line; l < span.line + span.lines; l++) {
            if (lines->stats.count[l >> shift] != terms) {
                terms = lines->stats.count[l >> shift];
                const double error = trial->engine->error(&trial->plan, terms);
                need = error == 0
                           ? 0
                           : (float)(error * scale + terms * casc_pow2(CASC_MAGNITUDE_FLOOR + 1));
            }
            // A special line fails by its exponent, and need not hold its tiles up.
            lines->needs[l] = lines->exps[l] == CASC_EXP_SPECIAL ? 0 : need;
            safe |= (unsigned)(lines->drops[l] <= safe_drop) << (l - span.line);
        }
        lines->safe[span.line / TILE] = (uint16_t)safe;
    }
}

typedef struct {
    casc_trial_t* trial;
    bool again;
    dim_t rows, columns, row_blocks; // rows and columns of tiles in a block
    char* space;
    size_t worker_bytes;
} proof_t;

typedef struct {
    const proof_t* proof;
    dim_t rows, columns;
    casc_span_t row[BLOCK_TILES], column[BLOCK_TILES];
    casc_proof_tile_t* tiles;
    float *a, *b;
    casc_findings_t found;
} block_t;

static size_t lay_out(const proof_t* proof, char* base, block_t* block)
{
    const dim_t panel = TILE * casc_min(MAX_STEPS, proof->trial->guard.product.k);
    casc_arena_t arena = {base, 0};
    block->tiles = casc_take(&arena, proof->rows * proof->columns, sizeof *block->tiles);
    block->a = casc_take(&arena, proof->rows * panel, sizeof(float));
    block->b = casc_take(&arena, panel, sizeof(float));
    return arena.used;
}

static casc_rect_t tile_rect(const block_t* block, dim_t r, dim_t c)
{
    return (casc_rect_t){block->row[r].line, block->row[r].lines, block->column[c].line,
                         block->column[c].lines};
}

// A sample stands for the data, whichever triangle of C it falls in.
static bool is_wanted(const casc_trial_t* trial, casc_rect_t at)
{
    return trial->scope.is_sample || casc_output_meets(&trial->guard.product.update, at);
}

static uint8_t* unproven_rows(const casc_trial_t* trial, dim_t i, dim_t j)
{
    return trial->unproven.bits + j * trial->unproven.ld + i / 8;
}

static void open_tile(const proof_t* proof, casc_proof_tile_t* tile, casc_rect_t at)
{
    const casc_trial_t* trial = proof->trial;
    const unsigned rows = is_wanted(trial, at) ? (1U << at.m) - 1 : 0,
                   unsafe_rows = rows & ~trial->lines[0].safe[at.i / TILE],
                   safe_columns = trial->lines[1].safe[at.j / TILE];
    unsigned any = 0;
    for (dim_t j = 0; j < TILE; j++) {
        uint16_t among = j < at.n ? UINT16_MAX : 0;
        if (proof->again && among)
            memcpy(&among, unproven_rows(trial, at.i, at.j + j), sizeof among);
        tile->open[j] = (uint16_t)((safe_columns >> j & 1 ? unsafe_rows : rows) & among);
        any |= tile->open[j];
    }
    tile->started = false;
    tile->done = !any;
}

typedef enum { NOT_PACKED, ALL_ZERO, PACKED } panel_state_t;

static panel_state_t pack(const casc_trial_t* trial, int which, casc_span_t lines,
                          casc_span_t steps, float* to)
{
    const casc_kernels_t* kernels = trial->guard.call->kernels;
    const casc_operand_t* op = casc_operand_of(&trial->guard.product, which);
    // The next panel is likely to be wanted too.
    const dim_t next = lines.line + trial->scope.of[which].stride,
                left = casc_lines_of(&trial->guard.product, which) - next;
    casc_prefetch_all(
        casc_span_ahead(op, (casc_span_t){next, casc_min(TILE, left), steps.step, steps.steps}));
    int32_t keys[TILE * MAX_STEPS] CASC_ALIGNED;
    const casc_keys_t panel = casc_load_keys(
        kernels, op, (casc_span_t){lines.line, lines.lines, steps.step, steps.steps}, TILE, keys);
    return kernels->magnitudes(&panel, trial->lines[which].exps + lines.line, to) ? PACKED
                                                                                  : ALL_ZERO;
}

// Whether some steps may hold a term of an entry that is still open.
static bool has_terms(const casc_trial_t* trial, const casc_proof_tile_t* tile, casc_rect_t at,
                      casc_span_t steps)
{
    const casc_masks_t a = trial->lines[0].masks, b = trial->lines[1].masks;
    const dim_t first = steps.step / 32;
    return !a.at ||
           trial->guard.call->kernels->meets(tile, (casc_masks_t){a.at + first * a.ld + at.i, a.ld},
                                             (casc_masks_t){b.at + first * b.ld + at.j, b.ld},
                                             casc_ceil_div(steps.step + steps.steps, 32) - first);
}

// Adds some steps to every tile that is not done. Returns how many of those are left.
static dim_t add_steps(block_t* block, casc_span_t steps)
{
    const casc_trial_t* trial = block->proof->trial;
    panel_state_t a_state[BLOCK_TILES] = {NOT_PACKED};
    dim_t left = 0;
    for (dim_t c = 0; c < block->columns; c++) {
        panel_state_t b_state = NOT_PACKED;
        for (dim_t r = 0; r < block->rows; r++) {
            casc_proof_tile_t* tile = &block->tiles[c * block->rows + r];
            if (tile->done) continue;
            left++;
            const casc_rect_t at = tile_rect(block, r, c);
            if (!has_terms(trial, tile, at, steps)) continue;
            float* a = block->a + r * TILE * steps.steps;
            if (a_state[r] == NOT_PACKED) a_state[r] = pack(trial, 0, block->row[r], steps, a);
            if (a_state[r] == PACKED && b_state == NOT_PACKED)
                b_state = pack(trial, 1, block->column[c], steps, block->b);
            if (a_state[r] != PACKED || b_state != PACKED) continue;
            tile->done = trial->guard.call->kernels->prove(
                tile, &(casc_proof_step_t){a, block->b, steps.steps, trial->lines[0].needs + at.i,
                                           trial->lines[1].needs + at.j});
            block->found.steps += steps.steps;
            left -= tile->done;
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

// The bits by which a sum falls short, from 1 up. Floats order as their bits do.
static int shortfall(float sum, float need, float smallest)
{
    int32_t bits[2];
    memcpy(&bits[0], &sum, sizeof sum);
    memcpy(&bits[1], &need, sizeof need);
    return sum < smallest ? CASC_TOO_SMALL
                          : (int)casc_min(((bits[1] - bits[0]) >> 23) + 1, CASC_TOO_SMALL);
}

// The rows of a tile's column j that are not proven. Raises what its two cells lack.
static unsigned short_rows(const casc_trial_t* trial, const casc_proof_tile_t* tile, casc_rect_t at,
                           dim_t j, bool out_of_range, int lacks[2])
{
    const casc_lines_t *a = &trial->lines[0], *b = &trial->lines[1];
    const float smallest =
        (float)((double)trial->guard.product.k * casc_pow2(CASC_MAGNITUDE_FLOOR + 2));
    unsigned rows = 0;
    for (unsigned open = tile->started ? tile->open[j] : 0; open; open &= open - 1) {
        const int i = __builtin_ctz(open);
        const float sum = tile->sums[j * TILE + i], row_need = a->needs[at.i + i],
                    column_need = b->needs[at.j + j];
        if (sum == 0) continue;
        rows |= 1U << i;
        lacks[i / 8] = (int)casc_max(
            lacks[i / 8],
            shortfall(sum, row_need < column_need ? row_need : column_need, smallest));
    }
    for (dim_t i = 0; out_of_range && i < at.m; i++) {
        if (a->exps[at.i + i] + b->exps[at.j + j] <= trial->max_exp) continue;
        rows |= 1U << i;
        lacks[i / 8] = CASC_OUT_OF_RANGE;
    }
    return casc_complex_shift(&trial->guard.product) ? casc_whole_elements(rows) : rows;
}

// Writes a tile's part of the set, and counts the cells that it hits.
static void conclude(block_t* block, const casc_proof_tile_t* tile, casc_rect_t at,
                     bool out_of_range)
{
    const casc_trial_t* trial = block->proof->trial;
    int lacks[2] = {0, 0};
    for (dim_t j = 0; j < at.n; j++) {
        const uint16_t rows = (uint16_t)short_rows(trial, tile, at, j, out_of_range, lacks);
        if (!trial->scope.is_sample)
            memcpy(unproven_rows(trial, at.i, at.j + j), &rows, sizeof rows);
        for (int half = 0; half < 2 && (j % 4 == 3 || j == at.n - 1); half++) {
            block->found.lacking[lacks[half]] += lacks[half] > 0;
            lacks[half] = 0;
        }
    }
}

static void conclude_block(block_t* block)
{
    const casc_trial_t* trial = block->proof->trial;
    double row_tops[BLOCK_TILES];
    for (dim_t r = 0; r < block->rows; r++)
        row_tops[r] = largest(trial->lines[0].exps + block->row[r].line);
    for (dim_t c = 0; c < block->columns; c++) {
        const double column_top = largest(trial->lines[1].exps + block->column[c].line);
        for (dim_t r = 0; r < block->rows; r++) {
            const casc_proof_tile_t* tile = &block->tiles[c * block->rows + r];
            const casc_rect_t at = tile_rect(block, r, c);
            if (!is_wanted(trial, at)) continue;
            block->found.cells += casc_ceil_div(at.m, 8) * casc_ceil_div(at.n, 4);
            const bool out_of_range = row_tops[r] + column_top > trial->max_exp;
            if (!tile->done || out_of_range || block->proof->again)
                conclude(block, tile, at, out_of_range);
        }
    }
}

static void add_findings(casc_findings_t* to, const casc_findings_t* found)
{
    __atomic_fetch_add(&to->cells, found->cells, __ATOMIC_RELAXED);
    __atomic_fetch_add(&to->steps, found->steps, __ATOMIC_RELAXED);
    for (int bits = 1; bits < CASC_SHORTFALLS; bits++) {
        if (found->lacking[bits] == 0) continue;
        __atomic_fetch_add(&to->lacking[bits], found->lacking[bits], __ATOMIC_RELAXED);
        __atomic_fetch_add(&to->hits, found->lacking[bits], __ATOMIC_RELAXED);
    }
}

static void prove_block(void* context, dim_t task, int worker)
{
    const proof_t* proof = context;
    casc_trial_t* trial = proof->trial;
    double since = casc_clock(trial->guard.call);
    const dim_t r0 = task % proof->row_blocks * proof->rows,
                c0 = task / proof->row_blocks * proof->columns, k = trial->guard.product.k;
    block_t block = {.proof = proof,
                     .rows = casc_min(proof->rows, trial->scope.of[0].count - r0),
                     .columns = casc_min(proof->columns, trial->scope.of[1].count - c0)};
    lay_out(proof, proof->space + (size_t)worker * proof->worker_bytes, &block);
    for (dim_t r = 0; r < block.rows; r++)
        block.row[r] = casc_panel_span(trial, 0, r0 + r, 1);
    for (dim_t c = 0; c < block.columns; c++) {
        block.column[c] = casc_panel_span(trial, 1, c0 + c, 1);
        for (dim_t r = 0; r < block.rows; r++)
            open_tile(proof, &block.tiles[c * block.rows + r], tile_rect(&block, r, c));
    }
    casc_span_t steps = {.steps = casc_min(FIRST_STEPS, k)};
    while (steps.steps > 0 && add_steps(&block, steps) > 0) {
        steps.step += steps.steps;
        steps.steps = casc_min(casc_min(steps.step, MAX_STEPS), k - steps.step);
    }
    conclude_block(&block);
    add_findings(&trial->found, &block.found);
    casc_lap(trial->guard.call, BLIS_CASC_PHASE_TEST, &since);
}

// Larger blocks pack each panel less often. Their size changes no finding.
static dim_t cut_up(proof_t* proof, int workers, size_t limit)
{
    const casc_panels_t* of = proof->trial->scope.of;
    for (dim_t side = BLOCK_TILES;; side /= 2) {
        proof->rows = casc_even_block(of[0].count, side, 1);
        proof->columns = casc_even_block(of[1].count, side, 1);
        proof->row_blocks = casc_ceil_div(of[0].count, proof->rows);
        proof->worker_bytes = lay_out(proof, NULL, &(block_t){0});
        const dim_t tasks = proof->row_blocks * casc_ceil_div(of[1].count, proof->columns);
        if (side <= 6 || (proof->worker_bytes <= limit && tasks >= workers)) return tasks;
    }
}

bool casc_prove(casc_trial_t* trial, int level, bool again)
{
    casc_call_t* call = trial->guard.call;
    // An FP64 operand may be wider than its sample was, and put the level out of reach.
    for (trial->level = level; (trial->plan = casc_plan_at(trial, trial->level)).parts == 0;)
        trial->level--;
    set_needs(trial, 0);
    set_needs(trial, 1);

    proof_t proof = {.trial = trial, .again = again};
    const dim_t tiles = trial->scope.of[0].count * trial->scope.of[1].count;
    const int wanted = casc_workers_for(call, 16.0 * TILE * TILE * (double)tiles);
    const dim_t tasks = cut_up(&proof, wanted, casc_workspace_left(call));
    int workers = (int)casc_min(wanted, tasks);
    while (workers > 1 && (size_t)workers * proof.worker_bytes > casc_workspace_left(call))
        workers--;
    const casc_block_t space = casc_allocate_kept(call, (size_t)workers * proof.worker_bytes);
    if (!space.at) return false;
    proof.space = space.at;
    trial->found = (casc_findings_t){0};
    if (!again && !trial->scope.is_sample)
        memset(trial->unproven.bits, 0, (size_t)(trial->unproven.ld * trial->guard.product.n));
    casc_parallel(workers, tasks, prove_block, &proof);
    casc_free(call, space);
    return true;
}
