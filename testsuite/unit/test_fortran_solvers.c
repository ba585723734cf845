// The solvers in LAPACK's convention. Results are moved to where the C call would have left them,
// and judged as its are.
#include "systems.h"
#include "xerbla.h"

// clang-format off
typedef enum {
    L_POTRF, L_POTRS, L_POSV, L_GETRF, L_GETRS, L_GESV, L_GEQRF, L_ORGQR, L_ORMQR, L_GELS, L_SYEV, L_SYEVD,
    L_GESVD, L_GESDD, ROUTINES
} routine_t;
// clang-format on

// A letter for each argument that is checked, at its position: 1 and 2 the options, m, n and k, a,
// b and v the leading dimensions, w lwork and i liwork. `options` are good ones.
static const struct {
    const char *name, *checked, *options;
} routines[ROUTINES] = {{"POTRF", "1n.a", "L"},           {"POTRS", "1nk.a.b", "U"},
                        {"POSV", "1nk.a.b", "l"},         {"GETRF", "mn.a", ""},
                        {"GETRS", "1nk.a..b", "C"},       {"GESV", "nk.a..b", ""},
                        {"GEQRF", "mn.a..w", ""},         {"ORGQR", "mnk.a..w", ""},
                        {"ORMQR", "12mnk.a..b.w", "LT"},  {"GELS", "1mnk.a.b.w", "N"},
                        {"SYEV", "12n.a..w", "VU"},       {"SYEVD", "12n.a..w.i", "vl"},
                        {"GESVD", "12mn.a..b.v.w", "AS"}, {"GESDD", "1mn.a..b.v.w", "A"}};

enum { LD = 12, ROOM = 400 };

// `b` is also ormqr's C and the SVD's U, and `v` its VT.
typedef struct {
    char options[2];
    f77_int m, n, k, lda, ldb, ldv, lwork, liwork;
    void *a, *b, *v, *values, *work;
    f77_int* integers;
} arguments_t;

#define NAME call_dd
#define F77(name) dd##name##_
#include "lapack_call.h"

#define NAME call_q
#define F77(name) q##name##_
#include "lapack_call.h"

// Fortran's arrays, which start as NaN.
typedef struct {
    element_t type;
    matrix_t a, b, v, values, work;
    f77_int integers[ROOM];
    arguments_t g;
    complaint_t heard;
} arrays_t;

static void begin(arrays_t* x, int turn, const char* options, dim_t m, dim_t n, dim_t k)
{
    x->type = turn % 2 ? TYPE_Q : TYPE_DD;
    matrix_t* all[] = {&x->a, &x->b, &x->v, &x->values, &x->work};
    for (int i = 0; i < COUNT(all); i++)
        *all[i] = matrix_create(x->type, i < 4 ? LD : ROOM, i < 3 ? LD : 1, 'c');
    for (int i = 0; i < ROOM; i++)
        x->integers[i] = 1;
    x->g = (arguments_t){{options[0], options[options[0] != 0]},
                         (f77_int)m,
                         (f77_int)n,
                         (f77_int)k,
                         LD,
                         LD,
                         LD,
                         ROOM,
                         ROOM,
                         x->a.at,
                         x->b.at,
                         x->v.at,
                         x->values.at,
                         x->work.at,
                         x->integers};
}

static void end(arrays_t* x)
{
    matrix_t* all[] = {&x->a, &x->b, &x->v, &x->values, &x->work};
    for (int i = 0; i < COUNT(all); i++)
        matrix_free(all[i]);
}

static f77_int call(arrays_t* x, routine_t routine)
{
    x->heard = (complaint_t){0};
    xerbla_listener = &x->heard;
    const f77_int info = (x->type == TYPE_Q ? call_q : call_dd)(routine, x->g);
    xerbla_listener = NULL;
    return info;
}

// With the workspace that a query asks for.
static void succeed(arrays_t* x, routine_t routine)
{
    if (strchr(routines[routine].checked, 'w')) {
        x->g.lwork = -1;
        EXPECT(call(x, routine) == 0, "%s refuses a query", routines[routine].name);
        x->g.lwork = (f77_int)matrix_magnitude(&x->work, 0, 0);
        x->g.liwork = x->integers[0];
    }
    const f77_int info = call(x, routine);
    EXPECT(info == 0 && !x->heard.position, "%s gives info %d", routines[routine].name, (int)info);
}

