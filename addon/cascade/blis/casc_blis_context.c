// The sub-configuration of BLIS to run on.
//
// BLIS knows AMD's CPUs by their family numbers, and gives any later one, or any other maker's, its
// generic kernels. A microkernel needs only its instructions, so here the CPU's features decide.
#include "casc_blis.h"

typedef struct {
    arch_t id;
    uint32_t needs; // the features that BLIS itself asks for
} candidate_t;

#if defined(__x86_64__)
enum {
    NEEDS_AVX2 = FEATURE_AVX | FEATURE_FMA3 | FEATURE_AVX2,
    NEEDS_AVX512 =
        NEEDS_AVX2 | FEATURE_AVX512F | FEATURE_AVX512DQ | FEATURE_AVX512BW | FEATURE_AVX512VL
};
#endif

// The sub-configurations that this BLIS was built with, fastest first. The three for Zen have
// Haswell's microkernel, and serve a BLIS that was built for AMD alone.
static const candidate_t candidates[] = {
#ifdef BLIS_CONFIG_SKX
    {BLIS_ARCH_SKX, NEEDS_AVX512},
#endif
#ifdef BLIS_CONFIG_HASWELL
    {BLIS_ARCH_HASWELL, NEEDS_AVX2},
#endif
#ifdef BLIS_CONFIG_ZEN3
    {BLIS_ARCH_ZEN3, NEEDS_AVX2},
#endif
#ifdef BLIS_CONFIG_ZEN2
    {BLIS_ARCH_ZEN2, NEEDS_AVX2},
#endif
#ifdef BLIS_CONFIG_ZEN
    {BLIS_ARCH_ZEN, NEEDS_AVX2},
#endif
#ifdef BLIS_CONFIG_SANDYBRIDGE
    {BLIS_ARCH_SANDYBRIDGE, FEATURE_AVX},
#endif
#ifdef BLIS_CONFIG_PILEDRIVER
    {BLIS_ARCH_PILEDRIVER, FEATURE_AVX | FEATURE_FMA3},
#endif
#ifdef BLIS_CONFIG_PENRYN
    {BLIS_ARCH_PENRYN, FEATURE_SSE3 | FEATURE_SSSE3},
#endif
#ifdef BLIS_CONFIG_CORTEXA57
    {BLIS_ARCH_CORTEXA57, 0},
#endif
#ifdef BLIS_CONFIG_CORTEXA53
    {BLIS_ARCH_CORTEXA53, 0},
#endif
    {BLIS_ARCH_GENERIC, 0}};

static arch_t fastest_arch(void)
{
    uint32_t features = 0;
#if defined(__x86_64__)
    // Not __builtin_cpu_supports, which finds no feature in a CPU whose maker it does not know.
    uint32_t family, model;
    bli_cpuid_query(&family, &model, &features);
#endif
    const candidate_t* best = candidates;
    while (!bli_cpuid_has_features(features, best->needs))
        best++;
    return best->id;
}

arch_t casc_blis_arch(arch_t chosen, const char* arch_type)
{
    // To BLIS, -1 is the same as no value.
    const bool forced = arch_type && strtol(arch_type, NULL, 10) != -1;
    return chosen == BLIS_ARCH_GENERIC && !forced ? fastest_arch() : chosen;
}

// BLIS has the function that this wraps only for these CPUs.
#if defined(__x86_64__) || defined(__aarch64__)
arch_t casc_blis_detect(void)
{
    return casc_blis_arch(bli_cpuid_query_id(), NULL);
}
#endif

// The sub-configuration is remembered, and not its context, because bli_finalize frees that.
static arch_t default_arch;

static void choose(void)
{
    default_arch = casc_blis_arch(bli_arch_query_id(), getenv("BLIS_ARCH_TYPE"));
}

static arch_t arch_in_use(void)
{
    static bli_pthread_once_t once = BLIS_PTHREAD_ONCE_INIT;
    bli_init_once();
    bli_pthread_once(&once, choose);
    return default_arch;
}

const char* bli_casc_context_name(void)
{
    return bli_arch_string(arch_in_use());
}

const cntx_t* bli_casc_context(void)
{
#if CASC_BLIS_SERIES < 2
    return bli_gks_lookup_nat_cntx(arch_in_use());
#else
    return bli_gks_lookup_id(arch_in_use());
#endif
}
