// The judges of eigenvalues and singular values.
#include "judge.h"

// diag(values) x for a column x, as far as both go.
static exact_t scaled_by(exact_t x, exact_t values)
{
    const exact_t y = exact_zeros(bli_min(x.m, values.m), 1, x.is_complex || values.is_complex);
    for (dim_t i = 0; i < y.m; i++)
        number_add_product(&y.at[i], &values.at[i], &x.at[i], y.is_complex);
    return y;
}

// ---- Symmetric matrices, and the SVD ----

static void judge_orthogonality(judge_t* j, exact_t q)
{
    const exact_t adjoint = exact_adjoint(q);
    for (probe_t p = probes_of(equal_columns(q.n), j->stride); probe_next(&p);) {
        exact_t x = exact_copy(p.vector);
        const exact_t y = exact_product(q, p.vector);
        x.is_complex = q.is_complex;
        exact_add_product(x, -1, adjoint, y);
        note_column(j, x, j->tolerance * exact_norm(p.vector), "I - Q^H Q");
        exact_free(y);
    }
    exact_free(adjoint);
}

// A - U diag(values) V^H.
static void judge_decomposition(judge_t* j, exact_t u, exact_t values, exact_t v)
{
    const exact_t adjoint = exact_adjoint(v);
    u.n = values.m;
    for (probe_t p = probes_of(equal_columns(v.m), j->stride); probe_next(&p);) {
        const exact_t y = exact_product(adjoint, p.vector), r = exact_product(j->a, p.vector),
                      x = scaled_by(y, values);
        exact_add_product(r, -1, u, x);
        note_column(j, r, j->tolerance * j->norm * exact_norm(p.vector), "A - U S V^H");
        EXACT_FREE(x, y);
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
    for (probe_t p = probes_of(equal_columns(v.n), j->stride); probe_next(&p);) {
        const exact_t x = exact_product(v, p.vector), y = exact_product(a, x),
                      scaled = scaled_by(p.vector, values);
        set_length(length, y);
        set_length(expected, scaled);
        mpfr_sub(length, length, expected, MPFR_RNDN);
        note(j, fabsl(mpfr_get_ld(length, MPFR_RNDN)),
             j->tolerance * j->norm * exact_norm(p.vector), "|A v| = s");
        EXACT_FREE(x, y, scaled);
    }
}

// The values are in order, and their squares add up to those of A's elements.
void judge_values(judge_t* j, exact_t values)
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
    note(j, fabsl(mpfr_get_ld(of_values, MPFR_RNDN)), j->tolerance * mpfr_get_ld(of_a, MPFR_RNDN),
         "the sum of squares");
}

void judge_spectrum(judge_t* j)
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
    EXACT_FREE(values, u, v, adjoint);
}

// ---- Definite pairs ----

// The pair is judged with B's diagonal scaled to 1.
static void scale_pair(exact_t a, exact_t b, exact_t v)
{
    MPFR_DECL_INIT(root, ORACLE_BITS);
    for (dim_t i = 0; i < b.m; i++) {
        mpfr_sqrt(root, exact_at(b, i, i)->re, MPFR_RNDN);
        for (dim_t k = 0; k < b.n; k++) {
            number_t* all[] = {exact_at(a, i, k), exact_at(a, k, i), exact_at(b, i, k),
                               exact_at(b, k, i), k < v.n ? exact_at(v, i, k) : NULL};
            for (int e = 0; e < 4 + (k < v.n); e++) {
                (e < 4 ? mpfr_div : mpfr_mul)(all[e]->re, all[e]->re, root, MPFR_RNDN);
                (e < 4 ? mpfr_div : mpfr_mul)(all[e]->im, all[e]->im, root, MPFR_RNDN);
            }
        }
    }
}

// B's condition number, estimated from below, which only makes a test stricter. B's inverse V V^H
// has the squared lengths of V's rows on its diagonal.
static long double condition_of(exact_t b, exact_t v)
{
    long double inverse = 1;
    for (dim_t i = 0; i < v.m; i++) {
        long double squares = 0;
        for (dim_t k = 0; k < v.n; k++)
            squares += powl(exact_modulus(exact_at(v, i, k)), 2);
        inverse = fmaxl(inverse, squares);
    }
    return exact_norm(b) * inverse;
}

void judge_sygv(judge_t* j)
{
    const exact_t b = exact_of(j->s->b, BLIS_DENSE, false),
                  v = exact_of(j->s->v, BLIS_DENSE, false),
                  w = exact_of(j->s->values, BLIS_DENSE, false);
    scale_pair(j->a, b, v);
    const exact_t adjoint = exact_adjoint(v);
    for (dim_t i = 1; i < w.m; i++)
        insist(j, mpfr_lessequal_p(w.at[i - 1].re, w.at[i].re), "values in order");
    const long double tolerance = j->tolerance * condition_of(b, v),
                      norms = exact_norm(j->a) * exact_norm(v);
    for (probe_t p = probes_of(equal_columns(v.n), j->stride); probe_next(&p);) {
        const exact_t x = exact_product(v, p.vector), r = exact_product(j->a, x),
                      weights = scaled_by(p.vector, w), y = exact_product(v, weights),
                      z = exact_product(b, x), gram = exact_product(adjoint, z);
        exact_add_product(r, -1, b, y);
        note_column(j, r, tolerance * norms * exact_norm(p.vector), "A V - B V W");
        exact_subtract(gram, p.vector);
        note_column(j, gram, tolerance * exact_norm(p.vector), "I - V^H B V");
        EXACT_FREE(x, weights, y, z);
    }
    EXACT_FREE(b, v, w, adjoint);
}

// ---- Any matrix ----

