#include "mpfr_case.h"

static grid_t grid_create(dim_t m, dim_t n, char storage)
{
    grid_t x = {.m = m, .n = n, .rs = 1, .cs = m, .count = m * n};
    if (storage == 'r') x.rs = n, x.cs = 1;
    if (storage == 'g') x.rs = 2, x.cs = 2 * m + 1, x.count = x.cs * n;
    x.at = x.storage = must_allocate((size_t)(x.count + 1) * sizeof *x.at);
    if (storage == 'n' && x.count > 0) x.rs = -1, x.cs = -m, x.at += x.count - 1;
    for (dim_t e = 0; e < x.count; e++)
        mpfr_init2(x.storage + e, MPFR_PREC_MIN);
    return x;
}

static void grid_free(grid_t* x)
{
    for (dim_t e = 0; e < x->count; e++)
        mpfr_clear(x->storage + e);
    free(x->storage);
}

static void grid_assign(const grid_t* to, const grid_t* from)
{
    for (dim_t e = 0; e < to->count; e++) {
        mpfr_set_prec(to->storage + e, mpfr_get_prec(from->storage + e));
        mpfr_set(to->storage + e, from->storage + e, MPFR_RNDN);
    }
}

static grid_t transposed_if(bool transpose, grid_t x)
{
    return transpose ? (grid_t){x.at, x.storage, x.n, x.m, x.count, x.cs, x.rs} : x;
}

static void set_sample(mpfr_ptr x, int bits, sample_t s, bool fill, random_t* random)
{
    mpfr_set_prec(x, bits);
    mpfr_set_d(x, s.value, MPFR_RNDN);
    MPFR_DECL_INIT(piece, 64);
    for (int below = 50; fill && s.value != 0 && below < bits; below += 60) {
        mpfr_set_ui_2exp(piece, random_bits(random), mpfr_get_exp(x) - below - 64, MPFR_RNDN);
        mpfr_add(x, x, piece, MPFR_RNDN);
    }
    mpfr_mul_2si(x, x, s.exp, MPFR_RNDN);
}

// The rows of the grid are the family's lines.
static void fill(grid_t lines, const char* name, int which, const mpfr_spec_t* spec,
                 random_t* random)
{
    const family_t* family = family_named(name);
    place_t at = {which == 1, 0, lines.m, 0, lines.n, 3000, spec->seed, random};
    for (at.line = 0; at.line < lines.m; at.line++)
        for (at.step = 0; at.step < lines.n; at.step++)
            set_sample(grid_at(&lines, at.line, at.step),
                       spec->bits[which] + random_int(random, 0, spec->spread), family->sample(&at),
                       family->low != LOW_ZERO, random);
}

static bool is_triangular(const mpfr_case_t* x)
{
    return x->spec.form == FORM_TRMM || x->spec.form == FORM_TRSM;
}

static bool in_triangle(const mpfr_case_t* x, dim_t i, dim_t j)
{
    return x->lower ? i >= j : i <= j;
}

// What must not be read becomes NaN.
static void make_triangle(const mpfr_case_t* x, random_t* random)
{
    for (dim_t i = 0; i < x->a.m; i++) {
        set_sample(grid_at(&x->a, i, i), x->spec.bits[0], (sample_t){2 + random_signed(random), 0},
                   true, random);
        for (dim_t j = 0; j < x->a.n; j++)
            if (i == j ? x->unit : !in_triangle(x, i, j)) mpfr_set_nan(grid_at(&x->a, i, j));
    }
}

