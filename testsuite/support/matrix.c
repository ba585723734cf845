#include "matrix.h"

enum { MARGIN = 256 };

const element_type_t element_types[TYPE_COUNT] = {
    {"d", sizeof(double), BLIS_CASC_D, 1, 53, 1022, TYPE_D},
    {"dd", sizeof(ddouble_t), BLIS_CASC_DD, 2, 106, 1022, TYPE_DD},
    {"zz", sizeof(ddcomplex_t), BLIS_CASC_ZZ, 2, 106, 1022, TYPE_DD},
    {"q", sizeof(qdouble_t), BLIS_CASC_Q, 0, 113, 16382, TYPE_Q},
    {"td", sizeof(fp64x3_t), BLIS_CASC_TD, 3, 156, 1022, TYPE_TD},
    {"qd", sizeof(fp64x4_t), BLIS_CASC_QD, 4, 208, 1022, TYPE_QD},
    {"w", sizeof(qcomplex_t), BLIS_CASC_W, 0, 113, 16382, TYPE_Q},
    {"ztd", sizeof(tdcomplex_t), BLIS_CASC_ZTD, 3, 156, 1022, TYPE_TD},
    {"zqd", sizeof(qdcomplex_t), BLIS_CASC_ZQD, 4, 208, 1022, TYPE_QD}};

void* must_allocate(size_t bytes)
{
    void* at = NULL;
    if (posix_memalign(&at, 64, bytes ? bytes : 1) != 0) {
        fprintf(stderr, "There is no memory for %zu bytes.\n", bytes);
        exit(EXIT_FAILURE);
    }
    return at;
}

size_t element_size(element_t type)
{
    return element_types[type].size;
}

matrix_t matrix_create(element_t type, dim_t m, dim_t n, char storage)
{
    matrix_t x = {.type = type, .m = m, .n = n, .rs = 1, .cs = m};
    if (storage == 'r') {
        x.rs = n;
        x.cs = 1;
    } else if (storage == 'g') {
        x.rs = 3 * n + 1;
        x.cs = 3;
    } else if (storage == 'n') {
        x.cs = m + 5;
    }
    const size_t span =
        m > 0 && n > 0 ? (size_t)((m - 1) * x.rs + (n - 1) * x.cs) * element_size(type) : 0;
    x.bytes = span + element_size(type) + 2 * (size_t)MARGIN;
    x.storage = must_allocate(x.bytes);
    memset(x.storage, 0xff, x.bytes);
    x.at = x.storage + MARGIN;
    if (storage == 'n') {
        x.at = x.storage + MARGIN + span;
        x.rs = -x.rs;
        x.cs = -x.cs;
    }
    return x;
}

matrix_t matrix_clone(const matrix_t* x)
{
    matrix_t copy = *x;
    copy.storage = must_allocate(x->bytes);
    copy.at = copy.storage + ((char*)x->at - x->storage);
    matrix_assign(&copy, x);
    return copy;
}

void matrix_free(matrix_t* x)
{
    free(x->storage);
    x->storage = NULL;
}

void matrix_assign(const matrix_t* to, const matrix_t* from)
{
    memcpy(to->storage, from->storage, from->bytes);
}

bool matrix_same_bits(const matrix_t* x, const matrix_t* y)
{
    return memcmp(x->storage, y->storage, x->bytes) == 0;
}

matrix_t matrix_transposed(matrix_t x)
{
    bli_swap_dims(&x.m, &x.n);
    bli_swap_incs(&x.rs, &x.cs);
    return x;
}

void* matrix_at(const matrix_t* x, dim_t i, dim_t j)
{
    return (char*)x->at + (i * x->rs + j * x->cs) * (ptrdiff_t)element_size(x->type);
}

static qdouble_t quad_scaled(qdouble_t x, int exp)
{
    for (; abs(exp) > 1000; exp -= exp > 0 ? 1000 : -1000)
        x *= exp > 0 ? 0x1p1000 : 0x1p-1000;
    return x * ldexp(1, exp);
}

void matrix_set(const matrix_t* x, dim_t i, dim_t j, int part, ddouble_t value, int exp)
{
    if (x->type == TYPE_D)
        *(double*)matrix_at(x, i, j) = ldexp(value.hi + value.lo, exp);
    else if (is_binary128(x->type))
        // The last term reaches the bits that a pair has no room for.
        *(qdouble_t*)matrix_part(x, i, j, part) =
            quad_scaled((qdouble_t)value.hi + value.lo + value.lo * 0x1.3p-54, exp);
    else
        for (int l = 0; l < element_types[x->type].limbs; l++)
            matrix_limbs(x, i, j, part)[l] = l > 1 ? 0 : ldexp(l ? value.lo : value.hi, exp);
}

void matrix_poison(const matrix_t* x, dim_t i, dim_t j, int part)
{
    memset(matrix_part(x, i, j, part), 0xff, element_size(real_type(x->type)));
}

void matrix_poison_element(const matrix_t* x, dim_t i, dim_t j)
{
    memset(matrix_at(x, i, j), 0xff, element_size(x->type));
}

void matrix_poison_outside(const matrix_t* x, uplo_t uplo)
{
    for (dim_t j = 0; j < x->n; j++)
        for (dim_t i = 0; i < x->m; i++)
            if (!is_in_triangle(uplo, i, j)) matrix_poison_element(x, i, j);
}

void matrix_negate(const matrix_t* x, dim_t i, dim_t j, int part)
{
    if (is_binary128(x->type)) *(qdouble_t*)matrix_part(x, i, j, part) *= -1;
    for (int l = 0; l < element_types[x->type].limbs; l++)
        matrix_limbs(x, i, j, part)[l] *= -1;
}

void matrix_scale(const matrix_t* x, dim_t i, dim_t j, int exp)
{
    if (is_binary128(x->type)) {
        qdouble_t* at = matrix_at(x, i, j);
        for (int part = 0; part <= is_complex_type(x->type); part++)
            at[part] = quad_scaled(at[part], exp);
        return;
    }
    double* limbs = matrix_at(x, i, j);
    for (size_t l = 0; l < element_size(x->type) / sizeof(double); l++)
        limbs[l] = ldexp(limbs[l], exp);
}

void matrix_scale_all(const matrix_t* x, int exp)
{
    for (dim_t e = 0; e < x->m * x->n; e++)
        matrix_scale(x, e % x->m, e / x->m, exp);
}

long double matrix_magnitude(const matrix_t* x, dim_t i, dim_t j)
{
    long double sum = 0;
    for (int part = 0; is_binary128(x->type) && part <= is_complex_type(x->type); part++)
        sum += fabsl((long double)*(qdouble_t*)matrix_part(x, i, j, part));
    for (size_t l = 0; !is_binary128(x->type) && l < element_size(x->type) / sizeof(double); l++)
        sum += fabs(matrix_limbs(x, i, j, 0)[l]);
    return sum;
}
