// trmm and trsm of any precision, in place. A triangle is halved for as long as the int8 engine may
// gain on the product between its halves, unless the engine can multiply by all of it at once.
// Threads then take the columns of B one by one.
#include "casc_any.h"
#include "casc_parallel.h"
#include "casc_triangular.h"

enum { MIN_HALVED = 8 };

// The rows [first, first + count) of B, and the triangle of A that they span.
typedef struct {
    casc_call_t* call;
    const casc_any_t* whole;
    dim_t first, count;
    const void* alpha;
} part_t;

// The row that comes t-th in a solve, and depends on the t before it.
static dim_t row_at(const part_t* part, dim_t t)
{
    return part->first + (part->whole->shape.a.lower ? t : part->count - 1 - t);
}

// The terms of an entry in the part, with the diagonal's or without.
static casc_terms_t terms_at(const part_t* part, dim_t t, dim_t j, bool diagonal)
{
    const dim_t i = row_at(part, t);
    return casc_any_terms(part->whole, i, j,
                          part->whole->shape.a.lower ? part->first : i + !diagonal, t + diagonal);
}

static void multiply_entry(const part_t* part, dim_t turn, dim_t j)
{
    const casc_any_t* x = part->whole;
    const bool unit = x->shape.a.unit_diagonal;
    const dim_t t = part->count - 1 - turn;
    const casc_terms_t terms = terms_at(part, t, j, !unit);
    x->arithmetic->dot(x->arithmetic, part->alpha, &terms, unit ? part->alpha : x->arithmetic->zero,
                       casc_any_entry(x, row_at(part, t), j));
}

static void solve_entry(const part_t* part, dim_t t, dim_t j)
{
    const casc_any_t* x = part->whole;
    const dim_t i = row_at(part, t);
    const casc_terms_t terms = terms_at(part, t, j, false);
    void* entry = casc_any_entry(x, i, j);
    x->arithmetic->dot(x->arithmetic, x->arithmetic->minus_one, &terms, part->alpha, entry);
    if (!x->shape.a.unit_diagonal) x->arithmetic->divide(casc_element_at(&x->shape.a, i, i), entry);
}

typedef struct {
    part_t part;
    void (*do_entry)(const part_t* part, dim_t turn, dim_t j);
    dim_t columns; // of a task
} leaf_t;

static void do_columns(void* context, dim_t task, int worker)
{
    (void)worker;
    const leaf_t* leaf = context;
    const casc_any_t* x = leaf->part.whole;
    double since = casc_clock(leaf->part.call);
    casc_saved_t saved;
    x->arithmetic->enter(x->arithmetic, &saved);
    for (dim_t j = task * leaf->columns; j < casc_min((task + 1) * leaf->columns, x->shape.n); j++)
        for (dim_t turn = 0; turn < leaf->part.count; turn++)
            leaf->do_entry(&leaf->part, turn, j);
    x->arithmetic->leave(x->arithmetic, &saved);
    casc_lap(leaf->part.call, BLIS_CASC_PHASE_PRODUCTS, &since);
}

static void do_leaf(leaf_t leaf)
{
    casc_call_t* call = leaf.part.call;
    const casc_any_t* x = leaf.part.whole;
    const double rows = (double)leaf.part.count,
                 bits = (double)casc_any_read(x, casc_any_entry(x, leaf.part.first, 0)).bits,
                 cost = rows * (rows + 3) / 2 * (double)x->shape.n * casc_any_term_cost(call, bits);
    const int workers = casc_workers_for(call, cost);
    leaf.columns = casc_ceil_div(x->shape.n, workers > 1 ? 4 * (dim_t)workers : 1);
    call->report.predicted += cost;
    casc_parallel(workers, casc_ceil_div(x->shape.n, leaf.columns), do_columns, &leaf);
}

// The product of a part's rows of A and another's rows of B.
static casc_any_t product_of(part_t rows, part_t steps)
{
    casc_any_t x = *rows.whole;
    x.shape = casc_subproduct(&x.shape, (casc_rect_t){rows.first, rows.count, 0, x.shape.n});
    casc_keep_steps(&x.shape, steps.first, steps.count);
    if (rows.first != steps.first) x.shape.a.structure = BLIS_GENERAL;
    return x;
}

// Cuts a part into the half that depends on no other rows, and the rest, and makes the product that
// leads from one to the other. Returns whether that is worth doing.
static bool halve(part_t part, part_t halves[2], casc_any_t* product)
{
    if (part.count < MIN_HALVED) return false;
    const casc_product_t* shape = &part.whole->shape;
    halves[0] = halves[1] = part;
    halves[0].count = part.count / 2;
    halves[1].count -= halves[0].count;
    halves[shape->a.lower].first += halves[!shape->a.lower].count;
    *product = product_of(halves[1], halves[0]);
    return casc_any_engine_may_pay(part.call, product);
}

static void multiply(part_t part)
{
    part_t halves[2];
    casc_any_t product = product_of(part, part);
    if (part.count >= MIN_HALVED && casc_any_in_place(part.call, &product)) return;
    if (!halve(part, halves, &product)) {
        do_leaf((leaf_t){part, .do_entry = multiply_entry});
        return;
    }
    multiply(halves[1]);
    product.beta = product.arithmetic->one;
    casc_any_multiply(part.call, &product.shape);
    multiply(halves[0]);
}

// An entry is multiplied by alpha when it is first updated.
static void solve(part_t part)
{
    part_t halves[2];
    casc_any_t product;
    if (!halve(part, halves, &product)) {
        do_leaf((leaf_t){part, .do_entry = solve_entry});
        return;
    }
    solve(halves[0]);
    product.alpha = product.arithmetic->minus_one;
    product.beta = part.alpha;
    casc_any_multiply(part.call, &product.shape);
    halves[1].alpha = product.arithmetic->one;
    solve(halves[1]);
}

void casc_any_trmm(casc_call_t* call, casc_product_t* shape)
{
    const casc_any_t* x = (const casc_any_t*)shape;
    multiply((part_t){call, x, 0, shape->m, x->alpha});
}

void casc_any_trsm(casc_call_t* call, casc_product_t* shape)
{
    const casc_any_t* x = (const casc_any_t*)shape;
    solve((part_t){call, x, 0, shape->m, x->alpha});
}
