// The int8 engine's moduli and kernels, and the whole engine at its limits.
#include "unit.h"
#include "casc_moduli.h"
#include "casc_multiply.h"
#include "casc_int8.h"

TEST(residue_moduli_are_coprime_and_within_the_kernels_limits)
{
    EXPECT(casc_moduli_count(1, 232) == 31 && casc_moduli_count(2, 232) == 18,
           "FP64x2 takes 31 bytes or 18 words");
    for (int bytes = 1; bytes <= 2; bytes++) {
        casc_moduli_t moduli;
        casc_moduli_init(&moduli, bytes, casc_moduli_count(bytes, 250));
        double total = 0;
        for (int i = 0; i < moduli.count; i++) {
            const int p = moduli.modulus[i].p, half = p / 2;
            total += half;
            for (int j = 0; j < i; j++)
                EXPECT(casc_gcd((uint64_t)p, (uint64_t)moduli.modulus[j].p) == 1,
                       "%d is not coprime", p);
            const double folded =
                32768.0 * (65536 % p + 1 + CASC_MAX_GROUPS / (double)CASC_FOLD_PERIOD);
            const double sum = bytes == 1 ? 4.0 * CASC_MAX_GROUPS * (p - 1) * half
                                          : 2.0 * CASC_FOLD_PERIOD * half * half + folded;
            EXPECT(sum < 0x1p31, "sums modulo %d overflow", p);
        }
        EXPECT(total < 0x1p17 && moduli.digits <= CASC_MAX_DIGITS, "reconstruction is not exact");
    }
}

static void put(char* to, dim_t index, int bytes, int value)
{
    memcpy(to + index * bytes, &value, (size_t)bytes);
}

static int get(const char* from, dim_t index, int bytes, bool is_signed)
{
    int value = 0;
    memcpy(&value, from + index * bytes, (size_t)bytes);
    return is_signed && value >> (8 * bytes - 1) ? value - (1 << 8 * bytes) : value;
}

// The ends of the range of a residue.
static int lowest(int p, bool is_signed)
{
    return is_signed ? -(p / 2) : 0;
}

static int highest(int p, bool is_signed)
{
    return !is_signed ? p - 1 : p == 256 ? 127 : p / 2;
}

static bool is_residue(int value, int64_t of, int p, bool is_signed)
{
    return (of - value) % p == 0 && value >= lowest(p, is_signed) && value <= highest(p, is_signed);
}

TEST(residue_kernel_takes_the_largest_residues_at_the_largest_depth)
{
    const casc_residue_format_t f = casc_kernels()->residues;
    const dim_t group = 4 / f.bytes, depth = group * CASC_MAX_GROUPS;
    char *a = must_allocate((size_t)(f.mr * depth * f.bytes)),
         *b = must_allocate((size_t)(f.nr * depth * f.bytes)), c[1024];
    casc_moduli_t moduli;
    casc_moduli_init(&moduli, f.bytes, casc_moduli_count(f.bytes, 250));
    for (int m = 0; m < moduli.count; m += m < 3 || m > moduli.count - 6 ? 1 : 4) {
        const int p = moduli.modulus[m].p;
        // Line l is constant, at or next to one end of the range.
        int in_a[CASC_MAX_WIDTH], in_b[CASC_MAX_WIDTH];
        for (int l = 0; l < CASC_MAX_WIDTH; l++) {
            in_a[l] = l % 2 ? lowest(p, f.bytes == 2) + l / 2 : highest(p, f.bytes == 2) - l / 2;
            in_b[l] = l % 2 ? lowest(p, true) + l / 2 : highest(p, true) - l / 2;
        }
        for (dim_t e = 0; e < f.mr * depth; e++)
            put(a, e, f.bytes, in_a[e / group % f.mr]);
        for (dim_t e = 0; e < f.nr * depth; e++)
            put(b, e, f.bytes, in_b[e / group % f.nr]);
        casc_kernels()->residue_multiply(
            &(casc_residue_multiply_t){{a, 0}, b, b, c, 1, CASC_MAX_GROUPS, p});
        for (int e = 0; e < f.mr * f.nr; e++)
            EXPECT(is_residue(get(c, e, f.bytes, true),
                              (int64_t)in_a[e % f.mr] * in_b[e / f.mr] * depth, p, true),
                   "entry %d modulo %d", e, p);
    }
    free(a);
    free(b);
}

TEST(residue_sums_stay_in_range)
{
    enum { SIZE = 256 };
    const int bytes = casc_kernels()->residues.bytes;
    casc_moduli_t moduli;
    casc_moduli_init(&moduli, bytes, 8);
    char x[2 * SIZE], y[2 * SIZE], sum[2 * SIZE];
    for (int form = 0; form < 4 * moduli.count; form++) {
        const bool subtract = form & 1, is_a = form & 2, is_signed = bytes == 2 || !is_a;
        const int p = moduli.modulus[form / 4].p, low = lowest(p, is_signed),
                  span = highest(p, is_signed) - low;
        for (int first = 0; first < SIZE; first++) {
            for (int e = 0; e < SIZE; e++) {
                put(x, e, bytes, low + span * first / (SIZE - 1));
                put(y, e, bytes, low + span * e / (SIZE - 1));
            }
            casc_kernels()->residue_add(&(casc_residue_add_t){
                {sum, 0}, {x, 0}, {y, 0}, 1, (dim_t)SIZE * bytes, p, subtract, is_a});
            for (int e = 0; e < SIZE; e++)
                EXPECT(is_residue(get(sum, e, bytes, is_signed),
                                  get(x, e, bytes, is_signed) +
                                      (subtract ? -1 : 1) * get(y, e, bytes, is_signed),
                                  p, is_signed),
                       "form %d modulo %d", form % 4, p);
        }
    }
}

