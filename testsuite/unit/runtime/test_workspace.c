// Workspace, its caps, and very large offsets.
#include "unit.h"
#include "casc_blis.h"
#include "casc_environment.h"

#include <malloc.h>
#include <pthread.h>
#include <sys/mman.h>

TEST(memory_cap_is_kept_and_blocks_change_no_bit)
{
    static const spec_t specs[] = {{OP_DDGEMM, 150, 140, 300, "nn", "ccc", "rare-outlier", 1},
                                   {OP_ZZHERK, 100, 0, 130, "lh", "ccc", "uniform", 2},
                                   {OP_DDTRMM, 100, 90, 0, "llnn", "ccc", "uniform", 3},
                                   {OP_TDGEMM, 90, 100, 130, "tn", "ccc", "rare-outlier", 4},
                                   {OP_QDGEMM, 100, 90, 130, "nt", "ccc", "uniform", 5}};
    for (int turn = 0; turn < COUNT(specs) * COUNT(engines); turn++) {
        const spec_t spec = specs[turn / COUNT(engines)];
        const casc_engine_t engine = engines[turn % COUNT(engines)];
        if (spec.op == OP_QDGEMM && engine == BLIS_CASC_ENGINE_CASCADE) continue; // never its own
        problem_t p = problem_create(spec);
        const rntm_t rntm = threads(2);
        p.rntm = &rntm;
        p.opts.engine = engine;
        problem_run(&p);
        matrix_t uncapped = matrix_clone(&p.c);
        const bool sparse = p.report.sparse;
        for (p.opts.workspace_max = 1600 << 10; p.opts.workspace_max > 0;
             p.opts.workspace_max /= 40) {
            EXPECT_RIGHT(&p);
            EXPECT(p.report.workspace <= p.opts.workspace_max, "%zu bytes under a cap of %zu",
                   p.report.workspace, p.opts.workspace_max);
            const bool same_engine = p.report.engine == p.opts.engine && p.report.sparse == sparse;
            EXPECT(same_engine || p.opts.workspace_max < 1 << 20, "%s gave way",
                   bli_casc_engine_name(p.opts.engine));
            EXPECT(!same_engine || p.op == OP_DDTRMM || matrix_same_bits(&uncapped, &p.c),
                   "the cap changed %s's bits", bli_casc_engine_name(p.opts.engine));
        }
        matrix_free(&uncapped);
        problem_free(&p);
    }
}

// With no workspace the direct engine packs on the stack, also for entries that it must do again.
TEST(memory_none_at_all_serves_every_call)
{
    for (int turn = 0; turn < 2 * OP_COUNT; turn++) {
        const op_t op = turn / 2;
        const char* family = turn % 2 && !is_solve(op) ? "overflowing" : "uniform";
        problem_t p = problem_create((spec_t){op, operations[op].level == 1 ? 300 : 21, 19, 300,
                                              .family = family, .seed = 1});
        p.opts.workspace_max = 1;
        EXPECT_RIGHT(&p);
        EXPECT(p.report.workspace <= 1, "%s used %zu bytes", operations[op].name,
               p.report.workspace);
        problem_free(&p);
    }
}

// An Inf sends the work that meets it down the paths that need the most stack.
TEST(process_workers_need_only_their_stated_stack)
{
    if (!is_rerun()) {
        rerun("OMP_STACKSIZE=64K");
        return;
    }
    const rntm_t rntm = threads(2);
    for (op_t op = 0; op < OP_COUNT; op++) {
        const form_t form = operations[op].form;
        if (form != FORM_GEMV && form != FORM_TRSM && form != FORM_GEMM) continue;
        const dim_t m = form == FORM_GEMV ? 1500 : 64;
        problem_t p = problem_create((spec_t){op, m, 200, 64, .seed = 1});
        const matrix_t* x = is_solve(op) ? &p.before : &p.b;
        for (dim_t j = 0; j < x->n; j++)
            matrix_set(x, 1, j, 0, (ddouble_t){INFINITY, 0}, 0);
        p.rntm = &rntm;
        EXPECT(problem_run(&p) == BLIS_SUCCESS &&
                   !isfinite(matrix_magnitude(&p.c, m - 1, p.c.n - 1)),
               "%s lost the Inf", operations[op].name);
        problem_free(&p);
    }
}

// Strides of zero make large operands out of one element.
static casc_report_t constant_product(op_t op, dim_t m, dim_t n, dim_t k, ddouble_t* c)
{
    const ddouble_t one = {1, 0}, zero = {0, 0};
    casc_report_t report = bli_casc_report();
    (op == OP_DDGEMM ? bli_ddgemm_opt : bli_ddgemm_casc_opt)(
        BLIS_NO_TRANSPOSE, BLIS_NO_TRANSPOSE, m, n, k, &one, &one, 0, 0, &one, 0, 0, &zero, c, 1, m,
        NULL, NULL, NULL, &report);
    EXPECT(same_pair(c[m * n - 1], (ddouble_t){(double)k, 0}), "the sum of %ld ones is %g", (long)k,
           c[m * n - 1].hi);
    return report;
}

