#include "casc_level1.h"
#include "casc_columns.h"
#include "casc_direct.h"
#include "casc_multiply.h"

// Longer dot products are worth threads.
enum { MAX_SERIAL_DOT = 16384 };

dim_t casc_axpy_vectors(const casc_kernels_t* kernels, const casc_vectors_t* v,
                        const casc_scalar_t* alpha, bool adds)
{
    if (alpha->is_zero) return 0;
    const int shift = v->x.is_complex;
    return casc_kernels_of(kernels, v->type)
               ->axpy(&(casc_axpy_t){v->x, v->y, v->n << shift, alpha, v->conj_x, adds}) >>
           shift;
}

static casc_dot_t dot_of(const casc_kernels_t* kernels, const casc_vectors_t* v, void* element)
{
    const dim_t count = v->n << v->x.is_complex;
    return (casc_dot_t){v->x,      v->y,      count,   casc_lane_group(kernels, v->type, count),
                        v->conj_x, v->conj_y, element, NULL,
                        0,         0};
}

bool casc_dot_vectors(const casc_kernels_t* kernels, const casc_vectors_t* v, void* rho)
{
    const casc_dot_t dot = dot_of(kernels, v, rho);
    return v->n <= MAX_SERIAL_DOT && casc_kernels_of(kernels, v->type)->dot(&dot);
}

void casc_norm_vector(const casc_kernels_t* kernels, const casc_vectors_t* v, void* norm)
{
    const casc_dot_t dot = dot_of(kernels, v, norm);
    casc_kernels_of(kernels, v->type)->norm(&dot);
}

void casc_axpyv(casc_call_t* call, casc_product_t* product)
{
    const casc_update_t* update = &product->update;
    const casc_vectors_t v = {
        update->c.type,    product->m, casc_down(product->a.x, 0, 0), casc_down(update->c, 0, 0),
        product->a.x.conj, false};
    const bool adds = !update->beta.is_zero;
    const dim_t done = casc_axpy_vectors(call->kernels, &v, &update->alpha, adds);
    if (done == product->m) return;
    casc_product_t rest = casc_subproduct(product, (casc_rect_t){done, product->m - done, 0, 1});
    if (!adds) {
        rest.k = 0;
        rest.update.beta = update->alpha;
    }
    // No other engine has anything to offer a single term.
    call->engine = BLIS_CASC_ENGINE_DIRECT;
    casc_multiply(call, &rest);
}

static casc_vectors_t rows_of(const casc_product_t* product)
{
    return (casc_vectors_t){product->a.x.type,
                            product->k,
                            casc_along(product->a.x, 0, 0),
                            casc_along(product->b.x, 0, 0),
                            product->a.x.conj,
                            product->b.x.conj};
}

void casc_dotv(casc_call_t* call, casc_product_t* product)
{
    const casc_vectors_t v = rows_of(product);
    const bool forced =
        call->engine != BLIS_CASC_ENGINE_AUTO && call->engine != BLIS_CASC_ENGINE_DIRECT;
    if (forced || !casc_dot_vectors(call->kernels, &v, product->update.c.at))
        casc_multiply(call, product);
}

void casc_normfv(casc_call_t* call, casc_product_t* product)
{
    (void)call;
    casc_norm(product->update.c, casc_transposed(product->a.x));
}
