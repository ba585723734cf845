// The solvers of one type in the Fortran convention: casc_blas_list.h includes this. Each has the
// arguments of LAPACK's routine for double or for double complex.

BLIS_EXPORT_ADDON void CASC_F77(potrf)(const char* uplo, const f77_int* n, CASC_MAT(a),
                                       f77_int* info)
    CASC_DOES(CASC_LAPACK(potrf, "POTRF", uplo, *n, CASC_COLUMNS(a)));

BLIS_EXPORT_ADDON void CASC_F77(potrs)(const char* uplo, const f77_int* n, const f77_int* nrhs,
                                       const CASC_MAT(a), CASC_MAT(b), f77_int* info)
    CASC_DOES(CASC_LAPACK(potrs, "POTRS", uplo, *n, *nrhs, CASC_COLUMNS(a), CASC_COLUMNS(b)));

BLIS_EXPORT_ADDON void CASC_F77(posv)(const char* uplo, const f77_int* n, const f77_int* nrhs,
                                      CASC_MAT(a), CASC_MAT(b), f77_int* info)
    CASC_DOES(CASC_LAPACK(posv, "POSV", uplo, *n, *nrhs, CASC_COLUMNS(a), CASC_COLUMNS(b)));

BLIS_EXPORT_ADDON void CASC_F77(getrf)(const f77_int* m, const f77_int* n, CASC_MAT(a),
                                       f77_int* ipiv, f77_int* info)
    CASC_DOES(CASC_LAPACK(getrf, "GETRF", *m, *n, CASC_COLUMNS(a), ipiv));

BLIS_EXPORT_ADDON void CASC_F77(getrs)(const char* trans, const f77_int* n, const f77_int* nrhs,
                                       const CASC_MAT(a), const f77_int* ipiv, CASC_MAT(b),
                                       f77_int* info)
    CASC_DOES(CASC_LAPACK(getrs, "GETRS", trans, *n, *nrhs, CASC_COLUMNS(a), ipiv,
                          CASC_COLUMNS(b)));

BLIS_EXPORT_ADDON void CASC_F77(gesv)(const f77_int* n, const f77_int* nrhs, CASC_MAT(a),
                                      f77_int* ipiv, CASC_MAT(b), f77_int* info)
    CASC_DOES(CASC_LAPACK(gesv, "GESV", *n, *nrhs, CASC_COLUMNS(a), ipiv, CASC_COLUMNS(b)));

BLIS_EXPORT_ADDON void CASC_F77(getri)(const f77_int* n, CASC_MAT(a), const f77_int* ipiv,
                                       CASC_T* work, const f77_int* lwork, f77_int* info)
    CASC_DOES(CASC_LAPACK(getri, "GETRI", *n, CASC_COLUMNS(a), ipiv, CASC_WORK(work)));

BLIS_EXPORT_ADDON void CASC_F77(potri)(const char* uplo, const f77_int* n, CASC_MAT(a),
                                       f77_int* info)
    CASC_DOES(CASC_LAPACK(potri, "POTRI", uplo, *n, CASC_COLUMNS(a)));

BLIS_EXPORT_ADDON void CASC_F77(geqrf)(const f77_int* m, const f77_int* n, CASC_MAT(a), CASC_T* tau,
                                       CASC_T* work, const f77_int* lwork, f77_int* info)
    CASC_DOES(CASC_LAPACK(geqrf, "GEQRF", *m, *n, CASC_COLUMNS(a), tau, CASC_WORK(work)));

BLIS_EXPORT_ADDON void CASC_F77(gels)(const char* trans, const f77_int* m, const f77_int* n,
                                      const f77_int* nrhs, CASC_MAT(a), CASC_MAT(b), CASC_T* work,
                                      const f77_int* lwork, f77_int* info)
    CASC_DOES(CASC_LAPACK(gels, "GELS", trans, *m, *n, *nrhs, CASC_COLUMNS(a), CASC_COLUMNS(b),
                          CASC_WORK(work)));

#ifndef CASC_IS_COMPLEX

