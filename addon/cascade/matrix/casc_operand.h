// How engines see their inputs. A product is C := A*B^T to them, so both operands are matrices
// whose rows run along the depth k, and one loader serves both. Such a row is a line: a row of A,
// or a column of the caller's B. A position along k is a step.
#ifndef CASC_OPERAND_H
#define CASC_OPERAND_H

#include "casc_matrix.h"
#include "casc_prefetch.h"

// The real matrix that an operand presents. A complex product is the real product of an expanded A
// and a stacked B, whose rows 2i and 2i + 1 are the real and imaginary parts of row i of C.
typedef enum {
    CASC_REAL,
    CASC_STACKED,  // an element fills two steps of its line: re, im
    CASC_EXPANDED, // and two lines: re, -im over im, re
    CASC_REAL_PART,
    CASC_IMAG_PART
} casc_view_t;

// A matrix, and what the loader is to make of it.
typedef struct {
    casc_matrix_t x;
    casc_view_t view;
    bool finest; // as in casc_panel_t

    // If not null, the steps after those of x are this dense matrix's (syr2k), from its row
    // `sequel_line` on.
    const casc_matrix_t* sequel;
    dim_t sequel_line;

    // If not null, the loader scales step p by 2^tilt[p], where p counts whole elements. These
    // exponents, the tilts, are how the guard balances a product: those of B are the negatives of
    // those of A, so that no term changes.
    const int32_t* tilt;
} casc_operand_t;

// A tilt that turns every finite element into zero. Both operands get it at a step where one of
// them has only zeros.
#define CASC_TILT_TO_ZERO (-(1 << 18))

static inline casc_operand_t casc_operand(casc_matrix_t x)
{
    return (casc_operand_t){x, .view = x.type->is_complex ? CASC_STACKED : CASC_REAL};
}

// How far a line's and a step's index in the view are shifted from an element's.
static inline int casc_line_shift(const casc_operand_t* op)
{
    return op->view == CASC_EXPANDED;
}

static inline int casc_step_shift(const casc_operand_t* op)
{
    return op->view == CASC_EXPANDED || op->view == CASC_STACKED;
}

// One dense matrix, which can be read without the loader.
static inline bool casc_is_plain(const casc_operand_t* op)
{
    return op->x.uplo == BLIS_DENSE && !op->sequel;
}

// A rectangle of an operand's view. In a complex view, each doubled index and count is even.
typedef struct {
    dim_t line, lines, step, steps;
} casc_span_t;

// The part of a span that lies in the steps [first, end). Its count of steps may be negative.
static inline casc_span_t casc_with_steps(casc_span_t span, dim_t first, dim_t end)
{
    first = casc_max(first, span.step);
    end = casc_min(end, span.step + span.steps);
    return (casc_span_t){span.line, span.lines, first, end - first};
}

// A rectangle copied into planes. Line l at step p is at index p*width + l of each, or l*depth + p
// if `by_lines`. An element has a plane for each of its words, in the order of their addresses.
typedef struct {
    const casc_type_t* type;
    dim_t width, depth;
    double* at;
    ptrdiff_t plane;
    int32_t* tilt; // room for a plane, or null if the operand is never tilted
    bool tilted;   // the plane is filled in
    bool by_lines;
    bool finest; // its keys are those of each element's last part that is not zero
} casc_panel_t;

static inline ptrdiff_t casc_panel_index(const casc_panel_t* panel, dim_t line, dim_t step)
{
    return panel->by_lines ? line * panel->depth + step : step * panel->width + line;
}

// Kernels treat a plane as a flat array, and may run this many elements past its end.
#define CASC_SLACK 16

// The memory that a span, which may be empty, lies in, if it is worth prefetching.
casc_ahead_t casc_span_ahead(const casc_operand_t* op, casc_span_t span);

// Whether an element of the view lies in the unstored triangle of a triangular operand.
bool casc_is_structural_zero(const casc_operand_t* op, dim_t line, dim_t step);

// Whether the element there is stored as zeros. This only guides the choice of an engine, and
// counts a unit diagonal as zeros.
bool casc_looks_zero(const casc_operand_t* op, dim_t line, dim_t step);

// The part of a span's steps outside which all its lines are structurally zero.
casc_span_t casc_trim_span(const casc_operand_t* op, casc_span_t span);

#endif
