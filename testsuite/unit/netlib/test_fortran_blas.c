// The Fortran convention. On small integers every type is exact, so BLIS's routines for double and
// double complex say what each call must leave in every array, and what it must report.
#include "reals.h"
#include "xerbla.h"

// clang-format off
typedef enum {
    GER, SYMV, SYR, SYR2, DOT, // only for real types
    GEMM, GEMMT, SYMM, SYRK, SYR2K, TRMM, TRSM, GEMV, TRMV, TRSV, AXPY, SCAL, NRM2, ASUM, COPY, SWAP, AMAX,
    HEMM, HERK, HER2K, HEMV, HER, HER2, GERU, GERC, DOTU, DOTC, RSCAL, // only for complex ones
    ROUTINES
} routine_t;
// clang-format on

// With an x at each position that xerbla can be given.
static const struct {
    const char *name, *checked;
} routines[ROUTINES] = {{"GER", "xx..x.x.x"},
                        {"SYMV", "xx..x.x..x"},
                        {"SYR", "xx..x.x"},
                        {"SYR2", "xx..x.x.x"},
                        {"DOT", ""},
                        {"GEMM", "xxxxx..x.x..x"},
                        {"GEMMT", "xxxxx..x.x..x"},
                        {"SYMM", "xxxx..x.x..x"},
                        {"SYRK", "xxxx..x..x"},
                        {"SYR2K", "xxxx..x.x..x"},
                        {"TRMM", "xxxxxx..x.x"},
                        {"TRSM", "xxxxxx..x.x"},
                        {"GEMV", "xxx..x.x..x"},
                        {"TRMV", "xxxx.x.x"},
                        {"TRSV", "xxxx.x.x"},
                        {"AXPY", ""},
                        {"SCAL", ""},
                        {"NRM2", ""},
                        {"ASUM", ""},
                        {"COPY", ""},
                        {"SWAP", ""},
                        {"AMAX", ""},
                        {"HEMM", "xxxx..x.x..x"},
                        {"HERK", "xxxx..x..x"},
                        {"HER2K", "xxxx..x.x..x"},
                        {"HEMV", "xx..x.x..x"},
                        {"HER", "xx..x.x"},
                        {"HER2", "xx..x.x.x"},
                        {"GERU", "xx..x.x.x"},
                        {"GERC", "xx..x.x.x"},
                        {"DOTU", ""},
                        {"DOTC", ""},
                        {"RSCAL", ""}};

typedef struct {
    char side, uplo, transa, transb, diag;
    f77_int m, n, k, lda, ldb, ldc, incx, incy;
} arguments_t;

enum { A, B, C, ALPHA, BETA, RESULT, ARRAYS };
enum { LARGEST = 6, LENGTH = 2 * LARGEST * (LARGEST + 2) };

#define NAME call_d
#define T double
#define R double
#define F77(name) d##name##_
#define INDEX(name) id##name##_
#define REAL(name) d##name##_
#include "fortran_call.h"

#define NAME call_dd
#define T ddouble_t
#define R ddouble_t
#define F77(name) dd##name##_
#define INDEX(name) idd##name##_
#define REAL(name) dd##name##_
#include "fortran_call.h"

#define NAME call_q
#define T qdouble_t
#define R qdouble_t
#define F77(name) q##name##_
#define INDEX(name) iq##name##_
#define REAL(name) q##name##_
#include "fortran_call.h"

#define NAME call_z
#define T dcomplex
#define R double
#define F77(name) z##name##_
#define INDEX(name) iz##name##_
#define REAL(name) dz##name##_
#define BY_REAL zdscal_
#define WITHOUT_DOTS // BLIS's build decides how they return
#include "fortran_call.h"

#define NAME call_zz
#define T ddcomplex_t
#define R ddouble_t
#define F77(name) zz##name##_
#define INDEX(name) izz##name##_
#define REAL(name) ddzz##name##_
#define BY_REAL zzddscal_
#include "fortran_call.h"

#define NAME call_w
#define T qcomplex_t
#define R qdouble_t
#define F77(name) w##name##_
#define INDEX(name) iw##name##_
#define REAL(name) qw##name##_
#define BY_REAL wqscal_
#include "fortran_call.h"

// All that a call leaves behind.
typedef struct {
    double array[ARRAYS][LENGTH];
    f77_int index;
    complaint_t heard;
} state_t;

