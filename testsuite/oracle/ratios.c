#include "judge.h"
#include "contract.h"

// What LAPACK's own tests allow their ratios.
enum { THRESHOLD = 30 };

// ---- Triangular factors ----

// Row i of L U is row rows[i] of A. An entry may also err by the underflow of its terms, or of a
// quotient. For binary128, the least subnormal number is raised to one that long double holds.
static void judge_factors(judge_t* j, exact_t l, exact_t u, const dim_t* rows)
{
    const int range = element_types[j->s->a.type].range;
    const long double terms = 8 * (long double)l.n + 32,
                      least = ldexpl(1, range > 1022 ? -16440 : -1074);
    for (probe_t p = probes_of(j->a, j->stride); probe_next(&p);) {
        const exact_t y = exact_product(u, p.vector), r = exact_product(l, y),
                      given = exact_product(j->a, p.vector);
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
        EXACT_FREE(y, r, given);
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
    EXACT_FREE(factor, other);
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
    EXACT_FREE(l, u);
}

// ---- Solutions ----

// The residual of a system whose rank is below its rows need only be orthogonal to the columns.
static void judge_solution(judge_t* j, const matrix_t* solution)
{
    const system_t* s = j->s;
    const exact_t a = exact_of(bli_does_trans(s->trans) ? matrix_transposed(s->a) : s->a,
                               BLIS_DENSE, bli_does_conj(s->trans)),
                  adjoint = exact_adjoint(a), b = exact_of(s->b, BLIS_DENSE, false),
                  x = exact_of(*solution, BLIS_DENSE, false);
    const long double norm = exact_norm(a);
    for (probe_t p = probes_of(x, j->stride); probe_next(&p);) {
        const exact_t r = exact_product(b, p.vector), y = exact_product(x, p.vector);
        exact_add_product(r, -1, a, y);
        exact_free(y);
        const long double size = norm * probe_norms(&p, x);
        if (a.m <= a.n && (s->solver != GELSS || s->rank == a.m)) {
            note_column(j, r, j->tolerance * size, "B - A X");
            continue;
        }
        // Divided by ||A|| first, to stay in range.
        for (dim_t i = 0; i < r.m && norm > 0; i++) {
            mpfr_mul_2si(r.at[i].re, r.at[i].re, -ilogbl(norm), MPFR_RNDN);
            mpfr_mul_2si(r.at[i].im, r.at[i].im, -ilogbl(norm), MPFR_RNDN);
        }
        note_column(j, exact_product(adjoint, r), j->tolerance * (size + probe_norms(&p, b)),
                    "A^H (B - A X)");
        exact_free(r);
    }
    EXACT_FREE(a, adjoint, b, x);
}

static void judge_gelss(judge_t* j)
{
    const exact_t values = exact_of(j->s->values, BLIS_DENSE, false);
    judge_solution(j, &j->s->x);
    judge_values(j, values);
    exact_free(values);
}

// ---- Functions of a matrix ----

static void judge_inverse(judge_t* j)
{
    const system_t* s = j->s;
    const exact_t x = exact_of(s->given_a, s->solver == POTRI ? s->uplo : BLIS_DENSE, false);
    for (dim_t e = 0; s->solver == POTRI && e < x.m * x.n; e++) {
        const dim_t row = e % x.m, column = e / x.m;
        number_t* entry = exact_at(x, row, column);
        insist(j, row != column || mpfr_zero_p(entry->im), "a real diagonal");
        if (!is_in_triangle(s->uplo, row, column))
            number_from(entry, matrix_at(&s->given_a, column, row), s->a.type, true);
    }
    const long double bound = j->tolerance * j->norm * exact_norm(x);
    for (probe_t p = probes_of(equal_columns(x.n), j->stride); probe_next(&p);) {
        const exact_t y = exact_product(j->a, p.vector), r = exact_product(x, y);
        exact_subtract(r, p.vector);
        note_column(j, r, bound * exact_norm(p.vector), "I - X A");
        exact_free(y);
    }
    exact_free(x);
}

static void judge_expm(judge_t* j)
{
    const exact_t e = exact_of(j->s->x, BLIS_DENSE, false);
    const long double bound = j->tolerance * fmaxl(j->norm, 1) * exact_norm(e) * j->s->condition;
    for (probe_t p = probes_of(equal_columns(e.n), j->stride); probe_next(&p);) {
        const exact_t r = exact_exponential(j->a, p.vector, 10 - ilogbl(j->u));
        exact_add_product(r, -1, e, p.vector);
        note_column(j, r, bound * exact_norm(p.vector), "E - e^A");
    }
    exact_free(e);
}

// ---- Reflectors ----

static void judge_geqrf(judge_t* j)
{
    const exact_t v = unit_lower(j->s->given_a, false),
                  tau = exact_of(j->s->values, BLIS_DENSE, false),
                  r = exact_of(j->s->given_a, BLIS_UPPER, false);
    for (probe_t p = probes_of(j->a, j->stride); probe_next(&p);) {
        const exact_t x = exact_product(r, p.vector);
        exact_reflect(v, tau, false, x);
        exact_add_product(x, -1, j->a, p.vector);
        note_column(j, x, j->tolerance * probe_norms(&p, j->a), "A - Q R");
    }
    for (probe_t p = probes_of(equal_columns(r.n > 0 ? r.m : 0), j->stride); probe_next(&p);) {
        exact_t turned = exact_copy(p.vector);
        turned.is_complex = r.is_complex;
        exact_reflect(v, tau, false, turned);
        exact_reflect(v, tau, true, turned);
        exact_subtract(turned, p.vector);
        note_column(j, turned, j->tolerance * exact_norm(p.vector), "I - Q^H Q");
    }
    for (dim_t c = 0; c < bli_min(r.m, r.n); c++)
        insist(j, mpfr_zero_p(exact_at(r, c, c)->im), "a real diagonal");
    EXACT_FREE(v, tau, r);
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
        const exact_t x = exact_product(before, p.vector);
        exact_reflect(v, tau, transposes != right, x);
        exact_add_product(x, -1, after, p.vector);
        note_column(j, x, j->tolerance * probe_norms(&p, before), "Q C");
    }
    EXACT_FREE(v, tau, before, after);
}

