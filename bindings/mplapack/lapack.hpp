// The solvers for one type (routines.hpp). casc_lapack.h has LAPACK's conventions.
// NOLINTBEGIN(misc-definitions-in-headers)

// Returns the routine's info, having reported an illegal argument.
template <typename Solver, typename... T>
static Int solve(const char* routine, Solver solver, const T&... arguments)
{
    const casc_info_t outcome = solver({type_of<Real>(), sizeof(Int), routine}, arguments...);
    if (outcome.illegal) report(handler(), routine, static_cast<int>(-outcome.info));
    // MPLAPACK's own callers ignore the info of routines that, in MPLAPACK, cannot fail.
    if (outcome.info == CASC_LAPACK_NO_MEMORY) throw std::bad_alloc();
    return outcome.info;
}

using Array = casc_array_t;
using Work = casc_work_t;

BLIS_MPLAPACK_ROUTINE void Rpotrf(const char* uplo, Int n, Real* a, Int lda, Int& info)
{
    info = solve(__func__, casc_lapack_potrf, uplo, n, Array{a, lda});
}

BLIS_MPLAPACK_ROUTINE void Rpotrs(const char* uplo, Int n, Int nrhs, Real* a, Int lda, Real* b,
                                  Int ldb, Int& info)
{
    info = solve(__func__, casc_lapack_potrs, uplo, n, nrhs, Array{a, lda}, Array{b, ldb});
}

BLIS_MPLAPACK_ROUTINE void Rposv(const char* uplo, Int n, Int nrhs, Real* a, Int lda, Real* b,
                                 Int ldb, Int& info)
{
    info = solve(__func__, casc_lapack_posv, uplo, n, nrhs, Array{a, lda}, Array{b, ldb});
}

BLIS_MPLAPACK_ROUTINE void Rgetrf(Int m, Int n, Real* a, Int lda, Int* ipiv, Int& info)
{
    info = solve(__func__, casc_lapack_getrf, m, n, Array{a, lda}, ipiv);
}

BLIS_MPLAPACK_ROUTINE void Rgetrs(const char* trans, Int n, Int nrhs, Real* a, Int lda, Int* ipiv,
                                  Real* b, Int ldb, Int& info)
{
    info = solve(__func__, casc_lapack_getrs, trans, n, nrhs, Array{a, lda}, ipiv, Array{b, ldb});
}

BLIS_MPLAPACK_ROUTINE void Rgesv(Int n, Int nrhs, Real* a, Int lda, Int* ipiv, Real* b, Int ldb,
                                 Int& info)
{
    info = solve(__func__, casc_lapack_gesv, n, nrhs, Array{a, lda}, ipiv, Array{b, ldb});
}

BLIS_MPLAPACK_ROUTINE void Rgeqrf(Int m, Int n, Real* a, Int lda, Real* tau, Real* work, Int lwork,
                                  Int& info)
{
    info = solve(__func__, casc_lapack_geqrf, m, n, Array{a, lda}, tau, Work{work, lwork});
}

BLIS_MPLAPACK_ROUTINE void Rorgqr(Int m, Int n, Int k, Real* a, Int lda, Real* tau, Real* work,
                                  Int lwork, Int& info)
{
    info = solve(__func__, casc_lapack_orgqr, m, n, k, Array{a, lda}, tau, Work{work, lwork});
}

BLIS_MPLAPACK_ROUTINE void Rormqr(const char* side, const char* trans, Int m, Int n, Int k, Real* a,
                                  Int lda, Real* tau, Real* c, Int ldc, Real* work, Int lwork,
                                  Int& info)
{
    info = solve(__func__, casc_lapack_ormqr, side, trans, m, n, k, Array{a, lda}, tau,
                 Array{c, ldc}, Work{work, lwork});
}

BLIS_MPLAPACK_ROUTINE void Rgels(const char* trans, Int m, Int n, Int nrhs, Real* a, Int lda,
                                 Real* b, Int ldb, Real* work, Int lwork, Int& info)
{
    info = solve(__func__, casc_lapack_gels, trans, m, n, nrhs, Array{a, lda}, Array{b, ldb},
                 Work{work, lwork});
}

BLIS_MPLAPACK_ROUTINE void Rsyev(const char* jobz, const char* uplo, Int n, Real* a, Int lda,
                                 Real* w, Real* work, Int lwork, Int& info)
{
    info = solve(__func__, casc_lapack_syev, jobz, uplo, n, Array{a, lda}, w, Work{work, lwork});
}

BLIS_MPLAPACK_ROUTINE void Rsyevd(const char* jobz, const char* uplo, Int n, Real* a, Int lda,
                                  Real* w, Real* work, Int lwork, Int* iwork, Int liwork, Int& info)
{
    info = solve(__func__, casc_lapack_syevd, jobz, uplo, n, Array{a, lda}, w, Work{work, lwork},
                 Work{iwork, liwork});
}

BLIS_MPLAPACK_ROUTINE void Rgesvd(const char* jobu, const char* jobvt, Int m, Int n, Real* a,
                                  Int lda, Real* s, Real* u, Int ldu, Real* vt, Int ldvt,
                                  Real* work, Int lwork, Int& info)
{
    info = solve(__func__, casc_lapack_gesvd, jobu, jobvt, m, n, Array{a, lda}, s, Array{u, ldu},
                 Array{vt, ldvt}, Work{work, lwork});
}

BLIS_MPLAPACK_ROUTINE void Rgesdd(const char* jobz, Int m, Int n, Real* a, Int lda, Real* s,
                                  Real* u, Int ldu, Real* vt, Int ldvt, Real* work, Int lwork,
                                  Int* /*iwork*/, Int& info)
{
    info = solve(__func__, casc_lapack_gesdd, jobz, m, n, Array{a, lda}, s, Array{u, ldu},
                 Array{vt, ldvt}, Work{work, lwork});
}

// NOLINTEND(misc-definitions-in-headers)
