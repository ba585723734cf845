// The library helps to build the operands. That cannot flatter it, as the oracle judges the product
// of whatever they turn out to be.
#include "ill_conditioned.h"

// Gram-Schmidt, twice over, on random columns.
static void orthogonalise(double* q, dim_t n, random_t* random)
{
    for (dim_t j = 0; j < n; j++) {
        double *column = q + j * n, rho = 0;
        for (dim_t i = 0; i < n; i++)
            column[i] = random_signed(random);
        for (dim_t earlier = 0; earlier < 2 * j; earlier++) {
            double* other = q + earlier % j * n;
            bli_ddotv(BLIS_NO_CONJUGATE, BLIS_NO_CONJUGATE, n, other, 1, column, 1, &rho);
            bli_daxpyv(BLIS_NO_CONJUGATE, n, &(double){-rho}, other, 1, column, 1);
        }
        bli_dnormfv(n, column, 1, &rho);
        bli_dscalv(BLIS_NO_CONJUGATE, n, &(double){1 / rho}, column, 1);
    }
}

static void multiply(trans_t transa, dim_t n, qdouble_t alpha, const qdouble_t* a,
                     const qdouble_t* b, qdouble_t beta, qdouble_t* c)
{
    bli_qgemm(transa, BLIS_NO_TRANSPOSE, n, n, n, &alpha, a, 1, n, b, 1, n, &beta, c, 1, n);
}

void make_ill_conditioned(const problem_t* p, double t, uint64_t seed)
{
    const dim_t n = p->n, size = n * n;
    random_t random = {seed};
    double* rough = must_allocate((size_t)size * sizeof *rough);
    qdouble_t *q = must_allocate(3 * (size_t)size * sizeof *q), *c = q + size, *b = c + size;
    orthogonalise(rough, n, &random);
    for (dim_t e = 0; e < size; e++)
        q[e] = rough[e];
    // Each step of Q := Q (3I - Q^T Q) / 2 doubles the digits to which Q is orthogonal.
    for (int step = 0; step < 2; step++) {
        memcpy(b, q, (size_t)size * sizeof *q);
        multiply(BLIS_TRANSPOSE, n, 1, b, b, 0, c);
        multiply(BLIS_NO_TRANSPOSE, n, -0.5, b, c, 1.5, q);
    }
    for (dim_t j = 0; j < n; j++) {
        for (dim_t i = 0; i < n; i++)
            c[i + j * n] =
                copysign(t * (5.5 + 4.5 * random_signed(&random)), random_signed(&random));
        c[random_int(&random, 0, (int)n - 1) + j * n] = 1;
    }
    multiply(BLIS_TRANSPOSE, n, 1, q, c, 0, b);
    for (dim_t e = 0; e < size; e++) {
        *matrix_pair(&p->a, e % n, e / n, 0) = bli_dd_from_quad(q[e]);
        *matrix_pair(&p->b, e % n, e / n, 0) = bli_dd_from_quad(b[e]);
    }
    free(rough);
    free(q);
}
