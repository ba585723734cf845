// The secular equation, a root at a time, by a type's operations on columns. The type must have a
// range that no product of its poles' distances leaves, and 20 bits more than are aimed at.
#include "casc_members.h"
#include "casc_columns.h"
#include "casc_scaling.h"

// Only a backstop: the bracket around a root shrinks at every step.
enum { MAX_STEPS = 300 };

typedef struct {
    const casc_secular_t* s;
    casc_matrix_t poles, weights, offsets;
    casc_matrix_t from_origin, gaps, terms, slopes; // scratch
} equation_t;

// Combines all the elements of x in pairs, by a sum or a product, and returns the result as its
// first. The others are overwritten.
static casc_matrix_t fold(casc_matrix_t x, casc_map_op_t op)
{
    for (dim_t half; (half = x.m / 2) > 0; x.m -= half)
        casc_map(casc_rows(x, 0, half), casc_rows(x, 0, half), op, casc_rows(x, x.m - half, half));
    return x;
}

// to := x - y, or x^2 - y^2 if the equation is in the squares of its poles. It overwrites
// e->slopes.
static void subtract_poles(const equation_t* e, casc_matrix_t to, casc_matrix_t x, casc_matrix_t y)
{
    if (e->s->squared) casc_map(e->slopes, x, CASC_ADD, y);
    casc_map(to, x, CASC_SUBTRACT, y);
    if (e->s->squared) casc_map(to, to, CASC_MULTIPLY, e->slopes);
}

// The pole that root j is measured from.
static casc_matrix_t origin_of(const equation_t* e, dim_t j)
{
    return casc_item(e->poles, j + (casc_sign(casc_item(e->offsets, j)) < 0));
}

// ---- Roots ----

// f := the function at the offset x. The two `slopes` get the derivatives of its terms up to pole
// j, and of those after. Returns whether f is zero but for rounding.
static bool evaluate(const equation_t* e, dim_t j, casc_matrix_t x, casc_matrix_t f,
                     casc_matrix_t slopes)
{
    casc_map(e->gaps, e->from_origin, CASC_SUBTRACT, x);
    casc_map(e->terms, e->weights, CASC_DIVIDE, e->gaps);
    casc_map(e->slopes, e->terms, CASC_DIVIDE, e->gaps);
    const casc_exp_t top = casc_max(casc_top_exponent(e->terms), 0);
    casc_map(f, fold(e->terms, CASC_ADD), CASC_ADD, casc_integer(f, 1));
    casc_assign(slopes, fold(casc_rows(e->slopes, 0, j + 1), CASC_ADD));
    casc_assign(casc_item(slopes, 1), j + 1 < e->s->k
                                          ? fold(casc_from(e->slopes, j + 1, 0), CASC_ADD)
                                          : casc_integer(f, 0));
    return casc_top_exponent(f) < top - e->s->bits - 4;
}

// x := the root of c - s/x + S/(width - x), which has the value f at x, and the derivative of the
// terms on each side of the root (Li's middle way). `near_slope` is that on the origin's side.
static void interpolate(casc_matrix_t x, casc_matrix_t f, casc_matrix_t near_slope,
                        casc_matrix_t far_slope, casc_matrix_t width)
{
    CASC_TEMPORARY(room, x, 6);
    const casc_matrix_t s = casc_item(room, 0), other = casc_item(room, 1), c = casc_item(room, 2),
                        rest = casc_item(room, 3), b = casc_item(room, 4),
                        root = casc_item(room, 5);
    casc_map(rest, width, CASC_SUBTRACT, x);
    casc_map(s, near_slope, CASC_MULTIPLY, x);
    casc_map(other, far_slope, CASC_MULTIPLY, rest);
    casc_map(c, f, CASC_ADD, s);
    casc_map(c, c, CASC_SUBTRACT, other);
    casc_map(s, s, CASC_MULTIPLY, x);
    casc_map(other, other, CASC_MULTIPLY, rest);

    // c x^2 - b x + s width = 0, whose discriminant is (b - 2s)^2 + 4 s S.
    casc_map(b, c, CASC_MULTIPLY, width);
    casc_map(b, b, CASC_ADD, other);
    casc_map(root, b, CASC_SUBTRACT, s);
    casc_map(b, b, CASC_ADD, s);
    casc_map(other, other, CASC_MULTIPLY, s);
    casc_scale_up(other, other, (casc_exps_t){.all = 2});
    casc_map(root, root, CASC_MULTIPLY, root);
    casc_map(root, root, CASC_ADD, other);
    casc_map(root, root, CASC_ROOT, root);
    const bool is_positive = casc_sign(b) > 0;
    casc_map(b, b, is_positive ? CASC_ADD : CASC_SUBTRACT, root);
    casc_map(s, s, CASC_MULTIPLY, width);
    casc_map(x, is_positive ? s : b, CASC_DIVIDE, is_positive ? b : c);
    casc_scale_up(x, x, (casc_exps_t){.all = is_positive ? 1 : -1});
}

static bool lies_between(casc_matrix_t x, casc_matrix_t ends)
{
    double signs[2 + CASC_MARGIN];
    casc_compare(signs, ends, x, false);
    return signs[0] * signs[1] < 0;
}