void mpfr_case_init(mpfr_case_t* x, mpfr_spec_t spec)
{
    random_t random = {spec.seed};
    *x = (mpfr_case_t){spec, .threads = 1, .opts = bli_casc_opts(), .report = bli_casc_report()};
    if (spec.form == FORM_SYRK) spec.n = spec.m;
    if (is_triangular(x)) spec.k = spec.m;
    x->spec = spec;
    char storage[3];
    for (int t = 0; t < 3; t++) {
        storage[t] = STORAGE_SCHEMES[random_int(&random, 0, 3)];
        x->transposed[t] = random_int(&random, 0, 1);
    }
    x->lower = random_int(&random, 0, 1);
    x->unit = random_int(&random, 0, 1);
    x->a = grid_create(spec.m, spec.k, storage[0]);
    x->b = grid_create(spec.form == FORM_GEMM ? spec.k : 0, spec.n, storage[1]);
    x->c = grid_create(spec.m, spec.n, storage[2]);
    x->before = grid_create(spec.m, spec.n, storage[2]);
    fill(x->a, spec.family, 0, &spec, &random);
    fill(transposed_if(true, x->b), spec.family, 1, &spec, &random);
    fill(transposed_if(true, x->before), is_triangular(x) ? spec.family : "uniform", 2, &spec,
         &random);
    if (is_triangular(x)) make_triangle(x, &random);
    mpfr_ptr scalars[2] = {x->alpha, x->beta};
    for (int s = 0; s < 2; s++) {
        // 1 or -1, or any number; and beta is often zero, as C would hide a small product.
        const int kind = random_int(&random, 0, 2 + 2 * s);
        const double value = kind == 0   ? copysign(1, random_signed(&random))
                             : kind <= 2 ? random_signed(&random)
                                         : 0;
        mpfr_init2(scalars[s], MPFR_PREC_MIN);
        set_sample(scalars[s], spec.bits[s], (sample_t){value, 0}, kind > 0, &random);
    }
}

void mpfr_case_clear(mpfr_case_t* x)
{
    grid_free(&x->a);
    grid_free(&x->b);
    grid_free(&x->c);
    grid_free(&x->before);
    mpfr_clears(x->alpha, x->beta, (mpfr_ptr)NULL);
}

static trans_t trans_if(bool transposed)
{
    return transposed ? BLIS_TRANSPOSE : BLIS_NO_TRANSPOSE;
}

err_t mpfr_case_run(mpfr_case_t* x)
{
    const mpfr_flags_t flags = mpfr_flags_save();
    grid_assign(&x->c, &x->before);
    mpfr_flags_restore(flags, MPFR_FLAGS_ALL);
    const rntm_t rntm = threads(x->threads);
    const bool* t = x->transposed;
    const grid_t a = transposed_if(t[0], x->a), b = transposed_if(t[1], x->b);
    grid_t c = x->c;
    mpfr_srcptr alpha = x->aliased ? grid_at(&c, 0, 0) : x->alpha,
                beta = x->aliased ? grid_at(&c, c.m - 1, c.n - 1) : x->beta;
    if (x->spec.form == FORM_GEMM)
        return bli_mpfr_gemm_opt(trans_if(t[0]), trans_if(t[1]), c.m, c.n, x->spec.k, alpha, a.at,
                                 a.rs, a.cs, b.at, b.rs, b.cs, beta, c.at, c.rs, c.cs, NULL, &rntm,
                                 &x->opts, &x->report);
    if (x->spec.form == FORM_SYRK)
        return bli_mpfr_syrk_opt(x->lower ? BLIS_LOWER : BLIS_UPPER, trans_if(t[0]), c.m, x->spec.k,
                                 alpha, a.at, a.rs, a.cs, beta, c.at, c.rs, c.cs, NULL, &rntm,
                                 &x->opts, &x->report);
    c = transposed_if(t[2], c);
    return (x->spec.form == FORM_TRMM ? bli_mpfr_trmm_opt : bli_mpfr_trsm_opt)(
        t[2] ? BLIS_RIGHT : BLIS_LEFT, x->lower != t[0] ? BLIS_LOWER : BLIS_UPPER,
        trans_if(t[0] != t[2]), x->unit ? BLIS_UNIT_DIAG : BLIS_NONUNIT_DIAG, c.m, c.n, alpha, a.at,
        a.rs, a.cs, c.at, c.rs, c.cs, NULL, &rntm, &x->opts, &x->report);
}

// ---- The judge ----

// A signed sum and the sum of its magnitudes, with 100 bits more than the entry that they judge.
typedef struct {
    mpfr_t sum, size, term;
} tally_t;

static void add(tally_t* t, mpfr_srcptr a, mpfr_srcptr b)
{
    mpfr_mul(t->term, a, b, MPFR_RNDN);
    mpfr_add(t->sum, t->sum, t->term, MPFR_RNDN);
    mpfr_abs(t->term, t->term, MPFR_RNDN);
    mpfr_add(t->size, t->size, t->term, MPFR_RNDN);
}

