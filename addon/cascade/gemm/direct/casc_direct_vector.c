// Products with one column, which read A in place, once. Whatever is not finite here is left to the
// packed loops.
#include "casc_direct.h"
#include "casc_parallel.h"

enum {
    // ROWS is the number of real rows that a task sums. From a depth of MIN_DOT on, it may take
    // each of them as a dot product.
    ROWS = 512,
    MIN_DOT = 24,
    // Below this order, packing a symmetric A is quicker than taking its rows one at a time.
    MIN_SYMMETRIC = 24,
    // A long dot product is cut into segments.
    MAX_SEGMENTS = 16,
    MIN_SEGMENT = 16384
};

typedef struct {
    casc_call_t* call;
    const casc_product_t* product;
    const casc_typed_kernels_t* kernels;
    casc_matrix_t a;  // a symmetric one is turned so that its lines are adjacent
    int shift;        // from elements to real numbers
    dim_t k, segment; // in elements
    dim_t group, lane_group;
    double partial[MAX_SEGMENTS * 2 * CASC_MAX_LIMBS];
    bool failed;
} job_t;

// Row i of the stored A from a step on, or its column i, times the same steps of x.
static casc_dot_t dot_with_x(const job_t* job, casc_line_t a, bool conj, dim_t step, dim_t steps)
{
    const casc_matrix_t* x = &job->product->b.x;
    return (casc_dot_t){.x = a,
                        .y = casc_along(*x, 0, step),
                        .count = steps << job->shift,
                        .group = job->lane_group,
                        .conj_x = conj,
                        .conj_y = x->conj};
}

// Sets the sums of a symmetric A's rows to their products in the triangle that is not stored, or
// those of a general A's to their whole products.
static bool sum_rows(const job_t* job, dim_t first, dim_t rows, double* sums)
{
    const casc_matrix_t* a = &job->a;
    for (dim_t i = first; i < first + rows; i++) {
        casc_dot_t dot = dot_with_x(job, casc_along(*a, i, 0), a->conj, 0, job->k);
        if (a->uplo != BLIS_DENSE) {
            const dim_t diagonal = i - a->diagonal,
                        step = a->uplo == BLIS_LOWER ? casc_max(diagonal + 1, 0) : 0,
                        end = a->uplo == BLIS_LOWER ? job->k : casc_min(diagonal, job->k);
            if (step >= end) continue;
            dot = dot_with_x(job, casc_down(*a, step + a->diagonal, diagonal),
                             a->conj != a->hermitian, step, end - step);
        }
        dot.sums = sums + ((i - first) << job->shift);
        dot.plane = ROWS;
        dot.ahead = a->uplo == BLIS_DENSE ? a->rs : a->cs;
        if (!job->kernels->dot(&dot)) return false;
    }
    return true;
}

// Adds the products in the part that is stored, a few columns at a time.
static bool add_columns(const job_t* job, dim_t first, dim_t rows, double* sums)
{
    const casc_matrix_t *a = &job->a, *x = &job->product->b.x;
    const dim_t each = CASC_MAX_COLUMN_STEPS >> job->shift;
    casc_columns_t c = {.cs = a->cs,
                        .count = rows << job->shift,
                        .group = job->group,
                        .uplo = a->uplo,
                        .unit_diagonal = a->unit_diagonal,
                        .real_diagonal = a->hermitian,
                        .conj_a = a->conj,
                        .conj_x = x->conj,
                        .sums = sums,
                        .plane = ROWS};
    for (dim_t p = 0; p < job->k; p += each) {
        c.a = casc_down(*a, first, p);
        c.x = casc_along(*x, 0, p);
        c.columns = casc_min(each, job->k - p);
        c.diagonal = a->diagonal + p - first;
        if (!job->kernels->columns(&c)) return false;
    }
    return true;
}

