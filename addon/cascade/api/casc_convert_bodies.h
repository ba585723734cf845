// The conversions of one type: casc_convert.c has casc_helper_list.h include this for each.

static CASC_T CASC_CALL(_from)(casc_dt_t type, const void* x)
{
    CASC_T result;
    convert(type, x, CASC_DT, &result);
    return result;
}

CASC_T CASC_CALL(_from_double)(double x)
{
    return CASC_CALL(_from)(BLIS_CASC_D, &x);
}

CASC_T CASC_CALL(_from_dd)(ddouble_t x)
{
    return CASC_CALL(_from)(BLIS_CASC_DD, &x);
}

CASC_T CASC_CALL(_from_td)(fp64x3_t x)
{
    return CASC_CALL(_from)(BLIS_CASC_TD, &x);
}

CASC_T CASC_CALL(_from_qd)(fp64x4_t x)
{
    return CASC_CALL(_from)(BLIS_CASC_QD, &x);
}

CASC_T CASC_CALL(_from_q)(qdouble_t x)
{
    return CASC_CALL(_from)(BLIS_CASC_Q, &x);
}

double CASC_CALL(_to_double)(CASC_T x)
{
    double result;
    convert(CASC_DT, &x, BLIS_CASC_D, &result);
    return result;
}
