#include "ratios.h"
#include "contract.h"
#include "exact.h"
#include "probe.h"

enum { THRESHOLD = 30 };

typedef struct {
    const system_t* s;
    exact_t a;
    long double u, unit, norm; // unit is THRESHOLD max(m, n) u, and norm is A's
    dim_t stride;              // between the columns that are judged on their own
    ruling_t worst;
} judge_t;

static void note(judge_t* j, long double error, long double bound, const char* promise)
{
    const double residual = error == 0             ? 0
                            : isnan(error / bound) ? INFINITY
                                                   : (double)(error / bound);
    if (residual > j->worst.residual) j->worst = (ruling_t){residual, promise};
}

static void insist(judge_t* j, bool holds, const char* promise)
{
    note(j, !holds, 0, promise);
}

// The same for the norm of a column, which is then freed.
static void note_column(judge_t* j, exact_t error, long double bound, const char* promise)
{
    note(j, exact_norm(error), bound, promise);
    exact_free(error);
}

static exact_t product_of(exact_t a, exact_t x)
{
    const exact_t y = exact_zeros(a.m, 1, a.is_complex || x.is_complex);
    exact_add_product(y, 1, a, x);
    return y;
}

// For that many columns of about the same size.
static exact_t alike(dim_t columns)
{
    return (exact_t){.n = columns};
}

// ---- Triangular factors ----

// Row i of L U is row rows[i] of A. An entry may also err by the underflow of its terms, or of a
// quotient.
static void judge_factors(judge_t* j, exact_t l, exact_t u, const dim_t* rows)
{
    const int range = element_types[j->s->a.type].range;
    const long double terms = 8 * (long double)l.n + 32,
                      least = ldexpl(1, range > 1022 ? -16440 : -1074);
    for (probe_t p = probes_of(j->a, j->stride); probe_next(&p);) {
        const exact_t y = product_of(u, p.vector), r = product_of(l, y),
                      given = product_of(j->a, p.vector);
        long double pivots = 0;
        for (dim_t c = 0; c < u.n; c++)
            pivots += probe_weight(&p, c) *
                      fmaxl(c < u.m ? exact_modulus(exact_at(u, c, c)) : 0, 1) * least;
        for (dim_t i = 0; i < r.m; i++) {
            const number_t* entry = &given.at[rows ? rows[i] : i];
            mpfr_sub(r.at[i].re, r.at[i].re, entry->re, MPFR_RNDN);
            mpfr_sub(r.at[i].im, r.at[i].im, entry->im, MPFR_RNDN);
            note(j, exact_modulus(&r.at[i]),
                 terms * (j->u * mpfr_get_ld(r.at[i].size, MPFR_RNDN) + pivots), "A - LU");
        }
        exact_free(y);
        exact_free(r);
        exact_free(given);
    }
}

static void judge_potrf(judge_t* j)
{
    const system_t* s = j->s;
    const exact_t factor = exact_of(s->given_a, s->uplo, false), other = exact_adjoint(factor);
    for (dim_t i = 0; i < factor.n; i++)
        insist(j,
               mpfr_sgn(exact_at(factor, i, i)->re) > 0 && mpfr_zero_p(exact_at(factor, i, i)->im),
               "a positive diagonal");
    judge_factors(j, s->uplo == BLIS_LOWER ? factor : other, s->uplo == BLIS_LOWER ? other : factor,
                  NULL);
    exact_free(factor);
    exact_free(other);
}

// The columns below the diagonal, under a diagonal of ones.
static exact_t unit_lower(matrix_t x, bool conjugate)
{
    x.n = bli_min(x.m, x.n);
    const exact_t l = exact_of(x, BLIS_LOWER, conjugate);
    for (dim_t i = 0; i < l.n; i++)
        number_set(exact_at(l, i, i), 1);
    return l;
}

