// Which operations of the fixed types are small: those that the small kernels do faster than the
// general algorithms, as measured by the benchmark's tables `small-solvers` and `stacks`.
#include "casc_members.h"
#include "casc_kernels.h"

typedef enum { ONE_COLUMN, COLUMNS, STACK, KINDS } kind_t;

// The largest order of each operation: for one column of B (or none), for several, and for a stack;
// and within those, in dd, in zz and in the wider types. Zero means never.
static const unsigned char largest[][KINDS][CASC_SMALL_BUILDS] = {
    [CASC_SMALL_PRODUCT] = {{24, 32, 4}, {16, 16, 2}, {8, 8, 6}},
    [CASC_SMALL_TRIANGLE] = {{16, 48, 8}, {16, 1, 1}},
    [CASC_SMALL_POTRF] = {{64, 48, 24}, {0}, {24, 16, 16}},
    [CASC_SMALL_POTRS] = {{24, 48, 8}, {16, 4, 2}, {16, 16, 16}},
    [CASC_SMALL_GETRF] = {{64, 48, 16}, {0}, {16, 16, 16}},
    [CASC_SMALL_GETRS] = {{24, 48, 8}, {16, 4, 2}, {16, 16, 16}},
    [CASC_SMALL_GESV] = {{64, 48, 24}, {32, 24, 8}, {16, 16, 16}},
    [CASC_SMALL_GEQRF] = {{48, 32, 24}},
    [CASC_SMALL_SYEV] = {{48, 32, 12}, {0}, {16, 12, 12}}};

static casc_small_build_t build_for(const casc_type_t* type)
{
    return type->limbs > 2 ? CASC_FOR_ANY : type->is_complex ? CASC_FOR_ZZ : CASC_FOR_DD;
}

// The small kernels can mirror a symmetric matrix only if they are given all of it.
static bool is_cut_from_symmetric(const casc_matrix_t* x)
{
    return x && x->symmetric && (x->m != x->n || x->diagonal);
}

static bool is_small(const casc_small_t* job)
{
    const casc_matrix_t* a = job->a;
    const dim_t columns = job->b ? job->b->n : 1;
    const kind_t kind = job->count ? STACK : columns > 1 || job->rcond ? COLUMNS : ONE_COLUMN;
    const casc_small_build_t build = build_for(a->type);
    // A symmetric matrix times one column may be twice as large, since the engines are slow to
    // gather it. In dd and zz an LU may have 16 times the rows, since the recursion's panels are
    // tall.
    const dim_t most = largest[job->op][kind][build] << (a->symmetric && kind == ONE_COLUMN),
                rows = job->op == CASC_SMALL_GETRF && kind != STACK && build != CASC_FOR_ANY
                           ? 16 * most
                           : most;
    return a->m > 0 && a->n > 0 && a->m <= rows && a->n <= most && columns <= most &&
           !(job->alpha && job->alpha->is_zero) && !is_cut_from_symmetric(a) &&
           !is_cut_from_symmetric(job->b);
}

// Out of line, so that only a call which uses the room has it on its stack.
static __attribute__((noinline)) unsigned run_on_the_stack(casc_small_fn* kernel,
                                                           const casc_small_t* job)
{
    char room[CASC_SMALL_ROOM] CASC_ALIGNED;
    return kernel(job, room);
}

unsigned casc_fixed_small(const casc_small_t* job)
{
    const casc_call_t* call = job->a->call;
    const bool may_be_direct =
        call->engine == BLIS_CASC_ENGINE_AUTO || call->engine == BLIS_CASC_ENGINE_DIRECT;
    const casc_type_t* type = job->a->type;
    casc_small_fn* kernel = call->kernels->small[build_for(type)];
    if (job->op >= CASC_SMALL_MAKE_SHORT) return type->working == type ? kernel(job, NULL) : 0;
    if (!may_be_direct || !is_small(job)) return 0;
    return job->room ? kernel(job, job->room) : run_on_the_stack(kernel, job);
}
