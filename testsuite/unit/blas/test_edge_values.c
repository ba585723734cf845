// The contract's edge values in every call, and in gemm with every mix of real types.
#include "unit.h"

// Calls `check` on problems of every operation on every engine, and of every mix on one.
static void each_problem(void (*check)(problem_t*, random_t*), int repeats)
{
    random_t random = seeded(7);
    for (int turn = 0; turn < OP_COUNT * COUNT(engines) * repeats; turn++) {
        char letters[12];
        spec_t spec = random_spec(&random, turn % OP_COUNT, 30, letters);
        if (random_int(&random, 0, 4) == 0) spec.k += 256;
        problem_t p = problem_create(spec);
        p.opts.engine = engines[turn / OP_COUNT % COUNT(engines)];
        check(&p, &random);
        problem_free(&p);
    }
    for (int turn = 0; turn < MIXED_COUNT * repeats; turn++) {
        problem_t p = random_mixed_problem(&random, turn % MIXED_COUNT, "uniform");
        p.opts.engine = engines[turn % COUNT(engines)];
        check(&p, &random);
        problem_free(&p);
    }
}

static void check_beta_zero(problem_t* p, random_t* random)
{
    if (operations[p->op].beta == SCALAR_ONE || is_in_place(p->op)) return;
    problem_set_scalars(p, random_signed(random), 0);
    memset(p->before.storage, 0xff, p->before.bytes);
    EXPECT_RIGHT(p);
}

TEST(edge_beta_zero_does_not_read_c)
{
    each_problem(check_beta_zero, 1);
}

static void check_alpha_zero(problem_t* p, random_t* random)
{
    if (!is_argument(operations[p->op].alpha)) return;
    problem_set_scalars(p, 0, random_int(random, 0, 1) ? 1 : -3);
    if (element_types[p->c.type].limbs > 1) p->alpha.dd = (ddouble_t){2, -2};
    family_fill(family_named("unnormalised"), &p->before, false, 1, 0);
    if (is_in_place(p->op)) memset(p->before.storage, 0xff, p->before.bytes);
    p->a.at = p->b.at = NULL;
    EXPECT_RIGHT(p);
}

TEST(edge_alpha_zero_reads_neither_a_nor_b)
{
    each_problem(check_alpha_zero, 1);
}

TEST(edge_empty_dimensions)
{
    for (op_t op = 0; op < OP_COUNT; op++) {
        const char* dims = operations[op].dims;
        for (int d = 0; dims[d]; d++) {
            problem_t p =
                problem_create((spec_t){op, dims[d] == 'm' ? 0 : 5, dims[d] == 'n' ? 0 : 6,
                                        dims[d] == 'k' ? 0 : 7, .seed = 1});
            problem_set_scalars(&p, INFINITY, 2);
            p.a.at = p.b.at = NULL;
            if (p.c.m > 0 && p.c.n > 0) {
                EXPECT_RIGHT(&p);
            } else {
                p.c.at = NULL;
                EXPECT(problem_call(&p, CALL_PLAIN) == BLIS_SUCCESS, "%s with %c = 0",
                       operations[op].name, dims[d]);
            }
            problem_free(&p);
        }
    }
}

// An Inf or a NaN counts in whichever word of an element it stands.
static void plant(const matrix_t* x, random_t* random)
{
    static const double values[] = {INFINITY, -INFINITY, NAN, 0};
    const int words = element_types[x->type].limbs;
    for (int turn = 0; x->storage && turn < 2; turn++) {
        const dim_t i = random_int(random, 0, (int)x->m - 1);
        const dim_t j = random_int(random, 0, (int)x->n - 1);
        const int part = random_int(random, 0, is_complex_type(x->type));
        const double value = values[random_int(random, 0, 3)];
        if (words > 1 && value != 0 && random_int(random, 0, 1))
            matrix_limbs(x, i, j, part)[random_int(random, 0, words - 1)] = value;
        else
            matrix_set(x, i, j, part, (ddouble_t){value, 0}, 0);
    }
}

// The oracle follows IEEE arithmetic, and holds every other entry to the bound.
static void check_non_finite(problem_t* p, random_t* random)
{
    if (is_solve(p->op)) return;
    plant(&p->a, random);
    plant(&p->b, random);
    plant(&p->before, random);
    EXPECT_RIGHT(p);
}

TEST(edge_inf_and_nan_reach_only_what_depends_on_them)
{
    each_problem(check_non_finite, 3);
}

// The first three keep a solution in range, or let it underflow.
static void set_extreme(const problem_t* p, scalar_t* scalar, random_t* random)
{
    const int range = element_types[p->c.type].range;
    const sample_t values[] = {{-1, range - 100},
                               {1, 22 - range},
                               {1, -range - 52},
                               {2 - 0x1p-52, range + 1},
                               {INFINITY, 0},
                               {NAN, 0},
                               {1, 0}};
    const sample_t s = values[random_int(random, 0, is_solve(p->op) ? 2 : COUNT(values) - 1)];
    const matrix_t x = problem_scalar(p, scalar);
    matrix_set(&x, 0, 0, 0, (ddouble_t){s.value, 0}, s.exp);
}

static void check_extreme_scalars(problem_t* p, random_t* random)
{
    if (!is_argument(operations[p->op].alpha)) return;
    problem_set_scalars(p, 0, 0);
    set_extreme(p, &p->alpha, random);
    set_extreme(p, &p->beta, random);
    EXPECT(EXPECT_RIGHT(p), "the scalars begin with the words %a and %a", p->alpha.dd.hi,
           p->beta.dd.hi);
}

TEST(edge_extreme_scalars)
{
    each_problem(check_extreme_scalars, 3);
}