TEST(memory_of_the_cascade_is_within_twice_that_of_dgemm)
{
    static const dim_t shapes[][3] = {
        {9000, 8, 256}, {8, 9000, 256}, {250, 700, 256}, {8, 8, 100000}};
    ddouble_t* c = must_allocate((size_t)250 * 700 * sizeof *c);
    for (int s = 0; s < COUNT(shapes); s++) {
        const size_t used =
            constant_product(OP_DDGEMM_CASC, shapes[s][0], shapes[s][1], shapes[s][2], c).workspace;
        EXPECT(used > 0 && used <= 2 * casc_ukr_query(NULL).pack_bytes, "%zu bytes", used);
    }
    free(c);
}

TEST(memory_of_the_cascade_leaves_the_pools_of_blis_alone)
{
    bli_init();
    pool_t* const pools[] = {blis_pool(BLIS_BUFFER_FOR_A_BLOCK),
                             blis_pool(BLIS_BUFFER_FOR_B_PANEL)};
    pool_t before[] = {*pools[0], *pools[1]};
    ddouble_t* c = must_allocate((size_t)9000 * 8 * sizeof *c);
    constant_product(OP_DDGEMM_CASC, 9000, 8, 256, c);
    constant_product(OP_DDGEMM_CASC, 8, 9000, 256, c);
    free(c);
    for (int p = 0; p < COUNT(pools); p++)
        EXPECT(bli_pool_block_size(pools[p]) == bli_pool_block_size(&before[p]) &&
                   bli_pool_num_blocks(pools[p]) == bli_pool_num_blocks(&before[p]),
               "pool %d was resized", p);
}

// More than the 80 blocks that BLIS's pools first have room for.
enum { MANY_CALLERS = 100 };

// Every tenth caller's product is taller than any before it.
static void* call_with_many(void* argument)
{
    static int arrivals;
    const int place = __atomic_fetch_add(&arrivals, 1, __ATOMIC_RELAXED) % MANY_CALLERS;
    const dim_t m = place % 10 == 9 ? 3 * place : 8, n = 8;
    ddouble_t* c = must_allocate((size_t)(m * n) * sizeof *c);
    pthread_barrier_wait(argument);
    const casc_engine_t engine = constant_product(OP_DDGEMM_CASC, m, n, 20000, c).engine;
    EXPECT(engine == BLIS_CASC_ENGINE_CASCADE, "the engine is %s", bli_casc_engine_name(engine));
    free(c);
    return NULL;
}

TEST(memory_serves_a_hundred_cascades_at_once)
{
    pthread_barrier_t start;
    pthread_barrier_init(&start, NULL, MANY_CALLERS);
    pthread_t ids[MANY_CALLERS];
    for (int c = 0; c < MANY_CALLERS; c++)
        if (pthread_create(&ids[c], NULL, call_with_many, &start) != 0) abort();
    for (int c = 0; c < MANY_CALLERS; c++)
        pthread_join(ids[c], NULL);
    pthread_barrier_destroy(&start);
}

TEST(memory_is_not_allocated_for_tiny_products)
{
    ddouble_t c[16 * 16];
    for (dim_t n = 1; n <= 16; n++)
        EXPECT(constant_product(OP_DDGEMM, n, n, n, c).workspace == 0, "n = %ld allocates",
               (long)n);
}

static size_t bytes_in_use(void)
{
    const struct mallinfo2 info = mallinfo2();
    return info.uordblks + info.hblkhd;
}

TEST(process_workspace_is_reused_without_growing_and_can_be_released)
{
    problem_t p =
        problem_create((spec_t){OP_DDGEMM, 200, 200, 200, .family = "rare-outlier", .seed = 1});
    p.opts.engine = BLIS_CASC_ENGINE_INT8;
    // The first call also starts BLIS.
    problem_run(&p);
    bli_casc_release_workspace();
    const size_t before = bytes_in_use(), slack = 1 << 16;
    problem_run(&p);
    const size_t kept = bytes_in_use();
    EXPECT(kept > before + p.report.workspace / 2, "the workspace was not kept");
    for (int call = 0; call < 4; call++)
        problem_run(&p);
    EXPECT(bytes_in_use() <= kept + slack, "the workspace grew");
    bli_casc_release_workspace();
    EXPECT(bytes_in_use() <= before + slack, "the workspace was not released");
    problem_free(&p);
}

// Runs the problem under a cap, and returns how many bytes more than `base` are then in use.
static size_t left_by(problem_t* p, size_t cap, size_t base)
{
    p->opts.workspace_max = cap;
    problem_run(p);
    const size_t now = bytes_in_use();
    return now > base ? now - base : 0;
}

