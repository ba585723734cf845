#include "oracle.h"
#include "number.h"

// ---- The factors of the product, from the definitions of the operations ----

// Element (i, j) of op(x).
static void general_element(number_t* to, const matrix_t* x, trans_t trans, dim_t i, dim_t j)
{
    number_from(to, bli_does_trans(trans) ? matrix_at(x, j, i) : matrix_at(x, i, j), x->type,
                bli_does_conj(trans));
}

// Element (i, j) of op(A), for symm, trmm and trsm. Returns false if it is no part of the matrix.
static bool square_element(number_t* to, const problem_t* p, dim_t i, dim_t j)
{
    if (bli_does_trans(p->transa)) bli_swap_dims(&i, &j);
    const bool conj = bli_does_conj(p->transa), stored = p->uplo == BLIS_LOWER ? i >= j : i <= j;
    if (operations[p->op].form == FORM_SYMM) {
        if (i == j)
            number_from(to, matrix_at(&p->a, i, i), TYPE_DD, false);
        else
            number_from(to, stored ? matrix_at(&p->a, i, j) : matrix_at(&p->a, j, i), p->a.type,
                        conj == stored);
        return true;
    }
    if (i == j && p->diag == BLIS_UNIT_DIAG)
        number_set(to, 1);
    else if (stored)
        number_from(to, matrix_at(&p->a, i, j), p->a.type, conj);
    return stored;
}

// The factor that term s of the sum takes from row `line` of the left matrix, or from column `line`
// of the right one. Returns false if there is no such term.
static bool factor(number_t* to, const problem_t* p, bool right, dim_t line, dim_t s)
{
    const form_t form = operations[p->op].form;
    const dim_t i = right ? s : line, j = right ? line : s;
    if (form == FORM_SYMM || form == FORM_TRMM || form == FORM_TRSM) {
        if (right == (p->side == BLIS_RIGHT)) return square_element(to, p, i, j);
        general_element(to,
                        form == FORM_SYMM   ? &p->b
                        : form == FORM_TRMM ? &p->before
                                            : &p->c,
                        p->transb, i, j);
    } else if (form == FORM_SYRK) {
        general_element(to, &p->a,
                        right ? (trans_t)(p->transa ^ BLIS_CONJ_NO_TRANSPOSE) : p->transa, line, s);
    } else if (form == FORM_SYR2K) {
        const bool from_b = right != (s >= p->k);
        general_element(to, from_b ? &p->b : &p->a, from_b ? p->transb : p->transa, line, s % p->k);
    } else if (form == FORM_DOTV) {
        general_element(to, right ? &p->b : &p->a, BLIS_NO_TRANSPOSE, s, 0);
    } else {
        general_element(to, right ? &p->b : &p->a, right ? p->transb : p->transa, i, j);
    }
    return true;
}

typedef struct {
    number_t value;
    bool present;
} factor_t;

static factor_t* load_line(const problem_t* p, bool right, dim_t line, dim_t terms)
{
    factor_t* factors = must_allocate((size_t)terms * sizeof *factors);
    for (dim_t s = 0; s < terms; s++) {
        number_init(&factors[s].value);
        factors[s].present = factor(&factors[s].value, p, right, line, s);
    }
    return factors;
}

static void free_line(factor_t* factors, dim_t terms)
{
    for (dim_t s = 0; s < terms; s++)
        number_clear(&factors[s].value);
    free(factors);
}

// ---- One entry ----

typedef struct {
    const problem_t* p;
    form_t form;
    bool is_complex;
    dim_t terms;
    number_t alpha, beta, sum, exact, old, computed;
    mpfr_t bound, error;
} judge_t;

static void judge_init(judge_t* j, const problem_t* p)
{
    j->p = p;
    j->form = operations[p->op].form;
    j->is_complex = p->c.type == TYPE_ZZ;
    number_t* numbers[] = {&j->alpha, &j->beta, &j->sum, &j->exact, &j->old, &j->computed};
    for (int n = 0; n < 6; n++)
        number_init(numbers[n]);
    mpfr_inits2(64, j->bound, j->error, (mpfr_ptr)NULL);
    const element_t type = j->form == FORM_SYRK ? TYPE_DD : p->c.type;
    number_from(&j->alpha, &p->alpha, type, false);
    number_from(&j->beta, &p->beta, type, false);
    if (j->form == FORM_DOTV) number_set(&j->alpha, 1);
    if (j->form == FORM_DOTV || j->form == FORM_TRMM || j->form == FORM_TRSM)
        number_set(&j->beta, 0);
    j->terms = mpfr_zero_p(j->alpha.size) ? 0 : j->form == FORM_SYR2K ? 2 * p->k : p->k;
}

