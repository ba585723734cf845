// Level 3 on the numbers of a caller's arithmetic (casc_arithmetic.h).
#ifndef CASC_ANY_H
#define CASC_ANY_H

#include "casc_call.h"

// The shape's types give only the size of an element, and its scalars only whether alpha is zero.
typedef struct {
    casc_product_t shape; // first, so that a pointer to it leads here
    casc_arithmetic_t* arithmetic;
    const void *alpha, *beta;
} casc_any_t;

// The operations, on the shape within a casc_any_t.
void casc_any_multiply(casc_call_t* call, casc_product_t* shape);
void casc_any_trmm(casc_call_t* call, casc_product_t* shape);
void casc_any_trsm(casc_call_t* call, casc_product_t* shape);

// B := alpha*A*B for a triangular A, as one product on the int8 engine. Returns false, with B
// untouched, unless that is the faster way and proves every entry.
bool casc_any_in_place(casc_call_t* call, const casc_any_t* x);

// Whether the int8 engine might do a product of this shape faster than the arithmetic, going by the
// precisions of its first elements; or is forced to.
bool casc_any_engine_may_pay(const casc_call_t* call, const casc_any_t* x);

// What the arithmetic takes for a term of this many bits, in FP64 multiply-adds at peak rate. An
// entry's update costs about as much.
double casc_any_term_cost(const casc_call_t* call, double bits);

static inline char* casc_any_entry(const casc_any_t* x, dim_t i, dim_t j)
{
    const casc_output_t* c = &x->shape.update.c;
    return c->base + i * c->rs + j * c->cs;
}

static inline casc_number_t casc_any_read(const casc_any_t* x, const void* element)
{
    casc_number_t number;
    x->arithmetic->read(element, &number);
    return number;
}

// An element of A (0) or of B (1). Only A is ever a triangle.
static inline casc_number_t casc_any_element(const casc_any_t* x, int which, dim_t line, dim_t step)
{
    const casc_operand_t* op = which ? &x->shape.b : &x->shape.a;
    if (op->structure == BLIS_TRIANGULAR) {
        if (casc_is_structural_zero(op, line, step)) return (casc_number_t){0};
        if (op->unit_diagonal && op->line0 + line == op->step0 + step)
            return casc_any_read(x, x->arithmetic->one);
    }
    return casc_any_read(x, casc_element_at(op, line, step));
}

// Prefetches the limbs of some elements of A (0) or of B (1), which lie wherever they were
// allocated, and the elements a few steps further on.
static inline void casc_any_foresee(const casc_any_t* x, int which, casc_span_t span)
{
    enum { STEPS_AHEAD = 4 };
    const casc_operand_t* op = which ? &x->shape.b : &x->shape.a;
    for (dim_t p = span.step; p < span.step + span.steps; p++) {
        for (dim_t l = span.line; l < span.line + span.lines; l++) {
            casc_prefetch(casc_element_at(op, l, p), STEPS_AHEAD * op->source.depth_stride);
            const casc_number_t number = casc_any_element(x, which, l, p);
            for (dim_t limb = 0; limb < number.count + 7; limb += 8)
                casc_prefetch(number.limbs, 8 * limb);
        }
    }
}

// The terms of an entry on the steps [first, first + count).
static inline casc_terms_t casc_any_terms(const casc_any_t* x, dim_t i, dim_t j, dim_t first,
                                          dim_t count)
{
    const casc_operand_t *a = &x->shape.a, *b = &x->shape.b;
    if (count == 0) return (casc_terms_t){0};
    return (casc_terms_t){casc_element_at(a, i, first), casc_element_at(b, j, first),
                          a->source.depth_stride, b->source.depth_stride, .count = count};
}

#endif
