// Complex numbers over any real type. Each operation here takes them apart, and calls the real
// type's. If the real type `takes_complex`, its own operations do the same in one pass, and only
// the comparison comes from here.
#include "casc_members.h"
#include "casc_columns.h"
#include "casc_scaling.h"
#include "casc_triangular.h"

static casc_line_t part_of(const casc_type_t* type, casc_line_t x, int part)
{
    return (casc_line_t){x.at + part * type->real->size, x.stride, false};
}

// ---- Comparison by moduli ----

// Two elements are twins, and so have the same modulus, if their parts have the same magnitudes.
// Sets `same` where the parts of x have the magnitudes of those of y, in their order or
// `exchanged`.
static void find_twins(casc_matrix_t x, casc_matrix_t y, int exchanged, bool* same)
{
    double signs[2][CASC_MAX_BATCH + CASC_MARGIN];
    for (int part = 0; part < 2; part++)
        casc_compare(signs[part], casc_parts(x, part), casc_parts(y, part ^ exchanged), true);
    for (dim_t i = 0; i < x.m; i++)
        same[i] |= signs[0][i] == 0 && signs[1][i] == 0;
}

// Moduli take long, and are needed only where FP64 cannot tell, and the elements are not twins.
static void compare_batch(casc_matrix_t x, casc_matrix_t y, double* signs)
{
    double values[2][2 * CASC_MAX_BATCH + CASC_MARGIN];
    const casc_exp_t top = casc_top_exponent(y.rs ? y : casc_rows(y, 0, 1)),
                     shift = casc_shift_for(top);
    casc_round_column(x, shift, values[0]);
    casc_round_column(y.rs ? y : casc_rows(y, 0, 1), shift, values[1]);
    bool settled[CASC_MAX_BATCH];
    dim_t open = 0;
    for (dim_t i = 0; i < x.m; i++) {
        const double *a = values[0] + 2 * i, *b = values[1] + (y.rs ? 2 * i : 0);
        const double square = b[0] * b[0] + b[1] * b[1];
        signs[i] = a[0] * a[0] + a[1] * a[1] - square;
        settled[i] = fabs(signs[i]) > 0x1p-47 * square + 0x1p-1000;
        if (!settled[i]) signs[i] = 0;
        open += !settled[i];
    }
    for (int exchanged = 0; exchanged < 2 && open > 0; exchanged++) {
        find_twins(x, y, exchanged, settled);
        open = 0;
        for (dim_t i = 0; i < x.m; i++)
            open += !settled[i];
    }
    if (open == 0) return;

    CASC_TEMPORARY(copy, x, x.m);
    CASC_TEMPORARY(moduli, x, x.m);
    for (int which = 0; which < 2; which++) {
        const dim_t count = which && !y.rs ? 1 : x.m;
        const casc_matrix_t scaled = casc_rows(copy, 0, count);
        casc_scale_down(scaled, casc_rows(which ? y : x, 0, count), (casc_exps_t){.all = shift});
        casc_map(casc_parts(casc_rows(moduli, 0, count), which), casc_parts(scaled, 0), CASC_HYPOT,
                 casc_parts(scaled, 1));
    }
    casc_compare(values[0], casc_parts(moduli, 0),
                 casc_parts(casc_rows(moduli, 0, y.rs ? x.m : 1), 1), false);
    for (dim_t i = 0; i < x.m; i++)
        if (!settled[i]) signs[i] = values[0][i];
}

static void compare(const casc_type_t* type, const casc_compare_t* c)
{
    const casc_matrix_t x = casc_column_of(type, c->x, c->count),
                        y = casc_column_of(type, c->y, c->count);
    for (dim_t i = 0, batch = casc_batch_of(type); i < x.m; i += batch)
        compare_batch(casc_rows(x, i, casc_min(batch, x.m - i)),
                      casc_rows(y, i, casc_min(batch, x.m - i)), c->signs + i);
}

// ---- The other operations on vectors ----

// x := -x for a real column. It is found as -0 - x, which unlike casc_negate turns 0 into -0.
static void flip_signs(casc_matrix_t x)
{
    CASC_TEMPORARY(minus_zero, x, 1);
    casc_map(minus_zero, casc_integer(x, 0), CASC_MULTIPLY, casc_integer(x, -1));
    casc_map(x, minus_zero, CASC_SUBTRACT, x);
}

