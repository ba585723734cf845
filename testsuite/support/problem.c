// Builds the operands of a problem.
#include "problem.h"

const operation_t operations[OP_COUNT] = {
    {"ddgemm_casc", FORM_GEMM, TYPE_DD, TYPE_DD, TYPE_DD, "mnk", "AB", 3},
    {"ddgemm", FORM_GEMM, TYPE_DD, TYPE_DD, TYPE_DD, "mnk", "AB", 3},
    {"ddgemm_d_d", FORM_GEMM, TYPE_D, TYPE_D, TYPE_DD, "mnk", "AB", 3},
    {"ddgemm_d_dd", FORM_GEMM, TYPE_D, TYPE_DD, TYPE_DD, "mnk", "AB", 3},
    {"ddgemm_dd_d", FORM_GEMM, TYPE_DD, TYPE_D, TYPE_DD, "mnk", "AB", 3},
    {"zzgemm", FORM_GEMM, TYPE_ZZ, TYPE_ZZ, TYPE_ZZ, "mnk", "AB", 3},
    {"qgemm", FORM_GEMM, TYPE_Q, TYPE_Q, TYPE_Q, "mnk", "AB", 3},
    {"ddgemmt", FORM_GEMMT, TYPE_DD, TYPE_DD, TYPE_DD, "mk", "uAB", 3},
    {"ddsyrk", FORM_SYRK, TYPE_DD, TYPE_DD, TYPE_DD, "mk", "uA", 2},
    {"zzherk", FORM_SYRK, TYPE_ZZ, TYPE_ZZ, TYPE_ZZ, "mk", "uA", 2},
    {"ddsyr2k", FORM_SYR2K, TYPE_DD, TYPE_DD, TYPE_DD, "mk", "uAB", 3},
    {"ddsymm", FORM_SYMM, TYPE_DD, TYPE_DD, TYPE_DD, "mn", "suaB", 3},
    {"zzhemm", FORM_SYMM, TYPE_ZZ, TYPE_ZZ, TYPE_ZZ, "mn", "suaB", 3},
    {"ddtrmm", FORM_TRMM, TYPE_DD, TYPE_DD, TYPE_DD, "mn", "suAd", 2},
    {"ddtrsm", FORM_TRSM, TYPE_DD, TYPE_DD, TYPE_DD, "mn", "suAd", 2},
    {"zztrsm", FORM_TRSM, TYPE_ZZ, TYPE_ZZ, TYPE_ZZ, "mn", "suAd", 2},
    {"ddgemv", FORM_GEMV, TYPE_DD, TYPE_DD, TYPE_DD, "mn", "Ab", 3},
    {"dddotv", FORM_DOTV, TYPE_DD, TYPE_DD, TYPE_DD, "m", "ab", 2},
};

const char* parameter_choices(op_t op, char parameter)
{
    const bool is_complex = operations[op].c == TYPE_ZZ;
    switch (parameter) {
    case 's':
        return "lr";
    case 'u':
        return "lu";
    case 'd':
        return "nu";
    case 'A':
    case 'B':
        return is_complex ? "ntch" : "nt";
    default:
        return is_complex ? "nc" : "n";
    }
}

static void set_parameters(problem_t* p, const char* choices)
{
    const char* kinds = operations[p->op].parameters;
    for (size_t i = 0; choices && kinds[i]; i++) {
        const char c = choices[i];
        const trans_t trans = c == 't'   ? BLIS_TRANSPOSE
                              : c == 'c' ? BLIS_CONJ_NO_TRANSPOSE
                              : c == 'h' ? BLIS_CONJ_TRANSPOSE
                                         : BLIS_NO_TRANSPOSE;
        if (kinds[i] == 's') p->side = c == 'l' ? BLIS_LEFT : BLIS_RIGHT;
        if (kinds[i] == 'u') p->uplo = c == 'l' ? BLIS_LOWER : BLIS_UPPER;
        if (kinds[i] == 'd') p->diag = c == 'u' ? BLIS_UNIT_DIAG : BLIS_NONUNIT_DIAG;
        if (tolower(kinds[i]) == 'a') p->transa = trans;
        if (tolower(kinds[i]) == 'b') p->transb = trans;
    }
}

typedef struct {
    const family_t* family;
    uint64_t seed;
    int range;
} source_t;

