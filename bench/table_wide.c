// Triple-double and quad-double.
#include "tables.h"
#include "rivals.h"

enum { LARGEST = 1024 };

static void run_qd_loop(runner_t* runner)
{
    const problem_t* p = runner->problem;
    rival_textbook_loop(RIVAL_GEMM, BLIS_CASC_QD, 1, p->n, p->a.at, p->b.at, p->c.at);
}

static void print_gemms(dim_t n)
{
    static const char* const data[] = {"uniform", "dominant", "spread"};
    field_t f = {0};
    int ours[2 * COUNT(data)];
    const int base = enter_base(&f, square(OP_DDGEMM, n));
    for (int c = 0; c < COUNT(ours); c++) {
        spec_t spec = square(c < COUNT(data) ? OP_TDGEMM : OP_QDGEMM, n);
        spec.family = data[c % COUNT(data)];
        ours[c] = enter_plain(&f, spec);
    }
    const int cascade =
        n == LARGEST ? enter_engine(&f, square(OP_TDGEMM, n), BLIS_CASC_ENGINE_CASCADE) : ABSENT;
    const int loop =
        n < LARGEST && rival_textbook_loop ? enter_plain(&f, square(OP_QDGEMM, n)) : ABSENT;
    if (loop != ABSENT) f.runner[loop].run = run_qd_loop;
    run_field(&f);
    printf("%6ld", (long)n);
    for (int c = 0; c < COUNT(ours); c++)
        printf(" %8.1f", ratio(&f, ours[c], base));
    printf(" %10.1f %8.1f\n", ratio(&f, cascade, base), ratio(&f, loop, base));
}

static void print_over_gemm(element_t type)
{
    field_t f = {0};
    const int gemm = enter_plain(&f, square((op_t)OP(FORM_GEMM, type), LARGEST)),
              syrk = enter_plain(&f, square((op_t)OP(FORM_SYRK, type), LARGEST)),
              trsm = enter_plain(&f, square((op_t)OP(FORM_TRSM, type), LARGEST));
    run_field(&f);
    printf("%6s %8.2f %8.2f\n", element_types[type].prefix, ratio(&f, syrk, gemm),
           ratio(&f, trsm, gemm));
}

void table_wide(void)
{
    static const dim_t sizes[] = {64, 256, LARGEST};
    printf("# Each call on uniform data, and then on two graded families.\n");
    printf("#%5s %8s %8s %8s %8s %8s %8s %10s %8s\n", "n", "tdgemm", "dominant", "spread", "qdgemm",
           "dominant", "spread", "td-cascade", "qd-loop");
    for (int s = 0; s < COUNT(sizes); s++)
        if (size_is_wanted(sizes[s])) print_gemms(sizes[s]);
    if (!size_is_wanted(LARGEST)) return;
    printf("# Time over the same type's gemm, at n = %d.\n#%5s %8s %8s\n", LARGEST, "type", "syrk",
           "trsm");
    for (element_t type = TYPE_DD; type < TYPE_COUNT; type++)
        if (!is_complex_type(type)) print_over_gemm(type);
}
