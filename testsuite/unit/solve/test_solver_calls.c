// The solvers as calls: bad arguments, Inf and NaN, views, threads and memory.
#include "systems.h"

#include <fenv.h>
#include <sys/resource.h>
#include <unistd.h>

enum { TYPES = TYPE_COUNT - TYPE_DD };

// The call must return this code, print this one line, and leave everything as `untouched` has it.
static void expect_refusal(system_t* s, const system_t* untouched, err_t code, const char* cause)
{
    char line[160];
    snprintf(line, sizeof line, "libblis: bli_%s: %s\n", solver_name(s->solver, s->a.type), cause);
    capture_stderr();
    const err_t error = system_call(s);
    const char* said = captured_stderr();
    EXPECT(error == code && strcmp(said, line) == 0, "expected %d and %sbut got %d and '%s'", code,
           line, error, said);
    EXPECT(same_results(s, untouched), "%s wrote something", describe_system(s));
}

static void prepare_twins(system_t twins[2], system_spec_t spec)
{
    for (int t = 0; t < 2; t++) {
        twins[t] = system_create(spec);
        system_prepare(&twins[t]);
    }
}

TEST(solver_arguments_that_are_bad_are_named)
{
    for (int turn = 0; turn < SOLVER_COUNT * TYPES; turn++) {
        system_t twins[2];
        const solver_t solver = turn / TYPES;
        prepare_twins(twins, (system_spec_t){solver, TYPE_DD + turn % TYPES, 5, 4, .k = 3});
        const char* parameters = solvers[solver].parameters;
        const bool has_b = twins[0].b.n > 0;
        unsigned char marks[32];
        system_t s[9];
        for (int i = 0; i < COUNT(s); i++)
            s[i] = twins[0];
        s[0].a.n = -1;
        expect_refusal(&s[0], &twins[1], BLIS_NEGATIVE_DIMENSION,
                       solver == ORMQR ? "k is negative" : "n is negative");
        s[1].given_a.at = NULL;
        expect_refusal(&s[1], &twins[1], BLIS_NULL_POINTER, "a is null");
        s[2].opts.marks = marks;
        expect_refusal(&s[2], &twins[1], BLIS_FAILURE,
                       "opts->marks is set, but a solver has no marks");
        s[3].uplo = BLIS_DENSE;
        if (strchr(parameters, 'u'))
            expect_refusal(&s[3], &twins[1], BLIS_INVALID_UPLO,
                           "uploa is neither BLIS_LOWER nor BLIS_UPPER");
        s[4].trans = (trans_t)'T';
        if (strchr(parameters, 'A'))
            expect_refusal(&s[4], &twins[1], BLIS_INVALID_TRANS,
                           "transa is not a trans_t value, such as BLIS_NO_TRANSPOSE");
        s[5].given_b.cs = s[5].x.cs = s[5].v.cs = 1;
        if (has_b || solver >= EXPM)
            expect_refusal(&s[5], &twins[1], BLIS_INVALID_DIM_STRIDE_COMBINATION,
                           solver == GEEV    ? "rsvr, csvr make entries of the output overlap"
                           : solver == GEES  ? "rst, cst make entries of the output overlap"
                           : solver >= SYEV  ? "rsv, csv make entries of the output overlap"
                           : solver == EXPM  ? "rse, cse make entries of the output overlap"
                           : solver >= GELS  ? "rsx, csx make entries of the output overlap"
                           : solver == ORMQR ? "rsc, csc make entries of the output overlap"
                                             : "rsb, csb make entries of the output overlap");
        s[6].pivots = NULL;
        if (solver == GETRF || solver == GETRS || solver == GETRI)
            expect_refusal(&s[6], &twins[1], BLIS_NULL_POINTER, "pivots is null");
        s[7].pivots = (dim_t[]){1, 2, 3, 4};
        if (solver == GETRS || solver == GETRI)
            expect_refusal(&s[7], &twins[1], BLIS_FAILURE,
                           "pivots has a row that is not from 0 to n - 1");
        s[8].a.n = 6;
        if (solver == ORMQR)
            expect_refusal(&s[8], &twins[1], BLIS_NONCONFORMAL_DIMENSIONS,
                           "k exceeds the order of Q");
        system_free(&twins[0]);
        system_free(&twins[1]);
    }
}

