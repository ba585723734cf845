// Chooses the kernels, once: those for floating point, and those for residues that go with them.
#include "casc_kernels.h"
#include "casc_cpu.h"
#include "casc_environment.h"

typedef struct {
    const char* name;
    unsigned needs; // casc_feature_t bits
    casc_kernels_t (*kernels)(void);
    const casc_residue_kernels_t* residues[2]; // of one byte and of two
    const casc_residue_kernels_t* on_zen;      // of two bytes on AMD's Zen, or null
} isa_t;

// Worst first.
static const isa_t isas[] = {
    {"portable",
     0,
     casc_kernels_portable,
     {&casc_residues_portable, &casc_residues_portable_halves},
     NULL},
#if defined(__x86_64__)
    {"avx2", CASC_AVX2, casc_kernels_avx2, {NULL, &casc_residues_avx2}, NULL},
#ifdef CASC_HAS_AVX_VNNI
    {"avxvnni",
     CASC_AVX2 | CASC_AVX_VNNI,
     casc_kernels_avx2,
     {&casc_residues_avx_vnni, &casc_residues_avx_vnni_halves},
     NULL},
#endif
    {"avx512", CASC_AVX512F, casc_kernels_avx512, {NULL, &casc_residues_avx512}, NULL},
    {"vnni",
     CASC_AVX512F | CASC_VNNI,
     casc_kernels_avx512,
     {&casc_residues_vnni, &casc_residues_vnni_halves},
     &casc_residues_vnni_paired},
#ifdef CASC_HAS_AMX
    {"amx",
     CASC_AVX512F | CASC_VNNI | CASC_AMX,
     casc_kernels_avx512,
     {&casc_residues_amx, &casc_residues_vnni_halves},
     NULL},
#endif
#elif defined(__aarch64__)
    {"neon", 0, casc_kernels_neon, {NULL, &casc_residues_neon}, NULL},
#ifdef CASC_HAS_ARM_DOT
    {"sdot", CASC_SDOT, casc_kernels_neon, {&casc_residues_sdot, &casc_residues_neon}, NULL},
    {"i8mm",
     CASC_SDOT | CASC_I8MM,
     casc_kernels_neon,
     {&casc_residues_i8mm, &casc_residues_neon},
     NULL},
#endif
#endif
};

enum { ISA_COUNT = sizeof isas / sizeof isas[0] };

static casc_kernels_t table;
static const isa_t* chosen;

static void choose(void)
{
    const isa_t* usable[ISA_COUNT];
    const char* names[ISA_COUNT];
    const unsigned features = casc_cpu_features();
    int count = 0;
    for (int i = 0; i < ISA_COUNT; i++) {
        if (isas[i].needs & ~features) continue;
        usable[count] = &isas[i];
        names[count++] = isas[i].name;
    }
    const isa_t* isa = usable[casc_environment_choice("BLIS_CASC_ISA", names, count, count - 1)];
    table = isa->kernels();
    __atomic_store_n(&chosen, isa, __ATOMIC_RELEASE);
}

const casc_kernels_t* casc_kernels(void)
{
    static bli_pthread_once_t once = BLIS_PTHREAD_ONCE_INIT;
    if (!__atomic_load_n(&chosen, __ATOMIC_ACQUIRE)) bli_pthread_once(&once, choose);
    return &table;
}

// A process must ask the system for AMX's tiles, and does so only when a product could use them. If
// it is refused, the row before takes that one's place.
static const isa_t* permitted(void)
{
    casc_kernels();
    return chosen->needs & CASC_AMX && !casc_cpu_request_tiles() ? chosen - 1 : chosen;
}

const casc_residue_kernels_t* casc_residue_kernels(const casc_kernels_t* kernels, int bytes)
{
    if (kernels != &table) return kernels->residues[bytes - 1];
    if (bytes == 1) return permitted()->residues[0];
    return chosen->on_zen && casc_cpu_is_zen() ? chosen->on_zen : chosen->residues[1];
}

const char* bli_casc_isa_name(void)
{
    return permitted()->name;
}
