// One call of any solver in the Fortran convention, for one type. lapack_arrays.h includes
// this with the names of its routines as F77(name).

static inline f77_int NAME(routine_t routine, arguments_t g)
{
    const char *first = &g.options[0], *second = &g.options[1];
    f77_int *m = &g.m, *n = &g.n, *k = &g.k, *lda = &g.lda, *ldb = &g.ldb, *ldv = &g.ldv;
    f77_int *lwork = &g.lwork, *ints = g.integers, info = 99;
    // clang-format off
    switch (routine) {
    case L_POTRF: F77(potrf)(first, n, g.a, lda, &info); break;
    case L_POTRS: F77(potrs)(first, n, k, g.a, lda, g.b, ldb, &info); break;
    case L_POSV:  F77(posv)(first, n, k, g.a, lda, g.b, ldb, &info); break;
    case L_GETRF: F77(getrf)(m, n, g.a, lda, ints, &info); break;
    case L_GETRS: F77(getrs)(first, n, k, g.a, lda, ints, g.b, ldb, &info); break;
    case L_GESV:  F77(gesv)(n, k, g.a, lda, ints, g.b, ldb, &info); break;
    case L_GEQRF: F77(geqrf)(m, n, g.a, lda, g.values, g.work, lwork, &info); break;
    case L_GELS:  F77(gels)(first, m, n, k, g.a, lda, g.b, ldb, g.work, lwork, &info); break;
    case L_GETRI: F77(getri)(n, g.a, lda, ints, g.work, lwork, &info); break;
    case L_POTRI: F77(potri)(first, n, g.a, lda, &info); break;
#ifndef IS_COMPLEX
    case L_GELSS: F77(gelss)(m, n, k, g.a, lda, g.b, ldb, g.values, g.rwork, ints, g.work, lwork, &info); break;
    case L_SYGV:  F77(sygv)(k, first, second, n, g.a, lda, g.b, ldb, g.values, g.work, lwork, &info); break;
    case L_SYGVD: F77(sygvd)(k, first, second, n, g.a, lda, g.b, ldb, g.values, g.work, lwork, ints, &g.liwork, &info); break;
    case L_GEES:  F77(gees)(first, second, has_parts_on_the_left, n, g.a, lda, ints, g.values, g.rwork, g.b, ldb, g.work, lwork, NULL, &info); break;
    case L_GEEV:  F77(geev)(first, second, n, g.a, lda, g.values, g.rwork, g.b, ldb, g.v, ldv, g.work, lwork, &info); break;
    case L_ORGQR: F77(orgqr)(m, n, k, g.a, lda, g.values, g.work, lwork, &info); break;
    case L_ORMQR: F77(ormqr)(first, second, m, n, k, g.a, lda, g.values, g.b, ldb, g.work, lwork, &info); break;
    case L_SYEV:  F77(syev)(first, second, n, g.a, lda, g.values, g.work, lwork, &info); break;
    case L_SYEVD: F77(syevd)(first, second, n, g.a, lda, g.values, g.work, lwork, ints, &g.liwork, &info); break;
    case L_GESVD: F77(gesvd)(first, second, m, n, g.a, lda, g.values, g.b, ldb, g.v, ldv, g.work, lwork, &info); break;
    default:      F77(gesdd)(first, m, n, g.a, lda, g.values, g.b, ldb, g.v, ldv, g.work, lwork, ints, &info);
#else
    case L_GELSS: F77(gelss)(m, n, k, g.a, lda, g.b, ldb, g.values, g.rwork, ints, g.work, lwork, NULL, &info); break;
    case L_SYGV:  F77(hegv)(k, first, second, n, g.a, lda, g.b, ldb, g.values, g.work, lwork, g.rwork, &info); break;
    case L_SYGVD: F77(hegvd)(k, first, second, n, g.a, lda, g.b, ldb, g.values, g.work, lwork, g.rwork, &g.lrwork, ints, &g.liwork, &info); break;
    case L_GEES:  F77(gees)(first, second, is_on_the_left, n, g.a, lda, ints, g.values, g.b, ldb, g.work, lwork, g.rwork, NULL, &info); break;
    case L_GEEV:  F77(geev)(first, second, n, g.a, lda, g.values, g.b, ldb, g.v, ldv, g.work, lwork, g.rwork, &info); break;
    case L_ORGQR: F77(ungqr)(m, n, k, g.a, lda, g.values, g.work, lwork, &info); break;
    case L_ORMQR: F77(unmqr)(first, second, m, n, k, g.a, lda, g.values, g.b, ldb, g.work, lwork, &info); break;
    case L_SYEV:  F77(heev)(first, second, n, g.a, lda, g.values, g.work, lwork, g.rwork, &info); break;
    case L_SYEVD: F77(heevd)(first, second, n, g.a, lda, g.values, g.work, lwork, g.rwork, &g.lrwork, ints, &g.liwork, &info); break;
    case L_GESVD: F77(gesvd)(first, second, m, n, g.a, lda, g.values, g.b, ldb, g.v, ldv, g.work, lwork, g.rwork, &info); break;
    default:      F77(gesdd)(first, m, n, g.a, lda, g.values, g.b, ldb, g.v, ldv, g.work, lwork, g.rwork, ints, &info);
#endif
    }
    // clang-format on
    return info;
}

#undef NAME
#undef F77
#undef IS_COMPLEX
