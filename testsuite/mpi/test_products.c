// pddgemm, pddsyrk and pddtrsm against the bounds of the calls on one machine.
#include "runs.h"

#include <fenv.h>

static const op_t ops[] = {OP_DDGEMM, OP_DDSYRK, OP_DDTRSM};

static problem_t random_problem(random_t* random, spec_t spec)
{
    char letters[8] = "";
    for (int i = 0; operations[spec.op].parameters[i]; i++) {
        const char* choices = parameter_choices(OP_ZZGEMM, operations[spec.op].parameters[i]);
        letters[i] = choices[random_int(random, 0, (int)strlen(choices) - 1)];
    }
    spec.parameters = letters;
    spec.seed = random_bits(random) >> 40;
    return problem_create(spec);
}

static dim_t random_length(random_t* random)
{
    return random_int(random, 1, random_int(random, 0, 2) ? 60 : 5);
}

static spec_t random_shape(random_t* random, op_t op)
{
    spec_t spec = {.op = op, .m = random_length(random)};
    spec.n = random_length(random);
    spec.k = random_length(random);
    return spec;
}

static void run_and_free(problem_t* p, setup_t setup)
{
    EXPECT(run_problem(p, setup) == 0, "p%s was refused", operations[p->op].name);
    expect_right_product(p);
    problem_free(p);
}

static void run_anywhere(problem_t* p, random_t* random)
{
    set_depth(8 << random_int(random, 0, 3));
    run_and_free(p, random_setup(random, true));
}

TEST(products_in_every_layout)
{
    random_t random = seeded(1);
    for (int trial = 0; trial < 150; trial++) {
        problem_t p = random_problem(&random, random_shape(&random, ops[trial % COUNT(ops)]));
        run_anywhere(&p, &random);
    }
}

TEST(products_of_every_family)
{
    random_t random = seeded(2);
    for (int trial = 0; trial < family_count * COUNT(ops); trial++) {
        const family_t* family = &families[trial / COUNT(ops)];
        spec_t spec = random_shape(&random, ops[trial % COUNT(ops)]);
        spec.family = family->name;
        if (family->extreme && is_solve(spec.op)) continue;
        problem_t p = random_problem(&random, spec);
        run_anywhere(&p, &random);
    }
}

// These leave A or B where it is, and add up partial sums.
TEST(products_that_are_thin)
{
    random_t random = seeded(3);
    for (int trial = 0; trial < 40; trial++) {
        spec_t spec = {ops[trial % 4 == 3], random_int(&random, 1, 4), .k = 100 + 9 * trial};
        spec.n = random_int(&random, 1, 4);
        if (trial % 4 < 2) *(trial % 4 ? &spec.m : &spec.n) = 50;
        problem_t p = random_problem(&random, spec);
        run_anywhere(&p, &random);
    }
}

// With the default depth, and local products that the engines for large ones take.
TEST(products_that_are_large)
{
    random_t random = seeded(4);
    for (int o = 0; o < COUNT(ops); o++) {
        problem_t p = random_problem(&random, (spec_t){ops[o], 290, 270, .k = 1100});
        run_and_free(&p, plain_setup(32));
    }
}

static void poison(const matrix_t* x)
{
    memset(x->storage, 0xff, x->bytes);
}

TEST(products_with_zero_scalars_or_dimensions)
{
    random_t random = seeded(5);
    for (int trial = 0; trial < 5 * COUNT(ops); trial++) {
        const int zero = trial / COUNT(ops);
        spec_t spec = {ops[trial % COUNT(ops)], zero == 0 ? 0 : 23, zero == 1 ? 0 : 17,
                       .k = zero == 2 ? 0 : 29};
        problem_t p = random_problem(&random, spec);
        if (zero == 3) p.alpha.dd = (ddouble_t){0, 0}, poison(&p.a);
        if (zero == 4 && !is_solve(p.op)) p.beta.dd = (ddouble_t){0, 0}, poison(&p.before);
        run_anywhere(&p, &random);
    }
}

TEST(products_with_inf_and_nan)
{
    static const double specials[] = {INFINITY, -INFINITY, NAN};
    random_t random = seeded(6);
    for (int trial = 0; trial < 24; trial++) {
        const dim_t n = trial % 4 < 2 ? 30 : 2;
        problem_t p = random_problem(&random, (spec_t){ops[trial % 2], 30, n, .k = 40});
        for (int e = 0; e < 3; e++) {
            const int i = random_int(&random, 0, (int)p.a.m - 1);
            *matrix_pair(&p.a, i, random_int(&random, 0, (int)p.a.n - 1), 0) =
                (ddouble_t){specials[e], 0};
        }
        run_anywhere(&p, &random);
    }
}

// Each row of A is 20 times 2^1022, then 20 times -2^1022, then 2^1000; B is ones.
TEST(products_whose_partial_sums_overflow)
{
    random_t random = seeded(7);
    for (int trial = 0; trial < 8; trial++) {
        problem_t p = problem_create((spec_t){OP_DDGEMM, 25, trial % 2 ? 1 : 19, .k = 41});
        for (dim_t step = 0; step < p.k; step++) {
            const double value = step < 20 ? 0x1p1022 : step < 40 ? -0x1p1022 : 0x1p1000;
            for (dim_t i = 0; i < p.m; i++)
                *matrix_pair(&p.a, i, step, 0) = (ddouble_t){value, 0};
            for (dim_t j = 0; j < p.n; j++)
                *matrix_pair(&p.b, step, j, 0) = (ddouble_t){1, 0};
        }
        problem_set_scalars(&p, trial < 6 ? 1 : INFINITY, 0);
        set_depth(8);
        run_problem(&p, random_setup(&random, true));
        for (dim_t e = 0; e < p.m * p.n; e++) {
            const double hi = matrix_pair(&p.c, e % p.m, e / p.m, 0)->hi;
            EXPECT(hi == p.alpha.dd.hi * 0x1p1000, "entry %ld is %g", (long)e, hi);
        }
        problem_free(&p);
    }
}

static void round_upwards(void)
{
    fesetround(FE_UPWARD);
}

static void round_to_nearest(void)
{
    EXPECT(fegetround() == FE_UPWARD, "the rounding mode was changed");
    fesetround(FE_TONEAREST);
}

TEST(products_have_the_same_bits_in_any_rounding_mode)
{
    random_t random = seeded(8);
    set_depth(16);
    for (int trial = 0; trial < 2 * COUNT(ops); trial++) {
        problem_t p = random_problem(&random, random_shape(&random, ops[trial % COUNT(ops)]));
        setup_t setup = random_setup(&random, true);
        run_problem(&p, setup);
        matrix_t first = matrix_clone(&p.c);
        setup.before = round_upwards;
        setup.after = round_to_nearest;
        run_problem(&p, setup);
        EXPECT(matrix_same_bits(&first, &p.c), "p%s differs", operations[p.op].name);
        matrix_free(&first);
        problem_free(&p);
    }
}
