// FP64's short reflectors (casc_short_reflectors.h). Its other operations are computed in two
// limbs, which would make its QR iteration as slow as dd's.
#include "casc_members.h"

typedef struct {
    double re, im;
} number_t;

static inline number_t get(const char* at, bool is_complex)
{
    return (number_t){*(const double*)at, is_complex ? ((const double*)at)[1] : 0};
}

static inline void put(char* at, number_t x, bool is_complex)
{
    *(double*)at = x.re;
    if (is_complex) ((double*)at)[1] = x.im;
}

// z + x*y
static inline number_t add_product(number_t z, number_t x, number_t y, bool is_complex)
{
    if (!is_complex) return (number_t){z.re + x.re * y.re, 0};
    return (number_t){z.re + (x.re * y.re - x.im * y.im), z.im + (x.re * y.im + x.im * y.re)};
}

static bool make(const casc_matrix_t* x, const casc_matrix_t* h)
{
    const bool is_complex = x->type->is_complex;
    const number_t zero = {0, 0}, alpha = get(x->at, is_complex);
    double rest = alpha.im * alpha.im;
    for (dim_t i = 1; i < x->m; i++) {
        const number_t own = get(casc_at(*x, i, 0), is_complex);
        rest += own.re * own.re + own.im * own.im;
    }
    const double square = alpha.re * alpha.re + rest;
    if (!(rest > 0 && square > 0x1p-900 && square < 0x1p900)) return false;
    const double beta = alpha.re < 0 ? sqrt(square) : -sqrt(square), head = alpha.re - beta,
                 size = head * head + alpha.im * alpha.im;
    const number_t first = {head / beta, alpha.im / beta},
                   over_head = {head / size, -alpha.im / size};
    put(x->at, (number_t){beta, 0}, is_complex);
    put(casc_at(*h, 0, 1), first, is_complex);
    for (dim_t i = 1; i < x->m; i++) {
        const number_t v =
            add_product(zero, get(casc_at(*x, i, 0), is_complex), over_head, is_complex);
        put(casc_at(*x, i, 0), zero, is_complex);
        put(casc_at(*h, i, 0), v, is_complex);
        put(casc_at(*h, i, 1), add_product(zero, first, (number_t){v.re, -v.im}, is_complex),
            is_complex);
    }
    return true;
}

static inline __attribute__((always_inline)) void reflect(casc_matrix_t x, const casc_matrix_t* h,
                                                          bool has_third, bool is_complex)
{
    number_t v[3], t[3];
    for (dim_t j = 0; j < 3; j++) {
        v[j] = get(casc_at(*h, j < x.n ? casc_max(j, 1) : 1, 0), is_complex);
        t[j] = get(casc_at(*h, casc_min(j, x.n - 1), 1), is_complex);
        v[j].im *= h->conj ? -1 : 1;
        t[j].im *= h->conj ? -1 : 1;
    }
    for (dim_t i = 0; i < x.m; i++) {
        char *first = casc_at(x, i, 0), *second = casc_at(x, i, 1),
             *third = casc_at(x, i, 1 + has_third);
        const number_t a = get(first, is_complex), b = get(second, is_complex),
                       c = get(third, is_complex);
        number_t sum = add_product(a, b, v[1], is_complex);
        if (has_third) sum = add_product(sum, c, v[2], is_complex);
        put(first, add_product(a, sum, t[0], is_complex), is_complex);
        put(second, add_product(b, sum, t[1], is_complex), is_complex);
        if (has_third) put(third, add_product(c, sum, t[2], is_complex), is_complex);
    }
}

unsigned casc_fp64_small(const casc_small_t* job)
{
    if (job->op == CASC_SMALL_MAKE_SHORT) return make(job->a, job->b);
    if (job->op != CASC_SMALL_REFLECT) return 0;
    if (job->a->type->is_complex)
        reflect(*job->a, job->b, job->a->n == 3, true);
    else if (job->a->n == 3)
        reflect(*job->a, job->b, true, false);
    else
        reflect(*job->a, job->b, false, false);
    return 1;
}
