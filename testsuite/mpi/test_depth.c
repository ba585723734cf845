// The depth of the local products, which the linker routes through here.
#include "runs.h"

err_t __real_bli_casc_gemm(const void* alpha, const casc_mat_t* a, const casc_mat_t* b,
                           const void* beta, const casc_mat_t* c, const casc_extras_t* extras);
__typeof__(__real_bli_casc_gemm) __wrap_bli_casc_gemm;

enum { DEPTH = 32, ORDER = 6 * DEPTH };

// Multiply-adds, in products that are shallower than DEPTH and in the others.
static int work[2];
static bool counts;

err_t __wrap_bli_casc_gemm(const void* alpha, const casc_mat_t* a, const casc_mat_t* b,
                           const void* beta, const casc_mat_t* c, const casc_extras_t* extras)
{
    if (counts) work[a->n >= DEPTH] += (int)(c->m * c->n * a->n);
    return __real_bli_casc_gemm(alpha, a, b, beta, c, extras);
}

static void start_counting(void)
{
    work[0] = work[1] = 0;
    counts = true;
}

static void stop_counting(void)
{
    counts = false;
    grid_sum(work, sizeof work);
}

// Cholesky's updates are all on triangles, so gemm would be left only with smaller steps. Only the
// work within LU's panels is shallower. Its updates have 5^2 + 4^2 + ... + 1 squares.
TEST(depth_does_not_follow_the_block_size)
{
    setup_t setup = plain_setup(2);
    setup.before = start_counting;
    setup.after = stop_counting;
    set_depth(DEPTH);
    problem_t p = problem_create((spec_t){OP_DDGEMM, 40, 40, .k = ORDER});
    run_problem(&p, setup);
    EXPECT(work[0] == 0 && work[1] == 40 * 40 * ORDER, "pddgemm: %d and %d", work[0], work[1]);
    problem_free(&p);
    for (solver_t solver = POTRF; solver <= GETRF && grid.ranks > 1; solver += 2) {
        system_t s = system_create((system_spec_t){solver, TYPE_DD, ORDER, .n = ORDER});
        run_system(&s, setup);
        EXPECT(solver == POTRF ? work[0] == 0 : work[1] == 55 * DEPTH * DEPTH * DEPTH,
               "solver %d: %d and %d", solver, work[0], work[1]);
        system_free(&s);
    }
}

// The least setting of any rank counts, and one that is not a depth is ignored.
TEST(depth_is_the_same_on_every_rank)
{
    if (grid.ranks == 1) return;
    setup_t setup = plain_setup(2);
    setup.before = start_counting;
    setup.after = stop_counting;
    setenv("BLIS_CASC_PANEL_DEPTH", grid.rank == 1 ? " 16 " : "deep", 1);
    problem_t p = problem_create((spec_t){OP_DDGEMM, 40, 40, .k = 64});
    run_problem(&p, setup);
    expect_right_product(&p);
    EXPECT(work[0] == 40 * 40 * 64 && work[1] == 0, "pddgemm: %d and %d", work[0], work[1]);
    problem_free(&p);
}
