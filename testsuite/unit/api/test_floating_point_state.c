// No call traps, or changes a flag or a mode, in any floating-point unit.
#include "reals.h"

#include <fenv.h>

// On x86-64, the x87's words and SSE's, which have a flag for subnormal operands that C does not.
static uint64_t environment(void)
{
#ifdef __x86_64__
    uint16_t control = 0, status = 0;
    uint32_t csr = 0;
    __asm__ volatile("fnstcw %0; fnstsw %1; stmxcsr %2" : "=m"(control), "=m"(status), "=m"(csr));
    return (uint64_t)control << 48 | (uint64_t)status << 32 | csr;
#else
    return (uint64_t)(unsigned)fegetround() << 32 | (unsigned)fetestexcept(FE_ALL_EXCEPT);
#endif
}

// Calls with every trap that the CPU has, then with every flag clear, and then with every flag set.
static bool leaves_no_trace(void (*call)(void*), void* argument)
{
    bool unchanged = true;
    for (int setting = 0; setting < 3; setting++) {
        fesetenv(FE_DFL_ENV);
        fesetround(FE_UPWARD);
        if (setting == 0) feenableexcept(FE_ALL_EXCEPT);
        if (setting == 2) feraiseexcept(FE_ALL_EXCEPT);
        const uint64_t before = environment();
        call(argument);
        unchanged &= environment() == before;
    }
    fesetenv(FE_DFL_ENV);
    return unchanged;
}

static void convert_and_write(int type, const real_t* x)
{
    char text[BLIS_QD_EXACT_STRING_SIZE];
    for (int to = 0; to < REALS; to++)
        real_convert(type, x, to);
    if (type == REAL_D) return;
    reals[type].to_string(x, text, sizeof text);
    reals[type].to_exact_string(x, text, sizeof text);
}

static void call_helpers(void* unused)
{
    (void)unused;
    static const char* const texts[] = {"1e-300", "1e-320", "1e400", "1e-5000",
                                        "1e5000", "0.1",    "nan"};
    // By their bits: 2^1400, 2^-1400, a subnormal, a signalling NaN, and one just short of
    // overflow.
    static const uint64_t quads[][2] = {{1, 0x4577ULL << 48},
                                        {1, 0x3a87ULL << 48},
                                        {1, 0},
                                        {1, 0x7fffULL << 48},
                                        {0xf7ffffffffffffffULL, 0x43feffffffffffffULL}};
    static const ddouble_t pairs[] = {{1, 0x1p-1074},
                                      {0x1p-1074, 0},
                                      {DBL_MAX, DBL_MAX},
                                      {INFINITY, -INFINITY},
                                      {__builtin_nans(""), 1}};
    char text[COUNT(pairs) * BLIS_DD_EXACT_STRING_SIZE];
    real_t x;
    for (int t = 0; t < COUNT(texts); t++)
        for (int r = REAL_DD; r < REALS; r++)
            reals[r].from_string(texts[t], &x);
    for (int q = 0; q < COUNT(quads); q++) {
        memcpy(&x.q, quads[q], sizeof x.q);
        bli_dd_from_quad(x.q);
        convert_and_write(REAL_Q, &x);
    }
    for (int p = 0; p < COUNT(pairs); p++) {
        bli_dd_to_quad(pairs[p]);
        x.qd = (fp64x4_t){{pairs[p].hi, pairs[p].lo, pairs[p].lo, pairs[p].hi}};
        for (int r = 0; r < REALS; r++)
            if (r != REAL_Q) convert_and_write(r, &x);
    }
    FILE* file = fmemopen(text, sizeof text, "w");
    bli_ddfprintm(file, NULL, 1, COUNT(pairs), pairs, 1, 1);
    bli_ddfprintm_exact(file, NULL, 1, COUNT(pairs), pairs, 1, 1);
    fclose(file);
}

static int helpers_in_child(void)
{
    return !leaves_no_trace(call_helpers, NULL);
}

TEST(helpers_neither_trap_nor_change_flags)
{
    const int status = in_child(helpers_in_child);
    EXPECT(status == 0, status < 0 ? "a helper trapped" : "a helper changed the environment");
}

static void call_operation(void* problem)
{
    problem_call(problem, 2);
}

static int operations_in_child(void)
{
    int changed = 0;
    for (op_t op = 0; op < OP_COUNT; op++) {
        for (int turn = 0; turn < family_count * COUNT(engines); turn++) {
            const family_t* family = &families[turn / COUNT(engines)];
            if (!family->extreme) continue;
            problem_t p = problem_create((spec_t){op, 9, 7, 11, .family = family->name, .seed = 1});
            p.opts.engine = engines[turn % COUNT(engines)];
            p.opts.timed = true;
            changed |= !EXPECT(leaves_no_trace(call_operation, &p), "%s on %s data",
                               operations[op].name, family->name);
            problem_free(&p);
        }
    }
    return changed;
}

TEST(edge_operations_neither_trap_nor_change_flags)
{
    const int status = in_child(operations_in_child);
    EXPECT(status == 0, status < 0 ? "a call trapped" : "a call changed the environment");
}
