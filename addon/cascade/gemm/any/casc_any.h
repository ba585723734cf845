// Products of the numbers of a caller's arithmetic (casc_arithmetic.h).
#ifndef CASC_ANY_H
#define CASC_ANY_H

#include "casc_float_layout.h"
#include "casc_kernels.h"

// As a type's `multiply` and `cost`.
void casc_any_multiply(casc_call_t* call, casc_product_t* product);
double casc_any_cost(const casc_call_t* call, casc_product_t* product);

// B := alpha*A*B for a triangular A, as one product on the int8 engine. Returns false, with B
// untouched, unless that is the faster way and proves every entry.
bool casc_any_in_place(casc_call_t* call, const casc_product_t* product);

// Whether the int8 engine might do a product of this shape faster than the arithmetic, going by the
// precisions of its first elements; or is forced to.
bool casc_any_engine_may_pay(const casc_call_t* call, const casc_product_t* product);

// What the arithmetic takes for a term of this many bits, in FP64 multiply-adds at peak rate. An
// entry's update costs about as much.
double casc_any_term_cost(const casc_call_t* call, double bits);

static inline casc_arithmetic_t* casc_arithmetic_of(const casc_product_t* product)
{
    return product->update.c.type->arithmetic;
}

// The precision of an element. For a float that is its type's, and the element is not read.
static inline int64_t casc_any_bits_at(const casc_matrix_t* x, dim_t i, dim_t j)
{
    return x->type->floats ? x->type->bits : casc_read_number(x->type, casc_at(*x, i, j)).bits;
}

// That of an entry of C.
static inline int64_t casc_any_bits(const casc_product_t* product, dim_t i, dim_t j)
{
    return casc_any_bits_at(&product->update.c, i, j);
}

static inline const casc_matrix_t* casc_any_operand(const casc_product_t* product, int which)
{
    return &casc_operand_of(product, which)->x;
}

static inline casc_number_t casc_any_element(const casc_matrix_t* x, dim_t i, dim_t p)
{
    if (!casc_is_stored(x, i, p)) return (casc_number_t){0};
    return casc_read_number(x->type, x->unit_diagonal && i - p == x->diagonal ? x->type->one
                                                                              : casc_at(*x, i, p));
}

// Prefetches the words of some elements, which lie wherever they were allocated, and the elements a
// few steps further on.
static inline void casc_any_prefetch(const casc_matrix_t* x, casc_span_t span)
{
    enum { STEPS_AHEAD = 4 };
    for (dim_t p = span.step; p < span.step + span.steps; p++) {
        for (dim_t l = span.line; l < span.line + span.lines; l++) {
            casc_prefetch(casc_at(*x, l, p), STEPS_AHEAD * x->cs);
            const casc_number_t number = casc_any_element(x, l, p);
            for (dim_t word = 0; word < number.count + 7; word += 8)
                casc_prefetch(number.limbs, 8 * word);
        }
    }
}

// The terms of an entry on the steps [first, first + count).
static inline casc_terms_t casc_any_terms(const casc_product_t* product, dim_t i, dim_t j,
                                          dim_t first, dim_t count)
{
    const casc_matrix_t *a = &product->a.x, *b = &product->b.x;
    if (count == 0) return (casc_terms_t){0};
    return (casc_terms_t){
        casc_at(*a, i, first),   casc_at(*b, j, first),  a->cs, b->cs, .count = count,
        .a_bits = a->type->bits, .b_bits = b->type->bits};
}

#endif
