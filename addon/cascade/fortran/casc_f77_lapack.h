// The solvers in the Fortran convention, for one type.

#define AS(routine) ((casc_lapack_t){CASC_DT, sizeof(f77_int), CASC_PREFIX routine})

CASC_REPLACEABLE void CASC_F77(potrf)(const char* uplo, const f77_int* n, CASC_T* a,
                                      const f77_int* lda, f77_int* info)
{
    const casc_lapack_t as = AS("POTRF");
    *info = reported(as, casc_lapack_potrf(as, uplo, *n, (casc_array_t){a, *lda}));
}

CASC_REPLACEABLE void CASC_F77(potrs)(const char* uplo, const f77_int* n, const f77_int* nrhs,
                                      const CASC_T* a, const f77_int* lda, CASC_T* b,
                                      const f77_int* ldb, f77_int* info)
{
    const casc_lapack_t as = AS("POTRS");
    *info = reported(as, casc_lapack_potrs(as, uplo, *n, *nrhs, (casc_array_t){a, *lda},
                                           (casc_array_t){b, *ldb}));
}

CASC_REPLACEABLE void CASC_F77(posv)(const char* uplo, const f77_int* n, const f77_int* nrhs,
                                     CASC_T* a, const f77_int* lda, CASC_T* b, const f77_int* ldb,
                                     f77_int* info)
{
    const casc_lapack_t as = AS("POSV");
    *info = reported(as, casc_lapack_posv(as, uplo, *n, *nrhs, (casc_array_t){a, *lda},
                                          (casc_array_t){b, *ldb}));
}

CASC_REPLACEABLE void CASC_F77(getrf)(const f77_int* m, const f77_int* n, CASC_T* a,
                                      const f77_int* lda, f77_int* ipiv, f77_int* info)
{
    const casc_lapack_t as = AS("GETRF");
    *info = reported(as, casc_lapack_getrf(as, *m, *n, (casc_array_t){a, *lda}, ipiv));
}

CASC_REPLACEABLE void CASC_F77(getrs)(const char* trans, const f77_int* n, const f77_int* nrhs,
                                      const CASC_T* a, const f77_int* lda, const f77_int* ipiv,
                                      CASC_T* b, const f77_int* ldb, f77_int* info)
{
    const casc_lapack_t as = AS("GETRS");
    *info = reported(as, casc_lapack_getrs(as, trans, *n, *nrhs, (casc_array_t){a, *lda}, ipiv,
                                           (casc_array_t){b, *ldb}));
}

CASC_REPLACEABLE void CASC_F77(gesv)(const f77_int* n, const f77_int* nrhs, CASC_T* a,
                                     const f77_int* lda, f77_int* ipiv, CASC_T* b,
                                     const f77_int* ldb, f77_int* info)
{
    const casc_lapack_t as = AS("GESV");
    *info = reported(as, casc_lapack_gesv(as, *n, *nrhs, (casc_array_t){a, *lda}, ipiv,
                                          (casc_array_t){b, *ldb}));
}

CASC_REPLACEABLE void CASC_F77(geqrf)(const f77_int* m, const f77_int* n, CASC_T* a,
                                      const f77_int* lda, CASC_T* tau, CASC_T* work,
                                      const f77_int* lwork, f77_int* info)
{
    const casc_lapack_t as = AS("GEQRF");
    *info = reported(as, casc_lapack_geqrf(as, *m, *n, (casc_array_t){a, *lda}, tau,
                                           (casc_work_t){work, *lwork}));
}

CASC_REPLACEABLE void CASC_F77(orgqr)(const f77_int* m, const f77_int* n, const f77_int* k,
                                      CASC_T* a, const f77_int* lda, const CASC_T* tau,
                                      CASC_T* work, const f77_int* lwork, f77_int* info)
{
    const casc_lapack_t as = AS("ORGQR");
    *info = reported(as, casc_lapack_orgqr(as, *m, *n, *k, (casc_array_t){a, *lda}, tau,
                                           (casc_work_t){work, *lwork}));
}

