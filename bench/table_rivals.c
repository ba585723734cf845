// The library beside other ways to get 32 digits.
#include "tables.h"
#include "rivals.h"

enum { TEN_DGEMMS, VECTOR_LOOP, PLAIN_LOOP, EIGEN, QUAD_LOOP, RIVALS };

static const struct {
    const char* name;
    void (*multiply)(rival_args_t);
    op_t op;       // of ours, with the same operands
    dim_t largest; // beyond which it takes too long
} rivals[RIVALS] = {[TEN_DGEMMS] = {"ten-dgemms", rival_ten_dgemms, OP_DDGEMM, 1024},
                    [VECTOR_LOOP] = {"vector-loop", rival_vector_loop, OP_DDGEMM, 1024},
                    [PLAIN_LOOP] = {"plain-loop", rival_plain_loop, OP_DDGEMM, 512},
                    [EIGEN] = {"eigen-qd", rival_eigen, OP_DDGEMM, 1024},
                    [QUAD_LOOP] = {"__float128", rival_quad_loop, OP_QGEMM, 512}};

static void run_rival(runner_t* runner)
{
    const problem_t* p = runner->problem;
    rivals[runner->variant].multiply(
        (rival_args_t){p->m, p->n, p->k, p->a.at, p->b.at, p->c.at, false});
}

static int enter_rival(field_t* field, spec_t spec, int rival)
{
    spec.op = rivals[rival].op;
    const int index = enter_plain(field, spec);
    field->runner[index].run = run_rival;
    field->runner[index].variant = rival;
    return index;
}

void table_rivals(void)
{
    enum { LARGEST_CASCADE = 2048 };
    printf("# gflops is the base's rate.\n#%5s %7s %7s", "n", "ddgemm", "casc");
    for (int r = 0; r < RIVALS; r++)
        printf(" %11s", rivals[r].name);
    printf(" %7s\n", "gflops");
    for (dim_t n = 64; n <= 4096; n *= 2) {
        if (!size_is_wanted(n)) continue;
        const spec_t spec = square(OP_DDGEMM, n);
        field_t f = {0};
        const int base = enter_base(&f, spec), ours = enter_plain(&f, spec),
                  casc = n <= LARGEST_CASCADE ? enter_plain(&f, square(OP_DDGEMM_CASC, n)) : ABSENT;
        int theirs[RIVALS];
        for (int r = 0; r < RIVALS; r++)
            theirs[r] =
                rivals[r].multiply && n <= rivals[r].largest ? enter_rival(&f, spec, r) : ABSENT;
        run_field(&f);
        printf("%6ld %7.2f %7.2f", (long)n, ratio(&f, ours, base), ratio(&f, casc, base));
        for (int r = 0; r < RIVALS; r++)
            printf(" %11.1f", ratio(&f, theirs[r], base));
        printf(" %7.1f\n", gflops(&f, base, n));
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
