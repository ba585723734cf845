// Every solver's bounds, on every shape, layout and family of data.
#include "systems.h"

enum { TYPES = TYPE_COUNT - TYPE_DD };

static element_t type_of(int turn)
{
    return (element_t)(TYPE_DD + turn % TYPES);
}

static bool solves(system_spec_t spec, casc_engine_t engine)
{
    system_t s = system_create(spec);
    s.opts.engine = engine;
    if (engine == BLIS_CASC_ENGINE_AUTO)
        s.call = (call_t[]){CALL_PLAIN, CALL_EX, CALL_OPT}[spec.seed % 3];
    const bool solved = EXPECT_SOLVED(&s);
    system_free(&s);
    return solved;
}

TEST(solver_bounds_hold_on_the_smallest_shapes)
{
    random_t random = seeded(1);
    for (int turn = 0; turn < SOLVER_COUNT * TYPES * 16; turn++) {
        char letters[8];
        system_spec_t spec =
            random_system(&random, turn / TYPES % SOLVER_COUNT, type_of(turn), letters);
        spec.m = turn / (SOLVER_COUNT * TYPES) % 4;
        spec.n = turn / (SOLVER_COUNT * TYPES) / 4;
        spec.k = random_int(&random, 0, 3);
        solves(spec, BLIS_CASC_ENGINE_AUTO);
    }
}

// Square systems of the other families may be singular.
TEST(solver_bounds_hold_in_every_layout_and_family)
{
    static const char* const regular[] = {"uniform",  "gaussian", "unnormalised", "graded-lines",
                                          "dominant", "spread",   "banded",       "identity"};
    random_t random = seeded(2);
    for (int turn = 0; turn < SOLVER_COUNT * TYPES * 8; turn++) {
        char letters[8];
        system_spec_t spec =
            random_system(&random, turn / TYPES % SOLVER_COUNT, type_of(turn), letters);
        spec.m = random_int(&random, 1, 36);
        spec.n = random_int(&random, 1, 36);
        spec.k = random_int(&random, 1, spec.solver == ORMQR ? 36 : 6);
        const family_t* family = &families[random_int(&random, 0, family_count - 1)];
        const bool needs_rank = spec.solver == GETRS || spec.solver == GESV ||
                                spec.solver == GELS || spec.solver == GETRI;
        spec.family = needs_rank || family->extreme
                          ? regular[random_int(&random, 0, COUNT(regular) - 1)]
                          : family->name;
        EXPECT(solves(spec, BLIS_CASC_ENGINE_AUTO), "that was %s data", spec.family);
    }
}

// Beyond the blocks of the reductions and of Q, and the leaves of every recursion.
TEST(solver_bounds_hold_in_blocks_on_every_engine)
{
    random_t random = seeded(3);
    for (int turn = 0; turn < SOLVER_COUNT * TYPES; turn++) {
        char letters[8];
        system_spec_t spec = random_system(&random, turn / TYPES, type_of(turn), letters);
        spec.m = random_int(&random, 40, 130);
        spec.n = random_int(&random, 65, 90);
        spec.k = random_int(&random, 1, spec.solver == ORMQR ? 90 : 12);
        solves(spec, engines[(turn + turn / TYPES) % COUNT(engines)]);
    }
}

TEST(solver_bounds_hold_on_very_tall_and_very_wide_matrices)
{
    static const solver_t shaped[] = {GETRF, GEQRF, GELS, GELSS, GESVD};
    random_t random = seeded(4);
    for (int turn = 0; turn < COUNT(shaped) * TYPES * 2; turn++) {
        char letters[8];
        system_spec_t spec =
            random_system(&random, shaped[turn / TYPES / 2], type_of(turn), letters);
        spec.m = spec.n = spec.k = random_int(&random, 1, 5);
        *(turn / TYPES % 2 ? &spec.m : &spec.n) = random_int(&random, 260, 600);
        solves(spec, BLIS_CASC_ENGINE_AUTO);
    }
}

// The last exponent leaves room below for every word of the results, and for their errors.
TEST(solver_bounds_hold_near_overflow_and_underflow)
{
    random_t random = seeded(5);
    for (int turn = 0; turn < SOLVER_COUNT * TYPES * 4; turn++) {
        char letters[8];
        const element_type_t* type = &element_types[type_of(turn)];
        const int exps[] = {800, -700, type->range - 12, type->bits + 10 - type->range};
        system_spec_t spec =
            random_system(&random, turn / TYPES % SOLVER_COUNT, type_of(turn), letters);
        spec.m = random_int(&random, 2, 20);
        spec.n = spec.solver == GESV ? 41 : random_int(&random, 2, 20);
        spec.k = spec.solver == ORMQR ? 9 : 1;
        // An inverse lies at the other end, and an exponential has no large argument.
        int exp = exps[turn / (SOLVER_COUNT * TYPES)];
        if (spec.solver == GETRI || spec.solver == POTRI) exp = bli_min(exp, -exps[3] - 10);
        if (spec.solver == EXPM) exp = exp > 0 ? -exp / 8 : exp;
        system_t s = system_create(spec);
        matrix_scale_all(&s.a, exp);
        matrix_scale_all(&s.b, exp > 800 ? exp - 12 : exp);
        EXPECT(EXPECT_SOLVED(&s), "that was near 2^%d", exp);
        system_free(&s);
    }
}

// Reflectors keep each column's own accuracy, and scaling keeps a system's.
TEST(solver_bounds_hold_when_columns_span_the_range)
{
    static const solver_t by_columns[] = {GETRF, GESV, GEQRF, ORMQR, GELS, GESVD, GEES, GEEV};
    random_t random = seeded(6);
    for (int turn = 0; turn < COUNT(by_columns) * TYPES; turn++) {
        system_t s = system_create((system_spec_t){by_columns[turn / TYPES], type_of(turn), 14, 11,
                                                   2, .seed = (uint64_t)turn});
        const int reach = element_types[s.a.type].range * 3 / 4;
        const matrix_t* x = s.solver == ORMQR ? &s.b : &s.a;
        for (dim_t j = 0; j < x->n; j++) {
            const int exp = j < 2 ? (j ? reach : -reach) : random_int(&random, -reach, reach);
            for (dim_t i = 0; i < x->m; i++)
                matrix_scale(x, i, j, exp);
        }
        EXPECT_SOLVED(&s);
        system_free(&s);
    }
}

TEST(solver_bounds_follow_the_bits_that_are_asked_for)
{
    for (int turn = 0; turn < SOLVER_COUNT; turn++) {
        system_t s = system_create((system_spec_t){turn, type_of(turn), 75, 70, 2, .seed = 1});
        s.opts.bits = 40 + 5 * turn;
        s.opts.engine =
            (turn + turn / TYPES) % 2 ? BLIS_CASC_ENGINE_INT8 : BLIS_CASC_ENGINE_CASCADE;
        EXPECT_SOLVED(&s);
        system_free(&s);
    }
}
