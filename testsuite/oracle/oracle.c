#include "oracle.h"
#include "contract.h"
#include "factors.h"

// ---- One entry ----

typedef struct {
    const problem_t* p;
    const operation_t* o;
    bool is_complex;
    // The complex calls of syr2k's shape add their two products to C one after the other.
    int products;
    dim_t terms;                     // of all the products
    number_t alpha[2], beta, sum[2]; // an alpha and a sum for each product
    number_t exact, old, computed;
    number_t bound, error, overflow; // real
} entry_judge_t;

static void read_scalar(number_t* to, const problem_t* p, const scalar_t* scalar,
                        scalar_kind_t kind, bool conjugate)
{
    if (is_argument(kind))
        number_from(to, scalar, kind == SCALAR_REAL ? real_type(p->c.type) : p->c.type, conjugate);
    else
        number_set(to, kind == SCALAR_ONE);
}

static void judge_init(entry_judge_t* j, const problem_t* p)
{
    const operation_t* o = &operations[p->op];
    j->p = p;
    j->o = o;
    j->is_complex = is_complex_type(p->c.type);
    j->products = j->is_complex && o->shape == FORM_SYR2K ? 2 : 1;
    number_t* numbers[] = {&j->alpha[0], &j->alpha[1], &j->beta,     &j->sum[0],
                           &j->sum[1],   &j->exact,    &j->old,      &j->computed,
                           &j->bound,    &j->error,    &j->overflow, NULL};
    for (int n = 0; numbers[n]; n++)
        number_init(numbers[n]);
    read_scalar(&j->alpha[0], p, &p->alpha, o->alpha,
                o->form == FORM_SCALV && bli_does_conj(p->transa));
    read_scalar(&j->alpha[1], p, &p->alpha, o->alpha, o->is_hermitian);
    read_scalar(&j->beta, p, &p->beta, o->beta, false);
    j->terms = mpfr_zero_p(j->alpha[0].size) ? 0 : o->shape == FORM_SYR2K ? 2 * p->k : p->k;
    contract_overflow(j->overflow.re, p->c.type);
}

static bool has_real_diagonal(const entry_judge_t* j)
{
    return j->o->is_hermitian && updates_triangle(j->p->op);
}

// Sets `exact`, `computed` and `bound`. For a solve they are alpha*B and A*X.
static void evaluate(entry_judge_t* j, const factor_t* row, const factor_t* column, dim_t i,
                     dim_t c)
{
    const problem_t* p = j->p;
    number_set(&j->sum[0], 0);
    number_set(&j->sum[1], 0);
    number_set(&j->exact, 0);
    for (dim_t s = 0; s < j->terms; s++)
        if (row[s].present && column[s].present)
            number_add_product(&j->sum[j->products == 2 && s >= p->k], &row[s].value,
                               &column[s].value, is_complex_type(j->o->a));
    number_from(&j->computed, matrix_at(&p->c, i, c), p->c.type, false);
    number_from(&j->old, matrix_at(&p->before, i, c),
                has_real_diagonal(j) && i == c ? real_type(p->c.type) : p->c.type, false);
    if (is_solve(p->op) && j->terms > 0) {
        number_add_product(&j->exact, &j->alpha[0], &j->old, j->is_complex);
        mpfr_set(j->computed.re, j->sum[0].re, MPFR_RNDN);
        mpfr_set(j->computed.im, j->sum[0].im, MPFR_RNDN);
        const factor_t* divisor = p->side == BLIS_LEFT ? &row[i] : &column[c];
        contract_bound(j->bound.size, p, j->sum[0].size, j->alpha[0].size, divisor->value.size);
        return;
    }
    for (int half = 0; j->terms > 0 && half < j->products; half++)
        number_add_product(&j->exact, &j->alpha[half], &j->sum[half], j->is_complex);
    if (!mpfr_zero_p(j->beta.size)) number_add_product(&j->exact, &j->beta, &j->old, j->is_complex);
    if (j->o->form == FORM_NORMFV) {
        mpfr_sqrt(j->exact.re, j->exact.re, MPFR_RNDN);
        mpfr_set(j->exact.size, j->exact.re, MPFR_RNDN);
    }
    contract_bound(j->bound.size, p, j->exact.size, j->alpha[0].size, NULL);
}

static bool may_overflow(const entry_judge_t* j, const number_t* x)
{
    MPFR_DECL_INIT(limit, ORACLE_BITS);
    mpfr_sub(limit, j->overflow.re, j->bound.size, MPFR_RNDN);
    return mpfr_sgn(limit) <= 0 || mpfr_cmpabs(x->re, limit) >= 0 || mpfr_cmpabs(x->im, limit) >= 0;
}

// Whether one of two products may overflow without the other, by itself or when it joins beta*C.
static bool one_product_may_overflow(const entry_judge_t* j)
{
    for (int half = 0; j->products == 2 && j->terms > 0 && half < 2; half++) {
        number_t alone;
        number_init(&alone);
        number_add_product(&alone, &j->alpha[half], &j->sum[half], true);
        if (may_overflow(j, &alone)) return true;
        if (!mpfr_zero_p(j->beta.size)) number_add_product(&alone, &j->beta, &j->old, true);
        if (may_overflow(j, &alone)) return true;
    }
    return false;
}

