#include "harness.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_TESTS = 512, MAX_MESSAGES = 5 };

static struct {
    const char* name;
    void (*run)(void);
} tests[MAX_TESTS];
static int test_count, failures;

void register_test(const char* name, void (*run)(void))
{
    if (test_count == MAX_TESTS) {
        fprintf(stderr, "There are more than %d tests: raise MAX_TESTS in harness.c.\n", MAX_TESTS);
        exit(EXIT_FAILURE);
    }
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

random_t seeded(uint64_t stream)
{
    const char* setting = getenv("TEST_SEED");
    return (random_t){(setting ? strtoull(setting, NULL, 10) << 16 : 0) + stream};
}

const char* test_name(int test)
{
    return test < test_count ? tests[test].name : NULL;
}

bool test_passes(int test)
{
    failures = 0;
    tests[test].run();
    return failures == 0;
}

bool is_chosen(const char* name, char** prefixes)
{
    bool chosen = !*prefixes || **prefixes == '-';
    for (; *prefixes; prefixes++) {
        const bool leaves_out = **prefixes == '-';
        const char* prefix = *prefixes + leaves_out;
        if (strncmp(name, prefix, strlen(prefix)) == 0) chosen = !leaves_out;
    }
    return chosen;
}
