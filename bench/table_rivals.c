// The library beside other ways to get 32 digits.
#include "tables.h"
#include "rivals.h"

static void (*const rivals[])(rival_args_t) = {rival_ten_dgemms, rival_vector_loop,
                                               rival_plain_loop, rival_eigen, rival_quad_loop};
enum { PLAIN_LOOP = 2, QUAD_LOOP = 4 };

static void run_rival(runner_t* runner)
{
    const problem_t* p = runner->problem;
    rivals[runner->variant]((rival_args_t){p->m, p->n, p->k, p->a.at, p->b.at, p->c.at, false});
}

static int enter_rival(field_t* field, spec_t spec, int rival)
{
    spec.op = rival == QUAD_LOOP ? OP_QGEMM : OP_DDGEMM;
    const int index = enter_plain(field, spec);
    field->runner[index].run = run_rival;
    field->runner[index].variant = rival;
    return index;
}

void table_rivals(void)
{
    static const dim_t sizes[] = {64, 128, 256, 512, 1024};
    if (!rival_eigen) print_missing_rivals();
    printf("#%5s %7s %7s %10s %11s %10s %8s %10s\n", "n", "ddgemm", "casc", "ten-dgemms",
           "vector-loop", "plain-loop", "eigen-qd", "__float128");
    for (int s = 0; s < COUNT(sizes); s++) {
        if (!size_is_wanted(sizes[s])) continue;
        const spec_t spec = square(OP_DDGEMM, sizes[s]);
        field_t f = {0};
        int index[COUNT(rivals)];
        enter_base(&f, spec);
        const int ours = enter_plain(&f, spec),
                  casc = enter_plain(&f, square(OP_DDGEMM_CASC, spec.n));
        for (int r = 0; r < COUNT(rivals); r++) {
            const bool too_slow = (r == QUAD_LOOP || r == PLAIN_LOOP) && spec.n > 512;
            index[r] = rivals[r] && !too_slow ? enter_rival(&f, spec, r) : 0;
        }
        run_field(&f);
        printf("%6ld %7.1f %7.1f", (long)spec.n, ratio(&f, ours, 0), ratio(&f, casc, 0));
        for (int r = 0; r < COUNT(rivals); r++)
            printf(" %10.1f", index[r] ? ratio(&f, index[r], 0) : NAN);
        printf("\n");
    }
}

void table_small(void)
{
    static const dim_t shapes[][3] = {{2, 2, 2},    {4, 4, 4},     {5, 5, 5},    {6, 6, 6},
                                      {8, 8, 8},    {12, 12, 12},  {16, 16, 16}, {24, 24, 24},
                                      {1, 1, 1000}, {100, 1, 100}, {100, 100, 1}};
    printf("# Nanoseconds, and bli_ddgemm's time over the plain loop's.\n");
    printf("#%5s %5s %5s %9s %10s %7s\n", "m", "n", "k", "ddgemm", "plain-loop", "ratio");
    for (int s = 0; s < COUNT(shapes); s++) {
        const spec_t spec = {OP_DDGEMM, shapes[s][0], shapes[s][1], shapes[s][2], .seed = 1};
        field_t f = {0};
        const int ours = enter_plain(&f, spec), loop = enter_rival(&f, spec, PLAIN_LOOP);
        run_field(&f);
        printf("%6ld %5ld %5ld %9.0f %10.0f %7.2f\n", (long)spec.m, (long)spec.n, (long)spec.k,
               1e9 * f.runner[ours].seconds, 1e9 * f.runner[loop].seconds, ratio(&f, ours, loop));
    }
}
