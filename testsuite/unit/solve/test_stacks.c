// The calls on stacks. Each matrix is judged as the result of a single call is.
#include "unit.h"
#include "systems.h"

enum { MOST = 21, TYPES = TYPE_COUNT - TYPE_DD };

// The systems of a stack, and the arguments of the call: A, B, the values and the vectors. Each has
// its matrices side by side, with a column between them.
typedef struct {
    system_t of[MOST];
    dim_t count;
    matrix_t wide[4];
    dim_t pivots[MOST * 70], info[MOST];
    double rcond[MOST];
} pile_t;

static const matrix_t* argument(const system_t* s, int which)
{
    return (const matrix_t*[]){&s->given_a, &s->given_b, &s->values, &s->v}[which];
}

static void move(const pile_t* p, bool into_the_stack)
{
    for (int which = 0; which < 4; which++) {
        for (dim_t e = 0; e < p->count; e++) {
            const matrix_t* x = argument(&p->of[e], which);
            for (dim_t i = 0; i < x->m * x->n; i++) {
                void *own = matrix_at(x, i % x->m, i / x->m),
                     *stacked = matrix_at(&p->wide[which], i % x->m, e * (x->n + 1) + i / x->m);
                memcpy(into_the_stack ? stacked : own, into_the_stack ? own : stacked,
                       element_size(x->type));
            }
        }
    }
}

static err_t call(pile_t* p, const rntm_t* rntm)
{
    const system_t* s = p->of;
    casc_stack_t x[4];
    for (int which = 0; which < 4; which++) {
        const matrix_t *one = argument(s, which), *wide = &p->wide[which];
        x[which] = (casc_stack_t){bli_casc_matrix(element_types[one->type].dt, one->m, one->n,
                                                  wide->at, wide->rs, wide->cs),
                                  (one->n + 1) * wide->cs};
    }
    x->first.uplo = s->uplo;
    if (s->solver == GETRS) x->first.trans = s->trans;
    const casc_extras_t extras = {.rntm = rntm};
    switch (s->solver) {
    case POTRF:
        return bli_casc_potrf_stack(p->count, x, p->info, &extras);
    case POTRS:
        return bli_casc_potrs_stack(p->count, x, x + 1, &extras);
    case GETRF:
        return bli_casc_getrf_stack(p->count, x, p->pivots, p->info, &extras);
    case GETRS:
        return bli_casc_getrs_stack(p->count, x, p->pivots, x + 1, &extras);
    case GESV:
        return bli_casc_gesv_stack(p->count, x, x + 1, p->rcond, p->info, &extras);
    default:
        return bli_casc_syev_stack(p->count, x, x + 2, s->wants_v ? x + 3 : NULL, p->info, &extras);
    }
}

// Leaves the results in the systems.
static err_t run(pile_t* p, char storage, const rntm_t* rntm)
{
    const dim_t steps = bli_min(p->of->a.m, p->of->a.n);
    const size_t pivot_bytes = (size_t)steps * sizeof(dim_t);
    for (dim_t e = 0; e < p->count; e++) {
        system_prepare(&p->of[e]);
        memcpy(p->pivots + e * steps, p->of[e].pivots, pivot_bytes);
        p->info[e] = 0;
        p->rcond[e] = p->of[e].rcond;
    }
    for (int which = 0; which < 4; which++) {
        const matrix_t* x = argument(p->of, which);
        p->wide[which] = matrix_create(x->type, x->m, p->count * (x->n + 1), storage);
    }
    move(p, true);
    const err_t error = call(p, rntm);
    move(p, false);
    for (int which = 0; which < 4; which++) {
        const matrix_t* wide = &p->wide[which];
        for (dim_t e = 1; e <= p->count && wide->m > 0; e++)
            EXPECT(isnan(matrix_magnitude(wide, 0, e * wide->n / p->count - 1)),
                   "a gap was written");
        matrix_free(&p->wide[which]);
    }
    for (dim_t e = 0; e < p->count; e++) {
        memcpy(p->of[e].pivots, p->pivots + e * steps, pivot_bytes);
        p->of[e].info = p->info[e];
        p->of[e].rcond = p->rcond[e];
    }
    return error;
}

static void fill(pile_t* p, random_t* random, int turn, dim_t n, dim_t count)
{
    static const solver_t stacked[] = {POTRF, POTRS, GETRF, GETRS, GESV, SYEV};
    const solver_t solver = stacked[turn / TYPES % COUNT(stacked)];
    const dim_t m = solver == GETRF && random_int(random, 0, 1) ? random_int(random, 1, 9) : n,
                sides = random_int(random, 1, 3);
    const uplo_t uplo = random_int(random, 0, 1) ? BLIS_UPPER : BLIS_LOWER;
    const trans_t trans = (trans_t)(random_int(random, 0, 3) * BLIS_TRANSPOSE);
    const bool wants_v = random_int(random, 0, 3);
    p->count = count;
    for (dim_t e = 0; e < count; e++) {
        system_t* s = &p->of[e];
        *s = system_create((system_spec_t){solver, TYPE_DD + turn % TYPES, m, n, sides,
                                           .seed = (uint64_t)random_int(random, 1, 1 << 30)});
        s->uplo = uplo;
        if (solver == GETRS) s->trans = trans;
        s->wants_v &= wants_v;
        if (!s->wants_v) s->v.n = 0;
        // Beyond what the small kernels take.
        if (random_int(random, 0, 9) == 0) matrix_scale_all(&s->a, 300);
    }
}