CASC_REPLACEABLE void CASC_F77(ormqr)(const char* side, const char* trans, const f77_int* m,
                                      const f77_int* n, const f77_int* k, const CASC_T* a,
                                      const f77_int* lda, const CASC_T* tau, CASC_T* c,
                                      const f77_int* ldc, CASC_T* work, const f77_int* lwork,
                                      f77_int* info)
{
    const casc_lapack_t as = AS("ORMQR");
    *info =
        reported(as, casc_lapack_ormqr(as, side, trans, *m, *n, *k, (casc_array_t){a, *lda}, tau,
                                       (casc_array_t){c, *ldc}, (casc_work_t){work, *lwork}));
}

CASC_REPLACEABLE void CASC_F77(gels)(const char* trans, const f77_int* m, const f77_int* n,
                                     const f77_int* nrhs, CASC_T* a, const f77_int* lda, CASC_T* b,
                                     const f77_int* ldb, CASC_T* work, const f77_int* lwork,
                                     f77_int* info)
{
    const casc_lapack_t as = AS("GELS");
    *info = reported(as, casc_lapack_gels(as, trans, *m, *n, *nrhs, (casc_array_t){a, *lda},
                                          (casc_array_t){b, *ldb}, (casc_work_t){work, *lwork}));
}

CASC_REPLACEABLE void CASC_F77(syev)(const char* jobz, const char* uplo, const f77_int* n,
                                     CASC_T* a, const f77_int* lda, CASC_T* w, CASC_T* work,
                                     const f77_int* lwork, f77_int* info)
{
    const casc_lapack_t as = AS("SYEV");
    *info = reported(as, casc_lapack_syev(as, jobz, uplo, *n, (casc_array_t){a, *lda}, w,
                                          (casc_work_t){work, *lwork}));
}

CASC_REPLACEABLE void CASC_F77(syevd)(const char* jobz, const char* uplo, const f77_int* n,
                                      CASC_T* a, const f77_int* lda, CASC_T* w, CASC_T* work,
                                      const f77_int* lwork, f77_int* iwork, const f77_int* liwork,
                                      f77_int* info)
{
    const casc_lapack_t as = AS("SYEVD");
    *info =
        reported(as, casc_lapack_syevd(as, jobz, uplo, *n, (casc_array_t){a, *lda}, w,
                                       (casc_work_t){work, *lwork}, (casc_work_t){iwork, *liwork}));
}

CASC_REPLACEABLE void CASC_F77(gesvd)(const char* jobu, const char* jobvt, const f77_int* m,
                                      const f77_int* n, CASC_T* a, const f77_int* lda, CASC_T* s,
                                      CASC_T* u, const f77_int* ldu, CASC_T* vt,
                                      const f77_int* ldvt, CASC_T* work, const f77_int* lwork,
                                      f77_int* info)
{
    const casc_lapack_t as = AS("GESVD");
    *info = reported(as, casc_lapack_gesvd(as, jobu, jobvt, *m, *n, (casc_array_t){a, *lda}, s,
                                           (casc_array_t){u, *ldu}, (casc_array_t){vt, *ldvt},
                                           (casc_work_t){work, *lwork}));
}

CASC_REPLACEABLE void CASC_F77(gesdd)(const char* jobz, const f77_int* m, const f77_int* n,
                                      CASC_T* a, const f77_int* lda, CASC_T* s, CASC_T* u,
                                      const f77_int* ldu, CASC_T* vt, const f77_int* ldvt,
                                      CASC_T* work, const f77_int* lwork, const f77_int* iwork,
                                      f77_int* info)
{
    (void)iwork;
    const casc_lapack_t as = AS("GESDD");
    *info = reported(as, casc_lapack_gesdd(as, jobz, *m, *n, (casc_array_t){a, *lda}, s,
                                           (casc_array_t){u, *ldu}, (casc_array_t){vt, *ldvt},
                                           (casc_work_t){work, *lwork}));
}

#undef AS
