// AMX's tiles and the process around them: permission, signals, threads and fork(). On a CPU
// without tiles the same must hold, and nothing may change.
#include "unit.h"
#include "casc_kernels.h"

#include <signal.h>
#include <sys/mman.h>
#include <sys/time.h>

static bool uses_tiles(void)
{
    return strcmp(bli_casc_isa_name(), "amx") == 0;
}

// Large enough for two workers, and for tiles to beat residues of two bytes.
static problem_t tiled_problem(void)
{
    problem_t p = problem_create((spec_t){OP_DDGEMM, 128, 128, 192, .seed = 1});
    p.opts.engine = BLIS_CASC_ENGINE_INT8;
    return p;
}

static void expect_a_right_product(problem_t* p)
{
    EXPECT_RIGHT(p);
    EXPECT(!uses_tiles() || p->report.parts == 31, "%d moduli are not bytes", p->report.parts);
}

static bool use_signal_stack(void* at, size_t bytes)
{
    return EXPECT(sigaltstack(&(stack_t){.ss_sp = at, .ss_size = bytes}, NULL) == 0,
                  "a signal stack of %zu bytes is refused", bytes);
}

// ---- Permission ----

// What a child found, in memory that it shares with its parent.
static struct {
    char isa[16], c[1 << 19];
} * found;

static int product_in_a_child(void)
{
    problem_t p = tiled_problem();
    const bool done = problem_run(&p) == BLIS_SUCCESS && p.c.bytes <= sizeof found->c;
    if (done) memcpy(found->c, p.c.storage, p.c.bytes);
    snprintf(found->isa, sizeof found->isa, "%s", bli_casc_isa_name());
    problem_free(&p);
    return !done;
}

// Returns the child's product in `found`.
static bool run_a_child(void)
{
    found = mmap(NULL, sizeof *found, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    return EXPECT(found != MAP_FAILED && in_child(product_in_a_child) == 0, "the child failed");
}

// The tiles alone take 8 KiB of a signal frame. A new process has not asked for them yet, and a
// child's permission is not its parent's.
TEST(process_with_a_small_signal_stack_goes_without_tiles)
{
    if (!is_rerun()) {
        const char* said = rerun("");
        EXPECT(occurrences(said, "\n") == 2, "more was printed than the verdict:\n%s", said);
        return;
    }
    static char stack[8192];
    if (!run_a_child() || !use_signal_stack(stack, sizeof stack)) return;
    errno = EDOM;
    const char* isa = bli_casc_isa_name();
    EXPECT(errno == EDOM, "errno became %d", errno);
    EXPECT(strcmp(isa, strcmp(found->isa, "amx") == 0 ? "vnni" : found->isa) == 0,
           "%s takes the place of %s", isa, found->isa);
    problem_t p = tiled_problem();
    EXPECT_RIGHT(&p);
    EXPECT(memcmp(found->c, p.c.storage, p.c.bytes) == 0, "%s gives other bits", isa);
    problem_free(&p);
}

TEST(process_child_inherits_the_tiles)
{
    problem_t p = tiled_problem();
    expect_a_right_product(&p);
    if (run_a_child()) {
        EXPECT(strcmp(found->isa, bli_casc_isa_name()) == 0, "the child has %s", found->isa);
        EXPECT(memcmp(found->c, p.c.storage, p.c.bytes) == 0, "the child has other bits");
    }
    munmap(found, sizeof *found);
    problem_free(&p);
}

// ---- Signals ----

static char large_stack[1 << 17];
static volatile sig_atomic_t on_the_stack, elsewhere;

static void count_signal(int number)
{
    (void)number;
    if ((uintptr_t)__builtin_frame_address(0) - (uintptr_t)large_stack < sizeof large_stack)
        on_the_stack++;
    else
        elsewhere++;
}

// The products of residues take a good part of the time, so many signals find tiles in use.
TEST(process_takes_signals_during_and_after_a_product)
{
    if (!is_rerun()) {
        rerun("");
        return;
    }
    if (!run_a_child() || !use_signal_stack(large_stack, sizeof large_stack)) return;
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = count_signal, .sa_flags = SA_ONSTACK},
              NULL);
    problem_t p = tiled_problem();
    const rntm_t one = threads(1);
    p.rntm = &one;
    expect_a_right_product(&p);
    EXPECT(strcmp(found->isa, bli_casc_isa_name()) == 0, "the stack cost the tiles");
    matrix_t undisturbed = matrix_clone(&p.c);
    bool running = setitimer(ITIMER_REAL, &(struct itimerval){{0, 500}, {0, 500}}, NULL) == 0;
    while (running && on_the_stack + elsewhere < 200)
        running = problem_run(&p) == BLIS_SUCCESS && matrix_same_bits(&undisturbed, &p.c);
    setitimer(ITIMER_REAL, &(struct itimerval){{0, 0}, {0, 0}}, NULL);
    EXPECT(running, "a signal changed a product");
    const int during = on_the_stack;
    raise(SIGALRM);
    EXPECT(on_the_stack > during && elsewhere == 0, "%d signals missed the stack", (int)elsewhere);
    matrix_free(&undisturbed);
    problem_free(&p);
}

// ---- Release ----

// XINUSE, which every CPU with tiles has, tells whether their configuration or data is live.
static bool holds_tiles(void)
{
    unsigned in_use = 0;
#ifdef __x86_64__
    if (uses_tiles()) __asm__ volatile("xgetbv" : "=a"(in_use) : "c"(1) : "edx");
#endif
    return in_use >> 17 & 3;
}

TEST(threads_release_their_tiles)
{
    const casc_residue_kernels_t* bytes = casc_residue_kernels(casc_kernels(), 1);
    const bool configures = bytes && bytes->begin;
    EXPECT(configures == uses_tiles(), "%s has the wrong kernels", bli_casc_isa_name());
    if (configures) {
        bytes->begin();
        EXPECT(holds_tiles(), "tiles in use go unseen");
        bytes->end();
    }
    for (int count = 1; count <= 3; count++) {
        problem_t p = tiled_problem();
        const rntm_t rntm = threads(count);
        p.rntm = &rntm;
        expect_a_right_product(&p);
        // OpenMP gives the same threads again. Any others have ended.
#ifdef BLIS_ENABLE_OPENMP
#pragma omp parallel num_threads(count)
#endif
        EXPECT(!holds_tiles(), "one of %d threads kept its tiles", count);
        problem_free(&p);
    }
}
