#include "casc_rank_2k.h"
#include "casc_multiply.h"

// Complex products differ in alpha and in conjugation, and their bound has room for a second
// update.
static void one_after_the_other(casc_call_t* call, casc_product_t* first)
{
    const casc_output_t* c = &first->update.c;
    casc_product_t second = *first;
    second.a = first->b;
    second.b = first->a;
    second.update.beta = casc_scalar_one(c->type);
    if (c->real_diagonal) {
        second.a.conj = !second.a.conj;
        second.b.conj = !second.b.conj;
        second.update.alpha = casc_conjugate(first->update.alpha, c->type);
    }
    casc_multiply(call, first);
    casc_multiply(call, &second);
}

void casc_rank_2k(casc_call_t* call, casc_product_t* product)
{
    if (product->k > 0 && !product->update.alpha.is_zero) {
        if (product->update.c.is_complex) {
            one_after_the_other(call, product);
            return;
        }
        // A*B^T + B*A^T is the one product [A B] * [B A]^T, so it is summed and rounded once.
        product->a.sequel = product->b.source;
        product->b.sequel = product->a.source;
        product->a.seam = product->b.seam = product->k;
        product->k *= 2;
    }
    casc_multiply(call, product);
}
