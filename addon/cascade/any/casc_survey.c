#include "casc_survey.h"
#include "casc_parallel.h"

// The exponent of an element that is zero, and the largest that the engine takes. Tilted, two of
// those still add up to far less than 2^62.
#define ZERO INT64_MIN
#define HUGE_EXP ((int64_t)1 << 59)

enum {
    TASK_LINES = 16,
    // Drops and widths stop at DEEPEST. The sum of two drops is below ABSENT, which is a zero's.
    DEEPEST = 8191,
    ABSENT = 2 * DEEPEST + 1,
    RUN = 64, // of steps, between two looks at what the test has found
    // The search ends at a term whose two drops are no more than this.
    GOOD_ENOUGH = 2,
    // Beyond an entry's precision and its drop, for half of the bound.
    MARGIN = 3,
    // Balancing is tried if an entry needs this many bits more than its precision.
    BALANCE_ABOVE = 24
};

// What is needed only while the survey lasts. Elements lie line after line, `ld` apart.
typedef struct {
    casc_call_t* call;
    casc_survey_t* s;
    dim_t lines[2], ld;
    int64_t *exps[2], *tops; // the tops are for balancing
    int16_t* lengths[2];     // from an element's first bit to its last that is set
    int16_t* drops[2];       // from its line's top to its exponent
    int64_t total_bits;      // of the entries of C
    bool wants_balance;
} job_t;

static size_t lay_out_lasting(casc_survey_t* s, const dim_t lines[2], dim_t k, char* base)
{
    casc_arena_t arena = {base, 0};
    s->words = casc_ceil_div(k, 64);
    for (int which = 0; which < 2; which++) {
        s->line[which] = casc_take(&arena, lines[which], sizeof(casc_any_line_t));
        s->masks[which] = casc_take(&arena, lines[which] * s->words, sizeof(uint64_t));
    }
    s->tilt = casc_take(&arena, k, sizeof *s->tilt);
    s->needs = casc_take(&arena, lines[0] * lines[1], sizeof *s->needs);
    return arena.used;
}

static size_t lay_out(job_t* job, dim_t k, char* base)
{
    casc_arena_t arena = {base, 0};
    // The padding keeps the lines from falling on the same cache sets.
    job->ld = casc_round_up(k, RUN) + 8;
    for (int which = 0; which < 2; which++) {
        job->exps[which] = casc_take(&arena, job->lines[which] * job->ld, sizeof(int64_t));
        job->lengths[which] = casc_take(&arena, job->lines[which] * job->ld, sizeof(int16_t));
        job->drops[which] = casc_take(&arena, job->lines[which] * job->ld, sizeof(int16_t));
    }
    job->tops = casc_take(&arena, k, sizeof *job->tops);
    return arena.used;
}

size_t casc_survey_size(dim_t m, dim_t n, dim_t k)
{
    job_t job = {.lines = {m, n}};
    return lay_out(&job, k, NULL) + lay_out_lasting(&(casc_survey_t){0}, job.lines, k, NULL);
}

// ---- Lines ----

typedef struct {
    int which;
    dim_t first, end;
} share_t;

static share_t share_of(const job_t* job, dim_t task)
{
    const dim_t of_a = casc_ceil_div(job->lines[0], TASK_LINES);
    const int which = task >= of_a;
    const dim_t first = (task - which * of_a) * TASK_LINES;
    return (share_t){which, first, casc_min(first + TASK_LINES, job->lines[which])};
}

static int workers_for(const job_t* job, double work)
{
    return job->s->x->arithmetic->has_threads ? casc_workers_for(job->call, work) : 1;
}

static void for_lines(job_t* job, casc_task_fn* task)
{
    const casc_product_t* shape = &job->s->x->shape;
    casc_parallel(workers_for(job, 60.0 * (double)(shape->m + shape->n) * (double)shape->k),
                  casc_ceil_div(shape->m, TASK_LINES) +
                      (shape->b_mirrors_a ? 0 : casc_ceil_div(shape->n, TASK_LINES)),
                  task, job);
}

