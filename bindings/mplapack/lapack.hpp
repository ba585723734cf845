// The solvers, for elements T and integers INT (routines.hpp). casc_lapack.h has LAPACK's
// conventions. This file has no guard.
// NOLINTBEGIN(misc-definitions-in-headers, performance-unnecessary-value-param)

// ---- Systems ----

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rpotrf, Cpotrf)(const char* uplo, INT n, T* a, INT lda,
                                                   INT& info)
{
    THIS_ROUTINE.solve(info, bli_casc_lapack_potrf, uplo, n, output(a, n, n, lda));
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rpotrs, Cpotrs)(const char* uplo, INT n, INT nrhs, T* a, INT lda,
                                                   T* b, INT ldb, INT& info)
{
    THIS_ROUTINE.solve(info, bli_casc_lapack_potrs, uplo, n, nrhs, input(a, n, n, lda),
                       output(b, n, nrhs, ldb));
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rposv, Cposv)(const char* uplo, INT n, INT nrhs, T* a, INT lda,
                                                 T* b, INT ldb, INT& info)
{
    THIS_ROUTINE.solve(info, bli_casc_lapack_posv, uplo, n, nrhs, output(a, n, n, lda),
                       output(b, n, nrhs, ldb));
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rpotri, Cpotri)(const char* uplo, INT n, T* a, INT lda,
                                                   INT& info)
{
    THIS_ROUTINE.solve(info, bli_casc_lapack_potri, uplo, n, output(a, n, n, lda));
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rgetrf, Cgetrf)(INT m, INT n, T* a, INT lda, INT* ipiv,
                                                   INT& info)
{
    THIS_ROUTINE.solve(info, bli_casc_lapack_getrf, m, n, output(a, m, n, lda), ipiv);
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rgetrs, Cgetrs)(const char* trans, INT n, INT nrhs, T* a,
                                                   INT lda, INT* ipiv, T* b, INT ldb, INT& info)
{
    THIS_ROUTINE.solve(info, bli_casc_lapack_getrs, trans, n, nrhs, input(a, n, n, lda), ipiv,
                       output(b, n, nrhs, ldb));
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rgesv, Cgesv)(INT n, INT nrhs, T* a, INT lda, INT* ipiv, T* b,
                                                 INT ldb, INT& info)
{
    THIS_ROUTINE.solve(info, bli_casc_lapack_gesv, n, nrhs, output(a, n, n, lda), ipiv,
                       output(b, n, nrhs, ldb));
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rgetri, Cgetri)(INT n, T* a, INT lda, INT* ipiv, T* work,
                                                   INT lwork, INT& info)
{
    THIS_ROUTINE.solve(info, bli_casc_lapack_getri, n, output(a, n, n, lda), ipiv,
                       workspace(work, lwork));
}

// ---- QR and least squares ----

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rgeqrf, Cgeqrf)(INT m, INT n, T* a, INT lda, T* tau, T* work,
                                                   INT lwork, INT& info)
{
    THIS_ROUTINE.solve(info, bli_casc_lapack_geqrf, m, n, output(a, m, n, lda),
                       output(tau, std::min(m, n)), workspace(work, lwork));
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rorgqr, Cungqr)(INT m, INT n, INT k, T* a, INT lda, T* tau,
                                                   T* work, INT lwork, INT& info)
{
    THIS_ROUTINE.solve(info, bli_casc_lapack_orgqr, m, n, k, output(a, m, n, lda), input(tau, k),
                       workspace(work, lwork));
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rormqr, Cunmqr)(const char* side, const char* trans, INT m,
                                                   INT n, INT k, T* a, INT lda, T* tau, T* c,
                                                   INT ldc, T* work, INT lwork, INT& info)
{
    THIS_ROUTINE.solve(info, bli_casc_lapack_ormqr, side, trans, m, n, k,
                       input(a, chosen(side, "L", m, n), k, lda), input(tau, k),
                       output(c, m, n, ldc), workspace(work, lwork));
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rgels, Cgels)(const char* trans, INT m, INT n, INT nrhs, T* a,
                                                 INT lda, T* b, INT ldb, T* work, INT lwork,
                                                 INT& info)
{
    THIS_ROUTINE.solve(info, bli_casc_lapack_gels, trans, m, n, nrhs, output(a, m, n, lda),
                       output(b, std::max(m, n), nrhs, ldb), workspace(work, lwork));
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rgelss, Cgelss)(INT m, INT n, INT nrhs, T* a, INT lda, T* b,
                                                   INT ldb, REAL* s, REAL rcond, INT& rank, T* work,
                                                   INT lwork,
                                                   IF_COMPLEX(REAL* /*rwork*/, ) INT& info)
{
    THIS_ROUTINE.solve(info, bli_casc_lapack_gelss, m, n, nrhs, output(a, m, n, lda),
                       output(b, std::max(m, n), nrhs, ldb), output(s, std::min(m, n)),
                       input(&rcond, 1), &rank, workspace(work, lwork));
}

