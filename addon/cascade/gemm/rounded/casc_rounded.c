// The correctly rounded product's order of work. The engines estimate a block in double-double, and
// their error bound settles nearly all of its entries. While those that are left would cost more to
// sum exactly, the bound is tightened: by finding |A||B|, and then by an estimate in FP64x3.
#include "casc_rounded.h"
#include "casc_accumulator.h"
#include "casc_multiply.h"
#include "casc_parallel.h"
#include "casc_scaled.h"
#include "casc_settle.h"

enum { TASK_COLUMNS = 8, MAX_BLOCK = 4096, MOST_LIMBS = 3 };

// In FP64 multiply-adds: an exact sum's term and entry, and an estimate's element, term, entry and
// block.
enum { EXACT_TERM = 48, EXACT_ENTRY = 1500, ELEMENT = 100, TERM = 8, ENTRY = 200, FIXED = 10000 };

// Exact sums use no vectors, so they cost that much more of a peak rate that has wider ones.
enum { FITTED_LANES = 4 };

typedef struct {
    casc_call_t* call;
    casc_product_t product; // the current block
    casc_multipliers_t factors;
    // The rest is null or zero if there is no estimate. Entries lie column by column.
    casc_scaled_t a, b;
    const casc_type_t* type; // of the sums
    double *sums, *sizes;    // A*B and |A||B|, of the copies
    bool has_sizes;
    // Masks of rows, `words` for each column: the entries that are not settled yet.
    uint64_t* open;
    dim_t words;
    int64_t exact_cost; // of the entries that are open
} job_t;

static double* entry_at(const job_t* job, dim_t i, dim_t j)
{
    return (double*)casc_at(job->product.update.c, i, j);
}

static void for_columns(job_t* job, double cost, casc_task_fn* task)
{
    casc_parallel(casc_workers_for(job->call, cost), casc_ceil_div(job->product.n, TASK_COLUMNS),
                  task, job);
}

// ---- Exact sums ----

static double exact_cost_of(dim_t m, dim_t n, dim_t k)
{
    return (double)m * (double)n * (EXACT_ENTRY + EXACT_TERM * (double)k);
}

// An entry's terms, from the scaled copies if those are exact, since they are contiguous. Their
// masks skip zeros, except in a line with Inf or NaN, because zero times Inf is NaN.
static casc_products_t terms_of(const job_t* job, dim_t i, dim_t j)
{
    const casc_product_t* product = &job->product;
    casc_products_t terms = {.a = casc_at(product->a.x, i, 0),
                             .b = casc_at(product->b.x, j, 0),
                             .a_stride = product->a.x.cs,
                             .b_stride = product->b.x.cs,
                             .count = product->k};
    if (!job->open || job->a.line[i].special || job->b.line[j].special) return terms;
    terms.a_mask = job->a.masks + i * job->a.words;
    terms.b_mask = job->b.masks + j * job->b.words;
    if (!job->a.line[i].exact || !job->b.line[j].exact) return terms;
    terms.a = (const char*)(job->a.at + i * job->a.ld);
    terms.b = (const char*)(job->b.at + j * job->b.ld);
    terms.a_stride = terms.b_stride = sizeof(double);
    terms.exp = (int)(job->a.scales.exps[i] + job->b.scales.exps[j]);
    return terms;
}

static void sum_entry(const job_t* job, casc_accumulator_t* sum, dim_t i, dim_t j)
{
    const double beta = job->factors.beta;
    casc_accumulator_begin(sum, job->factors.alpha);
    if (job->product.k > 0) {
        const casc_products_t terms = terms_of(job, i, j);
        casc_accumulate(sum, &terms);
    }
    double* c = entry_at(job, i, j);
    *c = casc_accumulator_round(sum, beta, beta != 0 ? *c : 0);
    if (job->open) casc_mark(job->call, &job->product.update, i, j, BLIS_CASC_REPAIRED);
}