// The calls that do not refuse them must end, and show them in their results.
TEST(solver_inputs_of_inf_and_nan_are_refused_or_passed_on)
{
    random_t random = seeded(1);
    for (int turn = 0; turn < SOLVER_COUNT * TYPES * 4; turn++) {
        system_t twins[2], *s = twins;
        const solver_t solver = turn / TYPES % SOLVER_COUNT;
        const int kind = turn / TYPES / SOLVER_COUNT;
        prepare_twins(
            twins, (system_spec_t){solver, TYPE_DD + turn % TYPES, kind % 2 ? 9 : 12, 10, .k = 2});
        const bool in_b = s->b.n > 0 && (kind >= 2 || (solver != GESV && solver < GELS));
        const dim_t j = random_int(&random, 0, 1), i = random_int(&random, 2, 8);
        for (int t = 0; t < 2; t++)
            matrix_set(in_b ? &twins[t].given_b : &twins[t].given_a, i, j,
                       is_complex_type(s->a.type) && j, (ddouble_t){kind % 2 ? NAN : -INFINITY, 0},
                       0);
        if (solver == GESV || solver >= GELS) {
            expect_refusal(s, &twins[1], BLIS_FAILURE,
                           in_b ? "b holds Inf or NaN" : "a holds Inf or NaN");
        } else {
            const err_t error = system_call(s);
            const matrix_t* result = in_b ? &s->given_b : &s->given_a;
            long double sum = 0;
            for (dim_t row = j; row < result->m; row++)
                sum += matrix_magnitude(result, row, j);
            EXPECT(!isfinite(sum) && (solver == POTRF ? s->info == i + 1 : error == BLIS_SUCCESS),
                   "%s lost it: code %d", describe_system(s), error);
        }
        system_free(&twins[0]);
        system_free(&twins[1]);
    }
}

// The square U of a tall matrix, or V of a wide one, begins with the thin one and is unitary.
TEST(solver_views_give_all_the_singular_vectors)
{
    static const dim_t shapes[][2] = {{9, 7}, {20, 4}, {5, 13}, {3, 0}};
    for (int turn = 0; turn < COUNT(shapes) * TYPES; turn++) {
        const dim_t *shape = shapes[turn / TYPES], order = bli_max(shape[0], shape[1]);
        system_t s =
            system_create((system_spec_t){GESVD, TYPE_DD + turn % TYPES, shape[0], .n = shape[1]});
        matrix_t* longer = shape[0] > shape[1] ? &s.u : &s.v;
        matrix_free(longer);
        *longer = matrix_create(s.a.type, order, order, 'r');
        const casc_mat_t a = view_of(&s.a), values = view_of(&s.values), u = view_of(&s.u),
                         v = view_of(&s.v);
        EXPECT(bli_casc_gesvd(&a, &values, &u, &v, NULL) == BLIS_SUCCESS, "refused");
        const ruling_t ruling = judge_system(&s, 1e9);
        EXPECT(ruling.residual <= 1, "%s: %g times the bound of %s", describe_system(&s),
               ruling.residual, ruling.promise);
        system_free(&s);
    }
}

// The call gets the adjoint's storage, and the op that undoes it.
TEST(solver_views_take_an_op_on_their_input)
{
    static const solver_t with_op[] = {GESV, GELS, SYEV, GESVD};
    for (int turn = 0; turn < COUNT(with_op) * TYPES; turn++) {
        system_t s = system_create(
            (system_spec_t){with_op[turn / TYPES], TYPE_DD + turn % TYPES, 8, 6, .k = 2});
        matrix_t stored = matrix_create(s.a.type, s.a.n, s.a.m, 'c');
        casc_mat_t original = view_of(&s.a), a = view_of(&stored);
        original.trans = BLIS_CONJ_TRANSPOSE;
        bli_casc_castm(&original, &a, NULL);
        a.trans = BLIS_CONJ_TRANSPOSE;
        a.uplo = BLIS_UPPER;
        const casc_mat_t b = view_of(&s.given_b), x = view_of(&s.x), values = view_of(&s.values),
                         u = view_of(&s.u), v = view_of(&s.v);
        const err_t error = s.solver == GESV   ? bli_casc_gesv(&a, &b, NULL, NULL, NULL)
                            : s.solver == GELS ? bli_casc_gels(&a, &b, &x, NULL, NULL)
                            : s.solver == SYEV ? bli_casc_syev(&a, &values, &v, NULL)
                                               : bli_casc_gesvd(&a, &values, &u, &v, NULL);
        EXPECT(error == BLIS_SUCCESS && judge_system(&s, 1e9).residual <= 1, "%s is wrong",
               describe_system(&s));
        matrix_free(&stored);
        system_free(&s);
    }
}

