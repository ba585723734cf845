// The context that the cascade uses when it is given none.
//
// BLIS knows AMD's CPUs by their family numbers, and gives any later one, or any other maker's, its
// generic kernels. A microkernel needs only its instructions, so here the CPU's features decide.
#include "casc_blis.h"

typedef struct {
    arch_t id;
    bool runs;
} candidate_t;

// Null if the sub-configuration is not built in.
static const cntx_t* context_of(arch_t id)
{
#if CASC_BLIS_SERIES < 2
    return bli_gks_lookup_id(id) ? bli_gks_lookup_nat_cntx(id) : NULL;
#else
    return bli_gks_lookup_id(id);
#endif
}

static arch_t fastest_arch(void)
{
#if defined(__x86_64__)
    __builtin_cpu_init();
    // BLIS compiles a sub-configuration for its own CPU, so the C around a microkernel may use the
    // scalar extensions that came with the vectors.
    const bool avx = __builtin_cpu_supports("avx"), amd = __builtin_cpu_supports("sse4a");
    const bool fma = __builtin_cpu_supports("fma") && __builtin_cpu_supports("bmi");
    const bool avx2 = fma && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2");
    const bool avx512 = avx2 && __builtin_cpu_supports("avx512f") &&
                        __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw") &&
                        __builtin_cpu_supports("avx512vl");
    // Fastest first. The Zens have Haswell's microkernel, and serve a BLIS built for AMD alone.
    const candidate_t candidates[] = {{BLIS_ARCH_SKX, avx512},
                                      {BLIS_ARCH_HASWELL, avx2},
                                      {BLIS_ARCH_ZEN3, avx2 && amd},
                                      {BLIS_ARCH_ZEN2, avx2 && amd},
                                      {BLIS_ARCH_ZEN, avx2 && amd},
                                      {BLIS_ARCH_SANDYBRIDGE, avx},
                                      {BLIS_ARCH_PILEDRIVER, fma && amd},
                                      {BLIS_ARCH_PENRYN, __builtin_cpu_supports("ssse3")}};
#elif defined(__aarch64__)
    const candidate_t candidates[] = {{BLIS_ARCH_CORTEXA57, true}, {BLIS_ARCH_CORTEXA53, true}};
#else
    const candidate_t candidates[] = {{BLIS_ARCH_GENERIC, true}};
#endif
    for (size_t c = 0; c < sizeof candidates / sizeof candidates[0]; c++)
        if (candidates[c].runs && context_of(candidates[c].id)) return candidates[c].id;
    return BLIS_ARCH_GENERIC;
}

arch_t casc_blis_arch(arch_t chosen, const char* arch_type)
{
    bli_init_once();
    // To BLIS, -1 is the same as no value.
    const bool forced = arch_type && strtol(arch_type, NULL, 10) != -1;
    return chosen == BLIS_ARCH_GENERIC && !forced ? fastest_arch() : chosen;
}

// Not the context itself, which bli_finalize frees.
static arch_t default_arch;

static void choose(void)
{
    default_arch = casc_blis_arch(bli_arch_query_id(), getenv("BLIS_ARCH_TYPE"));
}

const cntx_t* casc_blis_default_context(void)
{
    static bli_pthread_once_t once = BLIS_PTHREAD_ONCE_INIT;
    bli_init_once();
    bli_pthread_once(&once, choose);
    return context_of(default_arch);
}