// The mask of the rows from CASC_MASK_BITS * word on that the block has.
static uint64_t all_rows(const job_t* job, dim_t word)
{
    return UINT64_MAX >> casc_max((word + 1) * CASC_MASK_BITS - job->product.m, 0);
}

static void sum_exactly(void* context, dim_t task, int worker)
{
    (void)worker;
    const job_t* job = context;
    double since = casc_clock(job->call);
    const dim_t first = task * TASK_COLUMNS, end = casc_min(first + TASK_COLUMNS, job->product.n);
    casc_accumulator_t sum;
    for (dim_t w = 0; w * CASC_MASK_BITS < job->product.m; w++) {
        uint64_t rows = job->open ? 0 : all_rows(job, w);
        for (dim_t j = first; job->open && j < end; j++)
            rows |= job->open[j * job->words + w];
        for (; rows; rows &= rows - 1) {
            const int bit = __builtin_ctzll(rows);
            for (dim_t j = first; j < end; j++)
                if (!job->open || job->open[j * job->words + w] >> bit & 1)
                    sum_entry(job, &sum, w * CASC_MASK_BITS + bit, j);
        }
    }
    casc_lap(job->call, job->open ? BLIS_CASC_PHASE_REPAIR : BLIS_CASC_PHASE_PRODUCTS, &since);
}

// ---- Estimates ----

static bool has_terms(const job_t* job, dim_t i, dim_t j)
{
    const uint64_t *a = job->a.masks + i * job->a.words, *b = job->b.masks + j * job->b.words;
    for (dim_t w = 0; w < job->a.words; w++)
        if (a[w] & b[w]) return true;
    return false;
}

// Tries an entry that the kernel has left open, and returns whether it is settled.
static bool settle_entry(const job_t* job, const casc_settle_t* tried, int bit)
{
    const dim_t i = tried->i + bit, j = tried->j;
    const double *sum = tried->sums + (ptrdiff_t)bit * job->type->words, beta = job->factors.beta;
    double* c = entry_at(job, i, j);
    if (sum[0] == 0 && (beta == 0 || isfinite(beta * *c)) && !has_terms(job, i, j)) {
        *c = beta == 0 || *c == 0 ? 0 : beta * *c;
        return true;
    }
    return casc_settle(&job->factors,
                       &(casc_estimate_t){sum, job->type->words,
                                          (int)(job->a.scales.exps[i] + job->b.scales.exps[j]),
                                          job->a.line[i].unit + job->b.line[j].unit,
                                          tried->errors[bit], tried->hopeless >> bit & 1},
                       c);
}

// Tries the open entries of one mask, but for the rows in `special`. Returns what exact sums would
// cost for those that it leaves.
static double settle_mask(const job_t* job, dim_t word, dim_t j, uint64_t special)
{
    uint64_t* open = &job->open[j * job->words + word];
    if (!(*open & ~special)) return 0;
    const double k = (double)job->product.k, density = (double)job->b.line[j].count / k;
    const dim_t i = word * CASC_MASK_BITS, index = j * job->product.m + i;
    casc_settle_t entries = {&job->factors,
                             &job->a.scales,
                             &job->b.scales,
                             i,
                             j,
                             job->type,
                             job->type->per_term * k + job->type->fixed,
                             job->sums + index * job->type->words,
                             job->has_sizes ? job->sizes + index : NULL,
                             casc_down(job->product.update.c, 0, j),
                             .open = *open & ~special};
    job->call->kernels->settle(&entries);
    *open &= special;
    double cost = 0;
    for (uint64_t left = entries.open; left; left &= left - 1) {
        const int bit = __builtin_ctzll(left);
        if (settle_entry(job, &entries, bit)) continue;
        *open |= (uint64_t)1 << bit;
        cost += EXACT_ENTRY + EXACT_TERM * density * (double)job->a.line[i + bit].count;
    }
    return cost;
}

