// Local arrays of more than 2^31 elements, of which only the tops of the columns are mapped.
#include "runs.h"

#include <sys/mman.h>

enum { ROWS = 4, LD = 1 << 24 };

static size_t span_of(const dealt_t* x)
{
    return (size_t)x->count[1] * LD * sizeof(ddouble_t);
}

static void copy_columns(ddouble_t* to, size_t to_ld, const ddouble_t* from, size_t from_ld,
                         const dealt_t* x)
{
    for (size_t j = 0; x->array && j < (size_t)x->count[1]; j++)
        memcpy(to + j * to_ld, from + j * from_ld, (size_t)x->count[0] * sizeof *to);
}

static dealt_t stretched(const dealt_t* x)
{
    dealt_t wide = *x;
    wide.descriptor[LLD] = LD;
    wide.array = mmap(NULL, span_of(x), PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (wide.array == MAP_FAILED) abort();
    for (size_t j = 0; j < (size_t)x->count[1]; j++)
        if (mprotect(wide.array + j * LD, ROWS * sizeof(ddouble_t), PROT_READ | PROT_WRITE))
            abort();
    copy_columns(wide.array, LD, x->array, (size_t)x->ld, x);
    return wide;
}

static void shrink(const dealt_t* x, const dealt_t* wide)
{
    copy_columns(x->array, (size_t)x->ld, wide->array, LD, x);
    munmap(wide->array, span_of(x));
}

// Its columns lie on other processes than C's, so that they go through pzgemr2d.
TEST(offsets_past_an_int_in_a_product)
{
    const int m = ROWS, n = 300 * grid.procs[1];
    problem_t p = problem_create((spec_t){OP_DDGEMM, m, n, m, .seed = 1});
    layout_t shifted = plain_layout(2);
    shifted.along[1].source = grid.procs[1] - 1;
    dealt_t a = deal(&p.a, plain_layout(2)), b = deal(&p.b, shifted), wide = stretched(&b),
            c = deal(&p.before, plain_layout(2));
    pddgemm_("N", "N", &m, &n, &m, &p.alpha.dd, a.array, &a.i, &a.j, a.descriptor, wide.array, &b.i,
             &b.j, wide.descriptor, &p.beta.dd, c.array, &c.i, &c.j, c.descriptor);
    shrink(&b, &wide);
    expect_unchanged(&p.a, &a);
    expect_unchanged(&p.b, &b);
    gather(&p.c, &c);
    expect_right_product(&p);
    problem_free(&p);
}

// A first run, in a small array, gives the oracle the pivots.
TEST(offsets_past_an_int_in_lu)
{
    const int m = ROWS, n = 300 * grid.procs[1];
    system_t s = system_create((system_spec_t){GETRF, TYPE_DD, m, n, .seed = 2});
    run_system(&s, plain_setup(2));
    dealt_t a = deal(&s.a, plain_layout(2)), wide = stretched(&a);
    int ipiv[ROWS], info;
    pddgetrf_(&m, &n, wide.array, &a.i, &a.j, wide.descriptor, ipiv, &info);
    shrink(&a, &wide);
    gather(&s.given_a, &a);
    EXPECT(info == 0, "info is %d", info);
    expect_right_solution(&s);
    system_free(&s);
}