BLIS_EXPORT_ADDON void CASC_F77(orgqr)(const f77_int* m, const f77_int* n, const f77_int* k,
                                       CASC_MAT(a), const CASC_T* tau, CASC_T* work,
                                       const f77_int* lwork, f77_int* info)
    CASC_DOES(CASC_LAPACK(orgqr, "ORGQR", *m, *n, *k, CASC_COLUMNS(a), tau, CASC_WORK(work)));

BLIS_EXPORT_ADDON void CASC_F77(ormqr)(const char* side, const char* trans, const f77_int* m,
                                       const f77_int* n, const f77_int* k, const CASC_MAT(a),
                                       const CASC_T* tau, CASC_MAT(c), CASC_T* work,
                                       const f77_int* lwork, f77_int* info)
    CASC_DOES(CASC_LAPACK(ormqr, "ORMQR", side, trans, *m, *n, *k, CASC_COLUMNS(a), tau,
                          CASC_COLUMNS(c), CASC_WORK(work)));

BLIS_EXPORT_ADDON void CASC_F77(syev)(const char* jobz, const char* uplo, const f77_int* n,
                                      CASC_MAT(a), CASC_R* w, CASC_T* work, const f77_int* lwork,
                                      f77_int* info)
    CASC_DOES(CASC_LAPACK(syev, "SYEV", jobz, uplo, *n, CASC_COLUMNS(a), w, CASC_WORK(work)));

BLIS_EXPORT_ADDON void CASC_F77(syevd)(const char* jobz, const char* uplo, const f77_int* n,
                                       CASC_MAT(a), CASC_R* w, CASC_T* work, const f77_int* lwork,
                                       f77_int* iwork, const f77_int* liwork, f77_int* info)
    CASC_DOES(CASC_LAPACK(syevd, "SYEVD", jobz, uplo, *n, CASC_COLUMNS(a), w, CASC_WORK(work),
                          (casc_work_t){0}, CASC_WORK(iwork)));

BLIS_EXPORT_ADDON void CASC_F77(gesvd)(const char* jobu, const char* jobvt, const f77_int* m,
                                       const f77_int* n, CASC_MAT(a), CASC_R* s, CASC_MAT(u),
                                       CASC_MAT(vt), CASC_T* work, const f77_int* lwork,
                                       f77_int* info)
    CASC_DOES(CASC_LAPACK(gesvd, "GESVD", jobu, jobvt, *m, *n, CASC_COLUMNS(a), s, CASC_COLUMNS(u),
                          CASC_COLUMNS(vt), CASC_WORK(work)));

BLIS_EXPORT_ADDON void CASC_F77(gesdd)(const char* jobz, const f77_int* m, const f77_int* n,
                                       CASC_MAT(a), CASC_R* s, CASC_MAT(u), CASC_MAT(vt),
                                       CASC_T* work, const f77_int* lwork, const f77_int* iwork,
                                       f77_int* info)
    CASC_DOES(((void)iwork, CASC_LAPACK(gesdd, "GESDD", jobz, *m, *n, CASC_COLUMNS(a), s,
                                        CASC_COLUMNS(u), CASC_COLUMNS(vt), CASC_WORK(work))));

BLIS_EXPORT_ADDON void CASC_F77(gelss)(const f77_int* m, const f77_int* n, const f77_int* nrhs,
                                       CASC_MAT(a), CASC_MAT(b), CASC_R* s, const CASC_R* rcond,
                                       f77_int* rank, CASC_T* work, const f77_int* lwork,
                                       f77_int* info)
    CASC_DOES(CASC_LAPACK(gelss, "GELSS", *m, *n, *nrhs, CASC_COLUMNS(a), CASC_COLUMNS(b), s, rcond,
                          rank, CASC_WORK(work)));

BLIS_EXPORT_ADDON void CASC_F77(sygv)(const f77_int* itype, const char* jobz, const char* uplo,
                                      const f77_int* n, CASC_MAT(a), CASC_MAT(b), CASC_R* w,
                                      CASC_T* work, const f77_int* lwork, f77_int* info)
    CASC_DOES(CASC_LAPACK(sygv, "SYGV", *itype, jobz, uplo, *n, CASC_COLUMNS(a), CASC_COLUMNS(b), w,
                          CASC_WORK(work)));

