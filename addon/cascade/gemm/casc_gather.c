// The loader: the one place that knows about strides, structure and conjugation of inputs.
#include "casc_load.h"

// A gather in progress. Its span counts whole elements.
typedef struct {
    const casc_kernels_t* kernels;
    const casc_operand_t* op;
    casc_span_t span;
    const casc_panel_t* panel;
} gather_t;

// Copies one real part of each element to the position (line, step) within that element's place.
static void copy_part(const gather_t* g, casc_copy_t copy, int line, int step)
{
    copy.to += casc_panel_index(g->panel, line, step);
    g->kernels->copy(&copy);
}

// Copies a rectangle of elements, the first of which is (i, p) of x.
static void copy_elements(const gather_t* g, casc_span_t at, const casc_matrix_t* x, dim_t i,
                          dim_t p)
{
    const casc_operand_t* op = g->op;
    if (at.steps <= 0) return;
    const ptrdiff_t to_line = casc_panel_index(g->panel, 1 << casc_line_shift(op), 0),
                    to_step = casc_panel_index(g->panel, 0, 1 << casc_step_shift(op));
    const casc_copy_t re = {.from = {casc_at(*x, i, p), x->rs, x->cs},
                            .words = x->type->words,
                            .lines = at.lines,
                            .steps = at.steps,
                            .to = g->panel->at + (at.line - g->span.line) * to_line +
                                  (at.step - g->span.step) * to_step,
                            .plane = g->panel->plane,
                            .to_line = to_line,
                            .to_step = to_step};
    if (op->view == CASC_REAL || op->view == CASC_REAL_PART) {
        g->kernels->copy(&re);
        return;
    }

    // Every part has a sign, and binary128 has one in its last word.
    const unsigned signs = x->type->encoding == CASC_PARTS ? ~0U : 2;
    casc_copy_t im = re;
    im.from.base += casc_part_size(x->type);
    im.flips = x->conj ? signs : 0;
    if (op->view == CASC_IMAG_PART) {
        g->kernels->copy(&im);
    } else if (op->view == CASC_STACKED) {
        copy_part(g, re, 0, 0);
        copy_part(g, im, 0, 1);
    } else {
        copy_part(g, re, 0, 0);
        copy_part(g, re, 1, 1);
        copy_part(g, im, 1, 0);
        im.flips ^= signs;
        copy_part(g, im, 0, 1);
    }
}

// Copies a rectangle that lies wholly on one side of the diagonal.
static void copy_side(const gather_t* g, casc_span_t at, uplo_t side)
{
    const casc_matrix_t* x = &g->op->x;
    if (side == x->uplo) {
        copy_elements(g, at, x, at.line, at.step);
    } else if (x->symmetric) {
        const casc_matrix_t mirror = casc_mirrored(*x);
        copy_elements(g, at, &mirror, at.line, at.step);
    }
}

static void copy_diagonal_element(const gather_t* g, dim_t i, dim_t p)
{
    const casc_matrix_t* x = &g->op->x;
    double real[2 * CASC_MAX_LIMBS] = {0};
    casc_matrix_t entry = casc_entry(*x, i, p);
    if (x->hermitian) entry.at = memcpy(real, entry.at, (size_t)casc_part_size(x->type));
    if (x->unit_diagonal) entry.at = (char*)x->type->one;
    copy_elements(g, (casc_span_t){i, 1, p, 1}, &entry, 0, 0);
}

// Line i meets the diagonal at step i - diagonal.
static void copy_structured(const gather_t* g)
{
    const casc_span_t all = g->span;
    const dim_t first = all.line - g->op->x.diagonal, end = all.step + all.steps;
    copy_side(g, casc_with_steps(all, all.step, first), BLIS_LOWER);
    copy_side(g, casc_with_steps(all, first + all.lines, end), BLIS_UPPER);

    const casc_span_t band = casc_with_steps(all, first, first + all.lines);
    for (dim_t l = 0; l < all.lines && band.steps > 0; l++) {
        const casc_span_t row = {all.line + l, 1, band.step, band.steps};
        const dim_t p = first + l;
        copy_side(g, casc_with_steps(row, row.step, p), BLIS_LOWER);
        copy_side(g, casc_with_steps(row, p + 1, end), BLIS_UPPER);
        if (casc_with_steps(row, p, p + 1).steps > 0) copy_diagonal_element(g, row.line, p);
    }
}

static void copy_general(const gather_t* g)
{
    const casc_operand_t* op = g->op;
    const casc_span_t head = casc_with_steps(g->span, 0, op->x.n),
                      tail = casc_with_steps(g->span, op->x.n, INT64_MAX);
    copy_elements(g, head, &op->x, head.line, head.step);
    if (op->sequel)
        copy_elements(g, tail, op->sequel, op->sequel_line + tail.line, tail.step - op->x.n);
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
    panel->type = op->x.type;
    panel->finest = op->finest;
    panel->tilted = op->tilt && panel->tilt;
    if (panel->tilted) fill_tilt(op, span, panel);

    const bool has_gaps = span.lines < panel->width || casc_is_triangular(&op->x) ||
                          (panel->by_lines && span.steps < panel->depth);
    const dim_t filled = has_gaps ? 0 : span.steps;
    for (ptrdiff_t w = 0; w < op->x.type->words && filled < panel->depth; w++)
        memset(panel->at + w * panel->plane + filled * panel->width, 0,
               sizeof(double) * (size_t)((panel->depth - filled) * panel->width));
    if (span.lines <= 0 || span.steps <= 0) return;

    const int ls = casc_line_shift(op), ss = casc_step_shift(op);
    const gather_t g = {
        kernels, op, {span.line >> ls, span.lines >> ls, span.step >> ss, span.steps >> ss}, panel};
    if (op->x.uplo == BLIS_DENSE)
        copy_general(&g);
    else
        copy_structured(&g);
}
