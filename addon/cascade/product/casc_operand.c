// What can be told of an operand without loading it.
#include "casc_operand.h"

casc_operand_t casc_operand_mirrored(casc_operand_t op)
{
    op.source = (casc_source_t){op.source.base, op.source.depth_stride, op.source.line_stride};
    op.lower = !op.lower;
    op.conj ^= op.structure == BLIS_HERMITIAN;
    return op;
}

casc_ahead_t casc_span_ahead(const casc_operand_t* op, casc_span_t span)
{
    if (op->structure != BLIS_GENERAL || op->seam || span.lines <= 0 || span.steps <= 0)
        return (casc_ahead_t){0};
    const int ls = casc_line_shift(op), ss = casc_step_shift(op);
    const casc_source_t at =
        casc_starting_at(op->source, op->line0 + (span.line >> ls), op->step0 + (span.step >> ss));
    return casc_ahead_of(at.base, span.lines >> ls, span.steps >> ss, at.line_stride,
                         at.depth_stride, casc_type_size(op->type) << casc_operand_is_complex(op));
}

bool casc_is_structural_zero(const casc_operand_t* op, dim_t line, dim_t step)
{
    const dim_t i = op->line0 + (line >> casc_line_shift(op)),
                p = op->step0 + (step >> casc_step_shift(op));
    return op->structure == BLIS_TRIANGULAR && (op->lower ? p > i : p < i);
}

bool casc_looks_zero(const casc_operand_t* op, dim_t line, dim_t step)
{
    dim_t i = op->line0 + (line >> casc_line_shift(op)),
          p = op->step0 + (step >> casc_step_shift(op));
    if (op->unit_diagonal && i == p) return true;
    if (op->structure != BLIS_GENERAL && (op->lower ? p > i : p < i)) bli_swap_dims(&i, &p);
    const bool in_sequel = op->seam && p >= op->seam;
    const char* at =
        casc_starting_at(in_sequel ? op->sequel : op->source, i, in_sequel ? p - op->seam : p).base;
    // Not the imaginary part of a Hermitian diagonal, which may hold anything.
    const ptrdiff_t size = casc_type_size(op->type) << (casc_operand_is_complex(op) && i != p);
    uint64_t any = 0, word;
    for (ptrdiff_t w = 0; w < size; w += sizeof word) {
        memcpy(&word, at + w, sizeof word);
        any |= word << 1;
    }
    return any == 0;
}

casc_span_t casc_trim_span(const casc_operand_t* op, casc_span_t span)
{
    if (op->structure != BLIS_TRIANGULAR) return span;
    const dim_t per_element = (dim_t)1 << casc_step_shift(op), diagonal = op->line0 - op->step0;
    const dim_t first = (diagonal + (span.line >> casc_line_shift(op))) * per_element;
    const dim_t end = (diagonal + ((span.line + span.lines) >> casc_line_shift(op))) * per_element;
    return op->lower ? casc_with_steps(span, 0, end)
                     : casc_with_steps(span, first, span.step + span.steps);
}
