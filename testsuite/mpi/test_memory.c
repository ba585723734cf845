// One rank has little memory to spare, or none.
#include "runs.h"

#include <sys/resource.h>
#include <unistd.h>

enum { CHUNK = 1 << 16, MIB = 1 << 20 };

static size_t spare;
static struct rlimit usual;
static void** hoard;

static size_t address_space(void)
{
    char text[64] = "";
    FILE* file = fopen("/proc/self/statm", "r");
    if (!file || !fgets(text, sizeof text, file)) abort();
    fclose(file);
    return strtoul(text, NULL, 10) * (size_t)sysconf(_SC_PAGESIZE);
}

static void limit_to(size_t bytes)
{
    if (setrlimit(RLIMIT_AS, &(struct rlimit){bytes, usual.rlim_max}) != 0) abort();
}

// Takes all that the heap has free, and then lets the process grow by `spare` alone.
static void squeeze(void)
{
    if (grid.rank != grid.ranks - 1) return;
    bli_casc_release_workspace();
    getrlimit(RLIMIT_AS, &usual);
    const size_t size = address_space();
    limit_to(size);
    for (void** chunk; (chunk = malloc(CHUNK)); hoard = chunk)
        *chunk = (void*)hoard;
    limit_to(size + spare);
}

static void relax(void)
{
    if (grid.rank != grid.ranks - 1) return;
    limit_to(usual.rlim_cur);
    for (void** next; hoard; hoard = next) {
        next = *hoard;
        free((void*)hoard);
    }
}

static setup_t squeezed(size_t bytes)
{
    spare = bytes;
    setup_t setup = plain_setup(16);
    setup.before = squeeze;
    setup.after = relax;
    return setup;
}

// A process that is alone needs no panels.
static int info_without_memory(void)
{
    return grid.ranks > 1 ? BLIS_SCALAPACK_NO_MEMORY : 0;
}

TEST(memory_that_lacks_leaves_every_output_whole)
{
    const op_t ops[] = {OP_DDGEMM, OP_DDSYRK, OP_DDTRSM};
    for (int o = 0; o < COUNT(ops); o++) {
        problem_t p = problem_create((spec_t){ops[o], 50, 40, .k = 30});
        const int info = run_problem(&p, squeezed(MIB));
        EXPECT(info == info_without_memory(), "p%s: info %d", operations[p.op].name, info);
        if (info) EXPECT(matrix_same_bits(&p.c, &p.before), "p%s wrote", operations[p.op].name);
        if (!info) expect_right_product(&p);
        problem_free(&p);
    }
    for (solver_t solver = POTRF; solver <= GETRS; solver++) {
        system_t s = system_create((system_spec_t){solver, TYPE_DD, 50, 50, .k = 3});
        const int info = run_system(&s, squeezed(MIB));
        EXPECT(info == info_without_memory(), "solver %d: info %d", solver, info);
        if (!info) expect_right_solution(&s);
        const matrix_t* output = solver == POTRS || solver == GETRS ? &s.given_b : &s.given_a;
        matrix_t left = matrix_clone(output);
        system_prepare(&s);
        if (info) EXPECT(matrix_same_bits(&left, output), "solver %d wrote", solver);
        matrix_free(&left);
        system_free(&s);
    }
}

// Panels of the default depth would take 32 MiB, and A and B are 3 MiB each. With transposes,
// ScaLAPACK allocates too.
TEST(memory_that_is_scarce_makes_shallower_panels)
{
    problem_t p = problem_create((spec_t){OP_DDGEMM, 150, 150, 1300, "tt", .seed = 1});
    for (size_t mib = 5; mib <= 20; mib *= 2) {
        if (EXPECT(run_problem(&p, squeezed(mib * MIB)) == 0, "refused with %zu MiB", mib))
            expect_right_product(&p);
    }
    problem_free(&p);
}
