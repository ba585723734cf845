// gemm in the Fortran BLAS convention. Bad arguments are reported through xerbla.
#ifndef CASC_BLAS_H
#define CASC_BLAS_H

// As in BLIS, this macro leaves the BLAS's names to another header, such as Eigen's, that declares
// them with other types.
#ifndef BLIS_DISABLE_BLAS_DEFS

BLIS_EXPORT_ADDON void ddgemm_(const char* transa, const char* transb, const f77_int* m,
                               const f77_int* n, const f77_int* k, const ddouble_t* alpha,
                               const ddouble_t* a, const f77_int* lda, const ddouble_t* b,
                               const f77_int* ldb, const ddouble_t* beta, ddouble_t* c,
                               const f77_int* ldc);
BLIS_EXPORT_ADDON void qgemm_(const char* transa, const char* transb, const f77_int* m,
                              const f77_int* n, const f77_int* k, const qdouble_t* alpha,
                              const qdouble_t* a, const f77_int* lda, const qdouble_t* b,
                              const f77_int* ldb, const qdouble_t* beta, qdouble_t* c,
                              const f77_int* ldc);

#endif
#endif