static int16_t length_of(const casc_number_t* x)
{
    dim_t low = 0;
    while (x->limbs[low] == 0)
        low++;
    return (int16_t)casc_min(64 * (x->count - low) - __builtin_ctzll(x->limbs[low]), DEEPEST);
}

static inline void scan_element(const job_t* job, int which, dim_t l, dim_t p)
{
    const casc_survey_t* s = job->s;
    casc_any_line_t* line = &s->line[which][l];
    const casc_number_t x = casc_any_element(s->x, which, l, p);
    job->exps[which][l * job->ld + p] = x.count > 0 ? x.exp : ZERO;
    line->special |= x.special || (x.count > 0 && llabs(x.exp) > HUGE_EXP);
    if (x.count == 0) return;
    job->lengths[which][l * job->ld + p] = length_of(&x);
    s->masks[which][l * s->words + p / 64] |= (uint64_t)1 << p % 64;
    line->count++;
}

static void scan(void* context, dim_t task, int worker)
{
    (void)worker;
    const job_t* job = context;
    const casc_survey_t* s = job->s;
    const share_t share = share_of(job, task);
    casc_any_line_t* line = s->line[share.which];
    uint64_t* masks = s->masks[share.which];
    const size_t count = (size_t)(share.end - share.first);
    memset(line + share.first, 0, count * sizeof *line);
    memset(masks + share.first * s->words, 0, count * (size_t)s->words * sizeof *masks);
    // Follow the operand through memory.
    const dim_t k = s->x->shape.k, lines = share.end - share.first;
    if (!casc_lines_are_adjacent(share.which ? &s->x->shape.b : &s->x->shape.a)) {
        for (dim_t l = share.first; l < share.end; l++)
            for (dim_t p = 0; p < k; p++)
                scan_element(job, share.which, l, p);
        return;
    }
    for (dim_t p = 0; p < k; p++) {
        if (p + 2 < k)
            casc_any_foresee(s->x, share.which, (casc_span_t){share.first, lines, p + 2, 1});
        for (dim_t l = share.first; l < share.end; l++)
            scan_element(job, share.which, l, p);
    }
}

static int64_t tilted(const casc_survey_t* s, int which, dim_t p, int64_t exp)
{
    if (!s->tilted || exp == ZERO) return exp;
    return s->tilt[p] == CASC_ANY_DROP ? ZERO : which ? exp - s->tilt[p] : exp + s->tilt[p];
}

static void measure(void* context, dim_t task, int worker)
{
    (void)worker;
    const job_t* job = context;
    const casc_survey_t* s = job->s;
    const share_t share = share_of(job, task);
    for (dim_t l = share.first; l < share.end; l++) {
        casc_any_line_t* line = &s->line[share.which][l];
        const int64_t* exps = job->exps[share.which] + l * job->ld;
        const int16_t* lengths = job->lengths[share.which] + l * job->ld;
        int16_t* drops = job->drops[share.which] + l * job->ld;
        const dim_t k = line->special ? 0 : s->x->shape.k;
        int64_t top = ZERO, depth = 0, width = 0;
        for (dim_t p = 0; p < k; p++)
            top = casc_max(top, tilted(s, share.which, p, exps[p]));
        for (dim_t p = 0; p < job->ld; p++) {
            const int64_t exp = p < k ? tilted(s, share.which, p, exps[p]) : ZERO;
            drops[p] = (int16_t)(exp == ZERO ? ABSENT : casc_min(top - exp, DEEPEST));
            if (exp == ZERO) continue;
            depth = casc_max(depth, drops[p]);
            width = casc_max(width, drops[p] + lengths[p]);
        }
        line->top = top == ZERO ? 0 : top;
        line->depth = (int)depth;
        line->width = (int)width;
    }
}

