#include "casc_workspace.h"
#include "casc_environment.h"

#ifdef __linux__
#include <sys/mman.h>
#endif

#define HUGE_PAGE ((size_t)2 << 20)

// The block that waits for the next call, or null. While it waits, its first word is its capacity.
// Taking it is one atomic exchange, so there is no lock for fork() to leave held.
static size_t* idle;

static size_t setting;

static void read_setting(void)
{
    setting = casc_environment_size("BLIS_CASC_WORKSPACE_MAX");
}

size_t casc_workspace_setting(void)
{
    static bli_pthread_once_t once = BLIS_PTHREAD_ONCE_INIT;
    bli_pthread_once(&once, read_setting);
    return setting;
}

static char* from_system(size_t bytes)
{
    const bool huge = bytes >= HUGE_PAGE;
    void* at = NULL;
    if (posix_memalign(&at, huge ? HUGE_PAGE : CASC_ALIGNMENT, bytes) != 0) return NULL;
#ifdef MADV_HUGEPAGE
    if (huge) madvise(at, bytes, MADV_HUGEPAGE);
#endif
    return at;
}

static size_t* tally_of(casc_call_t* call, casc_block_t block)
{
    return block.beyond_cap ? &call->beyond_cap : &call->workspace;
}

// The report has the most bytes that are in use at once.
static casc_block_t account(casc_call_t* call, casc_block_t block)
{
    if (!block.at) return block;
    *tally_of(call, block) += block.bytes;
    const size_t in_use = call->workspace + call->beyond_cap;
    if (in_use > call->report.workspace) call->report.workspace = in_use;
    return block;
}

// If the system refuses, frees the block that is kept for the next call, and asks again.
static char* insist_on(size_t bytes)
{
    char* at = from_system(bytes);
    if (at) return at;
    bli_casc_release_workspace();
    return from_system(bytes);
}

casc_block_t casc_allocate(casc_call_t* call, size_t bytes)
{
    casc_block_t block = {NULL, bytes, bytes, .kept = false};
    if (bytes > casc_workspace_left(call)) return block;
    block.at = insist_on(bytes);
    return account(call, block);
}

casc_block_t casc_allocate_beyond_cap(casc_call_t* call, size_t bytes)
{
    return account(
        call, (casc_block_t){insist_on(bytes > 0 ? bytes : 1), bytes, bytes, .beyond_cap = true});
}

casc_block_t casc_allocate_kept(casc_call_t* call, size_t bytes)
{
    casc_block_t block = {NULL, bytes, bytes, .kept = true};
    if (bytes > casc_workspace_left(call)) return block;
    size_t* waiting = __atomic_exchange_n(&idle, NULL, __ATOMIC_ACQUIRE);
    if (waiting && *waiting >= bytes && *waiting <= call->workspace_max) {
        block.at = (char*)waiting;
        block.capacity = *waiting;
    } else {
        free(waiting);
        block.at = from_system(bytes);
    }
    return account(call, block);
}

void casc_free(casc_call_t* call, casc_block_t block)
{
    if (!block.at) return;
    *tally_of(call, block) -= block.bytes;
    size_t* done = (size_t*)block.at;
    // A call's own cap may be above the setting, but only for as long as the call lasts.
    const size_t most = casc_workspace_setting();
    if (block.kept && (most == 0 || block.capacity <= most)) {
        *done = block.capacity;
        done = __atomic_exchange_n(&idle, done, __ATOMIC_ACQ_REL);
        // Another call left a block there meanwhile: keep the larger.
        if (done && *done > block.capacity)
            done = __atomic_exchange_n(&idle, done, __ATOMIC_ACQ_REL);
    }
    free(done);
}

// This also runs when the library is unloaded.
__attribute__((destructor)) void bli_casc_release_workspace(void)
{
    free(__atomic_exchange_n(&idle, NULL, __ATOMIC_ACQUIRE));
}