static void judge_clear(judge_t* j)
{
    number_t* numbers[] = {&j->alpha, &j->beta, &j->sum, &j->exact, &j->old, &j->computed};
    for (int n = 0; n < 6; n++)
        number_clear(numbers[n]);
    mpfr_clears(j->bound, j->error, (mpfr_ptr)NULL);
}

// The contract's bound, given the bracket's sum.
static void set_bound(judge_t* j, const mpfr_t sizes)
{
    const problem_t* p = j->p;
    const bool quad = p->c.type == TYPE_Q;
    const int all = quad ? 113 : 106,
              bits = p->opts.bits && p->opts.bits < all ? p->opts.bits : all;
    // binary128's bound speaks of its normal range; below that, it gets the same kind of floor.
    MPFR_DECL_INIT(floor, 64);
    mpfr_set_ui(floor, 1, MPFR_RNDN);
    if (!quad) mpfr_max(floor, floor, j->alpha.size, MPFR_RNDN);
    mpfr_mul_2si(floor, floor, quad ? -16495 : -1074, MPFR_RNDN);
    mpfr_mul_2si(j->bound, sizes, -bits, MPFR_RNDN);
    (quad ? mpfr_max : mpfr_add)(j->bound, j->bound, floor, MPFR_RNDN);
    const long factor = (quad ? p->k + 4 : 4 * p->k + 16) * (j->is_complex ? 4 : 1) *
                        (j->form == FORM_TRSM ? 2 : 1);
    mpfr_mul_si(j->bound, j->bound, factor, MPFR_RNDN);
}

// Sets `exact`, `computed` and `bound`. For trsm they are alpha*B and A*X.
static void evaluate(judge_t* j, const factor_t* row, const factor_t* column, dim_t i, dim_t c)
{
    const problem_t* p = j->p;
    number_set(&j->sum, 0);
    number_set(&j->exact, 0);
    for (dim_t s = 0; s < j->terms; s++)
        if (row[s].present && column[s].present)
            number_add_product(&j->sum, &row[s].value, &column[s].value, j->is_complex);
    const bool real_diagonal = j->form == FORM_SYRK && i == c;
    number_from(&j->old, matrix_at(&p->before, i, c), real_diagonal ? TYPE_DD : p->c.type, false);
    number_from(&j->computed, matrix_at(&p->c, i, c), p->c.type, false);
    if (j->form == FORM_TRSM && j->terms > 0) {
        number_add_product(&j->exact, &j->alpha, &j->old, j->is_complex);
        mpfr_set(j->computed.re, j->sum.re, MPFR_RNDN);
        mpfr_set(j->computed.im, j->sum.im, MPFR_RNDN);
        set_bound(j, j->sum.size);
        return;
    }
    if (j->terms > 0) number_add_product(&j->exact, &j->alpha, &j->sum, j->is_complex);
    if (!mpfr_zero_p(j->beta.size)) number_add_product(&j->exact, &j->beta, &j->old, j->is_complex);
    set_bound(j, j->exact.size);
}

static bool is_normalised(const judge_t* j, dim_t i, dim_t c)
{
    for (int part = 0; j->p->c.type != TYPE_Q && part <= j->is_complex; part++) {
        const ddouble_t x = *matrix_pair(&j->p->c, i, c, part);
        if (isinf(x.hi) ? x.lo != 0 : !isnan(x.hi) && x.hi + x.lo != x.hi) return false;
    }
    return !(j->is_complex && j->form == FORM_SYRK && i == c) || mpfr_zero_p(j->computed.im);
}

