// The int8 engine as a whole, at its limits.
#include "unit.h"
#include "casc_moduli.h"
#include "casc_multiply.h"

TEST(residue_every_instruction_set_gives_the_portable_bits)
{
    static const char* const names[] = {"uniform", "cancelling", "graded-lines", "heavy-tailed",
                                        "spread"};
    casc_kernels_t plain_c = casc_kernels_portable();
    const casc_type_t* dd = casc_type_of(BLIS_CASC_DD);
    plain_c.residues = &casc_residues_portable;
    for (int f = 0; f < COUNT(names); f++) {
        problem_t p =
            problem_create((spec_t){OP_DDGEMM, 101, 93, 150, .family = names[f], .seed = 3});
        p.opts.engine = BLIS_CASC_ENGINE_INT8;
        EXPECT_RIGHT(&p);
        matrix_t portable = matrix_clone(&p.before);
        casc_call_t call = {.kernels = &plain_c,
                            .engine = BLIS_CASC_ENGINE_INT8,
                            .repair = true,
                            .workspace_max = 1 << 28,
                            .threads = 1};
        casc_multiply(&call, &(casc_product_t){p.m,
                                               p.n,
                                               p.k,
                                               {.source = {p.a.at, 16, 16 * p.a.cs},
                                                .type = dd,
                                                .structure = BLIS_GENERAL},
                                               {.source = {p.b.at, 16 * p.b.cs, 16},
                                                .type = dd,
                                                .structure = BLIS_GENERAL},
                                               {.c = {.base = portable.at,
                                                      .rs = 16,
                                                      .cs = 16 * portable.cs,
                                                      .type = dd,
                                                      .uplo = BLIS_DENSE},
                                                .alpha = casc_scalar(&p.alpha, dd, false),
                                                .beta = casc_scalar(&p.beta, dd, false)},
                                               false,
                                               false});
        EXPECT(matrix_same_bits(&portable, &p.c), "%s data differs", names[f]);
        matrix_free(&portable);
        problem_free(&p);
    }
}

// Equal rows and columns make each entry the product of the norms, the largest that can occur.
TEST(residue_engine_reaches_the_largest_product)
{
    for (int step = 0; step < 40; step++) {
        problem_t p =
            problem_create((spec_t){step % 2 ? OP_QGEMM : OP_DDGEMM, 2, 2, 256, .seed = 1});
        for (dim_t e = 0; e < 2 * p.k; e++) {
            const double value = 1.04 + 0.0005 * (step >> 1); // across the allowance on norms
            matrix_set(&p.a, e % 2, e / 2, 0, (ddouble_t){e % 2 ? -value : value, 0x1p-60}, 0);
            matrix_set(&p.b, e / 2, e % 2, 0, (ddouble_t){value, 0x1p-61}, 0);
        }
        p.opts.engine = BLIS_CASC_ENGINE_INT8;
        EXPECT_RIGHT(&p);
        problem_free(&p);
    }
}

TEST(deep_products_lose_nothing_on_the_int8_engine)
{
    problem_t p =
        problem_create((spec_t){OP_DDGEMM, 2, 3, 300000, .family = "positive", .seed = 1});
    problem_set_scalars(&p, 1, 0);
    p.opts.engine = BLIS_CASC_ENGINE_INT8;
    problem_run(&p);
    // The inputs' rounding is 2^-115 of the result here, and the result's own at most 2^-105.
    const verdict_t v = oracle_judge(&p, 1e7);
    EXPECT(p.report.engine == BLIS_CASC_ENGINE_INT8 && p.report.repaired == 0,
           "the engine did not do it");
    EXPECT(v.relative <= 0x1.01p-105, "the relative error is %a", v.relative);
    problem_free(&p);
}

// FP64 operands become integers exactly, so the one rounding is relative to each result.
TEST(residue_engine_rounds_fp64_products_once)
{
    problem_t p =
        problem_create((spec_t){OP_DDGEMM_D_D, 20, 21, 300, .family = "cancelling", .seed = 1});
    problem_set_scalars(&p, 1, 0);
    p.opts.engine = BLIS_CASC_ENGINE_INT8;
    problem_run(&p);
    EXPECT(oracle_judge(&p, 1e6).relative <= 0x1p-105, "a result is not the rounded exact one");
    EXPECT(p.report.parts <=
               casc_moduli_count(casc_residue_kernels(casc_kernels())->format.bytes, 2 * 59),
           "%d moduli for 53 bits", p.report.parts);
    problem_free(&p);
}