static void add_terms(tally_t* t, const mpfr_case_t* x, dim_t i, dim_t j)
{
    const form_t form = x->spec.form;
    const grid_t b = form == FORM_GEMM   ? x->b
                     : form == FORM_SYRK ? transposed_if(true, x->a)
                     : form == FORM_TRMM ? x->before
                                         : x->c;
    MPFR_DECL_INIT(one, 2);
    mpfr_set_ui(one, 1, MPFR_RNDN);
    mpfr_set_zero(t->sum, 1);
    mpfr_set_zero(t->size, 1);
    for (dim_t p = 0; p < x->spec.k && !mpfr_zero_p(x->alpha); p++)
        if (!is_triangular(x) || in_triangle(x, i, p))
            add(t, is_triangular(x) && x->unit && p == i ? one : grid_at(&x->a, i, p),
                grid_at(&b, p, j));
}

static bool is_same(mpfr_srcptr x, mpfr_srcptr y)
{
    return mpfr_nan_p(x) ? mpfr_nan_p(y) : mpfr_equal_p(x, y);
}

static double entry_residual(const mpfr_case_t* x, dim_t i, dim_t j)
{
    mpfr_srcptr got = grid_at(&x->c, i, j), old = grid_at(&x->before, i, j);
    if (mpfr_get_prec(got) != mpfr_get_prec(old)) return INFINITY;
    if (x->spec.form == FORM_SYRK && !in_triangle(x, i, j)) return is_same(got, old) ? 0 : INFINITY;
    const bool solves = x->spec.form == FORM_TRSM && !mpfr_zero_p(x->alpha);
    const long bits = x->opts.bits ? bli_min(x->opts.bits, mpfr_get_prec(got)) : mpfr_get_prec(got);
    tally_t t;
    mpfr_inits2(bits + 100, t.sum, t.size, t.term, (mpfr_ptr)NULL);
    add_terms(&t, x, i, j);
    if (solves) {
        mpfr_fms(t.term, x->alpha, old, t.sum, MPFR_RNDN);
    } else {
        if (x->spec.k > 0) mpfr_mul(t.sum, t.sum, x->alpha, MPFR_RNDN);
        if (x->spec.k > 0) mpfr_mul(t.size, t.size, x->alpha, MPFR_RNDN);
        mpfr_abs(t.size, t.size, MPFR_RNDN);
        if (!is_triangular(x) && !mpfr_zero_p(x->beta)) add(&t, x->beta, old);
        if (is_same(t.sum, got))
            mpfr_set_zero(t.term, 1);
        else
            mpfr_sub(t.term, t.sum, got, MPFR_RNDN);
    }
    if (!mpfr_zero_p(t.term)) mpfr_div(t.term, t.term, t.size, MPFR_RNDN);
    mpfr_mul_2si(t.term, t.term, bits, MPFR_RNDN);
    const double units = fabs(mpfr_get_d(t.term, MPFR_RNDN));
    mpfr_clears(t.sum, t.size, t.term, (mpfr_ptr)NULL);
    return isnan(units) ? INFINITY : units / (double)((x->spec.k + 4) * (solves ? 8 : 1));
}

double mpfr_case_residual(const mpfr_case_t* x)
{
    double worst = 0;
    for (dim_t j = 0; j < x->c.n; j++)
        for (dim_t i = 0; i < x->c.m; i++)
            worst = fmax(worst, entry_residual(x, i, j));
    for (dim_t e = 0; e < x->c.count && x->c.rs == 2 && x->c.cs > 1; e++)
        if (!mpfr_nan_p(x->c.storage + e) && (e % x->c.cs % 2 || e % x->c.cs == 2 * x->c.m))
            return INFINITY;
    return worst;
}

bool expect_mpfr_right(mpfr_case_t* x)
{
    const err_t error = mpfr_case_run(x);
    const double residual = mpfr_case_residual(x);
    const mpfr_spec_t* s = &x->spec;
    return EXPECT(error == BLIS_SUCCESS && residual <= 1,
                  "%s %ld x %ld x %ld, %s, %d, %d and %d bits, seed %llu, on %s: residual %g",
                  operations[OP(s->form, TYPE_DD)].name + 2, (long)s->m, (long)s->n, (long)s->k,
                  s->family, s->bits[0], s->bits[1], s->bits[2], (unsigned long long)s->seed,
                  bli_casc_engine_name(x->report.engine), residual);
}