BLIS_EXPORT_ADDON void CASC_F77(sygvd)(const f77_int* itype, const char* jobz, const char* uplo,
                                       const f77_int* n, CASC_MAT(a), CASC_MAT(b), CASC_R* w,
                                       CASC_T* work, const f77_int* lwork, f77_int* iwork,
                                       const f77_int* liwork, f77_int* info)
    CASC_DOES(CASC_LAPACK(sygvd, "SYGVD", *itype, jobz, uplo, *n, CASC_COLUMNS(a), CASC_COLUMNS(b),
                          w, CASC_WORK(work), (casc_work_t){0}, CASC_WORK(iwork)));

BLIS_EXPORT_ADDON void CASC_F77(gees)(const char* jobvs, const char* sort,
                                      casc_real_select_t* select, const f77_int* n, CASC_MAT(a),
                                      f77_int* sdim, CASC_R* wr, CASC_R* wi, CASC_MAT(vs),
                                      CASC_T* work, const f77_int* lwork, const f77_int* bwork,
                                      f77_int* info)
    CASC_DOES(((void)bwork,
               CASC_LAPACK(gees, "GEES", jobvs, sort, CASC_SELECT(real), *n, CASC_COLUMNS(a), sdim,
                           wr, wi, CASC_COLUMNS(vs), CASC_WORK(work))));

BLIS_EXPORT_ADDON void CASC_F77(geev)(const char* jobvl, const char* jobvr, const f77_int* n,
                                      CASC_MAT(a), CASC_R* wr, CASC_R* wi, CASC_MAT(vl),
                                      CASC_MAT(vr), CASC_T* work, const f77_int* lwork,
                                      f77_int* info)
    CASC_DOES(CASC_LAPACK(geev, "GEEV", jobvl, jobvr, *n, CASC_COLUMNS(a), wr, wi, CASC_COLUMNS(vl),
                          CASC_COLUMNS(vr), CASC_WORK(work)));

#else

BLIS_EXPORT_ADDON void CASC_F77(ungqr)(const f77_int* m, const f77_int* n, const f77_int* k,
                                       CASC_MAT(a), const CASC_T* tau, CASC_T* work,
                                       const f77_int* lwork, f77_int* info)
    CASC_DOES(CASC_LAPACK(orgqr, "UNGQR", *m, *n, *k, CASC_COLUMNS(a), tau, CASC_WORK(work)));

BLIS_EXPORT_ADDON void CASC_F77(unmqr)(const char* side, const char* trans, const f77_int* m,
                                       const f77_int* n, const f77_int* k, const CASC_MAT(a),
                                       const CASC_T* tau, CASC_MAT(c), CASC_T* work,
                                       const f77_int* lwork, f77_int* info)
    CASC_DOES(CASC_LAPACK(ormqr, "UNMQR", side, trans, *m, *n, *k, CASC_COLUMNS(a), tau,
                          CASC_COLUMNS(c), CASC_WORK(work)));

BLIS_EXPORT_ADDON void CASC_F77(heev)(const char* jobz, const char* uplo, const f77_int* n,
                                      CASC_MAT(a), CASC_R* w, CASC_T* work, const f77_int* lwork,
                                      const CASC_R* rwork, f77_int* info)
    CASC_DOES(((void)rwork,
               CASC_LAPACK(syev, "HEEV", jobz, uplo, *n, CASC_COLUMNS(a), w, CASC_WORK(work))));

BLIS_EXPORT_ADDON void CASC_F77(heevd)(const char* jobz, const char* uplo, const f77_int* n,
                                       CASC_MAT(a), CASC_R* w, CASC_T* work, const f77_int* lwork,
                                       CASC_R* rwork, const f77_int* lrwork, f77_int* iwork,
                                       const f77_int* liwork, f77_int* info)
    CASC_DOES(CASC_LAPACK(syevd, "HEEVD", jobz, uplo, *n, CASC_COLUMNS(a), w, CASC_WORK(work),
                          CASC_WORK(rwork), CASC_WORK(iwork)));

BLIS_EXPORT_ADDON void CASC_F77(gesvd)(const char* jobu, const char* jobvt, const f77_int* m,
                                       const f77_int* n, CASC_MAT(a), CASC_R* s, CASC_MAT(u),
                                       CASC_MAT(vt), CASC_T* work, const f77_int* lwork,
                                       const CASC_R* rwork, f77_int* info)
    CASC_DOES(((void)rwork, CASC_LAPACK(gesvd, "GESVD", jobu, jobvt, *m, *n, CASC_COLUMNS(a), s,
                                        CASC_COLUMNS(u), CASC_COLUMNS(vt), CASC_WORK(work))));

