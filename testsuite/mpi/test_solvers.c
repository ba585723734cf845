// Cholesky, LU and their solves against the bounds of the calls on one machine.
#include "runs.h"

void pdgetrf_(const int* m, const int* n, double* a, const int* ia, const int* ja, const int* desca,
              int* ipiv, int* info);

static system_t random_system(random_t* random, system_spec_t spec)
{
    const char letter[2] = {*(spec.solver <= POTRS ? &"lu"[random_int(random, 0, 1)]
                                                   : &"nth"[random_int(random, 0, 2)])};
    spec.type = TYPE_DD;
    spec.parameters = letter;
    spec.seed = random_bits(random) >> 40;
    return system_create(spec);
}

static system_spec_t random_shape(random_t* random, solver_t solver)
{
    system_spec_t spec = {.solver = solver};
    dim_t* dims[] = {&spec.m, &spec.n, &spec.k};
    for (int d = 0; d < COUNT(dims); d++)
        *dims[d] = random_int(random, 1, random_int(random, 0, 2) ? 60 : 4);
    return spec;
}

static int run_anywhere(system_t* s, random_t* random)
{
    set_depth(8 << random_int(random, 0, 3));
    return run_system(s, random_setup(random, false));
}

TEST(solvers_in_every_layout)
{
    random_t random = seeded(11);
    for (int trial = 0; trial < 80; trial++) {
        system_t s = random_system(&random, random_shape(&random, (solver_t)(trial % 4)));
        if (EXPECT(run_anywhere(&s, &random) == 0, "info is %ld", (long)s.info))
            expect_right_solution(&s);
        system_free(&s);
    }
}

// LU completes its factors even where a family is singular.
TEST(solvers_on_every_family)
{
    random_t random = seeded(12);
    for (int trial = 0; trial < 2 * family_count; trial++) {
        system_spec_t spec = random_shape(&random, trial % 2 ? GETRF : POTRF);
        spec.family = families[trial / 2].name;
        if (families[trial / 2].extreme) continue;
        system_t s = random_system(&random, spec);
        const int info = run_anywhere(&s, &random);
        if (EXPECT(info == 0 || (info > 0 && s.solver == GETRF), "%s: info %d", spec.family, info))
            expect_right_solution(&s);
        system_free(&s);
    }
}

TEST(solvers_that_are_large)
{
    random_t random = seeded(13);
    for (solver_t solver = POTRF; solver <= GETRS; solver++) {
        system_t s = random_system(&random, (system_spec_t){solver, .m = 330, .n = 300, .k = 2});
        if (EXPECT(run_system(&s, plain_setup(48)) == 0, "info is %ld", (long)s.info))
            expect_right_solution(&s);
        system_free(&s);
    }
}

TEST(solvers_of_nothing)
{
    random_t random = seeded(14);
    for (int trial = 0; trial < 8; trial++) {
        const system_spec_t spec = {(solver_t)(trial % 4), .m = 0, .n = trial < 4 ? 0 : 5, .k = 0};
        system_t s = random_system(&random, spec);
        EXPECT(run_anywhere(&s, &random) == 0, "info is %ld", (long)s.info);
        system_free(&s);
    }
}

// Two bad pivots, of which the first counts. run_system expects one info of every rank.
TEST(solvers_agree_on_a_failed_pivot)
{
    random_t random = seeded(15);
    for (int trial = 0; trial < 18; trial++) {
        const dim_t n = 40, bad[2] = {random_int(&random, 0, (int)n - 1), n - 1};
        system_t s =
            random_system(&random, (system_spec_t){trial % 2 ? GETRF : POTRF, .m = n, .n = n});
        for (int b = 0; b < 2; b++) {
            for (dim_t i = 0; s.solver == GETRF && i < n; i++)
                *matrix_pair(&s.a, i, bad[b], 0) = (ddouble_t){0, 0};
            if (s.solver == POTRF)
                *matrix_pair(&s.a, bad[b], bad[b], 0) = (ddouble_t){trial % 3 ? -1 : NAN, 0};
        }
        EXPECT(run_anywhere(&s, &random) == bad[0] + 1, "info is %ld, and not %ld", (long)s.info,
               (long)bad[0] + 1);
        if (s.solver == GETRF) expect_right_solution(&s);
        system_free(&s);
    }
}

// The elements differ only in their low limbs, and the largest comes twice.
TEST(solvers_pivot_on_the_first_of_the_largest)
{
    random_t random = seeded(16);
    for (int trial = 0; trial < 10; trial++) {
        system_t s = random_system(&random, (system_spec_t){GETRF, .m = 30, .n = 3});
        const dim_t first = random_int(&random, 0, 20), second = first + random_int(&random, 1, 9);
        for (dim_t i = 0; i < s.a.m; i++) {
            const double sign = i % 3 ? 1 : -1,
                         low = i == first || i == second ? 40 : 20 - (double)i;
            *matrix_pair(&s.a, i, 0, 0) = (ddouble_t){sign * 3, sign * low * 0x1.1p-106};
        }
        run_anywhere(&s, &random);
        EXPECT(s.pivots[0] == first, "took row %ld, not %ld", (long)s.pivots[0], (long)first);
        expect_right_solution(&s);
        system_free(&s);
    }
}

// So ScaLAPACK's own pzlapiv and pzlaswp can apply them.
TEST(solvers_record_pivots_as_pdgetrf_does)
{
    const int m = 37, n = 31;
    system_t s = system_create((system_spec_t){GETRF, TYPE_DD, m, n, .seed = 17});
    layout_t layout = plain_layout(4);
    layout.along[0].before = 8;
    layout.along[0].source = grid.procs[0] - 1;
    layout.along[1].before = 4;
    dealt_t a = deal(&s.a, layout);
    double rounded[64 * 64];
    for (int e = 0; a.array && e < a.ld * a.count[1]; e++)
        rounded[e] = a.array[e].hi;
    int ours[64] = {0}, theirs[64] = {0}, info[2];
    pdgetrf_(&m, &n, rounded, &a.i, &a.j, a.descriptor, theirs, &info[0]);
    pddgetrf_(&m, &n, a.array, &a.i, &a.j, a.descriptor, ours, &info[1]);
    EXPECT(info[0] == 0 && info[1] == 0, "the infos are %d and %d", info[0], info[1]);
    for (int r = 0; r < a.count[0]; r++)
        if (a.index[0][r] >= 0 && a.index[0][r] < n)
            EXPECT(ours[r] == theirs[r], "row %d: %d, not %d", a.index[0][r], ours[r], theirs[r]);
    gather(&s.given_a, &a);
    system_free(&s);
}
