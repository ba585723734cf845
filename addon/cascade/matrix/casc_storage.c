#include "casc_storage.h"
#include "casc_parallel.h"

casc_matrix_t casc_take_matrix(casc_arena_t* arena, casc_matrix_t like, dim_t m, dim_t n)
{
    enum { PAGE_PART = 1024 };
    const ptrdiff_t size = like.type->size;

    // Columns that are a large power of two apart would meet in one set of each cache.
    const dim_t rows = m + (m * size % PAGE_PART == 0 && n > 1 ? CASC_MARGIN : 0);
    return casc_rows(casc_matrix_in(casc_take(arena, rows * n, (size_t)size), like, rows, n), 0, m);
}

casc_block_t casc_reserve(casc_call_t* call, void (*lay_out)(casc_arena_t* arena, void* job),
                          void* job)
{
    casc_arena_t arena = {NULL, 0};
    lay_out(&arena, job);
    const casc_block_t space = casc_allocate_beyond_cap(call, arena.used);
    if (space.at) lay_out(&(casc_arena_t){space.at, 0}, job);
    return space;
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

void casc_for_columns(casc_matrix_t x, double work, casc_run_fn* run, void* context)
{
    if (x.m == 0) return;
    if (x.n <= RUN) {
        run(context, 0, x.n);
        return;
    }
    casc_parallel(casc_workers_for(x.call, work * (double)x.m * (double)x.n),
                  casc_ceil_div(x.n, RUN), do_run, &(runs_t){run, context, x.n});
}

// The stride of a dimension of 1 says nothing, so a single row or column is taken along its length.
static bool is_best_taken_by_rows(casc_matrix_t x)
{
    return x.n > 1 && (x.m == 1 || casc_lies_by_rows(&x));
}

static void zero_columns(void* context, dim_t first, dim_t end)
{
    const casc_matrix_t* x = context;
    const ptrdiff_t size = x->type->size;
    for (dim_t j = first, top; j < end; j++) {
        const casc_matrix_t column = casc_stored_column(*x, j, &top);
        const dim_t run = x->rs == size ? column.m : 1;
        for (dim_t i = 0; i < column.m; i += run)
            memset(casc_at(column, i, 0), 0, (size_t)(run * size));
    }
}

void casc_set_zero(casc_matrix_t x)
{
    if (is_best_taken_by_rows(x)) x = casc_transposed(x);
    casc_for_columns(x, (double)x.type->size, zero_columns, &x);
}

void casc_set_identity(casc_matrix_t x)
{
    casc_set_zero(x);
    for (dim_t i = 0; i < casc_min(x.m, x.n); i++)
        memcpy(casc_at(x, i, i), x.type->one, (size_t)x.type->size);
}

typedef struct {
    casc_matrix_t x;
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

// Several columns at once keep several loads in flight, however the matrix lies.
static void swap_in_columns(void* context, dim_t first, dim_t end)
{
    const swaps_t s = *(const swaps_t*)context;
    const ptrdiff_t size = s.x.type->size;
    const dim_t together = is_best_taken_by_rows(s.x) ? RUN : 4;
    for (; first < end; first += together) {
        for (dim_t turn = 0; turn < s.count; turn++) {
            const dim_t i = s.backwards ? s.count - 1 - turn : turn, other = s.pivots[i];
            for (dim_t j = first; other != i && j < casc_min(first + together, end); j++)
                swap_words(casc_at(s.x, i, j), casc_at(s.x, other, j), size);
        }
    }
}

void casc_swap_rows(casc_matrix_t x, const dim_t* pivots, dim_t count, bool backwards)
{
    casc_for_columns(casc_rows(x, 0, count), 60, swap_in_columns,
                     &(swaps_t){x, pivots, count, backwards});
}

// A row that earlier exchanges have moved is found by following them.
void casc_swaps_for(const dim_t* order, dim_t count, dim_t* pivots)
{
    for (dim_t i = 0; i < count; i++)
        for (pivots[i] = order[i]; pivots[i] < i;)
            pivots[i] = pivots[pivots[i]];
}

static void move_columns(void* context, dim_t first, dim_t end)
{
    const casc_matrix_t *to = context, *from = to + 1;
    const ptrdiff_t size = to->type->size;
    const dim_t run = to->rs == size && from->rs == size ? to->m : 1;
    for (dim_t j = first; j < end; j++)
        for (dim_t i = 0; i < to->m; i += run)
            memcpy(casc_at(*to, i, j), casc_at(*from, i, j), (size_t)(run * size));
}

void casc_move(casc_matrix_t to, casc_matrix_t from)
{
    if (is_best_taken_by_rows(to) && is_best_taken_by_rows(from)) {
        to = casc_transposed(to);
        from = casc_transposed(from);
    }
    casc_for_columns(to, (double)to.type->size, move_columns, (casc_matrix_t[]){to, from});
}
