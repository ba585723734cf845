// The solvers of one type. system_call.c includes this once for each, with TYPED(gesv) as the name
// of its gesv and CALL_TYPE as the name of this function.

static err_t CALL_TYPE(system_t* s)
{
    const dim_t m = s->a.m, n = s->a.n, k = s->b.n;
    switch (s->solver) {
    case POTRF:
        return CALL(potrf, s->uplo, n, MATRIX(given_a), &s->info);
    case POTRS:
        return CALL(potrs, s->uplo, n, k, MATRIX(given_a), MATRIX(given_b));
    case GETRF:
        return CALL(getrf, m, n, MATRIX(given_a), s->pivots, &s->info);
    case GETRS:
        return CALL(getrs, s->trans, n, k, MATRIX(given_a), s->pivots, MATRIX(given_b));
    case GESV:
        return CALL(gesv, n, k, MATRIX(given_a), MATRIX(given_b), s->wants_rcond ? &s->rcond : NULL,
                    &s->info);
    case GEQRF:
        return CALL(geqrf, m, n, MATRIX(given_a), s->values.at);
    case ORMQR:
        return CALL_ORMQR(s->side, s->trans, s->b.m, k, n, MATRIX(given_a), s->values.at,
                          MATRIX(given_b));
    case GELS:
        return CALL(gels, m, n, k, MATRIX(given_a), MATRIX(given_b), MATRIX(x), &s->info);
    case GELSS:
        return CALL(gelss, m, n, k, MATRIX(given_a), MATRIX(given_b), MATRIX(x), s->cutoff,
                    &s->rank, s->values.at);
    case GETRI:
        return CALL(getri, n, MATRIX(given_a), s->pivots);
    case POTRI:
        return CALL(potri, s->uplo, n, MATRIX(given_a));
    case EXPM:
        return CALL(expm, n, MATRIX(given_a), MATRIX(x));
    case SYGV:
        return CALL_SYGV(s->uplo, n, MATRIX(given_a), MATRIX(given_b), s->values.at, VECTORS(v),
                         &s->info);
    case GEES:
        return CALL(gees, n, MATRIX(given_a), MATRIX(x), VECTORS(v), &s->info);
    case GEEV:
        return CALL(geev, n, MATRIX(given_a), s->values.at, VECTORS(u), VECTORS(v), &s->info);
    case SYEV:
        return CALL_SYEV(s->uplo, n, MATRIX(given_a), s->values.at, VECTORS(v));
    default:
        return CALL(gesvd, m, n, MATRIX(given_a), s->values.at, VECTORS(u), VECTORS(v));
    }
}

#undef TYPED
#undef CALL_TYPE