BLIS_EXPORT_ADDON void CASC_F77(gesdd)(const char* jobz, const f77_int* m, const f77_int* n,
                                       CASC_MAT(a), CASC_R* s, CASC_MAT(u), CASC_MAT(vt),
                                       CASC_T* work, const f77_int* lwork, const CASC_R* rwork,
                                       const f77_int* iwork, f77_int* info)
    CASC_DOES(((void)rwork, (void)iwork,
               CASC_LAPACK(gesdd, "GESDD", jobz, *m, *n, CASC_COLUMNS(a), s, CASC_COLUMNS(u),
                           CASC_COLUMNS(vt), CASC_WORK(work))));

BLIS_EXPORT_ADDON void CASC_F77(gelss)(const f77_int* m, const f77_int* n, const f77_int* nrhs,
                                       CASC_MAT(a), CASC_MAT(b), CASC_R* s, const CASC_R* rcond,
                                       f77_int* rank, CASC_T* work, const f77_int* lwork,
                                       const CASC_R* rwork, f77_int* info)
    CASC_DOES(((void)rwork, CASC_LAPACK(gelss, "GELSS", *m, *n, *nrhs, CASC_COLUMNS(a),
                                        CASC_COLUMNS(b), s, rcond, rank, CASC_WORK(work))));

BLIS_EXPORT_ADDON void CASC_F77(hegv)(const f77_int* itype, const char* jobz, const char* uplo,
                                      const f77_int* n, CASC_MAT(a), CASC_MAT(b), CASC_R* w,
                                      CASC_T* work, const f77_int* lwork, const CASC_R* rwork,
                                      f77_int* info)
    CASC_DOES(((void)rwork, CASC_LAPACK(sygv, "HEGV", *itype, jobz, uplo, *n, CASC_COLUMNS(a),
                                        CASC_COLUMNS(b), w, CASC_WORK(work))));

BLIS_EXPORT_ADDON void CASC_F77(hegvd)(const f77_int* itype, const char* jobz, const char* uplo,
                                       const f77_int* n, CASC_MAT(a), CASC_MAT(b), CASC_R* w,
                                       CASC_T* work, const f77_int* lwork, CASC_R* rwork,
                                       const f77_int* lrwork, f77_int* iwork, const f77_int* liwork,
                                       f77_int* info)
    CASC_DOES(CASC_LAPACK(sygvd, "HEGVD", *itype, jobz, uplo, *n, CASC_COLUMNS(a), CASC_COLUMNS(b),
                          w, CASC_WORK(work), CASC_WORK(rwork), CASC_WORK(iwork)));

BLIS_EXPORT_ADDON void CASC_F77(gees)(const char* jobvs, const char* sort,
                                      casc_complex_select_t* select, const f77_int* n, CASC_MAT(a),
                                      f77_int* sdim, CASC_T* w, CASC_MAT(vs), CASC_T* work,
                                      const f77_int* lwork, const CASC_R* rwork,
                                      const f77_int* bwork, f77_int* info)
    CASC_DOES(((void)rwork, (void)bwork,
               CASC_LAPACK(gees, "GEES", jobvs, sort, CASC_SELECT(complex), *n, CASC_COLUMNS(a),
                           sdim, w, NULL, CASC_COLUMNS(vs), CASC_WORK(work))));

BLIS_EXPORT_ADDON void CASC_F77(geev)(const char* jobvl, const char* jobvr, const f77_int* n,
                                      CASC_MAT(a), CASC_T* w, CASC_MAT(vl), CASC_MAT(vr),
                                      CASC_T* work, const f77_int* lwork, const CASC_R* rwork,
                                      f77_int* info)
    CASC_DOES(((void)rwork, CASC_LAPACK(geev, "GEEV", jobvl, jobvr, *n, CASC_COLUMNS(a), w, NULL,
                                        CASC_COLUMNS(vl), CASC_COLUMNS(vr), CASC_WORK(work))));

#endif