static state_t run(int type, bool is_complex, routine_t routine, arguments_t g, state_t state)
{
    static real_t storage[ARRAYS][LENGTH];
    const size_t size = reals[type].size;
    void* arrays[ARRAYS];
    for (int r = 0; r < ARRAYS; r++) {
        arrays[r] = storage[r];
        for (size_t e = 0; e < (size_t)LENGTH >> !is_complex; e++) {
            const real_t x = real_convert(REAL_D, &(real_t){{state.array[r][e]}}, type);
            memcpy((char*)arrays[r] + e * size, &x, size);
        }
    }
    xerbla_listener = &state.heard;
    state.index = (type == REAL_D    ? (is_complex ? call_z : call_d)
                   : type == REAL_DD ? (is_complex ? call_zz : call_dd)
                                     : (is_complex ? call_w : call_q))(routine, g, arrays);
    xerbla_listener = NULL;
    for (int r = 0; r < ARRAYS; r++) {
        for (size_t e = 0; e < (size_t)LENGTH >> !is_complex; e++) {
            real_t x = {{0}};
            memcpy(&x, (char*)arrays[r] + e * size, size);
            state.array[r][e] = real_convert(type, &x, REAL_D).d;
        }
    }
    return state;
}

static char random_option(random_t* random, const char* letters, int odds)
{
    if (random_int(random, 1, odds) == 1) letters = "X ?\x0e";
    return letters[random_int(random, 0, (int)strlen(letters) - 1)];
}

// Each argument is drawn from a range that has bad values with a chance of 1 in `odds`.
static arguments_t random_arguments(random_t* random, int odds)
{
    arguments_t g;
    g.side = random_option(random, "LlRr", odds);
    g.uplo = random_option(random, "LlUu", odds);
    g.transa = random_option(random, "NnNnTtCc", odds);
    g.transb = random_option(random, "NnNnTtCc", odds);
    g.diag = random_option(random, "UuNn", odds);
    f77_int *const dims[] = {&g.m, &g.n, &g.k}, *const leading[] = {&g.lda, &g.ldb, &g.ldc};
    for (int d = 0; d < 3; d++) {
        *dims[d] = random_int(random, 1, odds) == 1 ? -1 : random_int(random, 0, LARGEST);
        *leading[d] = random_int(random, random_int(random, 0, 2) ? LARGEST : 0, LARGEST + 2);
    }
    g.incx = random_int(random, -3, 3);
    g.incy = random_int(random, -3, 3);
    return g;
}

// A solve is exact too, with 1 or -1 on the diagonal.
static state_t random_state(random_t* random, f77_int lda, bool is_complex)
{
    state_t state = {.index = 0};
    for (int r = 0; r < ARRAYS; r++)
        for (int e = 0; e < LENGTH; e++)
            state.array[r][e] =
                r == ALPHA || r == BETA ? random_int(random, -2, 2) : random_int(random, -9, 9);
    for (f77_int e = 0; e < LENGTH; e += (lda + 1) << is_complex) {
        state.array[A][e] = random_int(random, 0, 1) ? 1 : -1;
        if (is_complex) state.array[A][e + 1] = 0;
    }
    return state;
}

// Where BLIS departs from the reference BLAS, or rounds, this follows the latter's documentation.
static state_t expected_state(routine_t routine, bool is_complex, arguments_t g, state_t state)
{
    if ((routine == SCAL || routine == RSCAL) && g.incx <= 0) return state;
    if (routine == ASUM && g.incx <= 0) g.n = 0;
    if (routine != NRM2 && routine != DOTU && routine != DOTC) {
        const state_t after = run(REAL_D, is_complex, routine, g, state);
        const bool adds_nothing =
            (routine == HERK || routine == HER2K) && state.array[BETA][0] == 1 &&
            (g.k == 0 ||
             (state.array[ALPHA][0] == 0 && (routine == HERK || state.array[ALPHA][1] == 0)));
        return adds_nothing && !after.heard.position ? state : after;
    }
    double sum[2] = {0, 0};
    for (f77_int i = 0; i < g.n; i++) {
        const double *x = &state.array[B][(g.incx < 0 ? i + 1 - g.n : i) * g.incx << is_complex],
                     *y = routine == NRM2 ? x
                                          : &state.array[C][(g.incy < 0 ? i + 1 - g.n : i) * g.incy
                                                            << is_complex],
                     im = !is_complex       ? 0
                          : routine == DOTU ? x[1]
                                            : -x[1];
        sum[0] += x[0] * y[0] - im * y[1];
        sum[1] += x[0] * y[1] + im * y[0];
    }
    state.array[RESULT][0] = routine == NRM2 ? sqrt(sum[0]) : sum[0];
    if (routine != NRM2) state.array[RESULT][1] = sum[1];
    return state;
}

