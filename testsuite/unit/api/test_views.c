// The entry points on views: what they compute, and the errors that typed calls cannot make.
#include "unit.h"

static err_t call_on(const problem_t* p, const casc_mat_t views[3], const casc_extras_t* extras)
{
    return problem_call_on(p, (const casc_mat_t*[]){&views[0], &views[1], &views[2]}, extras);
}

TEST(views_give_the_bits_of_the_typed_calls)
{
    random_t random = seeded(1);
    for (int turn = 0; turn < 4 * OP_COUNT; turn++) {
        char letters[12];
        problem_t p = problem_create(random_spec(&random, turn / 4, 20, letters));
        p.call = CALL_VIEWS;
        EXPECT_RIGHT(&p);
        matrix_t first = matrix_clone(&p.c);
        casc_mat_t views[3];
        problem_views(&p, views);
        matrix_assign(&p.c, &p.before);
        const err_t error = turn % 2   ? problem_call(&p, CALL_PLAIN)
                            : turn % 4 ? call_on(&p, views, &(casc_extras_t){0})
                                       : call_on(&p, views, NULL);
        EXPECT(error == BLIS_SUCCESS && matrix_same_bits(&first, &p.c), "%s differs in turn %d",
               operations[p.op].name, turn % 4);
        matrix_free(&first);
        problem_free(&p);
    }
}

// dotv and normfv take their output by its address.
static bool takes_view(op_t op, int v)
{
    const operation_t* o = &operations[op];
    return o->arguments[v] && !(v == 2 && (o->form == FORM_DOTV || o->form == FORM_NORMFV));
}

// `argument` is empty where two disagree, as the message may begin with either.
static void expect_rejected(const problem_t* p, const casc_mat_t* const views[3], err_t code,
                            const char* argument)
{
    char start[64];
    snprintf(start, sizeof start, "libblis: the caller's name: %s", argument);
    capture_stderr();
    expect_refused(p, problem_call_on(p, views, &(casc_extras_t){.name = "the caller's name"}),
                   code, start);
}

// `bad` takes the place of view v.
static void expect_rejected_view(const problem_t* p, int v, const casc_mat_t* bad, err_t code,
                                 const char* argument)
{
    casc_mat_t views[3];
    problem_views(p, views);
    const casc_mat_t* given[] = {&views[0], &views[1], &views[2]};
    given[v] = bad;
    expect_rejected(p, given, code, argument);
}

// Calls `check` with a copy of each view of each operation.
static void each_view(void (*check)(const problem_t*, int v, casc_mat_t view))
{
    for (op_t op = 0; op < OP_COUNT; op++) {
        problem_t p = problem_create((spec_t){op, 5, 6, 7, .seed = 1});
        casc_mat_t views[3];
        problem_views(&p, views);
        for (int v = 0; v < 3; v++)
            if (takes_view(op, v)) check(&p, v, views[v]);
        problem_free(&p);
    }
}

static void check_null(const problem_t* p, int v, casc_mat_t view)
{
    const char* argument = operations[p->op].arguments[v];
    expect_rejected_view(p, v, NULL, BLIS_NULL_POINTER, argument);
    view.at = NULL;
    expect_rejected_view(p, v, &view, BLIS_NULL_POINTER, argument);
}

TEST(views_must_not_be_null)
{
    each_view(check_null);
}

// The dimensions that no other view repeats may be anything. A vector has one column.
static void check_dimensions(const problem_t* p, int v, casc_mat_t view)
{
    const operation_t* o = &operations[p->op];
    const bool free_m = o->form == FORM_SCALV || o->form == FORM_NORMFV,
               free_n = o->level == 3 && (v == 0 ? o->shape == FORM_SYRK : is_in_place(p->op));
    casc_mat_t bad = view;
    bad.m--;
    if (!free_m) expect_rejected_view(p, v, &bad, BLIS_NONCONFORMAL_DIMENSIONS, "");
    bad = view;
    bad.n = view.n > 1 ? view.n - 1 : 2;
    if (!free_n) expect_rejected_view(p, v, &bad, BLIS_NONCONFORMAL_DIMENSIONS, "");
    bad = view;
    bad.m = -1;
    if (free_m) expect_rejected_view(p, v, &bad, BLIS_NEGATIVE_DIMENSION, "");
    bad = view;
    bad.n = -1;
    if (free_n) expect_rejected_view(p, v, &bad, BLIS_NEGATIVE_DIMENSION, "");
}

TEST(views_must_agree_in_their_dimensions)
{
    each_view(check_dimensions);
}

static void check_types(const problem_t* p, int v, casc_mat_t view)
{
    const operation_t* o = &operations[p->op];
    const casc_dt_t own = view.type, unknown[] = {(casc_dt_t)0, (casc_dt_t)(BLIS_CASC_ZQD + 1)};
    for (int u = 0; u < COUNT(unknown); u++) {
        view.type = unknown[u];
        expect_rejected_view(p, v, &view, BLIS_INVALID_DATATYPE, o->arguments[v]);
    }
    // Real and complex never mix. Only gemm mixes types of one kind.
    if (o->matrices == 1 || o->is_hermitian) return;
    view.type = is_complex_type(o->a) ? BLIS_CASC_DD : BLIS_CASC_ZZ;
    expect_rejected_view(p, v, &view, BLIS_INCONSISTENT_DATATYPES, "");
    view.type = is_complex_type(o->a) ? (own == BLIS_CASC_W ? BLIS_CASC_ZZ : BLIS_CASC_W)
                : own == BLIS_CASC_Q  ? BLIS_CASC_DD
                                      : BLIS_CASC_Q;
    if (o->form != FORM_GEMM) expect_rejected_view(p, v, &view, BLIS_INCONSISTENT_DATATYPES, "");
}

TEST(views_must_have_known_types_that_agree)
{
    each_view(check_types);
}

TEST(views_of_fp64_are_for_gemm_alone)
{
    for (op_t op = 0; op < OP_COUNT; op++) {
        if (operations[op].form == FORM_GEMM || operations[op].a != TYPE_ZZ) continue;
        problem_t p = problem_create((spec_t){op, 5, 6, 7, .seed = 1});
        casc_mat_t views[3];
        problem_views(&p, views);
        views[0].type = views[1].type = views[2].type = BLIS_CASC_D;
        expect_rejected(&p, (const casc_mat_t*[]){&views[0], &views[1], &views[2]},
                        BLIS_INVALID_DATATYPE, "");
        problem_free(&p);
    }
}

TEST(views_without_a_name_give_that_of_the_entry_point)
{
    for (op_t op = 0; op < OP_DDGEMM_D_D; op++) {
        if (operations[op].a != TYPE_ZZ && op != OP_DDGEMM_CASC) continue;
        problem_t p = problem_create((spec_t){op, 5, 6, 7, .seed = 1});
        char start[64];
        snprintf(start, sizeof start,
                 "libblis: bli_casc_%.16s: ", operations[op].name + strlen("zz"));
        capture_stderr();
        expect_refused(&p, problem_call_on(&p, (const casc_mat_t*[]){NULL, NULL, NULL}, NULL),
                       BLIS_NULL_POINTER, start);
        problem_free(&p);
    }
}
