// Options, reports and marks.
#include "unit.h"

// Row 3 has all its weight on a step at which column 5 alone is zero, and entry (7, 1) cancels.
static problem_t marked_problem(const char* storage)
{
    problem_t p = problem_create(
        (spec_t){OP_DDGEMM_CASC, 40, 30, 600, .storage = storage, .family = "positive", .seed = 1});
    for (dim_t s = 0; s < p.k; s++) {
        *matrix_pair(&p.a, 3, s, 0) = (ddouble_t){s % 200 ? 0x1p-40 : 1, 0};
        *matrix_pair(&p.a, 7, s, 0) = (ddouble_t){s % 2 ? 1 : -1, 0};
        *matrix_pair(&p.b, s, 1, 0) = (ddouble_t){1, 0};
        *matrix_pair(&p.b, s, 5, 0) = (ddouble_t){s % 200 ? 1 + (double)(s % 2) : 0, 0};
    }
    return p;
}

TEST(report_marks_flagged_and_repaired_entries_once)
{
    for (int turn = 0; turn < 4; turn++) {
        problem_t p = marked_problem(turn % 2 ? "rcc" : "ccc");
        unsigned char marks[40][30];
        memset(marks, 0xff, sizeof marks);
        p.opts.no_repair = turn / 2;
        problem_run(&p);
        const casc_report_t counted = p.report;
        p.opts.marks = *marks;
        p.opts.rs_marks = 30;
        p.opts.cs_marks = 1;
        problem_run(&p);
        EXPECT(counted.flagged == 2 && p.report.flagged == 2, "%ld and %ld entries are flagged",
               (long)counted.flagged, (long)p.report.flagged);
        EXPECT(counted.repaired == !p.opts.no_repair && p.report.repaired == counted.repaired,
               "%ld entries are repaired", (long)counted.repaired);
        for (int e = 0; e < 40 * 30; e++) {
            const int expected =
                e == 3 * 30 + 5   ? BLIS_CASC_FLAGGED | (p.opts.no_repair ? 0 : BLIS_CASC_REPAIRED)
                : e == 7 * 30 + 1 ? BLIS_CASC_FLAGGED
                                  : 0;
            EXPECT(marks[e / 30][e % 30] == expected, "entry (%d, %d) has mark %d", e / 30, e % 30,
                   marks[e / 30][e % 30]);
        }
        if (!p.opts.no_repair) EXPECT_RIGHT(&p);
        problem_free(&p);
    }
}

TEST(report_counts_the_marks_of_every_call)
{
    enum { M = 70, N = 9 };
    for (int turn = 0; turn < 2 * OP_COUNT; turn++) {
        problem_t p =
            problem_create((spec_t){turn / 2, M, N, 20, .family = "rare-outlier", .seed = 1});
        unsigned char marks[M][M];
        memset(marks, 0xff, sizeof marks);
        p.opts.engine = turn % 2 ? BLIS_CASC_ENGINE_INT8 : BLIS_CASC_ENGINE_AUTO;
        p.opts.marks = *marks;
        p.opts.rs_marks = M;
        p.opts.cs_marks = 1;
        EXPECT_RIGHT(&p);
        dim_t repaired = 0, wrong = 0;
        for (int e = 0; e < M * M; e++) {
            const int i = e / M, j = e % M, mark = marks[i][j];
            if (i >= p.c.m || j >= p.c.n) {
                wrong += mark != 0xff;
            } else if (problem_updates(&p, i, j)) {
                wrong += (mark & ~(BLIS_CASC_FLAGGED | BLIS_CASC_REPAIRED)) != 0;
                repaired += (mark & BLIS_CASC_REPAIRED) != 0;
            }
        }
        EXPECT(wrong == 0 && repaired == p.report.repaired &&
                   p.report.engine != BLIS_CASC_ENGINE_AUTO,
               "%s on %s: %ld wrong marks, %ld repaired and %ld reported", operations[p.op].name,
               bli_casc_engine_name(p.report.engine), (long)wrong, (long)repaired,
               (long)p.report.repaired);
        problem_free(&p);
    }
}

TEST(report_one_outlier_costs_only_its_own_row)
{
    for (int e = 0; e < 2; e++) {
        problem_t p =
            problem_create((spec_t){OP_DDGEMM, 90, 80, 70, .family = "rare-outlier", .seed = 1});
        p.opts.engine = e ? BLIS_CASC_ENGINE_INT8 : BLIS_CASC_ENGINE_CASCADE;
        EXPECT_RIGHT(&p);
        EXPECT(p.report.repaired >= p.n / 2 && p.report.repaired <= p.n && !p.report.balanced,
               "%ld entries were repaired", (long)p.report.repaired);
        problem_free(&p);
    }
}

