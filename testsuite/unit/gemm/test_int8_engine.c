// The int8 engine as a whole, at its limits.
#include "unit.h"
#include "casc_kernels.h"
#include "casc_under.h"
#include "casc_moduli.h"
#include "casc_multiply.h"
#include "casc_read_scalar.h"

// The cost model is steered by a table's costs.
typedef struct {
    bool strassen; // its sums are free
    size_t cap;    // or zero
} forcing_t;

// A gemm, syrk or herk of matrices by columns, none of them transposed.
static casc_product_t product_of(const problem_t* p, const matrix_t* result)
{
    const bool hermitian = p->op == OP_ZZHERK, mirrors = hermitian || p->op == OP_DDSYRK;
    casc_mat_t views[3];
    problem_views(p, views);
    views[2].at = result->at;
    const casc_matrix_t a = casc_matrix_under(views[0]);
    casc_matrix_t c = casc_triangle(casc_matrix_under(views[2]), mirrors ? p->uplo : BLIS_DENSE);
    c.hermitian = hermitian;
    static double copies[2][2 * CASC_MAX_LIMBS];
    const casc_type_t* type = hermitian ? c.type->real : c.type;
    casc_product_t product;
    casc_set_product_of(&product, c, casc_read_scalar(copies[0], (const char*)&p->alpha, type), a,
                        mirrors ? casc_conjugated(casc_transposed(a), hermitian)
                                : casc_matrix_under(views[1]),
                        casc_read_scalar(copies[1], (const char*)&p->beta, type));
    product.b_mirrors_a = mirrors;
    return product;
}

// Does a problem again on the int8 engine, with one table for residues where that reaches. Returns
// the number of moduli.
static int expect_same_bits(const problem_t* p, casc_kernels_t kernels,
                            const casc_residue_kernels_t* given, forcing_t forcing)
{
    casc_residue_kernels_t table = *given, costly = casc_residues_portable_halves;
    costly.costs.product = 1e9;
    if (forcing.strassen) table.costs.sum = table.costs.lane = 0;
    kernels.residues[0] = table.format.bytes == 1 ? &table : NULL;
    kernels.residues[1] = table.format.bytes == 2 ? &table : &costly;
    matrix_t c = matrix_clone(&p->before);
    casc_call_t call = {.kernels = &kernels,
                        .engine = BLIS_CASC_ENGINE_INT8,
                        .repair = true,
                        .workspace_max = forcing.cap ? forcing.cap : 1 << 28,
                        .threads = 1};
    casc_product_t product = product_of(p, &c);
    product.a.x.call = &call;
    casc_multiply(&call, &product);
    EXPECT(call.report.engine == BLIS_CASC_ENGINE_INT8 && matrix_same_bits(&c, &p->c),
           "%d moduli give other bits in %s", call.report.parts, operations[p->op].name);
    matrix_free(&c);
    return call.report.parts;
}

// Returns the number of two-byte moduli.
static int expect_same_bits_from_every_table(const problem_t* p)
{
    for (int t = 0; residue_tables()[t]; t++)
        expect_same_bits(p, *casc_kernels(), residue_tables()[t], (forcing_t){0});
    expect_same_bits(p, casc_kernels_portable(), &casc_residues_portable, (forcing_t){0});
    return expect_same_bits(p, casc_kernels_portable(), &casc_residues_portable_halves,
                            (forcing_t){0});
}

TEST(residue_every_instruction_set_gives_the_portable_bits)
{
    static const char* const names[] = {"uniform", "cancelling", "graded-lines", "heavy-tailed",
                                        "spread"};
    for (int f = 0; f < COUNT(names); f++) {
        problem_t p =
            problem_create((spec_t){OP_DDGEMM, 69, 61, 150, .family = names[f], .seed = 3});
        p.opts.engine = BLIS_CASC_ENGINE_INT8;
        EXPECT_RIGHT(&p);
        expect_same_bits_from_every_table(&p);
        problem_free(&p);
    }
}

// The cost model may leave a table to sizes that no other test has.
TEST(residue_every_table_mirrors_and_accumulates)
{
    static const spec_t specs[] = {{OP_DDSYRK, 75, 75, 90, .parameters = "ln", .seed = 1},
                                   {OP_DDSYRK, 13, 13, 600, .parameters = "un", .seed = 1},
                                   {OP_DDGEMM, 9, 14, CASC_MAX_GROUPS + 50, .seed = 1},
                                   {OP_ZZGEMM, 9, 14, CASC_MAX_GROUPS + 50, .seed = 1},
                                   {OP_ZZHERK, 45, 45, 70, .parameters = "ln", .seed = 1}};
    for (int s = 0; s < COUNT(specs); s++) {
        problem_t p = problem_create(specs[s]);
        p.opts.engine = BLIS_CASC_ENGINE_INT8;
        EXPECT_RIGHT(&p);
        expect_same_bits_from_every_table(&p);
        problem_free(&p);
    }
}

// Under the cap k takes several blocks, so that Strassen's products are also added to C.
TEST(residue_every_table_serves_every_type_under_strassen_and_the_cap)
{
    static const op_t ops[] = {OP_DDGEMM, OP_QGEMM,  OP_TDGEMM, OP_QDGEMM,
                               OP_ZZGEMM, OP_DDSYRK, OP_ZZHERK};
    for (int o = 0; o < COUNT(ops); o++) {
        problem_t p = problem_create((spec_t){ops[o], 127, 127, 1000, .seed = 1});
        p.opts.engine = BLIS_CASC_ENGINE_INT8;
        EXPECT_RIGHT(&p);
        for (int t = 0; residue_tables()[t]; t++)
            for (size_t cap = 0; cap <= 1; cap++)
                expect_same_bits(&p, *casc_kernels(), residue_tables()[t],
                                 (forcing_t){true, cap * p.report.workspace * 2 / 3});
        problem_free(&p);
    }
}

// Each line has a large element that meets only zeros, so the integers need that many more bits.
TEST(residue_widening_reaches_the_longest_integers)
{
    int most = 0;
    for (int drop = 40; drop <= 175; drop += 5) {
        problem_t p =
            problem_create((spec_t){OP_QGEMM, 34, 18, 40, .family = "positive", .seed = 1});
        problem_set_scalars(&p, 1, 0);
        const ddouble_t large = {ldexp(1, drop), 0}, zero = {0, 0};
        // The first row and column meet those elements, so that balancing cannot drop them.
        for (dim_t s = 0; s < 2; s++) {
            for (dim_t i = 0; i < p.m; i++)
                matrix_set(&p.a, i, s, 0, s == 0 || i == 0 ? large : zero, 0);
            for (dim_t j = 0; j < p.n; j++)
                matrix_set(&p.b, s, j, 0, s == 1 || j == 0 ? large : zero, 0);
        }
        p.opts.engine = BLIS_CASC_ENGINE_INT8;
        EXPECT_RIGHT(&p);
        most = (int)casc_max(most, expect_same_bits_from_every_table(&p));
        problem_free(&p);
    }
    EXPECT(most > casc_moduli_count(CASC_HALVES, casc_moduli_reach(2) - 2 * CASC_WORD_BITS),
           "only %d moduli were used", most);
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
               casc_moduli_count(casc_residue_kernels(casc_kernels(), 1) ? CASC_BYTES : CASC_HALVES,
                                 2 * 59),
           "%d moduli for 53 bits", p.report.parts);
    problem_free(&p);
}
