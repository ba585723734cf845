// BLIS_CASC_VERBOSE. Each test makes its calls in a new process, and reads what that prints.
#include "unit.h"

#include <pthread.h>

// Calls the plain form, which has no options and no report.
static void call(spec_t spec, int times)
{
    problem_t p = problem_create(spec);
    for (int turn = 0; turn < times; turn++)
        problem_call(&p, CALL_PLAIN);
    problem_free(&p);
}

// Whether the totals have a line for this call, with this count, some time, and this ending.
static bool has_totals(const char* said, const char* name, long calls, const char* ending)
{
    char start[64];
    snprintf(start, sizeof start, "libblis: %-18s %10ld ", name, calls);
    const char* line = strstr(said, start);
    char* rest = NULL;
    if (!line || !(strtod(line + strlen(start), &rest) >= 0)) return false;
    return strncmp(rest + strspn(rest, " "), ending, strlen(ending)) == 0;
}

static void make_some_calls(void)
{
    call((spec_t){OP_DDGEMM, 3, 4, 5, .seed = 1}, 3);
    call((spec_t){OP_DDGEMM, 0, 4, 5, .seed = 1}, 1);
    call((spec_t){OP_DDSYR2K, 6, 0, 7, .seed = 1}, 2);
    problem_t p = problem_create((spec_t){OP_DDGEMM, 20, 30, 40, .seed = 1});
    p.opts.engine = BLIS_CASC_ENGINE_INT8;
    EXPECT_RIGHT(&p);
    p.k = -1;
    EXPECT(problem_call(&p, CALL_PLAIN) == BLIS_NEGATIVE_DIMENSION, "a negative k is accepted");
    problem_free(&p);

    // A row that holds NaN is never proven: one of 50, in one of two calls.
    p = problem_create((spec_t){OP_DDGEMM_CASC, 50, 8, 30, .seed = 1});
    problem_call(&p, CALL_PLAIN);
    matrix_pair(&p.a, 7, 0, 0)->hi = NAN;
    problem_call(&p, CALL_PLAIN);
    problem_free(&p);

    // That row and its column hold 40 of the triangle's 820 entries.
    p = problem_create((spec_t){OP_DDSYRK, 40, 0, 30, .seed = 1});
    matrix_pair(&p.a, 0, 0, 0)->hi = NAN;
    p.opts.engine = BLIS_CASC_ENGINE_CASCADE;
    problem_run(&p);
    problem_free(&p);
}

TEST(verbose_prints_totals_and_calls)
{
    if (is_rerun()) {
        make_some_calls();
        return;
    }
    for (int level = 1; level <= 2; level++) {
        const char* said = rerun(level == 1 ? "BLIS_CASC_VERBOSE=1" : "BLIS_CASC_VERBOSE=2");
        EXPECT(occurrences(said, "libblis: process ") == 1 &&
                   has_totals(said, "bli_ddgemm", 5, "0.00%  direct 4, int8 1\n") &&
                   has_totals(said, "bli_ddsyr2k", 2, "0.00%  direct 2\n") &&
                   has_totals(said, "bli_ddgemm_casc", 2, "1.00%  cascade 2\n") &&
                   has_totals(said, "bli_ddsyrk", 1, "4.88%  cascade 1\n"),
               "the totals are wrong:\n%s", said);
        const int each = level - 1;
        EXPECT(occurrences(said, " ms, ") == 10 * each &&
                   occurrences(said, "libblis: bli_ddgemm 3 x 4 x 5: ") == 3 * each &&
                   occurrences(said, "libblis: bli_ddsyr2k 6 x 6 x 7: ") == 2 * each &&
                   occurrences(said, " ms, 2.00% repaired, cascade in 4 parts\n") == each,
               "the lines are wrong:\n%s", said);
    }
    // The call that fails prints its own line.
    EXPECT(occurrences(rerun("BLIS_CASC_VERBOSE=0"), "libblis") == 1, "0 is not quiet");
    const char* said = rerun("BLIS_CASC_VERBOSE=loud");
    EXPECT(occurrences(said, "libblis") == 2 && strstr(said, "The choices are: 0, 1, 2\n"),
           "an unknown level does not get one warning:\n%s", said);
}