// The eigenvalues of A + E add up to the trace of A, but for that of E.
static void judge_trace(judge_t* j, exact_t values)
{
    const exact_t sum = exact_zeros(1, 1, true);
    for (dim_t i = 0; i < values.m; i++) {
        const number_t *own = exact_at(values, i, 0), *given = exact_at(j->a, i, i);
        mpfr_add(sum.at->re, sum.at->re, own->re, MPFR_RNDN);
        mpfr_sub(sum.at->re, sum.at->re, given->re, MPFR_RNDN);
        mpfr_add(sum.at->im, sum.at->im, own->im, MPFR_RNDN);
        mpfr_sub(sum.at->im, sum.at->im, given->im, MPFR_RNDN);
    }
    note_column(j, sum, (long double)values.m * j->tolerance * j->norm, "the trace");
}

static void judge_form(judge_t* j, exact_t t)
{
    for (dim_t c = 0; c + 1 < t.n; c++) {
        for (dim_t i = c + 2; i < t.m; i++)
            insist(j, mpfr_zero_p(exact_at(t, i, c)->size), "zeros below the subdiagonal");
        const number_t* below = exact_at(t, c + 1, c);
        insist(j,
               mpfr_zero_p(below->size) ||
                   (!t.is_complex && (c == 0 || mpfr_zero_p(exact_at(t, c, c - 1)->size)) &&
                    mpfr_equal_p(exact_at(t, c, c)->re, exact_at(t, c + 1, c + 1)->re) &&
                    mpfr_sgn(below->re) * mpfr_sgn(exact_at(t, c, c + 1)->re) < 0),
               "blocks in standard form");
    }
}

void judge_gees(judge_t* j)
{
    const exact_t t = exact_of(j->s->x, BLIS_DENSE, false),
                  z = exact_of(j->s->v, BLIS_DENSE, false), adjoint = exact_adjoint(z);
    judge_form(j, t);
    judge_trace(j, (exact_t){t.at, t.n, 1, t.rs + t.cs, 0, t.is_complex});
    judge_orthogonality(j, z);
    for (probe_t p = probes_of(equal_columns(z.n), j->stride); probe_next(&p);) {
        const exact_t x = exact_product(adjoint, p.vector), y = exact_product(t, x),
                      r = exact_product(j->a, p.vector);
        exact_add_product(r, -1, z, y);
        note_column(j, r, j->tolerance * j->norm * exact_norm(p.vector), "A - Z T Z^H");
        EXACT_FREE(x, y);
    }
    EXACT_FREE(t, z, adjoint);
}

static bool are_conjugate(exact_t x, exact_t y)
{
    bool all = true;
    for (dim_t i = 0; i < x.m; i++)
        all &= mpfr_equal_p(exact_at(x, i, 0)->re, exact_at(y, i, 0)->re) &&
               mpfr_cmpabs(exact_at(x, i, 0)->im, exact_at(y, i, 0)->im) == 0 &&
               mpfr_sgn(exact_at(x, i, 0)->im) == -mpfr_sgn(exact_at(y, i, 0)->im);
    return all;
}

// The columns of x, of a real matrix, go with the eigenvalues w: real ones, or conjugate pairs.
static void judge_pairs(judge_t* j, exact_t x, exact_t w)
{
    for (dim_t c = 0; c < x.n && !j->a.is_complex; c++) {
        const int side = mpfr_sgn(w.at[c].im);
        const dim_t other = c + (side > 0);
        insist(j,
               side >= 0 && other < x.n &&
                   are_conjugate(exact_column(x, c), exact_column(x, other)),
               "conjugate pairs");
        c = other;
    }
}

// A X - X W. With A's norm in j->norm, `a` may be its adjoint.
static void judge_vectors(judge_t* j, exact_t a, exact_t x, exact_t w)
{
    MPFR_DECL_INIT(length, ORACLE_BITS);
    for (probe_t p = probes_of(x, j->stride); probe_next(&p);) {
        const exact_t y = exact_product(x, p.vector), r = exact_product(a, y),
                      weights = scaled_by(p.vector, w);
        exact_add_product(r, -1, x, weights);
        note_column(j, r, j->tolerance * j->norm * probe_norms(&p, x), "A x - w x");
        EXACT_FREE(y, weights);
    }
    for (dim_t c = 0; c < x.n; c++) {
        long double largest = 0, largest_real = 0;
        for (const number_t* e = exact_at(x, 0, c); e < exact_at(x, x.m, c); e++) {
            largest = fmaxl(largest, exact_modulus(e));
            if (mpfr_zero_p(e->im))
                largest_real = fmaxl(largest_real, mpfr_get_ld(e->re, MPFR_RNDN));
        }
        insist(j, largest_real >= largest * (1 - 4 * LDBL_EPSILON), "a real largest element");
        set_length(length, exact_column(x, c));
        mpfr_sub_ui(length, length, 1, MPFR_RNDN);
        note(j, fabsl(mpfr_get_ld(length, MPFR_RNDN)), j->tolerance, "vectors of norm 1");
    }
}

void judge_geev(judge_t* j)
{
    const system_t* s = j->s;
    const exact_t w = exact_of(s->values, BLIS_DENSE, false),
                  conjugates = exact_of(s->values, BLIS_DENSE, true),
                  left = exact_of(s->u, BLIS_DENSE, false),
                  right = exact_of(s->v, BLIS_DENSE, false), adjoint = exact_adjoint(j->a);
    judge_trace(j, w);
    judge_pairs(j, exact_transposed(w), w);
    judge_pairs(j, left, w);
    judge_pairs(j, right, w);
    judge_vectors(j, j->a, right, w);
    judge_vectors(j, adjoint, left, conjugates);
    EXACT_FREE(w, conjugates, left, right, adjoint);
}
