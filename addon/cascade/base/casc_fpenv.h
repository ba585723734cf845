// Every thread that computes does so in the default floating-point environment: round to nearest,
// subnormals honoured, no traps. Leaving restores the caller's modes and exception flags.
//
// On x86-64 only MXCSR is switched, because the x87's environment costs more than a tiny product.
// So the library must never reach the x87: no long double, no feraiseexcept, and no arithmetic on
// qdouble_t, whose routines in libgcc and libc raise overflow and underflow there.
#ifndef CASC_FPENV_H
#define CASC_FPENV_H

#if defined(__x86_64__)

typedef unsigned casc_fpenv_t;

static inline void casc_fpenv_leave(casc_fpenv_t csr)
{
    __asm__ volatile("ldmxcsr %0" : : "m"(csr) : "memory");
}

static inline casc_fpenv_t casc_fpenv_enter(void)
{
    enum { FLAGS = 0x3f, DEFAULT_MODES = 0x1f80 };
    casc_fpenv_t csr;
    __asm__ volatile("stmxcsr %0" : "=m"(csr) : : "memory");
    if ((csr & ~(unsigned)FLAGS) != DEFAULT_MODES) casc_fpenv_leave(DEFAULT_MODES);
    return csr;
}

// LLVM's OpenMP runtime, which a GCC build may load too, clears the x87's exception flags when a
// team ends. Reading them takes a few cycles, and they are written only if they were lost.
typedef unsigned short casc_team_env_t;

static inline casc_team_env_t casc_before_team(void)
{
    enum { CLEARED_BY_FNCLEX = 0x80ff };
    casc_team_env_t status;
    __asm__ volatile("fnstsw %0" : "=a"(status) : : "memory");
    return status & CLEARED_BY_FNCLEX;
}

static inline void casc_after_team(casc_team_env_t flags)
{
    if (casc_before_team() == flags) return;
    struct {
        unsigned control, status, rest[5];
    } x87;
    __asm__ volatile("fnstenv %0" : "=m"(x87));
    x87.status |= flags;
    __asm__ volatile("fldenv %0" : : "m"(x87) : "memory");
}

#else

#include <fenv.h>

typedef fenv_t casc_fpenv_t;

static inline void casc_fpenv_leave(casc_fpenv_t env)
{
    fesetenv(&env);
}

static inline casc_fpenv_t casc_fpenv_enter(void)
{
    fenv_t env;
    fegetenv(&env);
    fesetenv(FE_DFL_ENV);
    return env;
}

// casc_fpenv_leave restores everything that a team may have changed.
typedef int casc_team_env_t;

static inline casc_team_env_t casc_before_team(void)
{
    return 0;
}

static inline void casc_after_team(casc_team_env_t unused)
{
    (void)unused;
}

#endif

#endif
