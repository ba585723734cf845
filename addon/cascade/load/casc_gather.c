// The loader: the one place that knows about strides, structure and conjugation of inputs.
#include "casc_load.h"

// A gather in progress. Its span counts whole elements, from the origin of the source.
typedef struct {
    const casc_kernels_t* kernels;
    const casc_operand_t* op;
    casc_span_t span;
    const casc_panel_t* panel;
} gather_t;

// Copies one real part of each element to the position (line, step) within that element's place.
static void copy_part(const gather_t* g, casc_copy_t copy, int line, int step)
{
    const ptrdiff_t offset = casc_panel_index(g->panel, line, step);
    copy.to += offset;
    g->kernels->copy(&copy);
}

// Copies a rectangle of elements, whose first is at `from.base`.
static void copy_elements(const gather_t* g, casc_source_t from, casc_span_t at, bool conj)
{
    const casc_operand_t* op = g->op;
    if (at.steps <= 0) return;
    const ptrdiff_t to_line = casc_panel_index(g->panel, 1 << casc_line_shift(op), 0),
                    to_step = casc_panel_index(g->panel, 0, 1 << casc_step_shift(op));
    const ptrdiff_t offset =
        (at.line - g->span.line) * to_line + (at.step - g->span.step) * to_step;
    const casc_copy_t re = {from,     op->type->words,       false,           at.lines,
                            at.steps, g->panel->at + offset, g->panel->plane, to_line,
                            to_step};
    if (op->view == CASC_REAL || op->view == CASC_REAL_PART) {
        g->kernels->copy(&re);
        return;
    }
    casc_copy_t im = re;
    im.from.base += casc_type_size(op->type);
    im.negate = conj;
    if (op->view == CASC_IMAG_PART) {
        g->kernels->copy(&im);
    } else if (op->view == CASC_STACKED) {
        copy_part(g, re, 0, 0);
        copy_part(g, im, 0, 1);
    } else {
        copy_part(g, re, 0, 0);
        copy_part(g, re, 1, 1);
        copy_part(g, im, 1, 0);
        im.negate = !conj;
        copy_part(g, im, 0, 1);
    }
}

// Copies a rectangle that lies wholly on one side of the diagonal.
static void copy_side(const gather_t* g, casc_span_t at, bool below)
{
    const casc_operand_t* op = g->op;
    if (at.steps <= 0) return;
    if (below == op->lower) {
        copy_elements(g, casc_starting_at(op->source, at.line, at.step), at, op->conj);
    } else if (op->structure != BLIS_TRIANGULAR) {
        const casc_source_t mirror = {op->source.base, op->source.depth_stride,
                                      op->source.line_stride};
        copy_elements(g, casc_starting_at(mirror, at.line, at.step), at,
                      op->conj != (op->structure == BLIS_HERMITIAN));
    }
}

static void copy_diagonal_element(const gather_t* g, dim_t i)
{
    const casc_operand_t* op = g->op;
    const casc_span_t at = {i, 1, i, 1};
    double value[2 * CASC_MAX_LIMBS] = {0};
    casc_source_t from = {casc_one(op->type, false), 0, 0};
    if (op->structure == BLIS_HERMITIAN)
        from.base = memcpy(value, casc_starting_at(op->source, i, i).base,
                           (size_t)casc_type_size(op->type));
    else if (!op->unit_diagonal)
        from = casc_starting_at(op->source, i, i);
    copy_elements(g, from, at, op->conj);
}

static void copy_structured(const gather_t* g)
{
    const casc_span_t all = g->span;
    const dim_t last_line = all.line + all.lines, last_step = all.step + all.steps;
    copy_side(g, casc_with_steps(all, all.step, all.line), true);
    copy_side(g, casc_with_steps(all, last_line, last_step), false);
    const casc_span_t band = casc_with_steps(all, all.line, last_line);
    for (dim_t i = all.line; i < last_line && band.steps > 0; i++) {
        const casc_span_t row = {i, 1, band.step, band.steps};
        copy_side(g, casc_with_steps(row, row.step, i), true);
        copy_side(g, casc_with_steps(row, i + 1, last_step), false);
        if (casc_with_steps(row, i, i + 1).steps > 0) copy_diagonal_element(g, i);
    }
}

static void copy_general(const gather_t* g)
{
    const casc_operand_t* op = g->op;
    const dim_t end = g->span.step + g->span.steps;
    const casc_span_t head = op->seam ? casc_with_steps(g->span, 0, op->seam) : g->span;
    if (head.steps > 0)
        copy_elements(g, casc_starting_at(op->source, head.line, head.step), head, op->conj);
    if (op->seam && end > op->seam) {
        const casc_span_t tail = casc_with_steps(g->span, op->seam, end);
        copy_elements(g, casc_starting_at(op->sequel, tail.line, tail.step - op->seam), tail,
                      op->conj);
    }
}

static void fill_tilt(const casc_operand_t* op, casc_span_t span, casc_panel_t* panel)
{
    for (dim_t p = 0; p < panel->depth; p++) {
        const int32_t tilt = p < span.steps ? op->tilt[(span.step + p) >> casc_step_shift(op)] : 0;
        for (dim_t l = 0; l < panel->width; l++)
            panel->tilt[casc_panel_index(panel, l, p)] = tilt;
    }
}

void casc_gather(const casc_kernels_t* kernels, const casc_operand_t* op, casc_span_t span,
                 casc_panel_t* panel)
{
    panel->type = op->type;
    panel->finest = op->finest;
    panel->tilted = op->tilt && panel->tilt;
    if (panel->tilted) fill_tilt(op, span, panel);

    const bool has_gaps = span.lines < panel->width || op->structure == BLIS_TRIANGULAR ||
                          (panel->by_lines && span.steps < panel->depth);
    const dim_t filled = has_gaps ? 0 : span.steps;
    for (ptrdiff_t w = 0; w < op->type->words && filled < panel->depth; w++)
        memset(panel->at + w * panel->plane + filled * panel->width, 0,
               sizeof(double) * (size_t)((panel->depth - filled) * panel->width));
    if (span.lines <= 0 || span.steps <= 0) return;

    const int ls = casc_line_shift(op), ss = casc_step_shift(op);
    const gather_t g = {kernels,
                        op,
                        {op->line0 + (span.line >> ls), span.lines >> ls,
                         op->step0 + (span.step >> ss), span.steps >> ss},
                        panel};
    if (op->structure == BLIS_GENERAL)
        copy_general(&g);
    else
        copy_structured(&g);
}