// The worst case follows a tie in the cut at 2^50, which leaves the largest remainder.
TEST(residue_rounding_stays_within_its_bound)
{
    enum { SIZE = 32 };
    double words[2][SIZE], pieces[CASC_MAX_PIECES * SIZE];
    const double exps[SIZE] = {0};
    for (int e = 0; e < SIZE; e++) {
        words[0][e] = 0x1p60 + 0x1p49;
        words[1][e] = e / 16.0 + 0x1p-4 - 0x1p-40;
    }
    casc_kernels()->cut(
        &(casc_panel_t){
            .type = CASC_FP64X2, .width = SIZE, .depth = 1, .word = {words[0], words[1]}},
        exps, 2, pieces);
    const casc_plan_t only_a = {.exact = {false, true}};
    for (int e = 0; e < SIZE; e++) {
        const double error = ((pieces[SIZE + e] * 0x1p50 - words[0][e]) + pieces[e]) - words[1][e];
        EXPECT(fabs(error) * CASC_NORM_ALLOWANCE <= casc_int8_error(&only_a, 1),
               "element %d is off by %g", e, error);
    }
}

TEST(residue_strassen_equals_the_plain_product)
{
    enum { LEVELS = 3 };
    const casc_residue_format_t* f = &casc_kernels()->residues;
    const casc_tiles_t size = {1 << LEVELS, 3 << LEVELS, 4 << LEVELS};
    const casc_output_t dense = {.uplo = BLIS_DENSE};
    casc_runs_t m[4];
    for (int r = 0; r < 4; r++) {
        const casc_role_t role = r < 2 ? (casc_role_t)r : CASC_MATRIX_C;
        m[r].stride = casc_run_bytes(f, role, size);
        m[r].at = must_allocate((size_t)(m[r].stride * casc_run_count(role, size)));
    }
    char* scratch = must_allocate(casc_strassen_scratch(f, size, LEVELS));
    random_t random = {1};
    for (int p = f->bytes == 1 ? 255 : 7999; p <= (f->bytes == 1 ? 256 : 8000); p++) {
        for (int r = 0; r < 2; r++)
            for (dim_t e = 0; e < m[r].stride * casc_run_count((casc_role_t)r, size) / f->bytes;
                 e++)
                put(m[r].at, e, f->bytes,
                    random_int(&random, lowest(p, r || f->bytes == 2),
                               highest(p, r || f->bytes == 2)));
        for (int r = 2; r < 4; r++)
            casc_ring_multiply(&(casc_ring_t){casc_kernels(), p, &dense},
                               (casc_residue_product_t){m[r], m[0], m[1], size, 0, 0,
                                                        r == 2 ? 0 : LEVELS, scratch});
        for (dim_t e = 0; e < m[2].stride * size.columns / f->bytes; e++)
            EXPECT(is_residue(get(m[3].at, e, f->bytes, true), get(m[2].at, e, f->bytes, true), p,
                              true),
                   "entry %ld modulo %d", (long)e, p);
    }
    for (int r = 0; r < 4; r++)
        free(m[r].at);
    free(scratch);
}

TEST(residue_every_instruction_set_gives_the_portable_bits)
{
    static const char* const names[] = {"uniform", "cancelling", "graded-lines"};
    for (int f = 0; f < COUNT(names); f++) {
        problem_t p =
            problem_create((spec_t){OP_DDGEMM, 45, 37, 150, .family = names[f], .seed = 3});
        p.opts.engine = BLIS_CASC_ENGINE_INT8;
        EXPECT_RIGHT(&p);
        matrix_t portable = matrix_clone(&p.before);
        casc_call_t call = {.kernels = &casc_kernels_portable,
                            .engine = BLIS_CASC_ENGINE_INT8,
                            .repair = true,
                            .workspace_max = 1 << 28,
                            .threads = 1};
        casc_multiply(&call, &(casc_product_t){p.m,
                                               p.n,
                                               p.k,
                                               {.source = {p.a.at, 16, 16 * p.a.cs},
                                                .type = CASC_FP64X2,
                                                .structure = BLIS_GENERAL},
                                               {.source = {p.b.at, 16 * p.b.cs, 16},
                                                .type = CASC_FP64X2,
                                                .structure = BLIS_GENERAL},
                                               {.c = {.base = portable.at,
                                                      .rs = 16,
                                                      .cs = 16 * portable.cs,
                                                      .type = CASC_FP64X2,
                                                      .uplo = BLIS_DENSE},
                                                .alpha = casc_scalar(&p.alpha, CASC_FP64X2, false),
                                                .beta = casc_scalar(&p.beta, CASC_FP64X2, false)},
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
    EXPECT(p.report.parts <= casc_moduli_count(casc_kernels()->residues.bytes, 2 * 59),
           "%d moduli for 53 bits", p.report.parts);
    problem_free(&p);
}
