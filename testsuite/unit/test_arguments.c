// Bad arguments: an error code, one line that names the call and the argument, and C untouched.
#include "unit.h"

#include <unistd.h>

// Makes the call in `bad`, a changed copy of `p`.
static void expect_rejected(const problem_t* p, problem_t bad, err_t code, const char* argument)
{
    FILE* capture = tmpfile();
    const int saved = dup(STDERR_FILENO);
    if (!capture || saved < 0) abort();
    dup2(fileno(capture), STDERR_FILENO);
    const err_t returned = problem_call(&bad, 2);
    dup2(saved, STDERR_FILENO);
    close(saved);

    char text[256] = "", start[64];
    rewind(capture);
    const size_t length = fread(text, 1, sizeof text - 1, capture);
    fclose(capture);
    const int prefix =
        snprintf(start, sizeof start, "libblis: bli_%s: %s", operations[p->op].name, argument);
    const bool one_line = length > 0 && strchr(text, '\n') == text + length - 1;
    EXPECT(returned == code && one_line && strncmp(text, start, (size_t)prefix) == 0,
           "expected %d and '%s', got %d and '%s'", code, start, returned, text);
    EXPECT(matrix_same_bits(&p->c, &p->before), "%s changed its output", operations[p->op].name);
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
        REJECTS(m, -1, BLIS_NEGATIVE_DIMENSION, op == OP_DDDOTV ? "n is" : "m is");
        if (strchr(o->dims, 'n')) REJECTS(n, -3, BLIS_NEGATIVE_DIMENSION, "n is");
        if (strchr(o->dims, 'k')) REJECTS(k, INT64_MIN, BLIS_NEGATIVE_DIMENSION, "k is");
        if (strchr(o->parameters, 's')) REJECTS(side, (side_t)7, BLIS_INVALID_SIDE, "side");
        if (strchr(o->parameters, 'u')) REJECTS(uplo, BLIS_DENSE, BLIS_INVALID_UPLO, "uplo");
        if (strchr(o->parameters, 'd')) REJECTS(diag, (diag_t)1, BLIS_INVALID_DIAG, "diaga");
        if (strchr(o->parameters, 'A')) REJECTS(transa, (trans_t)'N', BLIS_INVALID_TRANS, "transa");
        if (strchr(o->parameters, 'B')) REJECTS(transb, (trans_t)111, BLIS_INVALID_TRANS, "transb");
        if (strchr(o->parameters, 'a')) REJECTS(transa, BLIS_TRANSPOSE, BLIS_INVALID_CONJ, "conj");
        if (strchr(o->parameters, 'b')) REJECTS(transb, BLIS_TRANSPOSE, BLIS_INVALID_CONJ, "conj");
        problem_free(&p);
    }
}

TEST(arguments_buffers_and_strides)
{
    const err_t strides = BLIS_INVALID_DIM_STRIDE_COMBINATION;
    for (op_t op = 0; op < OP_COUNT; op++) {
        problem_t p = problem_create((spec_t){op, 5, 6, 7, .seed = 1});
        const form_t form = operations[op].form;
        const bool in_place = form == FORM_TRMM || form == FORM_TRSM, dot = form == FORM_DOTV,
                   gemv = form == FORM_GEMV;
        REJECTS(a.at, NULL, BLIS_NULL_POINTER, dot ? "x is" : "a is");
        if (p.b.storage)
            REJECTS(b.at, NULL, BLIS_NULL_POINTER, dot ? "y is" : gemv ? "x is" : "b is");
        REJECTS(c.at, NULL, BLIS_NULL_POINTER,
                dot        ? "rho is"
                : gemv     ? "y is"
                : in_place ? "b is"
                           : "c is");
        REJECTS(a.rs, INT64_MAX / 16, strides, dot ? "incx" : "rsa, csa");
        REJECTS(a.rs, INT64_MIN, strides, dot ? "incx" : "rsa, csa");
        if (!dot) REJECTS(c.rs, 0, strides, gemv ? "incy" : in_place ? "rsb, csb" : "rsc, csc");
        if (!dot && !gemv) {
            REJECTS(c.cs, 4, strides, in_place ? "rsb, csb" : "rsc, csc");
            REJECTS(c.cs, -1, strides, in_place ? "rsb, csb" : "rsc, csc");
            REJECTS(m, INT64_MAX / 4, strides, in_place ? "rsb, csb" : "rsc, csc");
        }
        if (form == FORM_GEMM) REJECTS(k, INT64_MAX, strides, "rsa, csa");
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
    problem_t p = problem_create((spec_t){OP_DDGEMM, 5, 6, 7, .seed = 1});
    REJECTS(opts.size, 0, BLIS_FAILURE, "opts");
    REJECTS(report.size, 0, BLIS_FAILURE, "report");
    REJECTS(opts.engine, (casc_engine_t)4, BLIS_FAILURE, "opts->engine");
    REJECTS(opts.bits, 23, BLIS_FAILURE, "opts->bits");
    REJECTS(opts.marks, marks, BLIS_INVALID_DIM_STRIDE_COMBINATION, "opts->rs_marks");
    problem_free(&p);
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