// A matrix x such that op(x) is m x n, whose rows (or, for `is_b`, columns) are a family's lines.
static matrix_t operand(const source_t* source, element_t type, trans_t trans, dim_t m, dim_t n,
                        char storage, bool is_b)
{
    const bool transposed = bli_does_trans(trans);
    const matrix_t x = matrix_create(type, transposed ? n : m, transposed ? m : n, storage);
    const matrix_t lines = transposed != is_b ? matrix_transposed(x) : x;
    family_fill(source->family, &lines, is_b, source->seed, source->range);
    return x;
}

static void poison(const matrix_t* x, dim_t i, dim_t j)
{
    memset(matrix_at(x, i, j), 0xff, element_size(x->type));
}

static void poison_unstored(const problem_t* p, const matrix_t* x, bool diagonal_too)
{
    for (dim_t j = 0; j < x->n; j++)
        for (dim_t i = 0; i < x->m; i++)
            if (i == j ? diagonal_too : (i < j) == (p->uplo == BLIS_LOWER)) poison(x, i, j);
}

static void poison_imaginary_diagonal(const matrix_t* x)
{
    for (dim_t i = 0; x->type == TYPE_ZZ && i < x->m; i++)
        *matrix_pair(x, i, i, 1) = (ddouble_t){NAN, NAN};
}

// Keeps trsm's solution in range: each row is scaled to sum to less than its diagonal. Unless the
// family is uniform, a diagonal similarity then grades the matrix, which changes no eigenvalue.
static void make_solvable(const problem_t* p, const source_t* source)
{
    const matrix_t* a = &p->a;
    const int parts = 1 + (a->type == TYPE_ZZ),
              grading = source->family == family_named("uniform") ? 0 : 60;
    random_t random = {source->seed};
    for (dim_t i = 0; i < a->m; i++) {
        double sum = DBL_MIN;
        for (dim_t j = 0; j < a->n * parts; j++)
            sum += fabs(matrix_pair(a, i, j / parts, (int)(j % parts))->hi) +
                   fabs(matrix_pair(a, i, j / parts, (int)(j % parts))->lo);
        for (dim_t j = 0; j < a->n * parts; j++) {
            const int exp = (int)(i % 3 - j / parts % 3) * grading - ilogb(sum) - 1;
            matrix_set(a, i, j / parts, (int)(j % parts),
                       *matrix_pair(a, i, j / parts, (int)(j % parts)), exp);
        }
        for (int part = 0; part < parts; part++)
            *matrix_pair(a, i, i, part) =
                (ddouble_t){copysign(1.5, random_signed(&random)) + random_signed(&random) / 4,
                            random_signed(&random) * 0x1p-54};
    }
}

static void create_square_operands(problem_t* p, const source_t* source, const char* storage)
{
    const operation_t* o = &operations[p->op];
    const bool left = p->side == BLIS_LEFT;
    p->k = left ? p->m : p->n;
    p->a = operand(source, o->a, p->transa, p->k, p->k, storage[1], !left);
    if (o->form == FORM_SYMM) {
        p->b = operand(source, o->b, p->transb, p->m, p->n, storage[2], left);
        poison_imaginary_diagonal(&p->a);
    } else {
        p->c = operand(source, o->c, BLIS_NO_TRANSPOSE, p->m, p->n, storage[0], left);
    }
    if (o->form == FORM_TRSM) make_solvable(p, source);
    poison_unstored(p, &p->a, p->diag == BLIS_UNIT_DIAG);
}

// Returns C's dimensions through m and n.
static void create_operands(problem_t* p, const source_t* source, const char* storage, dim_t* m,
                            dim_t* n)
{
    const operation_t* o = &operations[p->op];
    const bool transposed = bli_does_trans(p->transa);
    switch (o->form) {
    case FORM_SYMM:
    case FORM_TRMM:
    case FORM_TRSM:
        create_square_operands(p, source, storage);
        return;
    case FORM_GEMV:
        *m = transposed ? p->n : p->m;
        *n = 1;
        p->k = transposed ? p->m : p->n;
        break;
    case FORM_DOTV:
        *m = *n = 1;
        p->k = p->m;
        p->a = operand(source, o->a, BLIS_TRANSPOSE, 1, p->k, storage[0], false);
        p->b = operand(source, o->b, BLIS_NO_TRANSPOSE, p->k, 1, storage[1], true);
        return;
    case FORM_GEMM:
        break;
    default:
        *n = p->n = p->m;
    }
    p->a = operand(source, o->a, p->transa, *m, p->k, storage[1], false);
    const trans_t transb =
        o->form == FORM_SYR2K ? (trans_t)(p->transb ^ BLIS_TRANSPOSE) : p->transb;
    if (o->form != FORM_SYRK) p->b = operand(source, o->b, transb, p->k, *n, storage[2], true);
}

