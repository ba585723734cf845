#include "casc_survey.h"
#include "casc_parallel.h"

// The largest exponent that the engine takes. Even with their tilts, two of those add up to far
// less than 2^62.
#define HUGE_EXP ((int64_t)1 << 59)

enum {
    TASK_LINES = 16,
    // The search ends at a term whose two drops are no more than this.
    GOOD_ENOUGH = 2,
    // Beyond an entry's precision, for an error that is small beside the norms of its two lines.
    NORMWISE_MARGIN = 8,
    // Balancing is tried if an entry needs this many bits more than its precision.
    BALANCE_ABOVE = 24
};

static size_t lay_out_lasting(casc_survey_t* s, dim_t k, char* base)
{
    casc_arena_t arena = {base, 0};
    s->words = casc_ceil_div(k, 64);
    for (int which = 0; which < 2; which++) {
        s->line[which] = casc_take(&arena, s->lines[which], sizeof(casc_any_line_t));
        s->masks[which] = casc_take(&arena, s->lines[which] * s->words, sizeof(uint64_t));
    }
    s->tilt = casc_take(&arena, k, sizeof *s->tilt);
    s->needs = casc_take(&arena, s->lines[0] * s->lines[1], sizeof *s->needs);
    return arena.used;
}

static size_t lay_out_temporary(casc_survey_t* s, dim_t k, char* base)
{
    casc_arena_t arena = {base, 0};
    s->ld = casc_drops_stride(k);
    for (int which = 0; which < 2; which++) {
        s->exps[which] = casc_take(&arena, s->lines[which] * s->ld, sizeof(int64_t));
        s->lengths[which] = casc_take(&arena, s->lines[which] * s->ld, sizeof(int16_t));
        s->drops[which] = casc_take(&arena, s->lines[which] * s->ld, sizeof(int16_t));
    }
    s->tops = casc_take(&arena, k, sizeof *s->tops);
    return arena.used;
}

size_t casc_survey_size(dim_t m, dim_t n, dim_t k)
{
    casc_survey_t s = {.lines = {m, n}};
    return lay_out_temporary(&s, k, NULL) + lay_out_lasting(&s, k, NULL);
}

// ---- Lines ----

typedef struct {
    int which;
    dim_t first, end;
} share_t;

static share_t share_of(const casc_survey_t* s, dim_t task)
{
    const dim_t of_a = casc_ceil_div(s->lines[0], TASK_LINES);
    const int which = task >= of_a;
    const dim_t first = (task - which * of_a) * TASK_LINES;
    return (share_t){which, first, casc_min(first + TASK_LINES, s->lines[which])};
}

static void for_lines(casc_survey_t* s, casc_task_fn* task)
{
    const casc_product_t* product = &s->guard.product;
    casc_parallel(casc_workers_for(s->guard.call,
                                   60.0 * (double)(product->m + product->n) * (double)product->k),
                  casc_ceil_div(product->m, TASK_LINES) +
                      (product->b_mirrors_a ? 0 : casc_ceil_div(product->n, TASK_LINES)),
                  task, s);
}

static int16_t length_of(const casc_number_t* x)
{
    dim_t low = 0;
    while (x->limbs[low] == 0)
        low++;
    return (int16_t)casc_min(64 * (x->count - low) - __builtin_ctzll(x->limbs[low]), CASC_DEEPEST);
}

static inline void scan_element(const casc_survey_t* s, int which, dim_t l, dim_t p)
{
    casc_any_line_t* line = &s->line[which][l];
    const casc_number_t x = casc_any_element(casc_any_operand(&s->guard.product, which), l, p);
    s->exps[which][l * s->ld + p] = x.count > 0 ? x.exp : CASC_EXP_OF_ZERO;
    line->special |= x.special || (x.count > 0 && llabs(x.exp) > HUGE_EXP);
    if (x.count == 0) return;
    s->lengths[which][l * s->ld + p] = length_of(&x);
    s->masks[which][l * s->words + p / 64] |= (uint64_t)1 << p % 64;
    line->count++;
}

static void scan(void* context, dim_t task, int worker)
{
    (void)worker;
    const casc_survey_t* s = context;
    const share_t share = share_of(s, task);
    casc_any_line_t* line = s->line[share.which];
    uint64_t* masks = s->masks[share.which];
    const size_t count = (size_t)(share.end - share.first);
    memset(line + share.first, 0, count * sizeof *line);
    memset(masks + share.first * s->words, 0, count * (size_t)s->words * sizeof *masks);
    const casc_matrix_t* x = casc_any_operand(&s->guard.product, share.which);

    // Follow the operand through memory.
    const dim_t k = s->guard.product.k, lines = share.end - share.first;
    if (!casc_lies_by_columns(x)) {
        for (dim_t l = share.first; l < share.end; l++)
            for (dim_t p = 0; p < k; p++)
                scan_element(s, share.which, l, p);
        return;
    }
    for (dim_t p = 0; p < k; p++) {
        if (p + 2 < k) casc_any_prefetch(x, (casc_span_t){share.first, lines, p + 2, 1});
        for (dim_t l = share.first; l < share.end; l++)
            scan_element(s, share.which, l, p);
    }
}

