// bli_casc_gemmt_share: a product on some rows and columns of a triangle.
#include "unit.h"

enum { LONGEST = 700 };

typedef struct {
    uplo_t uplo;
    dim_t rows[LONGEST], columns[LONGEST];
} share_t;

// Runs of neighbours with gaps between them, as block-cyclic shares have, up to about 1000.
static void choose_indices(dim_t* list, dim_t count, random_t* random)
{
    const int run = 1 << random_int(random, 0, 5), gap = 1000 * run / (int)count;
    dim_t index = random_int(random, -300, 300);
    for (dim_t i = 0; i < count; i++)
        list[i] = index += 1 + (i % run ? 0 : random_int(random, 0, 2 * gap));
}

static err_t call(const problem_t* p, const share_t* s, const dim_t* rows)
{
    casc_mat_t views[3];
    problem_views(p, views);
    views[2].uplo = s->uplo;
    return bli_casc_gemmt_share(&p->alpha, &views[0], &views[1], &p->beta, &views[2], rows,
                                s->columns, &(casc_extras_t){.opts = &p->opts, .rntm = p->rntm});
}

// The entries outside must be as they were. They then get gemm's values, for the oracle to see all.
static void expect_share(problem_t* p, random_t* random)
{
    share_t s = {.uplo = random_int(random, 0, 1) ? BLIS_LOWER : BLIS_UPPER};
    choose_indices(s.rows, p->m, random);
    choose_indices(s.columns, p->n, random);
    problem_run(p);
    matrix_t whole = matrix_clone(&p->c);
    matrix_assign(&p->c, &p->before);
    EXPECT(call(p, &s, s.rows) == BLIS_SUCCESS, "%s was refused", operations[p->op].name);
    const size_t size = element_size(p->c.type);
    int stray = 0, missed = 0;
    for (dim_t j = 0; j < p->n; j++) {
        for (dim_t i = 0; i < p->m; i++) {
            const bool kept = !memcmp(matrix_at(&p->c, i, j), matrix_at(&p->before, i, j), size);
            if (s.uplo == BLIS_LOWER ? s.rows[i] >= s.columns[j] : s.rows[i] <= s.columns[j]) {
                missed += kept;
                continue;
            }
            stray += !kept;
            memcpy(matrix_at(&p->c, i, j), matrix_at(&whole, i, j), size);
        }
    }
    const verdict_t v = oracle_judge(p, 4e4);
    EXPECT(!stray && !missed && v.residual <= 1 && problem_kept_the_rest(p),
           "%s %ld x %ld x %ld on %s: %d stray, %d missed, residual %g", operations[p->op].name,
           (long)p->m, (long)p->n, (long)p->k, bli_casc_engine_name(p->opts.engine), stray, missed,
           v.residual);
    matrix_free(&whole);
    problem_free(p);
}

TEST(share_of_a_triangle_on_every_engine)
{
    static const char* const names[] = {"uniform", "graded", "rare-outlier", "sparse"};
    random_t random = seeded(1);
    for (int turn = 0; turn < 60; turn++) {
        char letters[12];
        spec_t spec = random_spec(&random, OP(FORM_GEMM, TYPE_DD + turn % 5), 70, letters);
        spec.family = names[turn % COUNT(names)];
        if (turn % 20 == 19) spec.n = 1;
        problem_t p = problem_create(spec);
        p.opts.engine = engines[turn % COUNT(engines)];
        expect_share(&p, &random);
    }
}

// With Strassen's levels, several blocks and threads, and skipping zeros.
TEST(large_shares_of_a_triangle)
{
    random_t random = seeded(2);
    const rntm_t two = threads(2);
    for (int turn = 0; turn < 4; turn++) {
        problem_t p =
            problem_create((spec_t){OP_DDGEMM, LONGEST, 450, 520, "nt", turn % 2 ? "rcc" : "ccc",
                                    turn < 3 ? NULL : "banded", 1});
        p.opts.engine = turn < 3 ? BLIS_CASC_ENGINE_INT8 : BLIS_CASC_ENGINE_AUTO;
        p.opts.workspace_max = turn == 2 ? 8 << 20 : 0;
        p.rntm = &two;
        expect_share(&p, &random);
    }
}

TEST(share_with_bad_indices)
{
    problem_t p = problem_create((spec_t){OP_DDGEMM, 3, 3, 2, .seed = 1});
    share_t s = {BLIS_LOWER, {0, 4, 5}, {1, 2, 2}};
    capture_stderr();
    expect_refused(&p, call(&p, &s, s.rows), BLIS_FAILURE,
                   "libblis: bli_casc_gemmt_share: columns does not rise");
    capture_stderr();
    expect_refused(&p, call(&p, &s, NULL), BLIS_NULL_POINTER,
                   "libblis: bli_casc_gemmt_share: rows is null");
    problem_free(&p);
}