TEST(verbose_counts_every_call_under_its_own_name)
{
    const char* said = is_rerun() ? NULL : rerun("BLIS_CASC_VERBOSE=1");
    for (op_t op = 0; op < OP_COUNT; op++) {
        char name[32];
        snprintf(name, sizeof name, "bli_%.16s", operations[op].name);
        if (said)
            EXPECT(has_totals(said, name, 2, ""), "%s does not have 2 calls", name);
        else
            call((spec_t){op, 3, 4, 5, .seed = 1}, 2);
    }
}

// A hash of the results of every operation, with no repairs, some, and all.
static unsigned long hash_results(void)
{
    static const char* const data[] = {"uniform", "rare-outlier", "heavy-tailed"};
    unsigned long hash = 0;
    for (int turn = 0; turn < OP_COUNT * COUNT(data); turn++) {
        problem_t p = problem_create((spec_t){(op_t)(turn % OP_COUNT), 70, 20, 30,
                                              .family = data[turn / OP_COUNT], .seed = 1});
        matrix_assign(&p.c, &p.before);
        problem_call(&p, CALL_PLAIN);
        for (size_t at = 0; at < p.c.bytes; at++)
            hash = hash * 1000003 + (unsigned char)p.c.storage[at];
        problem_free(&p);
    }
    return hash;
}

static unsigned long hash_with(casc_engine_t engine, int level)
{
    char assignments[64];
    snprintf(assignments, sizeof assignments, "BLIS_CASC_ENGINE=%s BLIS_CASC_VERBOSE=%d",
             bli_casc_engine_name(engine), level);
    const char* hash = strstr(rerun(assignments), "hash ");
    return hash ? strtoul(hash + strlen("hash "), NULL, 16) : 0;
}

TEST(verbose_changes_no_bit)
{
    if (is_rerun()) {
        printf("hash %lx\n", hash_results());
        return;
    }
    for (int e = 0; e < COUNT(engines); e++) {
        const unsigned long quiet = hash_with(engines[e], 0);
        EXPECT(quiet != 0 && hash_with(engines[e], 1) == quiet, "%s's results differ",
               bli_casc_engine_name(engines[e]));
    }
}

static void* call_often(void* argument)
{
    call((spec_t){OP_DDGEMM, 2, 2, 2, .seed = 1}, 50000);
    call((spec_t){OP_DDDOTV, 9, 0, 0, .seed = 1}, 1000);
    return argument;
}

TEST(threads_are_all_counted_by_verbose)
{
    if (!is_rerun()) {
        const char* said = rerun("BLIS_CASC_VERBOSE=1");
        EXPECT(occurrences(said, "libblis") == 3 &&
                   has_totals(said, "bli_ddgemm", 200000, "0.00%  direct 200000\n") &&
                   has_totals(said, "bli_dddotv", 4000, "0.00%  direct 4000\n"),
               "the totals are wrong:\n%s", said);
        return;
    }
    pthread_t ids[4];
    for (int t = 0; t < COUNT(ids); t++)
        if (pthread_create(&ids[t], NULL, call_often, NULL) != 0) abort();
    for (int t = 0; t < COUNT(ids); t++)
        pthread_join(ids[t], NULL);
}

static int exit_at_once(void)
{
    exit(EXIT_SUCCESS);
}

static int call_and_exit(void)
{
    call((spec_t){OP_DDGEMM, 2, 2, 2, .seed = 1}, 2);
    exit(EXIT_SUCCESS);
}

TEST(process_child_prints_only_its_own_verbose_totals)
{
    if (is_rerun()) {
        call((spec_t){OP_DDGEMM, 2, 2, 2, .seed = 1}, 5);
        EXPECT(in_child(exit_at_once) == 0 && in_child(call_and_exit) == 0, "a child failed");
        return;
    }
    const char* said = rerun("BLIS_CASC_VERBOSE=1");
    EXPECT(occurrences(said, "libblis") == 4 &&
               has_totals(said, "bli_ddgemm", 2, "0.00%  direct 2\n") &&
               has_totals(said, "bli_ddgemm", 5, "0.00%  direct 5\n"),
           "the totals are wrong:\n%s", said);
}