// Whether a real number is negative, or is -0.
static bool has_minus_sign(casc_matrix_t x)
{
    double value[1 + CASC_MARGIN];
    casc_round_column(x, 0, value);
    return signbit(*value);
}

static casc_exp_t measure(const casc_type_t* type, const casc_measure_t* m)
{
    double values[CASC_MAX_BATCH + CASC_MARGIN];
    casc_exp_t exps[CASC_MAX_BATCH + CASC_MARGIN], top = CASC_EXP_OF_ZERO;
    for (dim_t first = 0; first < m->count; first += (dim_t)2 * CASC_MAX_BATCH) {
        const dim_t count = casc_min((m->count - first) / 2, CASC_MAX_BATCH);
        for (int part = 0; part < 2; part++) {
            casc_line_t x = part_of(type, m->x, part);
            x.at += first / 2 * x.stride;
            top =
                casc_max(top, type->real->measure(
                                  type->real, &(casc_measure_t){x, count, m->shift, values, exps}));
            for (dim_t i = 0; i < count; i++) {
                if (m->values) m->values[first + 2 * i + part] = values[i];
                if (m->exps) m->exps[first + 2 * i + part] = exps[i];
            }
        }
    }
    return top;
}

static void rescale(const casc_type_t* type, const casc_rescale_t* r)
{
    for (int part = 0; part < 2; part++)
        casc_rescale(type->real, &(casc_rescale_t){part_of(type, r->to, part),
                                                   part_of(r->from_type, r->from, part),
                                                   r->from_type->real, r->count / 2, r->exps,
                                                   r->exp, r->sign, false, r->drops_tiny});
    if (r->conj) flip_signs(casc_parts(casc_column_of(type, r->to, r->count), 1));
}

static void rotate(const casc_type_t* type, const casc_rotate_t* r)
{
    for (int part = 0; part < 2; part++)
        type->real->rotate(type->real,
                           &(casc_rotate_t){part_of(type, r->x, part), part_of(type, r->y, part),
                                            r->count / 2, r->c, r->s});
}

static void norm(const casc_type_t* type, casc_line_t x, dim_t count, void* result)
{
    const casc_matrix_t column = casc_column_of(type, x, count), real = casc_parts(column, 0);
    CASC_TEMPORARY(norms, real, 2);
    for (int part = 0; part < 2; part++)
        casc_norm(casc_entry(norms, part, 0), casc_parts(column, part));
    casc_norm(casc_matrix_in(result, real, 1, 1), norms);
}

// to := x*y, or x*conj(y). `to` may be x, and `room` is another complex column.
static void multiply_parts(casc_matrix_t to, casc_matrix_t x, casc_matrix_t y, bool conj,
                           casc_matrix_t room)
{
    for (int part = 0; part < 2; part++)
        casc_map(casc_parts(room, part), casc_parts(x, !part), CASC_MULTIPLY, casc_parts(y, 1));
    for (int part = 0; part < 2; part++) {
        const casc_matrix_t result = casc_parts(to, part);
        casc_map(result, casc_parts(x, part), CASC_MULTIPLY, casc_parts(y, 0));
        casc_map(result, result, (part == 0) == conj ? CASC_ADD : CASC_SUBTRACT,
                 casc_parts(room, part));
    }
}

// to := x over the even power of two that it returns, which keeps the squares of its parts in
// range.
static casc_exp_t take_scale(casc_matrix_t to, casc_matrix_t x)
{
    const casc_exp_t top = casc_top_exponent(x), exp = casc_shift_for(top) & -2;
    casc_scale_down(to, x, (casc_exps_t){.all = exp});
    return exp;
}

