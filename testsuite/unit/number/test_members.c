// The table of types: its operations in the fixed types, and the solvers on FP64 and on a float of
// 1280 bits, real and complex, far out in their ranges.
#include "unit.h"
#include "casc_kernels.h"
#include "casc_products.h"
#include "casc_scaling.h"
#include "casc_solvers.h"
#include "blis_mpfr.h"

enum { MEMBERS = 4 };

// A member in a call, with a scale that is far out in its range, and memory that is freed at once.
typedef struct {
    casc_call_t call;
    casc_matrix_t like;
    casc_exp_t far;
    casc_arena_t arena;
    random_t random;
} bench_t;

static void on_type(const casc_type_t* type, casc_exp_t far, void (*test)(bench_t*))
{
    bench_t b = {
        {.kernels = casc_kernels(), .repair = true, .workspace_max = 1 << 26, .threads = 1},
        {&b.call, .type = type},
        far,
        {must_allocate(1 << 24), 0},
        seeded(1)};
    test(&b);
    EXPECT(b.call.repair && b.call.bits == 0, "a solver has changed its call");
    free(b.arena.base);
}

static void on_other_members(void (*test)(bench_t*))
{
    for (int member = 0; member < MEMBERS; member++) {
        const casc_type_t* real =
            member < 2 ? casc_type_of(BLIS_CASC_D) : casc_type_of(bli_mpfr_float_type(1280, false));
        on_type(member % 2 ? real->complex_type : real, member < 2 ? 300 : (casc_exp_t)1 << 50,
                test);
    }
}

static casc_matrix_t take(bench_t* b, dim_t m, dim_t n)
{
    return casc_take_matrix(&b->arena, b->like, m, n);
}

static casc_matrix_t copy_of(bench_t* b, casc_matrix_t x)
{
    const casc_matrix_t copy = take(b, x.m, x.n);
    casc_copy(copy, x);
    return copy;
}

static casc_matrix_t random_matrix(bench_t* b, dim_t m, dim_t n, casc_exp_t exp)
{
    const casc_matrix_t x = take(b, m, n),
                        doubles = casc_matrix_in(casc_take(&b->arena, 2 * m * n, sizeof(double)),
                                                 casc_in_fp64(x), m, n);
    for (dim_t e = 0; e < 2 * m * n; e++)
        ((double*)doubles.at)[e] = random_signed(&b->random);
    casc_scale_up(x, doubles, (casc_exps_t){.all = exp});
    return x;
}

// C - A*B is within LAPACK's 30 n u of |A||B|, going by the largest exponents. C is used up.
static void expect_product(casc_matrix_t c, casc_matrix_t a, casc_matrix_t b, const char* what)
{
    casc_subtract_product(c, a, b);
    const casc_exp_t error = casc_top_exponent(c), bound = casc_top_exponent(a) +
                                                           casc_top_exponent(b) +
                                                           ilogb(30.0 * (double)a.n) - c.type->bits;
    EXPECT(error <= bound, "%s at %d bits, %s: an error of 2^%ld, above 2^%ld", what,
           (int)c.type->bits, c.type->is_complex ? "complex" : "real", (long)error, (long)bound);
}

static void expect_orthonormal(bench_t* b, casc_matrix_t q)
{
    const casc_matrix_t identity = take(b, q.n, q.n);
    casc_set_identity(identity);
    expect_product(identity, casc_adjoint(q), q, "Q^H Q");
}

static void solve_systems(bench_t* b)
{
    enum { N = 26 };
    const casc_matrix_t a = random_matrix(b, N, N, b->far), rhs = random_matrix(b, N, 2, -b->far);
    casc_matrix_t x = copy_of(b, rhs);
    casc_size_t rcond;
    EXPECT(casc_gesv(a, x, &rcond, false) == CASC_SOLVED && rcond.exp > -20 && rcond.exp < 0,
           "gesv");
    expect_product(copy_of(b, rhs), a, x, "gesv");

    const casc_matrix_t wide = casc_rows(a, 0, 7), top = casc_rows(rhs, 0, 7);
    EXPECT(casc_gels(wide, top, x) == CASC_SOLVED, "gels");
    expect_product(copy_of(b, top), wide, x, "gels");

    const casc_matrix_t square = take(b, N, N);
    casc_set_product(square, a, casc_adjoint(a));
    const casc_matrix_t l = casc_triangle(copy_of(b, square), BLIS_LOWER);
    EXPECT(casc_potrf(l) == CASC_SOLVED, "potrf");
    expect_product(square, l, casc_adjoint(l), "potrf");

    // A column that differs from another by little more than rounding.
    const casc_exp_t gap = 20 - a.type->bits;
    casc_scale_up(casc_columns(a, 0, 1), casc_columns(a, 0, 1), (casc_exps_t){.all = gap});
    casc_map(casc_columns(a, 0, 1), casc_columns(a, 0, 1), CASC_ADD, casc_columns(a, 1, 1));
    x = copy_of(b, casc_columns(rhs, 0, 0));
    EXPECT(casc_gesv(a, x, &rcond, false) == CASC_SOLVED && rcond.exp > gap - 20 && rcond.exp < gap,
           "rcond is 2^%ld for a gap of 2^%ld", (long)rcond.exp, (long)gap);
}

