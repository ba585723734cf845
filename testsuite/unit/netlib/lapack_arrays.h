// What the tests of LAPACK's conventions share. Results are moved to where the C call would have
// left them, and judged as its are.
#ifndef LAPACK_ARRAYS_H
#define LAPACK_ARRAYS_H

#include "systems.h"
#include "xerbla.h"

// clang-format off
typedef enum {
    L_POTRF, L_POTRS, L_POSV, L_GETRF, L_GETRS, L_GESV, L_GEQRF, L_ORGQR, L_ORMQR, L_GELS, L_SYEV, L_SYEVD,
    L_GESVD, L_GESDD, L_GETRI, L_POTRI, L_GELSS, L_SYGV, L_SYGVD, L_GEES, L_GEEV, ROUTINES
} routine_t;
// clang-format on

// A letter for each argument that is checked, at its position: 1 and 2 the options, m, n and k, a,
// b and v the leading dimensions, w lwork, r lrwork and i liwork. `options` are good ones.
static const struct {
    const char *name, *checked, *options;
} routines[ROUTINES] = {{"POTRF", "1n.a", "L"},           {"POTRS", "1nk.a.b", "U"},
                        {"POSV", "1nk.a.b", "l"},         {"GETRF", "mn.a", ""},
                        {"GETRS", "1nk.a..b", "C"},       {"GESV", "nk.a..b", ""},
                        {"GEQRF", "mn.a..w", ""},         {"ORGQR", "mnk.a..w", ""},
                        {"ORMQR", "12mnk.a..b.w", "LT"},  {"GELS", "1mnk.a.b.w", "N"},
                        {"SYEV", "12n.a..w", "VU"},       {"SYEVD", "12n.a..w.i", "vl"},
                        {"GESVD", "12mn.a..b.v.w", "AS"}, {"GESDD", "1mn.a..b.v.w", "A"},
                        {"GETRI", "n.a..w", ""},          {"POTRI", "1n.a", "U"},
                        {"GELSS", "mnk.a.b....w", ""},    {"SYGV", "k12n.a.b..w", "VL"},
                        {"SYGVD", "k12n.a.b..w.i", "VU"}, {"GEES", "12.n.a....b.w", "VN"},
                        {"GEEV", "12n.a...b.v.w", "VV"}};

// Those of the complex routines, where they differ.
static const char* const complex_checked[ROUTINES] = {[L_SYEVD] = "12n.a..w.r.i",
                                                      [L_SYGVD] = "k12n.a.b..w.r.i",
                                                      [L_GEES] = "12.n.a...b.w",
                                                      [L_GEEV] = "12n.a..b.v.w"};

enum { LD = 12, ROOM = 400 };

// `b` is also ormqr's C, the SVD's U, VS and VL; `v` is VT and VR; k is sygv's itype. Imaginary
// parts of eigenvalues, and gelss's rcond, are in rwork. The first integer gets rank or sdim.
typedef struct {
    char options[2];
    f77_int m, n, k, lda, ldb, ldv, lwork, liwork, lrwork;
    void *a, *b, *v, *values, *work, *rwork;
    f77_int* integers;
} arguments_t;

// The sign bit of a real part, which lies in this byte.
static int sign_byte;

static inline int is_on_the_left(const void* w)
{
    return ((const char*)w)[sign_byte] & 0x80;
}

static inline int has_parts_on_the_left(const void* re, const void* im)
{
    (void)im;
    return is_on_the_left(re);
}

#define NAME call_dd
#define F77(name) dd##name##_
#include "lapack_call.h"

#define NAME call_q
#define F77(name) q##name##_
#include "lapack_call.h"

#define NAME call_zz
#define F77(name) zz##name##_
#define IS_COMPLEX
#include "lapack_call.h"

#define NAME call_w
#define F77(name) w##name##_
#define IS_COMPLEX
#include "lapack_call.h"

enum { TYPES = 4 };

// Fortran's arrays, which start as NaN.
typedef struct {
    element_t type;
    matrix_t a, b, v, values, work;
    qdouble_t rwork[ROOM];
    f77_int integers[ROOM];
    arguments_t g;
    complaint_t heard;
} arrays_t;

