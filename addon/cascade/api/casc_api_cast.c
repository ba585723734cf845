// The conversion of a matrix from one type to another.
#include "casc_check.h"
#include "casc_exact.h"

static void cast(casc_call_t* call, casc_product_t* product)
{
    (void)call;
    const casc_operand_t* a = &product->a;
    const casc_output_t* b = &product->update.c;
    const casc_format_t from = casc_format_of(a->type->id), to = casc_format_of(b->type->id);
    const ptrdiff_t size = casc_type_size(b->type);

    // The inner loop follows the output's storage.
    const dim_t count[2] = {product->m, product->n};
    const ptrdiff_t in_stride[2] = {a->source.line_stride, a->source.depth_stride},
                    out_stride[2] = {b->rs, b->cs};
    const int inner = labs(b->cs) < labs(b->rs), outer = !inner;
    for (dim_t j = 0; j < count[outer]; j++) {
        for (dim_t i = 0; i < count[inner]; i++) {
            const char* in = a->source.base + i * in_stride[inner] + j * in_stride[outer];
            char* out = b->base + i * out_stride[inner] + j * out_stride[outer];
            if (a->type == b->type)
                memcpy(out, in, (size_t)size << b->is_complex);
            else
                casc_convert_element(&from, in, &to, out);
            if (a->conj) casc_negate_element(&to, out + size);
        }
    }
}

// To the checks, this is the product of A and the identity.
err_t bli_casc_castm(const casc_mat_t* a, const casc_mat_t* b, const casc_extras_t* extras)
{
    casc_request_t request;
    casc_request_begin(&request, extras, __func__);
    const casc_arg_t output = casc_check_view(&request, b, &casc_names_b),
                     input = casc_check_input(&request, a, &casc_names_a,
                                              output.is_complex ? output.x->type : 0);
    casc_product_t product;
    casc_begin_product(&request, &product, output, output.x->n);
    casc_check_scalars(&request, &product, casc_one(output.type, false), casc_zero, CASC_BOTH_REAL);
    casc_check_operand(&request, &product.a, input, CASC_BY_ROWS, product.m, &product);
    return casc_request_run(&request, &product, cast);
}
