// Each bad argument reaches ScaLAPACK's handler with its position, on every rank, and nothing is
// written. All matrices are 8 x 8, in blocks of 2.
#include "dealt.h"

enum { N = 8, GEMM = 0, SYRK, TRSM, POTRF, POTRS, GETRF, GETRS, ROUTINES };

// What each argument is: a letter, an extent, a scalar, an array with its row, column and
// descriptor, the pivots, or the info.
static const struct {
    const char *name, *arguments;
} routines[ROUTINES] = {{"PDDGEMM", "lleeesaijdaijdsaijd"}, {"PDDSYRK", "lleesaijdsaijd"},
                        {"PDDTRSM", "lllleesaijdaijd"},     {"PDDPOTRF", "leaijdo"},
                        {"PDDPOTRS", "leeaijdaijdo"},       {"PDDGETRF", "eeaijdpo"},
                        {"PDDGETRS", "leeaijdpaijdo"}};

// By position, from 1.
typedef struct {
    int routine;
    char letter[20];
    int value[20][DLEN];
    ddouble_t arrays[20][N * N];
    void* at[20];
} call_t;

static void prepare(call_t* c, int routine)
{
    static const char* const letters[ROUTINES] = {"NN", "LN", "LLNN", "L", "L", "", "N"};
    static ddouble_t one = {1, 0};
    memset(c, 0, sizeof *c);
    c->routine = routine;
    memcpy(c->letter + 1, letters[routine], strlen(letters[routine]));
    for (int p = 1; routines[routine].arguments[p - 1]; p++) {
        const char kind = routines[routine].arguments[p - 1];
        const int descriptor[DLEN] = {1, grid.context, N, N, 2, 2, 0, 0, N};
        for (int e = 0; e < DLEN; e++)
            c->value[p][e] = kind == 'd' ? descriptor[e] : kind == 'e' || kind == 'p' ? N : 1;
        for (int e = 0; e < N * N; e++)
            c->arrays[p][e] = (ddouble_t){e + p, 0};
        c->at[p] = kind == 'l'   ? (void*)&c->letter[p]
                   : kind == 's' ? (void*)&one
                   : kind == 'a' ? (void*)c->arrays[p]
                                 : (void*)c->value[p];
    }
}

static void make(const call_t* c)
{
    void* const* x = c->at;
    if (c->routine == GEMM)
        pddgemm_(x[1], x[2], x[3], x[4], x[5], x[6], x[7], x[8], x[9], x[10], x[11], x[12], x[13],
                 x[14], x[15], x[16], x[17], x[18], x[19]);
    if (c->routine == SYRK)
        pddsyrk_(x[1], x[2], x[3], x[4], x[5], x[6], x[7], x[8], x[9], x[10], x[11], x[12], x[13],
                 x[14]);
    if (c->routine == TRSM)
        pddtrsm_(x[1], x[2], x[3], x[4], x[5], x[6], x[7], x[8], x[9], x[10], x[11], x[12], x[13],
                 x[14], x[15]);
    if (c->routine == POTRF) pddpotrf_(x[1], x[2], x[3], x[4], x[5], x[6], x[7]);
    if (c->routine == POTRS)
        pddpotrs_(x[1], x[2], x[3], x[4], x[5], x[6], x[7], x[8], x[9], x[10], x[11], x[12]);
    if (c->routine == GETRF) pddgetrf_(x[1], x[2], x[3], x[4], x[5], x[6], x[7], x[8]);
    if (c->routine == GETRS)
        pddgetrs_(x[1], x[2], x[3], x[4], x[5], x[6], x[7], x[8], x[9], x[10], x[11], x[12], x[13]);
}

