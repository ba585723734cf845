// Storage for windows, and the operations that only move their bytes.
#include "casc_window.h"
#include "casc_parallel.h"

casc_window_t casc_take_window(casc_arena_t* arena, casc_window_t like, dim_t m, dim_t n)
{
    enum { PAGE_PART = 1024 };
    casc_window_t x = casc_part(like, 0, m, 0, n);
    x.conj = false;
    x.rs = casc_element_size(x);
    // Columns that are a large power of two apart would meet in one set of each cache.
    const dim_t rows = m + (m * x.rs % PAGE_PART == 0 && n > 1 ? CASC_MARGIN : 0);
    x.cs = rows * x.rs;
    x.at = casc_take(arena, rows * n, (size_t)x.rs);
    return x;
}

void* casc_reserve(casc_call_t* call, void (*lay_out)(casc_arena_t* arena, void* job), void* job)
{
    casc_arena_t arena = {NULL, 0};
    lay_out(&arena, job);
    arena = (casc_arena_t){casc_allocate_beyond_cap(call, arena.used), 0};
    if (arena.base) lay_out(&arena, job);
    return arena.base;
}

typedef struct {
    casc_run_fn* run;
    void* context;
    dim_t columns;
} runs_t;

enum { RUN = 32 };

static void do_run(void* context, dim_t task, int worker)
{
    (void)worker;
    const runs_t* runs = context;
    runs->run(runs->context, task * RUN, casc_min((task + 1) * RUN, runs->columns));
}

void casc_for_columns(casc_window_t x, double work, casc_run_fn* run, void* context)
{
    if (x.m == 0) return;
    casc_parallel(casc_workers_for(x.call, work * (double)x.m * (double)x.n),
                  casc_ceil_div(x.n, RUN), do_run, &(runs_t){run, context, x.n});
}

static bool lies_by_rows(casc_window_t x)
{
    return x.n > 1 && (x.m == 1 || labs(x.cs) < labs(x.rs));
}

static void zero_columns(void* context, dim_t first, dim_t end)
{
    const casc_window_t* x = context;
    const ptrdiff_t size = casc_element_size(*x);
    for (dim_t j = first, top; j < end; j++) {
        const casc_window_t column = casc_stored_column(*x, j, &top);
        const dim_t run = x->rs == size ? column.m : 1;
        for (dim_t i = 0; i < column.m; i += run)
            memset(casc_at(column, i, 0), 0, (size_t)(run * size));
    }
}

void casc_set_zero(casc_window_t x)
{
    if (lies_by_rows(x)) x = casc_transposed(x);
    casc_for_columns(x, (double)casc_element_size(x), zero_columns, &x);
}

void casc_set_identity(casc_window_t x)
{
    casc_set_zero(x);
    for (dim_t i = 0; i < casc_min(x.m, x.n); i++)
        memcpy(casc_at(x, i, i), casc_one(x.type, false), (size_t)casc_type_size(x.type));
}

typedef struct {
    casc_window_t x;
    const dim_t* pivots;
    dim_t count;
    bool backwards;
} swaps_t;

static inline void swap_words(char* x, char* y, ptrdiff_t size)
{
    for (ptrdiff_t byte = 0; byte < size; byte += sizeof(uint64_t)) {
        uint64_t kept;
        memcpy(&kept, x + byte, sizeof kept);
        memcpy(x + byte, y + byte, sizeof kept);
        memcpy(y + byte, &kept, sizeof kept);
    }
}

// Several columns at once keep several loads in flight, however the window lies.
static void swap_in_columns(void* context, dim_t first, dim_t end)
{
    const swaps_t s = *(const swaps_t*)context;
    const ptrdiff_t size = casc_element_size(s.x);
    const dim_t together = lies_by_rows(s.x) ? RUN : 4;
    for (; first < end; first += together) {
        for (dim_t turn = 0; turn < s.count; turn++) {
            const dim_t i = s.backwards ? s.count - 1 - turn : turn, other = s.pivots[i];
            for (dim_t j = first; other != i && j < casc_min(first + together, end); j++)
                swap_words(casc_at(s.x, i, j), casc_at(s.x, other, j), size);
        }
    }
}

void casc_swap_rows(casc_window_t x, const dim_t* pivots, dim_t count, bool backwards)
{
    casc_for_columns(casc_rows(x, 0, count), 60, swap_in_columns,
                     &(swaps_t){x, pivots, count, backwards});
}

static void move_columns(void* context, dim_t first, dim_t end)
{
    const casc_window_t *to = context, *from = to + 1;
    const ptrdiff_t size = casc_element_size(*to);
    const dim_t run = to->rs == size && from->rs == size ? to->m : 1;
    for (dim_t j = first; j < end; j++)
        for (dim_t i = 0; i < to->m; i += run)
            memcpy(casc_at(*to, i, j), casc_at(*from, i, j), (size_t)(run * size));
}

void casc_move(casc_window_t to, casc_window_t from)
{
    casc_for_columns(to, (double)casc_element_size(to), move_columns, (casc_window_t[]){to, from});
}
