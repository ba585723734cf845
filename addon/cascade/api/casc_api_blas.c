// gemm in the Fortran BLAS convention.
#include "casc_base.h"

#ifdef BLIS_ENABLE_BLAS

// libblis-noblas has no xerbla, and leaves the name to the program or its BLAS.
#pragma weak xerbla_

static void report(const char* name, f77_int position)
{
    if (xerbla_)
        xerbla_(name, &position, (ftnlen)strlen(name));
    else
        fprintf(stderr, "libblis: %.*s: argument %d has an illegal value\n",
                (int)strcspn(name, " "), name, (int)position);
}

static bool read_trans(const char* letter, trans_t* trans)
{
    const int upper = toupper((unsigned char)*letter);
    *trans = upper == 'N' ? BLIS_NO_TRANSPOSE : BLIS_TRANSPOSE;
    return upper == 'N' || upper == 'T' || upper == 'C';
}

typedef struct {
    const char *transa, *transb;
    dim_t m, n, k, lda, ldb, ldc;
} shape_t;

// Reports the position of the first bad argument, if there is one.
static bool check(const char* name, shape_t s, trans_t trans[2])
{
    const bool a_known = read_trans(s.transa, &trans[0]), b_known = read_trans(s.transb, &trans[1]);
    f77_int position = 0;
    if (!a_known)
        position = 1;
    else if (!b_known)
        position = 2;
    else if (s.m < 0)
        position = 3;
    else if (s.n < 0)
        position = 4;
    else if (s.k < 0)
        position = 5;
    else if (s.lda < casc_max(trans[0] == BLIS_NO_TRANSPOSE ? s.m : s.k, 1))
        position = 8;
    else if (s.ldb < casc_max(trans[1] == BLIS_NO_TRANSPOSE ? s.k : s.n, 1))
        position = 10;
    else if (s.ldc < casc_max(s.m, 1))
        position = 13;
    if (position) report(name, position);
    return position == 0;
}

void ddgemm_(const char* transa, const char* transb, const f77_int* m, const f77_int* n,
             const f77_int* k, const ddouble_t* alpha, const ddouble_t* a, const f77_int* lda,
             const ddouble_t* b, const f77_int* ldb, const ddouble_t* beta, ddouble_t* c,
             const f77_int* ldc)
{
    trans_t trans[2];
    if (check("DDGEMM", (shape_t){transa, transb, *m, *n, *k, *lda, *ldb, *ldc}, trans))
        bli_ddgemm(trans[0], trans[1], *m, *n, *k, alpha, a, 1, *lda, b, 1, *ldb, beta, c, 1, *ldc);
}

void qgemm_(const char* transa, const char* transb, const f77_int* m, const f77_int* n,
            const f77_int* k, const qdouble_t* alpha, const qdouble_t* a, const f77_int* lda,
            const qdouble_t* b, const f77_int* ldb, const qdouble_t* beta, qdouble_t* c,
            const f77_int* ldc)
{
    trans_t trans[2];
    if (check("QGEMM ", (shape_t){transa, transb, *m, *n, *k, *lda, *ldb, *ldc}, trans))
        bli_qgemm(trans[0], trans[1], *m, *n, *k, alpha, a, 1, *lda, b, 1, *ldb, beta, c, 1, *ldc);
}

#endif
