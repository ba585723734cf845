// Prefetching. A kernel that computes for long on data in its caches is told what the next one will
// read, and asks for that a little at a time, so that memory and arithmetic overlap.
#ifndef CASC_PREFETCH_H
#define CASC_PREFETCH_H

#include "casc_base.h"

// These are inlined, or the compiler would drop them as functions without effects.
#define CASC_PREFETCHER static inline __attribute__((always_inline))

// Addresses are integers here: they may lie outside the array, where pointer arithmetic is not
// defined.
CASC_PREFETCHER void casc_prefetch(const void* at, ptrdiff_t bytes)
{
    __builtin_prefetch((const void*)((uintptr_t)at + (uintptr_t)bytes)); // NOLINT(*-int-to-ptr)
}

CASC_PREFETCHER void casc_prefetch_to_l2(const void* at, ptrdiff_t bytes)
{
    __builtin_prefetch((const void*)((uintptr_t)at + (uintptr_t)bytes), 0, 2); // NOLINT(*-to-ptr)
}

// Memory that will be read soon: `runs` runs of `bytes` each, `stride` bytes apart. The next cache
// line to ask for lies `done` bytes into the run at the offset `run_done`.
typedef struct {
    const char* at;
    ptrdiff_t stride;
    dim_t runs, bytes;
    ptrdiff_t run_done, done;
} casc_ahead_t;

// The cache lines to ask for at each of `turns` calls of casc_prefetch_some.
static inline dim_t casc_ahead_share(const casc_ahead_t* ahead, dim_t turns)
{
    return casc_ceil_div(ahead->runs * casc_ceil_div(ahead->bytes, CASC_ALIGNMENT), turns);
}

CASC_PREFETCHER void casc_prefetch_some(casc_ahead_t* ahead, dim_t lines)
{
    for (; lines > 0 && ahead->runs > 0; lines--) {
        casc_prefetch_to_l2(ahead->at, ahead->run_done + ahead->done);
        ahead->done += CASC_ALIGNMENT;
        if (ahead->done < ahead->bytes) continue;
        ahead->done = 0;
        ahead->run_done += ahead->stride;
        ahead->runs--;
    }
}

CASC_PREFETCHER void casc_prefetch_all(casc_ahead_t ahead)
{
    for (dim_t run = 0; run < ahead.runs; run++)
        for (dim_t at = 0; at < ahead.bytes; at += CASC_ALIGNMENT)
            casc_prefetch_to_l2(ahead.at, run * ahead.stride + at);
}

// An m x n array of `size`-byte elements, if they are adjacent along either dimension; otherwise
// nothing.
static inline casc_ahead_t casc_ahead_of(const char* at, dim_t m, dim_t n, ptrdiff_t rs,
                                         ptrdiff_t cs, ptrdiff_t size)
{
    if (m <= 0 || n <= 0 || (rs != size && cs != size)) return (casc_ahead_t){0};
    const bool down = rs == size;
    const ptrdiff_t stride = down ? cs : rs;
    const bool aligned = (((uintptr_t)at | (uintptr_t)stride) & (CASC_ALIGNMENT - 1)) == 0;
    return (casc_ahead_t){.at = at,
                          .stride = stride,
                          .runs = down ? n : m,
                          .bytes = (down ? m : n) * size + (aligned ? 0 : CASC_ALIGNMENT)};
}

#endif