static scalar_t random_scalar(element_t type, uint64_t seed)
{
    scalar_t s;
    memset(&s, 0, sizeof s);
    family_fill(family_named("uniform"), &(matrix_t){.type = type, .m = 1, .n = 1, .at = &s}, false,
                seed, 0);
    return s;
}

problem_t problem_create(spec_t spec)
{
    const operation_t* o = &operations[spec.op];
    problem_t p = {.op = spec.op,
                   .m = spec.m,
                   .n = spec.n,
                   .k = spec.k,
                   .side = BLIS_LEFT,
                   .uplo = BLIS_LOWER,
                   .diag = BLIS_NONUNIT_DIAG,
                   .opts = bli_casc_opts(),
                   .report = bli_casc_report()};
    set_parameters(&p, spec.parameters);
    const char* storage = spec.storage ? spec.storage : "ccc";
    const source_t source = {family_named(spec.family ? spec.family : "uniform"), spec.seed,
                             type_range(o->c)};
    dim_t m = p.m, n = p.n;
    create_operands(&p, &source, storage, &m, &n);
    if (!p.c.storage) {
        p.c = matrix_create(o->c, m, n, storage[0]);
        family_fill(family_named("uniform"), &p.c, false, spec.seed + 1, 0);
        for (dim_t e = 0; source.family->extreme && e < m * n; e++)
            memset(matrix_at(&p.c, e % m, e / m), 0, element_size(o->c));
    }
    if (o->form == FORM_GEMMT || o->form == FORM_SYRK || o->form == FORM_SYR2K) {
        poison_unstored(&p, &p.c, false);
        poison_imaginary_diagonal(&p.c);
    }
    p.before = matrix_clone(&p.c);
    p.alpha = random_scalar(o->form == FORM_SYRK ? TYPE_DD : o->c, spec.seed + 2);
    p.beta = random_scalar(o->form == FORM_SYRK ? TYPE_DD : o->c, spec.seed + 3);
    return p;
}

void problem_free(problem_t* p)
{
    matrix_free(&p->a);
    matrix_free(&p->b);
    matrix_free(&p->c);
    matrix_free(&p->before);
}

void problem_set_scalars(problem_t* p, double alpha, double beta)
{
    p->alpha.zz = (ddcomplex_t){{alpha, 0}, {0, 0}};
    p->beta.zz = (ddcomplex_t){{beta, 0}, {0, 0}};
    if (p->c.type != TYPE_Q) return;
    p->alpha.q = alpha;
    p->beta.q = beta;
}

err_t problem_run(problem_t* p)
{
    matrix_assign(&p->c, &p->before);
    return problem_call(p, 2);
}

bool problem_updates(const problem_t* p, dim_t i, dim_t j)
{
    return operations[p->op].parameters[0] != 'u' || (p->uplo == BLIS_LOWER ? i >= j : i <= j);
}

bool problem_kept_the_rest(const problem_t* p)
{
    matrix_t undone = matrix_clone(&p->c);
    for (dim_t j = 0; j < undone.n; j++)
        for (dim_t i = 0; i < undone.m; i++)
            if (problem_updates(p, i, j))
                memcpy(matrix_at(&undone, i, j), matrix_at(&p->before, i, j),
                       element_size(undone.type));
    const bool kept = matrix_same_bits(&undone, &p->before);
    matrix_free(&undone);
    return kept;
}

double problem_work(const problem_t* p)
{
    const form_t form = operations[p->op].form;
    const bool half =
        form == FORM_GEMMT || form == FORM_SYRK || form == FORM_TRMM || form == FORM_TRSM;
    return (double)p->c.m * (double)p->c.n * (double)p->k * (half ? 0.5 : 1) *
           (p->c.type == TYPE_ZZ ? 4 : 1);
}