static void judge_getrf(judge_t* j)
{
    const system_t* s = j->s;
    const exact_t l = unit_lower(s->given_a, false);
    exact_t u = exact_of(s->given_a, BLIS_UPPER, false);
    u.m = l.n;
    dim_t *rows = must_allocate((size_t)l.m * sizeof *rows), first_zero = 0;
    for (dim_t i = 0; i < l.m; i++)
        rows[i] = i;
    for (dim_t i = 0; i < l.n; i++) {
        const bool is_row = s->pivots[i] >= i && s->pivots[i] < l.m;
        insist(j, is_row, "pivots that are rows");
        if (is_row) bli_swap_dims(&rows[i], &rows[s->pivots[i]]);
        if (!first_zero && mpfr_zero_p(exact_at(u, i, i)->size)) first_zero = i + 1;
    }
    insist(j, s->info == first_zero, "info at the first zero pivot");
    MPFR_DECL_INIT(square, ORACLE_BITS);
    for (const number_t* x = l.at; x < l.at + l.m * l.n; x++) {
        mpfr_fmma(square, x->re, x->re, x->im, x->im, MPFR_RNDU);
        insist(j, mpfr_cmp_ui(square, 1) <= 0, "|L| <= 1");
    }
    judge_factors(j, l, u, rows);
    free(rows);
    exact_free(l);
    exact_free(u);
}

// ---- Solutions ----

// The residual of a system with more rows than columns need only be orthogonal to the columns.
static void judge_solution(judge_t* j, const matrix_t* solution)
{
    const system_t* s = j->s;
    const exact_t a = exact_of(bli_does_trans(s->trans) ? matrix_transposed(s->a) : s->a,
                               BLIS_DENSE, bli_does_conj(s->trans)),
                  adjoint = exact_adjoint(a), b = exact_of(s->b, BLIS_DENSE, false),
                  x = exact_of(*solution, BLIS_DENSE, false);
    const long double norm = exact_norm(a);
    for (probe_t p = probes_of(x, j->stride); probe_next(&p);) {
        const exact_t r = product_of(b, p.vector), y = product_of(x, p.vector);
        exact_add_product(r, -1, a, y);
        exact_free(y);
        const long double size = norm * probe_norms(&p, x);
        if (a.m <= a.n) {
            note_column(j, r, j->unit * size, "B - A X");
            continue;
        }
        // Divided by ||A|| first, to stay in range.
        for (dim_t i = 0; i < r.m && norm > 0; i++) {
            mpfr_mul_2si(r.at[i].re, r.at[i].re, -ilogbl(norm), MPFR_RNDN);
            mpfr_mul_2si(r.at[i].im, r.at[i].im, -ilogbl(norm), MPFR_RNDN);
        }
        note_column(j, product_of(adjoint, r), j->unit * (size + probe_norms(&p, b)),
                    "A^H (B - A X)");
        exact_free(r);
    }
    exact_free(a);
    exact_free(adjoint);
    exact_free(b);
    exact_free(x);
}

// ---- Reflectors ----

static void judge_geqrf(judge_t* j)
{
    const exact_t v = unit_lower(j->s->given_a, false),
                  tau = exact_of(j->s->values, BLIS_DENSE, false),
                  r = exact_of(j->s->given_a, BLIS_UPPER, false);
    for (probe_t p = probes_of(j->a, j->stride); probe_next(&p);) {
        const exact_t x = product_of(r, p.vector);
        exact_reflect(v, tau, false, x);
        exact_add_product(x, -1, j->a, p.vector);
        note_column(j, x, j->unit * probe_norms(&p, j->a), "A - Q R");
    }
    for (probe_t p = probes_of(alike(r.n > 0 ? r.m : 0), j->stride); probe_next(&p);) {
        const exact_t y = exact_copy(p.vector), one = exact_unit(1, 0, false);
        const exact_t turned = {y.at, y.m, 1, y.rs, y.cs, r.is_complex};
        exact_reflect(v, tau, false, turned);
        exact_reflect(v, tau, true, turned);
        exact_add_product(turned, -1, p.vector, one);
        note_column(j, turned, j->unit * exact_norm(p.vector), "I - Q^H Q");
        exact_free(one);
    }
    for (dim_t c = 0; c < bli_min(r.m, r.n); c++)
        insist(j, mpfr_zero_p(exact_at(r, c, c)->im), "a real diagonal");
    exact_free(v);
    exact_free(tau);
    exact_free(r);
}

