// Chooses the table of kernels, once.
#include "casc_kernels.h"
#include "casc_environment.h"

enum { MAX_TABLES = 4 };

// Lists the tables that this CPU can run, worst first.
static int usable_tables(const casc_kernels_t* tables[MAX_TABLES])
{
    int count = 0;
    tables[count++] = &casc_kernels_portable;
#if defined(__x86_64__)
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) return count;
    tables[count++] = &casc_kernels_avx2;
    if (!__builtin_cpu_supports("avx512f") || !__builtin_cpu_supports("avx512dq") ||
        !__builtin_cpu_supports("avx512bw") || !__builtin_cpu_supports("avx512vl"))
        return count;
    tables[count++] = &casc_kernels_avx512;
    if (__builtin_cpu_supports("avx512vnni")) tables[count++] = &casc_kernels_vnni;
#elif defined(__aarch64__)
    tables[count++] = &casc_kernels_neon;
#endif
    return count;
}

static const casc_kernels_t* chosen;

static void choose(void)
{
    const casc_kernels_t* tables[MAX_TABLES];
    const char* names[MAX_TABLES];
    const int count = usable_tables(tables);
    for (int i = 0; i < count; i++)
        names[i] = tables[i]->name;
    __atomic_store_n(&chosen,
                     tables[casc_environment_choice("BLIS_CASC_ISA", names, count, count - 1)],
                     __ATOMIC_RELEASE);
}

const casc_kernels_t* casc_kernels(void)
{
    static bli_pthread_once_t once = BLIS_PTHREAD_ONCE_INIT;
    if (!__atomic_load_n(&chosen, __ATOMIC_ACQUIRE)) bli_pthread_once(&once, choose);
    return chosen;
}

bool casc_cpu_is_zen(void)
{
#if defined(__x86_64__)
    return __builtin_cpu_is("amd") && __builtin_cpu_supports("avx2");
#else
    return false;
#endif
}

const char* bli_casc_isa_name(void)
{
    return casc_kernels()->name;
}
