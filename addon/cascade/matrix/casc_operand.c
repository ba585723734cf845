// What can be told of an operand without loading it.
#include "casc_operand.h"

casc_ahead_t casc_span_ahead(const casc_operand_t* op, casc_span_t span)
{
    if (!casc_is_plain(op) || span.lines <= 0 || span.steps <= 0) return (casc_ahead_t){0};
    const int ls = casc_line_shift(op), ss = casc_step_shift(op);
    return casc_ahead_of(casc_at(op->x, span.line >> ls, span.step >> ss), span.lines >> ls,
                         span.steps >> ss, op->x.rs, op->x.cs, op->x.type->size);
}

bool casc_is_structural_zero(const casc_operand_t* op, dim_t line, dim_t step)
{
    return casc_is_triangular(&op->x) &&
           !casc_is_stored(&op->x, line >> casc_line_shift(op), step >> casc_step_shift(op));
}

bool casc_looks_zero(const casc_operand_t* op, dim_t line, dim_t step)
{
    const casc_matrix_t* x = &op->x;
    const dim_t i = line >> casc_line_shift(op), p = step >> casc_step_shift(op);
    const bool on_diagonal = i - p == x->diagonal;
    if (x->unit_diagonal && on_diagonal) return true;
    const char* at = p >= x->n ? casc_at(*op->sequel, op->sequel_line + i, p - x->n)
                               : casc_at(casc_is_stored(x, i, p) ? *x : casc_mirrored(*x), i, p);

    // Not the imaginary part of a Hermitian diagonal, which may hold anything.
    uint64_t any = 0, word;
    for (ptrdiff_t w = 0; w < (on_diagonal ? x->type->real : x->type)->size; w += sizeof word) {
        memcpy(&word, at + w, sizeof word);
        any |= word << 1;
    }
    return any == 0;
}

casc_span_t casc_trim_span(const casc_operand_t* op, casc_span_t span)
{
    if (!casc_is_triangular(&op->x)) return span;
    const dim_t per_element = (dim_t)1 << casc_step_shift(op), diagonal = op->x.diagonal;
    const dim_t first = ((span.line >> casc_line_shift(op)) - diagonal) * per_element;
    const dim_t end = (((span.line + span.lines) >> casc_line_shift(op)) - diagonal) * per_element;
    return op->x.uplo == BLIS_LOWER ? casc_with_steps(span, 0, end)
                                    : casc_with_steps(span, first, span.step + span.steps);
}
