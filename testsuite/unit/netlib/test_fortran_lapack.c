// Systems and least squares in LAPACK's convention, and the errors of every routine.
#include "lapack_arrays.h"

// Gives Fortran's arrays the system at an end of the range: 1 leaves no room for the norm of a
// column, and 2 is subnormal. The system is then scaled back, for the oracle's own norms.
static void move_to_an_end(arrays_t* x, system_t* s, int end)
{
    const int range = element_types[x->type].range, exp = end == 0   ? 0
                                                          : end == 1 ? range + 2
                                                                     : -range - 8;
    matrix_t *from[] = {&s->a, &s->b}, *to[] = {&x->a, &x->b};
    for (int i = 0; i < 2; i++) {
        matrix_scale_all(from[i], exp);
        copy(*to[i], *from[i]);
        matrix_scale_all(from[i], -exp);
    }
}

TEST(solver_fortran_factors_and_solves)
{
    static const struct {
        routine_t first, second;
        solver_t solver;
        const char *options, *parameters;
    } ways[] = {{L_POTRF, L_POTRS, POTRS, "U", "u"}, {L_POSV, ROUTINES, POTRS, "l", "l"},
                {L_GETRF, L_GETRS, GETRS, "N", "n"}, {L_GETRF, L_GETRS, GETRS, "c", "h"},
                {L_GETRF, L_GETRS, GETRS, "T", "t"}, {L_GESV, ROUTINES, GETRS, "", "n"}};
    for (int turn = 0; turn < TYPES * COUNT(ways); turn++) {
        const int way = turn / TYPES;
        arrays_t x;
        begin(&x, turn, ways[way].options, 9, 9, 3);
        system_t s = load(&x, ways[way].solver, ways[way].parameters);
        system_prepare(&s);
        matrix_t factors = matrix_clone(&s.given_a);
        succeed(&x, ways[way].first);
        if (ways[way].second != ROUTINES) succeed(&x, ways[way].second);
        copy(s.given_b, x.b);
        judge(&s, ways[way].first);
        for (dim_t e = 0; e < s.a.m * s.a.n; e++) {
            const dim_t i = e % s.a.m, j = e / s.a.m;
            // The C call's other triangle is NaN, and Fortran's must be as it was.
            const matrix_t* expected = isnan(matrix_magnitude(&factors, i, j)) ? &s.a : &factors;
            EXPECT(memcmp(matrix_at(&x.a, i, j), matrix_at(expected, i, j), element_size(x.type)) ==
                           0 &&
                       (s.solver == POTRS || x.integers[i] == s.pivots[i] + 1),
                   "%s leaves other factors", routines[ways[way].first].name);
        }
        matrix_free(&factors);
        system_free(&s);
        end(&x);
    }
}

TEST(solver_fortran_gesv_at_the_ends_of_the_range)
{
    for (int turn = 0; turn < 2 * TYPES; turn++) {
        arrays_t x;
        begin(&x, turn, "", 9, 9, 3);
        system_t s = load(&x, GESV, NULL);
        move_to_an_end(&x, &s, 1 + turn / TYPES);
        succeed(&x, L_GESV);
        system_prepare(&s);
        copy(s.given_b, x.b);
        judge(&s, L_GESV);
        system_free(&s);
        end(&x);
    }
}

// orgqr's Q is ormqr's product with the identity.
TEST(solver_fortran_makes_and_applies_q)
{
    static const char *const options[] = {"ln", "lt", "rn", "rt", "ln"}, *const parameters[] = {
                                                                             "ln", "lh", "rn", "rh",
                                                                             "ln"};
    for (int turn = 0; turn < TYPES * COUNT(options); turn++) {
        const bool forms_q = turn / TYPES == 4;
        arrays_t x;
        begin(&x, turn, options[turn / TYPES], 10, 7, 5);
        system_t s = load(&x, ORMQR, parameters[turn / TYPES]);
        const arguments_t g = x.g;
        x.g.m = (f77_int)s.a.m;
        x.g.n = g.k;
        succeed(&x, L_GEQRF);
        copy(s.given_a, x.a);
        copy(s.values, x.values);
        x.g = g;
        succeed(&x, forms_q ? L_ORGQR : L_ORMQR);
        copy(s.given_b, forms_q ? x.a : x.b);
        for (dim_t e = 0; forms_q && e < s.b.m * s.b.n; e++)
            for (int part = 0; part <= is_complex_type(x.type); part++)
                matrix_set(&s.b, e % s.b.m, e / s.b.m, part,
                           (ddouble_t){!part && e % s.b.m == e / s.b.m, 0}, 0);
        judge(&s, forms_q ? L_ORGQR : L_ORMQR);
        system_free(&s);
        end(&x);
    }
}