static bool same_arrays(const state_t* x, const state_t* y)
{
    bool same = x->index == y->index;
    for (int r = 0; r < ARRAYS; r++)
        for (int e = 0; e < LENGTH; e++)
            same &= x->array[r][e] == y->array[r][e];
    return same;
}

static void expect_like_double(int type, bool is_complex, routine_t routine)
{
    random_t random = awkward_stream(13);
    char name[16], reported[16] = "";
    snprintf(name, sizeof name, type == REAL_DD ? "%s%-4s" : "%s%-5s",
             type == REAL_DD ? (is_complex ? "ZZ" : "DD") : (is_complex ? "W" : "Q"),
             routines[routine].name);
    const size_t count = strlen(routines[routine].checked);
    memset(reported, '.', count);
    for (int turn = 0; turn < 1000; turn++) {
        const arguments_t g = random_arguments(&random, turn % 4 ? 1000 : 6);
        const state_t before = random_state(&random, g.lda, is_complex);
        const state_t right = expected_state(routine, is_complex, g, before),
                      found = run(type, is_complex, routine, g, before);
        EXPECT(same_arrays(&found, &right) && found.heard.position == right.heard.position &&
                   strcmp(found.heard.name, right.heard.position ? name : "") == 0,
               "%s '%c%c%c%c%c' %d x %d x %d, increments %d and %d: '%s' reports %d for %d", name,
               g.side, g.uplo, g.transa, g.transb, g.diag, (int)g.m, (int)g.n, (int)g.k,
               (int)g.incx, (int)g.incy, found.heard.name, (int)found.heard.position,
               (int)right.heard.position);
        if (found.heard.position) reported[found.heard.position - 1] = 'x';
    }
    EXPECT(strcmp(reported, routines[routine].checked) == 0, "%s reported %s", name, reported);
}

TEST(arguments_and_results_in_fortran_are_those_of_double)
{
    for (routine_t routine = 0; routine < ROUTINES; routine++)
        for (int turn = routine < HEMM ? 0 : 2; turn < (routine < GEMM ? 2 : 4); turn++)
            expect_like_double(turn % 2 ? REAL_Q : REAL_DD, turn / 2, routine);
}

TEST(arguments_in_fortran_that_are_not_read_may_be_nan)
{
    const arguments_t g = {'L', 'L', 'N', 'N', 'N', 3, 3, 3, 3, 3, 3, 1, -1};
    static const routine_t updates[] = {GEMM, GEMMT, SYMM, SYRK, SYR2K, GEMV, SYMV, AXPY};
    for (int u = 0; u < 2 * COUNT(updates); u++) {
        state_t state = {.array[BETA][0] = 1};
        for (int e = 0; e < LENGTH; e++) {
            state.array[A][e] = state.array[B][e] = NAN;
            state.array[C][e] = e;
        }
        state = run(u % 2 ? REAL_DD : REAL_Q, false, updates[u / 2], g, state);
        for (int e = 0; e < LENGTH; e++)
            EXPECT(state.array[C][e] == e, "%s with alpha = 0", routines[updates[u / 2]].name);
    }
}

TEST(arguments_in_fortran_have_the_magnitudes_of_their_sums)
{
    const f77_int one = 1, three = 3, five = 5;
    // The second and third are equal. The sign of the fourth is that of its lo.
    const ddouble_t x[] = {{2, -0x1p-80}, {-2, -0x1p-90}, {0x1p-90, 2}, {1, -4}, {NAN, 0}};
    EXPECT(iddamax_(&three, x, &one) == 2 && iddamax_(&five, x, &one) == 4, "iddamax");
    EXPECT(same_pair(ddasum_(&three, x + 1, &one), (ddouble_t){7, 0x1p-89}), "ddasum");
    const qdouble_t y[] = {NAN, 1, -1 - (qdouble_t)0x1p-112, 1, NAN, -INFINITY};
    EXPECT(iqamax_(&three, y, &one) == 1 && iqamax_(&three, y + 1, &one) == 2 &&
               iqamax_(&five, y + 1, &one) == 5,
           "iqamax");

    // Over several blocks.
    enum { LONG = 300 };
    qdouble_t z[LONG];
    for (int i = 0; i < LONG; i++)
        z[i] = (i % 3 ? 1 : -1) * (i + (qdouble_t)0x1p-90);
    EXPECT(qasum_(&(f77_int){LONG}, z, &one) == LONG * ((LONG - 1) / 2.0 + (qdouble_t)0x1p-90),
           "qasum");
}