static int64_t tilted(const casc_survey_t* s, int which, dim_t p, int64_t exp)
{
    if (!s->guard.tilted || exp == CASC_EXP_OF_ZERO) return exp;
    return s->tilt[p] == CASC_ANY_TILT_TO_ZERO ? CASC_EXP_OF_ZERO
           : which                             ? exp - s->tilt[p]
                                               : exp + s->tilt[p];
}

static void measure(void* context, dim_t task, int worker)
{
    (void)worker;
    const casc_survey_t* s = context;
    const share_t share = share_of(s, task);
    for (dim_t l = share.first; l < share.end; l++) {
        casc_any_line_t* line = &s->line[share.which][l];
        const int64_t* exps = s->exps[share.which] + l * s->ld;
        const int16_t* lengths = s->lengths[share.which] + l * s->ld;
        int16_t* drops = s->drops[share.which] + l * s->ld;
        const dim_t k = line->special ? 0 : s->guard.product.k;
        int64_t top = CASC_EXP_OF_ZERO, depth = 0, width = 0;
        for (dim_t p = 0; p < k; p++)
            top = casc_max(top, tilted(s, share.which, p, exps[p]));
        for (dim_t p = 0; p < s->ld; p++) {
            const int64_t exp = p < k ? tilted(s, share.which, p, exps[p]) : CASC_EXP_OF_ZERO;
            drops[p] = casc_drop(top, exp);
            if (exp == CASC_EXP_OF_ZERO) continue;
            depth = casc_max(depth, drops[p]);
            width = casc_max(width, drops[p] + lengths[p]);
        }
        line->top = top == CASC_EXP_OF_ZERO ? 0 : top;
        line->depth = (int)depth;
        line->width = (int)width;
    }
}

// Chooses tilts that give each column of A the same largest exponent as its row of B. A step at
// which one operand has only zeros is zeroed in the other.
bool casc_survey_tilt(casc_guard_t* guard, bool all)
{
    (void)all;
    const casc_survey_t* s = (casc_survey_t*)guard;
    if (!s->wants_balance) return false;
    const dim_t k = s->guard.product.k;
    int64_t* tops[2] = {s->tops, s->tilt};
    for (int which = 0; which < 2; which++) {
        for (dim_t p = 0; p < k; p++)
            tops[which][p] = CASC_EXP_OF_ZERO;
        for (dim_t l = 0; l < s->lines[which]; l++)
            for (dim_t p = 0; p < k && !s->line[which][l].special; p++)
                tops[which][p] = casc_max(tops[which][p], s->exps[which][l * s->ld + p]);
    }
    for (dim_t p = 0; p < k; p++)
        s->tilt[p] = tops[0][p] == CASC_EXP_OF_ZERO || tops[1][p] == CASC_EXP_OF_ZERO
                         ? CASC_ANY_TILT_TO_ZERO
                         : (tops[1][p] - tops[0][p]) / 2;
    return true;
}

// ---- The test ----

// An entry is proven by its largest term; or by both of its lines being exact, or accurate element
// by element. One with no terms comes out as zero.
static int need_of(const casc_survey_t* s, dim_t i, dim_t j, int precision)
{
    const casc_any_line_t *a = &s->line[0][i], *b = &s->line[1][j];
    const int least = precision + CASC_SURVEY_MARGIN,
              by_lines = (int)casc_max(casc_min(a->width, least + a->depth),
                                       casc_min(b->width, least + b->depth));
    if (by_lines <= least) return by_lines;
    return (int)casc_min(by_lines,
                         casc_need_by_terms(s->drops[0] + i * s->ld, s->drops[1] + j * s->ld,
                                            s->guard.product.k, precision, GOOD_ENOUGH));
}

static void test(void* context, dim_t task, int worker)
{
    (void)worker;
    casc_survey_t* s = context;
    const casc_product_t* product = &s->guard.product;
    int64_t total_bits = 0;
    bool wants_balance = false;
    for (dim_t j = task * TASK_LINES; j < casc_min((task + 1) * TASK_LINES, product->n); j++) {
        const casc_rect_t rows =
            casc_output_clip(&product->update, (casc_rect_t){0, product->m, j, 1});
        for (dim_t i = rows.i; i < rows.i + rows.m; i++) {
            const int precision = casc_survey_precision(s, i, j);
            const bool special = s->line[0][i].special || s->line[1][j].special;
            const int need = special                   ? CASC_UNREACHABLE
                             : s->guard.call->normwise ? precision + NORMWISE_MARGIN
                                                       : need_of(s, i, j, precision);
            s->needs[j * product->m + i] = (uint16_t)casc_min(need, CASC_UNREACHABLE);
            wants_balance |= !special && need > precision + BALANCE_ABOVE;
            total_bits += casc_min(casc_any_bits(product, i, j), INT32_MAX);
        }
    }
    __atomic_fetch_add(&s->total_bits, total_bits, __ATOMIC_RELAXED);
    if (wants_balance) __atomic_store_n(&s->wants_balance, true, __ATOMIC_RELAXED);
}