// For z = a + ib, the larger part is t = sqrt((|z| + |a|)/2) and the other |b|/2t. Nothing cancels.
// As in csqrt, the imaginary part has b's sign even if b is zero, and an infinite b makes both
// parts infinite.
static void take_root(casc_matrix_t z, casc_matrix_t room)
{
    const casc_matrix_t a = casc_parts(z, 0), b = casc_parts(z, 1), t = casc_parts(room, 0);
    const bool on_the_left = casc_take_magnitude(a, a) < 0, below = has_minus_sign(b);
    casc_map(b, b, CASC_ABS, b);
    const bool is_infinite = casc_top_exponent(b) == CASC_EXP_OF_SPECIAL && casc_sign(b) > 0;
    if (is_infinite) {
        casc_put(a, b);
    } else {
        casc_map(t, a, CASC_HYPOT, b);
        casc_map(t, t, CASC_ADD, a);
        casc_scale_down(t, t, (casc_exps_t){.all = 1});
        casc_map(t, t, CASC_ROOT, t);
        if (casc_sign(t) != 0) casc_map(b, b, CASC_DIVIDE, t);
        casc_scale_down(on_the_left ? a : b, b, (casc_exps_t){.all = 1});
        casc_put(on_the_left ? b : a, t);
    }
    if (below) flip_signs(b);
}

// to := x*y or x/y, where no square or product leaves the range. Divisors that are all real divide
// each part.
static void combine_plainly(casc_matrix_t to, casc_matrix_t x, casc_map_op_t op, casc_matrix_t y)
{
    CASC_TEMPORARY(spare, to, to.m);
    CASC_TEMPORARY(result, to, to.m);
    const bool divides = op == CASC_DIVIDE,
               is_real = divides && casc_top_exponent(casc_parts(y, 1)) == CASC_EXP_OF_ZERO;
    const casc_matrix_t squares = casc_rows(spare, 0, y.m),
                        divisors = casc_parts(is_real ? y : squares, 0);
    if (!is_real) multiply_parts(result, x, y, divides, spare);
    for (int part = 0; divides && !is_real && part < 2; part++)
        casc_map(casc_parts(squares, part), casc_parts(y, part), CASC_MULTIPLY,
                 casc_parts(y, part));
    if (divides && !is_real) casc_map(divisors, divisors, CASC_ADD, casc_parts(squares, 1));
    for (int part = 0; divides && part < 2; part++)
        casc_map(casc_parts(result, part), casc_parts(is_real ? x : result, part), CASC_DIVIDE,
                 divisors);
    casc_move(to, result);
}

// One element, scaled so that nothing on the way leaves the range.
static void combine(casc_matrix_t to, casc_matrix_t x, casc_map_op_t op, casc_matrix_t y)
{
    CASC_TEMPORARY(room, to, 2);
    const casc_matrix_t a = casc_item(room, 0), b = casc_item(room, 1);
    casc_exp_t exp = take_scale(a, x);
    if (op == CASC_ROOT) {
        take_root(a, b);
        exp /= 2;
    } else {
        exp = casc_exp_sum(exp, (op == CASC_MULTIPLY ? 1 : -1) * take_scale(b, y));
        combine_plainly(a, a, op, b);
    }
    casc_scale_up(to, a, (casc_exps_t){.all = exp});
}

// Whether a batch needs no scaling, in a type with 64 bits of exponent. Divisors must also be all
// real, or none.
static bool is_plain(casc_matrix_t x, bool divides)
{
    casc_exp_t exps[2 * CASC_MAX_BATCH + CASC_MARGIN];
    x.type->measure(x.type, &(casc_measure_t){casc_down(x, 0, 0), casc_count_of(x), .exps = exps});
    bool plain = true;
    for (dim_t i = 0; i < casc_count_of(x); i++) {
        plain &= exps[i] == CASC_EXP_OF_ZERO || llabs(exps[i]) < (casc_exp_t)1 << 59;
        if (divides && i % 2)
            plain &= (exps[i] == CASC_EXP_OF_ZERO) == (exps[1] == CASC_EXP_OF_ZERO);
    }
    return plain;
}

