// Levels 1 and 2 in double-double.
#include "tables.h"
#include "rivals.h"

// Each call has its own loop, with nothing else in it: a dispatch would be a tenth of a short one.
static void repeat_level_1(const problem_t* p, int calls)
{
    const conj_t no = BLIS_NO_CONJUGATE;
    const dim_t n = p->m;
    const ddouble_t *alpha = &p->alpha.dd, *x = p->a.at, *y = p->b.at;
    ddouble_t* out = p->c.at;
    switch (operations[p->op].form) {
    case FORM_DOTV:
        while (calls--)
            bli_dddotv(no, no, n, x, 1, y, 1, out);
        break;
    case FORM_AXPYV:
        while (calls--)
            bli_ddaxpyv(no, n, alpha, x, 1, out, 1);
        break;
    case FORM_SCALV:
        while (calls--)
            bli_ddscalv(no, n, alpha, out, 1);
        break;
    default:
        while (calls--)
            bli_ddnormfv(n, x, 1, out);
    }
}

static void repeat_level_2(const problem_t* p, int calls)
{
    const conj_t no = BLIS_NO_CONJUGATE;
    const trans_t trans = p->transa;
    const dim_t n = p->m;
    const ddouble_t *alpha = &p->alpha.dd, *beta = &p->beta.dd, *a = p->a.at, *b = p->b.at;
    ddouble_t* out = p->c.at;
    switch (operations[p->op].form) {
    case FORM_GEMV:
        while (calls--)
            bli_ddgemv(trans, no, n, n, alpha, a, 1, n, b, 1, beta, out, 1);
        break;
    case FORM_GER:
        while (calls--)
            bli_ddger(no, no, n, n, alpha, a, 1, b, 1, out, 1, n);
        break;
    case FORM_SYMV:
        while (calls--)
            bli_ddsymv(BLIS_LOWER, no, no, n, alpha, a, 1, n, b, 1, beta, out, 1);
        break;
    case FORM_SYR:
        while (calls--)
            bli_ddsyr(BLIS_LOWER, no, n, alpha, a, 1, out, 1, n);
        break;
    case FORM_SYR2:
        while (calls--)
            bli_ddsyr2(BLIS_LOWER, no, no, n, alpha, a, 1, b, 1, out, 1, n);
        break;
    case FORM_TRMV:
        while (calls--)
            bli_ddtrmv(BLIS_LOWER, trans, BLIS_NONUNIT_DIAG, n, alpha, a, 1, n, out, 1);
        break;
    default:
        while (calls--)
            bli_ddtrsv(BLIS_LOWER, trans, BLIS_NONUNIT_DIAG, n, alpha, a, 1, n, out, 1);
    }
}

static void run_repeatedly(runner_t* runner)
{
    const problem_t* p = runner->problem;
    (operations[p->op].level == 1 ? repeat_level_1 : repeat_level_2)(p, runner->variant);
}

// A call in place feeds on its own result. With factors this near the identity, it stays in range.
static void approach_identity(problem_t* p)
{
    const ddouble_t near_one = {1 + 0x1.234p-40, 0x1.567p-60};
    if (operations[p->op].level == 1) p->alpha.dd = near_one;
    for (dim_t j = 0; operations[p->op].level == 2 && is_in_place(p->op) && j < p->m; j++) {
        *matrix_pair(&p->a, j, j, 0) = near_one;
        for (dim_t i = j + 1; i < p->m; i++)
            matrix_scale(&p->a, i, j, -40);
    }
}

// One run of the new runner is `calls` calls of the plain form.
static int enter_calls(field_t* field, form_t form, bool transposed, dim_t n, int calls)
{
    const int index = enter_plain(field, square((op_t)OP(form, TYPE_DD), n));
    if (transposed) field->problem[index].transa = BLIS_TRANSPOSE;
    approach_identity(&field->problem[index]);
    field->runner[index] =
        (runner_t){.run = run_repeatedly, .problem = &field->problem[index], .variant = calls};
    return index;
}

// A compiler cannot vectorise it, so it ignores `scalar`.
static void textbook_symv(rival_args_t x)
{
    rival_textbook_loop(RIVAL_SYMV, BLIS_CASC_DD, 1, x.m, (void*)x.a, (void*)x.b, x.c);
}

static const struct {
    form_t form;
    bool transposed;
    void (*loop)(rival_args_t);
} rivals[] = {{FORM_DOTV, false, rival_qd_dotv}, {FORM_AXPYV, false, rival_qd_axpyv},
              {FORM_GEMV, false, rival_qd_gemv}, {FORM_GEMV, true, rival_qd_gemv_transposed},
              {FORM_SYMV, false, textbook_symv}, {FORM_TRSV, false, rival_qd_trsv}};

// An even variant is a rival's loop as it is written, and the next is that loop vectorised.
static void run_rival(runner_t* runner)
{
    const problem_t* p = runner->problem;
    const void* b = operations[p->op].form == FORM_AXPYV ? &p->alpha : p->b.at;
    rivals[runner->variant / 2].loop(
        (rival_args_t){p->m, p->n, p->k, p->a.at, b, p->c.at, runner->variant % 2 == 0});
}

static void print_name(form_t form, bool transposed)
{
    printf("%-9s %-2s", operations[OP(form, TYPE_DD)].name, transposed ? "t" : "n");
}

static void print_speed_ups(dim_t n)
{
    printf("# n = %ld: microseconds, and the speed-up over a loop on QD's dd_real with FMA: "
           "as it is written, and as the compiler vectorises it.\n",
           (long)n);
    printf("#%-8s %-2s %9s %9s %10s\n", "call", "op", "us", "plain", "vectorised");
    for (int r = 0; r < COUNT(rivals); r++) {
        field_t f = {0};
        const int ours = enter_calls(&f, rivals[r].form, rivals[r].transposed, n, 1);
        int loops[2];
        for (int l = 0; l < COUNT(loops); l++) {
            loops[l] = enter_calls(&f, rivals[r].form, rivals[r].transposed, n, 1);
            f.runner[loops[l]].run = run_rival;
            f.runner[loops[l]].variant = 2 * r + l;
        }
        run_field(&f);
        print_name(rivals[r].form, rivals[r].transposed);
        printf(" %9.3f %9.1f %10.1f\n", 1e6 * f.runner[ours].seconds, ratio(&f, loops[0], ours),
               ratio(&f, loops[1], ours));
    }
}

static void print_nanoseconds(dim_t n)
{
    enum { CALLS = 1000 };
    field_t f = {0};
    for (form_t form = FORM_GEMV; form <= FORM_NORMFV; form++) {
        enter_calls(&f, form, false, n, CALLS);
        if (strchr(operations[OP(form, TYPE_DD)].parameters, 'A'))
            enter_calls(&f, form, true, n, CALLS);
    }
    run_field(&f);
    printf("# n = %ld: nanoseconds a call.\n#%-8s %-2s %9s\n", (long)n, "call", "op", "ns");
    for (int r = 0; r < f.count; r++) {
        print_name(operations[f.problem[r].op].form, bli_does_trans(f.problem[r].transa));
        printf(" %9.1f\n", 1e9 * f.runner[r].seconds / CALLS);
    }
}

void table_vectors(void)
{
    if (rival_qd_dotv && size_is_wanted(500)) print_speed_ups(500);
    if (size_is_wanted(8)) print_nanoseconds(8);
}
