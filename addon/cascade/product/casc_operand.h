// How engines see their inputs. Both operands are sets of lines (the rows of A, the columns of B)
// that run along the depth k, so that one loader serves both.
#ifndef CASC_OPERAND_H
#define CASC_OPERAND_H

#include "casc_prefetch.h"
#include "casc_type.h"

// The real matrix that an operand presents. A complex product is the real product of an expanded A
// and a stacked B, whose rows 2i and 2i + 1 are the real and imaginary parts of row i of C.
typedef enum {
    CASC_REAL,
    CASC_STACKED,  // an element fills two steps of its line: re, im
    CASC_EXPANDED, // and two lines: re, -im over im, re
    CASC_REAL_PART,
    CASC_IMAG_PART
} casc_view_t;

// Strides are in bytes, and multiply a line and a step of the depth.
typedef struct {
    const char* base;
    ptrdiff_t line_stride, depth_stride;
} casc_source_t;

typedef struct {
    casc_source_t source;
    const casc_type_t* type;
    casc_view_t view;
    bool conj;
    struc_t structure;
    bool lower;         // the stored triangle is line >= step
    bool unit_diagonal; // of a triangular operand
    // The operand starts at this element of the source, whose diagonal passes through (0, 0).
    dim_t line0, step0;
    // If `seam` is not zero, steps from there on come from a second general matrix (syr2k).
    dim_t seam;
    casc_source_t sequel;
    // If not null, step p is to be scaled by 2^tilt[p] (balancing). p counts whole elements.
    const int32_t* tilt;
    bool finest; // as in casc_panel_t
} casc_operand_t;

// A tilt that turns every finite element into zero.
#define CASC_TILT_DROP (-(1 << 18))

static inline bool casc_operand_is_complex(const casc_operand_t* op)
{
    return op->view != CASC_REAL;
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

static inline casc_source_t casc_starting_at(casc_source_t source, dim_t line, dim_t step)
{
    source.base += line * source.line_stride + step * source.depth_stride;
    return source;
}

// A general matrix from one source, which can be read without the loader.
static inline bool casc_is_plain(const casc_operand_t* op)
{
    return op->structure == BLIS_GENERAL && !op->seam;
}

// The address of an element that is stored.
static inline char* casc_element_at(const casc_operand_t* op, dim_t line, dim_t step)
{
    return (char*)op->source.base + (op->line0 + line) * op->source.line_stride +
           (op->step0 + step) * op->source.depth_stride;
}

// The elements from there on: along the line, or across the lines.
static inline casc_line_t casc_along(const casc_operand_t* op, dim_t line, dim_t step)
{
    return (casc_line_t){casc_element_at(op, line, step), op->source.depth_stride,
                         casc_operand_is_complex(op)};
}

static inline casc_line_t casc_across(const casc_operand_t* op, dim_t line, dim_t step)
{
    return (casc_line_t){casc_element_at(op, line, step), op->source.line_stride,
                         casc_operand_is_complex(op)};
}

static inline bool casc_lines_are_adjacent(const casc_operand_t* op)
{
    return labs(op->source.line_stride) < labs(op->source.depth_stride);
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

// The same symmetric or Hermitian operand, with the lines and steps of its source exchanged.
casc_operand_t casc_operand_mirrored(casc_operand_t op);

// The memory that a span, which may be empty, lies in, if it is worth prefetching.
casc_ahead_t casc_span_ahead(const casc_operand_t* op, casc_span_t span);

// Whether an element of the view lies in the unstored triangle of a triangular operand.
bool casc_is_structural_zero(const casc_operand_t* op, dim_t line, dim_t step);

// Whether the element there is stored as zeros. It is a guide only, and ignores a unit diagonal.
bool casc_looks_zero(const casc_operand_t* op, dim_t line, dim_t step);

// The part of a span's steps outside which all its lines are structurally zero.
casc_span_t casc_trim_span(const casc_operand_t* op, casc_span_t span);

#endif
