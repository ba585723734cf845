// The context that the cascade uses when it is given none.
//
// BLIS knows AMD's CPUs by their family numbers, and gives any later one, or any other maker's, its
// generic kernels. A microkernel needs only its instructions, so here the CPU's features decide.
#include "casc_blis.h"

typedef struct {
    arch_t id;
    uint32_t needs; // the features that BLIS itself asks for
} candidate_t;

// Fastest first.
#if defined(__x86_64__)
enum {
    NEEDS_AVX2 = FEATURE_AVX | FEATURE_FMA3 | FEATURE_AVX2,
    NEEDS_AVX512 =
        NEEDS_AVX2 | FEATURE_AVX512F | FEATURE_AVX512DQ | FEATURE_AVX512BW | FEATURE_AVX512VL
};
static const candidate_t candidates[] = {
    {BLIS_ARCH_SKX, NEEDS_AVX512},
    {BLIS_ARCH_HASWELL, NEEDS_AVX2},
    // These have Haswell's microkernel, and serve a BLIS that was built for AMD alone.
    {BLIS_ARCH_ZEN3, NEEDS_AVX2},
    {BLIS_ARCH_ZEN2, NEEDS_AVX2},
    {BLIS_ARCH_ZEN, NEEDS_AVX2},
    {BLIS_ARCH_SANDYBRIDGE, FEATURE_AVX},
    {BLIS_ARCH_PILEDRIVER, FEATURE_AVX | FEATURE_FMA3},
    {BLIS_ARCH_PENRYN, FEATURE_SSE3 | FEATURE_SSSE3}};
#elif defined(__aarch64__)
static const candidate_t candidates[] = {{BLIS_ARCH_CORTEXA57, 0}, {BLIS_ARCH_CORTEXA53, 0}};
#else
static const candidate_t candidates[] = {{BLIS_ARCH_GENERIC, 0}};
#endif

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
    uint32_t features = 0;
#if defined(__x86_64__)
    // Not __builtin_cpu_supports, which finds no feature in a CPU whose maker it does not know.
    uint32_t family, model;
    bli_cpuid_query(&family, &model, &features);
#endif
    for (size_t c = 0; c < sizeof candidates / sizeof candidates[0]; c++)
        if (bli_cpuid_has_features(features, candidates[c].needs) && context_of(candidates[c].id))
            return candidates[c].id;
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
