// The functions of one real_type_t. reals.c includes this with the type's prefix as MEMBER.

static real_t NAME(_from)(int type, const real_t* x)
{
    real_t y = {{0}};
    y.MEMBER = type == REAL_D    ? CALL(_from_double)(x->d)
               : type == REAL_DD ? CALL(_from_dd)(x->dd)
               : type == REAL_TD ? CALL(_from_td)(x->td)
               : type == REAL_QD ? CALL(_from_qd)(x->qd)
                                 : CALL(_from_q)(x->q);
    return y;
}

static double NAME(_to_double)(const real_t* x)
{
    return CALL(_to_double)(x->MEMBER);
}

static err_t NAME(_from_string)(const char* text, real_t* x)
{
    return CALL(_from_string)(text, x ? &x->MEMBER : NULL);
}

static err_t NAME(_to_string)(const real_t* x, char* text, size_t size)
{
    return CALL(_to_string)(x->MEMBER, text, size);
}

static err_t NAME(_to_exact_string)(const real_t* x, char* text, size_t size)
{
    return CALL(_to_exact_string)(x->MEMBER, text, size);
}

static err_t NAME(_print)(FILE* file, bool exact, dim_t m, dim_t n, const void* a)
{
    if (!file) return CALL(printm)(NULL, m, n, a, n, 1);
    return (exact ? CALL(fprintm_exact) : CALL(fprintm))(file, NULL, m, n, a, n, 1);
}

#undef MEMBER
