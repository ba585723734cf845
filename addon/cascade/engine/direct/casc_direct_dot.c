// Long dot products. Each lane sums its own share of a fixed segment of k, and the engine's
// ordinary path then adds up those partial sums, as their product with a vector of ones.
#include "casc_direct.h"
#include "casc_parallel.h"

enum { MIN_DEPTH = 128, MAX_SEGMENTS = 15, MAX_LANES = 8, STEPS = 64, MIN_SEGMENT = 8192 };

typedef struct {
    casc_call_t* call;
    const casc_product_t* product;
    dim_t segment, group;
    ddouble_t partial[MAX_SEGMENTS * MAX_LANES]; // fewer than MIN_DEPTH
} dot_t;

// Packs `count` elements from `first` on as a panel whose lines are the lanes. Returns its depth.
static dim_t pack(const casc_kernels_t* kernels, const casc_operand_t* vector, dim_t first,
                  dim_t count, double* to)
{
    const dim_t lanes = kernels->lanes, whole = count / lanes;
    const casc_source_t from = vector->source;
    const casc_operand_t folded = {.source = {from.base + vector->line0 * from.line_stride +
                                                  (vector->step0 + first) * from.depth_stride,
                                              from.depth_stride, from.depth_stride * lanes},
                                   .type = vector->type};
    casc_panel_t panel = {
        .width = lanes, .depth = whole, .word = {to, to + (ptrdiff_t)STEPS * MAX_LANES}};
    casc_gather(kernels, &folded, (casc_span_t){0, lanes, 0, whole}, &panel);
    if (count % lanes) {
        casc_panel_t rest = {
            .width = lanes,
            .depth = 1,
            .word = {panel.word[0] + whole * lanes, panel.word[1] + whole * lanes}};
        casc_gather(kernels, &folded, (casc_span_t){0, count % lanes, whole, 1}, &rest);
        panel.depth++;
    }
    kernels->normalise(&panel);
    return panel.depth;
}

static void do_segment(void* context, dim_t task, int worker)
{
    (void)worker;
    dot_t* dot = context;
    const casc_kernels_t* kernels = dot->call->kernels;
    double since = casc_clock(dot->call);
    enum { PLANE = STEPS * MAX_LANES };
    double a[2 * PLANE] CASC_ALIGNED, b[2 * PLANE] CASC_ALIGNED, sums[2 * MAX_LANES] = {0};
    casc_direct_t tile = {.a = a,
                          .b = b,
                          .a_plane = PLANE,
                          .b_plane = PLANE,
                          .group = dot->group,
                          .sums = sums,
                          .plane = MAX_LANES};
    const dim_t chunk = (dim_t)STEPS * kernels->lanes,
                end = casc_min((task + 1) * dot->segment, dot->product->k);
    for (dim_t p = task * dot->segment; p < end; p += chunk) {
        pack(kernels, &dot->product->a, p, casc_min(chunk, end - p), a);
        tile.depth = pack(kernels, &dot->product->b, p, casc_min(chunk, end - p), b);
        kernels->direct_dot(&tile);
    }
    for (int l = 0; l < kernels->lanes; l++)
        dot->partial[task * kernels->lanes + l] = (ddouble_t){sums[l], sums[MAX_LANES + l]};
    casc_lap(dot->call, BLIS_CASC_PHASE_PRODUCTS, &since);
}

bool casc_direct_dot(casc_call_t* call, const casc_product_t* product)
{
    const dim_t k = product->k;
    if (k < MIN_DEPTH) return false;
    // A lane has about k / 2 terms at most, and spends 2k + 16 of the bound on them. There are at
    // most 8 + k / 1024 partial sums, whose 4 each and 16 come to less than the other 2k.
    dot_t dot = {.call = call, .product = product, .group = casc_direct_group(k / 2, k / 2)};
    dot.segment = casc_round_up(casc_ceil_div(k, MAX_SEGMENTS), MIN_SEGMENT);
    const dim_t segments = casc_ceil_div(k, dot.segment), count = segments * call->kernels->lanes;
    casc_parallel(casc_workers_for(call, 30.0 * (double)k), segments, do_segment, &dot);
    for (dim_t i = 0; i < count; i++)
        if (!isfinite(dot.partial[i].hi) || !isfinite(dot.partial[i].lo)) return false;

    static const double one = 1;
    const casc_product_t total = {
        .m = 1,
        .n = 1,
        .k = count,
        .a = {.source = {(const char*)dot.partial, 0, sizeof(ddouble_t)}, .type = CASC_FP64X2},
        .b = {.source = {(const char*)&one, 0, 0}, .type = CASC_FP64},
        .update = product->update};
    casc_direct_run(call, &total, BLIS_CASC_PHASE_PRODUCTS);
    return true;
}
