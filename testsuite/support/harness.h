// Named tests, and what they expect.
#ifndef HARNESS_H
#define HARNESS_H

#include "random.h"

#include <stdbool.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))

// Defines a test, and registers it before main runs. A name begins with that of its group.
#define TEST(name)                                                                                 \
    static void name(void);                                                                        \
    __attribute__((constructor)) static void register_##name(void)                                 \
    {                                                                                              \
        register_test(#name, name);                                                                \
    }                                                                                              \
    static void name(void)

void register_test(const char* name, void (*run)(void));

// Fails the current test, with a message, unless the condition holds. Returns the condition.
#define EXPECT(condition, ...) outcome((condition) || failure(__FILE__, __LINE__, __VA_ARGS__))

// Lets a caller ignore the result without a warning.
static inline bool outcome(bool passed)
{
    return passed;
}

__attribute__((format(printf, 3, 4))) bool failure(const char* file, int line, const char* format,
                                                   ...);

// A generator for each stream and each value of TEST_SEED.
random_t seeded(uint64_t stream);

// The name of each test in turn, and then null.
const char* test_name(int test);

// Returns whether all that it expected held.
bool test_passes(int test);

// Each PREFIX in turn adds the tests whose names begin so, and each -PREFIX leaves them out. The
// choice starts from all tests, unless a PREFIX comes first.
bool is_chosen(const char* name, char** prefixes);

#endif
