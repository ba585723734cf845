#include "casc_guard.h"

// Balances the operands, and keeps the tilts only if the test then finds a lower cost: balancing
// helps data that is graded along k, but spreads a single outlier over the other operand. In a
// sampled product, tilts are first found from one sample and tested on another, and only if they
// help there are they found from all lines. Returns false if there is no memory.
static bool balance(casc_guard_t* g)
{
    const double before = g->cost;
    const bool was_hopeless = g->hopeless;
    if (g->product.b_mirrors_a || !g->proof->tilt(g, !g->sampled)) return true;
    g->tilted = true;
    for (bool all = !g->sampled; g->tilted; all = true) {
        if (!g->proof->test(g)) return false;
        g->tilted = g->cost < before && !g->hopeless;
        if (g->tilted && all) return true;
        g->tilted = g->tilted && g->proof->tilt(g, true);
    }
    g->product.a.tilt = g->product.b.tilt = NULL;
    g->hopeless = was_hopeless;
    return was_hopeless || g->proof->test(g);
}

// Decides how the product is to be done, without writing to C. Returns false if there is no memory.
static bool judge(casc_guard_t* g)
{
    return g->untested || (g->proof->test(g) && balance(g) &&
                           (g->hopeless || !g->proof->widen || g->proof->widen(g)));
}

// Returns false, with C untouched, if there is no memory, or repairs are needed and not allowed.
static bool guard(casc_guard_t* g, const casc_product_t* product, bool may_repair)
{
    casc_call_t* call = g->call;
    *g = (casc_guard_t){g->proof, call, .product = *product};
    const bool done = g->proof->begin(g) && judge(g) &&
                      (may_repair || !(g->hopeless || g->repairs)) && g->proof->run(g);
    if (done && (g->hopeless || g->repairs)) g->proof->repair(g);
    g->proof->end(g);
    call->report.balanced |= done && g->tilted && !g->hopeless;
    if (done && call->describes) call->report.parts = g->parts;
    return done;
}

void casc_guarded_run(casc_guard_t* g, const casc_product_t* product, dim_t side)
{
    const dim_t m = product->update.c.m, n = product->n, mb = casc_even_block(m, side, 1),
                nb = casc_even_block(n, side, 1);
    for (dim_t j = 0; j < n; j += nb) {
        for (dim_t i = 0; i < m; i += mb) {
            const casc_product_t part = casc_subproduct(
                product, (casc_rect_t){i, casc_min(mb, m - i), j, casc_min(nb, n - j)});
            if (!casc_output_meets(&part.update, (casc_rect_t){0, part.m, 0, part.n}) ||
                guard(g, &part, true))
                continue;
            g->proof->unguarded(g->call, &part);
            if (g->call->describes) g->call->report.engine = BLIS_CASC_ENGINE_DIRECT;
        }
    }
}

bool casc_guarded_run_whole(casc_guard_t* g, const casc_product_t* product)
{
    return casc_max(product->m, product->n) <= CASC_GUARD_MAX_SIDE && guard(g, product, false);
}

void casc_describe(casc_call_t* call, const casc_product_t* product, casc_engine_t engine)
{
    const double size = (double)product->m * (double)product->n * (double)product->k;
    call->describes = size > call->largest;
    if (!call->describes) return;
    call->largest = size;
    call->report.engine = engine;
    call->report.parts = 0;
    call->report.sparse = false;
}
