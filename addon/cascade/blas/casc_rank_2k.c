#include "casc_rank_2k.h"

// The two products of a complex update may differ in alpha and in conjugation, so they cannot be
// made one. Neither can those of floats, whose products read one matrix on each side. Both bounds
// have room for the second addition into C.
static void one_after_the_other(casc_call_t* call, casc_product_t* first)
{
    const casc_matrix_t c = first->update.c;
    casc_product_t second = *first;
    second.a.x = casc_conjugated(first->b.x, c.hermitian);
    second.b.x = casc_conjugated(first->a.x, c.hermitian);
    second.update.beta = casc_scalar(c.type, 1);
    if (c.hermitian) second.update.alpha = casc_conjugate(first->update.alpha);
    c.type->multiply(call, first);
    c.type->multiply(call, &second);
}

void casc_rank_2k(casc_call_t* call, casc_product_t* product)
{
    const casc_matrix_t a = product->a.x, b = product->b.x;
    if (product->k > 0 && !product->update.alpha.is_zero) {
        if (a.type->is_complex || a.type->floats) {
            one_after_the_other(call, product);
            return;
        }

        // A*B^T + B*A^T is the one product [A B] * [B A]^T, so it is summed and rounded once.
        product->a.sequel = &b;
        product->b.sequel = &a;
        product->k *= 2;
    }
    a.type->multiply(call, product);
    product->a.sequel = product->b.sequel = NULL;
}
