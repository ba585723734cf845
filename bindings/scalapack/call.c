#ifndef _GNU_SOURCE
#define _GNU_SOURCE // for madvise
#endif
#include "call.h"
#include "scalapack.h"

#include <sys/mman.h>

// The int8 engine assembles C once for each panel, so on VNNI half the depth costs a product a
// tenth more. A solve gains nothing from it, since every process gets a triangle of that order.
enum { PRODUCT_DEPTH = 2048, SOLVE_DEPTH = 1024 };

// The proof of the error bound in docs/proofs.md assumes panels of at least LEAST_DEPTH.
enum { LEAST_DEPTH = 8, LARGEST_DEPTH = 1 << 15 };

// What MPI may allocate during a call, for its communicators and fragments.
#define MPI_BYTES ((size_t)4 << 20)

const ddouble_t pdd_zero = {0, 0}, pdd_one = {1, 0}, pdd_minus_one = {-1, 0};

long pdd_depth_setting(const call_t* call)
{
    const int usual = call->is_product ? PRODUCT_DEPTH : SOLVE_DEPTH;
    static bool has_warned;
    const char* text = getenv("BLIS_CASC_PANEL_DEPTH");
    if (!text || !*text) return usual;
    char* end;
    const long depth = strtol(text, &end, 10);
    if (!end[strspn(end, " \t\r\n")] && depth >= LEAST_DEPTH && depth <= LARGEST_DEPTH)
        return depth;
    if (!has_warned)
        fprintf(stderr,
                "libblis: BLIS_CASC_PANEL_DEPTH=%s is not a whole number from %d to %d; using %d\n",
                text, LEAST_DEPTH, LARGEST_DEPTH, usual);
    has_warned = true;
    return usual;
}

static bool is_alone(const call_t* call)
{
    return call->procs[DOWN] == 1 && call->procs[ACROSS] == 1;
}

void pdd_agree_on_largest(const call_t* call, double* values, int count)
{
    if (!is_alone(call))
        Cdgamx2d(call->context, "All", " ", count, 1, values, count, NULL, NULL, -1, -1, -1);
}

typedef struct {
    long lines, steps, elements;
} need_t;

// Returns the bytes to allocate. A process that is alone uses its operands in place.
static size_t plan(call_t* call, need_t need, long depth)
{
    const long width = is_alone(call) ? 0 : least(depth, need.steps);
    call->depth = depth;
    call->capacity = most(most(need.lines, width) * width, most(need.elements, 1));
    // pzgemr2d has a piece to send and one to receive, and BLACS copies what it sends, of this call
    // and perhaps the last. pzswap has a line or two.
    const long scalapack = 4 * (pdd_largest_piece(call) + need.lines);
    call->headroom = is_alone(call) ? 0 : (size_t)scalapack * sizeof(ddouble_t) + MPI_BYTES;
    return 2 * ((size_t)call->capacity * sizeof(ddouble_t) + (size_t)need.lines * sizeof(dim_t));
}

static bool can_allocate(size_t bytes)
{
    void* volatile trial = malloc(bytes + 1);
    const bool can = trial != NULL;
    free(trial);
    return can;
}

// Huge pages spare most of the faults that new panels take in every call.
static void* from_system(size_t bytes)
{
    enum { HUGE_PAGE = 2 << 20 };
    char* at = malloc(bytes);
    const size_t ahead = -(uintptr_t)at % HUGE_PAGE;
    if (at && bytes >= ahead + HUGE_PAGE)
        madvise(at + ahead, (bytes - ahead) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
    return at;
}

static bool allocate(call_t* call, size_t bytes)
{
    call->panel[0] = from_system(bytes);
    if (call->panel[0] && can_allocate(call->headroom)) return true;
    free(call->panel[0]);
    call->panel[0] = NULL;
    return false;
}

// Returns the depth that it has allocated for, or zero.
static long allocate_deepest(call_t* call, need_t need)
{
    if (allocate(call, plan(call, need, call->depth))) return call->depth;
    bli_casc_release_workspace();
    size_t bytes = 0;
    for (long depth = call->depth; depth >= LEAST_DEPTH; depth /= 2) {
        bytes = plan(call, need, depth);
        if (allocate(call, bytes)) return depth;
    }
    fprintf(stderr,
            "libblis: %s: process (%d, %d) cannot allocate %zu MiB for its panels; the output is "
            "untouched\n",
            call->extras.name, call->me[DOWN], call->me[ACROSS],
            ((bytes + call->headroom) >> 20) + 1);
    return 0;
}

bool pdd_reserve(call_t* call, window_t output, long steps, long elements)
{
    const need_t need = {most(axis_widest(output.rows), axis_widest(output.cols)), steps, elements};
    double shortfall = (double)(LARGEST_DEPTH - allocate_deepest(call, need));
    pdd_agree_on_largest(call, &shortfall, 1);
    if (shortfall == LARGEST_DEPTH) return false;
    plan(call, need, LARGEST_DEPTH - (long)shortfall);
    call->largest_ld = most(call->largest_ld, most(need.lines, call->depth));
    call->panel[1] = call->panel[0] + call->capacity;
    call->indices = (dim_t*)(call->panel[1] + call->capacity);
    return true;
}

// The headroom was there at the start. The engines take what they can get, and keep it.
void pdd_make_headroom(const call_t* call)
{
    if (!can_allocate(call->headroom)) bli_casc_release_workspace();
}

void pdd_release(call_t* call)
{
    free(call->panel[0]);
    if (call->line) Cblacs_gridexit(*call->line);
    if (call->turned) Cblacs_gridexit(*call->turned);
}
