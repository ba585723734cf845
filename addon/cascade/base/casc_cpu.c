#include "casc_cpu.h"

#include <errno.h>

#ifdef __x86_64__
#include <cpuid.h>
#endif
#ifdef __linux__
#include <sys/auxv.h>
#include <sys/syscall.h>
#include <unistd.h>
#endif

#if defined(__x86_64__)

static bool has_all(uint64_t bits, uint64_t wanted)
{
    return (bits & wanted) == wanted;
}

// By CPUID itself: GCC's tests find no feature in a CPU whose maker they do not know. XCR0 tells
// which registers the system saves.
unsigned casc_cpu_features(void)
{
    const unsigned fma_osxsave_avx = 1U << 12 | 3U << 27, avx2 = 1U << 5,
                   avx512_f_dq_bw_vl = 3U << 16 | 3U << 30, vbmi = 1U << 1, vnni = 1U << 11,
                   amx_tile_int8 = 3U << 24, avx_vnni = 1U << 4;
    unsigned eax = 0, ebx = 0, ecx = 0, edx = 0, xcr0;
    __get_cpuid(1, &eax, &ebx, &ecx, &edx);
    if (!has_all(ecx, fma_osxsave_avx)) return 0;
    __asm__("xgetbv" : "=a"(xcr0), "=d"(edx) : "c"(0));
    if (!has_all(xcr0, 0x6) || !__get_cpuid_count(7, 0, &eax, &ebx, &ecx, &edx) || !(ebx & avx2))
        return 0;
    unsigned features = CASC_AVX2;
    if (has_all(xcr0, 0xe0) && has_all(ebx, avx512_f_dq_bw_vl)) features |= CASC_AVX512F;
    if (ecx & vnni) features |= CASC_VNNI;
    if (has_all(xcr0, 0x60000) && has_all(edx, amx_tile_int8) && ecx & vbmi) features |= CASC_AMX;
    if (eax >= 1 && __get_cpuid_count(7, 1, &eax, &ebx, &ecx, &edx) && eax & avx_vnni)
        features |= CASC_AVX_VNNI;
    return features;
}

#elif defined(__aarch64__) && defined(__linux__)

// HWCAP_ASIMDDP and HWCAP2_I8MM, which older headers lack.
unsigned casc_cpu_features(void)
{
    return (getauxval(AT_HWCAP) & 1U << 20 ? CASC_SDOT : 0) |
           (getauxval(AT_HWCAP2) & 1U << 13 ? CASC_I8MM : 0);
}

#else

unsigned casc_cpu_features(void)
{
    return 0;
}

#endif

static bool tiles_granted;

// Linux refuses before 5.16, and if any thread has a signal stack too small for the tiles. The
// permission passes to a child of fork(), as the answer does.
static void request_tiles(void)
{
#if defined(__x86_64__) && defined(__linux__)
    enum { REQUEST_PERMISSION = 0x1023, TILE_DATA = 18 };
    const int callers_errno = errno;
    tiles_granted = syscall(SYS_arch_prctl, REQUEST_PERMISSION, TILE_DATA) == 0;
    errno = callers_errno;
#endif
}

bool casc_cpu_request_tiles(void)
{
    static bli_pthread_once_t once = BLIS_PTHREAD_ONCE_INIT;
    bli_pthread_once(&once, request_tiles);
    return tiles_granted;
}

bool casc_cpu_is_zen(void)
{
#if defined(__x86_64__)
    return __builtin_cpu_is("amd") && __builtin_cpu_supports("avx2");
#else
    return false;
#endif
}