static void empty(pile_t* p)
{
    for (dim_t e = 0; e < p->count; e++)
        system_free(&p->of[e]);
}

TEST(stacks_keep_the_solvers_bounds)
{
    static const dim_t orders[] = {1, 2, 3, 4, 5, 8, 9, 13, 17};
    random_t random = seeded(1);
    static pile_t p;
    for (int turn = 0; turn < 4 * 6 * TYPES; turn++) {
        const dim_t n = turn % 97 == 32 ? 67 : orders[random_int(&random, 0, COUNT(orders) - 1)];
        fill(&p, &random, turn, n, random_int(&random, 1, n > 8 ? 3 : MOST));
        EXPECT(run(&p, STORAGE_SCHEMES[random_int(&random, 0, 3)], NULL) == BLIS_SUCCESS, "%s",
               describe_system(p.of));
        for (dim_t e = 0; e < p.count; e++)
            EXPECT_JUDGED(&p.of[e]);
        empty(&p);
    }
}

// The last matrix stands first and alone, and then behind others that are singular, or hold NaN.
TEST(stacks_give_a_matrix_the_same_bits_anywhere)
{
    random_t random = seeded(2);
    static pile_t p, alone;
    for (int turn = 0; turn < 3 * 6 * TYPES; turn++) {
        const dim_t n = random_int(&random, 1, 7);
        fill(&p, &random, turn, n, random_int(&random, 3, MOST));
        system_t* last = &p.of[p.count - 1];
        alone.count = 1;
        alone.of[0] = *last;
        const char storage = "cr"[turn / TYPES / 6 % 2];
        run(&alone, storage, NULL);
        matrix_t before[4];
        for (int which = 0; which < 4; which++)
            before[which] = matrix_clone(argument(last, which));

        const solver_t solver = last->solver;
        const bool factors = solver != POTRS && solver != GETRS;
        if (factors) {
            matrix_scale_all(&p.of[p.count - 2].a, -40000);
            matrix_poison(&p.of[0].a, 0, 0, 0);
        }
        capture_stderr();
        const err_t error = run(&p, storage, NULL);
        EXPECT(!*captured_stderr() && error == (factors ? BLIS_FAILURE : BLIS_SUCCESS),
               "%s: code %d", describe_system(last), error);
        const dim_t of_nan = solver == POTRF ? 1 : solver == GETRF ? 0 : BLIS_CASC_A_NOT_FINITE;
        EXPECT(!factors || (p.info[0] == of_nan && p.info[p.count - 2] == (solver != SYEV)),
               "%s: info %ld and %ld", describe_system(last), (long)p.info[0],
               (long)p.info[p.count - 2]);
        EXPECT(last->info == 0 && (solver != GESV || last->rcond == alone.of->rcond),
               "%s: info or rcond", describe_system(last));
        for (int which = 0; which < 4; which++) {
            EXPECT(matrix_same_bits(&before[which], argument(last, which)), "%s: argument %d",
                   describe_system(last), which);
            matrix_free(&before[which]);
        }
        empty(&p);
    }
}

// A is the same for all. Each product is then a block of columns of one that the oracle can judge.
static err_t multiply_in_blocks(const problem_t* p, dim_t count, const rntm_t* rntm)
{
    const casc_dt_t type = element_types[p->c.type].dt;
    const dim_t n = p->n / count;
    const casc_stack_t a = {bli_casc_matrix(type, p->m, p->k, p->a.at, p->a.rs, p->a.cs), 0},
                       b = {bli_casc_matrix(type, p->k, n, p->b.at, p->b.rs, p->b.cs), n * p->b.cs},
                       c = {bli_casc_matrix(type, p->m, n, p->c.at, p->c.rs, p->c.cs), n * p->c.cs};
    return bli_casc_gemm_stack(count, &p->alpha, &a, &b, &p->beta, &c,
                               &(casc_extras_t){.rntm = rntm});
}

TEST(stacks_of_products_keep_the_bound)
{
    static const char* const data[] = {"uniform", "unnormalised", "whole-range", "cancelling"};
    random_t random = seeded(3);
    for (int turn = 0; turn < 24 * TYPES; turn++) {
        const dim_t count = random_int(&random, 1, MOST);
        const int side = turn % 7 ? 8 : 20;
        const char storage[] = {"crgn"[turn / TYPES % 4], "crgn"[turn % 3], "crgn"[turn % 4], 0};
        problem_t p = problem_create(
            (spec_t){(op_t)OP(FORM_GEMM, TYPE_DD + turn % TYPES), random_int(&random, 1, side),
                     count * random_int(&random, 1, side), random_int(&random, 0, side), "nn",
                     storage, data[random_int(&random, 0, 3)], (uint64_t)turn + 1});
        EXPECT(multiply_in_blocks(&p, count, NULL) == BLIS_SUCCESS, "refused");
        const double residual = oracle_judge(&p, 4e4).residual;
        EXPECT(residual <= 1 && problem_kept_the_rest(&p), "turn %d: residual %g", turn, residual);
        problem_free(&p);
    }
}

