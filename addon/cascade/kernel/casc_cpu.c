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

// The compiler's tests also ask whether the system saves the registers. Older compilers have none
// for AVX-VNNI, which adds no register, or for AMX.
unsigned casc_cpu_features(void)
{
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) return 0;
    unsigned features = CASC_AVX2, last_subleaf = 0, eax = 0, ebx, ecx = 0, edx = 0;
    __get_cpuid_count(7, 0, &last_subleaf, &ebx, &ecx, &edx);
    const unsigned vbmi = 1U << 1, tile_and_int8 = 3U << 24;
    if (ecx & vbmi && (edx & tile_and_int8) == tile_and_int8) features |= CASC_AMX;
    if (last_subleaf >= 1) __get_cpuid_count(7, 1, &eax, &ebx, &ecx, &edx);
    if (eax & 1U << 4) features |= CASC_AVX_VNNI;
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
        __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl"))
        features |= CASC_AVX512F;
    if (__builtin_cpu_supports("avx512vnni")) features |= CASC_VNNI;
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
