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

#endif

// LLVM's OpenMP runtime clears the x87's exception flags when a team ends, so the whole environment
// is kept around one.
#ifdef __clang__
#include <fenv.h>
typedef fenv_t casc_team_env_t;
#else
typedef char casc_team_env_t;
#endif

static inline casc_team_env_t casc_before_team(void)
{
    casc_team_env_t env = {0};
#ifdef __clang__
    fegetenv(&env);
#endif
    return env;
}

static inline void casc_after_team(const casc_team_env_t* env)
{
#ifdef __clang__
    fesetenv(env);
#else
    (void)env;
#endif
}

#endif