// From the right, a row x becomes x op(Q), whose adjoint is op(Q)^H x^H.
static void judge_ormqr(judge_t* j)
{
    const system_t* s = j->s;
    const bool right = s->side == BLIS_RIGHT, transposes = bli_does_trans(s->trans),
               conjugates = bli_does_conj(s->trans) != transposes;
    const exact_t v = unit_lower(s->given_a, conjugates),
                  tau = exact_of(s->values, BLIS_DENSE, conjugates),
                  before = exact_of(right ? matrix_transposed(s->b) : s->b, BLIS_DENSE, right),
                  after = exact_of(right ? matrix_transposed(s->given_b) : s->given_b, BLIS_DENSE,
                                   right);
    for (probe_t p = probes_of(before, j->stride); probe_next(&p);) {
        const exact_t x = product_of(before, p.vector);
        exact_reflect(v, tau, transposes != right, x);
        exact_add_product(x, -1, after, p.vector);
        note_column(j, x, j->unit * probe_norms(&p, before), "Q C");
    }
    exact_free(v);
    exact_free(tau);
    exact_free(before);
    exact_free(after);
}

// ---- Eigenvalues and singular values ----

static void judge_orthogonality(judge_t* j, exact_t q)
{
    const exact_t adjoint = exact_adjoint(q);
    for (probe_t p = probes_of(alike(q.n), j->stride); probe_next(&p);) {
        exact_t x = exact_copy(p.vector);
        const exact_t y = product_of(q, p.vector);
        x.is_complex = q.is_complex;
        exact_add_product(x, -1, adjoint, y);
        note_column(j, x, j->unit * exact_norm(p.vector), "I - Q^H Q");
        exact_free(y);
    }
    exact_free(adjoint);
}

// A - U diag(values) V^H.
static void judge_decomposition(judge_t* j, exact_t u, exact_t values, exact_t v)
{
    const exact_t adjoint = exact_adjoint(v);
    u.n = values.m;
    for (probe_t p = probes_of(alike(v.m), j->stride); probe_next(&p);) {
        const exact_t y = product_of(adjoint, p.vector), r = product_of(j->a, p.vector),
                      x = exact_zeros(values.m, 1, v.is_complex);
        for (dim_t i = 0; i < x.m; i++)
            number_add_product(&x.at[i], &values.at[i], &y.at[i], v.is_complex);
        exact_add_product(r, -1, u, x);
        note_column(j, r, j->unit * j->norm * exact_norm(p.vector), "A - U S V^H");
        exact_free(x);
        exact_free(y);
    }
    exact_free(adjoint);
}

static void set_length(mpfr_t length, exact_t y)
{
    mpfr_set_zero(length, 1);
    for (const number_t* x = y.at; x < y.at + y.m * y.n; x++) {
        mpfr_fma(length, x->re, x->re, length, MPFR_RNDN);
        mpfr_fma(length, x->im, x->im, length, MPFR_RNDN);
    }
    mpfr_sqrt(length, length, MPFR_RNDN);
}

// With vectors on one side, A V p has the length of S p.
static void judge_lengths(judge_t* j, exact_t a, exact_t values, exact_t v)
{
    MPFR_DECL_INIT(length, ORACLE_BITS);
    MPFR_DECL_INIT(expected, ORACLE_BITS);
    for (probe_t p = probes_of(alike(v.n), j->stride); probe_next(&p);) {
        const exact_t x = product_of(v, p.vector), y = product_of(a, x),
                      scaled = exact_zeros(bli_min(values.m, v.n), 1, false);
        for (dim_t c = 0; c < scaled.m; c++)
            number_add_product(&scaled.at[c], &values.at[c], &p.vector.at[c], false);
        set_length(length, y);
        set_length(expected, scaled);
        mpfr_sub(length, length, expected, MPFR_RNDN);
        note(j, fabsl(mpfr_get_ld(length, MPFR_RNDN)), j->unit * j->norm * exact_norm(p.vector),
             "|A v| = s");
        exact_free(x);
        exact_free(y);
        exact_free(scaled);
    }
}

// Their squares add up to those of A's elements.
static void judge_values(judge_t* j, exact_t values)
{
    MPFR_DECL_INIT(of_a, ORACLE_BITS);
    MPFR_DECL_INIT(of_values, ORACLE_BITS);
    set_length(of_a, j->a);
    set_length(of_values, values);
    const int direction = j->s->solver == SYEV ? 1 : -1;
    for (dim_t i = 0; i < values.m; i++) {
        insist(j, i == 0 || direction * mpfr_cmp(values.at[i].re, values.at[i - 1].re) >= 0,
               "values in order");
        insist(j, direction > 0 || !mpfr_signbit(values.at[i].re), "values that are not negative");
    }
    mpfr_sub(of_values, of_values, of_a, MPFR_RNDN);
    note(j, fabsl(mpfr_get_ld(of_values, MPFR_RNDN)), j->unit * mpfr_get_ld(of_a, MPFR_RNDN),
         "the sum of squares");
}

