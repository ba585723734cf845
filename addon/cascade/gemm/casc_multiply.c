// Orients a product, and chooses its engine.
#include "casc_multiply.h"
#include "casc_sparse.h"
#include "casc_trial.h"

// Below this many multiply-adds no fixed-point engine recovers its set-up, and a look for zeros
// would cost dense data more than 2%.
#define SMALLEST_TO_CHOOSE 32768

// Vectors run down the columns of C. That should be the way it lies in memory, unless a column is
// too short to fill one.
static void orient(const casc_call_t* call, casc_product_t* product)
{
    const casc_matrix_t* c = &product->update.c;
    const bool thin =
        casc_min(product->m, product->n) < call->kernels->lanes && product->m != product->n;
    if (thin ? product->m > product->n : !casc_lies_by_rows(c)) return;
    *product = casc_product_transposed(product);
}

// C := beta*C, as the sum of that and a tile of zeros.
static void scale_only(const casc_call_t* call, const casc_product_t* product)
{
    enum { ROWS = 256 };
    static const double zeros[ROWS];
    casc_update_t update = product->update;
    update.alpha = casc_scalar(update.c.type, 1);
    for (dim_t i = 0; i < product->m; i += ROWS)
        casc_store(call->kernels, &update,
                   &(casc_tile_t){.at = {i, casc_min(ROWS, product->m - i), 0, product->n},
                                  .sums = zeros,
                                  .limbs = update.c.type->limbs});
}

// An engine, or null for the direct one, with its predicted time.
typedef struct {
    const casc_fixed_engine_t* engine;
    double cost;
} choice_t;

// A narrow operand's width is not known before the scan. Normal data needs about this.
static int likely_width(const casc_type_t* type, const casc_product_t* product)
{
    return casc_is_narrow(type, product) ? (int)type->bits + 27 : CASC_ANY_WIDTH;
}

// The choice for dense data. It depends on the shape, the types, the options and the CPU.
static choice_t choose(const casc_call_t* call, const casc_product_t* product, double size)
{
    static const casc_fixed_engine_t* const engines[] = {&casc_engine_cascade, &casc_engine_int8};
    const bool automatic = call->engine == BLIS_CASC_ENGINE_AUTO;
    choice_t best = {NULL, casc_direct_cost(call, product)};
    // Converting an operand that is used once cannot pay either.
    if (automatic && (size < SMALLEST_TO_CHOOSE || product->n == 1)) return best;
    const int widths[2] = {likely_width(product->a.x.type, product),
                           likely_width(product->b.x.type, product)};
    for (size_t e = 0; e < sizeof engines / sizeof engines[0] && product->k <= CASC_GUARD_MAX_DEPTH;
         e++) {
        if (!automatic && call->engine != engines[e]->id) continue;
        const casc_plan_t plan = engines[e]->plan(call, product, widths, 0);
        const double cost = plan.parts ? engines[e]->cost(call, product, &plan) : INFINITY;
        if (cost < (automatic ? best.cost : INFINITY)) best = (choice_t){engines[e], cost};
    }
    return best;
}

// Turns a product into the one that engines see, and returns its multiply-adds.
static double prepare(const casc_call_t* call, casc_product_t* product)
{
    orient(call, product);
    if (casc_complex_shift(product)) {
        product->a.view = CASC_EXPANDED;
        product->m *= 2;
        product->k *= 2;
    }
    return (double)product->m * (double)product->n * (double)product->k;
}

double casc_multiply_cost(const casc_call_t* call, casc_product_t* product)
{
    const double size = prepare(call, product);
    return choose(call, product, size).cost;
}

// Offers the product to the small kernels, and returns whether they have done it. A part of a
// larger product is not offered. One NaN makes the kernels refuse all of it, which in a triangular
// solve would change the bits of rows that do not depend on that NaN.
static bool is_done_as_small(const casc_product_t* product)
{
    const casc_update_t* update = &product->update;
    const casc_matrix_t b = casc_transposed(product->b.x);
    return product->k > 0 && !product->is_part && !product->a.sequel && !update->stairs &&
           product->a.x.type == update->c.type && b.type == update->c.type &&
           casc_try_small(&(casc_small_t){CASC_SMALL_PRODUCT, .a = &product->a.x, .b = &b,
                                          .c = &update->c, .alpha = &update->alpha,
                                          .beta = &update->beta});
}

void casc_multiply(casc_call_t* call, casc_product_t* product)
{
    const bool done = is_done_as_small(product);
    if (done && !call->reports && !call->counts) return;
    // If the small kernels have done the product, what follows only fills in the report.
    const double size = prepare(call, product);
    if (product->k == 0 || product->update.alpha.is_zero) {
        scale_only(call, product);
        return;
    }
    const choice_t choice = choose(call, product, size);
    call->report.predicted += choice.cost;
    casc_describe(call, product, choice.engine ? choice.engine->id : BLIS_CASC_ENGINE_DIRECT);
    if (done) return;
    if ((!choice.engine || call->engine == BLIS_CASC_ENGINE_AUTO) && size >= SMALLEST_TO_CHOOSE &&
        product->n > 1 && casc_sparse_run(call, product, choice.cost, BLIS_CASC_PHASE_PRODUCTS)) {
        call->report.sparse |= call->describes;
        if (call->describes) call->report.engine = BLIS_CASC_ENGINE_DIRECT;
    } else if (choice.engine) {
        casc_trial_run(call, choice.engine, product);
    } else {
        casc_direct_run(call, product, BLIS_CASC_PHASE_PRODUCTS);
    }
}
