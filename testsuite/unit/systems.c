#include "systems.h"

const char* describe_system(const system_t* s)
{
    static char text[128];
    snprintf(text, sizeof text, "%s %c%c%c%c%c %ld x %ld, B %ld x %ld, %s engine",
             solver_name(s->solver, s->a.type), "lr"[s->side == BLIS_RIGHT],
             "lu"[s->uplo == BLIS_UPPER],
             "ntch"[bli_does_trans(s->trans) + 2 * bli_does_conj(s->trans)], "nv"[s->wants_u],
             "nv"[s->wants_v], (long)s -> a.m, (long)s->a.n, (long)s->b.m, (long)s->b.n,
             bli_casc_engine_name(s->opts.engine));
    return text;
}

bool expect_solved(system_t* s, const char* file, int line)
{
    const err_t error = system_run(s);
    if (error != BLIS_SUCCESS && !(s->solver == GETRF && error == BLIS_FAILURE && s->info > 0))
        return failure(file, line, "%s: code %d, info %ld", describe_system(s), error,
                       (long)s->info);
    return expect_judged(s, file, line);
}

bool expect_judged(system_t* s, const char* file, int line)
{
    const ruling_t ruling = judge_system(s, 2e4);
    return ruling.residual <= 1 || failure(file, line, "%s: %g times the bound of %s",
                                           describe_system(s), ruling.residual, ruling.promise);
}

system_spec_t random_system(random_t* random, solver_t solver, element_t type, char letters[8])
{
    for (int i = 0; solvers[solver].parameters[i]; i++) {
        const char kind = solvers[solver].parameters[i];
        const char* choices = kind == 'v' ? "vvvn" : parameter_choices(OP_ZZGEMM, kind);
        letters[i] = choices[random_int(random, 0, (int)strlen(choices) - 1)];
    }
    for (int i = 4; i < 7; i++)
        letters[i] = STORAGE_SCHEMES[random_int(random, 0, 3)];
    return (system_spec_t){solver, type, .parameters = letters, .storage = letters + 4,
                           .seed = random_bits(random) >> 40};
}

// x := H x, for a random reflector H; and x H as well if it is to stay Hermitian.
static void mix(exact_t x, random_t* random, bool both_sides)
{
    const exact_t v = exact_zeros(x.m, 1, x.is_complex), tau = exact_zeros(1, 1, false);
    for (number_t* e = v.at; e < v.at + v.m; e++) {
        mpfr_set_d(e->re, random_signed(random), MPFR_RNDN);
        if (x.is_complex) mpfr_set_d(e->im, random_signed(random), MPFR_RNDN);
        mpfr_fma(tau.at->re, e->re, e->re, tau.at->re, MPFR_RNDN);
        mpfr_fma(tau.at->re, e->im, e->im, tau.at->re, MPFR_RNDN);
    }
    mpfr_ui_div(tau.at->re, 2, tau.at->re, MPFR_RNDN);
    for (int side = 0; side <= both_sides; side++) {
        for (dim_t j = 0; j < x.n; j++)
            exact_reflect(v, tau, false, exact_column(side ? exact_transposed(x) : x, j));
        for (number_t* e = v.at; e < v.at + v.m; e++)
            mpfr_neg(e->im, e->im, MPFR_RNDN);
    }
    exact_free(v);
    exact_free(tau);
}

void set_similar(const matrix_t* a, exact_t x, random_t* random)
{
    for (int turn = 0; turn < 2; turn++)
        mix(x, random, true);
    exact_round(a, x);
}

void set_spectrum(system_t* s, exact_t values, random_t* random)
{
    const bool hermitian = is_hermitian_solver(s->solver);
    const exact_t a = exact_zeros(s->a.m, s->a.n, is_complex_type(s->a.type));
    for (dim_t i = 0; i < values.m; i++)
        mpfr_set(exact_at(a, i, i)->re, values.at[i].re, MPFR_RNDN);
    for (int turn = 0; turn < 2; turn++) {
        mix(a, random, hermitian);
        if (!hermitian) mix(exact_transposed(a), random, false);
    }
    for (dim_t j = 0; hermitian && j < a.n; j++) {
        for (dim_t i = 0; i <= j; i++) {
            mpfr_set(exact_at(a, i, j)->re, exact_at(a, j, i)->re, MPFR_RNDN);
            mpfr_mul_si(exact_at(a, i, j)->im, exact_at(a, j, i)->im, i < j ? -1 : 0, MPFR_RNDN);
        }
    }
    exact_round(&s->a, a);
    exact_free(a);
}

bool same_results(const system_t* x, const system_t* y)
{
    return matrix_same_bits(&x->given_a, &y->given_a) &&
           matrix_same_bits(&x->given_b, &y->given_b) && matrix_same_bits(&x->x, &y->x) &&
           matrix_same_bits(&x->values, &y->values) && matrix_same_bits(&x->u, &y->u) &&
           matrix_same_bits(&x->v, &y->v) && x->info == y->info && x->rcond == y->rcond &&
           x->rank == y->rank;
}