// The part that both have.
static void copy(matrix_t to, matrix_t from)
{
    for (dim_t j = 0; j < bli_min(to.n, from.n); j++)
        for (dim_t i = 0; i < bli_min(to.m, from.m); i++)
            memcpy(matrix_at(&to, i, j), matrix_at(&from, i, j), element_size(to.type));
}

static system_t load(arrays_t* x, solver_t solver, const char* parameters)
{
    system_t s = system_create(
        (system_spec_t){solver, x->type, x->g.m, x->g.n, x->g.k, parameters, .seed = 1});
    copy(x->a, s.a);
    copy(x->b, s.b);
    return s;
}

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

static void judge(system_t* s, routine_t routine)
{
    const ruling_t ruling = judge_system(s, 1e9);
    EXPECT(ruling.residual <= 1, "%s as %s: %g times the bound of %s", routines[routine].name,
           describe_system(s), ruling.residual, ruling.promise);
}

TEST(solver_fortran_factors_and_solves)
{
    static const struct {
        routine_t first, second;
        solver_t solver;
        const char *options, *parameters;
    } ways[] = {{L_POTRF, L_POTRS, POTRS, "U", "u"},
                {L_POSV, ROUTINES, POTRS, "l", "l"},
                {L_GETRF, L_GETRS, GETRS, "N", "n"},
                {L_GETRF, L_GETRS, GETRS, "c", "t"},
                {L_GESV, ROUTINES, GETRS, "", "n"}};
    for (int turn = 0; turn < 2 * COUNT(ways); turn++) {
        const int way = turn / 2;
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
    for (int turn = 0; turn < 4; turn++) {
        arrays_t x;
        begin(&x, turn, "", 9, 9, 3);
        system_t s = load(&x, GESV, NULL);
        move_to_an_end(&x, &s, 1 + turn / 2);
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
    static const char* const options[] = {"ln", "lt", "rn", "rt", "ln"};
    for (int turn = 0; turn < 2 * COUNT(options); turn++) {
        const bool forms_q = turn / 2 == 4;
        arrays_t x;
        begin(&x, turn, options[turn / 2], 10, 7, 5);
        system_t s = load(&x, ORMQR, options[turn / 2]);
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
            matrix_set(&s.b, e % s.b.m, e / s.b.m, 0, (ddouble_t){e % s.b.m == e / s.b.m, 0}, 0);
        judge(&s, forms_q ? L_ORGQR : L_ORMQR);
        system_free(&s);
        end(&x);
    }
}

// The solution is unique, so the C call's stands for it, to within the condition number's few
// digits.
TEST(solver_fortran_least_squares_of_each_shape_and_op)
{
    for (int turn = 0; turn < 24; turn++) {
        const bool wide = turn / 2 % 2, transposed = turn / 4 % 2;
        arrays_t x;
        begin(&x, turn, transposed ? "T" : "n", wide ? 4 : 11, wide ? 11 : 4, 2);
        system_t s = load(&x, GELS, NULL);
        move_to_an_end(&x, &s, turn / 8);
        if (transposed) {
            matrix_t given = matrix_clone(&x.a);
            copy(x.a, matrix_transposed(given));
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

TEST(solver_fortran_eigenvalues_with_each_job)
{
    static const char *const options[] = {"VL", "vu", "NU", "nl"}, *const parameters[] = {
                                                                       "lv", "uv", "un", "ln"};
    for (int turn = 0; turn < 4 * COUNT(options); turn++) {
        const routine_t routine = turn / 2 % 2 ? L_SYEVD : L_SYEV;
        arrays_t x;
        begin(&x, turn, options[turn / 4], 8, 8, 0);
        system_t s = load(&x, SYEV, parameters[turn / 4]);
        system_prepare(&s);
        copy(x.a, s.given_a);
        succeed(&x, routine);
        copy(s.values, x.values);
        copy(s.v, x.a);
        judge(&s, routine);
        system_free(&s);
        end(&x);
    }
}

// gesdd's jobs come last, each with the two of gesvd's that it stands for on a tall matrix.
TEST(solver_fortran_singular_values_with_each_job)
{
    static const char* const jobs[] = {"AA", "AS", "AO", "AN", "SA", "SS", "SO", "SN", "OA", "OS",
                                       "ON", "NA", "NS", "NO", "NN", "AA", "SS", "OA", "NN"};
    for (int turn = 0; turn < 2 * COUNT(jobs); turn++) {
        const routine_t routine = turn / 2 < 15 ? L_GESVD : L_GESDD;
        const bool wide = turn % 2, swaps = wide && routine == L_GESDD;
        const char left = jobs[turn / 2][swaps], right = jobs[turn / 2][!swaps];
        arrays_t x;
        begin(&x, turn / 2, jobs[turn / 2], wide ? 5 : 9, wide ? 7 : 5, 0);
        system_t s = load(&x, GESVD, (char[]){"vn"[left == 'N'], "vn"[right == 'N']});
        for (int side = 0; side < 2; side++) {
            matrix_t* vectors = side ? &s.v : &s.u;
            if ((side ? right : left) != 'A') continue;
            matrix_free(vectors);
            *vectors = matrix_create(x.type, vectors->m, vectors->m, 'c');
        }
        if (left == 'N' || left == 'O') x.g.ldb = 1;
        if (right == 'N' || right == 'O') x.g.ldv = 1;
        succeed(&x, routine);
        copy(s.values, x.values);
        copy(s.u, left == 'O' ? x.a : x.b);
        copy(s.v, matrix_transposed(right == 'O' ? x.a : x.v));
        judge(&s, routine);
        system_free(&s);
        end(&x);
    }
}

static void spoil(arguments_t* g, char which)
{
    static const char letters[] = "mnkabvwi";
    f77_int* const integers[] = {&g->m,   &g->n,   &g->k,     &g->lda,
                                 &g->ldb, &g->ldv, &g->lwork, &g->liwork};
    if (isdigit(which))
        g->options[which - '1'] = '?';
    else
        *integers[strchr(letters, which) - letters] = strchr("mnk", which)  ? -1
                                                      : strchr("wi", which) ? 0
                                                                            : 3;
}

TEST(solver_fortran_reports_each_bad_argument)
{
    for (int turn = 0; turn < 2 * ROUTINES; turn++) {
        const routine_t routine = turn / 2;
        const char* checked = routines[routine].checked;
        for (int position = 1; checked[position - 1]; position++) {
            if (checked[position - 1] == '.') continue;
            arrays_t x;
            begin(&x, turn, routines[routine].options, 4, 4, 4);
            matrix_t untouched = matrix_clone(&x.a);
            char name[16];
            snprintf(name, sizeof name, "%s%s", x.type == TYPE_Q ? "Q" : "DD",
                     routines[routine].name);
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
    } cases[] = {{L_POTRF, 3, 3}, {L_POSV, 3, 3},  {L_GETRF, 3, 0},  {L_GESV, 3, -3},
                 {L_GELS, 3, -5}, {L_SYEV, 0, -4}, {L_GESVD, 0, -5}, {L_GESDD, 0, -4}};
    for (int turn = 0; turn < 4 * COUNT(cases); turn++) {
        const bool nan = turn / 2 % 2;
        const routine_t routine = cases[turn / 4].routine;
        arrays_t x;
        begin(&x, turn, routines[routine].options, 4, 4, 4);
        family_fill(family_named("identity"), &x.a, false, 0, 0);
        family_fill(family_named("uniform"), &x.b, false, 0, 0);
        matrix_set(&x.a, 2, 2, 0, (ddouble_t){nan ? NAN : 0, 0}, 0);
        capture_stderr();
        const f77_int info = call(&x, routine);
        const char* said = captured_stderr();
        EXPECT(info == (nan ? cases[turn / 4].for_nan : cases[turn / 4].for_a_zero) &&
                   !x.heard.position && (info < 0) == (strstr(said, "a holds Inf or NaN") != NULL),
               "%s gives info %d, and says '%s'", routines[routine].name, (int)info, said);
        end(&x);
    }
}
