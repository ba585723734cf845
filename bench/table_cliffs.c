// Inputs that must not be much slower than their neighbours.
#include "tables.h"
#include "random.h"

static void print_ties(dim_t m, dim_t n)
{
    printf("%6ld %4ld", (long)m, (long)n);
    for (element_t type = TYPE_DD; type < TYPE_COUNT; type++) {
        system_t s[2];
        field_t f = {0};
        for (int side = 0; side < 2; side++) {
            s[side] = system_create((system_spec_t){GETRF, type, m, n, .seed = 1});
            enter_system(&f, &s[side]);
        }
        random_t random = {1};
        for (dim_t e = 0; e < m * n; e++) {
            memset(matrix_at(&s[1].a, e % m, e / m), 0, element_size(type));
            matrix_set(&s[1].a, e % m, e / m, 0,
                       (ddouble_t){copysign(1, random_signed(&random)), 0}, 0);
        }
        run_field(&f);
        printf(" %6.2f", ratio(&f, 1, 0));
        system_free(&s[0]);
        system_free(&s[1]);
    }
    printf("\n");
}

static void print_shallow(dim_t n)
{
    static const dim_t depths[] = {17, 2, 4, 8, 12, 16};
    field_t f = {0};
    for (int d = 0; d < COUNT(depths); d++)
        enter_plain(&f, (spec_t){OP_DDSYR2K, n, n, depths[d], .seed = 1});
    run_field(&f);
    printf("%6ld", (long)n);
    for (int d = 1; d < COUNT(depths); d++)
        printf(" %6.2f", ratio(&f, d, 0));
    printf("\n");
}

void table_cliffs(void)
{
    printf("# getrf on +1 and -1, where every pivot has ties, over its time on uniform data.\n");
    printf("#%5s %4s", "m", "n");
    for (element_t type = TYPE_DD; type < TYPE_COUNT; type++)
        printf(" %6s", element_types[type].prefix);
    printf("\n");
    for (dim_t n = 1; n <= 64; n *= 4)
        print_ties(10000, n);
    printf("# ddsyr2k at each k, over its time at k = 17.\n");
    printf("#%5s %6d %6d %6d %6d %6d\n", "n", 2, 4, 8, 12, 16);
    for (dim_t n = 16; n <= 1024; n *= 4)
        print_shallow(n);
}
