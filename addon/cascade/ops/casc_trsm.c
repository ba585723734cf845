// Solves A*X = alpha*B in place, by halving: solve for one half of the rows, subtract its product
// from the other, and solve for that. A single row is a division.
//
// A term of the residual passes one product of depth m / 2 at most, and then one addition into B
// for each later level and block, so the residual is within twice gemm's bound (docs/accuracy.md).
#include "casc_triangular.h"
#include "casc_parallel.h"

// From this many rows down the products are too small to share out, or for any engine but the
// direct one. Threads then take panels of columns through all the remaining levels.
enum { LEAF_ROWS = 64, LEAF_COLUMNS = 64 };

// Zero for a finite pair, even one whose sum overflows.
static double special_value(const double pair[2])
{
    return isfinite(pair[0]) && isfinite(pair[1]) ? 0 : pair[0] + pair[1];
}

static void divide_row(const casc_call_t* call, const casc_product_t* whole, casc_rect_t r)
{
    const casc_operand_t* a = &whole->a;
    if (a->unit_diagonal) return;
    const bool is_complex = casc_operand_is_complex(a);
    casc_scalar_t d =
        casc_scalar(a->source.base + r.i * (a->source.line_stride + a->source.depth_stride),
                    a->type, is_complex);
    if (a->conj) {
        d.imag[0] = -d.imag[0];
        d.imag[1] = -d.imag[1];
    }
    // A finite number over any infinity is zero, where z conj(d) / |d|^2 would be Inf / Inf.
    if (!d.is_real && isinf(fabs(special_value(d.real)) + fabs(special_value(d.imag))))
        d = casc_scalar(&(ddouble_t){INFINITY, 0}, CASC_FP64X2, false);
    const casc_output_t row = casc_output_transposed(casc_output_at(whole->update.c, r.i, r.j));
    call->kernels->divide(&row, r.n << is_complex, &d);
}

static void solve(casc_call_t* call, const casc_product_t* whole, casc_rect_t r, bool in_leaf);

typedef struct {
    casc_call_t* call;
    const casc_product_t* whole;
    casc_rect_t r;
} leaf_t;

static void solve_leaf_panel(void* context, dim_t task, int worker)
{
    (void)worker;
    const leaf_t* leaf = context;
    double since = casc_clock(leaf->call);
    casc_call_t own = casc_call_for_worker(leaf->call);
    const dim_t j = task * LEAF_COLUMNS;
    solve(&own, leaf->whole,
          (casc_rect_t){leaf->r.i, leaf->r.m, j, casc_min(LEAF_COLUMNS, leaf->r.n - j)}, true);
    casc_lap(leaf->call, BLIS_CASC_PHASE_PRODUCTS, &since);
}

// `whole` has alpha = -1 and beta = 1.
static void solve(casc_call_t* call, const casc_product_t* whole, casc_rect_t r, bool in_leaf)
{
    if (r.m == 1) {
        divide_row(call, whole, r);
        return;
    }
    if (r.m <= LEAF_ROWS && !in_leaf) {
        const double work = (double)r.m * (double)r.n * (3 * (double)r.m + 400);
        casc_parallel(casc_workers_for(call, work), casc_ceil_div(r.n, LEAF_COLUMNS),
                      solve_leaf_panel, &(leaf_t){call, whole, r});
        return;
    }
    const dim_t half = casc_round_up(r.m / 2, r.m >= 32 ? 16 : r.m >= 8 ? 4 : 1);
    const casc_rect_t top = {r.i, half, r.j, r.n}, bottom = {r.i + half, r.m - half, r.j, r.n};
    const casc_rect_t first = whole->a.lower ? top : bottom, second = whole->a.lower ? bottom : top;
    solve(call, whole, first, in_leaf);
    casc_product_t update = casc_subproduct(whole, second);
    casc_keep_steps(&update, first.i, first.m);
    update.a.structure = BLIS_GENERAL;
    casc_multiply(call, &update);
    solve(call, whole, second, in_leaf);
}

void casc_trsm(casc_call_t* call, casc_product_t* product)
{
    // With a unit diagonal, this is all that normalises the first row.
    if (!product->update.alpha.is_one || product->a.unit_diagonal) {
        casc_product_t scale = *product;
        scale.k = 0;
        scale.update.beta = product->update.alpha;
        casc_multiply(call, &scale);
    }
    casc_product_t whole = *product;
    whole.update.alpha = casc_scalar(&(ddouble_t){-1, 0}, CASC_FP64X2, false);
    whole.update.beta = casc_scalar_one(CASC_FP64X2);
    solve(call, &whole, (casc_rect_t){0, product->m, 0, product->n}, false);
}