// ---- Symmetric and Hermitian eigenvalues ----

#define RWORK BY_KIND(casc_work_t(), workspace(rwork, lrwork))

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rsyev, Cheev)(const char* jobz, const char* uplo, INT n, T* a,
                                                 INT lda, REAL* w, T* work, INT lwork,
                                                 IF_COMPLEX(REAL* /*rwork*/, ) INT& info)
{
    THIS_ROUTINE.solve(info, bli_casc_lapack_syev, jobz, uplo, n, output(a, n, n, lda),
                       output(w, n), workspace(work, lwork));
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rsyevd, Cheevd)(const char* jobz, const char* uplo, INT n, T* a,
                                                   INT lda, REAL* w, T* work, INT lwork,
                                                   IF_COMPLEX(REAL* rwork, INT lrwork, ) INT* iwork,
                                                   INT liwork, INT& info)
{
    THIS_ROUTINE.solve(info, bli_casc_lapack_syevd, jobz, uplo, n, output(a, n, n, lda),
                       output(w, n), workspace(work, lwork), RWORK, casc_work_t{iwork, liwork});
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rsygv, Chegv)(INT itype, const char* jobz, const char* uplo,
                                                 INT n, T* a, INT lda, T* b, INT ldb, REAL* w,
                                                 T* work, INT lwork,
                                                 IF_COMPLEX(REAL* /*rwork*/, ) INT& info)
{
    THIS_ROUTINE.solve(info, bli_casc_lapack_sygv, itype, jobz, uplo, n, output(a, n, n, lda),
                       output(b, n, n, ldb), output(w, n), workspace(work, lwork));
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rsygvd, Chegvd)(INT itype, const char* jobz, const char* uplo,
                                                   INT n, T* a, INT lda, T* b, INT ldb, REAL* w,
                                                   T* work, INT lwork,
                                                   IF_COMPLEX(REAL* rwork, INT lrwork, ) INT* iwork,
                                                   INT liwork, INT& info)
{
    THIS_ROUTINE.solve(info, bli_casc_lapack_sygvd, itype, jobz, uplo, n, output(a, n, n, lda),
                       output(b, n, n, ldb), output(w, n), workspace(work, lwork), RWORK,
                       casc_work_t{iwork, liwork});
}

#undef RWORK

// ---- Singular values ----

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rgesvd, Cgesvd)(const char* jobu, const char* jobvt, INT m,
                                                   INT n, T* a, INT lda, REAL* s, T* u, INT ldu,
                                                   T* vt, INT ldvt, T* work, INT lwork,
                                                   IF_COMPLEX(REAL* /*rwork*/, ) INT& info)
{
    const dim_t k = std::min(m, n), lefts = chosen(jobu, "A", m, chosen(jobu, "S", k)),
                rights = chosen(jobvt, "A", n, chosen(jobvt, "S", k));
    THIS_ROUTINE.solve(info, bli_casc_lapack_gesvd, jobu, jobvt, m, n, output(a, m, n, lda),
                       output(s, k), output(u, m, lefts, ldu), output(vt, rights, n, ldvt),
                       workspace(work, lwork));
}