// One part of a scalar has limbs that add up to zero, but for a NaN in the last.
static void check_nan_in_last_limb(problem_t* p, random_t* random)
{
    const int limbs = element_types[p->c.type].limbs;
    if (limbs < 3 || is_solve(p->op) || !is_argument(operations[p->op].alpha)) return;
    const matrix_t x = problem_scalar(p, random_int(random, 0, 1) ? &p->alpha : &p->beta);
    if (!is_argument(operations[p->op].beta) && x.at == (void*)&p->beta) return;
    double* limb = matrix_limbs(&x, 0, 0, random_int(random, 0, is_complex_type(x.type)));
    memset(limb, 0, (size_t)limbs * sizeof *limb);
    limb[0] = random_int(random, 0, 1);
    limb[1] = -limb[0];
    limb[limbs - 1] = NAN;
    EXPECT_RIGHT(p);
}

TEST(edge_nan_in_the_last_limb_of_a_scalar_is_not_zero)
{
    each_problem(check_nan_in_last_limb, 1);
}

// Where A has a triangle, the stride is the one that leads every element to a stored one.
static void check_zero_strides(problem_t* p, random_t* random)
{
    const form_t shape = operations[p->op].shape;
    const bool square = shape == FORM_SYMM || shape == FORM_TRMM;
    if (is_solve(p->op) ||
        (square && (p->diag == BLIS_UNIT_DIAG || operations[p->op].is_hermitian)))
        return;
    const int which = random_int(random, 1, 15);
    if (square ? p->uplo == BLIS_UPPER : which & 1) p->a.rs = 0;
    if (square ? p->uplo == BLIS_LOWER : which & 2) p->a.cs = 0;
    if (which & 4) p->b.rs = 0;
    if (which & 8) p->b.cs = 0;
    EXPECT_RIGHT(p);
}

TEST(edge_inputs_may_have_zero_strides)
{
    each_problem(check_zero_strides, 1);
}

// Some elements give up their last two words to a pair that cancels, anywhere among the others.
static void hide_behind_huge_words(const matrix_t* x, random_t* random)
{
    static const double huge[] = {0x1.8p60, -0x1.234p200, 0x1p900, DBL_MAX};
    const int words = element_types[x->type].limbs;
    for (dim_t e = 0; words > 2 && e < x->m * x->n; e++) {
        double* word = matrix_limbs(x, e % x->m, e / x->m, 0);
        if (isnan(word[0]) || random_int(random, 0, 2) != 0) continue;
        word[words - 2] = huge[random_int(random, 0, COUNT(huge) - 1)];
        word[words - 1] = -word[words - 2];
        for (int w = words - 2; w < words; w++) {
            const int other = random_int(random, 0, w);
            const double moved = word[w];
            word[w] = word[other];
            word[other] = moved;
        }
    }
}

static void check_huge_words(problem_t* p, random_t* random)
{
    const matrix_t all[] = {p->a, p->b, p->before, problem_scalar(p, &p->alpha),
                            problem_scalar(p, &p->beta)};
    if (p->a.type < TYPE_TD && p->b.type < TYPE_TD && p->c.type < TYPE_TD) return;
    // So that what is left is tiny beside them, at times by more than the range of a double.
    const int exp = -random_int(random, 0, 2) * 400;
    if (!is_solve(p->op)) matrix_scale_all(&p->a, exp);
    matrix_scale_all(&p->before, exp);
    for (int x = 0; x < COUNT(all); x++)
        hide_behind_huge_words(&all[x], random);
    EXPECT_RIGHT(p);
}

TEST(edge_huge_words_that_cancel_hide_nothing)
{
    each_problem(check_huge_words, 2);
}

// With zero strides along k, every term of an entry is the same, so what its roundings lose to
// underflow adds up. Each entry has other words, and some of them lose nearly all that they can.
TEST(edge_equal_terms_near_underflow_keep_the_bound)
{
    static const form_t forms[] = {FORM_GEMM, FORM_SYR2K, FORM_GEMV, FORM_DOTV};
    enum { TYPES = TYPE_COUNT - TYPE_DD, LEVELS = 9 };
    for (int turn = 0; turn < COUNT(forms) * TYPES * LEVELS; turn++) {
        const form_t form = forms[turn / LEVELS / TYPES];
        const element_t type = (element_t)(TYPE_DD + turn / LEVELS % TYPES);
        const dim_t m = form == FORM_DOTV ? 100 : form == FORM_GEMV ? 40 : 12;
        problem_t p = problem_create((spec_t){(op_t)OP(form, type), m, form == FORM_GEMV ? 100 : 12,
                                              100, .seed = (uint64_t)turn});
        // The leading words' products are 2^0 to 2^212 of the least subnormal number.
        const int least = is_binary128(type) ? -16494 : -1074,
                  exp = (least + turn % LEVELS * 53 / 2) / 2;
        for (dim_t i = 0; i < p.c.m; i++)
            matrix_scale(&p.a, i, 0, exp);
        for (dim_t j = 0; j < p.c.n; j++)
            matrix_scale(&p.b, 0, j, exp);
        *(form == FORM_DOTV ? &p.a.rs : &p.a.cs) = p.b.rs = 0;
        if (form == FORM_SYR2K) {
            matrix_free(&p.b);
            p.b = matrix_clone(&p.a);
        }
        problem_set_scalars(&p, turn % 2 && !is_binary128(type) ? 0x1.8p300 : 1, 0);
        for (int e = 0; e < COUNT(engines); e++) {
            p.opts.engine = engines[e];
            EXPECT(EXPECT_RIGHT(&p), "the operands are near 2^%d", exp);
        }
        problem_free(&p);
    }
}