// Large enough that passes, moves, merges, scans and FP64's products are all shared out.
TEST(threads_and_rounding_modes_change_no_bit_of_a_solver)
{
    static const system_spec_t specs[] = {
        {POTRF, TYPE_Q, 0, .n = 130},    {GETRF, TYPE_ZZ, 140, .n = 120},
        {GESV, TYPE_DD, 0, 300, .k = 5}, {GELS, TYPE_TD, 600, 70, .k = 40},
        {SYEV, TYPE_DD, 0, .n = 380},    {GESVD, TYPE_DD, 275, .n = 270},
        {GEEV, TYPE_DD, 0, .n = 160},    {SYGV, TYPE_ZZ, 0, .n = 100},
        {GETRI, TYPE_DD, 0, .n = 150}};
    const rntm_t one = threads(1), three = threads(3);
    for (int i = 0; i < COUNT(specs); i++) {
        system_t alone = system_create(specs[i]), team = system_create(specs[i]);
        alone.rntm = &one;
        team.rntm = &three;
        EXPECT_SOLVED(&alone);
        system_prepare(&team);
        fesetround(FE_UPWARD);
        feclearexcept(FE_ALL_EXCEPT);
        system_call(&team);
        const bool kept = fegetround() == FE_UPWARD && !fetestexcept(FE_ALL_EXCEPT);
        fesetround(FE_TONEAREST);
        EXPECT(kept && same_results(&alone, &team), "%s differs", describe_system(&team));
        system_free(&alone);
        system_free(&team);
    }
}

// The copies of A that docs/solvers.md lists, and at this size 250 columns for blocks and vectors,
// or 1500 in geev. The cap leaves the engines nothing.
TEST(solver_workspace_is_as_documented_and_the_cap_is_not_needed)
{
    enum { ORDER = 144 };
    static const double copies[SOLVER_COUNT] = {
        [GESV] = 2, [GELS] = 1,  [GELSS] = 6, [GETRI] = 1, [POTRI] = 1, [EXPM] = 9,
        [SYEV] = 4, [GESVD] = 6, [SYGV] = 6,  [GEES] = 3,  [GEEV] = 19};
    for (solver_t solver = 0; solver < SOLVER_COUNT; solver++) {
        system_t s = system_create((system_spec_t){solver, TYPE_DD, ORDER, ORDER, .k = 5});
        const rntm_t one = threads(1);
        s.rntm = &one;
        s.opts.workspace_max = 1;
        EXPECT_SOLVED(&s);
        const double columns = (double)s.report.workspace / (ORDER * sizeof(ddouble_t));
        EXPECT(solver <= GETRS
                   ? columns == 0
                   : columns >= copies[solver] * ORDER &&
                         columns <= copies[solver] * ORDER + (solver == GEEV ? 1500 : 250),
               "%s takes %g columns", describe_system(&s), columns);
        system_free(&s);
    }
}

static int solvers_without_memory(void)
{
    enum { ORDER = 700 };
    static const solver_t with_workspace[] = {GESV, GEQRF, GELS, GELSS, EXPM,
                                              SYEV, GESVD, SYGV, GEES,  GEEV};
    system_t twins[COUNT(with_workspace)][2];
    for (int i = 0; i < COUNT(twins); i++)
        prepare_twins(twins[i], (system_spec_t){with_workspace[i], TYPE_DD, ORDER, ORDER, 1,
                                                .family = "banded"});
    bli_init();
    bli_casc_release_workspace();
    // No mapping can be added, and the heap's spare blocks are used up.
    if (setrlimit(RLIMIT_AS, &(struct rlimit){1, 1}) != 0) return 1;
    static void* volatile taken;
    while ((taken = malloc(1 << 20))) {
    } // NOLINT(clang-analyzer-unix.Malloc)
    int wrong = 0;
    for (int i = 0; i < COUNT(twins); i++) {
        close(STDERR_FILENO);
        wrong += system_call(&twins[i][0]) != BLIS_MALLOC_RETURNED_NULL ||
                 !same_results(&twins[i][0], &twins[i][1]);
    }
    return wrong;
}

TEST(process_solvers_without_memory_return_a_code_and_write_nothing)
{
    EXPECT(in_child(solvers_without_memory) == 0, "the child failed");
}

TEST(solver_input_too_large_to_copy_is_refused)
{
    const ddouble_t one = {1, 0};
    ddouble_t s;
    capture_stderr();
    const err_t error = bli_ddgesvd((dim_t)1 << 58, 1, &one, 0, 0, &s, NULL, 0, 0, NULL, 0, 0);
    const char* said = captured_stderr();
    EXPECT(error == BLIS_MALLOC_RETURNED_NULL &&
               strcmp(said, "libblis: bli_ddgesvd: the workspace cannot be allocated\n") == 0,
           "code %d, and '%s'", error, said);
}
