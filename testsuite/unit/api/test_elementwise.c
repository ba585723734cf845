// bli_casc_elementwise, against MPFR and against C's own doubles.
#include "reals.h"

#include <complex.h>

// The bounds of docs/functions.md, in units of u. Underflow adds half the least number for each
// part. binary128 is rounded to nearest but for 2^-20 ulp, from limbs that err by far less.
enum { REAL_ERROR = 20, COMPLEX_ERROR = 40, LINE = 11 };

static err_t on_lines(casc_elementwise_t op, casc_dt_t type, dim_t n, const void* x, const void* y,
                      void* z, inc_t inc)
{
    casc_dt_t result = type;
    for (int real = REAL_DD; real < REALS; real++)
        if (op == BLIS_CASC_ABS && type == complex_ids[real]) result = reals[real].id;
    const casc_mat_t a = bli_casc_vector(type, n, x, inc), b = bli_casc_vector(type, n, y, inc),
                     c = bli_casc_vector(result, n, z, inc << (result != type));
    return bli_casc_elementwise(op, &a, op < BLIS_CASC_SQRT ? &b : NULL, &c, NULL);
}

static void real_result(casc_elementwise_t op, mpfr_t z, const mpfr_t x, const mpfr_t y)
{
    typedef int binary_fn(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
    typedef int unary_fn(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
    static binary_fn* const binary[] = {mpfr_add, mpfr_sub, mpfr_mul, mpfr_div, mpfr_hypot};
    static unary_fn* const unary[] = {mpfr_sqrt, mpfr_abs, mpfr_neg, mpfr_set};
    if (op < BLIS_CASC_SQRT)
        binary[op - BLIS_CASC_ADD](z, x, y, MPFR_RNDN);
    else
        unary[op - BLIS_CASC_SQRT](z, x, MPFR_RNDN);
}

// Whether a part is within `units` of u times `size`, or overflows where that may.
static bool is_close(int type, const real_t* found, const mpfr_t right, const mpfr_t size,
                     double units)
{
    static const int bits[] = {[REAL_DD] = 106, [REAL_TD] = 156, [REAL_QD] = 208, [REAL_Q] = 113};
    MPFR_DECL_INIT(value, TEXT_BITS);
    MPFR_DECL_INIT(bound, 64);
    real_value(value, type, found);
    if (mpfr_nan_p(value) || mpfr_nan_p(right)) return mpfr_nan_p(value) && mpfr_nan_p(right);
    if (mpfr_inf_p(value)) {
        mpfr_mul_d(bound, right, mpfr_sgn(value) * (1 + 0x1p-52), MPFR_RNDN);
        return mpfr_cmp_ui_2exp(bound, 1, type == REAL_Q ? 16384 : 1024) >= 0;
    }
    mpfr_sub(value, value, right, MPFR_RNDN);
    mpfr_abs(value, value, MPFR_RNDN);
    mpfr_set_ui_2exp(bound, type == REAL_Q ? 1 : (unsigned)reals[type].parts,
                     type == REAL_Q ? -16495 : -1075, MPFR_RNDN);
    mpfr_sub(value, value, bound, MPFR_RNDN);
    mpfr_mul_d(bound, size, ldexp(units, -bits[type]), MPFR_RNDA);
    return mpfr_sgn(value) <= 0 || mpfr_cmpabs(value, bound) <= 0;
}

// From the whole range, or ordinary; or else near `other`, so that a difference cancels.
static real_t operand(random_t* random, int type, const real_t* other)
{
    const int form = random_int(random, 0, other && isfinite(reals[type].to_double(other)) ? 2 : 1);
    if (form == 0) return real_random(random, type);
    real_t x = form == 1 ? (real_t){{0}} : real_convert(type, other, REAL_QD);
    for (int p = form == 1 ? 0 : random_int(random, 1, 3); p < 4; p++)
        x.part[p] = p ? x.part[p - 1] * random_signed(random) * 0x1p-53 : random_signed(random);
    return real_convert(REAL_QD, &x, type);
}

static void expect_real_line(random_t* random, int type, casc_elementwise_t op)
{
    const size_t size = reals[type].size;
    real_t x[LINE], y[LINE], packed[3][LINE];
    for (int i = 0; i < LINE; i++) {
        x[i] = operand(random, type, NULL);
        y[i] = operand(random, type, &x[i]);
        memcpy((char*)packed[0] + i * size, &x[i], size);
        memcpy((char*)packed[1] + i * size, &y[i], size);
    }
    EXPECT(on_lines(op, reals[type].id, LINE, packed[0], packed[1], packed[2], 1) == BLIS_SUCCESS,
           "refused");
    MPFR_DECL_INIT(left, TEXT_BITS);
    MPFR_DECL_INIT(right, TEXT_BITS);
    MPFR_DECL_INIT(result, TEXT_BITS);
    for (int i = 0; i < LINE; i++) {
        real_t z = {{0}};
        memcpy(&z, (char*)packed[2] + i * size, size);
        real_value(left, type, &x[i]);
        real_value(right, type, &y[i]);
        real_result(op, result, left, right);
        const double units = op > BLIS_CASC_SQRT ? 0 : type == REAL_Q ? 1 + 0x1p-18 : REAL_ERROR;
        EXPECT(is_close(type, &z, result, result, units) &&
                   (op != BLIS_CASC_NORMALISE || mpfr_zero_p(result) ||
                    real_is_nearest(type, &z, result)),
               "%s, operation %d of (%a, %a) and (%a, %a) gives (%a, %a)", reals[type].name, op,
               x[i].part[0], x[i].part[1], y[i].part[0], y[i].part[1], z.part[0], z.part[1]);
    }
}

TEST(vectors_elementwise_in_real_types)
{
    random_t random = awkward_stream(40);
    for (int turn = 0; turn < 40; turn++)
        for (int type = REAL_DD; type < REALS; type++)
            for (casc_elementwise_t op = BLIS_CASC_ADD; op <= BLIS_CASC_NORMALISE; op++)
                expect_real_line(&random, type, op);
}

typedef struct {
    mpfr_t part[2];
} exact_t;

// Its larger part is the root of (|x| + |real part|) / 2.
static void complex_root(exact_t* z, const exact_t* x)
{
    const int larger = mpfr_sgn(x->part[0]) < 0;
    mpfr_ptr first = z->part[larger], second = z->part[!larger];
    mpfr_hypot(first, x->part[0], x->part[1], MPFR_RNDN);
    (larger ? mpfr_sub : mpfr_add)(first, first, x->part[0], MPFR_RNDN);
    mpfr_div_2ui(first, first, 1, MPFR_RNDN);
    mpfr_sqrt(first, first, MPFR_RNDN);
    if (larger) mpfr_copysign(first, first, x->part[1], MPFR_RNDN);
    mpfr_div(second, x->part[1], first, MPFR_RNDN);
    mpfr_div_2ui(second, second, 1, MPFR_RNDN);
}

// y is used up.
static void complex_result(casc_elementwise_t op, exact_t* z, const exact_t* x, exact_t* y)
{
    if (op == BLIS_CASC_DIVIDE && mpfr_zero_p(y->part[1])) {
        for (int p = 0; p < 2; p++)
            mpfr_div(z->part[p], x->part[p], y->part[0], MPFR_RNDN);
    } else if (op == BLIS_CASC_MULTIPLY || op == BLIS_CASC_DIVIDE) {
        if (op == BLIS_CASC_DIVIDE) mpfr_neg(y->part[1], y->part[1], MPFR_RNDN);
        mpfr_fmms(z->part[0], x->part[0], y->part[0], x->part[1], y->part[1], MPFR_RNDN);
        mpfr_fmma(z->part[1], x->part[0], y->part[1], x->part[1], y->part[0], MPFR_RNDN);
        mpfr_fmma(y->part[0], y->part[0], y->part[0], y->part[1], y->part[1], MPFR_RNDN);
        for (int p = 0; p < 2 && op == BLIS_CASC_DIVIDE; p++)
            mpfr_div(z->part[p], z->part[p], y->part[0], MPFR_RNDN);
    } else if (op == BLIS_CASC_ABS) {
        mpfr_hypot(z->part[0], x->part[0], x->part[1], MPFR_RNDN);
        mpfr_set_zero(z->part[1], 1);
    } else if (op == BLIS_CASC_SQRT) {
        complex_root(z, x);
    } else {
        for (int p = 0; p < 2; p++)
            real_result(op, z->part[p], x->part[p], y->part[p]);
    }
}

static void expect_complex_line(random_t* random, int type, casc_elementwise_t op, exact_t room[3])
{
    const size_t size = reals[type].size;
    real_t parts[2][2 * LINE], packed[3][2 * LINE] = {{{{0}}}};
    for (int i = 0; i < 2 * LINE; i++) {
        parts[0][i] = operand(random, type, NULL);
        parts[1][i] = operand(random, type, &parts[0][i]);
        for (int e = 0; e < 2; e++)
            memcpy((char*)packed[e] + i * size, &parts[e][i], size);
    }
    EXPECT(on_lines(op, complex_ids[type], LINE, packed[0], packed[1], packed[2], 1) ==
               BLIS_SUCCESS,
           "refused");
    MPFR_DECL_INIT(modulus, 64);
    for (int i = 0; i < 2 * LINE; i += 2) {
        for (int e = 0; e < 4; e++)
            real_value(room[e / 2].part[e % 2], type, &parts[e / 2][i + e % 2]);
        complex_result(op, &room[2], &room[0], &room[1]);
        mpfr_hypot(modulus, room[2].part[0], room[2].part[1], MPFR_RNDU);
        for (int p = 0; p < 2; p++) {
            real_t z = {{0}};
            memcpy(&z, (char*)packed[2] + (i + p) * size, size);
            EXPECT(is_close(type, &z, room[2].part[p], modulus,
                            type == REAL_Q ? 1 + 0x1p-18 : COMPLEX_ERROR / sqrt(2)),
                   "%s, operation %d of (%a, %a) and (%a, %a) gives %a in part %d",
                   reals[type].name, op, parts[0][i].d, parts[0][i + 1].d, parts[1][i].d,
                   parts[1][i + 1].d, z.d, p);
        }
    }
}

TEST(vectors_elementwise_in_complex_types)
{
    random_t random = awkward_stream(41);
    exact_t room[3];
    for (int e = 0; e < COUNT(room); e++)
        mpfr_inits2(TEXT_BITS, room[e].part[0], room[e].part[1], (mpfr_ptr)NULL);
    for (int turn = 0; turn < 40 * (REALS - REAL_DD); turn++)
        for (casc_elementwise_t op = BLIS_CASC_ADD; op <= BLIS_CASC_NORMALISE; op++)
            if (op != BLIS_CASC_HYPOT) expect_complex_line(&random, REAL_DD + turn / 40, op, room);
    for (int e = 0; e < COUNT(room); e++)
        mpfr_clears(room[e].part[0], room[e].part[1], (mpfr_ptr)NULL);
}

TEST(edge_values_element_by_element_are_those_of_doubles)
{
    static const double values[] = {0, -0.0, 4, -4, 0x1p-600, -0x1p600, INFINITY, -INFINITY, NAN};
    for (int e = 0; e < COUNT(values) * COUNT(values); e++) {
        const double x = values[e / COUNT(values)], y = values[e % COUNT(values)];
        const double right[] = {x + y, x - y, x * y, x / y, hypot(x, y), sqrt(x), fabs(x), -x, x};
        for (int turn = 0; turn < (REALS - 1) * COUNT(right); turn++) {
            const int type = REAL_DD + turn / COUNT(right), op = turn % COUNT(right);
            real_t a = real_convert(REAL_D, &(real_t){{x}}, type),
                   b = real_convert(REAL_D, &(real_t){{y}}, type);
            on_lines((casc_elementwise_t)(BLIS_CASC_ADD + op), reals[type].id, 1, &a, &b, &a, 1);
            const double found = reals[type].to_double(&a);
            EXPECT(same_parts(&found, &right[op], 1), "%s, operation %d of %a and %a gives %a",
                   reals[type].name, op + 1, x, y, found);
        }

        // The roots that C defines exactly: on the real axis, and of what is not finite.
        if (y != 0 && isfinite(x) && isfinite(y)) continue;
        const double parts[2] = {x, y};
        double complex z;
        memcpy(&z, parts, sizeof z);
        z = csqrt(z);
        for (int type = REAL_DD; type < REALS; type++) {
            real_t root[2];
            double found[2];
            for (int p = 0; p < 2; p++) {
                const real_t part = real_convert(REAL_D, &(real_t){{parts[p]}}, type);
                memcpy((char*)root + p * reals[type].size, &part, reals[type].size);
            }
            on_lines(BLIS_CASC_SQRT, complex_ids[type], 1, root, NULL, root, 1);
            for (int p = 0; p < 2; p++) {
                real_t part;
                memcpy(&part, (char*)root + p * reals[type].size, reals[type].size);
                found[p] = reals[type].to_double(&part);
            }
            if (isnan(y)) found[1] = copysign(found[1], cimag(z)); // C leaves that sign open
            EXPECT(same_parts(&found[0], &(double){creal(z)}, 1) &&
                       same_parts(&found[1], &(double){cimag(z)}, 1),
                   "%s: the root of (%a, %a) is not (%a, %a)", reals[type].name, x, y, found[0],
                   found[1]);
        }
    }
}

static ddouble_t* entry(const casc_mat_t* x, dim_t i, dim_t j)
{
    const bool swap = bli_does_trans(x->trans);
    return (ddouble_t*)x->at + (swap ? j : i) * x->rs + (swap ? i : j) * x->cs;
}

// Within 2mn elements: by rows or columns, with gaps or none, and perhaps backwards. An input may
// be transposed, or repeat its rows or columns.
static casc_mat_t random_layout(random_t* random, dim_t m, dim_t n, ddouble_t* at, bool is_input)
{
    const inc_t near = random_int(random, 1, 3) / 3 + 1;
    const bool by_rows = random_int(random, 0, 1);
    casc_mat_t x = bli_casc_matrix(BLIS_CASC_DD, m, n, at, by_rows ? n * near : near,
                                   by_rows ? near : m * near);
    if (!random_int(random, 0, 3)) {
        x.at = entry(&x, m - 1, 0);
        x.rs = -x.rs;
    }
    if (is_input && !random_int(random, 0, 3)) x.rs = 0;
    if (is_input && !random_int(random, 0, 3)) x.cs = 0;
    if (!is_input || random_int(random, 0, 1)) return x;
    x = bli_casc_matrix(BLIS_CASC_DD, n, m, x.at, x.cs, x.rs);
    x.trans = BLIS_TRANSPOSE;
    return x;
}

TEST(threads_and_layouts_change_no_element)
{
    static const dim_t shapes[][2] = {{1, 1}, {1, 9}, {9, 1}, {3, 20}, {20, 3}, {9, 10}};
    enum { TURNS = 300, LONG_M = 9001, LONG_N = 3, ROOM = 2 * LONG_M * LONG_N };
    random_t random = awkward_stream(42);
    const rntm_t rntm = threads(3);
    ddouble_t* data = malloc(sizeof(ddouble_t) * 3 * ROOM);
    if (!data) abort();
    for (int i = 0; i < 2 * ROOM; i++)
        data[i] = (ddouble_t){i, 0};
    for (int turn = 0; turn < TURNS; turn++) {
        const dim_t m = turn < 4 ? LONG_M : shapes[turn % COUNT(shapes)][0],
                    n = turn < 4 ? LONG_N : shapes[turn % COUNT(shapes)][1];
        ddouble_t* out = memset(data + (ptrdiff_t)2 * ROOM, 0, sizeof(ddouble_t) * 2 * m * n);
        const casc_mat_t a = random_layout(&random, m, n, data, true),
                         b = random_layout(&random, m, n, data + ROOM, true),
                         c = random_layout(&random, m, n, out, false);
        bli_casc_elementwise(BLIS_CASC_SUBTRACT, &a, &b, &c, &(casc_extras_t){.rntm = &rntm});
        dim_t right = 0, written = 0;
        for (dim_t e = 0; e < m * n; e++) {
            const dim_t i = e % m, j = e / m;
            right += entry(&c, i, j)->hi == entry(&a, i, j)->hi - entry(&b, i, j)->hi;
            written += (out[2 * e].hi != 0) + (out[2 * e + 1].hi != 0);
        }
        EXPECT(right == m * n && written == m * n, "turn %d", turn);
    }
    free(data);
}

static void expect_refusal(int op, casc_mat_t a, const casc_mat_t* b, casc_mat_t c, err_t code,
                           const char* start)
{
    char line[96];
    snprintf(line, sizeof line, "libblis: bli_casc_elementwise: %s", start);
    capture_stderr();
    const err_t returned = bli_casc_elementwise((casc_elementwise_t)op, &a, b, &c, NULL);
    const char* text = captured_stderr();
    EXPECT(returned == code && strstr(text, line) == text && occurrences(text, "\n") == 1,
           "expected %d and '%s', got %d and '%s'", code, line, returned, text);
}

TEST(arguments_of_elementwise_arithmetic)
{
    const ddcomplex_t in[2] = {{{1, 0}, {2, 0}}, {{3, 0}, {4, 0}}};
    ddcomplex_t out[2] = {0};
    const casc_mat_t dd = bli_casc_vector(BLIS_CASC_DD, 2, in, 1),
                     zz = bli_casc_vector(BLIS_CASC_ZZ, 2, in, 1),
                     to_dd = bli_casc_vector(BLIS_CASC_DD, 2, out, 1),
                     to_zz = bli_casc_vector(BLIS_CASC_ZZ, 2, out, 1);
    casc_mat_t conjugated = zz;
    conjugated.trans = BLIS_CONJ_NO_TRANSPOSE;
    expect_refusal(0, dd, &dd, to_dd, BLIS_FAILURE, "operation is not");
    expect_refusal(BLIS_CASC_RINT + 1, dd, &dd, to_dd, BLIS_FAILURE, "operation is not");
    expect_refusal(BLIS_CASC_ADD, dd, NULL, to_dd, BLIS_NULL_POINTER, "b is null");
    expect_refusal(BLIS_CASC_ADD, dd, &zz, to_dd, BLIS_INCONSISTENT_DATATYPES, "b has a type");
    expect_refusal(BLIS_CASC_ADD, zz, &conjugated, to_zz, BLIS_INVALID_TRANS, "transb cannot");
    expect_refusal(BLIS_CASC_HYPOT, zz, &zz, to_zz, BLIS_INVALID_DATATYPE, "a must be real");
    expect_refusal(BLIS_CASC_ABS, zz, NULL, to_zz, BLIS_INVALID_DATATYPE, "c must be real");
    expect_refusal(BLIS_CASC_SQRT, dd, NULL, bli_casc_vector(BLIS_CASC_DD, 1, out, 1),
                   BLIS_NONCONFORMAL_DIMENSIONS, "a has dimensions");
    expect_refusal(BLIS_CASC_SQRT, dd, NULL, bli_casc_vector(BLIS_CASC_DD, 2, out, 0),
                   BLIS_INVALID_DIM_STRIDE_COMBINATION, "rsc, csc");
    expect_refusal(BLIS_CASC_SQRT, dd, NULL, bli_casc_vector(BLIS_CASC_D, 2, out, 1),
                   BLIS_INVALID_DATATYPE, "c has a type");
    EXPECT(out[0].real.hi == 0, "a call that failed wrote to C");
    const casc_mat_t empty = bli_casc_matrix(BLIS_CASC_QD, 0, 3, NULL, 0, 0);
    EXPECT(bli_casc_elementwise(BLIS_CASC_DIVIDE, &empty, &empty, &empty, NULL) == BLIS_SUCCESS,
           "an empty view was refused");
}
