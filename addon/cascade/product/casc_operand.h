// How engines see their inputs. Both operands are sets of lines (the rows of A, the columns of B)
// that run along the depth k, so that one loader serves both.
#ifndef CASC_OPERAND_H
#define CASC_OPERAND_H

#include "casc_prefetch.h"

// The type of one real number.
typedef enum { CASC_FP64, CASC_FP64X2, CASC_FP128 } casc_type_t;

static inline ptrdiff_t casc_type_size(casc_type_t type)
{
    return type == CASC_FP64 ? 8 : 16;
}

// The FP64 limbs that arithmetic on a type takes.
static inline int casc_type_limbs(casc_type_t type)
{
    return type == CASC_FP128 ? 3 : 2;
}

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
    casc_type_t type;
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
} casc_operand_t;

// A tilt that turns every finite element into zero.
#define CASC_TILT_DROP (-(1 << 18))

static inline bool casc_operand_is_complex(const casc_operand_t* op)
{
    return op->view != CASC_REAL;
}

// A real, general matrix of doubles or pairs, which can be read without the loader.
static inline bool casc_is_plain(const casc_operand_t* op)
{
    return op->structure == BLIS_GENERAL && op->view == CASC_REAL && op->type != CASC_FP128 &&
           !op->seam;
}

static inline bool casc_lines_are_adjacent(const casc_operand_t* op)
{
    return labs(op->source.line_stride) < labs(op->source.depth_stride);
}

// A rectangle of an operand's view. In a complex view, each doubled index and count is even.
typedef struct {
    dim_t line, lines, step, steps;
} casc_span_t;

// A rectangle copied into planes. Line l at step p is at index p*width + l of each, or l*depth + p
// if `by_lines`. The two words of an element are in `word` in the order of their addresses (the
// second is zero for FP64).
typedef struct {
    casc_type_t type;
    dim_t width, depth;
    double* word[2];
    int32_t* tilt; // room for a plane, or null if the operand is never tilted
    bool tilted;   // the plane is filled in
    bool by_lines;
} casc_panel_t;

static inline ptrdiff_t casc_panel_index(const casc_panel_t* panel, dim_t line, dim_t step)
{
    return panel->by_lines ? line * panel->depth + step : step * panel->width + line;
}

// Kernels treat a plane as a flat array, and may run this many elements past its end.
#define CASC_SLACK 16

struct casc_kernels;

// Fills the panel from the span, and the rest of it (but not the slack) with zeros.
void casc_gather(const struct casc_kernels* kernels, const casc_operand_t* op, casc_span_t span,
                 casc_panel_t* panel);

// The memory that a span, which may be empty, lies in, if it is worth prefetching.
casc_ahead_t casc_span_ahead(const casc_operand_t* op, casc_span_t span);

// Whether an element of the view lies in the unstored triangle of a triangular operand.
bool casc_is_structural_zero(const casc_operand_t* op, dim_t line, dim_t step);

// Whether the element there is stored as zeros. It is a guide only, and ignores a unit diagonal.
bool casc_looks_zero(const casc_operand_t* op, dim_t line, dim_t step);

// The part of a span's steps outside which all its lines are structurally zero.
casc_span_t casc_trim_span(const casc_operand_t* op, casc_span_t span);

#endif