// The solution is unique, so the C call's stands for it, to within the condition number's few
// digits.
TEST(solver_fortran_least_squares_of_each_shape_and_op)
{
    for (int turn = 0; turn < 12 * TYPES; turn++) {
        const bool wide = turn / TYPES % 2, transposed = turn / TYPES / 2 % 2;
        arrays_t x;
        begin(&x, turn, transposed ? "T" : "n", wide ? 4 : 11, wide ? 11 : 4, 2);
        system_t s = load(&x, GELS, NULL);
        move_to_an_end(&x, &s, turn / TYPES / 4);
        if (transposed) {
            matrix_t given = matrix_clone(&x.a);
            copy(x.a, adjoint_in_place(given));
            matrix_free(&given);
            x.g.m = (f77_int)s.a.n;
            x.g.n = (f77_int)s.a.m;
        }
        succeed(&x, L_GELS);
        EXPECT_SOLVED(&s);
        const exact_t expected = exact_of(s.x, BLIS_DENSE, false), one = exact_unit(1, 0, false);
        copy(s.x, x.b);
        judge(&s, L_GELS);
        const exact_t error = exact_of(s.x, BLIS_DENSE, false);
        for (dim_t j = 0; j < error.n; j++)
            exact_add_product(exact_column(error, j), -1, exact_column(expected, j), one);
        EXPECT(exact_norm(error) <= system_tolerance(&s) * exact_norm(expected),
               "%s has another solution", describe_system(&s));
        exact_free(expected);
        exact_free(error);
        exact_free(one);
        system_free(&s);
        end(&x);
    }
}

TEST(solver_fortran_inverts)
{
    for (int turn = 0; turn < 3 * TYPES; turn++) {
        const bool general = turn < TYPES;
        const char* half = turn / TYPES % 2 ? "u" : "l";
        arrays_t x;
        begin(&x, turn, half, 9, 9, 0);
        system_t s = load(&x, general ? GETRI : POTRI, half);
        system_prepare(&s);
        if (!general) copy(x.a, s.given_a);
        if (general) succeed(&x, L_GETRF);
        succeed(&x, general ? L_GETRI : L_POTRI);
        copy(s.given_a, x.a);
        judge(&s, general ? L_GETRI : L_POTRI);
        system_free(&s);
        end(&x);
    }
}

// The last column is zero. The rest of B has the residual's norm.
TEST(solver_fortran_least_squares_of_any_rank)
{
    for (int turn = 0; turn < 2 * TYPES; turn++) {
        arrays_t x;
        begin(&x, turn, "", turn < TYPES ? 9 : 4, 6, 2);
        system_t s = load(&x, GELSS, NULL);
        for (dim_t i = 0; i < s.a.m; i++)
            memset(matrix_at(&s.a, i, 5), 0, element_size(x.type));
        system_prepare(&s);
        copy(x.a, s.a);
        matrix_set(&(matrix_t){real_type(x.type), .at = x.rwork}, 0, 0, 0, (ddouble_t){1, 0}, -80);
        succeed(&x, L_GELSS);
        copy(s.x, x.b);
        copy(s.values, reals_in(x.values));
        s.rank = x.integers[0];
        judge(&s, L_GELSS);
        EXPECT(s.rank == bli_min(s.a.m, 5), "the rank is %ld", (long)s.rank);

        const exact_t a = exact_of(s.a, BLIS_DENSE, false), r = exact_of(s.b, BLIS_DENSE, false),
                      solution = exact_of(s.x, BLIS_DENSE, false),
                      rest = exact_of(x.b, BLIS_DENSE, false);
        exact_add_product(r, -1, a, solution);
        long double squares = 0;
        for (dim_t i = 0; i < r.m && r.m > a.n; i++)
            squares += powl(exact_modulus(&r.at[i]), 2) -
                       (i < a.n ? 0 : powl(exact_modulus(&rest.at[i]), 2));
        EXPECT(fabsl(squares) < 100 * LDBL_EPSILON, "the residual's squares differ by %Lg",
               squares);
        EXACT_FREE(a, r, solution, rest);
        system_free(&s);
        end(&x);
    }
}

