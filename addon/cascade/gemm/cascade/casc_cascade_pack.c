// The pack nodes: each panel is gathered, scaled by its lines' largest elements, and cascaded.
#include "casc_cascade.h"
#include "casc_workspace.h"

typedef struct {
    casc_panel_t panel;
    int32_t* keys;
} scratch_t;

static size_t lay_out(const casc_cascade_t* job, char* base, scratch_t* scratch)
{
    const dim_t size =
        casc_max(job->a.width, job->b.width) * casc_packed_depth(job, job->plan->depth);
    casc_arena_t arena = {base, 0};
    scratch->panel = casc_take_panel(&arena, size, casc_operand_words(job->product));
    scratch->keys = casc_take(&arena, size + CASC_SLACK, sizeof(int32_t));
    return arena.used;
}

size_t casc_cascade_pack_scratch(const casc_cascade_t* job)
{
    scratch_t scratch;
    return lay_out(job, NULL, &scratch);
}

static void find_exponents(const casc_kernels_t* kernels, const scratch_t* scratch, double* exps)
{
    const casc_panel_t* panel = &scratch->panel;
    int32_t tops[CASC_MAX_WIDTH];
    casc_kernels_of(kernels, panel->type)->keys(panel, scratch->keys);
    kernels->line_tops(&(casc_keys_t){scratch->keys, panel->width, panel->depth}, tops);
    for (dim_t l = 0; l < panel->width; l++)
        exps[l] = casc_key_exponent(tops[l]);
}

static void pack(const casc_cascade_t* job, const casc_side_t* side, const casc_node_t* node,
                 casc_span_t block, char* buffer)
{
    if (!casc_cascade_meets(job, node)) return;
    double since = casc_clock(job->call);
    const casc_kernels_t* kernels = job->call->kernels;
    scratch_t scratch;
    lay_out(job, node->scratch, &scratch);
    casc_panel_t* panel = &scratch.panel;
    panel->width = side->width;
    panel->depth = casc_packed_depth(job, block.steps);

    int* used = (int*)(buffer + side->used_at);
    const dim_t panels = casc_ceil_div(block.lines, side->width),
                stride = casc_panel_stride(side, panel->depth);
    for (dim_t t = panels * node->member / node->members;
         t < panels * (node->member + 1) / node->members; t++) {
        const dim_t first = t * side->width;
        const casc_span_t span = {block.line + first, casc_min(side->width, block.lines - first),
                                  block.step, block.steps};
        double* exps = (double*)buffer + first;
        casc_gather(kernels, side->operand, span, panel);
        if (side->exps)
            memcpy(exps, side->exps + span.line, (size_t)side->width * sizeof *exps);
        else
            find_exponents(kernels, &scratch, exps);
        used[t] = casc_kernels_of(kernels, panel->type)
                      ->split(panel, exps, &side->splits,
                              (double*)(buffer + side->panels_at) + t * stride);
    }
    casc_lap(job->call, BLIS_CASC_PHASE_CONVERT, &since);
}

void casc_cascade_pack_a(void* context, const casc_node_t* node)
{
    const casc_cascade_t* job = context;
    pack(job, &job->a, node, (casc_span_t){node->i, node->m, node->p, node->k}, node->a);
}

void casc_cascade_pack_b(void* context, const casc_node_t* node)
{
    const casc_cascade_t* job = context;
    pack(job, &job->b, node, (casc_span_t){node->j, node->n, node->p, node->k}, node->b);
}