static void expect_refused(const call_t* c, int position)
{
    const char *name = routines[c->routine].name, *kinds = routines[c->routine].arguments;
    complaint.calls = 0;
    make(c);
    EXPECT(complaint.calls == 1 && complaint.position == position && !strcmp(complaint.name, name),
           "%s: %d complaints, of %s's %d and not %d", name, complaint.calls, complaint.name,
           complaint.position, position);
    EXPECT(bli_scalapack_last_info() == -position, "%s: info %d", name, bli_scalapack_last_info());
    for (int p = 1; kinds[p - 1]; p++) {
        if (kinds[p - 1] == 'o') EXPECT(c->value[p][0] == -position, "%s: no info", name);
        for (int e = 0; e < N * N; e++)
            EXPECT(c->arrays[p][e].hi == e + p, "%s wrote in argument %d", name, p);
    }
}

// Spoils one int, on the first rank or on all.
static void expect_value_refused(int routine, int p, int entry, int value, bool everywhere,
                                 int position)
{
    call_t c;
    prepare(&c, routine);
    if (everywhere || grid.rank == 0) c.value[p][entry] = value;
    expect_refused(&c, position);
}

static void expect_descriptor_refused(int routine, int p, bool is_first)
{
    const int bad[DLEN] = {3, grid.context + 1, -1, 0, 0, -2, grid.procs[0], -2, 0};
    for (int e = 0; e < DLEN; e++)
        if (e != CTXT || !is_first)
            expect_value_refused(routine, p, e, bad[e], e % 2, 100 * p + e + 1);
    expect_value_refused(routine, p, LLD, 1, false, 100 * p + LLD + 1);
    if (is_first) expect_value_refused(routine, p, CTXT, -1, true, 100 * p + CTXT + 1);
    if (routine < POTRF) return;
    expect_value_refused(routine, p, DTYPE, 2, true, 100 * p + DTYPE + 1);
    expect_value_refused(routine, p, RSRC, -1, true, 100 * p + RSRC + 1);
}

TEST(arguments_that_are_bad_go_to_the_handler)
{
    for (int routine = 0; routine < ROUTINES; routine++) {
        const char* kinds = routines[routine].arguments;
        for (int p = 1; kinds[p - 1]; p++) {
            const char kind = kinds[p - 1];
            call_t c;
            prepare(&c, routine);
            c.letter[p] = 'X';
            if (grid.rank == 0 && kind != 'l') c.at[p] = NULL;
            if (kind == 'l' || kind == 'a' || kind == 'p') expect_refused(&c, p);
            if (kind == 'e') expect_value_refused(routine, p, 0, -1, true, p);
            if (kind == 'i' || kind == 'j') expect_value_refused(routine, p, 0, 0, false, p);
            if (kind == 'i' || kind == 'j') expect_value_refused(routine, p, 0, INT32_MAX, true, p);
            if (kind == 'd')
                expect_descriptor_refused(routine, p, kinds + p - 1 == strchr(kinds, 'd'));
        }
    }
    expect_value_refused(GETRS, 8, 0, 0, false, 8);
    expect_value_refused(GETRS, 8, 1, N + 1, false, 8);
}

// PBLAS blames the index, and ScaLAPACK the extent.
TEST(arguments_that_reach_past_the_matrix)
{
    expect_value_refused(GEMM, 17, 0, 2, true, 17);
    expect_value_refused(TRSM, 6, 0, N + 1, true, 14);
    expect_value_refused(GETRF, 5, 0, 3, true, 2);
    expect_value_refused(POTRS, 3, 0, N + 1, true, 3);
}

// Each is valid where it is given, and would leave the ranks waiting for each other.
TEST(arguments_that_differ_between_ranks)
{
    if (grid.ranks == 1) return;
    expect_value_refused(GEMM, 5, 0, N - 1, false, 5);
    expect_value_refused(SYRK, 14, NB, 3, false, 1406);
    expect_value_refused(POTRF, 2, 0, 0, false, 2);
    call_t c;
    prepare(&c, TRSM);
    c.letter[3] = grid.rank ? 'T' : 'N';
    expect_refused(&c, 3);
    ddouble_t alpha = {grid.rank, 0};
    prepare(&c, GEMM);
    c.at[6] = &alpha;
    expect_refused(&c, 6);
}