static void judge_spectrum(judge_t* j)
{
    const system_t* s = j->s;
    const exact_t values = exact_of(s->values, BLIS_DENSE, false),
                  u = exact_of(s->u, BLIS_DENSE, false), v = exact_of(s->v, BLIS_DENSE, false),
                  adjoint = exact_adjoint(j->a);
    judge_values(j, values);
    judge_orthogonality(j, u);
    judge_orthogonality(j, v);
    if (s->wants_v && (s->wants_u || s->solver == SYEV))
        judge_decomposition(j, s->solver == SYEV ? v : u, values, v);
    else
        judge_lengths(j, s->wants_v ? j->a : adjoint, values, s->wants_v ? v : u);
    exact_free(values);
    exact_free(u);
    exact_free(v);
    exact_free(adjoint);
}

// ---- All of them ----

// An output is normalised, and nothing outside it has changed. Bytes that nothing may touch are
// 0xff.
static void judge_storage(judge_t* j, const matrix_t* x, uplo_t uplo)
{
    matrix_t rest = matrix_clone(x);
    for (dim_t e = 0; e < x->m * x->n; e++) {
        const dim_t row = e % x->m, column = e / x->m;
        if (uplo != BLIS_DENSE && (uplo == BLIS_LOWER ? row < column : row > column)) continue;
        insist(j, contract_is_normalised(x, row, column), "normalised elements");
        memset(matrix_at(&rest, row, column), 0xff, element_size(x->type));
    }
    for (size_t byte = 0; byte < rest.bytes; byte++)
        if (rest.storage[byte] != (char)0xff) insist(j, false, "nothing else written");
    matrix_free(&rest);
}

static judge_t judge_of(const system_t* s)
{
    const int bits = element_types[s->a.type].bits;
    judge_t j = {s, exact_of(s->a, BLIS_DENSE, false), .worst = {0, ""}};
    j.u = ldexpl(1, s->opts.bits ? -bli_min(s->opts.bits, bits) : -bits);
    j.unit = THRESHOLD * (long double)bli_max(s->a.m, s->a.n) * j.u;
    j.norm = exact_norm(j.a);
    return j;
}

long double system_tolerance(const system_t* s)
{
    const judge_t j = judge_of(s);
    exact_free(j.a);
    return j.unit * j.norm;
}

ruling_t judge_system(const system_t* s, double max_terms)
{
    judge_t j = judge_of(s);
    const double columns = (double)bli_max(s->a.n, s->b.n),
                 terms = 4 * columns * (double)(s->a.m * s->a.n);
    j.stride = 1 + (dim_t)fmin(terms / max_terms, columns / 3);
    switch (s->solver) {
    case POTRF:
    case GETRF:
    case GEQRF:
        (s->solver == POTRF ? judge_potrf : s->solver == GETRF ? judge_getrf : judge_geqrf)(&j);
        judge_storage(&j, &s->given_a, s->solver == POTRF ? s->uplo : BLIS_DENSE);
        break;
    case GELS:
        judge_solution(&j, &s->x);
        judge_storage(&j, &s->x, BLIS_DENSE);
        break;
    case SYEV:
    case GESVD:
        judge_spectrum(&j);
        judge_storage(&j, &s->values, BLIS_DENSE);
        judge_storage(&j, &s->u, BLIS_DENSE);
        judge_storage(&j, &s->v, BLIS_DENSE);
        break;
    default:
        if (s->solver == ORMQR)
            judge_ormqr(&j);
        else
            judge_solution(&j, &s->given_b);
        judge_storage(&j, &s->given_b, BLIS_DENSE);
    }
    if (s->solver == GESV || s->solver == GELS || s->solver == GESVD)
        insist(&j, matrix_same_bits(&s->a, &s->given_a), "A unchanged");
    exact_free(j.a);
    return j.worst;
}
