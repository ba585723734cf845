// Bad arguments: an error code, one line that names the call and the argument, and C untouched.
#include "unit.h"

// Makes the call in `bad`, a changed copy of `p`, in each of its forms that takes what is bad.
static void expect_rejected(const problem_t* p, problem_t bad, err_t code, const char* argument)
{
    char start[96];
    snprintf(start, sizeof start, "libblis: bli_%.16s: %s", operations[p->op].name, argument);
    const bool is_extra = strncmp(argument, "opts", 4) == 0 || strcmp(argument, "report") == 0;
    for (call_t call = is_extra ? CALL_OPT : CALL_PLAIN; call <= CALL_OPT; call++) {
        capture_stderr();
        expect_refused(p, problem_call(&bad, call), code, start);
    }
}

// A name such as "transa ", until the next call.
static const char* named(const char* start, const char* argument)
{
    static char name[32];
    snprintf(name, sizeof name, "%s%s ", start, argument ? argument : "alpha");
    return name;
}

static bool is_vector(const char* argument)
{
    return argument[0] == 'x' || argument[0] == 'y';
}

// "incx " or "rsa, csa ", until the next call.
static const char* strides_of(const char* argument)
{
    char start[16];
    snprintf(start, sizeof start, "rs%s, cs", argument);
    return named(is_vector(argument) ? "inc" : start, argument);
}

#define REJECTS(field, value, code, argument)                                                      \
    do {                                                                                           \
        problem_t bad = p;                                                                         \
        bad.field = (value);                                                                       \
        expect_rejected(&p, bad, code, argument);                                                  \
    } while (0)

TEST(arguments_dimensions_and_enums)
{
    for (op_t op = 0; op < OP_COUNT; op++) {
        problem_t p = problem_create((spec_t){op, 5, 6, 7, .seed = 1});
        const operation_t* o = &operations[op];
        const char *a = o->arguments[0], *b = o->arguments[1], *kinds = o->parameters;
        const char* triangle = o->arguments[updates_triangle(op) ? 2 : 0];
        REJECTS(m, -1, BLIS_NEGATIVE_DIMENSION, o->level == 1 ? "n is" : "m is");
        if (strchr(o->dims, 'n')) REJECTS(n, -3, BLIS_NEGATIVE_DIMENSION, "n is");
        if (strchr(o->dims, 'k')) REJECTS(k, INT64_MIN, BLIS_NEGATIVE_DIMENSION, "k is");
        if (strchr(kinds, 's')) REJECTS(side, (side_t)7, BLIS_INVALID_SIDE, "side ");
        if (strchr(kinds, 'u'))
            REJECTS(uplo, BLIS_DENSE, BLIS_INVALID_UPLO, named("uplo", triangle));
        if (strchr(kinds, 'd')) REJECTS(diag, (diag_t)1, BLIS_INVALID_DIAG, "diaga ");
        if (strchr(kinds, 'A')) REJECTS(transa, (trans_t)'N', BLIS_INVALID_TRANS, "transa ");
        if (strchr(kinds, 'B')) REJECTS(transb, (trans_t)111, BLIS_INVALID_TRANS, "transb ");
        if (strchr(kinds, 'a'))
            REJECTS(transa, BLIS_TRANSPOSE, BLIS_INVALID_CONJ, named("conj", a));
        if (strchr(kinds, 'b'))
            REJECTS(transb, BLIS_TRANSPOSE, BLIS_INVALID_CONJ, named("conj", b));
        problem_free(&p);
    }
}

TEST(arguments_null_pointers)
{
    for (op_t op = 0; op < OP_COUNT; op++) {
        problem_t p = problem_create((spec_t){op, 5, 6, 7, .seed = 1});
        const operation_t* o = &operations[op];
        if (o->arguments[0]) REJECTS(a.at, NULL, BLIS_NULL_POINTER, named("", o->arguments[0]));
        if (o->arguments[1]) REJECTS(b.at, NULL, BLIS_NULL_POINTER, named("", o->arguments[1]));
        REJECTS(c.at, NULL, BLIS_NULL_POINTER, named("", o->arguments[2]));
        if (is_argument(o->alpha)) REJECTS(null_alpha, true, BLIS_NULL_POINTER, "alpha ");
        if (is_argument(o->beta)) REJECTS(null_beta, true, BLIS_NULL_POINTER, "beta ");
        problem_free(&p);
    }
}

