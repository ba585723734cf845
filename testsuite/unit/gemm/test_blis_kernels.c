// Which of BLIS's kernels the cascade, and the rest of BLIS, run on.
#include "unit.h"
#include "casc_blis.h"

static const cntx_t* context_of(arch_t id)
{
#if CASC_BLIS_SERIES < 2
    return bli_gks_lookup_nat_cntx(id);
#else
    return bli_gks_lookup_id(id);
#endif
}

TEST(context_replaces_a_fallback_to_the_generic_kernels)
{
    bli_init();
    const arch_t arch = casc_blis_arch(BLIS_ARCH_GENERIC, NULL);
    EXPECT(casc_blis_arch(BLIS_ARCH_GENERIC, "-1") == arch, "-1 is taken for a choice");
#if defined(__x86_64__) && defined(BLIS_FAMILY_X86_64)
    // The addon's own kernels are chosen by the same vectors.
    const char* isa = getenv("BLIS_CASC_ISA") ? "" : bli_casc_isa_name();
    const bool wide = strcmp(isa, "avx512") == 0 || strcmp(isa, "vnni") == 0;
    EXPECT(wide                       ? arch == BLIS_ARCH_SKX
           : strcmp(isa, "avx2") == 0 ? arch == BLIS_ARCH_HASWELL
                                      : arch != BLIS_ARCH_GENERIC,
           "%s is chosen beside the %s kernels", bli_arch_string(arch), isa);
#elif defined(BLIS_FAMILY_ARM64)
    EXPECT(arch == BLIS_ARCH_CORTEXA57, "%s is chosen", bli_arch_string(arch));
#endif
    if (!EXPECT(bli_gks_lookup_id(arch), "%s is not built in", bli_arch_string(arch))) return;
    problem_t p = problem_create((spec_t){OP_DDGEMM_CASC, 70, 50, 300, .seed = 1});
    p.cntx = context_of(arch);
    EXPECT_RIGHT(&p);
    EXPECT(p.report.engine == BLIS_CASC_ENGINE_CASCADE, "the cascade cannot use its microkernel");
    problem_free(&p);
}

TEST(context_of_blis_itself_is_the_cascades)
{
    EXPECT(bli_gks_query_cntx() == bli_casc_context() &&
               strcmp(bli_arch_string(bli_arch_query_id()), bli_casc_context_name()) == 0,
           "BLIS runs on %s, and the cascade on %s", bli_arch_string(bli_arch_query_id()),
           bli_casc_context_name());
}

TEST(context_that_blis_or_the_user_chose_is_kept)
{
    bli_init();
    for (int id = 0; id < BLIS_NUM_ARCHS; id++) {
        const arch_t arch = (arch_t)id;
        char number[16];
        snprintf(number, sizeof number, "%d", id);
        EXPECT(casc_blis_arch(arch, number) == arch &&
                   casc_blis_arch(arch, bli_arch_string(arch)) == arch &&
                   (arch == BLIS_ARCH_GENERIC || casc_blis_arch(arch, NULL) == arch),
               "%s is replaced", bli_arch_string(arch));
    }
    const arch_t in_use = casc_blis_arch(bli_arch_query_id(), getenv("BLIS_ARCH_TYPE"));
    EXPECT(casc_ukr_query(NULL).cntx == context_of(in_use), "the default is not %s's",
           bli_arch_string(in_use));
    if (!bli_gks_lookup_id(BLIS_ARCH_GENERIC)) return;
    const cntx_t* generic = context_of(BLIS_ARCH_GENERIC);
    EXPECT(casc_ukr_query(generic).cntx == generic, "a given context is replaced");
    if (is_rerun()) {
        EXPECT(casc_ukr_query(NULL).cntx == generic && bli_gks_query_cntx() == generic,
               "BLIS_ARCH_TYPE is overruled");
    } else {
        char assignment[32];
        snprintf(assignment, sizeof assignment, "BLIS_ARCH_TYPE=%d", BLIS_ARCH_GENERIC);
        rerun(assignment);
    }
}
