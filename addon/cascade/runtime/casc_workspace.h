// Memory for a call, within its cap. Only the calling thread allocates.
#ifndef CASC_WORKSPACE_H
#define CASC_WORKSPACE_H

#include "casc_call.h"

#define CASC_DEFAULT_WORKSPACE ((size_t)512 << 20)

// BLIS_CASC_WORKSPACE_MAX, or zero if it is not set.
size_t casc_workspace_setting(void);

// `at` is aligned to CASC_ALIGNMENT, or null if the cap or the system refused.
typedef struct {
    char* at;
    size_t bytes, capacity;
    bool kept, beyond_cap;
} casc_block_t;

static inline size_t casc_workspace_left(const casc_call_t* call)
{
    return call->workspace < call->workspace_max ? call->workspace_max - call->workspace : 0;
}

// For bookkeeping, which goes back to the system when it is freed.
casc_block_t casc_allocate(casc_call_t* call, size_t bytes);

// For an engine's buffers. The largest such block so far is kept for the next call, unless it
// exceeds the setting, or the cap of the last call to use it.
casc_block_t casc_allocate_kept(casc_call_t* call, size_t bytes);

// For a solver's own arrays, which the report counts and the cap does not.
casc_block_t casc_allocate_beyond_cap(casc_call_t* call, size_t bytes);

void casc_free(casc_call_t* call, casc_block_t block);

// An arena lays arrays out in a block. With `base` null it only adds up their size, so one
// function, usually called lay_out, can both measure a layout and apply it.
typedef struct {
    char* base;
    size_t used;
} casc_arena_t;

static inline void* casc_take(casc_arena_t* arena, dim_t count, size_t size)
{
    // While measuring, the result is an offset that nobody follows.
    char* at = (char*)((uintptr_t)arena->base + arena->used); // NOLINT(performance-no-int-to-ptr)
    arena->used += ((size_t)count * size + CASC_ALIGNMENT - 1) & ~(size_t)(CASC_ALIGNMENT - 1);
    return at;
}

#endif