TEST(arguments_strides)
{
    const err_t code = BLIS_INVALID_DIM_STRIDE_COMBINATION;
    for (op_t op = 0; op < OP_COUNT; op++) {
        problem_t p = problem_create((spec_t){op, 5, 6, 7, .seed = 1});
        const operation_t* o = &operations[op];
        const char *a = o->arguments[0], *b = o->arguments[1], *c = o->arguments[2];
        // Over the four steps to the fifth row, this stride passes the largest offset in bytes.
        const inc_t far = INT64_MAX / 4 / (inc_t)element_size(o->a) + 1;
        if (a) REJECTS(a.rs, far, code, strides_of(a));
        if (a) REJECTS(a.rs, INT64_MIN, code, strides_of(a));
        if (b) REJECTS(b.rs, INT64_MAX / 16, code, strides_of(b));
        if (p.c.m > 1) REJECTS(c.rs, 0, code, strides_of(c));
        if (p.c.n > 1) REJECTS(c.cs, 4, code, strides_of(c));
        if (p.c.n > 1) REJECTS(c.cs, -1, code, strides_of(c));
        REJECTS(m, INT64_MAX / 4, code, strides_of(a && p.c.m == 1 ? a : c));
        if (o->form == FORM_GEMM) REJECTS(k, INT64_MAX, code, "rsa, csa ");
        problem_free(&p);
    }
}

// Rows 3 apart and columns 2 apart interleave, and collide only from 3 x 4 on.
TEST(arguments_interleaved_strides_are_no_overlap)
{
    const ddouble_t one = {1, 0}, zero = {0, 0};
    ddouble_t c[16] = {{0, 0}};
    EXPECT(bli_ddgemm(BLIS_NO_TRANSPOSE, BLIS_NO_TRANSPOSE, 3, 3, 2, &one, &one, 0, 0, &one, 0, 0,
                      &zero, c, 3, 2) == BLIS_SUCCESS,
           "3 x 3 was rejected");
    for (int e = 0; e < 16; e++)
        EXPECT(c[e].hi == (e <= 10 && e != 1 && e != 9 ? 2 : 0), "element %d", e);
    problem_t p = problem_create((spec_t){OP_DDGEMM, 3, 4, 2, .storage = "gcc", .seed = 1});
    p.c.rs = 3;
    REJECTS(c.cs, 2, BLIS_INVALID_DIM_STRIDE_COMBINATION, "rsc, csc");
    problem_free(&p);
}

TEST(arguments_options_and_report)
{
    unsigned char marks[30];
    for (op_t op = 0; op < OP_COUNT; op++) {
        problem_t p = problem_create((spec_t){op, 5, 6, 7, .seed = 1});
        REJECTS(opts.size, 0, BLIS_FAILURE, "opts");
        REJECTS(report.size, 0, BLIS_FAILURE, "report");
        REJECTS(opts.engine, (casc_engine_t)4, BLIS_FAILURE, "opts->engine");
        REJECTS(opts.bits, 23, BLIS_FAILURE, "opts->bits");
        if (p.c.m > 1)
            REJECTS(opts.marks, marks, BLIS_INVALID_DIM_STRIDE_COMBINATION, "opts->rs_marks");
        problem_free(&p);
    }
}

static char xerbla_name[8];
static f77_int xerbla_position;

// A program replaces xerbla to catch the errors of BLAS calls.
int xerbla_(const bla_character* name, const bla_integer* position, ftnlen length)
{
    snprintf(xerbla_name, sizeof xerbla_name, "%.*s", (int)length, name);
    xerbla_position = *position;
    return 0;
}

TEST(arguments_of_the_blas_interface)
{
    const ddouble_t one = {1, 0}, zero = {0, 0}, a[4] = {{1, 0x1p-80}, {2, 0}, {3, 0}, {4, 0}};
    // transa, transb, m, n, k, lda, ldb, ldc, and the position of the bad one.
    static const int calls[][9] = {
        {'x', 'n', 2, 2, 2, 2, 2, 2, 1},  {'n', 'x', 2, 2, 2, 2, 2, 2, 2},
        {'n', 'n', -1, 2, 2, 2, 2, 2, 3}, {'n', 'n', 2, -1, 2, 2, 2, 2, 4},
        {'n', 'n', 2, 2, -1, 2, 2, 2, 5}, {'t', 'n', 1, 2, 2, 1, 2, 2, 8},
        {'n', 'T', 2, 2, 1, 2, 1, 2, 10}, {'n', 'n', 2, 2, 2, 2, 2, 1, 13},
        {'C', 'n', 2, 2, 2, 2, 2, 2, 0}};
    for (int t = 0; t < COUNT(calls); t++) {
        const char trans[2] = {(char)calls[t][0], (char)calls[t][1]};
        const f77_int m = calls[t][2], n = calls[t][3], k = calls[t][4], lda = calls[t][5],
                      ldb = calls[t][6], ldc = calls[t][7];
        ddouble_t c[4] = {{0, 0}};
        xerbla_position = 0;
        ddgemm_(&trans[0], &trans[1], &m, &n, &k, &one, a, &lda, a, &ldb, &zero, c, &ldc);
        EXPECT(xerbla_position == calls[t][8] && strcmp(xerbla_name, "DDGEMM") == 0,
               "call %d reported position %d", t, (int)xerbla_position);
        EXPECT(same_pair(c[1], calls[t][8] ? zero : (ddouble_t){11, 0x3p-80}), "call %d gave %g", t,
               c[1].hi);
    }
}