// Gives each column of A the largest exponent of its row of B. Whatever meets only zeros is
// dropped.
static void find_tilts(const job_t* job)
{
    const casc_survey_t* s = job->s;
    const dim_t k = s->x->shape.k;
    int64_t* tops[2] = {job->tops, s->tilt};
    for (int which = 0; which < 2; which++) {
        for (dim_t p = 0; p < k; p++)
            tops[which][p] = ZERO;
        for (dim_t l = 0; l < job->lines[which]; l++)
            for (dim_t p = 0; p < k && !s->line[which][l].special; p++)
                tops[which][p] = casc_max(tops[which][p], job->exps[which][l * job->ld + p]);
    }
    for (dim_t p = 0; p < k; p++)
        s->tilt[p] = tops[0][p] == ZERO || tops[1][p] == ZERO ? CASC_ANY_DROP
                                                              : (tops[1][p] - tops[0][p]) / 2;
}

// ---- The test ----

// The least sum of two drops among an entry's terms, or one that is good enough. Compilers make
// vectors of the inner loop.
static int least_drop(const int16_t* a, const int16_t* b, dim_t k)
{
    int16_t least = ABSENT;
    for (dim_t first = 0; first < k && least > GOOD_ENOUGH; first += RUN) {
        for (int p = 0; p < RUN; p++) {
            const int16_t sum = (int16_t)(a[first + p] + b[first + p]);
            least = (int16_t)(sum < least ? sum : least);
        }
    }
    return least;
}

// An entry is proven by its largest term; or by both of its lines being exact, or accurate element
// by element. One with no terms comes out as zero.
static int need_of(const job_t* job, dim_t i, dim_t j, int precision)
{
    const casc_any_line_t *a = &job->s->line[0][i], *b = &job->s->line[1][j];
    const int least = precision + MARGIN,
              by_lines = (int)casc_max(casc_min(a->width, least + a->depth),
                                       casc_min(b->width, least + b->depth));
    if (by_lines <= least) return by_lines;
    const int drop =
        least_drop(job->drops[0] + i * job->ld, job->drops[1] + j * job->ld, job->s->x->shape.k);
    return drop == ABSENT ? 0 : (int)casc_min(by_lines, least + drop);
}

static void test(void* context, dim_t task, int worker)
{
    (void)worker;
    job_t* job = context;
    const casc_survey_t* s = job->s;
    const casc_product_t* shape = &s->x->shape;
    const int64_t most = job->call->bits ? job->call->bits : INT32_MAX;
    int64_t total_bits = 0;
    bool wants_balance = false;
    for (dim_t j = task * TASK_LINES; j < casc_min((task + 1) * TASK_LINES, shape->n); j++) {
        const casc_rect_t rows =
            casc_output_clip(&shape->update.c, (casc_rect_t){0, shape->m, j, 1});
        for (dim_t i = rows.i; i < rows.i + rows.m; i++) {
            const int64_t bits = casc_any_read(s->x, casc_any_entry(s->x, i, j)).bits;
            const int precision = (int)casc_min(casc_min(bits, most), DEEPEST);
            const bool special = s->line[0][i].special || s->line[1][j].special;
            const int need = special ? CASC_UNREACHABLE : need_of(job, i, j, precision);
            s->needs[j * shape->m + i] = (uint16_t)casc_min(need, CASC_UNREACHABLE);
            wants_balance |= !special && need > precision + BALANCE_ABOVE;
            total_bits += casc_min(bits, INT32_MAX);
        }
    }
    __atomic_fetch_add(&job->total_bits, total_bits, __ATOMIC_RELAXED);
    if (wants_balance) __atomic_store_n(&job->wants_balance, true, __ATOMIC_RELAXED);
}

// ---- Widening ----

// An operand that fewer bits hold exactly gets only those.
static casc_plan_t plan_for(const casc_survey_t* s, const int widths[2], int bits)
{
    const int own[2] = {(int)casc_max(casc_min(bits, widths[0]), 1),
                        (int)casc_max(casc_min(bits, widths[1]), 1)};
    casc_plan_t plan = casc_long_plan(own, s->x->shape.k);
    for (int which = 0; which < 2; which++)
        plan.exact[which] = own[which] >= widths[which];
    return plan;
}