TEST(threads_share_a_stack_and_give_the_same_bits)
{
    const rntm_t three = threads(3);
    for (dim_t n = 4; n <= 12; n += 8) {
        problem_t p = problem_create((spec_t){OP_DDGEMM, n, n * 9000 / (n / 4), n, .seed = 1});
        matrix_poison(&p.b, 0, 1000, 0);
        matrix_t alone = matrix_clone(&p.c);
        multiply_in_blocks(&p, p.n / n, NULL);
        matrix_assign(&alone, &p.c);
        matrix_assign(&p.c, &p.before);
        multiply_in_blocks(&p, p.n / n, &three);
        EXPECT(matrix_same_bits(&alone, &p.c), "order %ld", (long)n);
        matrix_free(&alone);
        problem_free(&p);
    }
}

// Matrices too large for the small kernels are solved in turn, each in a workspace of its own.
TEST(stacks_report_the_workspace_that_is_in_use_at_once)
{
    enum { ORDER = 70, SYSTEMS = 3 };
    static ddouble_t a[ORDER * ORDER], b[SYSTEMS * ORDER];
    for (int i = 0; i < ORDER * ORDER; i++)
        a[i].hi = i % (ORDER + 1) ? 1 : ORDER;
    const casc_stack_t as = {bli_casc_matrix(BLIS_CASC_DD, ORDER, ORDER, a, 1, ORDER), 0},
                       bs = {bli_casc_vector(BLIS_CASC_DD, ORDER, b, 1), ORDER};
    const rntm_t one = threads(1);
    casc_report_t reports[2] = {bli_casc_report(), bli_casc_report()};
    for (int turn = 0; turn < 2; turn++) {
        for (int i = 0; i < SYSTEMS * ORDER; i++)
            b[i] = (ddouble_t){1, 0};
        const casc_extras_t extras = {.rntm = &one, .report = &reports[turn]};
        EXPECT(bli_casc_gesv_stack(turn ? SYSTEMS : 1, &as, &bs, NULL, NULL, &extras) ==
                   BLIS_SUCCESS,
               "the call failed");
    }
    EXPECT(reports[0].workspace >= sizeof a && reports[1].workspace == reports[0].workspace,
           "one system takes %zu bytes, and %d take %zu", reports[0].workspace, SYSTEMS,
           reports[1].workspace);
}

TEST(stacks_refuse_bad_arguments)
{
    ddouble_t x[16] = {{4, 0}, {0, 0}, {0, 0}, {4, 0}};
    const struct {
        dim_t count;
        inc_t stride;
        err_t code;
        const char* said;
    } cases[] = {{-1, 4, BLIS_NEGATIVE_DIMENSION, "count is negative"},
                 {2, 0, BLIS_INVALID_DIM_STRIDE_COMBINATION, "a has a stride that does not keep"},
                 {2, 3, BLIS_INVALID_DIM_STRIDE_COMBINATION, "a has a stride that does not keep"},
                 {2, 1, BLIS_INVALID_DIM_STRIDE_COMBINATION, "a has a stride that does not keep"},
                 {0, 0, BLIS_SUCCESS, ""}};
    for (int i = 0; i < COUNT(cases); i++) {
        casc_stack_t a = {bli_casc_matrix(BLIS_CASC_DD, 2, 2, x, 1, 2), cases[i].stride};
        a.first.uplo = BLIS_LOWER;
        capture_stderr();
        const err_t error = bli_casc_potrf_stack(cases[i].count, &a, NULL, NULL);
        const char* said = captured_stderr();
        EXPECT(error == cases[i].code && strstr(said, cases[i].said) && x->hi == 4,
               "case %d: %d, '%s'", i, error, said);
    }
    const casc_stack_t a = {bli_casc_matrix(BLIS_CASC_DD, 2, 2, x, 1, 2), 0},
                       b = {bli_casc_vector(BLIS_CASC_DD, 2, x + 4, 1), 2};
    casc_stack_t none = a, twisted = a;
    none.first.at = NULL;
    twisted.first.trans = (trans_t)1;
    EXPECT(bli_casc_gemm_stack(0, x, &none, &none, x, &none, NULL) == BLIS_SUCCESS, "no matrices");
    capture_stderr();
    EXPECT(bli_casc_gemm_stack(1, x, &twisted, &b, x, &b, NULL) == BLIS_INVALID_TRANS,
           "a bad trans");
    EXPECT(bli_casc_getrs_stack(2, &a, (dim_t[]){0, 1, 0, 2}, &b, NULL) == BLIS_FAILURE &&
               bli_casc_gesv_stack(2, &a, NULL, NULL, NULL, NULL) == BLIS_NULL_POINTER,
           "a bad pivot, or a null B");
    EXPECT(occurrences(captured_stderr(), "libblis") == 3, "their lines");
}