static void spoil(arguments_t* g, char which)
{
    static const char letters[] = "mnkabvwir";
    f77_int* const integers[] = {&g->m,   &g->n,     &g->k,      &g->lda,   &g->ldb,
                                 &g->ldv, &g->lwork, &g->liwork, &g->lrwork};
    if (isdigit(which))
        g->options[which - '1'] = '?';
    else
        *integers[strchr(letters, which) - letters] = strchr("mnk", which)   ? -1
                                                      : strchr("wir", which) ? 0
                                                                             : 3;
}

TEST(solver_fortran_reports_each_bad_argument)
{
    for (int turn = 0; turn < TYPES * ROUTINES; turn++) {
        static const char *const prefixes[TYPES] = {"DD", "Q", "ZZ", "W"},
                                 *const complex_names[ROUTINES] = {
                                     [L_ORGQR] = "UNGQR", [L_ORMQR] = "UNMQR", [L_SYEV] = "HEEV",
                                     [L_SYEVD] = "HEEVD", [L_SYGV] = "HEGV",   [L_SYGVD] = "HEGVD"};
        const routine_t routine = turn / TYPES;
        const bool is_complex = turn % TYPES >= 2;
        const char* checked = is_complex && complex_checked[routine] ? complex_checked[routine]
                                                                     : routines[routine].checked;
        for (int position = 1; checked[position - 1]; position++) {
            if (checked[position - 1] == '.') continue;
            arrays_t x;
            begin(&x, turn, routines[routine].options, 4, 4, 3);
            matrix_t untouched = matrix_clone(&x.a);
            char name[16];
            snprintf(name, sizeof name, "%s%s", prefixes[turn % TYPES],
                     is_complex && complex_names[routine] ? complex_names[routine]
                                                          : routines[routine].name);
            spoil(&x.g, checked[position - 1]);
            const f77_int info = call(&x, routine);
            EXPECT(info == -position && x.heard.position == position &&
                       strncmp(x.heard.name, name, strlen(name)) == 0 &&
                       matrix_same_bits(&x.a, &untouched),
                   "%s: argument %d gives info %d, and xerbla hears %s %d", name, position,
                   (int)info, x.heard.name, (int)x.heard.position);
            matrix_free(&untouched);
            end(&x);
        }
    }
}

// NaN is no illegal argument, and does not go to xerbla, which would stop most programs.
TEST(solver_fortran_gives_info_for_zero_pivots_and_nan)
{
    static const struct {
        routine_t routine;
        int for_a_zero, for_nan;
    } cases[] = {{L_POTRF, 3, 3},  {L_POSV, 3, 3},   {L_GETRF, 3, 0},  {L_GESV, 3, -3},
                 {L_GELS, 3, -5},  {L_SYEV, 0, -4},  {L_GESVD, 0, -5}, {L_GESDD, 0, -4},
                 {L_GETRI, 3, -2}, {L_POTRI, 3, -3}, {L_GEES, 0, -5},  {L_GEEV, 0, -4}};
    for (int turn = 0; turn < 2 * TYPES * COUNT(cases); turn++) {
        const bool nan = turn / TYPES % 2;
        const routine_t routine = cases[turn / TYPES / 2].routine;
        arrays_t x;
        begin(&x, turn, routines[routine].options, 4, 4, 4);
        family_fill(family_named("identity"), &x.a, false, 0, 0);
        family_fill(family_named("uniform"), &x.b, false, 0, 0);
        matrix_set(&x.a, 2, 2, 0, (ddouble_t){nan ? NAN : 0, 0}, 0);
        for (int i = 0; i < 4 && is_complex_type(x.type); i++)
            matrix_set(&x.a, i, i, 1, (ddouble_t){0, 0}, 0);
        capture_stderr();
        const f77_int info = call(&x, routine);
        const char* said = captured_stderr();
        EXPECT(
            info == (nan ? cases[turn / TYPES / 2].for_nan : cases[turn / TYPES / 2].for_a_zero) &&
                !x.heard.position && (info < 0) == (strstr(said, "a holds Inf or NaN") != NULL),
            "%s gives info %d, and says '%s'", routines[routine].name, (int)info, said);
        end(&x);
    }
}
