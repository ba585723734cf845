// e^A, by Taylor's series for X = A / 2^s and then s squarings.
//
// The series is summed in blocks of q terms (Paterson and Stockmeyer), and needs no solve. Its
// degree and s come from the norms of the powers of A, which for a non-normal matrix are far below
// the powers of its norm (Al-Mohy and Higham).
//
// What is squared is e^X - I, which keeps the digits that adding 1 would lose. So a large s costs a
// small eigenvalue nothing. An element of the diagonal gets its 1 once it has reached 1/2.
#include "casc_solvers.h"
#include "casc_products.h"
#include "casc_scaling.h"

enum {
    MAX_POWERS = 16,
    // If a power overflows, A is scaled down by 2 to this power, and they are found again.
    RETREAT = 100,
    MAX_EXPONENT = 100000 // a larger A is refused; only a float of any precision can hold one
};

// The series has q * blocks terms. Its cost, in products, is q + blocks + squarings - 2.
typedef struct {
    dim_t q, blocks;
    double squarings;
} plan_t;

typedef struct {
    casc_matrix_t a, e;
    dim_t most_q, most_terms;
    casc_matrix_t powers; // the first, the second and so on, side by side
    casc_matrix_t sums[3], coefficients;
    bool* lacks_one;              // for each diagonal element: its 1 has yet to be added
    casc_exp_t scale;             // the powers are those of A / 2^scale
    double norms[1 + MAX_POWERS]; // log2 of the 1-norm of each power
} job_t;

// ---- The plan ----

static double log2_of(casc_size_t x)
{
    return x.fraction == 0 ? -0x1p70 : (double)x.exp + log2(x.fraction);
}

// The squarings that make the terms after `degree` negligible, going by the first p powers. With
// b = ||X^p||^(1/p), every ||X^k|| is at most c b^k. The rest of the series is to be below u||X||,
// and b at most 1, so that the terms cancel little.
static double squarings_by(const job_t* job, dim_t p, dim_t degree)
{
    const double b = job->norms[p] / (double)p, m = (double)degree + 1,
                 factorial = m * log2(m / M_E) + log2(2 * M_PI * m) / 2;
    // The largest of the rest's terms is then ||X^r|| b^(m - r) / m!, for some r below p.
    double needed = fmax(b, 0);
    for (dim_t r = 0; r < p; r++)
        needed = fmax(needed, (job->norms[r] + (m - (double)r) * b - job->norms[1] - factorial + 1 +
                               (double)casc_bits_of(job->a)) /
                                  (m - 1));
    return ceil(needed);
}

// The cheapest plan, given the norms of `known` powers. Of equals it takes the one that scales
// least.
static plan_t choose(const job_t* job, dim_t known, dim_t most_q, dim_t most_terms)
{
    plan_t best = {known, 1, INFINITY};
    for (dim_t q = known; q <= most_q; q++) {
        for (dim_t blocks = 1; q * blocks <= most_terms; blocks++) {
            double squarings = INFINITY;
            for (dim_t p = 1; p <= known; p++)
                squarings = fmin(squarings, squarings_by(job, p, q * blocks));
            const double saved =
                (best.squarings - squarings) + (double)(best.q + best.blocks - q - blocks);
            if (saved > 0 || (saved == 0 && squarings < best.squarings))
                best = (plan_t){q, blocks, squarings};
        }
    }
    return best;
}

// There is room for a little more than the best plan for a large normal matrix needs, and no plan
// may exceed that.
static void lay_out(casc_arena_t* arena, void* context)
{
    job_t* job = context;
    const dim_t n = job->a.n;
    job->norms[1] = 0.99;
    const plan_t usual = choose(job, 1, MAX_POWERS, 16 + casc_bits_of(job->a) / 2);
    job->most_q = casc_min(usual.q + 1, MAX_POWERS);
    job->most_terms = job->most_q * (usual.blocks + 2);
    job->powers = casc_matrix_in(casc_take(arena, n * n * job->most_q, (size_t)job->a.type->size),
                                 job->a, n, n * job->most_q);
    for (int i = 0; i < 3; i++)
        job->sums[i] =
            casc_matrix_in(casc_take(arena, n * n, (size_t)job->a.type->size), job->a, n, n);
    job->coefficients = casc_take_matrix(arena, casc_parts(job->a, 0), job->most_terms, 1);
    job->lacks_one = casc_take(arena, n, sizeof(bool));
}

static casc_matrix_t power(const job_t* job, dim_t k)
{
    return casc_columns(job->powers, (k - 1) * job->a.n, job->a.n);
}

// Finds powers until the best plan needs no more. It is chosen again after each, whose norm may
// show that fewer will do.
static plan_t find_powers(job_t* job)
{
    for (dim_t k = 1;; k++) {
        const casc_matrix_t x = power(job, k);
        if (k == 1)
            casc_scale_down(x, job->a, (casc_exps_t){.all = job->scale});
        else
            casc_set_product(x, power(job, k - 1), power(job, 1));
        const casc_exp_t top = casc_top_exponent(x);
        if (top == CASC_EXP_OF_SPECIAL) {
            job->scale += casc_max(RETREAT, job->scale / 2);
            k = 0;
            continue;
        }
        job->norms[k] = log2_of(casc_one_norm(x, top));
        const plan_t plan = choose(job, k, job->most_q, job->most_terms);
        if (plan.q == k) return plan;
    }
}