static int do_rows(void* context, dim_t task, int worker)
{
    (void)worker;
    const job_t* job = context;
    const casc_product_t* product = job->product;
    const casc_matrix_t* a = &job->a;
    double since = casc_clock(job->call);
    const casc_rect_t at = {task * ROWS, casc_min(ROWS, product->m - task * ROWS), 0, 1};
    const dim_t first = at.i >> job->shift, rows = at.m >> job->shift;
    const int limbs = a->type->limbs;
    double sums[CASC_MAX_LIMBS * ROWS] CASC_ALIGNED;
    for (ptrdiff_t j = 0; j < limbs; j++)
        memset(sums + j * ROWS, 0, (size_t)casc_round_up(at.m, 8) * sizeof *sums);
    const bool by_rows =
        a->uplo == BLIS_DENSE && job->k >= MIN_DOT && (rows == 1 || !casc_lies_by_columns(a));
    const bool mirrored = a->symmetric;
    const bool finite = (!(by_rows || mirrored) || sum_rows(job, first, rows, sums)) &&
                        (by_rows || add_columns(job, first, rows, sums));
    if (finite)
        job->kernels->store(
            &product->update,
            &(casc_tile_t){.at = at, .sums = sums, .ld = ROWS, .plane = ROWS, .limbs = limbs});
    casc_lap(job->call, BLIS_CASC_PHASE_PRODUCTS, &since);
    return finite ? CASC_TASK_DONE : 0;
}

static void redo_rows(void* context, dim_t task, int outcome)
{
    (void)outcome;
    const job_t* job = context;
    const dim_t rows = casc_min(ROWS, job->product->m - task * ROWS) >> job->shift;
    const casc_product_t part =
        casc_subproduct(job->product, (casc_rect_t){task * ROWS >> job->shift, rows, 0, 1});
    casc_direct_packed(job->call, &part, BLIS_CASC_PHASE_PRODUCTS);
}

static void do_segment(void* context, dim_t task, int worker)
{
    (void)worker;
    job_t* job = context;
    double since = casc_clock(job->call);
    const dim_t step = task * job->segment;
    casc_dot_t dot = dot_with_x(job, casc_along(job->a, 0, step), job->a.conj, step,
                                casc_min(job->segment, job->k - step));
    dot.element = (char*)job->partial + task * job->a.type->size;
    if (!job->kernels->dot(&dot)) __atomic_store_n(&job->failed, true, __ATOMIC_RELAXED);
    casc_lap(job->call, BLIS_CASC_PHASE_PRODUCTS, &since);
}

// Does one long dot product in segments, whose sums are then added as their product with a vector
// of ones. The segments take under a hundredth of the bound, and that product next to nothing.
// Returns false, with C untouched, if a segment is not finite.
static bool long_dot(job_t* job)
{
    const casc_product_t* product = job->product;
    job->segment = casc_round_up(casc_ceil_div(job->k, MAX_SEGMENTS), MIN_SEGMENT);
    const dim_t segments = casc_ceil_div(job->k, job->segment);
    job->failed = false;
    casc_parallel(casc_workers_for(job->call, 3 * casc_direct_work(product) * (double)product->k),
                  segments, do_segment, job);
    if (job->failed) return false;
    casc_product_t total = *product;
    total.k = segments << job->shift;
    total.a.x = casc_matrix_in(job->partial, job->a, 1, segments);
    total.b.x = casc_matrix_in(job->a.type->one, job->a, 1, segments);
    total.b.x.cs = 0;
    casc_direct_packed(job->call, &total, BLIS_CASC_PHASE_PRODUCTS);
    return true;
}

bool casc_direct_vector(casc_call_t* call, const casc_product_t* product)
{
    const casc_type_t* type = product->update.c.type;
    if (product->n != 1 || product->a.x.type != type || product->b.x.type != type ||
        type->words == 1 || product->a.sequel || !casc_is_plain(&product->b) ||
        product->update.subset.bits || product->extreme)
        return false;
    const bool mirrored = product->a.x.symmetric;
    if (mirrored && product->k < MIN_SYMMETRIC) return false;
    job_t job;
    job.call = call;
    job.product = product;
    job.kernels = casc_kernels_of(call->kernels, type);
    job.a = product->a.x;
    job.shift = casc_complex_shift(product);
    job.k = product->k >> job.shift;
    job.lane_group = casc_lane_group(call->kernels, type, product->k);
    if (product->m >> job.shift == 1 && job.k > MIN_SEGMENT && casc_is_plain(&product->a))
        return long_dot(&job);

    // Columns go on from the sums of a symmetric A's rows, so the two take smaller shares of the
    // bound.
    const dim_t group =
        casc_direct_group(type, type->limbs, product->k, mirrored ? product->k / 2 : product->k);
    if (mirrored) job.lane_group = casc_lane_group(call->kernels, type, product->k / 4);
    job.group = casc_max(group, 1);
    if (mirrored && !casc_lies_by_columns(&job.a)) job.a = casc_mirrored(job.a);
    casc_parallel_attempts(casc_workers_for(call, casc_direct_cost(call, product)),
                           casc_ceil_div(product->m, ROWS), do_rows, redo_rows, &job);
    return true;
}
