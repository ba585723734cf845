// Usage: test_unit.x [PREFIX...]   runs the tests whose names begin so, or all of them
//        test_unit.x --list | --isa | --archs | --engines   answers a question for check.sh
#include "unit.h"

#include <sys/wait.h>
#include <unistd.h>

enum { MAX_TESTS = 512, MAX_MESSAGES = 5, CHILD_SECONDS = 120 };

static struct {
    const char* name;
    void (*run)(void);
} tests[MAX_TESTS];
static int test_count, failures;
static const char *program, *current_test;

const casc_engine_t engines[3] = {BLIS_CASC_ENGINE_CASCADE, BLIS_CASC_ENGINE_DIRECT,
                                  BLIS_CASC_ENGINE_INT8};

void register_test(const char* name, void (*run)(void))
{
    if (test_count == MAX_TESTS) abort();
    tests[test_count].name = name;
    tests[test_count++].run = run;
}

bool failure(const char* file, int line, const char* format, ...)
{
    if (__atomic_fetch_add(&failures, 1, __ATOMIC_RELAXED) >= MAX_MESSAGES) return false;
    printf("%s:%d: ", strrchr(file, '/') ? strrchr(file, '/') + 1 : file, line);
    va_list arguments;
    va_start(arguments, format);
    vprintf(format, arguments);
    va_end(arguments);
    printf("\n");
    return false;
}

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

int main(int argc, char** argv)
{
    setvbuf(stdout, NULL, _IOLBF, 0);
    const char* query = argc == 2 && argv[1][0] == '-' ? argv[1] : "";
    if (strcmp(query, "--isa") == 0) return puts(bli_casc_isa_name()) < 0;
    if (strcmp(query, "--archs") == 0) return list_archs(), 0;
    if (strcmp(query, "--engines") == 0) return list_engines(), 0;
    for (int t = 0; strcmp(query, "--list") == 0; t++) {
        if (t == test_count) return 0;
        puts(tests[t].name);
    }

    program = argv[0];
    const char* only = getenv("UNIT_RERUN");
    int passed = 0, failed = 0;
    for (int t = 0; t < test_count; t++) {
        bool wanted = only ? strcmp(tests[t].name, only) == 0 : argc == 1;
        for (int a = 1; a < argc; a++)
            wanted |= strncmp(tests[t].name, argv[a], strlen(argv[a])) == 0;
        if (!wanted) continue;
        failures = 0;
        current_test = tests[t].name;
        const double start = bli_clock();
        tests[t].run();
        printf("%-64s %5.1f s  %s\n", tests[t].name, bli_clock() - start,
               failures ? "FAILURE" : "PASS");
        ++*(failures ? &failed : &passed);
    }
    printf("%d passed, %d failed\n", passed, failed);
    return failed || !passed;
}
