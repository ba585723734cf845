// Usage: test_unit.x [--shard=I/N] [PREFIX | -PREFIX]...
//            Runs the tests that the prefixes choose (harness.h). A shard has the I-th of those,
//            and every N-th after it.
//        test_unit.x --list | --isa | --archs | --engines   answers a question for check.sh
#include "unit.h"

#include <sys/times.h>
#include <sys/wait.h>
#include <unistd.h>

enum { CHILD_SECONDS = 120 };

static const char *program, *current_test;

const casc_engine_t engines[3] = {BLIS_CASC_ENGINE_CASCADE, BLIS_CASC_ENGINE_DIRECT,
                                  BLIS_CASC_ENGINE_INT8};

rntm_t threads(int count)
{
    rntm_t rntm;
    bli_rntm_init_from_global(&rntm);
    bli_rntm_set_num_threads(count, &rntm);
#if defined(BLIS_VERSION_STRING) && defined(BLIS_ENABLE_OPENMP)
    bli_rntm_set_thread_impl(BLIS_OPENMP, &rntm);
#elif defined(BLIS_VERSION_STRING) && defined(BLIS_ENABLE_PTHREADS)
    bli_rntm_set_thread_impl(BLIS_POSIX, &rntm);
#endif
    return rntm;
}

int in_child(int (*run)(void))
{
    fflush(NULL);
    const pid_t child = fork();
    if (child == 0) {
        alarm(CHILD_SECONDS);
        const int status = run();
        fflush(NULL);
        _exit(status);
    }
    int status = 0;
    return child > 0 && waitpid(child, &status, 0) == child && WIFEXITED(status)
               ? WEXITSTATUS(status)
               : -1;
}

bool is_rerun(void)
{
    return getenv("UNIT_RERUN") != NULL;
}

const char* rerun(const char* assignments)
{
    static char said[1 << 16];
    char command[512];
    // RUNNER is check.sh's. The paths go through the environment, so that they need no quoting.
    setenv("UNIT_PROGRAM", program, 1);
    snprintf(command, sizeof command, "UNIT_RERUN=%s %s $RUNNER \"$UNIT_PROGRAM\" 2>&1",
             current_test, assignments);
    FILE* output = popen(command, "r");
    if (!output) abort();
    said[fread(said, 1, sizeof said - 1, output)] = '\0';
    EXPECT(pclose(output) == 0, "with %s:\n%s", assignments, said);
    return said;
}

int occurrences(const char* text, const char* phrase)
{
    int count = 0;
    for (; (text = strstr(text, phrase)); text++)
        count++;
    return count;
}

// The numbers and names of BLIS's sub-configurations whose dgemm microkernel this CPU can execute.
static void list_archs(void)
{
#ifdef __x86_64__
    const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
    const struct {
        arch_t id;
        bool runs;
    } archs[] = {{BLIS_ARCH_SKX, __builtin_cpu_supports("avx512bw")},
                 {BLIS_ARCH_KNL, __builtin_cpu_supports("avx512pf")},
                 {BLIS_ARCH_HASWELL, avx2},
                 {BLIS_ARCH_SANDYBRIDGE, __builtin_cpu_supports("avx")},
                 {BLIS_ARCH_PENRYN, __builtin_cpu_supports("ssse3")},
                 {BLIS_ARCH_PILEDRIVER, __builtin_cpu_supports("fma")},
                 {BLIS_ARCH_BULLDOZER, __builtin_cpu_supports("fma4")},
                 {BLIS_ARCH_GENERIC, true}};
#else
    const struct {
        arch_t id;
        bool runs;
    } archs[] = {{BLIS_ARCH_GENERIC, true}};
#endif
    bli_init();
    for (int a = 0; a < COUNT(archs); a++)
        if (archs[a].runs && archs[a].id != bli_arch_query_id() && bli_gks_lookup_id(archs[a].id))
            printf("%d %s\n", archs[a].id, bli_arch_string(archs[a].id));
}

// The engines behind a small bli_ddgemm_casc and a small bli_ddgemm.
static void list_engines(void)
{
    for (op_t op = OP_DDGEMM_CASC; op <= OP_DDGEMM; op++) {
        problem_t p = problem_create((spec_t){op, 9, 9, 9, .seed = 1});
        problem_run(&p);
        printf("%s%c", bli_casc_engine_name(p.report.engine), op == OP_DDGEMM ? '\n' : ' ');
        problem_free(&p);
    }
}

// Of this process and its children. Unlike the clock's, they do not depend on what else is running.
static double cpu_seconds(void)
{
    struct tms t;
    times(&t);
    return (double)(t.tms_utime + t.tms_stime + t.tms_cutime + t.tms_cstime) /
           (double)sysconf(_SC_CLK_TCK);
}

static bool passes(int t)
{
    current_test = test_name(t);
    const double start = cpu_seconds();
    const bool passed = test_passes(t);
    printf("%-64s %5.1f s  %s\n", current_test, cpu_seconds() - start, passed ? "PASS" : "FAILURE");
    return passed;
}

static bool read_shard(const char* option, long* shard, long* shards)
{
    static const char name[] = "--shard=";
    if (strncmp(option, name, strlen(name)) != 0) return false;
    char* end;
    *shard = strtol(option + strlen(name), &end, 10);
    if (*end != '/') return false;
    *shards = strtol(end + 1, &end, 10);
    return !*end && 1 <= *shard && *shard <= *shards;
}

int main(int argc, char** argv)
{
    setvbuf(stdout, NULL, _IOLBF, 0);
    const char* option = argc > 1 && strncmp(argv[1], "--", 2) == 0 ? argv[1] : "";
    if (strcmp(option, "--isa") == 0) return puts(bli_casc_isa_name()) < 0;
    if (strcmp(option, "--archs") == 0) return list_archs(), 0;
    if (strcmp(option, "--engines") == 0) return list_engines(), 0;
    for (int t = 0; strcmp(option, "--list") == 0; t++) {
        if (!test_name(t)) return 0;
        puts(test_name(t));
    }
    long shard = 1, shards = 1;
    if (*option && !read_shard(option, &shard, &shards)) {
        fprintf(stderr, "%s is not --list, --isa, --archs, --engines or --shard=I/N\n", option);
        return 2;
    }

    program = argv[0];
    const char* only = getenv("UNIT_RERUN");
    int chosen = 0, passed = 0, failed = 0;
    for (int t = 0; test_name(t); t++) {
        const char* name = test_name(t);
        if (only ? strcmp(name, only) != 0 : !is_chosen(name, argv + (*option ? 2 : 1))) continue;
        if (chosen++ % shards == shard - 1) ++*(passes(t) ? &passed : &failed);
    }
    printf("%d passed, %d failed\n", passed, failed);
    return failed || !chosen;
}