// ---- Widening ----

// An operand that fewer bits hold exactly gets only those.
static casc_plan_t plan_for(const casc_survey_t* s, const int widths[2], int bits)
{
    const int own[2] = {(int)casc_max(casc_min(bits, widths[0]), 1),
                        (int)casc_max(casc_min(bits, widths[1]), 1)};
    casc_plan_t plan = casc_long_plan(own, s->guard.product.k);
    for (int which = 0; which < 2; which++)
        plan.exact[which] = own[which] >= widths[which];
    return plan;
}

// Goes down from the most bits that any entry needs, for as long as the repairs alone cost less
// than the best way so far. A zero costs the arithmetic next to nothing.
static void choose(casc_survey_t* s)
{
    const casc_product_t* product = &s->guard.product;
    int32_t needing[CASC_UNREACHABLE + 1] = {0};
    double entries = 0, terms = (double)product->k;
    for (dim_t j = 0; j < product->n; j++) {
        const casc_rect_t rows =
            casc_output_clip(&product->update, (casc_rect_t){0, product->m, j, 1});
        for (dim_t i = rows.i; i < rows.i + rows.m; i++)
            needing[s->needs[j * product->m + i]]++;
        entries += (double)casc_max(rows.m, 0);
    }
    int widths[2] = {0, 0};
    for (int which = 0; which < 2; which++) {
        dim_t count = 0;
        for (dim_t l = 0; l < s->lines[which]; l++) {
            widths[which] = (int)casc_max(widths[which], s->line[which][l].width);
            count += s->line[which][l].count;
        }
        terms *= (double)count / (double)s->lines[which] / (double)product->k;
    }
    const double each =
        (terms + 1) * casc_any_term_cost(s->guard.call, (double)s->total_bits / entries);
    s->plan.parts = 0;
    s->repair_cost = s->direct_cost = each * entries;
    s->guard.cost = s->guard.call->engine == BLIS_CASC_ENGINE_INT8 ? INFINITY : s->repair_cost;
    double repairs = each * needing[CASC_UNREACHABLE];
    for (int bits = CASC_LONG_BITS, next = bits; bits >= 0 && repairs < s->guard.cost; bits--) {
        if (needing[bits] == 0) continue;
        if (bits <= next) {
            const casc_plan_t plan = plan_for(s, widths, bits);
            const double cost = casc_long_cost(s->guard.call, product, &plan) + repairs;
            if (cost < s->guard.cost) {
                s->plan = plan;
                s->bits = bits;
                s->guard.cost = cost;
                s->repair_cost = repairs;
            }
            next = bits - 4 - bits / 32;
        }
        repairs += each * needing[bits];
    }
}

bool casc_survey_test(casc_guard_t* guard)
{
    casc_survey_t* s = (casc_survey_t*)guard;
    const casc_product_t* product = &guard->product;
    double since = casc_clock(guard->call);
    s->total_bits = 0;
    for_lines(s, measure);
    casc_parallel(casc_workers_for(guard->call, 150.0 * (double)product->m * (double)product->n),
                  casc_ceil_div(product->n, TASK_LINES), test, s);
    choose(s);
    guard->hopeless = s->plan.parts == 0;
    guard->repairs = s->repair_cost > 0;
    casc_lap(guard->call, BLIS_CASC_PHASE_TEST, &since);
    return true;
}

bool casc_survey_begin(casc_guard_t* guard)
{
    casc_survey_t* s = (casc_survey_t*)guard;
    const casc_product_t* product = &guard->product;
    *s = (casc_survey_t){*guard, .lines = {product->m, product->n}};
    if (!casc_any_engine_may_pay(guard->call, product)) return false;
    double since = casc_clock(guard->call);
    s->space = casc_allocate(guard->call, lay_out_lasting(s, product->k, NULL));
    if (s->space.at)
        s->temporary = casc_allocate_kept(guard->call, lay_out_temporary(s, product->k, NULL));
    if (!s->temporary.at) return false;
    lay_out_lasting(s, product->k, s->space.at);
    lay_out_temporary(s, product->k, s->temporary.at);
    if (product->b_mirrors_a) {
        s->line[1] = s->line[0];
        s->masks[1] = s->masks[0];
        s->drops[1] = s->drops[0];
    }
    for_lines(s, scan);
    casc_lap(guard->call, BLIS_CASC_PHASE_TEST, &since);
    return true;
}