static void map(const casc_type_t* type, const casc_map_t* m)
{
    const casc_matrix_t to = casc_column_of(type, m->to, m->count),
                        x = casc_column_of(type, m->x, m->count),
                        y = casc_column_of(type, m->y, m->count);
    for (int part = 0; m->op <= CASC_SUBTRACT && part < 2; part++)
        casc_map(casc_parts(to, part), casc_parts(x, part), m->op, casc_parts(y, part));
    for (dim_t i = 0, count; m->op > CASC_SUBTRACT && i < to.m; i += count) {
        count = casc_min(casc_batch_of(type), to.m - i);
        const casc_matrix_t left = casc_rows(x, i, count),
                            right = casc_rows(y, i, y.rs ? count : 1);
        const bool at_once =
            m->op != CASC_ROOT && is_plain(left, false) && is_plain(right, m->op == CASC_DIVIDE);
        if (at_once) combine_plainly(casc_rows(to, i, count), left, m->op, right);
        for (dim_t k = i; !at_once && k < i + count; k++)
            combine(casc_item(to, k), casc_item(x, k), m->op, casc_item(y, k));
    }
}

// ---- Products ----

// The real product of a part of A and a part of B into a part of C.
static casc_product_t product_of_parts(const casc_product_t* product, int of_a, int of_b, int of_c)
{
    casc_product_t part = *product;
    part.a = casc_operand(casc_parts(product->a.x, of_a));
    part.b = casc_operand(casc_parts(product->b.x, of_b));
    part.update.c = casc_parts(product->update.c, of_c);
    part.b_mirrors_a = product->b_mirrors_a && of_a == of_b;
    return part;
}

// Four real products, for one part of alpha. Only the first two may have a beta other than 1.
static void multiply_by_part(casc_call_t* call, const casc_product_t* product, int of_alpha,
                             casc_scalar_t beta)
{
    const casc_matrix_t like = casc_parts(product->update.c, 0),
                        own = casc_matrix_in(product->update.alpha.at + of_alpha * like.type->size,
                                             like, 1, 1);
    CASC_TEMPORARY(opposite, like, 1);
    casc_negate(opposite, own);
    const int unit = own.at == like.type->one ? 1 : own.at == like.type->minus_one ? -1 : 0;
    for (int turn = 0; turn < 4; turn++) {
        const int of_a = turn / 2, of_b = turn % 2, quarters = of_a + of_b + of_alpha;
        const bool negative = (quarters >= 2) ^ (of_a && product->a.x.conj) ^
                              (of_b && product->b.x.conj) ^
                              (of_alpha && product->update.alpha.conj);
        casc_product_t part = product_of_parts(product, of_a, of_b, quarters % 2);
        part.update.alpha = unit ? casc_scalar(like.type, negative ? -unit : unit)
                                 : (casc_scalar_t){negative ? opposite.at : own.at,
                                                   casc_is_zero(own), .is_real = true};
        part.update.beta = of_a ? casc_scalar(like.type, 1) : beta;
        if (!of_a || (product->k > 0 && !part.update.alpha.is_zero))
            like.type->multiply(call, &part);
    }
}

// Neither operand is symmetric or Hermitian: casc_float_symm has taken those apart.
static void multiply(casc_call_t* call, casc_product_t* product)
{
    const casc_matrix_t c = product->update.c;
    const casc_scalar_t beta = product->update.beta, one = casc_scalar(c.type, 1);
    for (dim_t j = 0, first; !beta.is_real && j < c.n; j++) {
        const casc_matrix_t column = casc_stored_column(c, j, &first);
        casc_map(column, column, CASC_MULTIPLY, casc_matrix_in(beta.at, c, 1, 1));
    }
    multiply_by_part(call, product, 0, beta.is_real ? beta : one);
    if (!product->update.alpha.is_real) multiply_by_part(call, product, 1, one);
    if (c.hermitian) casc_set_zero(casc_parts(casc_diagonal(c), 1));
}

static double cost(const casc_call_t* call, casc_product_t* product)
{
    casc_product_t part = product_of_parts(product, 0, 0, 0);
    return 4 * part.update.c.type->cost(call, &part);
}

casc_type_t casc_complex_over(const casc_type_t* real)
{
    casc_type_t type = *real;
    type.size *= 2;
    type.is_complex = true;
    type.compare = compare;
    type.secular = NULL;
    if (real->takes_complex) return type;
    type.map = map;
    type.measure = measure;
    type.rescale = rescale;
    type.rotate = rotate;
    type.norm = norm;
    type.multiply = multiply;
    type.cost = cost;
    type.multiply_triangle = casc_multiply_by_rows;
    type.solve_triangle = casc_solve_by_rows;
    type.pass = NULL;
    type.small = NULL;
    return type;
}