// With the job O, the shorter vectors still go to their own array.
BLIS_MPLAPACK_ROUTINE void BY_KIND(Rgesdd,
                                   Cgesdd)(const char* jobz, INT m, INT n, T* a, INT lda, REAL* s,
                                           T* u, INT ldu, T* vt, INT ldvt, T* work, INT lwork,
                                           IF_COMPLEX(REAL* /*rwork*/, ) INT* /*iwork*/, INT& info)
{
    const dim_t k = std::min(m, n),
                lefts = chosen(jobz, "A", m, chosen(jobz, m >= n ? "S" : "SO", k)),
                rights = chosen(jobz, "A", n, chosen(jobz, m >= n ? "SO" : "S", k));
    THIS_ROUTINE.solve(info, bli_casc_lapack_gesdd, jobz, m, n, output(a, m, n, lda), output(s, k),
                       output(u, m, lefts, ldu), output(vt, rights, n, ldvt),
                       workspace(work, lwork));
}

// ---- Any eigenvalues ----

// A real routine has the real parts in w, and the imaginary ones in wi.
#define EIGENVALUES output(w, n), BY_KIND(output(wi, n), nullptr)

BLIS_MPLAPACK_ROUTINE void
BY_KIND(Rgees, Cgees)(const char* jobvs, const char* sort, bool (*select)(T IF_REAL(, T)), INT n,
                      T* a, INT lda, INT& sdim, T* w, IF_REAL(T* wi, ) T* vs, INT ldvs, T* work,
                      INT lwork, IF_COMPLEX(REAL* /*rwork*/, ) bool* /*bwork*/, INT& info)
{
    THIS_ROUTINE.solve(info, bli_casc_lapack_gees, jobvs, sort, Select<T IF_REAL(, T)>{select}, n,
                       output(a, n, n, lda), &sdim, EIGENVALUES,
                       output(vs, n, chosen(jobvs, "V", n), ldvs), workspace(work, lwork));
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rgeev, Cgeev)(const char* jobvl, const char* jobvr, INT n, T* a,
                                                 INT lda, T* w, IF_REAL(T* wi, ) T* vl, INT ldvl,
                                                 T* vr, INT ldvr, T* work, INT lwork,
                                                 IF_COMPLEX(REAL* /*rwork*/, ) INT& info)
{
    THIS_ROUTINE.solve(info, bli_casc_lapack_geev, jobvl, jobvr, n, input(a, n, n, lda),
                       EIGENVALUES, output(vl, n, chosen(jobvl, "V", n), ldvl),
                       output(vr, n, chosen(jobvr, "V", n), ldvr), workspace(work, lwork));
}

#undef EIGENVALUES

// ---- As SDPA-QD declares them, in the manner of MPLAPACK's forerunner MPACK ----
#if defined(WITH_MPACK) && !defined(COMPLEX)

BLIS_MPLAPACK_ROUTINE void Rpotrf(const char* uplo, INT n, T* a, INT lda, INT* info)
{
    Rpotrf(uplo, n, a, lda, *info);
}

BLIS_MPLAPACK_ROUTINE void Rorgqr(INT m, INT n, INT k, T* a, INT lda, T* tau, T* work, INT lwork,
                                  INT* info)
{
    Rorgqr(m, n, k, a, lda, tau, work, lwork, *info);
}

// NOLINTNEXTLINE(readability-non-const-parameter): that would change its mangled name
BLIS_MPLAPACK_ROUTINE void Rsyev(const char* jobz, const char* uplo, INT n, T* a, INT lda, T* w,
                                 T* work, INT* lwork, INT* info)
{
    Rsyev(jobz, uplo, n, a, lda, w, work, *lwork, *info);
}

#endif
// NOLINTEND(misc-definitions-in-headers, performance-unnecessary-value-param)