// The error of one part. An infinity is right for a finite value if, and as far as, it overflows.
static void part_error(const entry_judge_t* j, mpfr_t error, const mpfr_t computed,
                       const mpfr_t exact)
{
    if (!mpfr_inf_p(computed)) {
        mpfr_sub(error, computed, exact, MPFR_RNDA);
        return;
    }
    (mpfr_sgn(computed) > 0 ? mpfr_sub : mpfr_add)(error, j->overflow.re, exact, MPFR_RNDA);
    if (mpfr_sgn(error) < 0) mpfr_set_zero(error, 1);
}

// Sets `error`, and returns it over the bound.
static double residual(entry_judge_t* j, dim_t i, dim_t c)
{
    mpfr_set_zero(j->error.size, 1);
    if (!contract_is_normalised(&j->p->c, i, c)) return INFINITY;
    if (has_real_diagonal(j) && i == c && !mpfr_zero_p(j->computed.im)) return INFINITY;
    if (!mpfr_number_p(j->exact.re) || !mpfr_number_p(j->exact.im)) {
        // Which parts of a complex number go to Inf, and which to NaN, is not defined.
        const bool right = j->is_complex             ? !mpfr_number_p(j->computed.size)
                           : mpfr_nan_p(j->exact.re) ? mpfr_nan_p(j->computed.re)
                                                     : mpfr_equal_p(j->exact.re, j->computed.re);
        return right ? 0 : INFINITY;
    }
    if (!mpfr_number_p(j->computed.size) && one_product_may_overflow(j)) return 0;
    MPFR_DECL_INIT(re, 64);
    MPFR_DECL_INIT(im, 64);
    part_error(j, re, j->computed.re, j->exact.re);
    part_error(j, im, j->computed.im, j->exact.im);
    mpfr_hypot(j->error.size, re, im, MPFR_RNDA);
    mpfr_div(re, j->error.size, j->bound.size, MPFR_RNDA);
    return mpfr_number_p(re) && !mpfr_nan_p(im) ? mpfr_get_d(re, MPFR_RNDA) : INFINITY;
}

static double relative_error(const entry_judge_t* j)
{
    if (mpfr_zero_p(j->error.size)) return 0;
    MPFR_DECL_INIT(ratio, 64);
    mpfr_hypot(ratio, j->exact.re, j->exact.im, MPFR_RNDN);
    mpfr_div(ratio, j->error.size, ratio, MPFR_RNDN);
    return mpfr_get_d(ratio, MPFR_RNDN);
}

// ---- A grid of entries ----

// Reading an entry and finding its bound take as long as this many terms.
enum { ENTRY_TERMS = 4 };

// Index `at` of `count` that are spread over [0, size).
static dim_t spread(dim_t at, dim_t count, dim_t size)
{
    return count == size ? at : at * (size - 1) / (count - 1);
}

static verdict_t judge_grid(const problem_t* p, dim_t rows, dim_t columns, double* errors)
{
    entry_judge_t j;
    judge_init(&j, p);
    factor_t** left = must_allocate((size_t)rows * sizeof(factor_t*));
    for (dim_t r = 0; r < rows; r++)
        left[r] = factors_of_line(p, false, spread(r, rows, p->c.m), j.terms);
    verdict_t verdict = {0};
    for (dim_t s = 0; s < columns; s++) {
        const dim_t c = spread(s, columns, p->c.n);
        factor_t* right = factors_of_line(p, true, c, j.terms);
        for (dim_t r = 0; r < rows; r++) {
            const dim_t i = spread(r, rows, p->c.m);
            if (!problem_updates(p, i, c)) continue;
            evaluate(&j, left[r], right, i, c);
            const double ratio = residual(&j, i, c), relative = relative_error(&j);
            if (ratio > verdict.residual) verdict = (verdict_t){ratio, i, c, verdict.relative};
            verdict.relative = fmax(verdict.relative, relative);
            if (errors) errors[s * rows + r] = relative;
        }
        free(right);
    }
    for (dim_t r = 0; r < rows; r++)
        free(left[r]);
    free(left);
    return verdict;
}

verdict_t oracle_judge(const problem_t* p, double max_terms)
{
    const double entries =
        max_terms / fmax((double)p->k * (is_complex_type(p->c.type) ? 4 : 1), ENTRY_TERMS);
    const double m = (double)p->c.m, n = (double)p->c.n;
    const double rows = fmin(m, fmax(fmax(sqrt(entries), entries / fmax(n, 1)), 2));
    const double columns = fmin(n, fmax(entries / fmax(rows, 1), 2));
    return judge_grid(p, (dim_t)rows, (dim_t)columns, NULL);
}

void oracle_relative_errors(const problem_t* p, double* errors)
{
    judge_grid(p, p->c.m, p->c.n, errors);
}
