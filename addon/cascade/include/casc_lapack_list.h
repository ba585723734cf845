// The solvers of one type in the Fortran convention: casc_blas_list.h includes this. Each has the
// arguments of LAPACK's routine for double.

BLIS_EXPORT_ADDON void CASC_F77(potrf)(const char* uplo, const f77_int* n, CASC_T* a,
                                       const f77_int* lda, f77_int* info);
BLIS_EXPORT_ADDON void CASC_F77(potrs)(const char* uplo, const f77_int* n, const f77_int* nrhs,
                                       const CASC_T* a, const f77_int* lda, CASC_T* b,
                                       const f77_int* ldb, f77_int* info);
BLIS_EXPORT_ADDON void CASC_F77(posv)(const char* uplo, const f77_int* n, const f77_int* nrhs,
                                      CASC_T* a, const f77_int* lda, CASC_T* b, const f77_int* ldb,
                                      f77_int* info);
BLIS_EXPORT_ADDON void CASC_F77(getrf)(const f77_int* m, const f77_int* n, CASC_T* a,
                                       const f77_int* lda, f77_int* ipiv, f77_int* info);
BLIS_EXPORT_ADDON void CASC_F77(getrs)(const char* trans, const f77_int* n, const f77_int* nrhs,
                                       const CASC_T* a, const f77_int* lda, const f77_int* ipiv,
                                       CASC_T* b, const f77_int* ldb, f77_int* info);
BLIS_EXPORT_ADDON void CASC_F77(gesv)(const f77_int* n, const f77_int* nrhs, CASC_T* a,
                                      const f77_int* lda, f77_int* ipiv, CASC_T* b,
                                      const f77_int* ldb, f77_int* info);
BLIS_EXPORT_ADDON void CASC_F77(geqrf)(const f77_int* m, const f77_int* n, CASC_T* a,
                                       const f77_int* lda, CASC_T* tau, CASC_T* work,
                                       const f77_int* lwork, f77_int* info);
BLIS_EXPORT_ADDON void CASC_F77(orgqr)(const f77_int* m, const f77_int* n, const f77_int* k,
                                       CASC_T* a, const f77_int* lda, const CASC_T* tau,
                                       CASC_T* work, const f77_int* lwork, f77_int* info);
BLIS_EXPORT_ADDON void CASC_F77(ormqr)(const char* side, const char* trans, const f77_int* m,
                                       const f77_int* n, const f77_int* k, const CASC_T* a,
                                       const f77_int* lda, const CASC_T* tau, CASC_T* c,
                                       const f77_int* ldc, CASC_T* work, const f77_int* lwork,
                                       f77_int* info);
BLIS_EXPORT_ADDON void CASC_F77(gels)(const char* trans, const f77_int* m, const f77_int* n,
                                      const f77_int* nrhs, CASC_T* a, const f77_int* lda, CASC_T* b,
                                      const f77_int* ldb, CASC_T* work, const f77_int* lwork,
                                      f77_int* info);
BLIS_EXPORT_ADDON void CASC_F77(syev)(const char* jobz, const char* uplo, const f77_int* n,
                                      CASC_T* a, const f77_int* lda, CASC_T* w, CASC_T* work,
                                      const f77_int* lwork, f77_int* info);
BLIS_EXPORT_ADDON void CASC_F77(syevd)(const char* jobz, const char* uplo, const f77_int* n,
                                       CASC_T* a, const f77_int* lda, CASC_T* w, CASC_T* work,
                                       const f77_int* lwork, f77_int* iwork, const f77_int* liwork,
                                       f77_int* info);
BLIS_EXPORT_ADDON void CASC_F77(gesvd)(const char* jobu, const char* jobvt, const f77_int* m,
                                       const f77_int* n, CASC_T* a, const f77_int* lda, CASC_T* s,
                                       CASC_T* u, const f77_int* ldu, CASC_T* vt,
                                       const f77_int* ldvt, CASC_T* work, const f77_int* lwork,
                                       f77_int* info);
BLIS_EXPORT_ADDON void CASC_F77(gesdd)(const char* jobz, const f77_int* m, const f77_int* n,
                                       CASC_T* a, const f77_int* lda, CASC_T* s, CASC_T* u,
                                       const f77_int* ldu, CASC_T* vt, const f77_int* ldvt,
                                       CASC_T* work, const f77_int* lwork, const f77_int* iwork,
                                       f77_int* info);
