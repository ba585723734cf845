// trsm at any precision, where the engine keeps the residues of what is solved.
#include "mpfr_case.h"

static casc_report_t solve_in_stairs(mpfr_spec_t spec, void (*change)(const mpfr_case_t*))
{
    mpfr_case_t x;
    mpfr_case_init(&x, spec);
    if (change) change(&x);
    x.opts.engine = BLIS_CASC_ENGINE_INT8;
    expect_mpfr_right(&x);
    mpfr_case_clear(&x);
    return x.report;
}

static void make_identity(const mpfr_case_t* x)
{
    for (dim_t e = 0; e < x->c.m * x->c.n; e++)
        mpfr_set_ui(grid_at(&x->before, e % x->c.m, e / x->c.m), e % x->c.m == e / x->c.m,
                    MPFR_RNDN);
}

// Its column of X leaps where no other does.
static void make_outlier(const mpfr_case_t* x)
{
    mpfr_mul_2si(grid_at(&x->before, 20, 2), grid_at(&x->before, 20, 2), 500, MPFR_RNDN);
}

static void make_longer(const mpfr_case_t* x)
{
    mpfr_prec_round(grid_at(&x->before, 20, 2), 300, MPFR_RNDN);
}

TEST(mpfr_trsm_keeps_its_residues_while_they_prove_most_entries)
{
    random_t random = seeded(153);
    for (int turn = 0; turn < 2 * family_count; turn++)
        solve_in_stairs((mpfr_spec_t){FORM_TRSM,
                                      random_int(&random, 17, 44),
                                      random_int(&random, 1, 36),
                                      0,
                                      families[turn / 2].name,
                                      {90, 90, 90},
                                      turn % 2 * 30,
                                      random_bits(&random)},
                        NULL);
    for (uint64_t seed = 0; seed < 4; seed++) {
        const mpfr_spec_t spec = cube(FORM_TRSM, 41, "uniform", 128, seed);
        const casc_report_t plain = solve_in_stairs(spec, NULL);
        EXPECT(plain.parts == 23 && plain.repaired == 0, "%d moduli, and %ld repairs", plain.parts,
               (long)plain.repaired);
        EXPECT(solve_in_stairs(spec, make_identity).repaired < 41, "an inverse needs repairs");
        EXPECT(solve_in_stairs(spec, make_longer).repaired == 1, "a long entry went unnoticed");
        solve_in_stairs(spec, make_outlier);
    }
    solve_in_stairs((mpfr_spec_t){FORM_TRSM, 330, 3, 0, "uniform", {64, 64, 64}, 0, 1}, NULL);
    solve_in_stairs((mpfr_spec_t){FORM_TRSM, 18, 330, 0, "uniform", {64, 64, 64}, 0, 2}, NULL);
}