TEST(process_workspace_that_is_kept_respects_the_caps)
{
    const size_t small = 2 << 20, large = 64 << 20, slack = 1 << 16;
    if (!is_rerun()) {
        EXPECT(!strstr(rerun("BLIS_CASC_WORKSPACE_MAX=2MB"), "libblis"), "a size gets a warning");
        EXPECT(occurrences(rerun("BLIS_CASC_WORKSPACE_MAX=lots"),
                           "libblis: BLIS_CASC_WORKSPACE_MAX=lots is not a size") == 1,
               "a word does not get one warning");
        return;
    }
    const char* value = getenv("BLIS_CASC_WORKSPACE_MAX");
    const bool set = value && strcmp(value, "2MB") == 0;
    for (int turn = 0; turn < 2; turn++) {
        problem_t p = problem_create((spec_t){OP_DDGEMM, 300, 300, 250, .seed = 1});
        p.opts.engine = turn ? BLIS_CASC_ENGINE_INT8 : BLIS_CASC_ENGINE_CASCADE;
        EXPECT_RIGHT(&p);
        matrix_t first = matrix_clone(&p.c);
        bli_casc_release_workspace();
        const size_t base = bytes_in_use();
        size_t left = left_by(&p, 0, base);
        EXPECT((p.report.workspace <= small) == set && (left <= small + slack) == set && left > 0,
               "by default %zu bytes are used and %zu kept", p.report.workspace, left);
        left = left_by(&p, large, base);
        EXPECT(p.report.workspace > small && (left <= small + slack) == set,
               "under a large cap %zu bytes are used and %zu kept", p.report.workspace, left);
        EXPECT(matrix_same_bits(&first, &p.c), "the cap changed bits");
        left = left_by(&p, small, base);
        EXPECT(left <= small + slack, "under a small cap %zu bytes are kept", left);
        matrix_free(&first);
        problem_free(&p);
    }
}

TEST(memory_sizes_are_read_as_people_type_them)
{
    static const struct {
        const char* text;
        size_t bytes;
    } sizes[] = {{"256M", 256 << 20},
                 {"256MB", 256 << 20},
                 {"256mb", 256 << 20},
                 {"256Mi", 256 << 20},
                 {" 256 MiB ", 256 << 20},
                 {"1G", 1 << 30},
                 {"1.5GiB", 3 << 29},
                 {".5g", 1 << 29},
                 {"0.1k", 102},
                 {"64k", 64 << 10},
                 {"2T", (size_t)2 << 40},
                 {"1", 1},
                 {"010", 10},
                 {"100B", 100},
                 {"5000000000", 5000000000}};
    static const char* const others[] = {
        "",        " ",   "M",    ".",     ".M",  "0",    "0M",      "-1",
        "-1G",     "1.5", "1,5G", "1..5G", "1e9", "0x10", "inf",     "nan",
        "1MM",     "1KM", "1iB",  "1MBs",  "1 2", "1P",   "0.0001k", "9223372036854775808",
        "8388608T"};
    for (int s = 0; s < COUNT(sizes); s++)
        EXPECT(casc_read_size(sizes[s].text) == sizes[s].bytes, "'%s' is %zu bytes", sizes[s].text,
               casc_read_size(sizes[s].text));
    for (int o = 0; o < COUNT(others); o++)
        EXPECT(casc_read_size(others[o]) == 0, "'%s' is taken for a size", others[o]);
}

// Moves a matrix to a sparse mapping in which its columns span more than 2^32 elements.
static matrix_t spread_out(const matrix_t* x, bool backwards)
{
    matrix_t far = *x;
    far.cs = ((inc_t)1 << 32) / (x->n - 1) + 1;
    far.bytes = (size_t)(far.cs * (x->n - 1) + x->m) * element_size(x->type);
    far.at = far.storage = mmap(NULL, far.bytes, PROT_READ | PROT_WRITE,
                                MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (far.storage == MAP_FAILED) abort();
    if (backwards) {
        far.at = matrix_at(&far, 0, x->n - 1);
        far.cs = -far.cs;
    }
    for (dim_t j = 0; j < x->n; j++)
        memcpy(matrix_at(&far, 0, j), matrix_at(x, 0, j), (size_t)x->m * element_size(x->type));
    return far;
}

TEST(process_offsets_beyond_32_bits)
{
    static const op_t ops[] = {
        OP_DDGEMM, OP_ZZHEMM, OP_DDSYR2K, OP_DDTRSM, OP_DDTRMM, OP_TDGEMM, OP(FORM_SYMM, TYPE_QD)};
    for (int turn = 0; turn < COUNT(ops) * COUNT(engines); turn++) {
        problem_t p = problem_create(
            (spec_t){ops[turn / COUNT(engines)], 21, 19, 23, .family = "rare-outlier", .seed = 1});
        p.opts.engine = engines[turn % COUNT(engines)];
        problem_t far = p;
        far.a = spread_out(&p.a, turn % 2);
        far.c = spread_out(&p.c, turn % 2 == 0);
        if (p.b.storage) far.b = spread_out(&p.b, false);
        EXPECT(problem_call(&far, CALL_OPT) == BLIS_SUCCESS &&
                   oracle_judge(&far, 1e5).residual <= 1,
               "%s is wrong", operations[p.op].name);
        munmap(far.a.storage, far.a.bytes);
        munmap(far.c.storage, far.c.bytes);
        if (p.b.storage) munmap(far.b.storage, far.b.bytes);
        problem_free(&p);
    }
}