// Entries of a line that holds Inf or NaN stay open, since no estimate helps them.
static void settle_task(void* context, dim_t task, int worker)
{
    (void)worker;
    job_t* job = context;
    double since = casc_clock(job->call), cost = 0;
    uint64_t special[MAX_BLOCK / CASC_MASK_BITS] = {0};
    for (dim_t i = 0; i < job->product.m; i++)
        special[i / CASC_MASK_BITS] |= (uint64_t)job->a.line[i].special << i % CASC_MASK_BITS;
    const dim_t end = casc_min((task + 1) * TASK_COLUMNS, job->product.n);
    for (dim_t j = task * TASK_COLUMNS; j < end; j++)
        for (dim_t w = 0; w < job->words && !job->b.line[j].special; w++)
            cost += settle_mask(job, w, j, special[w]);
    __atomic_fetch_add(&job->exact_cost, (int64_t)cost, __ATOMIC_RELAXED);
    casc_lap(job->call, BLIS_CASC_PHASE_ASSEMBLE, &since);
}

static void settle(job_t* job)
{
    job->exact_cost = 0;
    for_columns(job, ENTRY * (double)job->product.m * (double)job->product.n, settle_task);
}

// The product of the copies, in a type, into an array by columns.
static casc_product_t product_of_copies(const job_t* job, const casc_type_t* type, double* to)
{
    const casc_matrix_t like = job->product.update.c;
    casc_product_t product;
    casc_set_product_of(
        &product, casc_matrix_in(to, (casc_matrix_t){job->call, .type = type}, like.m, like.n),
        casc_scalar(type, 1), casc_scaled_matrix(&job->a, like),
        casc_transposed(casc_scaled_matrix(&job->b, like)), casc_scalar(type, 0));
    return product;
}

// Multiplies the copies in a type, with its full guarantee. Returns about what the same would cost
// in three limbs, which take the direct engine six times as long.
static double estimate(job_t* job, casc_dt_t id)
{
    job->type = casc_type_of(id);
    casc_product_t product = product_of_copies(job, job->type, job->sums);
    casc_call_t *call = job->call, inner = *call;
    inner.bits = 0;
    inner.repair = inner.counts = true;
    inner.reports = false;
    inner.marks = NULL;
    inner.report.repaired = 0;
    casc_multiply(&inner, &product);
    const double cost = inner.report.predicted - call->report.predicted,
                 repairs = TERM * (double)job->product.k * (double)inner.report.repaired;

    inner.report.repaired = call->report.repaired;
    inner.report.flagged = call->report.flagged;
    call->report = inner.report;
    call->largest = inner.largest;
    memcpy(call->nanoseconds, inner.nanoseconds, sizeof call->nanoseconds);
    return (inner.report.engine == BLIS_CASC_ENGINE_DIRECT ? 6 : 1.5) * cost + 6 * repairs;
}

static void copy_operands(const job_t* job, bool magnitudes)
{
    casc_scale_lines(job->call, &job->product.a.x, magnitudes, &job->a);
    casc_scale_lines(job->call, &job->product.b.x, magnitudes, &job->b);
}

// Finds |A||B| in plain doubles. Any order of summation errs by less than k 2^-52 of that, and by k
// 2^-1075 for underflow.
static void multiply_magnitudes(job_t* job)
{
    const casc_type_t* fp64 = job->product.update.c.type;
    copy_operands(job, true);
    double since = casc_clock(job->call);
    casc_product_t product = product_of_copies(job, fp64, job->sizes);
    fp64->multiply(job->call, &product);
    casc_lap(job->call, BLIS_CASC_PHASE_TEST, &since);
    copy_operands(job, false);
    job->has_sizes = true;
}

static dim_t special_lines(const casc_scaled_t* x)
{
    dim_t count = 0;
    for (dim_t l = 0; l < x->lines; l++)
        count += x->line[l].special;
    return count;
}