// The error of one part. An infinity is right for a finite value if, and as far as, it overflows.
static void part_error(const judge_t* j, mpfr_t error, const mpfr_t computed, const mpfr_t exact)
{
    if (!mpfr_inf_p(computed)) {
        mpfr_sub(error, computed, exact, MPFR_RNDA);
        return;
    }
    mpfr_set_si_2exp(error, mpfr_sgn(computed), j->p->c.type == TYPE_Q ? 16384 : 1024, MPFR_RNDN);
    MPFR_DECL_INIT(threshold, ORACLE_BITS);
    mpfr_mul_2si(threshold, error, j->p->c.type == TYPE_Q ? -114 : -54, MPFR_RNDN);
    mpfr_sub(threshold, error, threshold, MPFR_RNDN);
    mpfr_sub(error, threshold, exact, MPFR_RNDA);
    if (mpfr_sgn(error) != mpfr_sgn(computed)) mpfr_set_zero(error, 1);
}

// Sets `error`, and returns it over the bound.
static double residual(judge_t* j, dim_t i, dim_t c)
{
    mpfr_set_zero(j->error, 1);
    if (!is_normalised(j, i, c)) return INFINITY;
    if (!mpfr_number_p(j->exact.re) || !mpfr_number_p(j->exact.im)) {
        // Which parts of a complex number go to Inf, and which to NaN, is not defined.
        const bool right = j->is_complex             ? !mpfr_number_p(j->computed.size)
                           : mpfr_nan_p(j->exact.re) ? mpfr_nan_p(j->computed.re)
                                                     : mpfr_equal_p(j->exact.re, j->computed.re);
        return right ? 0 : INFINITY;
    }
    MPFR_DECL_INIT(re, 64);
    MPFR_DECL_INIT(im, 64);
    part_error(j, re, j->computed.re, j->exact.re);
    part_error(j, im, j->computed.im, j->exact.im);
    mpfr_hypot(j->error, re, im, MPFR_RNDA);
    mpfr_div(re, j->error, j->bound, MPFR_RNDA);
    return mpfr_number_p(re) && !mpfr_nan_p(im) ? mpfr_get_d(re, MPFR_RNDA) : INFINITY;
}

static double relative_error(const judge_t* j)
{
    if (mpfr_zero_p(j->error)) return 0;
    MPFR_DECL_INIT(ratio, 64);
    mpfr_hypot(ratio, j->exact.re, j->exact.im, MPFR_RNDN);
    mpfr_div(ratio, j->error, ratio, MPFR_RNDN);
    return mpfr_get_d(ratio, MPFR_RNDN);
}

// ---- A grid of entries ----

// Index `at` of `count` that are spread over [0, size).
static dim_t spread(dim_t at, dim_t count, dim_t size)
{
    return count == size ? at : at * (size - 1) / (count - 1);
}

static verdict_t judge_grid(const problem_t* p, dim_t rows, dim_t columns, double* errors)
{
    judge_t j;
    judge_init(&j, p);
    factor_t** left = must_allocate((size_t)rows * sizeof(factor_t*));
    for (dim_t r = 0; r < rows; r++)
        left[r] = load_line(p, false, spread(r, rows, p->c.m), j.terms);
    verdict_t verdict = {0};
    for (dim_t s = 0; s < columns; s++) {
        const dim_t c = spread(s, columns, p->c.n);
        factor_t* right = load_line(p, true, c, j.terms);
        for (dim_t r = 0; r < rows; r++) {
            const dim_t i = spread(r, rows, p->c.m);
            if (!problem_updates(p, i, c)) continue;
            evaluate(&j, left[r], right, i, c);
            const double ratio = residual(&j, i, c), relative = relative_error(&j);
            if (ratio > verdict.residual) verdict = (verdict_t){ratio, i, c, verdict.relative};
            verdict.relative = fmax(verdict.relative, relative);
            if (errors) errors[s * rows + r] = relative;
        }
        free_line(right, j.terms);
    }
    for (dim_t r = 0; r < rows; r++)
        free_line(left[r], j.terms);
    free(left);
    judge_clear(&j);
    return verdict;
}

verdict_t oracle_judge(const problem_t* p, double max_terms)
{
    const double entries = max_terms / fmax((double)p->k * (p->c.type == TYPE_ZZ ? 4 : 1), 4);
    const double m = (double)p->c.m, n = (double)p->c.n;
    const double rows = fmin(m, fmax(fmax(sqrt(entries), entries / fmax(n, 1)), 2));
    const double columns = fmin(n, fmax(entries / fmax(rows, 1), 2));
    return judge_grid(p, (dim_t)rows, (dim_t)columns, NULL);
}

void oracle_relative_errors(const problem_t* p, double* errors)
{
    judge_grid(p, p->c.m, p->c.n, errors);
}