// ---- All of them ----

// An output is normalised, and nothing outside it has changed. Bytes that nothing may touch are
// 0xff.
static void judge_storage(judge_t* j, const matrix_t* x, uplo_t uplo)
{
    matrix_t rest = matrix_clone(x);
    for (dim_t e = 0; e < x->m * x->n; e++) {
        const dim_t row = e % x->m, column = e / x->m;
        if (!is_in_triangle(uplo, row, column)) continue;
        insist(j, contract_is_normalised(x, row, column), "normalised elements");
        matrix_poison_element(&rest, row, column);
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
    j.tolerance = THRESHOLD * (long double)bli_max(s->a.m, s->a.n) * j.u;
    j.norm = exact_norm(j.a);
    return j;
}

long double system_tolerance(const system_t* s)
{
    const judge_t j = judge_of(s);
    exact_free(j.a);
    return j.tolerance * j.norm;
}

static void judge_square_system(judge_t* j)
{
    judge_solution(j, &j->s->given_b);
}

static void judge_gels(judge_t* j)
{
    judge_solution(j, &j->s->x);
}

ruling_t judge_system(const system_t* s, double max_terms)
{
    // Each with the letters of its outputs: a, b, x, w for the values, u and v.
    static const struct {
        void (*judge)(judge_t*);
        const char* outputs;
    } of_solver[SOLVER_COUNT] = {
        [POTRF] = {judge_potrf, "a"},        [POTRS] = {judge_square_system, "b"},
        [GETRF] = {judge_getrf, "a"},        [GETRS] = {judge_square_system, "b"},
        [GESV] = {judge_square_system, "b"}, [GEQRF] = {judge_geqrf, "a"},
        [ORMQR] = {judge_ormqr, "b"},        [GELS] = {judge_gels, "x"},
        [GELSS] = {judge_gelss, "xw"},       [GETRI] = {judge_inverse, "a"},
        [POTRI] = {judge_inverse, "a"},      [EXPM] = {judge_expm, "x"},
        [SYEV] = {judge_spectrum, "wuv"},    [GESVD] = {judge_spectrum, "wuv"},
        [SYGV] = {judge_sygv, "wv"},         [GEES] = {judge_gees, "xv"},
        [GEEV] = {judge_geev, "wuv"}};
    judge_t j = judge_of(s);
    // A series takes some tens of products.
    const double columns = (double)bli_max(s->a.n, s->b.n),
                 terms = (s->solver == EXPM ? 60 : 4) * columns * (double)(s->a.m * s->a.n);
    j.stride = 1 + (dim_t)fmin(terms / max_terms, s->solver == EXPM ? columns : columns / 3);
    of_solver[s->solver].judge(&j);
    const char *letters = "abxwuv", *outputs = of_solver[s->solver].outputs;
    const matrix_t* all[] = {&s->given_a, &s->given_b, &s->x, &s->values, &s->u, &s->v};
    for (int i = 0; letters[i]; i++)
        if (strchr(outputs, letters[i]))
            judge_storage(&j, all[i],
                          i == 0 && is_hermitian_solver(s->solver) ? s->uplo : BLIS_DENSE);
    if ((s->solver == GESV || s->solver >= GELS) && *outputs != 'a' &&
        !is_hermitian_solver(s->solver))
        insist(&j, matrix_same_bits(&s->a, &s->given_a), "A unchanged");
    exact_free(j.a);
    return j.worst;
}