static inline void begin(arrays_t* x, int turn, const char* options, dim_t m, dim_t n, dim_t k)
{
    x->type = (element_t[]){TYPE_DD, TYPE_Q, TYPE_ZZ, TYPE_W}[turn % TYPES];
    sign_byte = is_binary128(x->type) ? 15 : 7;
    matrix_t* all[] = {&x->a, &x->b, &x->v, &x->values, &x->work};
    for (int i = 0; i < COUNT(all); i++)
        *all[i] = matrix_create(x->type, i < 4 ? LD : ROOM, i < 3 ? LD : 1, 'c');
    for (int i = 0; i < ROOM; i++)
        x->integers[i] = 1;
    x->g = (arguments_t){{options[0], options[options[0] != 0]},
                         (f77_int)m,
                         (f77_int)n,
                         (f77_int)k,
                         LD,
                         LD,
                         LD,
                         ROOM,
                         ROOM,
                         ROOM,
                         x->a.at,
                         x->b.at,
                         x->v.at,
                         x->values.at,
                         x->work.at,
                         x->rwork,
                         x->integers};
}

static inline void end(arrays_t* x)
{
    matrix_t* all[] = {&x->a, &x->b, &x->v, &x->values, &x->work};
    for (int i = 0; i < COUNT(all); i++)
        matrix_free(all[i]);
}

static inline f77_int call(arrays_t* x, routine_t routine)
{
    // The tests say T for the adjoint of Q, and of A in gels.
    for (int o = 0; o < 2 && is_complex_type(x->type) && (routine == L_ORMQR || routine == L_GELS);
         o++)
        if (toupper(x->g.options[o]) == 'T') x->g.options[o] = 'C';
    x->heard = (complaint_t){0};
    xerbla_listener = &x->heard;
    const f77_int info = (x->type == TYPE_Q    ? call_q
                          : x->type == TYPE_DD ? call_dd
                          : x->type == TYPE_W  ? call_w
                                               : call_zz)(routine, x->g);
    xerbla_listener = NULL;
    return info;
}

// With the workspace that a query asks for.
static inline void succeed(arrays_t* x, routine_t routine)
{
    if (strchr(routines[routine].checked, 'w')) {
        x->g.lwork = -1;
        EXPECT(call(x, routine) == 0, "%s refuses a query", routines[routine].name);
        x->g.lwork = (f77_int)matrix_magnitude(&x->work, 0, 0);
        x->g.liwork = x->integers[0];
        if ((routine == L_SYEVD || routine == L_SYGVD) && is_complex_type(x->type))
            x->g.lrwork =
                (f77_int)matrix_magnitude(&(matrix_t){real_type(x->type), .at = x->rwork}, 0, 0);
    }
    const f77_int info = call(x, routine);
    EXPECT(info == 0 && !x->heard.position, "%s gives info %d", routines[routine].name, (int)info);
}

// The part that both have.
static inline void copy(matrix_t to, matrix_t from)
{
    for (dim_t j = 0; j < bli_min(to.n, from.n); j++)
        for (dim_t i = 0; i < bli_min(to.m, from.m); i++)
            memcpy(matrix_at(&to, i, j), matrix_at(&from, i, j), element_size(to.type));
}

// Eigenvalues and singular values are real.
static inline matrix_t reals_in(matrix_t values)
{
    values.type = real_type(values.type);
    return values;
}

static inline matrix_t adjoint_in_place(matrix_t x)
{
    for (dim_t e = 0; is_complex_type(x.type) && e < x.m * x.n; e++)
        matrix_negate(&x, e % x.m, e / x.m, 1);
    return matrix_transposed(x);
}

static inline system_t load(arrays_t* x, solver_t solver, const char* parameters)
{
    system_t s = system_create(
        (system_spec_t){solver, x->type, x->g.m, x->g.n, x->g.k, parameters, .seed = 1});
    copy(x->a, s.a);
    copy(x->b, s.b);
    return s;
}

static inline void judge(system_t* s, routine_t routine)
{
    const ruling_t ruling = judge_system(s, 1e9);
    EXPECT(ruling.residual <= 1, "%s as %s: %g times the bound of %s", routines[routine].name,
           describe_system(s), ruling.residual, ruling.promise);
}

#endif
