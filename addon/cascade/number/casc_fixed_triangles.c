// The fixed types' leaves of trmm and trsm.
#include "casc_members.h"
#include "casc_direct.h"
#include "casc_multiply.h"
#include "casc_parallel.h"
#include "casc_storage.h"
#include "casc_triangular.h"

// ---- trmm ----
//
// No triangle is cut, since partial sums that passed through B could overflow there. A block of
// rows is one product with a trapezoid of A, so each entry is summed and rounded as in gemm. It
// goes to a buffer first, because it reads the rows that it replaces; the blocks are taken in the
// order that leaves the rows still needed untouched.

enum {
    // Blocks of m / 4 rows do 5/8 of a square's work; more blocks would convert B more often.
    ROW_BLOCKS = 4,
    MIN_ROWS = 64,
    MAX_ROWS = 512,
    MAX_COLUMNS = 2048,
    STACK_BYTES = 8192
};

// The buffer is laid out as B is, so that both are walked the same way.
static void multiply_block(casc_call_t* call, const casc_product_t* whole, casc_rect_t r,
                           char* room)
{
    casc_product_t part = casc_subproduct(whole, r);
    if (whole->a.x.uplo == BLIS_LOWER)
        casc_keep_steps(&part, 0, r.i + r.m);
    else
        casc_keep_steps(&part, r.i, whole->m - r.i);
    const casc_matrix_t b = part.update.c,
                        buffer = labs(b.rs) <= labs(b.cs)
                                     ? casc_matrix_in(room, b, b.m, b.n)
                                     : casc_transposed(casc_matrix_in(room, b, b.n, b.m));
    part.update.c = buffer;
    casc_multiply(call, &part);
    casc_move(b, buffer);
}

dim_t casc_fixed_multiply_triangle(casc_call_t* call, const casc_product_t* triangle)
{
    const dim_t m = triangle->m, n = triangle->n, size = triangle->update.c.type->size;
    dim_t rows =
        casc_even_block(m, casc_min(casc_max(casc_ceil_div(m, ROW_BLOCKS), MIN_ROWS), MAX_ROWS), 1);
    // A vector is read in place, and gains nothing from short blocks.
    if (n == 1) rows = casc_even_block(m, MAX_ROWS, 1);
    dim_t columns = casc_even_block(n, MAX_COLUMNS, 1);

    double stack[STACK_BYTES / sizeof(double)];
    casc_block_t space = {0};
    // The buffer leaves most of the cap to the engines.
    while (rows * columns * size > STACK_BYTES && !space.at) {
        const size_t bytes = (size_t)(rows * columns * size);
        if (bytes <= casc_workspace_left(call) / 4) space = casc_allocate(call, bytes);
        if (!space.at) *(rows > columns ? &rows : &columns) /= 2;
    }

    const dim_t blocks = casc_ceil_div(m, rows);
    for (dim_t j = 0; j < n; j += columns) {
        for (dim_t block = 0; block < blocks; block++) {
            const dim_t i = (triangle->a.x.uplo == BLIS_LOWER ? blocks - 1 - block : block) * rows;
            multiply_block(call, triangle,
                           (casc_rect_t){i, casc_min(rows, m - i), j, casc_min(columns, n - j)},
                           space.at ? space.at : (char*)stack);
        }
    }
    casc_free(call, space);
    return 0;
}

// ---- trsm ----
//
// Threads take strips of columns, and substitute in registers. Where that meets Inf, NaN or extreme
// scales, the halving goes on to single rows.

// Substitution fills its vectors with columns. A single complex column would leave most lanes idle,
// so its triangle is halved down to this order, and products with a vector do the rest.
enum { NARROW_TRIANGLE = 16 };

typedef struct {
    casc_call_t* call;
    const casc_product_t* triangle;
    dim_t columns; // of a strip
} strips_t;

static dim_t width_of(const strips_t* s, dim_t strip)
{
    return casc_min(s->columns, s->triangle->n - strip * s->columns);
}

static int substitute(void* context, dim_t strip, int worker)
{
    (void)worker;
    const strips_t* s = context;
    const casc_matrix_t *a = &s->triangle->a.x, *b = &s->triangle->update.c;
    const dim_t terms = casc_count_of(*a);
    double since = casc_clock(s->call);
    const dim_t done =
        casc_kernels_of(s->call->kernels, a->type)
            ->solve(&(casc_solve_t){casc_along(*a, 0, 0), casc_along(*b, 0, strip * s->columns),
                                    a->rs, b->rs, a->m, width_of(s, strip) << a->type->is_complex,
                                    casc_direct_group(a->type, a->type->limbs, terms, terms),
                                    a->uplo == BLIS_LOWER, a->unit_diagonal, a->conj});
    casc_lap(s->call, BLIS_CASC_PHASE_PRODUCTS, &since);
    return done == a->m ? CASC_TASK_DONE : (int)done;
}

// Finishes a strip by rows, from where its substitution stopped. The products are too small to
// share among threads, to report, or to gain from any engine but the direct one.
static void finish_strip(void* context, dim_t strip, int done)
{
    const strips_t* s = context;
    double since = casc_clock(s->call);
    casc_call_t own = {
        .kernels = s->call->kernels, .engine = BLIS_CASC_ENGINE_DIRECT, .threads = 1};
    const casc_product_t part = casc_subproduct(
        s->triangle, (casc_rect_t){0, s->triangle->m, strip * s->columns, width_of(s, strip)});
    casc_solve_the_rest(&own, casc_solve_by_rows, &part, done);
    casc_lap(s->call, BLIS_CASC_PHASE_PRODUCTS, &since);
}

dim_t casc_fixed_solve_triangle(casc_call_t* call, const casc_product_t* triangle)
{
    const casc_type_t* type = triangle->update.c.type;
    const dim_t m = triangle->m, n = triangle->n;
    if (m > (n == 1 && type->is_complex ? NARROW_TRIANGLE : CASC_MAX_TRIANGLE))
        return casc_round_up(m / 2, m > 128 ? 64 : m >= 32 ? 16 : 4);

    const dim_t columns =
        (dim_t)(type->limbs == 2 ? CASC_SOLVE_STRANDS : 1) * call->kernels->lanes >>
        type->is_complex;
    const double work = (double)m * (double)n * casc_direct_work(triangle) * ((double)m / 2 + 20);
    casc_parallel_attempts(casc_workers_for(call, work), casc_ceil_div(n, columns), substitute,
                           finish_strip, &(strips_t){call, triangle, columns});
    return 0;
}
