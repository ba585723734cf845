// The other operations, element types and precisions.
#include "tables.h"

// A row for each operation, of its time over bli_ddgemm's at each size.
static void print_over_ddgemm(const op_t* ops, int count, const dim_t sizes[2], const char* family)
{
    double ratios[2][OP_COUNT];
    for (int s = 0; s < 2; s++) {
        field_t f = {0};
        enter_plain(&f, square(OP_DDGEMM, sizes[s]));
        for (int o = 0; o < count; o++) {
            spec_t spec = square(ops[o], sizes[s]);
            spec.family = family;
            enter_plain(&f, spec);
        }
        run_field(&f);
        for (int o = 0; o < count; o++)
            ratios[s][o] = ratio(&f, o + 1, 0);
    }
    for (int o = 0; o < count; o++)
        printf("%-12s %-9s %7.2f %7.2f\n", operations[ops[o]].name, family, ratios[0][o],
               ratios[1][o]);
}

static void print_heading(const dim_t sizes[2])
{
    printf("# Time over bli_ddgemm's at the same n.\n#%-11s %-9s %7ld %7ld\n", "call", "data",
           (long)sizes[0], (long)sizes[1]);
}

void table_level3(void)
{
    static const op_t ops[] = {OP_DDGEMMT, OP_DDSYRK, OP_DDSYR2K, OP_DDSYMM, OP_DDTRMM,
                               OP_DDTRSM,  OP_ZZGEMM, OP_ZZHERK,  OP_ZZHEMM, OP_ZZTRSM};
    static const dim_t sizes[] = {1024, 2048};
    print_heading(sizes);
    print_over_ddgemm(ops, COUNT(ops), sizes, "uniform");
}

void table_types(void)
{
    static const op_t ops[] = {OP_QGEMM, OP_DDGEMM_D_D, OP_DDGEMM_D_DD, OP_DDGEMM_DD_D};
    static const dim_t sizes[] = {1024, 2048};
    print_heading(sizes);
    print_over_ddgemm(ops, COUNT(ops), sizes, "uniform");
    print_over_ddgemm(ops, 1, sizes, "graded");
    printf("# On the cascade, over bli_dgemm's.\n");
    for (int o = 0; o < 2; o++) {
        printf("%-12s %-9s", operations[ops[o]].name, "uniform");
        for (int s = 0; s < COUNT(sizes); s++) {
            field_t f = {0};
            const int dgemm = enter_dgemm(&f, square(OP_DDGEMM, sizes[s])),
                      ours = enter_engine(&f, square(ops[o], sizes[s]), BLIS_CASC_ENGINE_CASCADE);
            run_field(&f);
            printf(" %7.2f", ratio(&f, ours, dgemm));
        }
        printf("\n");
    }
}

// The complex types take long, so that at n = 2048 only zz has its figure.
void table_gemm_types(void)
{
    static const element_t types[] = {TYPE_DD, TYPE_Q, TYPE_TD, TYPE_QD};
    printf("# gemm in each real type; then in each complex type, over its real type's.\n#%5s", "n");
    for (int t = 0; t < COUNT(types); t++)
        printf(" %6s", element_types[types[t]].prefix);
    for (int t = 0; t < COUNT(types); t++)
        printf(" %6s", element_types[complex_type(types[t])].prefix);
    printf("\n");
    for (dim_t n = 64; n <= 2048; n *= 2) {
        if (!size_is_wanted(n)) continue;
        field_t f = {0};
        const int base = enter_base(&f, square(OP_DDGEMM, n));
        int reals[COUNT(types)], complexes[COUNT(types)];
        for (int t = 0; t < COUNT(types); t++) {
            const op_t complex_gemm = (op_t)OP(FORM_GEMM, complex_type(types[t]));
            reals[t] = enter_plain(&f, square((op_t)OP(FORM_GEMM, types[t]), n));
            complexes[t] =
                n < 2048 || types[t] == TYPE_DD ? enter_plain(&f, square(complex_gemm, n)) : ABSENT;
        }
        run_field(&f);
        printf("%6ld", (long)n);
        for (int t = 0; t < COUNT(types); t++)
            printf(" %6.2f", ratio(&f, reals[t], base));
        for (int t = 0; t < COUNT(types); t++)
            printf(" %6.2f", ratio(&f, complexes[t], reals[t]));
        printf("\n");
    }
}

void table_bits(void)
{
    static const int bits[] = {53, 63, 72, 80, 85, 96, 106};
    enum { N = 1024 };
    printf("# n = %d.\n#%5s %7s %7s %7s %7s\n", N, "bits", "int8", "moduli", "cascade", "splits");
    for (int b = 0; b < COUNT(bits); b++) {
        field_t f = {0};
        enter_engine(&f, square(OP_DDGEMM, N), BLIS_CASC_ENGINE_INT8);
        enter_engine(&f, square(OP_DDGEMM, N), BLIS_CASC_ENGINE_CASCADE);
        const int base = enter_base(&f, square(OP_DDGEMM, N));
        f.problem[0].opts.bits = f.problem[1].opts.bits = bits[b];
        run_field(&f);
        printf("%6d %7.2f %7d %7.2f %7d\n", bits[b], ratio(&f, 0, base), f.runner[0].report.parts,
               ratio(&f, 1, base), f.runner[1].report.parts);
    }
}