TEST(members_solve_systems)
{
    on_other_members(solve_systems);
}

// The values are a cluster whose gaps reach from 1 down to below the unit.
static void find_spectra(bench_t* b)
{
    enum { N = 10 };
    const casc_matrix_t a = random_matrix(b, N, N, 0), u = take(b, N, N), v = take(b, N, N),
                        scaled = take(b, N, N),
                        w = casc_take_matrix(&b->arena, casc_parts(a, 0), N, 1),
                        diagonal = take(b, N, N);
    casc_set_zero(diagonal);
    EXPECT(casc_gesvd(a, w, u, v) == CASC_SOLVED, "gesvd");
    for (int turn = 0; turn < 3; turn++) {
        casc_copy(casc_diagonal(diagonal), w);
        casc_set_product(scaled, u, diagonal);
        expect_product(a, scaled, casc_adjoint(turn == 1 ? u : v), turn == 1 ? "syev" : "gesvd");
        expect_orthonormal(b, u);
        expect_orthonormal(b, v);
        if (turn == 2) break;

        for (dim_t i = 0; i < N; i++)
            casc_scale_down(casc_entry(w, i, 0), casc_integer(w, 1),
                            (casc_exps_t){.all = i * w.type->bits / 7});
        casc_map(w, w, CASC_ADD, casc_integer(w, 1));
        casc_scale_up(casc_diagonal(diagonal), w, (casc_exps_t){.all = turn ? b->far : -b->far});
        casc_set_product(scaled, u, diagonal);
        casc_set_product(a, scaled, casc_adjoint(turn ? v : u));
        EXPECT((turn ? casc_gesvd(a, w, u, v) : casc_syev(casc_triangle(a, BLIS_UPPER), w, u)) ==
                   CASC_SOLVED,
               "refused");
    }
}

TEST(members_find_spectra)
{
    on_other_members(find_spectra);
}

// Refinement from FP64 goes on far below FP64's range.
static void refine(bench_t* b)
{
    if (b->like.type->is_complex) return;
    const dim_t n = 4 * (4 + b->like.type->bits / 40);
    const casc_matrix_t a = random_matrix(b, n, n, 0), rhs = random_matrix(b, n, 1, 0),
                        x = copy_of(b, rhs);
    EXPECT(casc_gesv(a, x, NULL, false) == CASC_SOLVED, "gesv");
    expect_product(rhs, a, x, "refinement");
}

TEST(members_refine_below_the_range_of_fp64)
{
    on_other_members(refine);
}

// The root of z^2, whose quotient by z is 1 or -1; and a quarter turn, which is exact.
static void do_arithmetic(bench_t* b)
{
    enum { N = 19 };
    const casc_matrix_t z = random_matrix(b, N, 1, b->far), x = copy_of(b, z), y = take(b, N, 1),
                        one = casc_integer(z, 1);
    casc_map(y, x, CASC_MULTIPLY, x);
    casc_map(y, y, CASC_ROOT, y);
    casc_map(y, y, CASC_DIVIDE, x);
    casc_map(y, y, CASC_MULTIPLY, y);
    casc_map(y, y, CASC_SUBTRACT, one);
    EXPECT(casc_top_exponent(y) <= 7 - z.type->bits, "type %d, a root errs by 2^%ld", z.type->id,
           (long)casc_top_exponent(y));

    const casc_matrix_t by = casc_take_matrix(&b->arena, casc_parts(z, 0), 2, 1),
                        other = random_matrix(b, N, 1, -b->far);
    casc_set_zero(by);
    casc_put(casc_entry(by, 1, 0), one);
    casc_copy(y, other);
    casc_rotate(x, y, by);
    casc_map(x, x, CASC_SUBTRACT, other);
    casc_map(y, y, CASC_ADD, z);
    EXPECT(casc_top_exponent(x) == CASC_EXP_OF_ZERO && casc_top_exponent(y) == CASC_EXP_OF_ZERO,
           "type %d, a quarter turn", z.type->id);

    // Each is a few units larger than the one before, or smaller; but the first is its negative.
    double signs[N + CASC_MARGIN];
    casc_scale_up(y, z, (casc_exps_t){.all = 7 - z.type->bits});
    for (int turn = -1; turn <= 1; turn += 2) {
        casc_map(x, z, turn < 0 ? CASC_SUBTRACT : CASC_ADD, y);
        casc_negate(casc_rows(x, 0, 1), casc_rows(z, 0, 1));
        casc_compare(signs, x, z, true);
        for (int i = 0; i < N; i++)
            EXPECT(i ? signs[i] * turn > 0 : signs[i] == 0, "type %d, comparison %d", z.type->id,
                   i);
    }
}

TEST(members_do_arithmetic_far_out_in_their_range)
{
    on_other_members(do_arithmetic);
    for (element_t type = TYPE_DD; type < TYPE_COUNT; type++)
        for (int far = 0; far < 2; far++)
            on_type(casc_type_of(element_types[type].dt), far * (is_binary128(type) ? 8000L : 500L),
                    do_arithmetic);
}
