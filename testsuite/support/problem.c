// Builds the operands of a problem.
#include "problem.h"

static void set_parameters(problem_t* p, const char* choices)
{
    const char* kinds = operations[p->op].parameters;
    for (size_t i = 0; choices && kinds[i]; i++) {
        const char c = choices[i];
        if (kinds[i] == 's') p->side = c == 'l' ? BLIS_LEFT : BLIS_RIGHT;
        if (kinds[i] == 'u') p->uplo = c == 'l' ? BLIS_LOWER : BLIS_UPPER;
        if (kinds[i] == 'd') p->diag = c == 'u' ? BLIS_UNIT_DIAG : BLIS_NONUNIT_DIAG;
        if (tolower(kinds[i]) == 'a') p->transa = trans_of_letter(c);
        if (tolower(kinds[i]) == 'b') p->transb = trans_of_letter(c);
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

static void poison_imaginary_diagonal(const problem_t* p, const matrix_t* x)
{
    for (dim_t i = 0; operations[p->op].is_hermitian && i < x->m; i++)
        matrix_poison(x, i, i, 1);
}

// From 1.25 to 1.75 in magnitude, with every limb in use.
static void set_pivot(const matrix_t* a, dim_t i, int part, random_t* random)
{
    const double middle = copysign(1.5, random_signed(random)),
                 hi = middle + random_signed(random) / 4;
    matrix_set(a, i, i, part, (ddouble_t){hi, random_signed(random) * 0x1p-54}, 0);
    double* limb = matrix_limbs(a, i, i, part);
    for (int l = 2; l < element_types[a->type].limbs; l++)
        limb[l] = limb[l - 1] * random_signed(random) * 0x1p-54;
}

// Keeps trsm's solution in range: each row is scaled to sum to less than its diagonal. Unless the
// family is uniform, a diagonal similarity then grades the matrix, which changes no eigenvalue.
static void make_solvable(const problem_t* p, const source_t* source)
{
    const matrix_t* a = &p->a;
    const int grading = source->family == family_named("uniform") ? 0 : 60;
    random_t random = {source->seed};
    for (dim_t i = 0; i < a->m; i++) {
        long double sum = DBL_MIN;
        for (dim_t j = 0; j < a->n; j++)
            sum += matrix_magnitude(a, i, j);
        const int above_sum = ilogbl(sum) + 1;
        for (dim_t j = 0; j < a->n; j++)
            matrix_scale(a, i, j, (int)(i % 3 - j % 3) * grading - above_sum);
        for (int part = 0; part <= is_complex_type(a->type); part++)
            set_pivot(a, i, part, &random);
    }
}

// For the shapes of symm, trmm and trsm.
static void create_square_operands(problem_t* p, const operation_t* o, const source_t* source,
                                   const char* storage)
{
    const bool left = p->side == BLIS_LEFT;
    p->k = left ? p->m : p->n;
    p->a = operand(source, o->a, p->transa, p->k, p->k, storage[1], !left);
    if (o->shape == FORM_SYMM) {
        p->b = operand(source, o->b, p->transb, p->m, p->n, storage[2], left);
        poison_imaginary_diagonal(p, &p->a);
    } else {
        p->c = operand(source, o->c, BLIS_NO_TRANSPOSE, p->m, p->n, storage[0], left);
    }
    if (o->shape == FORM_TRSM) make_solvable(p, source);
    matrix_poison_outside(&p->a, p->uplo);
    for (dim_t i = 0; p->diag == BLIS_UNIT_DIAG && i < p->k; i++)
        matrix_poison_element(&p->a, i, i);
}

// Returns C's dimensions through m and n, where they are not the problem's.
static void create_operands(problem_t* p, const operation_t* o, const source_t* source,
                            const char* storage, dim_t* m, dim_t* n)
{
    if (o->shape == FORM_SYMM || o->shape == FORM_TRMM || o->shape == FORM_TRSM) {
        create_square_operands(p, o, source, storage);
    } else if (o->form == FORM_SCALV) {
        p->c = operand(source, o->c, BLIS_NO_TRANSPOSE, p->m, 1, storage[0], false);
    } else if (o->form == FORM_DOTV || o->form == FORM_NORMFV) {
        *m = 1;
        p->k = p->m;
        p->a = operand(source, o->a, BLIS_TRANSPOSE, 1, p->k, storage[0], false);
        if (o->arguments[1])
            p->b = operand(source, o->b, BLIS_NO_TRANSPOSE, p->k, 1, storage[1], true);
    } else {
        if (o->form == FORM_GEMV) {
            *m = bli_does_trans(p->transa) ? p->n : p->m;
            *n = 1;
            p->k = bli_does_trans(p->transa) ? p->m : p->n;
        }
        p->a = operand(source, o->a, p->transa, *m, p->k, storage[1], false);
        const bool by_rows = o->shape == FORM_SYR2K || o->form == FORM_GER;
        const trans_t transb = by_rows ? (trans_t)(p->transb ^ BLIS_TRANSPOSE) : p->transb;
        if (o->arguments[1]) p->b = operand(source, o->b, transb, p->k, *n, storage[2], true);
    }
}

matrix_t problem_scalar(const problem_t* p, scalar_t* scalar)
{
    return (matrix_t){.type = p->c.type, .m = 1, .n = 1, .at = scalar};
}

// The call must not read the imaginary part of a real scalar.
static void randomise_scalar(const problem_t* p, scalar_t* scalar, scalar_kind_t kind,
                             uint64_t seed)
{
    const matrix_t x = problem_scalar(p, scalar);
    family_fill(family_named("uniform"), &x, false, seed, 0);
    if (kind == SCALAR_REAL) matrix_poison(&x, 0, 0, 1);
}

// `o` is the operation, with the types that the matrices are to have.
static problem_t create(spec_t spec, const operation_t* o)
{
    problem_t p = {.op = spec.op,
                   .m = spec.m,
                   .n = strchr(o->dims, 'n')        ? spec.n
                        : updates_triangle(spec.op) ? spec.m
                                                    : 1,
                   .k = strchr(o->dims, 'k') ? spec.k : 1,
                   .side = BLIS_LEFT,
                   .uplo = BLIS_LOWER,
                   .diag = BLIS_NONUNIT_DIAG,
                   .call = CALL_OPT,
                   .opts = bli_casc_opts(),
                   .report = bli_casc_report()};
    set_parameters(&p, spec.parameters);
    const char* storage = spec.storage ? spec.storage : "ccc";
    const int inputs_range = bli_min(element_types[o->a].range, element_types[o->b].range);
    const source_t source = {family_named(spec.family ? spec.family : "uniform"), spec.seed,
                             bli_min(inputs_range, element_types[o->c].range)};
    dim_t m = p.m, n = p.n;
    create_operands(&p, o, &source, storage, &m, &n);
    if (!p.c.storage) {
        p.c = matrix_create(o->c, m, n, storage[0]);
        const bool unnormalised = source.family->low == LOW_UNNORMALISED;
        family_fill(unnormalised ? source.family : family_named("uniform"), &p.c, false,
                    spec.seed + 1, 0);
        for (dim_t e = 0; source.family->extreme && e < m * n; e++)
            memset(matrix_at(&p.c, e % m, e / m), 0, element_size(o->c));
    }
    if (updates_triangle(p.op)) {
        matrix_poison_outside(&p.c, p.uplo);
        poison_imaginary_diagonal(&p, &p.c);
    }
    p.before = matrix_clone(&p.c);
    randomise_scalar(&p, &p.alpha, o->alpha, spec.seed + 2);
    randomise_scalar(&p, &p.beta, o->beta, spec.seed + 3);
    return p;
}

problem_t problem_create(spec_t spec)
{
    return create(spec, &operations[spec.op]);
}

problem_t problem_create_mixed(spec_t spec, element_t a, element_t b, element_t c)
{
    operation_t mixed = operations[spec.op];
    mixed.a = a;
    mixed.b = b;
    mixed.c = c;
    problem_t p = create(spec, &mixed);
    p.call = CALL_VIEWS;
    return p;
}

void problem_free(problem_t* p)
{
    matrix_free(&p->a);
    matrix_free(&p->b);
    matrix_free(&p->c);
    matrix_free(&p->before);
}

static void set_scalar(const problem_t* p, scalar_t* scalar, double value)
{
    const matrix_t x = problem_scalar(p, scalar);
    memset(scalar, 0, sizeof *scalar);
    matrix_set(&x, 0, 0, 0, (ddouble_t){value, 0}, 0);
}

void problem_set_scalars(problem_t* p, double alpha, double beta)
{
    set_scalar(p, &p->alpha, alpha);
    set_scalar(p, &p->beta, beta);
}

err_t problem_run(problem_t* p)
{
    matrix_assign(&p->c, &p->before);
    return problem_call(p, p->call);
}

bool problem_updates(const problem_t* p, dim_t i, dim_t j)
{
    return !updates_triangle(p->op) || is_in_triangle(p->uplo, i, j);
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
    const form_t shape = operations[p->op].shape;
    const bool half =
        shape == FORM_GEMMT || shape == FORM_SYRK || shape == FORM_TRMM || shape == FORM_TRSM;
    return (double)p->c.m * (double)p->c.n * (double)p->k * (half ? 0.5 : 1) *
           (is_complex_type(p->c.type) ? 4 : 1);
}
