#include "operation.h"

#define ANY SCALAR_ANY
#define REAL SCALAR_REAL
#define ONE SCALAR_ONE
#define ZERO SCALAR_ZERO

static const operation_t forms[FORM_COUNT] = {
    {"gemm", 3, FORM_GEMM, "mnk", "AB", {"a", "b", "c"}, ANY, ANY, .form = FORM_GEMM},
    {"gemmt", 3, FORM_GEMMT, "mk", "uAB", {"a", "b", "c"}, ANY, ANY, .form = FORM_GEMMT},
    {"symm", 3, FORM_SYMM, "mn", "suaB", {"a", "b", "c"}, ANY, ANY, .form = FORM_SYMM},
    {"syrk", 3, FORM_SYRK, "mk", "uA", {"a", NULL, "c"}, ANY, ANY, .form = FORM_SYRK},
    {"syr2k", 3, FORM_SYR2K, "mk", "uAB", {"a", "b", "c"}, ANY, ANY, .form = FORM_SYR2K},
    {"trmm", 3, FORM_TRMM, "mn", "suAd", {"a", NULL, "b"}, ANY, ZERO, .form = FORM_TRMM},
    {"trsm", 3, FORM_TRSM, "mn", "suAd", {"a", NULL, "b"}, ANY, ZERO, .form = FORM_TRSM},
    {"gemv", 2, FORM_GEMM, "mn", "Ab", {"a", "x", "y"}, ANY, ANY, .form = FORM_GEMV},
    {"ger", 2, FORM_GEMM, "mn", "ab", {"x", "y", "a"}, ANY, ONE, .form = FORM_GER},
    {"symv", 2, FORM_SYMM, "m", "uab", {"a", "x", "y"}, ANY, ANY, .form = FORM_SYMV},
    {"syr", 2, FORM_SYRK, "m", "ua", {"x", NULL, "a"}, ANY, ONE, .form = FORM_SYR},
    {"syr2", 2, FORM_SYR2K, "m", "uab", {"x", "y", "a"}, ANY, ONE, .form = FORM_SYR2},
    {"trmv", 2, FORM_TRMM, "m", "uAd", {"a", NULL, "x"}, ANY, ZERO, .form = FORM_TRMV},
    {"trsv", 2, FORM_TRSM, "m", "uAd", {"a", NULL, "x"}, ANY, ZERO, .form = FORM_TRSV},
    {"dotv", 1, FORM_GEMM, "m", "ab", {"x", "y", "rho"}, ONE, ZERO, .form = FORM_DOTV},
    {"axpyv", 1, FORM_GEMM, "m", "a", {"x", NULL, "y"}, ANY, ONE, .form = FORM_AXPYV},
    {"scalv", 1, FORM_GEMM, "m", "a", {NULL, NULL, "x"}, ANY, ZERO, .form = FORM_SCALV},
    {"normfv", 1, FORM_GEMM, "m", "", {"x", NULL, "norm"}, ONE, ZERO, .form = FORM_NORMFV},
    {"hemm", 3, FORM_SYMM, "mn", "suaB", {"a", "b", "c"}, ANY, ANY, .form = FORM_HEMM},
    {"herk", 3, FORM_SYRK, "mk", "uA", {"a", NULL, "c"}, REAL, REAL, .form = FORM_HERK},
    {"her2k", 3, FORM_SYR2K, "mk", "uAB", {"a", "b", "c"}, ANY, REAL, .form = FORM_HER2K},
    {"hemv", 2, FORM_SYMM, "m", "uab", {"a", "x", "y"}, ANY, ANY, .form = FORM_HEMV},
    {"her", 2, FORM_SYRK, "m", "ua", {"x", NULL, "a"}, REAL, ONE, .form = FORM_HER},
    {"her2", 2, FORM_SYR2K, "m", "uab", {"x", "y", "a"}, ANY, ONE, .form = FORM_HER2}};

operation_t operations[OP_COUNT];

static void describe(op_t op, form_t form, element_t type, const char* suffix)
{
    operation_t* o = &operations[op];
    *o = forms[form];
    snprintf(o->name, sizeof o->name, "%s%.6s%s", element_types[type].prefix, forms[form].name,
             suffix);
    o->a = o->b = type;
    o->c = form == FORM_NORMFV ? real_type(type) : type;
    o->is_hermitian = form >= FORM_HEMM;
    const bool gives_scalar = form == FORM_DOTV || form == FORM_NORMFV;
    o->matrices = (o->arguments[0] != NULL) + (o->arguments[1] != NULL) + !gives_scalar;
}

__attribute__((constructor)) static void describe_all(void)
{
    for (form_t form = FORM_GEMM; form < FORM_COUNT; form++)
        for (element_t type = TYPE_DD; type < TYPE_COUNT; type++)
            if (form < FORM_HEMM || is_complex_type(type))
                describe((op_t)OP(form, type), form, type, "");
    describe(OP_DDGEMM_CASC, FORM_GEMM, TYPE_DD, "_casc");
    describe(OP_DDGEMM_D_D, FORM_GEMM, TYPE_DD, "_d_d");
    describe(OP_DDGEMM_D_DD, FORM_GEMM, TYPE_DD, "_d_dd");
    describe(OP_DDGEMM_DD_D, FORM_GEMM, TYPE_DD, "_dd_d");
    operations[OP_DDGEMM_D_D].a = operations[OP_DDGEMM_D_DD].a = TYPE_D;
    operations[OP_DDGEMM_D_D].b = operations[OP_DDGEMM_DD_D].b = TYPE_D;
}

const char* parameter_choices(op_t op, char parameter)
{
    const bool is_complex = is_complex_type(operations[op].a);
    switch (parameter) {
    case 's':
        return "lr";
    case 'u':
        return "lu";
    case 'd':
        return "nu";
    case 'v':
        return "vn";
    case 'A':
    case 'B':
        return is_complex ? "ntch" : "nt";
    default:
        return is_complex ? "nc" : "n";
    }
}