TEST(report_of_a_product_that_is_all_repaired)
{
    problem_t p =
        problem_create((spec_t){OP_DDGEMM_CASC, 50, 40, 60, .family = "kernel", .seed = 1});
    EXPECT_RIGHT(&p);
    EXPECT(p.report.repaired == p.m * p.n && p.report.flagged > 0, "%ld repaired, %ld flagged",
           (long)p.report.repaired, (long)p.report.flagged);
    problem_free(&p);
}

TEST(report_three_forms_of_a_call_agree)
{
    for (op_t op = 0; op < OP_COUNT; op++) {
        problem_t p = problem_create((spec_t){op, 23, 19, 21, .family = "outlier", .seed = 1});
        p.cntx = bli_gks_query_cntx();
        EXPECT_RIGHT(&p);
        matrix_t reported = matrix_clone(&p.c);
        for (call_t call = CALL_PLAIN; call <= CALL_EX; call++) {
            matrix_assign(&p.c, &p.before);
            EXPECT(problem_call(&p, call) == BLIS_SUCCESS && matrix_same_bits(&reported, &p.c),
                   "form %d of %s differs", call, operations[op].name);
        }
        matrix_free(&reported);
        problem_free(&p);
    }
}

TEST(report_names_the_engine_and_times_the_phases)
{
    for (int turn = 0; turn < 2 * COUNT(engines); turn++) {
        problem_t p =
            problem_create((spec_t){turn % 2 ? OP_DDGEMM : OP_DDGEMM_CASC, 40, 40, 40, .seed = 1});
        p.opts.engine = engines[turn / 2];
        p.opts.timed = true;
        problem_run(&p);
        const casc_report_t* r = &p.report;
        const bool direct = r->engine == BLIS_CASC_ENGINE_DIRECT;
        EXPECT(r->engine == (turn % 2 ? p.opts.engine : BLIS_CASC_ENGINE_CASCADE) &&
                   r->predicted > 0,
               "the engine is %s", bli_casc_engine_name(r->engine));
        EXPECT(r->engine != BLIS_CASC_ENGINE_CASCADE || r->parts == 4, "%d splits", r->parts);
        for (int phase = 0; phase < BLIS_CASC_PHASE_SLOTS; phase++)
            EXPECT((r->seconds[phase] > 0) == (direct ? phase == BLIS_CASC_PHASE_PRODUCTS
                                                      : phase < BLIS_CASC_PHASE_REPAIR),
                   "phase %d", phase);
        problem_free(&p);
    }
}

// A caller that was compiled against a later release has longer structs.
TEST(report_and_options_may_have_more_fields)
{
    struct {
        casc_opts_t known;
        char later[16];
    } opts = {bli_casc_opts(), ""};
    struct {
        casc_report_t known;
        char later[16];
    } report = {bli_casc_report(), "untouched"};
    opts.known.size = sizeof opts;
    report.known.size = sizeof report;
    const ddouble_t two = {2, 0};
    ddouble_t rho = {0, 0};
    const err_t error = bli_dddotv_opt(BLIS_NO_CONJUGATE, BLIS_NO_CONJUGATE, 3, &two, 0, &two, 0,
                                       &rho, NULL, NULL, &opts.known, &report.known);
    EXPECT(error == BLIS_SUCCESS && rho.hi == 12 && report.known.size == sizeof report &&
               strcmp(report.later, "untouched") == 0,
           "code %d, rho %g", error, rho.hi);
}

// Programs that were compiled against the first release rely on these.
TEST(report_and_options_keep_their_layout)
{
    EXPECT(offsetof(casc_opts_t, engine) == 8 && offsetof(casc_opts_t, bits) == 12 &&
               offsetof(casc_opts_t, no_repair) == 16 &&
               offsetof(casc_opts_t, workspace_max) == 24 && offsetof(casc_opts_t, cs_marks) == 48,
           "the options moved");
    EXPECT(offsetof(casc_report_t, engine) == 8 && offsetof(casc_report_t, flagged) == 24 &&
               offsetof(casc_report_t, workspace) == 40 && offsetof(casc_report_t, seconds) == 56,
           "the report moved");
}