// The root stays between two ends. A step that leaves them, or follows one that gained little, is
// replaced by their geometric mean: beside a cluster of poles the model gains a bit at a time.
static void find_root(const equation_t* e, dim_t j)
{
    const casc_matrix_t x = casc_item(e->offsets, j);
    CASC_TEMPORARY(room, x, 6);
    const casc_matrix_t ends = casc_rows(room, 0, 2), slopes = casc_rows(room, 2, 2),
                        f = casc_item(room, 4), width = casc_item(room, 5),
                        far = casc_item(ends, 1);
    const bool is_last = j + 1 == e->s->k;
    subtract_poles(e, e->from_origin, e->poles, casc_item(e->poles, j));
    if (is_last) casc_move(e->terms, e->weights);
    casc_scale_up(width, is_last ? fold(e->terms, CASC_ADD) : casc_item(e->from_origin, j + 1),
                  (casc_exps_t){.all = is_last ? 2 : 0});
    casc_scale_down(x, width, (casc_exps_t){.all = 1});
    bool is_done = evaluate(e, j, x, f, slopes);
    const bool is_upper = !is_last && casc_sign(f) < 0;
    if (is_upper) {
        subtract_poles(e, e->from_origin, e->poles, casc_item(e->poles, j + 1));
        casc_negate(x, x);
        casc_negate(width, width);
    }
    casc_assign(far, x);
    casc_scale_down(casc_item(ends, 0), x, (casc_exps_t){.all = 8 * x.type->bits});
    casc_exp_t before = CASC_EXP_OF_SPECIAL;
    for (int step = 0; step < MAX_STEPS && !is_done; step++) {
        const bool is_slow = step % 2 && casc_top_exponent(f) > before - 3;
        before = casc_top_exponent(f);
        if (!is_slow)
            interpolate(x, f, casc_item(slopes, is_upper), casc_item(slopes, !is_upper), width);
        if (is_slow || !lies_between(x, ends)) {
            casc_map(x, casc_item(ends, 0), CASC_MULTIPLY, far);
            casc_map(x, x, CASC_ROOT, x);
            if (is_upper) casc_negate(x, x);
        }
        is_done = evaluate(e, j, x, f, slopes);
        casc_assign(casc_item(ends, (casc_sign(f) < 0) == is_upper), x);
    }
    const casc_matrix_t root = casc_item(casc_matrix_in(e->s->roots, x, e->s->k, 1), j),
                        origin = origin_of(e, j);
    if (e->s->squared) casc_map(root, origin, CASC_MULTIPLY, origin);
    casc_map(root, e->s->squared ? root : origin, CASC_ADD, x);
    if (e->s->squared) casc_map(root, root, CASC_ROOT, root);
}

// ---- Vectors ----

// The square of z is the product of the roots' distances from its pole, over that of the other
// poles' (Loewner). `origins` has the pole of each root.
static void fit_z(const equation_t* e, dim_t i, casc_matrix_t origins, casc_matrix_t z)
{
    const casc_matrix_t own = casc_item(e->poles, i), square = casc_item(e->terms, 0);
    subtract_poles(e, e->terms, origins, own);
    casc_map(e->terms, e->terms, CASC_ADD, e->offsets);
    subtract_poles(e, e->gaps, e->poles, own);
    casc_put(casc_item(e->gaps, i), casc_integer(z, 1));
    casc_map(square, fold(e->terms, CASC_MULTIPLY), CASC_DIVIDE, fold(e->gaps, CASC_MULTIPLY));
    const bool is_negative = casc_sign(z) < 0;
    casc_map(z, square, CASC_ROOT, square);
    if (is_negative) casc_negate(z, z);
}

static void put_unit_vector(const equation_t* e, char* to, casc_matrix_t x)
{
    const casc_matrix_t column = casc_matrix_in(to, x, x.m, 1), length = casc_item(e->slopes, 0);
    casc_norm(length, x);
    casc_map(length, casc_integer(x, 1), CASC_DIVIDE, length);
    casc_map(e->gaps, x, CASC_MULTIPLY, length);
    for (dim_t i = 0; i < x.m; i++)
        casc_assign(casc_item(column, e->s->places[i]), casc_item(e->gaps, i));
}

static void form_vectors(const equation_t* e, dim_t j, casc_matrix_t z)
{
    subtract_poles(e, e->gaps, e->poles, origin_of(e, j));
    casc_map(e->gaps, e->gaps, CASC_SUBTRACT, casc_item(e->offsets, j));
    casc_map(e->terms, z, CASC_DIVIDE, e->gaps);
    put_unit_vector(e, e->s->right + j * e->s->cs, e->terms);
    if (!e->s->left) return;
    casc_map(e->terms, e->terms, CASC_MULTIPLY, e->poles);
    casc_put(e->terms, casc_integer(z, -1));
    put_unit_vector(e, e->s->left + j * e->s->cs, e->terms);
}

void casc_secular_by_columns(const casc_type_t* type, const casc_secular_t* s, dim_t first,
                             void* scratch)
{
    const casc_matrix_t like = {.type = type}, room = casc_matrix_in(scratch, like, s->k, 4),
                        z = casc_matrix_in(s->z, like, s->k, 1);
    const equation_t e = {s,
                          casc_matrix_in(s->poles, like, s->k, 1),
                          casc_matrix_in(s->weights, like, s->k, 1),
                          casc_matrix_in(s->offsets, like, s->k, 1),
                          casc_columns(room, 0, 1),
                          casc_columns(room, 1, 1),
                          casc_columns(room, 2, 1),
                          casc_columns(room, 3, 1)};
    for (dim_t j = 0; s->step == CASC_FIT_Z && j < s->k; j++)
        casc_assign(casc_item(e.from_origin, j), origin_of(&e, j));
    for (dim_t j = first; j < casc_min(first + CASC_MARGIN, s->k); j++) {
        if (s->step == CASC_FIND_ROOTS) find_root(&e, j);
        if (s->step == CASC_FIT_Z) fit_z(&e, j, e.from_origin, casc_item(z, j));
        if (s->step == CASC_FORM_VECTORS) form_vectors(&e, j, z);
    }
}