// ---- The series ----

// Some matrices that are adjacent, each as one real column.
static casc_matrix_t as_columns(casc_matrix_t first, dim_t count)
{
    return casc_matrix_in(first.at, casc_parts(first, 0), casc_count_of(first) * first.n, count);
}

// c[i] := 1/(i + 1)!
static void find_coefficients(casc_matrix_t c)
{
    CASC_TEMPORARY(k, c, 1);
    casc_set_zero(k);
    for (dim_t i = 0; i < c.m; i++) {
        casc_map(k, k, CASC_ADD, casc_integer(k, 1));
        casc_map(casc_item(c, i), i ? casc_item(c, i - 1) : k, CASC_DIVIDE, k);
    }
}

// Returns e^X - I, which is one of the first two sums. Horner's rule in X^q starts with the
// smallest terms, whose products need fewer bits.
static casc_matrix_t sum_series(const job_t* job, plan_t plan)
{
    casc_call_t* call = job->a.call;
    const int64_t asked = call->bits, bits = casc_bits_of(job->a);
    const casc_matrix_t c = casc_rows(job->coefficients, 0, plan.q * plan.blocks);
    const double of_x = job->norms[1] - plan.squarings,
                 of_last = job->norms[plan.q] - (double)plan.q * plan.squarings;
    find_coefficients(c);
    for (dim_t k = 1; k <= plan.q && plan.squarings > 0; k++)
        casc_scale_down(power(job, k), power(job, k),
                        (casc_exps_t){.all = k * (casc_exp_t)plan.squarings});
    for (dim_t block = plan.blocks - 1; block >= 0; block--) {
        const casc_matrix_t sum = job->sums[block % 2], later = job->sums[!(block % 2)];
        casc_set_product(as_columns(sum, 1), as_columns(power(job, 1), plan.q),
                         casc_rows(c, block * plan.q, plan.q));
        if (block == plan.blocks - 1) continue;
        // What the product errs by reaches the result times (X^q)^block.
        const double weight = log2_of(casc_one_norm(later, casc_top_exponent(later))) +
                              (double)(block + 1) * of_last - fmin(of_x, 0) + 4;
        call->bits = (int64_t)fmax((double)bits + fmin(weight, 0), 24);
        casc_add_product(sum, power(job, plan.q), later);
        call->bits = asked;
    }
    return job->sums[0];
}

// ---- The squarings ----

// The matrix is E + D, where D has a 1 for each row that lacks it. Moves a 1 from D into E wherever
// E's element has reached 1/2, or everywhere if `all`. Returns whether D still has any.
static bool give_ones(const job_t* job, casc_matrix_t e, bool all)
{
    bool any = false;
    for (dim_t i = 0; i < e.n; i++) {
        const casc_matrix_t entry = casc_entry(e, i, i);
        if (job->lacks_one[i] && (all || casc_top_exponent(entry) >= -1)) {
            casc_map(entry, entry, CASC_ADD, casc_integer(e, 1));
            job->lacks_one[i] = false;
        }
        any |= job->lacks_one[i];
    }
    return any;
}

// (E + D)^2 - D = E D + (E + D) E.
static void square(const job_t* job, casc_matrix_t to, casc_matrix_t e)
{
    if (!give_ones(job, e, false)) {
        casc_set_product(to, e, e);
        return;
    }
    const casc_matrix_t whole = job->sums[2];
    casc_move(whole, e);
    for (dim_t j = 0; j < e.n; j++) {
        const casc_matrix_t entry = casc_entry(whole, j, j), column = casc_columns(to, j, 1);
        if (job->lacks_one[j]) {
            casc_map(entry, entry, CASC_ADD, casc_integer(e, 1));
            casc_move(column, casc_columns(e, j, 1));
        } else {
            casc_set_zero(column);
        }
    }
    casc_add_product(to, whole, e);
}

static casc_outcome_t solve(void* context)
{
    job_t* job = context;
    const casc_exp_t of_a = casc_top_exponent(job->a);
    if (of_a > MAX_EXPONENT)
        return of_a == CASC_EXP_OF_SPECIAL ? CASC_A_NOT_FINITE : CASC_TOO_LARGE;
    const plan_t plan = find_powers(job);
    casc_matrix_t e = sum_series(job, plan);
    memset(job->lacks_one, true, (size_t)e.n * sizeof(bool));
    // Nothing changes once all is zero, or two squarings after an overflow, when nothing is finite.
    int overflows = 0;
    for (casc_exp_t left = job->scale + (casc_exp_t)plan.squarings; left > 0; left--) {
        const casc_exp_t top = casc_top_exponent(e);
        overflows += top == CASC_EXP_OF_SPECIAL;
        if (top == CASC_EXP_OF_ZERO || overflows > 2) break;
        const casc_matrix_t next = job->sums[e.at == job->sums[0].at];
        square(job, next, e);
        e = next;
    }
    give_ones(job, e, true);
    casc_move(job->e, e);
    return CASC_SOLVED;
}

casc_outcome_t casc_expm(casc_matrix_t a, casc_matrix_t e)
{
    return a.n == 0 ? CASC_SOLVED : casc_run(a.call, lay_out, solve, &(job_t){a, .e = e});
}