// Goes down from the most bits that any entry needs, for as long as the repairs alone cost less
// than the best way so far. A zero costs the arithmetic next to nothing.
static void choose(const job_t* job)
{
    casc_survey_t* s = job->s;
    const casc_product_t* shape = &s->x->shape;
    int32_t needing[CASC_UNREACHABLE + 1] = {0};
    double entries = 0, terms = (double)shape->k;
    for (dim_t j = 0; j < shape->n; j++) {
        const casc_rect_t rows =
            casc_output_clip(&shape->update.c, (casc_rect_t){0, shape->m, j, 1});
        for (dim_t i = rows.i; i < rows.i + rows.m; i++)
            needing[s->needs[j * shape->m + i]]++;
        entries += (double)casc_max(rows.m, 0);
    }
    int widths[2] = {0, 0};
    for (int which = 0; which < 2; which++) {
        dim_t count = 0;
        for (dim_t l = 0; l < job->lines[which]; l++) {
            widths[which] = (int)casc_max(widths[which], s->line[which][l].width);
            count += s->line[which][l].count;
        }
        terms *= (double)count / (double)job->lines[which] / (double)shape->k;
    }
    const double each =
        (terms + 1) * casc_any_term_cost(job->call, (double)job->total_bits / entries);
    s->plan.parts = 0;
    s->repair_cost = each * entries;
    s->cost = job->call->engine == BLIS_CASC_ENGINE_INT8 ? INFINITY : s->repair_cost;
    double repairs = each * needing[CASC_UNREACHABLE];
    for (int bits = CASC_LONG_BITS, next = bits; bits >= 0 && repairs < s->cost; bits--) {
        if (needing[bits] == 0) continue;
        if (bits <= next) {
            const casc_plan_t plan = plan_for(s, widths, bits);
            const double cost = casc_long_cost(job->call, shape, &plan) + repairs;
            if (cost < s->cost) {
                s->plan = plan;
                s->bits = bits;
                s->cost = cost;
                s->repair_cost = repairs;
            }
            next = bits - 4 - bits / 32;
        }
        repairs += each * needing[bits];
    }
}

static void examine(job_t* job, bool with_tilts)
{
    const casc_product_t* shape = &job->s->x->shape;
    job->s->tilted = with_tilts;
    job->total_bits = 0;
    for_lines(job, measure);
    casc_parallel(workers_for(job, 150.0 * (double)shape->m * (double)shape->n),
                  casc_ceil_div(shape->n, TASK_LINES), test, job);
    choose(job);
}

bool casc_survey(casc_call_t* call, const casc_any_t* x, casc_survey_t* s)
{
    const casc_product_t* shape = &x->shape;
    double since = casc_clock(call);
    *s = (casc_survey_t){.x = x};
    job_t job = {.call = call, .s = s, .lines = {shape->m, shape->n}};
    s->space = casc_allocate(call, lay_out_lasting(s, job.lines, shape->k, NULL));
    if (!s->space.at) return false;
    const casc_block_t space = casc_allocate_kept(call, lay_out(&job, shape->k, NULL));
    if (!space.at) {
        casc_free(call, s->space);
        return false;
    }
    lay_out_lasting(s, job.lines, shape->k, s->space.at);
    lay_out(&job, shape->k, space.at);
    if (shape->b_mirrors_a) {
        s->line[1] = s->line[0];
        s->masks[1] = s->masks[0];
        job.drops[1] = job.drops[0];
    }
    for_lines(&job, scan);
    examine(&job, false);
    if (job.wants_balance && !shape->b_mirrors_a) {
        const double before = s->cost;
        find_tilts(&job);
        examine(&job, true);
        if (s->cost >= before) examine(&job, false);
    }
    casc_free(call, space);
    casc_lap(call, BLIS_CASC_PHASE_TEST, &since);
    return true;
}
