// Solves A*X = alpha*B in place, by halving: solve for one half of the rows, subtract its product
// from the other, and solve for that. Small triangles go to the type's own substitution; where that
// meets Inf, NaN or extreme scales, the halving goes on to single rows, which are wide divisions.
//
// A term of the residual passes one product of depth m / 2 at most, and then one addition into B
// for each later level and block, so the residual is within twice gemm's bound (docs/accuracy.md).
#include "casc_triangular.h"
#include "casc_direct.h"
#include "casc_parallel.h"

// Substitution fills its vectors with columns. For a single complex one, products of a matrix and a
// vector are the better use of them.
enum { NARROW_TRIANGLE = 16 };

// Zero for a finite part, even one whose words overflow when they are added.
static double special_value(const double word[CASC_MAX_LIMBS])
{
    double sum = 0;
    for (int w = 0; w < CASC_MAX_LIMBS; w++)
        sum += isfinite(word[w]) ? 0 : word[w];
    return sum;
}

static casc_line_t row_of(const casc_output_t* b, casc_rect_t r)
{
    return (casc_line_t){b->base + r.i * b->rs + r.j * b->cs, b->cs, b->is_complex};
}

static void divide_row(const casc_call_t* call, const casc_product_t* whole, casc_rect_t r)
{
    const casc_operand_t* a = &whole->a;
    const bool is_complex = casc_operand_is_complex(a);
    casc_scalar_t d =
        casc_scalar(a->unit_diagonal ? casc_one(a->type, false) : casc_element_at(a, r.i, r.i),
                    a->type, is_complex);
    if (a->conj) d = casc_conjugate(d, a->type);
    // A finite number over any infinity is zero, where z conj(d) / |d|^2 would be Inf / Inf.
    if (!d.is_real && isinf(fabs(special_value(d.real)) + fabs(special_value(d.imag))))
        d = (casc_scalar_t){.real = {INFINITY}, .is_real = true};
    call->kernels->divide(row_of(&whole->update.c, r), r.n << is_complex, &d, a->type);
}

// Returns how many rows are solved.
static dim_t substitute(const casc_call_t* call, const casc_product_t* whole, casc_rect_t r)
{
    const casc_operand_t* a = &whole->a;
    const casc_output_t* b = &whole->update.c;
    const dim_t terms = r.m << b->is_complex;
    return casc_kernels_of(call->kernels, a->type)
        ->solve(&(casc_solve_t){casc_along(a, r.i, r.i), row_of(b, r), a->source.line_stride, b->rs,
                                r.m, r.n << b->is_complex,
                                casc_direct_group(a->type, a->type->limbs, terms, terms), a->lower,
                                a->unit_diagonal, a->conj});
}

static void solve(casc_call_t* call, const casc_product_t* whole, casc_rect_t r, bool in_strip);

// The `count` rows that are solved first, or the others.
static casc_rect_t part_of(const casc_product_t* whole, casc_rect_t r, dim_t count, bool first)
{
    const dim_t top = whole->a.lower ? count : r.m - count;
    return first == whole->a.lower ? (casc_rect_t){r.i, top, r.j, r.n}
                                   : (casc_rect_t){r.i + top, r.m - top, r.j, r.n};
}

// Goes on from `count` rows that are solved.
static void solve_the_rest(casc_call_t* call, const casc_product_t* whole, casc_rect_t r,
                           dim_t count, bool in_strip)
{
    const casc_rect_t solved = part_of(whole, r, count, true),
                      rest = part_of(whole, r, count, false);
    casc_product_t update = casc_subproduct(whole, rest);
    casc_keep_steps(&update, solved.i, solved.m);
    update.a.structure = BLIS_GENERAL;
    update.a.unit_diagonal = false;
    if (count > 0) casc_multiply(call, &update);
    solve(call, whole, rest, in_strip);
}

// The columns of a strip are those that substitution takes at once.
typedef struct {
    casc_call_t* call;
    const casc_product_t* whole;
    casc_rect_t r;
    dim_t columns;
} strips_t;

static casc_rect_t strip_at(const strips_t* s, dim_t task)
{
    return (casc_rect_t){s->r.i, s->r.m, task * s->columns,
                         casc_min(s->columns, s->r.n - task * s->columns)};
}

static int substitute_strip(void* context, dim_t task)
{
    const strips_t* s = context;
    double since = casc_clock(s->call);
    const dim_t done = substitute(s->call, s->whole, strip_at(s, task));
    casc_lap(s->call, BLIS_CASC_PHASE_PRODUCTS, &since);
    return done == s->r.m ? CASC_TASK_DONE : (int)done;
}

// Its products are too small to share out or to report, and for any engine but the direct one.
static void finish_strip(void* context, dim_t task, int done)
{
    const strips_t* s = context;
    double since = casc_clock(s->call);
    casc_call_t own = {
        .kernels = s->call->kernels, .engine = BLIS_CASC_ENGINE_DIRECT, .threads = 1};
    solve_the_rest(&own, s->whole, strip_at(s, task), done, true);
    casc_lap(s->call, BLIS_CASC_PHASE_PRODUCTS, &since);
}

static void solve_by_strips(casc_call_t* call, const casc_product_t* whole, casc_rect_t r)
{
    const dim_t vectors = whole->a.type->limbs == 2 ? CASC_SOLVE_STRANDS : 1,
                columns = vectors * call->kernels->lanes >> whole->update.c.is_complex;
    const double work =
        (double)r.m * (double)r.n * casc_direct_work(whole) * ((double)r.m / 2 + 20);
    casc_parallel_attempts(casc_workers_for(call, work), casc_ceil_div(r.n, columns),
                           substitute_strip, finish_strip, &(strips_t){call, whole, r, columns});
}

// `whole` has alpha = -1 and beta = 1.
static void solve(casc_call_t* call, const casc_product_t* whole, casc_rect_t r, bool in_strip)
{
    const bool narrow = r.n == 1 && whole->update.c.is_complex;
    if (!in_strip && r.m <= (narrow ? NARROW_TRIANGLE : CASC_MAX_TRIANGLE)) {
        solve_by_strips(call, whole, r);
        return;
    }
    if (r.m == 1) {
        divide_row(call, whole, r);
        return;
    }
    const dim_t half = casc_round_up(r.m / 2, r.m > 128 ? 64 : r.m >= 32 ? 16 : r.m >= 8 ? 4 : 1);
    solve(call, whole, part_of(whole, r, half, true), in_strip);
    solve_the_rest(call, whole, r, half, in_strip);
}

void casc_trsm(casc_call_t* call, casc_product_t* product)
{
    const casc_type_t* type = product->a.type;
    if (!product->update.alpha.is_one) {
        casc_product_t scale = *product;
        scale.k = 0;
        scale.update.beta = product->update.alpha;
        casc_multiply(call, &scale);
    }
    casc_product_t whole = *product;
    whole.update.alpha = casc_scalar(casc_one(type, true), type, false);
    whole.update.beta = casc_scalar_one(type);
    solve(call, &whole, (casc_rect_t){0, product->m, 0, product->n}, false);
}
