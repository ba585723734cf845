#include "runs.h"
#include "oracle.h"
#include "ratios.h"

setup_t plain_setup(int block)
{
    return (setup_t){.a = plain_layout(block), .b = plain_layout(block), .c = plain_layout(block)};
}

setup_t random_setup(random_t* random, bool for_pblas)
{
    setup_t setup = {.a = random_layout(random, for_pblas)};
    setup.b = random_int(random, 0, 1) ? setup.a : random_layout(random, for_pblas);
    setup.c = random_int(random, 0, 1) ? setup.a : random_layout(random, for_pblas);
    return setup;
}

static void call_hook(void (*hook)(void))
{
    if (hook) hook();
}

// The routines take letters of either case, and C for T.
static const char* trans_letter(trans_t trans)
{
    return &"NtnC"[bli_does_trans(trans) + 2 * bli_does_conj(trans)];
}

static const char* uplo_letter(uplo_t uplo)
{
    return uplo == BLIS_LOWER ? "Lower" : "upper";
}

int run_problem(problem_t* p, setup_t setup)
{
    dealt_t a = deal(&p->a, setup.a), b = deal(&p->b, setup.b), c = deal(&p->before, setup.c);
    const int m = (int)p->m, n = (int)p->n, k = (int)p->k;
    const ddouble_t *alpha = &p->alpha.dd, *beta = &p->beta.dd;
    call_hook(setup.before);
    if (p->op == OP_DDGEMM)
        pddgemm_(trans_letter(p->transa), trans_letter(p->transb), &m, &n, &k, alpha, a.array, &a.i,
                 &a.j, a.descriptor, b.array, &b.i, &b.j, b.descriptor, beta, c.array, &c.i, &c.j,
                 c.descriptor);
    else if (p->op == OP_DDSYRK)
        pddsyrk_(uplo_letter(p->uplo), trans_letter(p->transa), &m, &k, alpha, a.array, &a.i, &a.j,
                 a.descriptor, beta, c.array, &c.i, &c.j, c.descriptor);
    else
        pddtrsm_(p->side == BLIS_LEFT ? "l" : "R", uplo_letter(p->uplo), trans_letter(p->transa),
                 p->diag == BLIS_UNIT_DIAG ? "U" : "n", &m, &n, alpha, a.array, &a.i, &a.j,
                 a.descriptor, c.array, &c.i, &c.j, c.descriptor);
    call_hook(setup.after);
    expect_unchanged(&p->a, &a);
    expect_unchanged(&p->b, &b);
    gather(&p->c, &c);
    EXPECT(grid_agrees(bli_scalapack_last_info()), "the ranks differ about the info");
    return bli_scalapack_last_info();
}

enum { UNTOUCHED = -7 };

// Every column of the grid must have the pivots of its rows, and nothing else.
static void gather_pivots(const system_t* s, const dealt_t* a, const int* ipiv)
{
    const dim_t steps = bli_min(s->a.m, s->a.n);
    memset(s->pivots, 0, (size_t)steps * sizeof *s->pivots);
    for (int r = 0; r < a->count[0] && grid.me[1] == 0; r++)
        if (a->index[0][r] >= 0 && a->index[0][r] < steps)
            s->pivots[a->index[0][r]] = ipiv[r] - a->i;
    grid_sum(s->pivots, (size_t)steps * sizeof *s->pivots);
    for (int r = 0; r < a->count[0]; r++) {
        const int i = a->index[0][r];
        EXPECT(ipiv[r] == (i >= 0 && i < steps ? s->pivots[i] + a->i : UNTOUCHED),
               "rank %d has ipiv = %d for row %d", grid.rank, ipiv[r], i);
    }
}

static int factor(const system_t* s, const dealt_t* a, int* ipiv)
{
    const int m = (int)s->a.m, n = (int)s->a.n;
    int info = UNTOUCHED;
    if (s->solver <= POTRS)
        pddpotrf_(uplo_letter(s->uplo), &n, a->array, &a->i, &a->j, a->descriptor, &info);
    else
        pddgetrf_(&m, &n, a->array, &a->i, &a->j, a->descriptor, ipiv, &info);
    return info;
}

static int solve(const system_t* s, const dealt_t* a, const int* ipiv, const dealt_t* b)
{
    const int n = (int)s->a.n, nrhs = (int)s->b.n;
    int info = UNTOUCHED;
    if (s->solver == POTRS)
        pddpotrs_(uplo_letter(s->uplo), &n, &nrhs, a->array, &a->i, &a->j, a->descriptor, b->array,
                  &b->i, &b->j, b->descriptor, &info);
    else
        pddgetrs_(trans_letter(s->trans), &n, &nrhs, a->array, &a->i, &a->j, a->descriptor, ipiv,
                  b->array, &b->i, &b->j, b->descriptor, &info);
    return info;
}

int run_system(system_t* s, setup_t setup)
{
    const bool solves = s->solver == POTRS || s->solver == GETRS;
    s->solver -= solves;
    system_prepare(s);
    s->solver += solves;
    dealt_t a = deal(&s->given_a, setup.a), b = deal(&s->given_b, setup.b);
    int* ipiv = must_allocate((size_t)a.count[0] * sizeof *ipiv);
    for (int r = 0; r < a.count[0]; r++)
        ipiv[r] = UNTOUCHED;

    int info = solves ? factor(s, &a, ipiv) : 0;
    call_hook(setup.before);
    if (info == 0) info = solves ? solve(s, &a, ipiv, &b) : factor(s, &a, ipiv);
    call_hook(setup.after);

    EXPECT(grid_agrees(info), "the ranks differ about the info");
    EXPECT(info == bli_scalapack_last_info(), "the last info is not %d", info);
    if (s->solver >= GETRF && info >= 0) gather_pivots(s, &a, ipiv);
    free(ipiv);
    gather(&s->given_a, &a);
    gather(&s->given_b, &b);
    s->info = info;
    return info;
}

static bool is_my_turn(void)
{
    return grid.turn++ % grid.ranks == grid.rank;
}

void expect_right_product(const problem_t* p)
{
    if (!is_my_turn()) return;
    const verdict_t v = oracle_judge(p, 4e4);
    EXPECT(v.residual <= 1, "p%s %ld x %ld x %ld: residual %g at (%ld, %ld)",
           operations[p->op].name, (long)p->m, (long)p->n, (long)p->k, v.residual, (long)v.i,
           (long)v.j);
    EXPECT(problem_kept_the_rest(p), "p%s wrote in the other triangle", operations[p->op].name);
}

void expect_right_solution(const system_t* s)
{
    if (!is_my_turn()) return;
    const ruling_t ruling = judge_system(s, 4e4);
    EXPECT(ruling.residual <= 1, "p%s %ld x %ld, %ld columns: %g times the bound of %s",
           solver_name(s->solver, TYPE_DD), (long)s->a.m, (long)s->a.n, (long)s->b.n,
           ruling.residual, ruling.promise);
}