static void estimate_and_settle(job_t* job)
{
    const double m = (double)(job->a.lines = job->product.m),
                 n = (double)(job->b.lines = job->product.n), k = (double)job->product.k;
    job->words = casc_ceil_div(job->product.m, CASC_MASK_BITS);
    for (dim_t j = 0; j < job->product.n; j++)
        for (dim_t w = 0; w < job->words; w++)
            job->open[j * job->words + w] = all_rows(job, w);
    job->has_sizes = false;
    copy_operands(job, false);
    const double triple_cost = estimate(job, BLIS_CASC_DD);
    settle(job);

    const double size_cost = FIXED + m * n * k + ELEMENT * (m + n) * k;
    if ((double)job->exact_cost > 2 * size_cost) {
        multiply_magnitudes(job);
        settle(job);
    }
    const double widening =
        (double)casc_max(job->call->kernels->lanes, FITTED_LANES) / FITTED_LANES;
    if (widening * (double)job->exact_cost > 2 * triple_cost) {
        estimate(job, BLIS_CASC_TD);
        settle(job);
    }
    casc_marks_prepare(job->call);
    const double special_cost =
        exact_cost_of(special_lines(&job->a), job->product.n, job->product.k) +
        exact_cost_of(job->product.m, special_lines(&job->b), job->product.k);
    for_columns(job, (double)job->exact_cost + special_cost + m * n, sum_exactly);
}

// ---- Blocks ----

static size_t lay_out(job_t* job, dim_t m, dim_t n, dim_t k, char* base)
{
    casc_arena_t arena = {base, 0};
    job->a = casc_take_scaled(&arena, m, k);
    job->b = casc_take_scaled(&arena, n, k);
    job->open = casc_take(&arena, casc_ceil_div(m, CASC_MASK_BITS) * n, sizeof *job->open);
    job->sums = casc_take(&arena, (m * n + CASC_SLACK) * MOST_LIMBS, sizeof *job->sums);
    job->sizes = casc_take(&arena, m * n + CASC_SLACK, sizeof *job->sizes);
    return arena.used;
}

static bool estimate_pays(dim_t m, dim_t n, dim_t k)
{
    return FIXED + ELEMENT * (double)(m + n) * (double)k +
               (double)m * (double)n * (ENTRY + TERM * (double)k) <
           exact_cost_of(m, n, k);
}

// Returns false, with C untouched, if no block that fits in half of the cap is worth estimating.
static bool by_blocks(job_t job, const casc_product_t* whole)
{
    const dim_t k = whole->k;
    dim_t mb = casc_even_block(whole->m, MAX_BLOCK, 1),
          nb = casc_even_block(whole->n, MAX_BLOCK, 1);
    casc_block_t space = {0};
    while (!space.at) {
        if (k > INT32_MAX || !estimate_pays(mb, nb, k)) return false;
        const size_t bytes = lay_out(&job, mb, nb, k, NULL);
        if (bytes <= casc_workspace_left(job.call) / 2) space = casc_allocate(job.call, bytes);
        dim_t* larger = mb > nb ? &mb : &nb;
        if (!space.at) *larger = casc_ceil_div(*larger, 2);
    }
    lay_out(&job, mb, nb, k, space.at);
    for (dim_t j = 0; j < whole->n; j += nb) {
        for (dim_t i = 0; i < whole->m; i += mb) {
            job.product = casc_subproduct(
                whole, (casc_rect_t){i, casc_min(mb, whole->m - i), j, casc_min(nb, whole->n - j)});
            estimate_and_settle(&job);
        }
    }
    casc_free(job.call, space);
    return true;
}

void casc_multiply_rounded(casc_call_t* call, casc_product_t* product)
{
    const casc_update_t* update = &product->update;
    if (casc_lies_by_rows(&update->c)) *product = casc_product_transposed(product);
    if (update->alpha.is_zero) product->k = 0;
    const double alpha = product->k > 0 ? *(const double*)update->alpha.at : 1;
    job_t job = {.call = call,
                 .product = *product,
                 .factors = {.alpha = alpha, .beta = *(const double*)update->beta.at}};
    if (product->k > 0 && isfinite(alpha)) {
        job.factors.fraction = 2 * frexp(alpha, &job.factors.exp);
        job.factors.exp--;
        if (by_blocks(job, product)) return;
    }
    for_columns(&job, exact_cost_of(product->m, product->n, product->k), sum_exactly);
}
