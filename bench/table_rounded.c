// The correctly rounded FP64 product.
#include "tables.h"

// The runner's variant is beta.
static void run_rounded(runner_t* runner)
{
    problem_t* p = runner->problem;
    const double one = 1, beta = runner->variant;
    if (bli_dgemm_cr_opt(p->transa, p->transb, p->m, p->n, p->k, &one, p->a.at, p->a.rs, p->a.cs,
                         p->b.at, p->b.rs, p->b.cs, &beta, p->c.at, p->c.rs, p->c.cs, NULL, NULL,
                         NULL, &p->report) != BLIS_SUCCESS)
        exit(EXIT_FAILURE);
}

// Makes C the rounded product, so that A*B - C cancels by 2^53.
static void make_residual(runner_t* runner)
{
    run_rounded(runner);
    matrix_assign(&runner->problem->before, &runner->problem->c);
    runner->variant = -1;
    runner->in_place = true;
}

// Makes the second half of each sum cancel the first.
static void make_zero(runner_t* runner)
{
    const problem_t* p = runner->problem;
    for (dim_t l = 0; l < p->m; l++) {
        for (dim_t step = 0; step < p->k / 2; step++) {
            *matrix_limbs(&p->a, l, p->k / 2 + step, 0) = *matrix_limbs(&p->a, l, step, 0);
            *matrix_limbs(&p->b, p->k / 2 + step, l, 0) = -*matrix_limbs(&p->b, step, l, 0);
        }
    }
}

static void print_row(dim_t n, const char* name, const char* family, void (*change)(runner_t*))
{
    if (!size_is_wanted(n)) return;
    spec_t spec = square(OP_DDGEMM, n);
    spec.family = family;
    field_t f = {0};
    const int base = enter_base(&f, spec), pairs = enter_plain(&f, spec),
              rounded = enter_dgemm(&f, spec);
    problem_t* p = &f.problem[rounded];
    const matrix_t columns = matrix_transposed(p->b);
    family_fill(family_named(family), &p->a, false, spec.seed, element_types[TYPE_D].range);
    family_fill(family_named(family), &columns, true, spec.seed, element_types[TYPE_D].range);
    f.runner[rounded].run = run_rounded;
    if (change) change(&f.runner[rounded]);
    run_field(&f);
    printf("%-15s %5ld %8.2f %8.2f %8.2f\n", name, (long)n, ratio(&f, rounded, base),
           ratio(&f, rounded, pairs),
           100.0 * (double)f.runner[rounded].report.repaired / (double)(n * n));
}

void table_rounded(void)
{
    enum { SIDE = 512 };
    printf("# bli_dgemm_cr, with beta = 0: its time in DGEMMs and over bli_ddgemm's on the same\n"
           "# family, and the entries that were summed exactly, in percent.\n");
    printf("#%-14s %5s %8s %8s %8s\n", "data", "n", "time", "ddgemm", "summed");
    for (dim_t n = 64; n <= 2048; n *= 2)
        print_row(n, "uniform", "uniform", NULL);
    for (int family = 1; family < family_count; family++)
        print_row(SIDE, families[family].name, families[family].name, NULL);
    print_row(SIDE, "residual", "uniform", make_residual);
    print_row(SIDE, "zero", "uniform", make_zero);
}
